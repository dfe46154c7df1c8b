"""A workbook's values and formulas, side by side."""

import math
from collections import Counter
from collections.abc import Iterator
from functools import cached_property

from cdmcheck.intake.irr_workbooks import figures
from cdmcheck.intake.irr_workbooks.cells import Area, Cell
from cdmcheck.intake.irr_workbooks.formulas import ods, xls, xlsx
from cdmcheck.intake.irr_workbooks.formulas.model import Formulas
from cdmcheck.intake.irr_workbooks.neighbours import Standing, standings
from cdmcheck.readers.limits import MAX_MAGNITUDE
from cdmcheck.readers.tables.archives import Archive
from cdmcheck.readers.tables.sheets import Sheet, Value
from cdmcheck.readers.tables.spreadsheets import read_workbook


class Workbook:
    def __init__(self, sheets: list[Sheet], formulas: Formulas | None) -> None:
        self.sheets = {sheet.name: sheet for sheet in sheets}
        self.has_readable_formulas = formulas is not None
        self.formulas = formulas or Formulas()
        self._folded = {name.strip().casefold(): name for name in self.sheets}
        self._order = {name: index for index, name in enumerate(self.sheets)}
        self._extents = {
            sheet.name: (max(sheet.rows, default=1) - 1, max(map(len, sheet.rows.values()), default=1) - 1)
            for sheet in sheets
        }

    @classmethod
    def read(cls, content: bytes, name: str) -> "Workbook":
        return cls(read_workbook(content, name), _read_formulas(content))

    def sheet_named(self, name: str) -> str | None:
        return name if name in self.sheets else self._folded.get(name.strip().casefold())

    def position(self, cell: Cell) -> tuple[int, int, int]:
        """For sorting in reading order."""
        return self._order[cell.sheet], cell.row, cell.column

    def clipped(self, area: Area) -> Area:
        """A whole row or column ends where the sheet does."""
        bottom, right = self._extents[area.sheet]
        return area._replace(
            bottom=max(area.top, min(area.bottom, bottom)), right=max(area.left, min(area.right, right))
        )

    def cells(self, sheet: str) -> Iterator[tuple[Cell, Value]]:
        return ((Cell(sheet, row - 1, column - 1), value) for row, column, value in self.sheets[sheet].cells())

    def value(self, cell: Cell) -> Value:
        """None for a cell that is empty or holds only spaces."""
        value = self.sheets[cell.sheet].value(cell.row + 1, cell.column + 1)
        return None if isinstance(value, str) and not value.strip() else value

    def number(self, cell: Cell) -> float | None:
        """A cell's number, also where it is stored as text."""
        return self.numbers[cell.sheet].get((cell.row, cell.column))

    @cached_property
    def numbers(self) -> dict[str, dict[tuple[int, int], float]]:
        """By sheet, and then by row and column in reading order."""
        return {
            name: {
                (row - 1, column - 1): number
                for row, column, value in sheet.cells()
                if (number := self._as_number(value)) is not None
            }
            for name, sheet in self.sheets.items()
        }

    def _as_number(self, value: Value) -> float | None:
        if isinstance(value, str):
            return figures.amount(value, self.decimal_comma) if len(value) < figures.LONGEST_AMOUNT else None
        return value if isinstance(value, float) and is_number(value) else None

    @cached_property
    def standings(self) -> dict[str, dict[Cell, Standing]]:
        """Of each sheet's numbers, and of its percentages that are stored as text."""
        return {
            name: standings([cell for cell, value in self.cells(name) if self._is_figure(cell, value)])
            for name in self.sheets
        }

    def _is_figure(self, cell: Cell, value: Value) -> bool:
        if isinstance(value, str) and ("%" in value or "％" in value):
            return not self.text(cell) and any(map(str.isdigit, value))
        return self.number(cell) is not None

    def text(self, cell: Cell) -> str:
        """A cell's words: empty for one with no letter in it."""
        value = self.value(cell)
        return " ".join(value[:500].split()) if isinstance(value, str) and any(map(str.isalpha, value)) else ""

    def is_spacer(self, cell: Cell, across: bool) -> bool:
        """Whether a gap in a row of flows is a column that is empty all through a table, and so no year; or a row."""
        filled = self._filled[cell.sheet, across]
        at = cell.column if across else cell.row
        before = max((line for line in filled if line < at), default=at)
        after = min((line for line in filled if line > at), default=at)
        return not filled[at] and min(filled[before], filled[after]) > 1

    @cached_property
    def _filled(self) -> dict[tuple[str, bool], Counter[int]]:
        """How many values each column (True) or row (False) of a sheet holds."""
        return {
            (name, across): Counter((column if across else row) - 1 for row, column, _ in sheet.cells())
            for name, sheet in self.sheets.items()
            for across in (True, False)
        }

    def number_format(self, cell: Cell) -> str:
        return self.sheets[cell.sheet].number_format(cell.row + 1, cell.column + 1)

    def is_typed(self, cell: Cell) -> bool:
        """Whether the cell is known to hold no formula."""
        return self.has_readable_formulas and cell not in self.formulas.cells

    @cached_property
    def decimal_comma(self) -> bool:
        values = (value for sheet in self.sheets.values() for _, _, value in sheet.cells())
        return figures.uses_decimal_comma({value for value in values if isinstance(value, str)})


def is_number(value: Value) -> bool:
    return isinstance(value, float) and math.isfinite(value) and abs(value) <= MAX_MAGNITUDE


def _read_formulas(content: bytes) -> Formulas | None:
    try:
        if not content.startswith(b"PK"):
            return xls.read(content)
        archive = Archive(content)
        return ods.read(archive) if "content.xml" in archive else xlsx.read(archive)
    except Exception:  # The values were read, and serve without the formulas: the result says so.
        return None
