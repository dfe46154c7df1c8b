"""The cells of an OpenDocument spreadsheet, with error cells told from empty ones."""

import re
from bisect import bisect_right
from datetime import datetime

from cdmcheck.readers.characters import raised
from cdmcheck.readers.limits import MAX_CELLS, MAX_ROWS
from cdmcheck.readers.tables.archives import Archive, Attributes
from cdmcheck.readers.tables.ods_styles import Styles
from cdmcheck.readers.tables.sheets import Book, CellError, Merge, Sheet, Value, from_serial, pad, past_limit
from cdmcheck.readers.tables.uncalculated import Suspect, mark_uncalculated

_PREFIXES = {
    f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0": {"drawing": "draw", "datastyle": "number"}.get(name, name)
    for name in ("office", "table", "text", "style", "drawing", "datastyle")
} | {"urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0": "calcext"}
_CELLS = ("table:table-cell", "table:covered-table-cell")
_PARAGRAPHS = ("text:p", "text:h")
# These hold text, cells or tables that are no part of a sheet.
_ASIDES = ("office:annotation", "draw:", "table:dde-links", "table:tracked-changes", "table:content-validations")
_SPACES = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_LONGEST_RUN_OF_SPACES = 100
_NUMBERS = ("float", "currency", "percentage")
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")


def read_ods(archive: Archive) -> list[Sheet]:
    reader = _Reader()
    if "styles.xml" in archive:
        archive.parse_with_prefixes("styles.xml", _PREFIXES, reader.styles.start, reader.styles.end, reader.styles.text)
    archive.parse_with_prefixes("content.xml", _PREFIXES, reader.start, reader.end, reader.text)
    mark_uncalculated(reader.suspects, asks_to_calculate=False, has_results=reader.has_results)
    return reader.book.sheets


class _Reader:
    def __init__(self) -> None:
        self.book = Book()
        self.styles = Styles()
        self.row = self.column = self.row_repeats = self.asides = 0
        self.values: list[Value] = []
        self.formats: list[str] = []
        self.cell: Attributes = {}
        self.line: Attributes = {}
        # The style of the cells that have none, for each run of columns, and the column at which the run ends.
        self.column_styles: list[str] = []
        self.column_ends: list[int] = []
        self.paragraphs: list[list[str]] = []
        # Whether each open span is in superscript.
        self.spans: list[bool] = []
        self.listening = self.since_1904 = self.has_results = False
        self.suspects: list[Suspect] = []

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag.startswith(_ASIDES):
            self.asides += 1
        elif self.asides:
            pass
        elif tag in _CELLS:
            self.cell, self.paragraphs = attributes, []
        elif tag in _PARAGRAPHS:
            self.listening = True
            self.paragraphs.append([])
        elif tag == "table:table-row":
            self.line, self.values, self.formats, self.column = attributes, [], [], 0
            self.row_repeats = int(attributes.get("table:number-rows-repeated", 1))
        elif tag in _SPACES:
            self.text(_SPACES[tag] * min(int(attributes.get("text:c", 1)), _LONGEST_RUN_OF_SPACES))
        elif tag == "text:span":
            self.spans.append(attributes.get("text:style-name") in self.styles.raised)
        elif tag == "table:table-column":
            self.book.count(1)
            self.column_styles.append(attributes.get("table:default-cell-style-name", ""))
            self.column_ends.append(
                sum(self.column_ends[-1:]) + int(attributes.get("table:number-columns-repeated", 1))
            )
        elif tag == "table:table":
            name = attributes.get("table:name", f"Sheet{len(self.book.sheets) + 1}")
            sheet = self.book.add_sheet(name, attributes.get("table:style-name") in self.styles.hidden)
            sheet.since_1904 = self.since_1904
            self.row, self.column_styles, self.column_ends = 0, [], []
        elif tag == "table:null-date":
            self.since_1904 = attributes.get("table:date-value", "").startswith("1904")
        else:
            self.styles.start(tag, attributes)

    def text(self, piece: str) -> None:
        if not self.listening:
            self.styles.text(piece)
        elif not self.asides and self.paragraphs:
            self.paragraphs[-1].append(raised(piece) if self.spans and self.spans[-1] else piece)

    def end(self, tag: str) -> None:
        if tag.startswith(_ASIDES):
            self.asides -= 1
        elif self.asides:
            pass
        elif tag in _PARAGRAPHS:
            self.listening = False
        elif tag in _CELLS:
            self.end_cell()
        elif tag == "table:table-row":
            self.end_row()
        elif tag == "text:span":
            self.spans.pop()
        else:
            self.styles.end(tag)

    def end_cell(self) -> None:
        cell, start = self.cell, self.column
        shown = "\n".join(map("".join, self.paragraphs))
        value, number_format = _value(cell, shown)
        self.column += int(cell.get("table:number-columns-repeated", 1))
        if "table:formula" in cell:
            value = self.result(value, start + 1)
        if "table:number-rows-spanned" in cell or "table:number-columns-spanned" in cell:
            down, across = (int(cell.get(f"table:number-{way}-spanned", 1)) for way in ("rows", "columns"))
            self.book.add_merge(Merge(self.row + 1, start + 1, self.row + down, start + across))
        if value is None:
            return
        pad(self.values, self.formats, self.column)
        is_number = cell.get("office:value-type") in _NUMBERS
        for index in range(start, self.column):
            self.values[index] = value
            self.formats[index] = (self.styled_format(index) if is_number else "") or number_format
        if is_number and "," in shown and re.fullmatch(r"-?[\d. ]+,(\d\d?|\d{4,}) ?%?", shown):
            self.book.sheets[-1].decimal_mark = ","

    def styled_format(self, index: int) -> str:
        style = self.cell.get("table:style-name") or self.line.get("table:default-cell-style-name")
        if not style and (run := bisect_right(self.column_ends, index)) < len(self.column_ends):
            style = self.column_styles[run]
        return self.styles.number_format(style or "")

    def result(self, value: Value, column: int) -> Value:
        """LibreOffice saves the result "" as an empty paragraph with no type."""
        if value is None and not self.paragraphs and not {"office:value-type", "office:string-value"} & set(self.cell):
            return CellError()
        if value is None or (value == 0 and value is not False):
            formula = re.sub(r"^\w*:?=|\[\.|\]|(?<=:)\.", "", self.cell["table:formula"])
            self.suspects.append(Suspect(self.book.sheets[-1], self.row + 1, column, formula))
        else:
            self.has_results = True
        return value

    def end_row(self) -> None:
        if self.values:
            if self.row_repeats > MAX_ROWS:
                raise past_limit(MAX_ROWS, "rows")
            if self.row_repeats * len(self.values) > MAX_CELLS:
                raise past_limit(MAX_CELLS, "cells")
            is_hidden = self.line.get("table:visibility", "visible") != "visible"
            for number in range(self.row + 1, self.row + self.row_repeats + 1):
                self.book.add_row(number, self.values, self.formats, is_hidden)
        self.row += self.row_repeats


def _value(cell: Attributes, shown: str) -> tuple[Value, str]:
    """A cell's value, and a number format that shows as many decimals as the cell does."""
    kind = cell.get("office:value-type")
    if cell.get("calcext:value-type") == "error":
        return CellError(shown), ""
    if kind in _NUMBERS:
        decimals = re.search(r"[.,](\d+)\s*%", shown) if kind == "percentage" else re.search(r"\.(\d*0)$", shown)
        number_format = f"0.{'0' * len(decimals[1])}" if decimals else ""
        return float(cell["office:value"]), f"{number_format or 0}%" if kind == "percentage" else number_format
    if kind == "date":
        moment = datetime.fromisoformat(cell["office:date-value"]).replace(tzinfo=None)
        return moment, "yyyy" if shown == str(moment.year) else "yyyy-mm-dd"
    if kind == "time" and (clock := _DURATION.fullmatch(cell["office:time-value"])):
        days = sum(
            float(part or 0) / size for part, size in zip(clock.groups()[1:], (1, 24, 1440, 86_400), strict=True)
        )
        days = -days if clock[1] else days
        return (from_serial(days), "hh:mm:ss") if 0 <= days < 1 else (days, "[h]:mm:ss")
    if kind == "boolean":
        return cell["office:boolean-value"] == "true", ""
    return shown or cell.get("office:string-value") or None, ""
