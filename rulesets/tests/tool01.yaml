base: tool01
cases:
  - name: The example is additional
    verdict: eligible
    decisions: {barrier_analysis: not_applicable}
    missing: []
    baseline: {activity: continue}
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
  - name: Only the project is lawful
    set: {alternatives.continue.legal: false}
    verdict: not_eligible
    decisions: {not_required_by_law: fail}
  - name: An unenforced law leaves current practice standing
    set: {alternatives.continue.legal: false, alternatives.continue.law_enforced: {value: false, evidence: [law]}}
    verdict: eligible
  - name: An IRR equal to the benchmark is not below it
    set:
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 110}}]}]}
    verdict: not_eligible
    decisions: {investment_analysis: fail, sensitivity_analysis: not_applicable}
  - name: An IRR above the benchmark makes the project its own baseline
    set:
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 150}}]}]}
    verdict: not_eligible
    decisions: {baseline_is_not_project: fail}
    baseline: {activity: project}
  - name: An IRR just below the benchmark passes, but its sensitivity is open
    set:
      explanations: &short {analysis_spans_ten_years: {reason: The plant lasts one year, evidence: [feasibility]}}
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 109.99}}]}]}
    verdict: undetermined
    decisions: {investment_analysis: pass, sensitivity_analysis: unknown}
    missing: [investment.sensitivity.likelihood]
  - name: A variation that just reaches the benchmark crosses it
    set:
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 99}}]}]}
    verdict: undetermined
    decisions: {sensitivity_analysis: unknown}
  - name: A variation that just falls short does not
    set:
      explanations: *short
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 98.99}}]}]}
    verdict: eligible
    decisions: {sensitivity_analysis: pass}
  - name: An unlikely crossing passes with a reason and evidence
    set:
      explanations: *short
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 105}}]}], sensitivity: {likelihood: unlikely,
          reason: Fixed-price contracts, evidence: [loan]}}
    verdict: eligible
    says: [Fixed-price contracts]
  - name: An unlikely crossing needs a reason
    set:
      explanations: *short
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 105}}]}], sensitivity: {likelihood: unlikely,
          evidence: [loan]}}
    verdict: undetermined
    missing: [investment.sensitivity.reason]
  - name: An unlikely crossing needs evidence
    set:
      explanations: *short
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 105}}]}], sensitivity: {likelihood: unlikely,
          reason: Contracts}}
    verdict: undetermined
    missing: [investment.sensitivity.likelihood.evidence]
  - name: A plausible crossing fails, and the least emitting is the baseline
    set:
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 105}}]}], sensitivity: {likelihood: plausible}}
      alternatives.project.emission_rank: 1
      alternatives.continue.emission_rank: 2
    verdict: not_eligible
    decisions: {sensitivity_analysis: fail}
    baseline: {activity: project}
  - name: Barriers make up for a plausible crossing
    set:
      explanations: *short
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 105}}]}], sensitivity: {likelihood: plausible}}
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      facts.cdm_relieves_barriers: true
    verdict: eligible
    decisions: {barrier_analysis: pass}
  - name: Barriers make up for a failed investment analysis
    set:
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 150}}]}]}
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      facts.cdm_relieves_barriers: true
    verdict: eligible
    decisions: {investment_analysis: fail, barrier_analysis: pass}
  - name: Barriers alone are enough
    remove: [investment]
    set:
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      facts.cdm_relieves_barriers: true
    verdict: eligible
    decisions: {investment_analysis: not_applicable}
    missing: []
  - name: Relief is asked for once barriers have to decide
    set:
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 150}}]}]}
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
    verdict: undetermined
    missing: [cdm_relieves_barriers]
  - name: Relief is not asked for where the investment analysis passes
    set:
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
    verdict: eligible
  - name: The project's barriers do not matter where the investment analysis passes
    remove: [alternatives.project.barriers]
    verdict: eligible
  - name: Barriers that the CDM does not relieve fail
    set:
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 150}}]}]}
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      facts.cdm_relieves_barriers: false
    verdict: not_eligible
    decisions: {barrier_analysis: fail}
  - name: Barriers that prevent every alternative fail
    set:
      investment: {method: benchmark, discount_rate: 10 %, options: [{scenarios: [project], lines: [{name: Plant, kind: investment,
                amounts: {0: 100}}, {name: Sales, kind: revenue, amounts: {1: 150}}]}]}
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      facts.cdm_relieves_barriers: true
      alternatives.continue.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
    verdict: not_eligible
    decisions: {barrier_analysis: fail}
  - name: With nothing left, the baseline is open
    set:
      alternatives.project.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
      alternatives.continue.barriers: [{kind: technological, description: No skilled operators, evidence: [survey]}]
    verdict: undetermined
    decisions: {barrier_screening: unknown}
  - name: First of its kind needs no other step
    remove: [investment, alternatives, common_practice]
    set: {facts.first_of_its_kind: {value: true, evidence: [survey]}, project.crediting_period: {years: 10}}
    verdict: eligible
    decisions: {baseline_selected: not_applicable}
  - name: A simple cost analysis needs no sensitivity
    set:
      common_practice: {n_all: 1, n_diff: 0}
      investment: {method: simple_cost, options: [{scenarios: [project], lines: [{name: Flare, kind: investment, amounts: {
                  0: 5}}]}, {scenarios: [continue], lines: []}]}
    verdict: eligible
    decisions: {investment_analysis: pass, sensitivity_analysis: not_applicable}
  - name: A simple cost analysis is not for a project with revenue
    set:
      investment.method: simple_cost
      investment.options[1]: {scenarios: [continue], lines: []}
    verdict: undetermined
    missing: [investment.method]
  - name: An equity IRR cannot be set against a lending rate
    set: {investment.indicator: equity_irr, investment.debt_share: 0}
    verdict: undetermined
    missing: [investment.indicator]
  - name: Being first of its kind after a plant like it raises a doubt
    set: {facts.first_of_its_kind: {value: true, evidence: [survey]}, project.crediting_period.renewable: false}
    verdict: eligible
    doubts: [no_earlier_plant_of_its_kind]
  - name: So does being first of its kind against the law
    set: {facts.first_of_its_kind: {value: true, evidence: [survey]}, project.crediting_period.renewable: false, common_practice.projects: [], alternatives.project.legal: false}
    doubts: [first_of_its_kind_is_lawful]
  - name: A calibration may cover a single day
    set: {claims.calibrations: [{instrument: Meter, date: 2015-01-02, valid_until: 2015-01-02}]}
    verdict: eligible
  - name: It cannot run out before it is made
    set: {claims.calibrations: [{instrument: Meter, date: 2015-01-02, valid_until: 2015-01-01}]}
    refused: claims.calibrations[0].valid_until

equivalent:
  "checks.crediting_period_is_at_most_ten_years.applies_if: always holds": >-
    A renewable period that long is refused at the same field by the seven-year limit. The gate only spares a second message.
  "steps.sensitivity_analysis.applies_if: appraisal.advantage < 0 -> appraisal.advantage <= 0": >-
    A project exactly on its hurdle fails the investment analysis, so this step is not reached. While a rival's figures are
    missing it is, but then passing and not applying lead the same way.
