"""A case as a file for its owner to go on with: a workbook shows each doubt at its cell."""

from collections.abc import Callable, Iterator

from cdmcheck.assessment.doubts import cited
from cdmcheck.assessment.evaluation import evaluate
from cdmcheck.assessment.result import Doubt
from cdmcheck.cases.case import Case
from cdmcheck.cases.excel.flags import Flag
from cdmcheck.cases.formats import read_source, write_source
from cdmcheck.common.errors import InputError
from cdmcheck.readers.source import Source
from cdmcheck.rules.schema import Ruleset

_NAME = "case.xlsx"
_WEIGHTS = {"minor": "Minor doubt", "serious": "Serious doubt", "impossible": "Impossible"}


def case_file(source: Source, ruleset: Ruleset, suffix: str, build: Callable[[Source], Case]) -> bytes:
    """`build` binds a source as this one was bound. A case with input errors is written without doubts."""
    content = write_source(source, ruleset, suffix)
    if suffix.lower() != ".xlsx":
        return content
    try:
        # Read back, each answer knows its cell.
        flags = list(_flags(build(read_source(content, _NAME, []))))
    except InputError:
        return content
    return write_source(source, ruleset, suffix, flags) if flags else content


def _flags(case: Case) -> Iterator[Flag]:
    for each in case.units or (case,):
        entries = (entry for entry in each.root.walk() if entry.given and entry.place.file == _NAME)
        cells = {entry.path: entry.place.cell or "" for entry in entries}
        for doubt in evaluate(each).doubts:
            yield Flag(doubt.id, _text(doubt), doubt.is_open, cells.get(doubt.at, ""), each.name if case.units else "")


def _text(doubt: Doubt) -> str:
    if doubt.settled:
        return f"Explained: {cited(doubt)}"
    advice = "Correct it, or give a reason with evidence on the sheet Explanations." if doubt.is_open else ""
    advice = "Correct it: no explanation settles it." if doubt.weight == "impossible" else advice
    return " ".join(filter(None, (f"{_WEIGHTS[doubt.weight]}: {cited(doubt)}", doubt.effect, advice)))
