"""The build margin, from a sample of units that the table marks or that the tool's procedure chooses."""

from dataclasses import dataclass, replace
from datetime import date
from itertools import groupby
from math import fsum
from typing import Literal

from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError
from cdmcheck.common.logic import at_most
from cdmcheck.emissions.tool07.operating import chosen_year, generation, mean_factor
from cdmcheck.emissions.tool07.plants import Plant, Plants, some_names, year_label
from cdmcheck.emissions.tool07.settings import Settings
from cdmcheck.readers.dates import add_years

_SHARE = 0.2
_NEWEST = 5
_OLD_YEARS = 10


@dataclass(frozen=True)
class BuildMargin:
    # None where the sample needs efficiencies that the table lacks.
    value: float | None
    # Newest first.
    sample: list[Plant]
    chosen: Literal["given", "by_date"]
    # The system's MWh without CDM units.
    system_generation: float
    notes: list[str]

    @property
    def share(self) -> float:
        return generation(self.sample) / self.system_generation


def seems_partial(units: list[Plant]) -> bool:
    """A marked sample stops near a fifth of the system. If it is far more of its table, the table is not the system."""
    marked = sorted((unit for unit in units if unit.in_build_margin), key=lambda unit: unit.generation)
    return generation(marked[:-_NEWEST]) > 2 * _SHARE * generation(units)


def has_sample(units: Plants) -> bool:
    return bool(units.columns & {"in_bm", "commissioned"})


def build_margin(units: Plants, plants: Plants, settings: Settings) -> BuildMargin:
    """`plants` is the whole system, and may be the same table as `units`."""
    year = chosen_year(units, settings)
    rows = _newest_first(units.by_year[year])
    system_year = year if year in plants.by_year else chosen_year(plants, settings)
    whole = settings.system_generation or _without_cdm(plants.by_year[system_year], rows)
    if whole <= 0:
        raise InputError([plants.place.problem("cdm", "Only CDM units generate.", "List the whole system's plants.")])
    if settings.build_sample == "given" or (settings.build_sample is None and "in_bm" in units.columns):
        return _as_given(rows, whole, units)
    if undated := [unit for unit in rows if unit.generation and not unit.commissioned and not unit.retrofit]:
        fix = "Give each unit's date, or mark the sample in a column `in_bm`."
        raise InputError(u.place.problem("commissioned", f"{u.name} has no commissioning date.", fix) for u in undated)
    candidates = [unit for unit in rows if unit.generation and not unit.retrofit]
    if not at_most(_SHARE * whole, generation(candidates)):
        message = "The units listed, without retrofits, make less than 20 % of the system's generation."
        raise InputError([units.place.problem("", message, "List older units too, and check the units of measure.")])
    label = year or system_year or year_label(settings.year or "")
    return _by_date(candidates, whole, settings.as_of or (_end_of(label) if label else _started(candidates[0])))


def _without_cdm(plants: list[Plant], units: list[Plant]) -> float:
    registered = [plant for plant in plants if plant.cdm] or [unit for unit in units if unit.cdm]
    return generation(plants) - generation(registered)


def _as_given(rows: list[Plant], whole: float, units: Plants) -> BuildMargin:
    sample = [unit for unit in rows if unit.in_build_margin]
    if not generation(sample):
        fix = "Mark them with 1 in a column `in_bm`, or let the sample be chosen by date."
        raise InputError([units.place.problem("in_bm", "No generating unit is marked for the build margin.", fix)])
    is_short = not at_most(_SHARE * whole, generation(sample))
    notes = ["The sample makes less than the 20 % of the system's generation that the tool asks for."] * is_short
    return BuildMargin(mean_factor(sample), sample, "given", whole, notes)


def _by_date(units: list[Plant], whole: float, as_of: date) -> BuildMargin:
    target = _SHARE * whole
    ordinary = [unit for unit in units if not unit.cdm]
    newest = [unit for unit in ordinary if _started(unit) >= _started(ordinary[:_NEWEST][-1])]
    sample = max(newest, _filled([], ordinary, target), key=generation)
    cut_off = add_years(as_of, -_OLD_YEARS)
    young = [unit for unit in sample if _started(unit) >= cut_off]
    if len(young) == len(sample) and at_most(target, generation(sample)):
        return BuildMargin(mean_factor(sample), sample, "by_date", whole, [])
    notes = [f"Units from before {formatting.long_date(cut_off)} are over ten years old, and give way to CDM units."]
    sample = _newest_first(_filled(young, [unit for unit in units if unit.cdm], target))
    if at_most(target, generation(sample)):
        return BuildMargin(mean_factor(sample), sample, "by_date", whole, notes)
    sample = _newest_first(_filled(sample, [unit for unit in ordinary if _started(unit) < cut_off], target))
    notes.append(
        "Old units are needed to reach 20 %, so every unit's factor comes from its efficiency (option A2). "
        "For the old ones, the table must hold TOOL09's default efficiency, which is not shipped."
    )
    if unknown := [unit for unit in sample if unit.by_efficiency is None]:
        reported = f"The emissions in the table, which the tool does not accept here, give {mean_factor(sample):.6f}."
        notes.append(f"There is no build margin without the fuel and efficiency of {some_names(unknown)}. {reported}")
        return BuildMargin(None, sample, "by_date", whole, notes)
    sample = [replace(unit, bases=unit.by_efficiency or []) for unit in sample]
    return BuildMargin(fsum(unit.emissions for unit in sample) / generation(sample), sample, "by_date", whole, notes)


def _filled(sample: list[Plant], units: list[Plant], target: float) -> list[Plant]:
    """Add units until the target is reached. Those of one date go in together, so the order of rows does not matter."""
    sample, reached = list(sample), generation(sample)
    for _, group in groupby(units, key=_started):
        if at_most(target, reached):
            break
        added = list(group)
        sample += added
        reached += generation(added)
    return sample


def _started(unit: Plant) -> date:
    return unit.commissioned or date.min


def _newest_first(units: list[Plant]) -> list[Plant]:
    return sorted(units, key=lambda unit: (-_started(unit).toordinal(), unit.name, unit.generation))


def _end_of(label: str) -> date:
    return date(int(label[:4]) + ("-" in label), 12, 31)
