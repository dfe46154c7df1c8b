"""From an Assessment to the bytes of a report."""

from collections.abc import Sequence
from pathlib import Path

from cdmcheck.assessment.result import Assessment
from cdmcheck.common.errors import InputError, Place, suggest
from cdmcheck.reports.sections import chosen_sections

MEDIA_TYPES = {
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "html": "text/html; charset=utf-8",
    "md": "text/markdown; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def render_report(
    assessment: Assessment, format: str, *, templates: Path | None = None, sections: Sequence[str] = ()
) -> bytes:
    """`format` is a key of MEDIA_TYPES. Reads no file but the shipped templates and `templates`. Raises InputError."""
    if format not in MEDIA_TYPES:
        message = f"There is no report format '{format}'."
        raise InputError([Place().problem("", message, suggest(format, MEDIA_TYPES))])
    if format == "xlsx":
        if templates or sections:
            fix = "Leave out --section and --templates, or write a .docx, .html or .md file."
            raise InputError([Place().problem("", "The workbook has no sections or templates.", fix)])
        from cdmcheck.reports.workbook.compose import as_workbook

        return as_workbook(assessment)
    from cdmcheck.reports.composing import compose
    from cdmcheck.reports.document.html import as_html
    from cdmcheck.reports.document.markdown import as_markdown
    from cdmcheck.reports.document.word import as_word

    write = {"docx": as_word, "html": as_html, "md": as_markdown}[format]
    return write(compose(assessment, chosen_sections(sections), templates))
