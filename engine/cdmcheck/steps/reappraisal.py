"""An appraisal seen again: over the years that the equipment lasts, or against one alternative alone."""

from dataclasses import dataclass, replace
from datetime import date

from cdmcheck.common.logic import Truth, Unknown, all_of, ask, known
from cdmcheck.finance.batch import rates_of
from cdmcheck.finance.cashflow import EARNINGS, PURCHASES, Basis, Line, cash_flow
from cdmcheck.finance.returns import npv
from cdmcheck.finance.sensitivity import varied_flows
from cdmcheck.readers.dates import DAY
from cdmcheck.readers.limits import LAST_COUNTED_YEAR
from cdmcheck.rules.scope import Scope
from cdmcheck.steps.investment import Appraisal, Option
from cdmcheck.steps.sensitivity import Sensitivity

_RECURRING = EARNINGS | PURCHASES | {"cost", "tax"}


@dataclass(frozen=True, slots=True)
class Reach:
    """Whether the cash flows go on for long enough. Years are numbered as the cash flows number them."""

    # True where they do, or where the years left out change no ranking; never false.
    suffices: Truth
    needed: int = 0
    # The year in which the running costs and revenues of the shortest option stop.
    stops: int = 0

    @property
    def falls_short(self) -> bool:
        return self.stops < self.needed


def narrow_options(scope: Scope, appraisal: Appraisal, rival: str) -> Appraisal:
    """The project and one other alternative, as if there were no others."""
    kept = tuple(a for a in appraisal.screening.alternatives if a.is_project or a.id == rival)
    options = tuple(option for option in appraisal.options if option.is_project or option.label == rival)
    return replace(appraisal, screening=replace(appraisal.screening, alternatives=kept), options=options)


def irr_without(scope: Scope, appraisal: Appraisal, name: str) -> float | Unknown:
    """The project's IRR if its lines of that name were nothing, in its tax and in the shares of them too."""
    lines = appraisal.project.lines if appraisal.project and appraisal.project.cash_flow else ()
    kept = tuple(replace(line, amounts={}, share_of="") if line.name == name else line for line in lines)
    rates = rates_of(cash_flow(kept, appraisal.basis).net)
    return rates[0] if len(rates) == 1 else Unknown(())


def cut_cash_flows(scope: Scope, appraisal: Appraisal, start: date | Unknown, end: date | Unknown) -> Appraisal:
    """The appraisal without the years after that of `end`. A later residual value falls in the last year."""
    years = appraisal.basis.years
    if not years:
        return appraisal
    if isinstance(start, Unknown) or isinstance(end, Unknown):
        # An early end can reverse the ranking, so the figures are shown but decide nothing yet.
        return replace(appraisal, sound=all_of((appraisal.sound, known(start, end))))
    last = max(years[0], _numbered(end, start, years))
    if last >= years[-1]:
        return appraisal
    scope.run.note(
        f"The cash flows run to {years[-1]}, but the equipment's lifetime ends in {last}. Later amounts are left out, "
        f"and a later residual value counts in {last}: check that it is the value at that date."
    )
    basis = replace(appraisal.basis, years=range(years[0], last + 1))
    return replace(appraisal, basis=basis, options=tuple(_over(o, basis, appraisal.rate) for o in appraisal.options))


def _over(option: Option, basis: Basis, rate: float | None) -> Option:
    if option.cash_flow is None:
        return option
    flows = cash_flow(option.lines, basis)
    return replace(option, cash_flow=flows, npv=option.npv if rate is None else npv(rate, flows.net))


def check_reach(scope: Scope, sensitivity: Sensitivity, start: date | Unknown, end: date | Unknown) -> Reach:
    """Cash flows that stop early are tried with their last year repeated. If a ranking turns, the rest is asked for."""
    appraisal = sensitivity.appraisal
    years, rate = appraisal.basis.years, appraisal.rate
    if isinstance(start, Unknown) or isinstance(end, Unknown) or rate is None or not years:
        return Reach(known(end, appraisal.advantage))
    options = [o for o in appraisal.options if o.cash_flow and (o.is_project or not o.drops_out)]
    needed = _numbered(end - DAY, start, years)
    stops = min([years[-1], *(_last_running_year(option.lines, years[-1]) for option in options)])
    if stops >= needed:
        return Reach(True, needed, stops)
    longer = replace(appraisal.basis, years=range(years[0], max(needed, years[-1]) + 1))
    cases = [(None, 0.0), *((variation.variable, variation.change) for variation in sensitivity.required)]

    def rankings(all_lines: list[tuple[Line, ...]], basis: Basis) -> list[list[int]]:
        npvs = [[npv(rate, row) for row in varied_flows(lines, basis, cases)] for lines in all_lines]
        return [sorted(range(len(column)), key=column.__getitem__) for column in zip(*npvs, strict=True)]

    as_given = rankings([option.lines for option in options], appraisal.basis)
    if as_given == rankings([_repeated(option.lines, needed) for option in options], longer):
        return Reach(True, needed, stops)
    question = f"What are each option's cash flows after {stops} and up to {needed}, when the lifetime ends?"
    return Reach(ask(appraisal.section["options"].name, question), needed, stops)


def _numbered(day: date, start: date, years: range) -> int:
    """A date's cash-flow year. Where those count from 0, the first is the year of the project's start."""
    return day.year - start.year + years[0] if years[0] <= LAST_COUNTED_YEAR else day.year


def _last_running_year(lines: tuple[Line, ...], otherwise: int) -> int:
    running = [line for line in lines if line.kind in _RECURRING]
    return max((year for line in running for year in (*line.amounts, *(line.share_years or ()))), default=otherwise)


def _repeated(lines: tuple[Line, ...], until: int) -> tuple[Line, ...]:
    last = _last_running_year(lines, until)

    def longer(line: Line) -> Line:
        if line.kind not in _RECURRING or last >= until:
            return line
        if line.share_years and last in line.share_years:
            return replace(line, share_years=range(line.share_years[0], until + 1))
        later = dict.fromkeys(range(last + 1, until + 1), line.amounts[last]) if last in line.amounts else {}
        return replace(line, amounts={**line.amounts, **later})

    return tuple(map(longer, lines))
