base: tool21
cases:
  - {name: The example is additional by its barrier, verdict: eligible, missing: [], decisions: {barrier_analysis: pass, microscale: not_applicable}}
  - {name: Type II may save 60 GWh, set: {facts.energy_savings: 60 GWh}, verdict: eligible}
  - {name: But no more, set: {facts.energy_savings: 60.1 GWh}, decisions: {small_scale: fail}, verdict: not_eligible}
  - {name: Type I may have 15 MW, set: &type_i {facts.project_type: I, facts.installed_capacity: 15, facts.energy_savings: null}, verdict: eligible}
  - {name: But not 15.1, set: {<<: *type_i, facts.installed_capacity: 15.1}, decisions: {small_scale: fail}}
  - {name: "Type III may reduce 60,000 t", set: &type_iii {facts.project_type: III, facts.yearly_reductions: 60000, facts.energy_savings: null}, verdict: eligible}
  - {name: But not a tonne more, set: {<<: *type_iii, facts.yearly_reductions: 60001}, decisions: {small_scale: fail}}

  - {name: No barrier fails, set: {alternatives.project.barriers: []}, decisions: {barrier_analysis: fail}, verdict: not_eligible}
  - {name: No word on barriers is an open question, remove: [alternatives], verdict: undetermined, missing: [alternatives.project.barriers]}
  - name: A barrier has to be explained
    remove: ["alternatives.project.barriers[0].description"]
    missing: ["alternatives.project.barriers[0].description", explanations.project_barrier_is_shown-project]
  - name: And needs evidence
    remove: ["alternatives.project.barriers[0].evidence"]
    missing: ["alternatives.project.barriers[0].kind.evidence", explanations.project_barrier_is_shown-project]
  - {name: Except in a screening, remove: ["alternatives.project.barriers[0].evidence"], screening: true, verdict: eligible}
  - {name: It must point to higher emissions, set: {facts.alternative_emits_more: false}, decisions: {higher_emissions: fail}, verdict: not_eligible}
  - {name: An investment barrier may be argued without figures, set: {"alternatives.project.barriers[0].kind": investment}, verdict: eligible}
  - {name: Figures that are promised are asked for, set: {facts.shows_investment_analysis: true, alternatives.project.barriers: []}, verdict: undetermined}
  - name: A return well below the benchmark is an investment barrier
    set: &figures
      alternatives.project.barriers: []
      investment:
        method: benchmark
        currency: million INR
        discount_rate: 16 %
        options:
          - scenarios: [project]
            lines: [{name: Kilns, kind: investment, amounts: {2012: 100}}, {name: Coal saved, kind: revenue, amounts: {2013-2027: 13}}]
    decisions: {investment_analysis: pass, sensitivity_analysis: pass}
    verdict: eligible
  - name: Figures that show none outweigh the argument
    set:
      <<: *figures
      investment.discount_rate: 8 %
      alternatives.project.barriers: [{kind: investment, description: No bank lends for kilns, evidence: [survey]}]
    decisions: {investment_analysis: fail, barrier_analysis: fail}
  - name: But leave another barrier standing
    set:
      <<: *figures
      investment.discount_rate: 8 %
      alternatives.project.barriers: [{kind: regulation, description: The licence rules provide only for trench kilns, evidence: [survey]}]
    verdict: eligible
  - name: A plausible crossing of the benchmark fails
    set: {<<: *figures, investment.discount_rate: 10.5 %, investment.sensitivity: {likelihood: plausible}}
    decisions: {sensitivity_analysis: fail}
    verdict: not_eligible
  - name: A simple cost analysis has no sensitivity analysis
    set:
      alternatives: {project: {barriers: []}, continue: {barriers: []}}
      investment:
        method: simple_cost
        options: [{scenarios: [project], lines: [{name: Kilns, kind: investment, amounts: {2012: 100}}]}, {scenarios: [continue], lines: []}]
    decisions: {investment_analysis: pass, sensitivity_analysis: not_applicable}

  - name: A listed technology needs no barrier
    set: &listed
      alternatives.project.barriers: []
      facts.on_positive_list: {value: true, evidence: [design]}
      facts.within_positive_list_limits: true
      facts.positive_list_source: TOOL32 version 2, paragraph 14
    decisions: {positive_list: pass}
    verdict: eligible
  - {name: Unless it is outside the list's limits, set: {<<: *listed, facts.within_positive_list_limits: false}, decisions: {positive_list: fail}, verdict: not_eligible}
  - name: A microscale project in a special zone needs no barrier
    set: &micro
      alternatives.project.barriers: []
      facts.energy_savings: 20 GWh
      facts.microscale_route: {value: SUZ, evidence: [design]}
    decisions: {microscale: pass}
    verdict: eligible
  - {name: Above 20 GWh it does, set: {<<: *micro, facts.energy_savings: 20.1 GWh}, decisions: {microscale: not_applicable}}
  - {name: Size alone is not enough, set: {<<: *micro, facts.microscale_route: none}, decisions: {microscale: not_applicable}, verdict: not_eligible}
  - {name: The condition needs evidence, set: {<<: *micro, facts.microscale_route: SUZ}, decisions: {microscale: unknown}}
  - name: Type I is microscale at 5 MW
    set: &micro_i {<<: *micro, facts.project_type: I, facts.installed_capacity: 5, facts.energy_savings: null, facts.renewables_are_primary: true}
    decisions: {microscale: pass}
  - {name: And not above, set: {<<: *micro_i, facts.installed_capacity: 5.1}, decisions: {microscale: not_applicable}}
  - {name: Renewables must be its primary technology, set: {<<: *micro_i, facts.renewables_are_primary: false}, decisions: {microscale: fail}}
  - name: Type III is microscale at 20,000 t
    set: &micro_iii {<<: *micro, facts.project_type: III, facts.yearly_reductions: 20000, facts.energy_savings: null}
    decisions: {microscale: pass}
  - {name: And not a tonne above, set: {<<: *micro_iii, facts.yearly_reductions: 20001}, decisions: {microscale: not_applicable}}
  - name: An area with 12 hours of grid is off the grid
    set: &off_grid {<<: *micro, facts.microscale_route: {value: off_grid, evidence: [design]}, facts.grid_hours: 12}
    decisions: {microscale: pass}
  - {name: One with more is not, set: {<<: *off_grid, facts.grid_hours: 12.5}, decisions: {microscale: fail}}
  - name: A large CPA of microscale units is additional by a condition of TOOL19
    set: &cpa {<<: *micro, facts.energy_savings: 90 GWh, facts.is_component_activity: true, facts.units_are_microscale: true}
    verdict: eligible
  - {name: Not if a unit is larger, set: {<<: *cpa, facts.units_are_microscale: false}, decisions: {small_scale: fail}}
  - {name: Nor if it is no CPA, set: {<<: *cpa, facts.is_component_activity: false}, decisions: {small_scale: fail}}
  - name: Nor by the positive list or a barrier
    set: {<<: [*cpa, *listed], facts.microscale_route: none}
    decisions: {small_scale: pass, positive_list: not_applicable, higher_emissions: fail}

  - name: A neighbour that meets all four tests makes it a debundled part
    set: &neighbour
      neighbouring_projects:
        - {name: Yard two, same_participants: true, same_technology: true, registered_years_ago: 2, distance: 1 km, energy_savings: 18.1, capacity: 1.1, yearly_reductions: 1001}
    decisions: {not_debundled: fail}
    verdict: not_eligible
  - {name: Other participants do not, set: {<<: *neighbour, "neighbouring_projects[0].same_participants": false}, verdict: eligible}
  - {name: Nor another technology, set: {<<: *neighbour, "neighbouring_projects[0].same_technology": false}, verdict: eligible}
  - {name: Nor an older registration, set: {<<: *neighbour, "neighbouring_projects[0].registered_years_ago": 2.1}, verdict: eligible}
  - {name: Nor a greater distance, set: {<<: *neighbour, "neighbouring_projects[0].distance": 1001 m}, verdict: eligible}
  - {name: At 60 GWh together they stay small scale, set: {<<: *neighbour, "neighbouring_projects[0].energy_savings": 18}, verdict: eligible, says: [second-hand]}
  - {name: So they do at 15 MW, set: {<<: [*neighbour, *type_i], facts.installed_capacity: 13.9}, verdict: eligible}
  - {name: But not above it, set: {<<: [*neighbour, *type_i], facts.installed_capacity: 14}, decisions: {not_debundled: fail}}
  - {name: "And at 60,000 t", set: {<<: [*neighbour, *type_iii], facts.yearly_reductions: 58999}, verdict: eligible}
  - {name: But not above that, set: {<<: [*neighbour, *type_iii], facts.yearly_reductions: 59000}, decisions: {not_debundled: fail}}
  - {name: Neighbours are asked about, remove: [neighbouring_projects], missing: [neighbouring_projects]}

  - {name: A late notice fails, set: {project.cdm_notification_date: 2012-12-01}, decisions: {prior_consideration: fail}, verdict: not_eligible}
  - name: An early start passes with evidence
    set: &early
      project.start_date: 2008-06-01
      facts.cdm_was_decisive: {value: true, evidence: [design]}
      facts.cdm_action_continued: {value: true, evidence: [design]}
    decisions: {early_start: pass, prior_consideration: not_applicable}
  - {name: An early start fails if the CDM was not decisive, set: {<<: *early, facts.cdm_was_decisive: false}, verdict: not_eligible}

  - {name: The example raises no doubt, doubts: []}
  - {name: India is no least developed country, set: {<<: *micro, facts.microscale_route: {value: LDC, evidence: [design]}}, serious: [country_fits_the_microscale_route], verdict: undetermined}
  - {name: Fiji is a small island state, set: {<<: *micro, project.country: Fiji, facts.microscale_route: {value: SIDS, evidence: [design]}}, serious: [], verdict: eligible}
  - {name: There was no positive list before 29 September 2011, set: {<<: *listed, project.pdd_publication_date: 2011-09-28}, serious: [positive_list_existed], verdict: undetermined}
