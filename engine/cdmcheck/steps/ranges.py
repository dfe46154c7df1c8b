"""Setting analyses of materials against the ranges that they have to stay in."""

from dataclasses import dataclass

from cdmcheck.common.logic import Truth, Unknown, all_of, at_most, known
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.source import fold
from cdmcheck.rules.scope import Scope


@dataclass(frozen=True, slots=True)
class Comparison:
    within: Truth
    # Each figure with its range: all of them, and those that lie outside.
    findings: list[str]
    outside: list[str]


def compare_ranges(scope: Scope, ranges: Entry, analyses: Entry) -> Comparison:
    """Both hold {material: {constituent: {min, max}}}. What one of them has and the other lacks is asked for."""
    listed = [(material.key, part.key) for table in (ranges, analyses) for material in table for part in material]
    results: list[tuple[Truth, str]] = []
    for material, name in {(fold(first), fold(second)): (first, second) for first, second in listed}.values():
        limits, found = ranges[material][name], analyses[material][name]
        finding = f"{name} in {material} is {_span(found)}, against {_limits(limits)}"
        results.append((_within(scope, found, limits), finding))
    return Comparison(
        all_of(result for result, _ in results),
        [finding for _, finding in results],
        [finding for result, finding in results if result is False],
    )


def _within(scope: Scope, found: Entry, limits: Entry) -> Truth:
    if isinstance(waiting := known(*(entry.unknown for entry in (limits, found) if not entry.given)), Unknown):
        return waiting
    # The highest of several analyses says nothing of a minimum.
    if limits["min"].given and not found["min"].given:
        return found["min"].unknown
    figures = [scope.read(end) for end in found if end.given]
    low = scope.read(limits["min"]) if limits["min"].given else 0
    high = scope.read(limits["max"]) if limits["max"].given else 1
    return at_most(low, min(figures)) and at_most(max(figures), high)


def _span(found: Entry) -> str:
    return " to ".join(str(found[end]) for end in ("min", "max") if found[end].given)


def _limits(limits: Entry) -> str:
    if limits["min"].given and limits["max"].given:
        return f"a range of {_span(limits)}"
    return f"{'a minimum' if limits['min'].given else 'a maximum'} of {_span(limits)}"
