"""Baseline emissions on each branch: cases 1.A and 1.B for vaporization, 2.A and 2.B for air separation."""

from cdmcheck.common.logic import Unknown
from cdmcheck.emissions import tool05
from cdmcheck.emissions.am0088 import rates
from cdmcheck.emissions.am0088.plants import Plant, equation
from cdmcheck.terms.term import Term, constant, lacking


def vaporization_power(plant: Plant) -> Term | None:
    """MWh of the baseline; None where it has no source of electricity."""
    if isinstance(plant.scenario, Unknown):
        return lacking(plant.scenario)
    if plant.scenario == "V3":
        return None
    existing = plant.sheet.evaluate("terminal_is_existing")
    if isinstance(existing, Unknown):
        rate = lacking(existing)
    elif existing:
        rate = rates.electricity(plant, rates.historical_electricity(plant), minimum_in=8, cold_in=9)
    else:
        rate = rates.electricity(plant, rates.tested_electricity(plant, 6), minimum_in=6, cold_in=7)
    return (rate * plant.output).named("EC_BL,VP,y", "MWh", "Baseline electricity for LNG vaporization", equation(5))


def vaporization(plant: Plant, power: Term | None, supply: tool05.Supply) -> Term:
    meaning = "Baseline emissions from LNG vaporization"
    if isinstance(plant.scenario, Unknown):
        return lacking(plant.scenario).named("BE_VP,y", "tCO2e", meaning, equation(3))
    if power is None:
        plant.sheet.run.apply_reading("ambient_baseline")
        return constant(0, "BE_VP,y", "tCO2e", f"{meaning} by ambient heat", "AM0088, case 1.A")
    electricity = supply.emissions(power, "baseline")
    electricity = electricity.named("BE_VP,EL,y", "tCO2e", f"{meaning} by electricity", equation(4))
    fuel = (_vaporization_fuel_rate(plant) * plant.output).named(
        "BE_VP,FF,y", "tCO2e", f"{meaning} by fuel", equation(10)
    )
    if fuel.value:
        plant.sheet.run.apply_reading("vaporization_fuels")
    if fuel.value and electricity.value:
        plant.sheet.run.apply_reading("cold_counted_twice")
    return (electricity + fuel).named("BE_VP,y", "tCO2e", meaning, equation(3))


def _vaporization_fuel_rate(plant: Plant) -> Term:
    existing = plant.sheet.evaluate("terminal_is_existing")
    if isinstance(existing, Unknown):
        return lacking(existing)
    if existing:
        return rates.fuel(plant, lambda: rates.historical_fuel(plant), minimum_in=13, cold_in=14)
    return rates.fuel(plant, lambda: rates.tested_fuel(plant, 11), minimum_in=11, cold_in=12)


def air_separation_power(plant: Plant) -> Term | None:
    """MWh of the baseline; None where it has no source of electricity."""
    if isinstance(plant.scenario, Unknown):
        return lacking(plant.scenario)
    if plant.scenario != "S2":
        return None
    rate = rates.electricity(plant, rates.tested_electricity(plant, 17), minimum_in=17, cold_in=18)
    return (rate * plant.output).named("EC_AS,y", "MWh", "Baseline electricity for air separation", equation(16))


def air_separation(plant: Plant, power: Term | None, supply: tool05.Supply) -> Term:
    meaning = "Baseline emissions from air separation"
    if isinstance(plant.scenario, Unknown):
        return lacking(plant.scenario).named("BE_AS,y", "tCO2e", meaning, equation(2))
    if power is not None:
        return supply.emissions(power, "baseline").named("BE_AS,y", "tCO2e", meaning, equation(15))
    rate = rates.fuel(plant, lambda: rates.tested_fuel(plant, 20), minimum_in=20, cold_in=21)
    return (rate * plant.output).named("BE_AS,y", "tCO2e", meaning, equation(19))
