"""Numbers as people type them, with the unit that follows."""

import math
import re

from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.characters import plain
from cdmcheck.readers.limits import MAX_MAGNITUDE, MIN_MAGNITUDE

_QUANTITY = re.compile(
    r"(?P<sign>[-+]?)\s*(?P<digits>[.,]?\d(?:[\d.,_'’]|\s(?=\d{3}(?![\d^])))*)(?P<power>[eE][-+]?\d{1,4})?\s*(?P<unit>.*)",
    re.DOTALL,
)
_NOT_FINITE = re.compile(r"[-+]?\.?(nan|inf|infinity)\b", re.IGNORECASE)
_ACCOUNTING_NEGATIVE = re.compile(r"\((\d[^()]*)\)(.*)")


def split_quantity(value: object) -> tuple[float, str]:
    """The number and the unit as written, which is empty for a bare number."""
    text = plain(str(value))
    if bracketed := _ACCOUNTING_NEGATIVE.fullmatch(text):
        text = f"-{bracketed[1]}{bracketed[2]}"
    if _NOT_FINITE.match(text):
        raise UnreadableError(f"'{text}' is not a finite number.", "Give a real figure, or leave it blank.")
    found = _QUANTITY.fullmatch(text)
    if isinstance(value, bool) or not found:
        raise UnreadableError(f"'{text}' is not a number.", "Write a number, or leave it blank if it is not known.")
    digits = found["digits"] if isinstance(value, int | float) else plain_digits(found["digits"])
    number = float(digits + (found["power"] or ""))
    if not math.isfinite(number) or number > MAX_MAGNITUDE or 0 < number < MIN_MAGNITUDE:
        raise UnreadableError(f"'{text}' is not a finite number of a realistic size.", "Check the figure.")
    return -number if number and found["sign"] == "-" else number, found["unit"].strip()


def plain_digits(written: str) -> str:
    """Digits without thousands separators and with a decimal point, where their own form settles which is which."""
    if re.search(r"\d{4}\s|[.,]\d{1,2}\s", written):
        raise UnreadableError(f"'{written}' is not one number.", "Write it like 1234567.8.")
    digits = re.sub(r"[\s_'’]", "", written)
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        raise ambiguous_number(digits)
    if re.fullmatch(r"\d*\.?\d*", digits):
        return digits
    if re.fullmatch(r"\d*,\d+", digits):
        return digits.replace(",", ".")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?", digits):
        return digits.replace(",", "")
    if re.fullmatch(r"[1-9]\d{0,2}(\.\d{3})+(,\d*)?", digits):
        return digits.replace(".", "").replace(",", ".")
    raise UnreadableError(f"'{written}' is not a number.", "Write it like 1234567.8.")


def ambiguous_number(digits: str) -> UnreadableError:
    mark, name = (",", "comma") if "," in digits else (".", "point")
    return UnreadableError(
        f"'{digits}' is ambiguous: its {name} may separate thousands or decimals.",
        f"Write {digits.replace(mark, '')} for thousands, or {digits.replace(mark, '.')}0 for decimals.",
    )
