"""The labels, spellings and section titles that PDDs use, from rulesets/pdd/wording."""

import re
from functools import cache
from typing import Any

import yaml

from cdmcheck.common.resources import RULESETS

FOLDER = RULESETS / "pdd"


@cache
def data_file(name: str) -> Any:
    return yaml.load((FOLDER / f"{name}.yaml").read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def data_files(folder: str) -> list[Any]:
    return [data_file(f"{folder}/{path.stem}") for path in sorted((FOLDER / folder).glob("*.yaml"))]


@cache
def _entries() -> dict[str, Any]:
    return {name: entry for file in data_files("wording") for name, entry in file.items()}


def _expanded(entry: str | list[str]) -> str:
    written = entry if isinstance(entry, str) else "|".join(entry)
    # PDFs lose spaces and break lines anywhere.
    spaced = written.replace(" ", r"\s*")
    return re.sub(r"\{([a-z_]+)\}", lambda name: f"(?:{_expanded(_entries()[name[1]])})", spaced)


def _compiled(entry: str | list[str]) -> re.Pattern[str]:
    return re.compile(_expanded(entry), re.IGNORECASE | re.MULTILINE)


@cache
def pattern(name: str) -> re.Pattern[str]:
    return _compiled(_entries()[name])


@cache
def patterns(name: str) -> dict[Any, re.Pattern[str]]:
    """An entry that gives a pattern for each of several meanings."""
    return {meaning: _compiled(entry) for meaning, entry in _entries()[name].items()}


def has(name: str, text: str) -> bool:
    return pattern(name).search(text) is not None


def meaning_of(name: str, text: str) -> Any:
    """The first meaning whose pattern occurs in the text, or None."""
    return next((meaning for meaning, known in patterns(name).items() if known.search(text)), None)


def mentions(name: str, text: str) -> list[tuple[Any, re.Match[str]]]:
    """Each occurrence with its meaning, in the order of the text. Of two that overlap, the earlier or longer counts."""
    found = [(meaning, match) for meaning, known in patterns(name).items() for match in known.finditer(text)]
    kept: list[tuple[Any, re.Match[str]]] = []
    for meaning, match in sorted(found, key=lambda item: (item[1].start(), -item[1].end())):
        if not kept or match.start() >= kept[-1][1].end():
            kept.append((meaning, match))
    return kept
