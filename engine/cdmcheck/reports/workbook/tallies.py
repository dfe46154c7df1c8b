"""A sheet for the rows behind a long sum, such as a year of hourly readings."""

from xlsxwriter.utility import xl_rowcol_to_cell

from cdmcheck.readers.dates import Period
from cdmcheck.reports.workbook.book import SPREADSHEET, Book
from cdmcheck.reports.workbook.sheet import Cell
from cdmcheck.terms.formulas import formula, in_symbols
from cdmcheck.terms.term import Tally, Term, recompute


def place_tally(book: Book, cell: Cell, term: Term, period: Period, suffix: str) -> None:
    """Make the cell the sum of the term's rows."""
    tally = term.tally
    assert tally
    if tally.row not in book.tallies:
        name = tally.title or f"Log {period.year if period.is_calendar_year else period.start}"
        book.tallies[tally.row] = _write_rows(book, tally, f"{name}{suffix}", tally.title or term.meaning)
    summed = tally.row if tally.summed is None else tally.summed
    book.place(cell, term, pieces=["SUM(", book.tallies[tally.row][summed], ")"])


def _write_rows(book: Book, tally: Tally, name: str, about: str) -> dict[Term, tuple[Cell, Cell]]:
    """Returns the range of each column."""
    columns = {heading: index for index, heading in enumerate(tally.columns, 1)}
    result = len(columns) + 1
    sheet = book.add_sheet(name, [32, *[22] * result])
    sheet.note(f"{about}. In each row, {tally.row.symbol} = {in_symbols(tally.row)}.")
    top = sheet.header(["Row"], [f"{one.meaning}, {one.symbol} ({one.unit})" for one in (*columns, tally.row)]) + 1
    sheet.tab.freeze_panes(top, 1)
    pattern = formula(
        tally.row, lambda leaf: f"{{{columns[leaf]}}}" if leaf in columns else repr(leaf.value), SPREADSHEET
    )
    (shares,) = recompute([tally.row], lambda leaf, _: tally.columns.get(leaf))
    typed, figure = sheet.styles("input"), sheet.styles("figure")
    for index, share in enumerate(shares):
        row = sheet.line(tally.label(index))
        for heading, column in columns.items():
            sheet.tab.write_number(row, column, float(tally.columns[heading][index]), typed)
        addresses = (xl_rowcol_to_cell(row, column) for column in range(result))
        sheet.tab.write_formula(row, result, f"={pattern.format(*addresses)}", figure, float(share))
    last = max(top, sheet.row - 1)
    return {term: (sheet.cell(top, at), sheet.cell(last, at)) for term, at in (columns | {tally.row: result}).items()}
