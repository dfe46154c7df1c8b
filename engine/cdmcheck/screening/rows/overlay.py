"""Laying a row's cells over a case's source."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from cdmcheck.cases.case import Case
from cdmcheck.common.errors import InputError, Problem, UnreadableError
from cdmcheck.fields.entries import Entry
from cdmcheck.fields.table_files import read_rows
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.source import Source, fold
from cdmcheck.readers.tables.table import Column
from cdmcheck.screening.arrays.binding import Part
from cdmcheck.screening.headers.paths import EVERY_ROW, Target, joined

_NO_ROWS = frozenset({"none", "no", "[]"})
# A case gives one or the other, so a site's own counts displace the base case's list.
_DISPLACES = {f"common_practice.{count}": "common_practice.projects" for count in ("n_all", "n_diff")}


@dataclass(frozen=True, slots=True)
class Edit:
    """What one column does to a case."""

    column: Column
    target: Target
    # At the sites in hand. None leaves the case as it is, and a blank says that the answer is not known.
    cell: Callable[[], Source | None]

    def apply(self, source: Source, depth: int) -> Source:
        """`source` is the group that lies `depth` steps into the case."""
        if (cell := self.cell()) is None:
            return source
        try:
            cell = self._as_list(cell) if self.target.field.type == "list" and not cell.is_blank else cell
            if displaced := _DISPLACES.get(self.target.path):
                source = with_value(source, displaced, None)
            for steps in places_of(self.target.steps[depth:], source):
                # Blanked and not removed: an amount or a fuel that is left out would count as none.
                if not cell.is_blank or source_at(source, steps) is not None:
                    source = with_value(source, joined(steps), cell)
        except UnreadableError as error:
            raise InputError([cell.place.problem(self.column.header, error.message, error.fix)]) from None
        return source

    def _as_list(self, cell: Source) -> Source:
        if cell.written.casefold() not in _NO_ROWS:
            example = joined((*self.target.steps, "[0]", next(iter(self.target.field.fields)))).replace(
                EVERY_ROW, "[0]"
            )
            raise UnreadableError("This is a list.", f"Write none, or give its rows in columns such as {example}.")
        return Source([], cell.place)


def laid_over(source: Source | None, part: Part, edits: Iterable[Edit], whole: Source) -> Source | None:
    """The part with the edits made, the widest first. Raises InputError."""
    group = Source({part[-1]: source} if source else {}, whole.place)
    problems: list[Problem] = []
    for edit in sorted(edits, key=lambda edit: (len(edit.target.steps), EVERY_ROW not in edit.target.steps)):
        try:
            group = edit.apply(group, len(part) - 1)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)
    return group.get(fold(part[-1]))


def with_files_read(case: Case, targets: Iterable[Target]) -> Source:
    """The case's source, with the rows of any file that a column reaches into."""
    source = case.source
    for target in targets:
        field = case.ruleset.case_field
        for depth, step in enumerate(target.steps):
            for place in places_of(target.steps[:depth], source) if field.type == "yearly" else ():
                if (table := source_at(source, place)) and table.get("file"):
                    rows = read_rows(field, joined(place), table, case.attachments, [])
                    source = with_value(source, joined(place), rows)
            field = field.fields[step] if field.type == "group" else field.item
    return source


def places_of(steps: Iterable[str], source: Source) -> list[tuple[str, ...]]:
    places: list[tuple[str, ...]] = [()]
    for step in steps:
        places = [(*place, each) for place in places for each in _spelt_out(step, source, place)]
    return places


def source_at(source: Source | None, steps: Iterable[str]) -> Source | None:
    for step in steps:
        if source is None:
            return None
        if step[0] != "[":
            source = (source.get("value") or source).get(fold(step))
            continue
        rows = source.value if isinstance(source.value, list) else []
        key, _, wanted = step[1:-1].partition("=")
        named = (row for row in rows if (own := row.get(fold(key))) and fold(own.written) == fold(wanted))
        source = next(named if wanted else iter(rows[int(key) :]), None)
    return source


def _spelt_out(step: str, source: Source, place: tuple[str, ...]) -> Iterator[str]:
    if step != EVERY_ROW:
        yield step
        return
    table = source_at(source, place)
    rows = table.value if table and isinstance(table.value, list) else []
    yield from [f"[{index}]" for index, row in enumerate(rows) if not row.is_blank] or ["[0]"]


def entries_of(root: Entry, steps: Iterable[str]) -> list[Entry]:
    """The entries that a path names, given or not. A row that the case lacks has none."""
    found = [root]
    for step in steps:
        found = [each for entry in found for each in (_rows(entry, step[1:-1]) if step[0] == "[" else [entry[step]])]
    return found


def _rows(table: Entry, selector: str) -> list[Entry]:
    key, _, wanted = selector.partition("=")
    if not wanted:
        return [row for row in table if key == "*" or row.path.endswith(f"[{key}]")]
    return [
        row for row in table if fold(row.key if fold(key) in ("year", "name") else row[key].written) == fold(wanted)
    ]
