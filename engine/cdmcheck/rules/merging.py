"""A ruleset file laid over all that it includes."""

import hashlib
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from cdmcheck.common.errors import InputError, Place, Problem, suggest
from cdmcheck.common.resources import RULESETS
from cdmcheck.readers.limits import MAX_CASE_BYTES
from cdmcheck.readers.source import Source
from cdmcheck.readers.text import decode, read_bytes
from cdmcheck.readers.yaml_reader import read_yaml
from cdmcheck.rules.orphans import drop_orphans
from cdmcheck.rules.prose import outdated_passages, passages_in

SUFFIXES = (".yaml", ".yml")
# A methodology's own facts and conditions are listed before those of its tools.
_OWN_FIRST = ("facts", "conditions")
# Their files are included with the folder's name, as in `prose/am0115`.
_NAMED_FOLDERS = ("doubts", "prose", "outlines")
_CASE_KEY = re.compile(rb"^(?:\xef\xbb\xbf)?methodology\s*:", re.MULTILINE)


@dataclass
class Merged:
    source: Source = field(default_factory=lambda: Source({}, Place()))
    # The ruleset's own file comes first.
    texts: dict[Path, str] = field(default_factory=dict)
    layers: dict[Path, Source] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    # Whether a file could not be read at all, so that names may be missing for that reason alone.
    is_partial: bool = False
    # Each `null` that had nothing to remove, with the keys that were there.
    idle_nulls: list[tuple[tuple[str, ...], Place, tuple[str, ...]]] = field(default_factory=list)
    # The path of each key that a `null` removed.
    removed: list[tuple[str, ...]] = field(default_factory=list)
    # Each folder is listed once.
    files_in: Callable[[Path], list[Path]] = field(default_factory=lambda: cache(yaml_files))

    @property
    def sha256(self) -> str:
        # Without carriage returns, so that a checkout on Windows has the same hash.
        return hashlib.sha256("\0".join(self.texts.values()).replace("\r\n", "\n").encode()).hexdigest()


def merge(path: Path) -> Merged:
    """Every value keeps its place. What cannot be read is left out and listed in `problems`."""
    merged = Merged()
    for layer in _layers(path.resolve(), path.resolve().parent, merged):
        _drop_outdated_prose(merged.source, layer)
        merged.source = _overlay(merged.source, layer, (), merged)
    drop_orphans(merged.source, merged.removed, _is_shared_doubt)
    for section in _OWN_FIRST:
        found = merged.source.value.get(section)
        if found and isinstance(found.value, dict):
            written = [own.value for layer in merged.layers.values() if (own := layer.value.get(section))]
            order = [key for own in written if isinstance(own, dict) for key in own if key in found.value]
            merged.source.value[section] = Source({key: found.value[key] for key in order}, found.place)
    return merged


def _is_shared_doubt(source: Source) -> bool:
    return Path(source.place.file).parent.name == "doubts"


def _drop_outdated_prose(below: Source, layer: Source) -> None:
    """A passage goes with its rule, and a shipped one does not speak for a rule that a user has rewritten."""
    passages = passages_in(below)
    for name, is_removed in outdated_passages(below, layer).items():
        is_ours = name in passages and is_shipped(Path(passages[name].place.file))
        if is_removed or (is_ours and not is_shipped(Path(layer.place.file))):
            passages.pop(name, None)


def yaml_files(folder: Path) -> list[Path]:
    """A folder's rulesets and parts. Cases may lie beside them, and are left out."""
    found = sorted(path for path in folder.glob("*") if path.suffix.lower() in SUFFIXES and path.is_file())
    return found if is_shipped(folder) else [path for path in found if not _is_case(path)]


def is_shipped(path: Path) -> bool:
    return path.is_relative_to(RULESETS)


def _is_case(path: Path) -> bool:
    try:
        return bool(_CASE_KEY.search(read_bytes(path, MAX_CASE_BYTES)))
    except InputError:
        return False


def _layers(path: Path, home: Path, merged: Merged) -> Iterator[Source]:
    """Each file once, after those that it includes."""
    try:
        merged.texts[path] = decode(read_bytes(path, MAX_CASE_BYTES), str(path))
        own = read_yaml(merged.texts[path], str(path), merged.problems)
        if not isinstance(own.value, dict):
            raise InputError(
                [own.place.problem("", "A ruleset is a set of keys and values.", "Start with `format: 1`.")]
            )
    except InputError as error:
        merged.problems += error.problems
        merged.is_partial = True
        return
    merged.layers[path] = own
    listed = own.value.get("include")
    if listed and listed.value is not None and not isinstance(listed.value, list):
        merged.problems.append(listed.place.problem("include", "A list is expected here.", "Write it like [tool01]."))
        merged.is_partial = True
    names = listed.value if listed and isinstance(listed.value, list) else []
    files = _within_reach(path, home, merged) if names else {}
    for name in names:
        if (included := files.get(name.written.lower())) is None:
            message = f"There is no ruleset '{name.written}' to include."
            merged.problems.append(name.place.problem("include", message, suggest(name.written, files)))
            merged.is_partial = True
        elif included.resolve() not in merged.texts:
            yield from _layers(included.resolve(), home, merged)
    yield own


def _within_reach(path: Path, home: Path, merged: Merged) -> dict[str, Path]:
    """A user's files hide shipped ones of the same name, though not from shipped files nor from themselves."""
    folders = [RULESETS / "parts", RULESETS, *(() if is_shipped(path) else (home / "parts", home))]
    files = {file.stem.lower(): file for folder in folders for file in merged.files_in(folder) if file != path}
    for top in (RULESETS, *(() if is_shipped(path) else (home,))):
        for name in _NAMED_FOLDERS:
            files |= {f"{name}/{file.stem.lower()}": file for file in merged.files_in(top / name) if file != path}
    return files


def _overlay(below: Source | None, above: Source, path: tuple[str, ...], merged: Merged) -> Source:
    """Mappings merge key by key, `null` removes a key, a blank says nothing, and anything else replaces."""
    if not isinstance(above.value, dict):
        return above
    items = dict(below.value) if below and isinstance(below.value, dict) else {}
    inherited = tuple(items)
    for key, item in above.value.items():
        if item.value is not None:
            items[key] = _overlay(items.get(key), item, (*path, key), merged)
        elif item.text and items.pop(key, None) is not None:
            merged.removed.append((*path, key))
        elif item.text and inherited and path:
            merged.idle_nulls.append(((*path, key), item.place, inherited))
    return Source(items, above.place)
