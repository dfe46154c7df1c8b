"""The cells of an .xlsx or .xlsm file.

Read straight from the XML: calamine gives an error cell as an empty one, and openpyxl does so with a formula that has
no saved result. Either would turn a quantity into "not given" without a word.
"""

import posixpath
import re
from contextlib import suppress
from datetime import datetime, time
from xml.parsers.expat import ExpatError

from cdmcheck.readers.characters import raised
from cdmcheck.readers.tables.archives import Archive, Attributes, local
from cdmcheck.readers.tables.sheets import (
    Book,
    CellError,
    Merge,
    Sheet,
    Value,
    column_number,
    from_serial,
    is_date,
    pad,
)
from cdmcheck.readers.tables.uncalculated import Suspect, mark_uncalculated

# Formats that a file names by number alone. Those of dates vary with the language, and one stands for them all.
_BUILT_IN = (
    dict.fromkeys((*range(14, 23), *range(27, 37), 45, 47, *range(50, 59), *range(71, 82)), "yyyy-mm-dd")
    | dict.fromkeys((3, 5, 6, 37, 38, 41, 42), "#,##0")
    | dict.fromkeys((4, 7, 8, 39, 40, 43, 44), "#,##0.00")
    | {1: "0", 2: "0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00", 17: "mmm-yy", 46: "[h]:mm:ss"}
)
_RANGE = re.compile(r"\$?([A-Z]{1,3})\$?(\d+):\$?([A-Z]{1,3})\$?(\d+)")
_ZERO = re.compile(r"\s*[-+]?0+(\.0*)?([eE][-+]?\d+)?\s*")
_TRUE = ("1", "true")
# Excel lists a file's worksheets under this word of its own language. These languages have a decimal comma.
_COMMA_LANGUAGES = re.compile(
    "Arbeitsblätter|Feuilles de calcul|Hojas de cálculo|Planilhas|Folhas de [cC]álculo|Fogli di lavoro|Werkbladen"
    "|Листы|Аркуші|Arkusze|Çalışma Sayfaları|Lembar [kK]erja|Trang tính|Kalkylblad|Regneark|[Ll]isty"
)
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")


def read_xlsx(archive: Archive) -> list[Sheet]:
    main = next(path for kind, path in links_of(archive, "").values() if kind == "officeDocument")
    links = links_of(archive, main)
    parts = dict(links.values())
    elements = archive.elements(main, "sheet", "workbookPr", "calcPr")
    settings = {key for _, attributes in elements for key, value in attributes.items() if value in _TRUE}
    reader = _Reader(_number_formats(archive, parts.get("styles", "")), "date1904" in settings)
    if parts.get("sharedStrings", "") in archive:
        archive.parse(parts["sharedStrings"], reader.start, reader.end, reader.text)
    decimal_mark = _decimal_mark(archive)
    for tag, attributes in elements:
        if tag == "sheet" and links.get(attributes.get("id", ""), ("",))[0] == "worksheet":
            sheet = reader.book.add_sheet(attributes["name"], attributes.get("state", "visible") != "visible")
            sheet.since_1904, sheet.decimal_mark = reader.since_1904, decimal_mark
            reader.row = 0
            archive.parse(links[attributes["id"]][1], reader.start, reader.end, reader.text)
    mark_uncalculated(reader.suspects, asks_to_calculate="fullCalcOnLoad" in settings, has_results=reader.has_results)
    return reader.book.sheets


def _decimal_mark(archive: Archive) -> str:
    texts: list[str] = []
    if "docProps/app.xml" in archive:
        with suppress(ExpatError):
            archive.parse("docProps/app.xml", lambda *_: None, text=texts.append)
    return "," if any(map(_COMMA_LANGUAGES.fullmatch, texts)) else ""


def links_of(archive: Archive, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that this one refers to, by id."""
    folder, name = posixpath.split(part)
    return {
        link["Id"]: (
            posixpath.basename(link["Type"]),
            posixpath.normpath(posixpath.join(folder, link["Target"].replace("\\", "/"))).lstrip("/"),
        )
        for _, link in archive.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
    }


def _number_formats(archive: Archive, part: str) -> dict[str, str]:
    """The number format of each cell style."""
    codes, styles, section = dict(_BUILT_IN), list[int](), ""
    for tag, attributes in archive.elements(part, "numFmts", "numFmt", "cellStyleXfs", "cellXfs", "xf", "dxfs"):
        if tag == "numFmt" and section == "numFmts":
            codes[int(attributes["numFmtId"])] = attributes.get("formatCode", "")
        elif tag == "xf" and section == "cellXfs":
            styles.append(int(attributes.get("numFmtId", 0)))
        elif tag not in ("numFmt", "xf"):
            section = tag
    return {str(index): codes[code] for index, code in enumerate(styles) if codes.get(code, "General") != "General"}


class _Reader:
    """Handles the shared strings and then each sheet. These run for every cell, so the commonest tags come first."""

    def __init__(self, number_formats: dict[str, str], since_1904: bool) -> None:
        self.book = Book()
        self.number_formats = number_formats
        self.since_1904 = since_1904
        self.strings: list[str] = []
        self.row = self.column = 0
        self.values: list[Value] = []
        self.formats: list[str] = []
        self.cell: Attributes = {}
        # The text of the cell's <v>, of its <t> and of its <f>, and the one of them that is open.
        self.saved = self.written = ""
        self.formula: str | None = None
        self.pieces: list[str] | None = None
        self.is_phonetic = self.is_raised = self.is_hidden = self.has_results = False
        self.suspects: list[Suspect] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "c" or tag == "si":
            self.cell, self.saved, self.written, self.formula = attributes, "", "", None
        elif tag == "v" or tag == "t" or tag == "f":
            self.pieces = []
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 1)), 0
            self.values, self.formats, self.is_hidden = [], [], attributes.get("hidden") in _TRUE
        elif tag == "rPh":
            self.is_phonetic = True
        elif tag == "vertAlign":
            self.is_raised = attributes.get("val") == "superscript"
        elif tag == "mergeCell" and (found := _RANGE.fullmatch(attributes.get("ref", ""))):
            self.book.add_merge(Merge(int(found[2]), column_number(found[1]), int(found[4]), column_number(found[3])))
        elif ":" in tag:
            self.start(local(tag), attributes)

    def text(self, piece: str) -> None:
        if self.pieces is not None:
            self.pieces.append(piece)

    def end(self, tag: str) -> None:
        if tag == "v":
            self.saved, self.pieces = "".join(self.pieces or ()), None
        elif tag == "c":
            self.end_cell()
        elif tag == "t":
            text, self.pieces = "" if self.is_phonetic else _unescape("".join(self.pieces or ())), None
            self.written += raised(text) if self.is_raised else text
        elif tag == "row":
            self.book.add_row(self.row, self.values, self.formats, self.is_hidden)
        elif tag == "si":
            self.book.count(1)
            self.strings.append(self.written)
        elif tag == "f":
            self.formula, self.pieces = "".join(self.pieces or ()), None
        elif tag == "rPh" or tag == "r":
            self.is_phonetic = self.is_raised = False
        elif ":" in tag:
            self.end(local(tag))

    def end_cell(self) -> None:
        self.column = column_number(self.cell["r"].rstrip("0123456789")) if "r" in self.cell else self.column + 1
        text, kind, number_format = self.saved, self.cell.get("t", "n"), ""
        value: Value
        if self.formula is not None:
            self.note_formula(kind, text or self.written)
        if self.written and (kind == "inlineStr" or not text):
            value = self.written
        elif not text:
            if self.formula is None or kind in ("str", "inlineStr"):
                return
            value = CellError()
        elif kind == "n":
            value, number_format = float(text), self.number_formats.get(self.cell.get("s", "0"), "")
            if number_format and is_date(number_format):
                value = from_serial(value, self.since_1904)
        else:
            value = (self.strings[int(text)] or None) if kind == "s" else _other(kind, text)
        if self.column != len(self.values) + 1:
            if self.column <= len(self.values):
                raise ValueError("the cells are out of order")
            pad(self.values, self.formats, self.column - 1)
        self.values.append(value)
        self.formats.append(number_format)

    def note_formula(self, kind: str, result: str) -> None:
        if (kind == "str" and not result) or (kind in ("n", "str") and _ZERO.fullmatch(result)):
            self.book.count(1)
            self.suspects.append(Suspect(self.book.sheets[-1], self.row, self.column, self.formula or ""))
        elif result:
            self.has_results = True


def _other(kind: str, text: str) -> Value:
    if kind == "b":
        return text in _TRUE
    if kind == "d":
        if re.match(r"T?\d\d:", text):
            return time.fromisoformat(text).replace(tzinfo=None)
        return datetime.fromisoformat(text).replace(tzinfo=None) if "-" in text else text
    return CellError(text) if kind == "e" else _unescape(text)


def _unescape(text: str) -> str:
    if "_x" not in text:
        return text
    text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
