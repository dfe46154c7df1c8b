"""Arithmetic that runs alike on numbers, on numpy arrays and on traced terms, and the rows that it fills."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal, TypeAlias

import numpy as np

from cdmcheck.terms.term import OPERATIONS, Term, apply, total

# A float, an array of floats or a Term.
Figure: TypeAlias = Any
# Into the net flow, out of it, shown beside it, or a step that only a spreadsheet needs.
Role: TypeAlias = Literal["in", "out", "memo", "working"]


@dataclass(frozen=True, slots=True, eq=False)
class Row:
    """A figure that is worked out for each year."""

    name: str
    symbol: str
    role: Role
    years: range
    figures: list[Figure]

    def put(self, year: int, figure: Figure) -> Figure:
        """Returns the figure under its name, so that later formulas refer to it."""
        figure = self.figures[year - self.years.start] = named(
            figure, f"{self.symbol}_{year}", f"{self.name} in {year}"
        )
        return figure

    def __getitem__(self, year: int) -> Figure:
        return self.figures[year - self.years.start]


@dataclass(slots=True)
class Schedule:
    """All that a cash flow works out from its lines."""

    years: range
    rows: list[Row] = field(default_factory=list)
    # Figures of no one year, by name.
    sums: dict[str, Figure] = field(default_factory=dict)

    def row(self, name: str, symbol: str, role: Role, figures: Iterable[Figure] = ()) -> Row:
        row = Row(name, symbol, role, self.years, [0.0] * len(self.years))
        for year, figure in zip(self.years, figures, strict=False):
            row.put(year, figure)
        self.rows.append(row)
        return row

    def single(self, name: str, symbol: str, figure: Figure) -> Figure:
        self.sums[name] = named(figure, symbol, name)
        return self.sums[name]


def add_up(figures: Iterable[Figure]) -> Figure:
    """As `sum`, which takes quadratic time on terms."""
    parts = list(figures)
    return total(parts) if Term in map(type, parts) else sum(parts, 0.0)


def operate(operation: str, *figures: Figure) -> Figure:
    if operation == "if_above" and {type(figures[0]), type(figures[1])} <= {float, int}:
        return figures[2 if figures[0] > figures[1] else 3]
    if any(isinstance(figure, Term) for figure in figures):
        return apply(operation, *figures)
    if any(type(figure) not in (float, int) for figure in figures):
        return OPERATIONS[operation](*figures)
    if operation in ("min", "max"):
        return (min if operation == "min" else max)(figures)
    return float(OPERATIONS[operation](*figures))


def least(*figures: Figure) -> Figure:
    return operate("min", *figures)


def at_least_zero(figure: Figure) -> Figure:
    return operate("max", 0.0, figure)


def part_of_year(remaining: Figure) -> Figure:
    """1 while a year or more remains, and 0 once none does."""
    return least(1.0, at_least_zero(remaining))


def is_nonzero(figure: Figure) -> bool:
    if isinstance(figure, Term):
        return figure.value != 0
    return bool(figure.any() if isinstance(figure, np.ndarray) else figure)


def named(figure: Figure, symbol: str, meaning: str) -> Figure:
    return figure.named(symbol, "", meaning) if isinstance(figure, Term) else figure
