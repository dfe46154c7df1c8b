"""A decision engine for the Clean Development Mechanism. The names here are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING

from cdmcheck.common.errors import InputError, Problem, RuleError
from cdmcheck.common.version import __version__

if TYPE_CHECKING:
    from cdmcheck.assessment.evaluation import evaluate
    from cdmcheck.assessment.result import Assessment
    from cdmcheck.cases.case import Case
    from cdmcheck.cases.loading import load_case, parse_case
    from cdmcheck.screening.conditions import check_conditions

__all__ = [
    "Assessment",
    "Case",
    "InputError",
    "Problem",
    "RuleError",
    "__version__",
    "check_conditions",
    "evaluate",
    "load_case",
    "parse_case",
]

_HOMES = {
    "Assessment": "assessment.result",
    "Case": "cases.case",
    "check_conditions": "screening.conditions",
    "evaluate": "assessment.evaluation",
    "load_case": "cases.loading",
    "parse_case": "cases.loading",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        # Loaded on first use, so that `cdmcheck --help` does not wait for numpy and networkx.
        if name not in _HOMES:
            raise AttributeError(f"module 'cdmcheck' has no attribute {name!r}")
        return getattr(import_module(f"cdmcheck.{_HOMES[name]}"), name)
