"""AMS-I.D, small-scale grid-connected renewable electricity. It takes its project emissions from ACM0002."""

from cdmcheck.emissions import tool07
from cdmcheck.emissions.acm0002 import project_emissions
from cdmcheck.emissions.acm0002.generation import added_supply, as_credited, gain_over
from cdmcheck.emissions.worksheet import Balance, Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, minimum, total

_REDUCTIONS = "AMS-I.D, paragraph 43, as in CDM 10112, p. 26"


def balance(sheet: Worksheet, year: Entry, period: Period) -> Balance:
    gain = sheet.choose(
        "adds_to_fuelled_plant",
        lambda: gain_over(sheet, year, period, sheet.given(year["old_units_generation"])),
        lambda: added_supply(sheet, year, period),
    )
    displaced = as_credited(sheet, year, gain) * _grid_factor(sheet, year, period)
    baseline = displaced.named(
        "BE_y", "tCO2e", "Baseline emissions", "AMS-I.D, baseline emissions, as in CDM 10112, p. 12"
    )
    cultivation = sheet.where("cultivates_biomass", lambda: sheet.given(year["biomass_emissions"]))
    project = project_emissions(sheet, year, period, *cultivation)
    stated = sheet.given(year["leakage"])
    leaked = [stated] if year["leakage"].given else sheet.where("has_leakage", lambda: stated)
    leakage = total(leaked).named("LE_y", "tCO2e", "Leakage", year["leakage"].field.cite)
    reductions = baseline - project - leakage
    if year["capacity"].given and year["capacity"].value > (sheet.constant("size_limit").value or 0):
        reductions = minimum(reductions, sheet.given(year["estimated_reductions"]))
    return Balance(baseline, project, leakage, reductions.named("ER_y", "tCO2e", "Emission reductions", _REDUCTIONS))


def _grid_factor(sheet: Worksheet, year: Entry, period: Period) -> Term:
    """A project takes the generation mix in every year or in none."""
    if any(row["generation_mix_factor"].given for row in sheet["years"]):
        return sheet.given(year["generation_mix_factor"])
    return tool07.grid_factor(sheet, period)
