"""Counting the plants that are like the project (TOOL24)."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from cdmcheck.common import formatting
from cdmcheck.common.countries import country_key
from cdmcheck.common.errors import UnreadableError
from cdmcheck.common.logic import Truth, Unknown, all_of, at_most, decide_over, known, negate, questions_of
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.units import convert
from cdmcheck.rules.scope import Scope

_PER_YEAR = re.compile(r"(\s*/\s*|\s+per\s+)(a|y|yr|year|annum)$|(?<=t)pa$", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class Plant:
    name: str
    similar: Truth
    different: Truth
    # Why it is left out of N_all, or in what it differs.
    reason: str
    entry: Entry
    # Its capacity over the project's.
    scale: float | Unknown
    # The tests that leave it out: size, area, country, date or cdm.
    left_out_by: list[str]


@dataclass(frozen=True, slots=True)
class Census:
    """While a plant's data is incomplete, each figure is unknown with the two ends of its range as candidates."""

    n_all: int | Unknown
    n_diff: int | Unknown
    # N_all - N_diff
    n_same: int | Unknown
    f: float | Unknown
    plants: tuple[Plant, ...] = ()
    size_range: str = ""
    cut_off: date | None = None

    @property
    def left_out(self) -> list[Plant]:
        return [plant for plant in self.plants if plant.similar is False]


def count_similar_plants(scope: Scope, cut_off: date | Unknown, size_range: float, cost_gap: float) -> Census:
    """`size_range`: how far capacity may differ. `cost_gap`: the gap in unit cost that sets a technology apart."""
    section = scope.run.root["common_practice"]
    if not section["projects"].given and (section["n_all"].given or section["n_diff"].given):
        return _from_counts(scope.read(section["n_all"]), scope.read(section["n_diff"]))
    rows = scope.items(section["projects"])
    if isinstance(rows, Unknown):
        return Census(rows, rows, rows, rows)
    capacity = section["capacity"]
    plants = tuple(_plant(scope, row, capacity, cut_off, size_range, cost_gap) for row in rows)
    same = [all_of((plant.similar, negate(plant.different))) for plant in plants]
    different = [all_of((plant.similar, plant.different)) for plant in plants]
    (fewest_same, most_same), (fewest_different, most_different) = _bounds(same), _bounds(different)
    questions = questions_of(*same, *different)
    n_all, n_diff, n_same = (
        low if low == high else Unknown(questions, (low, high))
        for low, high in map(_bounds, ([plant.similar for plant in plants], different, same))
    )
    low, high = _share(fewest_same, most_different), _share(most_same, fewest_different)
    span = ""
    if capacity.given:
        ends = (formatting.number(capacity.value * (1 + sign * size_range)) for sign in (-1, 1))
        span = f"{' to '.join(ends)} {capacity.unit}".strip()
    f = low if low == high else Unknown(questions, (low, high))
    return Census(n_all, n_diff, n_same, f, plants, span, None if isinstance(cut_off, Unknown) else cut_off)


def capacity_in(plant: Entry, project: Entry) -> float:
    """A plant's capacity in the project's unit. A bare number is taken to be in it already."""
    if not plant.unit or plant.unit.casefold() == project.unit.casefold():
        return float(plant.value)
    # Capacities in tonnes and in tonnes a year mean the same.
    units = [_PER_YEAR.sub("", entry.unit) for entry in (plant, project)]
    given, wanted = (plant.unit, project.unit) if any("/" in unit or unit.endswith("pd") for unit in units) else units
    return convert(plant.value, given, (wanted,))[0]


def yearly_tonnes(scope: Scope, section: Entry) -> float | Unknown:
    """The project's capacity in tonnes a year, where its unit is one of mass."""
    capacity = section["capacity"]
    if isinstance(size := scope.read(capacity), Unknown):
        return size
    for unit, wanted in ((_PER_YEAR.sub("", capacity.unit), "t"), (capacity.unit, "t/year")):
        with suppress(UnreadableError):
            return convert(size, unit, (wanted,))[0]
    return Unknown(())


def _from_counts(n_all: int | Unknown, n_diff: int | Unknown) -> Census:
    n_diff = 0 if n_all == 0 else n_diff
    if isinstance(n_all, Unknown) or isinstance(n_diff, Unknown):
        unknown = Unknown(questions_of(n_all, n_diff))
        n_same = unknown if isinstance(n_all, Unknown) else Unknown(unknown.questions, (0, n_all))
        return Census(n_all, n_diff, n_same, unknown)
    return Census(n_all, n_diff, n_all - n_diff, _share(n_all - n_diff, n_diff))


def _share(same: int, different: int) -> float:
    return same / (same + different) if same else 0.0


def _bounds(results: list[Truth]) -> tuple[int, int]:
    return sum(result is True for result in results), sum(result is not False for result in results)


def _plant(scope: Scope, row: Entry, capacity: Entry, cut_off: date | Unknown, size_range: float, gap: float) -> Plant:
    in_range = known(scope.read(capacity), scope.read(row["capacity"]))
    scale: float | Unknown = Unknown(())
    if in_range is True:
        size, own = capacity_in(row["capacity"], capacity), capacity.value
        in_range = at_most(own * (1 - size_range), size) and at_most(size, own * (1 + size_range))
        scale = size / own
    in_area, outside_cdm = scope.read(row["in_area"]), negate(scope.read(row["cdm"]))
    in_country: Truth = True
    if row["country"].given:
        countries = scope.read(row["country"]), scope.read(scope.run.root["project"]["country"])
        in_country = decide_over(lambda a, b: country_key(a) == country_key(b), *countries)
    in_time = decide_over(lambda since, limit: since < limit, scope.read(row["operating_since"]), cut_off)
    where = f", in {row['country']}" if row["country"].given else ""
    tests = {
        f"its capacity of {row['capacity']} is outside the range": in_range,
        f"it lies outside the area{where}": all_of((in_area, in_country)),
        f"it started operating on {row['operating_since']}, not before the cut-off": in_time,
        "it is a CDM project": outside_cdm,
    }
    different: Truth = row["differs_by"].given
    if row["differs_by"].value == "unit_cost":
        different = decide_over(lambda share: at_most(gap, abs(share)), scope.read(row["unit_cost_difference"]))
    reasons = [reason for reason, result in tests.items() if result is False]
    distinction = f"it differs by {row['differs_by']}" if different is True else ""
    results = {"size": in_range, "area": in_area, "country": in_country, "date": in_time, "cdm": outside_cdm}
    failed = [name for name, result in results.items() if result is False]
    return Plant(
        row.key, all_of(tests.values()), different, formatting.join(reasons) or distinction, row, scale, failed
    )
