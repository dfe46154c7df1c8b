"""How a ruleset declares what a case may say. Reading, questions and blank forms all come from these declarations."""

from functools import cached_property
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, model_validator

from cdmcheck.readers.source import Source, fold

FieldType = Literal[
    "boolean",
    "text",
    "choice",
    "date",
    "integer",
    "number",  # in `unit`, or one of `other_units`; `unit: any` keeps the unit as written
    "share",  # a fraction of at most 1
    "efficiency",  # a ratio that may exceed 1
    "years",  # one cash-flow year or a range of them
    "names",  # a list of codes
    "group",  # fixed keys: `fields`
    "list",  # rows of `fields`
    "yearly",  # rows of `fields`, each for a year, a range of years or a period of dates
    "map",  # the user's own names, each holding `each`
    "amounts",  # cash-flow years, each holding `each`
]
CONTAINERS = ("group", "list", "yearly", "map", "amounts")


class Model(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Monitoring(Model):
    """What a monitoring plan says of a parameter."""

    source: str
    frequency: str = ""
    quality: str = ""


# Among what a doubt holds up, this stands for the credits and any other name for a condition, a step or a stage.
CREDITS = "credits"


class Range(Model):
    """What a figure can be, or usually is, in the field's unit. A figure outside it raises a doubt."""

    min: float | None = None
    max: float | None = None
    # Where the range comes from. An estimate says that it is one, and from what.
    source: str
    # The side of a usual range on which a figure favours the project. On the other side the doubt is minor.
    # `gaining` has the emission equations find that out.
    serious: Literal["below", "above", "both", "never", "gaining"] = "both"
    # Zero is in order too, as in a year of standstill.
    or_zero: bool = False
    holds_up: tuple[str, ...] = (CREDITS,)

    @model_validator(mode="after")
    def _has_its_ends(self) -> Self:
        if self.min is None and self.max is None:
            raise ValueError("a range needs `min` or `max`")
        if self.min is not None and self.max is not None and self.min > self.max:
            raise ValueError("a range's `min` cannot be above its `max`")
        if {"below": self.min, "above": self.max}.get(self.serious, 0) is None:
            raise ValueError(f"the range has no end for a figure to be {self.serious}")
        if not self.source.strip():
            raise ValueError("a range's `source` cannot be blank")
        return self


class Field(Model):
    type: FieldType
    question: str
    # What the figure is, as a noun phrase, for a report's tables of parameters.
    label: str = ""
    cite: str = ""
    symbol: str = ""
    unit: str = ""
    other_units: tuple[str, ...] = ()
    choices: tuple[str, ...] = ()
    synonyms: dict[str, str] = {}
    # A choice outside the list is kept, for a rule to judge, instead of being refused.
    open: bool = False
    minimum: float | None = None
    maximum: float | None = None
    # Unlike `minimum` and `maximum`, these never keep a case from opening.
    possible: Range | None = None
    usual: Range | None = None
    positive: bool = False
    signed: bool = False
    default: bool | int | float | str | None = None
    # The note shown when a result rests on this field being absent.
    assumption: str = ""
    # Its absence is an input error, not an open question.
    required: bool = False
    # Most cases leave it out; forms may put it aside.
    optional: bool = False
    # Listed in `evidence_gaps` when a decision reads it and no evidence is cited. True of every fact.
    evidenced: bool = False
    monitoring: Monitoring | None = None
    # In a yearly table: the sibling quantity by which monthly values of this share or rate are averaged.
    weighted_by: str = ""
    fields: dict[str, "Field"] = {}
    each: "Field | None" = None
    # A map's permitted names; without any, the user chooses them.
    keys: tuple[str, ...] = ()
    # The field of a group that a bare value stands for.
    shorthand: str = ""
    # For amounts: the sibling field that a name stands for, if one is given in their place.
    text_means: str = ""

    @model_validator(mode="after")
    def _has_what_its_type_needs(self) -> Self:
        if self.type in ("group", "list", "yearly") and not self.fields:
            raise ValueError(f"a {self.type} needs `fields`")
        if self.type in ("map", "amounts") and self.each is None:
            raise ValueError(f"a {self.type} needs `each`")
        if self.type == "choice" and not self.choices:
            raise ValueError("a choice needs `choices`")
        if (self.possible or self.usual) and self.type not in ("integer", "number", "share", "efficiency"):
            raise ValueError("only a figure can have a `possible` or a `usual` range")
        if self.shorthand and self.shorthand not in self.fields:
            raise ValueError("`shorthand` must name one of `fields`")
        return self

    def meant(self, name: str, given: Source) -> str:
        """The one of this group's fields that a value given under `name` belongs to."""
        sibling = self.fields[name].text_means if name in self.fields else ""
        if not sibling:
            return name
        text = (given.get("value") or given).value
        return sibling if isinstance(text, str) and text.strip()[:1].isalpha() else name

    @cached_property
    def item(self) -> "Field":
        """The declaration of one row or one named member."""
        return self.each or Field(
            type="group", question=self.question, fields=self.fields, synonyms=self.synonyms, evidenced=self.evidenced
        )

    @cached_property
    def names_by_fold(self) -> dict[str, str]:
        return {fold(name): name for name in (*self.fields, *self.keys, *self.choices)} | {
            fold(synonym): name for synonym, name in self.synonyms.items()
        }
