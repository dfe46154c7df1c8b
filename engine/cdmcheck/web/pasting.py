"""Cells copied from a spreadsheet: rows by their headers if they have any, else a plain block."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any

from cdmcheck.common.errors import InputError, Place, Problem, UnreadableError, suggest
from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.fields.table_files import read_rows
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.dates import read_years
from cdmcheck.readers.source import Source, fold, from_plain
from cdmcheck.readers.tables.conventions import Conventions
from cdmcheck.readers.tables.delimited import records, split_lines
from cdmcheck.readers.tables.reading import read_table
from cdmcheck.readers.tables.table import Column, Table
from cdmcheck.web.forms import row_fields
from cdmcheck.web.page_case import BACKING, Speller, with_point
from cdmcheck.web.responses import bad_input

_NAME = "Pasted cells"
_MOST_CELLS = 50_000
_YEARS = re.compile(r"\d{1,4}(\s?[-–]\s?\d{1,4})?")
Block = list[list[str]]


def read_paste(text: str, table: Field | None, decimal_mark: str) -> dict[str, Any]:
    """Either {"rows": [...]} in the page's spelling, or {"cells": [[...]]} to lay over the grid.

    `decimal_mark` is that of the browser's language. It settles 1,234 where the other cells do not.
    """
    block = _block(text)
    if table and table.fields and len(block) > 1:
        turned = _with_years_as_headers(block, table)
        headed = text if "\t" not in text else "\n".join("\t".join(map(_quoted, row)) for row in turned)
        if _has_headers(headed, table):
            rows = (_yearly_rows if table.type == "yearly" else _listed_rows)(headed, table, decimal_mark)
            return {"rows": Speller({}, {}).spelt(rows, table)}
    return {"cells": _settled(block, decimal_mark)}


def _block(text: str) -> Block:
    """An empty line is kept, or the figures below it would move up to another year."""
    try:
        lines, _ = split_lines(re.sub(r"\r\n?", "\n", text).removesuffix("\n"))
    except UnreadableError as error:
        raise bad_input(error.message, error.fix) from error
    # `records` skips an empty line, so each gets a first cell to hold its place.
    held = records([f".\t{line}" for line in lines], "\t")
    rows = [[str(cell).replace("\n.\t", " ").strip() for cell in record.values[1:]] for record in held]
    width = max(map(len, rows), default=0)
    if width * len(rows) > _MOST_CELLS:
        raise bad_input(f"More than {_MOST_CELLS:,} cells were pasted.", "Attach the table as a file instead.")
    return [row + [""] * (width - len(row)) for row in rows]


def _settled(block: Block, decimal_mark: str) -> Block:
    conventions = Conventions(lambda: (cell for row in block for cell in enumerate(row)), decimal_mark=decimal_mark)

    def settled(column: int, text: str) -> str:
        with suppress(UnreadableError):
            return with_point(conventions.settle_number(text, column))
        return text

    return [[settled(*cell) for cell in enumerate(row)] for row in block]


def _quoted(cell: str) -> str:
    return '"{}"'.format(cell.replace('"', '""'))


def _has_headers(text: str, table: Field) -> bool:
    names = row_fields(table)
    try:
        return any(column.name in names for column in read_table(text, _NAME, tuple(names)).columns)
    except InputError:
        # Repeated figures in a first row look like repeated headers, so only a known word shows that they are.
        return any(fold(cell.strip('"')) in names for cell in text.partition("\n")[0].split("\t"))


def _with_years_as_headers(block: Block, table: Field) -> Block:
    """Where years run across the top, a yearly table is turned round, and a cash flow's first column is its names."""
    corner, *others = block[0]
    if _YEARS.fullmatch(corner) or not _are_consecutive_years(others):
        return block
    if table.type == "yearly":
        return [list(column) for column in zip(["year", *others], *block[1:], strict=True)]
    return [["name", *others], *block[1:]] if _amounts_key(table) else block


def _are_consecutive_years(cells: list[str]) -> bool:
    try:
        years = [year for cell in cells for year in read_years(cell, may_count_from_zero=True)]
    except UnreadableError:
        return False
    return len(cells) > 1 and all(later == year + 1 for year, later in pairwise(years))


def _amounts_key(table: Field) -> str:
    return next((key for key, field in table.fields.items() if field.type == "amounts"), "")


def _yearly_rows(text: str, table: Field, decimal_mark: str) -> Source:
    problems: list[Problem] = []
    reference = from_plain({"file": _NAME}, Place())
    rows = read_rows(
        table, "", reference, Attachments.uploaded({_NAME: text.encode()}), problems, decimal_mark=decimal_mark
    )
    if problems:
        raise InputError(problems)
    return rows


def _listed_rows(text: str, field: Field, decimal_mark: str) -> Source:
    table = read_table(text, _NAME, tuple(field.fields), decimal_mark=decimal_mark)
    if problems := list(_unknown_columns(table, field)):
        raise InputError(problems)
    yearly = {column.name: place for column in table.columns if (place := _in_years(column, field))}
    rows = []
    # A row that looks like a total is kept: "Total investment" may be a line, and the user can remove it.
    for row in table:
        own: dict[str, Any] = {}
        for name, cell in row.sources().items():
            if name in yearly:
                key, years = yearly[name]
                own.setdefault(key, {})[years] = cell
            else:
                own[name] = cell
        rows.append(own)
    return from_plain(rows, table.place)


def _in_years(column: Column, table: Field) -> tuple[str, str] | None:
    """The field and the years of a column such as `2020`, or `Quantity: 2017-2036` as the page heads it."""
    found = re.fullmatch(rf"(\D*?)[\s:_]*({_YEARS.pattern})", column.name)
    key = found and (fold(found[1]) or _amounts_key(table))
    return (key, found[2]) if found and key and key in table.fields and table.fields[key].type == "amounts" else None


def _unknown_columns(table: Table, field: Field) -> Iterator[Problem]:
    names = [*(key for key, inner in field.fields.items() if inner.type not in CONTAINERS), *BACKING]
    for column in table.columns:
        if (name := fold(column.name)) in names or _in_years(column, field):
            continue
        lacks_years = name in field.fields and field.fields[name].type == "amounts"
        fix = f"Add its years, as in '{column.name} 2020-2029'." if lacks_years else suggest(column.name, names)
        yield column.place.problem("", f"The column '{column.header}' is not known.", fix)
