"""Computations over many sites. Each is worked out once for all, and parts them only as far as it must.

Fifteen facts thus cost some thirty runs of a rule, and not one for each of their combinations.
"""

from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, fields
from functools import cache, cached_property
from typing import Any, TypeVar, cast

import numpy as np

from cdmcheck.common.many import Sites
from cdmcheck.fields.entries import Entry
from cdmcheck.terms.term import Term

T = TypeVar("T")
# An object's attributes, and the names of its cached properties that were not yet worked out.
_Unfilled = tuple[dict[str, Any], tuple[str, ...]]


@dataclass(frozen=True, eq=False)
class Input:
    """What differs by site. Sites of one kind are alike in all but their figure, which is NaN where they have none."""

    kinds: np.ndarray
    figures: np.ndarray | None = None


@dataclass(frozen=True, slots=True)
class Failed:
    """Takes the place of the result for sites at which a computation raised an error."""

    error: Exception


@dataclass(slots=True)
class _Partition:
    results: list[tuple[Any, list[_Unfilled]]]
    # For each site, the position of its result.
    codes: np.ndarray
    # All that it rests on.
    inputs: set[Hashable]


@dataclass(slots=True)
class _Pass:
    inputs: set[Hashable] = field(default_factory=set)
    borrowed: dict[int, list[_Unfilled]] = field(default_factory=dict)


class Partitions:
    def __init__(self, count: int) -> None:
        self.count = count
        # The sites for which a computation is worked out when it is first needed.
        self.wanted = np.arange(count)
        self.sites = Sites(self.wanted)
        self._found: dict[Hashable, _Partition] = {}
        self._pass = _Pass()

    def restart(self, rows: np.ndarray) -> None:
        """Turn to other sites, keeping only what is the same for all."""
        self.wanted = rows
        self._found = {key: found for key, found in self._found.items() if not found.inputs}
        self.sites.forget()

    @contextmanager
    def changing(self, source: Hashable) -> Iterator[None]:
        """Within this, whatever rests on the source is worked out anew."""
        kept = self._found
        self._found = {key: found for key, found in kept.items() if source not in found.inputs}
        try:
            yield
        finally:
            self._found = kept | {key: found for key, found in self._found.items() if source not in found.inputs}

    def rest_on(self, source: Hashable) -> None:
        self._pass.inputs.add(source)

    def read(self, source: Input) -> tuple[int, Any]:
        """The first site in hand, which is of the same kind as the others, and their figure or None."""
        self.rest_on(source)
        sites = self.sites
        sites.agree(source.kinds[sites.rows])
        first = int(sites.rows[0])
        if source.figures is None or np.isnan(source.figures[first]):
            return first, None
        return first, sites.figure(source.figures[sites.rows])

    def each(self, rows: np.ndarray, compute: Callable[[], T]) -> list[tuple[np.ndarray, T | Failed]]:
        """The result for each group of these sites."""
        return self._run(rows, compute)[0]

    def all(self, compute: Callable[[], T]) -> list[tuple[np.ndarray, T]]:
        """As `each`, for all that are wanted. An error at any of them is raised."""
        groups = self._run(self.wanted, compute)[0]
        if failed := next((result for _, result in groups if isinstance(result, Failed)), None):
            raise failed.error
        return groups

    def recall(self, key: Hashable, compute: Callable[[], T], likeness: Callable[[T], Hashable] | None = None) -> T:
        """The result for the sites in hand. Those with another are set aside.

        Results with the same `likeness` count as one, so that sites which pass a rule for different reasons go on
        together. A likeness of None marks a result that is like no other.
        """
        found = self._found.get(key)
        if found is None:
            found = self._found[key] = self._partition(compute, likeness)
        if found.inputs:
            self._pass.inputs |= found.inputs
        result, unfilled = found.results[self.sites.agree(found.codes[self.sites.rows]) if len(found.codes) else 0]
        if unfilled:
            _empty(unfilled)
            self._pass.borrowed[id(unfilled)] = unfilled
        if type(result) is Failed:
            raise result.error.with_traceback(None)
        return cast(T, result)

    def _partition(self, compute: Callable[[], T], likeness: Callable[[T], Hashable] | None) -> _Partition:
        groups, inputs = self._run(self.wanted, compute)
        found = _Partition([], np.zeros(self.count if len(groups) > 1 else 0, np.int32), inputs)
        codes: dict[Hashable, int] = {}
        for rows, result in groups:
            alike = likeness(result) if likeness and not isinstance(result, Failed) else None
            code = len(found.results) if alike is None else codes.setdefault(alike, len(found.results))
            if code == len(found.results):
                found.results.append((result, list(_unfilled(result, set())) if inputs and alike is None else []))
            if code:
                found.codes[rows] = code
        if len(found.results) == 1:
            found.codes = found.codes[:0].copy()
        return found

    def _run(self, rows: np.ndarray, compute: Callable[[], T]) -> tuple[list[tuple[np.ndarray, Any]], set[Hashable]]:
        outer, own = self._pass, _Pass()

        def attempt() -> T | Failed:
            try:
                return compute()
            except Exception as error:  # Whoever asked for these sites decides what that means.
                return Failed(error)
            finally:
                for unfilled in own.borrowed.values():
                    _empty(unfilled)
                own.borrowed.clear()

        self._pass = own
        try:
            with np.errstate(all="ignore"):
                return self.sites.groups(rows, attempt), own.inputs
        finally:
            self._pass = outer


def _empty(unfilled: list[_Unfilled]) -> None:
    """A property that was cached for some of a result's sites is not that of the others."""
    for attributes, names in unfilled:
        for name in names:
            attributes.pop(name, None)


def _unfilled(value: Any, seen: set[int]) -> Iterator[_Unfilled]:
    members, cached = _layout(cast(Hashable, type(value)))
    if members is None or id(value) in seen:
        return
    seen.add(id(value))
    if names := tuple(name for name in cached if name not in vars(value)):
        yield vars(value), names
    items = (*value, *value.values()) if isinstance(value, dict) else value if isinstance(value, list | tuple) else ()
    for item in (*items, *(getattr(value, name) for name in members)):
        if _layout(cast(Hashable, type(item)))[0] is not None:
            yield from _unfilled(item, seen)


@cache
def _layout(kind: Any) -> tuple[tuple[str, ...] | None, tuple[str, ...]]:
    """A type's fields, or None if it holds nothing to look into, and its cached properties."""
    if issubclass(kind, dict | list | tuple):
        return (), ()
    if issubclass(kind, Entry | Term) or not hasattr(kind, "__dataclass_fields__"):
        return None, ()
    cached = (name for base in kind.__mro__ for name, item in vars(base).items() if isinstance(item, cached_property))
    return tuple(each.name for each in fields(kind)), tuple(cached)
