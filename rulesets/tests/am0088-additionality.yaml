base: am0088
cases:
  - name: A project that pays best is its own baseline
    set: {'investment.options[0].lines[2].amounts': {2013-2032: 1}}
    verdict: not_eligible
    baseline: {vaporization: V1, air_separation: S1}
    decisions: {investment_analysis: fail, sensitivity_analysis: not_applicable, admissible_baseline: fail, baseline_is_not_project: fail}
  - name: A variation that reverses the ranking leaves the verdict open
    set: {'investment.options[0].lines[2].amounts': {2013-2032: 16}}
    verdict: undetermined
    decisions: {investment_analysis: pass, sensitivity_analysis: unknown}
  - name: It passes once it is shown to be unlikely
    set:
      investment.options[0].lines[2].amounts: {2013-2032: 16}
      investment.sensitivity: {likelihood: {value: unlikely, evidence: [feasibility]}, reason: The contract price is fixed}
    verdict: eligible
    decisions: {sensitivity_analysis: pass}
  - name: It fails if it is plausible
    set:
      investment.options[0].lines[2].amounts: {2013-2032: 16}
      investment.sensitivity.likelihood: plausible
    verdict: not_eligible
    decisions: {sensitivity_analysis: fail}
  - name: Options without revenue may use a simple cost analysis
    remove: ['investment.options[0].lines[1]', 'investment.options[1].lines[1]', 'investment.options[2].lines[1]']
    set: {investment.method: simple_cost, 'investment.options[0].lines[2].amounts': {2013-2032: 55}}
    verdict: eligible
    decisions: {sensitivity_analysis: not_applicable}
  - name: A barrier that the CDM relieves replaces the investment analysis
    set:
      alternatives.V1.barriers: [{kind: technological, description: No supplier of the heat exchanger, evidence: [market]}]
      facts.cdm_relieves_barriers: true
      investment.options[0].lines[2].amounts: {2013-2032: 1}
      alternatives.S1.barriers: [{kind: technological, description: No supplier of the heat exchanger, evidence: [market]}]
    verdict: eligible
    baseline: {vaporization: V2, air_separation: S2}
    decisions: {barrier_analysis: pass, investment_analysis: not_applicable}
  - name: A barrier that it does not relieve fails
    set:
      alternatives.V1.barriers: [{kind: technological, description: No supplier of the heat exchanger, evidence: [market]}]
      facts.cdm_relieves_barriers: false
    verdict: not_eligible
    decisions: {barrier_analysis: fail}
  - name: An unlawful project fails
    set: {alternatives.S1.legal: false}
    verdict: not_eligible
    decisions: {project_is_lawful: fail}
  - name: A project that the law requires fails
    set: {alternatives.V2.legal: false, alternatives.V3.legal: false, alternatives.S2.legal: false, alternatives.S3.legal: false}
    verdict: not_eligible
    decisions: {not_required_by_law: fail, another_alternative_remains: fail}
  - name: Common practice fails
    set: {common_practice: {n_all: 4, n_diff: 0, evidence: [market]}}
    verdict: not_eligible
    decisions: {common_practice: fail}
  - name: The first of its kind needs no count of plants
    remove: [common_practice]
    set: {facts.first_of_its_kind: {value: true, evidence: [market]}, project.crediting_period.renewable: false}
    verdict: eligible
    decisions: {first_of_its_kind: pass, common_practice: not_applicable}
  - name: A renewable period voids that claim
    set: {facts.first_of_its_kind: {value: true, evidence: [market]}, project.crediting_period.renewable: true}
    verdict: eligible
    decisions: {first_of_its_kind: fail, common_practice: pass}
  - name: A late notice fails
    set: {project.cdm_notification_date: 2011-08-02}
    verdict: not_eligible
    decisions: {prior_consideration: fail}
  - name: An early start passes with evidence
    set:
      project.start_date: 2008-08-01
      evidence.visit.date: 2008-07-01
      facts.cdm_was_decisive: {value: true, evidence: [feasibility]}
      facts.cdm_action_continued: {value: true, evidence: [feasibility]}
    verdict: eligible
    decisions: {early_start: pass}
  - name: An early start fails if the CDM was not decisive
    set: {project.start_date: 2008-08-01, facts.cdm_was_decisive: false}
    verdict: not_eligible
    decisions: {early_start: fail}
  - name: Alternatives within reach meet the tool's condition
    set: {facts.participants_could_implement_alternatives: true}
    verdict: eligible
    decisions: {alternatives_within_reach: pass}
  - name: Alternatives out of reach break it
    set: {facts.participants_could_implement_alternatives: false}
    verdict: not_eligible
    decisions: {alternatives_within_reach: fail}
  - name: A site with no captive renewables meets the electricity tool's condition
    set: {facts.captive_renewables: false}
    verdict: eligible
    decisions: {no_captive_renewables: pass}
  - name: Captive renewables break it
    set: {facts.captive_renewables: true}
    verdict: not_eligible
    decisions: {no_captive_renewables: fail}
  - name: A grid outside Annex I meets the grid tool's condition
    set: {facts.grid_in_annex_i_country: false}
    verdict: eligible
    decisions: {grid_outside_annex_i: pass}
  - name: A grid that reaches into Annex I breaks it
    set: {facts.grid_in_annex_i_country: true}
    verdict: not_eligible
    decisions: {grid_outside_annex_i: fail}
  - name: The project may not be the only alternative that no barrier prevents
    set:
      alternatives.V2.barriers: [{kind: technological}]
      alternatives.S2.barriers: [{kind: technological}]
      alternatives.S3.barriers: [{kind: technological}]
    verdict: not_eligible
    decisions: {another_alternative_remains: fail}
  - name: A project that misses its benchmark but loses least is its own baseline
    set:
      investment.method: benchmark
      investment.options[0].lines: [{name: Plant, kind: investment, amounts: {2011: 5}}]
      investment.options[1].lines: [{name: Plant, kind: investment, amounts: {2011: 50}}]
      investment.options[2].lines: [{name: Plant, kind: investment, amounts: {2011: 60}}]
    verdict: not_eligible
    decisions: {baseline_is_not_project: fail}
