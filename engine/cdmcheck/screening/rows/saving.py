"""An outline as a full case to go on with. Each assumption is cited as evidence of that kind, and so is still asked."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from cdmcheck.cases.case import Case
from cdmcheck.cases.loading import case_under
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.source import Source, from_plain
from cdmcheck.rules.assumed import ASSUMPTION
from cdmcheck.rules.outline_schema import Outline, expressions_in, names_in
from cdmcheck.screening.headers.paths import EVERY_ROW, joined
from cdmcheck.screening.outcomes import Assumption
from cdmcheck.screening.rows.assumptions import taken_for_granted
from cdmcheck.screening.rows.cells import FILLED
from cdmcheck.screening.rows.outlined import OutlineRows
from cdmcheck.screening.rows.overlay import places_of, source_at


def marked_case(rows: OutlineRows, row: int, assumptions: tuple[Assumption, ...]) -> Case:
    case, outline = rows.case_of(row), rows.outline
    given = rows.paths_given(next(rows.filled_in(np.array([row]), FILLED)))
    places = {each.id: paths for (_, each), paths in taken_for_granted(case.ruleset, given)}
    source, documents, cited = case.source, {}, dict[tuple[str, ...], list[str]]()
    for each in assumptions:
        figure = outline.figures.get(each.id)
        paths = places.get(each.id) or ((figure.at,) if figure and figure.at else ())
        found = [steps for path in paths for steps in _spelt_out(path, source)]
        for steps in found or _resting_on(each.id, outline.case, (), outline):
            if (own := source_at(source, steps)) and not own.is_blank:
                key = f"assumed-{each.id.replace('_', '-')}"
                documents[key] = {"kind": ASSUMPTION, "title": f"{each.text} {each.source}"}
                cited.setdefault(steps, []).append(key)
    for steps, keys in sorted(cited.items(), key=lambda item: -len(item[0])):
        own = source_at(source, steps)
        assert own
        inner = own.value if isinstance(own.value, dict) else {"value": own}
        source = with_value(source, joined(steps), from_plain({**inner, "evidence": keys}, own.place))
    source = with_value(source, "evidence", from_plain(documents, source.place))
    return case_under(case.ruleset, source, case.attachments)


def _spelt_out(path: str, source: Source) -> list[tuple[str, ...]]:
    steps: list[str] = []
    for key in path.split("."):
        found = source_at(source, places_of(steps, source)[0])
        steps += [EVERY_ROW, key] if found and isinstance(found.value, list) else [key]
    return [place for place in places_of(steps, source) if source_at(source, place)]


def _resting_on(name: str, template: Any, steps: tuple[str, ...], outline: Outline) -> Iterator[tuple[str, ...]]:
    """The places that a figure goes into. Yearly amounts count as one, and the years of a table's rows as none."""
    if isinstance(template, dict | list) and steps[-1:] != ("amounts",):
        items = template.items() if isinstance(template, dict) else ((f"[{n}]", x) for n, x in enumerate(template))
        for key, item in items:
            yield from _resting_on(name, item, (*steps, key), outline) if key != "year" else ()
    elif any(_reads(expression, name, outline) for expression in expressions_in(template)):
        yield steps


def _reads(expression: str, name: str, outline: Outline) -> bool:
    names = names_in(expression.strip())
    return name in names or any(_reads(outline.let[each], name, outline) for each in names & outline.let.keys())
