"""What to put in a cell so that it reads back as the value that the case gives."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from cdmcheck.cases.excel import keys
from cdmcheck.cases.excel.slots import Slot
from cdmcheck.cases.text_writers import to_json
from cdmcheck.common.errors import UnreadableError
from cdmcheck.fields.declarations import CONTAINERS
from cdmcheck.fields.spreads import NUMERIC
from cdmcheck.readers.source import Source
from cdmcheck.readers.tables.cells import check_cell
from cdmcheck.readers.tables.headers import unit_in

TEXT = "@"
DATE = "yyyy-mm-dd"
_FIGURE = re.compile(r"(-?(?:0|[1-9][0-9]{0,14})(?:\.[0-9]{1,15})?)(?:\s*(%)|\s+([^\W\d_]\S*))?")
# A spreadsheet keeps no more.
_MOST_DIGITS = 15
_HINTS = {"boolean": "Yes or No", "date": keys.DATE_HINT, "years": "year or range", "yearly": "none or file name"} | {
    "list": "none, if so",
    "share": "% or fraction",
    "efficiency": "% or fraction",
}


@dataclass(frozen=True, slots=True)
class Answer:
    value: str | float | date | None
    number_format: str = TEXT


def unit_of(slot: Slot) -> str:
    """The unit that the sheet prints for a slot's bare numbers: the one that they all have, or else the field's."""
    if slot.field.type not in ("number", "integer") or slot.has_range:
        return ""
    figures = (_FIGURE.fullmatch(source.written.strip()) for source in slot.values.values() if not source.is_blank)
    units = {found[3] if found else None for found in figures}
    shared = unit_in(units.pop() or "") if len(units) == 1 else ""
    return shared or ("" if slot.field.unit == "any" else slot.field.unit)


def hint_for(slot: Slot) -> str:
    return _HINTS.get(slot.field.type, "")


def blank_format(slot: Slot) -> str:
    """Text cells stop Excel from making a date of 1-20, and keep the last zero of a claimed 8.10 %."""
    if slot.field.type == "date":
        return DATE
    return "General" if slot.field.type in NUMERIC and "claims" not in slot.key.path else TEXT


def answer(slot: Slot, record: int, unit: str) -> Answer:
    source, kind = slot.values.get(record), slot.field.type
    if source is None:
        return Answer(keys.NONE if slot.key.role == "quantity" and slot.name else None, blank_format(slot))
    if source.value is None:
        return Answer(None, blank_format(slot)) if slot.key.role == "quantity" else _literal(source)
    if isinstance(source.value, dict | list):
        names = joined_names(source) if kind == "names" else ""
        return Answer(names) if names and _is_safe(names) else _literal(source)
    text = (source.as_text if kind == "text" and slot.field.question else source.written).strip()
    if not _is_safe(text) or (slot.key.role == "quantity" and text.lower() == keys.NONE):
        return _literal(source)
    if isinstance(source.value, bool) and kind == "boolean":
        return Answer("Yes" if source.value else "No")
    if kind == "date" and re.fullmatch(r"(19[1-9]|2\d\d)\d-\d\d-\d\d", text):
        with suppress(ValueError):
            return Answer(date.fromisoformat(text), DATE)
    figure = _FIGURE.fullmatch(text)
    if figure and (figure[3] or unit) == unit and kind in NUMERIC:
        return _number(Decimal(figure[1]), bool(figure[2])) or Answer(text)
    # An undeclared key keeps its type.
    is_number = isinstance(source.value, int | float) and (kind in ("years", *CONTAINERS) or not slot.field.question)
    return (_number(Decimal(figure[1]), False) if figure and is_number else None) or Answer(text)


def joined_names(source: Source) -> str:
    """A list of names as one text, or nothing if it could not be split again."""
    items = source.value if isinstance(source.value, list) else ()
    names = [item.written.strip() for item in items]
    if any(isinstance(item.value, dict | list) or item.is_blank for item in items) or re.search("[,;]", "".join(names)):
        return ""
    return ", ".join(names)


def _number(figure: Decimal, is_percent: bool) -> Answer | None:
    _, digits, exponent = figure.as_tuple()
    if len(digits) > _MOST_DIGITS:
        return None
    places = "." + "0" * -int(exponent) + "####" if exponent else ""
    if is_percent:
        return Answer(float(figure.scaleb(-2)), f"0{places}%")
    is_plain = abs(figure) < 10_000 and not (exponent and digits[-1] == 0)
    return Answer(float(figure), "General" if is_plain else f"#,##0{places}")


def _is_safe(text: str) -> bool:
    try:
        check_cell(text)
    except UnreadableError:
        return False
    # XlsxWriter takes text within <r> tags for XML of its own, and LibreOffice drops control characters.
    return not text.startswith((keys.LITERAL, "<r>")) and not re.search(
        r"[\x00-\x09\x0b-\x1f\ud800-\udfff]|_x[\dA-Fa-f]{4}_", text
    )


def _literal(source: Source) -> Answer:
    return Answer(keys.LITERAL + to_json(source, None).replace("_x", "_\\u0078"))
