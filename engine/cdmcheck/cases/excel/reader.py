"""A case workbook as a Source tree, every value with its cell."""

from dataclasses import replace

from cdmcheck.cases.excel import keys
from cdmcheck.cases.excel.columns import Column, Keyed, find_keys
from cdmcheck.cases.excel.keys import Key, Path
from cdmcheck.common.errors import InputError, Place, Problem, UnreadableError, suggest
from cdmcheck.readers.dates import DaysSince1904
from cdmcheck.readers.drafts import Draft
from cdmcheck.readers.limits import LAST_YEAR, MAX_DEPTH, MAX_VALUES
from cdmcheck.readers.source import Source, fold, from_plain
from cdmcheck.readers.tables.cells import cell_source, cell_text
from cdmcheck.readers.tables.headers import unit_in
from cdmcheck.readers.tables.seen import shared_figure
from cdmcheck.readers.tables.sheets import Sheet, from_serial, past_limit
from cdmcheck.readers.tables.spreadsheets import read_workbook
from cdmcheck.readers.yaml_reader import read_json

_UNDO = "Undo the change, or copy the answers into a new workbook from `cdmcheck init`."


def read_case_workbook(content: bytes, name: str, problems: list[Problem]) -> Source:
    try:
        sheets = _case_sheets(read_workbook(content, name))
    except UnreadableError as error:
        raise InputError([Place(name).problem("", error.message, error.fix)]) from error
    reader = _Reader(name, problems)
    # Whatever the order of the sheets, a row is read before the rows that belong to it.
    for keyed in sorted(sheets, key=lambda keyed: len(keyed.with_role("in", "unit"))):
        (reader.form if keyed.with_role("form") else reader.table)(keyed)
    for row in reader.numbered:
        row.members.pop(keys.ROW_NUMBER, None)
    return reader.root.finish()


def _case_sheets(sheets: list[Sheet]) -> list[Keyed]:
    """Sheets that the user has added are left alone."""
    found = {sheet.name: find_keys(sheet) for sheet in sheets}
    if not any(found.values()):
        raise UnreadableError("This workbook is not a case.", "Make one with `cdmcheck init METHODOLOGY -o case.xlsx`.")
    contents = [sheet.value(row, 1) for sheet in sheets if sheet.name == keys.START_SHEET for row in sheet.rows]
    if broken := [name for name, keyed in found.items() if keyed is None and name in contents]:
        raise UnreadableError(f"The sheet '{broken[0]}' has lost the hidden row of keys under its headings.", _UNDO)
    if sum(1 for keyed in found.values() if keyed for _ in keyed.sheet.cells()) > MAX_VALUES:
        raise past_limit(MAX_VALUES, "values")
    return [keyed for keyed in found.values() if keyed]


class _Reader:
    def __init__(self, file: str, problems: list[Problem]) -> None:
        self.file = file
        self.problems = problems
        self.root = Draft(Place(file))
        self.numbered: list[Draft] = []
        # The names of printed rows with no answers, which join the case once another sheet refers to them.
        self.printed: dict[tuple[Path, str], str] = {}
        self.labels: dict[tuple[int, str], dict[str, list[Draft]]] = {}
        # The rows and members that the sheet's current row stands for, by path.
        self.bound: dict[Path, Draft] = {}

    def form(self, keyed: Keyed) -> None:
        sheet, previous = keyed.sheet, None
        where: dict[str, int] = {column.key.role: column.number for column in keyed.columns}
        if not {"label", "answer"} <= where.keys():
            self.report(self.place(sheet, keyed.key_row, 1), (), "The form has lost a column.", _UNDO)
            return
        for row in keyed.row_numbers:
            name, unit, text = (
                cell_text(sheet.value(row, where.get(role, 0))) for role in ("label", "measure", "form")
            )
            inherited = previous if name and previous and previous.path[-1:] == (keys.MEMBER,) else None
            key = previous = Key.parse(text) if text else inherited
            self.bound = {(): self.root}
            for column in keyed.with_role("answer", ""):
                if key and key.path:
                    own = key if column.key.role else Key(key.path + column.key.path)
                    has_unit = column.key.role or column.key.path[-1] in keys.RANGE_KEYS
                    measure = unit if has_unit else ""
                    self.put(sheet, row, Column(column.number, own, name, unit_in(measure), measure == keys.DATE_HINT))
                elif cell_text(sheet.value(row, column.number)):
                    fix = "Move it to the row of its question."
                    self.report(self.place(sheet, row, column.number), (), "This cell answers no question.", fix)

    def table(self, keyed: Keyed) -> None:
        sheet, known = keyed.sheet, {column.number for column in keyed.columns}
        answers, guides, ids = keyed.with_role("", "quantity", "list"), keyed.with_role("guide"), keyed.with_role("id")
        links = sorted(
            keyed.with_role("unit", "in", "id"), key=lambda each: (each.key.role != "unit", len(each.key.path))
        )
        for row in keyed.row_numbers:
            filled = {number for number, value in enumerate(sheet.rows[row], 1) if cell_text(value)}
            for number in sorted(filled - known):
                fix = "Move it to its column. For notes of your own, head the column Notes."
                self.report(self.place(sheet, row, number), (), "This column is not part of the case.", fix)
                known.add(number)
            is_printed = any(column.number in filled for column in guides)
            for column in ids if is_printed else ():
                name = cell_text(sheet.value(row, column.number))
                self.printed[column.key.path, fold(name)] = name
            if any(column.number in filled for column in (answers if is_printed else answers + ids)):
                self.bound = {(): self.root}
                if all(self.link(sheet, row, column) for column in links):
                    for column in answers:
                        if keyed.is_shared_sum(row, column):
                            error = shared_figure(cell_text(sheet.value(row, column.number)))
                            self.report(
                                self.place(sheet, row, column.number), column.key.path, error.message, error.fix
                            )
                        self.put(sheet, row, column)

    def link(self, sheet: Sheet, row: int, column: Column) -> bool:
        """Find, or for an id add, the row or member that this cell names."""
        role, path = column.key.role, column.key.path
        try:
            source = self.cell(sheet, row, column)
            if source.is_blank and role == "unit":
                return True
            if source.is_blank:
                raise UnreadableError(f"This row needs its {column.name.lower()}.", "Fill in this cell.")
            item = path if path[-1:] == (keys.MEMBER,) else path[:-1]
            owner = self.reach(item[:-1], source.place)
            if role == "id" and fold(source.written) in owner.members:
                raise UnreadableError(f"'{source.written}' is repeated.", "Keep one of the two rows.")
            found = owner.member(source.written, source.place) if role == "id" else self.find(owner, path, source)
            self.bound[() if role == "unit" else item] = found
        except UnreadableError as error:
            self.report(self.place(sheet, row, column.number), path, error.message, error.fix)
            return False
        return True

    def find(self, owner: Draft, path: Path, label: Source) -> Draft:
        if name := self.printed.get((path, fold(label.written))):
            return owner.member(name, label.place)
        by = "".join(path[-1:])
        if (id(owner), by) not in self.labels:
            labels = self.labels[id(owner), by] = {}
            for each in owner.members.values() if by == keys.MEMBER else owner.rows:
                labels.setdefault(fold(_label(each, by)), []).append(each)
        labels = self.labels[id(owner), by]
        found = labels.get(fold(label.written), [])
        if len(found) > 1:
            raise UnreadableError(f"Two rows are called '{label.written}'.", "Give each a name of its own.")
        if not found:
            advice = (
                suggest(label.written, (_label(rows[0], by) for rows in labels.values()))
                if 0 < len(labels) < 100
                else ""
            )
            message = f"'{label.written}' has no filled row on the sheet that this one belongs to."
            raise UnreadableError(message, f"{advice} If it is new, fill it in there first.".strip())
        return found[0]

    def put(self, sheet: Sheet, row: int, column: Column) -> None:
        key = column.key
        if sheet.value(row, column.number) is None and not (key.role == "quantity" and column.name):
            return
        try:
            source = self.cell(sheet, row, column)
            word = source.written.lower() if isinstance(source.value, str) else ""
            is_empty = not cell_text(sheet.value(row, column.number))
            if (key.role, word) in (("quantity", keys.NONE), ("list", keys.LISTED)):
                return
            if is_empty and not (key.role == "quantity" and column.name):
                return
            draft = self.reach(key.path, source.place, column.name)
            if key.role == "list" and word == keys.NONE:
                source = Source([], source.place)
            elif (
                key.role == "list" and word and not cell_text(sheet.value(row, column.number)).startswith(keys.LITERAL)
            ):
                draft = draft.member("file", source.place)
            if draft.value is not None:
                raise UnreadableError(f"This is also given in {draft.value.place.cell}.", "Keep one of the two.")
            draft.value = source
        except UnreadableError as error:
            self.report(self.place(sheet, row, column.number), key.path, error.message, error.fix)

    def reach(self, path: Path, place: Place, name: str = "") -> Draft:
        if len(path) > MAX_DEPTH:
            raise UnreadableError("The key of this cell is damaged.", _UNDO)
        draft = self.bound[()]
        for end, step in enumerate(path, 1):
            if path[:end] in self.bound:
                draft = self.bound[path[:end]]
            elif step == keys.ROW:
                if other := draft.value or draft.members.get("file"):
                    message = (
                        f"This row contradicts {other.place.cell}, which says that there are none or names a file."
                    )
                    raise UnreadableError(message, "Empty that cell, or remove this row.")
                draft = self.bound[path[:end]] = draft.add_row(place)
            elif step == keys.MEMBER and not name:
                raise UnreadableError("This value has no name or year.", "Type one into its heading.")
            else:
                if step == keys.ROW_NUMBER:
                    self.numbered.append(draft)
                draft = draft.member(name if step == keys.MEMBER else keys.name_of(step), place)
        return draft

    def cell(self, sheet: Sheet, row: int, column: Column) -> Source:
        value, place = sheet.value(row, column.number), self.place(sheet, row, column.number)
        if column.is_date and isinstance(value, DaysSince1904) and value > LAST_YEAR:
            value = from_serial(value, since_1904=True)
        if not (isinstance(value, str) and value.startswith(keys.LITERAL)):
            return cell_source(value, sheet.number_format(row, column.number), place, column.unit)
        try:
            return _moved(read_json(value.removeprefix(keys.LITERAL), self.file, self.problems), place)
        except InputError as error:
            raise UnreadableError(error.problems[0].message, error.problems[0].fix) from error

    def place(self, sheet: Sheet, row: int, column: int) -> Place:
        return Place(self.file, row, sheet.address(row, column))

    def report(self, place: Place, path: Path, message: str, fix: str) -> None:
        field = ".".join(step for step in path if step not in (keys.ROW, keys.MEMBER, keys.ROW_NUMBER))
        self.problems.append(place.problem(field, message, fix))


def _label(row: Draft, by: str) -> str:
    value = row.members.get(by, row).value
    return row.name or (value.written if value else "")


def _moved(source: Source, place: Place) -> Source:
    if isinstance(source.value, dict):
        return from_plain({key: _moved(item, place) for key, item in source.value.items()}, place)
    if isinstance(source.value, list):
        return from_plain([_moved(item, place) for item in source.value], place)
    return replace(source, place=place)
