"""The words beside a series or a result."""

import re

from cdmcheck.intake.irr_workbooks import vocabulary
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.cells import Cell

_REACH = 12
_TALLEST_TABLE = 30
_NUMBERING = re.compile(r"\(?([A-Za-z]|[IVXivx]+|[一二三四五六七八九十]+)[.)、]?")


def texts_before(book: Workbook, cell: Cell, across: bool, past_figures: int, reach: int = _REACH) -> list[str]:
    """The nearest group of texts to the left or above, nearest first, looking past only so many other values."""
    texts: list[str] = []
    for steps in range(1, min(reach, cell.column if across else cell.row) + 1):
        before = cell.along(across, -steps)
        if text := book.text(before):
            texts.append(text)
        elif book.value(before) not in (None, "%", ":", "="):
            past_figures -= 1
            if texts or past_figures < 0:
                break
    return [text for text in texts if not _NUMBERING.fullmatch(text)]


def series_label(book: Workbook, first: Cell, across: bool) -> str:
    """A row's name comes before its unit. A column's heading is the nearest text, and may go on from the row above."""
    texts = texts_before(book, first, across, past_figures=_REACH)[: 3 if across else 2]
    named = next((text for text in texts if text in vocabulary.CASH_FLOW), None)
    if across or not texts:
        return named or "".join(texts[-1:])
    return f"{named}: {texts[0]}" if named not in (None, texts[0]) and _heads_only_columns(book, first) else texts[0]


def _heads_only_columns(book: Workbook, first: Cell) -> bool:
    """Whether the second text above is a heading too, and not a title across the page."""
    return first.column > 0 and bool(book.text(first.moved(-1, 0)) and book.text(first.moved(-2, 0)))


def title(book: Workbook, first: Cell, across: bool) -> str:
    """The heading of the table that a row is in: the nearest text above it with no figures in its line."""
    for steps in range(1, min(_TALLEST_TABLE, first.row) + 1) if across else ():
        start = first.moved(-steps, 0)
        if any(book.number(start.moved(0, right)) is not None for right in range(1, 4)):
            continue
        texts = texts_before(book, start.moved(0, 1), across=True, past_figures=0)
        if texts and (text := " ".join(reversed(texts))) not in vocabulary.IRR and text not in vocabulary.NPV:
            return text
        if texts:
            break
    return ""


def row_label(book: Workbook, cell: Cell) -> str:
    """What is written to the left of a result. Several results may stand side by side after one label."""
    texts = texts_before(book, cell, across=True, past_figures=3)[:3]
    words = (vocabulary.BENCHMARK, vocabulary.DISCOUNT_RATE, vocabulary.IRR, vocabulary.NPV)
    named = next((index for index, text in enumerate(texts) if any(text in kind for kind in words)), len(texts) - 1)
    return " ".join(reversed(texts[: named + 1]))


def heading(book: Workbook, cell: Cell, past_figures: int = 0) -> str:
    return "".join(texts_before(book, cell, across=False, past_figures=past_figures, reach=past_figures + 1)[:1])


def result_label(book: Workbook, cell: Cell) -> str:
    beside, above = row_label(book, cell), heading(book, cell)
    return f"{beside}: {above}" if beside and above and beside != above else beside or above
