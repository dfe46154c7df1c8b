base: ../../case.yaml
cases:
  - name: The example is eligible
    verdict: eligible
    # 1,500 x 0.8 - 20 x 43 x 0.074 = 1,136.36
    creditable: {2020: 1136, 2021: 1600}
  - name: Pumps that did not run on diesel fail
    set: {facts.pumps_ran_on_diesel: false}
    verdict: not_eligible
    decisions: {diesel_is_replaced: fail}
  - name: Without proof the point stays open
    remove: [facts.pumps_ran_on_diesel.evidence]
    verdict: undetermined
    missing: [pumps_ran_on_diesel]
  - name: Fuel bills prove it too
    set: {evidence.visit.kind: energy_bill}
    verdict: eligible
  - name: Exactly 15 MW is allowed
    set: {facts.solar_capacity: 15 MW}
    decisions: {small_scale: pass}
  - name: Any more is not
    set: {facts.solar_capacity: 15001 kW}
    decisions: {small_scale: fail}
  - name: A project that pays for itself is its own baseline
    set: {investment.discount_rate: 3 %}
    baseline: {activity: project}
    decisions: {admissible_baseline: fail}
