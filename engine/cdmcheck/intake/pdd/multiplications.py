"""Products that a PDD writes out in bare figures."""

from dataclasses import dataclass
from math import log10

from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.figures import Figure, figure, rate


@dataclass(frozen=True)
class Multiplication:
    factors: tuple[Figure, Figure]
    result: Figure

    @property
    def computed(self) -> float:
        return self.factors[0].value * self.factors[1].value

    @property
    def is_wrong(self) -> bool:
        """A power of ten is a change of unit that was left unsaid."""
        (first, second), result = self.factors, self.result
        if not self.computed or not result.value:
            return False
        scale = 10.0 ** round(log10(result.value / self.computed))
        allowed = (first.step * second.value + second.step * first.value) / 2 * scale + result.step
        return abs(self.computed * scale - result.value) > allowed


def read_multiplications(document: Document, taken: list[Stated]) -> list[Stated]:
    """Each as the value of its place, but for those whose result one of the `taken` workings has."""
    results = {place.value.result.value for place in taken if place.value.result}
    places = []
    for found in document.find("multiplication", document.whole):
        first, second, result = (rate(text) if "%" in text else figure(text) for text in found.groups())
        if result.value not in results:
            places.append(document.state(Multiplication((first, second), result), Span(*found.span())))
    return places
