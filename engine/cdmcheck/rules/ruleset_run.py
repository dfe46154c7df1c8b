"""One ruleset applied to one case. Values and rules are each worked out once, when first needed."""

from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, TypeVar, cast

from cdmcheck.common.errors import InputError, Place, RuleError
from cdmcheck.common.logic import Truth
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.attachments import Attachments
from cdmcheck.rules.doubts import Raised, raise_doubt
from cdmcheck.rules.expressions import NATIVE
from cdmcheck.rules.functions import FUNCTIONS
from cdmcheck.rules.rulings import Ruling, held_up, rule_on
from cdmcheck.rules.schema import Ruleset
from cdmcheck.rules.scope import Logic, Reads, Scope

T = TypeVar("T")


class RulesetRun:
    # False where nobody reads the notes, so that costly ones can be left out.
    keeps_notes = True

    def __init__(
        self,
        ruleset: Ruleset,
        root: Entry,
        operations: Mapping[str, Callable[..., Any]],
        *,
        screening: bool = False,
        attachments: Attachments | None = None,
        engine: Logic = NATIVE,
    ) -> None:
        self.ruleset = ruleset
        self.root = root
        self.facts = root["facts"]
        self.functions: Mapping[str, Callable[..., Any]] = FUNCTIONS
        self.operations = operations
        self.screening = screening
        self.attachments = attachments or Attachments.none()
        self.engine = engine
        self.notes: dict[str, None] = {}
        # What was read from the attachments.
        self.parsed: dict[Hashable, Any] = {}
        self._values: dict[str, tuple[Any, Reads]] = {}
        self._rulings: dict[str, Ruling] = {}
        self._as_stated: dict[str, Ruling] = {}
        self._raised: dict[str, tuple[Raised, ...]] = {}

    def scope(self) -> Scope:
        return Scope(self)

    def note(self, text: str) -> None:
        self.notes[text] = None

    def apply_reading(self, name: str, detail: str = "") -> None:
        reading = self.ruleset.readings[name]
        self.note(f"Reading of {reading.cite}: {reading.reading} {detail}".strip())

    def parse_once(self, key: Hashable, parse: Callable[[], T]) -> T:
        """For a file that the case names, which is the same however often the figures are worked out."""
        if key not in self.parsed:
            self.parsed[key] = parse()
        return cast(T, self.parsed[key])

    def value(self, name: str) -> tuple[Any, Reads]:
        if name not in self._values:
            scope = self.scope()
            with self.blaming(f"values.{name}"):
                self._values[name] = scope.evaluate(self.ruleset.values[name].formula), scope.reads
        return self._values[name]

    def ruling(self, name: str) -> Ruling:
        if name not in self._rulings:
            self._rulings[name] = held_up(self.as_stated(name), self.open_doubts(name))
        return self._rulings[name]

    def as_stated(self, name: str) -> Ruling:
        """The ruling if the case is believed."""
        if name not in self._as_stated:
            with self.blaming(name):
                self._as_stated[name] = rule_on(self.ruleset.rules[name], self.scope())
        return self._as_stated[name]

    def passed(self, name: str, *, as_stated: bool = False) -> Truth:
        return (self.as_stated(name) if as_stated else self.ruling(name)).passed

    def raised(self, name: str) -> tuple[Raised, ...]:
        """Each place at which the case raises one of the ruleset's doubts."""
        if name not in self._raised:
            with self.blaming(f"doubts.{name}"):
                self._raised[name] = raise_doubt(name, self.ruleset.all_doubts[name], self.scope())
        return self._raised[name]

    def doubts(self) -> list[Raised]:
        return [raised for name in self.ruleset.all_doubts for raised in self.raised(name)]

    def open_doubts(self, target: str) -> list[Raised]:
        """Those that can hold up a rule, a stage or the credits."""
        return [raised for name in self.ruleset.doubts_on[target] for raised in self.raised(name) if raised.is_open]

    @contextmanager
    def blaming(self, where: str) -> Iterator[None]:
        """An error in a rule is an error, never a failed or an open decision."""
        try:
            yield
        except InputError:
            raise
        except (
            ArithmeticError,
            AttributeError,
            LookupError,
            NameError,
            RecursionError,
            TypeError,
            ValueError,
        ) as error:
            message = f"This could not be worked out: {type(error).__name__}: {str(error).rstrip('.')}."
            problem = Place(self.ruleset.id).problem(where, message, "Check the rule and the values that it reads.")
            raise RuleError([problem]) from error
