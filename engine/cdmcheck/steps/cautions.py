"""Operations with which doubts weigh an appraisal: what is there, and whether the conclusion turns on it."""

import statistics
from dataclasses import dataclass

from cdmcheck.common.logic import Unknown, known
from cdmcheck.finance.returns import npv
from cdmcheck.readers.limits import LAST_COUNTED_YEAR
from cdmcheck.rules.scope import Scope
from cdmcheck.steps.budgets import Amounts, Budget, Item, Yardstick
from cdmcheck.steps.investment import Appraisal, Option
from cdmcheck.steps.sensitivity import Sensitivity

_UNKNOWN = Unknown(())


@dataclass(frozen=True, eq=False)
class Review:
    project: Budget
    # The other options that are in the running.
    rivals: list[Budget]
    # What the project is set against: its best rival, or doing nothing.
    against: Budget
    _yardstick: Yardstick

    @property
    def rate(self) -> float:
        return self._yardstick.rate

    @property
    def in_calendar_years(self) -> bool:
        return self._yardstick.years[0] > LAST_COUNTED_YEAR

    @property
    def extra_outlay(self) -> float:
        return self.project.invested.total - self.against.invested.total

    @property
    def running_gain(self) -> float:
        """What running the project brings in or saves over all years."""
        own, other = (budget.earnings.total - budget.costs.total for budget in (self.project, self.against))
        return own - other


def review_cash_flows(scope: Scope, sensitivity: Sensitivity) -> Review | Unknown:
    appraisal = sensitivity.appraisal
    project, advantage = appraisal.project, appraisal.advantage
    if project is None or project.cash_flow is None or project.entry is None or not appraisal.basis.years:
        return _UNKNOWN
    closest = sensitivity.closest_advantage
    shortfall = 0.0 if isinstance(advantage, Unknown) else -advantage
    margin = -closest if closest is not None and closest < 0 < shortfall else shortfall
    yardstick = Yardstick(appraisal.basis.years, appraisal.rate or 0.0, margin)
    budgets = {option: _budget(option, appraisal, yardstick) for option in (project, *appraisal.rivals)}
    nothing = Budget(project.entry, "", [], [], 0.0, yardstick)
    best = appraisal.best_rival if appraisal.method != "benchmark" else None
    rivals = [budget for option in appraisal.rivals if (budget := budgets[option])]
    return Review(budgets[project] or nothing, rivals, (budgets[best] if best else None) or nothing, yardstick)


def _budget(option: Option, appraisal: Appraisal, yardstick: Yardstick) -> Budget | None:
    if option.entry is None or option.cash_flow is None:
        return None
    rows = zip(option.entry["lines"], option.lines, option.cash_flow.lines, strict=False)
    items = [
        Item(entry, line.name, line.kind, not appraisal.basis.why_not_counted(line), Amounts(flows, yardstick))
        for entry, line, flows in rows
    ]
    alternatives = [each.id for each in option.alternatives]
    return Budget(option.entry, option.label, alternatives, items, option.cash_flow.book_value, yardstick)


def added_up(scope: Scope, review: Review, items: list[Item]) -> Amounts | Unknown:
    if known(review, items) is not True or known(*items) is not True:
        return _UNKNOWN
    return review._yardstick.sum_of(item.amounts.flows for item in items)


def each_year(scope: Scope, review: Review, amount: float, first: float, last: float) -> Amounts | Unknown:
    """The same amount in each year of the analysis from the first to the last."""
    if known(review, amount, first, last) is not True:
        return _UNKNOWN
    years = review._yardstick.years
    return Amounts(tuple(amount if first <= year <= last else 0.0 for year in years), review._yardstick)


def between(scope: Scope, amounts: Amounts, first: float, last: float) -> Amounts | Unknown:
    if known(amounts, first, last) is not True:
        return _UNKNOWN
    by_year = zip(amounts._yardstick.years, amounts.flows, strict=True)
    return Amounts(tuple(amount if first <= year <= last else 0.0 for year, amount in by_year), amounts._yardstick)


def gaps_in(scope: Scope, amounts: Amounts, beside: Amounts, below: float) -> Amounts | Unknown:
    """What they lack of their early level, in the years in which they fall `below` that share and `beside` does not.

    The first and the last year of `beside` may be part years, and are left out.
    """
    if known(amounts, beside) is not True:
        return _UNKNOWN
    level = statistics.median_high([amount for amount in amounts.flows if amount][:5] or [0.0])
    whole_years, floor = set(beside.years[1:-1]), below * beside.typical
    rows = zip(amounts._yardstick.years, amounts.flows, beside.flows, strict=True)
    lacking = (
        level - amount if year in whole_years and amount < below * level and other >= floor else 0.0
        for year, amount, other in rows
    )
    return Amounts(tuple(lacking), amounts._yardstick)


def stands_at(scope: Scope, sensitivity: Sensitivity, rate: float, varied: bool = False) -> bool | Unknown:
    """Whether the project would fall short at another rate too. `varied` asks that of a benchmark's variations."""
    appraisal = sensitivity.appraisal
    if appraisal.project is None or appraisal.project.cash_flow is None:
        return _UNKNOWN
    own = npv(rate, appraisal.project.cash_flow.net)
    if appraisal.method != "benchmark":
        return any(own < npv(rate, rival.cash_flow.net) for rival in appraisal.rivals if rival.cash_flow)
    cases = [case for case in sensitivity.required if varied and not case.crosses]
    return own < 0 and all(npv(rate, case.project_flows) < 0 for case in cases)
