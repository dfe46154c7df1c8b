"""What a risk analysis finds. `Risk.to_dict` is the JSON result."""

from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Range:
    """P10 is the low end: a tenth of the draws are at or below it. None for a rate that does not exist."""

    # As `evaluate` gives it.
    base: float | None
    p10: float | None
    p50: float | None
    p90: float | None
    # The draws, for a chart.
    values: np.ndarray = field(repr=False, compare=False)

    @classmethod
    def of(cls, base: float | None, values: np.ndarray, *, whole: bool = False) -> "Range":
        """Each percentile is one of the draws. Those that are NaN do not count."""
        values = values[~np.isnan(values)]
        found = np.quantile(values, (0.1, 0.5, 0.9), method="inverted_cdf") if values.size else np.full(3, np.nan)
        if base is not None and np.allclose(values, base, rtol=1e-9, atol=0):
            found[:] = base  # Nothing varies, and arrays round in another order than single numbers do.
        low, middle, high = ((int if whole else float)(each) if np.isfinite(each) else None for each in found)
        return cls(base, low, middle, high, values[np.isfinite(values)])


@dataclass(frozen=True)
class Effect:
    """How far one input accounts for one result."""

    # Of the variance of the result's ranks.
    share: float
    # Spearman's.
    correlation: float
    # As the input rises, the result rises (+), falls (-), or does both (±), as under a test of 10 % either side.
    direction: str


@dataclass(frozen=True)
class Influence:
    """An uncertain input, and its effect on each result that it can move."""

    path: str
    label: str
    distribution: str
    # A line's figures are factors on its amounts.
    value: float
    p10: float
    p90: float
    unit: str
    on_npv: Effect | None
    on_credits: Effect | None
    on_eligibility: Effect | None

    @property
    def effects(self) -> dict[str, Effect]:
        named = {"NPV": self.on_npv, "Credits": self.on_credits, "Eligibility": self.on_eligibility}
        return {name: effect for name, effect in named.items() if effect}

    @property
    def strength(self) -> float:
        return max((effect.share for effect in self.effects.values()), default=0)


@dataclass(frozen=True)
class RuleAtRisk:
    id: str
    title: str
    reference: str
    probability_failed: float
    # That it holds, but costs at least one period its credits.
    probability_period_lost: float


@dataclass(frozen=True)
class DoubtAtRisk:
    """One that the case itself raises, or an open one that only draws do. Its message is then that of one draw."""

    id: str
    weight: str
    serious: bool
    settled: bool
    at: str
    message: str
    reference: str
    # The share of the draws that raise it. None for one of the case itself.
    probability: float | None = None


@dataclass(frozen=True)
class Risk:
    name: str
    methodology: str
    # Of the case itself.
    verdict: str
    # Whether open questions, or proofs that screening does not ask for, can still change it.
    indicative: bool
    draws: int
    seed: int
    probability_additional: float | None
    probability_eligible: float | None
    # That the project falls short of its benchmark, or of its best rival.
    probability_unattractive: float | None = None
    benchmark: float | None = None
    currency: str | None = None
    irr: Range | None = None
    irr_with_credits: Range | None = None
    npv: Range | None = None
    # The NPV less that of the best rival, or the NPV itself against a benchmark.
    npv_margin: Range | None = None
    draws_without_irr: int = 0
    draws_with_several_irrs: int = 0
    credits: Range | None = None
    credits_if_eligible: Range | None = None
    reductions: Range | None = None
    rules: tuple[RuleAtRisk, ...] = ()
    doubts: tuple[DoubtAtRisk, ...] = ()
    # Those that matter most first.
    inputs: tuple[Influence, ...] = ()
    notes: tuple[str, ...] = ()
    units: tuple["Risk", ...] = ()

    def to_dict(self) -> dict[str, Any]:
        def without_draws(items: list[tuple[str, Any]]) -> dict[str, Any]:
            return {key: value for key, value in items if not isinstance(value, np.ndarray)}

        return {"format": 1} | asdict(self, dict_factory=without_draws)
