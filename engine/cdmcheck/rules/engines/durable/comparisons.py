"""A comparison as two rules, one that makes it true and one that makes it false. A threshold is part of the rules."""

import ast
import hashlib
import math
import re
from datetime import date
from functools import cache
from typing import Any

from cdmcheck.common.logic import TOLERANCE
from cdmcheck.rules.engines.durable.network import Message, Network, Pattern
from cdmcheck.rules.expressions import is_number

_EQUALITIES = (ast.Eq, ast.NotEq)
_OPPOSITES: dict[type, type] = {ast.NotEq: ast.Eq, ast.GtE: ast.Lt, ast.LtE: ast.Gt}
_PLAIN_WORD = re.compile(r"[\w-]{1,60}", re.ASCII)


def compare(op: type, left: Any, right: Any, *, right_is_fixed: bool) -> bool:
    """Whether `left op right` holds for two known values."""
    fact = dict(_operands(op, left, right))
    fixed = fact.pop("right") if right_is_fixed else None
    with _network(op, "slack" in fact, fixed).session() as session:
        (fired,) = session.tell(fact)
    return fired == "true"


def _operands(op: type, left: Any, right: Any) -> Message:
    """The core would compare a text with a number as two texts, and hold "abc" >= 99.5 true."""
    if is_number(left) and is_number(right):
        largest = max(abs(left), abs(right))
        slack = TOLERANCE * largest if math.isfinite(largest) else 0.0
        return {"left": float(left), "right": float(right), "slack": slack}
    if type(left) is not type(right):
        raise TypeError(f"{left!r} and {right!r} are of different types")
    if isinstance(left, str | bool):
        if op not in _EQUALITIES:
            raise TypeError(f"{left!r} has no order")
        return {"left": _word(str(left)), "right": _word(str(right))}
    if isinstance(left, date):
        return {"left": float(left.toordinal()), "right": float(right.toordinal()), "slack": 0.0}
    # The core has no type for anything else, such as a period, so each is posted as its place among the two.
    both = [left, right] if op in _EQUALITIES else sorted([left, right])
    return {"left": float(both.index(left)), "right": float(both.index(right)), "slack": 0.0}


def _word(text: str) -> str:
    """The core does not undo escapes, and counts a text's length in 16 bits."""
    if _PLAIN_WORD.fullmatch(text):
        return text
    return f"sha256 {hashlib.sha256(text.encode(errors='surrogatepass')).hexdigest()}"


@cache
def _network(op: type, is_numeric: bool, fixed: float | str | None) -> Network:
    right = {"$m": "right"} if fixed is None else fixed
    true, false = (_numeric if is_numeric else _textual)(_OPPOSITES.get(op, op), right)
    if op in _OPPOSITES:
        true, false = false, true
    return Network({"true": [true], "false": [false]})


def _textual(op: type, right: Any) -> tuple[Pattern, Pattern]:
    return {"$eq": {"left": right}}, {"$neq": {"left": right}}


def _numeric(op: type, right: Any) -> tuple[Pattern, Pattern]:
    """One figure is below another only by more than the slack, so a threshold holds exactly at its boundary."""
    left = {"$m": "left"}
    shortfall, excess = {"$sub": {"$l": right, "$r": left}}, {"$sub": {"$l": left, "$r": right}}
    below, not_below = {"$lt": {"slack": shortfall}}, {"$gte": {"slack": shortfall}}
    above, not_above = {"$lt": {"slack": excess}}, {"$gte": {"slack": excess}}
    if op is ast.Eq:
        return {"$and": [not_below, not_above]}, {"$or": [below, above]}
    return (below, not_below) if op is ast.Lt else (above, not_above)
