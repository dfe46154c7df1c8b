"""Finding, validating and caching rulesets."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from pydantic import ValidationError

from cdmcheck.common.errors import Place, Problem, RuleError, UnreadableError
from cdmcheck.common.resources import RULESETS
from cdmcheck.readers.source import Source, fold
from cdmcheck.rules.faults import Fault, format_fault, graph_faults
from cdmcheck.rules.merging import is_shipped, merge, yaml_files
from cdmcheck.rules.schema import Ruleset

# For each file: the state of the files that it was made from, and the ruleset.
_LOADED: dict[Path, tuple[dict[Path, object], Ruleset]] = {}


def ruleset_files(folders: Sequence[Path] = ()) -> dict[str, Path]:
    """The rulesets that a case can name, by id. A user's own takes the place of a shipped one of the same name."""
    return _shipped_files() | {path.stem.upper(): path for folder in folders for path in yaml_files(folder.resolve())}


@cache
def _shipped_files() -> dict[str, Path]:
    return {path.stem.upper(): path for path in yaml_files(RULESETS)}


def ruleset_file(name: str, folders: Sequence[Path] = ()) -> Path:
    def bare(text: str) -> str:
        return "".join(filter(str.isalnum, fold(text)))

    files = ruleset_files(folders)
    path = files.get(name.upper()) or next((path for known, path in files.items() if bare(known) == bare(name)), None)
    if path is None:
        fix = f"Use one of: {', '.join(files)}. TOOL01 and TOOL02 serve a project under any other methodology."
        meant = next((known for known in files if re.fullmatch(rf"{bare(known)}(v|ver|version)\d+", bare(name))), "")
        fix = f"Write {meant} alone, without its version." if meant else fix
        raise UnreadableError(f"There is no ruleset for '{name}'.", fix)
    return path


def find_ruleset(name: str, folders: Sequence[Path] = ()) -> Ruleset:
    path = ruleset_file(name, folders)
    return _load_shipped(path) if is_shipped(path) else load_ruleset(path)


def load_ruleset(path: Path) -> Ruleset:
    """The same object for as long as none of its files changes."""
    path = path.resolve()
    if path not in _LOADED or _LOADED[path][0] != _stamps(_LOADED[path][0]):
        merged = merge(path)
        if merged.problems:
            raise RuleError(merged.problems)
        _LOADED[path] = _stamps(merged.texts), validate(merged.source, merged.sha256)
    return _LOADED[path][1]


_load_shipped = cache(load_ruleset)


def _stamps(paths: Iterable[Path]) -> dict[Path, object]:
    """A user's file is compared by content, since two saves can fall within one tick of a file system's clock."""
    return {path: is_shipped(path) or (path.is_file() and hash(path.read_bytes())) for path in paths}


def merged_source(path: Path) -> tuple[Source, str]:
    """The file laid over all that it includes, every value with its place, and the hash of those files."""
    merged = merge(path)
    if merged.problems:
        raise RuleError(merged.problems)
    return merged.source, merged.sha256


def validate(source: Source, sha256: str = "") -> Ruleset:
    try:
        ruleset = Ruleset.model_validate({**source.plain(), "sha256": sha256})
    except ValidationError as error:
        raise RuleError(problem_of(source, format_fault(each)) for each in error.errors()) from error
    if problems := [problem_of(source, fault) for fault in graph_faults(ruleset)]:
        raise RuleError(problems)
    return ruleset


def place_of(source: Source, path: Sequence[str | int]) -> Place:
    """Where a path is written, or the nearest thing to it that is."""
    for step in path:
        try:
            source = source if isinstance(source.value, str) else source.value[step]
        except (LookupError, TypeError):
            break
    return source.place


def problem_of(source: Source, fault: Fault) -> Problem:
    return place_of(source, fault.path).problem(".".join(map(str, fault.path)), fault.message, fault.fix)
