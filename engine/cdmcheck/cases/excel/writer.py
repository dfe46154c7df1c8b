"""Drawing a case's workbook."""

import io
from collections.abc import Sequence
from datetime import datetime
from typing import Any

import xlsxwriter

from cdmcheck.cases.excel import keys
from cdmcheck.cases.excel.answers import answer, blank_format, hint_for, unit_of
from cdmcheck.cases.excel.dropdowns import FIRST_RECORD, LAST_RECORD, Dropdowns
from cdmcheck.cases.excel.flags import Flag, mark_cells
from cdmcheck.cases.excel.guidance import INSTRUCTIONS, in_sheet_terms, notes_on, question_of
from cdmcheck.cases.excel.keys import Key
from cdmcheck.cases.excel.layout import Layout, Page
from cdmcheck.cases.excel.slots import EVIDENCE, REMARKS, Slot
from cdmcheck.cases.excel.styles import Pen, height
from cdmcheck.fields.declarations import CONTAINERS
from cdmcheck.readers.source import Source
from cdmcheck.rules.schema import Ruleset

_SPARE_ROWS = 10
_FORM_COLUMNS = {
    Key((), "label"): ("Question", 62),
    Key((), "answer"): ("Answer", 28),
    Key((), "measure"): ("Unit", 15),
    Key(("evidence",)): ("Evidence", 22),
    Key(("justification",)): ("Justification", 40),
    Key((), "guide"): ("Reference and help", 50),
    Key((), "form"): ("Key", 38),
}


def write_case_workbook(source: Source, ruleset: Ruleset, flags: Sequence[Flag] = ()) -> bytes:
    output = io.BytesIO()
    workbook = xlsxwriter.Workbook(output, {"in_memory": True})
    # A fixed date, so that the same case gives the same bytes.
    workbook.set_properties({"title": f"{ruleset.id} case", "created": datetime(2000, 1, 1)})
    pages = Layout(source, ruleset, flags).pages
    painter = _Painter(workbook, ruleset, pages)
    painter.start(pages)
    for page in pages:
        (painter.table if page.path else painter.form)(page)
        workbook.get_worksheet_by_name(page.name).set_tab_color("#C9CFD6" if page.is_spare else "#F2C94C")
    painter.dropdowns.add_sheet(painter.pen)
    mark_cells(workbook, flags)
    workbook.close()
    return output.getvalue()


class _Painter:
    def __init__(self, workbook: Any, ruleset: Ruleset, pages: list[Page]) -> None:
        self.ruleset = ruleset
        self.pen = Pen(workbook)
        self.dropdowns = Dropdowns(pages)

    def sheet(self, name: str, title: str, lead: str) -> Any:
        sheet = self.pen.workbook.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
        sheet.set_row(0, 24)
        self.pen.write(sheet, 0, 0, title, "title")
        self.pen.write(sheet, 1, 0, lead, "lead")
        return sheet

    def start(self, pages: list[Page]) -> None:
        ruleset = self.ruleset
        lead = f"{ruleset.title}. Rules version {ruleset.version}, workbook format {keys.FORMAT}."
        sheet = self.sheet(keys.START_SHEET, f"{ruleset.id} case for cdmcheck", lead)
        sheet.set_column(0, 0, 30)
        sheet.set_column(1, 1, 110)
        contents = [(page.name, _lead(page)) for page in pages]
        rows = [("How to fill it in", ""), *INSTRUCTIONS, ("Sheets", ""), *contents]
        for row, (topic, text) in enumerate(rows, 3):
            sheet.set_row(row, height((text, 110)))
            self.pen.write(sheet, row, 0, topic, "question" if text else "heading")
            self.pen.write(sheet, row, 1, text, "question" if text else "heading")
            if (topic, text) in contents:
                sheet.write_url(row, 0, f"internal:'{topic}'!A1", self.pen.format("link"), topic)

    def form(self, page: Page) -> None:
        sheet, pen = self.sheet(page.name, page.name, _lead(page)), self.pen
        columns = list(_FORM_COLUMNS.items())
        columns[3:3] = {
            Key((slot.beside,)): (slot.beside.title(), 14) for slot in page.slots if slot.beside not in ("", *REMARKS)
        }.items()
        for number, (key, (heading, width)) in enumerate(columns):
            sheet.set_column(number, number, width)
            pen.write(sheet, 2, number, heading, "heading")
            pen.write(sheet, 3, number, key.marked, "plain")
        sheet.set_row(3, None, None, {"hidden": True})
        sheet.freeze_panes(4, 0)
        for row, (slot, beside) in enumerate(_form_rows(page.slots), 4):
            self.form_row(sheet, row, [key for key, _ in columns], slot, beside)

    def form_row(self, sheet: Any, row: int, columns: list[Key], slot: Slot, beside: dict[str, Slot]) -> None:
        is_section = slot.field.type in CONTAINERS and not slot.key.role
        optional, unit = "optional " * slot.optional, unit_of(slot)
        question, notes, given = question_of(slot), notes_on(slot, self.ruleset), answer(slot, 0, unit)
        cells: dict[str, tuple[Any, str]] = {
            "label": (question, f"{optional}question") if slot.name is None else (slot.name, "name"),
            "answer": (given, f"{optional}answer"),
            "measure": (unit or hint_for(slot), "unit"),
            "guide": (notes, "note"),
            "form": (str(slot.key), "note"),
        }
        for number, key in enumerate(columns):
            if key.role:
                content, style = cells[key.role]
            else:
                extra = beside.get(key.path[0]) or Slot(key, REMARKS.get(key.path[0], EVIDENCE), {}, "")
                content = answer(extra, 0, "")
                style = (
                    "answer" if extra.field is EVIDENCE and slot.field.evidenced and not optional else "optional answer"
                )
            style = "section" if is_section and style != "note" else style.replace("answer", "form answer")
            self.pen.write(sheet, row, number, content, style)
            if key.path == ("evidence",) or key.role == "answer":
                self.dropdowns.add(sheet, (row, number, row, number), slot if key.role else Slot(key, EVIDENCE, {}, ""))
        argued = answer(beside["justification"], 0, "").value if "justification" in beside else ""
        sheet.set_row(row, height((slot.name or question, 62), (given.value, 28), (notes, 60), (argued, 40)))

    def table(self, page: Page) -> None:
        sheet, pen = self.sheet(page.name, page.name, _lead(page)), self.pen
        records = range(len(page.records) + _SPARE_ROWS)
        sizes: list[list[tuple[object, float]]] = [[] for _ in range(FIRST_RECORD + len(records))]
        for number, slot in enumerate(page.slots):
            unit, optional = unit_of(slot), "optional " * slot.optional
            answers = [answer(slot if record < len(page.records) else _spare(slot), record, unit) for record in records]
            question = _column_question(slot, page.slots[number - 1], self.ruleset)
            width = _width(slot, question, [each.value for each in answers])
            is_hidden = slot.key.role == "guide" and not slot.label
            sheet.set_column(number, number, width, pen.format("plain", blank_format(slot)), {"hidden": is_hidden})
            heading = (slot.label, f"{optional}heading") if slot.name is None else (slot.name, "name")
            head = ((question, "note"), heading, (unit or hint_for(slot), "unit"), (slot.key.marked, "plain"))
            for row, (text, style) in enumerate(head, FIRST_RECORD - len(head)):
                pen.write(sheet, row, number, text, style)
                sizes[row].append((text, width * (1.15 if style == "note" else 1)))
            for row, content in enumerate(answers, FIRST_RECORD):
                pen.write(sheet, row, number, content, "note" if slot.key.role == "guide" else f"{optional}answer")
                sizes[row].append((content.value, width))
            self.dropdowns.add(sheet, (FIRST_RECORD, number, max(LAST_RECORD, len(sizes)), number), slot)
        for row in range(2, len(sizes)):
            sheet.set_row(row, height(*sizes[row]), None, {"hidden": row == FIRST_RECORD - 1})
        naming = page.slots.index(page.label) if page.label else 0
        sheet.freeze_panes(FIRST_RECORD, min(naming, 2) + 1)


def _lead(page: Page) -> str:
    return in_sheet_terms(page.field.question) + " (Optional)" * page.is_spare


def _form_rows(slots: list[Slot]) -> list[tuple[Slot, dict[str, Slot]]]:
    """Each slot that has a row, with those that go beside it."""
    rows: dict[object, tuple[Slot, dict[str, Slot]]] = {}
    for index, slot in enumerate(slots):
        if not slot.beside:
            rows[slot.key.path, index if slot.name == "" else slot.name] = slot, {}
        else:
            owner = Slot(Key(slot.key.path[:-1]), EVIDENCE.model_copy(update={"question": slot.label}), {}, "")
            rows.setdefault((owner.key.path, slot.name), (owner, {}))[1][slot.beside] = slot
    return list(rows.values())


def _spare(slot: Slot) -> Slot:
    return Slot(Key(slot.key.path), slot.field, {}, "")


def _column_question(slot: Slot, left: Slot, ruleset: Ruleset) -> str:
    if slot.name is None or slot.beside:
        return f"{question_of(slot)} {notes_on(slot, ruleset)}".strip()
    if left.name is not None and left.key.path[: len(slot.key.path)] == slot.key.path:
        return slot.label
    kind = "name below. Write none where there is none." if slot.key.role else "year or range of years below."
    return f"{slot.label}. {question_of(slot)} Type a {kind} {notes_on(slot, ruleset)}".strip()


def _width(slot: Slot, question: str, values: list[object]) -> float:
    longest = max((len(value) for value in values if isinstance(value, str)), default=0)
    is_text = slot.field.type == "text" and not slot.key.role and not slot.field.optional
    is_prose = slot.key.path[-1:] in (("justification",), ("reason",))
    least = 44 if is_prose else 14 if slot.name is not None else 28 if is_text else 18
    # The headings stay in view, so they must not grow tall.
    return min(48, max(least, longest * 1.1 + 2, len(question) / 4, len(slot.label) / 1.6))
