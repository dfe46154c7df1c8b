"""Drawing the inputs: a Latin hypercube, with a random stream for each input."""

import hashlib
import math
from collections.abc import Iterator, Mapping
from statistics import NormalDist
from typing import TypeAlias

import numpy as np

from cdmcheck.assessment.workings import Workings
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.amounts import amounts_of
from cdmcheck.finance.figures import Figure
from cdmcheck.finance.keys import member
from cdmcheck.finance.lines import read_lines
from cdmcheck.finance.model import ASSETS, Line
from cdmcheck.screening.risk.inputs import Uncertain
from cdmcheck.steps.investment import Option

# Each uncertain figure's values, by its path.
Draws: TypeAlias = Mapping[str, np.ndarray]

_NEAREST_TO_AN_END = 1e-15


def sample(uncertain: Uncertain, count: int, seed: int, period: int) -> np.ndarray:
    """`count` values, which repeat after `period`. They do not depend on which other inputs are uncertain."""
    stream = int.from_bytes(hashlib.sha256(uncertain.stream.encode(errors="replace")).digest()[:8], "big")
    random = np.random.default_rng([seed, stream])
    period = min(period, count)
    values = quantiles(uncertain, (random.permutation(period) + random.random(period)) / period)
    return np.resize(values, count)


def quantiles(uncertain: Uncertain, shares: np.ndarray) -> np.ndarray:
    """The values below which these shares of the distribution lie."""
    spread = uncertain.spread
    low = uncertain.least if spread.low is None else max(spread.low, uncertain.least)
    high = uncertain.most if spread.high is None else min(spread.high, uncertain.most)
    if spread.distribution == "uniform":
        margin = 0.5 * uncertain.is_whole  # So that both ends are as likely as the numbers between them.
        values = low - margin + shares * (high - low + 2 * margin)
    elif spread.distribution == "triangular":
        width, rise, fall = high - low, uncertain.value - low, high - uncertain.value
        rising, falling = low + np.sqrt(shares * width * rise), high - np.sqrt((1 - shares) * width * fall)
        values = np.where(shares * width < rise, rising, falling)
    else:
        values = _bell(uncertain, shares, low, high)
    if uncertain.is_whole:
        values, low, high = np.round(values), np.ceil(low), np.floor(high)
    return np.asarray(np.clip(values, low, high))


def share_out_of_range(uncertain: Uncertain) -> float:
    """How much of a normal or lognormal distribution the field's own range cuts off, and not the case's."""
    spread = uncertain.spread
    if spread.sd is None:
        return 0
    below = _below(uncertain, uncertain.least) if spread.low is None else 0
    return below + (1 - _below(uncertain, uncertain.most) if spread.high is None else 0)


def _bell(uncertain: Uncertain, shares: np.ndarray, low: float, high: float) -> np.ndarray:
    """Cut off, and not clipped: clipping would pile draws up on the limit."""
    first, last = _below(uncertain, low), _below(uncertain, high)
    shares = np.clip(first + shares * (last - first), _NEAREST_TO_AN_END, 1 - _NEAREST_TO_AN_END)
    values = np.fromiter(map(_normal(uncertain).inv_cdf, shares.tolist()), float, len(shares))
    return np.exp(values) if uncertain.spread.distribution == "lognormal" else values


def _normal(uncertain: Uncertain) -> NormalDist:
    """For a lognormal distribution, that of the logarithm, such that the value is the mean."""
    assert uncertain.spread.sd
    if uncertain.spread.distribution == "normal":
        return NormalDist(uncertain.value, uncertain.spread.sd)
    variance = math.log1p((uncertain.spread.sd / uncertain.value) ** 2)
    return NormalDist(math.log(uncertain.value) - variance / 2, math.sqrt(variance))


def _below(uncertain: Uncertain, limit: float) -> float:
    if uncertain.spread.distribution == "lognormal":
        limit = math.log(limit) if limit > 0 else -math.inf
    return _normal(uncertain).cdf(limit)


def by_path(samples: Mapping[Uncertain, np.ndarray], central: Workings) -> Draws:
    """A line's factor is multiplied into its amounts, which may have spreads of their own."""
    draws = {uncertain.path: values for uncertain, values in samples.items() if not uncertain.scales}
    for uncertain, factors in samples.items():
        for entry in uncertain.scales:
            draws[entry.path] = draws.get(entry.path, entry.value) * factors

    def lift(entry: Entry) -> Figure:
        return draws.get(entry.path, entry.value)

    for option in central.appraisal.options if central.appraisal else ():
        if option.entry is not None and option.cash_flow and _invested(option.lines):
            drawn = read_lines(option.entry, central.run.root, lift)
            if np.ndim(factors := _invested(drawn) / _invested(option.lines)):
                draws |= {entry.path: lift(entry) * factors for entry in _debt_service(option)}
    return draws


def _invested(lines: tuple[Line, ...]) -> Figure:
    return sum(x for line in lines if line.kind in ASSETS for x in amounts_of(line, lines, {}, {}).values())


def _debt_service(option: Option) -> Iterator[Entry]:
    """What is given as amounts, and so would not follow the investment of itself."""
    assert option.entry is not None
    for row, line in zip(option.entry["lines"], option.lines, strict=True):
        if line.follows_investment:
            yield from (entry for entry in (*row["amounts"], member(row, "price")) if entry.given)
