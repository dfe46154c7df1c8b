"""Checking a call of a function or an operation."""

import ast
import builtins
from collections.abc import Callable
from dataclasses import replace
from inspect import signature
from typing import Any, get_type_hints

from cdmcheck.authoring import shapes
from cdmcheck.authoring.inference import Site
from cdmcheck.authoring.measures import SCALE, Measure
from cdmcheck.authoring.shapes import ANYTHING, COUNT, DATE, NUMBER, PERIOD, TEXT, TRUTH, Shape
from cdmcheck.common import formatting
from cdmcheck.common.errors import suggest
from cdmcheck.rules.functions import FUNCTIONS
from cdmcheck.steps.operations import OPERATIONS

# Stands for an argument that has to be a part of the case, and not a figure worked out from one.
_ENTRY = Shape()
_TABLE = Shape("a list")
# What each function with a fixed number of arguments takes and gives. None gives the like of its first argument.
_FIXED: dict[str, tuple[tuple[Shape, ...], Shape | None]] = {
    "abs": ((NUMBER,), None),
    "bare": ((NUMBER,), NUMBER),
    "date": ((NUMBER, NUMBER, NUMBER), DATE),
    "year_of": ((DATE,), NUMBER),
    "days_between": ((DATE, DATE), Shape("a number", (Measure.of("d"),))),
    "add_months": ((DATE, NUMBER), DATE),
    "add_years": ((DATE, NUMBER), DATE),
    "given": ((_ENTRY,), TRUTH),
    "either": ((_ENTRY, ANYTHING), None),
    "cited": ((_ENTRY,), TRUTH),
    "supported": ((_ENTRY,), TRUTH),
    "described": ((TEXT,), TRUTH),
    "mentions": ((TEXT, TEXT), TRUTH),
    "is_among": ((TEXT, TEXT), TRUTH),
    "country_code": ((TEXT,), TEXT),
    "name_of": ((_ENTRY,), TEXT),
    "path_of": ((_ENTRY,), TEXT),
    "period_of": ((_ENTRY,), PERIOD),
    "documents": ((_ENTRY,), shapes.list_of(ANYTHING)),
    "length_of": ((ANYTHING,), Shape("a number", (SCALE,))),
    "passed": ((TEXT,), TRUTH),
    "during": ((_TABLE, PERIOD), None),
    "years_before": ((_TABLE, DATE, NUMBER), None),
    "hours_in": ((_ENTRY,), Shape("a number", (Measure.of("h"),))),
    "version_number": ((TEXT,), NUMBER),
    "unit_of": ((_ENTRY,), TEXT),
    "named_in": ((_ENTRY, _TABLE), TRUTH),
}
_ANY_NUMBER = {"known": TRUTH, "periods": shapes.list_of(PERIOD)}
_OVER_ITEMS: dict[str, tuple[shapes.Kind, ...]] = {
    **dict.fromkeys(("all", "any"), (TRUTH.kind,)),
    **dict.fromkeys(("min", "max", "highest", "lowest"), (NUMBER.kind, DATE.kind)),
    **dict.fromkeys(("sum", "median"), (NUMBER.kind,)),
    "len": (),
}


def check_call(site: Site, node: ast.Call) -> Shape:
    name, arguments = ast.unparse(node.func), node.args
    if name in OPERATIONS:
        return _operation(site, node, OPERATIONS[name])
    if name in _OVER_ITEMS and arguments and not node.keywords:
        return _over_items(site, name, arguments)
    if name == "is_screening" and not arguments and not node.keywords:
        return TRUTH
    if name == "ratio" and len(arguments) == 2 and not node.keywords:
        return site.shape(ast.BinOp(arguments[0], ast.Div(), arguments[1]))
    if name in _FIXED and len(arguments) == len(_FIXED[name][0]) and not node.keywords:
        return _fixed(site, name, arguments)
    for argument in (*arguments, *(keyword.value for keyword in node.keywords)):
        site.shape(argument)
    if name in _ANY_NUMBER and arguments and not node.keywords:
        return _ANY_NUMBER[name]
    if name in FUNCTIONS:
        wanted = formatting.count(len(_FIXED[name][0]), "argument") if name in _FIXED else "one or more arguments"
        return site.report("bad-call", f"{name}() takes {wanted}, without names.", "Correct the call.", name)
    advice = suggest(name, (*FUNCTIONS, *OPERATIONS))
    if hasattr(builtins, name):
        return site.report("forbidden-expression", f"{name}() is outside the allowed subset.", advice, name)
    return site.report("unknown-name", f"'{name}' is not a function.", advice, name)


def _over_items(site: Site, name: str, arguments: list[ast.expr]) -> Shape:
    kinds = _OVER_ITEMS[name]
    item = site.items(arguments[0]) if len(arguments) == 1 else site.alike(arguments, *kinds)
    if kinds and item.kind not in ("anything", *kinds):
        message = f"{name}() needs each item to be {' or '.join(kinds)}, not {item.kind}."
        return site.report("type-mismatch", message, f"Write it like {name}(row.amount for row in rows).", name)
    return COUNT if name == "len" else TRUTH if kinds == (TRUTH.kind,) else Shape(item.kind, item.measures)


def _fixed(site: Site, name: str, arguments: list[ast.expr]) -> Shape:
    takes, gives = _FIXED[name]
    if name == "either":
        found = [site.shape(arguments[0])]
        gives = site.alike(arguments)
    else:
        found = [site.expect(node, *_kinds(wanted)) for node, wanted in zip(arguments, takes, strict=True)]
    first = found[0]
    if (takes[0] is _ENTRY or takes[0] is _TABLE) and first.kind != "anything" and not first.declared:
        message = f"{name}() needs a part of the case, and `{ast.unparse(arguments[0])}` is worked out."
        fix = "Name a fact or a field. known(...) asks whether a worked-out value is known."
        return site.report("bad-call", message, fix, name)
    if takes[0] is _TABLE and first.declared and first.declared.type != "yearly":
        return site.report("bad-call", f"{name}() needs a yearly table.", "Declare it with `type: yearly`.", name)
    if name == "passed" and first.literal is not None:
        _name_a_rule(site, first.literal)
    listed = found[1].literal if name in ("mentions", "is_among") else None
    if listed is not None and listed not in site.survey.ruleset.words:
        fix = suggest(listed, site.survey.ruleset.words)
        site.report("unknown-name", f"'{listed}' is not a list under `words`.", fix, listed)
    return (first.item or ANYTHING) if name == "during" else gives or replace(first, literal=None)


def _kinds(wanted: Shape) -> tuple[shapes.Kind, ...]:
    return () if wanted.kind == "anything" else (wanted.kind,)


def _name_a_rule(site: Site, name: str) -> None:
    ruleset = site.survey.ruleset
    if name in ruleset.rules:
        site.depend_on("conditions" if name in ruleset.conditions else "steps", name)
    else:
        site.report("unknown-name", f"'{name}' is not a condition or a step.", suggest(name, ruleset.rules), name)


def _operation(site: Site, node: ast.Call, operation: Callable[..., Any]) -> Shape:
    name, hints = operation.__name__, get_type_hints(operation)
    keywords = {str(keyword.arg): keyword.value for keyword in node.keywords}
    try:
        _, *bound = signature(operation).bind(None, *node.args, **keywords).arguments.items()
    except TypeError as error:
        fix = f"Its arguments are: {', '.join(list(signature(operation).parameters)[1:]) or 'none'}."
        site.report("bad-call", f"The call of {name}() does not fit: {error}.", fix, name)
        bound = [("", argument) for argument in (*node.args, *keywords.values())]
    for parameter, argument in bound:
        wanted = shapes.of_annotation(hints.get(parameter))
        found = site.expect(argument, *_kinds(wanted))
        if wanted.result and found.result and found.result is not wanted.result:
            message = f"`{ast.unparse(argument)}` is not the kind of result that {name}() takes as `{parameter}`."
            site.report("type-mismatch", message, "Check the order of the arguments.", name)
    if name == "screen_alternatives":
        for component in site.survey.ruleset.components:
            site.depend_on("components", component)
    return shapes.of_annotation(hints["return"])
