"""One cash flow as a block of rows with a column for each year, ending in its NPV and IRR."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress

from cdmcheck.common import formatting
from cdmcheck.finance.cashflow import INFLOWS, SUBTOTALS, Basis, CashFlow, Figure, Line
from cdmcheck.finance.returns import irr_roots, npv
from cdmcheck.reports.workbook.book import AMOUNT, PERCENT, Book, Pieces
from cdmcheck.reports.workbook.sheet import Cell, Sheet
from cdmcheck.terms.term import Term, as_term

FIRST = 2
_NO_RATE = "none"
_ROLES = {"in": "worked out (+)", "out": "worked out (−)", "memo": "for information", "working": "step of the working"}


@dataclass(frozen=True)
class Returns:
    npv: Term
    # One for each IRR. Where there is none, one that says so.
    rates: list[Term]

    def show_rate(self, book: Book, cell: Cell) -> None:
        if len(self.rates) > 1:
            cell.sheet.text(cell.row, cell.column, "several", "figure")
        else:
            book.repeat(cell, self.rates[0])


def widths(basis: Basis) -> tuple[float, ...]:
    return (44, 30, *[16] * max(4, len(basis.years)))


def write_flow(
    book: Book,
    sheet: Sheet,
    lines: Sequence[Line],
    flow: CashFlow,
    basis: Basis,
    rate: Term | None,
    like: CashFlow | None = None,
) -> Returns:
    """`like` is a flow that has its block already. Rows that are the same there are referred to, and not repeated."""
    sheet.header(("Year", "Enters as"), [str(year) for year in basis.years])
    stated = {(row.symbol, row.name): row.figures for row in like.worked_out} if like else {}
    rows = list(zip(lines, flow.lines, strict=True))
    # Each subtotal stands under its lines, so that it is the sum of one range.
    for symbol, (name, kinds) in SUBTOTALS.items():
        own = [line.kind in kinds and not basis.why_not_counted(line) for line, _ in rows]
        for line, amounts in compress(rows, own):
            _row(book, sheet, line.name, _role(line, basis), amounts)
        rows = [row for row, is_written in zip(rows, own, strict=True) if not is_written]
        subtotal = next(row.figures for row in flow.worked_out if row.symbol == symbol)
        _row(book, sheet, name, "subtotal", subtotal, stated.get((symbol, name)), is_strong=True)
    for line, amounts in sorted(rows, key=lambda row: row[0].kind):
        _row(book, sheet, line.name, _role(line, basis), amounts)
    for name, figure in flow.sums.items():
        _row(book, sheet, name, "for all years", [figure], [like.sums[name]] if like else None)
    for each in (row for row in flow.worked_out if row.symbol not in SUBTOTALS):
        _row(book, sheet, each.name, _ROLES[each.role], each.figures, stated.get((each.symbol, each.name)))
    net = [as_term(figure) for figure in flow.net]
    row = sheet.line("Net cash flow", "of the equity" if basis.equity else "", style="strong")
    for column, term in enumerate(net, FIRST):
        book.place(sheet.cell(row, column), term, AMOUNT, "result")
    return Returns(_npv(book, sheet, net, rate), _rates(book, sheet, net))


def _role(line: Line, basis: Basis) -> str:
    why = basis.why_not_counted(line)
    return f"not counted: {why}" if why else f"{formatting.words(line.kind)} ({'+' if line.kind in INFLOWS else '−'})"


def _row(
    book: Book,
    sheet: Sheet,
    label: str,
    role: str,
    figures: Sequence[Figure],
    stated: Sequence[Figure] | None = None,
    is_strong: bool = False,
) -> None:
    if all(not isinstance(figure, Term) or figure in book.cells for figure in figures):
        return
    if stated and all(map(book.is_same, figures, stated)):
        book.cells |= {new: book.cells[old] for new, old in zip(figures, stated, strict=True) if isinstance(new, Term)}
        return
    row, style = sheet.line(label, role, style="strong" if is_strong else "text"), "result" if is_strong else "figure"
    for column, figure in enumerate(figures, FIRST):
        if not isinstance(figure, Term):
            sheet.dash(row, column)
        elif figure in book.cells:
            book.repeat(sheet.cell(row, column), figure, AMOUNT, style)
        else:
            book.place(sheet.cell(row, column), figure, AMOUNT, style)


def _values(net: list[Term]) -> list[float]:
    return [term.value for term in net if term.value is not None]


def _npv(book: Book, sheet: Sheet, net: list[Term], rate: Term | None) -> Term:
    """A spreadsheet's NPV() would discount the first year too, so that year stands outside it."""
    cells = [book.cells[term] for term in net]
    pieces: Pieces = ["SUM(", (cells[0], cells[-1]), ")"]
    if rate is not None:
        pieces = [net[0], "+NPV(", rate, ",", (cells[1], cells[-1]), ")"] if len(net) > 1 else [net[0], "+0*", rate]
    discount = 0.0 if rate is None else rate.value
    value = Term(None if discount is None else npv(discount, _values(net)))
    labels = ("Sum, undiscounted", "") if rate is None else ("NPV", "the first year is not discounted")
    book.place(sheet.cell(sheet.line(*labels, style="strong"), FIRST), value, AMOUNT, "result", pieces)
    return value


def _rates(book: Book, sheet: Sheet, net: list[Term]) -> list[Term]:
    """Each search starts near its root, since a spreadsheet's IRR() finds only the one nearest to its guess."""
    rates = [Term(root, unit="%") for root in irr_roots(_values(net))] or [Term(None, unit="%")]
    for number, rate in enumerate(rates, 1):
        guess = "" if rate.value is None else f",{max(rate.value, -0.9999):.{2 if _is_usual(rates) else 4}f}"
        pieces: Pieces = ["IFERROR(IRR(", (book.cells[net[0]], book.cells[net[-1]]), f'{guess}),"{_NO_RATE}")']
        row = sheet.line("IRR", f"{number} of {len(rates)}; the NPV decides" if len(rates) > 1 else "", style="strong")
        book.place(sheet.cell(row, FIRST), rate, PERCENT, "result", pieces, otherwise=_NO_RATE)
    return rates


def _is_usual(rates: list[Term]) -> bool:
    return len(rates) == 1 and (rates[0].value or 0) > -0.5
