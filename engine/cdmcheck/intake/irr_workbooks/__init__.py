"""Finding and recomputing the IRRs and NPVs in someone else's spreadsheet."""
