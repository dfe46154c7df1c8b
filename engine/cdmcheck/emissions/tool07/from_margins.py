"""The combined margin of a case, made from published margins or worked out from plant tables."""

from dataclasses import replace

from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown, ask
from cdmcheck.emissions.tool07.combined import Grid, combine, default_weight, weight_notes
from cdmcheck.emissions.tool07.load import read_load
from cdmcheck.emissions.tool07.operating import YearMargin, generation
from cdmcheck.emissions.tool07.plants import Plants, conflicts, read_plants
from cdmcheck.emissions.tool07.settings import TOOL, Method, Settings
from cdmcheck.emissions.tool07.traced import sums_of
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, constant, lacking, total

_UNIT = "tCO2/MWh"
_FISCAL_YEARS = (
    "The grid's fiscal years differ from calendar years. Each period takes the grid's year that begins in the calendar "
    "year in which the period starts, so 2021 takes 2021-22. `data_lag: 1` takes the one before."
)


def combined_margin(sheet: Worksheet, section: Entry, period: Period | None) -> Term:
    year = period.year - section["data_lag"].value if period and section["vintage"].value == "ex_post" else None

    def make() -> Term:
        build = sheet.once("build margin", lambda: _build_margin(sheet, section))
        margin = combine(_operating_margin(sheet, section, year), build, sheet.once("w_OM", lambda: _weight(sheet)))
        return margin.named("EF_grid,CM", _UNIT, "Combined margin of the grid", f"{TOOL}, combined margin")

    return sheet.once(("combined margin", year), make)


def _weight(sheet: Worksheet) -> Term:
    stated = sheet["electricity"]["grid"]["operating_margin_weight"]
    number = sheet.evaluate("project.crediting_period.number")
    wind_or_solar = sheet.evaluate("takes_wind_and_solar_weights")
    if isinstance(wind_or_solar, Unknown):
        return sheet.given(stated) if stated.given else lacking(wind_or_solar)
    default = default_weight(number, wind_or_solar=wind_or_solar)
    for note in weight_notes(stated.value if stated.given else default, default, number):
        sheet.run.note(note)
    when = "for wind and solar power" if wind_or_solar else f"in crediting period {number}"
    meaning = f"Weight of the operating margin {when}"
    return sheet.given(stated) if stated.given else constant(default, "w_OM", "", meaning, f"{TOOL}, combined margin")


def _operating_margin(sheet: Worksheet, section: Entry, year: int | None) -> Term:
    """Ex post for the data year given, else ex ante."""
    if section["operating_margin"].given or not section["plants"].given:
        return sheet.given(section["operating_margin"])
    grid, name = _grid(sheet, section), section["plants"].value
    if year is not None:
        if not any(label.startswith(str(year)) for label in grid.plants.by_year):
            return _wanting(section["plants"], f"What did each plant generate and burn in {year}? {name} does not say.")
        grid = replace(grid, settings=replace(grid.settings, year=str(year)))
    if (margin := grid.operating) is None:
        return _wanting(section["plants"], f"Which table lists all of the grid's plants? {name} holds only a part.")
    _note(sheet, margin.notes)
    if year is not None and "-" in margin.latest.year.label:
        _note(sheet, [_FISCAL_YEARS])
    kind = f"{formatting.upper_first(formatting.words(margin.method))} operating margin"

    def of_year(each: YearMargin, index: str, symbol: str) -> tuple[Term, Term]:
        factor, weight = _of_year(sheet, margin.method, each, index)
        meaning = f"{kind} of {each.year.label}, from {name}"
        return weight, factor.named(symbol, _UNIT, meaning, f"{TOOL}, operating margin")

    if year is not None:
        return of_year(margin.latest, "OM", "EF_grid,OM")[1]
    if not margin.ex_ante_years:
        question = f"What did each plant generate and burn in the three years of an ex ante margin? {name} has fewer."
        return _wanting(section["plants"], question)
    pairs = [
        of_year(each, index, f"EF_OM,{index}")
        for index, each in zip(("x1", "x2", "x3"), margin.ex_ante_years, strict=True)
    ]
    mean = total(weight * factor for weight, factor in pairs) / total(weight for weight, _ in pairs)
    return mean.named("EF_grid,OM", _UNIT, f"{kind}, ex ante", f"{TOOL}, operating margin")


def _of_year(sheet: Worksheet, method: Method, margin: YearMargin, index: str) -> tuple[Term, Term]:
    """One year's operating margin, and the generation that it is a mean of."""
    year = margin.year
    plants = year.must_run + year.others if method == "average" else year.others
    main = sums_of(plants, index, f"Plants {year.label}".strip(), f"the plants in the margin of {year.label}")
    if margin.must_run_lambda is None:
        return main.factor, main.generation
    described = f"the low-cost/must-run plants of {year.label}"
    low_cost = sums_of(year.must_run, f"LCMR,{index}", f"Must-run {year.label}".strip(), described)
    stated = sheet["electricity"]["grid"]["lambda"]
    meaning = f"Share of the hours of {year.label} with low-cost/must-run plants on the margin"
    share = sheet.given(stated) if stated.given else constant(margin.must_run_lambda, f"λ_{index}", "", meaning, TOOL)
    return (1 - share) * main.factor + share * low_cost.factor, main.generation + low_cost.generation


def _build_margin(sheet: Worksheet, section: Entry) -> Term:
    stated = section["build_margin"]
    if not stated.given and section["operating_margin_weight"].value == 1:
        return constant(0, "EF_grid,BM", _UNIT, "Build margin, which has no weight", f"{TOOL}, combined margin")
    if stated.given or not (section["plants"].given or section["units"].given):
        return sheet.given(stated)
    margin = _grid(sheet, section).build
    _note(sheet, margin.notes if margin else [])
    if margin is None or margin.value is None:
        return sheet.given(stated)
    meaning = f"Build margin of {formatting.count(len(margin.sample), 'unit')}, {generation(margin.sample):,.0f} MWh"
    sample = sums_of(margin.sample, "BM", "Build margin", "the units in the build margin")
    return sample.factor.named("EF_grid,BM", _UNIT, meaning, f"{TOOL}, build margin")


def _content(sheet: Worksheet, entry: Entry) -> tuple[bytes, str]:
    return sheet.run.attachments.read(entry.value, entry.place, entry.path), entry.value


def _grid(sheet: Worksheet, section: Entry) -> Grid:
    def plants(entry: Entry) -> Plants:
        return sheet.run.parse_once(("plants", entry.value), lambda: read_plants(*_content(sheet, entry)))

    def make() -> Grid:
        tables = [plants(section[key]) for key in ("plants", "units") if section[key].given]
        _note(sheet, [note for table in tables for note in table.notes])
        _note(sheet, conflicts(tables[0], tables[-1]))
        keys = ("method", "year", "lowest_load", "highest_load", "build_sample", "system_generation", "as_of")
        settings = Settings(
            problem=lambda key, message, fix: section[key].problem(message, fix),
            must_run_lambda=section["lambda"].value,
            imports=section["imports"].value,
            load=read_load(*_content(sheet, section["load"])) if section["load"].given else None,
            **{key: section[key].value for key in keys},
        )
        return Grid(tables[0], tables[-1], settings)

    return sheet.once("grid tables", make)


def _note(sheet: Worksheet, notes: list[str]) -> None:
    for note in notes:
        sheet.run.note(note if note.startswith("Assumed") else f"Grid factor: {note}")


def _wanting(entry: Entry, question: str) -> Term:
    return lacking(ask(entry.name, question))
