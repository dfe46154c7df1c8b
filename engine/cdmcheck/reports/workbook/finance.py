"""The Cash flow and Sensitivity sheets. The engine's own cash flow is run again on traced terms."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from cdmcheck.assessment.workings import Workings
from cdmcheck.common import formatting
from cdmcheck.finance.cashflow import Basis, CashFlow, Line, cash_flow
from cdmcheck.finance.credits import selling
from cdmcheck.reports.workbook.book import AMOUNT, PERCENT, Book
from cdmcheck.reports.workbook.flows import FIRST, Returns, widths, write_flow
from cdmcheck.reports.workbook.sheet import Sheet
from cdmcheck.steps.investment import Appraisal, Option
from cdmcheck.steps.sensitivity import Sensitivity, Variation
from cdmcheck.steps.traced_flows import labelled, traced_basis, traced_lines
from cdmcheck.steps.with_credits import credits_by_year
from cdmcheck.terms.formulas import in_symbols
from cdmcheck.terms.term import Term, given, maximum, walk


@dataclass(frozen=True)
class Finances:
    """What the summary shows and watches."""

    appraisal: Appraisal
    rate: Term | None
    returns: dict[str, Returns] = field(default_factory=dict)
    # Of the options whose figures are complete: as stated, and in each variation.
    npvs: dict[Option, Term] = field(default_factory=dict)
    varied: list[tuple[Variation, dict[Option, Term]]] = field(default_factory=list)


@dataclass(frozen=True)
class _Model:
    appraisal: Appraisal
    basis: Basis
    rate: Term | None
    # Of the options whose figures are complete and that do something.
    lines: dict[Option, tuple[Line, ...]]
    flows: dict[Option, CashFlow]


def write_finances(book: Book, workings: Workings, suffix: str) -> Finances | None:
    appraisal = workings.appraisal
    if not appraisal or not appraisal.options or not appraisal.basis.years:
        return None
    model = _model(appraisal)
    sheet = book.add_sheet(f"Cash flow{suffix}", widths(model.basis))
    _start(sheet, f"Cash flow: {workings.case.name}", appraisal)
    _write_rate(book, sheet, model)
    finances = Finances(appraisal, model.rate)
    for option in appraisal.options:
        sheet.heading(name := _name(option))
        if lines := model.lines.get(option):
            finances.returns[name] = write_flow(book, sheet, lines, model.flows[option], model.basis, model.rate)
            finances.npvs[option] = finances.returns[name].npv
        elif option.cash_flow:
            sheet.note("Doing nothing: its NPV is zero.")
            finances.npvs[option] = Term(0.0)
        else:
            sheet.note("Figures are missing from the case.")
    project = appraisal.project
    if workings.with_credits.flows and workings.graph_walk.verdict != "not_eligible" and project in model.lines:
        sheet.heading(name := "The project with the revenue from credits")
        lines, basis = _with_credits(model, workings), replace(model.basis, with_credits=True)
        flow = cash_flow(lines, basis)
        finances.returns[name] = write_flow(book, sheet, lines, flow, basis, model.rate, model.flows[project])
    if workings.sensitivity and workings.sensitivity.variations:
        sheet = book.add_sheet(f"Sensitivity{suffix}", widths(model.basis))
        _start(sheet, f"Sensitivity: {workings.case.name}", appraisal)
        finances.varied.extend(_write_sensitivity(book, sheet, model, workings.sensitivity))
    return finances


def _model(appraisal: Appraisal) -> _Model:
    lines = {
        option: traced_lines(appraisal, option) for option in appraisal.options if option.cash_flow and option.lines
    }
    basis = traced_basis(appraisal)
    rate = appraisal.benchmark.rate if appraisal.benchmark else None
    return _Model(appraisal, basis, rate, lines, {option: cash_flow(own, basis) for option, own in lines.items()})


def _name(option: Option) -> str:
    if option.is_project:
        return "The project without credits" + f" (option “{option.label}”)" * (option.label != "project")
    return f"Option “{option.label}”{' (eliminated)' * option.drops_out}"


def _start(sheet: Sheet, title: str, appraisal: Appraisal) -> None:
    sheet.line(title, style="title")
    unit = f" in {appraisal.currency}" if appraisal.currency else ""
    sheet.note(f"Amounts{unit} enter with the sign that the second column gives. The IRR is the {appraisal.indicator}.")
    sheet.tab.freeze_panes(0, 1)


def _write_rate(book: Book, sheet: Sheet, model: _Model) -> None:
    if model.rate is None:
        return
    sheet.row += 1
    for term in walk(model.rate):
        if term.symbol and term.operands:
            book.place(sheet.cell(sheet.line(term.meaning, f"{term.symbol} = {in_symbols(term)}"), FIRST), term)
    row = sheet.line("Benchmark" if model.appraisal.method == "benchmark" else "Discount rate", "", style="strong")
    book.repeat(sheet.cell(row, FIRST), model.rate, PERCENT, "result")


def _with_credits(model: _Model, workings: Workings) -> tuple[Line, ...]:
    appraisal = model.appraisal
    assert appraisal.project
    lines, price = model.lines[appraisal.project], appraisal.section["credit_price"]
    accounts = workings.ledger.accounts if workings.ledger else ()
    earned = [(a.period, None if a.creditable.value is None else a.creditable) for a in accounts]
    credits = credits_by_year(appraisal, earned, workings.case["project"]["start_date"], given)
    if price.value is None or not credits or not (money := appraisal.money):
        return lines
    each = replace(labelled(price, "Price of one credit"), unit=f"{money.unit}/tCO2e")
    return selling(lines, credits, each if money.scale == 1 else each / money.scale)


def _write_sensitivity(
    book: Book, sheet: Sheet, model: _Model, sensitivity: Sensitivity
) -> Iterator[tuple[Variation, dict[Option, Term]]]:
    appraisal = model.appraisal
    step = labelled(appraisal.section["sensitivity"]["change"], "Change each way in the sensitivity analysis")
    is_comparison = appraisal.method != "benchmark"
    sheet.heading("The project with one variable changed at a time")
    sheet.header(("Variable", "Variation"), ("Change", "NPV", "IRR", *["NPV of the best other option"] * is_comparison))
    rows = [
        sheet.line(case.variable.name, "required" if case.variable.required else "for information")
        for case in sensitivity.variations
    ]
    sheet.row += 1
    sheet.note("Each block below holds the rows that its variation moves. The others are on the Cash flow sheet.")
    for row, case in zip(rows, sensitivity.variations, strict=True):
        change = (step if case.change > 0 else 0 - step).named("change", "%", "Change")
        book.place(sheet.cell(row, FIRST), change, "+0.0%;-0.0%")
        npvs = {option: Term(0.0) for option in case.npvs}
        factors = case.variable.factors(1 + change)
        for option in (option for option in case.npvs if option in model.lines):
            way = "raised" if case.change > 0 else "lowered"
            sheet.heading(f"{case.variable.name} {way}: {formatting.lower_first(_name(option))}")
            lines, stated = model.lines[option], model.flows[option]
            flow = cash_flow(lines, model.basis, factors, stated)
            returns = write_flow(book, sheet, lines, flow, model.basis, model.rate, stated)
            npvs[option] = returns.npv
            if option is appraisal.project:
                book.repeat(sheet.cell(row, FIRST + 1), returns.npv, AMOUNT)
                returns.show_rate(book, sheet.cell(row, FIRST + 2))
        if is_comparison and (rivals := [npvs[rival] for rival in appraisal.rivals if rival in npvs]):
            book.repeat(sheet.cell(row, FIRST + 3), maximum(*rivals), AMOUNT)
        yield case, npvs
