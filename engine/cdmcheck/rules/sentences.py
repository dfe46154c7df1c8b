"""Rendering a ruleset's sentences in Jinja's sandbox. Case text is only ever a value, never a template."""

import math
from collections.abc import Callable, Mapping
from datetime import date
from functools import cache
from typing import Any

from jinja2 import Environment, StrictUndefined, Template, TemplateError, nodes
from jinja2.runtime import LoopContext
from jinja2.sandbox import ImmutableSandboxedEnvironment

from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.expressions import member
from cdmcheck.rules.scope import Scope

_NOT_KNOWN = "not yet known"
_ENDLESS = "infinite"


class _Environment(ImmutableSandboxedEnvironment):
    def getattr(self, obj: Any, attribute: str) -> Any:
        return super().getattr(obj, attribute) if isinstance(obj, LoopContext) else member(obj, attribute)

    def getitem(self, obj: Any, argument: Any) -> Any:
        return member(obj, argument) if isinstance(argument, str) else obj[argument]


def shown(value: Any) -> str:
    if isinstance(value, Unknown):
        is_choice = len(value.candidates) > 1 and all(isinstance(each, str) for each in value.candidates)
        return formatting.join(value.candidates, "or") if is_choice else _NOT_KNOWN
    if isinstance(value, date):
        return formatting.long_date(value)
    if isinstance(value, float) and abs(value) == math.inf:
        return _ENDLESS
    if isinstance(value, float):
        return formatting.number(value, 6)
    return formatting.join(map(shown, value)) if isinstance(value, list | tuple) else str(value)


def value_of(value: Any) -> Any:
    if not isinstance(value, Entry) or value.is_container:
        return value
    return value.unknown if value.value is None else value.value


def of_values(function: Callable[..., str]) -> Callable[..., str]:
    """A filter that takes an answer for its value."""

    def apply(value: Any, *arguments: Any, **keywords: Any) -> str:
        values = [value_of(each) for each in (value, *arguments)]
        if isinstance(values[0], float) and abs(values[0]) == math.inf:
            return _ENDLESS
        return _NOT_KNOWN if any(isinstance(each, Unknown) for each in values) else function(*values, **keywords)

    return apply


def _change(amount: float, per: float, reference: float) -> str:
    """How far the ratio of two figures lies from a reference ratio."""
    if not reference:
        return "a rise from nothing" if amount else "0 %"
    return formatting.percent(amount / per / reference - 1, signed=True)


_ENVIRONMENT = _Environment(undefined=StrictUndefined, finalize=shown)
_ENVIRONMENT.globals.clear()
_ENVIRONMENT.filters |= {
    "percent": of_values(formatting.percent),
    "number": of_values(formatting.number),
    "money": of_values(formatting.money),
    "change": of_values(_change),
    "value": value_of,
}
_ENVIRONMENT.tests |= {
    "containing": lambda text, part: part in text,
    "given": lambda entry: entry.given,
    "known": lambda value: not isinstance(value_of(value), Unknown),
}
FILTERS = frozenset(_ENVIRONMENT.filters)
TESTS = frozenset(_ENVIRONMENT.tests)


def environment_with(filters: Mapping[str, Callable[..., Any]], finalize: Callable[..., Any]) -> Environment:
    """The same language, for wording that is more than a line of plain text."""
    richer = _ENVIRONMENT.overlay(finalize=finalize)
    richer.filters = {**_ENVIRONMENT.filters, **filters}
    return richer


def parse_template(text: str) -> nodes.Template:
    return _ENVIRONMENT.parse(text)


@cache
def names_in(text: str) -> frozenset[str]:
    """The names that a template takes from its scope."""
    return _names(parse_template(text))


def _names(tree: nodes.Template) -> frozenset[str]:
    found = list(tree.find_all(nodes.Name))
    return frozenset({name.name for name in found} - {name.name for name in found if name.ctx != "load"} - {"loop"})


@cache
def _compiled(text: str) -> tuple[frozenset[str], Template]:
    tree = parse_template(text)
    return _names(tree), _ENVIRONMENT.from_string(tree)


def render(text: str, scope: Scope) -> str:
    if "{" not in text:
        return text.strip()
    aside = scope.aside()
    try:
        names, template = _compiled(text)
        return " ".join(template.render({name: aside.lookup(name) for name in names}).split())
    except TemplateError as error:
        raise ValueError(f"its wording is faulty: {error}") from error
