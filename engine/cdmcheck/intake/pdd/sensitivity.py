"""Sensitivity tables with the changes across the top, and break-even points."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import fmean

from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.figures import Figure, rate
from cdmcheck.intake.pdd.wording import has, meaning_of, mentions, pattern

_LONGEST_GAP = 260
# Some thirty pages.
_LONGEST_REGION = 90_000
_HEADER_REACH = 2_200
# An IRR moves by less than this, and by less than half of itself on top, for a change of 10 %.
FARTHEST = 0.1


@dataclass
class Series:
    """The IRR at each change of one parameter."""

    parameter: str
    span: Span
    irrs: dict[float, Figure] = field(default_factory=dict)
    # False where the name was taken from the text above, or from a header with other names in it.
    is_surely_named: bool = True
    # Whether its header calls it the equity's.
    is_of_equity: bool = False
    # Where a table gives each part of a bundle its own.
    benchmark: float | None = None

    @property
    def base(self) -> Figure | None:
        return self.irrs.get(0)


@dataclass(frozen=True)
class _Run:
    """Figures in a row, after the words that lead up to them."""

    label: str
    cells: tuple[str, ...]
    span: Span


def region(document: Document) -> Span:
    argument = document.part("argument")
    found = document.first("sensitivity", argument)
    start = found.start() if found else argument.end
    return Span(start, min(start + _LONGEST_REGION, argument.end))


def turning_points(document: Document) -> list[Stated]:
    """The changes at which the IRR is said to meet the benchmark, in a sentence or a table of them."""
    points = []
    for found in document.find("changed_by", region(document)):
        sentence = document.sentence(found.start(), 170)
        if has("meets_benchmark", document[sentence]) and not has("stays_below", document[sentence]):
            points.append(document.state(rate(found["size"] or found["before"]).value, sentence))
    for header in document.find("break_even_header", region(document)):
        for row in document.find("break_even_row", Span(header.end(), header.end() + 320)):
            if meaning_of("parameters", row["label"]) and not has("irr", row["label"]):
                points.append(document.state(rate(row["size"]).value, Span(*row.span())))
    return points


def across(document: Document) -> list[Series]:
    """Tables with a row for each parameter under a row of changes."""
    runs = list(_runs(document, region(document)))
    headers = [(run, changes) for run in runs if (changes := changes_of(run.cells))]
    found = []
    last_end = 0
    ends = [header.span.end for header, _ in headers]
    for run in runs:
        passed = bisect_right(ends, run.span.end)
        if passed and headers[passed - 1][0] is run:
            last_end = run.span.end
            continue
        above = [item for item in headers[:passed][-1:] if run.span.start - item[0].span.end < _HEADER_REACH]
        # A chart's own data table has its changes underneath.
        below = [item for item in headers[passed : passed + 1] if item[0].span.start - run.span.end < _LONGEST_GAP]
        for header, changes in (*(above if run.span.start - last_end < 2 * _LONGEST_GAP else ()), *below):
            if series := _row(run, changes, has("break_even_column", document.text[header.span.end :][:40])):
                context = since_heading(document[Span(header.span.start - 130, header.span.end)])
                if not counts_credits(run.label) and (has("without_credits", run.label) or not counts_credits(context)):
                    series.is_of_equity = meaning_of("indicators", header.label) == "equity_irr"
                    found.append(series)
                last_end = run.span.end
                break
    for earlier, series in pairwise([None, *found]):
        if series and not meaning_of("parameters", series.parameter):
            name = _named_above(document, series)
            series.is_surely_named = is_named_in_header(document, name, series.span.start)
            series.parameter = name or series.parameter or (earlier or series).parameter
    return found


def since_heading(text: str) -> str:
    """What stands before the analysis's heading does not describe its table."""
    ends = [found.start() for found in pattern("sensitivity_heading").finditer(text)]
    return text[text.rfind("\n", 0, ends[-1]) + 1 :] if ends else text


def counts_credits(text: str) -> bool:
    return {kind for kind, _ in mentions("credits", text)} == {"with"}


def is_named_in_header(document: Document, name: str, position: int) -> bool:
    """Whether it alone is named just above. A caption there may be that of the table before."""
    lines = document[Span(position - 110, position)].splitlines()[-3:]
    header = " ".join(line for line in lines if not has("caption", line))
    return {" ".join(found[0].split()) for _, found in mentions("parameters", header)} == {name}


def _named_above(document: Document, series: Series) -> str:
    if not is_unnamed(series.parameter):
        return ""
    named = mentions("parameters", document[Span(series.span.start - 250, series.span.start)])
    return " ".join(named[-1][1][0].split()) if named else ""


def _runs(document: Document, span: Span) -> Iterator[_Run]:
    """A row whose cells are each on a line of their own is one run."""
    label: list[tuple[int, str]] = []
    # A base case that is merged down the table breaks its first row in three.
    run, follows_one = None, False
    for start, line in _joined_lines(document, span):
        cells = list(pattern("rate_cell").finditer(line)) if len(line) < 170 else []
        tail: list[re.Match[str]] = []
        end = len(line) if not (note := pattern("after_rates").search(line)) else note.start()
        for cell in reversed([cell for cell in cells if cell.end() <= end]):
            if line[cell.end() : end].strip():
                break
            tail.insert(0, cell)
            end = cell.start()
        if words := (line[:end] if tail else line).strip():
            label.append((start, words))
        if not tail:
            continue
        written = tuple(re.sub(r"^\(([\d.,]+ ?%?)\)$", r"-\1", cell[0]) for cell in tail)
        if run and not label and (len(written) == 1 or len(run.cells) < 3 or follows_one):
            follows_one = len(written) == 1 and len(run.cells) == 2
            run = replace(run, cells=run.cells + written, span=Span(run.span.start, start + len(line)))
            continue
        if run:
            yield run
        own = label[-1:] if len(label) > 4 else label
        own = [item for item in own if len(item[1]) < 60 and not item[1].endswith(".")] or own[-1:]
        run = _Run(" ".join(text for _, text in own), written, Span(own[0][0] if own else start, start + len(line)))
        label, follows_one = [], False
    if run:
        yield run


def _joined_lines(document: Document, span: Span) -> Iterator[tuple[int, str]]:
    """Lines with a wrapped "Base case" joined, and with large amounts blanked, such as an NPV beside each IRR."""
    text = pattern("wrapped_base").sub(" ", document[span])
    text = pattern("amount_beside_rate").sub(lambda found: " " * len(found[0]), text)
    for line in re.finditer(r"\S(?:.*\S)?", text):
        yield span.start + line.start(), line[0]


def change_of(cell: str) -> float | None:
    if has("base_case", cell):
        return 0
    if not (number := re.search(r"\d+(?:[.,]\d+)?", cell)):
        return None
    return rate(number[0]).value * (-1 if has("downwards", cell) else 1)


def changes_of(cells: tuple[str, ...]) -> list[float] | None:
    changes = [change for cell in cells if (change := change_of(cell)) is not None]
    if len(changes) < 2 or len(changes) != len(cells):
        return None
    # A change beside its IRR, as in "-20% 7.09% 5.60", is no row of changes.
    if len(changes) < 5 and sum(round(change * 1000, 6) % 5 != 0 for change in changes) > (len(changes) > 3):
        return None
    if len(changes) != len(set(changes)):
        return None
    if 1 in changes and {0.9, 1.1} <= set(changes):
        changes = [round(change - 1, 6) for change in changes]
    is_round = sum(round(change * 1000, 6) % 25 == 0 for change in changes) >= max(len(changes) - 2, 2)
    is_sorted = any(rest in (sorted(rest), sorted(rest, reverse=True)) for rest in (changes, [c for c in changes if c]))
    is_paired = all(-change in changes for change in changes)
    is_both_ways = min(changes) < 0 < max(changes) or (0 in changes and len(changes) > 2 and 0.1 in map(abs, changes))
    return changes if is_round and is_both_ways and (is_sorted or is_paired) else None


def _row(run: _Run, changes: list[float], has_extra_column: bool) -> Series | None:
    cells = run.cells
    if len(cells) == len(changes) + 1:
        cells = cells[:-1] if has_extra_column or _is_steady(cells[:-1]) else cells[1:]
    elif len(cells) == len(changes) - 1 and 0 in changes:
        # The base case's cell is merged down the table.
        changes = [change for change in changes if change]
    if len(cells) != len(changes):
        return None
    irrs = {change: rate(cell) for change, cell in zip(changes, cells, strict=True) if _is_figure(cell)}
    if not any("%" in cell for cell in cells) and _are_inputs(irrs):
        return None
    if all(abs(irr.value) < 0.005 for irr in irrs.values()) and not any("%" in cell for cell in cells):
        irrs = {change: irr.times(100) for change, irr in irrs.items()}
    near = [irr.value for change, irr in irrs.items() if abs(change) <= 0.1]
    is_axis = is_chart_axis([irr.value for irr in irrs.values()])
    if len(irrs) < 2 or not near or is_axis or _is_other_indicator(run.label) or not _are_close(near):
        return None
    return Series(parameter_of(run.label), run.span, irrs)


def _is_other_indicator(label: str) -> bool:
    """A first row's label may start with the end of the header, which names both."""
    return has("not_an_irr", label) and not (has("irr", label) and meaning_of("parameters", label))


def _are_inputs(cells: dict[float, Figure]) -> bool:
    """Figures that change by just their column's share are the parameter's own values."""
    bases = [cell.value / (1 + change) for change, cell in cells.items() if change > -1]
    return bool(bases) and max(bases) - min(bases) <= 1.2 * max(cell.step for cell in cells.values())


def is_chart_axis(rates: list[float]) -> bool:
    """A chart's axis is marked in round steps."""
    return all(round(value * 200, 6).is_integer() for value in rates)


def is_unnamed(label: str) -> bool:
    return bool(pattern("no_parameter").fullmatch(label)) and not meaning_of("parameters", label)


def _is_figure(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+]?\s?\d+(?:[.,]\s?\d+)?\s?%?", cell))


def _is_steady(cells: tuple[str, ...]) -> bool:
    values = [rate(cell).value for cell in cells if _is_figure(cell)]
    return values in (sorted(values), sorted(values, reverse=True)) and _are_close(values or [0])


def _are_close(irrs: list[float]) -> bool:
    return max(irrs) < 1.5 and max(irrs) - min(irrs) < 2 * FARTHEST + abs(fmean(irrs)) / 2


def parameter_of(label: str) -> str:
    return " ".join(pattern("around_parameter").sub(" ", label).split()).strip(" :-,.")
