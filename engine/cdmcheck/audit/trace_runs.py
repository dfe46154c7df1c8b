"""Running the traced emission calculation again, under many sets of mistakes at once."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from cdmcheck.audit.catalogue import Variant
from cdmcheck.terms.term import OPERATIONS, Term, walk

# How many figures are held at a time.
_CELLS = 4_000_000


@dataclass(frozen=True, slots=True)
class Swap:
    term: Term
    replacement: Term
    # Given: the swap is made in this term's equation alone.
    user: Term | None = None


@dataclass(frozen=True, eq=False)
class TraceVariant(Variant):
    swaps: tuple[Swap, ...] = ()
    # The terms that `factor` multiplies. Without any, it multiplies the result.
    scaled: tuple[Term, ...] = ()
    factor: float = 1
    # Whether the result is rounded down before it is multiplied.
    whole: bool = False


def rerun(roots: Sequence[Term], sets: Sequence[tuple[TraceVariant, ...]]) -> np.ndarray:
    """A row for each set of mistakes and a column for each root. Credits are not rounded."""
    terms = list(walk(*roots))
    size = max(64, _CELLS // len(terms))
    with np.errstate(all="ignore"):
        return np.vstack([_Batch(sets[at : at + size]).results(terms, roots) for at in range(0, len(sets), size)])


class _Batch:
    def __init__(self, sets: Sequence[tuple[TraceVariant, ...]]) -> None:
        self.size = len(sets)
        self.values: dict[int, Any] = {}
        self.swaps: dict[tuple[int, int], list[tuple[np.ndarray, Term]]] = defaultdict(list)
        self.factors: dict[int, list[np.ndarray]] = defaultdict(list)
        self.last_factor, self.whole = np.ones(self.size), np.zeros(self.size, bool)
        rows: dict[TraceVariant, list[int]] = defaultdict(list)
        for row, variants in enumerate(sets):
            for variant in variants:
                rows[variant].append(row)
        self._arrange(rows)

    def _arrange(self, rows: dict[TraceVariant, list[int]]) -> None:
        # The variants that scale the same terms share one array of factors.
        shared: dict[int, np.ndarray] = {}
        for variant, own in rows.items():
            if variant.swaps:
                is_made = np.zeros(self.size, bool)
                is_made[own] = True
                for swap in variant.swaps:
                    self.swaps[id(swap.user), id(swap.term)].append((is_made, swap.replacement))
            elif not variant.scaled:
                self.last_factor[own], self.whole[own] = variant.factor, variant.whole
            else:
                if (key := id(variant.scaled)) not in shared:
                    shared[key] = np.ones(self.size)
                    for term in variant.scaled:
                        self.factors[id(term)].append(shared[key])
                shared[key][own] = variant.factor

    def results(self, terms: list[Term], roots: Sequence[Term]) -> np.ndarray:
        # In this order only a replacement's own few terms are reached by recursion.
        for term in terms:
            self._value(term)
        figures = np.array([np.broadcast_to(self._value(root), self.size) for root in roots])
        return np.asarray(np.where(self.whole, OPERATIONS["floor"](figures), figures) * self.last_factor).T

    def _value(self, term: Term) -> Any:
        if id(term) not in self.values:
            operands = [self._swapped(term, operand, self._value(operand)) for operand in term.operands]
            if operands:
                value = OPERATIONS["=" if term.operation == "floor" else term.operation](*operands)
            else:
                value = np.float64(np.nan if term.value is None else term.value)
            value = self._swapped(None, term, value)
            for factors in self.factors.get(id(term), ()):
                value = value * factors
            self.values[id(term)] = value
        return self.values[id(term)]

    def _swapped(self, user: Term | None, term: Term, value: Any) -> Any:
        for is_made, replacement in self.swaps.get((id(user), id(term)), ()):
            value = np.where(is_made, self._value(replacement), value)
        return value
