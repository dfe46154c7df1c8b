"""Which figures a claim can stand for, given the digits that it was written with."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

from cdmcheck.fields.entries import Entry
from cdmcheck.readers.numbers import split_quantity

_DIGITS = re.compile(r"(\d[\d.,_'’\s]*|[.,]\d+)(?:[eE]([-+]?\d+))?")
# Two right calculations may differ by this share of a figure: a spreadsheet's IRR is no more exact.
_NOISE = 1e-7
_THOUSANDS = 3


@dataclass(frozen=True, slots=True)
class Claim:
    value: float
    # What its last written digit is worth.
    step: float
    # The same if its closing zeros are rounding, as in 114,000.
    round_step: float
    # How much more it may have lost to rounding down, as a sum of whole credits does.
    lost: float = 0

    @property
    def as_round_figure(self) -> "Claim":
        return replace(self, step=self.round_step)

    @property
    def bounds(self) -> tuple[float, float]:
        """It may be rounded to the nearest step, or have its further digits cut off."""
        noise = _NOISE * min(abs(self.value), 1e4 * max(1, self.step))
        near, far = abs(self.value) - self.step / 2 - noise, abs(self.value) + self.step + self.lost
        far = max(far - noise if noise < self.step / 100 else far + noise, near)
        return (near, far) if self.value >= 0 else (-far, -near)

    @property
    def width(self) -> float:
        low, high = self.bounds
        return high - low

    def covers(self, figure: Any) -> Any:
        """For a number or an array."""
        low, high = self.bounds
        return (low <= figure) & (figure <= high)

    def is_nearest(self, figure: float) -> bool:
        """Whether the figure rounds to the claim."""
        return abs(figure - self.value) <= self.round_step / 2 + _NOISE * abs(self.value)

    def agrees(self, figure: float) -> bool:
        """For credits, which are rightly rounded down too."""
        return bool(self.as_round_figure.covers(figure))


def read_claim(entry: Entry) -> Claim:
    number, _ = split_quantity(entry.written)
    is_share = entry.field.type == "share"
    scale = abs(entry.value / number) if number else 0.01 if is_share else 1
    exact = Decimal(repr(abs(number))).normalize().as_tuple()
    last = int(exact.exponent)
    place = _last_place(entry.written, exact.digits, last) if number else 0
    # Closing zeros are taken as rounding while three figures stand, or two before a thousand or less.
    first = last + len(exact.digits) - 1
    rounded = max(place, min(last, max(first - 2, min(first - 1, _THOUSANDS)))) if place >= 0 else place
    return Claim(float(entry.value), 10.0**place * scale, 10.0**rounded * scale)


def _last_place(written: str, digits: tuple[int, ...], last: int) -> int:
    """The power of ten of the last digit written, from the zeros that follow the significant ones."""
    found = _DIGITS.search(written)
    figures = "".join(str(int(letter)) for letter in (found[1] if found else "") if letter.isdecimal()).lstrip("0")
    return last - (len(figures) - len(digits))
