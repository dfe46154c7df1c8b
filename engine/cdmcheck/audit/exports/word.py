"""The findings as a Word table, with room for the response and the validator's conclusion."""

import io
from datetime import UTC, datetime
from typing import Any

from docx.enum.section import WD_ORIENT
from docx.shared import Cm

from cdmcheck.audit.exports.framing import STATUSES, introduction, placed_title, stamp
from cdmcheck.audit.findings import Audit, Finding
from cdmcheck.reports import palette
from cdmcheck.reports.document.typography import typeset
from cdmcheck.reports.document.word_styles import blank_document
from cdmcheck.reports.document.word_xml import add_field, borders, element, shading
from cdmcheck.reports.plain_text import writable

# Each column's width in cm.
_COLUMNS = {
    "ID": 1.6,
    "Finding": 8.2,
    "Requirement": 4,
    "Claimed": 2.3,
    "Computed": 2.3,
    "Response": 4.5,
    "Conclusion": 2.8,
}
_LINES = ("top", "left", "bottom", "right", "insideH", "insideV")
_LONGEST_PROPERTY = 255
# A paragraph is its bold lead and the rest.
_Cell = list[tuple[str, str]]


def as_word(audit: Audit) -> bytes:
    file = blank_document()
    page = file.sections[0]
    page.orientation, page.page_width, page.page_height = WD_ORIENT.LANDSCAPE, page.page_height, page.page_width
    title = writable(f"Audit findings: {audit.case.name}")
    file.add_paragraph(title, "Title")
    for text in introduction(audit):
        file.add_paragraph(text)
    table: Any = file.add_table(0, len(_COLUMNS), "Table Grid")
    table.autofit = False
    table._tbl.tblPr.xpath("w:tblLayout")[0].addprevious(borders("w:tblBorders", _LINES, palette.RULE))
    for column, width in zip(table.columns, _COLUMNS.values(), strict=True):
        column.width = Cm(width)
    header = _add_row(table, [[(name, "")] for name in _COLUMNS], [palette.TINT] * len(_COLUMNS))
    header._tr.get_or_add_trPr().append(element("w:tblHeader"))
    for finding in audit.merged:
        _add_row(table, _cells(finding), [palette.LOOKS[STATUSES[finding.type]].fill])
    for heading, sentences in audit.notes.items():
        file.add_heading(heading, 2)
        for sentence in sentences:
            file.add_paragraph(typeset(writable(sentence)), "List Bullet")
    footer = page.footer.paragraphs[0]
    footer.add_run(f"{stamp(audit)} · page ")
    add_field(footer, "PAGE", 1)
    properties = file.core_properties
    properties.title, properties.comments = title[:_LONGEST_PROPERTY], stamp(audit)
    properties.author = properties.last_modified_by = "cdmcheck"
    properties.created = properties.modified = datetime.now(UTC)
    content = io.BytesIO()
    file.save(content)
    return content.getvalue()


def _cells(finding: Finding) -> list[_Cell]:
    cause = [("Likely cause: ", f"{finding.cause_text}.")] if finding.cause else []
    return [
        [(finding.id, "")],
        [(placed_title(finding), ""), ("", finding.message), *cause, ("To do: ", finding.correction)],
        [(finding.reference, ""), ("", finding.requirement)],
        *([("", text)] for text in (finding.claimed_text, finding.computed_text, "", "")),
    ]


def _add_row(table: Any, cells: list[_Cell], fills: list[str]) -> Any:
    row = table.add_row()
    row._tr.get_or_add_trPr().append(element("w:cantSplit"))
    for cell, paragraphs in zip(row.cells, cells, strict=True):
        for index, (lead, text) in enumerate(paragraphs):
            paragraph = cell.add_paragraph() if index else cell.paragraphs[0]
            paragraph.style = "Table Text"
            if lead:
                paragraph.add_run(writable(lead)).bold = True
            if text:
                paragraph.add_run(typeset(writable(text)))
    for cell, fill in zip(row.cells, fills, strict=False):
        cell._tc.get_or_add_tcPr().append(shading(fill))
    return row
