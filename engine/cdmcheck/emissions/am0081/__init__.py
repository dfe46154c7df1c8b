"""AM0081, coke oven gas to dimethyl ether (DME): equations 1 to 15."""

from cdmcheck.emissions import tool03
from cdmcheck.emissions.am0081 import coal, displacement, electricity, gains, leaks, transport
from cdmcheck.emissions.worksheet import Balance, Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, constant, total


def balance(sheet: Worksheet, year: Entry, period: Period) -> Balance:
    baseline = baseline_emissions(sheet, year, period)
    project = project_emissions(sheet, year, period)
    leakage = constant(0, "LE_y", "tCO2e", "Leakage, which the methodology takes as zero", "AM0081, leakage")
    reductions = (baseline - (project + leakage)).named("ER_y", "tCO2e", "Emission reductions", "AM0081, equation 15")
    sheet.once("coal notes", lambda: gains.note(sheet))
    return Balance(baseline, project, leakage, reductions, doubts=(gains.from_carbon(sheet, period),))


def baseline_emissions(sheet: Worksheet, year: Entry, period: Period) -> Term:
    emissions = coal.baseline_emissions(sheet, period) + displacement.baseline_emissions(sheet, year, period)
    return emissions.named("BE_y", "tCO2e", "Baseline emissions", "AM0081, equation 1")


def project_emissions(sheet: Worksheet, year: Entry, period: Period) -> Term:
    fuel = tool03.combustion(sheet, year["fuel_used"], "upper", period)
    meaning = "Project emissions from fossil fuel at the DME plant"
    sources = [
        coal.project_emissions(sheet, period),
        fuel.named("PE_CO2,ff,y", "tCO2e", meaning, "AM0081, fossil fuel at the DME plant"),
        transport.emissions(sheet, year["fuel_transport"], period, transport.AUXILIARY_FUELS),
        transport.emissions(sheet, year["dme_transport"], period, transport.DME),
        *electricity.emissions(sheet, year, period),
        leaks.emissions(sheet, year, period),
    ]
    return total(sources).named("PE_y", "tCO2e", "Project emissions", "AM0081, equation 5")
