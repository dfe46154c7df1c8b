"""What kind of answers a column holds."""

import re
from collections import Counter
from contextlib import suppress
from itertools import islice
from typing import Literal

from cdmcheck.common.errors import UnreadableError
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.spreads import NUMERIC
from cdmcheck.readers.tables.table import Column, Table
from cdmcheck.readers.values import is_nothing, read_flag

# Noughts and ones may be figures, or yes and no.
Content = Literal["nothing", "figures", "yes and no", "noughts and ones", "dates", "text"]

_NOT_KNOWN = frozenset({"?", "??", "unknown", "not known", "tbd", "tbc"})
_CELLS_LOOKED_AT = 300
_FIGURE = re.compile(r"(?:[A-Z]{3} ?|[A-Z]{0,2}[^\w\s] ?)?[-+−]?[.,]?\d")
_DATE = re.compile(r"\d{1,4}([-/.])\d{1,2}\1\d{1,4}\b(?![.,]\d)|\d{1,2}[ -][A-Za-z]{3,9}[ -]\d{2,4}$")
_TICKS = frozenset("✓✔√✗✘×xX")
_SUITS: dict[Content, tuple[str, ...]] = {
    "figures": (*NUMERIC, "date", "years"),
    "yes and no": ("boolean",),
    "noughts and ones": (*NUMERIC, "boolean"),
    "dates": ("date",),
    "text": ("text", "choice", "names", "date"),
}


def is_not_known(text: str) -> bool:
    """Whether a cell says that the answer is not known, whatever the base case says."""
    return text.casefold() in _NOT_KNOWN or (bool(text) and is_nothing(text))


def content_of(table: Table, column: Column) -> Content:
    texts = (text for row in table if (text := row.text(column.name)) and not is_not_known(text))
    counts = Counter(map(_kind, islice(texts, _CELLS_LOOKED_AT)))
    if counts.keys() <= {"noughts and ones"}:
        return "noughts and ones" if counts else "nothing"
    counts["yes and no" if counts["yes and no"] else "figures"] += counts.pop("noughts and ones", 0)
    # Remarks among the answers do not make them remarks.
    answers = [(count, kind) for kind, count in counts.items() if kind != "text" and 2 * count >= counts["text"]]
    return max(answers)[1] if answers and max(answers)[0] else "text"


def suits(content: Content, field: Field) -> bool:
    return content == "nothing" or field.fields.get(field.shorthand, field).type in _SUITS[content]


def _kind(text: str) -> Content:
    if text in ("0", "1"):
        return "noughts and ones"
    if _FIGURE.match(text):
        return "dates" if _DATE.match(text) else "figures"
    with suppress(UnreadableError):
        read_flag("yes" if text in _TICKS else re.split(r"\s*[,;(]|\s-", text)[0])
        return "yes and no"
    return "text"
