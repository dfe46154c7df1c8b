"""Cells and ranges, counted from zero, and their A1 names."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cdmcheck.readers.tables.sheets import column_letters

MOST_ROWS = 1_048_576
MOST_COLUMNS = 16_384


class Cell(NamedTuple):
    sheet: str
    row: int
    column: int

    @property
    def name(self) -> str:
        return f"{column_letters(self.column + 1)}{self.row + 1}"

    def __str__(self) -> str:
        return f"{quoted(self.sheet)}!{self.name}"

    def moved(self, down: int, right: int) -> "Cell":
        return Cell(self.sheet, self.row + down, self.column + right)

    def along(self, across: bool, steps: int) -> "Cell":
        return self.moved(0, steps) if across else self.moved(steps, 0)


class Area(NamedTuple):
    """A rectangle, edges included."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @classmethod
    def between(cls, first: Cell, last: Cell) -> "Area":
        (top, bottom), (left, right) = sorted((first.row, last.row)), sorted((first.column, last.column))
        return cls(first.sheet, top, left, bottom, right)

    @property
    def first(self) -> Cell:
        return Cell(self.sheet, self.top, self.left)

    @property
    def last(self) -> Cell:
        return Cell(self.sheet, self.bottom, self.right)

    @property
    def size(self) -> int:
        return (self.bottom - self.top + 1) * (self.right - self.left + 1)

    @property
    def name(self) -> str:
        return self.first.name if self.size == 1 else f"{self.first.name}:{self.last.name}"

    def gap(self, cell: Cell) -> int:
        """How many rows or columns away a cell of the same sheet is."""
        return max(self.top - cell.row, cell.row - self.bottom, self.left - cell.column, cell.column - self.right, 0)

    def cells(self) -> Iterator[Cell]:
        """Row by row, as a spreadsheet reads a range."""
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield Cell(self.sheet, row, column)


def column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters.upper()))) - 1


def cell_at(sheet: str, name: str) -> Cell:
    found = re.fullmatch(r"([A-Za-z]{1,3})(\d{1,7})", name)
    if not found:
        raise ValueError(f"{name} is not a cell")
    return Cell(sheet, int(found[2]) - 1, column_index(found[1]))


def quoted(sheet: str) -> str:
    return sheet if re.fullmatch(r"[^\W\d]\w*", sheet) else "'" + sheet.replace("'", "''") + "'"


def range_name(cells: Sequence[Cell], sheet: str) -> str:
    """Such as `B5,D5:X5`, naming any sheet but the one given."""
    areas: list[Area] = []
    if (whole := Area.between(cells[0], cells[-1])).size == len(cells) and list(whole.cells()) == list(cells):
        areas = [whole]
    else:
        for cell in cells:
            follows = areas and cell in (areas[-1].last.moved(0, 1), areas[-1].last.moved(1, 0))
            if follows and (longer := Area.between(areas[-1].first, cell)).size == areas[-1].size + 1:
                areas[-1] = longer
            else:
                areas.append(Area.between(cell, cell))
    return ",".join(area.name if area.sheet == sheet else f"{quoted(area.sheet)}!{area.name}" for area in areas)
