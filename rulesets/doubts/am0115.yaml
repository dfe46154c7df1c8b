# What a case under AM0115 can get wrong, beyond the ranges that its fields declare.
include: [doubts/waste_gas]

values:
  yearly_outputs:
    formula: "[row.lng_produced / length_of(row) for row in years]"
    cite: AM0115, parameter table 5
    meaning: The tonnes of LNG of each period, as a yearly rate
  full_years:
    formula: "[row for row in years if either(row.lng_produced, 0) > 0 and row.lng_produced / length_of(row) >= 0.5 * highest(yearly_outputs)]"
    cite: AM0115, parameter table 5
    meaning: The periods in which the plant runs at half its best rate or more
  usual_lng_yield:
    formula: median(ratio(1000 * row.lng_produced, row.cog_used) for row in full_years)
    cite: AM0115, parameter tables 5 and 7
    meaning: The kilograms of LNG from a cubic metre of COG in a middling year
  least_work_for_lng:
    formula: >
      min(0.8, max(0.75 * median(work_of(row, 0.35) / row.lng_produced for row in full_years),
      0.55 * highest(work_of(row, 0.35) / row.lng_produced for row in full_years)))
    cite: an estimate of how far one plant's years differ, by which a wasteful year casts no doubt on an ordinary 0.8 MWh
    meaning: The MWh that a tonne of LNG should take at the least, by the plant's other years

doubts:
  output_fits_capacity: {let: &made {made: row.lng_produced}, at: row.lng_produced}
  plant_is_built_before_it_runs: {let: *made}
  output_follows_the_start: {let: *made}
  fuel_is_not_forgotten: {let: *made}
  pipeline_runs_with_the_plant: {let: *made}
  zeroed_payment_is_left_out: {cite: "AM0115, paragraph 20"}
  product_is_sold: {cite: "AM0115, paragraph 20, and TOOL01 v07.0.0, step 2a"}
  flaring_earns_nothing: {cite: "AM0115, paragraphs 5 and 6", let: {flaring: "['T2']"}}

  # The coke plants.
  past_coke_came_from_coal:
    cite: &ratios AM0115, paragraph 4
    weight: impossible
    for_each: &each_past_year {plant: coke_plants, row: "years_before(plant.history, project.start_date, 3)"}
    holds: &mass_balance row.coke + either(row.co_products, 0) <= row.coal
    at: row.coal
    holds_up: &coke_making [credits, production_ratios]
    reopens: [pass, fail]
    note: &too_much_coke "{{ row.coal }} of coal cannot give {{ row.coke }} of coke and the co-products."
  coke_comes_from_coal:
    cite: *ratios
    weight: impossible
    for_each: {plant: coke_plants, row: plant.years}
    holds: *mass_balance
    at: row.coal
    period: row
    holds_up: *coke_making
    reopens: [pass, fail]
    note: *too_much_coke
  past_yields_are_usual:
    cite: an estimate from by-product ovens, where a tonne of coal gives about 0.75 t of coke and 300 to 380 Nm3 of gas
    weight: serious
    for_each: *each_past_year
    applies_if: row.coke + either(row.co_products, 0) <= row.coal
    holds: 0.55 * row.coal <= row.coke <= 0.9 * row.coal and 150 <= row.cog_generated / row.coal <= 500
    at: row.coal
    holds_up: *coke_making
    reopens: [pass, fail]
    note: "{{ row.coal }} of coal is said to give {{ row.coke }} of coke and {{ row.cog_generated }} of COG, which no coke oven does."
  yields_are_of_a_coke_oven:
    cite: an estimate from by-product ovens, from which only a slip of a digit or a unit departs fivefold
    weight: serious
    for_each: {plant: coke_plants, row: plant.years}
    applies_if: row.coal > 0 and row.coke + either(row.co_products, 0) <= row.coal
    holds: row.coke >= 0.15 * row.coal and 60 <= row.cog_generated / row.coal <= 1600
    at: row.coal
    period: row
    holds_up: *coke_making
    reopens: [pass, fail]
    note: "{{ row.coal }} of coal is said to give {{ row.coke }} of coke and {{ row.cog_generated }} of COG. Check the units."
  past_year_is_like_the_others:
    cite: an estimate, since a coke battery's size is fixed and its ovens burn about half of their own gas
    weight: serious
    for_each: *each_past_year
    let:
      usual: min(1.5 * median(each.cog_flared for each in plant.history), 0.75 * row.cog_generated)
    holds: row.cog_flared <= usual
    serious_if: gain(emission_trace, path_of(row.cog_flared), 0.5 * usual) > 0
    at: row.cog_flared
    note: "{{ row.cog_flared }} of flared COG is over three quarters of what was generated, or far more than in the other years."
  some_cog_was_flared:
    cite: AM0115, paragraph 5 and parameter table 2
    weight: serious
    let:
      flared: sum(highest(row.cog_flared for row in plant.history) for plant in coke_plants)
    applies_if: known(flared)
    holds: flared > 0 and not flared < 0.1 * lowest(row.cog_used / length_of(row) for row in full_years)
    at: surplus_cog_was_flared_or_vented
    holds_up: [cog_was_wasted]
    note: The coke plants flared or vented {{ flared | number }} Nm3 of COG in their best year, which is next to none of what the project takes.
  used_cog_was_generated:
    cite: AM0115, paragraph 3 and parameter tables 7 and 11
    weight: serious
    for_each: &each_year {row: years}
    let:
      generated: sum(during(plant.years, period_of(row)).cog_generated for plant in coke_plants)
    holds: row.cog_used <= generated
    at: row.cog_used
    period: row
    holds_up: [credits, existing_coke_plants]
    note: More COG is used ({{ row.cog_used }}) than the listed coke plants generate ({{ generated | number }} Nm3).

  # The carbon source.
  feeding_is_declared:
    cite: &feeding AM0115, paragraph 15(c) and equation 2
    weight: serious
    for_each: *each_year
    holds: carbon_feeding or row.carbon_source_used == 0
    at: carbon_feeding
    holds_up: [carbon_source_was_wasted]
    reopens: [not_applicable]
    note: >
      A carbon source is used, but `carbon_feeding` is false, so its figures are ignored. If there is carbon feeding, the
      credits may be overstated.
  no_source_without_feeding:
    cite: *feeding
    weight: serious
    let:
      is_bought: any(line.kind == 'carbon_source_purchase' and line.amounts.total > 0 for line in cash_flow_review.project.items)
    applies_if: not carbon_feeding and not any(either(row.carbon_source_used, 0) > 0 for row in years)
    holds: not given(carbon_sources) and not is_bought
    serious_if: given(carbon_sources) and is_bought
    at: carbon_feeding
    holds_up: [carbon_source_was_wasted]
    reopens: [not_applicable]
    note: Carbon feeding is denied, yet the case lists a carbon source or pays for one.
  fed_carbon_is_metered:
    cite: an estimate from the spare hydrogen of COG, which takes up some 5 % of its volume in CO2
    weight: serious
    for_each: *each_year
    let:
      least: 0.5 * highest(each.carbon_source_used / each.cog_used for each in full_years)
    applies_if: carbon_feeding and row.cog_used > 0
    holds: row.carbon_source_used / row.cog_used >= max(0.005, least)
    serious_if: gain(emission_trace, path_of(row.carbon_source_used), 2 * max(0.025, least) * row.cog_used) > 0
    at: row.carbon_source_used
    period: row
    note: "{{ row.carbon_source_used }} is little carbon to feed to {{ row.cog_used }} of COG, and so escapes the second cap of equation 2."
  some_carbon_was_vented:
    cite: AM0115, paragraph 6 and parameter table 3
    weight: serious
    applies_if: carbon_feeding and all(len(source.history) > 0 for source in carbon_sources)
    holds: any(row.vented > 0 for source in carbon_sources for row in source.history)
    at: carbon_source_was_flared_or_vented
    holds_up: [carbon_source_was_wasted]
    note: No carbon source flared or vented anything in the years given.
  vented_year_is_like_the_others:
    cite: an estimate, since a chemical plant's size is fixed
    weight: serious
    for_each: {source: carbon_sources, row: "years_before(source.history, project.start_date, 3)"}
    let:
      usual: 1.5 * median(each.vented for each in source.history)
    holds: row.vented <= usual
    serious_if: gain(emission_trace, path_of(row.vented), 0.5 * usual) > 0
    at: row.vented
    note: "{{ row.vented }} is over one and a half times what was vented in the other years."

  # The LNG plant.
  some_lng_is_made:
    cite: AM0115, paragraph 2
    weight: serious
    holds: any(row.lng_produced > 0 for row in years) or len(years) < 2
    at: years
    holds_up: [new_lng_plant]
    note: The plant makes no LNG in any year.
  yield_is_possible:
    cite: the mass of the gas, of which a normal cubic metre weighs under 0.6 kg
    weight: impossible
    for_each: *each_year
    let: &mass
      heaviest: bare(0.0006 * row.cog_used + 0.00072 * either(row.carbon_source_used, 0))
    holds: row.lng_produced <= heaviest
    at: row.lng_produced
    period: row
    note: "{{ row.cog_used }} of COG cannot give {{ row.lng_produced }} of LNG. Check both units."
  yield_fits_the_gas:
    cite: an estimate from the gas's own methane, and from what its carbon oxides and any fed carbon give with its hydrogen
    weight: serious
    for_each: *each_year
    let:
      <<: *mass
      kilograms: 1000 * row.lng_produced / row.cog_used
      most: bare(min(0.39, 0.18 + 0.48 * either(row.methane_in_cog, 0.4) + 0.72 * either(row.carbon_source_used, 0) / row.cog_used))
    applies_if: row.cog_used > 0 and row.lng_produced <= heaviest
    holds: kilograms <= most and kilograms <= 1.2 * usual_lng_yield
    at: row.lng_produced
    period: row
    note: >
      Each Nm3 of COG gives {{ kilograms | number(3) }} kg of LNG. Such a gas gives
      at most {{ most | number(3) }} kg, and the plant's middling year {{ usual_lng_yield | number(3) }} kg.
  liquefaction_takes_power:
    cite: an estimate from small liquefiers, which take 0.5 MWh a tonne before any gas is compressed or cleaned
    weight: serious
    for_each: *each_year
    let:
      rate: work_of(row, 0.35) / row.lng_produced
      least: max(0.5, least_work_for_lng)
    applies_if: row.lng_produced > 0 and row.lng_produced <= 0.0006 * bare(row.cog_used)
    holds: rate >= 0.5 and rate >= least
    at: row.electricity_used
    period: row
    note: A tonne of LNG takes {{ rate | number(2) }} MWh of power and fuel, where this plant should take {{ least | number(2) }} or more.
