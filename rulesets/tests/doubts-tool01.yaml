# Invented mistakes that any case can make, and honest cases that resemble them.
base: tool01
cases:
  - {name: A sound case raises no doubt, doubts: []}

  # The host, the dates and the evidence.
  - name: A host in Annex I is known by its code
    set: {project.country: DE}
    verdict: undetermined
    serious: [host_is_outside_annex_i]
  - name: And within an address
    set: {project.country: "Bavaria, Germany"}
    serious: [host_is_outside_annex_i]
  - name: Cyprus could host a project until it joined
    set: {project.country: Cyprus, project.start_date: 2012-12-15}
    doubts: []
  - name: A country that is not known is asked about
    set: {project.country: Indai}
    verdict: undetermined
    serious: [host_is_a_country]
  - name: One that comes with its state is known
    set: {project.country: Himachal Pradesh - India}
    doubts: []
  - name: Evidence called TBD is none
    set: {evidence.loan.title: TBD}
    serious: [evidence_has_a_title]
  - name: Crediting cannot start before the project
    set: {project.crediting_period.start: 2012-01-01}
    serious: [crediting_follows_the_start, sales_start_with_the_output]
  - name: The CDM takes no project from before 2000
    set: {project.start_date: 1998-01-15}
    serious: [start_is_after_1999]
  - name: A start in 2007 may be shown by later documents, with a note
    set:
      project.start_date: 2007-01-15
      facts: {cdm_was_decisive: {value: true, evidence: [loan]}, cdm_action_continued: {value: true, evidence: [loan]}}
      evidence.loan.date: 2007-06-01
    verdict: eligible
    doubts: [early_evidence_is_early, cut_off_precedes_no_spending]
  - name: A notice ten years early is a slip
    set: {project.cdm_notification_date: 2003-03-01}
    serious: [notice_is_near_the_start]
  - name: So is a PDD ten years early
    set: {project.pdd_publication_date: 2003-03-01}
    serious: [pdd_is_near_the_start]
  - name: A PDD of the year before is not
    set: {project.pdd_publication_date: 2012-03-01}
    doubts: []
  - name: A start that is put after the spending makes no late notice timely
    set: {project.start_date: 2014-11-01, project.cdm_notification_date: 2014-12-01}
    verdict: undetermined
    serious: [outlays_follow_the_start]
  - name: A survey paid for two years earlier decides nothing
    set: {"investment.options[0].lines[5]": {name: Site survey, kind: investment, amounts: {2011: 4}}}
    verdict: eligible
    serious: []

  # Alternatives.
  - name: A barrier needs evidence
    set:
      investment.options[0].lines[1].amounts: &rich {2015-2039: 330}
      alternatives.project.barriers: [{kind: technological, description: No crew in the state has built a tunnel}]
      facts.cdm_relieves_barriers: true
    verdict: undetermined
    serious: [project_barrier_is_shown]
  - name: A screening takes it at its word
    screening: true
    set:
      investment.options[0].lines[1].amounts: *rich
      alternatives.project.barriers: [{kind: technological, description: No crew in the state has built a tunnel}]
      facts.cdm_relieves_barriers: true
    verdict: eligible
    doubts: []
  - name: Poor returns are no barrier
    set: {alternatives.project.barriers: [{kind: investment, description: The IRR is too low, evidence: [loan]}]}
    serious: [barrier_is_more_than_returns]
  - name: Prevailing practice is no barrier beside a plant like it
    set: {alternatives.project.barriers: [{kind: prevailing_practice, description: No such plant runs here, evidence: [survey]}]}
    serious: [barrier_is_not_overcome_elsewhere]
  - name: A rival falls only to a barrier that is described
    set: {alternatives.coal: {legal: true, barriers: [{kind: other, description: see PDD, evidence: [survey]}]}}
    serious: [rival_barrier_is_shown]
    decisions: {barrier_screening: unknown}
  - name: A rival is not dismissed for reason n/a
    set: {alternatives.coal: {credible: false, reason: n/a, evidence: [survey]}}
    serious: [dismissal_is_shown]
  - name: A real reason without evidence is noted
    set: {alternatives.coal: {credible: false, reason: No coal reaches the valley}}
    verdict: eligible
    doubts: [dismissal_is_shown]
  - name: It is serious where the rival's own figures would make it the baseline
    set:
      alternatives.coal: {credible: false, reason: No coal reaches the valley}
      investment.options[1]: {scenarios: [coal], lines: [{name: Margin, kind: revenue, amounts: {2015-2039: 20}}]}
    serious: [dismissal_is_shown]
  - name: A ban needs its law
    set: {alternatives.coal: {legal: false}}
    serious: [ban_is_shown]
  - name: Rivals that fall to evidence raise nothing
    set:
      alternatives.coal: {legal: {value: false, evidence: [law]}}
      alternatives.gas: {legal: true, barriers: [{kind: technological, description: No pipeline reaches the valley, evidence: [survey]}]}
      alternatives.oil: {credible: false, reason: Oil costs three times the tariff, evidence: [survey]}
      alternatives.continue: {legal: false, law_enforced: {value: false, evidence: [law]}, barriers: []}
    doubts: []
  - name: That a law is not enforced needs evidence
    set: {alternatives.continue: {legal: false, law_enforced: false, barriers: []}}
    serious: [lack_of_enforcement_is_shown]

  # First of its kind.
  - name: A claim with evidence and no earlier plant raises nothing
    set: &first
      facts.first_of_its_kind: {value: true, evidence: [survey]}
      project.crediting_period.renewable: false
      common_practice.projects: []
      investment.options[0].lines[1].amounts: *rich
    verdict: eligible
    doubts: []
  - name: One without evidence does not stand
    set: {<<: *first, facts.first_of_its_kind: true}
    verdict: undetermined
    serious: [first_of_its_kind_is_shown]
  - name: An earlier plant counts against it even under the CDM
    set: {<<: *first, common_practice.projects: [{name: A, capacity: 15 MW, operating_since: 2010-01-01, cdm: true}]}
    verdict: undetermined
    serious: [no_earlier_plant_of_its_kind]
  - name: It does not make an unlawful project lawful
    set: {<<: *first, alternatives.project.legal: {value: false, evidence: [law]}}
    serious: [first_of_its_kind_is_lawful]
  - name: Nor a project that is its own baseline a reduction
    set: {<<: *first, alternatives.continue.legal: {value: false, evidence: [law]}}
    verdict: undetermined
    serious: [first_of_its_kind_has_an_alternative]

  # Common practice. Three plants like the project pass, and the fourth is kept out in one way after another.
  - name: A fourth plant that differs by its fuel raises nothing
    set: &four
      common_practice.projects:
        - {name: A, capacity: 15 MW, operating_since: 2010-01-01}
        - {name: B, capacity: 15 MW, operating_since: 2010-01-01}
        - {name: C, capacity: 15 MW, operating_since: 2010-01-01}
        - {name: D, capacity: 15 MW, operating_since: 2010-01-01, differs_by: energy_source}
    verdict: eligible
    doubts: []
  - name: It needs evidence for that
    remove: [common_practice.evidence]
    set: *four
    serious: [exclusions_are_shown]
  - name: It cannot differ by size at the same size
    set: {<<: *four, "common_practice.projects[3].differs_by": size}
    verdict: undetermined
    serious: [size_sets_plants_apart]
  - name: A state is no other country
    set: {<<: *four, "common_practice.projects[3]": {name: D, capacity: 15 MW, operating_since: 2010-01-01, country: Kerala}}
    serious: [plants_abroad_name_a_country]
  - name: Nepal is one
    set: {<<: *four, "common_practice.projects[3]": {name: D, capacity: 15 MW, operating_since: 2010-01-01, country: Nepal}}
    verdict: eligible
    doubts: []
  - name: IN is not
    set: {<<: *four, "common_practice.projects[3]": {name: D, capacity: 15 MW, operating_since: 2010-01-01, country: IN}}
    verdict: not_eligible
  - name: A plant in kW for MW is doubted
    set: {<<: *four, "common_practice.projects[3]": {name: D, capacity: 15 kW, operating_since: 2010-01-01}}
    serious: [plants_are_of_one_scale]
  - name: A plant of 1990 is no CDM project
    set: {<<: *four, "common_practice.projects[3]": {name: D, capacity: 15 MW, operating_since: 1990-01-01, cdm: true}}
    serious: [cdm_plants_are_from_its_time]
  - name: A start years before any spending cuts the list short
    set: {<<: *four, project.start_date: 2009-06-01, project.cdm_notification_date: 2009-07-01, evidence.loan.date: 2009-01-01,
      "common_practice.projects[3]": {name: D, capacity: 15 MW, operating_since: 2010-01-01}}
    serious: [cut_off_precedes_no_spending]
  - name: That there is no plant needs evidence
    set: {common_practice: {projects: []}}
    verdict: undetermined
    serious: [survey_is_cited]
  - name: No similar activity is denied beside a list of them
    set: {common_practice.listed_measure: false, common_practice.similar_activities: false}
    verdict: undetermined
    serious: [denial_fits_the_list]
  - name: The qualitative answer needs evidence
    set: {common_practice: {listed_measure: false, similar_activities: false}}
    serious: [qualitative_answer_is_shown]
  - name: With it and an empty list it stands
    set: {common_practice: {listed_measure: false, similar_activities: false, projects: [], evidence: [survey]}}
    verdict: eligible
    doubts: []

  # Cash flows. At sales of 330 the project beats its benchmark, and 150 more of costs a year hide that.
  - name: Depreciation is no outflow
    set:
      investment.options[0].lines[1].amounts: *rich
      investment.options[0].lines[5]: {name: Amortisation of the works, kind: cost, amounts: &hiding {2015-2039: 150}}
    verdict: undetermined
    serious: [only_new_payments_are_counted]
  - name: Costs that say they leave it out are not doubted
    set:
      investment.options[0].lines[1].amounts: *rich
      investment.options[0].lines[5]: {name: Labour excluding depreciation and interest, kind: cost, amounts: *hiding}
    verdict: eligible
    doubts: []
  - name: Interest during construction is no investment
    set: {"investment.options[0].lines[5]": {name: Interest during construction, kind: investment, amounts: {2014: 90}}}
    serious: [financing_is_left_out]
  - name: An equity IRR does not pay for the plant and for its loan
    set:
      investment.indicator: equity_irr
      investment.debt_share: 0
      investment.benchmark.kind: cost_of_equity
      investment.options[0].lines[1].amounts: *rich
      investment.options[0].lines[5]: {name: Debt service, kind: financing, amounts: {2015-2024: 160}}
    serious: [serviced_debt_was_received]
  - name: A subsidy is no cost
    set: {"investment.options[0].lines[1].amounts": {2015-2039: 240}, "investment.options[0].lines[5]": {name: State subsidy, kind: cost, amounts: {2015-2039: 45}}}
    serious: [income_is_no_outflow]
  - name: A line is not entered again under its initials
    set:
      investment.options[0].lines[1].amounts: *rich
      investment.options[0].lines[5]: {name: Staff and spares, kind: cost, amounts: {2015-2039: 75}}
      investment.options[0].lines[6]: {name: S&S, kind: cost, amounts: {2015-2039: 75}}
    serious: [line_is_entered_once]
  - name: Two units may cost the same
    set:
      investment.options[0].lines[1].amounts: *rich
      investment.options[0].lines[5]: {name: Staff of unit 1, kind: cost, amounts: {2015-2039: 75}}
      investment.options[0].lines[6]: {name: Staff of unit 2, kind: cost, amounts: {2015-2039: 75}}
    verdict: eligible
    doubts: []
  - name: A total is not counted beside its parts
    set:
      investment.options[0].lines[1].amounts: *rich
      investment.options[0].lines[5]: {name: Total running costs, kind: cost, amounts: *hiding}
    serious: [total_is_not_beside_its_parts]
  - name: Income tax is not both a line and worked out
    set: {"investment.options[0].lines[1].amounts": {2015-2039: 270}, "investment.options[0].lines[5]": {name: Income tax, kind: tax, amounts: {2015-2039: 65}}}
    serious: [income_tax_is_charged_once]
  - name: Taxes do not take most of the margin
    set:
      investment.options[0].lines[1].amounts: *rich
      investment.options[0].lines[5]: {name: Levies, kind: tax, amounts: {2015-2039: 200}}
    serious: [taxes_leave_a_profit]
  - name: A power plant sells its power
    set: {"investment.options[0].lines": [{name: Plant, kind: investment, amounts: {2013: 1300}}]}
    verdict: undetermined
    serious: [product_is_sold]
  - name: Part of the sales is not typed as credits
    set: {"investment.options[0].lines[5]": {name: Peak power sales, kind: carbon_revenue, amounts: *hiding}}
    serious: [credit_revenue_is_for_credits]
  - name: Credit revenue under its own name is not doubted
    set: {"investment.options[0].lines[5]": {name: Sale of CERs, kind: carbon_revenue, amounts: *hiding}}
    doubts: []
  - name: Sales do not start years after the output
    set: {"investment.options[0].lines[1].amounts": {2020-2039: 330}, "investment.options[0].lines[2].years": 2020-2039}
    serious: [sales_start_with_the_output]
  - name: Sales do not collapse while the costs run on
    set: {"investment.options[0].lines[1].amounts": {2015-2019: 300, 2020-2039: 100}}
    serious: [sales_keep_up_with_costs]
  - name: A tariff may step down
    set: {"investment.options[0].lines[1].amounts": {2015-2024: 190, 2025-2039: 140}}
    doubts: []
  - name: Nine years are too few
    set:
      investment.options[0].lines: [&plant {name: Plant, kind: investment, amounts: {2013: 1300}}, {name: Sales, kind: revenue, amounts: {2014-2022: 185}}]
    verdict: undetermined
    serious: [analysis_spans_ten_years]
  - name: Ten need the assets' value where it decides
    set: {"investment.options[0].lines": [*plant, {name: Sales, kind: revenue, amounts: {2014-2023: 250}}]}
    serious: [assets_keep_a_value]
  - name: And do without it where it does not
    set: {"investment.options[0].lines": [*plant, {name: Sales, kind: revenue, amounts: {2014-2023: 150}}]}
    verdict: eligible
    doubts: []
  - name: A cost with a stray zero in one year is doubted
    set: {"investment.options[0].lines[1].amounts": {2015-2039: 300}, "investment.options[0].lines[5]": {name: Staff, kind: cost, amounts: {2015: 1000, 2016-2039: 10}}}
    serious: [cost_is_like_its_other_years]
  - name: The plant is not bought again after five years
    set:
      investment.options[0].lines[1].amounts: *rich
      investment.options[0].lines[5]: {name: Second outlay, kind: investment, amounts: {2019: 1300}}
    serious: [plant_is_bought_once]
  - name: An outlay is not repeated in every year
    set:
      investment.options[0].lines[1].amounts: {2015-2039: 270}
      investment.options[0].lines[5]: {name: Access road, kind: investment, amounts: {2013-2039: 40}}
    serious: [outlay_is_not_yearly]
  - name: An overhaul in mid-life is not doubted
    set: {"investment.options[0].lines[1].amounts": {2015-2039: 230}, "investment.options[0].lines[5]": {name: Overhaul, kind: investment, amounts: {2026: 400}}}
    doubts: []
  - name: Working capital is not spent each year
    set:
      investment.options[0].lines[1].amounts: *rich
      investment.options[0].lines[5]: {name: Stocks, kind: working_capital, amounts: *hiding}
    serious: [working_capital_is_modest]
  - name: Working capital that is put up once is not doubted
    set: {"investment.options[0].lines[5]": {name: Stocks, kind: working_capital, amounts: {2015: 30}}}
    doubts: []

  # The benchmark and the variations.
  - name: A benchmark that decides needs evidence
    set: {"investment.options[0].lines[1].amounts": *rich, investment.discount_rate: 22 %}
    verdict: undetermined
    serious: [benchmark_is_shown]
  - name: With it the benchmark stands
    set: {"investment.options[0].lines[1].amounts": *rich, investment.discount_rate: {value: 22 %, evidence: [loan]}}
    verdict: eligible
    doubts: []
  - name: Unless the evidence is from years after the start
    set: {"investment.options[0].lines[1].amounts": *rich, investment.discount_rate: {value: 22 %, evidence: [loan]}, evidence.loan.date: 2016-01-01}
    serious: [benchmark_is_of_its_time]
  - name: A benchmark that any investor would miss is believed without
    set: {investment.discount_rate: 14 %}
    verdict: eligible
    doubts: []
  - name: One of 45 % is doubted whatever is cited
    set: {"investment.options[0].lines[1].amounts": {2015-2039: 500}, investment.discount_rate: {value: 45 %, evidence: [loan]}}
    serious: [benchmark_is_usual]
  - name: A crossing is not unlikely for reason TBC
    set: &crossing
      investment.options[0].lines[1].amounts: {2015-2039: 250}
      investment.sensitivity: {likelihood: unlikely, reason: TBC, evidence: [loan]}
    serious: [crossing_has_a_reason]
    decisions: {sensitivity_analysis: unknown}
  - name: A real reason may be in Chinese
    set: {<<: *crossing, investment.sensitivity.reason: 电价由合同锁定}
    verdict: eligible
    doubts: []

  # The terms of the financial model.
  - name: Tax rates of 90 % are doubted
    set: {investment.tax: {rate: 90 %, rates: {2015: 90 %}, depreciation_years: 20, minimum: {rate: 90 %}}}
    serious: [investment_tax_rate_usual, investment_tax_rates_usual, investment_tax_minimum_rate_usual]
  - name: So are a loan at 60 % and a cost that falls by a third each year
    set:
      investment.debt_share: 50 %
      investment.loan: {rate: 60 %, years: 10}
      investment.options[0].lines[2].escalation: -33 %
    serious: [investment_loan_rate_usual, investment_options_lines_escalation_usual]
