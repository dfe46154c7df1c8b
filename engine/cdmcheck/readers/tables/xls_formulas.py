"""The formulas of an .xls sheet, as far as they tell whether it was ever calculated. xlrd gives only results."""

import struct
from collections.abc import Iterator

from cdmcheck.readers.tables.sheets import column_letters

_FORMULA, _END_OF_SHEET = 0x06, 0x0A
_ZERO, _EMPTY_TEXT = bytes(8), b"\x03\0\0\0\0\0\xff\xff"
_OPERATORS = {0x03: "+", 0x04: "-", 0x05: "*", 0x06: "/"}
_PARENTHESES, _MINUS, _INTEGER, _NUMBER, _REFERENCES = 0x15, 0x13, 0x1E, 0x1F, (0x24, 0x44, 0x64)
_LONGEST = 200


def formulas(stream: bytes, position: int) -> Iterator[tuple[int, int, str | None]]:
    """Row, column and text of each formula from this position on. The text is None if it has a result but 0 or ""."""
    while position + 4 <= len(stream):
        kind, length = struct.unpack_from("<HH", stream, position)
        if kind == _END_OF_SHEET:
            return
        if kind == _FORMULA and len(record := stream[position + 4 : position + 4 + length]) >= 22:
            row, column, result, size = struct.unpack_from("<HH2x8s6xH", record)
            yield row + 1, column + 1, _arithmetic(record[22 : 22 + size]) if result in (_ZERO, _EMPTY_TEXT) else None
        position += 4 + length


def _arithmetic(tokens: bytes) -> str:
    """Empty for a formula that is anything more."""
    stack: list[str] = []
    at = 0
    try:
        while at < len(tokens) <= _LONGEST:
            token, at = tokens[at], at + 1
            if token in _OPERATORS:
                right = stack.pop()
                stack.append(f"({stack.pop()}{_OPERATORS[token]}{right})")
            elif token == _MINUS:
                stack.append(f"(-{stack.pop()})")
            elif token in (_INTEGER, _NUMBER):
                form = "<H" if token == _INTEGER else "<d"
                stack.append(repr(struct.unpack_from(form, tokens, at)[0]))
                at += struct.calcsize(form)
            elif token in _REFERENCES:
                row, column = struct.unpack_from("<HH", tokens, at)
                stack.append(f"{column_letters((column & 0xFF) + 1)}{row + 1}")
                at += 4
            elif token != _PARENTHESES:
                return ""
    except (IndexError, struct.error):
        return ""
    return stack[0] if len(stack) == 1 else ""
