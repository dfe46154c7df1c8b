"""Ways of writing a workbook's XML that Excel and LibreOffice seldom use, but read."""

import io
import re
import zipfile
from xml.etree import ElementTree

import pytest

from cdmcheck.readers.tables.sheets import CellError
from cdmcheck.readers.tables.spreadsheets import read_workbook
from helpers.spreadsheets import workbook

NAMESPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
)
ROWS = [[f"Plant {number}", float(number)] for number in range(1, 1200)]
NUMBER = '<table:table-cell office:value-type="float" office:value="7"/>'


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def ods(cell, after=""):
    table = f'<table:table table:name="S"><table:table-row>{NUMBER}{cell}</table:table-row></table:table>'
    return f"<office:document-content {NAMESPACES}>{table}{after}</office:document-content>"


REWRITES = {
    "CDATA": lambda xml: re.sub(r"(Plant \d+)", r"<![CDATA[\1]]>", xml),
    "comments": lambda xml: re.sub(r"(Plant \d+)", r"<!-- <a> -->\1", xml),
    "UTF-16": lambda xml: re.sub(r"^<\?xml.*?\?>\s*", "", xml).encode("utf-16"),
    "other prefixes": lambda xml: ElementTree.tostring(ElementTree.fromstring(xml)),
    "indented": lambda xml: xml.replace("><", ">\n  <"),
}


@pytest.mark.parametrize("name", REWRITES)
def test_an_xlsx_file_rewritten(name):
    with zipfile.ZipFile(io.BytesIO(workbook(Data=ROWS))) as archive:
        parts = {part: REWRITES[name](archive.read(part).decode()) for part in archive.namelist()}
    assert list(read_workbook(zipped(parts), "t")[0].rows.values()) == ROWS


@pytest.mark.parametrize("name", REWRITES)
def test_an_ods_file_rewritten(name):
    cells = "".join(f"<table:table-cell><text:p>{text}</text:p></table:table-cell>" for text, _ in ROWS)
    (sheet,) = read_workbook(zipped({"content.xml": REWRITES[name](ods(cells))}), "t")
    assert sheet.rows[1] == [7, *(text for text, _ in ROWS)]


@pytest.mark.parametrize(
    ("cell", "value"),
    [
        ('<table:table-cell office:value-type="string" office:string-value="coal"/>', "coal"),
        ('<table:table-cell table:formula="of:=&quot;&quot;"><text:p/></table:table-cell>', None),
        ('<table:table-cell table:formula="of:=[.A1]*2"/>', CellError()),
        ('<table:table-cell table:formula="of:=[.A1]*2" office:value-type="float" office:value="0"/>', CellError()),
        ('<table:table-cell table:formula="of:=[.A1]-7" office:value-type="float" office:value="0"/>', 0),
    ],
    ids=["string value", "empty result", "no result", "saved as 0", "truly 0"],
)
def test_an_ods_cell(cell, value):
    assert read_workbook(zipped({"content.xml": ods(cell)}), "t")[0].value(1, 2) == value


def test_the_saved_table_of_a_dde_link_is_no_sheet():
    table = f"<table:table><table:table-row>{NUMBER}</table:table-row></table:table>"
    content = ods("", f"<table:dde-links><table:dde-link>{table}</table:dde-link></table:dde-links>")
    assert [sheet.name for sheet in read_workbook(zipped({"content.xml": content}), "t")] == ["S"]
