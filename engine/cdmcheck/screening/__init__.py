"""A table of sites, one verdict a row.

from cdmcheck.screening.sites import screen_sites

result = screen_sites(content, "sites.csv", base=case)  # reads no file unless it is given `attachments`
result.sites, result.ranked, result.notes
exports.json_lines(result), exports.as_csv(result), exports.as_xlsx(result)
"""
