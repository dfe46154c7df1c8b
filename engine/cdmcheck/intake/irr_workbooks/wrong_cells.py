"""An IRR that is taken over cells which are not the cash flow, and the flows that were meant."""

from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from cdmcheck.common.formatting import percent
from cdmcheck.intake.irr_workbooks import candidates, vocabulary
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.series import Series
from cdmcheck.intake.irr_workbooks.timing import is_year

# Flows that shrink more slowly than this against another line may only be in real terms.
_ABOVE_INFLATION = 0.055


class Mistake(NamedTuple):
    code: str
    message: str
    # Goes on with the IRR of `meant`.
    remedy: str
    meant: Series


def find(book: Workbook, series: Series) -> Mistake | None:
    return _years(series) or _total(book, series) or _cumulative(book, series) or _discounted(book, series)


def _years(series: Series) -> Mistake | None:
    flows = series.flows
    in_a_row = [index for index, pair in enumerate(pairwise(flows)) if is_year(pair[0]) and pair[1] == pair[0] + 1]
    alternate = [index for index, flow in enumerate(flows[:-2]) if is_year(flow) and flows[index + 2] == flow + 1]
    if len(in_a_row) >= 2:
        years = {*in_a_row, *(index + 1 for index in in_a_row)}
    elif len(alternate) >= 2:
        years = {*alternate, *(index + 2 for index in alternate)}
    elif len(flows) > 2 and is_year(flows[0]) and flows[1] < 0:
        years = {0}
    else:
        return None
    cell = series.places[min(years)]
    message = f"{series.range} takes in a calendar year as if it were a cash flow, at {cell.name}."
    return Mistake("year_in_flows", message, "Without the years it gives", _without(series, years))


def _total(book: Workbook, series: Series) -> Mistake | None:
    flows, last = series.flows, len(series.flows) - 1
    for index, others in ((0, flows[1:]), (last, flows[:-1])):
        if candidates.is_total(flows[index], others) and _is_no_coincidence(book, series, index):
            message = f"{series.range} takes in {series.places[index].name}, which is the total of the other flows."
            return Mistake("total_in_flows", message, "Without it they give", _without(series, {index}))
    return None


def _is_no_coincidence(book: Workbook, series: Series, index: int) -> bool:
    """Round flows can add up to a residual value by chance."""
    cell, flow = series.places[index], series.flows[index]
    headings = [book.value(cell.along(not series.across, -steps)) for steps in range(1, 40)]
    if any(isinstance(heading, str) and heading in vocabulary.TOTAL for heading in headings):
        return True
    if any(map(is_year, headings)) or series.flows.count(flow) > 1:
        return False
    formula = book.formulas.cells.get(cell)
    return flow % 100 != 0 or bool(formula and formula.text.upper().startswith("SUM("))


def _cumulative(book: Workbook, series: Series) -> Mistake | None:
    steps = tuple(later - earlier for earlier, later in pairwise((0.0, *series.flows)))
    is_named = series.label in vocabulary.CUMULATIVE and sum(step > 0 for step in steps) * 2 > len(steps)
    if not is_named and not candidates.is_cumulative(book, series):
        return None
    message = f"{series.range} is a running total, so its IRR means nothing."
    meant = replace(series, flows=steps, results=[])
    return Mistake("cumulative_flows", message, "The flows that it adds up give", meant)


def _discounted(book: Workbook, series: Series) -> Mistake | None:
    if series.label in vocabulary.DEFLATED or not (found := candidates.undiscounted(book, series)):
        return None
    meant, rate = found
    is_escalated = meant.label in vocabulary.ESCALATED or meant.places > series.places
    if series.label not in vocabulary.DISCOUNTED and (rate < _ABOVE_INFLATION or is_escalated):
        return None
    message = f"{series.range} is already discounted, at {percent(rate, 1)}, so its IRR is too low."
    return Mistake("discounted_flows", message, f"The undiscounted flows in {meant.range} give", meant)


def _without(series: Series, dropped: set[int]) -> Series:
    kept = [index for index in range(len(series.flows)) if index not in dropped]
    if not kept:
        return replace(series, results=[])
    places, flows = tuple(series.places[index] for index in kept), tuple(series.flows[index] for index in kept)
    days = tuple(series.days[index] for index in kept) if series.days else ()
    return Series(places, flows, places, series.found_by, days, series.label)
