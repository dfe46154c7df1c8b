"""Finding the simplest mistake, or pair of mistakes, that reproduces a claim by more than chance."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import numpy as np

from cdmcheck.audit.catalogue import MISTAKES, SPECIFIC, Variant, in_words
from cdmcheck.audit.precision import Claim
from cdmcheck.common import formatting

V = TypeVar("V", bound=Variant)
# The few light explanations are tried first, and the many heavy ones only for claims that those leave.
_STAGES = (2, 4)
_PAIR_DOUBT = 0.1
# Round figures are what people guess, so a fit that needs their zeros to be rounding counts for less.
_ROUND_FIGURE = 0.1
# Given one year's error, another year's can be foretold to about this share of it without knowing the cause.
_FORETOLD = 0.1
_ORDER = list(MISTAKES)


@dataclass(frozen=True)
class Diagnosis(Generic[V]):
    variants: tuple[V, ...] = ()
    # Other mistakes: with `variants`, those that give the very same figure; without, those that may have been made.
    others: tuple[str, ...] = ()

    @property
    def fields(self) -> dict[str, Any]:
        """A finding's `cause` and `causes`, and the `requirement` that they break."""
        causes = tuple(variant.mistake for variant in self.variants)
        required = {"requirement": " ".join(map(self._requirement, self.variants))} if causes else {}
        return {"cause": "+".join(causes) or None, "causes": causes} | required

    def _requirement(self, variant: Variant) -> str:
        """Of two requirements, each names its own text."""
        text = MISTAKES[variant.mistake].requirement
        return f"{text.removesuffix('.')} ({variant.cited})." if self.variants[1:] and variant.cited else text

    @property
    def sentence(self) -> str:
        others = formatting.join(map(in_words, self.others), "or")
        if self.variants:
            twin = f" {formatting.upper_first(others)} would give the same figure." if others else ""
            return f"The claim is what results when {', and '.join(v.how for v in self.variants)}.{twin}"
        if others:
            return f"The claim has too few digits to tell its cause, though {others} would fit."
        return "None of the usual mistakes accounts for the difference."

    def correction(self, otherwise: str) -> str:
        return " ".join(MISTAKES[variant.mistake].correction for variant in self.variants) or otherwise

    def reference(self, general: str) -> str:
        cited = dict.fromkeys(variant.cited or general for variant in self.variants)
        return "; ".join(each for each in cited if not any(other.startswith(f"{each},") for other in cited)) or general


def diagnose(
    claims: Sequence[Claim],
    variants: Sequence[V],
    rerun: Callable[[list[tuple[V, ...]]], np.ndarray],
    most_runs: int,
) -> list[Diagnosis[V]]:
    """A diagnosis for each wrong claim. `rerun` gives a row for each set of mistakes and a column for each claim."""
    found: list[Diagnosis[V]] = [Diagnosis()] * len(claims)
    sets: list[tuple[V, ...]] = []
    figures = np.empty((0, len(claims)))
    waiting = sorted(_sets(variants), key=_weight)[:most_runs]
    for heaviest in _STAGES:
        if all(diagnosis.variants for diagnosis in found):
            break
        if added := [each for each in waiting[len(sets) :] if _weight(each) <= heaviest]:
            sets, figures = sets + added, np.vstack([figures, rerun(added)])
        exact = _Search(claims, sets, figures, 1)
        rounded = _Search([claim.as_round_figure for claim in claims], sets, figures, _ROUND_FIGURE)
        for index, claim in enumerate(claims):
            if not found[index].variants:
                found[index] = exact.best(index)
            if not found[index].variants and claim.round_step > claim.step:
                found[index] = other if (other := rounded.best(index)).variants else found[index]
    return found


def _sets(variants: Sequence[V]) -> Iterator[tuple[V, ...]]:
    """No mistake, each alone, and each specific one with any of another kind."""
    ordered = sorted(variants, key=lambda variant: _ORDER.index(variant.mistake))
    yield ()
    yield from ((variant,) for variant in ordered)
    specific = [variant for variant in ordered if variant.plausibility is SPECIFIC]
    for second in ordered:
        for first in specific:
            if _ORDER.index(first.mistake) < _ORDER.index(second.mistake):
                yield first, second
            elif first.mistake != second.mistake and second.plausibility is not SPECIFIC:
                yield second, first


def _weight(variants: tuple[Variant, ...]) -> float:
    return sum(variant.plausibility.weight for variant in variants)


def _name(variants: tuple[Variant, ...]) -> str:
    return "+".join(variant.mistake for variant in variants)


class _Search(Generic[V]):
    def __init__(self, claims: Sequence[Claim], sets: list[tuple[V, ...]], figures: np.ndarray, trust: float) -> None:
        self.claims, self.sets, self.figures, self.trust = claims, sets, figures, trust
        self.weights = np.array([_weight(each) for each in sets])
        self.rows = {each: row for row, each in enumerate(sets) if len(each) < 2}
        self.fits = np.column_stack([claim.covers(figures[:, index]) for index, claim in enumerate(claims)])

    def best(self, index: int) -> Diagnosis[V]:
        """What explains the most claims comes first, and then what is simplest."""
        fitting = [row for row in np.flatnonzero(self.fits[:, index]).tolist() if self._is_all_needed(row, index)]
        ranks = {row: (-len(self._witnesses(row, index)), self.weights[row]) for row in fitting}
        for rank in sorted(set(ranks.values())):
            rows = [row for row in fitting if ranks[row] == rank]
            if first := next((row for row in rows if self._is_beyond_chance(row, index)), 0):
                return self._unless_tied(first, rows, index)
        return Diagnosis((), self._names([row for row in fitting if self.weights[row] == SPECIFIC.weight]))

    def _unless_tied(self, first: int, rows: list[int], index: int) -> Diagnosis[V]:
        figure = self.figures[first, index]
        twins = self._names([first, *(row for row in rows if np.isclose(self.figures[row, index], figure, 1e-9, 0))])
        if len(self._names(rows)) > len(twins):
            return Diagnosis((), self._names(rows))
        return Diagnosis(self.sets[first], twins[1:])

    def _names(self, rows: list[int]) -> tuple[str, ...]:
        return tuple(dict.fromkeys(_name(self.sets[row]) for row in rows))

    def _without(self, row: int, variant: V) -> int:
        return self.rows[tuple(other for other in self.sets[row] if other is not variant)]

    def _is_all_needed(self, row: int, index: int) -> bool:
        return bool(row) and not any(self.fits[self._without(row, variant), index] for variant in self.sets[row])

    def _witnesses(self, row: int, index: int) -> list[int]:
        """The other claims that it reproduces. A figure that is repeated year after year counts once."""
        distinct = {self.claims[other].value: other for other in np.flatnonzero(self.fits[row]).tolist()}
        return [other for value, other in distinct.items() if value not in (0, self.claims[index].value)]

    def _is_beyond_chance(self, row: int, index: int) -> bool:
        """Each mistake has to earn its place, or a small one would mop up whatever a large one leaves."""
        variants = self.sets[row]
        tests = [(self._without(row, variant), variant.plausibility.doubt) for variant in variants]
        tests += [(0, min(_PAIR_DOUBT, *(doubt for _, doubt in tests)))] * (len(variants) > 1)
        return all(self._chance(row, index, start) <= doubt * self.trust for start, doubt in tests)

    def _chance(self, row: int, index: int, start: int) -> float:
        """How likely an arbitrary figure, about as far from that of row `start`, is to fit something as simple."""
        claim, column = self.claims[index], self.figures[:, index]
        gap = self._gap(index, start)
        # Small factors all come to about nothing, and so does any mistake that wipes out a year's credits.
        if claim.value == 0 or any(variant.plausibility is not SPECIFIC for variant in self.sets[row]):
            gap = min(gap, abs(claim.value))
        near = column[(self.weights <= self.weights[row]) & (np.abs(column - claim.value) < gap - claim.step / 2)]
        rivals = max(1, len(np.unique(np.round(near / claim.step))))
        chance = min(1, rivals * claim.width / (2 * gap)) if gap else 1.0
        for other in self._witnesses(row, index):
            width = self.claims[other].width
            chance *= width / max(width, _FORETOLD * self._gap(other, start))
        return chance

    def _gap(self, index: int, start: int) -> float:
        """Where there is no figure to start from, as for a cash flow without an IRR, the claim's own size."""
        value, figure = self.claims[index].value, self.figures[start, index]
        return float(abs(value - figure) if np.isfinite(figure) else abs(value))
