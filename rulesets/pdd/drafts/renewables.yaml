# A power plant that supplies a grid. What a PDD is not seen to state stays an open question.
methodologies: [ACM0002, AMS-I.D]
fields:
  methodology_version: {from: methodology_version}
  project.crediting_period.number: {from: crediting_number}
  # Solar thermal and offshore wind have the same weights and equations.
  facts.technology: {from: technology, map: {solar: solar_pv}}
  facts.project_kind: {from: project_type}
  facts.installed_capacity: {from: capacity_mw, unit: MW}
  facts.reservoir:
    - {value: new, from: power_density, when: {project_type: [greenfield], hydro_kind: &may_flood [null, run_of_river, reservoir]}}
    - {from: hydro_kind, when: {hydro_kind: [no_reservoir, existing_reservoir]}, unless: [power_density]}
  # An area without a density may be a catchment, or that of one reservoir among several.
  reservoirs[0].power_density: {from: power_density, unit: W/m2, when: &new {project_type: [greenfield], hydro_kind: *may_flood}}
  reservoirs[0].area: {from: reservoir_area_m2, unit: m2, needs: [power_density, capacity_mw], when: *new}

  electricity.grid.operating_margin: {from: operating_margin, unit: tCO2/MWh, needs: [applied_weight]}
  electricity.grid.build_margin: {from: build_margin, unit: tCO2/MWh, needs: [applied_weight]}
  electricity.grid.operating_margin_weight: {from: applied_weight}
  electricity.grid_emission_factor: {from: applied_factor, unit: tCO2/MWh, unless: [applied_weight]}

  years[].net_generation: {from: row_net, unit: MWh, when: {project_type: [greenfield, null]}}
  years[].gross_generation: {from: row_gross, unit: MWh, when: {project_type: [greenfield], technology: [hydro]}}
  # At an existing plant, the generation that gives the PDD's baseline emissions is the gain alone.
  years[].stated_gain:
    - {from: row_net, unit: MWh, needs: [annual_reductions], when: {project_type: [null, capacity_addition, retrofit, rehabilitation, replacement]}}
  years[].stated_project_emissions: {from: row_project, unit: tCO2e}
  years[].leakage: {from: row_leakage, unit: tCO2e}
