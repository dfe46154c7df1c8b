"""A sheet's cells, whatever the format of its workbook."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple, TypeAlias

from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, MAX_SHEETS


@dataclass(frozen=True, slots=True)
class CellError:
    """A cell that shows an error such as #DIV/0!, or with no `code`, a formula that was saved without its result."""

    code: str = ""

    def __str__(self) -> str:
        return self.code or "a formula with no result"


Value: TypeAlias = str | float | bool | datetime | time | CellError | None


class Merge(NamedTuple):
    top: int
    left: int
    bottom: int
    right: int


@dataclass(slots=True)
class Sheet:
    """The cells as formulas see them. Rows and columns count from 1. An empty cell is None, a formula its result."""

    name: str
    hidden: bool = False
    # By row number, each from column A to its last filled cell. Empty rows are left out.
    rows: dict[int, list[Value]] = field(default_factory=dict)
    # The number format of each cell of `rows`, such as 0.00%. Empty for General, and for all but numbers and dates.
    formats: dict[int, list[str]] = field(default_factory=dict)
    merges: list[Merge] = field(default_factory=list)
    # Hidden or filtered out.
    hidden_rows: set[int] = field(default_factory=set)
    # The row and column of each formula that was saved as 0 by a program that calculates nothing.
    unproven: list[tuple[int, int]] = field(default_factory=list)
    since_1904: bool = False
    # As the program that saved it shows figures, where the file tells.
    decimal_mark: str = ""
    # The rows that `put` has copied, which no other row or sheet shares.
    own_rows: set[int] = field(default_factory=set, init=False)

    def put(self, row: int, column: int, value: Value, number_format: str = "") -> None:
        if value is None and self.value(row, column) is None:
            return
        if row not in self.own_rows:
            self.own_rows.add(row)
            values = list(self.rows.get(row, ()))
            self.rows[row], self.formats[row] = values, self.formats.get(row, [])[: len(values)]
        pad(self.rows[row], self.formats[row], column)
        self.rows[row][column - 1], self.formats[row][column - 1] = value, number_format

    def cells(self) -> Iterator[tuple[int, int, Value]]:
        """Row, column and value of each filled cell."""
        for row, values in self.rows.items():
            yield from ((row, column, value) for column, value in enumerate(values, 1) if value is not None)

    def value(self, row: int, column: int) -> Value:
        values = self.rows.get(row, ())
        return values[column - 1] if 0 < column <= len(values) else None

    def number_format(self, row: int, column: int) -> str:
        formats = self.formats.get(row, ())
        return formats[column - 1] if 0 < column <= len(formats) else ""

    def address(self, row: int, column: int) -> str:
        return f"{self.name}!{column_letters(column)}{row}"


class Book:
    """Collects sheets as they are read, and stops at the limits."""

    def __init__(self) -> None:
        self.sheets: list[Sheet] = []
        self.cell_count = 0
        self.last_formats: list[str] = []

    def add_sheet(self, name: str, hidden: bool) -> Sheet:
        if len(self.sheets) == MAX_SHEETS:
            raise past_limit(MAX_SHEETS, "sheets")
        self.sheets.append(Sheet(name, hidden))
        return self.sheets[-1]

    def count(self, cells: int) -> None:
        self.cell_count += cells
        if self.cell_count > MAX_CELLS:
            raise past_limit(MAX_CELLS, "cells")

    def add_row(self, number: int, values: list[Value], formats: list[str], hidden: bool = False) -> None:
        while values and values[-1] is None:
            values.pop()
        if not values:
            return
        sheet = self.sheets[-1]
        self.count(len(values))
        if len(sheet.rows) == MAX_ROWS:
            raise past_limit(MAX_ROWS, "rows")
        if hidden:
            sheet.hidden_rows.add(number)
        # The rows of a long table are formatted alike, and share one list.
        if formats != self.last_formats:
            self.last_formats = formats
        sheet.rows[number], sheet.formats[number] = values, self.last_formats

    def add_merge(self, merge: Merge) -> None:
        self.count(1)
        if 0 < merge.top <= merge.bottom and 0 < merge.left <= merge.right:
            self.sheets[-1].merges.append(merge)


def pad(values: list[Value], formats: list[str], length: int) -> None:
    """Add the empty cells that a file skips."""
    if length > MAX_COLUMNS:
        raise past_limit(MAX_COLUMNS, "columns")
    values += [None] * (length - len(values))
    formats += [""] * (length - len(formats))


def past_limit(limit: int, things: str) -> UnreadableError:
    message = f"The file holds more than the limit of {limit:,} {things}."
    return UnreadableError(message, "Check that it is the right file, or split it.")


@lru_cache(maxsize=MAX_COLUMNS)
def column_letters(column: int) -> str:
    rest, last = divmod(column - 1, 26)
    return (column_letters(rest) if rest else "") + chr(ord("A") + last)


@lru_cache(maxsize=2 * MAX_COLUMNS)
def column_number(letters: str) -> int:
    return column_number(letters[:-1]) * 26 + ord(letters[-1].upper()) - ord("A") + 1 if letters else 0


_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|(?i:general|standard|G/通用格式)')


@lru_cache(maxsize=1024)
def format_codes(number_format: str) -> str:
    """A number format's first section, without its colours and literal text."""
    return _LITERALS.sub("", number_format).split(";")[0].lower()


def is_percent(number_format: str) -> bool:
    return "%" in format_codes(number_format)


@lru_cache(maxsize=1024)
def is_date(number_format: str) -> bool:
    # [h]:mm is a duration, and 0.0 MWh a figure with its unit.
    return bool(re.match("[^0#?]*[dmyhs]", format_codes(number_format))) and not re.search(
        r"(?i)\[[hms]+\]", number_format
    )


def from_serial(days: float, since_1904: bool = False) -> datetime | time | float:
    """The moment that a date cell's number stands for, or the number if it is none."""
    if not 0 <= days < 2_957_000:
        return days
    # Excel counts a 29 February 1900 that never was.
    epoch = datetime(1904, 1, 1) if since_1904 else datetime(1899, 12, 31 if days < 60 else 30)
    moment = epoch + timedelta(seconds=round(days * 86_400))
    return moment.time() if days < 1 else moment
