"""Dates as people type them, and the periods that yearly rows cover."""

import calendar
import re
from collections.abc import Collection
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta

from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.characters import plain
from cdmcheck.readers.date_spellings import ISO_ADVICE, ORDERS, month_start, read_day
from cdmcheck.readers.limits import FIRST_YEAR, LAST_COUNTED_YEAR, LAST_YEAR

DAY = timedelta(days=1)
_EXCEL_EPOCH = datetime(1899, 12, 30)
_MAC_EPOCH = datetime(1904, 1, 1)
_LONGEST_DATE = 80
_ISO = re.compile(r"\d{4}-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):\d\d(?::\d\d)?)?")
_CLOCK = re.compile(
    r"(?:T|,?\s+)(?P<hours>\d\d?):(?P<minutes>[0-5]\d)(?::(?P<seconds>[0-5]\d)(?:[.,]\d+)?)?\s*"
    r"(?:(?P<half>[ap])\.?m\.?)?\s*(?P<zone>Z|UTC|GMT)?(?P<offset>[-+]\d\d(?::?\d\d)?)?$",
    re.IGNORECASE,
)


@dataclass(frozen=True, slots=True, order=True)
class Period:
    """The days from `start` up to, but not including, `end`."""

    start: date
    end: date

    @classmethod
    def of_year(cls, year: int) -> "Period":
        return cls(date(year, 1, 1), date(year + 1, 1, 1))

    @property
    def year(self) -> int:
        return self.start.year

    @property
    def last_day(self) -> date:
        return self.end - DAY

    @property
    def days(self) -> int:
        return (self.end - self.start).days

    @property
    def is_calendar_year(self) -> bool:
        return self == Period.of_year(self.year)

    @property
    def length_in_years(self) -> float:
        whole = self.end.year - self.start.year
        if add_months(self.start, 12 * whole) == self.end:
            return whole
        years = [Period.of_year(year) for year in range(self.year, self.last_day.year + 1)]
        return sum(self.days_shared(year) / year.days for year in years)

    def days_shared(self, other: "Period") -> int:
        return max(0, (min(self.end, other.end) - max(self.start, other.start)).days)

    def __str__(self) -> str:
        return str(self.year) if self.is_calendar_year else f"{self.start} to {self.last_day}"


class DaysSince1904(float):
    """A number in a workbook that counts its days from 1904, as Excel for the Mac did."""


def typed_year(moment: datetime, since_1904: bool = False) -> int | None:
    """The year that was typed into a date cell, if that explains its date: 2019 shows as 11 July 1905."""
    days = (moment - (_MAC_EPOCH if since_1904 else _EXCEL_EPOCH)) / DAY
    return int(days) if days.is_integer() and FIRST_YEAR <= days <= LAST_YEAR else None


def add_months(day: date, months: int) -> date:
    """The same day of a later month, or that month's last day if it is shorter."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    return date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def add_years(day: date, years: float) -> date:
    """Whole months by the calendar, and the rest as whole days of the month that follows."""
    months, rest = divmod(round(years * 12, 6), 1)
    whole = add_months(day, int(months))
    return whole + DAY * int(round(rest * (add_months(whole, 1) - whole).days, 6))


def read_date(value: object, orders: Collection[str] = ORDERS) -> date:
    """`orders` are the orders of day, month and year that the other dates of its file leave possible."""
    return read_moment(value, orders).date()


def read_moment(value: object, orders: Collection[str] = ORDERS) -> datetime:
    """A date with its time of day, midnight if it has none. It has a time zone only if one is written."""
    if isinstance(value, date):
        moment = value if isinstance(value, datetime) else datetime.combine(value, time())
    else:
        text = plain(str(value))
        try:
            moment = _moment(text, orders, _MAC_EPOCH if isinstance(value, DaysSince1904) else _EXCEL_EPOCH)
        except UnreadableError:
            raise
        except (ValueError, OverflowError) as error:
            raise UnreadableError(f"'{value}' is not a date in the calendar.", ISO_ADVICE) from error
    _check_year(moment.year)
    if moment.year == 1905 and (year := typed_year(moment.replace(tzinfo=None))):
        message = f"{moment.date()} is what a spreadsheet makes of the year {year} in a date cell."
        raise UnreadableError(message, "Write the date that is meant.")
    return moment


def _moment(text: str, orders: Collection[str], epoch: datetime) -> datetime:
    if _ISO.fullmatch(text):
        return datetime.fromisoformat(text)
    if re.fullmatch(r"[1-7]\d{4}(\.\d+)?", text):
        return epoch + timedelta(seconds=round(float(text) * 86_400))
    if len(text) > _LONGEST_DATE or not (clock := _CLOCK.search(text)):
        return datetime.combine(read_day(text, orders), time())
    hours, half = int(clock["hours"]), (clock["half"] or "").lower()
    hours = hours % 12 + 12 * (half == "p") if half and hours <= 12 else hours
    passed = timedelta(hours=hours, minutes=int(clock["minutes"]), seconds=int(clock["seconds"] or 0))
    # Loggers write the end of a day as 24:00.
    if passed > DAY:
        raise UnreadableError(f"'{text}' has no valid time of day.", "Write it like 2015-03-01 14:00.")
    offset = "Z" if clock["zone"] and not clock["offset"] else clock["offset"]
    zone = datetime.strptime(offset.ljust(5, "0") if offset != "Z" else offset, "%z").tzinfo if offset else None
    return datetime.combine(read_day(text[: clock.start()], orders), time(), zone) + passed


def read_month(value: object) -> Period:
    """A calendar month, such as 2020-03, Mar 2020 or a date cell."""
    if isinstance(value, date):
        first = read_date(value).replace(day=1)
    else:
        first = month_start(plain(str(value))) or read_date(value).replace(day=1)
    _check_year(first.year)
    return Period(first, add_months(first, 1))


def read_years(value: object, *, may_count_from_zero: bool = False) -> range:
    """One year, or a range such as 2020-2026 with both ends included."""
    found = re.fullmatch(r"(\d{1,9})(?:\.0)?(?:\s*(?:-|–|—|to|\.\.)\s*(\d{1,9}))?(?: ?年)?", plain(str(value)))
    if not found:
        raise UnreadableError(f"'{value}' is not a year.", "Write a year such as 2020, or a range such as 2020-2026.")
    first, last = int(found[1]), int(found[2] or found[1])
    if last < first:
        raise UnreadableError(f"The years '{value}' run backwards.", "Write both in full, the earlier one first.")
    if not (may_count_from_zero and last <= LAST_COUNTED_YEAR):
        _check_year(first)
        _check_year(last)
    return range(first, last + 1)


def _check_year(year: int) -> None:
    if not FIRST_YEAR <= year <= LAST_YEAR:
        raise UnreadableError(f"{year} is not a plausible year.", f"Use a year from {FIRST_YEAR} to {LAST_YEAR}.")
