"""Changing one place in a case's source, named by a path such as `coke_plants[0].history[year=2013].coal`."""

import re

from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.source import Source, fold

_STEP = re.compile(r"\[([^\]]+)\]|([^.\[\]]+)")
_MOST_NEW_ROWS = 1000


def with_value(source: Source, path: str, value: Source | None) -> Source:
    """A copy with the value at the path replaced, added or, for None, removed. The original is left as it is."""
    steps = [(bool(row), (row or key).strip()) for row, key in _STEP.findall(path)]
    if not steps:
        raise UnreadableError(f"'{path}' is not a path.", "Write it like project.start_date or years[0].coal.")
    return _edit(source, steps, value) or source


def _edit(source: Source | None, steps: list[tuple[bool, str]], value: Source | None) -> Source | None:
    if not steps:
        return value
    if source is None:
        if value is None:
            return None
        source = Source(None, value.place)
    (is_row, name), rest = steps[0], steps[1:]
    if is_row:
        return _edit_row(source, name, rest, value)
    inner = source.get("value")
    if inner and isinstance(inner.value, dict) and fold(name) not in ("value", "evidence"):
        name, rest = "value", steps
    items = dict(source.value) if isinstance(source.value, dict) else {}
    if not items and name in ("value", "evidence") and not source.is_blank and not isinstance(source.value, dict):
        items = {"value": source}
    key = next((key for key in items if fold(key) == fold(name)), name)
    if (changed := _edit(items.get(key), rest, value)) is None:
        items.pop(key, None)
    else:
        items[key] = changed
    return Source(items, source.place)


def _edit_row(source: Source, selector: str, rest: list[tuple[bool, str]], value: Source | None) -> Source:
    rows = list(source.value) if isinstance(source.value, list) else []
    key, _, wanted = (part.strip() for part in selector.partition("="))
    if wanted:
        named = (
            index for index, row in enumerate(rows) if (own := row.get(fold(key))) and fold(own.written) == fold(wanted)
        )
        index = next(named, len(rows))
        if index == len(rows) and value is not None:
            rows.append(Source({key: Source(wanted, value.place)}, value.place))
    elif key.isdecimal() and int(key) <= len(rows) + _MOST_NEW_ROWS:
        index = int(key)
        rows += [Source(None, value.place)] * (index + 1 - len(rows)) if value is not None else []
    else:
        raise UnreadableError(f"'[{selector}]' does not name a row.", "Write [0] for the first row, or [year=2020].")
    if index < len(rows):
        changed = _edit(rows[index], rest, value)
        rows[index : index + 1] = [] if changed is None else [changed]
    return Source(rows, source.place)
