"""Reading a table of power plants or units."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import cached_property, lru_cache

from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError, Place, Problem
from cdmcheck.emissions.tool07.columns import HEADERS, Cells, columns_of
from cdmcheck.emissions.tool07.fuel_names import is_fossil, is_import, is_low_cost
from cdmcheck.emissions.tool07.rows import units_of
from cdmcheck.emissions.tool07.unit_emissions import Basis, Firing, emitted
from cdmcheck.fields.scalars import Scalar
from cdmcheck.readers.dates import read_date
from cdmcheck.readers.source import Source, fold
from cdmcheck.readers.tables.reading import read_table

_YEAR = re.compile(r"(?:FY\s*)?((?:19|20)\d\d)(?:\s*[-–/]\s*(?:19|20)?(\d\d))?(?: ?年)?", re.IGNORECASE)
_MOST_NAMED = 5
# Rounding explains this much between two factors.
_SAME_FACTOR = 0.005


@dataclass(frozen=True, slots=True)
class Plant:
    """A plant or unit in one year. Generation is net, in MWh, and emissions are in tCO2."""

    name: str
    year: str
    generation: float
    bases: list[Basis]
    # By option A2: None for a fossil unit whose efficiency is not given.
    by_efficiency: list[Basis] | None
    must_run: bool
    commissioned: date | None
    in_build_margin: bool
    cdm: bool
    retrofit: bool
    place: Place
    # An import, of which the table does not say whether it is in the margin.
    is_import: bool = False

    @property
    def emissions(self) -> float:
        return emitted(self.bases)


@dataclass(frozen=True)
class Plants:
    rows: tuple[Plant, ...]
    # The roles of the columns that the table has.
    columns: frozenset[str]
    place: Place
    notes: tuple[str, ...]

    @cached_property
    def by_year(self) -> dict[str, list[Plant]]:
        """Earliest first. A table without years has the one year ''."""
        years = sorted({plant.year for plant in self.rows})
        return {year: [plant for plant in self.rows if plant.year == year] for year in years}


def year_label(text: str) -> str | None:
    """2018, or 2018-19 for a year that runs over two."""
    found = _YEAR.fullmatch(text.strip().removesuffix(".0"))
    if not found or (found[2] and int(found[2]) != (int(found[1]) + 1) % 100):
        return None
    return "-".join(filter(None, found.groups()))


def some_names(plants: list[Plant]) -> str:
    names = sorted({f"{plant.name} ({plant.year})" if plant.year else plant.name for plant in plants})
    more = [f"{len(names) - _MOST_NAMED} more"] if len(names) > _MOST_NAMED else []
    return formatting.join(names[:_MOST_NAMED] + more)


@lru_cache(maxsize=4)
def read_plants(content: bytes, name: str) -> Plants:
    table = read_table(content, name, HEADERS)
    columns = columns_of(table)
    if "generation" not in columns:
        table.require("net_generation")
    notes: dict[str, None] = {}
    plants: list[Plant] = []
    problems: list[Problem] = []
    for rows in units_of([Cells(row, columns) for row in table], notes):
        try:
            plants.append(_plant(rows, notes))
        except InputError as error:
            problems += error.problems
    if not problems and not any(plant.generation for plant in plants):
        problems.append(table.place.problem("", "The table lists no generation.", "Give a row for each plant."))
    if problems:
        raise InputError(problems)
    return Plants(tuple(plants), frozenset(columns), table.place, (*table.notes, *notes, *_doubts(plants)))


def _plant(rows: list[Cells], notes: dict[str, None]) -> Plant:
    cells = rows[0]
    number = cells.text("unit") if cells.text("unit")[-1:].isdigit() or not cells.text("name") else ""
    name = " ".join(filter(None, (cells.text("name"), number))) or f"The plant in row {cells.row.record.number}"
    generation = cells.quantity("generation")
    if generation is None and cells.is_nothing("generation") and not any(map(cells.figure, ("emissions", "fuel_used"))):
        generation = Scalar(0.0)
    if generation is None:
        raise cells.refusal("generation", f"{name} has no generation.", "Give it, write 0, or remove the row.")
    if "name" in cells.columns and not any(map(cells.text, ("name", "unit", "type", "fuel"))):
        raise cells.refusal("name", "The row names no plant.", "Name it, or remove the row if it is a total.")
    firing = Firing(name, generation.value, rows, notes)
    bases = firing.bases()
    return Plant(
        name=name,
        year=_year(cells),
        generation=generation.value,
        bases=bases,
        by_efficiency=_by_efficiency(firing, bases),
        must_run=_must_run(cells, emitted(bases), notes),
        commissioned=_commissioned(cells),
        in_build_margin=bool(cells.flag("in_bm")),
        cdm=bool(cells.flag("cdm")),
        retrofit=bool(cells.flag("retrofit")),
        place=cells.row.place,
        is_import=is_import(cells) and cells.flag("in_om") is None and cells.flag("must_run") is None,
    )


def _by_efficiency(firing: Firing, bases: list[Basis]) -> list[Basis] | None:
    if is_low_cost(firing.rows[0]):
        return bases
    try:
        # Few samples need it, so it leaves no notes and refuses no table.
        estimate = Firing(firing.name, firing.generation, firing.rows, {}).by_efficiency()
    except InputError:
        return None
    return [estimate] if estimate else None


def _year(cells: Cells) -> str:
    if "year" not in cells.columns:
        return ""
    if (label := year_label(cells.text("year"))) is None:
        raise cells.refusal("year", f"'{cells.text('year')}' is not a year.", "Write it like 2018 or 2018-19.")
    return label


def _must_run(cells: Cells, emissions: float, notes: dict[str, None]) -> bool:
    if (in_margin := cells.flag("in_om")) is not None:
        return not in_margin
    if (must_run := cells.flag("must_run")) is not None:
        return must_run
    if emissions or is_fossil(cells) or is_low_cost(cells):
        return is_low_cost(cells)
    notes["Plants without emissions whose type is not recognised are taken as low-cost/must-run."] = None
    return True


def _commissioned(cells: Cells) -> date | None:
    def day(source: Source) -> date:
        # A date that shows only its year keeps its day.
        found = re.fullmatch(r"((?:18|19|20)\d\d)(?:\.0| ?年)?", str(source.value))
        return date(int(found[1]), 1, 1) if found else read_date(source.value)

    return cells.row.read(cells.columns["commissioned"], day) if cells.text("commissioned") else None


def conflicts(plants: Plants, units: Plants) -> list[str]:
    """Where the two tables give one plant different factors."""
    theirs = _factors(units) if units is not plants else {}
    last = list(plants.by_year)[-1]
    notes = []
    for (year, name), (plant, factor) in _factors(plants).items():
        years = (year, "") if year and year == last else (year,) if year else (list(units.by_year)[-1],)
        unit, other = next((theirs[each, name] for each in years if (each, name) in theirs), (plant, factor))
        if abs(factor - other) > _SAME_FACTOR * max(factor, other):
            notes.append(
                f"The tables conflict: {plant.name} has {factor:.4g} tCO2/MWh at {plant.place}, but {other:.4g} at "
                f"{unit.place}. The operating margin takes the first, and the build margin the second."
            )
    more = [f"The tables conflict on {len(notes) - _MOST_NAMED} more plants."] * (len(notes) > _MOST_NAMED)
    return notes[:_MOST_NAMED] + more


def _factors(table: Plants) -> dict[tuple[str, str], tuple[Plant, float]]:
    """By year and name, where one row has those."""
    counts = Counter((plant.year, fold(plant.name)) for plant in table.rows)
    named = (plant for plant in table.rows if plant.generation and counts[plant.year, fold(plant.name)] == 1)
    return {(plant.year, fold(plant.name)): (plant, plant.emissions / plant.generation) for plant in named}


def _doubts(plants: list[Plant]) -> Iterator[str]:
    running = [plant for plant in plants if plant.generation]
    if silent := [plant for plant in running if not plant.emissions and not plant.must_run]:
        yield f"Zero emissions are taken as written for {some_names(silent)}, which lowers any margin that they are in."
    counts = Counter((plant.year, plant.name, plant.generation) for plant in running)
    if twice := [plant for plant in running if counts[plant.year, plant.name, plant.generation] > 1]:
        yield f"Rows with the same name and generation are each counted: {some_names(twice)}."
