"""The Summary and Findings sheets: the verdict, the results, and what does not recalculate."""

from collections.abc import Sequence

from cdmcheck.assessment.doubts import MARK
from cdmcheck.assessment.result import Assessment, Doubt
from cdmcheck.common import formatting
from cdmcheck.emissions.crediting import Account, Ledger
from cdmcheck.reports import trace
from cdmcheck.reports.palette import LOOKS, VERDICT_STATUS
from cdmcheck.reports.provenance import provenance
from cdmcheck.reports.workbook.book import AMOUNT, PERCENT, WHOLE, Book, Pieces
from cdmcheck.reports.workbook.finance import Finances
from cdmcheck.reports.workbook.sheet import Cell, Sheet
from cdmcheck.terms.term import Term, total

WIDTHS = (46, 18, 18, 18, 18, 18)
_GUIDE = (
    "Every input has one yellow cell on the Inputs sheet, or on a Log sheet, with its unit and source. Every other "
    "figure is a formula, so the emissions, the credits and the returns follow when an input is changed. Nothing is "
    "hidden or protected.",
    "These do not recalculate: the verdict, though its line above warns when a changed input reverses it; the doubts "
    "and the Findings sheet; the choice of baseline, equations, defaults and the plants in a grid margin; dates, and "
    "what follows from them, such as the first year of depreciation and the year in which a tax loss lapses; which "
    "variables the sensitivity analysis varies; and any test that the Conditions sheet marks so. To change those, edit "
    "the case and run cdmcheck again.",
)
_DOUBTS_SHOWN = 5


def verdict_line(assessment: Assessment) -> str:
    verdict = formatting.upper_first(formatting.words(assessment.verdict)) + " on screening" * assessment.screening
    return f"{verdict} under {assessment.methodology}."


def write_verdict(sheet: Sheet, assessment: Assessment) -> Cell:
    """Returns the cell of the verdict."""
    sheet.line(assessment.case.name, style="title")
    banner = sheet.note(verdict_line(assessment), VERDICT_STATUS[assessment.verdict], len(WIDTHS))
    sheet.tab.set_row(banner.row, 30)
    caution = " The figures are indicative." * assessment.emissions.indicative
    if assessment.verdict == "not_eligible":
        caution = " It earns no credits, and the figures are for information."
    sheet.note(f"As evaluated: {assessment.summary}{caution}", columns=len(WIDTHS))
    for caveat in assessment.caveats:
        sheet.note(caveat, columns=len(WIDTHS))
    doubts = [doubt for doubt in assessment.doubts if doubt.is_open]
    for doubt in doubts[:_DOUBTS_SHOWN]:
        sheet.note(f"{_standing(doubt)}: {doubt.message} {doubt.effect}".strip(), "unknown", len(WIDTHS))
    if others := len(assessment.doubts) - len(doubts[:_DOUBTS_SHOWN]):
        more = formatting.count(others, "more doubt" if doubts else "minor or explained doubt")
        sheet.note(f"The Findings sheet lists {more}.", columns=len(WIDTHS))
    return banner


def _standing(doubt: Doubt) -> str:
    return (
        "Impossible"
        if doubt.weight == "impossible"
        else "Explained"
        if doubt.settled
        else f"{doubt.weight.title()} doubt"
    )


def write_years(book: Book, sheet: Sheet, title: str, ledgers: Sequence[Ledger]) -> None:
    """Of one ledger, or of those of a programme added up."""
    by_period: dict[str, list[Account]] = {}
    for account in sorted((account for ledger in ledgers for account in ledger.accounts), key=lambda a: a.period):
        by_period.setdefault(str(account.period), []).append(account)
    sheet.heading(f"{title}, in tCO2e")
    if not by_period:
        sheet.note("The case has no data for any period yet.")
        return
    top = sheet.header(["Period"], trace.PARTS) + 1
    rows = [[total(column) for column in zip(*map(_figures, accounts), strict=True)] for accounts in by_period.values()]
    formats = [AMOUNT] * (len(trace.PARTS) - 1) + [WHOLE]
    for period, figures in zip(by_period, rows, strict=True):
        row = sheet.line(period)
        for column, (figure, shown_as) in enumerate(zip(figures, formats, strict=True), 1):
            book.repeat(sheet.cell(row, column), figure, shown_as)
    row = sheet.line("Total", style="strong")
    for column, (terms, shown_as) in enumerate(zip(zip(*rows, strict=True), formats, strict=True), 1):
        span, whole = (sheet.cell(top, column), sheet.cell(row - 1, column)), Term(total(terms).value)
        pieces: Pieces = ["SUM(", span, ")"]
        if whole.value is None:
            pieces = ["IF(COUNT(", span, f')<{len(terms)},"not known",', *pieces, ")"]
        book.place(sheet.cell(row, column), whole, shown_as, "result", pieces)
    if held := {
        period: [a for a in own if a.doubts] for period, own in by_period.items() if any(a.doubts for a in own)
    }:
        sheet.heading("Credits that are held up by doubts, in tCO2e")
        sheet.header(["Period"], ["If the case is believed"])
        for period, accounts in held.items():
            book.repeat(sheet.cell(sheet.line(period), 1), total(account.as_stated for account in accounts), WHOLE)


def _figures(account: Account) -> tuple[Term, ...]:
    balance = account.balance
    return balance.baseline, balance.project, balance.leakage, balance.reductions, account.creditable


def write_returns(book: Book, sheet: Sheet, title: str, finances: Finances) -> None:
    if not finances.returns:
        return
    currency = finances.appraisal.currency
    sheet.heading(f"{title}{f', in {currency}' if currency else ''}")
    sheet.header(["Option"], ("Sum", "IRR") if finances.rate is None else ("NPV", "IRR", "Benchmark or discount rate"))
    for name, returns in finances.returns.items():
        row = sheet.line(name)
        book.repeat(sheet.cell(row, 1), returns.npv, AMOUNT)
        returns.show_rate(book, sheet.cell(row, 2))
        if finances.rate is not None:
            book.repeat(sheet.cell(row, 3), finances.rate, PERCENT)


def write_guide(sheet: Sheet, assessment: Assessment) -> None:
    sheet.heading("How to use this workbook")
    for text in _GUIDE:
        sheet.note(text, columns=len(WIDTHS))
    if assessment.units:
        names = "; ".join(f"{number}: {unit.case.name}" for number, unit in enumerate(assessment.units, 1))
        sheet.note(f"The sheets are numbered by unit. {names}.", columns=len(WIDTHS))
    sheet.heading("About this workbook")
    for name, value in provenance(assessment):
        sheet.text(sheet.row, 0, name, "note")
        sheet.note(value, columns=len(WIDTHS), first=1)


def write_findings(book: Book, assessment: Assessment) -> None:
    sheet = book.add_sheet("Findings", (36, 30, 16, 90))
    sheet.line("Findings", style="title")
    sheet.note("As they stood when the workbook was made. This sheet does not recalculate.")
    sheet.header(("Requirement", "Reference", "Result", "Finding"))
    for decision in assessment.decisions:
        sheet.line(decision.title, decision.reference, LOOKS[decision.status].word, decision.finding)
    if assessment.doubts:
        sheet.heading("Doubts")
        sheet.header(("Place in the case file", "Reference", "Standing", "Doubt"))
    for doubt in assessment.doubts:
        reason = f"The case explains: “{doubt.reason}”" if doubt.reason else ""
        cited = f"Evidence: {formatting.join(doubt.evidence)}." if doubt.evidence else ""
        text = " ".join(filter(None, (doubt.message, doubt.effect, reason, cited, f"[{doubt.id}]")))
        sheet.line(doubt.at, doubt.reference, _standing(doubt), text)
    doubted = [doubt.message.removesuffix(".") for doubt in assessment.doubts]
    questions = dict.fromkeys((*assessment.missing, *assessment.emissions.missing))
    lists = {
        "Open points": [f"{one.question} ({one.fact})" for one in questions],
        "Assumptions, remarks and readings": [
            note for note in assessment.notes if MARK not in note or not any(text in note for text in doubted)
        ],
    }
    for title, texts in lists.items():
        if texts:
            sheet.heading(title)
        for text in texts:
            sheet.note(text)
