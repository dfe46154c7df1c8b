"""Each rule's ruling as a decision with its justification, and what the decisions rest on."""

from collections.abc import Iterator
from datetime import date

from cdmcheck.assessment.doubts import MARK, cited
from cdmcheck.assessment.parts.doubts import idle_explanations, runs_of
from cdmcheck.assessment.result import Decision, Doubt
from cdmcheck.assessment.workings import Workings
from cdmcheck.common import formatting
from cdmcheck.common.logic import Status
from cdmcheck.fields.entries import Entry
from cdmcheck.rules import justifications
from cdmcheck.rules.graph import ELIGIBLE, NOT_ELIGIBLE, rules_in_order
from cdmcheck.rules.rulings import Ruling
from cdmcheck.rules.schema import Stage
from cdmcheck.steps.alternatives import alternative_name

_SCREENING = (
    "Screening: every fact is taken at its word and no prescribed proof is asked for. This is not a validation."
)
_CITED_ONLY = "The engine checks that evidence of the right kind is cited, not what that evidence says."


def decisions(workings: Workings) -> tuple[Decision, ...]:
    return tuple(_decision(workings, name, stage) for name, stage in rules_in_order(workings.run.ruleset))


def _decision(workings: Workings, name: str, stage: Stage) -> Decision:
    run, rule = workings.run, workings.run.ruleset.rules[name]
    entries: list[Entry] = []
    claims: dict[str, list[Entry]] = {}
    if name in workings.graph_walk.examined:
        ruling = run.ruling(name)
        entries = [] if ruling.is_assumed else list(ruling.reads.direct.values())
        with run.blaming(name):
            claims = justifications.claims(name, run)
            found = justifications.finding(ruling)
            justification = justifications.justified(ruling, found, claims, run)
    else:
        found = justifications.PASSED_BY
        justification = f"{justifications.requirement(rule)} {found}"
    return Decision(
        id=name,
        status=workings.graph_walk.statuses[name],
        reference=rule.cite,
        justification=justification,
        facts={entry.name: _plain(entry) for entry in entries},
        evidence=justifications.cited_for(entry for own in claims.values() for entry in own),
        title=rule.title,
        stage=stage,
        finding=found,
    )


def _plain(entry: Entry) -> bool | int | float | str | None:
    if entry.is_container:
        return "none" if entry.given else None
    if isinstance(entry.value, date):
        return entry.value.isoformat()
    return entry.value if isinstance(entry.value, bool | int | float | str | None) else str(entry)


def _rulings(workings: Workings) -> Iterator[Ruling]:
    examined = workings.graph_walk.examined
    return (workings.run.ruling(name) for name, _ in rules_in_order(workings.run.ruleset) if name in examined)


def evidence_gaps(workings: Workings) -> tuple[str, ...]:
    """What is believed on the case's word alone. Restating a default claims nothing."""
    read = [entry for ruling in _rulings(workings) for entry in ruling.reads.all.values()]
    claims = [*workings.run.facts, *(entry for entry in read if entry.value != entry.field.default)]
    unproven = [e for e in claims if e.given and e.field.evidenced and not e.evidence]
    return tuple(dict.fromkeys(entry.name for entry in unproven if len(entry) or not entry.is_container))


def notes(workings: Workings, raised: tuple[Doubt, ...]) -> tuple[str, ...]:
    """Doubts first, then assumptions, then remarks on this case, then the readings that touch it."""
    run = workings.run
    for ruling in _rulings(workings):
        if ruling.is_assumed:
            run.note(f"Assumed: {formatting.upper_first(ruling.rule.requires)} ({ruling.rule.cite}).")
        for entry in ruling.reads.all.values():
            if not entry.given and entry.field.assumption:
                run.note(f"Assumed: {entry.field.assumption}")
    for name, reading in run.ruleset.readings.items():
        with run.blaming(f"readings.{name}"):
            if reading.when and run.scope().truth(reading.when) is True:
                run.apply_reading(name)
    found = dict.fromkeys((*idle_explanations(workings), *workings.case.notes, *run.notes))
    ordered = sorted(found, key=lambda note: (not note.startswith("Assumed"), note.startswith("Reading")))
    doubts = dict.fromkeys(f"{MARK}{cited(doubt)}" for doubt in raised)
    return (_SCREENING, *doubts, *ordered) if run.screening else (*doubts, *ordered, _CITED_ONLY)


def topic_status(workings: Workings, topic: str) -> Status:
    statuses = {
        status
        for name, status in workings.graph_walk.statuses.items()
        if workings.run.ruleset.rules[name].topic == topic
    }
    order: tuple[Status, ...] = ("fail", "unknown", "pass")
    return next((status for status in order if status in statuses), "not_applicable")


def summary(workings: Workings, made: tuple[Decision, ...]) -> str:
    """Why the verdict is what it is, in a sentence or two."""
    graph_walk = workings.graph_walk
    if graph_walk.verdict == NOT_ELIGIBLE:
        blockers = [decision for decision in made if decision.id in graph_walk.blockers]
        titles = "; ".join(f"{formatting.lower_first(d.title)} ({d.reference})" for d in blockers)
        return f"The project fails {formatting.count(len(blockers), 'requirement')}: {titles}."
    if graph_walk.verdict != ELIGIBLE:
        questions = formatting.count(len(graph_walk.missing), "open question")
        return f"Nothing rules the project out so far, but {questions} can still change the verdict."
    assumed = [f"“{ruling.rule.title}”" for ruling in _rulings(workings) if ruling.is_assumed]
    tested = "every applicability condition " + "that the case answers " * bool(assumed)
    clauses = [f"{tested}is met"] if workings.run.ruleset.kind == "methodology" else []
    if workings.baseline and workings.baseline.settled is True:
        names = (alternative_name(str(choice.selected)) for choice in workings.baseline.decided)
        clauses.append(f"the baseline is {formatting.join(names)}")
    if "additionality" in graph_walk.skipped:
        clauses.append("additionality need not be shown")
    elif "additionality" in workings.run.ruleset.flow:
        clauses.append("the project is additional")
    sentences = [f"{formatting.upper_first(formatting.join(clauses) or 'every requirement is met')}."]
    if assumed:
        sentences.append(f"Assumed and not tested: {formatting.join(assumed)}.")
    return " ".join((*sentences, *_years_without_credits(workings)))


def _years_without_credits(workings: Workings) -> Iterator[str]:
    accounts = workings.ledger.accounts if workings.ledger else ()
    if barren := [str(a.period) for a in accounts if a.creditable.value == 0]:
        yield f"Nothing is earned in {formatting.join(runs_of(barren))}."
    if doubted := [str(account.period) for account in accounts if account.doubts]:
        yield f"The credits of {formatting.join(runs_of(doubted))} are in doubt, and are not counted yet."
