"""The `cdmcheck` command."""

import atexit
import gc
import io
import os
import pkgutil
import sys
from importlib import import_module
from typing import Annotated

import typer

from cdmcheck.cli import commands
from cdmcheck.common.errors import InputError
from cdmcheck.common.formatting import count
from cdmcheck.common.version import __version__

_HELP_ORDER = "evaluate explain init convert report read audit cashflow screen risk grid rules serve"
_MOST_PROBLEMS = 200


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"cdmcheck {__version__}")
        raise typer.Exit


def _top(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help="Print the version.")
    ] = False,
) -> None:
    """Decide whether a project may earn CDM credits, why, and how many."""


def build_app() -> typer.Typer:
    app = typer.Typer(callback=_top, no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    names = [module.name for module in pkgutil.iter_modules(commands.__path__)]
    for name in sorted(names, key=_HELP_ORDER.split().index):
        import_module(f"{commands.__name__}.{name}").register(app)
    return app


def main(arguments: list[str] | None = None) -> None:
    # Redirected output on Windows would otherwise be in a code page that cannot hold every project's name.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # The matrices here are tiny, and starting a thread for each core costs more than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if arguments is None:
        # In a process of our own, start-up makes many objects and little garbage, and the exit frees them all anyway.
        gc.set_threshold(200_000)
        atexit.register(gc.freeze)
    try:
        build_app()(arguments, prog_name="cdmcheck")
    except InputError as error:
        _report(error)
        raise SystemExit(2) from None


def _report(error: InputError) -> None:
    from cdmcheck.cli.output import say

    for problem in error.problems[:_MOST_PROBLEMS]:
        say(str(problem))
    if (found := len(error.problems)) > 1:
        shown = f"; the first {_MOST_PROBLEMS} are shown" if found > _MOST_PROBLEMS else ""
        say(f"{count(found, 'problem')} found{shown}.")
