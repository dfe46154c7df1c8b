"""What an emission module works with: the case's figures as terms, the ruleset's constants, and notes."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any, TypeVar, cast

from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.terms.term import Term, constant, given, lacking

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Balance:
    """One period's emissions, in tCO2e. An emission module returns one for each row of the case's `years`."""

    baseline: Term
    project: Term
    leakage: Term
    reductions: Term
    # Parts of the reductions that the equations allow but that may be no real reduction. Each one's `reference` is
    # the requirement under which a validator would question it.
    doubts: tuple[Term, ...] = ()
    # Named figures that are in no equation, for the ruleset's doubts to read with figure().
    yardsticks: tuple[Term, ...] = ()


class Worksheet:
    """Hands out one term for each input and constant, so that a workbook has one cell for each."""

    def __init__(self, run: RulesetRun) -> None:
        self.run = run
        self._made: dict[Hashable, Any] = {}

    def __getitem__(self, section: str) -> Entry:
        return self.run.root[section]

    def once(self, key: Hashable, make: Callable[[], T]) -> T:
        """For a figure that is fixed for all periods."""
        if key not in self._made:
            self._made[key] = make()
        return cast(T, self._made[key])

    def given(self, entry: Entry, symbol: str = "") -> Term:
        return self.once(("input", entry.path), lambda: given(entry, symbol))

    def constant(self, name: str) -> Term:
        found = self.run.ruleset.constants[name]
        return self.once(
            ("constant", name), lambda: constant(found.value, found.symbol, found.unit, found.meaning, found.cite)
        )

    def evaluate(self, expression: str, **names: Any) -> Any:
        """A fact, a value or any other rule expression, such as `baseline.selected.fuel`. It may be an Unknown."""
        return self.run.scope().bind(names).evaluate(expression)

    def rows(self, table: Entry) -> list[Entry] | Unknown:
        """A list's rows or a map's members. None where its absence is a stated assumption, which is then noted."""
        if self.assumes_none(table):
            return []
        items = self.run.scope().items(table)
        return items if isinstance(items, Unknown) else list(items)

    def history(self, table: Entry, years: int) -> list[Entry] | Unknown:
        """A yearly table's rows for the calendar years just before the project's start."""
        rows = self.evaluate("years_before(table, project.start_date, count)", table=table, count=years)
        if not isinstance(rows, Unknown) and len(table) > years and "history" in self.run.ruleset.readings:
            self.run.apply_reading("history")
        return cast("list[Entry] | Unknown", rows)

    def over(self, rows: list[Entry] | Unknown, combine: Callable[[list[Entry]], Term]) -> Term:
        """A figure made from rows that may be missing."""
        return lacking(rows) if isinstance(rows, Unknown) else combine(rows)

    def choose(self, test: str, then: Callable[[], Term], otherwise: Callable[[], Term]) -> Term:
        """One of two equations, by a rule expression. While that is open, the term asks what would settle it."""
        answer = self.evaluate(test)
        return lacking(answer) if isinstance(answer, Unknown) else then() if answer else otherwise()

    def where(self, test: str, make: Callable[[], Term]) -> list[Term]:
        """A part of a sum that only some projects have: one term, or none."""
        return [] if self.evaluate(test) is False else [self.choose(test, make, make)]

    def assumes_none(self, entry: Entry) -> bool:
        """Whether the case leaves out an activity that a project need not have. The assumption is noted."""
        is_assumed = not entry.given and bool(entry.field.assumption)
        if is_assumed:
            self.run.note(f"Assumed: {entry.field.assumption}")
        return is_assumed

    def for_length_of(self, period: Period, yearly: Term) -> Term:
        """A yearly quantity scaled to a period that is longer or shorter than a year."""
        if period.length_in_years == 1:
            return yearly
        meaning = f"Length of the period {period}"
        return yearly * self.once(
            ("length", period), lambda: constant(period.length_in_years, "n_y", "years", meaning, "")
        )
