"""Sensitivity tables whose IRRs are pasted values."""

from collections.abc import Iterator
from itertools import pairwise

from cdmcheck.common.formatting import count
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.cells import Area, Cell
from cdmcheck.intake.irr_workbooks.series import Finding, Series
from cdmcheck.intake.irr_workbooks.stated import readings_of

_FINE = 1e-4
_FARTHEST = 0.15
_STEEPEST = 6
_LARGEST_TABLE = 25
_MOST_BASES = 12


def pasted_tables(book: Workbook, found: list[Series]) -> Iterator[Finding]:
    """A line of such a table rises or falls steadily through a main IRR."""
    bases = [series.irr for series in found if series.main and series.irr is not None][:_MOST_BASES]
    backed = {round(root, 4) for series in found for root in series.roots}
    for sheet in book.sheets if bases else ():
        pasted: dict[Cell, float] = {}
        for cell, standing in book.standings[sheet].items():
            rate = _rate(book, cell) if max(standing.across, standing.down) <= _LARGEST_TABLE else None
            if rate is not None and any(abs(rate - base) <= _FINE / 2 for base in bases):
                pasted |= _line(book, cell, rate, True) | _line(book, cell, rate, False)
        typed = sorted(cell for cell, rate in pasted.items() if book.is_typed(cell) and round(rate, 4) not in backed)
        if len(typed) >= 2:
            columns = [cell.column for cell in typed]
            table = Area(sheet, typed[0].row, min(columns), typed[-1].row, max(columns))
            message = (
                f"The sensitivity table in {table.name} has {count(len(typed), 'pasted IRR')}. They will not follow a "
                "change in the model, and were not recomputed here: change each input in the workbook to check them."
            )
            yield Finding("pasted_sensitivity", message, typed[0])


def _rate(book: Workbook, cell: Cell) -> float | None:
    readings = readings_of(book, cell)
    return readings[0][0] if readings and readings[0][1] <= 10 * _FINE else None


def _line(book: Workbook, middle: Cell, base: float, across: bool) -> dict[Cell, float]:
    line = {middle: base}
    for step in (-1, 1):
        cell, last, rise = middle.along(across, step), base, 0.0
        while (rate := _rate(book, cell)) is not None and rate != last and abs(rate - base) <= _FARTHEST:
            # A figure that breaks the trend is another kind, such as the change at which the benchmark is met.
            if rise and not 0 < (rate - last) / rise <= _STEEPEST:
                break
            line[cell], rise, last = rate, rate - last, rate
            cell = cell.along(across, step)
    rises = {later > earlier for earlier, later in pairwise(line[cell] for cell in sorted(line))}
    return line if len(line) >= 3 and len(rises) == 1 else {}
