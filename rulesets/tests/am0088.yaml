base: am0088
cases:
  - name: The worked example is eligible
    verdict: eligible
    baseline: {vaporization: V2, air_separation: S2}
    missing: []
    creditable: {2013: 63302, 2014: 80115}
    decisions:
      vaporization_without_recovery: not_applicable
      new_plant_capacity: not_applicable
      monitored_purity: not_applicable
      monitored_output: not_applicable
      vaporization_test_audited: not_applicable
      air_separation_test_audited: pass
    doubts: []
  - name: An air separation plant that is not new fails
    set: {facts.air_separation_plant_is_new: false}
    verdict: not_eligible
    decisions: {new_air_separation_plant: fail}
    missing: []
  - name: A plant that uses no LNG cold fails
    set: {facts.uses_cold_from_lng_vaporization: false}
    verdict: not_eligible
    decisions: {uses_lng_cold: fail}
    missing: []
  - name: A plant on another site fails
    set: {facts.same_site_as_vaporization_plant: false}
    verdict: not_eligible
    decisions: {same_site: fail}
    missing: []
  - name: A plant that cannot run without the cold fails
    set: {facts.air_separation_runs_without_cold: false}
    verdict: not_eligible
    decisions: {air_separation_without_cold: fail}
    missing: []
  - name: A plant that makes less without the cold fails
    set: {facts.same_output_without_cold: false}
    verdict: not_eligible
    decisions: {same_output_without_cold: fail}
    missing: []
  - name: A terminal whose cold was already used fails
    set: {facts.cold_was_wasted: false}
    verdict: not_eligible
    decisions: {cold_was_wasted: fail}
    missing: []
  - name: A terminal whose output changes fails
    set: {facts.vaporization_output_unchanged: false}
    verdict: not_eligible
    decisions: {vaporization_output_unchanged: fail}
    missing: []
  - name: Without air_separation_plant_is_new, that alone is asked
    remove: [facts.air_separation_plant_is_new]
    verdict: undetermined
    missing: [air_separation_plant_is_new]
  - name: Without uses_cold_from_lng_vaporization, that alone is asked
    remove: [facts.uses_cold_from_lng_vaporization]
    verdict: undetermined
    missing: [uses_cold_from_lng_vaporization]
  - name: Without oxygen_purity, that alone is asked
    remove: [facts.oxygen_purity]
    verdict: undetermined
    missing: [oxygen_purity]
  - name: Without nitrogen_purity, that alone is asked
    remove: [facts.nitrogen_purity]
    verdict: undetermined
    missing: [nitrogen_purity]
  - name: Without same_site_as_vaporization_plant, that alone is asked
    remove: [facts.same_site_as_vaporization_plant]
    verdict: undetermined
    missing: [same_site_as_vaporization_plant]
  - name: Without air_separation_runs_without_cold, that alone is asked
    remove: [facts.air_separation_runs_without_cold]
    verdict: undetermined
    missing: [air_separation_runs_without_cold]
  - name: Without same_output_without_cold, that alone is asked
    remove: [facts.same_output_without_cold]
    verdict: undetermined
    missing: [same_output_without_cold]
  - name: Without air_separation_fallback, that alone is asked
    remove: [facts.air_separation_fallback]
    verdict: undetermined
    missing: [air_separation_fallback]
  - name: Without vaporization_fallback, that alone is asked
    remove: [facts.vaporization_fallback]
    verdict: undetermined
    missing: [vaporization_fallback]
  - name: Without existing_vaporizers, that alone is asked
    remove: [facts.existing_vaporizers]
    verdict: undetermined
    missing: [existing_vaporizers]
  - name: Without cold_was_wasted, that alone is asked
    remove: [facts.cold_was_wasted]
    verdict: undetermined
    missing: [cold_was_wasted]
  - name: Without vaporization_output_unchanged, that alone is asked
    remove: [facts.vaporization_output_unchanged]
    verdict: undetermined
    missing: [vaporization_output_unchanged]
  - name: Without the terminal's age, what a new plant needs is asked too
    remove: [facts.vaporization_operating_years]
    verdict: undetermined
    missing: [vaporization_operating_years, vaporization_runs_without_recovery]
  - name: An existing terminal needs no capacity
    remove: [facts.vaporization_capacity]
    verdict: eligible
  # Purity
  - name: Exactly 99.5 % is pure enough
    set: {facts.oxygen_purity: 99.5 %, facts.nitrogen_purity: 0.995}
    verdict: eligible
  - name: Oxygen just under 99.5 % fails
    set: {facts.oxygen_purity: 99.4999 %}
    verdict: not_eligible
    decisions: {product_purity: fail}
  - name: A year with oxygen measured at exactly 99.5 % is credited
    set: {'years[0].oxygen_purity': 99.5 %}
    decisions: {monitored_purity: pass}
    creditable: {2013: 63302}
  - name: A year with oxygen just under it earns nothing, and the verdict stands
    set: {'years[0].oxygen_purity': 99.4999 %}
    verdict: eligible
    creditable: {2013: 0, 2014: 80115}
  - name: Nitrogen just under 99.5 % fails
    set: {facts.nitrogen_purity: 99.4999 %}
    verdict: not_eligible
    decisions: {product_purity: fail}
  - name: A year with nitrogen measured at exactly 99.5 % is credited
    set: {'years[0].nitrogen_purity': 99.5 %}
    decisions: {monitored_purity: pass}
    creditable: {2013: 63302}
  - name: A year with nitrogen just under it earns nothing, and the verdict stands
    set: {'years[0].nitrogen_purity': 99.4999 %}
    verdict: eligible
    creditable: {2013: 0, 2014: 80115}
  - name: Impure products in every year fail
    set: {'years[0].oxygen_purity': 99 %, 'years[1].nitrogen_purity': 99 %, 'years[1].oxygen_purity': 99.9 %}
    verdict: not_eligible
    decisions: {monitored_purity: fail}
  - name: Impure products in the only crediting year fail
    remove: ['years[1]']
    set: {project.crediting_period.years: 1, 'years[0].oxygen_purity': 99 %}
    verdict: not_eligible
    decisions: {monitored_purity: fail}
  - name: A case with no years has a verdict
    remove: [years]
    verdict: eligible
    decisions: {monitored_purity: not_applicable, monitored_output: not_applicable}
  - name: So has one with an empty list of them
    set: {years: []}
    verdict: eligible
  # The existing terminal
  - name: A terminal of exactly three years is an existing one
    set: {facts.vaporization_operating_years: 3}
    verdict: eligible
    decisions: {existing_vaporizers: pass}
  - name: One just short of three years is new, and too small for V2
    set: {facts.vaporization_operating_years: 2.9999}
    verdict: not_eligible
    decisions: {existing_vaporizers: not_applicable, cold_was_wasted: not_applicable, new_plant_capacity: fail}
  - name: Ambient vaporizers are covered
    set: {facts.existing_vaporizers: ambient}
    decisions: {existing_vaporizers: pass}
  - name: With a mix, the baseline procedure decides
    set: {facts.existing_vaporizers: mix}
    verdict: eligible
    says: [the baseline procedure decides between V2 and V3]
  - name: Another kind of vaporizer fails, and is no input error
    set: {facts.existing_vaporizers: process}
    verdict: not_eligible
    decisions: {existing_vaporizers: fail}
  - name: Design documents alone do not prove the waste
    set: {facts.cold_was_wasted.evidence: [layout]}
    verdict: undetermined
    missing: [cold_was_wasted]
  - name: Nor does a site visit alone
    set: {facts.cold_was_wasted.evidence: [visit]}
    verdict: undetermined
    missing: [cold_was_wasted]
  - name: Sales records alone do not prove the output
    set: {facts.vaporization_output_unchanged.evidence: [sales]}
    verdict: undetermined
    missing: [vaporization_output_unchanged]
  - name: Nor do production records alone
    set: {facts.vaporization_output_unchanged.evidence: [production]}
    verdict: undetermined
    missing: [vaporization_output_unchanged]
  - name: A visit on the day before the start counts
    set: {evidence.visit.date: 2011-01-31}
    verdict: eligible
  - name: A visit on the day of the start does not
    set: {evidence.visit.date: 2011-02-01}
    verdict: undetermined
    missing: [cold_was_wasted]
  - name: A visit needs its date
    remove: [evidence.visit.date]
    verdict: undetermined
    missing: [cold_was_wasted, evidence.visit.date]
  - name: Screening asks for no proof and no audit
    set: {facts.cold_was_wasted: true, facts.vaporization_output_unchanged: true, air_separation.efficiency: 85 %}
    screening: true
    verdict: eligible
  - name: A year whose records show the same output is credited
    set: {'years[0].vaporization_output_unchanged': true}
    decisions: {monitored_output: pass}
    creditable: {2013: 63302}
  - name: A year whose output changed earns nothing
    set: {'years[0].vaporization_output_unchanged': false}
    verdict: eligible
    creditable: {2013: 0, 2014: 80115}
  - name: A change in the only crediting year fails
    remove: ['years[1]']
    set: {project.crediting_period.years: 1, 'years[0].vaporization_output_unchanged': false}
    verdict: not_eligible
    decisions: {monitored_output: fail}
  # Audits
  - name: An unaudited test leaves the verdict open
    set: {air_separation.commissioning_test.evidence: [feasibility]}
    verdict: undetermined
    missing: [air_separation.commissioning_test.products]
  - name: An unaudited efficiency of air separation raises a doubt
    set: {air_separation.efficiency: 3.5}
    verdict: eligible
    doubts: [air_separation_efficiency_audited]
  - name: So does an efficiency of vaporization with other evidence
    set: {vaporization.efficiency.evidence: [feasibility]}
    verdict: eligible
    doubts: [vaporization_efficiency_audited]
  - name: Screening asks for neither audit
    remove: [air_separation.efficiency.evidence, vaporization.efficiency.evidence]
    screening: true
    doubts: []
  - name: Figures that are not given yet hold up the emissions alone
    remove: [air_separation, vaporization]
    verdict: eligible
    creditable: {2013: null}
    decisions: {air_separation_test_audited: not_applicable}
    doubts: []
  - name: An existing terminal's test needs no audit, since it is not used
    set: {vaporization.commissioning_test: {lng_vaporized: 100 t}}
    verdict: eligible
    decisions: {vaporization_test_audited: not_applicable}
  # Fallbacks and baselines
  - name: Air separation must fall back on its baseline
    set: {facts.air_separation_fallback: S3}
    verdict: not_eligible
    decisions: {air_separation_fallback_is_baseline: fail}
  - name: Vaporization must fall back on its baseline
    set: {facts.vaporization_fallback: V3}
    verdict: not_eligible
    decisions: {vaporization_fallback_is_baseline: fail}
  - name: A fallback outside the list fails, and is no input error
    set: {facts.air_separation_fallback: membranes}
    verdict: not_eligible
    decisions: {air_separation_fallback_is_baseline: fail}
  - name: The fallbacks are open while the baseline is
    remove: [investment]
    verdict: undetermined
    decisions: {air_separation_fallback_is_baseline: unknown, vaporization_fallback_is_baseline: unknown, admissible_baseline: unknown}
  - name: V3 is admissible, and needs no efficiency of the vaporizers
    remove: [vaporization.efficiency.evidence]
    set:
      facts.existing_vaporizers: mix
      alternatives.V3: {legal: true, barriers: []}
      investment.options[3]: {scenarios: [V3, S2], lines: [{name: Net income, kind: revenue, amounts: {2013-2032: 50}}]}
      facts.vaporization_fallback: V3
      vaporization.efficiency: 98 %
    verdict: eligible
    baseline: {vaporization: V3, air_separation: S2}
    doubts: []
  - name: V4 is not admissible
    set:
      alternatives.V4: {legal: true, barriers: []}
      investment.options[3]: {scenarios: [V4, S2], lines: [{name: Net income, kind: revenue, amounts: {2013-2032: 50}}]}
    verdict: not_eligible
    baseline: {vaporization: V4, air_separation: S2}
    decisions: {admissible_baseline: fail}
  - name: S4 is admissible
    set:
      air_separation.commissioning_test: {products: 1800 t, fuel_used: {natural_gas: 290 t}, evidence: [audit]}
      alternatives.S4: {legal: true, barriers: []}
      investment.options[3]: {scenarios: [V2, S4], lines: [{name: Net income, kind: revenue, amounts: {2013-2032: 50}}]}
      facts.air_separation_fallback: S4
    verdict: eligible
    baseline: {vaporization: V2, air_separation: S4}
  - name: S1 is not admissible
    set: {'investment.options[3]': {scenarios: [V2, S1], lines: [{name: Net income, kind: revenue, amounts: {2013-2032: 50}}]}}
    verdict: not_eligible
    baseline: {vaporization: V2, air_separation: S1}
    decisions: {admissible_baseline: fail}
  - name: A prescribed alternative that is left out is asked for
    remove: [alternatives.S4]
    verdict: undetermined
    decisions: {alternatives_identified: unknown}
  # Input checks
  - name: The cold is a figure or a log, not both
    set: {'years[0].cold_recovered.energy': 5 GJ}
    refused: years[0].cold_recovered.file
  - name: A composition may add up to 99 %
    set: {'years[0].cold_recovered.composition': {methane: 99 %}}
    verdict: eligible
  - name: It may not add up to less
    set: {'years[0].cold_recovered.composition': {methane: 98.999 %}}
    refused: years[0].cold_recovered.composition
  - name: It may add up to 101 %
    set: {'years[0].cold_recovered.composition': {methane: 91 %, ethane: 10 %}}
    verdict: eligible
  - name: It may not add up to more
    set: {'years[0].cold_recovered.composition': {methane: 91 %, ethane: 10.001 %}}
    refused: years[0].cold_recovered.composition
  - name: All that is shipped may arrive
    set: {'years[0].transport.delivered': 150000 t}
    verdict: eligible
  - name: More cannot arrive than is shipped
    set: {'years[0].transport.delivered': 150000.1 t}
    refused: years[0].transport.delivered
  - name: The products share the test's unit
    set: {air_separation.commissioning_test.products: 1400000 Nm3}
    refused: years[0].air_separation.products
  - name: What is shipped shares that unit
    set: {'years[0].transport': {shipped: 100 Nm3, delivered: 99 Nm3}}
    refused: years[0].transport.shipped
  - name: So does what is delivered
    set: {'years[0].transport.delivered': 99 Nm3}
    refused: years[0].transport.delivered
  - name: Ambient vaporizers that fall back on heating raise a doubt
    set: {facts.existing_vaporizers: ambient}
    verdict: undetermined
    doubts: [fallback_is_of_the_existing_kind]
  - name: A fallback that no remaining baseline matches fails, and names those that remain
    remove: [investment]
    set: {facts.vaporization_fallback: V3}
    decisions: {vaporization_fallback_is_baseline: fail}
    says: [but the baseline is V1 or V2]

equivalent:
  "checks.delivered_was_shipped.applies_if: always holds": >-
    Where the units differ, `delivered_shares_that_unit` refuses the same field. The gate only spares a second message.
