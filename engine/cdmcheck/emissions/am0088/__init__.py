"""AM0088, air separation on the cold of LNG: totals, project emissions and leakage (equations 1, 2 and 22 to 25)."""

from cdmcheck.emissions import tool03, tool05
from cdmcheck.emissions.am0088 import baseline
from cdmcheck.emissions.am0088.cold import cold_recovered
from cdmcheck.emissions.am0088.fuels import carbon_dioxide, note_ipcc_limits
from cdmcheck.emissions.am0088.minima import note_minima
from cdmcheck.emissions.am0088.plants import Plant, equation
from cdmcheck.emissions.worksheet import Balance, Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, apply, constant, total


def balance(sheet: Worksheet, year: Entry, period: Period) -> Balance:
    cold = cold_recovered(sheet, year, period)
    vaporizer, separator = Plant.vaporization(sheet, year, cold), Plant.air_separation(sheet, year, cold)
    # The electricity tool's defaults depend on all that each side uses, so the consumption comes first.
    power_vp, power_as = baseline.vaporization_power(vaporizer), baseline.air_separation_power(separator)
    uses = [use for use in (power_vp, power_as) if use is not None]
    supply = tool05.Supply(sheet, period, vaporizer.electricity + separator.electricity, total(uses) if uses else None)

    baseline_vp = baseline.vaporization(vaporizer, power_vp, supply)
    baseline_as = baseline.air_separation(separator, power_as, supply)
    emitted = (baseline_vp + baseline_as).named("BE_y", "tCO2e", "Baseline emissions", equation(2))
    project = project_emissions((vaporizer, separator), supply)
    leaked = leakage(separator, year["transport"], baseline_as)
    reductions = (emitted - project - leaked).named("ER_y", "tCO2e", "Emission reductions", equation(1))
    note_minima(sheet, period, emitted)
    note_ipcc_limits(sheet, reductions)
    return Balance(emitted, project, leaked, reductions, yardsticks=(cold,))


def project_emissions(plants: tuple[Plant, Plant], supply: tool05.Supply) -> Term:
    def from_electricity(plant: Plant) -> Term:
        meaning = f"Project emissions from electricity for {plant.title}"
        return supply.emissions(plant.electricity).named(f"PE_EC,{plant.code},y", "tCO2e", meaning, equation(22))

    def from_fuel(plant: Plant) -> Term:
        emissions = tool03.combustion(plant.sheet, plant.now["fuel_used"], "upper", plant.year.period)
        meaning = f"Project emissions from fossil fuel for {plant.title}"
        return emissions.named(f"PE_FF,{plant.code},y", "tCO2e", meaning, equation(22))

    sources = [*map(from_electricity, plants), *map(from_fuel, plants)]
    return total(sources).named("PE_y", "tCO2e", "Project emissions", equation(22))


def leakage(separator: Plant, transport: Entry, baseline_as: Term) -> Term:
    sheet = separator.sheet
    if sheet.assumes_none(transport):
        return constant(0, "LE_y", "tCO2e", "Leakage, with no product carried off the site", equation(23))
    fuel = carbon_dioxide(sheet, transport["fuel_used"], "upper", separator.year.period)
    fuel = fuel.named("LE_FF,TR,y", "tCO2e", "Leakage from the fuel that carries the products", equation(24))
    lost = sheet.given(transport["shipped"]) - sheet.given(transport["delivered"])
    loss = apply("ratio", lost, separator.output) * baseline_as
    loss = loss.named("LE_LOSS,TR,y", "tCO2e", "Leakage from products lost in transport", equation(25))
    return (fuel + loss).named("LE_y", "tCO2e", "Leakage", equation(23))
