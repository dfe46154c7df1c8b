"""Turning BIFF8's postfix formula tokens into text ([MS-XLS] 2.5.198).

xlrd has a decompiler, but it misplaces relative ranges on other sheets and stops at unions.
"""

import struct
from dataclasses import dataclass
from struct import unpack_from

from xlrd.formula import func_defs

from cdmcheck.intake.irr_workbooks.cells import Cell, quoted
from cdmcheck.readers.tables.sheets import column_letters

_BINARY = dict(enumerate(["+", "-", "*", "/", "^", "&", "<", "<=", "=", ">=", ">", "<>", " ", ",", ":"], start=0x03))
_UNARY = {0x12: "+{}", 0x13: "-{}", 0x14: "{}%", 0x15: "({})"}
_NUMBERS = {0x1E: "<H", 0x1F: "<d"}
_MISSING, _STRING, _ATTRIBUTE, _BOOLEAN = 0x16, 0x17, 0x19, 0x1D
_FIXED_CALL, _CALL, _NAME, _LINKED_NAME = 0x21, 0x22, 0x23, 0x39
_ADD_IN = 255
# Whether it names a sheet, how many corners it has, and whether it is always an offset from the formula's cell.
_REFERENCES = {
    0x24: (False, 1, False),
    0x25: (False, 2, False),
    0x2C: (False, 1, True),
    0x2D: (False, 2, True),
    0x3A: (True, 1, False),
    0x3B: (True, 2, False),
}
# The sizes of tokens that only speed up calculation, and of those that stand for no usable value.
_SKIPPED = {0x26: 6, 0x27: 6, 0x28: 6, 0x29: 2}
_UNUSABLE = {0x1C: 1, 0x20: 7, 0x2A: 4, 0x2B: 8, 0x3C: 6, 0x3D: 10}


@dataclass(frozen=True)
class Links:
    """The tables that tokens index."""

    names: list[str]
    # None for a sheet that is deleted or in another file.
    sheets: list[str | None]
    linked_names: list[list[str]]


def text_at(data: bytes, position: int, length: int) -> tuple[str, int]:
    """A string after its flag byte, and where it ends."""
    encoding, width = ("utf-16-le", 2) if data[position] & 1 else ("latin-1", 1)
    end = position + 1 + length * width
    return data[position + 1 : end].decode(encoding, "replace"), end


def decompile(tokens: bytes, links: Links, cell: Cell, shared: bool) -> str:
    """Empty for a formula with a token that has no text, such as a data table's."""
    reader = _Reader(tokens, links, cell, shared)
    try:
        while reader.position < len(tokens):
            reader.step()
    except (LookupError, struct.error):
        return ""
    return reader.stack[0] if len(reader.stack) == 1 else ""


class _Reader:
    def __init__(self, tokens: bytes, links: Links, cell: Cell, shared: bool) -> None:
        self.tokens, self.links, self.cell, self.shared = tokens, links, cell, shared
        self.position = 0
        self.stack: list[str] = []

    def take(self, layout: str) -> tuple[int, ...]:
        values = unpack_from(layout, self.tokens, self.position)
        self.position += struct.calcsize(layout)
        return values

    def pop(self, count: int) -> list[str]:
        return [self.stack.pop() for _ in range(count)][::-1]

    def step(self) -> None:
        (token,) = self.take("<B")
        # An operand comes in three classes, which read the same.
        token = token if token < 0x20 else token & 0x1F | 0x20
        if token in _SKIPPED:
            self.position += _SKIPPED[token]
        elif token == _ATTRIBUTE:
            kind, count = self.take("<BH")
            if kind & 0x04:  # CHOOSE's table of jumps
                self.position += 2 * (count + 1)
            elif kind & 0x10:
                self.stack.append(f"SUM({self.stack.pop()})")
        elif token in _BINARY:
            self.stack.append(_BINARY[token].join(self.pop(2)))
        elif token in _UNARY:
            self.stack.append(_UNARY[token].format(self.stack.pop()))
        elif token in (_FIXED_CALL, _CALL):
            self.stack.append(self.call(token))
        else:
            self.stack.append(self.operand(token))

    def call(self, token: int) -> str:
        if token == _FIXED_CALL:
            (function,) = self.take("<H")
            count = func_defs[function][1]
        else:
            count, function = self.take("<BH")
        arguments = self.pop(count & 0x7F)
        name = arguments.pop(0) if function == _ADD_IN else func_defs[function][0]
        return f"{name}({','.join(arguments)})"

    def operand(self, token: int) -> str:
        if token in _NUMBERS:
            return str(self.take(_NUMBERS[token])[0])
        if token == _BOOLEAN:
            return "TRUE" if self.take("<B")[0] else "FALSE"
        if token in _UNUSABLE:
            self.position += _UNUSABLE[token]
            return "#REF!"
        if token == _MISSING:
            return ""
        if token == _STRING:
            (length,) = self.take("<B")
            text, self.position = text_at(self.tokens, self.position, length)
            return '"' + text.replace('"', '""') + '"'
        if token == _NAME:
            return self.links.names[self.take("<I")[0] - 1]
        if token == _LINKED_NAME:
            link, index = self.take("<HI")
            return self.links.linked_names[link][index - 1]
        return self.reference(*_REFERENCES[token])

    def reference(self, names_sheet: bool, corners: int, offset: bool) -> str:
        sheet = self.links.sheets[self.take("<H")[0]] if names_sheet else ""
        rows, columns = self.take(f"<{corners}H"), self.take(f"<{corners}H")
        if sheet is None:
            return "#REF!"
        offset = offset or (names_sheet and self.shared)
        names = [self.corner(row, column, offset) for row, column in zip(rows, columns, strict=True)]
        return (f"{quoted(sheet)}!" if sheet else "") + ":".join(names)

    def corner(self, row: int, column: int, offset: bool) -> str:
        # The column's top two bits mark a relative row and a relative column. Offsets wrap around the sheet.
        down = self.cell.row if offset and column & 0x8000 else 0
        right = self.cell.column if offset and column & 0x4000 else 0
        letters, number = column_letters(((column + right) & 0xFF) + 1), ((row + down) & 0xFFFF) + 1
        return f"{'' if column & 0x4000 else '$'}{letters}{'' if column & 0x8000 else '$'}{number}"
