# What every methodology takes over from the tools. tools.yaml tests the same rules in depth, on one of them.
base: [am0115, am0081, am0088, am0038]
cases:
  - name: A renewed period passes once its baseline and parameters are updated
    set:
      project.crediting_period.start: 2020-06-01
      project.crediting_period.years: 7
      project.crediting_period.renewable: true
      project.crediting_period.number: 2
      renewal: {baseline_updated: true, parameters_updated: true, evidence: [feasibility]}
    verdict: eligible
    decisions: {baseline_valid_at_renewal: pass, parameters_valid_at_renewal: pass}
  - name: A renewed period fails with a stale baseline and stale parameters
    set:
      project.crediting_period.years: 7
      project.crediting_period.renewable: true
      project.crediting_period.number: 2
      renewal: {baseline_complies: false, baseline_updated: false, parameters_still_valid: false, parameters_updated: false}
    verdict: not_eligible
    decisions: {baseline_valid_at_renewal: fail, parameters_valid_at_renewal: fail}
  - name: A grid outside Annex I passes
    set: {facts.grid_in_annex_i_country: false}
    verdict: eligible
    decisions: {grid_outside_annex_i: pass}
  - name: A grid in an Annex I country fails
    set: {facts.grid_in_annex_i_country: true}
    verdict: not_eligible
    decisions: {grid_outside_annex_i: fail}
  - name: A project that is first of its kind has a fixed period
    set: {facts.first_of_its_kind: true, project.crediting_period.renewable: false}
    verdict: eligible
  - name: The example raises no doubt
    doubts: []
  - name: A host country in Annex I raises one
    set: {project.country: Poland}
    verdict: undetermined
    doubts: [host_is_outside_annex_i]
