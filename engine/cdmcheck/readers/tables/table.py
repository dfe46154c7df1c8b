"""A table whose header has been found, and its rows."""

import datetime as dt
import re
from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from math import isfinite
from pathlib import PurePath
from typing import TypeGuard, TypeVar

from cdmcheck.common.errors import InputError, Place, Problem, UnreadableError, suggest
from cdmcheck.readers.date_spellings import FIGURES
from cdmcheck.readers.dates import read_date, read_moment
from cdmcheck.readers.numbers import split_quantity
from cdmcheck.readers.source import Source
from cdmcheck.readers.tables.body import Body
from cdmcheck.readers.tables.cells import cell_source, cell_text
from cdmcheck.readers.tables.conventions import Conventions
from cdmcheck.readers.tables.delimited import Record
from cdmcheck.readers.tables.number_formats import display_of
from cdmcheck.readers.tables.seen import shared_figure
from cdmcheck.readers.tables.sheets import Value, column_letters, format_codes
from cdmcheck.readers.tables.totals import is_total_label, mentions_total
from cdmcheck.readers.values import in_unit, is_nothing, read_flag

T = TypeVar("T")
_LABEL_COLUMNS = 3
_POINT_FIGURE = re.compile(r"-?[0-9]{1,15}(\.[0-9]{1,17})?")
# Not 1.234, whose point may separate thousands.
_PLAIN_FIGURE = re.compile(r"-?(?![1-9][0-9]{0,2}\.[0-9]{3}$)[0-9]{1,15}(\.[0-9]{1,17})?")


@dataclass(frozen=True, slots=True)
class Column:
    name: str
    unit: str
    header: str
    place: Place
    index: int
    # What the header has in brackets, unit or not.
    note: str = ""


@dataclass(frozen=True)
class Table:
    columns: tuple[Column, ...]
    # Of the header row.
    place: Place
    body: Body
    sheet: str | None = None
    delimiter: str = ""
    # That of the table's owner, where it is known.
    decimal_mark: str = ""

    def __iter__(self) -> Iterator["Row"]:
        return (Row(self, record) for record in self.rows)

    def __len__(self) -> int:
        return len(self.rows)

    def __contains__(self, name: str) -> bool:
        return name in self.by_name

    @property
    def rows(self) -> list[Record]:
        return self.body.records

    @property
    def notes(self) -> list[str]:
        """On how the file was taken. Ask once its cells have been read."""
        notes = [*self.body.notes, self.conventions.note]
        return [f"{PurePath(self.place.file).name}: {note}" for note in notes if note]

    @cached_property
    def by_name(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}

    @cached_property
    def conventions(self) -> Conventions:
        def texts() -> Iterator[tuple[int, str]]:
            for record in self.rows:
                values = () if record.fault else enumerate(record.values)
                yield from ((index, value.strip()) for index, value in values if isinstance(value, str))

        return Conventions(texts, self.delimiter, self.decimal_mark or self._mark_of_numbers())

    def _mark_of_numbers(self) -> str:
        """A workbook's numbers have a decimal point, unless it says that its owner sees a comma."""
        numbers = (value for record in self.rows for value in record.values if isinstance(value, float))
        return "" if self.delimiter or all(map(float.is_integer, numbers)) else "."

    def cells(self, name: str) -> list[Hashable]:
        """A whole column. Two rows whose cells are equal read alike in it."""
        index = self.by_name[name].index
        return [
            values[index]
            if not fault and len(values) > index and type(values[index]) is str
            else Row(self, Record(number, values, formats, fault)).cell(name)
            for number, values, formats, fault in self.rows
        ]

    def distinct(self, name: str) -> tuple[list[int], list["Row"]]:
        """For each row, the number of its cell among the column's different ones; and the first row that has each."""
        cells = self.cells(name)
        firsts = dict(zip(reversed(cells), reversed(self.rows), strict=True))
        codes = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
        return list(map(codes.__getitem__, cells)), [Row(self, firsts[cell]) for cell in codes]

    def figures(self, name: str) -> list[float | None]:
        """A whole column's plain, bare figures, in its header's unit. None for any cell that needs a closer look."""
        has_points = self.delimiter == "," and self.conventions.has_points_only
        plain = (_POINT_FIGURE if has_points else _PLAIN_FIGURE).fullmatch
        return [
            (float(cell) if plain(cell) else None) if type(cell) is str else _bare_number(cell)
            for cell in self.cells(name)
        ]

    def require(self, *names: str) -> None:
        if missing := [name for name in names if name not in self]:
            others = [column.header for column in self.columns if column.name not in names]
            raise InputError(self._lacks(name, others) for name in missing)

    def _lacks(self, name: str, others: list[str]) -> Problem:
        advice = suggest(name, others)
        near = advice.removeprefix("Did you mean ").removesuffix("?")
        fix = f"Rename {near} if that is the one." if near != advice else "Add it, or rename the column that holds it."
        return self.place.problem(name, f"The table has no column '{name}'.", fix)


@dataclass(frozen=True, slots=True)
class Row:
    table: Table
    record: Record

    @property
    def place(self) -> Place:
        return self.place_of(self.table.columns[0].name)

    @property
    def is_summary(self) -> bool:
        texts = list(filter(None, map(cell_text, self.record.values[:_LABEL_COLUMNS]))) or [""]
        return mentions_total(texts[0]) or any(map(is_total_label, texts[1:]))

    def is_continued(self, name: str) -> bool:
        """Whether the cell only continues a merged one, so that its figure must not be added up again."""
        column = self.table.by_name.get(name)
        return column is not None and (self.record.number, column.index + 1) in self.table.body.continued

    def check_own(self, name: str) -> None:
        """Raises for a quantity in a merged cell, which may be that of each row or of them all."""
        if self.is_continued(name) and (text := self.text(name)).strip("0.,") and not is_nothing(text):
            error = shared_figure(text)
            raise InputError([self.place_of(name).problem(name, error.message, error.fix)])

    def cell(self, name: str) -> Hashable:
        """Equal for two cells of a column that read alike."""
        if self.record.fault:
            return self.record.fault
        value, number_format = self._cell(self.table.by_name[name])
        # True equals 1.0, and a number's format may give it a unit.
        if value is None or isinstance(value, str):
            return value or ""
        return type(value).__name__, value, number_format

    def place_of(self, name: str) -> Place:
        column = self.table.by_name.get(name) or self.table.columns[0]
        return place_in(self.table.place.file, self.table.sheet, self.record.number, column.index)

    def text(self, name: str) -> str:
        column = self.table.by_name.get(name)
        value, number_format = self._cell(column) if column else (None, "")
        return str(value.year) if _shows_year(value, number_format) else cell_text(value)

    def source(self, name: str) -> Source:
        try:
            return self._source(name)
        except UnreadableError as error:
            field = "" if self.record.fault else name
            raise InputError([self.place_of(field).problem(field, error.message, error.fix)]) from None

    def sources(self) -> dict[str, Source]:
        sources: dict[str, Source] = {}
        problems: list[Problem] = []
        for column in self.table.columns:
            if not self.record.fault and self._cell(column)[0] in (None, ""):
                continue
            try:
                if (source := self.source(column.name)).value is not None:
                    sources[column.name] = source
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        return sources

    def number(self, name: str, unit: str = "") -> float | None:
        """In `unit`, which a bare number under a bare header is taken to have. It may be negative."""
        column = self.table.by_name.get(name)
        # Long logs are nearly all plain figures in the wanted unit, and those need no further look.
        if column and column.unit in ("", unit) and not self.record.fault:
            text = cell_text(*self._cell(column))
            if _PLAIN_FIGURE.fullmatch(text):
                return float(text) or 0.0
        return self.read(name, lambda source: float(in_unit(*split_quantity(source.value), unit)[0]))

    def figure(self, name: str) -> float | None:
        """As written, whatever its unit, to compare it with others of its column. None if it is no figure."""
        try:
            return self.read(name, lambda source: split_quantity(source.value)[0])
        except InputError:
            return None

    def flag(self, name: str) -> bool | None:
        return self.read(name, lambda source: read_flag(source.written.strip()))

    def date(self, name: str) -> dt.date | None:
        return self.read(name, lambda source: read_date(source.value))

    def moment(self, name: str, time_column: str = "") -> dt.datetime | None:
        clock = self.source(time_column) if time_column else None
        if clock is None or clock.is_blank:
            return self.read(name, lambda source: read_moment(source.value))
        hour = self.text(time_column) + ":00" * self.text(time_column).isdigit()
        return self.read(name, lambda source: read_moment(f"{read_date(source.value)} {hour}"))

    def read(self, name: str, parse: Callable[[Source], T]) -> T | None:
        source = self.source(name)
        try:
            return None if source.value is None or is_nothing(source.written) else parse(source)
        except UnreadableError as error:
            raise InputError([source.place.problem(name, error.message, error.fix)]) from None

    def _source(self, name: str) -> Source:
        column, fault = self.table.by_name.get(name), self.record.fault
        if fault:
            raise UnreadableError(fault.message, fault.fix)
        if column is None:
            return Source(None, self.place_of(name))
        value, number_format = self._cell(column)
        if isinstance(value, str) and not value[:1].isalpha():
            value = self._settled(value.strip(), column)
        source = cell_source(value, number_format, self.place_of(name), column.unit)
        return replace(source, text=str(value.year)) if _shows_year(value, number_format) else source

    def _cell(self, column: Column) -> tuple[Value, str]:
        _, values, formats, _ = self.record
        if column.index >= len(values):
            return None, ""
        return values[column.index], formats[column.index] if formats else ""

    def _settled(self, text: str, column: Column) -> str:
        conventions = self.table.conventions
        if not (found := FIGURES.match(text)):
            return conventions.settle_number(text, column.index)
        try:
            return f"{read_date(found[0], conventions.date_orders(column.index, column.note))}{text[found.end() :]}"
        except UnreadableError:
            # It may be no date at all. If one is wanted, whoever reads it says what is wrong.
            return text


def _shows_year(value: Value, number_format: str) -> TypeGuard[dt.datetime]:
    return isinstance(value, dt.datetime) and set(format_codes(number_format).strip()) == {"y"}


def _bare_number(cell: Hashable) -> float | None:
    if not isinstance(cell, tuple) or cell[0] != "float" or not isfinite(cell[1]):
        return None
    display = display_of(cell[1], cell[2])
    return None if display.power or display.unit or display.word else cell[1]


def place_in(file: str, sheet: str | None, row: int, index: int) -> Place:
    return Place(file, row, None if sheet is None else f"{sheet}!{column_letters(index + 1)}{row}")
