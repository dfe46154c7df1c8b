"""What holds for any AM0081 case, tried on seeded variations of the example."""

import random

import pytest

from helpers.scenarios import as_typed, assess

SEEDS = range(5)
# Each path with a typical figure, its unit, and another unit with the number of those in one.
ENERGY = {
    "years[0].electricity_used": (41_000, "MWh", "GJ", 3.6),
    "years[0].fuel_used.fuel_oil": (900, "t", "kg", 1000),
    "years[0].fuel_transport.fuel_used.diesel": (6, "t", "kg", 1000),
    "years[1].dme_transport.trips[0].round_trip_distance": (180, "km", "m", 1000),
    "years[1].dme_transport.trips[0].emission_factor": (0.95, "kgCO2/km", "gCO2/km", 1000),
    "coke_plants[0].years[0].coal": (1_349_000, "t", "kt", 0.001),
    "coke_plants[1].years[0].extra_electricity": (3100, "MWh", "kWh", 1000),
}
OTHER = {
    "years[0].dme_delivered.Hill blender": (45_000, "t", "kg", 1000),
    "years[0].pipeline_hours": (7000, "h", "min", 60),
    "years[0].accidents[0].flow": (9, "m3/s", "m3/h", 3600),
    "years[0].accidents[0].pressure": (3, "atm", "kPa", 101.325),
    "years[0].accidents[0].methane_content": (0.18, "kg/m3", "g/m3", 1000),
    "pipeline.radius": (0.4, "m", "mm", 1000),
    "fuels.propane.ncv": (46.3, "GJ/t", "kJ/kg", 1000),
    "coke_plants[0].history[1].coke": (880_000, "t", "kt", 0.001),
}
UNITS = ENERGY | OTHER


def drawn(chance):
    return {path: typical * chance.uniform(0.97, 1.03) for path, (typical, *_) in UNITS.items()}


def reductions(changes):
    return [year.reductions for year in assess("am0081", changes).emissions.years]


@pytest.mark.parametrize("path", ENERGY)
def test_more_project_energy_never_raises_credits(path):
    chance = random.Random(path)
    less = drawn(chance)
    before = assess("am0081", less)
    after = assess("am0081", less | {path: less[path] * chance.uniform(1.001, 1.5)})
    assert sum(as_typed(after)) <= sum(as_typed(before))
    totals = [sum(year.reductions for year in each.emissions.years) for each in (after, before)]
    assert totals[0] < totals[1]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_change_of_units_changes_nothing(seed):
    values = drawn(random.Random(seed))
    usual = {path: f"{value!r} {UNITS[path][1]}" for path, value in values.items()}
    converted = {path: f"{value * UNITS[path][3]!r} {UNITS[path][2]}" for path, value in values.items()}
    assert reductions(converted) == pytest.approx(reductions(usual), abs=1e-5)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_order_of_rows_changes_nothing(seed):
    chance = random.Random(seed)

    def row(year):
        return {"year": year, "coal": chance.uniform(1.3e6, 1.4e6), "coke": 1e6}

    def shuffled(value):
        if isinstance(value, dict):
            return {key: shuffled(item) for key, item in chance.sample(list(value.items()), len(value))}
        return [shuffled(item) for item in chance.sample(value, len(value))] if isinstance(value, list) else value

    plants = [
        {
            "name": name,
            "operating_years": 9,
            "carbon_in_coal": chance.uniform(0.7, 0.8),
            "history": [row(year) for year in range(2005, 2010)],
            "years": [row(year) | {"carbon_in_coal": chance.uniform(0.7, 0.8)} for year in range(2012, 2019)],
        }
        for name in ("North", "South", "West")
    ]
    trips = [{"round_trips": chance.randrange(999), "round_trip_distance": chance.randrange(300)} for _ in range(4)]
    changes = {"coke_plants": plants, "years[0].dme_transport.trips": trips}
    assert reductions(shuffled(changes)) == pytest.approx(reductions(changes), abs=1e-5)
