"""Whether the cash flows run for long enough, and rest on what was known at the decision."""

import math
from collections.abc import Iterator

from cdmcheck.assessment.workings import Workings
from cdmcheck.audit.findings import Finding
from cdmcheck.common import formatting
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.cashflow import EARNINGS
from cdmcheck.steps.reappraisal import check_reach

_TOOL = "TOOL27 v06.0"
_FEWEST_YEARS = 10
# The longest period that the Board's guidance of 2008 expects in general. Nothing is asked of one so long.
_USUAL_YEARS = 20
_PLACES_LISTED = 3


def check_period(workings: Workings, claims: Entry) -> Iterator[Finding]:
    appraisal = workings.appraisal
    project = appraisal.project if appraisal else None
    if not appraisal or not project or not project.cash_flow:
        return
    rows = list(zip(project.lines, project.cash_flow.lines, strict=True))
    running = [at for line, row in rows if line.kind in EARNINGS | {"cost"} for at, amount in enumerate(row) if amount]
    if not running:
        return
    years = max(running) - min(running) + 1
    has_residual = bool(project.cash_flow.book_value) or any(
        line.kind == "residual_value" and any(row) for line, row in rows
    )
    lifetime = _lifetime(workings, claims, years)
    covered = f"The cash flows cover {formatting.count(years, 'year')} of operation"
    if lifetime is None:
        if has_residual or years >= _USUAL_YEARS or appraisal.method == "simple_cost":
            return
        message = f"{covered} and end with no residual value. The plant's lifetime is not stated."
    elif years >= math.floor(lifetime) or (has_residual and years >= _FEWEST_YEARS):
        return
    else:
        lack = f"that is under {_FEWEST_YEARS} years" if has_residual else "they end with no residual value"
        message = f"{covered}, against a lifetime of {formatting.number(lifetime)}, and {lack}."
    yield Finding(
        type="CL" if lifetime is None else "CAR",
        check="period_too_short",
        subject="investment.period",
        title="Period of the investment analysis",
        doubt="analysis_spans_ten_years",
        claimed=years,
        computed=lifetime,
        unit="years",
        reference=f"{_TOOL}, paragraphs 6 and 7",
        requirement="The analysis covers the technical lifetime, or at least 10 years and a residual value.",
        message=message,
        correction="State the lifetime. " * (lifetime is None)
        + "Run the cash flows to the end of the lifetime"
        + (
            "."
            if has_residual and lifetime and lifetime <= _FEWEST_YEARS
            else ", or for 10 years or more with a residual value."
        ),
    )


def _lifetime(workings: Workings, claims: Entry, years: int) -> float | None:
    """Years of operation: by the ruleset's own lifetime, where it has one, or else as the PDD states them."""
    start = workings.case["project"]["start_date"]
    if "lifetime" in workings.case.ruleset.values and workings.sensitivity and start.given:
        scope = workings.run.scope()
        reach = check_reach(scope, workings.sensitivity, start.value, scope.evaluate("lifetime.end"))
        if reach.needed:
            return years + max(0, reach.needed - reach.stops)
    return float(claims["lifetime"].value) if claims["lifetime"].given else None


def check_dates(workings: Workings, claims: Entry) -> Iterator[Finding]:
    """The start date is the first commitment to spend, so the decision is no later than that."""
    case = workings.case
    dates = {"the investment decision": claims["decision_date"], "the project's start": case["project"]["start_date"]}
    known = [(entry.value, event) for event, entry in dates.items() if entry.given]
    if not known or not workings.appraisal:
        return
    decided, event = min(known)
    for key, places in _citations(workings.appraisal.section).items():
        document = case["evidence"][key]
        if document["date"].given and document["date"].value > decided:
            named = f"“{document['title'].value or key}”"
            listed = places[:_PLACES_LISTED] + ["more"] * (len(places) > _PLACES_LISTED)
            yield Finding(
                type="CAR",
                check="input_after_decision",
                subject=document.name,
                title=f"Input dated after the investment decision: {named}",
                claimed=document["date"].value.isoformat(),
                computed=decided.isoformat(),
                shown=(str(document["date"]), f"by {formatting.long_date(decided)}"),
                reference=f"{_TOOL}, paragraphs 11 and 12",
                requirement="The investment analysis uses what was known at the investment decision.",
                message=f"{named} is dated {document['date']}, after {event} on {formatting.long_date(decided)}. "
                f"It is cited for {formatting.join(listed)}.",
                correction="Use the values that were available at the decision, and cite their source.",
            )


def _citations(entry: Entry, above: tuple[str, ...] = ()) -> dict[str, list[str]]:
    """Where each document is cited. How likely a variation is, and what a credit fetches, may be shown later."""
    found = {
        key: [f"“{entry['name']}”" if "name" in entry.field.fields and entry.members else _answer(entry)]
        for key in entry.evidence
        if key not in above
    }
    for child in entry:
        if child.path not in ("investment.sensitivity", "investment.credit_price", "investment.credits"):
            for key, places in _citations(child, entry.evidence).items():
                found[key] = list(dict.fromkeys([*found.get(key, ()), *places]))
    return found


def _answer(entry: Entry) -> str:
    return f"the {formatting.lower_first(entry.field.label or formatting.words(entry.key or 'cash flows'))}"
