# What a case under AM0081 can get wrong, beyond the ranges that its fields declare.
# The coal terms of equations 2 and 6 are some fifty times the reductions, so a small gap between them earns a great deal.
include: [doubts/waste_gas]

words:
  natural_gas: [natural gas, cng, lng, pipeline gas, town gas, 天然气]
  bulk_carriers: [rail*, train*, wagon*, ship*, barge*, vessel*]

values:
  yearly_outputs:
    formula: "[either(row.dme_produced, sum(row.dme_delivered)) / length_of(row) for row in years]"
    cite: &monitored AM0081, monitored parameters
    meaning: The tonnes of DME of each period, as a yearly rate
  work_for_dme:
    formula: >
      [work_of(row, 0.35) / row.dme_produced for row in years
      if either(row.dme_produced, 0) > 0 and row.dme_produced / length_of(row) >= 0.5 * highest(yearly_outputs)]
    cite: *monitored
    meaning: The MWh that a tonne of DME takes in the periods in which the plant runs at half its best rate or more

doubts:
  output_fits_capacity:
    let: &made {made: "either(row.dme_produced, sum(row.dme_delivered))"}
    at: &output row.dme_produced if given(row.dme_produced) else row.dme_delivered
  plant_is_built_before_it_runs: {let: *made}
  output_follows_the_start: {let: *made}
  fuel_is_not_forgotten: {let: *made}
  pipeline_has_fittings: {let: &is_counted {is_counted: "pipeline.status in ['new', 'extended']"}}
  pipeline_runs_with_the_plant: {let: {<<: [*made, *is_counted]}}
  captive_plants_meet_the_demand: {let: {used: "row.electricity_used - either(row.electricity_from_waste_heat, 0)"}}
  zeroed_payment_is_left_out: {cite: &step_2 "AM0081, additionality step 2"}
  product_is_sold: {cite: *step_2}
  flaring_earns_nothing: {cite: "AM0081, applicability conditions 3 and 4", let: {flaring: "['COG-A']"}}

  # Answers.
  only_disposal_is_shown:
    cite: AM0081, applicability condition 4
    weight: serious
    applies_if: flaring_or_venting_was_only_disposal
    holds: supported(flaring_or_venting_was_only_disposal)
    at: flaring_or_venting_was_only_disposal
    holds_up: [no_other_disposal]
    note: The condition asks for supporting evidence that flaring or venting was the only disposal, and none is cited.
  given_data_are_not_denied:
    cite: AM0081, applicability condition 4
    weight: serious
    applies_if: all(len(plant.history) > 0 for plant in coke_plants)
    holds: historical_data_available
    at: historical_data_available
    holds_up: [historical_data]
    reopens: [fail]
    note: Historical data are said to be lacking, but every coke plant has a history.
  waste_heat_is_shown:
    cite: AM0081, footnote 3
    weight: serious
    applies_if: passed('waste_heat_power')
    holds: supported(waste_heat_is_unmixed_and_metered)
    at: waste_heat_is_unmixed_and_metered
    note: Power from waste heat counts as free of emissions, but nothing is cited to show that it is unmixed and metered.
  displaced_fuel_is_no_gas:
    cite: AM0081, baseline step 1
    weight: serious
    for_each: {own: screening.alternatives}
    applies_if: own.id == 'FUEL-C' and baseline.selected.fuel == 'FUEL-C'
    holds: not mentions(own.entry.description, 'natural_gas') or mentions(own.entry.description, 'leaving_out')
    at: own.entry.description
    holds_up: [baseline_selected]
    note: The fuels that the DME displaces are said to include natural gas. Such a mix counts as FUEL-B, which earns less.

  # The coal.
  coal_is_the_same:
    cite: AM0081, applicability condition 6, with an estimate that one grade of coal varies by three points at most
    weight: serious
    for_each: &each_plant_year {plant: coke_plants, row: plant.years}
    applies_if: row.coal > 0
    holds: abs(plant.carbon_in_coal - row.carbon_in_coal) <= 0.03
    at: row.carbon_in_coal
    period: row
    holds_up: [credits, same_coking_coal]
    note: The coal is said to be unchanged, but holds {{ row.carbon_in_coal }} of carbon against {{ plant.carbon_in_coal }} before the project.
  poorer_coal_earns_nothing:
    cite: AM0081, equations 2 and 6, with an estimate that analyses of one coal agree within a point
    weight: serious
    for_each: *each_plant_year
    let:
      fall: plant.carbon_in_coal - row.carbon_in_coal
      earned: fall * row.coal * 44 / 12
    applies_if: row.coal > 0 and fall <= 0.03
    holds: row.carbon_in_coal + 0.01 >= plant.carbon_in_coal
    at: row.carbon_in_coal
    period: row
    note: >
      The coal's carbon falls from {{ plant.carbon_in_coal }} to {{ row.carbon_in_coal }}, which alone earns
      {{ earned | number(3) }} tCO2e in the period with no real reduction.
  coke_takes_as_much_coal:
    cite: AM0081, equations 2 and 6, with an estimate that one plant's ratio varies by 2 % between years
    weight: serious
    for_each: *each_plant_year
    let:
      before: figure(emission_trace, 'R_coal:coke', period_of(row), of=plant)
      now: row.coal / row.coke
    applies_if: row.coke > 0
    holds: now >= 0.98 * before
    at: row.coal
    period: row
    note: >
      A tonne of coke takes {{ now | number(4) }} t of coal, against {{ before | number(4) }} t in the
      baseline. Making DME saves no coal, yet the gap is credited.
  past_ratio_is_usual:
    cite: an estimate from by-product ovens, which take about 1.3 to 1.45 t of coal for a tonne of coke
    weight: serious
    for_each: {plant: coke_plants, row: "years_before(plant.history, project.start_date, 3)"}
    let:
      most: min(1.7, 1.06 * median(each.coal / each.coke for each in plant.history))
    holds: row.coal / row.coke <= most
    serious_if: gain(emission_trace, path_of(row.coal), 0.9 * most * row.coke) > 0
    at: row.coke
    note: "{{ row.coal }} of coal for {{ row.coke }} of coke is far more than coke ovens, or this plant in its other years, take."
  coke_plant_keeps_its_size:
    cite: an estimate, since a coke battery's size is fixed
    weight: serious
    for_each: *each_plant_year
    let:
      most: highest(each.coke / length_of(each) for each in plant.history) * length_of(row)
    holds: row.coke <= 1.6 * most
    at: row.coke
    period: row
    holds_up: [credits, existing_coke_plants]
    note: The plant makes {{ row.coke }} of coke, against at most {{ most | number }} t in as long a time before the project.

  extra_power_is_not_forgotten:
    cite: AM0081, electricity at the coke plants
    weight: serious
    for_each: *each_plant_year
    applies_if: row.coke > 0 and any(either(each.extra_electricity, 0) > 0 for each in plant.years)
    holds: given(row.extra_electricity)
    at: row.extra_electricity
    period: row
    note: The plant uses additional electricity in other years, but for this one no figure is given, not even 0.

  # The DME plant.
  cog_makes_the_dme:
    cite: an estimate from coke ovens' surplus gas, about 180 Nm3 for a tonne of coal, of which a tonne of DME takes some 2,700 Nm3
    weight: serious
    for_each: &each_year {row: years}
    let:
      <<: *made
      coal: sum(during(plant.years, period_of(row)).coal for plant in coke_plants)
    holds: made <= 0.08 * coal
    at: *output
    period: row
    holds_up: [credits, cog_is_only_feedstock]
    note: The gas from {{ coal | number }} t of coal cannot give {{ made | number }} t of DME, if it is the only source of carbon.
  some_dme_is_blended:
    cite: AM0081, applicability condition 7, with an estimate that most deliveries can be tracked
    weight: serious
    let:
      delivered: sum(sum(either(amount, 0) for amount in row.dme_delivered) if given(row.dme_delivered) else 0 for row in years)
      produced: sum(row.dme_produced - either(row.dme_used_in_house, 0) for row in years)
    applies_if: len(years) > 0 and all(given(row.dme_delivered) or row.dme_produced == 0 for row in years)
    holds: delivered > 0 and delivered >= 0.5 * produced
    at: dme_only_for_lpg_blending
    holds_up: [dme_is_blended]
    note: Over all years, {{ delivered | number }} t of DME reaches an LPG blender, of {{ produced | number }} t that is made to be supplied.
  idle_plant_earns_nothing:
    cite: AM0081, applicability, and equations 2 and 6
    weight: serious
    for_each: *each_year
    let:
      <<: *made
      earned: figure(emission_trace, 'ER_y', period_of(row))
    applies_if: made == 0
    holds: earned <= 0
    at: *output
    period: row
    note: No DME is made, yet the coal terms alone give {{ earned | number(6) }} tCO2e of reductions.
  synthesis_takes_power:
    cite: an estimate from methanol plants on coke oven gas, whose compressors alone take 0.2 MWh for a tonne of DME
    weight: serious
    for_each: *each_year
    let:
      <<: *made
      rate: work_of(row, 0.35) / made
      # A wasteful year casts no doubt on an ordinary one.
      least: min(0.45, max(0.2, 0.75 * median(work_for_dme), 0.55 * highest(work_for_dme)))
    applies_if: made > 0
    holds: rate >= 0.2 and rate >= least
    at: row.electricity_used
    period: row
    note: A tonne of DME takes only {{ rate | number(2) }} MWh of power and fuel, against 0.2 at the least and more in the plant's other years.
  tankers_carry_the_dme:
    cite: an estimate from road tankers, which carry 45 t at most
    weight: serious
    for_each: *each_year
    let:
      trips: row.dme_transport.trips
      carried: sum(45 * trip.round_trips for trip in trips if trip.round_trip_distance > 0)
    applies_if: >
      len(trips) > 0 and not given(row.dme_transport.fuel_used)
      and not any(mentions(either(trip.vehicle, ''), 'bulk_carriers') for trip in trips)
    holds: carried >= sum(row.dme_delivered)
    at: trips
    period: row
    note: The trips carry at most {{ carried | number }} t, which is less than is delivered.
  dme_has_its_calorific_value:
    cite: AM0081, parameter table 8, with 3 % allowed
    weight: serious
    for_each: {fuel: fuels}
    applies_if: name_of(fuel) == 'dme' and unit_of(fuel.ncv) == 'GJ/t'
    holds: fuel.ncv <= 29.3
    at: fuel.ncv
    note: "{{ fuel.ncv }} is more than pure DME holds, which is 28.4 GJ/t."
