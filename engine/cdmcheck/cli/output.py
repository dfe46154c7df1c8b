"""Results go to standard output and messages to standard error. A user's text is never taken for markup."""

import json
import sys
from typing import TYPE_CHECKING, Any

from cdmcheck.common.formatting import printable

if TYPE_CHECKING:
    from rich.console import Console

_WIDEST = 120


def say(message: str) -> None:
    print(printable(message), file=sys.stderr)


def print_json(data: Any) -> None:
    print(json.dumps(data, indent=2, ensure_ascii=False, allow_nan=False))


def console() -> "Console":
    from rich.console import Console

    terminal = Console(markup=False, emoji=False, highlight=False)
    terminal.width = min(terminal.width, _WIDEST)
    return terminal
