"""The result of an audit. Its fields are the keys of `audit --json`."""

import json
from itertools import groupby
from typing import Any, Literal, TypeAlias

from pydantic import Field

from cdmcheck.assessment.result import CaseUsed, Doubt, Result, Verdict
from cdmcheck.audit.catalogue import in_words
from cdmcheck.common import formatting

Kind: TypeAlias = Literal["CAR", "CL", "FAR"]
KINDS: dict[Kind, str] = {
    "CAR": "corrective action request: wrong or overstated",
    "CL": "clarification request: unproven, unclear or understated",
    "FAR": "forward action request: to check at verification",
}
CAVEAT = (
    "The audit recomputes from the case's own inputs. It checks that evidence is cited, not what that evidence says."
)


class Finding(Result):
    # Such as "CAR 2". Years of which the same is found share one.
    id: str = ""
    type: Kind
    check: str
    subject: str
    title: str
    year: int | None = None
    claimed: int | float | str | None = None
    computed: int | float | str | None = None
    unit: str = ""
    cause: str | None = None
    causes: tuple[str, ...] = ()
    changes_verdict: bool | None = None
    reference: str
    requirement: str
    message: str
    correction: str
    # The id of the doubt that it raises, under which a case can explain it.
    doubt: str | None = None
    # Where it stands in a PDF: the page, and left, top, right and bottom as fractions of it.
    page: int | None = None
    box: tuple[float, float, float, float] | None = Field(default=None, exclude=True)
    # The claim as it was written, and the computed figure to match.
    shown: tuple[str, str] | None = Field(default=None, exclude=True)
    # The verdict under the cause.
    mistaken_verdict: str | None = Field(default=None, exclude=True)

    @property
    def claimed_text(self) -> str:
        return self.shown[0] if self.shown else self._text(self.claimed)

    @property
    def computed_text(self) -> str:
        return self.shown[1] if self.shown else self._text(self.computed)

    @property
    def cause_text(self) -> str:
        return formatting.upper_first(in_words(self.cause)) if self.cause else ""

    @property
    def requirement_text(self) -> str:
        """With its reference, unless it cites its own."""
        is_cited = all(part in self.requirement for part in self.reference.split("; "))
        return self.requirement if is_cited else f"{self.requirement.removesuffix('.')} ({self.reference})."

    def _text(self, figure: float | str | None) -> str:
        if figure is None or isinstance(figure, str):
            return figure or ""
        if self.unit == "fraction":
            return formatting.percent(figure)
        return f"{formatting.number(figure, 6)} {self.unit}".strip()


class Audit(Result):
    """`docs/reference/audit.md` describes each field."""

    format: Literal[1] = 1
    methodology: str
    case: CaseUsed
    verdict: Verdict
    summary: str
    # The subjects of the claims that the recomputation bears out.
    agreed: tuple[str, ...]
    findings: tuple[Finding, ...]
    # As in the assessment: what limits the verdict, and every doubt, settled or not.
    caveats: tuple[str, ...] = ()
    doubts: tuple[Doubt, ...] = ()
    # Of a PDF: a sentence for each check that was made, and for each that could not be.
    checked: tuple[str, ...] = ()
    unchecked: tuple[str, ...] = ()

    @property
    def has_car(self) -> bool:
        return any(finding.type == "CAR" for finding in self.findings)

    @property
    def notes(self) -> dict[str, list[str]]:
        """What follows the findings, by heading."""
        explained = [
            f"{doubt.message} The participants explain: “{doubt.reason}”" for doubt in self.doubts if doubt.settled
        ]
        lists = {"Doubts explained": explained, "Checked": self.checked, "Not checked": self.unchecked}
        return {heading: list(sentences) for heading, sentences in lists.items() if sentences}

    @property
    def merged(self) -> list[Finding]:
        """One finding for each id, with its years in its title."""
        merged = []
        for _, alike in groupby(self.findings, lambda finding: finding.id):
            first, *others = alike
            years = [finding.year for finding in (first, *others) if finding.year is not None]
            title = f"{first.title} for {'each of ' * bool(others)}{year_spans(years)}" if years else first.title
            merged.append(first.model_copy(update={"title": title}))
        return merged

    def to_dict(self) -> dict[str, Any]:
        return self.model_dump(mode="json")

    def to_json(self) -> str:
        return json.dumps(self.to_dict(), indent=2, ensure_ascii=False, allow_nan=False)


# What a check of a claim yields: a finding, or the subject of a claim that holds.
Outcome: TypeAlias = Finding | str


def year_spans(years: list[int]) -> str:
    """Such as "2017 and 2020 to 2026"."""
    runs = [[year for _, year in run] for _, run in groupby(enumerate(sorted(years)), lambda at: at[1] - at[0])]
    return formatting.join(f"{run[0]} to {run[-1]}" if len(run) > 1 else run[0] for run in runs)


def quoted(names: list[str]) -> str:
    return formatting.join(f"“{name}”" for name in names)
