"""The lines of a text as table rows: a label, which may be wrapped, and the figures after it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from cdmcheck.intake.pdd.document import Document, Span
from cdmcheck.intake.pdd.wording import has, pattern

_CELL = re.compile(r"-?\d[\d.,'’]*\*{0,2}|_")
_LONGEST_LINE = 160
_LONGEST_LABEL = 75


@dataclass
class RawRow:
    # The lines since the row before.
    lead: list[tuple[int, str]]
    # As printed, with _ for a dash or the like.
    cells: list[str] = field(default_factory=list)
    end: int = 0

    def label(self, lines: int = 4) -> str:
        return " ".join(" ".join(text for _, text in self.lead[-lines:]).split())

    @property
    def period_lines(self) -> int:
        """How many of the last lines make up a label that names a period. 0 if they do not."""
        lines = 0
        for count in range(1, min(len(self.lead), 5) + 1):
            text = self.lead[-count][1]
            if len(self.label(count)) > _LONGEST_LABEL or not pattern("period_words").fullmatch(text):
                break
            lines = count if has("period", self.label(count)) and re.search(r"\d|\b[A-Z]\b|year \w", text) else lines
        return lines


def raw_rows(document: Document, span: Span) -> Iterator[RawRow]:
    lead: list[tuple[int, str]] = []
    row = None
    counted = 0
    for start, line in document.lines(span):
        label, cells = _split(line)
        if lead and line.isdigit() and len(line) == 1 and re.search(r"/20\d$", lead[-1][1]):
            # A narrow cell wraps a date's last digit.
            lead[-1] = lead[-1][0], lead[-1][1] + line
            continue
        if not label and cells and cells[0] in ("1", str(counted + 1)) and _is_counter(cells, lead, row):
            label, cells, counted = f"Year {cells[0]}", cells[1:], int(cells[0])
        if label:
            lead.append((start, label))
        if not cells:
            continue
        if lead or row is None:
            if row:
                yield row
            row, lead = RawRow(lead or [(start, "")]), []
        row.cells += cells
        row.end = start + len(line)
    if row:
        yield row


def _is_counter(cells: list[str], lead: list[tuple[int, str]], row: RawRow | None) -> bool:
    """Whether a line starts with the bare number of its year."""
    if lead:
        return not RawRow(lead).period_lines and not has("table_foot", RawRow(lead).label())
    return row is not None and cells[0] != "1"


def _split(line: str) -> tuple[str, list[str]]:
    if len(line) > _LONGEST_LINE or not (line[-1].isdigit() or has("row_end", line[-16:])):
        return line, []
    masked = pattern("period_figures").sub(lambda found: "x" * len(found[0]), line)
    masked = pattern("cell_unit").sub(lambda found: " " * len(found[0]), masked)
    masked = pattern("empty_cell").sub(lambda found: "_".ljust(len(found[0])), masked)
    cells: list[str] = []
    end = len(line)
    for token in reversed(list(re.finditer(r"(?:\d+, (?=\d{2,3}\b)|\d+ (?=,\d{3}))*\S+", masked))):
        if not _CELL.fullmatch(cell := token[0].replace(" ", "")):
            break
        cells.insert(0, cell.rstrip("*.,"))
        end = token.start()
    return (line[:end].strip(), cells) if set(cells) - {"_"} or not end else (line, [])
