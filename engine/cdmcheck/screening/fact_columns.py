"""One fact of many sites. Each distinct value is read once, as it would be in a case file."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from functools import partial
from itertools import count
from operator import itemgetter
from typing import Any

import numpy as np

from cdmcheck.cases.case import Case
from cdmcheck.common.errors import InputError, Place, Problem, suggest
from cdmcheck.common.many import Many
from cdmcheck.fields.scalars import read_scalar
from cdmcheck.readers.source import Source
from cdmcheck.screening.arrays.binding import Varying
from cdmcheck.screening.arrays.columns import CONTINUOUS, DistinctCells
from cdmcheck.screening.arrays.partitions import Input, Partitions


@dataclass(frozen=True, eq=False)
class FactColumn:
    # The distinct ones.
    values: list[Any]
    # For each site, the position of its value.
    codes: np.ndarray
    input: Input

    def source(self, partitions: Partitions) -> Source:
        """For the sites in hand."""
        first, figure = partitions.read(self.input)
        source = _source(self.values[self.codes[first]])
        return Varying(source.value, source.place, figure=figure) if type(figure) is Many else source


def read_columns(base: Case, facts: Mapping[str, Iterable[Any]]) -> dict[str, FactColumn]:
    problems: list[Problem] = []
    declared, columns = base.ruleset.facts, {}
    for name in facts:
        if name not in declared:
            problems.append(
                Place().problem(name, f"{base.methodology} has no such fact.", suggest(str(name), declared))
            )
        elif isinstance(facts[name], str) or not isinstance(facts[name], Iterable):
            problems.append(Place().problem(name, "This is one value.", "Give a list, with one value for each site."))
        else:
            columns[name] = _read(base, name, facts[name], problems)
    if len({len(column.codes) for column in columns.values()}) != 1 and not problems:
        message = "The facts differ in their number of sites." if columns else "No fact is given."
        problems.append(Place().problem("facts", message, "Give each fact one value for each site, or None."))
    if problems:
        raise InputError(problems)
    return columns


def _read(base: Case, name: str, column: Iterable[Any], problems: list[Problem]) -> FactColumn:
    values = column.tolist() if hasattr(column, "tolist") else column if isinstance(column, list) else list(column)
    field = base.ruleset.facts[name]
    try:
        distinct, codes = _factorised(values, field.type)
    except TypeError:
        problems.append(Place().problem(name, "A site's value is a list or a mapping.", "Give plain values."))
        return FactColumn([], np.empty(0), Input(np.empty(0)))
    if field.type not in CONTINUOUS:
        return FactColumn(distinct, codes, Input(codes))
    plain = np.array([value if type(value) in (int, float) else np.nan for value in distinct], float)
    cells = DistinctCells(lambda code: _source(distinct[code]), partial(read_scalar, field), plain)
    return FactColumn(distinct, codes, cells.input(codes))


def _source(value: Any) -> Source:
    return Source(None if isinstance(value, float) and math.isnan(value) else value, Place())


def _factorised(values: list[Any], kind: str) -> tuple[list[Any], np.ndarray]:
    distinct, codes = _numbered(values)
    # True equals 1 to Python. To a fact it does not, unless the fact is a yes or no.
    alike = [] if kind == "boolean" else [code for code, value in enumerate(distinct) if value in {0, 1}]
    if any(type(values[site]) is bool for code in alike for site in np.flatnonzero(codes == code).tolist()):
        typed, codes = _numbered(list(zip(map(type, values), values, strict=True)))
        distinct = [value for _, value in typed]
    return distinct, codes


def _numbered(values: list[Any]) -> tuple[list[Any], np.ndarray]:
    numbers: dict[Hashable, int] = defaultdict(count().__next__)
    # One call looks them all up, but gives a tuple only for two or more.
    found = itemgetter(*values)(numbers) if len(values) > 1 else [numbers[value] for value in values]
    codes = np.frombuffer(bytearray(found), np.uint8) if len(numbers) <= 256 else np.array(found, np.int32)
    return list(numbers), codes
