"""Numbers and dates as PDDs print them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date

from cdmcheck.common.formatting import MONTHS
from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.wording import meaning_of

_GROUPED = re.compile(r"[1-9]\d{0,2}(?:(?:,\d{2,3})*,\d{3}|(?:\.\d{3})+)")


@dataclass(frozen=True, slots=True)
class Figure:
    value: float
    # The unit of its last printed digit.
    step: float

    def times(self, factor: float) -> "Figure":
        return replace(self, value=float(f"{self.value * factor:.12g}"), step=self.step * factor)

    def agrees(self, other: "Figure") -> bool:
        """Whether one can be the other, rounded or cut short."""
        return abs(self.value - other.value) <= max(self.step, other.step) * (
            0.999 if self.step != other.step else 0.01
        )


def figure(written: str, *, is_small: bool = False, dot_groups: bool = False) -> Figure:
    """Before three digits, a comma groups thousands unless the figure `is_small`, and a dot only if `dot_groups`."""
    digits = re.sub(r"[\s%+'’]", "", written)
    sign = -1 if digits.startswith("-") else 1
    digits = digits.lstrip("-")
    marks = re.findall(r"[.,]", digits)
    is_whole = not marks or (len(marks) > 1 and len(set(marks)) == 1)
    if len(marks) == 1 and _GROUPED.fullmatch(digits) and not is_small:
        is_whole = marks[0] == "," or dot_groups
    whole, decimals = (digits, "") if is_whole else digits.rsplit(marks[-1], 1)
    return Figure(sign * float(f"{re.sub('[.,]', '', whole)}.{decimals}0"), 10.0 ** -len(decimals))


def figure_of(stated: Stated) -> Figure:
    return Figure(stated.value, stated.step)


def rate(written: str) -> Figure:
    return figure(written, is_small=True).times(0.01)


def scale_of(units: str, written: str) -> float:
    """The size of a unit from one of the wording's tables of units, with any word such as million before it."""
    return float(meaning_of(units, written) or 1) * float(meaning_of("multiples", written) or 1)


def dates(document: Document, span: Span) -> Iterator[tuple[date, Span]]:
    for found in document.find("date", span):
        if day := _day(found[0]):
            yield day, Span(*found.span())


def _day(written: str) -> date | None:
    numbers = re.findall(r"\d+", written)
    named = [index for index, name in enumerate(MONTHS, 1) if name[:3].lower() in written.lower()]
    if len(numbers[0]) == 4:
        year, month, day = int(numbers[0]), named[0] if named else int(numbers[1]), int(numbers[-1])
    else:
        day, month, year = int(numbers[0]), named[0] if named else int(numbers[1]), int(numbers[-1])
        # The form asks for the day first, which a few authors ignore.
        day, month = (month, day) if month > 12 else (day, month)
    try:
        return date(year + 2000 * (year < 100), month, day)
    except ValueError:
        return None
