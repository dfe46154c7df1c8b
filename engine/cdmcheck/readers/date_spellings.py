"""The ways in which people spell a day or a month."""

import re
import unicodedata
from collections.abc import Collection
from contextlib import suppress
from datetime import date
from functools import lru_cache

from cdmcheck.common.errors import UnreadableError

ISO_ADVICE = "Write it as year-month-day, such as 2015-03-01."
ORDERS = ("dmy", "mdy", "ymd")
FIGURES = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)")

_YEAR_FIRST = re.compile(r"(\d{4})\s*[-/.年]\s*(\d\d?)\s*[-/.月]\s*(\d\d?)\s*[日.]?|(\d{4})(\d\d)(\d\d)")
# English, Spanish, Portuguese, French and German, without accents. Any start of three letters or more will do.
_MONTH_NAMES = (
    "january enero janeiro janvier januar",
    "february febrero fevereiro fevrier februar",
    "march marzo marco mars marz mrz",
    "april abril avril",
    "may mayo maio mai",
    "june junio junho juin juni",
    "july julio julho juillet juli",
    "august agosto aout",
    "september septiembre setembro septembre",
    "october octubre outubro octobre oktober",
    "november noviembre novembro novembre",
    "december diciembre dezembro decembre dezember",
)
_FILLERS = re.compile(r"st|nd|rd|th|er|of|de|del|the|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?")
# A year of two digits is taken as 1950 to 2049.
_LAST_SHORT_YEAR = 2049


def read_day(text: str, orders: Collection[str]) -> date:
    if found := _YEAR_FIRST.fullmatch(text):
        return date(*(int(part) for part in found.groups() if part))
    if FIGURES.fullmatch(text):
        return _one_reading(text, orders)
    month, figures = _named_month(text)
    if not month or len(figures) != 2:
        raise UnreadableError(f"'{text}' is not a date.", ISO_ADVICE)
    day_text, year_text = reversed(figures) if len(figures[0]) == 4 else figures
    return date(_full_year(year_text), month, int(day_text))


@lru_cache(maxsize=4096)
def readings(figures: str) -> dict[str, date]:
    """The day that a date such as 03/04/2015 stands for in each order that gives one."""
    parts = re.findall(r"\d+", figures)
    days = {}
    for order in ORDERS[: 2 if len(parts[2]) == 4 else 3]:
        part = dict(zip(order, parts, strict=True))
        with suppress(ValueError):
            days[order] = date(_full_year(part["y"]), int(part["m"]), int(part["d"]))
    return days


def _one_reading(text: str, orders: Collection[str]) -> date:
    possible = readings(text)
    if not possible:
        raise ValueError(text)
    days = {day for order, day in possible.items() if order in orders} or set(possible.values())
    if len(days) > 1:
        short_year = "ymd" in possible and "ymd" in orders
        cause = "its year has two digits" if short_year else "its day and month could be either way round"
        raise UnreadableError(f"'{text}' is ambiguous: {cause}.", ISO_ADVICE)
    return days.pop()


def month_start(text: str) -> date | None:
    """The first day of a month that is written with its year and no day."""
    month, figures = _named_month(text)
    if month and len(figures) == 1 and len(figures[0]) in (2, 4):
        return date(_full_year(figures[0]), month, 1)
    found = re.fullmatch(r"(?P<y>[12]\d{3})\s*[-/.年Mm]?\s*(?P<m>\d\d?)月?", text) if len(text) > 5 else None
    found = found or re.fullmatch(r"(?P<m>\d\d?)[-/.](?P<y>[12]\d{3})", text)
    return date(int(found["y"]), int(found["m"]), 1) if found and 1 <= int(found["m"]) <= 12 else None


def month_number(text: str) -> int | None:
    """The month that a bare name or number stands for."""
    if found := re.fullmatch(r"(0?[1-9]|1[0-2])月?", text):
        return int(found[1])
    month, figures = _named_month(text)
    return None if figures else month


def _named_month(text: str) -> tuple[int | None, list[str]]:
    plain = "".join(each for each in unicodedata.normalize("NFKD", text[:80]) if not unicodedata.combining(each))
    words = [word for word in re.findall(r"[^\W\d_]+", plain.lower()) if not _FILLERS.fullmatch(word)]
    if len(words) != 1 or len(words[0]) < 3:
        return None, []
    months = [number for number, names in enumerate(_MONTH_NAMES, 1) if f" {words[0]}" in f" {names}"]
    return months[0] if len(months) == 1 else None, re.findall(r"\d+", plain)


def _full_year(text: str) -> int:
    if len(text) not in (2, 4):
        raise ValueError(text)
    return int(text) if len(text) == 4 else _LAST_SHORT_YEAR - (_LAST_SHORT_YEAR - int(text)) % 100
