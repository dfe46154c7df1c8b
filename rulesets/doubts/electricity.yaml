# Captive power plants (TOOL05, scenario B).
include: [doubts/grid]

words:
  renewables: [solar, pv, photovoltaic, wind, hydro, hydropower, biomass, biogas, geothermal, 光伏, 风电, 水电]

doubts:
  captive_plant_is_fossil:
    cite: TOOL05 v03.0, applicability
    weight: serious
    for_each: {plant: electricity.captive_plants}
    holds: not mentions(plant.name, 'renewables')
    at: plant.name
    holds_up: [no_captive_renewables]
    reopens: [pass, not_applicable]
    note: Its name is that of a renewable plant, which the tool does not cover.
  captive_fuel_makes_the_power:
    cite: TOOL05 v03.0, options B1 and B3, with an estimate that no captive plant passes an efficiency of 62 %
    weight: serious
    for_each: &each_year {plant: electricity.captive_plants, row: plant.years}
    let: &firing
      burned: energy_of(row.fuel_used)
      power: 3.6 * row.generation
    applies_if: (given(row.fuel_used) or either(electricity.captive_option, 'measured') == 'all_fuel') and row.generation > 0
    holds: power <= 0.62 * burned and power + either(row.heat, 0) <= 1.05 * burned
    at: row.fuel_used
    period: row
    note: >
      {{ burned | number }} GJ of fuel cannot give {{ row.generation }}{% if row.heat is given %} and {{ row.heat }} of heat{% endif %}.
  captive_power_fits_the_fuel:
    cite: an estimate, since even small old engines and turbines turn a sixth of their fuel into power
    weight: serious
    for_each: *each_year
    let: {<<: *firing, efficiency: "ratio(power, burned)"}
    holds: power + 0.3 * either(row.heat, 0) >= 0.16 * burned
    serious_if: gain(emission_trace, path_of(row.generation), 0.16 * burned / 3.6) > 0
    at: row.generation
    period: row
    note: "{{ row.generation }} from {{ burned | number }} GJ of fuel is an efficiency of {{ efficiency | percent }}. Check both units."
  captive_power_fits_its_capacity:
    cite: the rated capacity, with a tenth allowed for overload
    weight: impossible
    for_each: *each_year
    holds: row.generation <= 1.1 * plant.rated_capacity * hours_in(row)
    at: row.generation
    period: row
    note: A plant of {{ plant.rated_capacity }} cannot generate {{ row.generation }}.
