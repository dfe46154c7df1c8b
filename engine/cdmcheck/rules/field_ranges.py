"""The `possible` and `usual` ranges of fields, written out as doubts so that one mechanism serves both."""

from collections.abc import Iterator, Mapping
from typing import Any

from cdmcheck.common import formatting
from cdmcheck.fields.declarations import Field, Range

# The rows of a yearly table of this name hold up their own period's credits. Any other figure holds up every period's.
_MONITORED = "years"
# A range with one end is taken to reach this many times as far.
_OPEN_END = 5
_Path = tuple[str, ...]


def range_doubts(sections: Mapping[str, Mapping[str, Field]]) -> Iterator[tuple[str, _Path, dict[str, Any]]]:
    """Each one's name, such as `years_methane_in_lng_usual`, where it is declared, and its keys as a doubt."""
    for section, fields in sections.items():
        for key, field in fields.items():
            yield from _within(field, (section, key), key, {}, None)


def _within(
    field: Field, path: _Path, at: str, loops: dict[str, str], period: str | None
) -> Iterator[tuple[str, _Path, dict[str, Any]]]:
    if field.type == "group":
        for key, member in field.fields.items():
            yield from _within(member, (*path, "fields", key), f"{at}.{key}", loops, period)
    elif field.fields or field.each:
        item = f"item{len(loops) + 1}"
        is_monitored = field.type == "yearly" and path[-1] == _MONITORED
        inner = (*path, "each") if field.each else path
        yield from _within(field.item, inner, item, loops | {item: at}, item if is_monitored else period)
    for kind, limits in (("possible", field.possible), ("usual", field.usual)):
        if limits:
            doubt = _doubt(field, at, limits, is_hard=kind == "possible")
            if kind == "usual" and field.possible:
                doubt["applies_if"] += f" and {_inside(at, field.possible)}"
            name = "_".join(key for key in (*path[1:], kind) if key not in ("fields", "each"))
            yield name, (*path, kind), doubt | {"for_each": loops, "period": period}


def _doubt(field: Field, at: str, limits: Range, *, is_hard: bool) -> dict[str, Any]:
    conditions = [f"given({at})", *([f"unit_of({at}) == '{field.unit}'"] if field.other_units else [])]
    conditions += [f"{at} != 0"] * limits.or_zero
    gain = f"gain(emission_trace, path_of({at}), {_far_end(at, limits)}) > 0"
    side = {"below": f"{at} < {limits.min!r}", "above": f"{at} > {limits.max!r}", "gaining": gain}.get(limits.serious)
    weight = "impossible" if is_hard else "minor" if limits.serious == "never" else "serious"
    subject = f"{field.label} is" if field.label else f"{field.question} The case says"
    return {
        "cite": limits.source,
        "weight": weight,
        "serious_if": None if is_hard else side,
        "applies_if": " and ".join(conditions),
        "holds": _inside(at, limits),
        "at": at,
        "holds_up": limits.holds_up,
        "reopens": ("pass", "fail") if is_hard else ("pass",),
        "note": (
            f"{{% raw %}}{subject}{{% endraw %}} {{{{ {at} }}}}, "
            f"where {span(field, limits)} is {'possible' if is_hard else 'usual'}."
        ),
    }


def _far_end(at: str, limits: Range) -> str:
    """Where an equation takes the lower of two figures, the nearer end may still earn all that the figure does."""
    if limits.max is None:
        return repr(_OPEN_END * (limits.min or 0))
    if limits.min is None:
        return repr(limits.max / _OPEN_END)
    return f"{limits.max!r} if {at} < {limits.min!r} else {limits.min!r}"


def _inside(at: str, limits: Range) -> str:
    return " <= ".join(str(term) for term in (limits.min, at, limits.max) if term is not None)


def span(field: Field, limits: Range) -> str:
    """A range in words, such as "0.1 to 1.4 tCO2/MWh"."""
    is_ratio = field.type in ("share", "efficiency")
    ends = [
        formatting.percent(end) if is_ratio else formatting.number(end)
        for end in (limits.min, limits.max)
        if end is not None
    ]
    lead = "at most" if limits.min is None else "at least" if limits.max is None else ""
    return f"{lead} {' to '.join(ends)} {'' if field.unit == 'any' else field.unit}".strip()
