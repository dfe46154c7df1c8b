# The changed plants are invented.
base: ams-i.d
cases:
  - {name: The registered project earns what its figures give, creditable: {2019: 18725}, decisions: {fossil_unit_on_grid: not_applicable, microscale: not_applicable}}
  - {name: Without a version it is 18, remove: [methodology_version], set: {facts.equipment_moved_out: true}, creditable: {2019: 18725}}
  - {name: Version 19 is read as 18, set: {methodology_version: "19"}, says: [Version 18 was followed.]}
  - {name: Cogeneration fails, set: {facts.cogeneration: true}, decisions: {no_cogeneration: fail}, verdict: not_eligible}
  - {name: Households off the grid belong elsewhere, set: {facts.supplies: off_grid}, says: [AMS-I.A], verdict: not_eligible}
  - name: Version 13 allows own use, on a grid with a fossil unit
    set: &old {methodology_version: "13", facts.supplies: own_use, facts.grid_has_fossil_unit: true}
    decisions: {grid_connected: pass, fossil_unit_on_grid: pass}
  - {name: But no mini-grid, set: {<<: *old, facts.supplies: mini_grid}, decisions: {grid_connected: fail}}
  - {name: And no grid without one, set: {<<: *old, facts.grid_has_fossil_unit: false}, decisions: {fossil_unit_on_grid: fail}}
  - {name: Version 14 is read as 18, set: {<<: *old, methodology_version: "14"}, decisions: {grid_connected: fail, fossil_unit_on_grid: not_applicable}}

  - {name: A new plant may have 15 MW, set: {facts.installed_capacity: 15 MW}, verdict: eligible}
  - {name: But no more, set: {facts.installed_capacity: 15010 kW}, decisions: {small_scale: fail}, verdict: not_eligible}
  - {name: A retrofitted unit may have 15 MW, set: {facts.installed_capacity: 15, facts.project_kind: retrofit}, decisions: {small_scale: pass, distinct_units: not_applicable}}
  - {name: A hybrid counts its renewable part, set: {facts.fossil_fuel_use: hybrid, facts.co_fired_capacity: 20}, decisions: {small_scale: pass}}
  - {name: A co-fired unit counts whole, set: {facts.fossil_fuel_use: co_fired, facts.co_fired_capacity: 20}, decisions: {small_scale: fail}}
  - name: Distinct added units of under 15 MW earn on their own supply
    set: &addition
      facts.technology: wind
      facts.project_kind: capacity_addition
      facts.installed_capacity: 14.9
      facts.added_units_are_distinct: true
      facts.old_plant_would_continue: true
      years: [{year: 2019, added_generation: 30000}]
    verdict: eligible
    creditable: {2019: 29310}
  - {name: So do wave units, set: {<<: *addition, facts.technology: wave}, creditable: {2019: 29035}}
  - {name: And tidal ones, set: {<<: *addition, facts.technology: tidal}, creditable: {2019: 29035}}
  - {name: Added hydropower needs a history, set: {<<: *addition, facts.technology: hydro}, creditable: {2019: null}}
  - {name: So does a wind farm's retrofit, set: {<<: *addition, facts.project_kind: retrofit}, creditable: {2019: null}}
  - {name: Added units may not have 15 MW, set: {<<: *addition, facts.installed_capacity: 15}, decisions: {small_scale: fail}}
  - {name: Units that depend on the old ones fail, set: {<<: *addition, facts.added_units_are_distinct: false}, decisions: {distinct_units: fail}}
  - name: A retrofit earns for its gain over five years
    set: &retrofit
      facts.project_kind: retrofit
      facts.old_plant_would_continue: true
      existing_plant: {replacement_date: 2030-01-01, history: [{year: 2008-2011, net_generation: 12000}, {year: 2012, net_generation: 12500}]}
    verdict: eligible
    # (19,348 - 12,100 - 223.61) x 0.96785
    creditable: {2019: 6798}
  - name: With fewer years, the case says how many its version asks for
    set: {<<: *retrofit, existing_plant.history: [{year: 2009-2012, net_generation: 12000}]}
    creditable: {2019: null}
  - name: And then they are enough
    set: {<<: *retrofit, existing_plant.history: [{year: 2009-2012, net_generation: 12000}], existing_plant.required_years: 3}
    creditable: {2019: 7111}
  - {name: A retrofit that pays keeps the prescribed baseline, set: {<<: *retrofit, investment.discount_rate: 5 %}, baseline: {activity: continue}}
  - name: An addition to a gas plant deducts what the old units would have made
    set: &fuelled
      <<: *addition
      facts.technology: landfill gas
      existing_plant: {replacement_date: 2030-01-01}
      years: [{year: 2019, net_generation: 50000, old_units_generation: 20000, leakage: 0}]
    creditable: {2019: 29035}
    says: [type III]
  - {name: So does one to a biomass plant, set: {<<: *fuelled, facts.technology: biomass, facts.biomass_from_plantations: false}, creditable: {2019: 29035}}
  - {name: A new gas plant deducts nothing, set: {facts.technology: landfill gas}, creditable: {2019: 18725}}

  - name: Renewable residues pass, and their leakage is asked
    set: &biomass {facts.technology: rice husk, facts.biomass_is_renewable: true, facts.biomass_from_plantations: false}
    decisions: {renewable_biomass: pass}
    verdict: eligible
    creditable: {2019: null}
  - {name: Biomass that is not renewable fails, set: {<<: *biomass, facts.biomass_is_renewable: false}, decisions: {renewable_biomass: fail}}
  - name: Plantations that meet their tool pass, and their emissions are asked
    set: {<<: *biomass, facts.biomass_from_plantations: true, facts.plantations_meet_tool: true, "years[0].leakage": 0}
    decisions: {renewable_biomass: pass}
    creditable: {2019: null}
  - {name: Others fail, set: {<<: *biomass, facts.biomass_from_plantations: true, facts.plantations_meet_tool: false}, decisions: {renewable_biomass: fail}}
  - {name: Equipment that is moved in needs a figure for leakage, set: {facts.equipment_moved_in: true}, creditable: {2019: null}}
  - {name: Before version 18 so does equipment that is moved out, set: {facts.equipment_moved_out: true, methodology_version: "17"}, creditable: {2019: null}}
  - {name: But only if it is, set: {methodology_version: "17"}, creditable: {2019: 18725}}
  - name: Version 9 weighs wind as the grid tool does
    set: &wind {methodology_version: "9", facts.technology: wind, facts.grid_has_fossil_unit: true}
    creditable: {2019: 18903}
  - {name: Version 8 asks for the weights, set: {<<: *wind, methodology_version: "8"}, creditable: {2019: null}}
  - name: A binary plant is charged for the steam that it loses
    set:
      facts.technology: geothermal
      facts.geothermal_cycle: binary
      working_fluid_gwp: 11
      years: [{year: 2019, net_generation: 20000, steam_produced: 200000, steam_returned: 190000, co2_in_steam: 0.01, methane_in_steam: 0, working_fluid_leaked: 0}]
    creditable: {2019: 19257}
  - name: There is no exception for an integrated project
    set: {facts.reservoir: new, reservoirs: [{capacity: 0.2, area: 0.1 km2}, {capacity: 3.8, area: 0.1 km2}]}
    decisions: {power_density: fail}

  - name: A neighbour that takes the pair over 15 MW makes it a debundled part
    set: &neighbour
      neighbouring_projects: [{name: Lower weir, same_participants: true, same_technology: true, registered_years_ago: 1, distance: 0.5, capacity: 11.1}]
    decisions: {not_debundled: fail}
    verdict: not_eligible
  - {name: At 15 MW together it stays small scale, set: {<<: *neighbour, "neighbouring_projects[0].capacity": 11}, verdict: eligible}
  - name: Debundling is not tested again at renewal
    set: {<<: *neighbour, project.crediting_period: {start: 2019-01-01, years: 7, renewable: true, number: 2}}
    decisions: {not_debundled: not_applicable}
  - name: A plant of 5 MW in a least developed country is additional
    set: &micro {project.country: Nepal, facts.installed_capacity: 5, facts.microscale_route: {value: LDC, evidence: [pdd]}}
    remove: [investment]
    decisions: {microscale: pass}
    verdict: eligible
  - {name: One of more is not, set: {<<: *micro, facts.installed_capacity: 5.1}, decisions: {microscale: not_applicable}}
  - {name: A hybrid must be mainly renewable, set: {<<: *micro, facts.fossil_fuel_use: hybrid, facts.renewables_are_primary: false}, decisions: {microscale: fail}}
  - {name: And passes if it is, set: {<<: *micro, facts.fossil_fuel_use: hybrid, facts.renewables_are_primary: true}, decisions: {microscale: pass}}
  - {name: Size alone is not enough, remove: [investment], set: {facts.shows_investment_analysis: false}, verdict: not_eligible}
  - name: An investment barrier may be argued without figures
    remove: [investment]
    set:
      facts.shows_investment_analysis: false
      alternatives.project.barriers: [{kind: investment, description: No bank lends for plants in this valley, evidence: [pdd]}]
    decisions: {investment_analysis: not_applicable, barrier_analysis: pass}
    verdict: eligible
  - name: A plausible crossing of the benchmark fails
    set: {investment.discount_rate: 11 %, investment.sensitivity: {likelihood: plausible}}
    decisions: {sensitivity_analysis: fail}
    verdict: not_eligible
  - name: A simple cost analysis has no sensitivity analysis
    set:
      investment:
        method: simple_cost
        options: [{scenarios: [project], lines: [{name: Plant, kind: investment, amounts: {2013: 100}}]}, {scenarios: [continue], lines: []}]
    decisions: {investment_analysis: pass, sensitivity_analysis: not_applicable}

  - {name: The registered project raises no doubt, doubts: []}
  - {name: Too low a capacity does not get a plant under the limit, set: {"years[0].net_generation": 193480}, serious: [generation_fits_capacity], verdict: undetermined}
  - {name: Nor does an unlikely load factor, set: {facts.technology: solar}, serious: [load_factor_is_usual], verdict: undetermined}
  - {name: A generation mix of 7 t is refused, set: {"years[0].generation_mix_factor": 7}, refused: "years[0].generation_mix_factor"}
  - {name: One of 1.7 t is doubted, set: {"years[0].generation_mix_factor": 1.7}, creditable: {2019: null}}
  - {name: One of 0.7 t counts, set: {"years[0].generation_mix_factor": 0.7}, creditable: {2019: 13543}, doubts: []}
  - {name: Added units cannot make more than their capacity, set: {<<: *fuelled, "years[0].net_generation": 500000}, serious: [old_units_leave_room]}
  - {name: A co-fired plant burns fossil fuel, set: &co_fired {facts.fossil_fuel_use: co_fired, facts.co_fired_capacity: 5}, serious: [fossil_fuel_is_counted]}
  - {name: Which is then counted, set: {<<: *co_fired, "years[0].fuel_used": {diesel: 10 t}}, serious: []}
  - name: A plant on the national grid is not off the grid
    set: &off_grid {facts.microscale_route: {value: off_grid, evidence: [pdd]}, facts.grid_hours: 6, investment: null}
    serious: [off_grid_area_has_no_grid_plant]
    verdict: undetermined
  - {name: One that supplies a named community may be, set: {<<: *off_grid, facts.supplies: wheeling}, serious: []}
  - {name: A retrofit's history in GWh is doubted, set: {<<: *retrofit, existing_plant.history: &tiny [{year: 2008-2012, net_generation: 12}]}, serious: [old_plant_supplied_its_share]}
  - {name: A greenfield plant's is out of place, set: {existing_plant.history: *tiny}, serious: [greenfield_has_no_old_plant]}
  - name: That of a plant that burns fuel is not read
    set: {<<: *fuelled, existing_plant.history: *tiny, "years[0].net_generation": 200000, "years[0].old_units_generation": 170000}
    serious: []
  - {name: Added turbines are credited on their own supply, set: *addition, says: [credited whole]}
  - name: At renewal a retrofit is not asked about the old plant's future
    set:
      <<: *retrofit
      facts.old_plant_would_continue: null
      project.crediting_period: {start: 2019-01-01, years: 7, renewable: true, number: 2}
      renewal: {baseline_updated: true, parameters_updated: true, evidence: [pdd]}
    verdict: eligible
equivalent:
  "values.version.formula: 18 -> 19 in version_number(methodology_version) if given(methodology_version) else 18": Every version from 18 is read alike.
  "values.uses_history.formula: without not counts_added_units": It would only add a note, since the equations and doubts ask about added units first.
