"""Rates and present values of flows that are dated, or too many for the polynomial method."""

from collections.abc import Sequence

import numpy as np

from cdmcheck.finance.returns import irr_roots, npv

_LONGEST_POLYNOMIAL = 80
# Logarithms of 1 + rate, from -99.9 % to about 110,000 %, closest together where real rates lie.
_GRID = np.sinh(np.linspace(-5.0, 5.0, 1201)) / 10.6


def years_between(days: Sequence[float]) -> list[float]:
    """As XIRR and XNPV count them."""
    return [(day - days[0]) / 365 for day in days]


def present_value(rate: float, flows: Sequence[float], days: Sequence[float] = ()) -> float | None:
    """The first flow is not discounted. None at a rate that gives no finite value."""
    if rate <= -1:
        return None
    with np.errstate(all="ignore"):
        value = float(np.dot(flows, (1 + rate) ** -np.array(years_between(days)))) if days else npv(rate, flows)
    return value if np.isfinite(value) else None


def roots(flows: Sequence[float], days: Sequence[float] = ()) -> tuple[float, ...]:
    if not flows or not min(flows) < 0 < max(flows):
        return ()
    # What is left of a subtraction, such as 1e-13, would add a root next to -100 %.
    amounts = np.array(flows, dtype=float)
    amounts[np.abs(amounts) < 1e-12 * np.abs(amounts).max()] = 0
    if not days and len(flows) <= _LONGEST_POLYNOMIAL:
        return irr_roots(amounts.tolist())
    times = np.array(years_between(days)) if days else np.arange(len(flows), dtype=float)
    amounts, times = amounts[amounts != 0], times[amounts != 0]

    def is_positive(growths: np.ndarray) -> np.ndarray:
        powers = -np.outer(growths, times)
        return np.asarray(np.exp(powers - powers.max(axis=1, keepdims=True)) @ amounts > 0)

    signs = is_positive(_GRID)
    crossings = np.flatnonzero(signs[1:] != signs[:-1])
    low, high = _GRID[crossings], _GRID[crossings + 1]
    for _ in range(50 if len(crossings) else 0):
        middle = (low + high) / 2
        same = is_positive(middle) == signs[crossings]
        low, high = np.where(same, middle, low), np.where(same, high, middle)
    return tuple(np.expm1(low).tolist())


def modified_irr(flows: Sequence[float], finance_rate: float, reinvestment_rate: float) -> float | None:
    paid = present_value(finance_rate, [max(-flow, 0) for flow in flows])
    earned = present_value(reinvestment_rate, [max(flow, 0) for flow in flows])
    if not paid or not earned:
        return None
    rate = float((earned / paid) ** (1 / (len(flows) - 1)) * (1 + reinvestment_rate) - 1)
    return rate if np.isfinite(rate) else None


def rounding_error(flows: Sequence[float], rate: float, unit: float) -> float:
    """How far an IRR can move when each flow is rounded to `unit`."""
    with np.errstate(all="ignore"):
        periods = np.arange(len(flows))
        factors = (1 + rate) ** -periods.astype(float)
        error = unit / 2 * factors.sum() * (1 + rate) / abs(np.dot(flows, periods * factors))
    return float(error) if np.isfinite(error) else 0.0
