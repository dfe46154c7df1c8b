"""Traced terms. A term knows its value and where it came from, so each equation is written once."""

import operator
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any, TypeAlias

import numpy as np

from cdmcheck.common.logic import Question, Unknown
from cdmcheck.common.many import as_float
from cdmcheck.fields.entries import Entry

Operand: TypeAlias = "Term | float"


def _divide_or(fallback: float, top: Any, bottom: Any) -> Any:
    return np.where(bottom == 0, fallback, top / np.where(bottom == 0, 1, bottom))


# Each works on numbers and on numpy arrays alike.
OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": lambda *values: reduce(operator.add, values),
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "=": lambda value: value,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    # min(1, a / b), and 1 where b is zero.
    "cap": lambda top, bottom: np.minimum(1, _divide_or(1, top, bottom)),
    # a / b, and 0 where b is zero.
    "ratio": lambda top, bottom: _divide_or(0, top, bottom),
    # The third operand where the first exceeds the second, else the fourth.
    "if_above": lambda left, right, then, otherwise: np.where(left > right, then, otherwise),
    # Rounded to a millionth first, or 163,724 computed as 163,723.99999999997 would lose a tonne.
    "floor": lambda value: np.floor(np.round(value, 6)),
}


@dataclass(frozen=True, slots=True, eq=False)
class Tally:
    """The rows behind a sum that is too long to trace. A workbook lists them and adds them up."""

    # What a row is called, from its index.
    label: Callable[[int], str]
    # One row's share of the sum, on named terms that stand for the columns.
    row: "Term"
    columns: "dict[Term, Any]"
    # The name of its sheet, unless it is the log of one period.
    title: str = ""
    # The column that is added up, if not `row`. Tallies with the same `row` share a sheet.
    summed: "Term | None" = None


@dataclass(frozen=True, slots=True, eq=False, repr=False)
class Term:
    """A figure. `value` is None while anything that it needs is missing."""

    value: float | None
    # "input", "constant", or a key of OPERATIONS.
    operation: str = "constant"
    operands: tuple["Term", ...] = ()
    symbol: str = ""
    unit: str = ""
    meaning: str = ""
    # The equation, paragraph or table.
    reference: str = ""
    # An input's place in the case.
    entry: Entry | None = None
    missing: tuple[Question, ...] = ()
    # Where a reading departs from the printed equation: the reading's name, and the term as printed.
    printed: "tuple[str, Term] | None" = None
    tally: Tally | None = None

    def printed_as(self, term: "Term", reading: str) -> "Term":
        """Name the term first. The result then notes the reading, with the figure as printed."""
        return replace(self, printed=(reading, term))

    def named(self, symbol: str, unit: str, meaning: str, reference: str = "") -> "Term":
        term = apply("=", self) if self.symbol else self
        return replace(term, symbol=symbol, unit=unit, meaning=meaning, reference=reference)

    def __repr__(self) -> str:
        return f"<Term {self.symbol or self.operation} = {self.value}>"

    def __bool__(self) -> bool:
        raise TypeError("a term is neither true nor false; test its value")

    def __add__(self, other: Operand) -> "Term":
        return total((self, other))

    def __radd__(self, other: float) -> "Term":
        return total((other, self))

    def __sub__(self, other: Operand) -> "Term":
        return self if _is_plain(other, 0) else apply("-", self, other)

    def __rsub__(self, other: float) -> "Term":
        return apply("-", other, self)

    def __mul__(self, other: Operand) -> "Term":
        return self if _is_plain(other, 1) else apply("*", self, other)

    def __rmul__(self, other: float) -> "Term":
        return self if _is_plain(other, 1) else apply("*", other, self)

    def __truediv__(self, other: Operand) -> "Term":
        return apply("/", self, other)

    def __rtruediv__(self, other: float) -> "Term":
        return apply("/", other, self)

    def __pow__(self, other: Operand) -> "Term":
        return apply("^", self, other)


def _is_plain(operand: Operand, number: float) -> bool:
    return not isinstance(operand, Term) and operand == number


def as_term(operand: Operand) -> Term:
    return operand if isinstance(operand, Term) else Term(as_float(operand))


def apply(operation: str, *operands: Operand) -> Term:
    terms = tuple(map(as_term, operands))
    if any(term.value is None for term in terms):
        missing = tuple(dict.fromkeys(question for term in terms for question in term.missing))
        return Term(None, operation, terms, missing=missing)
    return Term(as_float(OPERATIONS[operation](*(term.value for term in terms))), operation, terms)


def given(entry: Entry, symbol: str = "") -> Term:
    """A case's figure as an input, which asks for it if it is absent."""
    field = entry.field
    symbol = symbol or field.symbol or entry.key
    unit = "%" if field.type in ("share", "efficiency") else entry.unit
    value, missing = (None, (entry.question,)) if entry.value is None else (as_float(entry.value), ())
    return Term(value, "input", (), symbol, unit, field.question, field.cite, entry, missing)


def constant(value: float, symbol: str, unit: str, meaning: str, reference: str) -> Term:
    return Term(as_float(value), "constant", (), symbol, unit, meaning, reference)


def lacking(unknown: Unknown) -> Term:
    """Stands for a figure whose very equation depends on an answer that the case does not give."""
    return Term(None, missing=unknown.questions)


def total(operands: Iterable[Operand]) -> Term:
    terms: list[Term] = []
    for term in (as_term(operand) for operand in operands if not _is_plain(operand, 0)):
        terms += term.operands if term.operation == "+" and not term.symbol else (term,)
    return apply("+", *terms) if len(terms) > 1 else terms[0] if terms else Term(0.0)


def mean(terms: list[Term]) -> Term:
    return total(terms) / len(terms)


def minimum(*operands: Operand) -> Term:
    return apply("min", *operands) if len(operands) > 1 else as_term(operands[0])


def maximum(*operands: Operand) -> Term:
    return apply("max", *operands) if len(operands) > 1 else as_term(operands[0])


def walk(*roots: Term) -> Iterator[Term]:
    """Every term behind the roots, once each and after all that it is made of."""
    seen: set[int] = set()
    stack = [(root, False) for root in reversed(roots)]
    while stack:
        term, expanded = stack.pop()
        if expanded:
            yield term
        elif id(term) not in seen:
            seen.add(id(term))
            stack += [(term, True), *((operand, False) for operand in reversed(term.operands))]


def recompute(roots: Iterable[Term], substitute: Callable[[Term, list[Any]], Any]) -> list[Any]:
    """Run the trace again. `substitute(term, operand values)` returns a number or array to use for it, or None."""
    roots = list(roots)
    values: dict[int, Any] = {}
    for term in walk(*roots):
        operands = [values[id(operand)] for operand in term.operands]
        value = substitute(term, operands)
        if value is None and not operands:
            value = term.value
        elif value is None and all(operand is not None for operand in operands):
            value = OPERATIONS[term.operation](*operands)
        values[id(term)] = value
    return [values[id(root)] for root in roots]
