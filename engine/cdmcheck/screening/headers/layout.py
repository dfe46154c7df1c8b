"""A table of sites: its names, its methodologies, and what becomes of each column."""

import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from cdmcheck.cases.case import Case
from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError, Place, Problem, UnreadableError, suggest
from cdmcheck.readers.source import fold
from cdmcheck.readers.tables.headers import is_remark, read_header
from cdmcheck.readers.tables.table import Column, Table
from cdmcheck.rules.library import find_ruleset, ruleset_files
from cdmcheck.rules.schema import Ruleset
from cdmcheck.screening.headers import spelt_out
from cdmcheck.screening.headers.contents import content_of, is_not_known
from cdmcheck.screening.headers.matching import Match
from cdmcheck.screening.headers.meanings import HasPlace, Meanings
from cdmcheck.screening.headers.targets import as_figure, choices_of
from cdmcheck.screening.outcomes import ColumnUse, State

NAME, METHODOLOGY = "name", "methodology"
# The likeliest first.
OWN_HEADERS = {
    NAME: (
        *("name", "project.name", "site_name", "project_name", "site", "project", "plant", "plant_name", "名称"),
        *("项目名称", "facility", "facility_name", "candidate", "candidate_site", "name_of_site", "location"),
    ),
    METHODOLOGY: ("methodology", "cdm_methodology", "methodology_code", "meth", "meth.", "method", "方法学"),
}
_NUMBERING = re.compile(r"(?i)((site|project|serial|sr?|sl|row)\.?[ _]?)?(#|no\.?|nr\.?|id|ref\.?)|序号|编号")
_DISMISSALS = frozenset({"", "-", "ignore", "ignored", "none", "skip", "dismiss"})
_VERSION = re.compile(r"(?i)[\s,(]+v(er(sion)?)?\.?\s*\d.*")
_HOLDS_UP = ("figures", "yes and no", "noughts and ones")


class Layout:
    """Raises InputError. Only the rulesets that the table needs are loaded."""

    def __init__(
        self,
        table: Table,
        base: Case | None,
        folders: Sequence[Path],
        mapping: Mapping[str, str | None],
        has_place: HasPlace,
        ruleset: Ruleset | None = None,
    ) -> None:
        self.table, self.base, self.folders = table, base, folders
        # It takes the place of any other of its name.
        self.at_hand = base.ruleset if base else ruleset
        self.mapped = {self._column_called(header).name: (target or "").strip() for header, target in mapping.items()}
        self.name, self.methodology = self._own_column(NAME), self._own_column(METHODOLOGY)
        own = (self.name, self.methodology)
        self.dismissed = [c for c in table.columns if self.mapped.get(c.name, "?").casefold() in _DISMISSALS]
        self.columns = [column for column in table.columns if column.name not in own and column not in self.dismissed]
        self.contents = {column.name: content_of(table, column) for column in self.columns}
        cells = table.distinct(self.methodology)[1] if self.methodology else []
        # For each way in which the column is filled in: the ruleset, None to try all, or what is wrong.
        self.named = {text: self._ruleset_named(text) for text in [row.text(self.methodology) for row in cells] or [""]}
        used = {each.id: each for each in self.named.values() if isinstance(each, Ruleset)}
        everything = self._all() if None in self.named.values() else {}
        tried = {key: each for key, each in everything.items() if each.kind == "methodology"}
        self.meanings = {key: Meanings(each, self._base_under(key)) for key, each in (tried | used).items()}
        # By name, the rulesets in which a column is spelt out.
        self.homes: dict[str, list[str]] = {}
        self._read_columns(has_place)
        self.tried = self._likeliest([self.meanings[key] for key in tried])
        spelt = [column for column in self.columns if column.name in self.homes]
        # For each ruleset, the columns that are spelt out for others only.
        self.foreign = {key: [c for c in spelt if not own.target_of(c.name)] for key, own in self.meanings.items()}
        self.name = self.name or self._first_text()
        if (
            not any(each.targets for each in self.meanings.values())
            and not self.methodology
            and not (self.name and base)
        ):
            fix = "`cdmcheck init AM0115 --sites` writes a table to fill in, and --map reads one with other headers."
            raise InputError([table.place.problem("", "No column names a methodology, a figure or a fact.", fix)])

    def _base_under(self, key: str) -> Case | None:
        return self.base if self.base and self.base.methodology == key else None

    def _column_called(self, header: str) -> Column:
        for spelling in ("header", "name"):
            if found := [column for column in self.table.columns if fold(getattr(column, spelling)) == fold(header)]:
                return found[0]
        named = [column for column in self.table.columns if fold(column.name) == fold(header.strip("#*:? "))]
        if not named:
            fix = suggest(header, (column.header for column in self.table.columns))
            raise InputError([self.table.place.problem(header, "The table has no such column to map.", fix)])
        return named[0]

    def _own_column(self, key: str) -> str:
        by_fold = {fold(column.name): column.name for column in self.table.columns if column.name not in self.mapped}
        chosen = (name for name, target in self.mapped.items() if fold(target) == key)
        return next(chosen, next((by_fold[header] for header in OWN_HEADERS[key] if header in by_fold), ""))

    def _first_text(self) -> str:
        first = next((column for column in self.others if self.contents.get(column.name) == "text"), None)
        if (
            not first
            or first.index > 1
            or is_remark(first.header)
            or not any(m.targets for m in self.meanings.values())
        ):
            return ""
        self.columns.remove(first)
        return first.name

    def _all(self) -> dict[str, Ruleset]:
        found = (find_ruleset(name, self.folders) for name in ruleset_files(self.folders))
        rulesets = {ruleset.id: ruleset for ruleset in found if ruleset.kind != "part"}
        return rulesets | ({self.at_hand.id: self.at_hand} if self.at_hand else {})

    def _ruleset_named(self, text: str) -> Ruleset | UnreadableError | None:
        if not text:
            return self.base.ruleset if self.base else None
        if text.casefold() in ("any", "all") or is_not_known(text):
            return None
        code = _VERSION.sub("", text)
        if self.at_hand and fold(code).replace("_", "") == fold(self.at_hand.id).replace("_", ""):
            return self.at_hand
        try:
            return find_ruleset(code, self.folders)
        except UnreadableError:
            fix = f"Use one of: {', '.join(ruleset_files(self.folders))}; or `any`, to try each methodology."
            return UnreadableError(f"There is no ruleset for '{text}'.", fix)

    def _read_columns(self, has_place: HasPlace) -> None:
        problems = [problem for column in self.columns for problem in self._read(column)]
        for meanings in self.meanings.values():
            try:
                meanings.settle(has_place)
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)

    def _read(self, column: Column) -> Iterator[Problem]:
        rulesets = {key: meanings.ruleset for key, meanings in self.meanings.items()}
        if column.name in self.mapped:
            wanted, unit = read_header(self.mapped[column.name], {})
            found = [meanings.add_mapped(column, wanted, unit) for meanings in self.meanings.values()]
            if found and not any(found):
                keys = dict.fromkeys(key for ruleset in rulesets.values() for key in choices_of(ruleset))
                yield Place().problem(column.header, f"There is no '{wanted}' to map it to.", suggest(wanted, keys))
            return
        spelt = spelt_out.targets_of(column, rulesets)
        for key, target in spelt.items():
            self.meanings[key].add_spelt_out(column, target)
        is_path = bool(re.search(r"\w[.\[]\w", column.name))
        is_own = is_remark(column.header) or _NUMBERING.fullmatch(column.header) or spelt_out.is_evidence(column)
        if is_own and not spelt:
            self.contents[column.name] = "text"
            return
        for meanings in (meanings for key, meanings in self.meanings.items() if key not in spelt and not is_path):
            meanings.add_by_wording(column, self.contents[column.name])
        if not spelt and not self.is_read(column):
            # It may be meant for a ruleset that no row names.
            if is_path or "_" in column.name or self.contents[column.name] != "text":
                rulesets = self._all()
            spelt = spelt_out.targets_of(column, rulesets)
            if not spelt and (problem := spelt_out.misspelt(column, rulesets)):
                yield problem
        if spelt:
            self.homes[column.name] = list(spelt)

    def _likeliest(self, tried: list[Meanings]) -> list[str]:
        """An outline assumes every fact, so only its columns tell which methodology it is for."""
        if any(meanings.is_outline for meanings in tried):
            most = max(len(meanings.targets) for meanings in tried)
            tried = [meanings for meanings in tried if len(meanings.targets) == most]
            for key in self.meanings.keys() - {each.ruleset.id for each in tried}:
                if self.meanings[key].ruleset not in self.named.values():
                    del self.meanings[key]
        return [meanings.ruleset.id for meanings in tried]

    def is_read(self, column: Column) -> bool:
        return any(meanings.target_of(column.name) for meanings in self.meanings.values())

    def holds_up(self, column: Column) -> bool:
        """Whether it may hold an answer, so that no site is eligible while it goes unread."""
        has_reason = any(each.unread.get(column.name, Match()).reason for each in self.meanings.values())
        content = self.contents[column.name]
        return content in _HOLDS_UP or (has_reason and content != "nothing")

    @property
    def others(self) -> list[Column]:
        """Those that decide nothing, and are carried into the result."""
        unread = [column for column in self.columns if not self.is_read(column) and column.name not in self.homes]
        return sorted([*unread, *self.dismissed], key=lambda column: column.index)

    def uses(self) -> Iterator[ColumnUse]:
        for column in self.table.columns:
            state: State = "mapped" if column.name in self.mapped else "matched"
            found = [(each, target) for each in self.meanings.values() if (target := each.target_of(column.name))]
            if column.name in (self.name, self.methodology):
                key = NAME if column.name == self.name else METHODOLOGY
                yield ColumnUse(column.header, state, key, key.capitalize())
            elif column in self.dismissed:
                yield ColumnUse(column.header, "dismissed")
            elif found:
                meanings, target = found[0]
                choices = choices_of(meanings.ruleset)
                choice = choices.get(as_figure(target, meanings.ruleset).key) or choices.get(target.key)
                unit = next(each.unit for each in meanings.targets if each.name == column.name)
                yield ColumnUse(column.header, state, target.key, choice.label if choice else target.key, unit)
            else:
                yield self._unread(column)

    def _unread(self, column: Column) -> ColumnUse:
        matches = [found for each in self.meanings.values() if (found := each.unread.get(column.name))]
        candidates = dict.fromkeys((choice.key, choice.label) for found in matches for choice in found.candidates)
        state: State = "unread" if self.holds_up(column) and column.name not in self.homes else "own"
        reason = next((found.reason for found in matches if found.reason), "")
        if homes := self.homes.get(column.name):
            reason = f"It is asked under {formatting.join(homes, 'or')} only."
        if spelt_out.is_evidence(column):
            reason = "Screening takes facts at their word."
        return ColumnUse(column.header, state, candidates=tuple(candidates)[:3], reason=reason)

    def choices(self) -> tuple[tuple[str, str], ...]:
        """All that a column can be mapped to, with labels."""
        found = {key: each.label for own in self.meanings.values() for key, each in choices_of(own.ruleset).items()}
        return ((NAME, "Name"), (METHODOLOGY, "Methodology"), *found.items())
