"""A workbook's formulas: read from each file format as A1 text, and parsed."""
