"""A case's content as a tree of entries. An entry exists whether or not the case fills it in."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from typing import Any

from cdmcheck.common import formatting
from cdmcheck.common.errors import Place, Problem
from cdmcheck.common.logic import Question, Unknown
from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.readers.dates import Period
from cdmcheck.readers.source import fold


@dataclass(frozen=True, slots=True)
class Spread:
    """How uncertain a figure is, in the figure's own unit. Only `cdmcheck risk` reads it."""

    distribution: str
    low: float | None = None
    high: float | None = None
    sd: float | None = None


@dataclass(slots=True, eq=False, repr=False)
class Entry:
    """One value, group, row or table. Numbers are in `unit`, shares are fractions. Never changed once read."""

    field: Field
    path: str
    place: Place
    # Whose value this is, for questions: "Battery North, 2019".
    context: str = ""
    key: str = ""
    given: bool = False
    value: Any = None
    unit: str = ""
    written: str = ""
    # Cited here or on a group around it.
    evidence: tuple[str, ...] = ()
    # The author's own words on this answer, for the report.
    justification: str = ""
    members: "dict[str, Entry] | None" = None
    # A yearly table has one row for each year of a range; those rows share their members.
    rows: "tuple[Entry, ...]" = ()
    period: Period | None = None
    spread: Spread | None = None

    def __getitem__(self, key: str) -> "Entry":
        """A group's field or a map's member, absent if the case leaves it out."""
        members = self.members or {}
        if key in members:
            return members[key]
        if self.field.type == "group":
            return absent(self.field.fields[key], self, key)
        found = next((member for name, member in members.items() if fold(name) == fold(key)), None)
        return absent(self.field.item, self, key, key) if found is None else found

    def __iter__(self) -> Iterator["Entry"]:
        return iter(self.rows if self.members is None else self.members.values())

    def __len__(self) -> int:
        return len(self.rows if self.members is None else self.members)

    def __bool__(self) -> bool:
        return bool(len(self) if self.is_container else self.value)

    def __repr__(self) -> str:
        return f"<Entry {self.path}: {self}>"

    def __str__(self) -> str:
        if self.is_container:
            return self.context if self.given else "not given"
        return "not given" if self.value is None else _shown(self)

    @property
    def is_container(self) -> bool:
        return self.field.type in CONTAINERS

    @property
    def name(self) -> str:
        """How results refer to it: a fact by its bare name, anything else by its path."""
        return self.path.removeprefix("facts.")

    @property
    def question(self) -> Question:
        return Question(self.name, f"{self.context}: {self.field.question}" if self.context else self.field.question)

    @property
    def unknown(self) -> Unknown:
        return Unknown((self.question,))

    def during(self, period: Period) -> "Entry":
        """A yearly table's row for exactly this period, absent if there is none."""
        row = next((row for row in self.rows if row.period == period), None)
        if row is None:
            context = ", ".join(filter(None, (self.context, str(period))))
            return Entry(self.field.item, f"{self.path}[year={period}]", self.place, context, period=period)
        return row

    def walk(self) -> Iterator["Entry"]:
        """This entry and all that the case gives below it, each path once."""
        yield self
        for child in {child.path: child for child in self}.values():
            yield from child.walk()

    def problem(self, message: str, fix: str) -> Problem:
        return self.place.problem(self.path, message, fix)


def absent(field: Field, parent: Entry, key: str, context: str = "") -> Entry:
    path = f"{parent.path}.{key}".removeprefix(".")
    context = ", ".join(filter(None, (parent.context, context)))
    return Entry(field, path, parent.place, context, key, value=field.default, unit=field.unit)


def _shown(entry: Entry) -> str:
    value = entry.value
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, date):
        return formatting.long_date(value)
    if isinstance(value, range):
        return "-".join(map(str, dict.fromkeys((value[0], value[-1]))))
    if isinstance(value, tuple):
        return ", ".join(value)
    if isinstance(value, str):
        return formatting.words(value) if value in entry.field.choices else value
    if entry.field.type in ("share", "efficiency"):
        return formatting.percent(value, 8)
    unit = "year" if entry.unit == "years" and value == 1 else entry.unit
    return f"{formatting.number(value, 10)} {unit}".strip()
