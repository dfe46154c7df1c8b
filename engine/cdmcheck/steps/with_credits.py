"""The project's return once its credits are sold. It informs, and decides nothing."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from cdmcheck.common.logic import Question
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.batch import rates_of
from cdmcheck.finance.cashflow import Figure
from cdmcheck.finance.credits import break_even_price, flows_with_credits, selling
from cdmcheck.finance.lines import Lift, plain, years_of
from cdmcheck.finance.quantities import ask_for_scale
from cdmcheck.finance.returns import npv
from cdmcheck.readers.dates import Period
from cdmcheck.readers.limits import LAST_COUNTED_YEAR
from cdmcheck.steps.investment import Appraisal


@dataclass(frozen=True, slots=True)
class CreditEffect:
    flows: tuple[float, ...] = ()
    npv: float | None = None
    irr: float | None = None
    # For one credit, in `price_unit`.
    break_even_price: float | None = None
    price_unit: str = ""
    # What the figures that need the scale of the money are waiting for.
    missing: tuple[Question, ...] = ()


def credit_effect(appraisal: Appraisal | None, earned: Sequence[tuple[Period, Figure]], root: Entry) -> CreditEffect:
    """The case's own credit revenue stands, unless it gives a price for the credits that are worked out."""
    if not appraisal or not appraisal.project or not appraisal.project.cash_flow:
        return CreditEffect()
    lines, basis, rate = appraisal.project.lines, appraisal.basis, appraisal.rate
    money, price = appraisal.money, appraisal.section["credit_price"].value
    credits = credits_by_year(appraisal, earned, root["project"]["start_date"])
    flows: tuple[float, ...] = ()
    if price is not None and credits:
        flows = flows_with_credits(selling(lines, credits, price / money.scale), basis) if money else ()
    elif any(line.kind == "carbon_revenue" and (line.amounts or line.share_of) for line in lines):
        flows = flows_with_credits(lines, basis)
    break_even = None
    if money and credits and rate is not None and appraisal.rivals_complete is True and appraisal.hurdle > -math.inf:
        break_even = break_even_price(lines, basis, rate, credits, appraisal.hurdle)
    return CreditEffect(
        flows,
        npv(rate, flows) if flows and rate is not None else None,
        rates[0] if len(rates := rates_of(flows)) == 1 else None,
        break_even * money.scale if money and break_even is not None else None,
        f"{money.unit}/tCO2e" if money else "",
        ask_for_scale(root).questions if credits and not money else (),
    )


def credits_by_year(
    appraisal: Appraisal, earned: Sequence[tuple[Period, Figure]], start: Entry, lift: Lift = plain
) -> dict[int, Figure]:
    """By cash-flow year. Where those count from 0, the first is the year of the project's start."""
    section, years = appraisal.section, appraisal.basis.years
    if "credits" in section.field.fields and len(section["credits"]):
        stated = list(section["credits"])
        complete = all(entry.given for entry in stated)
        return {year: lift(entry) for entry in stated for year in years_of(entry.key)} if complete else {}
    is_counted = bool(years) and years[0] <= LAST_COUNTED_YEAR
    if any(tonnes is None for _, tonnes in earned) or (is_counted and not start.given):
        return {}
    offset = start.value.year - years[0] if is_counted else 0
    credits: dict[int, Figure] = {}
    for period, tonnes in earned:
        year = period.last_day.year - offset
        credits[year] = credits.get(year, 0) + tonnes
    return credits
