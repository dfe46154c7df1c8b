"""The doubts that the evaluation raises, as findings."""

import re
from collections.abc import Sequence

from cdmcheck.assessment.result import Assessment, Doubt, workings_of
from cdmcheck.audit.findings import Finding, Outcome
from cdmcheck.audit.naming import entry_name
from cdmcheck.audit.verdicts import STANDARD, requirement_of
from cdmcheck.common import formatting
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.schema import Ruleset

_REQUIRED = f"Data and assumptions are plausible, supported and consistent with each other ({STANDARD})."
_OF_ONE_PLACE = ("outside_ipcc_range", "elimination_unproven")
_TITLES = {"impossible": "Impossible data", "serious": "Doubtful data", "minor": "Unusual data"}
_CORRECTIONS = {
    "impossible": "Correct the figures. No explanation can settle this.",
    "serious": "Correct it, or explain it and cite the evidence.",
    "minor": "Confirm it, or correct it.",
}


def with_doubts(assessment: Assessment, outcomes: Sequence[Outcome]) -> list[Outcome]:
    """A doubt on what another finding is already about adds only what rests on it."""
    entries = {entry.path: entry for entry in workings_of(assessment).case.root.walk()}
    found = list(outcomes)
    for doubt in (doubt for doubt in assessment.doubts if not doubt.settled):
        for place, other in enumerate(outcomes):
            if isinstance(other, Finding) and found[place] is other and _is_about(other, doubt):
                message = f"{other.message} {_message(doubt)}" if doubt.is_open else other.message
                found[place] = other.model_copy(update={"doubt": doubt.id, "message": message})
                break
        else:
            found.append(_finding(assessment, doubt, entries.get(doubt.at) if doubt.at else None))
    # One that named a doubt's rule, which the case does not raise.
    ids = {doubt.id for doubt in assessment.doubts}
    return [
        each.model_copy(update={"doubt": None}) if isinstance(each, Finding) and each.doubt not in ids else each
        for each in found
    ]


def _is_about(finding: Finding, doubt: Doubt) -> bool:
    is_as_grave = finding.type == "CAR" or doubt.weight != "impossible"
    is_there = finding.check in _OF_ONE_PLACE and f"{doubt.at}.".startswith(f"{finding.subject}.")
    return is_as_grave and (is_there or finding.doubt == doubt.rule)


def _message(doubt: Doubt) -> str:
    return formatting.upper_first(doubt.message) + f" {doubt.effect}" * doubt.is_open


def _finding(assessment: Assessment, doubt: Doubt, entry: Entry | None) -> Finding:
    is_figure = entry is not None and isinstance(entry.value, float) and not entry.is_container
    subject = (
        f": {entry_name(entry, workings_of(assessment).case.ruleset)}"
        if entry is not None and is_figure
        else _place(entry)
    )
    return Finding(
        type="CAR" if doubt.weight == "impossible" else "CL",
        check="doubtful_input",
        subject=doubt.at or "inputs",
        doubt=doubt.id,
        title=_TITLES[doubt.weight] + subject,
        shown=(str(entry), "") if is_figure else None,
        changes_verdict=None if doubt.is_open and not doubt.periods else False,
        reference=doubt.reference,
        requirement=_requirement(doubt, workings_of(assessment).case.ruleset),
        message=_message(doubt),
        correction=_CORRECTIONS[doubt.weight],
    )


def _requirement(doubt: Doubt, ruleset: Ruleset) -> str:
    """A doubt may rest on an estimate, which sets no requirement of its own."""
    rules = [requirement_of(rule) for rule in ruleset.rules.values() if rule.cite == doubt.reference]
    own = ruleset.prose.requirements.get(doubt.reference) or " ".join(rules)
    return own or f"{_REQUIRED} Basis of the comparison: {doubt.reference}."


def _place(entry: Entry | None) -> str:
    """The part of the PDD, such as ": investment"."""
    return f": {formatting.words(re.split(r'[.[]', entry.name)[0])}" if entry is not None else ""
