"""The logic of the alternatives, and the claimed baseline."""

from collections.abc import Iterator
from dataclasses import replace

from cdmcheck.assessment.workings import Workings
from cdmcheck.audit.findings import Finding, Outcome
from cdmcheck.audit.verdicts import requirement_of
from cdmcheck.common.errors import suggest
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.source import fold
from cdmcheck.reports.prose.naming import named
from cdmcheck.steps.alternatives import Alternative, Screening
from cdmcheck.steps.baseline import Baseline, Choice

_ADMISSIBLE = "admissible_baseline"


def check_alternatives(workings: Workings, claims: Entry) -> Iterator[Outcome]:
    if not workings.appraisal or not workings.baseline:
        return
    screening = workings.appraisal.screening
    for alternative in screening.alternatives:
        if alternative.entry.given:
            yield from _unproven(workings, alternative)
        elif alternative.active is True and workings.case["alternatives"].given:
            yield _left_out(workings, alternative, claims)
    for entry in (entry for entry in claims["baseline"] if entry.given):
        yield from _claimed_baseline(workings, screening, workings.baseline, entry, claims)


def _cite(workings: Workings, step: str) -> str:
    rule = workings.case.ruleset.rules.get(step)
    return rule.cite if rule else "TOOL02 v02.2"


def _left_out(workings: Workings, alternative: Alternative, claims: Entry) -> Finding:
    """A CAR where the PDD draws a conclusion without it."""
    concludes = claims["verdict"].value == "eligible" or (len(claims["baseline"]) and not claims["verdict"].given)
    return Finding(
        type="CAR" if concludes else "CL",
        check="alternative_left_out",
        subject=alternative.entry.name,
        title=f"An alternative is left out: {named(workings, alternative)}",
        reference=workings.case.ruleset.components[alternative.component].cite,
        requirement="Every alternative that is prescribed has to be examined.",
        message=f"The PDD does not examine {named(workings, alternative)}.",
        correction="Add it, and show whether it is credible, lawful and free of barriers.",
    )


def _unproven(workings: Workings, alternative: Alternative) -> Iterator[Finding]:
    entry = alternative.entry
    grounds = [
        (step, entries)
        for step, result, entries in (
            ("alternatives_identified", alternative.credible, [entry["credible"], entry["reason"]]),
            ("legal_screening", alternative.lawful, [entry["legal"], entry["law_enforced"], entry["reason"]]),
            ("barrier_screening", alternative.unblocked, list(entry["barriers"].walk())),
        )
        if result is False
    ]
    if grounds and not any(each.evidence for _, entries in grounds for each in entries):
        yield Finding(
            type="CL",
            check="elimination_unproven",
            subject=entry.name,
            title=f"Eliminated with no evidence: {named(workings, alternative)}",
            reference=_cite(workings, grounds[0][0]),
            requirement="An alternative may only be eliminated on documented grounds.",
            message=f"The PDD eliminates {named(workings, alternative)} because {alternative.reason}. "
            "No evidence is cited for that.",
            correction="Cite evidence, or keep it among the alternatives.",
        )


def _claimed_baseline(
    workings: Workings, screening: Screening, baseline: Baseline, entry: Entry, claims: Entry
) -> Iterator[Outcome]:
    component = next((key for key in screening.components if fold(key) == fold(entry.key)), "")
    claimed = next((a for a in screening.of(component) if fold(a.id) == fold(entry.value)), None)
    choice = baseline.choices.get(component)
    computed = choice.selected if choice and isinstance(choice.selected, str) else None
    finding = Finding(
        type="CAR",
        check="baseline",
        subject=f"baseline.{component or entry.key}",
        title=f"Baseline for {choice.title if choice else entry.key}",
        claimed=entry.value,
        computed=computed,
        reference=_cite(workings, "baseline_selected"),
        requirement="The baseline is the alternative that the methodology's procedure selects.",
        message=f"The procedure selects {named(workings, choice)}, because {choice.reason}."
        if choice and computed
        else "",
        correction=f"Take {named(workings, computed)} as the baseline, or correct the analysis." if computed else "",
    )
    if choice is None:
        advice = suggest(entry.key, screening.components)
        yield _changed(finding, type="CL", message=f"The project has no component '{entry.key}'.", correction=advice)
        return
    faults = list(_faults(workings, screening, baseline, claimed, claims, finding)) if claimed else []
    yield from faults
    if claimed and claimed.id == computed:
        yield finding.subject
    elif computed and not faults:
        fate = f"The claimed baseline is eliminated because {claimed.reason}. " if claimed and claimed.is_out else ""
        yield _changed(finding, message=f"{fate}{finding.message}")
    elif claimed and claimed.is_out and not faults:
        message = f"The baseline cannot be {named(workings, claimed)}, because {claimed.reason}."
        yield _changed(finding, message=message, correction="Select the baseline from the alternatives that remain.")
    elif not faults:
        message = "The information provided leaves the baseline open, so the claim is unproven."
        yield _changed(finding, type="CL", message=message, correction="Answer the open questions on the alternatives.")


def _changed(finding: Finding, **fields: object) -> Finding:
    return finding.model_copy(update=fields)


def _faults(
    workings: Workings, screening: Screening, baseline: Baseline, claimed: Alternative, claims: Entry, finding: Finding
) -> Iterator[Finding]:
    # A methodology's own rule may select an alternative in spite of its barrier.
    if claimed.unblocked is False and claimed.id != finding.computed:
        kinds = {barrier["kind"].value for barrier in claimed.entry["barriers"]}
        alike = [
            a
            for a in screening.alternatives
            if a is not claimed and any(b["kind"].value in kinds for b in a.entry["barriers"])
        ]
        also = f" A barrier of the same kind is held against {named(workings, alike)}." if alike else ""
        reason = replace(claimed, credible=True, lawful=True).reason
        yield _changed(
            finding,
            check="barrier_hits_baseline",
            title="A barrier also prevents the claimed baseline",
            reference=_cite(workings, "barrier_screening"),
            requirement="All alternatives face the same test of barriers, and the baseline is one that passes it.",
            message=f"The PDD takes {named(workings, claimed)} as the baseline, but {reason}.{also} "
            f"{finding.message}".strip(),
            correction="Show that the barrier does not prevent it, or select another baseline.",
        )
    rule = workings.case.ruleset.rules.get(_ADMISSIBLE)
    if rule and claims["verdict"].value != "not_eligible" and not _is_admissible(workings, baseline, claimed):
        yield _changed(
            finding,
            check="baseline_inadmissible",
            title="The claimed baseline is inadmissible",
            reference=rule.cite,
            requirement=requirement_of(rule),
            message=f"The methodology does not cover {named(workings, claimed)}. {finding.message}".strip(),
            correction="Show that an admissible alternative is the baseline, or use another methodology.",
        )


def _is_admissible(workings: Workings, baseline: Baseline, claimed: Alternative) -> bool:
    """With the other components left open, so that the rule can only fail on this one."""
    unknown = Choice(claimed.entry.unknown)
    choices = dict.fromkeys(baseline.choices, unknown) | {claimed.component: Choice(claimed.id)}
    scope = workings.run.scope().bind({"baseline": replace(baseline, choices=choices)})
    return scope.truth(workings.case.ruleset.rules[_ADMISSIBLE].holds) is not False
