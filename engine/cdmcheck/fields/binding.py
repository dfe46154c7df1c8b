"""Binding what a file says to the fields that a ruleset declares, and collecting every problem on the way."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from itertools import pairwise
from typing import TypeVar

from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError, Problem, UnreadableError, suggest
from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.fields.entries import Entry, absent
from cdmcheck.fields.months import add_up, is_total
from cdmcheck.fields.periods import PERIOD_KEYS, as_total, is_monthly, periods_of
from cdmcheck.fields.scalars import read_names, read_scalar
from cdmcheck.fields.spreads import NUMERIC, SPREAD_KEYS, read_spread
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.dates import Period, read_years
from cdmcheck.readers.limits import MAX_VALUES
from cdmcheck.readers.source import Source, fold
from cdmcheck.readers.values import is_dash

T = TypeVar("T")


class Binder:
    """A value with a problem is left absent, so that reading can go on."""

    def __init__(self, document: Source, problems: list[Problem], attachments: Attachments | None = None) -> None:
        self.attachments = attachments or Attachments.none()
        self.document = document
        self.problems = problems
        self.notes: list[str] = []
        self.repeats = 0
        self.homes: dict[str, Collection[str]] = {}
        # "year" or "month" while a row that covers one is read.
        self.span = ""
        register = document.get("evidence")
        listed = register.value if register and isinstance(register.value, dict) else ()
        self.evidence_ids = {fold(name): name.strip() for name in listed}

    def bind(self, field: Field) -> Entry:
        root = Entry(field, "", self.document.place)
        scalars = [name for name, member in field.fields.items() if member.type not in CONTAINERS]
        facts = field.fields["facts"].fields if "facts" in field.fields else ()
        self.homes = {"at the top level, not indented": scalars, "under `facts`": facts}
        self.fill_group(root, self.document)
        return root

    def attempt(self, read: Callable[[], T], source: Source, path: str) -> T | None:
        try:
            return read()
        except UnreadableError as error:
            self.problems.append(source.place.problem(path, error.message, error.fix))
            return None

    def fill(self, entry: Entry, source: Source, inherited: tuple[str, ...]) -> Entry:
        entry.place, entry.evidence = source.place, inherited
        outer, source = source, self.unwrap(entry, source)
        if source.is_blank and not isinstance(source.value, dict | list):
            pass
        elif not entry.is_container:
            self.fill_scalar(entry, source)
        elif entry.field.type == "group":
            self.fill_group(entry, source)
        elif entry.field.type in ("list", "yearly"):
            self.fill_rows(entry, source)
        else:
            self.fill_map(entry, source)
        if isinstance(outer.value, dict) and entry.field.type in NUMERIC and (entry.given or source.is_blank):
            self.fill_spread(entry, outer)
        return entry

    def unwrap(self, entry: Entry, source: Source) -> Source:
        """Take the citation off `{value, evidence}`, or off a group that has an `evidence` key."""
        if not isinstance(source.value, dict):
            return source
        remark = source.get("justification")
        # A document or a fuel may be called that, and a group may declare a field of the name.
        if remark and not isinstance(remark.value, dict) and "justification" not in entry.field.fields:
            if isinstance(remark.value, list):
                self.problems.append(entry.problem("A justification is text, not a list.", "Put it in quotes."))
            entry.justification = "" if remark.is_blank else remark.written.strip()
            source = replace(source, value={key: item for key, item in source.value.items() if item is not remark})
            if not source.value:
                return Source(None, source.place)
        citation, value = source.get("evidence"), source.get("value")
        if citation is not None:
            entry.evidence = self.cite(citation, f"{entry.path}.evidence") or entry.evidence
        rest = {key: item for key, item in source.value.items() if fold(key) != "evidence"}
        if value is None and entry.is_container:
            return Source(rest if rest or citation is None else None, source.place)
        if entry.field.shorthand and any(fold(key) in SPREAD_KEYS for key in rest):
            return Source({entry.field.shorthand: Source(rest, source.place)}, source.place)
        known = ("value", "evidence", "justification", *(SPREAD_KEYS if entry.field.type in NUMERIC else ()))
        for key, item in rest.items():
            if fold(key) not in known:
                self.unknown_key(entry, key, item, known)
        return value or Source(None, source.place)

    def cite(self, citation: Source, path: str) -> tuple[str, ...]:
        whole = self.evidence_ids.get(fold(citation.written)) if isinstance(citation.value, str) else None
        names = (whole,) if whole else self.attempt(lambda: read_names(citation), citation, path) or ()
        for name in names:
            if fold(name) not in self.evidence_ids:
                advice = suggest(name, self.evidence_ids.values()) if self.evidence_ids else ""
                message = f"The evidence id '{name}' is not listed under `evidence`."
                self.problems.append(citation.place.problem(path, message, f"{advice} If it is new, list it.".strip()))
        return tuple(self.evidence_ids[fold(name)] for name in names if fold(name) in self.evidence_ids)

    def fill_scalar(self, entry: Entry, source: Source) -> None:
        field = entry.field
        if source.is_blank or (field.type in (*NUMERIC, "boolean", "date") and is_dash(source.written.strip())):
            return
        if self.span and is_total(field):
            source = as_total(source, self.span)
            # A plant may stand still for a month. The year's total is checked later.
            field = field.model_copy(update={"positive": False, "minimum": None}) if self.span == "month" else field
        if scalar := self.attempt(lambda: read_scalar(field, source), source, entry.path):
            entry.given, entry.value, entry.unit, entry.written = True, scalar.value, scalar.unit, source.written
            if scalar.note:
                self.notes.append(f"{entry.name}: {scalar.note}")

    def fill_spread(self, entry: Entry, source: Source) -> None:
        if given := {key: item for key in SPREAD_KEYS if (item := source.get(key)) and not item.is_blank}:
            entry.spread = self.attempt(lambda: read_spread(entry, given), source, entry.path)

    def fill_group(self, entry: Entry, source: Source) -> None:
        field = entry.field
        if not isinstance(source.value, dict):
            if not field.shorthand:
                example = ", ".join(f"{name}: ..." for name in list(field.fields)[:3])
                self.problems.append(entry.problem("Keys and values are expected here.", f"Write {{{example}}}."))
                return
            source = Source({field.shorthand: source}, source.place)
        entry.members, faulty = {}, set()
        for name, item in self.named(entry, source):
            known = len(self.problems)
            entry.members[name] = self.fill(absent(field.fields[name], entry, name), item, entry.evidence)
            if len(self.problems) > known:
                faulty.add(name)
        entry.given = any(member.given for member in entry)
        for name, member in () if source.is_blank else field.fields.items():
            if member.required and name not in faulty and not entry[name].given:
                self.problems.append(entry[name].problem(f"`{name}` is required here.", f"Add it. {member.question}"))

    def named(self, entry: Entry, source: Source) -> Iterator[tuple[str, Source]]:
        """A mapping's items under their declared names. Unknown and repeated keys are reported and left out."""
        declared = entry.field.names_by_fold
        seen: set[str] = set()
        for key, item in source.value.items():
            name = declared.get(fold(key)) if declared else key.strip()
            name = name and entry.field.meant(name, item)
            if name is None:
                self.unknown_key(
                    entry, key, item, (*entry.field.fields, *entry.field.keys, "evidence", "justification")
                )
            elif fold(name) in seen:
                path = f"{entry.path}.{key}".removeprefix(".")
                self.problems.append(item.place.problem(path, f"The key '{key}' is repeated.", "Keep one of the two."))
            else:
                seen.add(fold(name))
                yield name, item

    def unknown_key(self, entry: Entry, key: str, item: Source, expected: tuple[str, ...]) -> None:
        is_row = entry.period is not None or entry.path.endswith("]")
        fix = suggest(key, (*expected, *PERIOD_KEYS[:is_row]))
        if item.value is None and item.text == "" and not fix.startswith("Did"):
            fix = "Inside { } a comma ends a value: put quotes around text or a number that holds one."
        if home := next((where for where, names in self.homes.items() if fold(key) in names), ""):
            fix = f"It belongs {home}."
        path = f"{entry.path}.{key}".removeprefix(".")
        self.problems.append(item.place.problem(path, f"The key '{key}' is not known here.", fix))

    def fill_map(self, entry: Entry, source: Source) -> None:
        if not isinstance(source.value, dict):
            if source.value != []:
                key = "year" if entry.field.type == "amounts" else "name"
                self.problems.append(entry.problem(f"Each value needs its {key}.", f"Write {{{key}: value, ...}}."))
                return
            source = Source({}, source.place)
        # A blank member is kept: `diesel:` is a quantity that is missing, not one that is zero.
        members = {
            name: self.fill(absent(entry.field.item, entry, name, name), item, entry.evidence)
            for name, item in self.named(entry, source)
        }
        entry.given, entry.members = True, members
        if entry.field.type == "amounts":
            self.check_amount_years(members, source)

    def check_amount_years(self, members: dict[str, Entry], source: Source) -> None:
        taken: set[int] = set()
        for key in list(members):
            try:
                years = read_years(key, may_count_from_zero=True)
                if shared := taken.intersection(years):
                    raise UnreadableError(f"The years overlap: {min(shared)} is given twice.", "Give each year once.")
                taken.update(years)
                self.repeat(len(years), source)
            except UnreadableError as error:
                self.problems.append(members.pop(key).problem(error.message, error.fix))

    def fill_rows(self, entry: Entry, source: Source) -> None:
        if entry.field.type == "yearly" and source.get("file"):
            source = self.rows_from_file(entry, source)
        if not isinstance(source.value, list):
            other = "name a table as {file: years.csv}" if entry.field.type == "yearly" else "write []"
            self.problems.append(entry.problem("A list is expected here.", f"Start each row with '- ', or {other}."))
            return
        rows: list[Entry] = []
        months: list[Entry] = []
        for index, item in enumerate(source.value):
            path = f"{entry.path}[{index}]"
            if entry.field.type == "yearly" and not item.is_blank:
                (months if is_monthly(item) else rows).extend(self.yearly_rows(entry, item, path))
            elif not item.is_blank:
                name = item.get("name")
                label = (
                    f"{_singular(entry.key)} {index + 1}"
                    if name is None or name.is_blank
                    else (name.get("value") or name).written
                )
                rows.append(self.row(entry, item, path, label.strip()))
        if entry.field.type == "yearly":
            rows += add_up(entry, months, self.problems, self.notes)
            rows.sort(key=lambda row: row.period or Period.of_year(1))
            self.check_overlaps(rows)
        entry.given, entry.rows = not source.is_blank, tuple(rows)

    def rows_from_file(self, entry: Entry, reference: Source) -> Source:
        from cdmcheck.fields.table_files import read_rows

        for key, item in reference.value.items():
            if fold(key) not in ("file", "sheet"):
                self.unknown_key(entry, key, item, ("file", "sheet", "evidence"))
        try:
            if not reference.is_blank:
                return read_rows(entry.field, entry.path, reference, self.attachments, self.problems, notes=self.notes)
        except InputError as error:
            self.problems += error.problems
        return Source([Source(None, reference.place)], reference.place)

    def row(self, table: Entry, source: Source, path: str, label: str) -> Entry:
        context = ", ".join(filter(None, (table.context, label)))
        return self.fill(Entry(table.field.item, path, source.place, context, label), source, table.evidence)

    def yearly_rows(self, table: Entry, source: Source, path: str) -> list[Entry]:
        monthly = is_monthly(source)
        key = "month" if monthly else "year"
        periods = self.attempt(lambda: periods_of(source), source.get(key) or source, f"{path}.{key}") or []
        label = "-".join(dict.fromkeys(str(each.year if monthly else each) for each in periods[:1] + periods[-1:]))
        if isinstance(source.value, dict):
            source = replace(source, value={k: v for k, v in source.value.items() if fold(k) not in PERIOD_KEYS})
        self.span = key if monthly or all(period.length_in_years == 1 for period in periods) else ""
        row = self.row(table, source, path, label)
        self.span = ""
        self.repeat(len(periods) * len(table.field.fields), source)
        return [replace(row, period=period) for period in periods]

    def check_overlaps(self, rows: list[Entry]) -> None:
        reported = set()
        for earlier, row in pairwise(rows):
            pair = frozenset((earlier.path, row.path))
            if earlier.period and row.period and earlier.period.days_shared(row.period) and pair not in reported:
                reported.add(pair)
                message = f"The years overlap: {row.period} is also covered by {earlier.path}."
                self.problems.append(row.place.problem(f"{row.path}.year", message, "Give each year in one row only."))

    def repeat(self, times: int, source: Source) -> None:
        self.repeats += times
        if self.repeats > MAX_VALUES:
            message = f"With its ranges of years expanded, the case holds more than the limit of {MAX_VALUES:,} values."
            raise InputError([source.place.problem("", message, "Check the ranges.")])


def _singular(key: str) -> str:
    return re.sub("ies$", "y", formatting.words(key)).removesuffix("s") or "row"
