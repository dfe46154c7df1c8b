"""What a formula adds to an NPV(): the outlay, and later amounts that it discounts by hand."""

import math
from collections.abc import Iterator
from contextlib import suppress
from typing import cast

from cdmcheck.intake.irr_workbooks.cells import Area
from cdmcheck.intake.irr_workbooks.evaluator import Evaluator, Item
from cdmcheck.intake.irr_workbooks.formulas.syntax import Call, FormulaError, Node, parse, walk


def terms_of(node: Node) -> Iterator[Node]:
    """What a sum adds up."""
    while isinstance(node, Call) and node.function in ("+", "-"):
        yield node.arguments[1] if node.function == "+" else Call("NEGATE", node.arguments[1:])
        node = node.arguments[0]
    yield node


def with_terms(
    evaluator: Evaluator, items: list[Item], terms: list[Node], rate: float
) -> tuple[list[Item], list[Item]]:
    """What is added to an NPV: the outlay, if any, and the flows with each term that is discounted by hand."""
    items, outlays = list(items), []
    for term in terms:
        amount, years = evaluator.number(term), _years_discounted(evaluator, term, rate)
        filled = [index for index, item in enumerate(items) if isinstance(item.value, float)]
        if not years:
            outlays.append(Item(evaluator.items(term)[0].cell, amount))
        elif years <= len(filled):
            cell, flow = items[filled[years - 1]]
            items[filled[years - 1]] = Item(cell, float(f"{cast(float, flow) + amount * (1 + rate) ** years:.14g}"))
        elif years == len(filled) + 1:
            items.append(Item(evaluator.items(term)[0].cell, amount * (1 + rate) ** years))
        else:
            raise FormulaError
    amounts = [cast(float, item.value) for item in outlays]
    # An inflow beside the outlay may be a later one, discounted elsewhere.
    if amounts and min(amounts) < 0 < max(amounts):
        raise FormulaError
    return [Item(outlays[0].cell, sum(amounts))] if outlays else [], items


def _years_discounted(evaluator: Evaluator, term: Node, rate: float, follow: bool = True) -> int:
    """`n` of `x / (1 + r) ^ n` or `x * (1 + r) ^ -n`, here or in the cell that the term names."""
    match term:
        case Call("NEGATE", (inner,)):
            return _years_discounted(evaluator, inner, rate, follow)
        case Call("/" | "*" as sign, (_, Call("^" | "POWER", (base, power)))):
            years = evaluator.number(power) * (1 if sign == "/" else -1)
            if math.isclose(evaluator.number(base), 1 + rate):
                if years < 0 or years != int(years):
                    raise FormulaError
                return int(years)
        case Area() if follow and (cell := evaluator.items(term)[0].cell) in evaluator.book.formulas.cells:
            with suppress(FormulaError):
                if cell and evaluator.number(term) > 0:
                    return _years_discounted(evaluator, parse(evaluator.book.formulas.cells[cell], cell), rate, False)
    if follow and any(isinstance(part, Call) and part.function in ("^", "POWER") for part in walk(term)):
        raise FormulaError
    return 0
