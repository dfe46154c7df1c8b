"""The operating margin: simple, simple adjusted or average."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import filterfalse
from math import fsum
from statistics import fmean

from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError
from cdmcheck.common.logic import at_most
from cdmcheck.emissions.tool07.load import default_lambda, lambda_from_load
from cdmcheck.emissions.tool07.plants import Plant, Plants, some_names, year_label
from cdmcheck.emissions.tool07.settings import TOOL, Method, Settings

_SHARE_YEARS = 5
_EX_ANTE_YEARS = 3
_MUST_RUN_LIMIT = 0.5
# No set of plants emits this many tCO2/MWh, so a unit is wrong.
_IMPOSSIBLE = 5


def generation(plants: Iterable[Plant]) -> float:
    return fsum(plant.generation for plant in plants)


def mean_factor(plants: list[Plant]) -> float:
    """tCO2/MWh, weighted by generation; zero where there is none."""
    factor = fsum(plant.emissions for plant in plants) / (generation(plants) or float("inf"))
    if factor > _IMPOSSIBLE:
        worst = max(plants, key=lambda plant: plant.emissions)
        message = (
            f"The plants come to {formatting.number(factor, 4)} tCO2/MWh, which cannot be. {worst.name} emits most."
        )
        raise InputError([worst.place.problem("", message, "Give each column's unit: bare figures are MWh and t.")])
    return factor


@dataclass(frozen=True)
class GridYear:
    label: str
    must_run: list[Plant]
    others: list[Plant]

    @property
    def generation(self) -> float:
        return generation(self.must_run + self.others)

    @property
    def must_run_share(self) -> float:
        return generation(self.must_run) / self.generation


@dataclass(frozen=True)
class YearMargin:
    year: GridYear
    value: float
    # The MWh that the margin is a mean of.
    weight: float
    must_run_lambda: float | None = None


@dataclass(frozen=True)
class OperatingMargin:
    method: Method
    # Up to the year chosen, which is last.
    years: list[YearMargin]
    notes: list[str]

    @property
    def latest(self) -> YearMargin:
        return self.years[-1]

    @property
    def ex_ante_years(self) -> list[YearMargin]:
        """Three consecutive years, or none."""
        recent = self.years[-_EX_ANTE_YEARS:]
        labels = [margin.year.label for margin in recent]
        return recent if len(recent) == _EX_ANTE_YEARS and int(labels[-1][:4]) - int(labels[0][:4]) == 2 else []

    @property
    def ex_ante(self) -> float | None:
        recent = self.ex_ante_years
        return fmean([year.value for year in recent], [year.weight for year in recent]) if recent else None


def chosen_year(plants: Plants, settings: Settings) -> str:
    labels = list(plants.by_year)
    if settings.year is None or labels == [""]:
        return labels[-1]
    wanted = year_label(settings.year) or "?"
    found = wanted if wanted in labels else next((label for label in labels if label.startswith(wanted)), None)
    if found is None:
        message = f"{plants.place.file} has no year '{settings.year}'."
        raise settings.refusal("year", message, f"Use one of: {', '.join(labels)}.")
    return found


def operating_margin(plants: Plants, settings: Settings) -> OperatingMargin:
    margin = _operating_margin(plants, settings)
    last = margin.latest.year.label
    imports = [plant for plant in plants.rows if plant.is_import and plant.generation and plant.year <= last]
    if not imports or margin.method == "average":
        return margin
    names = some_names([replace(plant, year="") for plant in imports])
    if settings.imports == "in_margin":
        note = f"Imports count in the margin, as in the tool's early versions, though not in {TOOL}: {names}."
        return replace(margin, notes=[*margin.notes, note])
    note = f"Imports are low-cost/must-run, as {TOOL} has it: {names}."
    with suppress(InputError):
        other = _operating_margin(plants, replace(settings, imports="in_margin"))
        ex_ante = "" if other.ex_ante is None else f", or {other.ex_ante:.6f} ex ante"
        note += (
            f" Its early versions count them in the margin, which gives {other.latest.value:.6f}{ex_ante}:"
            " for that, set the option `imports` to in-margin."
        )
    return replace(margin, notes=[*margin.notes, note])


def _operating_margin(plants: Plants, settings: Settings) -> OperatingMargin:
    def must_run(plant: Plant) -> bool:
        return plant.must_run and not (plant.is_import and settings.imports == "in_margin")

    last = chosen_year(plants, settings)
    years = [
        GridYear(label, list(filter(must_run, rows)), list(filterfalse(must_run, rows)))
        for label, rows in plants.by_year.items()
        if label <= last
    ]
    if idle := [year.label for year in years if not year.generation]:
        raise InputError([plants.place.problem("year", f"Nothing is generated in {idle[0]}.", "Remove that year.")])
    notes: list[str] = []
    method = _method(years, settings, notes)
    margins = [margin for year in years if (margin := _margin(year, method, settings, last, notes))]
    if not margins or margins[-1].year.label != last:
        if method == "simple":
            raise settings.refusal("method", "Only low-cost/must-run plants generate.", "Use the average margin.")
        raise settings.refusal("load", f"The hourly loads do not cover {last}.", "Add that year.")
    return OperatingMargin(method, margins, list(dict.fromkeys(notes)))


def _method(years: list[GridYear], settings: Settings, notes: list[str]) -> Method:
    if settings.method in ("simple_adjusted", "average"):
        return settings.method
    if settings.method is None and settings.must_run_lambda is not None:
        return "simple_adjusted"
    recent = years[-_SHARE_YEARS:]
    shares = [year.must_run_share for year in recent]
    # The tool accepts the mean of the ratios or the ratio of the means.
    share = min(fmean(shares), fmean(shares, [year.generation for year in recent]))
    finding = f"Low-cost/must-run plants make {formatting.percent(share)} of the generation"
    if not at_most(_MUST_RUN_LIMIT, share):
        span = f"over {formatting.count(len(recent), 'year')}, which allows the simple margin"
        notes.append(f"{finding} {span}{'' if len(recent) == _SHARE_YEARS else '; the tool asks for five years'}.")
        return "simple"
    if _stays_below_lowest_load(years[-_EX_ANTE_YEARS:], settings):
        notes.append(f"{finding}, but their mean output is below the lowest load, which allows the simple margin.")
        return "simple"
    finding += ", and the simple margin needs less than 50 %"
    if settings.method:
        raise settings.refusal("method", f"{finding}.", "Use simple_adjusted or average, or give the lowest load.")
    has_loads = settings.load or (settings.lowest_load and settings.highest_load and _load_is_even(settings))
    method: Method = "simple_adjusted" if has_loads else "average"
    notes.append(f"{finding}, so the {formatting.words(method)} margin is used.")
    return method


def _stays_below_lowest_load(years: list[GridYear], settings: Settings) -> bool:
    lowest = settings.lowest_load
    if lowest is None:
        loads = [_loads(year.label, settings, years[-1].label) for year in years]
        lowest = fmean(map(min, loads)) if all(loads) else 0
    return not at_most(lowest, fmean(generation(year.must_run) / 8760 for year in years))


def _loads(label: str, settings: Settings, last: str) -> list[float]:
    loads = settings.load.by_year if settings.load else {}
    if label == last and (not label or "" in loads):
        return loads[max(loads)] if loads else []
    return loads.get(label, [])


def _load_is_even(settings: Settings) -> bool:
    return at_most(settings.highest_load or 0, 3 * (settings.lowest_load or 0))


def _margin(year: GridYear, method: Method, settings: Settings, last: str, notes: list[str]) -> YearMargin | None:
    if method == "average":
        return YearMargin(year, mean_factor(year.must_run + year.others), year.generation)
    if method == "simple":
        return YearMargin(year, mean_factor(year.others), generation(year.others)) if generation(year.others) else None
    if (share := _lambda(year, settings, last, notes)) is None:
        return None
    value = (1 - share) * mean_factor(year.others) + share * mean_factor(year.must_run)
    return YearMargin(year, value, year.generation, share)


def _lambda(year: GridYear, settings: Settings, last: str, notes: list[str]) -> float | None:
    if settings.must_run_lambda is not None:
        return settings.must_run_lambda
    if settings.load:
        notes += settings.load.notes
        loads = _loads(year.label, settings, last)
        if loads and abs(fsum(loads) / year.generation - 1) > 0.2:
            notes.append("The hourly loads and the plants' generation differ by over 20 %. Check the units of both.")
        return lambda_from_load(loads, generation(year.must_run)) if loads else None
    if settings.lowest_load is None or settings.highest_load is None:
        notes.append("Assumed: The grid's lowest load is at least a third of its highest, as default lambdas require.")
    elif not _load_is_even(settings):
        message = "The lowest load is under a third of the highest, so the default lambdas do not apply."
        raise settings.refusal("lowest_load", message, "Give the hourly loads, or lambda itself.")
    return default_lambda(year.must_run_share)
