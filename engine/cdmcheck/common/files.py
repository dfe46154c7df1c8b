"""Writing results without ever leaving half a file."""

import secrets
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from cdmcheck.common.errors import InputError, Place


def write_atomically(path: Path, content: bytes | Iterable[bytes]) -> None:
    """Replace `path` in one step, so that a failure leaves an earlier file whole."""
    draft = path.parent / f".cdmcheck-{secrets.token_hex(6)}.tmp"
    try:
        with draft.open("wb") as file:
            file.writelines([content] if isinstance(content, bytes) else content)
        draft.replace(path)
    except OSError as error:
        fix = "Check that its folder exists and that no other program has the file open."
        problem = Place(str(path)).problem("", f"The file cannot be written ({error.strerror}).", fix)
        raise InputError([problem]) from error
    finally:
        with suppress(OSError):
            draft.unlink()
