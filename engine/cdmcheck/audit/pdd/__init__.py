"""Auditing a PDD from its PDF."""
