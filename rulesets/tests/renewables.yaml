# What ACM0002 and AMS-I.D have in common. The changed plants are invented.
base: [acm0002, ams-i.d]
cases:
  - {name: The registered project is eligible, verdict: eligible, missing: [], baseline: {activity: continue}, says: [not at hand]}
  - {name: A nuclear plant is not covered, set: {facts.technology: nuclear}, decisions: {renewable_source: fail}, verdict: not_eligible}
  - {name: Wind is covered, set: {facts.technology: wind farm}, decisions: {renewable_source: pass}}
  - {name: Offshore wind is covered, set: {facts.technology: offshore_wind}, decisions: {renewable_source: pass}}
  - {name: Photovoltaics are covered, set: {facts.technology: PV}, decisions: {renewable_source: pass}}
  - {name: Solar heat is covered, set: {facts.technology: CSP}, decisions: {renewable_source: pass}}
  - {name: Geothermal heat is covered, set: {facts.technology: geothermal}, decisions: {renewable_source: pass}}
  - {name: Waves are covered, set: {facts.technology: wave}, decisions: {renewable_source: pass}}
  - {name: Tides are covered, set: {facts.technology: tidal}, decisions: {renewable_source: pass}}
  - {name: Wheeling is a supply to the grid, set: {facts.supplies: wheeling}, verdict: eligible}
  - {name: A mini-grid is no grid, set: {facts.supplies: mini_grid}, decisions: {grid_connected: fail}, verdict: not_eligible}
  - {name: Own use is not covered, set: {facts.supplies: own_use}, decisions: {grid_connected: fail}}
  - {name: Where the electricity goes is asked, remove: [facts.supplies], verdict: undetermined, missing: [supplies]}
  - {name: The kind of project is asked, remove: [facts.project_kind], verdict: undetermined, decisions: {greenfield_baseline: unknown}}

  - name: A new reservoir just above 4 W/m2 passes
    set: {facts.reservoir: new, reservoirs: [{power_density: 4.001}]}
    decisions: {power_density: pass}
    verdict: eligible
  - name: A new reservoir at exactly 4 W/m2 fails
    set: {facts.reservoir: new, reservoirs: [{power_density: 4}]}
    decisions: {power_density: fail}
    verdict: not_eligible
  - name: An enlarged reservoir is judged on the land that it adds
    set: {facts.reservoir: enlarged, reservoirs: [{area: 30 km2, area_before: 29.5 km2}]}
    decisions: {power_density: pass}
  - name: An enlarged reservoir that floods too much fails
    set: {facts.reservoir: enlarged, reservoirs: [{area: 30 km2, area_before: 20 km2}]}
    decisions: {power_density: fail}
  - name: A new reservoir needs its area
    set: {facts.reservoir: new, reservoirs: [{name: Upper}]}
    decisions: {power_density: unknown}
  - name: An unchanged reservoir has no power density
    set: {facts.reservoir: existing, reservoirs: [{area: 30 km2}]}
    decisions: {power_density: not_applicable}
    verdict: eligible
  - name: A wind farm is not asked about reservoirs
    set: {facts.technology: wind}
    remove: [facts.reservoir]
    decisions: {renewable_source: pass}
    says: [not a hydropower plant]
  - name: A reservoir cannot shrink
    set: {facts.reservoir: enlarged, reservoirs: [{area: 3 km2, area_before: 3.1 km2}]}
    refused: reservoirs[0].area_before
  - name: A reservoir that does not grow is doubted
    set: {facts.reservoir: enlarged, reservoirs: [{area: 3 km2, area_before: 3 km2}]}
    verdict: undetermined
  - {name: More steam cannot leave than enters, set: {"years[0].steam_produced": 10, "years[0].steam_returned": 11}, refused: "years[0].steam_returned"}
  - {name: All the steam may be returned, set: {"years[0].steam_produced": 10, "years[0].steam_returned": 10}, verdict: eligible}

  - name: A capacity addition needs the old plant to run on
    set: {facts.project_kind: capacity_addition, facts.old_plant_would_continue: false}
    decisions: {greenfield_baseline: not_applicable, old_plant_continues: fail}
    verdict: not_eligible
  - name: Its baseline is then prescribed
    set: {facts.project_kind: capacity_addition, facts.old_plant_would_continue: true}
    decisions: {old_plant_continues: pass}
    baseline: {activity: continue}

  - name: A renewal tests neither the baseline nor additionality again
    set:
      project.crediting_period: {start: 2019-01-01, years: 7, renewable: true, number: 2}
      renewal: {baseline_updated: true, parameters_updated: true, evidence: [pdd]}
    remove: [investment, alternatives, project.cdm_notification_date, facts.on_positive_list]
    verdict: eligible
    missing: []
    decisions: {baseline_valid_at_renewal: pass, parameters_valid_at_renewal: pass}
  - name: A renewal fails with a stale baseline and stale parameters
    set:
      project.crediting_period: {start: 2019-01-01, years: 7, renewable: true, number: 2}
      renewal: {baseline_complies: false, baseline_updated: false, parameters_still_valid: false, parameters_updated: false}
    decisions: {baseline_valid_at_renewal: fail, parameters_valid_at_renewal: fail}
  - name: At renewal the baseline of a retrofit is not chosen again
    set:
      facts.project_kind: retrofit
      project.crediting_period: {start: 2019-01-01, years: 7, renewable: true, number: 2}
    remove: [investment, alternatives]
    baseline: {activity: continue}
  - name: A greenfield plant has its baseline without any analysis
    remove: [investment, alternatives]
    baseline: {activity: continue}
  - {name: A grid outside Annex I passes, set: {facts.grid_in_annex_i_country: false}, decisions: {grid_outside_annex_i: pass}}
  - {name: A grid in Annex I fails, set: {facts.grid_in_annex_i_country: true}, decisions: {grid_outside_annex_i: fail}}

  - name: A listed technology needs no further proof
    set: &listed
      facts.technology: offshore_wind
      facts.installed_capacity: 14.9
      facts.on_positive_list: {value: true, evidence: [pdd]}
      facts.within_positive_list_limits: true
      facts.positive_list_source: TOOL32 version 2, paragraph 14
      methodology_version: "18"
      reservoirs: null
      years: [{year: 2019, net_generation: 45000}]
    remove: [investment]
    decisions: {positive_list: pass}
    verdict: eligible
    says: [has not been checked]
  - name: Outside the list's limits the usual proof is needed
    set: {<<: *listed, facts.within_positive_list_limits: false}
    decisions: {positive_list: fail}
    verdict: eligible
  - {name: The listing needs its source, set: {<<: *listed, facts.positive_list_source: null}, remove: [investment], decisions: {positive_list: unknown}}
  - {name: The listing needs evidence, set: {<<: *listed, facts.on_positive_list: true}, remove: [investment], decisions: {positive_list: unknown}}

  - {name: A late notice fails, set: {project.cdm_notification_date: 2014-12-01}, decisions: {prior_consideration: fail}, verdict: not_eligible}
  - name: An early start passes with evidence
    set: &early
      project.start_date: 2008-06-01
      facts.cdm_was_decisive: {value: true, evidence: [pdd]}
      facts.cdm_action_continued: {value: true, evidence: [pdd]}
    decisions: {early_start: pass, prior_consideration: not_applicable}
    verdict: eligible
  - {name: An early start fails if the CDM was not decisive, set: {<<: *early, facts.cdm_was_decisive: false}, verdict: not_eligible}
  - name: A plant that clears its benchmark is not additional
    set: {investment.discount_rate: 6 %}
    decisions: {investment_analysis: fail}
    verdict: not_eligible
  - name: A barrier can show additionality where the figures do not
    set:
      investment.discount_rate: 6 %
      alternatives.project.barriers: [{kind: technological, description: No road reaches the site for half of the year, evidence: [pdd]}]
    decisions: {investment_analysis: fail}
