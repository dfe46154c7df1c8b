"""The ways to see a file as rows and columns: each sheet of a workbook, or a text with each delimiter."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from cdmcheck.common.errors import UnreadableError, suggest
from cdmcheck.readers.characters import tidy
from cdmcheck.readers.source import fold
from cdmcheck.readers.tables.delimited import Record, records, split_lines
from cdmcheck.readers.tables.sheets import Sheet, Value
from cdmcheck.readers.tables.spreadsheets import is_workbook, read_workbook
from cdmcheck.readers.text import decode


@dataclass(frozen=True)
class Grid:
    records: Callable[[], Iterator[Record]]
    sheet: Sheet | None = None
    delimiter: str = ""


def grids_of(content: bytes, name: str, sheet: str) -> list[Grid]:
    if is_workbook(content):
        return [sheet_grid(each) for each in _sheets_to_search(read_workbook(content, name), sheet)]
    text = decode(content, name)
    if re.match(r"(?i)\s{0,99}(<(\?xml|!doctype|html|table)|%PDF)", text):
        raise UnreadableError("The file is a document, not a table.", "Save the table as .xlsx or .csv from Excel.")
    lines, delimiters = split_lines(text)
    split = records if text.isascii() and "*" not in text else _tidy_records
    return [Grid(partial(split, lines, delimiter), delimiter=delimiter) for delimiter in delimiters]


def sheet_grid(sheet: Sheet) -> Grid:
    def rows() -> Iterator[Record]:
        for number, values in sheet.rows.items():
            values = [tidy(value) if type(value) is str else value for value in values]
            if any(map(_is_filled, values)):
                yield Record(number, values, sheet.formats[number])

    return Grid(rows, sheet)


def _tidy_records(lines: list[str], delimiter: str) -> Iterator[Record]:
    for record in records(lines, delimiter):
        whole = "".join(map(str, record.values))
        if whole.isascii() and "*" not in whole:
            yield record
        elif any(map(_is_filled, values := [tidy(str(value)) for value in record.values])):
            yield record._replace(values=values)


def _is_filled(value: Value) -> bool:
    return bool(value.strip()) if isinstance(value, str) else value is not None


def _sheets_to_search(sheets: list[Sheet], wanted: str) -> list[Sheet]:
    if not wanted:
        return [sheet for sheet in sheets if not sheet.hidden] or sheets
    if named := [sheet for sheet in sheets if fold(sheet.name) == fold(wanted)]:
        return named[:1]
    raise UnreadableError(f"The workbook has no sheet '{wanted}'.", suggest(wanted, (sheet.name for sheet in sheets)))
