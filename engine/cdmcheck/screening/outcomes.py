"""What screening finds. Those of its types that each site has are named tuples, which are quick to make."""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal, NamedTuple

from cdmcheck.common.logic import Question
from cdmcheck.rules.graph import ELIGIBLE, NOT_ELIGIBLE

UNDETERMINED = "undetermined"
BEST_FIRST = (ELIGIBLE, UNDETERMINED, NOT_ELIGIBLE)
PROMISING, MARGINAL, RULED_OUT = "promising", "marginal", "ruled_out"
OUTLOOKS = (PROMISING, MARGINAL, None, RULED_OUT)
_DOUBT_KEYS = ("id", "weight", "serious", "settled", "at", "message", "reference")
# `own` is a column of the user's that holds no answers, and `unread` one that may.
State = Literal["matched", "mapped", "dismissed", "unread", "own"]


@dataclass(frozen=True, slots=True)
class ColumnUse:
    header: str
    state: State
    # What it gives, as `--map` calls it.
    target: str | None = None
    label: str = ""
    unit: str = ""
    # For one that is not read: what it may be, as targets with their labels, and why it was not taken for that.
    candidates: tuple[tuple[str, str], ...] = ()
    reason: str = ""


class Borrowed(str):
    """A path in the base case."""

    label: str

    def __new__(cls, path: str, label: str = "") -> "Borrowed":
        made = super().__new__(cls, path)
        made.label = label or path
        return made


class Assumption(NamedTuple):
    id: str
    text: str
    source: str
    # What it would do to the answer if it were wrong.
    effect: str


@dataclass(frozen=True, slots=True)
class SiteDoubt:
    id: str
    weight: str
    settled: bool
    at: str
    message: str
    reference: str

    @property
    def serious(self) -> bool:
        return self.weight != "minor"

    @property
    def is_open(self) -> bool:
        return self.serious and not self.settled


@dataclass(frozen=True, slots=True)
class Failure:
    id: str
    title: str
    reference: str
    finding: str
    # What would have to change.
    change: str


class Figures(NamedTuple):
    """None where the figures that it needs are not given."""

    irr: float | None = None
    benchmark: float | None = None
    credits_per_year: float | None = None
    break_even_credit_price: float | None = None
    credit_price_unit: str | None = None


class Outcome(NamedTuple):
    """One site under one methodology, or under none if several fit equally well."""

    methodology: str | None
    verdict: str
    # How many applicability conditions are met, and how many are open.
    conditions_met: int = 0
    conditions_open: int = 0
    failures: tuple[Failure, ...] = ()
    missing: tuple[Question, ...] = ()
    next_questions: tuple[Question, ...] = ()
    figures: Figures = Figures()
    # None while too little is known.
    outlook: str | None = None
    # What makes it marginal, other than a doubt.
    reversals: tuple[str, ...] = ()
    doubts: tuple[SiteDoubt, ...] = ()
    # What the verdict does not mean, such as that anything after 2020 is credited.
    caveats: tuple[str, ...] = ()
    # The base case's judgements that do not pass to the site.
    lapsed: tuple[str, ...] = ()
    # What it takes from the base case.
    borrowed: tuple[Borrowed, ...] = ()
    # Of an outline. Those that move the answer most come first.
    assumptions: tuple[Assumption, ...] = ()


class Site(NamedTuple):
    name: str
    # Its line in a text file, or its row in a sheet.
    row: int
    methodology: str | None
    # None for a row with an error.
    outcome: Outcome | None = None
    error: str | None = None
    # Where the row names no methodology: its outcome under each, the best fit first.
    trials: tuple[Outcome, ...] = ()
    # The cells of the user's own columns.
    others: tuple[str, ...] = ()

    @property
    def assumptions(self) -> tuple[Assumption, ...]:
        return self.outcome.assumptions if self.outcome else ()

    @property
    def borrowed(self) -> tuple[Borrowed, ...]:
        return self.outcome.borrowed if self.outcome else ()

    @property
    def could_fit(self) -> list[str]:
        outcomes = self.trials or ((self.outcome,) if self.outcome else ())
        return [each.methodology for each in outcomes if each.methodology and each.verdict != NOT_ELIGIBLE]

    @property
    def ruled_out(self) -> list[Outcome]:
        return [trial for trial in self.trials if trial.verdict == NOT_ELIGIBLE]

    def to_dict(self, rank: int | None) -> dict[str, Any]:
        outcome = self.outcome or Outcome(None, "")
        figures = outcome.figures
        return {
            "name": self.name,
            "methodology": self.methodology,
            "verdict": outcome.verdict or None,
            "outlook": outcome.outlook,
            "failed": [failure.id for failure in outcome.failures],
            "missing": [question.fact for question in outcome.missing],
            "error": self.error,
            "row": self.row,
            "rank": rank,
            "failures": [
                {"id": f.id, "title": f.title, "reference": f.reference, "finding": f.finding, "change": f.change}
                for f in outcome.failures
            ],
            "next_questions": [{"fact": each.fact, "question": each.question} for each in outcome.next_questions],
            "could_fit": self.could_fit,
            "ruled_out": {trial.methodology: [failure.id for failure in trial.failures] for trial in self.ruled_out},
            "irr": figures.irr,
            "benchmark": figures.benchmark,
            "credits_per_year": figures.credits_per_year,
            "break_even_credit_price": figures.break_even_credit_price,
            "credit_price_unit": figures.credit_price_unit,
            "caveats": list(outcome.caveats),
            "reversals": list(outcome.reversals),
            "doubts": [{key: getattr(doubt, key) for key in _DOUBT_KEYS} for doubt in outcome.doubts],
            "borrowed": list(outcome.borrowed),
            "lapsed": list(outcome.lapsed),
            "assumptions": [
                {"id": key, "text": text, "effect": effect} for key, text, _, effect in outcome.assumptions
            ],
        }


@dataclass(frozen=True)
class Screening:
    # In the order of the rows.
    sites: tuple[Site, ...]
    other_headers: tuple[str, ...]
    notes: tuple[str, ...]
    columns: tuple[ColumnUse, ...] = ()
    # All that a column can be mapped to, with labels.
    targets: tuple[tuple[str, str], ...] = ()

    @cached_property
    def sources(self) -> dict[str, dict[str, str]]:
        """For each methodology, where each assumption comes from."""
        found: dict[str, dict[str, str]] = {}
        for site in self.sites:
            own = found.setdefault(site.methodology or "", {})
            for key, _, source, _ in site.assumptions:
                own[key] = source
        return {methodology: own for methodology, own in found.items() if own}

    @cached_property
    def ranked(self) -> list[tuple[int | None, Site]]:
        """The most promising first. Rows with an error come last, and have no rank."""
        ordered = sorted(self.sites, key=_promise)
        return [(rank if site.outcome else None, site) for rank, site in enumerate(ordered, 1)]

    @cached_property
    def counts(self) -> dict[str, int]:
        found = Counter(site.outcome.verdict if site.outcome else "error" for site in self.sites)
        return {key: found[key] for key in (*BEST_FIRST, "error")}


def _promise(site: Site) -> tuple[float, ...]:
    outcome = site.outcome
    if outcome is None:
        return (2,)
    credits = outcome.figures.credits_per_year
    return (
        any(doubt.weight == "impossible" for doubt in outcome.doubts),
        BEST_FIRST.index(outcome.verdict),
        not outcome.failures and any(doubt.is_open for doubt in outcome.doubts),
        OUTLOOKS.index(outcome.outlook),
        len(outcome.failures),
        outcome.methodology is None,
        outcome.verdict == UNDETERMINED and outcome.conditions_open > 0,
        1 if credits is None else -credits,
        len(outcome.missing),
    )
