"""A sheet as its owner sees it, which is not quite what its formulas see."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from datetime import datetime

from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.dates import DaysSince1904, typed_year
from cdmcheck.readers.limits import MAX_CELLS
from cdmcheck.readers.tables.sheets import CellError, Merge, Sheet, Value, is_date, past_limit


@dataclass
class Seen:
    sheet: Sheet
    # The row and column of each cell that shows the value of a merged cell above it or to its left.
    continued: set[tuple[int, int]] = field(default_factory=set)
    # Those of the date cells that hold a bare year.
    years: list[tuple[int, int]] = field(default_factory=list)


def as_seen(sheet: Sheet, first_row: int, spreads: Callable[[Merge, int], bool]) -> Seen:
    """The rows from `first_row` on. `spreads` says whether a merged cell also counts for a column to its right."""
    seen = Seen(replace(sheet, rows=dict(sheet.rows), formats=dict(sheet.formats)))
    for row, column in sheet.unproven:
        seen.sheet.put(row, column, CellError())
    _read_dates(seen, first_row)
    _fill_merges(seen, first_row, spreads)
    return seen


def shared_figure(text: str) -> UnreadableError:
    message = f"{text} is in a merged cell, and may be meant for each of its cells or for all together."
    return UnreadableError(message, "Unmerge it, and give each its own figure.")


def _read_dates(seen: Seen, first_row: int) -> None:
    sheet = seen.sheet
    formats: list[str] = []
    dated: list[int] = []
    for row, values in sheet.rows.items():
        if sheet.formats[row] is not formats:
            formats = sheet.formats[row]
            dated = [index for index, code in enumerate(formats) if sheet.since_1904 or (code and is_date(code))]
        for index in dated if row >= first_row else ():
            value = values[index] if index < len(values) else None
            if isinstance(value, datetime) and (year := typed_year(value, sheet.since_1904)):
                sheet.put(row, index + 1, float(year))
                seen.years.append((row, index + 1))
            elif isinstance(value, float) and sheet.since_1904:
                sheet.put(row, index + 1, DaysSince1904(value), formats[index])


def _fill_merges(seen: Seen, first_row: int, spreads: Callable[[Merge, int], bool]) -> None:
    """A row that has nothing of its own is only the lower half of a tall one, and stays empty."""
    sheet = seen.sheet
    numbers = sorted(sheet.rows) if sheet.merges else []
    width = max(map(len, sheet.rows.values()), default=0) if sheet.merges else 0
    count = 0
    for merge in (merge for merge in sheet.merges if merge.top >= first_row):
        rows = numbers[bisect_left(numbers, merge.top) : bisect_right(numbers, merge.bottom)]
        columns = range(merge.left, min(merge.right, width) + 1)
        if (count := count + len(rows) * len(columns)) > MAX_CELLS:
            raise past_limit(MAX_CELLS, "cells")
        value: Value = sheet.value(merge.top, merge.left)
        number_format = sheet.number_format(merge.top, merge.left)
        for row, column in ((row, column) for row in rows for column in columns):
            if (row, column) == (merge.top, merge.left):
                continue
            # LibreOffice may keep an old value under a merged cell, where nobody sees it.
            is_shown = value is not None and (column == merge.left or spreads(merge, column))
            sheet.put(row, column, value if is_shown else None, number_format)
            if is_shown:
                seen.continued.add((row, column))
