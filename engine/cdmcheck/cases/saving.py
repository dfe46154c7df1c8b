"""Saving a case to disk."""

from pathlib import Path

from cdmcheck.cases.formats import SUFFIXES
from cdmcheck.cases.named_files import copy_named_files
from cdmcheck.common.errors import InputError, Place
from cdmcheck.common.files import write_atomically
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.source import Source


def check_target(path: Path, may_replace: bool) -> None:
    if path.suffix.lower() not in SUFFIXES:
        message, fix = "The name does not say which format to write.", "End it with .yaml, .json or .xlsx."
    elif path.exists() and not may_replace:
        message, fix = "The file exists.", "Choose another, or add --force."
    else:
        return
    raise InputError([Place(str(path)).problem("", message, fix)])


def save(path: Path, content: bytes, source: Source, files: Attachments) -> str:
    """Write the case, with the files that it names beside it, and say what was written."""
    copies = copy_named_files(source, files, path.parent)
    write_atomically(path, content)
    return f"Wrote {', '.join(map(str, (path, *copies)))}."
