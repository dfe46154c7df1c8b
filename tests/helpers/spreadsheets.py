"""Workbooks for tests: made with openpyxl, edited as a user would, and saved again by LibreOffice."""

import io

import openpyxl

from helpers.office import convert


def workbook(**sheets):
    """Bytes of a workbook. A cell is a value, or (value, number format)."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row, cells in enumerate(rows, 1):
            for column, cell in enumerate(cells, 1):
                value, number_format = cell if isinstance(cell, tuple) else (cell, None)
                written = sheet.cell(row, column, value)
                if number_format:
                    written.number_format = number_format
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def resaved(paths, suffix, folder):
    """The files as LibreOffice saves them, in `folder`."""
    folder.mkdir(exist_ok=True)
    convert({path.name: path.read_bytes() for path in paths}, suffix, folder)
    return [folder / "converted" / f"{path.stem}.{suffix}" for path in paths]


class CaseBook:
    """A case workbook, found by what its user sees: headings and the Key column."""

    HEADINGS, UNITS, FIRST = 4, 5, 7

    def __init__(self, path):
        self.path = path
        self.book = openpyxl.load_workbook(path)

    def answer(self, sheet, key, column="Answer"):
        rows = list(self.book[sheet].iter_rows())
        headings = [cell.value for cell in rows[2]]
        row = next(row for row in rows if str(row[headings.index("Key")].value).split(":")[0] == key)
        return row[headings.index(column)]

    def column(self, sheet, heading):
        return next(cell.column for cell in self.book[sheet][self.HEADINGS] if cell.value == heading)

    def cell(self, sheet, heading, record=0):
        return self.book[sheet].cell(self.FIRST + record, self.column(sheet, heading))

    def fill(self, sheet, record, cells):
        for heading, value in cells.items():
            self.cell(sheet, heading, record).value = value

    def name_spare_column(self, sheet, name):
        next(cell for cell in self.book[sheet][self.HEADINGS] if cell.value is None).value = name

    def insert_column(self, sheet, after, heading):
        column = self.column(sheet, after) + 1
        self.book[sheet].insert_cols(column)
        self.book[sheet].cell(self.HEADINGS, column, heading)

    def save(self):
        self.book.save(self.path)
        return self.path
