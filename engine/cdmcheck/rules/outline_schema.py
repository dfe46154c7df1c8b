"""What a ruleset's `outline` may hold: a project in a dozen figures, and the case that they make."""

import ast
import re
from collections.abc import Iterator
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BeforeValidator, model_validator

from cdmcheck.fields.declarations import CONTAINERS, Field, Model
from cdmcheck.rules.syntax import parse

# The unit of an amount, and the start of that of a price such as money/t.
MONEY = "money"
# The figure that names the money.
CURRENCY = "currency"
# In the case: a value that starts so is an expression, and a mapping with this key is left out unless it holds.
FORMULA, CONDITION = "=", "if"
# In the case's keys and other texts: an expression that is written out.
INSERT = re.compile(r"\{([^{}]+)\}")


def _as_text(value: object) -> object:
    return value if value is None or isinstance(value, dict | list) else str(value)


def _checked(text: str) -> str:
    parse(text)
    return text


_Text = Annotated[str, BeforeValidator(_as_text)]
_Expression = Annotated[_Text, AfterValidator(_checked)]


class Figure(Field):
    """One answer of an outline. Without `assume` it is needed, unless it is `optional`."""

    # How a column of it may be headed, besides its name and label.
    names: tuple[str, ...] = ()
    # The place in a full case that holds the same figure.
    at: str = ""
    # It is an amount a year, so its unit may say so.
    yearly: bool = False
    example: _Text = ""
    assume: _Expression | None = None
    # Another likely value, which shows how far the assumption moves the answer.
    otherwise: _Expression | None = None
    source: str = ""
    # What fails only on this assumption, and not with `otherwise`, does not rule a site out.
    decisive: bool = False
    # How it follows from other figures. Where it is given, the prices in this are not needed.
    derive: _Expression | None = None

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.type in CONTAINERS or not self.label:
            raise ValueError("an outline's figure is a single value with a `label`")
        if self.assume is not None and not self.source:
            raise ValueError("`assume` needs a `source`")
        return self

    @property
    def is_needed(self) -> bool:
        return self.assume is None and self.derive is None and not self.optional

    @property
    def is_main(self) -> bool:
        """Whether it is one of the figures that make a table one of outlines."""
        return self.is_needed or self.derive is not None

    @property
    def is_money(self) -> bool:
        return self.unit.partition("/")[0] == MONEY

    @property
    def shown_unit(self) -> str:
        """That of a bare figure. Amounts are in millions of the currency, and prices in single units."""
        if self.type in ("share", "efficiency"):
            return "%"
        per = self.unit.partition("/")[2]
        unit = self.unit if not self.is_money else f"per {per}" if per else "million"
        return f"{unit} a year" if self.yearly else unit


class Assumption(Model):
    """Something that the outline's case takes for granted and that is no single figure."""

    text: str
    source: str
    # The places in the case that rest on it.
    at: tuple[str, ...]
    # Whether the site may be ruled out if it is wrong.
    decisive: bool = True


class Outline(Model):
    figures: dict[str, Figure]
    let: dict[str, _Expression] = {}
    # Each of its `facts` that is no expression counts as an assumption too.
    case: dict[str, Any]
    assumptions: dict[str, Assumption] = {}
    # How a column may be headed that gives a fact, or another place in a case.
    headers: dict[str, tuple[str, ...]] = {}

    @model_validator(mode="after")
    def _has_sound_expressions(self) -> Self:
        for expression in expressions_in(self.case):
            parse(expression)
        return self


def names_in(expression: str) -> set[str]:
    return {node.id for node in ast.walk(parse(expression)) if isinstance(node, ast.Name)}


def expressions_in(template: Any) -> Iterator[str]:
    if isinstance(template, dict):
        for key, item in template.items():
            yield from [str(item)] if key == CONDITION else (*expressions_in(key), *expressions_in(item))
    elif isinstance(template, list):
        for item in template:
            yield from expressions_in(item)
    elif isinstance(template, str):
        yield from [template[1:]] if template.startswith(FORMULA) else INSERT.findall(template)
