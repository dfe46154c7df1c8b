"""What credit revenue does to a project's return."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from cdmcheck.finance.cashflow import Basis, Figure, Line, cash_flow, present_value
from cdmcheck.finance.sensitivity import nearest_zero

_PRICES = np.concatenate([[0.0], np.logspace(-12, 12, 97)])


def flows_with_credits(lines: tuple[Line, ...], basis: Basis) -> tuple[Figure, ...]:
    return cash_flow(lines, replace(basis, with_credits=True)).net


def selling(lines: tuple[Line, ...], credits: Mapping[int, float], price: Figure) -> tuple[Line, ...]:
    """The lines with these credits sold at a price, in place of any credit revenue that the case states."""
    kept = tuple(replace(line, amounts={}, share_of="") if line.kind == "carbon_revenue" else line for line in lines)
    return (*kept, Line("Credit sales", "carbon_revenue", {year: tonnes * price for year, tonnes in credits.items()}))


def break_even_price(
    lines: tuple[Line, ...], basis: Basis, rate: float, credits: Mapping[int, float], hurdle: float
) -> float | None:
    """The price of a credit, in the cash flow's unit, that lifts the NPV to the hurdle. Zero if it is there already."""

    def shortfall(prices: Figure) -> Figure:
        return present_value(rate, flows_with_credits(selling(lines, credits, prices), basis)) - hurdle

    return 0.0 if shortfall(0.0) >= 0 else nearest_zero(shortfall, _PRICES)
