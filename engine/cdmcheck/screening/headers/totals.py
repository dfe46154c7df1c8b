"""The rows of a table of sites that are totals, by their words or by their sums."""

import re

from cdmcheck.fields.declarations import Field
from cdmcheck.readers.tables.totals import Kind, Line, find_totals, is_total_label, mentions_total
from cdmcheck.screening.headers.layout import Layout

# A longer table was written by a program, and among its figures some would add up by chance.
_MOST_SUMMED = 1000
_NUMBERING = re.compile(r"\W*(?:\d+|\b[A-Z])$")


def totals_in(layout: Layout) -> dict[int, Kind]:
    """By the row's number in its file. One that names a methodology is a site."""
    rows = list(layout.table)
    if len(rows) > _MOST_SUMMED:
        named = (row for row in rows if not row.text(layout.methodology) and is_total_label(row.text(layout.name)))
        return {row.record.number: "total" for row in named}
    targets = [pair for meanings in layout.meanings.values() for pair in meanings.targets.items()]
    summed = list(dict.fromkeys(column.name for column, target in targets if _adds_up(target.field)))
    traits = [layout.methodology, *(name for name, content in layout.contents.items() if content == "yes and no")]
    lines = [
        Line(
            row.text(layout.name),
            [row.figure(name) for name in summed],
            [row.text(name) for name in traits],
            is_single=bool(row.text(layout.methodology)),
        )
        for row in rows
    ]
    found = find_totals(lines).items()
    return {rows[at].record.number: kind for at, kind in found if not (lines[at].is_single or _is_a_site(lines, at))}


def _is_a_site(lines: list[Line], at: int) -> bool:
    """Sites leave cells blank and share figures, so neither a neighbour's twin nor one of a series is a total."""
    label, figures = lines[at].label, lines[at].figures
    if not label or mentions_total(label):
        return False
    stem = _NUMBERING.sub("", label)
    neighbours = [*lines[max(at - 1, 0) : at], *lines[at + 1 : at + 2]]
    is_twin = any(
        all(own in (None, other) for own, other in zip(figures, each.figures, strict=True)) for each in neighbours
    )
    return is_twin or any(_NUMBERING.sub("", each.label) == stem for each in neighbours)


def _adds_up(field: Field) -> bool:
    return field.type == "number" and "/" not in field.unit and field.unit not in ("years", "km", "h")
