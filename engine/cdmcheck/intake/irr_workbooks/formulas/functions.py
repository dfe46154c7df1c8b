"""Spreadsheet functions on plain values. Where Excel and LibreOffice would differ, none is worked out."""

import math
import operator
from collections.abc import Callable
from datetime import datetime
from decimal import ROUND_DOWN, ROUND_HALF_UP, ROUND_UP, Decimal
from functools import partial

from cdmcheck.intake.irr_workbooks.formulas.syntax import FormulaError
from cdmcheck.readers.tables.sheets import Value

_DAY_ZERO = datetime(1899, 12, 30)


def serial(moment: datetime) -> float:
    return (moment - _DAY_ZERO).total_seconds() / 86_400


def _as_shown(number: float) -> Decimal:
    """A spreadsheet rounds and compares on 15 digits, so 2.675 is not a hair less."""
    return Decimal(f"{number:.15g}")


def _rounded(mode: str, number: float, digits: float = 0) -> float:
    return float(_as_shown(number).scaleb(int(digits)).to_integral_value(mode).scaleb(-int(digits)))


def _date(year: float, month: float, day: float) -> float:
    if year < 1900:
        raise FormulaError
    years, months = divmod(int(month) - 1, 12)
    return serial(datetime(int(year) + years, months + 1, 1)) + int(day) - 1


ON_NUMBERS: dict[str, Callable[..., float]] = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow},
    "NEGATE": operator.neg,
    "POWER": math.pow,
    "ABS": abs,
    "INT": lambda number: math.floor(_as_shown(number)),
    "ROUND": partial(_rounded, ROUND_HALF_UP),
    "ROUNDUP": partial(_rounded, ROUND_UP),
    "ROUNDDOWN": partial(_rounded, ROUND_DOWN),
    "TRUNC": partial(_rounded, ROUND_DOWN),
    "DATE": _date,
}
OVER_NUMBERS: dict[str, Callable[[list[float]], float]] = {
    "SUM": math.fsum,
    "MIN": lambda numbers: min(numbers, default=0),
    "MAX": lambda numbers: max(numbers, default=0),
    "COUNT": len,
    "AVERAGE": lambda numbers: math.fsum(numbers) / len(numbers),
}
OVER_TRUTHS: dict[str, Callable[[list[bool]], bool]] = {"AND": all, "OR": any}
COMPARISONS = {
    "=": operator.eq,
    "<>": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


def truth(value: Value) -> bool:
    if value is not None and not isinstance(value, bool | float):
        raise FormulaError
    return bool(value)


def compare(symbol: str, left: Value, right: Value) -> bool:
    """An empty cell is 0, "" or FALSE, whichever it meets."""
    left, right = (serial(side) if isinstance(side, datetime) else side for side in (left, right))
    kinds = {type(side) for side in (left, right) if side is not None}
    if kinds <= {float} or kinds == {bool}:
        numbers = (_as_shown(float(side) if isinstance(side, float | bool) else 0) for side in (left, right))
        return bool(COMPARISONS[symbol](*numbers))
    # Text is ordered by locale. TRUE is 1 in LibreOffice, and greater than any number in Excel.
    if symbol not in ("=", "<>") or kinds not in ({str}, {str, float}):
        raise FormulaError
    is_same = kinds == {str} and str(left or "").casefold() == str(right or "").casefold()
    return is_same == (symbol == "=")
