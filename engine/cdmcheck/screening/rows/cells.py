"""A table's cells, as they are at the sites in hand."""

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from cdmcheck.common.many import Many
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.periods import as_total
from cdmcheck.fields.scalars import Scalar, read_scalar
from cdmcheck.readers.source import Source
from cdmcheck.readers.tables.table import Column, Row, Table
from cdmcheck.screening.arrays.binding import Varying
from cdmcheck.screening.arrays.columns import CONTINUOUS, DistinctCells, Reader
from cdmcheck.screening.arrays.partitions import Input, Partitions
from cdmcheck.screening.headers.contents import is_not_known

BLANK, NOT_KNOWN, FILLED = range(3)


class _Distinct(NamedTuple):
    # For each row, the number of its cell.
    codes: np.ndarray
    # For each distinct cell, the first row that has it, and its bare figure or NaN.
    firsts: np.ndarray
    plain: np.ndarray


class Cells:
    """`columns` have the units in which they are read."""

    def __init__(self, table: Table, columns: list[Column], partitions: Partitions) -> None:
        own = {column.name: column for column in columns}
        self.table = replace(table, columns=tuple(own.get(column.name, column) for column in table.columns))
        vars(self.table)["conventions"] = table.conventions  # So that the table's notes cover these cells.
        self.partitions = partitions
        # For each column, a remark on how its cells were read.
        self.notes: dict[str, str] = {}
        self._distinct: dict[str, _Distinct] = {}
        self._states: dict[str, Input] = {}
        self._inputs: dict[str, Input] = {}

    def row(self, index: int) -> Row:
        return Row(self.table, self.table.rows[index])

    def states(self, column: Column) -> Input:
        if column.name not in self._states:
            codes, firsts, plain = self._distinct_cells(column)
            states = np.full(len(plain), FILLED, np.int8)
            for code in np.flatnonzero(np.isnan(plain)).tolist():
                states[code] = _state(self.row(firsts[code]), column)
            self._states[column.name] = Input(states[codes])
        return self._states[column.name]

    def state(self, column: Column) -> int:
        states = self.states(column)
        return int(states.kinds[self.partitions.read(states)[0]])

    def read(self, column: Column, reader: Reader | None) -> tuple[Row, Many | None]:
        """The first site's row, and the figure if it is not the same for all. A column has one reader."""
        if column.name not in self._inputs:
            self._inputs[column.name] = self._input(column, reader)
        first, figure = self.partitions.read(self._inputs[column.name])
        return self.row(first), figure if type(figure) is Many else None

    def source(self, column: Column, field: Field) -> Source:
        """Raises InputError."""
        field = field.fields.get(field.shorthand, field)
        row, figure = self.read(column, partial(_scalar, field) if field.type in CONTINUOUS else None)
        source = row.source(column.name)
        return source if figure is None else Varying(source.value, source.place, source.text, figure=figure)

    def _distinct_cells(self, column: Column) -> _Distinct:
        if column.name not in self._distinct:
            cells = self.table.cells(column.name)
            firsts = dict(zip(reversed(cells), range(len(cells) - 1, -1, -1), strict=True))
            rows, codes = np.unique(np.fromiter(map(firsts.__getitem__, cells), int, len(cells)), return_inverse=True)
            self._distinct[column.name] = _Distinct(codes, rows, np.array(self.table.figures(column.name), float)[rows])
        return self._distinct[column.name]

    def _input(self, column: Column, reader: Reader | None) -> Input:
        codes, firsts, plain = self._distinct_cells(column)
        if reader is None:
            return Input(codes)
        cells = DistinctCells(lambda code: self.row(firsts[code]).source(column.name), reader, plain)
        if cells.notes:
            code = min(cells.notes)
            self.notes[column.name] = (
                f"Row {self.row(firsts[code]).record.number}, {column.header}: {cells.notes[code]}"
            )
        return cells.input(codes)


def _scalar(field: Field, source: Source) -> Scalar:
    return read_scalar(field, source if "year" in field.unit else as_total(source, "year"))


def _state(row: Row, column: Column) -> int:
    text = row.text(column.name)
    if text[:1].isdigit():
        return FILLED
    if is_not_known(text):
        return NOT_KNOWN
    # A formula that was never calculated has no text, but is no blank.
    return FILLED if text or not isinstance(row.cell(column.name), str) else BLANK
