"""Finding the keys of a case workbook's sheet, and giving keys to the columns that a user has added."""

import re
from dataclasses import dataclass, replace
from itertools import islice

from cdmcheck.cases.excel.keys import DATE_HINT, FORMAT, MARK, MEMBER, RANGE_KEYS, REMARKS, ROW, Key
from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.source import fold
from cdmcheck.readers.tables.cells import cell_text
from cdmcheck.readers.tables.headers import is_remark, unit_in
from cdmcheck.readers.tables.seen import Seen, as_seen
from cdmcheck.readers.tables.sheets import Sheet

_BESIDE_A_VALUE = (*RANGE_KEYS, "distribution", *REMARKS)
_ROWS_SEARCHED = 30


@dataclass(frozen=True, slots=True)
class Column:
    number: int
    key: Key
    # The heading, which under a `*` is the member's name.
    name: str
    unit: str
    is_date: bool = False

    @property
    def is_beside(self) -> bool:
        return not self.key.path or self.key.path[-1] in _BESIDE_A_VALUE


@dataclass(frozen=True)
class Keyed:
    """A form or a table. A table's key row follows its rows of headings and units; a form's, its headings."""

    sheet: Sheet
    key_row: int
    columns: tuple[Column, ...]
    # The row and column of each cell that only continues a merged one.
    continued: set[tuple[int, int]]

    def is_shared_sum(self, row: int, column: Column) -> bool:
        """Whether a merged cell gives a quantity that may be that of each year or line, or of them all."""
        if (row, column.number) not in self.continued or not re.match(
            r"[0.,]*[1-9]", cell_text(self.sheet.value(row, column.number))
        ):
            return False
        is_yearly = any(each.key.path[-1:] == ("year",) for each in self.columns)
        return column.key.path[-1:] == (MEMBER,) or (is_yearly and bool(column.unit) and "/" not in column.unit)

    def with_role(self, *roles: str) -> list[Column]:
        return [column for column in self.columns if column.key.role in roles]

    @property
    def row_numbers(self) -> list[int]:
        return [number for number in self.sheet.rows if number > self.key_row]


def find_keys(sheet: Sheet) -> Keyed | None:
    for number, values in islice(sheet.rows.items(), _ROWS_SEARCHED):
        marks = {index: found for index, value in enumerate(values, 1) if (found := MARK.fullmatch(cell_text(value)))}
        if any(int(found[1]) != FORMAT for found in marks.values()):
            message = f"The workbook is not in format {FORMAT}, the one that this version reads."
            raise UnreadableError(message, "Upgrade cdmcheck.")
        if keys := {index: key for index, found in marks.items() if (key := Key.parse(found[2]))}:
            columns = _columns(sheet, number, keys)
            seen = _as_seen(sheet, number, columns)
            return Keyed(seen.sheet, number, columns, seen.continued)
    return None


def _as_seen(sheet: Sheet, key_row: int, columns: tuple[Column, ...]) -> Seen:
    """A merged cell answers each of its rows, and each of its columns that asks for a value like the first."""
    values = {each.number for each in columns if each.key.role in ("", "quantity") and not each.is_beside}
    return as_seen(sheet, key_row + 1, lambda merge, column: {merge.left, column} <= values)


def _columns(sheet: Sheet, key_row: int, keys: dict[int, Key]) -> tuple[Column, ...]:
    is_form = Key((), "form") in keys.values()
    headings = sheet.rows.get(key_row - (1 if is_form else 2), [])
    identified = {key.path for key in keys.values() if key.role in ("id", "in")}
    columns: list[Column] = []
    left = Column(0, Key((), "answer"), "", "")
    for number in range(1, max(len(headings), *keys) + 1):
        name = cell_text(headings[number - 1]) if number <= len(headings) else ""
        hint = "" if is_form else cell_text(sheet.value(key_row - 1, number))
        unit = unit_in(hint)
        if number in keys:
            column = Column(number, keys[number], name, unit, hint == DATE_HINT)
        elif is_remark(name):
            column = Column(number, Key((), "label" if not is_form else "guide"), name, "")
        elif fold(name) in _BESIDE_A_VALUE and (is_form or left.key.path[-1:] not in ((), (ROW,))):
            unit = unit or (left.unit if fold(name) in RANGE_KEYS else "")
            column = Column(number, Key((*left.key.path, fold(name))), left.name, unit)
        elif name and left.key.path[-1:] == (MEMBER,) and left.key.path not in identified:
            column = replace(left, number=number, name=name, unit=unit or left.unit)
        else:
            continue
        columns.append(column)
        if not is_form and not column.is_beside:
            left = column
    return tuple(columns)
