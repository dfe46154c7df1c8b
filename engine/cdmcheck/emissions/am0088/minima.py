"""A note that says, in words, which arm sets each baseline rate."""

from itertools import groupby

from cdmcheck.common import formatting
from cdmcheck.emissions.am0088.rates import ARMS
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, walk


def note_minima(sheet: Worksheet, period: Period, baseline: Term) -> None:
    """Gathers each period's findings, and writes one note for each rate after the last period."""
    found: dict[str, dict[Period, str]] = sheet.once("minima", dict)
    for rate in walk(baseline):
        if rate.operation == "min" and rate.symbol.startswith("k_") and rate.value is not None:
            arm = next(arm for arm in rate.operands if arm.value == rate.value)
            subject = f"{formatting.lower_first(rate.meaning)} ({rate.symbol}; {rate.reference})"
            found.setdefault(subject, {})[period] = ARMS[arm.symbol.split(",", 2)[2]]
    if period == sheet["years"].rows[-1].period:
        for subject, arms in found.items():
            runs = [f"{arm} in {_span(list(periods))}" for arm, periods in groupby(arms, arms.__getitem__)]
            sheet.run.note(f"The minimum for {subject} is set by the rate from {', and from '.join(runs)}.")


def _span(periods: list[Period]) -> str:
    first, last = periods[0], periods[-1]
    if len(periods) > 1 and first.is_calendar_year and last.is_calendar_year:
        return f"{first} to {last}"
    return str(Period(first.start, last.end))
