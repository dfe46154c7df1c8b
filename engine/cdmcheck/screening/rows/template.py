"""From an outline's figures to the case that they make."""

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from cdmcheck.common.errors import Place
from cdmcheck.common.logic import Unknown
from cdmcheck.readers.source import Source
from cdmcheck.rules.outline_schema import CONDITION, FORMULA, INSERT, Outline
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.rules.scope import Scope
from cdmcheck.screening.arrays.binding import source_of
from cdmcheck.screening.arrays.partitions import Partitions

_LACKING = Unknown(())


class Names(Mapping[str, Any]):
    """What the outline's expressions can name. Each is worked out when used, so that it parts no other sites."""

    def __init__(self, outline: Outline, run: RulesetRun, given: Callable[[str], Any], partitions: Partitions) -> None:
        self.outline, self.run, self.given, self.partitions = outline, run, given, partitions
        # The assumed figure that takes its other likely value for now.
        self.tried = ""

    def __iter__(self) -> Iterator[str]:
        return iter((*self.outline.figures, *self.outline.let))

    def __len__(self) -> int:
        return len(self.outline.figures) + len(self.outline.let)

    def __contains__(self, name: object) -> bool:
        return name in self.outline.figures or name in self.outline.let

    def __getitem__(self, name: str) -> Any:
        if name in self.outline.let:
            return self.evaluate(self.outline.let[name])
        figure = self.outline.figures[name]
        if (value := self.given(name)) is not None:
            return value
        if figure.assume is None:
            return _LACKING if figure.derive is None else self.evaluate(figure.derive)
        self.partitions.rest_on((self.run, name))
        return self.evaluate(figure.otherwise if name == self.tried and figure.otherwise else figure.assume)

    def evaluate(self, expression: str) -> Any:
        with self.run.blaming("outline"):
            return Scope(self.run, self).evaluate(expression.strip())


def expand(template: Any, names: Names, place: Place) -> Source | None:
    """None for what is left out. A figure that is lacking leaves a blank."""
    if isinstance(template, list):
        return Source([item for each in template if (item := expand(each, names, place))], place)
    if isinstance(template, dict):
        if CONDITION in template and names.evaluate(str(template[CONDITION])) is not True:
            return None
        items = {key: expand(each, names, place) for key, each in template.items() if key != CONDITION}
        return Source({_written(key, names) or "": item for key, item in items.items() if item}, place)
    if not isinstance(template, str):
        return None if template is None else Source(template, place)
    if not template.startswith(FORMULA):
        return Source(_written(template, names), place)
    value = names.evaluate(template[1:])
    return source_of(None if isinstance(value, Unknown) else value, place)


def _written(text: str, names: Names) -> str | None:
    values = {expression: names.evaluate(expression) for expression in INSERT.findall(text)}
    if any(isinstance(value, Unknown) for value in values.values()):
        return None
    written = INSERT.sub(lambda found: str(values[found[1]]), text)
    first, _, last = written.partition("-")
    return first if values and first == last else written
