"""A run of the rules over a case whose answers differ by site."""

from collections.abc import Callable, Hashable
from dataclasses import fields, replace
from datetime import date
from typing import Any, TypeVar

from cdmcheck.assessment.workings import Workings
from cdmcheck.cases.case import Case
from cdmcheck.common.logic import Unknown
from cdmcheck.common.many import Many
from cdmcheck.emissions.crediting import Ledger
from cdmcheck.emissions.dispatch import work_out_emissions
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.doubts import Raised
from cdmcheck.rules.graph import GraphWalk, walk
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.rules.rulings import Ruling, held_up
from cdmcheck.rules.scope import Reads, Scope
from cdmcheck.screening.arrays.partitions import Partitions
from cdmcheck.steps.investment import Appraisal
from cdmcheck.steps.operations import OPERATIONS
from cdmcheck.steps.sensitivity import Sensitivity

T = TypeVar("T")
_BESIDE_THE_POINT = ("rule", "parts", "reads", "by_period", "doubts", "as_stated")


class ArrayRun(RulesetRun):
    """Its rulings have no scope and no reads, which are those of one group. `ruling_in_full` has both."""

    keeps_notes = False

    def __init__(self, case: Case, root: Entry, partitions: Partitions, *, screening: bool = True) -> None:
        super().__init__(case.ruleset, root, OPERATIONS, screening=screening, attachments=case.attachments)
        # What the user calls a place, by its path without row numbers.
        self.headers: dict[str, str] = {}
        self.partitions, self.workings = partitions, _Workings(case, self)

    def recall(self, compute: Callable[..., T], *names: str, likeness: Callable[[T], Hashable] | None = None) -> T:
        """`compute(self, *names)`, which is worked out once for all sites."""
        return self.partitions.recall((self, compute, names), lambda: compute(self, *names), likeness)

    def note(self, text: str) -> None:
        """Those of many sites would only pile up."""

    def value(self, name: str) -> tuple[Any, Reads]:
        return self.recall(type(self).work_out_value, name, likeness=_value_likeness)

    def as_stated(self, name: str) -> Ruling:
        return self.recall(_bare_ruling, name, likeness=_ruling_likeness)

    def ruling(self, name: str) -> Ruling:
        return self.recall(_held_ruling, name, likeness=_ruling_likeness)

    def raised(self, name: str) -> tuple[Raised, ...]:
        return self.recall(type(self).work_out_doubt, name, likeness=_doubts_likeness)

    def open_doubts(self, target: str) -> list[Raised]:
        return self.recall(RulesetRun.open_doubts, target, likeness=_doubts_likeness)

    def doubts(self) -> list[Raised]:
        return self.recall(RulesetRun.doubts, likeness=_doubts_likeness)

    # These three work as in any run, whose caches must not keep what holds for one group only.
    def ruling_in_full(self, name: str) -> Ruling:
        super().as_stated(name)
        return self._as_stated.pop(name)

    def work_out_value(self, name: str) -> tuple[Any, Reads]:
        super().value(name)
        return self._values.pop(name)

    def work_out_doubt(self, name: str) -> tuple[Raised, ...]:
        super().raised(name)
        return self._raised.pop(name)


class _Workings(Workings):
    """Of the sites in hand, so it keeps nothing itself."""

    run: ArrayRun

    @property
    def graph_walk(self) -> GraphWalk:
        return self.run.recall(walk)

    @property
    def ledger(self) -> Ledger | None:
        return self.run.recall(work_out_emissions)


def without_variations(scope: Scope, appraisal: Appraisal, change: float, above: float) -> Sensitivity:
    """Takes the place of the operation `vary_options`."""
    return Sensitivity(appraisal, change, (), ())


def itself(value: Hashable) -> Hashable:
    return value


def _bare_ruling(run: ArrayRun, name: str) -> Ruling:
    ruling = run.ruling_in_full(name)
    return replace(ruling, parts=tuple(replace(part, scope=None) for part in ruling.parts), reads=Reads())


def _held_ruling(run: ArrayRun, name: str) -> Ruling:
    return held_up(run.as_stated(name), run.open_doubts(name))


def _ruling_likeness(ruling: Ruling) -> Hashable:
    """All of a ruling that the verdict and the credits rest on."""
    own = (getattr(ruling, each.name) for each in fields(ruling) if each.name not in _BESIDE_THE_POINT)
    doubted = ruling.as_stated and (_ruling_likeness(ruling.as_stated), _doubts_likeness(ruling.doubts))
    periods = tuple((period, _asked(kept)) for period, kept in ruling.by_period.items())
    return (*map(_asked, own), periods, ruling.outcomes, doubted)


def _asked(value: Hashable) -> Hashable:
    return value.questions if isinstance(value, Unknown) else value


def _doubts_likeness(doubts: tuple[Raised, ...] | list[Raised]) -> Hashable:
    return tuple((d.id, d.weight, d.settled, d.message, d.periods, d.explanation is None) for d in doubts)


def _value_likeness(found: tuple[Any, Reads]) -> Hashable:
    value, reads = found
    # A doubt that names no place takes the first that it read.
    return None if (alike := _likeness(value)) is None else (alike, next(iter(reads.direct), ""))


def _likeness(value: object) -> Hashable:
    if isinstance(value, Unknown):
        return None if any(type(each) is Many for each in value.candidates) else (value.questions, value.candidates)
    return (type(value), value) if type(value) in (bool, int, float, str, date) else None
