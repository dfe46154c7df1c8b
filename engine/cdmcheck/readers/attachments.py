"""The one way to read a file that a case names, such as an hourly log or a table of years."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path, PurePosixPath, PureWindowsPath

from cdmcheck.common.errors import InputError, Place, UnreadableError, suggest
from cdmcheck.readers.limits import MAX_TABLE_BYTES
from cdmcheck.readers.text import read_bytes


@dataclass(frozen=True, slots=True, eq=False)
class Attachments:
    """A case may come from someone else, so it reaches only its own folder, or only the files sent with it."""

    folder: Path | None = None
    files: Mapping[str, bytes] | None = None

    @classmethod
    def beside(cls, folder: Path) -> "Attachments":
        return cls(folder=folder.resolve())

    @classmethod
    def uploaded(cls, files: Mapping[str, bytes]) -> "Attachments":
        return cls(files=dict(files))

    @classmethod
    def none(cls) -> "Attachments":
        return cls()

    def read(self, name: str, place: Place, field: str) -> bytes:
        """The content of the file that `field` names at `place`."""
        path = PurePosixPath(name.strip().replace("\\", "/"))
        try:
            if self.folder is not None:
                return read_bytes(_inside(self.folder, path), MAX_TABLE_BYTES)
            return _among(self.files, path)
        except UnreadableError as error:
            raise InputError([place.problem(field, error.message, error.fix)]) from error


def _inside(folder: Path, name: PurePosixPath) -> Path:
    outside = UnreadableError(
        f"The file '{name}' is outside the case's folder.",
        "Put it beside the case, or in a folder below, and name it from there.",
    )
    # Checked before the disk is touched: on Windows, looking at //host/share already contacts that host.
    if PureWindowsPath(name).anchor:
        raise outside
    try:
        path = (folder / name).resolve()
        if not path.is_relative_to(folder):
            raise outside
        if path.is_file():
            return path
        neighbours = sorted(other.name for other in path.parent.iterdir()) if path.parent.is_dir() else []
    except UnreadableError:
        raise
    except (OSError, ValueError, RuntimeError):
        neighbours = []
    # A case made on Windows may spell the name in another letter case.
    alike = [other for other in neighbours if other.casefold() == name.name.casefold() and other != name.name]
    if len(alike) == 1 and not path.exists():
        return _inside(folder, name.with_name(alike[0]))
    advice = suggest(name.name, (other for other in neighbours if other != name.name))
    fix = advice if advice.startswith("Did") else "Put it in the case's folder, or correct its name."
    raise UnreadableError(f"The file '{name}' is not found beside the case.", fix)


def _among(files: Mapping[str, bytes] | None, name: PurePosixPath) -> bytes:
    if files is None:
        fix = "Load the case from its file, so that the files beside it are found."
        raise UnreadableError(f"The file '{name}' cannot be read: this case has no folder.", fix)
    if str(name) in files:
        return files[str(name)]
    # Browsers send a file's name without its folder.
    alike = [key for key in files if PureWindowsPath(key).name.casefold() == name.name.casefold()]
    if len(alike) != 1:
        raise UnreadableError(f"The file '{name}' was not sent with the case.", "Upload it too, under that name.")
    return files[alike[0]]
