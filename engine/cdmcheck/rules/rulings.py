"""Deciding one rule: pass, fail, unknown or not applicable."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from cdmcheck.common.logic import Question, Status, Truth, Unknown, all_of, any_of, ask, known, questions_of, status_of
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.rules.doubts import Raised, awaiting
from cdmcheck.rules.proofs import prove
from cdmcheck.rules.schema import Outcome, Rule
from cdmcheck.rules.scope import Logic, Reads, Scope
from cdmcheck.rules.window import creditable_days


@dataclass(frozen=True, slots=True)
class Part:
    """A rule applied to one plant, one year or the project as a whole."""

    # None where the list that it runs over is missing.
    scope: Scope | None
    applies: Truth
    holds: Truth = True
    proven: Truth = True
    # It holds and is proven.
    met: Truth = True
    # It is met, or does not apply.
    satisfied: Truth = True

    @property
    def status(self) -> Status:
        return "not_applicable" if self.applies is False else status_of(self.satisfied)


@dataclass(frozen=True)
class Ruling:
    rule: Rule
    parts: tuple[Part, ...]
    reads: Reads
    applies: Truth
    # Whether it is met wherever it applies.
    satisfied: Truth
    is_assumed: bool = False
    by_period: dict[Period, Truth] = field(default_factory=dict)
    # Of a monitored rule: the periods that decide it, and whether others of the crediting period may yet keep to it.
    counted: tuple[Period, ...] = ()
    ungiven: Truth = False
    # The doubts that hold it up, and the ruling as it would be without them.
    doubts: tuple[Raised, ...] = ()
    as_stated: "Ruling | None" = None

    @cached_property
    def status(self) -> Status:
        return "not_applicable" if self.applies is False else status_of(self.satisfied)

    @cached_property
    def passed(self) -> Truth:
        return all_of((self.applies, self.satisfied))

    def kept_in(self, period: Period) -> Truth:
        """Whether a monitored rule holds in a period. One that the rule does not list is not limited by it."""
        if self.is_assumed:
            return True
        return self.by_period.get(period, True) if self.by_period else self.satisfied

    @cached_property
    def questions(self) -> tuple[Question, ...]:
        """A gate comes before what follows from it."""
        return questions_of(self.applies, self.satisfied)

    @cached_property
    def outcomes(self) -> tuple[Outcome, ...]:
        """Every outcome that is still possible; one, once the rule is decided."""
        if self.as_stated and self.status == "unknown":
            either: tuple[Outcome, ...] = ("pass", "fail") if self.rule.can_fail else ("pass",)
            return tuple(dict.fromkeys((*either, *self.as_stated.outcomes)))
        may_hold = any(p.applies is not False and p.met is not False for p in self.parts)
        can_pass = self.satisfied is not False and (may_hold or self.ungiven is not False)
        possible: dict[Outcome, bool] = {
            "pass": self.applies is not False and can_pass,
            "fail": self.rule.can_fail and self.satisfied is not True,
            "not_applicable": self.applies is not True,
        }
        return tuple(outcome for outcome, is_possible in possible.items() if is_possible) or ("pass",)


def rule_on(rule: Rule, scope: Scope) -> Ruling:
    parts = tuple(_part(rule, instance) for instance in scope.instances(rule))
    applies, satisfied, by_period = _combined(rule, parts, scope.run.engine)
    counted, ungiven = _within_crediting(list(by_period), scope)
    if by_period and applies is not False:
        satisfied = _in_some_period(by_period, counted, ungiven, scope.run.engine.any_of)
    if satisfied is False and not rule.can_fail:
        raise ValueError("it is declared with `can_fail: false`, but failed")
    if rule.assumed and isinstance(satisfied, Unknown):
        return Ruling(rule, parts, scope.reads, False, True, is_assumed=True, by_period=by_period)
    return Ruling(rule, parts, scope.reads, applies, satisfied, False, by_period, counted, ungiven)


def _within_crediting(periods: list[Period], scope: Scope) -> tuple[tuple[Period, ...], Truth]:
    """The periods that can be credited, and a question if they leave part of the crediting period out."""
    if not periods or "project" not in scope.run.ruleset.data:
        return tuple(periods), False
    window = creditable_days(scope)
    if isinstance(window, Unknown) or not window.days:
        return tuple(periods), window if isinstance(window, Unknown) else False
    inside = tuple(period for period in periods if period.days_shared(window))
    if sum(period.days_shared(window) for period in inside) >= window.days:
        return inside, False
    question = "What are the figures for the rest of the crediting period? No year of it that is given can be credited."
    return inside, ask("years", question)


def _in_some_period(
    by_period: dict[Period, Truth], counted: Sequence[Period], ungiven: Truth, combine: Callable[[list[Truth]], Truth]
) -> Truth:
    found = combine([by_period[period] for period in counted])
    return ungiven if found is False else found


def held_up(ruling: Ruling, doubts: Sequence[Raised]) -> Ruling:
    """The ruling with what the open doubts touch made unknown. A doubt never makes a rule fail."""
    if not doubts:
        return ruling
    used: list[Raised] = []

    def doubted(truth: Truth, outcome: Outcome, candidates: Sequence[Raised]) -> Truth:
        found = [raised for raised in candidates if outcome in raised.doubt.reopens]
        used.extend(raised for raised in found if raised not in used)
        return known(truth, awaiting(found)) if found else truth

    by_period = ruling.by_period
    if ruling.applies is False:
        satisfied = doubted(ruling.satisfied, "not_applicable", doubts)
    elif by_period:
        by_period = {
            period: doubted(kept, _leaning(kept), [raised for raised in doubts if raised.bears_on(period)])
            for period, kept in by_period.items()
        }
        satisfied = _in_some_period(by_period, ruling.counted, ruling.ungiven, any_of)
    else:
        satisfied = doubted(ruling.satisfied, _leaning(ruling.satisfied), doubts)
    if not used:
        return ruling
    applies = satisfied if ruling.applies is False else ruling.applies
    held = replace(ruling, applies=applies, satisfied=satisfied, by_period=by_period, is_assumed=False)
    return replace(held, doubts=tuple(used), as_stated=ruling)


def _leaning(truth: Truth) -> Outcome:
    """An open rule is treated as one that may pass, so that its doubts are asked about with its other questions."""
    return "fail" if truth is False else "pass"


def _combined(rule: Rule, parts: tuple[Part, ...], engine: Logic) -> tuple[Truth, Truth, dict[Period, Truth]]:
    """Whether the rule applies anywhere, whether it is satisfied everywhere, and whether it is in each period."""
    if not rule.for_each:
        return parts[0].applies, parts[0].satisfied, {}
    satisfied = engine.all_of(part.satisfied for part in parts)
    return engine.any_of(part.applies for part in parts), satisfied, _by_period(rule, parts, engine)


def _part(rule: Rule, scope: Scope | Unknown) -> Part:
    if isinstance(scope, Unknown):
        return Part(None, True, holds=scope, met=scope, satisfied=scope)
    applies = scope.truth(rule.applies_if)
    if applies is False:
        return Part(scope, False)
    own = scope.aside()
    holds = own.truth(rule.holds)
    scope.reads.absorb(own.reads)
    engine = scope.run.engine
    if rule.proof is None or holds is not True or scope.run.screening:
        return Part(scope, applies, holds, True, holds, engine.implies(applies, holds))
    claims: list[Entry] = [entry for entry in own.reads.direct.values() if entry.given]
    proven = prove(rule.proof, claims, scope)
    return Part(scope, applies, holds, proven, proven, engine.implies(applies, proven))


def _by_period(rule: Rule, parts: tuple[Part, ...], engine: Logic) -> dict[Period, Truth]:
    if not rule.monitored:
        return {}
    grouped: dict[Period, list[Truth]] = {}
    for part in parts:
        if part.scope:
            grouped.setdefault(part.scope.names[rule.monitored], []).append(part.satisfied)
    # A missing list leaves every period open.
    unlisted = known(*(part.holds for part in parts if not part.scope))
    return {period: engine.all_of((*results, unlisted)) for period, results in grouped.items()}
