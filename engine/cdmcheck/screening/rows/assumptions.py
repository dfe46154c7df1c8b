"""What an outline takes for granted, and how far each thing moves the answer."""

from collections.abc import Collection, Iterator
from functools import cache, partial
from itertools import starmap
from sys import intern
from typing import Any

import numpy as np

from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown
from cdmcheck.rules.doubts import Raised
from cdmcheck.rules.graph import NOT_ELIGIBLE
from cdmcheck.rules.outline_schema import FORMULA, Figure
from cdmcheck.rules.schema import Ruleset
from cdmcheck.screening import judging
from cdmcheck.screening.arrays.run import ArrayRun, itself, without_variations
from cdmcheck.screening.arrays.spreading import as_arrays, by_site
from cdmcheck.screening.outcomes import Assumption
from cdmcheck.screening.rows.template import Names

# How far an assumption moves the answer is a share of it. One that may rule the site out moves all of it.
_ALL, _REVERSES = 1.0, 2.0
_DECISIVE, _MINOR = "If not, the site may be ruled out.", "It moves the credits at most."
# With its weight.
Weighed = tuple[float, Assumption]


class BelievingRun(ArrayRun):
    """Without doubts and variations, which would hide what one figure does."""

    def __init__(self, *arguments: Any) -> None:
        super().__init__(*arguments)
        self.operations = {**self.operations, "vary_options": without_variations}

    def raised(self, name: str) -> tuple[Raised, ...]:
        return ()


def taken_for_granted(ruleset: Ruleset, given: Collection[str]) -> Iterator[tuple[Weighed, tuple[str, ...]]]:
    """The assumptions that are no single figure, each with its places. `given` are the paths that a row gives."""
    assert ruleset.outline
    for name, value in ruleset.outline.case.get("facts", {}).items():
        if not str(value).startswith(FORMULA) and f"facts.{name}" not in given:
            fact, answer = ruleset.facts[name], {True: "yes", False: "no"}.get(value) or formatting.words(str(value))
            text = f"{fact.question} Taken as: {answer}."
            yield (_ALL, Assumption(name, text, fact.cite or ruleset.id, _DECISIVE)), (f"facts.{name}",)
    for name, each in ruleset.outline.assumptions.items():
        if places := tuple(path for path in each.at if path not in given):
            found = Assumption(name, each.text, each.source, _DECISIVE if each.decisive else _MINOR)
            yield (_ALL * each.decisive, found), places


class Trials:
    """Each assumed figure with its other likely value, at all sites at once."""

    def __init__(self, run: BelievingRun, names: Names, rows: np.ndarray) -> None:
        self.run, self.names, self.partitions, self.rows = run, names, run.partitions, rows
        self.stated = self._measured(rows)
        # The sites that fail only on a decisive assumption, each with that assumption.
        self.spared: dict[int, Assumption] = {}

    def weighed(self, name: str, rows: np.ndarray) -> Iterator[tuple[int, Weighed]]:
        """For the sites at which the figure is assumed."""
        figure = self.names.outline.figures[name]
        texts = by_site(self.partitions, rows, lambda: self._in_words(name))
        if figure.otherwise is None:
            others, tried = {}, self.stated[:, self.rows.searchsorted(rows)]
        else:
            with self.partitions.changing((self.names.run, name)):
                self.names.tried = name
                others, tried = by_site(self.partitions, rows, lambda: self._in_words(name)), self._measured(rows)
                self.names.tried = ""
        stated = self.stated[:, self.rows.searchsorted(rows)]
        with np.errstate(all="ignore"):
            of_return = abs((tried[0] - tried[1]) - (stated[0] - stated[1])) / np.maximum(stated[1], abs(stated[0]))
            of_credits = abs(tried[2] - stated[2]) / stated[2]
        turns = np.nan_to_num(tried[3] - stated[3])
        weights = np.minimum(np.nan_to_num(np.fmax(of_return, of_credits)), _ALL * 0.99) + _REVERSES * abs(turns)
        # As they are printed, and None where they stay, so that many sites share one assumption.
        irrs = _where_moved(abs(tried[0] - stated[0]) >= 5e-5, (tried[0] * 100).round(2))
        credits = _where_moved(abs(tried[2] - stated[2]) >= 1, np.trunc(tried[2]))
        listed = rows.tolist()
        alike = zip(map(texts.get, listed), map(others.get, listed), irrs, credits, turns.tolist(), strict=True)
        found = list(starmap(cache(partial(_assumption, name, figure.label, figure.source)), alike))
        for at in np.flatnonzero(turns < 0).tolist() if figure.decisive else ():
            if own := found[at]:
                self.spared.setdefault(listed[at], own)
        return ((row, (weight, own)) for row, weight, own in zip(listed, weights.tolist(), found, strict=True) if own)

    def credits_of(self, row: int) -> float | None:
        credits = float(self.stated[2, self.rows.searchsorted(row)])
        return None if np.isnan(credits) else credits

    def _measured(self, rows: np.ndarray) -> np.ndarray:
        return as_arrays(self.partitions, rows, 4, lambda: _measures(self.run))

    def _in_words(self, name: str) -> str:
        return (
            "" if isinstance(value := self.names[name], Unknown) else in_words(self.names.outline.figures[name], value)
        )


def in_words(figure: Figure, value: Any) -> str:
    if figure.type == "date":
        return formatting.long_date(value)
    if figure.type in ("share", "efficiency"):
        return formatting.percent(value)
    if not isinstance(value, int | float):
        return formatting.words(str(value))
    unit = "year" if figure.shown_unit == "years" and value == 1 else figure.shown_unit
    return f"{formatting.number(value, 4)} {unit}".strip()


def _measures(run: ArrayRun) -> tuple[float | None, ...]:
    """The IRR, the benchmark, the credits a year, and 1 if the site is not eligible."""
    returns = run.recall(judging.returns)
    return returns.irr, returns.benchmark, run.recall(judging.credits)[1], run.recall(_fails, likeness=itself)


def _fails(run: ArrayRun) -> bool:
    return run.workings.graph_walk.verdict == NOT_ELIGIBLE


def _where_moved(moves: np.ndarray, figures: np.ndarray) -> list[float | None]:
    return list(np.where(moves, figures.astype(object), np.array(None)).tolist())


def _assumption(name: str, label: str, source: str, value: object, other: object, *move: Any) -> Assumption | None:
    if not isinstance(value, str) or not value:
        return None
    effect = _effect(other, *move) if isinstance(other, str) else "It does not decide the outlook."
    return Assumption(name, intern(f"{label}: {value}."), source, effect)


def _effect(other: str, irr: float | None, credits: float | None, turn: float) -> str:
    found = "" if irr is None else f"the IRR is {irr:.2f} %"
    if credits is not None:
        found += f"{' and ' * bool(found)}it earns {int(credits):,} credits a year"
    if turn:
        found += f"{', and ' * bool(found)}the site {'is' if turn > 0 else 'is not'} ruled out"
    return f"With {other}, {found or 'the answer is the same'}."
