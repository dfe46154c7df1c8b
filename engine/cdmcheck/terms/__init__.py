"""Traced terms: figures that know the equation and the inputs that they came from."""
