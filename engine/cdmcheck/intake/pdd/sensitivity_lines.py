"""Sensitivity tables with the changes down the side."""

import re
from collections.abc import Iterator
from statistics import fmean
from typing import NamedTuple

from cdmcheck.intake.pdd.document import Document, Span
from cdmcheck.intake.pdd.figures import Figure, rate
from cdmcheck.intake.pdd.sensitivity import (
    FARTHEST,
    Series,
    change_of,
    changes_of,
    counts_credits,
    is_chart_axis,
    is_named_in_header,
    is_unnamed,
    parameter_of,
    region,
    since_heading,
)
from cdmcheck.intake.pdd.wording import has, meaning_of, mentions, pattern


class _Line(NamedTuple):
    change: float
    label: str
    cells: list[Figure]
    span: Span


def down(document: Document, irr: float) -> list[Series]:
    """Tables with a line for each change. Their columns are parameters, or other figures beside the IRR."""
    found: list[Series] = []
    block: list[_Line] = []
    for line in _change_lines(document):
        if block and line.span.start - block[-1].span.end > 70:
            found += _block(document, block, irr)
            block = []
        block.append(line)
    return found + _block(document, block, irr)


def _change_lines(document: Document) -> Iterator[_Line]:
    for found in document.find("change_line", region(document)):
        words = found["before"] + found["after"]
        if len(words.split()) > 9 or has("prose", words):
            continue
        change = change_of(f"{words} {found['change']}" if found["change"][0] not in "+-" else found["change"])
        if found["change"][0] not in "+-" and re.search(r"[1-9]", found["change"]):
            size = rate(re.sub(r"[^\d.,]", "", found["change"])).value
            change = -size if has("downwards", f"{words.replace('-', ' ')} {found['change']}") else size
        cells = [rate(cell) for cell in re.findall(r"-?\d+(?:[.,]\d+)*\s?%?", found["cells"])]
        is_header = changes_of(tuple(cell[0] for cell in pattern("rate_cell").finditer(found[0])))
        if change is not None and not is_header:
            yield _Line(change, parameter_of(words), cells, Span(*found.span()))


def _block(document: Document, lines: list[_Line], irr: float) -> list[Series]:
    varied = [line for line in lines if line.change]
    if len(varied) < 2 or not any(abs(line.change) == 0.1 for line in varied):
        return []
    width = min(len(line.cells) for line in varied)
    header = document[Span(lines[0].span.start - 220, lines[0].span.start)]
    columns = {
        index: [line.cells[index].value for line in varied if abs(line.change) <= 0.1]
        for index in range(-width, 0)
        if all(
            abs(line.cells[index].value - irr) < FARTHEST + abs(irr) / 2 for line in varied if abs(line.change) <= 0.1
        )
    }
    columns = {index: irrs for index, irrs in columns.items() if len(set(irrs)) > 1 and not is_chart_axis(irrs)}
    if not columns or counts_credits(since_heading(header[-120:])):
        return []
    around = [index for index, irrs in columns.items() if min(irrs) <= irr <= max(irrs)]
    is_transposed = len(around) > 1 and not any(meaning_of("parameters", line.label) for line in varied)
    chosen = around if is_transposed else [min(around or columns, key=lambda index: abs(fmean(columns[index]) - irr))]
    names = [" ".join(name[0].split()) for _, name in mentions("parameters", header)]
    own_names = mentions("parameters", pattern("before_rates_header").split(header.lower())[-1])
    found: list[Series] = []
    for place, index in enumerate(chosen):
        bases = [line.cells[index] for line in lines if not line.change and len(line.cells) >= -index]
        heading = names[place - len(chosen)] if len(names) >= len(chosen) else f"Column {place + 1}"
        column = _column(document, varied, index, bases, heading, is_transposed)
        for series in column:
            is_in_header = is_named_in_header(document, heading, lines[0].span.start)
            series.is_surely_named |= is_in_header or 1 < len(chosen) in (len(names), len(own_names))
        found += column
    return found


def _column(
    document: Document,
    lines: list[_Line],
    index: int,
    bases: list[Figure],
    heading: str,
    is_transposed: bool,
) -> list[Series]:
    found: list[Series] = []
    previous = lines[0].span.start - 60
    for change, label, cells, span in lines:
        label = "" if is_transposed or is_unnamed(label) else label
        if not found or change in found[-1].irrs or (label and label.lower() != found[-1].parameter.lower()):
            between = mentions("parameters", document[Span(previous, span.start)]) if found else []
            name = label or (" ".join(between[-1][1][0].split()) if between else heading)
            found.append(Series(name, span, {0: bases[0]} if len(set(bases)) == 1 else {}, bool(label)))
        found[-1].irrs[change] = cells[index]
        found[-1].span, previous = Span(found[-1].span.start, span.end), span.end
    return found
