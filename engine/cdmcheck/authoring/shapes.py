"""What an expression is known to give before any case is read."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, is_dataclass
from datetime import date
from functools import cache
from inspect import getmembers
from types import NoneType, UnionType
from typing import Any, Literal, Union, get_args, get_origin, get_type_hints

from cdmcheck.authoring.lenient_loading import UNREADABLE
from cdmcheck.authoring.measures import PURE, Measure
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period

Kind = Literal["anything", "true or false", "a number", "text", "a date", "a list", "a group", "a map", "a result"]


@dataclass(frozen=True)
class Shape:
    kind: Kind = "anything"
    # The units that a number may be held in. Empty where nothing is known of them.
    measures: tuple[Measure, ...] = ()
    # The declaration, where this is a part of the case.
    declared: Field | None = None
    # Of a list or a map.
    item: "Shape | None" = None
    # The class of an operation's result.
    result: type | None = None
    # The value, where it is written in the expression.
    literal: Any = None
    # All that a text can be, where that is fixed.
    choices: tuple[str, ...] = ()
    # The members of a group that no field declares.
    members: Mapping[str, "Shape"] = field(default_factory=dict)

    def names(self) -> Mapping[str, "Shape"]:
        """What may follow a dot."""
        if self.result:
            return _members_of(self.result)
        if self.declared and self.kind == "a group":
            return {name: of_field(member) for name, member in self.declared.fields.items()}
        if self.declared and self.item and self.kind == "a map":
            return dict.fromkeys(self.declared.keys, self.item)
        return self.members

    def member(self, name: str) -> "Shape | None":
        if self.kind == "anything":
            return self
        return self.item if self.kind == "a map" and not self.names() else self.names().get(name)

    def each(self) -> "Shape | None":
        """What a loop over this runs through. None where there is nothing to loop over."""
        return ANYTHING if self.kind == "anything" or (self.kind == "a group" and self.declared) else self.item


ANYTHING = Shape()
TRUTH = Shape("true or false")
NUMBER = Shape("a number")
COUNT = Shape("a number", (PURE,))
TEXT = Shape("text")
DATE = Shape("a date")
PERIOD = Shape("a result", result=Period)
_SCALARS: dict[Any, Shape] = {bool: TRUTH, int: NUMBER, float: NUMBER, str: TEXT, date: DATE}


def list_of(item: Shape) -> Shape:
    return Shape("a list", item=item)


def of_literal(value: object) -> Shape:
    return Shape(_SCALARS[type(value)].kind, literal=value)


def of_field(declared: Field) -> Shape:
    if declared.label == UNREADABLE:
        return ANYTHING
    match declared.type:
        case "boolean":
            return Shape("true or false", declared=declared)
        case "text" | "choice":
            return Shape("text", declared=declared, choices=() if declared.open else declared.choices)
        case "date":
            return Shape("a date", declared=declared)
        case "group":
            return Shape("a group", declared=declared)
        case "names":
            return Shape("a list", declared=declared, item=TEXT)
        case "years":
            return Shape(declared=declared)
        case "list" | "yearly":
            return Shape("a list", declared=declared, item=of_field(declared.item))
        case "map" | "amounts":
            return Shape("a map", declared=declared, item=of_field(declared.item))
    return Shape("a number", _measures(declared), declared)


def _measures(declared: Field) -> tuple[Measure, ...]:
    if declared.unit in ("any", UNREADABLE) or (declared.type == "number" and not declared.unit):
        return ()
    return tuple(map(Measure.of, (declared.unit, *declared.other_units))) if declared.unit else (PURE,)


def of_annotation(annotation: Any) -> Shape:
    """The shape of an operation's argument or result, from its Python type."""
    origin, inner = get_origin(annotation), get_args(annotation)
    if origin in (Union, UnionType):
        options = [option for option in inner if option not in (Unknown, NoneType)]
        return of_annotation(options[0]) if len(options) == 1 else ANYTHING
    if origin in (list, tuple, Sequence):
        return list_of(of_annotation(inner[0]))
    if origin in (dict, Mapping):
        return Shape("a map", item=of_annotation(inner[1]))
    if isinstance(annotation, type) and is_dataclass(annotation) and annotation is not Entry:
        return Shape("a result", result=annotation)
    return _SCALARS.get(annotation, ANYTHING)


@cache
def _members_of(result: type) -> dict[str, Shape]:
    hints = get_type_hints(result)
    for name, member in getmembers(result):
        if getter := getattr(member, "fget", None) or getattr(member, "func", None):
            hints[name] = get_type_hints(getter).get("return")
    return {name: of_annotation(hint) for name, hint in hints.items() if not name.startswith("_")}


def common(shapes: Sequence[Shape]) -> Shape:
    """What is known of something that is any one of these."""
    if not shapes or len({shape.kind for shape in shapes}) > 1:
        return ANYTHING
    first, *others = [shape for shape in shapes if shape.literal is None] or [Shape(shapes[0].kind)]
    if first.kind == "a list" and first.item and not first.declared:
        items = [shape.item for shape in shapes if shape.item and shape.item.kind != "anything"]
        return list_of(common(items))
    if first.kind == "text" and len(shapes) > 1:
        return TEXT
    if first.kind in ("a group", "a map", "a result") and any(set(first.names()) != set(o.names()) for o in others):
        return ANYTHING
    return first
