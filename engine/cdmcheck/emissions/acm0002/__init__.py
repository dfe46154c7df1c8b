"""ACM0002, grid-connected electricity from renewable sources."""

from cdmcheck.emissions import tool03, tool07
from cdmcheck.emissions.acm0002.generation import added_supply, as_credited
from cdmcheck.emissions.acm0002.geothermal import geothermal_emissions
from cdmcheck.emissions.acm0002.reservoirs import least_reservoir_emissions, reservoir_emissions
from cdmcheck.emissions.worksheet import Balance, Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, constant, maximum, total

_REDUCTIONS = "ACM0002, emission reductions, as in CDM 3316, p. 13"
_PROJECT = "ACM0002, project emissions, as in CDM 3316, p. 10"


def balance(sheet: Worksheet, year: Entry, period: Period) -> Balance:
    displaced = as_credited(sheet, year, added_supply(sheet, year, period)) * tool07.grid_factor(sheet, period)
    baseline = displaced.named(
        "BE_y", "tCO2e", "Baseline emissions", "ACM0002, baseline emissions, as in CDM 10022, p. 30"
    )
    project = project_emissions(sheet, year, period)
    leakage = constant(0, "LE_y", "tCO2e", "Leakage, which the methodology neglects", _REDUCTIONS)
    reductions = (baseline - project - leakage).named("ER_y", "tCO2e", "Emission reductions", _REDUCTIONS)
    return Balance(baseline, project, leakage, reductions)


def project_emissions(sheet: Worksheet, year: Entry, period: Period, *further: Term) -> Term:
    fuel = tool03.combustion(sheet, year["fuel_used"], period=period)
    sources = [
        fuel.named("PE_FF,y", "tCO2e", "Project emissions from fossil fuel", _PROJECT),
        *sheet.where("technology == 'geothermal'", lambda: geothermal_emissions(sheet, year, period)),
        *sheet.where("floods_land", lambda: reservoir_emissions(sheet, year)),
        *further,
    ]
    emissions, stated = total(sources), year["stated_project_emissions"]
    if emissions.value is None and stated.given and sheet.run.screening:
        sheet.run.apply_reading("stated_project_emissions")
        least = total(term for term in (*sources, *least_reservoir_emissions(sheet, year)) if term.value)
        emissions = maximum(sheet.given(stated), least) if least.value else sheet.given(stated)
    elif stated.given and emissions.value is not None and stated.value > emissions.value:
        sheet.run.apply_reading("higher_stated_emissions")
        emissions = maximum(emissions, sheet.given(stated))
    return emissions.named("PE_y", "tCO2e", "Project emissions", _PROJECT)
