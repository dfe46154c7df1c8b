# The changed plants are invented.
base: acm0002
cases:
  - {name: The registered project earns what its figures give, creditable: {2016: 35033}, decisions: {reference_period: not_applicable, integrated_project: not_applicable}}
  - {name: Biomass is not covered, set: {facts.technology: biomass}, decisions: {renewable_source: fail}}
  - {name: A switch from fossil fuel fails, set: {facts.switches_from_fossil_fuel: true}, decisions: {no_fuel_switch: fail}, verdict: not_eligible}
  - {name: The capacity is asked, remove: [facts.installed_capacity], decisions: {kind_of_project: unknown}}
  - {name: Version 14 has no rehabilitation, set: {facts.project_kind: rehabilitation}, decisions: {kind_of_project: fail}}
  - {name: Version 15 is read as having one, set: {facts.project_kind: rehabilitation, methodology_version: "15"}, decisions: {kind_of_project: pass}}
  - {name: Without a version it is 17, remove: [methodology_version], says: [Version 17 was followed.]}

  - name: A retrofit whose baseline is to carry on earns for its gain
    set: &retrofit
      facts.project_kind: retrofit
      facts.reservoir: existing
      reservoirs: null
      existing_plant:
        operating_since: 2004-12-31
        changed_in_reference_period: false
        replacement_date: 2030-01-01
        history: [{year: 2005-2008, net_generation: 120000}, {year: 2009, net_generation: 125000}]
    verdict: eligible
    decisions: {reference_period: pass, old_plant_continues: not_applicable, admissible_baseline: pass}
    # (159,607 - 121,000 - 2,236.07) x 0.3095
    creditable: {2016: 11256}
  - {name: Version 13 deducts the deviation too, set: {<<: *retrofit, methodology_version: "13"}, creditable: {2016: 11256}}
  - {name: Version 12 asks whether it does, set: {<<: *retrofit, methodology_version: "12"}, creditable: {2016: null}}
  - {name: And follows a no, set: {<<: *retrofit, methodology_version: "12", existing_plant.deviation_is_deducted: false}, creditable: {2016: 11948}}
  - {name: And a yes, set: {<<: *retrofit, methodology_version: "12", existing_plant.deviation_is_deducted: true}, creditable: {2016: 11256}}
  - {name: A plant that started within the reference period fails, set: {<<: *retrofit, existing_plant.operating_since: 2005-01-01}, decisions: {reference_period: fail}}
  - {name: A plant that was changed in it fails, set: {<<: *retrofit, existing_plant.changed_in_reference_period: true}, decisions: {reference_period: fail}}
  - name: A longer history lengthens the reference period
    set: {<<: *retrofit, existing_plant.history: [{year: 2004-2009, net_generation: 120000}]}
    decisions: {reference_period: fail}
  - name: Four years of history give no credits
    set: {<<: *retrofit, existing_plant.history: [{year: 2006-2009, net_generation: 120000}]}
    creditable: {2016: null}
  - name: The period is five years before any history is given
    set: {<<: *retrofit, existing_plant.history: null, existing_plant.operating_since: 2005-06-01}
    decisions: {reference_period: fail}
  - name: A retrofit that pays is its own baseline
    set: {<<: *retrofit, investment.discount_rate: 5 %}
    decisions: {admissible_baseline: fail}
    baseline: {activity: project}
  - name: Saying that the old plant would run on does not settle a retrofit's baseline
    set: {<<: *retrofit, facts.old_plant_would_continue: true, investment.discount_rate: 5 %}
    baseline: {activity: project}
  - name: It does settle an addition's
    set: {<<: *retrofit, facts.project_kind: capacity_addition, facts.old_plant_would_continue: true, investment.discount_rate: 5 %}
    baseline: {activity: continue}
  - name: But not if the answer is no
    set: {<<: *retrofit, facts.project_kind: capacity_addition, facts.old_plant_would_continue: false, investment.discount_rate: 5 %}
    baseline: {activity: project}

  - name: Added wind turbines need no history
    set: &addition
      methodology_version: "15"
      facts.technology: wind
      facts.project_kind: capacity_addition
      facts.old_plant_would_continue: true
      reservoirs: null
      years: [{year: 2016, added_generation: 50000}]
    decisions: {reference_period: not_applicable}
    verdict: eligible
    creditable: {2016: 19702}
  - {name: Nor do added wave units, set: {<<: *addition, facts.technology: wave}, decisions: {reference_period: not_applicable}}
  - {name: Nor tidal ones, set: {<<: *addition, facts.technology: tidal}, decisions: {reference_period: not_applicable}}
  - {name: Added geothermal units do, set: {<<: *addition, facts.technology: geothermal}, decisions: {reference_period: unknown}}
  - {name: So does a wind farm's replacement, set: {<<: *addition, facts.project_kind: replacement}, decisions: {reference_period: unknown}}
  - name: Version 14 spares any addition that leaves the old units alone
    set: {<<: *addition, methodology_version: "14", facts.technology: geothermal, facts.old_units_are_unaffected: true}
    decisions: {reference_period: not_applicable}

  - name: An integrated project may have a reservoir at 4 W/m2
    set: &integrated
      methodology_version: "15"
      facts.installed_capacity: 150.1
      years: [{year: 2016, net_generation: 700000}]
      reservoirs: [{name: Upper, capacity: 15, area: 3.75 km2}, {name: Lower, capacity: 135.1, area: 10 km2}]
      integrated_hydro: {is_integrated: true, area: 13.75 km2, water_is_used_by_others: false, discharges_into_next_reservoir: true, water_balance_years: 0}
    decisions: {power_density: not_applicable, integrated_project: pass}
    verdict: eligible
  - {name: Separate plants may not, set: {<<: *integrated, integrated_hydro.is_integrated: false}, decisions: {integrated_project: fail}}
  - {name: A whole at 4 W/m2 fails, set: {<<: *integrated, integrated_hydro.area: 37.525 km2}, decisions: {integrated_project: fail}}
  - {name: A whole just above it passes, set: {<<: *integrated, integrated_hydro.area: 37524990 m2}, decisions: {integrated_project: pass}}
  - {name: An outside user of the water fails it, set: {<<: *integrated, integrated_hydro.water_is_used_by_others: true}, decisions: {integrated_project: fail}}
  - name: Five years of water balance replace direct discharge
    set: {<<: *integrated, integrated_hydro.discharges_into_next_reservoir: false, integrated_hydro.water_balance_years: 5}
    decisions: {integrated_project: pass}
  - name: Fewer do not
    set: {<<: *integrated, integrated_hydro.discharges_into_next_reservoir: false, integrated_hydro.water_balance_years: 4.9}
    decisions: {integrated_project: fail}
  - {name: Exactly a tenth of the capacity is too much, set: {<<: *integrated, "reservoirs[1].capacity": 135}, decisions: {integrated_project: fail}}
  - name: So is more than 15 MW
    set: {<<: *integrated, facts.installed_capacity: 300, reservoirs: [{capacity: 15.1, area: 4 km2}, {capacity: 280, area: 9 km2}]}
    decisions: {integrated_project: fail}
  - name: A reservoir just above 4 W/m2 does not count towards that
    set: {<<: *integrated, "reservoirs[1].area": 33 km2, integrated_hydro.area: 36.75 km2}
    decisions: {integrated_project: pass}
  - name: Several dense reservoirs need no exception
    set: {<<: *integrated, "reservoirs[0].area": 3 km2}
    decisions: {power_density: pass, integrated_project: not_applicable}
  - name: Unchanged reservoirs need none
    set: {<<: *integrated, facts.reservoir: existing, "reservoirs[0].area_before": 3.75 km2, "reservoirs[0].power_density": 2, reservoirs: [{power_density: 2}, {power_density: 3}]}
    decisions: {integrated_project: not_applicable}
  - name: Version 12.3 allows under 15 MW below 4 W/m2 on one river
    set: &earlier
      <<: *integrated
      methodology_version: 12.3.0
      reservoirs: [{capacity: 14.9, area: 3.75 km2}, {capacity: 135.1, area: 10 km2}]
      integrated_hydro: {is_integrated: true, area: 13.75 km2, water_is_used_by_others: false, on_one_river: true}
    decisions: {integrated_project: pass}
  - {name: Version 14 does the same, set: {<<: *earlier, methodology_version: "14"}, decisions: {integrated_project: pass}}
  - {name: Version 12.2 has no exception, set: {<<: *earlier, methodology_version: 12.2.0}, decisions: {power_density: fail, integrated_project: not_applicable}}
  - {name: Two rivers fail there, set: {<<: *earlier, integrated_hydro.on_one_river: false}, decisions: {integrated_project: fail}}
  - name: So do 15 MW
    set: {<<: *earlier, methodology_version: "14", reservoirs: [{capacity: 15, area: 3.8 km2}, {capacity: 135.1, area: 10 km2}]}
    decisions: {integrated_project: fail}
  - {name: And exactly 4 W/m2, set: {<<: *earlier, "reservoirs[0].area": 3.725 km2}, decisions: {integrated_project: fail}, says: [Exactly 4 W/m2 fails]}

  - name: Version 6 weighs wind as the grid tool does
    set: &wind {methodology_version: "06", facts.technology: wind, reservoirs: null, years: [{year: 2016, net_generation: 50000}]}
    creditable: {2016: 19702}
  - {name: Version 5 asks for the weights, set: {<<: *wind, methodology_version: "05"}, creditable: {2016: null}}
  - {name: And takes those given, set: {<<: *wind, methodology_version: "05", electricity.grid.operating_margin_weight: 0.5}, creditable: {2016: 15475}}
  - name: Version 17 charges a binary plant for the steam that it loses
    set: &binary
      methodology_version: "17"
      facts.technology: geothermal
      facts.geothermal_cycle: binary
      reservoirs: null
      working_fluid_gwp: 11
      years: [{year: 2016, net_generation: 100000, steam_produced: 1000000, steam_returned: 900000, co2_in_steam: 0.01, methane_in_steam: 0, working_fluid_leaked: 0}]
    creditable: {2016: 29950}
  - {name: Version 16 charges it for all, set: {<<: *binary, methodology_version: "16"}, creditable: {2016: 20950}}
  - {name: A steam plant is charged for all, set: {<<: *binary, facts.geothermal_cycle: steam}, creditable: {2016: 20950}}

  - {name: An unlawful plant fails, set: {alternatives.project.legal: false}, decisions: {project_is_lawful: fail}}
  - {name: A plant that the law requires fails, set: {alternatives.continue.legal: false}, decisions: {not_required_by_law: fail}}
  - {name: Common practice fails, set: {common_practice: {n_all: 20, n_diff: 2}}, decisions: {common_practice: fail}, verdict: not_eligible}
  - name: The first of its kind with a fixed period is additional
    set: {facts.first_of_its_kind: {value: true, evidence: [pdd]}, project.crediting_period.renewable: false, common_practice: null}
    decisions: {first_of_its_kind: pass}
  - name: With a renewable period it takes the usual route
    set: {facts.first_of_its_kind: {value: true, evidence: [pdd]}, common_practice: {n_all: 0, n_diff: 0}}
    decisions: {first_of_its_kind: fail}
  - name: A barrier that the CDM relieves shows additionality
    set: &barrier
      investment.discount_rate: 6 %
      alternatives.project.barriers: [{kind: technological, description: No road reaches the site for half of the year, evidence: [pdd]}]
      facts.cdm_relieves_barriers: {value: true, evidence: [pdd]}
    decisions: {barrier_analysis: pass}
    verdict: eligible
  - {name: One that it does not relieve fails, set: {<<: *barrier, facts.cdm_relieves_barriers: false}, decisions: {barrier_analysis: fail}}
  - name: A plausible crossing of the benchmark fails
    set: {investment.discount_rate: 7.5 %, investment.sensitivity: {likelihood: plausible}}
    decisions: {sensitivity_analysis: fail}
    verdict: not_eligible
  - name: A simple cost analysis has no sensitivity analysis
    set:
      investment:
        method: simple_cost
        options: [{scenarios: [project], lines: [{name: Plant, kind: investment, amounts: {2011: 100}}]}, {scenarios: [continue], lines: []}]
    decisions: {investment_analysis: pass, sensitivity_analysis: not_applicable}
