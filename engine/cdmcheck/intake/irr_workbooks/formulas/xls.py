"""Formulas of Excel 97-2003 files: the BIFF8 records that hold them and the tables they refer to ([MS-XLS] 2.4)."""

import io
from collections.abc import Iterator
from struct import iter_unpack, unpack_from

from xlrd.compdoc import CompDoc

from cdmcheck.intake.irr_workbooks.cells import Cell
from cdmcheck.intake.irr_workbooks.formulas.model import Formula, Formulas
from cdmcheck.intake.irr_workbooks.formulas.xls_tokens import Links, decompile, text_at

_BOF, _EOF, _CONTINUE = 0x809, 0x0A, 0x3C
_SHEET, _LINKED_BOOK, _LINKED_NAME, _LINKED_SHEETS, _NAME = 0x85, 0x1AE, 0x23, 0x17, 0x18
_FORMULA, _SHARED, _ARRAY = 0x06, 0x4BC, 0x221
_SHEET_SIZE = (65_536, 256)
_THIS_BOOK = b"\x01\x04"
_POINTS_TO_SHARED = b"\x01"


def read(content: bytes) -> Formulas:
    stream = CompDoc(content, logfile=io.StringIO(), ignore_workbook_corruption=True).get_named_stream("Workbook")
    if not stream or unpack_from("<H", stream, 4) != (0x600,):
        raise ValueError("not BIFF8")
    records = list(_records(stream, 0))
    starts = {text_at(data, 7, data[6])[0]: unpack_from("<I", data)[0] for kind, data in records if kind == _SHEET}
    sheets = list(starts)
    names = [_defined_name(data) for kind, data in records if kind == _NAME]
    links = _links(records, sheets, [name for name, _, _ in names])
    formulas = Formulas()
    for name, scope, tokens in names:
        if scope <= len(sheets):
            text = decompile(tokens, links, Cell("", 0, 0), True)
            formulas.names[["", *sheets][scope], name.casefold()] = Formula(text, sheet_size=_SHEET_SIZE)
    for sheet, start in starts.items():
        formulas.cells.update(_sheet_formulas(_records(stream, start), sheet, links))
    return formulas


def _records(stream: bytes, position: int) -> Iterator[tuple[int, bytes]]:
    """Those of one substream, each joined to its continuations. An embedded chart is a substream within it."""
    depth = 0
    while position + 4 <= len(stream):
        kind, pieces = unpack_from("<H", stream, position)[0], list[bytes]()
        while not pieces or stream[position : position + 2] == _CONTINUE.to_bytes(2, "little"):
            end = position + 4 + unpack_from("<H", stream, position + 2)[0]
            pieces.append(stream[position + 4 : end])
            position = end
        depth += (kind == _BOF) - (kind == _EOF)
        if depth <= 0:
            return
        yield kind, b"".join(pieces)


def _defined_name(data: bytes) -> tuple[str, int, bytes]:
    length, size, _, scope = unpack_from("<BHHH", data, 3)
    name, end = text_at(data, 14, length)
    return name, scope, data[end : end + size]


def _links(records: list[tuple[int, bytes]], sheets: list[str], names: list[str]) -> Links:
    # For each linked book, its names: `names` itself for this book. An add-in's functions, such as XIRR, are names.
    books: list[list[str]] = []
    entries: list[tuple[int, ...]] = []
    for kind, data in records:
        if kind == _LINKED_BOOK:
            books.append(names if data[2:] == _THIS_BOOK else [])
        elif kind == _LINKED_NAME and books and books[-1] is not names:
            books[-1].append(text_at(data, 7, data[6])[0])
        elif kind == _LINKED_SHEETS:
            entries += iter_unpack("<3H", data[2 : 2 + 6 * unpack_from("<H", data)[0]])
    return Links(
        names=names,
        sheets=[
            sheets[first] if books[book] is names and first == last < len(sheets) else None
            for book, first, last in entries
        ],
        linked_names=[books[book] for book, _, _ in entries],
    )


def _sheet_formulas(records: Iterator[tuple[int, bytes]], sheet: str, links: Links) -> Iterator[tuple[Cell, Formula]]:
    own: dict[Cell, bytes] = {}
    # By the cell whose record they follow, which is the cell that the others point to.
    shared: dict[Cell, bytes] = {}
    arrays: dict[Cell, bytes] = {}
    cell = Cell(sheet, 0, 0)
    for kind, data in records:
        if kind == _FORMULA:
            cell = Cell(sheet, *unpack_from("<HH", data))
            own[cell] = _tokens(data, 20)
        elif kind == _SHARED:
            shared[cell] = _tokens(data, 8)
        elif kind == _ARRAY:
            arrays[cell] = _tokens(data, 12)
    for cell, tokens in own.items():
        origin = Cell(sheet, *unpack_from("<HH", tokens, 1)) if tokens.startswith(_POINTS_TO_SHARED) else None
        if origin in shared:
            yield cell, Formula(decompile(shared[origin], links, cell, True))
        else:
            yield cell, Formula(decompile(arrays.get(cell, tokens), links, cell, False))


def _tokens(data: bytes, position: int) -> bytes:
    return data[position + 2 : position + 2 + unpack_from("<H", data, position)[0]]
