"""The Inputs sheet: one labelled cell for each figure of the case and each constant that a formula needs."""

from collections.abc import Hashable
from dataclasses import dataclass, field

from cdmcheck.cases.case import Case
from cdmcheck.common import formatting
from cdmcheck.reports.parameters import meaning_of, source_of
from cdmcheck.reports.workbook.book import Book, format_for
from cdmcheck.reports.workbook.sheet import Sheet
from cdmcheck.terms.term import Term

WIDTHS = (22, 46, 28, 17, 13, 46, 52)
_VALUE = 3
_CONSTANTS = "Defaults and constants"
_SECTION_NAMES = {"years": "Crediting period"}


@dataclass
class _Input:
    case: Case
    terms: list[Term] = field(default_factory=list)


def write_inputs(book: Book, sheet: Sheet, whole: Case) -> None:
    sheet.line("Inputs", style="title")
    sheet.note("Change a yellow cell, and the other sheets follow. A cell for a span of years holds for each of them.")
    header = sheet.header(("Symbol", "Description", "Applies to", "Value", "Unit", "Source", "Place in the case file"))
    sheet.tab.freeze_panes(header + 1, 0)
    sheet.tab.repeat_rows(header)
    heading = ""
    for one in _gathered(book, whole):
        if heading != (heading := _heading(one, whole)):
            sheet.heading(heading)
        row = _write(sheet, one, whole)
        book.cells.update(dict.fromkeys(one.terms, sheet.cell(row, _VALUE)))


def _gathered(book: Book, whole: Case) -> list[_Input]:
    """Section by section. What the units of a programme share has one cell."""
    cases = [whole, *whole.units]
    order = {case: {entry.path: index for index, entry in enumerate(case.root.walk())} for case in cases}
    found: dict[Hashable, _Input] = {}
    # The programme's totals come first, so a unit's constant ends up with its unit.
    for term, case in {term: case for case, term in book.inputs()}.items():
        key: Hashable = (case, term.symbol, term.meaning, term.value)
        if term.entry is not None:
            path = term.entry.path
            if path in order[whole] and not _is_overridden(order[whole], _prefix(case, whole), path):
                case = whole
            key = (case, path)
        found.setdefault(key, _Input(case)).terms.append(term)

    def place(one: _Input) -> tuple[int, float, float]:
        entry, paths = one.terms[0].entry, order[one.case]
        if entry is None:
            return cases.index(one.case), float("inf"), 0
        # A figure that the case leaves out goes with the nearest part of it that is there.
        owners = [entry.path[:end] for end, letter in enumerate(f"{entry.path}.") if letter in ".["]
        # The sheets deal with emissions first and money last.
        sections = sorted(one.case.root.field.fields, key=lambda key: (key == "investment", key != "years"))
        return cases.index(one.case), sections.index(owners[0]), max(paths.get(owner, 0) for owner in owners)

    return sorted(found.values(), key=place)


def _is_overridden(paths: dict[str, int], prefix: str, path: str) -> bool:
    """Within a section, a unit's key replaces the programme's."""
    section, _, rest = path.partition(".")
    return bool(prefix) and prefix + ".".join(filter(None, (section, rest.split(".")[0]))).split("[")[0] in paths


def _prefix(case: Case, whole: Case) -> str:
    programme = whole.ruleset.programme
    return f"{programme.key}[{whole.units.index(case)}]." if programme and case is not whole else ""


def _heading(one: _Input, whole: Case) -> str:
    entry = one.terms[0].entry
    key = "" if entry is None else entry.path.replace("[", ".").partition(".")[0]
    title = _SECTION_NAMES.get(key, formatting.upper_first(formatting.words(key))) or _CONSTANTS
    return title if one.case is whole else f"{one.case.name}: {title}"


def _write(sheet: Sheet, one: _Input, whole: Case) -> int:
    term, entry = one.terms[0], one.terms[0].entry
    context, path = ("", "") if entry is None else (entry.context, _prefix(one.case, whole) + entry.path)
    source = source_of(term, one.case.root) or "Follows from the case's dates and choices"
    row = sheet.line(term.symbol, meaning_of(term, whole.ruleset), context, "", term.unit, source, path)
    style = sheet.styles("input", "0.00##%" if term.unit == "%" else format_for(term))
    if term.value is None:
        sheet.tab.write_blank(row, _VALUE, None, style)
    else:
        sheet.tab.write_number(row, _VALUE, term.value, style)
    return row
