"""How a case workbook looks, and the one place where its cells are written."""

import math
from datetime import date
from typing import Any

from cdmcheck.cases.excel.answers import Answer
from cdmcheck.common.errors import UnreadableError

_NAVY, _GREY, _LINE = "#1F3A56", "#5F6B76", "#C9CFD6"
_BOX = {"border": 1, "border_color": _LINE, "text_wrap": True}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 15, "font_color": _NAVY},
    "lead": {"font_color": _GREY},
    "link": {"font_color": "#0B5CAD", "underline": 1},
    "heading": {**_BOX, "bold": True, "font_color": "#FFFFFF", "bg_color": _NAVY},
    "optional heading": {**_BOX, "font_color": "#FFFFFF", "bg_color": "#64788C"},
    "name": {**_BOX, "bold": True, "bg_color": "#FFE9A8", "align": "center"},
    "section": {**_BOX, "bold": True, "font_color": _NAVY, "bg_color": "#DFE7EF"},
    "question": _BOX,
    "optional question": {**_BOX, "font_color": _GREY},
    "note": {**_BOX, "font_size": 9, "font_color": _GREY},
    "unit": {**_BOX, "font_size": 10, "italic": True, "bg_color": "#EEF2F6"},
    "answer": {**_BOX, "bg_color": "#FFF9E0"},
    "optional answer": _BOX,
    "form answer": {**_BOX, "bg_color": "#FFF9E0", "align": "left"},
    "optional form answer": {**_BOX, "align": "left"},
    "plain": {},
}
_TALLEST_ROW = 400


class Pen:
    def __init__(self, workbook: Any) -> None:
        self.workbook = workbook
        self.formats: dict[tuple[str, str], Any] = {}

    def format(self, style: str, number_format: str = "@") -> Any:
        if (style, number_format) not in self.formats:
            properties = {"valign": "top", "num_format": number_format, **_STYLES[style]}
            self.formats[style, number_format] = self.workbook.add_format(properties)
        return self.formats[style, number_format]

    def write(self, sheet: Any, row: int, column: int, content: Answer | str, style: str) -> None:
        """Text is always written as text, even if it looks like a formula or a link."""
        answer = Answer(content) if isinstance(content, str) else content
        value, cell_format = answer.value, self.format(style, answer.number_format)
        if isinstance(value, date):
            failed = sheet.write_datetime(row, column, value, cell_format)
        elif isinstance(value, float):
            failed = sheet.write_number(row, column, value, cell_format)
        elif value:
            # Excel shows long text in a Text cell as ####.
            failed = sheet.write_string(
                row, column, value, self.format(style, "General") if len(value) > 255 else cell_format
            )
        else:
            failed = sheet.write_blank(row, column, None, cell_format)
        if failed:
            message = f"The sheet '{sheet.name}' needs more columns or a longer text than Excel allows."
            raise UnreadableError(message, "Shorten it, or keep the case as YAML or JSON.")


def height(*texts_and_widths: tuple[object, float]) -> float:
    """Of a row, in points. Excel does not fit rows to wrapped text until they are edited."""
    lines = (
        sum(math.ceil(len(line) * 1.0 / width) or 1 for line in text.split("\n"))
        for text, width in texts_and_widths
        if isinstance(text, str)
    )
    return min(_TALLEST_ROW, 3 + 14.5 * max(lines, default=1))
