"""Numbers, dates and lists as they read in a sentence."""

import math
import re
from collections.abc import Iterable
from datetime import date

from cdmcheck.common.currency import read_currency
from cdmcheck.common.many import for_each_site

_MONTHS = "January February March April May June July August September October November December"
MONTHS = tuple(_MONTHS.split())
_NUMBERS = ("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve")

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


@for_each_site
def number(value: float, digits: int = 7) -> str:
    """About `digits` significant figures, with every whole digit kept and no trailing zeros."""
    if value == 0 or not math.isfinite(value):
        return "0" if value == 0 else str(value)
    text = f"{value:,.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


@for_each_site
def percent(share: float, decimals: int = 2, signed: bool = False) -> str:
    text = f"{share * 100:{'+' if signed else ''},.{decimals}f}"
    return f"{text.rstrip('0').rstrip('.') if '.' in text else text} %"


@for_each_site
def money(amount: float, currency: str = "") -> str:
    # A multiplier in figures, as in "10,000 CNY", would run into the amount. So it is worked in.
    if re.search(r"\d", currency) and (read := read_currency(currency)) and read.scale > 1:
        whole = amount * read.scale
        if abs(whole) < 1e6:
            return f"{whole:,.0f} {read.unit}"
        return f"{whole / 1e6:,.2f} million {read.unit}"
    return f"{amount:,.2f} {f'(in {currency})' if currency[:1].isdigit() else currency}".strip()


def long_date(day: date) -> str:
    return f"{day.day} {MONTHS[day.month - 1]} {day.year}"


def join(items: Iterable[object], word: str = "and") -> str:
    texts = [str(item) for item in items]
    return f"{', '.join(texts[:-1])} {word} {texts[-1]}" if len(texts) > 1 else "".join(texts)


def count(amount: int, noun: str) -> str:
    return f"{amount:,} {noun}{'' if amount == 1 else 's'}"


def spelt(amount: int, noun: str = "") -> str:
    """As `count`, with a small number in words."""
    figure = _NUMBERS[amount] if 0 <= amount < len(_NUMBERS) else f"{amount:,}"
    return f"{figure} {noun}{'' if amount == 1 else 's'}" if noun else figure


def words(name: str) -> str:
    return name.replace("_", " ")


def upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]


def lower_first(text: str) -> str:
    """Lower a sentence's first letter, unless it starts an abbreviation or a code."""
    return text[:1].lower() + text[1:] if text[1:2].islower() or text[1:2] == " " else text


def printable(text: str) -> str:
    """Without control characters, which a terminal would act on."""
    return _CONTROLS.sub("\ufffd", text)
