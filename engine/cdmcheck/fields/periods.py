"""Which time a row of a yearly table covers."""

import re
from dataclasses import replace
from datetime import date

from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.date_spellings import month_number
from cdmcheck.readers.dates import DAY, Period, read_date, read_month, read_years
from cdmcheck.readers.source import Source

PERIOD_KEYS = ("year", "from", "to", "month")
_PER = {
    "year": re.compile(r"(?i)(?:\s?/\s?|\sper\s)(?:years?|yr|y|a|annum|年)$|(?<=t)p[ay]$"),
    "month": re.compile(r"(?i)(?:\s?/\s?|\sper\s)(?:month|mo|月)$"),
}


def periods_of(row: Source) -> list[Period]:
    year, start, last, month = (item if item and not item.is_blank else None for item in map(row.get, PERIOD_KEYS))
    if month and not start and not last:
        return _months(month, read_years(year.written) if year else None)
    if year and not start and not last:
        return [Period.of_year(each) for each in read_years(year.written)]
    if year or month or not start or not last:
        raise UnreadableError("The row needs either `year`, or both `from` and `to`.", "Add a key such as year: 2020.")
    period = Period(read_date(start.value), read_date(last.value) + DAY)
    if period.days <= 0:
        raise UnreadableError("The period ends before it starts.", "Check `from` and `to`.")
    return [period]


def is_monthly(row: Source) -> bool:
    month = row.get("month")
    return month is not None and not month.is_blank


def as_total(source: Source, span: str) -> Source:
    """In a row for a year, 5 t/year is 5 t. Likewise for a month."""
    if not isinstance(source.value, str) or not (found := _PER[span].search(source.value)):
        return source
    return replace(source, value=source.value[: found.start()], text=None)


def _months(month: Source, years: range | None) -> list[Period]:
    number = month_number(month.written.strip())
    if number and not years:
        raise UnreadableError(f"The month '{month.written}' has no year.", "Write it like 2020-03, or add `year`.")
    if number and years:
        return [read_month(date(year, number, 1)) for year in years]
    period = read_month(month.value if isinstance(month.value, date) else month.written)
    if years and list(years) != [period.year]:
        raise UnreadableError(f"The month '{month.written}' is not in the row's year.", "Correct one of the two.")
    return [period]
