# Invented mistakes under AM0038, and honest cases that resemble them.
base: am0038
cases:
  - {name: A sound case raises no doubt, doubts: []}
  - name: The impact of registration is described
    set: {facts.registration_impact: true}
    serious: [impact_is_described]
  - name: To say that it has none is no description
    set: {facts.registration_impact: The retrofit would go ahead anyway}
    serious: [impact_is_described]
  - name: A lifetime of a century is doubted
    set: {facts.remaining_lifetime: {value: 100, evidence: [lifetime]}}
    serious: [remaining_lifetime_min_usual]
  - name: A lifetime needs evidence
    set: {facts.remaining_lifetime: 11}
    serious: [lifetime_is_shown]
    creditable: {2015: null}
  - name: So does a part's
    remove: [facts.remaining_lifetime]
    set: {equipment: [{name: Shell, technical_lifetime: 30, commissioned: 1992-02-01}]}
    serious: [part_lifetime_is_shown]
  - name: Parts do not last for ever
    remove: [facts.remaining_lifetime]
    set:
      equipment:
        - {name: Shell, technical_lifetime: 90, commissioned: 1932-02-01, evidence: [records]}
        - {name: Lining, remaining_lifetime: 60, evidence: [lifetime]}
        - {name: Fan, technical_hours: 2000000, hours_used: 80000, hours_per_year: 8000, evidence: [records]}
    serious: [equipment_technical_lifetime_usual, equipment_remaining_lifetime_min_usual, equipment_technical_hours_usual]
  - name: Parts with ordinary lifetimes raise nothing
    remove: [facts.remaining_lifetime]
    set:
      equipment:
        - {name: Shell, technical_lifetime: 30, commissioned: 1992-02-01, evidence: [records]}
        - {name: Lining, remaining_lifetime: 12, evidence: [lifetime]}
        - {name: Fan, technical_hours: 200000, hours_used: 80000, hours_per_year: 8000, commissioned: 2002-01-01, evidence: [records]}
    doubts: []
  - name: Hours have to fit the age
    set: {equipment: [{name: Fan, technical_hours: 200000, hours_used: 8000, hours_per_year: 8000, commissioned: 2002-01-01}]}
    serious: [hours_fit_the_age]
  - name: A life that is over leaves the case open
    set: {equipment: [{name: Shell, technical_lifetime: 30, commissioned: 1970-01-01}]}
    verdict: undetermined
    decisions: {lifetime_is_established: unknown}
  - name: A defective part beside an expert's lifetime is no obstacle
    set: {equipment: [{name: Shell, technical_lifetime: 30, commissioned: 1995-01-01, has_defects: true}]}
    verdict: eligible
    doubts: []
  - name: A renewal counts on no longer a life than was assessed
    set: &renewed
      project.crediting_period: {start: 2020-01-01, years: 2, renewable: true, number: 2}
      renewal: {baseline_complies: true, circumstances_changed: false, baseline_uses_existing_equipment: true, equipment_remaining_lifetime: 9,
        investment_is_likelier: false, parameters_still_valid: true, evidence: [lifetime]}
    serious: [lifetime_is_the_same_at_renewal]
  - name: What is left of that life is believed
    set: {<<: *renewed, renewal.equipment_remaining_lifetime: 2}
    doubts: []
  - name: The old furnace is not ranked cleanest
    set: {baseline_choice: least_emitting, alternatives.continue.emission_rank: 1, alternatives.project.emission_rank: 2}
    serious: [ranking_fits_the_figures]
  - name: The cash flows count the power that is saved
    set: {"investment.options[0].lines[0].amounts": {2012: 60}, "investment.options[0].lines[1].amounts": {2013-2022: 80}, "investment.options[0].lines[3].amounts": {2022: 12}}
    serious: [saving_is_in_the_cash_flow]
  - name: The old furnace does not run for nothing
    set: {"investment.options[1].lines": []}
    serious: [running_repays_some_outlay]
  - name: A close comparison needs the residual value
    remove: ["investment.options[0].lines[3]"]
    set: {"investment.options[0].lines[0].amounts": {2012: 75}}
    serious: [assets_keep_a_value]
  - name: A range of quality spans one grade
    set: {quality: {alloy: {Mn: {min: 6.5 %, max: 70 %}}}}
    serious: [quality_range_is_narrow]
  - name: Such as five points
    set: {quality: {alloy: {Mn: {min: 65 %, max: 70 %}}}}
    doubts: []
  - name: A history of zeros is none
    set: {history: [{year: 2009-2011, production: 0, electricity_used: 0, materials_used: {coal: 0}}]}
    verdict: undetermined
    decisions: {three_years_of_data: unknown}
  - name: Silicomanganese does not take the power of silicon
    set: {history: [{year: 2009-2011, production: 34700 t, electricity_used: 229000 MWh, materials_used: {coal: 24800 t, coke: 3000 t, electrode_paste: 1110 t}}]}
    serious: [past_power_fits_the_alloy, smelting_takes_power]
  - name: A past year with a third more power is doubted
    set: {"history[0].electricity_used": 235000 MWh}
    serious: [past_year_is_like_the_others]
  - name: A past year with a long repair is not
    set: {"history[0]": {year: 2009, production: 20000 t, electricity_used: 109000 MWh, materials_used: {coal: 14500 t, coke: 1750 t, electrode_paste: 650 t}}}
    doubts: []
  - name: A furnace that doubles its output has grown
    set:
      common_practice.capacity: 72000 t
      years[2]: {year: 2015-2022, production: 69000 t, electricity_used: 309200 MWh, materials_used: {coal: 47200 t, coke: 5700 t, electrode_paste: 1960 t}}
    serious: [furnace_keeps_its_size]
    decisions: {no_capacity_increase: unknown}
  - name: Smelting takes power
    set: {"years[2].electricity_used": 100000 MWh}
    serious: [smelting_takes_power]
  - name: A year without its coke lacks carbon
    set: {"years[2].materials_used.coke": 0}
    serious: [smelting_takes_carbon]
    creditable: {2014: 17886, 2015: null}
  - name: Charcoal may take the place of coke
    set: {"years[2].materials_used": {coal: 23600 t, coke: 0, charcoal: 3150 t, electrode_paste: 980 t}}
    doubts: []
  - name: An arc takes electrodes
    set: {"years[2].materials_used.electrode_paste": 98 t}
    serious: [arc_takes_electrodes]
  - name: A year's coal holds the carbon that it did
    set: {"years[2].materials": {coal: {carbon_content: 6.4 %}, coke: {emission_factor: 0.309}}}
    serious: [years_materials_carbon_content_usual, years_materials_emission_factor_usual, material_is_the_same, smelting_takes_carbon]
  - name: No reductant is free of carbon
    set:
      materials.sawdust: {emission_factor: 0.01}
      materials.peat: {carbon_content: 0.3 %}
      years[2].materials_used: {coal: 23600 t, coke: 2850 t, sawdust: 3000 t, peat: 3000 t, electrode_paste: 980 t}
    serious: [materials_emission_factor_usual, materials_carbon_content_usual]
  - name: Paste is mostly carbon
    set: {materials.electrode_paste: {carbon_content: 30 %}}
    serious: [material_holds_its_carbon]
  - name: An IPCC factor keeps its range
    set: {materials.coke: {source: ipcc, uncertainty: 0}}
    serious: [default_factor_keeps_its_range]
  - name: With it the factor is believed
    set: {materials.coke: {source: ipcc, uncertainty: 10 %}, "years[2].materials": {coal: {carbon_content: 63 %}, charcoal: {emission_factor: 2.7}}, "years[2].onsite_uncertainty": 2 %}
    doubts: []
  - name: Nothing is weighed without uncertainty
    set: {onsite_uncertainty: 0, "years[2].onsite_uncertainty": 0}
    serious: [onsite_uncertainty_usual, years_onsite_uncertainty_usual]
  - name: Here a high grid factor is the serious one
    set: {electricity.grid_emission_factor: 2.1}
    serious: [electricity_grid_emission_factor_usual]
