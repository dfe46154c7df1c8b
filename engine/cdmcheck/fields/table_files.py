"""A yearly table that is kept in a CSV file or a workbook beside the case."""

import re
from pathlib import PurePath

from cdmcheck.common.errors import InputError, Problem, UnreadableError, suggest
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.months import is_total
from cdmcheck.fields.periods import PERIOD_KEYS, periods_of
from cdmcheck.fields.spreads import SPREAD_KEYS
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.drafts import Draft
from cdmcheck.readers.limits import MAX_VALUES
from cdmcheck.readers.source import Source, fold
from cdmcheck.readers.tables.dated_totals import without_totals
from cdmcheck.readers.tables.headers import is_remark
from cdmcheck.readers.tables.reading import read_table
from cdmcheck.readers.tables.sheets import past_limit
from cdmcheck.readers.tables.table import Column, Row, Table
from cdmcheck.readers.values import is_dash, is_nothing

_PERIODS = {"year": ("yr", "年", "年份", "年度"), "month": ("月", "月份", "year-month"), "from": (), "to": ()}
_BESIDE = ("evidence", "justification", *SPREAD_KEYS)
_GAP = r"[\s_.:\-–]"
# A key, a map's name or a list's index, each with the field that it leads to.
_Steps = list[tuple[str | int, Field]]


def read_rows(
    field: Field,
    path: str,
    reference: Source,
    files: Attachments,
    problems: list[Problem],
    *,
    notes: list[str] | None = None,
    decimal_mark: str = "",
) -> Source:
    """The file's rows, as if the case listed them. `reference` is {file, sheet}."""
    name, sheet = reference.get("file") or reference, reference.get("sheet")
    shown = str(PurePath(name.place.file).parent / name.written.strip())
    expected = _PERIODS | dict.fromkeys(_paths(field.item), ())
    content = files.read(name.written, name.place, path)
    table = read_table(
        content,
        shown,
        expected,
        sheet="" if sheet is None or sheet.is_blank else sheet.written,
        decimal_mark=decimal_mark,
    )
    columns = _columns(table, field.item)
    rows = []
    totals = [name for name, steps in columns.items() if name not in PERIOD_KEYS and _is_added_up(steps)]
    for row in without_totals(table, _is_dated, totals):
        try:
            for total in totals:
                row.check_own(total)
            rows.append(_row(row, columns))
        except InputError as error:
            problems += error.problems
    if not len(table):
        problems.append(table.place.problem(path, "The table has no rows.", "Add one for each year or month."))
    if notes is not None:
        notes += table.notes
    return Source(rows, table.place)


def _is_added_up(steps: _Steps) -> bool:
    step, field = steps[-1]
    return step not in _BESIDE and is_total(field.fields.get(field.shorthand, field))


def _is_dated(row: Row) -> bool:
    """Among monthly rows, one for a year alone may be their total."""
    if "month" in row.table and not row.text("month"):
        return False
    try:
        return bool(periods_of(Source({key: row.source(key) for key in PERIOD_KEYS}, row.place)))
    except UnreadableError:
        return False


def _columns(table: Table, item: Field) -> dict[str, _Steps]:
    problems = []
    if len(table) * len(table.columns) > MAX_VALUES:
        error = past_limit(MAX_VALUES, "values")
        problems.append(table.place.problem("", error.message, error.fix))
    if not any(key in table for key in PERIOD_KEYS):
        fix = "Head a column `year` or `month`, or two columns `from` and `to`."
        problems.append(table.place.problem("", "The table does not say which time each row covers.", fix))
    columns: dict[str, _Steps] = {}
    seen: dict[tuple[str, ...], str] = {}
    for column in table.columns:
        try:
            if not is_remark(column.header):
                columns[column.name] = _steps_of(column, item, seen)
        except UnreadableError as error:
            problems.append(column.place.problem(column.name, error.message, error.fix))
    if problems:
        raise InputError(problems)
    return columns


def _steps_of(column: Column, item: Field, earlier: dict[tuple[str, ...], str]) -> _Steps:
    steps: _Steps | None = [(column.name, item)] if column.name in PERIOD_KEYS else _follow(column.name, item)
    if not steps:
        fix = f"{suggest(column.name, _paths(item))} For notes of your own, head the column Notes."
        raise UnreadableError(f"The column '{column.header}' is not known in this table.", fix)
    first = earlier.setdefault(tuple(fold(str(step)) for step, _ in steps), column.name)
    if first != column.name:
        raise UnreadableError(f"The columns '{first}' and '{column.name}' hold the same thing.", "Keep one.")
    return steps


def _follow(text: str, field: Field) -> _Steps | None:
    """The way from a field to what a header such as `fuel_used.diesel` or `Fuel used: diesel` names."""
    text = re.sub(rf"^{_GAP}+", "", text)
    if not text:
        return [] if field.each is None and (not field.fields or field.shorthand) else None
    if fold(text) in _BESIDE and fold(text) not in field.fields:
        return [(fold(text), field)]
    ways: list[tuple[str | int, Field, str]] = []
    if field.type == "group":
        for spelling, name in sorted(field.names_by_fold.items(), reverse=True):
            pattern = f"{_GAP}+".join(map(re.escape, spelling.split("_")))
            if found := re.match(rf"(?i){pattern}(?={_GAP}|\[|$)", text):
                ways.append((name, field.fields[name], text[found.end() :]))
    elif field.each is not None:
        head, dot, rest = text.partition(".")
        ways = [(head, field.each, dot + rest), (text, field.each, "")]
    elif field.fields and (found := re.match(r"\[(\d\d?)\]", text)):
        ways = [(int(found[1]), field.item, text[found.end() :])]
    for step, inner, rest in ways:
        if (further := _follow(rest, inner)) is not None:
            return [(step, inner), *further]
    return None


def _paths(field: Field, prefix: str = "") -> list[str]:
    if field.type == "group":
        inner = [
            path for name, member in field.fields.items() for path in _paths(member, f"{prefix}.{name}".lstrip("."))
        ]
        return [prefix] * bool(field.shorthand) + inner
    if field.each is not None:
        return [f"{prefix}.NAME"]
    return _paths(field.item, f"{prefix}[0]") if field.fields else [prefix]


def _row(row: Row, columns: dict[str, _Steps]) -> Source:
    root, cells = Draft(row.place), row.sources()
    for name, steps in columns.items():
        source = cells.get(name) or Source(None, row.place_of(name))
        is_named = len(steps) > 1 and steps[-2][1].each is not None
        text = row.text(name)
        if is_nothing(text):
            source = Source(None, source.place)
        # An empty cell of a named quantity is kept, as missing. `none` or a dash says that there is no such quantity.
        is_none = text.lower() == "none" or is_dash(text)
        if is_none if is_named else source.is_blank:
            continue
        draft = root
        for step, _ in steps:
            while isinstance(step, int) and len(draft.rows) <= step:
                draft.add_row(source.place)
            draft = draft.rows[step] if isinstance(step, int) else draft.member(step, source.place)
        draft.value = source
    return root.finish()
