"""What is wrong with a series and with the results that are stated for it."""

from collections.abc import Iterator

from cdmcheck.common.formatting import count, join, money, number, percent
from cdmcheck.intake.irr_workbooks import candidates, discounting, figures, wrong_cells
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.cells import Area, Cell
from cdmcheck.intake.irr_workbooks.series import SOLVER_ERROR, Finding, Result, Series
from cdmcheck.readers.tables.sheets import CellError

_LOWEST_RATE = 0.005
_CELLS_NAMED = 5


def rate_text(rate: float) -> str:
    return percent(rate, 4)


def check(book: Workbook, series: Series) -> Iterator[Finding]:
    for result in series.results:
        yield from _npv(series, result) if result.function.endswith("NPV") else _irr(series, result)
        if result.is_irr and series.roots and isinstance(shown := book.value(result.cell), CellError) and shown.code:
            rates = join(map(rate_text, series.roots), "or")
            yield Finding("wrong_irr", f"The IRR shows {shown}, but {series.range} gives {rates}.", result.cell)
        if result.source == "pasted":
            message = (
                f"The {result.function} is a pasted value, not a formula: it will not follow a change in the flows."
            )
            yield Finding("pasted_result", message, result.cell)
    cell = series.irr_result.cell if series.irr_result else series.places[0]
    if series.irr_result or series.found_by in ("range", "label"):
        yield from _roots(series, cell)
    if series.irr_result and (mistake := wrong_cells.find(book, series)):
        rates = join(map(rate_text, mistake.meant.yearly_roots), "or") or "no IRR"
        yield Finding(mistake.code, f"{mistake.message} {mistake.remedy} {rates}.", cell)
    if series.times and series.irr_result and series.irr_result.periods == 1 and series.irr is not None:
        message = (
            f"The flows of {series.range} are not a year apart, so the IRR in this cell is not a yearly rate. "
            f"The one to set against a benchmark is {rate_text(series.irr)}."
        )
        yield Finding("not_yearly", message, cell)
    yield from _skipped(book, series)
    if series.irr_result:
        yield from _range_ends(book, series, cell)


def _irr(series: Series, result: Result) -> Iterator[Finding]:
    if result.function == "MIRR":
        message = (
            "This is a modified IRR, which rests on an assumed reinvestment rate. A benchmark is set against the IRR"
        )
        yield Finding("modified_irr", message + (f", {rate_text(series.irr)}." if series.irr else "."), result.cell)
    if result.reproduced or result.stated is None:
        return
    given = "no rate" if result.computed is None else rate_text(result.computed)
    message = f"The {result.function} is stated as {rate_text(result.stated)}, but {series.range} gives {given}."
    if result.source == "formula":
        message += " The saved result is out of date, or the spreadsheet's search failed: recalculate the workbook."
    else:
        message += _shorter_period(series, result.stated)
    yield Finding("wrong_irr", message, result.cell)


def _shorter_period(series: Series, stated: float) -> str:
    allowed = min(max(figures.last_digit(stated) / 2, SOLVER_ERROR), 5e-5)
    for length in range(3, min(len(series.flows), 60)):
        if any(abs(root - stated) <= allowed for root in discounting.roots(series.flows[:length])):
            return f" The stated rate is that of the first {length} flows alone."
    return " No other row or column gives it either."


def _npv(series: Series, result: Result) -> Iterator[Finding]:
    rate, computed = result.rate, result.computed
    if rate is None:
        return
    if rate >= 1:
        meant = discounting.present_value(rate / 100, series.flows, series.days)
        message = (
            f"The NPV discounts at {percent(rate)}: its rate is written as {number(rate)}, not {percent(rate / 100)}. "
            f"At {percent(rate / 100)}, with the first flow undiscounted, the NPV is {money(meant or 0)}"
        )
        yield Finding(
            "npv_rate", message + ("." if result.stated is None else f", not {money(result.stated)}."), result.cell
        )
    elif rate < _LOWEST_RATE and not _may_have_low_rate(series):
        cause = "divided by 100 twice" if rate > 0 else "taken from an empty or wrong cell"
        yield Finding("npv_rate", f"The NPV discounts at {rate_text(rate)}. The rate may be {cause}.", result.cell)
    if computed is None:
        return
    if result.discounts_first and series.flows[0] < 0 and rate:
        message = "The NPV discounts the first flow by a year, as a spreadsheet's NPV() does."
        if rate < 1:
            message += f" With that flow undiscounted it is {money(computed)}, not {money(computed / (1 + rate))}."
        yield Finding("npv_timing", f"{message} The sign is the same either way.", result.cell)
    if len(series.places) > 1 and series.places[0] == series.places[1] != result.cell:
        message = f"{series.places[0].name} is counted twice: inside the NPV's range, and again beside it."
        yield Finding("wrong_npv", message, result.cell)
    if not result.reproduced and result.stated is not None:
        message = (
            f"The NPV is stated as {money(result.stated)}, but at {percent(rate)} {series.range} gives "
            f"{money(computed)}, or {money(computed / (1 + rate))} with the first flow discounted."
        )
        yield Finding("wrong_npv", message, result.cell)


def _may_have_low_rate(series: Series) -> bool:
    """Monthly flows have one, and a table of NPVs by rate may start from zero."""
    return (
        bool(series.times) or len(series.flows) >= 100 or len({result.rate for result in series.results} - {None}) > 2
    )


def _roots(series: Series, cell: Cell) -> Iterator[Finding]:
    if len(series.roots) > 1:
        rates = join(map(percent, series.roots))
        message = f"{series.range} has several IRRs: {rates}. A spreadsheet shows only one. Decide on the NPV."
        yield Finding("several_roots", message, cell)
    elif not series.roots:
        yield Finding("no_irr", f"{series.range} has no IRR: its NPV is zero at no rate. Decide on the NPV.", cell)
    elif next(flow for flow in series.flows if flow) > 0:
        message = f"{series.range} starts with an inflow, as a loan does. Check its signs and that the outlay is in it."
        yield Finding("starts_with_inflow", message, cell)


def _skipped(book: Workbook, series: Series) -> Iterator[Finding]:
    """A spreadsheet passes over an empty cell or a text, so each later flow comes a year early."""
    flows = dict(zip(series.places, series.flows, strict=True))
    filled = [cell for cell in series.cells if cell in flows or book.number(cell)]
    spanned = series.cells[series.cells.index(filled[0]) : series.cells.index(filled[-1]) + 1]
    inside = [cell for cell in spanned if cell in flows or not book.is_spacer(cell, series.across)]
    if series.days or not (skipped := [cell for cell in inside if cell not in flows]):
        return
    names = join([cell.name for cell in skipped[:_CELLS_NAMED]] + ["more"] * (len(skipped) > _CELLS_NAMED))
    message = (
        f"{series.range} has an empty cell or text at {names}, which a spreadsheet leaves out, and so with it a year."
    )
    rates = discounting.roots([flows.get(cell, book.number(cell) or 0.0) for cell in inside])
    if rates and series.roots:
        message += f" With every year counted, the IRR is {join(map(rate_text, rates), 'or')}."
    yield Finding("skipped_cells", message, skipped[0])


def _range_ends(book: Workbook, series: Series, cell: Cell) -> Iterator[Finding]:
    """Figures next to the range that look like more of the same flows."""
    results = {result.cell for result in series.results}
    typical = sorted(map(abs, series.flows))[len(series.flows) // 2]
    for end, step in ((series.cells[0], -1), (series.cells[-1], 1)):
        more: dict[Cell, float] = {}
        while isinstance(flow := book.value(end := end.along(series.across, step)), float) and end not in results:
            more[end] = flow
        amounts = list(more.values())
        # A row number, a total or a rate may stand there too.
        others = [flow for flow in amounts if not candidates.is_total(flow, series.flows) and abs(flow) > typical / 5]
        if others and others[0] == amounts[0] and (step > 0 or amounts[0] < 0) and len(others) * 2 > len(amounts):
            left_out = Area.between(next(iter(more)), next(reversed(more)))
            message = (
                f"The range {series.range} leaves out {count(len(more), 'figure')} next to it, in {left_out.name}."
            )
            yield Finding("flows_left_out", f"{message} Check that it covers the whole period.", cell)
