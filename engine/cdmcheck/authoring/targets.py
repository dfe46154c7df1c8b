"""Which ruleset files a command is about."""

from collections.abc import Sequence
from pathlib import Path

from cdmcheck.common.errors import InputError, Place, UnreadableError
from cdmcheck.rules.library import ruleset_file, ruleset_files
from cdmcheck.rules.merging import SUFFIXES, merge, yaml_files


def files_named(targets: Sequence[str], folders: Sequence[Path]) -> list[Path]:
    """Each target is a ruleset's name, a file or a folder. With none: the user's folders, or else what is shipped."""
    if not targets and not folders:
        return list(ruleset_files().values())
    found = [path for target in targets or map(str, folders) for path in _files(target, folders)]
    return list(dict.fromkeys(path.resolve() for path in found))


def one_file(target: str, folders: Sequence[Path]) -> Path:
    if Path(target).is_file() or Path(target).suffix.lower() in SUFFIXES:
        return Path(target)
    try:
        return ruleset_file(target, folders)
    except UnreadableError as error:
        raise InputError([Place().problem("", error.message, error.fix)]) from error


def _files(target: str, folders: Sequence[Path]) -> list[Path]:
    if Path(target).is_dir():
        found = yaml_files(Path(target).resolve())
        fix = "A ruleset is a .yaml file that starts with `format: 1` and has an `id`."
        if not found:
            raise InputError([Place(target).problem("", "This folder holds no ruleset.", fix)])
    else:
        found = [one_file(target, folders).resolve()]
        if not found[0].is_file():
            raise InputError([Place(target).problem("", "There is no such file.", "Check the path.")])
    return [whole for path in found for whole in _users_of(path) or [path]]


def _users_of(path: Path) -> list[Path]:
    """A part makes sense only within the rulesets that include it."""
    own = merge(path).layers.get(path)
    if own and (kind := own.get("kind")) and kind.value != "part":
        return []
    home = path.parent.parent if path.parent.name == "parts" else path.parent
    return [other for other in yaml_files(home) if other != path and _includes(other, path)]


def _includes(ruleset: Path, part: Path) -> bool:
    merged = merge(ruleset)
    own = merged.layers.get(ruleset.resolve())
    return part in merged.texts and bool(own and (kind := own.get("kind")) and kind.value != "part")
