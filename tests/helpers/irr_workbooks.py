"""Invented workbooks for the cashflow command, and real ones written again in other shapes."""

import io
from datetime import datetime

import numpy_financial as npf
import xlsxwriter

from cdmcheck.intake.irr_workbooks.checking import check_workbook
from cdmcheck.readers.tables.sheets import CellError
from cdmcheck.readers.tables.spreadsheets import read_workbook

FLOWS = [-1000.0, 150.0, 160.0, 170.0, 180.0, 190.0, 200.0, 210.0, 220.0]
CREDITED = [FLOWS[0], *(flow + 40 for flow in FLOWS[1:])]
IRR = float(npf.irr(FLOWS))
CREDITED_IRR = float(npf.irr(CREDITED))


def workbook(sheets, names=None, hidden=()):
    """`sheets` gives each sheet's rows. A formula is ("=...", its saved result); an array formula is in braces."""
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"strings_to_urls": False, "default_date_format": "yyyy-mm-dd"}) as book:
        for title, rows in sheets.items():
            sheet = book.add_worksheet(title)
            if title in hidden:
                sheet.hide()
            for row, values in enumerate(rows):
                for column, value in enumerate(values):
                    if isinstance(value, tuple):
                        sheet.write_formula(row, column, value[0], None, value[1])
                    elif value is not None:
                        sheet.write(row, column, value)
        if hidden:
            next(sheet for sheet in book.worksheets() if sheet.name not in hidden).activate()
        for name, formula in (names or {}).items():
            book.define_name(name, formula)
    return content.getvalue()


def review(sheets, names=None, hidden=(), **choice):
    """The JSON form of the review of one sheet's rows, or of several sheets."""
    sheets = sheets if isinstance(sheets, dict) else {"Sheet1": sheets}
    return check_workbook(workbook(sheets, names, hidden), "invented.xlsx", **choice).to_dict()


def codes(result):
    return [finding["code"] for finding in result["findings"]]


def message(result, code):
    return next(finding["message"] for finding in result["findings"] if finding["code"] == code)


def ranges(result):
    return [series["range"] for series in result["series"]]


def transposed(rows):
    width = max(map(len, rows), default=0)
    return [[row[column] if column < len(row) else None for row in rows] for column in range(width)]


def values_of(path, change=lambda value: value):
    """A workbook's sheets with every formula replaced by its result."""
    return {
        sheet.name: [
            [
                None if value is None or isinstance(value, CellError | datetime) else change(value)
                for value in sheet.rows.get(number, [])
            ]
            for number in range(1, max(sheet.rows, default=0) + 1)
        ]
        for sheet in read_workbook(path.read_bytes(), path.name)
    }
