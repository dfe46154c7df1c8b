"""The engines that can decide a ruleset's conditions."""

import sys
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Literal, TypeAlias, get_args

from cdmcheck.common.errors import InputError, Place, suggest

if TYPE_CHECKING:
    from cdmcheck.rules.expressions import Engine

EngineName: TypeAlias = Literal["native", "durable"]


def find_engine(name: EngineName) -> "Engine":
    """Raises InputError for an engine that cannot be used here."""
    from cdmcheck.rules.expressions import NATIVE

    if name == "native":
        return NATIVE
    unknown = f"There is no engine '{name}'.", suggest(str(name), get_args(EngineName))
    if fault := durable_fault() if name == "durable" else unknown:
        raise InputError([Place().problem("engine", *fault)])
    return _durable()


def durable_fault() -> tuple[str, str] | None:
    """Why durable-rules cannot be used here, and what to do about it."""
    otherwise = "Or leave the option out: the native engine gives the same result."
    try:
        import_module("durable_rules_engine")
    except ImportError as error:
        if sys.version_info >= (3, 13):
            return "durable-rules does not load on Python 3.13 or later.", f"Use Python 3.11 or 3.12. {otherwise}"
        state = "is not installed" if isinstance(error, ModuleNotFoundError) else f"does not load ({error})"
        install = 'Install it with `pip install "durable-rules==2.0.28"`; it has no wheel, so that needs a C compiler.'
        return f"durable-rules {state}.", f"{install} {otherwise}"
    return None


@cache
def _durable() -> "Engine":
    from cdmcheck.rules.engines.durable.engine import DurableEngine

    return DurableEngine()
