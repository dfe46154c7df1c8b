"""What the columns give under one ruleset: as the user maps them, as they are spelt out, or by their wording."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from cdmcheck.cases.case import Case
from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError, Problem, UnreadableError
from cdmcheck.fields.spreads import NUMERIC
from cdmcheck.readers.source import fold
from cdmcheck.readers.tables.table import Column
from cdmcheck.rules.outline_schema import Figure
from cdmcheck.rules.schema import Ruleset
from cdmcheck.screening.headers.contents import Content
from cdmcheck.screening.headers.matching import Match, match, readings
from cdmcheck.screening.headers.money import read_money_unit, without_year
from cdmcheck.screening.headers.paths import Target, target_of
from cdmcheck.screening.headers.targets import as_figure, choices_of

# Whether an outline's figure has its place in a case that is no outline.
HasPlace = Callable[[Target, Case | None, Ruleset], bool]


@dataclass
class Meanings:
    ruleset: Ruleset
    # None unless it is under this ruleset.
    base: Case | None
    # Each column has the unit in which it is read.
    targets: dict[Column, Target] = field(default_factory=dict)
    # By name: the columns that are read by their wording, and what stands in the way of those that are not read.
    worded: set[str] = field(default_factory=set)
    unread: dict[str, Match] = field(default_factory=dict)
    # Whether the rows are outlines, and not cases with gaps.
    is_outline: bool = False

    def target_of(self, name: str) -> Target | None:
        return next((target for column, target in self.targets.items() if column.name == name), None)

    def add_spelt_out(self, column: Column, target: Target) -> None:
        self.targets[replace(column, unit=column.unit * _is_figure(target))] = target

    def add_mapped(self, column: Column, wanted: str, unit: str) -> bool:
        """False if the ruleset has nothing of that name."""
        choices = choices_of(self.ruleset).values()
        target = next((each.target for each in choices if fold(wanted) in (fold(each.key), fold(each.label))), None)
        with suppress(UnreadableError):
            target = target or target_of(wanted, self.ruleset)
        if target:
            # A bracket that is no unit is kept, for each cell to refuse: it may be a scale.
            unit = unit or next((unit for _, unit in readings(column) if unit), column.unit)
            self._add(column, target, unit)
        return target is not None

    def add_by_wording(self, column: Column, content: Content) -> None:
        found = match(column, content, self.ruleset, self.base is not None)
        if found.choice:
            self._add(column, found.choice.target, found.unit)
            self.worded.add(column.name)
        else:
            self.unread[column.name] = found

    def _add(self, column: Column, target: Target, unit: str) -> None:
        is_yearly = isinstance(target.field, Figure) and (target.field.yearly or target.field.type == "share")
        self.targets[replace(column, unit=(without_year(unit) if is_yearly else unit) * _is_figure(target))] = target

    def settle(self, has_place: HasPlace) -> None:
        """Once all columns are in. Raises InputError."""
        self._drop_twins()
        needed = [each.field for each in self.targets.values() if isinstance(each.field, Figure) and each.field.is_main]
        self.is_outline = not self.base and (len(needed) > 1 or any(not figure.at for figure in needed))
        if self.is_outline:
            self.targets = {column: as_figure(target, self.ruleset) for column, target in self.targets.items()}
            self._drop_twins()
        for column, target in list(self.targets.items()):
            if target.figure and not self.is_outline and not has_place(target, self.base, self.ruleset):
                where = "the base case" if self.base else "a case that is no outline"
                self._drop(column, f"It gives `{target.figure}`, which has no single place in {where}.")
        if problems := [*self._overlaps(), *self._money_problems()]:
            raise InputError(problems)
        self.targets = {replace(c, unit="") if _is_money(t) else c: t for c, t in self.targets.items()}

    def _drop(self, column: Column, reason: str) -> None:
        target = self.targets.pop(column)
        choice = choices_of(self.ruleset).get(target.key)
        self.unread[column.name] = Match(candidates=(choice,) if choice else (), reason=reason)

    def _drop_twins(self) -> None:
        """Of two columns that read like one field, neither is guessed to be it."""
        alike: dict[str, list[Column]] = {}
        for column, target in self.targets.items():
            alike.setdefault(target.path or target.figure, []).append(column)
        for columns in (columns for columns in alike.values() if len(columns) > 1):
            headers = formatting.join(f"'{column.header}'" for column in columns)
            for column in (column for column in columns if column.name in self.worded):
                self._drop(column, f"{headers} read like the same field, `{self.targets[column].key}`.")

    def _overlaps(self) -> Iterator[Problem]:
        seen: dict[str, Column] = {}
        for column, target in self.targets.items():
            if (first := seen.setdefault(fold(what := target.path or target.figure), column)) is not column:
                message = f"The columns '{first.header}' and '{column.header}' both give {what}."
                yield column.place.problem(column.header, message, "Remove one of the two.")

    def _money_problems(self) -> Iterator[Problem]:
        """An amount at a path is in the case's currency, which its header may repeat."""
        currency = self.base["investment"]["currency"].value if self.base and "investment" in self.ruleset.data else ""
        own = read_money_unit(currency or "")
        for column, target in self.targets.items():
            if not column.unit or not _is_money(target) or fold(column.unit) == fold(currency or ""):
                continue
            found = read_money_unit(column.unit)
            scale = 1 if target.steps[-1] == "credit_price" else own and own.scale
            if not found or not own or (found.scale, fold(found.currency)) != (scale, fold(own.currency)):
                stated = f"the base case's currency is {currency}" if currency else "no base case gives the currency"
                fix = "Money is not converted: give it in `investment.currency`, and take the unit out of the header."
                yield column.place.problem(column.header, f"The column is in {column.unit}, but {stated}.", fix)


def _is_figure(target: Target) -> bool:
    """What follows a yes-or-no header is a remark."""
    return target.field.fields.get(target.field.shorthand, target.field).type in NUMERIC


def _is_money(target: Target) -> bool:
    field = target.field.fields.get(target.field.shorthand, target.field)
    return not target.figure and field.type == "number" and not field.unit and target.steps[0] == "investment"
