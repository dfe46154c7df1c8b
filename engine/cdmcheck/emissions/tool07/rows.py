"""Which rows of a plant table make up each unit, and which are only totals."""

import re
from collections import defaultdict

from cdmcheck.common import formatting
from cdmcheck.emissions.tool07.columns import Cells, is_additive
from cdmcheck.emissions.tool07.fuel_names import is_low_cost
from cdmcheck.readers.tables.cells import cell_text
from cdmcheck.readers.tables.totals import Line, find_totals, is_total_label, mentions_total

_MOST_NOTED = 5
# Rows that share a merged figure can be one unit only if they agree in these.
_DECIDING = ("year", "commissioned", "in_bm", "in_om", "must_run", "cdm", "retrofit")


def units_of(rows: list[Cells], notes: dict[str, None]) -> list[list[Cells]]:
    """Each unit's rows. A row without generation is a further fuel of the unit with its name, or of the one above."""
    rows = _without_totals(rows, notes)
    own = {index: [cells] for index, cells in enumerate(rows) if cells.text("generation") or _is_idle(cells)}
    by_name = {_identity(unit[0]): unit for unit in own.values()}
    last: list[Cells] = []
    for index, cells in enumerate(rows):
        if index in own:
            _check_own_figures(cells)
            last = own[index]
        elif cells.is_continued("generation") and last:
            _join(cells, last)
        elif cells.text("fuel") and (unit := by_name.get(_identity(cells)) if cells.text("name") else last):
            _check_own_figures(cells)
            unit.append(cells)
        else:
            own[index] = [cells]
    _refuse_repeated_generation(list(own.values()))
    return list(own.values())


def _is_idle(cells: Cells) -> bool:
    """A dash for its generation, and nothing burned."""
    return cells.is_nothing("generation") and not any(map(cells.figure, filter(is_additive, cells.columns)))


def _check_own_figures(cells: Cells) -> None:
    for role in filter(is_additive, cells.columns):
        cells.row.check_own(cells.columns[role])


def _join(cells: Cells, unit: list[Cells]) -> None:
    first = unit[0]
    if any(cells.text(role) != first.text(role) for role in _DECIDING) or is_low_cost(cells) != is_low_cost(first):
        cells.row.check_own(cells.columns["generation"])
    roles = list(filter(is_additive, cells.columns))
    is_counted = any(cells.is_continued(role) for role in roles if role != "generation")
    if cells.is_continued("emissions") or (is_counted and not any(map(cells.text, roles))):
        return
    # A factor or an efficiency needs the generation of its own row.
    if not any(map(cells.text, roles)) and cells.text("emission_factor") != first.text("emission_factor"):
        cells.row.check_own(cells.columns["generation"])
    if any(map(cells.text, roles)) or cells.text("fuel") != first.text("fuel") or any(map(first.text, roles[1:])):
        unit.append(cells)


def _without_totals(rows: list[Cells], notes: dict[str, None]) -> list[Cells]:
    years: dict[str, list[Cells]] = defaultdict(list)
    label = ""
    for cells in rows:
        # A total may have no year, or its own name there.
        label = cells.text("year") if re.search(r"\d{4}", cells.text("year")) else label
        years[label].append(cells)
    found = {id(year[at]): kind for year in years.values() for at, kind in find_totals(list(map(_line, year))).items()}
    if totals := [cells for cells in rows if found.get(id(cells)) == "total"]:
        notes[f"Left out as totals: {_listed(totals)}."] = None
    if doubtful := [cells for cells in rows if found.get(id(cells)) == "perhaps"]:
        notes[f"Counted as plants, though they could be totals of other rows: {_listed(doubtful)}."] = None
    if parts := [cells for cells in rows if found.get(id(cells)) == "part"]:
        notes[f"Left out as parts of the row above: {_listed(parts)}."] = None
    return [cells for cells in rows if found.get(id(cells)) not in ("total", "part")]


def _line(cells: Cells) -> Line:
    def own(role: str) -> str:
        return "" if cells.is_continued(role) else cells.text(role)

    # The word for a total may stand in any of the columns that name a row.
    words = [own(role) for role in ("name", "unit", "type", "fuel", "year")]
    first = next(filter(None, map(cell_text, cells.row.record.values)), "")
    label = next(filter(is_total_label, (*words, first)), None) or next(filter(mentions_total, words), None)
    return Line(
        label or cells.text("name") or cells.text("unit") or cells.text("type") or cells.text("fuel"),
        [cells.figure(role) for role in cells.columns if is_additive(role)],
        [cells.text(role).casefold() for role in ("type", "fuel")],
        is_single=bool(own("commissioned")) or own("unit").isdigit(),
    )


def _listed(rows: list[Cells]) -> str:
    names = [f"'{_line(cells).label}' at {cells.row.place}".removeprefix("'' at ") for cells in rows[:_MOST_NOTED]]
    return formatting.join(names + [f"{len(rows) - _MOST_NOTED} more"] * (len(rows) > _MOST_NOTED))


def _identity(cells: Cells) -> tuple[str, ...]:
    return tuple(cells.text(role).casefold() for role in ("year", "name", "unit"))


def _refuse_repeated_generation(units: list[list[Cells]]) -> None:
    fuels: dict[tuple[str, ...], str] = {}
    for cells, *_ in units:
        generation, fuel = cells.text("generation"), cells.text("fuel").casefold()
        is_named = cells.text("name") and generation.strip("0.,")
        if is_named and fuels.setdefault((*_identity(cells), generation), fuel) != fuel:
            message = f"The generation of {cells.text('name')} is repeated for another fuel, and would count twice."
            raise cells.refusal("generation", message, "Give it in one row, and leave it blank in the others.")
