"""What the names in an expression stand for, and a record of what each evaluation read."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Protocol, TypeAlias

from cdmcheck.common.errors import suggest
from cdmcheck.common.logic import Truth, Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.schema import Ruleset, Test

Compiled: TypeAlias = Callable[["Scope"], Any]
# Bound in a doubt's scope, where passed() has to see a rule as it is before any doubt. No rule can spell this name.
AS_STATED = "_as_stated"


@dataclass(slots=True)
class Reads:
    """The entries behind a result: those that it read itself, and those behind what it handed to an operation."""

    direct: dict[str, Entry] = field(default_factory=dict)
    indirect: dict[str, Entry] = field(default_factory=dict)

    def absorb(self, other: "Reads") -> None:
        self.direct |= other.direct
        self.indirect |= other.indirect

    @property
    def all(self) -> dict[str, Entry]:
        return self.direct | self.indirect


class Logic(Protocol):
    """What a rule needs of an engine."""

    expression: Callable[[str], Compiled]
    condition: Callable[[str], Compiled]

    def all_of(self, truths: Iterable[Truth]) -> Truth: ...
    def any_of(self, truths: Iterable[Truth]) -> Truth: ...
    def implies(self, premise: Truth, conclusion: Truth) -> Truth: ...


class Surroundings(Protocol):
    """What a rule can reach of the `RulesetRun` that it is part of."""

    ruleset: Ruleset
    root: Entry
    facts: Entry
    screening: bool
    engine: Logic
    functions: Mapping[str, Callable[..., Any]]
    operations: Mapping[str, Callable[..., Any]]

    def value(self, name: str) -> tuple[Any, Reads]: ...
    def passed(self, name: str, *, as_stated: bool = False) -> Truth: ...
    def note(self, text: str) -> None: ...
    def apply_reading(self, name: str, detail: str = "") -> None: ...


@dataclass(frozen=True, slots=True)
class _Deferred:
    """A `let` name. It is worked out when used, so that a guard before it can prevent a division by zero."""

    expression: str


class Scope:
    __slots__ = ("names", "reads", "run")

    def __init__(self, run: Surroundings, names: Mapping[str, Any] | None = None, reads: Reads | None = None) -> None:
        self.run = run
        self.names = names or {}
        self.reads = reads or Reads()

    def bind(self, names: Mapping[str, Any]) -> "Scope":
        return Scope(self.run, {**self.names, **names}, self.reads)

    def aside(self) -> "Scope":
        """The same names, with a record of its own."""
        return Scope(self.run, self.names)

    def find(self, expression: str) -> Any:
        """The expression's result; a case's value is left as its Entry."""
        return self.run.engine.expression(expression)(self)

    def evaluate(self, expression: str) -> Any:
        return self.read(self.find(expression))

    def truth(self, expression: str | None) -> Truth:
        return True if expression is None else self.run.engine.condition(expression)(self)

    def lookup(self, name: str) -> Any:
        ruleset = self.run.ruleset
        if name in self.names:
            value = self.names[name]
            return self.find(value.expression) if isinstance(value, _Deferred) else value
        if name in ruleset.values:
            value, reads = self.run.value(name)
            self.reads.absorb(reads)
            return value
        if name in ruleset.facts:
            return self.run.facts[name]
        if name in ruleset.data:
            return self.run.root[name]
        if name in ("true", "false"):
            return name == "true"
        known_names = (*self.names, *ruleset.values, *ruleset.facts, *ruleset.data)
        raise NameError(f"'{name}' is not declared. {suggest(name, known_names)}")

    def read(self, value: Any) -> Any:
        """An entry's value, or an unknown that asks for it. Anything else is returned as it is."""
        if not isinstance(value, Entry) or value.is_container:
            return value
        self.reads.direct[value.path] = value
        return value.unknown if value.value is None else value.value

    def items(self, value: Any) -> Sequence[Any] | Unknown:
        """A list's items. An absent list is unknown, unless its field says that it may be left out."""
        if isinstance(value, Entry):
            if not len(value):
                self.reads.direct[value.path] = value
            may_be_absent = value.field.optional or value.field.assumption
            if (not value.given and not may_be_absent) or len(value) < (value.field.minimum or 0):
                return value.unknown
            return list(value)
        if isinstance(value, list | tuple | Unknown):
            return value
        raise TypeError(f"{value!r} is not a list")

    def call(self, name: str, arguments: list[Compiled], keywords: dict[str, Compiled]) -> Any:
        functions = self.run.functions
        if name in functions:
            return functions[name](self, *(argument(self) for argument in arguments), **keywords)
        if name not in self.run.operations:
            raise NameError(f"'{name}' is not a function. {suggest(name, (*functions, *self.run.operations))}")
        side = self.aside()
        values = [side.read(argument(side)) for argument in arguments]
        named = {key: side.read(argument(side)) for key, argument in keywords.items()}
        self.reads.indirect |= side.reads.all
        return self.run.operations[name](self, *values, **named)

    def instances(self, test: Test) -> Iterator["Scope | Unknown"]:
        """One scope for each combination of the test's `for_each` variables, or an unknown for a missing list."""
        scope = self.bind({name: _Deferred(text) for name, text in test.let.items()}) if test.let else self
        return scope._loop(list(test.for_each.items()))

    def _loop(self, loops: list[tuple[str, str]]) -> Iterator["Scope | Unknown"]:
        if not loops:
            yield self
            return
        name, expression = loops[0]
        items = self.items(self.find(expression))
        if isinstance(items, Unknown):
            yield items
            return
        for item in items:
            yield from self.bind({name: item})._loop(loops[1:])
