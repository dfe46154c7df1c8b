"""Rows that are outlines: a dozen figures, and the ruleset's assumptions for the rest."""

import re
from collections.abc import Iterator
from functools import cache, partial
from operator import itemgetter

import numpy as np

from cdmcheck.cases.case import Case
from cdmcheck.common.errors import Problem
from cdmcheck.common.logic import Question
from cdmcheck.readers.source import Source
from cdmcheck.readers.tables.table import Column, Table
from cdmcheck.rules.graph import NOT_ELIGIBLE
from cdmcheck.rules.outline_schema import names_in
from cdmcheck.screening.arrays.binding import Part, parts_of
from cdmcheck.screening.headers.meanings import Meanings
from cdmcheck.screening.headers.paths import Target
from cdmcheck.screening.judging import held
from cdmcheck.screening.outcomes import MARGINAL, RULED_OUT, UNDETERMINED, Assumption, Outcome
from cdmcheck.screening.rows.assumptions import BelievingRun, Trials, Weighed, taken_for_granted
from cdmcheck.screening.rows.cells import FILLED
from cdmcheck.screening.rows.figures import GivenFigures
from cdmcheck.screening.rows.judged import Rows
from cdmcheck.screening.rows.template import Names, expand

# The ruleset's reading on the days that the CDM no longer credits.
AFTER_2020 = "after_2020"


class OutlineRows(Rows):
    """`base` names the methodology, and says nothing else."""

    def __init__(self, base: Case, table: Table, meanings: Meanings) -> None:
        super().__init__(base, table, meanings)
        assert base.ruleset.outline
        self.outline = base.ruleset.outline
        columns = {target.figure: column for column, target in self.targets.items() if target.figure}
        self.given = GivenFigures(self.outline, columns, self.cells, None)
        for column, target in self.targets.items():
            if not target.figure:
                self.add_edit(column, target, partial(self._cell, column, target))
        self.start(base.source, list(parts_of(self.outline.case)))
        self.names = Names(self.outline, self.run, self.given.value, self.partitions)
        self.believing = BelievingRun(base, self.case.root, self.partitions)
        figures, reading = self.outline.figures.items(), base.ruleset.readings.get(AFTER_2020)
        self.start_figure = next((name for name, figure in figures if figure.at == "project.start_date"), "")
        self.late = reading.reading if reading and self.start_figure else ""
        self.granted = cache(self._granted)

    def before_edits(self, part: Part) -> Source | None:
        template = self.outline.case.get(part[0])
        template = template.get(part[1]) if template and len(part) > 1 else template
        return expand(template, self.names, self.given.place_of(""))

    def own_problems(self) -> list[Problem]:
        return self.given.problems()

    def finish(self, outcome: Outcome) -> Outcome:
        lacking = [Question(name, self.outline.figures[name].question) for name in self._lacking()]
        if lacking and outcome.outlook != RULED_OUT:
            # The case would ask for the same figures by their paths.
            outcome = held(outcome._replace(outlook=None, reversals=(), missing=(), next_questions=()), lacking)
        elif outcome.outlook is None:
            # Its own figures open a question that the assumptions do not answer, as an early start does.
            outcome = outcome._replace(outlook=MARGINAL)
        if self.late and outcome.verdict != NOT_ELIGIBLE and not self.given.has(self.start_figure):
            late = f"No start date is given, so an early one is assumed. {self.late}"
            outcome = outcome._replace(caveats=(*(each for each in outcome.caveats if self.late not in each), late))
        return super().finish(outcome)

    def owned_up(self, rows: np.ndarray, outcomes: dict[int, Outcome]) -> Iterator[tuple[int, Outcome]]:
        trials = Trials(self.believing, self.names, rows)
        found: dict[int, list[Weighed]] = {row: [] for row in rows.tolist()}
        for name, figure in self.outline.figures.items():
            column = self.given.columns.get(name)
            assumed = rows[self.cells.states(column).kinds[rows] != FILLED] if column else rows
            for row, weighed in trials.weighed(name, assumed) if figure.assume is not None and len(assumed) else ():
                found[row].append(weighed)
        for (row, own), filled in zip(found.items(), self.filled_in(rows, FILLED), strict=True):
            granted, questions = self.granted(filled)
            ranked = tuple([each for _, each in sorted([*granted, *own], key=itemgetter(0), reverse=True)])
            outcome = outcomes[row]._replace(assumptions=ranked)
            if row in trials.spared and outcome.verdict == NOT_ELIGIBLE:
                outcome = _spared(outcome, trials.spared[row], trials.credits_of(row))
            yield row, held(outcome, (), questions)

    def paths_given(self, filled: frozenset[Column]) -> set[str]:
        return {re.sub(r"\[[0*]\]", "", self.targets[column].path) for column in filled}

    def _granted(self, filled: frozenset[Column]) -> tuple[list[Weighed], tuple[Question, ...]]:
        """What is assumed alike at all sites that fill in these columns, and a question on each assumption."""
        granted = [weighed for weighed, _ in taken_for_granted(self.base.ruleset, self.paths_given(filled))]
        facts, given = self.base.ruleset.facts, {self.targets[column].figure for column in filled}
        questions = [
            Question(each.id, facts[each.id].question if each.id in facts else f"Is this so? {each.text}")
            for _, each in granted
        ]
        figures = self.outline.figures.items()
        questions += [Question(key, each.question) for key, each in figures if each.assume and key not in given]
        return granted, tuple(questions)

    def _cell(self, column: Column, target: Target) -> Source | None:
        return self.cells.source(column, target.field) if self.cells.state(column) == FILLED else None

    def _lacking(self) -> list[str]:
        figures = self.outline.figures
        derived = [each.derive for name, each in figures.items() if each.derive and self.given.has(name)]
        rates = {name for name, each in figures.items() if each.is_money or each.type == "share"}
        spared = {name for formula in derived for name in names_in(formula) if name in rates}
        return [
            name for name, each in figures.items() if each.is_needed and name not in spared and not self.given.has(name)
        ]


def _spared(outcome: Outcome, assumption: Assumption, credits: float | None) -> Outcome:
    """Only what the user gave rules a site out."""
    return outcome._replace(
        verdict=UNDETERMINED,
        outlook=MARGINAL,
        failures=(),
        reversals=(f"It fails on an assumption. {assumption.text} {assumption.effect}",),
        figures=outcome.figures._replace(credits_per_year=credits),
    )
