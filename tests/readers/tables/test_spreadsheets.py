import io
from datetime import datetime

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from cdmcheck.common.errors import InputError
from cdmcheck.readers.tables.cells import cell_text
from cdmcheck.readers.tables.sheets import CellError
from cdmcheck.readers.tables.spreadsheets import read_workbook
from helpers.spreadsheets import resaved, workbook

ROWS = [[], [None, "a  b\n汾", (0.081, "0.00%"), "=1/0", None, "=2+3", datetime(2015, 3, 4, 5)]]


@pytest.mark.office
@pytest.mark.parametrize("suffix", ["xlsx", "xls", "ods"])
def test_each_format_gives_the_same_cells_whatever_its_name(suffix, tmp_path):
    (tmp_path / "in.xlsx").write_bytes(workbook(Data=ROWS))
    (saved,) = resaved([tmp_path / "in.xlsx"], suffix, tmp_path / "out")
    (sheet,) = read_workbook(saved.read_bytes(), "misnamed.csv")
    expected = [(2, "a  b\n汾"), (3, 0.081), (4, CellError("#DIV/0!")), (6, 5), (7, datetime(2015, 3, 4, 5))]
    assert list(sheet.cells()) == [(2, *cell) for cell in expected]
    assert (sheet.address(2, 3), cell_text(sheet.value(2, 3), sheet.number_format(2, 3))) == ("Data!C2", "8.10 %")


def written(write, **options):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, **options}) as book:
        write(book, book.add_worksheet())
    return read_workbook(content.getvalue(), "t")[0]


def test_a_formula_that_was_never_calculated_is_not_zero():
    assert written(lambda _, sheet: sheet.write_formula("A1", "=2+3")).value(1, 1) == CellError()


def test_dates_counted_from_1904():
    def write(book, sheet):
        sheet.write_datetime("A1", datetime(2015, 3, 4), book.add_format({"num_format": 14}))

    assert written(write, date_1904=True).value(1, 1) == datetime(2015, 3, 4)


def test_the_farthest_cell_costs_one_row():
    assert list(written(lambda _, sheet: sheet.write("XFD1048576", 1)).cells()) == [(1_048_576, 16_384, 1)]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"a,b", "not a workbook"),
        (workbook(Data=ROWS)[:900], "damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + "EncryptedPackage".encode("utf-16-le"), "password"),
    ],
    ids=range(5),
)
def test_a_file_that_cannot_be_opened(content, cause):
    with pytest.raises(InputError, match=f"^t: .*{cause}"):
        read_workbook(content, "t")


WHOLE = workbook(Data=ROWS)


@given(st.integers(0, len(WHOLE) - 1))
def test_a_damaged_workbook_is_refused_or_read_right(position):
    try:
        (sheet,) = read_workbook(WHOLE[:position] + b"\xff" + WHOLE[position + 1 :], "t")
    except InputError:
        return
    assert sheet.value(2, 3) == 0.081
