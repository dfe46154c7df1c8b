"""Changes that turn the hydropower plant of scenarios/acm0002.yaml into other, invented plants."""

NO_RESERVOIR = {"facts.reservoir": None, "reservoirs": None, "years[0].gross_generation": None}
WIND = NO_RESERVOIR | {"facts.technology": "wind", "years[0].net_generation": 60000}
GEOTHERMAL = NO_RESERVOIR | {
    "facts.technology": "geothermal",
    "facts.geothermal_cycle": "steam",
    "years[0].steam_produced": 1_200_000,
    "years[0].co2_in_steam": 0.008,
    "years[0].methane_in_steam": 0.00002,
}
HISTORY = [118000, 126500, 109300, 131200, 122000]
OLD_PLANT = {
    "operating_since": "1984-05-01",
    "changed_in_reference_period": False,
    "replacement_date": "2030-01-01",
    "history": [{"year": 2005 + index, "net_generation": supply} for index, supply in enumerate(HISTORY)],
}
RETROFIT = NO_RESERVOIR | {"facts.project_kind": "retrofit", "facts.reservoir": "existing", "existing_plant": OLD_PLANT}
