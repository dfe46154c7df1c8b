"""The Emissions sheet: a row for each figure of the equations and a column for each period."""

from dataclasses import replace

from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.emissions.crediting import Ledger
from cdmcheck.reports.parameters import meaning_of
from cdmcheck.reports.plain_text import wrapped
from cdmcheck.reports.trace import Row, trace_of
from cdmcheck.reports.workbook.book import WHOLE, Book, is_input
from cdmcheck.reports.workbook.conditions import write_conditions
from cdmcheck.reports.workbook.sheet import Sheet
from cdmcheck.reports.workbook.tallies import place_tally
from cdmcheck.terms.formulas import in_symbols
from cdmcheck.terms.term import Term, constant, total

_HEADER = ("Symbol", "Description", "Unit", "Equation")
_FIRST = len(_HEADER)
_LONGEST_EQUATION = 330


def claimable(assessment: Assessment) -> Ledger | None:
    """The ledger, with no credits if the case is not eligible."""
    ledger = None if assessment.units else workings_of(assessment).ledger
    if not ledger or assessment.verdict != "not_eligible":
        return ledger
    gate = constant(0, "eligible", "", "Whether the project is eligible (1 or 0)", "The verdict")

    def barred(credits: Term) -> Term:
        product = gate if credits.value is None else gate * replace(credits, symbol="")
        return product.named(credits.symbol, credits.unit, credits.meaning)

    accounts = tuple(replace(a, creditable=barred(a.creditable), doubts=()) for a in ledger.accounts)
    return Ledger(accounts, total(account.creditable for account in accounts) if accounts else gate)


def write_emissions(book: Book, ledger: Ledger, assessment: Assessment, suffix: str) -> None:
    periods = [account.period for account in ledger.accounts]
    sheet = book.add_sheet(f"Emissions{suffix}", (20, 38, 11, 46, *[16] * len(periods)))
    sheet.line(f"Emissions and credits: {assessment.case.name}", style="title")
    header = sheet.header(_HEADER, [str(period) for period in periods])
    sheet.tab.freeze_panes(header + 1, 1)
    sheet.tab.repeat_rows(header)
    trace = trace_of(ledger)
    tests = write_conditions(book, ledger, workings_of(assessment).run, f"Conditions{suffix}")
    if fixed := [term for term in trace.fixed if term.tally or not is_input(term)]:
        sheet.heading("Worked out once, for all periods")
        for figure in fixed:
            number = _label(book, sheet, Row("", figure.meaning, {periods[0]: figure}))
            if figure.tally:
                place_tally(book, sheet.cell(number, _FIRST), figure, periods[0], suffix)
            else:
                book.place(sheet.cell(number, _FIRST), figure)
    balances = [account.balance for account in ledger.accounts]
    credits = {account.creditable for account in ledger.accounts}
    results = credits | {t for b in balances for t in (b.baseline, b.project, b.leakage, b.reductions)}
    part = ""
    for row in trace.rows:
        if part != (part := row.part):
            sheet.heading(part)
        style = "result" if row.first in results else "figure"
        number = _label(book, sheet, row, "strong" if row.first in results else "text")
        for column, period in enumerate(periods, _FIRST):
            cell, term = sheet.cell(number, column), row.terms.get(period)
            if term is None:
                sheet.dash(number, column)
            elif term in tests:
                book.place(cell, term, pieces=["MIN(", tests[term], ")"])
            elif term.tally:
                place_tally(book, cell, term, period, suffix)
            elif is_input(term):
                book.bring(cell, term, style)
            else:
                book.place(cell, term, WHOLE if term in credits else "", style)


def _label(book: Book, sheet: Sheet, row: Row, style: str = "text") -> int:
    # The first period has no deficit yet, so the last one shows the equation in full.
    derived = [term for term in row.terms.values() if term.operands]
    term = derived[-1] if derived else row.first
    equation = ""
    if derived:
        first, *more = wrapped(in_symbols(term), _LONGEST_EQUATION)
        equation = f"{term.symbol} = {first}{' …' * bool(more)}"
    cited = f"({term.reference})" if equation and term.reference else term.reference
    meaning = row.meaning if term.entry is None else meaning_of(term, book.case.ruleset)
    return sheet.line(term.symbol, meaning, term.unit, f"{equation} {cited}".strip(), style=style)
