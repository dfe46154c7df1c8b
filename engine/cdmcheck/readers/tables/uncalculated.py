"""Telling a formula that gives 0 from one that was never calculated, for which its writer saved 0."""

import ast
import operator
import re
from dataclasses import dataclass
from math import fsum

from cdmcheck.readers.tables.sheets import CellError, Sheet, column_number

_LONGEST_FORMULA = 200
_MOST_SUMMED = 2_000
_MOST_TRIED = 2_000
_CELL = r"([A-Z]{1,3})(\d{1,7})"
_REFERENCE = re.compile(rf"SUM\({_CELL}:{_CELL}\)|(?<![\w.!]){_CELL}(?![\w(])")
_OPERATORS = {ast.Add: operator.add, ast.Sub: operator.sub, ast.Mult: operator.mul, ast.Div: operator.truediv}
# Spreadsheets take a difference that is tiny beside its terms for zero.
_NEGLIGIBLE = 1e-9


@dataclass(frozen=True, slots=True)
class Suspect:
    """A formula whose saved result is zero or empty text. `formula` is empty where it is not known."""

    sheet: Sheet
    row: int
    column: int
    formula: str


def mark_uncalculated(suspects: list[Suspect], *, asks_to_calculate: bool, has_results: bool) -> None:
    """`has_results`: some formula has another result. Excel never asks for a calculation in the files that it saves."""
    results = [_result(each) for each in suspects[:_MOST_TRIED]]
    results += [None] * (len(suspects) - len(results))
    any_stale = any(results)
    is_all = (asks_to_calculate and not has_results) or (any_stale and (asks_to_calculate or not has_results))
    for each, result in zip(suspects, results, strict=True):
        # Empty text is a result unless the formula shows otherwise.
        is_zero = each.sheet.value(each.row, each.column) is not None
        if result or (is_all and (is_zero or any_stale)):
            each.sheet.put(each.row, each.column, CellError())
        elif asks_to_calculate and result is None and is_zero:
            each.sheet.unproven.append((each.row, each.column))
    for sheet in {id(each.sheet): each.sheet for each in suspects if each.sheet.own_rows}.values():
        sheet.rows = dict(sorted(sheet.rows.items()))


def _result(suspect: Suspect) -> float | None:
    """Of plain arithmetic and sums on the same sheet. None for any other formula."""
    sizes = [0.0]

    def figure(found: re.Match[str]) -> str:
        letters, row, *_ = corners = [part for part in found.groups() if part]
        rows = range(int(row), int(corners[-1]) + 1)
        columns = range(column_number(letters), column_number(corners[-2]) + 1)
        if not 0 < len(rows) * len(columns) <= _MOST_SUMMED or (suspect.row in rows and suspect.column in columns):
            raise ValueError("too many cells, or the formula's own")
        values = [suspect.sheet.value(row, column) for row in rows for column in columns]
        if any(value is not None and not isinstance(value, float) for value in values):
            raise ValueError("not a number")
        numbers = [value for value in values if isinstance(value, float)]
        sizes.extend(map(abs, numbers))
        return f"({fsum(numbers)!r})"

    if not 0 < len(suspect.formula) <= _LONGEST_FORMULA:
        return None
    try:
        text = _REFERENCE.sub(figure, suspect.formula.upper().replace("$", "").lstrip("= "))
        if not re.fullmatch(r"(?:[-+*/(). ]|\d(?:[eE](?=[-+]?\d))?)+", text) or re.search(r"[\d.)] *\(", text):
            return None
        result = _value(ast.parse(text, mode="eval").body)
    except (ValueError, SyntaxError, ArithmeticError):
        return None
    return result if abs(result) > _NEGLIGIBLE * max(1, *sizes) else 0


def _value(node: ast.expr) -> float:
    match node:
        case ast.Constant(int() | float() as number):
            return float(number)
        case ast.UnaryOp(sign, operand):
            return -_value(operand) if isinstance(sign, ast.USub) else _value(operand)
        case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
            return float(_OPERATORS[type(sign)](_value(left), _value(right)))
    raise ValueError("not arithmetic")
