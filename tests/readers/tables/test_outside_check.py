"""Seeded workbooks from three writers, read by us and by two other libraries."""

import io
import random
from datetime import date, datetime, time, timedelta

import openpyxl
import pytest
import xlsxwriter
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.utils.datetime import CALENDAR_MAC_1904
from python_calamine import CalamineWorkbook

from cdmcheck.readers.tables.spreadsheets import read_workbook
from helpers.office import convert

SEEDS = range(12)
PIECES = ["coal", "Net MWh", "汾河", "São", "Ω", "a&b", "<x>", "]]>", '"', "'", "  ", "\n", "007", "1,5", "🙂", "TRUE"]
NUMBER_FORMATS = ["General", "0", "0.00", "#,##0", "0.0%", "0.00E+00", '#,##0" days"', "[Red]0.0;(0.0)", '"$"#,##0.00']
DATE_FORMATS = ["yyyy-mm-dd", "d-mmm-yy", "dd/mm/yyyy hh:mm", "[$-409]mmmm d, yyyy", 'yyyy"年"m"月"d"日"']


def drawn_cell(draw):
    """A value and its format. A list is text in two runs."""

    def text():
        return f"x{''.join(draw.choices(PIECES, k=draw.randint(0, 4)))}y"

    day = datetime(1950, 1, 1) + timedelta(days=draw.randrange(36_000), minutes=draw.choice([0, draw.randrange(1440)]))
    return draw.choice(
        [
            (text(), "General"),
            ([text(), text()], "General"),
            (float(draw.randint(-(10**9), 10**9)), draw.choice(NUMBER_FORMATS)),
            (float(f"{draw.uniform(-1, 1) * 10 ** draw.randint(-9, 12):.12g}"), draw.choice(NUMBER_FORMATS)),
            (0.0, draw.choice(NUMBER_FORMATS)),
            (draw.random() < 0.5, "General"),
            (day, draw.choice(DATE_FORMATS)),
            (time(draw.randrange(1, 24), draw.randrange(60)), "hh:mm"),
        ]
    )


def drawn_sheets(seed):
    """By name: the cells by row and column, dense or far apart, and merged ranges below them."""
    draw, sheets = random.Random(seed), {}
    for name in draw.sample(["Data", "电厂", "A & B", "O'Neil 2"], draw.randint(1, 3)):
        rows, columns = draw.choice([(8, 8), (40, 5), (300, 60)])
        cells = {(draw.randint(1, rows), draw.randint(1, columns)): drawn_cell(draw) for _ in range(60)}
        merges = [(rows + 4 * at, 2, rows + 4 * at + draw.randint(1, 2), draw.randint(2, 4)) for at in (1, 2)]
        sheets[name] = dict(sorted((cells | {merge[:2]: ("merged", "General") for merge in merges}).items())), merges
    return sheets


def by_xlsxwriter(seed):
    content = io.BytesIO()
    # With constant memory, it writes text inline and not as shared strings.
    with xlsxwriter.Workbook(content, {"date_1904": seed % 3 == 0, "constant_memory": seed % 2 == 0}) as book:
        for name, (cells, merges) in drawn_sheets(seed).items():
            sheet = book.add_worksheet(name)
            for (row, column), (value, code) in cells.items():
                if isinstance(value, list):
                    sheet.write_rich_string(row - 1, column - 1, value[0], book.add_format({"bold": True}), value[1])
                elif merge := next((merge for merge in merges if merge[:2] == (row, column)), None):
                    sheet.merge_range(*(edge - 1 for edge in merge), value)
                else:
                    sheet.write(row - 1, column - 1, value, book.add_format({"num_format": code}))
    return content.getvalue()


def by_openpyxl(seed):
    book, content = openpyxl.Workbook(iso_dates=seed % 4 == 1), io.BytesIO()
    book.remove(book.active)
    if seed % 3 == 0:
        book.epoch = CALENDAR_MAC_1904
    for name, (cells, merges) in drawn_sheets(seed).items():
        sheet = book.create_sheet(name)
        for (row, column), (value, code) in cells.items():
            if isinstance(value, list):
                value = CellRichText(value[0], TextBlock(InlineFont(b=True), value[1]))
            sheet.cell(row, column, value).number_format = code
        for top, left, bottom, right in merges:
            sheet.merge_cells(None, top, left, bottom, right)
    book.save(content)
    return content.getvalue()


def comparable(rows):
    """Filled cells by row and column, with their types, since True equals 1."""

    def plain(value):
        if type(value) is date:
            return datetime.combine(value, time())
        return float(value) if type(value) is int else value

    return {(row, column): (type(plain(value)), plain(value)) for row, column, value in rows if value not in (None, "")}


def ours(content):
    return {sheet.name: (comparable(sheet.cells()), sorted(sheet.merges)) for sheet in read_workbook(content, "book")}


def as_written(seed):
    return {
        name: (comparable((*at, "".join(v) if isinstance(v, list) else v) for at, (v, _) in cells.items()), merges)
        for name, (cells, merges) in drawn_sheets(seed).items()
    }


def by_calamine(content):
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    grids = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    return {
        name: comparable((row, *cell) for row, values in enumerate(grid, 1) for cell in enumerate(values, 1))
        for name, grid in grids.items()
    }


def by_openpyxl_reader(content):
    return {
        sheet.title: (
            comparable((cell.row, cell.column, cell.value) for row in sheet.iter_rows() for cell in row),
            sorted((each.min_row, each.min_col, each.max_row, each.max_col) for each in sheet.merged_cells.ranges),
        )
        for sheet in openpyxl.load_workbook(io.BytesIO(content), data_only=True)
    }


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("write", [by_xlsxwriter, by_openpyxl])
def test_we_read_what_was_written_and_what_others_read(write, seed):
    content = write(seed)
    found = ours(content)
    assert found == as_written(seed)
    assert found == by_openpyxl_reader(content)
    assert {name: cells for name, (cells, _) in found.items()} == by_calamine(content)


@pytest.mark.office
@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_we_read_libreoffices_files_as_others_do(ending, tmp_path):
    saved = convert({f"{seed}.xlsx": by_xlsxwriter(seed) for seed in SEEDS}, ending, tmp_path)
    for seed, content in zip(SEEDS, saved.values(), strict=True):
        found = ours(content)
        # In an ods file, it saves true as 1, and fewer digits of a tiny number.
        assert ending == "ods" or found == as_written(seed), seed
        assert [merges for _, merges in found.values()] == [merges for _, merges in drawn_sheets(seed).values()], seed
        assert {name: cells for name, (cells, _) in found.items()} == by_calamine(content), seed
        assert ending != "xlsx" or found == by_openpyxl_reader(content), seed
