"""Screening a table of sites."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np

from cdmcheck.cases.case import Case
from cdmcheck.cases.loading import case_under
from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError, Problem, UnreadableError, suggest
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.source import Source, fold
from cdmcheck.readers.tables.headers import is_remark
from cdmcheck.readers.tables.reading import read_table
from cdmcheck.readers.tables.table import Column, Row
from cdmcheck.readers.tables.totals import Kind
from cdmcheck.rules.schema import Ruleset
from cdmcheck.screening.headers.contents import is_not_known
from cdmcheck.screening.headers.layout import METHODOLOGY, OWN_HEADERS, Layout
from cdmcheck.screening.headers.totals import totals_in
from cdmcheck.screening.judging import best_fit
from cdmcheck.screening.outcomes import ColumnUse, Outcome, Screening, Site
from cdmcheck.screening.rows.based import BasedRows
from cdmcheck.screening.rows.bases import base_for
from cdmcheck.screening.rows.cash_lines import can_be_laid_over
from cdmcheck.screening.rows.judged import Rows
from cdmcheck.screening.rows.outlined import OutlineRows
from cdmcheck.screening.rows.saving import marked_case

_MOST_PROBLEMS = 5
# Every intermediate figure is held for so many rows, which bounds the memory.
_BLOCK = 20_000
_Results = dict[str, Outcome | InputError]


def screen_sites(
    content: bytes | str,
    file: str,
    base: Case | None = None,
    *,
    attachments: Attachments | None = None,
    rulesets: Sequence[Path] = (),
    sheet: str = "",
    mapping: Mapping[str, str | None] | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Screening:
    """Raises InputError for a table that cannot be read at all. A bad row only gets an error of its own.

    A cell that names a file reaches the base case's attachments, else `attachments`, else none.
    `mapping` says what the column of a header gives; None dismisses it.
    `progress` is told now and then how many rows are done, and of how many.
    """
    screener = Screener(content, file, base, attachments=attachments, folders=rulesets, sheet=sheet, mapping=mapping)
    return screener.screen(progress)


class Screener:
    """Rows are numbered from 0 here. With `ruleset`, each is an outline under it."""

    def __init__(
        self,
        content: bytes | str,
        file: str,
        base: Case | None = None,
        *,
        attachments: Attachments | None = None,
        folders: Sequence[Path] = (),
        sheet: str = "",
        mapping: Mapping[str, str | None] | None = None,
        ruleset: Ruleset | None = None,
    ) -> None:
        self.base = base
        self.attachments = base.attachments if base else attachments or Attachments.none()
        expected = [*(header for headers in OWN_HEADERS.values() for header in headers), "country"]
        self.table = read_table(content, file, expected, sheet=sheet, namesakes=True)
        self.layout = Layout(self.table, base, folders, mapping or {}, can_be_laid_over, ruleset)
        self.read = [column for column in self.layout.columns if column not in self.layout.others]
        self.judges: dict[str, Rows] = {}
        self.notes: list[str] = []
        self.totals: dict[int, Kind] = {}
        self.bare_rows: list[int] = []

    def screen(self, progress: Callable[[int, int], None] | None = None) -> Screening:
        sites: list[Site] = []
        self.totals = totals_in(self.layout)
        for start in range(0, len(self.table), _BLOCK):
            if progress:
                progress(start, len(self.table))
            sites += self._sites(range(start, min(start + _BLOCK, len(self.table))))
        if not sites:
            fix = "Put one site in each row below this."
            raise InputError([self.table.place.problem("", "The table has no sites.", fix)])
        layout, uses = self.layout, tuple(self.layout.uses())
        others = tuple(column.header for column in layout.others)
        return Screening(tuple(sites), others, tuple(self._all_notes()), uses, layout.choices())

    def row_named(self, name: str) -> int:
        names = [self._name_of(row) for row in self.table]
        found = [index for index, own in enumerate(names) if fold(own) == fold(name)]
        if len(found) != 1:
            message = f"{len(found)} sites are called '{name}'." if found else f"No site is called '{name}'."
            fix = "Give each a name of its own." if found else suggest(name, names[:2000])
            raise InputError([self.table.place.problem("", message, fix)])
        return found[0]

    def outcome_of(self, index: int) -> Outcome:
        """Raises InputError."""
        row = Row(self.table, self.table.rows[index])
        keys = self._methodologies_of(row)
        return self._best(row, {key: self._judge(key).judged(np.array([index]))[index] for key in keys})[0]

    def case_of(self, index: int) -> Case:
        """The row as a case of its own. Raises InputError."""
        row, outcome = Row(self.table, self.table.rows[index]), self.outcome_of(index)
        if not outcome.methodology:
            raise InputError([row.place.problem("", "Several methodologies fit the site.", "Name one in its row.")])
        judge = self._judge(outcome.methodology)
        case = (
            marked_case(judge, index, outcome.assumptions) if isinstance(judge, OutlineRows) else judge.case_of(index)
        )
        name = row.text(self.layout.name)
        source = with_value(case.source, "project.name", Source(name, row.place)) if name else case.source
        # What a PDD claims of the base case is not claimed of the site.
        return case_under(case.ruleset, with_value(source, "claims", None), case.attachments)

    def notes_on_columns(self) -> Iterator[str]:
        unread = (use for use in self.layout.uses() if use.state in ("unread", "own") and not is_remark(use.header))
        return map(_on_column, unread)

    def _all_notes(self) -> Iterator[str]:
        yield from self.notes_on_columns()
        yield from self.notes
        remarks = {name: note for judge in self.judges.values() for name, note in judge.cells.notes.items()}
        yield from (f"{note} The rest of the column is read the same way." for note in remarks.values())
        # Such a row may be a heading or a footnote, and would pass for a site as good as the base case.
        if self.base and self.bare_rows:
            first, *more = self.bare_rows
            rest = f" So it is with {formatting.count(len(more), 'more row')}." if more else ""
            yield f"Row {first} answers nothing, so its result is the base case's own.{rest}"
        yield from self.table.notes

    def _name_of(self, row: Row) -> str:
        return row.text(self.layout.name) or f"Row {row.record.number}"

    def _sites(self, indexes: range) -> Iterator[Site]:
        rows = {index: row for index in indexes if self._is_site(row := Row(self.table, self.table.rows[index]))}
        wanted: dict[str, list[int]] = {}
        results: dict[int, _Results] = {index: {} for index in rows}
        for index, row in rows.items():
            try:
                for key in self._methodologies_of(row):
                    wanted.setdefault(key, []).append(index)
            except InputError as error:
                results[index][row.text(self.layout.methodology)] = error
        for key, own in wanted.items():
            for index, result in self._judge(key).judged(np.array(own)).items():
                results[index][key] = result
        others = [column.name for column in self.layout.others]
        for index, row in rows.items():
            name, number, cells = self._name_of(row), row.record.number, tuple([row.text(each) for each in others])
            try:
                outcome, trials = self._best(row, results[index])
                yield Site(name, number, outcome.methodology, outcome, None, trials, cells)
            except InputError as error:
                key = next(iter(results[index])) if len(results[index]) == 1 else ""
                yield Site(name, number, key or None, error=_in_short(error.problems), others=cells)

    def _is_site(self, row: Row) -> bool:
        """Not so a row of totals, or one that only rules off the table."""
        name, written = row.text(self.layout.name), row.text(self.layout.methodology)
        if self.totals.get(row.record.number) == "perhaps":
            self.notes.append(f"Row {row.record.number}, '{name}', may be a total. If it is, remove it.")
        elif row.record.number in self.totals:
            self.notes.append(f"Row {row.record.number}, '{name}', is not taken for a site.")
            return False
        if not written and not any(row.text(column.name) for column in self.read):
            if not any(character.isalnum() for column in row.table.columns for character in row.text(column.name)):
                return False
            self.bare_rows.append(row.record.number)
        return True

    def _methodologies_of(self, row: Row) -> Sequence[str]:
        """Raises InputError."""
        column = self.layout.methodology
        if not (written := row.text(column)) or row.record.fault:
            row.source(column)
        named = self.layout.named[written]
        if isinstance(named, UnreadableError):
            raise InputError([row.place_of(column).problem(METHODOLOGY, named.message, named.fix)])
        if named is None:
            return self.layout.tried
        if problems := [self._foreign(row, each, named.id) for each in _filled(row, self.layout.foreign[named.id])]:
            raise InputError(problems)
        return (named.id,)

    def _foreign(self, row: Row, column: Column, key: str) -> Problem:
        owners = formatting.join(self.layout.homes[column.name], "or")
        message = f"This is asked under {owners}, but the site is screened under {key}."
        fix = "Empty the cell, or correct the row's methodology."
        return row.place_of(column.name).problem(column.header, message, fix)

    def _judge(self, key: str) -> Rows:
        if key in self.judges:
            return self.judges[key]
        layout = self.layout
        meanings = layout.meanings[key]
        base = base_for(meanings.ruleset, None if meanings.is_outline else self.base, self.attachments)
        judge = self.judges[key] = (OutlineRows if meanings.is_outline else BasedRows)(base, self.table, meanings)
        for column in (each for each in layout.columns if not meanings.target_of(each.name) and layout.holds_up(each)):
            if column in layout.others:
                judge.unread.append(column)
            elif column.name not in layout.homes and meanings.ruleset in layout.named.values():
                judge.unread_where_filled.append(column)
        if self.base and base is not self.base:
            taken = (
                "only the project's country and dates, electricity, fuels, and facts that both methodologies ask for"
            )
            self.notes.append(
                f"The base case is under {self.base.methodology}. "
                f"Under {key}, sites take from it {'nothing' if meanings.is_outline else taken}."
            )
        return judge

    def _best(self, row: Row, results: _Results) -> tuple[Outcome, tuple[Outcome, ...]]:
        """The site's outcome, and its trials if it names no methodology. Raises InputError."""
        trials = {key: result for key, result in results.items() if isinstance(result, Outcome)}
        if len(trials) == len(results) == 1:
            return next(iter(trials.values())), ()
        # Cells that make sense under one methodology, such as its options T1 and C1, need not under another.
        for key, refusal in results.items():
            if isinstance(refusal, InputError) and not any(self._covers(other, key, row) for other in trials):
                raise refusal
        return best_fit(list(trials.values()))

    def _covers(self, key: str, other: str, row: Row) -> bool:
        meanings = self.layout.meanings
        return all(meanings[key].target_of(column.name) for column in _filled(row, list(meanings[other].targets)))


def _on_column(use: ColumnUse) -> str:
    near = formatting.join((f"`{key}`" for key, _ in use.candidates), "or")
    advice = use.reason or (f"Is it {near}?" if near else "")
    effect = " No site is eligible until it is mapped or dismissed." if use.state == "unread" else ""
    return f"The column '{use.header}' decides nothing. {advice}".strip() + effect


def _filled(row: Row, columns: list[Column]) -> Iterator[Column]:
    return (column for column in columns if (text := row.text(column.name)) and not is_not_known(text))


def _in_short(problems: Sequence[Problem]) -> str:
    more = len(problems) - _MOST_PROBLEMS
    rest = [f"And {formatting.count(more, 'more problem')}."] if more > 0 else []
    return "\n".join([*map(str, problems[:_MOST_PROBLEMS]), *rest])
