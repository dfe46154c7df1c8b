base: am0088-new-terminal
cases:
  - name: A new terminal with engines as its baseline is eligible
    verdict: eligible
    baseline: {vaporization: V2, air_separation: S3}
    missing: []
    decisions:
      vaporization_without_recovery: pass
      new_plant_capacity: pass
      vaporization_test_audited: pass
      existing_vaporizers: not_applicable
      cold_was_wasted: not_applicable
      vaporization_output_unchanged: not_applicable
  - name: It must be able to run without recovery
    set: {facts.vaporization_runs_without_recovery: false}
    verdict: not_eligible
    decisions: {vaporization_without_recovery: fail}
  - name: Without vaporization_runs_without_recovery, that alone is asked
    remove: [facts.vaporization_runs_without_recovery]
    verdict: undetermined
    missing: [vaporization_runs_without_recovery]
  - name: Without vaporization_capacity, that alone is asked
    remove: [facts.vaporization_capacity]
    verdict: undetermined
    missing: [vaporization_capacity]
  - name: Exactly 1.0 bcfd allows V2
    set: {facts.vaporization_capacity: 1000 MMscfd}
    verdict: eligible
  - name: Just under 1.0 bcfd does not
    set: {facts.vaporization_capacity: 0.99999 bcfd}
    verdict: not_eligible
    decisions: {new_plant_capacity: fail, admissible_baseline: pass}
  - name: With V3 any size will do, and no test is audited
    remove: [vaporization.commissioning_test.evidence]
    set:
      facts.vaporization_capacity: 0.1 bcfd
      facts.vaporization_fallback: V3
      alternatives.V3: {legal: true, barriers: []}
      alternatives.V2.legal: {value: false, evidence: [law]}
      investment.options[1].scenarios: [V3, S3]
    verdict: eligible
    baseline: {vaporization: V3, air_separation: S3}
    decisions: {new_plant_capacity: not_applicable, vaporization_test_audited: not_applicable}
  - name: An unaudited vaporization test leaves the verdict open
    remove: [vaporization.commissioning_test.evidence]
    verdict: undetermined
    missing: [vaporization.commissioning_test.lng_vaporized]
  - name: A test that is still to come holds up the emissions alone
    remove: [vaporization.commissioning_test]
    verdict: eligible
    decisions: {vaporization_test_audited: not_applicable}
    creditable: {2013: null}
  - name: A new terminal's output is not monitored
    set: {'years[0].vaporization_output_unchanged': false, 'years[1].vaporization_output_unchanged': false}
    verdict: eligible
    decisions: {monitored_output: not_applicable}
