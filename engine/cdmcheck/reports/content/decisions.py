"""The decisions, the alternatives and the plants of the common practice test."""

from types import SimpleNamespace as Record

from cdmcheck.assessment.result import Assessment, Decision, workings_of
from cdmcheck.assessment.workings import Workings
from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown, or_none
from cdmcheck.reports.document.typography import typeset
from cdmcheck.reports.parameters import evidence_title
from cdmcheck.reports.prose.citing import Justifications
from cdmcheck.reports.prose.naming import alternatives_of, named, with_names
from cdmcheck.reports.prose.passages import Account
from cdmcheck.rules.proofs import describe
from cdmcheck.rules.prose import Passage
from cdmcheck.steps.alternatives import Alternative, alternative_name

# The tables that belong under a step: the step's usual name, and the topic of any other that can take them.
_EXHIBITS = {
    "cash_flows": ("investment_analysis", "investment"),
    "sensitivity": ("sensitivity_analysis", "investment"),
    "plants": ("common_practice", "common_practice"),
}
# The timeline follows the first of these steps that the case takes.
_DATED = ("prior_consideration", "early_start")


def decisions(assessment: Assessment, accounts: dict[str, Account], at_hand: set[str]) -> list[Record]:
    """`at_hand` names the exhibits for which the case has figures."""
    workings = workings_of(assessment)
    rules = workings.case.ruleset.rules
    homes = {
        exhibit: usual if usual in rules else next((name for name in rules if rules[name].topic == topic), "")
        for exhibit, (usual, topic) in _EXHIBITS.items()
    }
    homes["timeline"] = next((name for name in _DATED if name in workings.graph_walk.examined), "")
    found = [_decision(decision, workings, accounts[decision.id]) for decision in assessment.decisions]
    for decision in found:
        decision.exhibits = [exhibit for exhibit, home in homes.items() if home == decision.id]
        decision.shows = [exhibit for exhibit in decision.exhibits if exhibit in at_hand]
    return found


def _decision(decision: Decision, workings: Workings, account: Account) -> Record:
    ruleset, is_examined = workings.case.ruleset, decision.id in workings.graph_walk.examined
    rule, passage = ruleset.rules[decision.id], ruleset.prose.rules.get(decision.id, Passage())
    ruling = workings.run.ruling(decision.id) if is_examined else None
    by_period = ruling.by_period if ruling else {}
    text, outcome = account.finished()
    return Record(
        **decision.model_dump(include={"id", "status", "stage", "title", "reference", "justification"}),
        finding=typeset(with_names(workings, decision.finding)),
        requires=rule.requires,
        proof=describe(rule.proof) if rule.proof else "",
        evidence=[evidence_title(key, workings.case.root) for key in decision.evidence],
        needs_evidence=bool(ruling and any(e.given and e.field.evidenced for e in ruling.reads.direct.values())),
        needed=is_examined,
        assumed=bool(ruling and ruling.is_assumed),
        pending=account.is_pending,
        decisive=decision.id in workings.graph_walk.blockers,
        monitored=bool(rule.monitored),
        open_in=[str(period) for period, kept in by_period.items() if isinstance(kept, Unknown)],
        has_prose=passage.is_worded,
        step=passage.step,
        heading=passage.heading,
        text=text,
        outcome=outcome,
    )


def alternatives(workings: Workings) -> list[Record]:
    selected = workings.baseline.selected if workings.baseline else {}
    return [_alternative(one, selected.get(one.component) == one.id, workings) for one in alternatives_of(workings)]


def _alternative(alternative: Alternative, is_baseline: bool, workings: Workings) -> Record:
    return Record(
        id=alternative.id,
        name=named(workings, alternative),
        description=alternative.description,
        is_project=alternative.is_project,
        is_baseline=is_baseline,
        credible=or_none(alternative.credible),
        legal=alternative.entry["legal"].value,
        lawful=or_none(alternative.lawful),
        unblocked=or_none(alternative.unblocked),
        stands=or_none(alternative.stands),
        reason=alternative.reason,
    )


def baselines(workings: Workings) -> list[str]:
    """The baseline by name, as far as it is settled."""
    choices = workings.baseline.decided if workings.baseline else []
    return [named(workings, choices)] if choices else []


def summary(assessment: Assessment) -> str:
    """The result's own, with the baseline by name."""
    workings = workings_of(assessment)
    choices = workings.baseline.decided if workings.baseline and not assessment.units else []
    codes = formatting.join(alternative_name(str(choice.selected)) for choice in choices)
    is_last = assessment.summary.partition(f"baseline is {codes}")[2].startswith((".", ","))
    name = named(workings, choices) + ("" if is_last else ",")
    return assessment.summary.replace(f"baseline is {codes}", f"baseline is {name}") if choices else assessment.summary


def plants(assessment: Assessment, own_words: Justifications) -> list[Record]:
    listed = assessment.additionality.common_practice.plants
    rows = workings_of(assessment).case["common_practice"]["projects"] if listed else ()
    return [
        Record(
            name=plant.name,
            capacity=str(row["capacity"]) if row["capacity"].given else None,
            operating_since=row["operating_since"].value,
            counted=plant.counted,
            different=plant.different,
            reason=formatting.upper_first(plant.reason),
            justification=own_words.within(row),
        )
        for plant, row in zip(listed, rows, strict=True)
    ]
