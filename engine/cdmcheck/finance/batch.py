"""The IRRs of many cash flows at once. The answers are those of `returns.irr_roots`, row by row."""

from collections.abc import Callable, Sequence
from typing import Any, cast

import numpy as np

from cdmcheck.common.many import Many, Sites, across, sites_of
from cdmcheck.finance.returns import irr_roots

# A block of this many cash flows stays in the processor's cache.
_BLOCK = 8192
_MOST_STEPS = 8
# Newton's method doubles the digits, so the step after one this small is below rounding error.
_LAST_STEP = 1e-8
# Bisection starts from factors of e^-16 to e^16, and this many halvings take that below rounding error.
_WIDEST, _HALVINGS = 16.0, 58
_EXACT = 1e-11


def rates_of(flows: Sequence[Any]) -> tuple[float, ...]:
    """`irr_roots`, also of flows that differ by site."""
    if (sites := sites_of(flows)) is None:
        return irr_roots(flows)
    rates, counts = irr_many(stacked(flows, sites).T)
    rate = Many(sites, rates)
    if (count := sites.agree(counts)) < 2:
        return cast("tuple[float, ...]", (rate,) * count)
    roots = np.array([irr_roots(own) for own in stacked(flows, sites).T])
    return tuple(sites.figure(column) for column in roots.T)


def stacked(figures: Sequence[Any], sites: Sites) -> np.ndarray:
    """A row for each figure, and a column for each site in hand."""
    stack = np.empty((len(figures), len(sites.rows)))
    for row, figure in zip(stack, figures, strict=True):
        row[:] = sites.values_of(figure)
    return stack


def zero_towards(function: Callable[[Any], Any], end: float) -> Any:
    """Each site's zero of a piecewise linear function between 0 and `end`, by false position. None if it has none."""
    near: Any = 0.0
    far: Any = end
    at_near, at_far = function(near), function(far)
    if (at_start := at_near) * at_far > 0:
        return None
    for _ in range(_HALVINGS):
        zero = across(_crossing, near, at_near, far, at_far)
        found = function(zero)
        if found.sites.values_of(abs(found) - _EXACT * abs(at_start)).max() <= 0:
            break
        # An end that stays has its value halved, or it might stay for ever.
        far, at_far = across(_kept, found, at_near, far, near), across(_kept, found, at_near, at_far / 2, at_near)
        near, at_near = zero, found
    return zero


def _crossing(near: Any, at_near: Any, far: Any, at_far: Any) -> Any:
    return np.where(at_near == 0, near, near - at_near * (far - near) / (at_far - at_near))


def _kept(found: Any, at_near: Any, stays: Any, replaces: Any) -> Any:
    return np.where(found * at_near >= 0, stays, replaces)


def irr_many(flows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each row of finite flows: its IRR, and how many it has. The IRR is NaN unless there is exactly one."""
    rates, counts = np.full(len(flows), np.nan), np.zeros(len(flows), dtype=int)
    for start in range(0, len(flows) if flows.shape[1] > 1 else 0, _BLOCK):
        rows = slice(start, start + _BLOCK)
        years = np.ascontiguousarray(flows[rows].T, dtype=float)
        changes = _sign_changes(years)
        with np.errstate(all="ignore"):
            factors = _discount_factors(years, changes > 0)
            if (doubtful := np.flatnonzero(changes > 1)).size:
                factors[doubtful[~_is_only_root(years[:, doubtful], factors[doubtful])]] = np.nan
        rates[rows], counts[rows] = 1 / factors - 1, changes > 0
    if (astray := np.flatnonzero(np.isnan(rates) & (counts > 0))).size:
        years = np.ascontiguousarray(flows[astray].T, dtype=float)
        with np.errstate(all="ignore"):
            rates[astray] = np.where(_sign_changes(years) == 1, 1 / _bisected(years) - 1, np.nan)
    for row in np.flatnonzero(np.isnan(rates) & (counts > 0)):
        roots = irr_roots(flows[row])
        rates[row], counts[row] = roots[0] if len(roots) == 1 else np.nan, len(roots)
    return rates, counts


def _sign_changes(years: np.ndarray) -> np.ndarray:
    """By Descartes' rule, no change means no IRR and one change means exactly one."""
    gains, losses = years > 0, years < 0
    changes = np.zeros(years.shape[1], dtype=np.int16)
    was_gain, was_loss = gains[0], losses[0]
    for gain, loss in zip(gains[1:], losses[1:], strict=True):
        changes += (gain & was_loss) | (loss & was_gain)
        was_gain, was_loss = gain | (was_gain & ~loss), loss | (was_loss & ~gain)
    return changes


def _discount_factors(years: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """A positive root of the NPV as a polynomial in 1 / (1 + rate), or NaN where Newton's method finds none."""
    found = np.full(years.shape[1], np.nan)
    rows, factors = np.arange(len(found)), _first_guess(years)
    for _ in range(_MOST_STEPS):
        if not wanted.any():
            break
        if 2 * np.count_nonzero(wanted) < len(wanted):
            years, rows, factors, wanted = years[:, wanted], rows[wanted], factors[wanted], wanted[wanted]
        value, slope = years[-1].copy(), np.zeros(len(rows))
        for flow in years[-2::-1]:
            slope *= factors
            slope += value
            value *= factors
            value += flow
        step = value / slope
        factors = factors - step
        if (settled := wanted & (np.abs(step) < _LAST_STEP * factors)).any():
            found[rows[settled]] = factors[settled]
        wanted = wanted & ~settled & (factors > 0)
    return found


def _bisected(years: np.ndarray) -> np.ndarray:
    """Slower but sure, for the few far below zero on which Newton's method goes astray. NaN where out of reach."""

    def signs(logarithms: np.ndarray) -> np.ndarray:
        return np.sign(np.polyval(years[::-1], np.exp(logarithms)))

    low = np.full(years.shape[1], -_WIDEST)
    at_low, width = signs(low), 2 * _WIDEST
    is_within = at_low * signs(-low) < 0
    for _ in range(_HALVINGS):
        width /= 2
        low += width * (signs(low + width) == at_low)
    return np.where(is_within, np.exp(low), np.nan)


def _first_guess(years: np.ndarray) -> np.ndarray:
    """The root if all gains fell in their mean year, and all losses in theirs."""
    weights = np.stack([np.ones(len(years)), np.arange(len(years))])
    gained, net = weights @ np.maximum(years, 0), weights @ years
    lost = gained - net
    return np.asarray((lost[0] / gained[0]) ** (1 / (gained[1] / gained[0] - lost[1] / lost[0])))


def _is_only_root(years: np.ndarray, factors: np.ndarray) -> np.ndarray:
    """So it is if the balance at that rate keeps its sign until the end: the quotient then has no positive root."""
    balance = np.zeros(len(factors))
    lowest, highest = balance.copy(), balance.copy()
    for flow in years[:0:-1]:
        balance = (balance + flow) * factors
        lowest, highest = np.minimum(lowest, balance), np.maximum(highest, balance)
    return np.asarray((lowest >= 0) | (highest <= 0))
