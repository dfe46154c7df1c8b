"""Finding the table in a file: its sheet or delimiter, its header row and its units."""

from dataclasses import dataclass
from itertools import islice, zip_longest
from pathlib import Path

from cdmcheck.common.errors import InputError, Place, UnreadableError
from cdmcheck.readers.limits import MAX_TABLE_BYTES
from cdmcheck.readers.source import fold
from cdmcheck.readers.tables.body import read_body
from cdmcheck.readers.tables.cells import cell_text
from cdmcheck.readers.tables.delimited import Record
from cdmcheck.readers.tables.grids import Grid, grids_of
from cdmcheck.readers.tables.headers import Expected, read_header, spellings_of, unit_in, unit_row
from cdmcheck.readers.tables.merged_headers import merged_header
from cdmcheck.readers.tables.table import Column, Table, place_in
from cdmcheck.readers.text import check_size, read_bytes

_ROWS_SEARCHED = 60


def load_table(path: Path, expected: Expected = (), *, sheet: str = "") -> Table:
    return read_table(read_bytes(path, MAX_TABLE_BYTES), str(path), expected, sheet=sheet)


def read_table(
    content: bytes | str,
    name: str,
    expected: Expected = (),
    *,
    sheet: str = "",
    decimal_mark: str = "",
    namesakes: bool = False,
) -> Table:
    """With `namesakes`, headers may differ by their units alone. The later one's name is then its whole header."""
    content = content.encode(errors="replace") if isinstance(content, str) else content
    check_size(content, name, MAX_TABLE_BYTES)
    try:
        return _best(grids_of(content, name, sheet), spellings_of(expected)).table(name, decimal_mark, namesakes)
    except UnreadableError as error:
        raise InputError([Place(name).problem("", error.message, error.fix)]) from error


@dataclass(frozen=True)
class _Header:
    """A row that may be the header, and the first rows under it."""

    grid: Grid
    record: Record
    below: list[Record]
    spellings: dict[str, str]

    @property
    def texts(self) -> list[str]:
        return [cell_text(value) for value in self.record.values]

    @property
    def score(self) -> tuple[int, int]:
        """How many expected names it has; failing any, how many of its cells are words with a cell under them."""
        names = {read_header(text, self.spellings)[0] for text in self.texts if text}
        width = max((len(record.values) for record in self.below[:3]), default=len(self.texts))
        words = sum(bool(text) and not text[0].isdigit() for text in self.texts[:width])
        return len(names.intersection(self.spellings.values())), words

    def table(self, file: str, decimal_mark: str, namesakes: bool) -> Table:
        sheet, sheet_name = self.grid.sheet, self.grid.sheet.name if self.grid.sheet else None
        merged = merged_header(sheet, self.record.number, self.spellings) if sheet and sheet.merges else None
        texts, last = merged or (self.texts, self.record.number)
        under = next((record for record in self.below if record.number > last), None)
        units = unit_row(self.spread(under)) if under else None
        columns: dict[str, Column] = {}
        for index, (text, unit) in enumerate(zip_longest(texts, units or (), fillvalue="")):
            name, note = read_header(text, self.spellings)
            place = place_in(file, sheet_name, self.record.number, index)
            if namesakes and fold(name) in columns and fold(text) != fold(columns[fold(name)].header):
                name = text
            if fold(name) in columns:
                message = f"The columns '{columns[fold(name)].header}' and '{text}' have the same name."
                raise InputError([place.problem(name, message, "Remove or rename one of the two.")])
            if name:
                columns[fold(name)] = Column(name, unit_in(note or unit), text, place, index, note or unit)
        if not columns:
            raise UnreadableError("The table has no header.", "Name the columns in a row above the data.")
        found = tuple(columns.values())
        last = under.number if under and units else last
        body = read_body(self.grid, self.record, last, [column.index for column in found])
        mark = sheet.decimal_mark if sheet else decimal_mark
        return Table(found, found[0].place, body, sheet_name, self.grid.delimiter, mark)

    def spread(self, record: Record) -> list[str]:
        """A row's texts, with a merged one under each of its columns."""
        texts = [cell_text(value) for value in record.values]
        texts += [""] * (len(self.record.values) - len(texts))
        for merge in self.grid.sheet.merges if self.grid.sheet else ():
            for index in range(merge.left, min(merge.right, len(texts))) if merge.top == record.number else ():
                texts[index] = texts[merge.left - 1]
        return texts


def _best(grids: list[Grid], spellings: dict[str, str]) -> _Header:
    headers = [header for grid in grids if (header := _header_of(grid, spellings))]
    if not headers:
        raise UnreadableError("The file is empty.", "Give a table with a header row.")
    best = max(headers, key=lambda header: header.score)
    alike = [sheet.name for each in headers if (sheet := each.grid.sheet) and each.texts == best.texts and each.below]
    if len(alike) > 1:
        message = f"The sheets '{alike[0]}' and '{alike[1]}' both hold such a table."
        raise UnreadableError(message, "Put all the rows on one sheet, or hide the sheets that do not count.")
    return best


def _header_of(grid: Grid, spellings: dict[str, str]) -> _Header | None:
    top = list(islice(grid.records(), _ROWS_SEARCHED))
    rows = [_Header(grid, record, top[index + 1 :], spellings) for index, record in enumerate(top)]
    scores = [row.score for row in rows]
    if not rows:
        return None
    names, words = max(scores)
    # Of rows that are as good, the first: a later one is data. A title has far fewer words than a header.
    return next(row for row, score in zip(rows, scores, strict=True) if score[0] == names and 2 * score[1] > words - 1)
