"""From the rows of a table to their cases and outcomes: laid over a base case, or as outlines."""
