"""Tables with a row for each year."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import log1p

from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.figures import Figure, figure
from cdmcheck.intake.pdd.wording import has, meaning_of, mentions
from cdmcheck.intake.pdd.year_rows import RawRow, raw_rows

_FEWEST_ROWS = 3
_HEADER_LINES = 26
# The words in a drawing on the same page may come between a table's rows and its total.
_FIGURE_TEXT = 2_500
_ROLES = ("generation", "baseline", "project", "leakage", "reductions")
_YEAR = re.compile(r"(?<!\d)(?:19|20)\d\d(?!\d)")


@dataclass(frozen=True)
class Row:
    label: str
    # None for a dash, or for words such as "not considered".
    cells: tuple[Figure | None, ...]
    span: Span

    @property
    def years(self) -> list[int]:
        return [int(year) for year in _YEAR.findall(self.label)]

    def amount(self, column: int) -> float:
        cell = self.cells[column]
        return cell.value if cell else 0

    def step(self, column: int) -> float:
        cell = self.cells[column] if column < len(self.cells) else None
        return cell.step if cell else 0


@dataclass
class YearTable:
    header: str
    rows: list[Row]
    # The rows under the years: total, years and average.
    feet: dict[str, Row]
    place: Stated
    width: int
    # Which column holds the baseline, project, leakage and reductions, as far as the header says.
    columns: dict[str, int] = field(default_factory=dict)
    # Whether figures stand between its rows, or just above or below them, that were not read as a row.
    has_strays: bool = False

    @property
    def span(self) -> Span:
        return Span(self.rows[0].span.start, self.rows[-1].span.end)

    @property
    def full_rows(self) -> list[Row]:
        return [row for row in self.rows if len(row.cells) == self.width]

    @property
    def is_whole(self) -> bool:
        """Whether no row seems to have been missed."""
        counted = [row.years[:1] or [int(n) for n in re.findall(r"\d+", row.label)[:1]] for row in self.rows]
        has_gap = any(later[0] - earlier[0] >= 2 for earlier, later in pairwise(counted) if earlier and later)
        return not self.has_strays and not (
            has_gap and (not all(counted) or counted[-1][0] - counted[0][0] >= len(counted))
        )

    def column(self, index: int) -> list[float] | None:
        """Of a row with blank cells, only the last figure has a known column."""
        if index == self.width - 1:
            return [row.amount(-1) for row in self.rows]
        return [row.amount(index) for row in self.rows] if len(self.full_rows) == len(self.rows) else None

    def foot(self, kind: str, index: int) -> Figure | None:
        row = self.feet.get(kind)
        if row and len(row.cells) == self.width:
            return row.cells[index]
        return row.cells[-1] if row and index == self.width - 1 and len(row.cells) < self.width else None


def year_tables(document: Document, span: Span) -> Iterator[YearTable]:
    years: list[RawRow] = []
    feet: dict[str, RawRow] = {}
    strays = 0
    for row in raw_rows(document, span):
        if row.period_lines:
            if years and (feet or not _continues(document, years[-1], row)):
                yield from _table(document, years, feet, span)
                years, feet = [], {}
            years.append(row)
            strays = 0
        elif years and strays < 2 and (kind := _foot(document, [*years, *feet.values()][-1], row)):
            feet.setdefault(kind, row)
        elif years and not feet and row.end - years[-1].end < _FIGURE_TEXT and has("forms_total", row.label(3)):
            feet["total"], strays = replace(row, lead=row.lead[-3:]), 0
        else:
            strays += 1
    yield from _table(document, years, feet, span)


def transposed_table(document: Document, span: Span) -> YearTable | None:
    """With the years across the top, and a line for each quantity."""
    if not (head := document.first("years_across", span)):
        return None
    labels = head["years"].split() + ["Total"] * bool(head["total"])
    lines = {}
    for line in raw_rows(document, Span(head.end(), min(span.end, head.end() + 1_200))):
        role = meaning_of("every_column", line.label())
        if len(line.cells) == len(labels) and role in _ROLES:
            lines[role] = line
    if "reductions" not in lines:
        return None
    whole = Span(head.start(), max(line.end for line in lines.values()))
    rows = [
        Row(
            label, tuple(None if (cell := line.cells[index]) == "_" else figure(cell) for line in lines.values()), whole
        )
        for index, label in enumerate(labels)
    ]
    feet = {"total": rows.pop()} if head["total"] else {}
    columns = {role: index for index, role in enumerate(lines)}
    return YearTable(lines["reductions"].label(), rows, feet, Stated(None, None, ""), len(lines), columns)


def _turns_page(document: Document, last: RawRow, row: RawRow) -> bool:
    return document.page_of(last.end - 1) != document.page_of(row.end - 1)


def _continues(document: Document, last: RawRow, row: RawRow) -> bool:
    before, after = (_YEAR.findall(item.label(item.period_lines)) for item in (last, row))
    gap = row.lead[-row.period_lines][0] - last.end
    if before and after and gap > 3 and not 0 <= int(after[0]) - int(before[0]) <= 1:
        return False
    is_restart = has("first_year", row.label(row.period_lines))
    return gap < 40 or (not is_restart and gap < 700 and _turns_page(document, last, row))


def _foot(document: Document, last: RawRow, row: RawRow) -> str | None:
    if row.end - last.end > (700 if _turns_page(document, last, row) else 260):
        return None
    if not _turns_page(document, last, row) and any(has("a_sentence", text) for _, text in row.lead):
        return None
    kind: str | None = meaning_of("table_feet", row.label(7 if len(row.lead) < 8 else 3))
    return None if kind == "total" and has("all_periods", row.label(2)) else kind


def _table(document: Document, years: list[RawRow], feet: dict[str, RawRow], within: Span) -> Iterator[YearTable]:
    if len(years) < _FEWEST_ROWS:
        return
    first = years[0].lead[-years[0].period_lines][0]
    above = document[Span(max(first - 700, within.start), first)].splitlines()[-_HEADER_LINES:]
    header = _header(above)
    roles = list(reversed(dict.fromkeys(role for role, _ in reversed(mentions("columns", header)))))
    raw = [*years, *feet.values()]
    _join_spaced_thousands(raw, len(roles) + 1)
    # Where no figure has a comma before three digits or a dot before fewer, 16.513 is thousands.
    printed = " ".join(cell for row in raw for cell in row.cells)
    dot_groups = not re.search(r",\d{3}\.|\.(?!\d{3}\b)|\b0\.|\d{4}\.", printed)

    def read(row: RawRow, lines: int) -> Row:
        cells = tuple(None if cell == "_" else figure(cell, dot_groups=dot_groups) for cell in row.cells)
        return Row(row.label(lines), cells, Span(row.lead[-min(lines, len(row.lead))][0], row.end))

    rows = [read(row, row.period_lines) for row in years]
    width = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    full = [row for row in rows if len(row.cells) == width]
    rows = [_fitted(row, full) for row in rows]
    below = {kind: read(row, 7 if len(row.lead) < 8 else 3) for kind, row in feet.items()}
    below |= {kind: _fitted(row, full) for kind, row in below.items() if kind != "years" and len(row.cells) < width}
    table = YearTable(header, rows, below, Stated(None, document.page_of(first), ""), width)
    table.columns = _columns(table, roles)
    spans = [row.span for row in rows]
    between = [Span(earlier.end, later.start) for earlier, later in pairwise(spans)]
    between += [Span(spans[-1].end, min(row.end for row in feet.values()))] if feet else []
    texts = [document[span] for span in between]
    texts[-1] = texts[-1].rpartition("\n")[0].partition("otal")[0] if feet else texts[-1]
    table.has_strays = any(has("stray_figure", text) for text in (*texts, *above[-1:]))
    yield table


def _fitted(row: Row, full: list[Row]) -> Row:
    """A row may leave blank the columns that hold only zeros, or have a stray figure beside it."""
    width = len(full[0].cells)
    used = [index for index in range(width) if any(other.amount(index) for other in full)]
    if len(row.cells) == len(used) < width:
        cells = dict(zip(used, row.cells, strict=True))
        return replace(row, cells=tuple(cells.get(index) for index in range(width)))
    if len(row.cells) <= width:
        return row

    def unlikeness(option: Row) -> float:
        return sum(abs(log1p(abs(option.amount(i))) - log1p(abs(full[len(full) // 2].amount(i)))) for i in range(width))

    starts = range(len(row.cells) - width + 1)
    return min((replace(row, cells=row.cells[start : start + width]) for start in starts), key=unlikeness)


def _header(above: list[str]) -> str:
    """The lines back to the last sentence or row of figures."""
    for index in reversed(range(len(above))):
        if has("before_header", above[index]):
            return "\n".join(above[index + 1 :])
    return "\n".join(above)


def _join_spaced_thousands(rows: list[RawRow], expected: int) -> None:
    """12 345 is one figure if that gives the rows as many cells as the header has columns."""
    joined = [re.sub(r"(?<![\d.,])[1-9]\d{0,2}(?: \d{3})+(?!\d)", _unspaced, " ".join(r.cells)).split() for r in rows]
    if not any(re.search(r"\d{4}|[.,]\d{3}", cell) for row in rows for cell in row.cells):
        fits = [sum(len(cells) == expected for cells in option) for option in (joined, [r.cells for r in rows])]
        if fits[0] > fits[1]:
            for row, cells in zip(rows, joined, strict=True):
                row.cells = cells


def _unspaced(found: re.Match[str]) -> str:
    return found[0].replace(" ", "")


def _adds_up(table: YearTable, named: list[str]) -> bool:
    """Whether the baseline less the project's emissions comes near the reductions, in that order of columns."""
    sums = {role: sum(row.amount(index) for row in table.full_rows) for index, role in enumerate(named)}
    return abs(sums["baseline"] - sums.get("project", 0) - sums["reductions"]) < 0.2 * sums["baseline"]


def _columns(table: YearTable, roles: list[str]) -> dict[str, int]:
    named = [role for role, _ in mentions("every_column", table.header)][-table.width :]
    is_plain = len(named) == table.width == len(set(named)) and {"baseline", "reductions"} <= set(named)
    if is_plain and (named[-1] != "reductions" or "generation" in named) and _adds_up(table, named):
        return {role: index for index, role in enumerate(named) if role in _ROLES}
    if not {"baseline", "project"} <= set(roles) or table.width != len(roles) + 1 or not has("result", table.header):
        return {}
    columns = {role: index for index, role in enumerate(roles)}
    # A wrapped header may be printed line by line across its columns, which mixes their order.
    largest = max(columns, key=lambda role: sum(row.amount(columns[role]) for row in table.full_rows))
    if sum(row.amount(-1) for row in table.full_rows) > 0:
        columns["baseline"], columns[largest] = columns[largest], columns["baseline"]
    return columns | {"reductions": table.width - 1}
