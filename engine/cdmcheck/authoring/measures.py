"""The units of an expression's figures. Rules never convert, so two figures compare only if held in the same unit."""

from collections import Counter
from dataclasses import dataclass
from math import isclose

from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.units import convert


@dataclass(frozen=True, slots=True)
class Measure:
    """The units above the line and those below it. With neither, it is a pure number."""

    above: tuple[str, ...] = ()
    below: tuple[str, ...] = ()
    # Multiplied or divided by a constant, which may be the author's own conversion.
    is_scaled: bool = False

    @classmethod
    def of(cls, unit: str) -> "Measure":
        first, *others = (part.strip() for part in unit.split("/"))
        return cls((first,), tuple(others))

    def __mul__(self, other: "Measure") -> "Measure":
        above, below = Counter(self.above + other.above), Counter(self.below + other.below)
        left_above, left_below = (tuple(sorted(units.elements())) for units in (above - below, below - above))
        return Measure(left_above, left_below, self.is_scaled or other.is_scaled)

    def __truediv__(self, other: "Measure") -> "Measure":
        return self * Measure(other.below, other.above, other.is_scaled)

    def __str__(self) -> str:
        return "/".join(("*".join(self.above) or "1", *self.below)) if self.above or self.below else "no unit"

    def factor_to(self, other: "Measure") -> float | None:
        """How many of the other make one of this. None where their dimensions differ."""
        ratio = self / other
        if not ratio.above or not ratio.below:
            return None if ratio.above or ratio.below else 1.0
        # a*b/(c*d) is 1 where a/d is c/b, and in that form the units can be converted.
        written = "/".join((ratio.above[0], *ratio.below[1:]))
        wanted = "/".join((ratio.below[0], *ratio.above[1:]))
        try:
            zero, one = (convert(point, written, (wanted,))[0] for point in (0.0, 1.0))
        except UnreadableError:
            return None
        return None if zero else one

    def matches(self, other: "Measure") -> bool:
        factor = self.factor_to(other)
        return factor is not None and (self.is_scaled or other.is_scaled or isclose(factor, 1))


PURE = Measure()
SCALE = Measure(is_scaled=True)
