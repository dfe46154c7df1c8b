"""Reading a column's header: its name, and the unit that may follow."""

import re
from collections.abc import Iterable, Mapping
from typing import TypeAlias

from cdmcheck.common.currency import read_currency
from cdmcheck.readers.source import fold
from cdmcheck.readers.units import is_unit

Expected: TypeAlias = Iterable[str] | Mapping[str, Iterable[str]]

_LONGEST_HEADER = 300
# The index that ends a path, as in coke_plants[0], is no unit.
_BRACKETED = re.compile(r"(.*?)\s*(?:\[(?!\d{1,4}\])([^\[\]]*)\]|[(（]((?:[^()]|\([^()]*\))*)[)）])")
_BEFORE_UNIT = re.compile(r"\s+in\s+|\s*[,/]\s*|[\s_]+|(?=%)", re.IGNORECASE)
_NO_UNIT = re.compile(
    r"[-–—]?|units?|单位|no\.?|#|number|count|fraction|ratio|text|name|date|optional|required|local( time)?|utc|gmt"
    r"|% or fraction|year or range|none or file name|none, if so"
    r"|(yes|y|true|[01])\s*(/|or)\s*(no|n|false|[01])|(yyyy|yy|mmm?|dd)([-/. :]+(yyyy|yy|mmm?|dd|hh|ss))*|hh:mm(:ss)?",
    re.IGNORECASE,
)


def spellings_of(expected: Expected) -> dict[str, str]:
    """The expected name that each folded spelling stands for."""
    others = expected.items() if isinstance(expected, Mapping) else ()
    return {fold(other): name for name, each in others for other in each} | {fold(name): name for name in expected}


def read_header(header: str, spellings: Mapping[str, str]) -> tuple[str, str]:
    """The name, as expected if it is, and what follows it in brackets or as a known unit."""
    text = " ".join(header.split()).strip("#*:? ")
    if fold(text) in spellings or len(text) > _LONGEST_HEADER:
        return spellings.get(fold(text), text), ""
    if (found := _BRACKETED.fullmatch(text)) and found[1]:
        return spellings.get(fold(found[1]), found[1]), (found[2] or found[3] or "").strip().removeprefix("in ")
    for gap in _BEFORE_UNIT.finditer(text):
        name, unit = fold(text[: gap.start()]), text[gap.end() :]
        if name in spellings and is_unit(unit.replace("_", " ")):
            return spellings[name], unit.replace("_", " ")
    return text, ""


def unit_in(note: str) -> str:
    """The unit that a header's note gives. A note such as yes/no or dd/mm/yyyy gives none."""
    return "" if _NO_UNIT.fullmatch(note) else note


def unit_row(texts: list[str]) -> list[str] | None:
    """The notes of a row under the header that holds nothing but units."""
    notes = [text[1:-1].strip() if text[:1] in "[(" and text[-1:] in "])" else text for text in texts]
    # The first column names a row, and Y is more often yes than year.
    if unit_in(notes[0]) not in ("", "year", "month") and notes[0] == texts[0]:
        return None
    units = [note for note in notes[1:] if unit_in(note)]
    if any(notes) and all(note in ("", "-", "–", "—") for note in notes):
        return notes
    measures = [unit for unit in units if not read_currency(unit.partition("/")[0].strip())]
    if units and not measures:
        return None if texts[0] else notes
    return notes if measures and all(is_unit(unit) and unit.lower() != "y" for unit in measures) else None


def is_remark(header: str) -> bool:
    """Whether a column is for the user's own notes."""
    return bool(re.fullmatch(r"(?i)(notes?|comments?|remarks?|备注)([\s:(].*)?", header.strip(), re.DOTALL))
