"""Rows that are laid over a base case."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from statistics import fmean

import numpy as np

from cdmcheck.cases.case import Case
from cdmcheck.common.currency import read_currency
from cdmcheck.common.errors import Problem
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.source import Source
from cdmcheck.readers.tables.table import Column, Table
from cdmcheck.rules.outline_schema import Figure
from cdmcheck.screening.arrays.binding import Part, part_of, source_of
from cdmcheck.screening.arrays.run import itself
from cdmcheck.screening.headers.meanings import Meanings
from cdmcheck.screening.headers.paths import Target, steps_of
from cdmcheck.screening.outcomes import Borrowed, Outcome
from cdmcheck.screening.rows.borrowing import Judgement, borrowed, changed_paths, judgements_of
from cdmcheck.screening.rows.cash_lines import CashLines
from cdmcheck.screening.rows.cells import BLANK, NOT_KNOWN
from cdmcheck.screening.rows.figures import GivenFigures
from cdmcheck.screening.rows.judged import Rows
from cdmcheck.screening.rows.overlay import entries_of, laid_over, source_at, with_files_read
from cdmcheck.screening.rows.template import Names

_OPTIONS = ("investment", "options")


class BasedRows(Rows):
    def __init__(self, base: Case, table: Table, meanings: Meanings) -> None:
        super().__init__(base, table, meanings)
        figures = {target.figure: column for column, target in self.targets.items() if target.figure}
        self.given: GivenFigures | None = None
        self.lines: CashLines | None = None
        if figures and (outline := base.ruleset.outline):
            money = read_currency(base["investment"]["currency"].value or "")
            self.given, self.lines = GivenFigures(outline, figures, self.cells, money), CashLines(base)
        # The figures come first, so that a column for one year overrides them.
        for column, target in sorted(self.targets.items(), key=lambda item: not item[1].figure):
            for place, share in self._places(target):
                self.add_edit(column, place, partial(self._cell, column, target, share))
        has_lines = self.lines is not None and any(map(self.lines.takes, figures))
        self.own_parts = list(dict.fromkeys([*self.edits, *[_OPTIONS] * has_lines]))
        self.judgements = judgements_of(base) if self.own_parts else []
        judged = [part_of(tuple(steps_of(path))) for judgement in self.judgements for path in judgement.paths]
        self.start(with_files_read(base, self.targets.values()), [*self.own_parts, *judged])
        self.borrowed = cache(self._borrowed)

    def before_edits(self, part: Part) -> Source | None:
        source = source_at(self.source, part)
        if part == _OPTIONS and self.lines and self.given and source and self.base.ruleset.outline:
            names = Names(self.base.ruleset.outline, self.run, self.given.value, self.partitions)
            return self.lines.laid_over(source, self.given, names)
        prefix = f"{'.'.join(part)}."
        for judgement in (each for each in self.judgements if each.paths[0].startswith(prefix)):
            for path in judgement.paths if self._has_lapsed(judgement) else ():
                source = source and with_value(source, path.removeprefix(prefix), None)
        return source

    def own_problems(self) -> list[Problem]:
        return self.given.problems() if self.given else []

    def finish(self, outcome: Outcome) -> Outcome:
        lapsed = tuple(each.words for each in self.judgements if self._has_lapsed(each))
        return super().finish(outcome._replace(lapsed=lapsed) if lapsed else outcome)

    def owned_up(self, rows: np.ndarray, outcomes: dict[int, Outcome]) -> Iterator[tuple[int, Outcome]]:
        for row, filled in zip(rows.tolist(), self.filled_in(rows, NOT_KNOWN), strict=True):
            outcome = outcomes[row]
            yield row, outcome._replace(borrowed=self.borrowed(filled, outcome.lapsed))

    def _places(self, target: Target) -> list[tuple[Target, float]]:
        """Where a column goes, and how much of it. A yearly figure is an average, and keeps the base case's ramp-up."""
        is_yearly = isinstance(target.field, Figure) and target.field.yearly
        stated = entries_of(self.base.root, target.steps) if is_yearly and target.steps else []
        if not stated or not all(entry.value for entry in stated):
            return [(target, 1)] if target.steps else []
        mean = fmean(entry.value for entry in stated)
        return [
            (replace(target, steps=tuple(steps_of(each.path))), each.value / mean) for each in dict.fromkeys(stated)
        ]

    def _cell(self, column: Column, target: Target, share: float) -> Source | None:
        if (state := self.cells.state(column)) == BLANK:
            return None
        if state == NOT_KNOWN:
            return Source(None, column.place)
        if target.figure and self.given:
            value = self.given.value(target.figure)
            return source_of(value if share == 1 else value * share, self.given.place_of(target.figure))
        return self.cells.source(column, target.field)

    def _has_lapsed(self, judgement: Judgement) -> bool:
        def lapses(part: Part) -> bool:
            stated = self.case.binder.root[part[0]]
            stated = stated[part[1]] if len(part) > 1 else stated
            # The judgement's own part is seen with the judgement still in it.
            is_judged = any(each.paths[0].startswith(f"{'.'.join(part)}.") for each in self.judgements)
            return judgement.lapses(changed_paths(self._edited(part) if is_judged else self.case.entry(part), stated))

        return any(self.partitions.recall((judgement, part), partial(lapses, part), itself) for part in self.own_parts)

    def _edited(self, part: Part) -> Entry:
        parent = self.case.binder.root[part[0]] if len(part) > 1 else self.case.binder.root
        source = laid_over(source_at(self.source, part), part, self.edits[part], self.source)
        return self.case.binder.rebind(parent, part[-1], source, [])

    def _borrowed(self, filled: frozenset[Column], lapsed: tuple[str, ...]) -> tuple[Borrowed, ...]:
        root, targets = self.case.binder.root, [self.targets[column] for column in filled]
        own = {entry.path for target in targets if target.steps for entry in entries_of(root, target.steps)}
        own |= {path for each in self.judgements if each.words in lapsed for path in each.paths}
        own |= {"common_practice.projects"} if "common_practice.n_all" in own else set()
        own |= self.lines.replaced_by({target.figure for target in targets}) if self.lines else set()
        return tuple(dict.fromkeys(borrowed(root, own)))
