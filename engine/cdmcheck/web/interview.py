"""The engine's open questions as the cards of the interview, in the engine's order."""

import re
from collections.abc import Container, Iterable
from dataclasses import dataclass, field
from itertools import pairwise

from cdmcheck.assessment.result import Assessment, Missing, workings_of
from cdmcheck.cases.case import Case
from cdmcheck.common.logic import questions_of
from cdmcheck.fields.declarations import CONTAINERS
from cdmcheck.rules.assumed import confirmed
from cdmcheck.rules.proofs import accepted_proofs
from cdmcheck.web.forms import is_table
from cdmcheck.web.page_case import Steps
from cdmcheck.web.page_text import for_page
from cdmcheck.web.paths import Step, follow, keys_of, source_at, where_answered


@dataclass(slots=True)
class Card:
    """One field, or one table or member with every question that is open in it."""

    path: Steps
    # Whether the answer is there, and its evidence is what is wanted.
    proof: bool
    questions: list[str] = field(default_factory=list)
    # What exactly is asked for, so that the page can unfold it.
    inside: list[Steps] = field(default_factory=list)
    # The rows that a yearly table lacks.
    years: list[str] = field(default_factory=list)
    # What the rule that asks has found so far, such as the variation whose likelihood is to be judged.
    because: str = ""
    # Whether the case only assumes the answer, which is then to be confirmed.
    assumed: bool = False


def interview(assessment: Assessment) -> list[Card]:
    """The country comes first, and the currency before the cash flows, though the verdict may wait on neither."""
    if assessment.verdict == "not_eligible":
        return []
    case = workings_of(assessment).case
    missing, investment = list(assessment.missing), assessment.additionality.investment
    first = next((index for index, each in enumerate(missing) if each.fact.startswith("investment.")), len(missing))
    if first < len(missing) or investment.npv is not None:
        missing[first:first] = _if_blank(case, "investment", "currency") or _scale(assessment)
    return cards([*_if_blank(case, "project", "country"), *missing], assessment)


def _if_blank(case: Case, section: str, key: str) -> list[Missing]:
    if section not in case.root.field.fields or key not in case[section].field.fields:
        return []
    entry = case[section][key]
    return [] if entry.given else [Missing(fact=entry.path, question=entry.field.question)]


def _scale(assessment: Assessment) -> list[Missing]:
    questions = () if assessment.units else workings_of(assessment).with_credits.missing
    return [Missing(fact=question.fact, question=question.question) for question in questions]


def _reasons(assessment: Assessment) -> dict[str, str]:
    """By fact, the finding of an open decision whose ruleset words why it is open."""
    run = workings_of(assessment).run
    if run.ruleset.programme and assessment.units:
        key, units = run.ruleset.programme.key, enumerate(assessment.units)
        return {f"{key}[{index}].{fact}": why for index, unit in units for fact, why in _reasons(unit).items()}
    return {
        question.fact: why
        for decision in assessment.decisions
        if decision.status == "unknown" and (ruling := run.ruling(decision.id)).rule.open and not ruling.doubts
        if (why := for_page(decision.finding.partition("Still to be answered")[0].strip()))
        for question in ruling.questions
    }


def cards(missing: Iterable[Missing], assessment: Assessment) -> list[Card]:
    case, reasons = workings_of(assessment).case, _reasons(assessment)
    impossible = {doubt.at.removeprefix("facts.") for doubt in assessment.doubts if doubt.weight == "impossible"}
    assumed = {question.fact for question in questions_of(confirmed(case.root))}
    found: dict[tuple[Steps, bool], Card] = {}
    proofs = accepted_proofs(case.ruleset)
    for question in missing:
        steps = [step for step in follow(question.fact, case.ruleset, case.source) if step.field]
        exact = where_answered(steps, case)
        steps = _widened(exact)
        is_in_question = question.fact in impossible or question.fact in assumed
        key = keys_of(steps), not is_in_question and _wants_evidence(question, steps, case, proofs)
        card = found.setdefault(key, Card(*key, because=reasons.get(question.fact, "")))
        card.questions = list(dict.fromkeys((*card.questions, for_page(question.question))))
        card.assumed |= question.fact in assumed
        card.inside += [keys_of(exact)] if len(exact) > len(steps) else []
        card.years = sorted({*card.years, *re.findall(r"\[year=(\d{4})\]", question.fact)})
    return list(found.values())


def _wants_evidence(question: Missing, steps: list[Step], case: Case, proofs: Container[str]) -> bool:
    """A question about a fact that is answered already, and that a text wants proven, is about its proof."""
    if not steps or not steps[-1].field or steps[-1].field.type in CONTAINERS:
        return False
    keys = keys_of(steps)
    answer = source_at(case.source, keys)
    has_proofs = ".".join(map(str, keys[-2:])) in proofs
    return (question.fact.endswith(".evidence") or has_proofs) and answer is not None and not answer.is_blank


def _widened(steps: list[Step]) -> list[Step]:
    """A table is filled in as a whole, not a cell at a time, and so is an alternative or a document."""
    for count, (parent, step) in enumerate(pairwise(steps), 1):
        if parent.field and is_table(parent.field):
            return steps[:count]
        if parent.field and parent.field.each:
            return steps[: count + 1] if step.field and step.field.type == "group" else steps[:count]
    return steps
