"""A folder of PDDs as one table with a row for each, read or audited."""

import io
import json
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from cdmcheck.intake.pdd.folders import Done, work_through
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.intake.pdd.values import KINDS, shown

SUFFIXES = (".xlsx", ".json")
_LONGEST_CELL = 32_767
_FORMATS = {"rate": "0.00%", "date": "yyyy-mm-dd"}
_FINDING_COLUMNS = {"id": 8, "check": 22, "page": 6, "message": 90, "correction": 50}


class Entry(NamedTuple):
    reading: Reading
    # As `audit --json` gives it.
    audit: dict[str, Any] | None

    def count(self, kind: str) -> int:
        return len({found["id"] for found in self.findings if found["type"] == kind})

    @property
    def findings(self) -> list[dict[str, Any]]:
        return list(self.audit["findings"]) if self.audit else []

    @property
    def checks(self) -> str:
        return ", ".join(dict.fromkeys(found["check"] for found in self.findings))


@dataclass(frozen=True)
class Register:
    rows: list[Done[Entry]]
    is_audited: bool

    @property
    def has_car(self) -> bool:
        return any(row.result and row.result.count("CAR") for row in self.rows)

    def to_dict(self) -> dict[str, Any]:
        files = [
            {"file": file, "error": error} | (entry.reading.to_dict() | (entry.audit or {}) if entry else {})
            for file, entry, error in self.rows
        ]
        return {"format": 1, "files": files}

    def render(self, suffix: str) -> bytes:
        if suffix.lower() == ".json":
            return f"{json.dumps(self.to_dict(), indent=2, ensure_ascii=False)}\n".encode(errors="replace")
        return _as_xlsx(self)


def register_of(
    folder: Path, audited: bool, rulesets: Sequence[Path], progress: Callable[[int, int], None]
) -> Register:
    return Register(work_through(folder, partial(_entry, audited, tuple(rulesets)), progress), audited)


def _entry(audited: bool, rulesets: Sequence[Path], reading: Reading) -> Entry:
    if not audited:
        return Entry(reading, None)
    from cdmcheck.audit.pdd.auditing import audit_pdd

    return Entry(reading, audit_pdd(reading, None, rulesets).to_dict())


def _as_xlsx(register: Register) -> bytes:
    import xlsxwriter

    entries = [(file, entry) for file, entry, _ in register.rows if entry]
    names = [name for name in KINDS if any(name in entry.reading.fields for _, entry in entries)]
    columns = {"File": 18, "Error": 12} | (
        {"CARs": 7, "CLs": 7, "Checks that found something": 30} if register.is_audited else {}
    )
    columns |= {
        f"{KINDS[n].label}{f' ({KINDS[n].unit})' if KINDS[n].unit else ''}": 44 if n == "title" else 15 for n in names
    }
    formats = [""] * (len(columns) - len(names)) + [_FORMATS.get(KINDS[name].type, "") for name in names]
    rows = [
        [file, error, *([entry.count("CAR"), entry.count("CL"), entry.checks] if entry and entry.audit else [])]
        + [_cell(name, entry.reading.value(name)) for name in names if entry]
        for file, entry, error in register.rows
    ]
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        _sheet(book, "PDDs", columns, rows, formats)
        if register.is_audited:
            findings = [
                [file, *(found[key] for key in _FINDING_COLUMNS)] for file, e in entries for found in e.findings
            ]
            widths = dict(zip(("ID", "Check", "Page", "Finding", "To do"), _FINDING_COLUMNS.values(), strict=True))
            _sheet(book, "Findings", {"File": 18} | widths, findings)
            unchecked = [[file, sentence] for file, e in entries for sentence in (e.audit or {})["unchecked"]]
            _sheet(book, "Not checked", {"File": 18, "What was not checked, and why": 140}, unchecked)
        places = [
            [file, KINDS[name].label, shown(name, each.value), each.page, each.quote]
            for file, entry in entries
            for name, stated in entry.reading.fields.items()
            for each in (stated, *stated.also)
        ]
        _sheet(book, "Sources", {"File": 18, "What": 32, "Value": 30, "Page": 6, "Read from": 100}, places)
    return content.getvalue()


def _cell(name: str, value: Any) -> Any:
    return value if value is None or KINDS[name].type in ("rate", "number", "count", "date") else shown(name, value)


def _sheet(book: Any, name: str, columns: dict[str, int], rows: list[list[Any]], formats: Sequence[str] = ()) -> None:
    from cdmcheck.reports import palette
    from cdmcheck.reports.plain_text import writable

    sheet = book.add_worksheet(name)
    look = {"bold": True, "font_color": palette.PAPER, "bg_color": palette.ACCENT, "text_wrap": True, "valign": "top"}
    heading = book.add_format(look)
    # Sentences are wrapped. A list in a narrow column would make its row a page tall.
    styles = [
        book.add_format({"num_format": formats[index] if formats else "", "text_wrap": width >= 50, "valign": "top"})
        for index, width in enumerate(columns.values())
    ]
    for column, (title, width) in enumerate(columns.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, title, heading)
    for row, cells in enumerate(rows, 1):
        for column, cell in enumerate(cells):
            if isinstance(cell, str):
                sheet.write_string(row, column, writable(cell)[:_LONGEST_CELL], styles[column])
            elif cell is not None:
                (sheet.write_datetime if isinstance(cell, date) else sheet.write_number)(
                    row, column, cell, styles[column]
                )
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(rows), len(columns) - 1)
