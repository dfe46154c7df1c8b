"""Limits on input, far above real use, so that a wrong file is refused quickly."""

MAX_CASE_BYTES = 10_000_000
MAX_DEPTH = 32
MAX_VALUES = 500_000  # counted with every YAML alias expanded
MAX_MAGNITUDE = 1e18
MIN_MAGNITUDE = 1e-18
FIRST_YEAR = 1900
LAST_YEAR = 2150
LAST_COUNTED_YEAR = 150  # cash-flow years that count from 0

MAX_TABLE_BYTES = 100_000_000
MAX_UNPACKED_BYTES = 300_000_000  # of a workbook, which is a zip archive
MAX_SHEETS = 1_000
MAX_ROWS = 1_048_576  # as in Excel
MAX_COLUMNS = 16_384
MAX_CELLS = 10_000_000  # counted from column A to each row's last filled cell
