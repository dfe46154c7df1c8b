"""A TOOL01 case that starts from a workbook's cash flow."""

import json
import re
from collections.abc import Iterator
from itertools import groupby
from pathlib import PurePath

import numpy as np

from cdmcheck.common.errors import InputError, Place
from cdmcheck.common.formatting import join
from cdmcheck.intake.irr_workbooks import vocabulary, wrong_cells
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.case_lines import TIMING, Model, model_of, years_of
from cdmcheck.intake.irr_workbooks.cells import quoted
from cdmcheck.intake.irr_workbooks.checking import WorkbookCheck
from cdmcheck.intake.irr_workbooks.line_items import Item, items_of, kind_of
from cdmcheck.intake.irr_workbooks.ranking import counts_credits, names_of
from cdmcheck.intake.irr_workbooks.series import Series
from cdmcheck.readers.limits import LAST_COUNTED_YEAR

# More flows than this are taken as yearly only where headings say so.
_LONGEST_LIFE = 55


def case_text(check: WorkbookCheck) -> str:
    """The first series as the project's option, with that series' own yearly IRR. Raises InputError."""
    if not check.series:
        problem = "No cash flow was found to start a case from.", "Give its sheet and range."
        raise InputError([Place(check.file).problem("", *problem)])
    book, first, file = check.book, check.series[0], PurePath(check.file)
    mistake = wrong_cells.find(book, first)
    series = mistake.meant if mistake else first
    if fault := _timing_fault(series):
        raise InputError([Place(check.file).problem("", fault, "Add up each year's flows, and give that range.")])
    items = items_of(book, series, check.series)
    names = names_of(book, first)
    is_equity = _is_equity(names, items)
    model = model_of(series, items, is_equity)
    comments = [
        f"Started from {file.name}, {quoted(series.sheet)}!{series.range}"
        + f" ({series.label})" * bool(series.label)
        + ".",
        *([f"{mistake.message} The case has the flows that were meant."] if mistake else []),
        *_comments(check, series, items, model, is_equity),
    ]
    settings = [
        "method: benchmark",
        *_currency(book, series),
        _discount_rate(check),
        *(["indicator: equity_irr", f"debt_share: {_figure(model.debt_share * 100)} %"] if is_equity else []),
        *(["tax_basis: pre_tax"] if any(name in vocabulary.PRE_TAX for name in names[:2]) else []),
        "options:",
        "  - scenarios: [project]",
        "    lines:",
        *(f"      {text}" for text in _lines(model)),
    ]
    head = ["format: 1", "methodology: TOOL01", "", "project:", f"  name: {_quoted(file.stem)}", "", "investment:"]
    return "\n".join([*(f"# {_one_line(text)}" for text in comments), *head, *(f"  {text}" for text in settings), ""])


def _timing_fault(series: Series) -> str:
    years = years_of(series)
    if len(years) > _LONGEST_LIFE and not (series.days or series.times or series.years):
        return f"{series.range} has {len(years)} flows, and no heading says whether they are years, quarters or months."
    if min(years) < 0 or max(years) > LAST_COUNTED_YEAR:
        return f"{series.range} does not run over years 0 to {LAST_COUNTED_YEAR} at most, as a case does."
    if series.times and series.irr is None:
        return f"The flows of {series.range} are not a year apart, and have no single IRR to keep in yearly ones."
    return ""


def _is_equity(names: tuple[str, ...], items: list[Item]) -> bool:
    """By its name, or because it repays a loan and is not named as the project's."""
    for name in names:
        if name in vocabulary.EQUITY or name in vocabulary.WHOLE_PROJECT:
            return name in vocabulary.EQUITY
    return any(kind_of(item.name, False, False) == "financing" for item in items)


def _comments(check: WorkbookCheck, series: Series, items: list[Item], model: Model, is_equity: bool) -> Iterator[str]:
    kinds = {line.kind for line in model.lines}
    if items:
        yield "The lines are the workbook's, and add up to its net flow. Each kind is told from a label: check them."
    else:
        yield "The lines are NET flows, so the sensitivity analysis is only a fraction of the real one."
    if not items or "cost" not in kinds or len(items) < 3:
        yield "Split them into investment, whole revenue, costs, tax and residual value before you rely on it."
    yield f"The flows are taken as the {'equity' if is_equity else 'whole project'}'s. The benchmark has to match."
    if is_equity:
        known = "is worked out from the loan" if model.debt_share else "is 0, as the flows do not show the loan"
        yield f"The debt share {known}. Check it."
    elif kinds & {"financing", "interest"}:
        yield "The workbook counts loan payments, which a project IRR leaves out, so the case's IRR is higher."
    if "carbon_revenue" in kinds:
        yield "The workbook counts credit revenue, which an additionality test leaves out, so the case's IRR is lower."
    elif counts_credits(series):
        yield "The label says that they include credit revenue, which an additionality test must leave out."
    if series.days or series.times:
        yield "The flows are added up by year. Dated ones that are far apart go to their nearest whole year."
    if any(line.name.startswith(TIMING) for line in model.lines):
        yield f"“{TIMING}” makes up for the move to whole years, so that the IRR stays the workbook's."
    options = [other for other in check.series if other.main and vocabulary.option_name(*names_of(check.book, other))]
    if others := [f"{quoted(other.sheet)}!{other.range}" for other in options if other is not check.series[0]]:
        yield f"The workbook has other options, in {join(others)}. If one of those is the project, give its range."


def _currency(book: Workbook, series: Series) -> list[str]:
    """Where the series' sheet names just one unit of money, in its own label or in a note on units."""
    notes = [book.text(cell) for cell, _ in book.cells(series.sheet) if cell <= series.places[-1]]
    units = {vocabulary.currency_in(text) for text in notes} - {""}
    return [f"currency: {_quoted(units.pop())}"] if len(units) == 1 else []


def _discount_rate(check: WorkbookCheck) -> str:
    series = check.series[0]
    stated = [(check.benchmark.value, check.benchmark.cell)] if check.benchmark else []
    # An NPV of quarterly flows has a rate a quarter.
    npvs = [result for result in series.results if result.rate and 0 < result.rate < 1 and not series.times]
    stated += [(result.rate or 0, result.cell) for result in npvs]
    if not stated:
        return "discount_rate:  # The workbook gives no single benchmark. Write it here, such as 10 %."
    rate, cell = stated[0]
    return f"discount_rate: {_figure(rate * 100)} %  # From {_one_line(str(cell))}. Check that it is the benchmark."


def _lines(model: Model) -> Iterator[str]:
    starts_late = not any(line.amounts[0] for line in model.lines)
    for index, line in enumerate(model.lines):
        yield from (f"- name: {_quoted(line.name)}", f"  kind: {line.kind}", "  amounts:")
        # Year 0 is kept even when empty, as it is the year that is not discounted.
        amounts = {
            year: amount for year, amount in enumerate(line.amounts) if amount or (starts_late and not year + index)
        }
        yield from (f"    {years}: {amount}" for years, amount in _runs(amounts))


def _runs(amounts: dict[int, float]) -> list[tuple[str, str]]:
    """Years in a row with one amount are written as `1-20`."""
    runs = []
    rows = ((year, year - index, _figure(abs(amount))) for index, (year, amount) in enumerate(amounts.items()))
    for (_, figure), members in groupby(rows, key=lambda row: row[1:]):
        years = [year for year, _, _ in members]
        runs.append((f"{years[0]}-{years[-1]}" if len(years) > 1 else str(years[0]), figure))
    return runs


def _figure(value: float) -> str:
    return np.format_float_positional(value, precision=14, fractional=False, trim="-")


def _quoted(text: str) -> str:
    return json.dumps(_one_line(text), ensure_ascii=False)


def _one_line(text: str) -> str:
    """A workbook's text must not be able to end a comment and go on as YAML."""
    return re.sub(r"\s+", " ", "".join(letter if letter.isprintable() else " " for letter in text))
