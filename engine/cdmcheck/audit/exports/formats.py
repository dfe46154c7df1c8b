"""From an Audit to the bytes of a file."""

from cdmcheck.audit.findings import Audit
from cdmcheck.common.errors import InputError, Place, suggest
from cdmcheck.reports.formats import MEDIA_TYPES as REPORT_TYPES

MEDIA_TYPES = {"docx": REPORT_TYPES["docx"], "xlsx": REPORT_TYPES["xlsx"], "json": "application/json"}


def render_audit(audit: Audit, format: str) -> bytes:
    """`format` is a key of MEDIA_TYPES. Raises InputError."""
    if format == "docx":
        from cdmcheck.audit.exports.word import as_word

        return as_word(audit)
    if format == "xlsx":
        from cdmcheck.audit.exports.workbook import as_workbook

        return as_workbook(audit)
    if format == "json":
        return f"{audit.to_json()}\n".encode(errors="replace")
    raise InputError([Place().problem("", f"There is no audit format '{format}'.", suggest(format, MEDIA_TYPES))])
