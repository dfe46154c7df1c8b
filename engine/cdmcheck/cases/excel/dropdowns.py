"""The drop-down lists of a case workbook."""

from typing import Any

from cdmcheck.cases.excel import keys
from cdmcheck.cases.excel.layout import Page
from cdmcheck.cases.excel.slots import EVIDENCE, Slot
from cdmcheck.cases.excel.styles import Pen
from cdmcheck.readers.tables.sheets import column_letters

# Rows count from 0 here. Above a table's first record are its title, lead, questions, headings, units and keys.
FIRST_RECORD = 6
LAST_RECORD = 500
_LONGEST_INLINE_LIST = 255


class Dropdowns:
    def __init__(self, pages: list[Page]) -> None:
        self.long_lists: list[tuple[str, ...]] = []
        self.labels = {}
        for page in pages:
            if page.label:
                letters = column_letters(page.slots.index(page.label) + 1)
                cells = f"${letters}${FIRST_RECORD + 1}:${letters}${LAST_RECORD}"
                self.labels[page.label.key.path] = f"='{page.name}'!{cells}"

    def add(self, sheet: Any, cells: tuple[int, int, int, int], slot: Slot) -> None:
        """Only a closed set of answers turns others away."""
        is_closed = slot.field.type == "boolean" or (slot.field.type == "choice" and not slot.field.open)
        if source := self.source(slot):
            sheet.data_validation(*cells, {"validate": "list", "source": source, "show_error": is_closed})

    def source(self, slot: Slot) -> str | list[str] | None:
        if slot.key.role in ("in", "unit"):
            return self.labels.get(slot.key.path)
        if slot.field is EVIDENCE:
            return self.labels.get(("evidence", keys.MEMBER))
        if slot.key.role == "list":
            return [keys.NONE, keys.LISTED]
        choices = ("Yes", "No") if slot.field.type == "boolean" else slot.field.choices
        if len(",".join(choices)) <= _LONGEST_INLINE_LIST:
            return list(choices)
        if choices not in self.long_lists:
            self.long_lists.append(choices)
        letters = column_letters(self.long_lists.index(choices) + 1)
        return f"=Choices!${letters}$1:${letters}${len(choices)}"

    def add_sheet(self, pen: Pen) -> None:
        if self.long_lists:
            sheet = pen.workbook.add_worksheet("Choices")
            sheet.hide()
            for column, choices in enumerate(self.long_lists):
                for row, choice in enumerate(choices):
                    pen.write(sheet, row, column, choice, "plain")
