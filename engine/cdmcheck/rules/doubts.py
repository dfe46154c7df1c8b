"""Raising a ruleset's doubts about a case, and settling them with the case's explanations."""

import ast
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from cdmcheck.common.logic import Question, Unknown, known
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.rules.proofs import prove
from cdmcheck.rules.schema import Doubt, Weight
from cdmcheck.rules.scope import AS_STATED, Scope
from cdmcheck.rules.sentences import render
from cdmcheck.rules.syntax import parse
from cdmcheck.rules.wording import FILLER, says_something

EXPLANATIONS = "explanations"


@dataclass(frozen=True, slots=True, eq=False)
class Raised:
    """One doubt about one place in a case. The years of a range share a place, and so a doubt."""

    # The doubt's name in the ruleset, followed by whose figure it is: `lng_yield-2020-2026`.
    id: str
    name: str
    doubt: Doubt
    weight: Weight
    at: Entry | None
    message: str
    # Empty where it bears on every period.
    periods: tuple[Period, ...]
    # What the case says to it, whether or not that settles it.
    explanation: Entry | None
    settled: bool
    # The paths of what its test read.
    reads: frozenset[str]

    @property
    def is_open(self) -> bool:
        """Whether it holds up what rests on it."""
        return self.weight != "minor" and not self.settled

    @property
    def question(self) -> Question:
        if self.weight == "impossible":
            return Question(self.at.name if self.at else self.id, f"{self.message} What are the right figures?")
        request = "Correct the case, or give a reason and cite evidence for it."
        if self.explanation is not None:
            request = "Its explanation needs a real reason, with evidence cited for it."
        return Question(f"{EXPLANATIONS}.{self.id}", f"{self.message} {request}")

    def bears_on(self, period: Period) -> bool:
        return not self.periods or any(period.days_shared(own) for own in self.periods)


def raise_doubt(name: str, doubt: Doubt, top: Scope) -> tuple[Raised, ...]:
    """A doubt that cannot be decided is not raised: what is missing is a question already."""
    places: dict[str, list[tuple[Scope, Entry | None]]] = {}
    for scope in _where_raised(doubt, top.bind({AS_STATED: True})):
        at = _place(doubt, scope)
        places.setdefault("" if at is None else at.path, []).append((scope, at))
    raised: dict[str, Raised] = {}
    for found in places.values():
        scopes, at = [scope for scope, _ in found], found[0][1]
        owner = at.context if at is not None and doubt.for_each else ""
        key = stem = "-".join((name, *re.findall(r"\w+", owner.casefold())))
        while key in raised:
            key = f"{stem}-{len(raised) + 1}" if key == stem else f"{key}-2"
        raised[key] = _raised(key, name, doubt, scopes, at, owner)
    return tuple(raised.values())


def awaiting(doubts: Iterable[Raised]) -> Unknown:
    return Unknown(tuple(doubt.question for doubt in doubts))


def _where_raised(doubt: Doubt, top: Scope) -> Iterator[Scope]:
    """The years of a range share their figures, so they are tested once."""
    tested: dict[tuple[object, ...], Scope | None] = {}
    for instance in top.instances(doubt):
        if isinstance(instance, Unknown):
            continue
        items = [instance.names[name] for name in doubt.for_each]
        if known(*items) is not True:
            continue
        key = tuple(item.path for item in items) if all(isinstance(item, Entry) for item in items) else (len(tested),)
        if key not in tested:
            scope = instance.aside()
            tested[key] = scope if instance.truth(doubt.applies_if) is True and _is_raised(doubt, scope) else None
        if (found := tested[key]) is not None:
            yield Scope(instance.run, instance.names, found.reads)


def _is_raised(doubt: Doubt, scope: Scope) -> bool:
    holds = scope.truth(doubt.holds)
    if holds is not True or doubt.proof is None or scope.run.screening:
        return holds is False
    return prove(doubt.proof, [entry for entry in scope.reads.direct.values() if entry.given], scope) is not True


def _place(doubt: Doubt, scope: Scope) -> Entry | None:
    """Without `at`, the first thing that the test read."""
    found = scope.find(_chosen(parse(doubt.at), scope)) if doubt.at else next(iter(scope.reads.direct.values()), None)
    return found if isinstance(found, Entry) else None


def _chosen(node: ast.expr, scope: Scope) -> str:
    """`a if test else b` would give the value of a part of the case, and not the part."""
    if not isinstance(node, ast.IfExp):
        return ast.unparse(node)
    return _chosen(node.body if scope.truth(ast.unparse(node.test)) is True else node.orelse, scope)


def _raised(key: str, name: str, doubt: Doubt, scopes: list[Scope], at: Entry | None, owner: str) -> Raised:
    weighty = [scope for scope in scopes if scope.truth(doubt.serious_if) is True]
    weight, scopes = (doubt.weight, weighty) if weighty else ("minor", scopes)
    message = render(doubt.note, scopes[0])
    if doubt.at and owner and not all(part in message for part in owner.split(", ")):
        message = f"{owner[:1].upper()}{owner[1:]}: {message}"
    found = [scope.find(doubt.period) for scope in scopes] if doubt.period else []
    periods = [each.period if isinstance(each, Entry) else each for each in found]
    spans = tuple(dict.fromkeys(period for period in periods if isinstance(period, Period)))
    explanation = _explanation(scopes[0], key, name)
    settled = weight != "impossible" and explanation is not None and _explains(explanation, scopes[0])
    reads = frozenset(path for scope in scopes for path in scope.reads.all)
    return Raised(key, name, doubt, weight, at, message, spans, explanation, settled, reads)


def _explanation(scope: Scope, *keys: str) -> Entry | None:
    """One under the doubt's bare name answers it wherever it is raised."""
    if EXPLANATIONS not in scope.run.ruleset.data:
        return None
    return next((found for key in keys if (found := scope.run.root[EXPLANATIONS][key]).given), None)


def _explains(explanation: Entry, scope: Scope) -> bool:
    reason = explanation["reason"]
    is_cited = bool(reason.evidence) or scope.run.screening
    return is_cited and says_something(reason.value or "", scope.run.ruleset.words.get(FILLER, ()))
