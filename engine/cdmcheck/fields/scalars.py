"""Reading one value as the type that its field declares."""

import re
from dataclasses import dataclass
from typing import Any

from cdmcheck.common import formatting
from cdmcheck.common.currency import read_currency
from cdmcheck.common.errors import UnreadableError, suggest
from cdmcheck.fields.declarations import Field
from cdmcheck.readers.dates import read_date, read_years
from cdmcheck.readers.numbers import split_quantity
from cdmcheck.readers.source import Source, fold
from cdmcheck.readers.values import in_unit, read_flag

PERCENT = ("%", "％", "percent", "per cent")
_HIGHEST_BARE_EFFICIENCY = 10
_PRICE = re.compile(r"([^\d\s]{1,8}) ?(\d[\d.,]*) ?((?:/| per ).+)?")
_A_YEAR = re.compile(r" ?(p\.? ?a\.?|(/|per |a )(a|yr|year|annum))$")


@dataclass(frozen=True, slots=True)
class Scalar:
    value: Any
    unit: str = ""
    note: str = ""


def read_scalar(field: Field, source: Source) -> Scalar:
    if field.type == "names":
        return Scalar(read_names(source))
    if isinstance(source.value, dict | list):
        raise UnreadableError("A single value is expected here.", "Write it bare, or as {value: ..., evidence: [...]}.")
    text = source.written.strip()
    match field.type:
        case "text":
            return Scalar(source.as_text.strip())
        case "boolean":
            return Scalar(read_flag(text))
        case "choice":
            if fold(text) not in field.names_by_fold and not field.open:
                raise UnreadableError(f"'{text}' is not one of the choices.", suggest(text, field.choices))
            return Scalar(field.names_by_fold.get(fold(text), text))
        case "date":
            return Scalar(read_date(source.value))
        case "years":
            return Scalar(read_years(text, may_count_from_zero=True))
    number, unit = split_quantity(_with_currency_last(text) or source.value if field.unit == "any" else source.value)
    scalar = _ratio(field, number, unit) if field.type in ("share", "efficiency") else _quantity(field, number, unit)
    _check_range(field, scalar, text)
    return scalar


def read_names(source: Source) -> tuple[str, ...]:
    """A list of codes, or one text with commas between them."""
    if source.value is None:
        return ()
    items = source.value if isinstance(source.value, list) else [source]
    if any(isinstance(item.value, dict | list) for item in items):
        raise UnreadableError("A list of names is expected here.", "Write it like [first, second].")
    texts = [item.as_text for item in items if not item.is_blank]
    if not isinstance(source.value, list):
        texts = re.split("[,;]", source.as_text)
    return tuple(text.strip() for text in texts if text.strip())


def _with_currency_last(text: str) -> str:
    """A price such as `Rs 3.5/kWh`, as `3.5 Rs/kWh`. Empty for any other text."""
    found = _PRICE.fullmatch(text)
    return f"{found[2]} {found[1]}{found[3] or ''}" if found and read_currency(found[1]) else ""


def _ratio(field: Field, number: float, unit: str) -> Scalar:
    if _A_YEAR.sub("", unit.lower()) in PERCENT:
        return Scalar(_hundredth(number))
    if unit:
        raise UnreadableError(f"A share has no unit, but '{unit}' is given.", "Write a fraction, or a figure with %.")
    if field.type == "efficiency" and number > _HIGHEST_BARE_EFFICIENCY:
        raise UnreadableError(f"A bare efficiency of {number:g} is ambiguous.", f"Write {number:g} % if that is meant.")
    if field.type == "share" and abs(number) > 1:
        return Scalar(_hundredth(number), note=f"the bare figure {number:g} is read as {number:g} %.")
    return Scalar(number)


def _hundredth(number: float) -> float:
    # 97.6 / 100 is not the float 0.976.
    return float(f"{number / 100:.15g}")


def _quantity(field: Field, number: float, unit: str) -> Scalar:
    number, unit = in_unit(number, unit, field.unit, field.other_units)
    if field.type == "integer" and number != int(number):
        raise UnreadableError(f"{number:g} is not a whole number.", "Give a whole number.")
    return Scalar(int(number) if field.type == "integer" else number, unit)


def _check_range(field: Field, scalar: Scalar, text: str) -> None:
    def shown(limit: float) -> str:
        is_ratio = field.type in ("share", "efficiency")
        return formatting.percent(limit) if is_ratio else f"{formatting.number(limit)} {scalar.unit}".strip()

    maximum = 1 if field.type == "share" and field.maximum is None else field.maximum
    if scalar.value < 0 and not field.signed and field.type == "number" and not field.unit:
        message = f"'{text}' is negative, but amounts take no minus sign: a line's kind gives the sign of a cost."
        raise UnreadableError(message, f"Write {text.strip('-−–() ')}. Enter a saving or a refund as a revenue.")
    if scalar.value < 0 and not field.signed:
        raise UnreadableError(f"'{text}' is negative.", "Give it as zero or a positive figure.")
    if scalar.value == 0 and field.positive:
        raise UnreadableError("This cannot be zero.", "Give a figure above zero, or leave it blank if it is not known.")
    if field.minimum is not None and scalar.value < field.minimum:
        raise UnreadableError(f"'{text}' is below {shown(field.minimum)}.", "Check the figure and its unit.")
    if maximum is not None and scalar.value > maximum:
        raise UnreadableError(f"'{text}' is over {shown(maximum)}.", "Check the figure and its unit.")
