"""A site's investment, prices and output, laid over the cash flows of a base case.

The outline says which line each figure makes. The base case's lines of that kind keep their timing, and are scaled.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from statistics import fmean
from typing import Any

from cdmcheck.assessment.workings import Workings
from cdmcheck.cases.case import Case
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.model import EARNINGS, Amounts
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.source import Source, fold
from cdmcheck.rules.outline_schema import CURRENCY, MONEY, Outline, names_in
from cdmcheck.rules.schema import Ruleset
from cdmcheck.screening.arrays.binding import source_of
from cdmcheck.screening.headers.paths import Target, steps_of
from cdmcheck.screening.headers.wording import words_of
from cdmcheck.screening.rows.figures import MILLION, GivenFigures
from cdmcheck.screening.rows.overlay import source_at
from cdmcheck.screening.rows.template import Names

LIFE = "project_life"
_ONCE = ("investment", "residual_value")
_KEPT = ("name", "kind", "evidence", "part_of", "supplier", "recovered")


@dataclass(frozen=True)
class _Group:
    """The base case's lines that stand for one line of the outline."""

    formula: str
    figures: frozenset[str]
    lines: tuple[int, ...]
    # In millions: their sum, or their sum in an average year.
    size: float


class CashLines:
    def __init__(self, base: Case) -> None:
        self.base, self.outline = base, base.ruleset.outline
        appraisal = None if base.units else Workings.of(base).appraisal
        project = appraisal.project if appraisal else None
        self.groups: list[_Group] = []
        self.amounts: list[Amounts] = []
        if not appraisal or not project or project.entry is None or not project.cash_flow or not self.outline:
            return
        self.rows, self.amounts, self.money = (
            list(project.entry["lines"]),
            list(project.cash_flow.amounts),
            appraisal.money,
        )
        # An outline gives what the project adds, and a rival's lines would leave open what that is.
        self.rivals = {line.kind for option in appraisal.rivals for line in option.lines}
        self.groups = list(self._groups(self.outline)) if self.money else []

    def takes(self, figure: str) -> bool:
        if figure == LIFE:
            return bool(self.amounts) and not self.rivals
        assert self.outline
        figures = self.outline.figures
        for group in (group for group in self.groups if figure in group.figures):
            # A price needs the base case's quantity, and a quantity is scaled from it.
            is_amount = figures[figure].unit == MONEY
            return is_amount or all(figures[name].is_money or self._stated(name) for name in group.figures)
        return False

    def replaced_by(self, figures: set[str]) -> set[str]:
        """The paths of the lines that these figures change."""
        return {self.rows[index].path for group in self.groups if group.figures & figures for index in group.lines}

    def laid_over(self, options: Source, given: GivenFigures, names: Names) -> Source:
        """The base case's options, with the site's own figures. Raises InputError."""
        given.currency()
        amounts: dict[int, Amounts] = {}
        for group in self.groups:
            if (factor := self._factor(group, given, names)) is not None:
                amounts |= {i: {year: x * factor for year, x in self.amounts[i].items()} for i in group.lines}
        if given.has(LIFE):
            amounts = self._lasting(dict(enumerate(self.amounts)) | amounts, given.value(LIFE))
        place = given.place_of(LIFE)
        for index, own in amounts.items():
            row = self.rows[index]
            path = row.path.removeprefix("investment.options")
            stated = source_at(options, steps_of(path))
            assert stated
            line = {key: item for key, item in stated.value.items() if fold(key) in _KEPT}
            line["amounts"] = Source({str(year): source_of(x, place) for year, x in own.items()}, place)
            options = with_value(options, path, Source(line, stated.place))
        return options

    def _groups(self, outline: Outline) -> Iterator[_Group]:
        lines = outline.case["investment"]["options"][0]["lines"]
        left = {index: row for index, row in enumerate(self.rows) if any(self.amounts[index].values())}
        for line in lines:
            formula, kind = str(next(iter(line["amounts"].values()))).removeprefix("=").strip(), line["kind"]
            own = [index for index, row in left.items() if row["kind"].value == kind]
            # Of several of one kind, the last takes whatever the others' names do not.
            if any(other["kind"] == kind for other in lines[lines.index(line) + 1 :]):
                own = [index for index in own if words_of(line["name"]) <= words_of(left[index]["name"].value)]
            if own and (kind not in self.rivals if kind in _ONCE else not self.rivals):
                assert self.money
                total = sum(sum(self.amounts[index].values()) for index in own) * self.money.scale / MILLION
                years = {year for index in own for year in self.amounts[index]}
                figures = _figures_in(formula, outline)
                yield _Group(formula, figures, tuple(own), total if kind in _ONCE else total / len(years))
            left = {index: row for index, row in left.items() if index not in own}

    def _stated(self, figure: str) -> float | None:
        """The base case's own figure, as an average over its years."""
        assert self.outline
        at = self.outline.figures[figure].at
        values = [entry.value for entry in entries_at(self.base.root, at)] if at else []
        return fmean(values) if values and None not in values else None

    def _factor(self, group: _Group, given: GivenFigures, names: Names) -> Any:
        """None where the site gives none of the figures."""
        own = {name: given.value(name) for name in group.figures if given.has(name)}
        if not own:
            return None
        stated = {name: self._stated(name) for name in group.figures}

        def amount(figures: dict[str, Any]) -> Any:
            return Names(names.outline, names.run, figures.get, names.partitions).evaluate(group.formula)

        if not isinstance(size := amount(stated | own), Unknown):
            return size / group.size
        # Without a price of its own, the site has the base case's, whatever that is.
        prices = {name: 1.0 for name in group.figures if names.outline.figures[name].unit.startswith(f"{MONEY}/")}
        before = amount(stated | prices)
        return amount(stated | prices | own) / before if not isinstance(before, Unknown) and before else None

    def _lasting(self, amounts: dict[int, Amounts], life: int) -> dict[int, Amounts]:
        """What runs to the end runs for this many years from the first revenue."""
        kinds = {index: self.rows[index]["kind"].value for index in amounts}
        earning = [year for index, own in amounts.items() if kinds[index] in EARNINGS for year in own]
        end, last = max(earning, default=0), min(earning, default=0) + life - 1

        def lasting(own: Amounts, kind: str) -> Amounts:
            if kind == "residual_value":
                return {last: sum(own.values())}
            later = dict.fromkeys(range(end + 1, last + 1), own[end]) if end in own and kind not in _ONCE else {}
            return {year: x for year, x in own.items() if year <= last} | later or {last: 0}

        return {index: lasting(own, kinds[index]) for index, own in amounts.items()} if earning else amounts


def can_be_laid_over(target: Target, base: Case | None, ruleset: Ruleset) -> bool:
    """Whether an outline's figure has its place in a case that is no outline."""
    assert ruleset.outline
    figure = ruleset.outline.figures[target.figure]
    if target.figure == CURRENCY:
        return True
    if base is None:
        return bool(figure.at) and not figure.is_money
    if not figure.at:
        return CashLines(base).takes(target.figure)
    # One plant's age or gas is not that of each of several.
    return base.ruleset.case_field.fields[target.steps[0]].type != "list" or len(base[target.steps[0]]) <= 1


def entries_at(entry: Entry, path: str) -> list[Entry]:
    found = [entry]
    for key in path.split("."):
        found = [row[key] for each in found for row in (each if each.field.type in ("list", "yearly") else [each])]
    return found


def _figures_in(formula: str, outline: Outline) -> frozenset[str]:
    """But for those that are whole numbers of years, which spread an amount and do not size it."""
    figures = {name: outline.figures[name] for name in names_in(formula) if name in outline.figures}
    derived = (_figures_in(figure.derive, outline) for figure in figures.values() if figure.derive)
    return frozenset(name for name, figure in figures.items() if figure.type != "integer").union(*derived)
