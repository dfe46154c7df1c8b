"""A doubt that rulesets share goes with the fact, field, value or rule that it reads."""

import ast
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from cdmcheck.readers.source import Source

_EXPRESSIONS = ("for_each", "let", "applies_if", "holds", "serious_if", "at", "period")
_Path = tuple[str, ...]


def drop_orphans(ruleset: Source, removed: Sequence[_Path], is_shared: Callable[[Source], bool]) -> None:
    """`is_shared` tells what stands in a file of a `doubts` folder."""
    gone = {name for path in removed if not _is_there(ruleset, path) and (name := _name_of(path))}
    values, doubts = (_section(ruleset, key) for key in ("values", "doubts"))
    # Values that only doubts share may rest on each other.
    while lost := [name for name, value in values.items() if is_shared(value) and _reads(value.get("formula"), gone)]:
        gone.update(lost)
        for name in lost:
            del values[name]
    for name, doubt in list(doubts.items()) if gone else ():
        if is_shared(doubt) and any(_reads(doubt.get(key), gone) for key in _EXPRESSIONS):
            del doubts[name]
        elif is_shared(doubt) and (targets := doubt.get("holds_up")) and isinstance(targets.value, list):
            kept = [target for target in targets.value if f"'{target.value}'" not in gone]
            doubt.value["holds_up"] = Source(kept, targets.place)
            if not kept:
                del doubts[name]


def _section(ruleset: Source, key: str) -> dict[str, Source]:
    found = ruleset.get(key)
    return found.value if found and isinstance(found.value, dict) else {}


def _is_there(ruleset: Source, path: _Path) -> bool:
    found: Source | None = ruleset
    for key in path:
        found = found.get(key) if found else None
    return found is not None


def _name_of(path: _Path) -> str:
    """As an expression spells it: `name`, `.field` or `'rule'`."""
    match path:
        case ("facts" | "data" | "values", name):
            return name
        case ("conditions" | "steps", name):
            return f"'{name}'"
        case ("facts" | "data", *_, "fields", name):
            return f".{name}"
    return ""


def _reads(source: Source | None, names: set[str]) -> bool:
    texts = _texts(source.plain() if source else None)
    # Parsing them all would slow every start.
    likely = (text for text in texts if any(name.strip(".'") in text for name in names))
    return any(names.intersection(_names(text)) for text in likely)


def _texts(written: Any) -> list[str]:
    found = written.values() if isinstance(written, dict) else [written]
    return [text for text in found if isinstance(text, str)]


def _names(text: str) -> Iterator[str]:
    try:
        tree = ast.parse(f"({text.strip()})", mode="eval")
    except (SyntaxError, ValueError, RecursionError):
        return
    for node in ast.walk(tree):
        match node:
            case ast.Name(id=name):
                yield name
            case ast.Attribute(attr=name):
                yield f".{name}"
            case ast.Call(func=ast.Name(id="passed"), args=[ast.Constant(value=str(name))]):
                yield f"'{name}'"
