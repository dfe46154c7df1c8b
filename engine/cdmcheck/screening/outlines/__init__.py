"""One outline on its own, and the table of outlines to fill in."""
