# What is possible, usual and consistent at a renewable power plant.
include: [doubts/grid]

data:
  reservoirs:
    fields:
      area:
        usual: {min: 100, serious: below, holds_up: [credits, power_density], source: "an estimate, since a smaller figure is most likely in km2 or hectares"}
  gwp_ch4:
    usual: {min: 21, max: 30, serious: below, source: the IPCC's second to sixth assessment reports}
  years:
    fields:
      co2_in_steam:
        usual: {min: 0.0005, max: 0.15, serious: below, source: &steam "an estimate from geothermal fields, whose steam holds some tenths of a percent to some percent of gas, nearly all CO2"}
      methane_in_steam:
        usual: {max: 0.005, serious: never, source: *steam}

words:
  renewable_sources: [hydro*, hydel, river, wind*, solar, photovoltaic*, pv, geothermal, wave, tidal, biomass, bagasse, husk*, renewable*]

values:
  sells_a_product: {formula: "true"}
  rated_capacity:
    formula: installed_capacity
    cite: ACM0002 and AMS-I.D, applicability
    meaning: The capacity in MW that makes the electricity

doubts:
  technology_is_understood:
    cite: ACM0002 and AMS-I.D, applicability
    weight: serious
    applies_if: mentions(technology, 'renewable_sources')
    holds: is_wind_or_solar or technology in ['hydro', 'geothermal', 'wave', 'tidal', 'biomass']
    at: technology
    holds_up: [credits, renewable_source]
    reopens: [fail]
    note: “{{ technology }}” is not one of the choices, though it may mean one, such as hydro, wind or solar PV.
  generation_fits_capacity:
    cite: the installed capacity, with a tenth allowed for overload
    weight: impossible
    for_each: &each_year {row: years}
    let: &output
      net: either(row.net_generation, row.exported - row.imported)
      # What the project's own capacity makes. The old units of an enlarged plant can have made their best year again.
      own: >
        row.added_generation if counts_added_units
        else net - max(past.net_generation for past in history) * length_of(row) if project_kind == 'capacity_addition' and uses_history
        else net
      load: ratio(own, rated_capacity * hours_in(row))
    applies_if: project_kind != 'capacity_addition' or counts_added_units or uses_history
    holds: load <= 1.1
    at: &supply row.added_generation if counts_added_units else row.net_generation if given(row.net_generation) else row.exported
    period: row
    note: "{{ own | number(8) }} MWh is {{ load | percent }} of what {{ installed_capacity }} make at full load without a stop."
  load_factor_is_usual:
    cite: an estimate from registered projects, and from the best sites of each technology
    weight: serious
    for_each: *each_year
    let:
      <<: *output
      highest: >
        0.38 if technology == 'solar_pv' else 0.6 if technology in ['wind', 'wave', 'tidal']
        else 0.65 if technology in ['offshore_wind', 'solar_thermal'] else 1
    # A season can lie well above a year.
    applies_if: (project_kind != 'capacity_addition' or counts_added_units or uses_history) and load <= 1.1 and length_of(row) >= 0.9
    holds: load <= highest
    at: *supply
    period: row
    note: A load factor of {{ load | percent }} is above the {{ highest | percent }} that a plant of this technology can be expected to reach.
  capacity_is_used:
    cite: an estimate from registered projects, of which even peaking plants reach a load factor of 10 %
    weight: serious
    # Too high a capacity raises the power density.
    serious_if: floods_land
    applies_if: project_kind != 'capacity_addition' and any(length_of(row) >= 0.9 for row in years)
    let:
      best: max(ratio(either(row.net_generation, row.exported - row.imported), installed_capacity * hours_in(row)) for row in years)
    holds: best >= 0.1
    at: installed_capacity
    holds_up: [credits, power_density]
    note: In its best year, a plant of {{ installed_capacity }} runs at a load factor of only {{ best | percent }}. Check both units.
  year_is_like_the_others:
    cite: an estimate from the yearly variation of rivers, wind and sun
    weight: serious
    for_each: *each_year
    let:
      whole: "[each.net_generation / length_of(each) for each in years if given(each.net_generation) and length_of(each) >= 0.9 and each.net_generation > 0]"
    applies_if: length_of(row) >= 0.9 and len(whole) >= 4
    holds: row.net_generation / length_of(row) <= 1.75 * median(whole)
    at: row.net_generation
    period: row
    note: "{{ row.net_generation }} is over 1.75 times what the plant supplies in a middling year."
  meters_give_the_net_supply:
    cite: ACM0002, monitoring, as in CDM 3316, p. 16
    for_each: *each_year
    holds: abs(row.exported - row.imported - row.net_generation) <= 0.001 * row.exported
    at: row.net_generation
    note: "{{ row.exported }} exported less {{ row.imported }} imported is not {{ row.net_generation }}. The lower figure counts."
  net_is_within_gross:
    cite: ACM0002, emissions from reservoirs, as in CDM 1872, p. 11
    weight: impossible
    for_each: *each_year
    holds: either(row.net_generation, row.exported - row.imported) <= 1.001 * row.gross_generation
    at: row.gross_generation
    period: row
    note: The plant supplies more than the {{ row.gross_generation }} that it generates.
  gross_includes_own_loads:
    cite: ACM0002, emissions from reservoirs, as in CDM 1872, p. 11
    for_each: *each_year
    applies_if: row.gross_generation > 0
    holds: row.gross_generation != row.net_generation
    at: row.gross_generation
    note: Gross generation and net supply are both {{ row.net_generation }}, as if the plant used no electricity itself.
  margins_have_the_tools_weights:
    let:
      usual: 0.75 if is_wind_or_solar else 0.5 if is_first_period else 0.25
    applies_if: weights_are_confirmed or not is_wind_or_solar

  greenfield_has_no_old_plant:
    cite: ACM0002, baseline scenario, as in CDM 3316, p. 8
    weight: serious
    applies_if: is_greenfield
    holds: >
      not given(existing_plant.history) and not any(given(row.added_generation) for row in years)
      and not (given(reservoirs) and any(either(row.capacity_before, 0) > 0 for row in reservoirs))
    at: project_kind
    holds_up: [credits, greenfield_baseline]
    note: The plant is called greenfield, yet the case has figures of an old plant on the site.
  old_plant_supplied_its_share:
    cite: an estimate, since work on a running plant seldom triples its output
    weight: serious
    for_each: *each_year
    applies_if: uses_history and project_kind != 'capacity_addition'
    let:
      past: median(each.net_generation for each in history)
    holds: either(row.net_generation, row.exported - row.imported) / length_of(row) <= 3 * past
    at: existing_plant.history
    period: row
    note: The old plant supplied about {{ past | number(6) }} MWh a year, under a third of what it supplies after the project.
  replacement_is_in_sight:
    cite: an estimate from TOOL10's default lifetimes, which are 30 years or less for generating equipment
    weight: serious
    applies_if: not is_greenfield and not counts_added_units
    holds: existing_plant.replacement_date <= add_years(project.start_date, 35)
    at: existing_plant.replacement_date
    note: The old equipment is said to last until {{ existing_plant.replacement_date }}. A dam's lifetime does not count.

  listed_reservoirs_count:
    cite: ACM0002, applicability, as in CDM 3316, pp. 4 and 5
    weight: serious
    applies_if: given(reservoirs) and len(reservoirs) > 0 and not floods_land
    holds: technology == 'hydro' and reservoir == 'existing' and all(either(row.area_before, 0) == either(row.area, 0) or not given(row.area_before) for row in reservoirs)
    at: reservoirs
    holds_up: [credits, power_density]
    reopens: [not_applicable]
    note: The case lists reservoirs, but its `technology` or `reservoir` says that the project floods no land.
  new_reservoir_had_no_area:
    cite: &density ACM0002, power density, as in CDM 3316, pp. 10 and 11
    for_each: {row: reservoirs}
    applies_if: reservoir == 'new'
    holds: row.area_before == 0
    at: row.area_before
    note: "A new reservoir has no area before the project, so {{ row.area_before }} is ignored. Otherwise it is `enlarged`."
  enlarged_reservoir_grows:
    cite: *density
    weight: serious
    applies_if: floods_land
    holds: len(flooding.reservoirs) > 0
    at: reservoir
    holds_up: [credits, power_density]
    note: A reservoir is said to be enlarged, but no surface grows.
  reservoirs_hold_the_capacity:
    cite: *density
    weight: serious
    applies_if: floods_land
    holds: (flooding.added_capacity if project_kind == 'capacity_addition' else flooding.capacity) <= 1.02 * installed_capacity
    at: reservoirs
    holds_up: [credits, power_density]
    note: The reservoirs are given more capacity than the project's {{ installed_capacity }}, which raises their power density.
  power_density_is_usual:
    cite: an estimate from registered projects, whose smallest ponds stay well below it
    weight: serious
    for_each: &each_reservoir {each: flooding.reservoirs}
    applies_if: floods_land and given(each.entry.area) and each.entry.area >= 100
    holds: each.density <= 50000
    at: each.entry.area
    holds_up: [credits, power_density]
    note: "{{ each.entry.area }} gives {{ each.density | number(4) }} W/m2. If the area is in hectares or km2, write that unit."
  stated_density_fits_the_area:
    cite: *density
    for_each: *each_reservoir
    applies_if: floods_land
    holds: each.entry.power_density <= 1.02 * each.density
    at: each.entry.power_density
    note: The capacity and the area give {{ each.density | number(4) }} W/m2, not {{ each.entry.power_density }}. The lower counts.
  generation_share_fits_capacity:
    cite: an estimate, since plants of one project run at like load factors
    weight: serious
    for_each: *each_reservoir
    applies_if: floods_land and each.density <= 10
    holds: each.entry.generation_share >= 0.6 * ratio(each.capacity, flooding.capacity)
    at: each.entry.generation_share
    note: A share of {{ each.entry.generation_share }} of the generation is far below this reservoir's share of the capacity.
  stated_emissions_hold_the_reservoir:
    cite: ACM0002, emissions from reservoirs, as in CDM 1872, p. 11
    for_each: *each_year
    applies_if: floods_land and len(flooding.reservoirs) > 0 and all(each.density <= 10 for each in flooding.reservoirs)
    holds: row.net_generation == 0 or row.stated_project_emissions / row.net_generation >= 0.089
    at: row.stated_project_emissions
    note: >
      The power density is 10 W/m2 or less, so the reservoir emits 90 kgCO2e for each MWh generated. The stated project
      emissions of {{ row.stated_project_emissions }} are less than that.

  steam_makes_the_electricity:
    cite: an estimate from steam turbines at geothermal pressures, which take 6 to 10 t a MWh
    weight: serious
    for_each: *each_year
    applies_if: technology == 'geothermal' and geothermal_cycle == 'steam' and is_greenfield
    let:
      net: either(row.net_generation, row.exported - row.imported)
    holds: net <= 0 or row.steam_produced / net >= 4
    at: row.steam_produced
    period: row
    note: "{{ row.steam_produced }} of steam is under 4 t for each MWh supplied."
  steam_is_geothermal:
    cite: ACM0002, geothermal emissions, second-hand
    weight: serious
    for_each: *each_year
    applies_if: given(row.steam_produced)
    holds: technology == 'geothermal'
    at: row.steam_produced
    period: row
    note: The case gives geothermal steam, but its technology is {{ technology }}, so the steam's gases are not counted.
  technology_is_usually_listed:
    cite: the positive lists as far as they are known, which is not verified
    weight: serious
    applies_if: on_positive_list
    holds: technology not in ['hydro', 'wind', 'geothermal']
    at: on_positive_list
    holds_up: [positive_list]
    note: Grid hydropower, onshore wind farms and geothermal plants are not known to have been on a positive list.
