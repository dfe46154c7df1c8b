"""An option's cash-flow lines, as the ruleset's doubts read them. What is suspect is for them to say."""

import re
import statistics
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from cdmcheck.common.logic import same
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.model import EARNINGS, INFLOWS, PURCHASES
from cdmcheck.finance.returns import npv

RUNNING = PURCHASES | {"cost"}


@dataclass(frozen=True, eq=False)
class Yardstick:
    """What an amount has to be worth for the conclusion to turn on it."""

    years: range
    rate: float
    # How far the project's NPV falls short, in the required variation that suits it best.
    margin: float

    def sum_of(self, rows: Iterable[Sequence[float]]) -> "Amounts":
        return Amounts(tuple(map(sum, zip(*rows, [0.0] * len(self.years), strict=True))), self)


@dataclass(frozen=True, eq=False)
class Amounts:
    """One figure for each year of the analysis."""

    flows: tuple[float, ...]
    _yardstick: Yardstick

    @cached_property
    def total(self) -> float:
        return sum(self.flows)

    @cached_property
    def years(self) -> list[int]:
        """Those that have an amount."""
        return [year for year, amount in zip(self._yardstick.years, self.flows, strict=True) if amount]

    @property
    def decides(self) -> bool:
        """Whether the conclusion would turn if the project had this much more. Tax could only lessen it."""
        return 0 < self._yardstick.margin <= npv(self._yardstick.rate, self.flows)

    @property
    def peak(self) -> float:
        return max(self.flows)

    @cached_property
    def typical(self) -> float:
        """The median of the years that have an amount."""
        return statistics.median_high([amount for amount in self.flows if amount] or [0.0])

    @property
    def above_typical(self) -> "Amounts":
        return Amounts(tuple(max(0.0, amount - self.typical) for amount in self.flows), self._yardstick)


@dataclass(frozen=True, eq=False)
class Item:
    """One line of an option."""

    entry: Entry
    name: str
    kind: str
    is_counted: bool
    amounts: Amounts

    @property
    def is_outflow(self) -> bool:
        return self.is_counted and self.kind not in INFLOWS and self.amounts.total > 0


@dataclass(frozen=True, eq=False)
class Pair:
    """Two outflows that share a year."""

    first: Item
    second: Item

    @property
    def is_equal(self) -> bool:
        return all(map(same, self.first.amounts.flows, self.second.amounts.flows))

    @property
    def is_one_name(self) -> bool:
        return _words(self.first.name) == _words(self.second.name)

    @property
    def is_namesake(self) -> bool:
        """Whether one name is part of the other, or its initials."""
        short, long = sorted((_words(item.name) for item in (self.first, self.second)), key=lambda w: len("".join(w)))
        letters, initials = "".join(short), iter(word[0] for word in long)
        return set(short) <= set(long) or (len(letters) > 1 and all(letter in initials for letter in letters))


def _words(name: str) -> list[str]:
    return re.findall(r"\w+", name.casefold())


@dataclass(frozen=True, eq=False)
class Budget:
    """One option's lines, and the counted ones added up by kind."""

    entry: Entry
    label: str
    alternatives: list[str]
    items: list[Item]
    # What comes back at the end without a line, such as the assets' book value.
    worked_out_residual: float
    _yardstick: Yardstick

    def _of(self, kinds: Collection[str]) -> Amounts:
        return self._yardstick.sum_of(i.amounts.flows for i in self.items if i.is_counted and i.kind in kinds)

    @cached_property
    def sales(self) -> Amounts:
        return self._of({"revenue"})

    @cached_property
    def earnings(self) -> Amounts:
        return self._of(EARNINGS)

    @cached_property
    def costs(self) -> Amounts:
        return self._of(RUNNING)

    @cached_property
    def invested(self) -> Amounts:
        return self._of({"investment"})

    @cached_property
    def taxes(self) -> Amounts:
        return self._of({"tax"})

    @cached_property
    def residual(self) -> float:
        return self._of({"residual_value"}).total + self.worked_out_residual

    @cached_property
    def running_years(self) -> list[int]:
        """Those with sales, if there are any: a small saving or cost that runs on does not stand for them."""
        return self.sales.years or self.earnings.years or self.costs.years

    @cached_property
    def outflows(self) -> list[Item]:
        return [item for item in self.items if item.is_outflow]

    @cached_property
    def pairs(self) -> list[Pair]:
        return [
            Pair(first, second)
            for index, second in enumerate(self.outflows)
            for first in self.outflows[:index]
            if not set(first.amounts.years).isdisjoint(second.amounts.years)
        ]

    @cached_property
    def totals(self) -> list[Item]:
        """The lines whose amounts are those of all the others of their kind together."""

        def adds_up(item: Item) -> bool:
            parts = [other.amounts.flows for other in self.outflows if other is not item and other.kind == item.kind]
            return len(parts) > 1 and all(map(same, self._yardstick.sum_of(parts).flows, item.amounts.flows))

        return list(filter(adds_up, self.outflows))
