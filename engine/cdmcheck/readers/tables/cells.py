"""One cell as a Source, with what its number format says."""

import re
from datetime import datetime, time

from cdmcheck.common.errors import Place, UnreadableError
from cdmcheck.readers.characters import plain
from cdmcheck.readers.dates import DaysSince1904
from cdmcheck.readers.source import Source
from cdmcheck.readers.tables.number_formats import display_of, with_unit
from cdmcheck.readers.tables.sheets import CellError, Value
from cdmcheck.readers.units import split_scale

_BARE_NUMBER = re.compile(r"\(?[-+−]?\s*[.,]?\d[\d.,_'’\s]*(?:[eE][-+]?\d+)?\)?")
_ERROR_TEXT = re.compile(r"#(N/A|(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC)!|NAME\?)|#{3,}|Err:5\d\d")


def cell_text(value: Value, number_format: str = "") -> str:
    """All of a cell's digits, however few its format shows, and the trailing zeros that its format adds."""
    if isinstance(value, str):
        return value.strip()
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return _figure(value, number_format)
    if isinstance(value, datetime) and value.time() == time():
        return str(value.date())
    return "" if value is None else str(value)


def cell_source(value: Value, number_format: str, place: Place, unit: str = "") -> Source:
    """`unit` goes after a bare number. A cell that has a unit of its own keeps that."""
    text = cell_text(value, number_format)
    check_cell(value)
    if not text:
        return Source(None, place)
    if unit and _BARE_NUMBER.fullmatch(figure := plain(text)):
        text = with_unit(figure, unit)
    elif isinstance(value, float):
        return _number(value, text, place, unit)
    elif isinstance(value, datetime):
        return Source(value.date() if value.time() == time() else value, place, text)
    elif isinstance(value, bool):
        return Source(value, place, text)
    return Source(text, place, text)


def check_cell(value: Value) -> None:
    if not isinstance(value, CellError) and not (isinstance(value, str) and ("#" in value or "Err:" in value)):
        return
    if isinstance(value, CellError) and not value.code:
        fix = "Open the workbook in Excel or LibreOffice, let it calculate, and save it."
        raise UnreadableError("The cell holds a formula that was saved without its result.", fix)
    if isinstance(value, CellError) or _ERROR_TEXT.fullmatch(value.strip()):
        fix = "Mend its formula, or empty the cell if the value is not known."
        raise UnreadableError(f"The cell holds the error {str(value).strip()}.", fix)


def _figure(number: float, number_format: str) -> str:
    if not number_format and 1e-4 <= abs(number) < 1e16:
        return repr(number).removesuffix(".0")
    return display_of(number, number_format).text(number)


def _number(value: float, text: str, place: Place, unit: str) -> Source:
    figure, _, own = text.partition(" ")
    if not own and figure[-1].isdigit():
        number = int(figure) if figure.lstrip("-").isdigit() else float(figure)
        return Source(value if isinstance(value, DaysSince1904) and number == value else number, place, text)
    scale, rest = split_scale(own)
    if unit and own and not rest:
        # 2.3 million is in the header's unit, which may say million too.
        text = with_unit(figure, unit) if split_scale(unit)[0] == scale else f"{text} {unit}"
    return Source(text, place, text)
