"""The rows under a table's header, without those that only head a section or explain a mark."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice

from cdmcheck.common import formatting
from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.characters import is_footnote
from cdmcheck.readers.tables.cells import cell_text
from cdmcheck.readers.tables.delimited import Record
from cdmcheck.readers.tables.grids import Grid, sheet_grid
from cdmcheck.readers.tables.number_formats import display_of
from cdmcheck.readers.tables.seen import as_seen
from cdmcheck.readers.tables.sheets import Merge, Sheet, Value

_ROWS_COMPARED = 60
_MOST_LISTED = 5


@dataclass
class Body:
    records: list[Record] = field(default_factory=list)
    # The row and column of each cell that only continues a merged one.
    continued: set[tuple[int, int]] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)


def read_body(grid: Grid, header: Record, last_header_row: int, columns: Sequence[int]) -> Body:
    """`columns` are the indexes of those that have a name."""
    body, sheet, banners = Body(), grid.sheet, set[int]()
    if sheet:
        first = columns[0] + 1
        seen = as_seen(sheet, last_header_row + 1, lambda merge, _: merge.left > first)
        grid, body.continued = sheet_grid(seen.sheet), seen.continued
        banners = {merge.top for merge in sheet.merges if _is_banner(sheet, merge, columns)}
        if seen.years:
            body.notes.append(f"The date cell {sheet.address(*seen.years[0])} holds a bare year, and is read as that.")
    below = (record for record in grid.records() if record.number > last_header_row)
    remarks = []
    for record in _with_faults(below, header, grid.delimiter) if grid.delimiter else below:
        if record.number in banners or (len(columns) > 1 and _is_footnote(record.values)):
            remarks.append(record.number)
        elif record.values != header.values:
            body.records.append(record)
    if remarks:
        body.notes.append(f"Left out as a heading or a footnote: {row_numbers(remarks)}.")
    if sheet and (hidden := [each.number for each in body.records if each.number in sheet.hidden_rows]):
        body.notes.append(f"Hidden or filtered out, but counted: {row_numbers(hidden)}. Delete what should not count.")
    if sheet and (note := _scale_note(sheet, body.records, columns)):
        body.notes.append(note)
    return body


def _scale_note(sheet: Sheet, records: list[Record], columns: Sequence[int]) -> str:
    """On a figure that its format shows in thousands or millions, without a word for that."""
    for number, values, formats, _ in {id(record.formats): record for record in reversed(records)}.values():
        for index in (index for index in columns if index < len(values) and "," in formats[index]):
            value = values[index]
            if isinstance(value, float) and (shown := display_of(value, formats[index])).power < 0 and not shown.unit:
                return (
                    f"{sheet.address(number, index + 1)} holds {cell_text(value)}, but its format shows "
                    f"{shown.text(value)}. It is read as shown, and cells like it likewise."
                )
    return ""


def row_numbers(numbers: Sequence[int]) -> str:
    more = [f"{len(numbers) - _MOST_LISTED:,} more"] if len(numbers) > _MOST_LISTED else []
    return f"row{'s' * (len(numbers) > 1)} {formatting.join([*map(str, numbers[:_MOST_LISTED]), *more])}"


def _is_banner(sheet: Sheet, merge: Merge, columns: Sequence[int]) -> bool:
    filled = [value for value in sheet.rows.get(merge.top, ()) if value is not None]
    is_across = len(columns) > 1 and merge.left <= columns[0] + 1 and merge.right > columns[1]
    return is_across and len(filled) == 1 and isinstance(filled[0], str)


def _is_footnote(values: Sequence[Value]) -> bool:
    first = values[0] or next((value for value in values if value), None)
    if not isinstance(first, str) or not is_footnote(first.strip()):
        return False
    # In a text file, the commas of a sentence split it.
    others = (value for value in values if value is not first and cell_text(value))
    goes_on = " " if re.match(r"\w+ ?\d? ?:", first) else r" [^\W\d]"
    return all(isinstance(value, str) and re.match(goes_on, value) for value in others)


def _with_faults(records: Iterator[Record], header: Record, delimiter: str) -> Iterator[Record]:
    width = len(header.values)
    top = list(islice(records, _ROWS_COMPARED))
    usual = Counter(len(record.values) for record in top).most_common(1)
    for record in chain(top, records):
        if len(record.values) > width and _is_shifted(record, width, usual[0][0], delimiter):
            message = f"The row has {len(record.values)} cells, but the header has {width}."
            fix = f"Put quotes around any value that holds {delimiter!r}."
            record = record._replace(fault=record.fault or UnreadableError(message, fix))
        yield record


def _is_shifted(record: Record, width: int, usual_width: int, delimiter: str) -> bool:
    """Whether a long row has a value split in two, and does not merely end with a delimiter."""
    texts = [cell_text(value) for value in record.values]
    if any(texts[width:]):
        return True
    return delimiter == "," and len(texts) > usual_width and bool(re.search(r"\d,\d", ",".join(texts)))
