# Whoever includes this says, as `used`, how much electricity a row of `years` takes, if that is not its `electricity_used`.
doubts:
  captive_plants_meet_the_demand:
    cite: TOOL05 v03.0, scenario B
    weight: serious
    for_each: {row: years}
    let:
      used: row.electricity_used
      supplied: >
        sum(plant.rated_capacity * hours_in(row) if either(electricity.captive_option, 'measured') == 'capacity'
        else during(plant.years, period_of(row)).generation for plant in electricity.captive_plants)
    applies_if: electricity.scenario == 'captive' and len(electricity.captive_plants) > 0
    holds: supplied >= 0.9 * used
    at: row
    period: row
    note: The captive plants supply at most {{ supplied | number }} MWh, but the site takes {{ used | number }} MWh and has no other source.
