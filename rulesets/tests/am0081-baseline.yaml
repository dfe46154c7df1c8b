# The baseline procedure, the 100 km and mix rules, and table 2.
base: am0081
cases:
  - name: Flaring with propane is combination 2
    decisions:
      alternatives_identified: pass
      legal_screening: pass
      barrier_screening: pass
      baseline_selected: pass
      admissible_baseline: pass
    says: [That is combination 2.]
  - name: A gas network at exactly 100 km of one point makes it natural gas, despite the barrier
    set: {"delivery_points[1].distance_to_gas_network": 100 km}
    verdict: eligible
    baseline: &gas {cog: COG-A, fuel: FUEL-B}
    says: [within 100 km of a delivery point, That is combination 1.]
  - name: A network a metre further does not
    set: {"delivery_points[1].distance_to_gas_network": 100001 m}
    baseline: &propane {cog: COG-A, fuel: FUEL-C}
  - name: A network at the door counts too
    set: {"delivery_points[0].distance_to_gas_network": 0}
    baseline: *gas
  - name: A distance that is not given leaves the fuel open
    remove: ["delivery_points[0].distance_to_gas_network"]
    verdict: undetermined
    baseline: {cog: COG-A}
    missing: ["delivery_points[0].distance_to_gas_network"]
    creditable: {2012: null}
  - name: It is not needed once another point is near a network
    set: {"delivery_points[1].distance_to_gas_network": 20 km}
    remove: ["delivery_points[0].distance_to_gas_network"]
    verdict: eligible
    baseline: *gas
  - name: A case without delivery points is asked for them
    remove: [delivery_points]
    missing: [delivery_points]
  - name: So is one with an empty list of them
    set: {delivery_points: []}
    missing: [delivery_points]
  - name: A mix counts as natural gas, with no investment analysis of the fuels
    set: {alternatives.FUEL-B.barriers: []}
    verdict: eligible
    baseline: *gas
    says: [a mix counts as natural gas, That is combination 3.]
  - name: A mix needs no distances
    set: {alternatives.FUEL-B.barriers: []}
    remove: [delivery_points]
    verdict: eligible
  - name: Natural gas alone is combination 1, and needs no distances
    set: {alternatives.FUEL-B.barriers: [], alternatives.FUEL-C: {credible: false, reason: Not sold here}}
    remove: [delivery_points]
    verdict: eligible
    baseline: *gas
    says: ["FUEL-B (natural gas), because it is the only alternative left", That is combination 1.]
  - name: Biofuel is not covered, even near a gas network
    set:
      alternatives.FUEL-A: &stands {legal: true, barriers: []}
      alternatives.FUEL-C: &absent {credible: false, reason: Not sold here}
      delivery_points[0].distance_to_gas_network: 5 km
    verdict: not_eligible
    baseline: {cog: COG-A, fuel: FUEL-A}
    decisions: {admissible_baseline: fail}
    creditable: {2012: 0}
  - name: Fuel from waste is not covered
    set: {alternatives.FUEL-D: *stands, alternatives.FUEL-C: *absent}
    decisions: {admissible_baseline: fail}
  - name: DME from virgin fuel is not covered
    set: {alternatives.FUEL-E: *stands, alternatives.FUEL-C: *absent}
    decisions: {admissible_baseline: fail}
  - name: A fuel that the case adds is not covered
    set: {alternatives.FUEL-F: *stands, alternatives.FUEL-C: *absent}
    decisions: {admissible_baseline: fail}
  - name: Two fuels that are no such mix need an investment analysis
    set: {alternatives.FUEL-E: *stands}
    verdict: undetermined
    missing: [investment.options]
  - name: The cheaper of them is the baseline
    set:
      alternatives.FUEL-E: *stands
      investment.options[2]: &cheap_propane {scenarios: [FUEL-C], lines: [{name: LPG, kind: cost, amounts: {2012: 10}}]}
      investment.options[3]: &dear_dme {scenarios: [FUEL-E], lines: [{name: Bought DME, kind: cost, amounts: {2012: 20}}]}
    verdict: eligible
    baseline: *propane
  - name: Where that is DME from virgin fuel, a gas network does not save the case
    set:
      alternatives.FUEL-E: *stands
      investment.options[2]: *cheap_propane
      investment.options[3]: {scenarios: [FUEL-E], lines: []}
      delivery_points[0].distance_to_gas_network: 5 km
    verdict: not_eligible
    baseline: {cog: COG-A, fuel: FUEL-E}
  - name: Where propane wins but natural gas survived too, it is a mix
    set:
      alternatives.FUEL-B: *stands
      alternatives.FUEL-E: *stands
      investment.options[2]: *cheap_propane
      investment.options[3]: *dear_dme
      investment.options[4]: {scenarios: [FUEL-B], lines: [{name: Gas, kind: cost, amounts: {2012: 30}}]}
    baseline: *gas
  - name: A more attractive use of the COG is not covered
    set:
      alternatives.COG-B: *stands
      investment.options[2]: {scenarios: [COG-B], lines: [{name: Town gas sales, kind: revenue, amounts: {2012: 5}}]}
    verdict: not_eligible
    baseline: {cog: COG-B, fuel: FUEL-C}
    decisions: {admissible_baseline: fail}
  - name: Of two equally attractive uses the less emitting is the baseline
    set:
      alternatives.COG-B: {legal: true, barriers: [], emission_rank: 1}
      alternatives.COG-A.emission_rank: 2
      investment.options[2]: {scenarios: [COG-B], lines: []}
    verdict: not_eligible
    baseline: {cog: COG-B, fuel: FUEL-C}
    says: [least emission-intensive]
  - name: A tie without ranks is asked about
    set: {alternatives.COG-B: *stands, "investment.options[2]": {scenarios: [COG-B], lines: []}}
    missing: [alternatives.COG-A.emission_rank, alternatives.COG-B.emission_rank]
  - name: Flaring that the law forbids cannot be the baseline
    set: {alternatives.COG-A.legal: false}
    verdict: not_eligible
    decisions: {admissible_baseline: fail, not_required_by_law: pass}
  - name: Flaring stays where that law is not enforced
    set: {alternatives.COG-A.legal: false, alternatives.COG-A.law_enforced: {value: false, evidence: [law]}}
    verdict: eligible
  - name: Flaring needs an option of its own
    remove: ["investment.options[1]"]
    missing: [investment.options]
  - name: Survivors are always compared by investment, whatever their ranks
    set:
      alternatives.COG-B: {legal: true, barriers: [], emission_rank: 2}
      alternatives.COG-A.emission_rank: 1
      alternatives.COG-F.barriers: [{kind: technological}]
    decisions: {baseline_selected: unknown}
  - name: A prescribed alternative that is left out is asked for
    remove: [alternatives.FUEL-D]
    verdict: undetermined
    decisions: {alternatives_identified: unknown}
    missing: [alternatives.FUEL-D]
  - name: So is an alternative's lawfulness
    remove: [alternatives.FUEL-C.legal]
    decisions: {legal_screening: unknown}
    missing: [alternatives.FUEL-C.legal]
  - name: So are its barriers
    remove: [alternatives.FUEL-C.barriers]
    decisions: {barrier_screening: unknown}
    missing: [alternatives.FUEL-C.barriers]
  - name: A case that eliminates every fuel is asked to think again
    set: {alternatives.FUEL-C: *absent}
    verdict: undetermined
    missing: [alternatives]
  - name: Being first of its kind does not excuse the baseline
    set:
      common_practice.projects: []
      facts.first_of_its_kind: {value: true, evidence: [market]}
      project.crediting_period.renewable: false
      alternatives.FUEL-E: *stands
      alternatives.FUEL-C: *absent
    verdict: not_eligible
    decisions: {first_of_its_kind: pass, admissible_baseline: fail}
  - name: Propane alone is combination 2, though natural gas was considered
    says: [That is combination 2]
  - name: Natural gas alone is no mix
    set:
      alternatives.FUEL-B.barriers: []
      alternatives.FUEL-C.barriers: [{kind: technological}]
    baseline: {cog: COG-A, fuel: FUEL-B}
    says: ["FUEL-B (natural gas), because it is the only alternative left", That is combination 1]
