# The conditions and input checks of the calculation tools: TOOL03, TOOL05, TOOL07 and TOOL11.
base: am0115
cases:
  - name: The tools' conditions are assumed, and renewal does not touch a first period
    verdict: eligible
    missing: []
    decisions:
      no_captive_renewables: not_applicable
      grid_outside_annex_i: not_applicable
      baseline_valid_at_renewal: not_applicable
      parameters_valid_at_renewal: not_applicable
    says: ["Assumed: No part of the grid", "Assumed: No captive renewable plant"]
  - name: No captive renewables and a grid outside Annex I pass
    set: {facts.captive_renewables: false, facts.grid_in_annex_i_country: false}
    verdict: eligible
    decisions: {no_captive_renewables: pass, grid_outside_annex_i: pass}
  - name: Captive renewables fail
    set: {facts.captive_renewables: true}
    verdict: not_eligible
    decisions: {no_captive_renewables: fail}
  - name: A grid in an Annex I country fails
    set: {facts.grid_in_annex_i_country: true}
    verdict: not_eligible
    decisions: {grid_outside_annex_i: fail}
  - name: Such a grid does not matter with the default factor
    set: {facts.grid_in_annex_i_country: true, electricity: {grid_option: default}}
    verdict: eligible
    decisions: {grid_outside_annex_i: not_applicable}
  - name: Such a grid does not matter to a site that is off it
    set: {facts.grid_in_annex_i_country: true, electricity: {scenario: captive, captive_option: default}}
    verdict: eligible
    decisions: {grid_outside_annex_i: not_applicable}

  - name: A fuel's factor in tonnes for each gigajoule needs its unit
    set: {fuels.diesel.emission_factor: 0.999}
    refused: fuels.diesel.emission_factor
  - name: So does a very small one
    set: {fuels.diesel.emission_factor: 0.00001}
    refused: fuels.diesel.emission_factor
  - name: A factor of one is read, with a note
    set: {fuels.diesel.emission_factor: 1}
    says: [is below the IPCC's range]
  - name: A factor of zero is read, with a note
    set: {fuels.diesel.emission_factor: 0}
    says: [is below the IPCC's range]
  - name: A delivery's factor in tonnes for each gigajoule needs its unit
    set: {fuels.diesel.deliveries: [{quantity: 5, emission_factor: 0.999}]}
    refused: fuels.diesel.deliveries[0].emission_factor
  - name: So does a delivery's very small one
    set: {fuels.diesel.deliveries: [{quantity: 5, emission_factor: 0.00001}]}
    refused: fuels.diesel.deliveries[0].emission_factor
  - name: Deliveries' factors of zero and one are read
    set: {fuels.diesel.deliveries: [{quantity: 5, emission_factor: 0}, {quantity: 5, emission_factor: 1}]}
    says: [is below the IPCC's range]

  - name: A combined margin cannot stand beside its parts
    set: {electricity.grid.operating_margin: 0.9}
    refused: electricity.grid_emission_factor
  - name: Its parts alone give the same credits
    set: {electricity: {transmission_losses: 6 %, grid: {operating_margin: 0.92, build_margin: 0.6}}}
    creditable: {2018: 139123}
  - name: The default factor cannot stand beside a combined margin
    set: {electricity.grid_option: A2}
    refused: electricity.grid_option
  - name: Nor beside its parts
    set: {electricity: {grid_option: A2, grid: {operating_margin: 0.9}}}
    refused: electricity.grid_option
  - name: Nor beside one year's margin
    set: {electricity: {grid_option: A2, years: [{year: 2017, grid_emission_factor: 0.8}, {year: 2018, transmission_losses: 5 %}]}}
    refused: electricity.grid_option
  - name: Option A1 may be stated
    set: {electricity.grid_option: A1, electricity.scenario: A}
    creditable: {2018: 139123}
  - name: A captive option needs a captive scenario
    set: {electricity.captive_option: B2}
    refused: electricity.scenario
  - name: Saying which supply is affected needs one too
    set: {electricity.affects: captive, electricity.scenario: grid}
    refused: electricity.scenario
  - name: The grid scenario has no captive plants
    set: {electricity.scenario: grid, electricity.captive_plants: [{name: Set}]}
    refused: electricity.scenario
  - name: A captive plant that the project does not affect changes nothing
    set: {electricity.scenario: C, electricity.affects: grid, electricity.captive_plants: [{name: Set}]}
    creditable: {2018: 139123}

  - name: A fixed period has no second
    set: {project.crediting_period: {start: 2017-01-01, years: 7, renewable: false, number: 2}}
    refused: project.crediting_period.number
  - name: A period of over seven years has no second
    set: {project.crediting_period: {start: 2017-01-01, years: 7.001, number: 2}}
    refused: project.crediting_period.number
  - name: A first period has no renewal
    set: {renewal.baseline_complies: true}
    refused: renewal
  - name: A second period opens the questions of renewal
    set: {project.crediting_period: &second {start: 2024-01-01, years: 7, renewable: true, number: 2}}
    verdict: undetermined
    decisions: {baseline_valid_at_renewal: unknown, parameters_valid_at_renewal: unknown}
    missing:
      - renewal.baseline_complies
      - renewal.circumstances_changed
      - renewal.baseline_uses_existing_equipment
      - renewal.equipment_remaining_lifetime
      - renewal.investment_is_likelier
      - renewal.baseline_updated
      - renewal.parameters_still_valid
      - renewal.parameters_updated
  - name: Equipment that lasts exactly as long as the period keeps the baseline valid
    set:
      project.crediting_period: *second
      renewal: &valid
        evidence: [feasibility]
        baseline_complies: true
        circumstances_changed: false
        baseline_uses_existing_equipment: true
        equipment_remaining_lifetime: 7
        investment_is_likelier: false
        baseline_updated: false
        parameters_still_valid: true
        parameters_updated: false
    verdict: eligible
    decisions: {baseline_valid_at_renewal: pass, parameters_valid_at_renewal: pass}
  - name: Equipment that falls just short does not
    set: {project.crediting_period: *second, renewal: *valid, renewal.equipment_remaining_lifetime: 6.999}
    verdict: not_eligible
    decisions: {baseline_valid_at_renewal: fail}
    says: [equipment would be replaced]
  - name: Nor does equipment that would likelier be replaced
    set: {project.crediting_period: *second, renewal: *valid, renewal.investment_is_likelier: true}
    decisions: {baseline_valid_at_renewal: fail}
  - name: Equipment does not matter to a baseline that uses none
    set: {project.crediting_period: *second, renewal: *valid, renewal.baseline_uses_existing_equipment: false, renewal.equipment_remaining_lifetime: 0}
    decisions: {baseline_valid_at_renewal: pass}
  - name: A baseline that breaks a new policy fails
    set: {project.crediting_period: *second, renewal: *valid, renewal.baseline_complies: false}
    decisions: {baseline_valid_at_renewal: fail}
    says: [breaks a newer mandatory policy]
  - name: A baseline that circumstances have changed fails
    set: {project.crediting_period: *second, renewal: *valid, renewal.circumstances_changed: true}
    decisions: {baseline_valid_at_renewal: fail}
  - name: An updated baseline passes
    set: {project.crediting_period: *second, renewal: *valid, renewal.baseline_complies: false, renewal.baseline_updated: true}
    decisions: {baseline_valid_at_renewal: pass}
    says: [determined anew]
  - name: Stale parameters fail, in a third period too
    set: {project.crediting_period: *second, project.crediting_period.number: 3, renewal: *valid, renewal.parameters_still_valid: false}
    verdict: not_eligible
    decisions: {parameters_valid_at_renewal: fail}
  - name: Updated parameters pass
    set: {project.crediting_period: *second, renewal: *valid, renewal.parameters_still_valid: false, renewal.parameters_updated: true}
    decisions: {parameters_valid_at_renewal: pass}
    says: [have been updated]
