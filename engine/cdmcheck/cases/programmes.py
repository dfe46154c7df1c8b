"""Splitting a programme into one case for each of its units."""

from cdmcheck.common.errors import Problem
from cdmcheck.readers.source import Source, fold
from cdmcheck.rules.schema import Ruleset


def unit_sources(ruleset: Ruleset, programme: Source, problems: list[Problem]) -> list[Source]:
    """Each unit laid over what the programme says. Within a section, a unit's key replaces the programme's."""
    assert ruleset.programme
    key = ruleset.programme.key
    shared = {name: item for name, item in _items(programme).items() if name != key}
    for section in ruleset.programme.own:
        if section in shared:
            message = f"`{section}` is given for the whole programme, so every unit would count the same figures."
            problems.append(shared[section].place.problem(section, message, f"Move it into each of the `{key}`."))
    rows = _unwrapped(_items(programme)[key])
    if not isinstance(rows.value, list):
        problems.append(rows.place.problem(key, "These have to be listed in the case itself.", "Start each with '- '."))
        return []
    units, seen = [], set()
    for index, row in enumerate(rows.value):
        if row.is_blank or not (own := _items(_unwrapped(row))):
            continue
        name = _unwrapped(own.pop("name"))
        if fold(name.written) in seen:
            message = f"The name '{name.written}' is used twice."
            problems.append(name.place.problem(f"{key}[{index}].name", message, "Tell the two apart."))
        seen.add(fold(name.written))
        if citation := own.pop("evidence", None):
            own = {section: _cited_within(item, citation) for section, item in own.items()}
        own["project"] = _overlay(own.get("project"), Source({"name": name}, name.place))
        merged = {section: _overlay(shared.get(section), item) for section, item in own.items()}
        units.append(Source(shared | merged, row.place))
    return units


def _unwrapped(source: Source) -> Source:
    return source.get("value") or source


def _cited_within(section: Source, citation: Source) -> Source:
    """A unit's citation goes on each of its own answers, so that it does not cover those of the programme."""

    def cited(item: Source) -> Source:
        if item.get("evidence") or item.is_blank:
            return item
        keys = item.value if isinstance(item.value, dict) else {"value": item}
        return Source(keys | {"evidence": citation}, item.place)

    if not isinstance(section.value, dict) or section.get("evidence") or section.get("value"):
        return cited(section)
    items = section.value.items()
    return Source({key: item if fold(key) == "justification" else cited(item) for key, item in items}, section.place)


def _items(source: Source) -> dict[str, Source]:
    items = source.value.items() if isinstance(source.value, dict) else ()
    return {fold(key): item for key, item in items if not item.is_blank}


def _overlay(below: Source | None, above: Source) -> Source:
    if below is None or not all(isinstance(each.value, dict) and not each.get("value") for each in (below, above)):
        return above
    replaced = _items(above)
    kept = {key: item for key, item in below.value.items() if fold(key) not in replaced}
    return Source(kept | {key: item for key, item in above.value.items() if not item.is_blank}, above.place)
