"""The claimed verdict, and the requirements that the case fails or leaves open."""

from collections.abc import Iterator, Sequence

from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.audit.findings import Finding, Kind, Outcome
from cdmcheck.common import formatting
from cdmcheck.fields.entries import Entry
from cdmcheck.reports.content.decisions import summary
from cdmcheck.reports.prose.naming import wanted
from cdmcheck.rules.doubts import awaiting
from cdmcheck.rules.schema import Rule

_GAPS_LISTED = 12
STANDARD = "CDM validation and verification standard"


def requirement_of(rule: Rule) -> str:
    return f"It must be shown that {rule.requires}."


def check_verdict(assessment: Assessment, claim: Entry, earlier: Sequence[Finding]) -> Iterator[Outcome]:
    """A mistake in the IRR or NPV is the cause if the verdict is as claimed under it."""
    if claim.value == assessment.verdict:
        yield "verdict"
    elif claim.given:
        claimed, computed = formatting.words(claim.value), formatting.words(assessment.verdict)
        source = next((f for f in earlier if f.mistaken_verdict == claim.value), None)
        because = f" The claimed verdict follows from the mistake in the {source.title}." if source else ""
        yield Finding(
            type="CAR" if assessment.verdict == "not_eligible" else "CL",
            check="verdict",
            subject="verdict",
            title="Verdict",
            claimed=claim.value,
            computed=assessment.verdict,
            shown=(claimed, computed),
            cause=source.cause if source else None,
            causes=source.causes if source else (),
            changes_verdict=True,
            reference=f"{assessment.methodology} version {assessment.ruleset.version}",
            requirement="A project is eligible once its applicability, baseline and additionality are all shown.",
            message=f"{summary(assessment)}{because}",
            correction={
                "not_eligible": "Meet the requirements that fail, or withdraw the claim.",
                "undetermined": "Answer the open questions.",
                "eligible": "Say which requirement the PDD takes as not met.",
            }[assessment.verdict],
        )


def failures(assessment: Assessment, kind: Kind) -> Iterator[Finding]:
    rules = workings_of(assessment).case.ruleset.rules
    for decision in (decision for decision in assessment.decisions if decision.id in assessment.failed):
        yield Finding(
            type=kind,
            check="requirement_failed",
            subject=decision.id,
            title=f"Not met: {formatting.lower_first(decision.title)}",
            changes_verdict=True,
            reference=decision.reference,
            requirement=requirement_of(rules[decision.id]),
            message=decision.finding,
            correction="Show that the requirement is met, or claim no credits.",
        )


def open_points(assessment: Assessment, earlier: Sequence[Finding]) -> Iterator[Finding]:
    """Each question is put once, under the first requirement that needs it."""
    run = workings_of(assessment).run
    waiting = {question.fact: wanted(workings_of(assessment), question.question) for question in assessment.missing}
    for finding in earlier:
        waiting.pop(finding.subject, None)
    # A doubt has a finding of its own.
    for question in awaiting([raised for raised in run.doubts() if raised.is_open]).questions:
        waiting.pop(question.fact, None)
    for decision in (decision for decision in assessment.decisions if decision.status == "unknown"):
        ruling = run.ruling(decision.id)
        if asked := [waiting.pop(question.fact) for question in ruling.questions if question.fact in waiting]:
            yield Finding(
                type="CL",
                check="requirement_open",
                subject=decision.id,
                title=f"Not shown: {formatting.lower_first(decision.title)}",
                reference=decision.reference,
                requirement=requirement_of(ruling.rule),
                message=decision.finding.partition("Still to be answered:")[0].strip()
                or "The information provided does not show this.",
                correction=" ".join(asked),
            )


def evidence_gaps(assessment: Assessment, earlier: Sequence[Finding]) -> Iterator[Finding]:
    raised = tuple(f"{finding.subject}." for finding in earlier if finding.check == "elimination_unproven")
    entries = {entry.name: entry for entry in workings_of(assessment).case.root.walk()}
    gaps = [entries[gap] for gap in assessment.evidence_gaps if gap in entries and not gap.startswith(raised)]
    if gaps:
        listed = [f"{e.question.question} ({'None' if e.is_container else e})" for e in gaps[:_GAPS_LISTED]]
        more = len(gaps) - _GAPS_LISTED
        yield Finding(
            type="CL",
            check="evidence_missing",
            subject="evidence",
            title="Statements without evidence",
            reference=STANDARD,
            requirement="What the eligibility of a project activity rests on is supported by evidence.",
            message=f"No evidence is cited for the answers given to these questions. {' '.join(listed)}"
            + f" The same goes for {formatting.count(more, 'other answer')}." * (more > 0),
            correction="Cite a document for each.",
        )
