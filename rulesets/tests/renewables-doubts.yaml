# One slip at a time in a registered project's figures.
base: acm0002
cases:
  - {name: A sound case raises no doubt, set: {"years[0].gross_generation": 162000}, doubts: []}
  - {name: A technology in other words is asked about, set: {facts.technology: Wind power project, reservoirs: null, "years[0].net_generation": 60000}, serious: [technology_is_understood], verdict: undetermined}
  - {name: Gross equal to net is only noted, serious: [], verdict: eligible}
  - {name: kWh typed as MWh are impossible, set: {"years[0].net_generation": 159607000, "years[0].gross_generation": 162000000}, serious: [generation_fits_capacity], creditable: {2016: null}}
  - {name: A wind farm at 90 % is doubted, set: &wind {facts.technology: wind, reservoirs: null}, serious: [load_factor_is_usual], creditable: {2016: null}}
  - {name: One at 34 % is not, set: {<<: *wind, "years[0].net_generation": 60000}, serious: []}
  - {name: Tenfold capacity would hide the reservoir, set: {facts.installed_capacity: 201.6, reservoirs: [{area: 2080000}]}, serious: [capacity_is_used]}
  - name: One year far above the others is doubted alone
    set: {years: [{year: 2015-2019, net_generation: 80000, gross_generation: 81000}, {year: 2020, net_generation: 160000, gross_generation: 162000}]}
    serious: [year_is_like_the_others]
    creditable: {2019: 17470, 2020: null}
  - {name: Net cannot exceed gross, set: {"years[0].gross_generation": 15960}, serious: [net_is_within_gross]}
  - {name: Wind's weights at a hydropower plant are doubted, set: {electricity.grid.operating_margin_weight: 0.75}, serious: [margins_have_the_tools_weights]}
  - {name: At a wind farm they are the tool's, set: {<<: *wind, "years[0].net_generation": 60000, electricity.grid.operating_margin_weight: 0.75}, doubts: []}
  - {name: A margin in kg is refused, set: {electricity.grid.operating_margin: 478.6}, refused: electricity.grid.operating_margin}
  - {name: A margin out of range is doubted, set: {electricity.grid.operating_margin: 4.786}, creditable: {2016: null}}
  - {name: An area in km2 without its unit is doubted, set: {reservoirs: [{area: 2.08}]}, verdict: undetermined, creditable: {2016: null}}
  - {name: So is one in hectares, set: {reservoirs: [{area: 208}]}, serious: [power_density_is_usual], verdict: undetermined}
  - {name: A listed reservoir is not passed over, set: {facts.reservoir: no_reservoir}, serious: [listed_reservoirs_count], verdict: undetermined}
  - {name: An enlarged reservoir has to grow, set: {facts.reservoir: enlarged, reservoirs: [{area: 2 km2, area_before: 2 km2}]}, serious: [enlarged_reservoir_grows]}
  - {name: Reservoirs cannot have more capacity than the plant, set: {"reservoirs[0].capacity": 40}, serious: [reservoirs_hold_the_capacity]}
  - name: An emitting reservoir's share of the generation has to fit its capacity
    set: &two
      reservoir_emissions_by: each_reservoir
      reservoirs: [{area: 2 km2, capacity: 10, generation_share: 5 %}, {area: 0.01 km2, capacity: 10.16}]
    serious: [generation_share_fits_capacity]
  - {name: One that fits is believed, set: {<<: *two, "reservoirs[0].generation_share": 48 %}, serious: []}
  - {name: A greenfield plant has no history, set: {existing_plant.history: [{year: 2005-2009, net_generation: 90000}]}, serious: [greenfield_has_no_old_plant]}
  - name: A retrofit with a likely history is believed
    set: &retrofit
      facts.project_kind: retrofit
      facts.reservoir: existing
      reservoirs: null
      existing_plant: {operating_since: 1980-01-01, changed_in_reference_period: false, replacement_date: 2030-01-01, history: [{year: 2005-2009, net_generation: 120000}]}
    serious: []
  - {name: A history in GWh without its unit is doubted, set: {<<: *retrofit, "existing_plant.history[0].net_generation": 120}, serious: [old_plant_supplied_its_share]}
  - {name: So is a dam's lifetime for the turbines', set: {<<: *retrofit, existing_plant.replacement_date: 2080-01-01}, serious: [replacement_is_in_sight]}
  - name: A usual geothermal plant is believed
    set: &steam
      facts.technology: geothermal
      facts.geothermal_cycle: steam
      reservoirs: null
      gwp_ch4: 25
      years: [{year: 2016, net_generation: 150000, steam_produced: 1200000, co2_in_steam: 0.8 %, methane_in_steam: 0.002 %}]
    doubts: []
  - {name: Too little steam is doubted, set: {<<: *steam, "years[0].steam_produced": 1200}, serious: [steam_makes_the_electricity]}
  - {name: So is too little CO2 in it, set: {<<: *steam, "years[0].co2_in_steam": 0.008 %}, creditable: {2016: null}}
  - {name: And too low a warming potential, set: {<<: *steam, gwp_ch4: 2.5}, creditable: {2016: null}}
  - {name: Steam at a hydropower plant is doubted, set: {"years[0].steam_produced": 1200000}, serious: [steam_is_geothermal]}
  - name: Hydropower is not known to be on a positive list
    set: &listed
      methodology_version: "17"
      facts.on_positive_list: {value: true, evidence: [pdd]}
      facts.within_positive_list_limits: true
      facts.positive_list_source: ACM0002, simplified procedure
      investment: null
    serious: [technology_is_usually_listed]
    verdict: undetermined
  - name: Nor is version 14 known to have one
    set: {<<: *listed, methodology_version: "14", facts.technology: solar, reservoirs: null, "years[0].net_generation": 35000}
    serious: [version_has_a_positive_list]
  - {name: Similar plants are sought around the plant's own capacity, set: {common_practice.capacity: 200 MW}, serious: [compared_capacity_is_the_projects]}
  - {name: Which raises no doubt, set: {common_practice.capacity: 20.16 MW}, serious: []}
  - name: An integrated project's area takes in all its reservoirs
    set:
      methodology_version: "17"
      reservoirs: [{capacity: 1, area: 1 km2}, {capacity: 19.16, area: 4.5 km2}]
      integrated_hydro: {is_integrated: true, area: 4.5 km2, water_is_used_by_others: false, discharges_into_next_reservoir: true}
    serious: [integrated_area_is_whole]
