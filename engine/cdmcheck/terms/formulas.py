"""A term's formula as text: in symbols, with values, or in another notation such as a spreadsheet's."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from cdmcheck.common import formatting
from cdmcheck.terms.term import Term

_PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2, "ratio": 2, "^": 3}


@dataclass(frozen=True)
class Notation:
    """For each operation: the sign between its operands, or a pattern with {0}, {1} or {all} in it."""

    forms: Mapping[str, str]
    separator: str = ", "


TEXT = Notation(
    {
        "+": " + ",
        "-": " - ",
        "*": " × ",
        "/": " / ",
        "^": "^",
        "ratio": " / ",
        "=": "{0}",
        "min": "min({all})",
        "max": "max({all})",
        "cap": "min(1, {0} / {1})",
        "if_above": "({2} if {0} > {1}, else {3})",
        "floor": "floor({0})",
    },
    "; ",
)


def formula(term: Term, leaf: Callable[[Term], str], notation: Notation = TEXT) -> str:
    """The term's own equation, down to the next named terms and plain numbers, which `leaf` spells."""
    if not term.operands:
        return leaf(term)
    form = notation.forms[term.operation]
    parts = []
    for index, operand in enumerate(term.operands):
        is_leaf = bool(operand.symbol) or not operand.operands
        text = leaf(operand) if is_leaf else formula(operand, leaf, notation)
        bracketed = (text.startswith("-") and index > 0) if is_leaf else _needs_brackets(term, operand, index)
        parts.append(f"({text})" if bracketed else text)
    return form.format(*parts, all=notation.separator.join(parts)) if "{" in form else form.join(parts)


def _needs_brackets(parent: Term, operand: Term, index: int) -> bool:
    outer = 2 if parent.operation == "cap" else _PRECEDENCE.get(parent.operation, 0)
    inner = _PRECEDENCE.get(operand.operation, 4)
    return inner < outer or (inner == outer and (outer == 3 or (index > 0 and parent.operation not in "+*")))


def in_symbols(term: Term) -> str:
    return formula(term, lambda leaf: leaf.symbol or _number(leaf))


def with_values(term: Term) -> str:
    return formula(term, _number)


def quantity(term: Term, digits: int = 8) -> str:
    """The value with its unit."""
    if term.value is None:
        return "not known"
    if term.unit == "%":
        return formatting.percent(term.value, 6)
    return f"{formatting.number(term.value, digits)} {term.unit}".strip()


def _number(term: Term) -> str:
    return "?" if term.value is None else formatting.number(term.value, 8)
