"""Judging the rows of a table under one ruleset, all at once."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import TypeVar

import numpy as np

from cdmcheck.cases.case import Case
from cdmcheck.cases.loading import case_under
from cdmcheck.common.errors import InputError, Problem
from cdmcheck.common.logic import Question
from cdmcheck.readers.source import Source
from cdmcheck.readers.tables.table import Column, Table
from cdmcheck.screening.arrays.binding import LiveCase, Part, part_of
from cdmcheck.screening.arrays.partitions import Failed, Partitions
from cdmcheck.screening.arrays.run import ArrayRun
from cdmcheck.screening.arrays.spreading import by_site
from cdmcheck.screening.headers.meanings import Meanings
from cdmcheck.screening.headers.paths import EVERY_ROW, Target
from cdmcheck.screening.judging import check_consistent, held, judge, judge_alone
from cdmcheck.screening.outcomes import Outcome
from cdmcheck.screening.rows.cells import FILLED, Cells
from cdmcheck.screening.rows.overlay import Edit, laid_over

T = TypeVar("T")


class Rows(ABC):
    """Each row gets what `evaluate --screening` gives for its case. A subclass says what case that is."""

    def __init__(self, base: Case, table: Table, meanings: Meanings) -> None:
        self.base, self.targets = base, meanings.targets
        self.partitions = Partitions(len(table))
        self.cells = Cells(table, list(self.targets), self.partitions)
        # The columns that may hold answers and are not read: those that hold up every row, and those where filled.
        self.unread: list[Column] = []
        self.unread_where_filled: list[Column] = []
        self.edits: dict[Part, list[Edit]] = {}
        self.has_units = bool(base.units)
        # The columns that give a place without spelling out its path.
        own = (
            (column, target)
            for column, target in self.targets.items()
            if target.figure or column.name in meanings.worded
        )
        self.columns_at = {target.path.replace(EVERY_ROW, ""): column for column, target in own if target.steps}

    def add_edit(self, column: Column, target: Target, cell: Callable[[], Source | None]) -> None:
        self.edits.setdefault(part_of(target.steps), []).append(Edit(column, target, cell))
        programme = self.base.ruleset.programme
        self.has_units |= bool(programme and target.steps[0] == programme.key)

    def start(self, source: Source, parts: Sequence[Part]) -> None:
        """`source` is what the parts that do not differ by site say."""
        self.source = source
        sources = {part: partial(self.part, part) for part in (*parts, *self.edits)}
        self.case = LiveCase(self.base, source, sources, self.partitions)
        self.run = ArrayRun(self.base, self.case.root, self.partitions)
        self.run.headers = {path: self._called(column) for path, column in self.columns_at.items()}

    def _called(self, column: Column) -> str:
        target = self.targets[column]
        return target.field.label if column.header == target.figure else column.header

    def part(self, part: Part) -> Source | None:
        return laid_over(self.before_edits(part), part, self.edits.get(part, ()), self.source)

    @abstractmethod
    def before_edits(self, part: Part) -> Source | None: ...

    def own_problems(self) -> list[Problem]:
        """Of the sites in hand, in cells that no part may read."""
        return []

    def finish(self, outcome: Outcome) -> Outcome:
        """For the sites in hand."""
        filled = [column for column in self.unread_where_filled if self.cells.state(column) == FILLED]
        return held(outcome, [_asked_about(column.header) for column in (*self.unread, *filled)])

    @abstractmethod
    def owned_up(self, rows: np.ndarray, outcomes: dict[int, Outcome]) -> Iterator[tuple[int, Outcome]]:
        """Each outcome with what it rests on besides its row."""

    def filled_in(self, rows: np.ndarray, least: int) -> Iterator[frozenset[Column]]:
        """For each row, the columns whose state is `least` or more."""
        columns = list(self.targets)
        states = [(self.cells.states(column).kinds[rows] >= least).tolist() for column in columns]
        pattern = cache(lambda marks: frozenset(column for column, mark in zip(columns, marks, strict=True) if mark))
        return map(pattern, zip(*states, strict=True) if states else [()] * len(rows))

    def judged(self, rows: np.ndarray) -> dict[int, Outcome | InputError]:
        self.partitions.restart(rows)
        # A programme's units are cases of their own.
        found = dict.fromkeys(rows.tolist()) if self.has_units else by_site(self.partitions, rows, self._judge)
        outcomes, errors = {}, dict[int, Outcome | InputError]()
        for row, outcome in found.items():
            try:
                outcomes[row] = outcome if isinstance(outcome, Outcome) else self._alone(row, self._judge_alone)
            except InputError as error:
                errors[row] = error.with_traceback(None)
        return errors | dict(self.owned_up(rows[[row in outcomes for row in rows.tolist()]], outcomes))

    def case_of(self, row: int) -> Case:
        """Raises InputError."""
        self.partitions.restart(np.array([row]))
        return self._alone(row, self._case)

    def _judge(self) -> Outcome:
        self.partitions.recall((self, "sound"), self._check, bool)
        return self.finish(judge(self.run))

    def _check(self) -> bool:
        if self.own_problems():
            raise InputError([])
        return all(map(self.case.is_bound, self.case.sources)) and check_consistent(self.run)

    def _alone(self, row: int, compute: Callable[[], T]) -> T:
        """What is worked out for many has the places of the first, and stops at its first problem."""
        ((_, found),) = self.partitions.each(np.array([row]), compute)
        if isinstance(found, Failed):
            raise found.error
        return found

    def _judge_alone(self) -> Outcome:
        return self.finish(judge_alone(self._case()))

    def _case(self) -> Case:
        problems = self.own_problems()
        for part in () if problems else self.case.sources:
            try:
                self.case.bind(part)
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(dict.fromkeys(map(self._under_its_header, problems)))
        return case_under(self.base.ruleset, self.case.source(), self.base.attachments)

    def _under_its_header(self, problem: Problem) -> Problem:
        column = self.columns_at.get(re.sub(r"\[\d+\]", "", problem.field))
        return replace(problem, field=column.header) if column else problem


@cache
def _asked_about(header: str) -> Question:
    return Question(f"column:{header}", f"What does the column '{header}' hold? Map it to a field, or dismiss it.")
