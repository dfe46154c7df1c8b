"""A header of several rows, in which a merged cell heads a group of columns or stands beside one."""

from collections.abc import Mapping

from cdmcheck.readers.characters import tidy
from cdmcheck.readers.source import fold
from cdmcheck.readers.tables.cells import cell_text
from cdmcheck.readers.tables.headers import read_header, unit_in
from cdmcheck.readers.tables.sheets import Merge, Sheet
from cdmcheck.readers.units import is_unit

_MOST_ROWS = 4


def merged_header(sheet: Sheet, row: int, spellings: Mapping[str, str]) -> tuple[list[str], int] | None:
    """Each column's header on one line, and the header's last row. None if no merged cell bears on this row."""
    near = [merge for merge in sheet.merges if row - _MOST_ROWS < merge.top and merge.bottom < row + _MOST_ROWS]
    tall = [merge for merge in near if merge.top <= row <= merge.bottom and merge.top < merge.bottom]
    top, bottom = min((each.top for each in tall), default=row), max((each.bottom for each in tall), default=row)
    filled = [column for column, value in enumerate(sheet.rows[row], 1) if value is not None]
    wide = [merge for merge in near if merge.left < merge.right and sheet.value(merge.top, merge.left) is not None]
    # A title spans the first column. The heading of a group does not.
    groups = [merge for merge in wide if merge.bottom == top - 1 and merge.left > filled[0]]
    if not tall and _has_subheadings(sheet, row, [merge for merge in wide if merge.top == row]):
        bottom += 1
    if top == bottom and not groups:
        return None
    width = max(len(sheet.rows.get(number, ())) for number in range(top, bottom + 1))
    headers = []
    for column in range(1, width + 1):
        texts = [_text(sheet, number, column, near) for number in range(top, bottom + 1)]
        above = _text(sheet, top - 1, column, groups) if any(_covers(each, top - 1, column) for each in groups) else ""
        is_own = any(sheet.value(number, column) is not None for number in range(top, bottom + 1))
        headers.append(_on_one_line(list(dict.fromkeys(filter(None, (above, *texts)))), spellings) if is_own else "")
    return headers, bottom


def _has_subheadings(sheet: Sheet, row: int, groups: list[Merge]) -> bool:
    below = {column: value for column, value in enumerate(sheet.rows.get(row + 1, ()), 1) if value is not None}
    return len(below) > 1 and all(
        isinstance(value, str) and any(_covers(merge, row, column) for merge in groups)
        for column, value in below.items()
    )


def _covers(merge: Merge, row: int, column: int) -> bool:
    return merge.top <= row <= merge.bottom and merge.left <= column <= merge.right


def _text(sheet: Sheet, row: int, column: int, merges: list[Merge]) -> str:
    row, column = next(((each.top, each.left) for each in merges if _covers(each, row, column)), (row, column))
    return " ".join(tidy(cell_text(sheet.value(row, column))).split())


def _on_one_line(texts: list[str], spellings: Mapping[str, str]) -> str:
    if len(texts) == 1:
        return texts[0]
    names, note = [], ""
    for at, text in enumerate(texts):
        bare = text.strip("()[]（）")
        is_note = at > 0 and (bare != text.strip(")]）") or is_unit(bare) or not unit_in(bare))
        name, own = ("", bare) if is_note and fold(bare) not in spellings else read_header(text, spellings)
        names += [name] if name else []
        note = own if own and (at == len(texts) - 1 or is_unit(own)) else note
    ways = (" ".join(names), *reversed(names[1:]))
    name = next((way for way in ways if fold(way) in spellings), ways[0])
    return f"{name} [{note}]" if note else name
