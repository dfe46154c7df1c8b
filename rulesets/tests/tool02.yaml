base: tool02
cases:
  - name: The example is additional
    verdict: eligible
    decisions: {alternatives_within_reach: not_applicable}
    missing: []
    baseline: {activity: continue}
    says: ['Assumed: The project participants']
  - name: A notice on day 180 is in time
    set: {project.start_date: '2011-09-01', project.cdm_notification_date: '2012-02-28'}
    verdict: eligible
    decisions: {prior_consideration: pass}
  - name: A notice after day 180 but inside six months passes with a note
    set: {project.start_date: '2012-03-01', project.cdm_notification_date: '2012-09-01'}
    verdict: eligible
    says: [after day 180]
  - name: A notice after six months is too late
    set: {project.start_date: '2015-03-01', project.cdm_notification_date: '2015-09-02'}
    verdict: not_eligible
    decisions: {prior_consideration: fail}
    missing: []
  - name: No date of notice is an open question
    remove: [project.cdm_notification_date]
    verdict: undetermined
    missing: [project.cdm_notification_date]
  - name: An unlawful project fails
    set: {alternatives.project.legal: false}
    verdict: not_eligible
    decisions: {project_is_lawful: fail}
  - name: A project that breaks only an unenforced law stands
    set: {alternatives.project.legal: false, alternatives.project.law_enforced: {value: false, evidence: [law]}}
    verdict: eligible
    says: [not enforced]
  - name: Common practice fails
    set: {common_practice: {n_all: 4, n_diff: 0, evidence: [survey]}}
    verdict: not_eligible
    decisions: {common_practice: fail}
  - name: A start on 2 August 2008 needs a notice
    set: {project.start_date: '2008-08-02'}
    verdict: not_eligible
    decisions: {early_start: not_applicable, prior_consideration: fail}
  - name: An earlier start takes the evidence route
    set: {project.start_date: '2008-08-01'}
    verdict: undetermined
    missing: [cdm_was_decisive, cdm_action_continued, cdm_was_decisive.evidence, cdm_action_continued.evidence]
  - name: An early start passes with evidence
    set:
      project.start_date: '2008-08-01'
      facts.cdm_was_decisive: {value: true, evidence: [feasibility]}
      facts.cdm_action_continued: {value: true, evidence: [feasibility]}
    verdict: eligible
    decisions: {early_start: pass, prior_consideration: not_applicable}
  - name: An early start is not believed without evidence
    set:
      project.start_date: '2008-08-01'
      facts.cdm_was_decisive: true
      facts.cdm_action_continued: true
    verdict: undetermined
    missing: [cdm_was_decisive.evidence, cdm_action_continued.evidence]
  - name: An early start fails if the CDM was not decisive
    set:
      project.start_date: '2008-08-01'
      facts.cdm_was_decisive: {value: false, evidence: [feasibility]}
      facts.cdm_action_continued: {value: true, evidence: [feasibility]}
    verdict: not_eligible
    decisions: {early_start: fail}
  - name: An early start fails if action lapsed
    set:
      project.start_date: '2008-08-01'
      facts.cdm_was_decisive: {value: true, evidence: [feasibility]}
      facts.cdm_action_continued: {value: false, evidence: [feasibility]}
    verdict: not_eligible
    decisions: {early_start: fail}
  - name: No start date is an open question
    remove: [project.start_date]
    verdict: undetermined
    decisions: {early_start: unknown}
    missing: [project.start_date]
  - name: A PDD published before the start needs no notice
    remove: [project.cdm_notification_date]
    set: {project.pdd_publication_date: '2013-01-14'}
    verdict: eligible
  - name: A PDD published on the day of the start does not replace it
    remove: [project.cdm_notification_date]
    set: {project.pdd_publication_date: '2013-01-15'}
    verdict: undetermined
    missing: [project.cdm_notification_date]
  - name: A crediting period over ten years is refused
    set: {project.crediting_period: {years: 10.01}}
    refused: project.crediting_period.years
  - name: A fixed period of ten years is accepted
    set: {project.crediting_period: {years: 10, renewable: false}}
    verdict: eligible
  - name: A renewable period of seven years is accepted
    set: {project.crediting_period: {years: 7, renewable: true}}
    verdict: eligible
  - name: A longer renewable period is refused
    set: {project.crediting_period: {years: 7.01, renewable: true}}
    refused: project.crediting_period.years
  - name: A renewable period of ten years is refused
    set: {project.crediting_period: {years: 10, renewable: true}}
    refused: project.crediting_period.years
  - name: An alternative that is not credible needs a reason
    set: {alternatives.other: {credible: false}}
    refused: alternatives.other.credible
  - name: An alternative that is not credible drops out
    set: {alternatives.other: {credible: false, reason: No site}}
    verdict: eligible
    says: [No site]
  - name: An alternative with no word on barriers is open
    remove: [alternatives.continue.barriers]
    verdict: undetermined
    decisions: {barrier_screening: unknown}
    missing: [alternatives.continue.barriers]
  - name: An alternative with no word on the law is open
    remove: [alternatives.continue.legal]
    verdict: undetermined
    decisions: {legal_screening: unknown}
    missing: [alternatives.continue.legal]
  - name: F of exactly 0.2 is not common
    set: {common_practice: {n_all: 20, n_diff: 16, evidence: [survey]}}
    verdict: eligible
    decisions: {common_practice: pass}
  - name: F just above 0.2 is common
    set: {common_practice: {n_all: 4999, n_diff: 3999, evidence: [survey]}}
    verdict: not_eligible
    decisions: {common_practice: fail}
  - name: Three like plants are not common
    set: {common_practice: {n_all: 3, n_diff: 0, evidence: [survey]}}
    verdict: eligible
    decisions: {common_practice: pass}
  - name: All plants may be different
    set: {common_practice: {n_all: 9, n_diff: 9, evidence: [survey]}}
    verdict: eligible
  - name: No plants are not common
    set: {common_practice: {projects: [], evidence: [survey]}}
    verdict: eligible
    says: [F is 0]
  - name: More different plants than plants is refused
    set: {common_practice: {n_all: 3, n_diff: 4, evidence: [survey]}}
    refused: common_practice.n_diff
  - name: A list together with N_all is refused
    set: {common_practice: {projects: [], n_all: 3, evidence: [survey]}}
    refused: common_practice.projects
  - name: A list together with N_diff is refused
    set: {common_practice: {projects: [], n_diff: 3, evidence: [survey]}}
    refused: common_practice.projects
  - name: An unlisted measure passes without similar activities
    set: {common_practice: {listed_measure: false, similar_activities: false, evidence: [survey]}}
    verdict: eligible
    decisions: {common_practice: not_applicable, common_practice_qualitative: pass}
  - name: An unlisted measure passes on essential distinctions
    set:
      common_practice: {listed_measure: false, similar_activities: true, essential_distinctions: true, evidence: [survey]}
    verdict: eligible
  - name: An unlisted measure fails without them
    set:
      common_practice: {listed_measure: false, similar_activities: true, essential_distinctions: false, evidence: [survey]}
    verdict: not_eligible
    decisions: {common_practice_qualitative: fail}
  - name: The qualitative form is not taken on trust
    set: {common_practice: {similar_activities: false, evidence: [survey]}}
    verdict: undetermined
    missing: [common_practice.listed_measure, common_practice.projects]
  - name: A list outranks the qualitative form
    set: {common_practice: {projects: [], similar_activities: true, evidence: [survey]}}
    verdict: eligible
    decisions: {common_practice: pass}
  - name: Counts outrank the qualitative form
    set: {common_practice: {n_all: 1, n_diff: 0, similar_activities: true, evidence: [survey]}}
    verdict: eligible
    decisions: {common_practice: pass}
  - name: First of its kind needs no count of plants
    remove: [common_practice]
    set: {facts.first_of_its_kind: {value: true, evidence: [survey]}, project.crediting_period: {years: 10}}
    verdict: eligible
    decisions: {first_of_its_kind: pass, common_practice: not_applicable}
  - name: A period just over seven years cannot be renewable
    remove: [common_practice]
    set: {facts.first_of_its_kind: {value: true, evidence: [survey]}, project.crediting_period: {years: 7.01}}
    verdict: eligible
    says: [not verified]
  - name: A period of seven years may be
    remove: [common_practice]
    set: {facts.first_of_its_kind: {value: true, evidence: [survey]}, project.crediting_period: {years: 7}}
    verdict: undetermined
    missing: [project.crediting_period.renewable, common_practice.projects]
  - name: A short fixed period supports the claim
    remove: [common_practice]
    set: {facts.first_of_its_kind: {value: true, evidence: [survey]}, project.crediting_period: {years: 7, renewable: false}}
    verdict: eligible
  - name: A renewable period voids the claim and the other steps decide
    set: {facts.first_of_its_kind: {value: true, evidence: [survey]}, project.crediting_period: {years: 7, renewable: true}}
    verdict: eligible
    decisions: {first_of_its_kind: fail, common_practice: pass}
  - name: Alternatives within reach meet the condition
    set: {facts.participants_could_implement_alternatives: true}
    verdict: eligible
    decisions: {alternatives_within_reach: pass}
  - name: Alternatives out of reach break it
    set: {facts.participants_could_implement_alternatives: false}
    verdict: not_eligible
    decisions: {alternatives_within_reach: fail}
  - name: Only the project is lawful
    set: {alternatives.continue.legal: false, alternatives.gas_engine.legal: false}
    verdict: not_eligible
    decisions: {not_required_by_law: fail}
  - name: Only the project is free of barriers
    set:
      alternatives.gas_engine.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      alternatives.continue.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
    verdict: not_eligible
    decisions: {another_alternative_remains: fail}
  - name: Nothing is free of barriers
    set:
      alternatives.gas_engine.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      alternatives.continue.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      facts.cdm_relieves_barriers: true
    verdict: undetermined
    decisions: {another_alternative_remains: unknown}
    missing: [alternatives]
  - name: One other alternative remains and the CDM relieves the barriers
    remove: [investment]
    set:
      alternatives.gas_engine.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      facts.cdm_relieves_barriers: true
    verdict: eligible
    decisions: {barrier_analysis: pass, investment_analysis: not_applicable}
    baseline: {activity: continue}
  - name: Relief is asked for when the project has a barrier
    set:
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
    verdict: undetermined
    missing: [cdm_relieves_barriers]
  - name: Barriers that the CDM does not relieve fail
    set:
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      facts.cdm_relieves_barriers: false
    verdict: not_eligible
    decisions: {barrier_analysis: fail}
  - name: Several remain without the project and the investment analysis picks
    set:
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      facts.cdm_relieves_barriers: true
      investment.options[2].lines[1].amounts: {2014-2028: 2}
    verdict: eligible
    baseline: {activity: gas_engine}
  - name: Several remain without the project and the least emitting is taken
    remove: [investment]
    set:
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      facts.cdm_relieves_barriers: true
      baseline_choice: least_emitting
      alternatives.gas_engine.emission_rank: 1
      alternatives.continue.emission_rank: 2
    verdict: eligible
    baseline: {activity: gas_engine}
  - name: That choice is not open while the project remains
    set:
      baseline_choice: least_emitting
      alternatives.project.emission_rank: 1
      alternatives.continue.emission_rank: 2
      alternatives.gas_engine.emission_rank: 3
    verdict: eligible
    baseline: {activity: continue}
  - name: A surviving alternative needs an option
    remove: ['investment.options[2]']
    verdict: undetermined
    missing: [investment.options]
  - name: The project ranks best
    set: {'investment.options[0].lines[0].amounts': {2013: 20}}
    verdict: not_eligible
    decisions: {investment_analysis: fail, baseline_is_not_project: fail}
    baseline: {activity: project}
  - name: A plausible crossing fails
    set:
      investment.options[0].lines[0].amounts: {2013: 63}
      investment.sensitivity.likelihood: plausible
      alternatives.project.emission_rank: 1
      alternatives.continue.emission_rank: 2
    verdict: not_eligible
    decisions: {sensitivity_analysis: fail}
    baseline: {activity: project}
  - name: A simple cost analysis needs no sensitivity
    set: {investment.method: simple_cost}
    verdict: eligible
    decisions: {sensitivity_analysis: not_applicable}
  - name: First of its kind does not replace the investment analysis
    remove: [investment]
    set: {facts.first_of_its_kind: {value: true, evidence: [survey]}}
    verdict: undetermined
    decisions: {investment_analysis: unknown}
  - name: Screening stays open where barriers leave nothing at all
    set:
      alternatives.project.barriers: &blocked [{kind: technological, description: No supplier serves the region, evidence: [survey]}]
      alternatives.continue.barriers: *blocked
      alternatives.gas_engine.barriers: *blocked
    decisions: {barrier_screening: unknown}
  - name: A project that misses its benchmark but loses least is its own baseline
    set:
      investment.method: benchmark
      investment.options[0].lines: [{name: Plant, kind: investment, amounts: {2013: 5}}]
    verdict: not_eligible
    decisions: {investment_analysis: pass, sensitivity_analysis: pass, baseline_is_not_project: fail}
  - name: A renewable period of more than ten years is refused
    set: {project.crediting_period: {years: 21, renewable: true}}
    refused: project.crediting_period.years
  - name: Relief is not asked for until the project is known to have a barrier
    remove: [alternatives.project.barriers]
    missing: [alternatives.project.barriers]
  - name: Relief that is stated does not stand in for the barriers
    remove: [alternatives.project.barriers]
    set: {facts.cdm_relieves_barriers: true}
    missing: [alternatives.project.barriers]
    decisions: {barrier_analysis: unknown}
