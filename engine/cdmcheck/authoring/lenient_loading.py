"""Loading a faulty ruleset all the same, with stand-ins for what is wrong, so that the rest can be checked."""

import re
from dataclasses import dataclass
from typing import Any

from pydantic import ValidationError

from cdmcheck.rules.faults import Fault, KeyPath, format_fault
from cdmcheck.rules.schema import Ruleset

# Serves as text, as a name and as an expression. No check reports it.
UNREADABLE = "unreadable__"
_STAND_INS: dict[str | int, Any] = {
    **dict.fromkeys(("among", "included", "excluded", "sources"), ()),
    **{key: {} for key in ("edges", "alternatives")},
    "format": 1,
    "kind": "methodology",
    "scenario": "project",
    "value": 0,
}
_MOST_ROUNDS = 50


@dataclass(frozen=True)
class PartlyLoaded:
    ruleset: Ruleset | None
    faults: list[Fault]
    # The words in what had to be left out. A fact among them may well be in use.
    lost_words: set[str]


def load_leniently(data: dict[str, Any]) -> PartlyLoaded:
    """Changes `data`."""
    faults: list[Fault] = []
    replaced: set[KeyPath] = set()
    lost: set[str] = set()
    for _ in range(_MOST_ROUNDS):
        try:
            return PartlyLoaded(Ruleset.model_validate(data), faults, lost)
        except ValidationError as error:
            errors = error.errors()
        found = [format_fault(each) for each in errors]
        faults += [fault for fault in found if not any(_overlap(fault.path, path) for path in replaced)]
        # Last first, so that removing a row does not move those that are still to be mended.
        for each, fault in reversed(list(zip(errors, found, strict=True))):
            if each["type"] == "missing":
                _supply(data, fault.path)
            elif path := _existing(data, fault.path):
                is_key = each["type"] == "extra_forbidden" or "[key]" in each["loc"]
                lost.update(re.findall(r"\w+", _replace(data, path, remove=is_key or path in replaced)))
                replaced.add(path)
    return PartlyLoaded(None, faults, lost)


def _overlap(first: KeyPath, second: KeyPath) -> bool:
    return first[: len(second)] == second[: len(first)]


def _existing(data: Any, path: KeyPath) -> KeyPath:
    """As much of the path as the data has. pydantic adds the name of each type that it tried."""
    for depth, step in enumerate(path):
        if not (step in data if isinstance(data, dict) else isinstance(data, list) and step in range(len(data))):
            return path[:depth]
        data = data[step]
    return path


def _owner(data: Any, path: KeyPath) -> Any:
    for step in _existing(data, path[:-1]):
        data = data[step]
    return data


def _supply(data: dict[str, Any], path: KeyPath) -> None:
    owner, key = _owner(data, path), path[-1]
    if _existing(data, path[:-1]) != path[:-1] or not isinstance(owner, dict):
        return
    if key == "type":
        owner.clear()
        owner.update(type="text", question=UNREADABLE, label=UNREADABLE)
    else:
        owner[key] = _STAND_INS.get(key, UNREADABLE)


def _replace(data: dict[str, Any], path: KeyPath, *, remove: bool) -> str:
    """Returns what was there, as text."""
    owner, key = _owner(data, path), path[-1]
    old = owner[key]
    if remove:
        del owner[key]
    else:
        is_named_part = len(path) == 2 or path[-2:-1] == ("fields",)
        owner[key] = {} if isinstance(old, dict) or is_named_part else UNREADABLE
    return str(old).replace("\\n", " ")
