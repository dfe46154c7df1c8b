"""Turning what was worked out into the parts of an Assessment."""
