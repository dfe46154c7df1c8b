"""One module for each methodology and calculation tool, and crediting."""
