"""A worksheet that is filled from the top down. Text goes in as text, whatever it looks like."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from cdmcheck.common.errors import InputError, Place
from cdmcheck.reports import palette
from cdmcheck.reports.plain_text import width_of, wrapped, writable

LAST_ROW = 1_048_576
_LINE_HEIGHT = 13.5
_TALLEST_ROW = 409
_BOX = {"border": 1, "border_color": "#c5ccd3"}
_STYLES: dict[str, dict[str, Any]] = {
    "title": {"bold": True, "font_size": 15, "font_color": palette.ACCENT},
    "heading": {"bold": True, "font_size": 11, "font_color": palette.ACCENT},
    "note": {"text_wrap": True},
    "header": _BOX | {"bold": True, "bg_color": palette.TINT, "text_wrap": True},
    "column": _BOX | {"bold": True, "bg_color": palette.TINT, "text_wrap": True, "align": "right"},
    "text": _BOX | {"text_wrap": True},
    "strong": _BOX | {"text_wrap": True, "bold": True},
    "input": _BOX | {"font_color": "#0000ff", "bg_color": "#fffbe6", "align": "right", "indent": 1},
    "figure": _BOX | {"align": "right"},
    "result": _BOX | {"align": "right", "bold": True},
}
_STYLES |= {
    status: {"text_wrap": True, "bold": True, "font_color": look.line, "bg_color": look.fill}
    for status, look in palette.LOOKS.items()
}


class Styles:
    def __init__(self, file: Any) -> None:
        self._file = file
        self._made: dict[tuple[str, str], Any] = {}

    def when(self, status: str) -> Any:
        """For a conditional format, which only colours."""
        return self._file.add_format({"font_color": palette.LOOKS[status].line, "bg_color": palette.LOOKS[status].fill})

    def __call__(self, name: str, number_format: str = "General") -> Any:
        if (key := (name, number_format)) not in self._made:
            self._made[key] = self._file.add_format({"valign": "top", "num_format": number_format} | _STYLES[name])
        return self._made[key]


@dataclass(frozen=True, slots=True)
class Cell:
    sheet: "Sheet"
    row: int
    column: int

    def follows(self, above: "Cell") -> bool:
        """Whether no figure stands between the two, which are in one column."""
        between = range(above.row + 1, self.row)
        return above.row < self.row and all((row, self.column) in self.sheet.dashes for row in between)

    def address(self, seen_from: "Cell", last: "Cell | None" = None) -> str:
        """Relative within a sheet, as a person would type it. With `last`, the range up to that cell."""
        is_away = self.sheet is not seen_from.sheet
        ends = (xl_rowcol_to_cell(cell.row, cell.column, is_away, is_away) for cell in (self, last) if cell)
        return self.sheet.prefix * is_away + ":".join(ends)


class Sheet:
    def __init__(self, tab: Any, styles: Styles, widths: Sequence[float]) -> None:
        self.tab = tab
        self.prefix = f"{quote_sheetname(tab.name)}!"
        self.styles = styles
        # The next free row.
        self.row = 0
        self.dashes: set[tuple[int, int]] = set()
        self._widths = widths
        for column, width in enumerate(widths):
            tab.set_column(column, column, width)
        tab.hide_gridlines(2)
        tab.set_landscape()
        tab.set_paper(9)
        tab.fit_to_pages(1, 0)

    def line(self, *texts: str, style: str = "text") -> int:
        """Starts the next row with these texts, and returns its number."""
        if self.row >= LAST_ROW:
            message = f"The sheet “{self.tab.name}” would need more than Excel's {LAST_ROW:,} rows."
            raise InputError([Place().problem("", message, "Join small lines, or write the report as .docx or .html.")])
        for column, text in enumerate(texts):
            self.text(self.row, column, text, style)
        self._fit(self.row, texts if style in ("text", "strong", "header") else (), self._widths, style)
        self.row += 1
        return self.row - 1

    def header(self, texts: Sequence[str], figures: Sequence[str] = ()) -> int:
        row = self.line(*texts, style="header")
        for column, text in enumerate(figures, len(texts)):
            self.text(row, column, text, "column")
        self._fit(row, (*texts, *figures), self._widths, "header")
        return row

    def heading(self, text: str) -> None:
        self.row += 1
        self.line(text, style="heading")

    def note(self, text: str, style: str = "note", columns: int = 5, first: int = 0) -> Cell:
        """Text across several columns."""
        last = min(columns, len(self._widths)) - 1
        self.tab.merge_range(self.row, first, self.row, last, "", self.styles(style))
        self._fit(self.row, [text], [sum(self._widths[first : last + 1])], style)
        self.text(self.row, first, text, style)
        self.row += 1
        return self.cell(self.row - 1, first)

    def colour(self, cell: Cell, beginning: str, status: str) -> None:
        """Give the cell the look of that status while its text begins so."""
        rule = {"type": "text", "criteria": "begins with", "value": beginning, "format": self.styles.when(status)}
        self.tab.conditional_format(cell.row, cell.column, cell.row, cell.column, rule)

    def _fit(self, row: int, texts: Sequence[str], widths: Sequence[float], style: str) -> None:
        """Not every spreadsheet fits a row to its text when it opens a file."""
        scale = 0.9 if _STYLES[style].get("bold") else 0.98
        cells = [(text, int(width * scale)) for text, width in zip(texts, widths, strict=False)]
        lines = max((len(wrapped(text, room)) for text, room in cells if width_of(text) > room), default=1)
        if lines > 1 or style == "title":
            self.tab.set_row(row, 24 if style == "title" else min(_TALLEST_ROW, 2 + _LINE_HEIGHT * lines))

    def text(self, row: int, column: int, text: str, style: str = "text") -> None:
        if text:
            self.tab.write_string(row, column, writable(text), self.styles(style))
        else:
            self.tab.write_blank(row, column, None, self.styles(style))

    def dash(self, row: int, column: int) -> None:
        """No figure here. A sum may run across it."""
        self.tab.write_string(row, column, "–", self.styles("figure"))
        self.dashes.add((row, column))

    def cell(self, row: int, column: int) -> Cell:
        return Cell(self, row, column)
