"""Where in a case a column's header points."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from cdmcheck.common.errors import UnreadableError, suggest
from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.readers.limits import FIRST_YEAR
from cdmcheck.readers.source import fold
from cdmcheck.rules.schema import Ruleset

# The step for a list that the header gives no row of.
EVERY_ROW = "[*]"
_STEP = re.compile(r"\[[^\]]*\]|[^.\[\]]+")
_ROW = re.compile(r"\[(\d{1,3}|\w[\w ]*=.*\S)\]")
_SHORT_NAMES = {
    path.rpartition(".")[2]: path
    for path in (
        "project.country",
        "project.start_date",
        "project.cdm_notification_date",
        "investment.discount_rate",
        "investment.credit_price",
        "electricity.grid_emission_factor",
    )
}


@dataclass(frozen=True, slots=True)
class Target:
    # Keys as they are declared, and rows in brackets.
    steps: tuple[str, ...]
    field: Field
    # The outline's figure that it is, if any. Such a one may have no steps.
    figure: str = ""

    @property
    def path(self) -> str:
        return joined(self.steps)

    @property
    def key(self) -> str:
        return self.figure or self.path.replace(EVERY_ROW, "").removeprefix("facts.")


def joined(steps: tuple[str, ...]) -> str:
    return "".join(step if step[0] == "[" else f".{step}" for step in steps).removeprefix(".")


def steps_of(header: str) -> list[str]:
    return [re.sub(r"\s*([\[\]=])\s*", r"\1", step.strip()) for step in _STEP.findall(header) if step.strip()]


def header_names(ruleset: Ruleset) -> Iterator[str]:
    """The headers that name no row of a list."""

    def below(field: Field, path: str) -> Iterator[str]:
        if field.type == "group":
            for name, member in field.fields.items():
                yield from below(member, f"{path}.{name}".removeprefix("."))
        elif field.type not in CONTAINERS:
            yield path

    yield from (*ruleset.facts, *_SHORT_NAMES, *below(ruleset.case_field, ""))


def target_of(header: str, ruleset: Ruleset) -> Target:
    """Raises UnreadableError where the ruleset has no such place."""
    field, pending = ruleset.case_field, steps_of(_SHORT_NAMES.get(fold(header), header))
    if pending and fold(pending[0]) in field.fields["facts"].names_by_fold:
        pending.insert(0, "facts")
    steps: list[str] = []
    while pending and not (len(pending) == 1 and fold(pending[0]) == "value"):
        if field.type in ("list", "yearly"):
            steps.append(_row(pending))
            field = field.item
        else:
            steps.append(_key(field, pending.pop(0), joined(tuple(steps))))
            field = field.fields[steps[-1]] if field.type == "group" else field.item
    # A list may be said to be empty, but a column headed Furnaces or Equipment is the user's own.
    if field.type in CONTAINERS and not field.shorthand and not (field.type == "list" and len(steps) > 1):
        inner = next(iter(field.fields), "2020" if field.type == "amounts" else "name")
        example = joined((*steps, *["[0]"] * (field.type in ("list", "yearly")), inner))
        raise UnreadableError("It holds several values.", f"Give each its own column, such as {example}.")
    return Target(tuple(steps), field)


def _row(pending: list[str]) -> str:
    if pending[0].isdecimal() or (pending[0][1:-1].isdecimal() and pending[0][0] == "["):
        number = int(pending.pop(0).strip("[]")[:9])
        return f"[year={number}]" if number >= FIRST_YEAR else f"[{number}]"
    if pending[0][0] != "[" or pending[0] == EVERY_ROW:
        if pending[0] == EVERY_ROW:
            pending.pop(0)
        return EVERY_ROW
    if not _ROW.fullmatch(pending[0]):
        raise UnreadableError(f"'{pending[0]}' does not name a row.", "Write [0] for the first row, or [name=North].")
    return pending.pop(0)


def _key(field: Field, step: str, path: str) -> str:
    if field.type not in CONTAINERS or step[0] == "[":
        raise UnreadableError(f"{path or 'A case'} has no '{step}'.", "Check the path.")
    if not field.names_by_fold:
        return step
    if fold(step) in field.names_by_fold:
        return field.names_by_fold[fold(step)]
    if field.type == "group" and path.endswith("]") and fold(step) in ("year", "from", "to"):
        raise UnreadableError("A row's year goes in the header.", "Write it like years[year=2020].electricity_used.")
    raise UnreadableError(f"{path or 'A case'} has no '{step}'.", suggest(step, (*field.fields, *field.keys)))
