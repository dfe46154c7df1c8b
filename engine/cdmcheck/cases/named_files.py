"""Keeping the files that a case names beside it when the case is written elsewhere."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from cdmcheck.common.errors import InputError, Place
from cdmcheck.common.files import write_atomically
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.source import Source, fold


def named_files(source: Source, key: str = "") -> Iterator[str]:
    """The names of the tables that a case may read."""
    if isinstance(source.value, dict):
        for name, item in source.value.items():
            if fold(name) != "evidence":
                yield from named_files(item, key if fold(name) == "value" else fold(name))
    elif isinstance(source.value, list):
        for item in source.value:
            yield from named_files(item)
    elif key == "file" and not source.is_blank:
        yield source.written.strip().replace("\\", "/")


def copy_named_files(source: Source, files: Attachments, folder: Path) -> list[Path]:
    """Put them in `folder`, and give those that were not there yet. A different file of that name is never replaced."""
    wanted: dict[Path, bytes] = {}
    for name in dict.fromkeys(named_files(source)):
        content, target = files.read(name, source.place, "file"), folder / name
        if not target.resolve().is_relative_to(folder.resolve()):
            message = f"The case names '{name}', which would lie outside the new folder."
            raise InputError([source.place.problem("file", message, "Name it without '..'.")])
        if not target.exists():
            wanted[target] = content
        elif Attachments.beside(folder).read(name, source.place, "file") != content:
            message = "The case needs a file of this name beside it, but a different one is there."
            raise InputError([Place(str(target)).problem("", message, "Move it away, or choose another folder.")])
    for target, content in wanted.items():
        if folder.is_dir():
            with suppress(OSError):
                target.parent.mkdir(parents=True, exist_ok=True)
        write_atomically(target, content)
    return list(wanted)
