"""The result of an evaluation. Its fields are the keys of `evaluate --json`."""

import json
from typing import TYPE_CHECKING, Any, Literal

from pydantic import BaseModel, ConfigDict, PrivateAttr

from cdmcheck.common.logic import Status

if TYPE_CHECKING:
    from cdmcheck.assessment.workings import Workings

Verdict = Literal["eligible", "not_eligible", "undetermined"]


class Result(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, allow_inf_nan=False)


class RulesetUsed(Result):
    version: str
    sha256: str
    text: str
    tools: dict[str, str]


class CaseUsed(Result):
    name: str
    sha256: str


class Missing(Result):
    fact: str
    question: str


class Decision(Result):
    id: str
    status: Status
    reference: str
    justification: str
    facts: dict[str, bool | int | float | str | None]
    evidence: tuple[str, ...]
    title: str
    stage: Literal["applicability", "baseline", "additionality"]
    finding: str


class Doubt(Result):
    """Something in the case that is impossible, unusual or at odds with the rest."""

    # Its key under the case's `explanations`.
    id: str
    # True of an impossible one too.
    serious: bool
    settled: bool
    # A path in the case, or "".
    at: str
    message: str
    reference: str
    # The doubt's name in the ruleset.
    rule: str
    weight: Literal["minor", "serious", "impossible"]
    # What it leaves unknown, the credits that the case would earn there as typed, and both in a sentence.
    decisions: tuple[str, ...]
    periods: tuple[str, ...]
    credits_at_stake: int | None
    effect: str
    # The case's explanation.
    reason: str | None
    evidence: tuple[str, ...]

    @property
    def is_open(self) -> bool:
        return self.serious and not self.settled


class Applicability(Result):
    status: Status


class BaselineResult(Result):
    status: Status
    selected: dict[str, str]


class OptionResult(Result):
    scenarios: tuple[str, ...]
    npv: float | None
    irr: float | None
    eliminated: bool


class StruckOut(Result):
    name: str
    kind: str
    supplier: str | None
    total: float
    reason: str


class VariationResult(Result):
    variable: str
    change: float
    npv: float
    irr: float | None
    crosses: bool
    required: bool


class InvestmentResult(Result):
    status: Status
    npv: float | None = None
    irr: float | None = None
    irr_roots: tuple[float, ...] = ()
    method: str | None = None
    indicator: str | None = None
    currency: str | None = None
    benchmark: float | None = None
    sensitivity: tuple[VariationResult, ...] = ()
    switching_values: dict[str, float | None] = {}
    options: tuple[OptionResult, ...] = ()
    struck_out: tuple[StruckOut, ...] = ()
    npv_with_credits: float | None = None
    irr_with_credits: float | None = None
    break_even_credit_price: float | None = None
    credit_price_unit: str | None = None
    # What only the figures with credits lack.
    missing: tuple[Missing, ...] = ()


class PlantResult(Result):
    name: str
    counted: bool | None
    different: bool | None
    reason: str


class CommonPracticeResult(Result):
    status: Status
    n_all: int | None = None
    n_diff: int | None = None
    f: float | None = None
    common: bool | None = None
    plants: tuple[PlantResult, ...] = ()


class Additionality(Result):
    status: Status
    investment: InvestmentResult
    common_practice: CommonPracticeResult


class Binding(Result):
    """Which arm of a minimum is the lower."""

    symbol: str
    reference: str
    binds: str


class YearResult(Result):
    year: int
    start: str
    end: str
    baseline: float | None
    project: float | None
    leakage: float | None
    reductions: float | None
    creditable: int | None
    remarks: tuple[str, ...] = ()
    minima: tuple[Binding, ...] = ()

    @property
    def period(self) -> str:
        is_calendar_year = (self.start, self.end) == (f"{self.year}-01-01", f"{self.year}-12-31")
        return str(self.year) if is_calendar_year else f"{self.start} to {self.end}"


class EmissionsResult(Result):
    years: tuple[YearResult, ...]
    total_creditable: int | None
    indicative: bool
    missing: tuple[Missing, ...]


class Assessment(Result):
    """A verdict with its reasons and figures. `docs/reference/result-format.md` describes each field."""

    format: Literal[1] = 1
    methodology: str
    ruleset: RulesetUsed
    case: CaseUsed
    screening: bool
    verdict: Verdict
    summary: str
    # What the verdict does not mean, to be shown beside it.
    caveats: tuple[str, ...] = ()
    failed: tuple[str, ...]
    applicability: Applicability
    baseline: BaselineResult
    additionality: Additionality
    decisions: tuple[Decision, ...]
    missing: tuple[Missing, ...]
    doubts: tuple[Doubt, ...] = ()
    evidence_gaps: tuple[str, ...]
    notes: tuple[str, ...]
    emissions: EmissionsResult
    units: tuple["Assessment", ...] = ()
    _workings: Any = PrivateAttr(None)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Assessment) and self.to_dict() == other.to_dict()

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=2, ensure_ascii=False, allow_nan=False)


def with_workings(assessment: Assessment, workings: "Workings") -> Assessment:
    assessment._workings = workings
    return assessment


def workings_of(assessment: Assessment) -> "Workings":
    """What lies behind a result. For a programme only `case` has a meaning: use each unit's workings."""
    workings: Workings = assessment._workings
    return workings
