"""Splitting CSV text into records, so that one broken line spoils no other."""

import csv
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.limits import MAX_CELLS, MAX_COLUMNS, MAX_ROWS
from cdmcheck.readers.tables.cells import cell_text
from cdmcheck.readers.tables.sheets import Value, past_limit

DELIMITERS = ",;\t|"
_MOST_LINES_IN_A_RECORD = 50
_DECLARATION = re.compile(r'"?sep=(.)"?\s*', re.IGNORECASE)


class Record(NamedTuple):
    """A row of a sheet or a record of a text file, before its columns are known."""

    number: int
    values: Sequence[Value]
    formats: Sequence[str] = ()
    fault: UnreadableError | None = None


def split_lines(text: str) -> tuple[list[str], str]:
    """The lines, and the delimiters that they may use."""
    if text.count("\n") > MAX_ROWS:
        raise past_limit(MAX_ROWS, "rows")
    if max(map(text.count, DELIMITERS)) > MAX_CELLS:
        raise past_limit(MAX_CELLS, "cells")
    lines = text.split("\n")
    if any(len(line) > MAX_COLUMNS and max(map(line.count, DELIMITERS)) >= MAX_COLUMNS for line in lines):
        raise past_limit(MAX_COLUMNS, "columns")
    if declared := _DECLARATION.fullmatch(lines[0]):
        lines[0] = ""
    return lines, declared[1] if declared and declared[1] not in '" ' else DELIMITERS


def records(lines: list[str], delimiter: str) -> Iterator[Record]:
    index = 0
    while index < len(lines):
        line = lines[index]
        if '"' in line:
            record, taken = _quoted(lines, index, delimiter)
        else:
            record, taken = Record(index + 1, line.split(delimiter)), 1
        if any(map(cell_text, record.values)):
            yield record
        index += taken


def _quoted(lines: list[str], index: int, delimiter: str) -> tuple[Record, int]:
    try:
        reader = csv.reader((lines[index], ""), delimiter=delimiter, skipinitialspace=True)
        values = next(reader)
        if reader.line_num > 1:
            # Strictly, so that a stray quote cannot pair with one in a later row.
            following = (f"{line}\n" for line in lines[index : index + _MOST_LINES_IN_A_RECORD])
            reader = csv.reader(following, delimiter=delimiter, skipinitialspace=True, strict=True)
            values = next(reader)
    except csv.Error:
        fault = UnreadableError("A quotation mark in this row is never closed.", "Close it or remove it.")
        return Record(index + 1, lines[index].split(delimiter), fault=fault), 1
    return Record(index + 1, values), reader.line_num
