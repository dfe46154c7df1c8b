"""The findings as a worksheet, with room for the response and the validator's conclusion."""

import io
import re
from typing import Any

import xlsxwriter

from cdmcheck.audit.exports.framing import STATUSES, introduction, placed_title, stamp
from cdmcheck.audit.findings import Audit, Finding
from cdmcheck.common.formatting import words
from cdmcheck.reports import palette
from cdmcheck.reports.plain_text import wrapped, writable

# Each column's width in letters.
_COLUMNS = {
    "ID": 8,
    "Type": 7,
    "Subject": 22,
    "Finding": 56,
    "Claimed": 15,
    "Computed": 15,
    "Cause": 24,
    "Changes verdict": 10,
    "Requirement": 36,
    "To do": 32,
    "Response": 40,
    "Conclusion": 26,
}
_CLAIMS = {"irr": "IRR", "npv": "NPV", "n_all": "similar plants", "n_diff": "different plants"}
_TO_FILL_IN = ("Response", "Conclusion")
_BOX = {"border": 1, "border_color": palette.RULE, "text_wrap": True, "valign": "top", "align": "left"}
_LONGEST_CELL = 32_767
# In points.
_LINE, _TALLEST_ROW = 15, 409
_A4 = 9


def as_workbook(audit: Audit) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        _findings(book, audit)
        about = book.add_worksheet("About")
        about.set_column(0, 0, 110, book.add_format({"text_wrap": True, "valign": "top"}))
        agreed = [f"Claims that hold: {', '.join(map(_claim_name, audit.agreed))}."] * bool(audit.agreed)
        agreed += [f"{heading}: {sentence}" for heading, sentences in audit.notes.items() for sentence in sentences]
        for row, text in enumerate((f"Audit findings: {audit.case.name}", *introduction(audit), *agreed, stamp(audit))):
            about.write_string(row, 0, writable(text)[:_LONGEST_CELL])
    return content.getvalue()


def _claim_name(subject: str) -> str:
    """Such as "reductions 2018". A programme's units are counted from 1."""
    subject = re.sub(r"s?\[(\d+)\]", lambda found: f" {int(found[1]) + 1}", subject)
    return " ".join(_CLAIMS.get(part, words(part)) for part in subject.split("."))


def _findings(book: Any, audit: Audit) -> None:
    sheet, findings = book.add_worksheet("Findings"), audit.merged
    heading = book.add_format(_BOX | {"bold": True, "font_color": palette.PAPER, "bg_color": palette.ACCENT})
    sheet.set_row(0, 2 * _LINE)
    for column, (name, width) in enumerate(_COLUMNS.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, name, heading)
    for row, finding in enumerate(findings, 1):
        cells = list(zip(_COLUMNS, _cells(finding), strict=True))
        for column, (name, cell) in enumerate(cells):
            style = book.add_format(_BOX | _look(name, cell, finding))
            if not isinstance(cell, str):
                sheet.write_number(row, column, cell, style)
            elif cell:
                sheet.write_string(row, column, writable(cell)[:_LONGEST_CELL], style)
            else:
                sheet.write_blank(row, column, None, style)
        lines = max(len(wrapped(cell, _COLUMNS[name])) for name, cell in cells if isinstance(cell, str))
        sheet.set_row(row, min(_TALLEST_ROW, _LINE * max(3, lines) + 4))
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(findings), len(_COLUMNS) - 1)
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)


def _cells(finding: Finding) -> list[str | float]:
    # Tonnes stay numbers, to be added up. Other figures keep the digits and the unit that they are shown with.
    is_tonnes = finding.unit == "tCO2e"
    figures = zip((finding.claimed, finding.computed), (finding.claimed_text, finding.computed_text), strict=True)
    return [
        *(finding.id, finding.type, placed_title(finding), finding.message),
        *(figure if is_tonnes and figure is not None else text for figure, text in figures),
        finding.cause_text,
        {True: "yes", False: "no", None: ""}[finding.changes_verdict],
        *(finding.requirement_text, finding.correction, "", ""),
    ]


def _look(column: str, cell: str | float, finding: Finding) -> dict[str, object]:
    if column == "ID":
        return {"bold": True, "bg_color": palette.LOOKS[STATUSES[finding.type]].fill}
    if column in _TO_FILL_IN:
        return {"bg_color": "#FFF9E0"}
    return {} if isinstance(cell, str) else {"num_format": f'#,##0{"" if cell == int(cell) else ".00"} "tCO2e"'}
