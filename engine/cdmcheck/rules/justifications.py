"""A ruling as a validator reads it: the requirement, the finding, the evidence and the conclusion."""

import ast
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from cdmcheck.common import formatting
from cdmcheck.common.logic import Status, Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.rules.proofs import describe
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.rules.rulings import Part, Ruling
from cdmcheck.rules.schema import Rule
from cdmcheck.rules.sentences import render
from cdmcheck.rules.syntax import parse

_MOST_QUESTIONS = 3
_CONCLUSIONS: dict[Status, str] = {
    "pass": "The requirement is met.",
    "fail": "The requirement is not met.",
    "unknown": "The requirement remains open.",
    "not_applicable": "The requirement does not apply.",
}
PASSED_BY = "This step is not needed: the outcome of the other steps does not depend on it."


def finding(ruling: Ruling) -> str:
    """What the case shows, with its values."""
    if ruling.is_assumed:
        return "The case does not say, so this is assumed and has not been tested."
    if not ruling.parts and not ruling.doubts:
        return ruling.rule.exempt or "The case lists nothing to which it applies."
    relevant = [part for part in ruling.parts if part.applies is not False] or list(ruling.parts)
    sentences = _by_period(ruling, relevant) if ruling.by_period else [_sentence(ruling.rule, p) for p in relevant]
    if ruling.status != "fail" and (broken := [period for period, kept in ruling.by_period.items() if kept is False]):
        sentences.append(f"No credits are earned for {formatting.join(broken)}.")
    if ruling.status == "unknown":
        sentences.append(_still_asked(ruling))
    return " ".join(dict.fromkeys(filter(None, sentences)))


def breaches(ruling: Ruling, periods: Sequence[Period]) -> str:
    """How these periods break a monitored condition."""
    key = ruling.rule.monitored
    broken = [p for p in ruling.parts if p.holds is False and p.scope and p.scope.names[key] in periods]
    return " ".join(dict.fromkeys(formatting.upper_first(_sentence(ruling.rule, part)) for part in broken))


def claims(name: str, run: RulesetRun) -> dict[str, list[Entry]]:
    """The answers behind each claim of a finding. Without `rests_on`, it is one claim on all that the rule read."""
    ruling, passage = run.ruling(name), run.ruleset.prose.rules.get(name)
    # A step that is not taken claims nothing.
    if ruling.is_assumed or (ruling.status == "not_applicable" and name in run.ruleset.steps):
        return {}
    if not passage or not passage.rests_on or ruling.status == "not_applicable":
        return {"": list(ruling.reads.direct.values())}
    return {claim: _named_by(formula, run) for claim, formula in passage.rests_on.items()}


def _named_by(formula: str, run: RulesetRun) -> list[Entry]:
    """The answers that a formula names itself, without those behind the values that it uses."""
    names = {node.id for node in ast.walk(parse(formula)) if isinstance(node, ast.Name)}
    scope = run.scope().bind({name: run.value(name)[0] for name in names & run.ruleset.values.keys()})
    found = scope.find(formula)
    return list(dict.fromkeys(answers_in([*scope.reads.direct.values(), found])))


def answers_in(found: object) -> Iterator[Entry]:
    """The single answers in an entry or a list of them. An empty list is an answer too."""
    if isinstance(found, Entry):
        yield from (entry for entry in found.walk() if entry.given and not len(entry))
    elif isinstance(found, list | tuple):
        for item in found:
            yield from answers_in(item)


def cited_for(answers: Iterable[Entry]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(key for entry in answers for key in entry.evidence))


def justified(ruling: Ruling, found: str, made: dict[str, list[Entry]], run: RulesetRun) -> str:
    rule = ruling.rule
    sentences = [requirement(rule), found]
    if rule.proof and ruling.status != "not_applicable":
        sentences.append(f"The prescribed proof is {describe(rule.proof)}.")
    for claim, answers in made.items():
        subject = f" for {claim}" if len(made) > 1 else ""
        if cited := [run.root["evidence"][key] for key in cited_for(answers)]:
            sentences.append(f"Evidence cited{subject}: {'; '.join(map(describe_evidence, cited))}.")
        elif ruling.status in ("pass", "fail") and any(e.given and (subject or e.field.evidenced) for e in answers):
            sentences.append(f"No evidence is cited{subject}, so this rests on the case's own statement.")
    if rule.proof and run.screening and ruling.status == "pass":
        sentences.append("Screening does not ask for that proof.")
    return " ".join(filter(None, [*sentences, _conclusion(ruling)]))


def requirement(rule: Rule) -> str:
    return f"Under {rule.cite}, it must be shown that {rule.requires}."


def describe_evidence(document: Entry) -> str:
    details = [formatting.words(str(document["kind"]))] if document["kind"].given else []
    if document["date"].given:
        details.append(str(document["date"]))
    if document["years"].given:
        details.append(f"covering {document['years']}")
    title = document["title"].value or document.key
    return f"{title} ({', '.join(details)})" if details else str(title)


def _conclusion(ruling: Ruling) -> str:
    if ruling.is_assumed:
        return "It does not hold up the verdict."
    if ruling.status == "pass" and any(
        kept is False or isinstance(kept, Unknown) for kept in ruling.by_period.values()
    ):
        return "The requirement is met, and only the periods that are shown to keep to it are credited."
    return _CONCLUSIONS[ruling.status]


def _sentence(rule: Rule, part: Part) -> str:
    if part.scope is None:
        return ""
    if part.applies is False:
        return render(rule.exempt, part.scope)
    if isinstance(part.holds, Unknown) or (isinstance(part.applies, Unknown) and part.met is not True):
        return render(rule.open, part.scope)
    if isinstance(part.proven, Unknown):
        return f"{render(rule.met, part.scope)} The evidence cited does not amount to the proof that is prescribed."
    return render(rule.met if part.holds else rule.unmet, part.scope)


def _by_period(ruling: Ruling, parts: list[Part]) -> list[str]:
    """One sentence for each run of periods with the same findings."""
    findings: dict[object, list[str]] = {}
    for part in parts:
        if part.scope and (sentence := _sentence(ruling.rule, part)):
            findings.setdefault(part.scope.names[ruling.rule.monitored], []).append(sentence)
    sentences = []
    for found, group in groupby(findings, key=findings.__getitem__):
        periods = [str(period) for period in group]
        span = periods[0] if len(periods) == 1 else f"{periods[0]} to {periods[-1]}"
        sentences.append(f"{span}: {' '.join(found)}")
    return sentences


def _still_asked(ruling: Ruling) -> str:
    questions = [question.question for question in ruling.questions]
    more = len(questions) - _MOST_QUESTIONS
    rest = f" ({formatting.count(more, 'more question')} besides.)" if more > 0 else ""
    return f"Still to be answered: {' '.join(questions[:_MOST_QUESTIONS])}{rest}"
