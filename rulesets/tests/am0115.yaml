base: am0115
cases:
  - name: The worked example is eligible, and its year with a changed gas ratio earns nothing
    verdict: eligible
    missing: []
    baseline: {cog: T2, carbon_source: C2}
    creditable: {2018: 139123, 2019: 0}
  - name: A no to lng_plant_is_new fails
    set: {facts.lng_plant_is_new: false}
    verdict: not_eligible
    decisions: {new_lng_plant: fail}
    missing: []
  - name: No answer to lng_plant_is_new is the one open question
    remove: [facts.lng_plant_is_new]
    verdict: undetermined
    decisions: {new_lng_plant: unknown}
    missing: [lng_plant_is_new]
  - name: A no to surplus_cog_was_flared_or_vented fails
    set: {facts.surplus_cog_was_flared_or_vented: false}
    verdict: not_eligible
    decisions: {cog_was_wasted: fail}
    missing: []
  - name: No answer to surplus_cog_was_flared_or_vented is the one open question
    remove: [facts.surplus_cog_was_flared_or_vented]
    verdict: undetermined
    decisions: {cog_was_wasted: unknown}
    missing: [surplus_cog_was_flared_or_vented]
  - name: A no to carbon_source_was_flared_or_vented fails
    set: {facts.carbon_source_was_flared_or_vented: false}
    verdict: not_eligible
    decisions: {carbon_source_was_wasted: fail}
    missing: []
  - name: No answer to carbon_source_was_flared_or_vented is the one open question
    remove: [facts.carbon_source_was_flared_or_vented]
    verdict: undetermined
    decisions: {carbon_source_was_wasted: unknown}
    missing: [carbon_source_was_flared_or_vented]
  - name: A no to lng_meets_standard fails
    set: {facts.lng_meets_standard: false}
    verdict: not_eligible
    decisions: {lng_quality: fail}
    missing: []
  - name: No answer to lng_meets_standard is the one open question
    remove: [facts.lng_meets_standard]
    verdict: undetermined
    decisions: {lng_quality: unknown}
    missing: [lng_meets_standard]
  - name: A no to lng_comparable_to_market fails
    set: {facts.lng_comparable_to_market: false}
    verdict: not_eligible
    decisions: {lng_quality: fail}
    missing: []
  - name: No answer to lng_comparable_to_market is the one open question
    remove: [facts.lng_comparable_to_market]
    verdict: undetermined
    decisions: {lng_quality: unknown}
    missing: [lng_comparable_to_market]
  - name: Every failure is shown, not the first alone
    set: {facts.lng_plant_is_new: false, facts.lng_meets_standard: false}
    verdict: not_eligible
    decisions: {new_lng_plant: fail, lng_quality: fail}
  - name: False and unknown is false
    remove: [facts.lng_comparable_to_market]
    set: {facts.lng_meets_standard: false}
    verdict: not_eligible
    missing: []
  - name: A coke plant of exactly three years is an existing one
    set: {'coke_plants[0].operating_years': 3}
    verdict: eligible
    decisions: {existing_coke_plants: pass}
  - name: A coke plant just short of three years is not
    set: {'coke_plants[0].operating_years': 2.999}
    verdict: not_eligible
    decisions: {existing_coke_plants: fail}
  - name: One young plant among several fails
    set: {'coke_plants[1]': {name: South, operating_years: 1}}
    verdict: not_eligible
    decisions: {existing_coke_plants: fail}
  - name: No coke plant is an open question
    set: {coke_plants: []}
    verdict: undetermined
    missing: [coke_plants]
  - name: Coke exactly 10 % above its maximum passes
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 770.0, cog_generated: 300000, co_products: 50}]
    decisions: {production_ratios: pass}
  - name: Coke just over 10 % above it in every year fails
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 770.07, cog_generated: 300000, co_products: 50}]
    verdict: not_eligible
    decisions: {production_ratios: fail}
  - name: Coke exactly 10 % below its maximum passes
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 630.0, cog_generated: 300000, co_products: 50}]
    decisions: {production_ratios: pass}
  - name: Coke just over 10 % below it in every year fails
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 629.93, cog_generated: 300000, co_products: 50}]
    verdict: not_eligible
    decisions: {production_ratios: fail}
  - name: COG exactly 10 % above its maximum passes
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 700, cog_generated: 330000.0, co_products: 50}]
    decisions: {production_ratios: pass}
  - name: COG just over 10 % above it in every year fails
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 700, cog_generated: 330030.0, co_products: 50}]
    verdict: not_eligible
    decisions: {production_ratios: fail}
  - name: COG exactly 10 % below its maximum passes
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 700, cog_generated: 270000.0, co_products: 50}]
    decisions: {production_ratios: pass}
  - name: COG just over 10 % below it in every year fails
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 700, cog_generated: 269970.0, co_products: 50}]
    verdict: not_eligible
    decisions: {production_ratios: fail}
  - name: Co-product yield exactly 10 % above its maximum passes
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 700, cog_generated: 300000, co_products: 55.0}]
    decisions: {production_ratios: pass}
  - name: Co-product yield just over 10 % above it in every year fails
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 700, cog_generated: 300000, co_products: 55.005}]
    verdict: not_eligible
    decisions: {production_ratios: fail}
  - name: Co-product yield exactly 10 % below its maximum passes
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 700, cog_generated: 300000, co_products: 45.0}]
    decisions: {production_ratios: pass}
  - name: Co-product yield just over 10 % below it in every year fails
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 700, cog_generated: 300000, co_products: 44.995}]
    verdict: not_eligible
    decisions: {production_ratios: fail}
  - name: A plant that charges no coal cannot keep its ratios
    set:
      coke_plants[0].history: [{year: 2012, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2013-2014, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 0, coke: 0, cog_generated: 0, co_products: 0}]
    verdict: not_eligible
    decisions: {production_ratios: fail}
  - name: A baseline year that is left out is asked for
    remove: ['coke_plants[0].history[0]']
    verdict: undetermined
    decisions: {production_ratios: unknown}
  - name: An older year does not count towards the maximum
    set:
      coke_plants[0].history[3]: {year: 2011, coal: 1000, coke: 990, cog_generated: 300000, co_products: 50, cog_flared: 1}
    verdict: eligible
    creditable: {2018: 139123}
  - name: A year without plant data has no credits yet, and the verdict stands
    remove: ['coke_plants[0].years[0]']
    verdict: eligible
    creditable: {2017: null, 2020: 151293}
  - name: Paragraph 5 accepts site_visit
    set:
      evidence.d0: {kind: site_visit}
      facts.surplus_cog_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: eligible
  - name: Paragraph 5 accepts monitoring_record
    set:
      evidence.d0: {kind: monitoring_record}
      facts.surplus_cog_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: eligible
  - name: Paragraph 5 accepts production_record
    set:
      evidence.d0: {kind: production_record}
      facts.surplus_cog_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: eligible
  - name: Paragraph 5 accepts financial_statement
    set:
      evidence.d0: {kind: financial_statement}
      facts.surplus_cog_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: eligible
  - name: Paragraph 5 accepts energy_balance
    set:
      evidence.d0: {kind: energy_balance}
      facts.surplus_cog_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: eligible
  - name: Paragraph 5 accepts energy bills with financial statements
    set:
      evidence.d0: {kind: energy_bill}
      evidence.d1: {kind: financial_statement}
      facts.surplus_cog_was_flared_or_vented: {value: true, evidence: [d0, d1]}
    verdict: eligible
  - name: Energy bills alone are no proof
    set:
      evidence.d0: {kind: energy_bill}
      facts.surplus_cog_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: undetermined
    missing: [surplus_cog_was_flared_or_vented]
  - name: A commissioning report is no proof for the COG
    set:
      evidence.d0: {kind: commissioning_report}
      facts.surplus_cog_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: undetermined
    missing: [surplus_cog_was_flared_or_vented]
  - name: Measurements of under three years are no proof
    set:
      evidence.d0: {kind: direct_measurement, years: 2.99}
      facts.surplus_cog_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: undetermined
    decisions: {cog_was_wasted: unknown}
  - name: Screening takes the fact at its word
    set: {facts.surplus_cog_was_flared_or_vented: true}
    verdict: eligible
    screening: true
    says: [Screening]
  - name: Paragraph 6 accepts site_visit
    set:
      evidence.d0: {kind: site_visit}
      facts.carbon_source_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: eligible
  - name: Paragraph 6 accepts monitoring_record
    set:
      evidence.d0: {kind: monitoring_record}
      facts.carbon_source_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: eligible
  - name: Paragraph 6 accepts production_record
    set:
      evidence.d0: {kind: production_record}
      facts.carbon_source_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: eligible
  - name: Paragraph 6 accepts financial_statement
    set:
      evidence.d0: {kind: financial_statement}
      facts.carbon_source_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: eligible
  - name: An energy balance is no proof for the carbon source
    set:
      evidence.d0: {kind: energy_balance}
      facts.carbon_source_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: undetermined
    missing: [carbon_source_was_flared_or_vented]
  - name: Paragraph 6 accepts three years of measurements
    set:
      evidence.d0: {kind: direct_measurement, years: 3}
      facts.carbon_source_was_flared_or_vented: {value: true, evidence: [d0]}
      carbon_sources[0].operating_years: 20
    verdict: eligible
  - name: Paragraph 6 does not accept fewer
    set:
      evidence.d0: {kind: direct_measurement, years: 2.99}
      facts.carbon_source_was_flared_or_vented: {value: true, evidence: [d0]}
    verdict: undetermined
    missing: [carbon_source_was_flared_or_vented]
  - name: Paragraph 6 accepts measurements over a young plant's life
    set:
      evidence.d0: {kind: direct_measurement, years: 2}
      facts.carbon_source_was_flared_or_vented: {value: true, evidence: [d0]}
      carbon_sources[0].operating_years: 2
    verdict: eligible
  - name: Case I examines no carbon source
    remove: [carbon_sources, facts.carbon_source_was_flared_or_vented, 'years[0].carbon_source_used', 'years[1].carbon_source_used',
      'years[2].carbon_source_used', alternatives.C1, alternatives.C2, alternatives.C3, alternatives.C4]
    set:
      facts.carbon_feeding: false
      investment.options[0].scenarios: [T1]
      investment.options[1].scenarios: [T2]
    verdict: eligible
    decisions: {carbon_source_was_wasted: not_applicable}
    baseline: {cog: T2}
  - name: A carbon source that is used without being declared raises a doubt
    set: {facts.carbon_feeding: false}
    verdict: undetermined
    doubts: [feeding_is_declared]
    says: ["Doubt: A carbon source is used", "may be overstated (AM0115, paragraph 15(c) and equation 2)."]
  - name: Case I may state that it uses none
    remove: ['investment.options[0].lines[6]', carbon_sources, facts.carbon_source_was_flared_or_vented, 'years[0].carbon_source_used', 'years[1].carbon_source_used',
      'years[2].carbon_source_used', alternatives.C1, alternatives.C2, alternatives.C3, alternatives.C4]
    set:
      facts.carbon_feeding: false
      investment.options[0].scenarios: [T1]
      investment.options[1].scenarios: [T2]
      years[0].carbon_source_used: 0
    doubts: []
    verdict: eligible
  - name: All the gas may be flared
    set: {'coke_plants[0].history[0].cog_flared': 505000000}
    verdict: eligible
  - name: More gas cannot be flared than is generated
    set: {'coke_plants[0].history[0].cog_flared': 505000001}
    refused: coke_plants[0].history[0].cog_flared
  - name: LNG cannot be made from no gas
    set: {'years[0].cog_used': 0}
    refused: years[0].cog_used
  - name: An idle year uses no gas
    set: {'years[0].cog_used': 0, 'years[0].lng_produced': 0}
    verdict: eligible
    creditable: {2017: 0}
  - name: A pipeline may run all year
    set: {'years[0].pipeline_hours': 8784}
    verdict: eligible
  - name: It cannot run for longer
    set: {'years[0].pipeline_hours': 8785}
    refused: years[0].pipeline_hours
  - name: A prescribed alternative that is left out is asked for
    remove: [alternatives.T4]
    verdict: undetermined
    decisions: {alternatives_identified: unknown}
  - name: Selling the gas is no admissible baseline
    set:
      alternatives.T3.barriers: []
      investment.options[2]: {scenarios: [T3, C2], lines: [{name: Gas sales, kind: revenue, amounts: {2017-2036: 10}}]}
    verdict: not_eligible
    decisions: {admissible_baseline: fail}
    baseline: {cog: T3, carbon_source: C2}
  - name: Selling the carbon source is no admissible baseline
    set:
      alternatives.C4: {legal: true, barriers: []}
      investment.options[2]: {scenarios: [T2, C4], lines: [{name: CO2 sales, kind: revenue, amounts: {2017-2036: 1}}]}
    verdict: not_eligible
    decisions: {admissible_baseline: fail}
    baseline: {cog: T2, carbon_source: C4}
  - name: A ban on flaring rules out the only admissible baseline
    set: {alternatives.T2.legal: false}
    verdict: not_eligible
    decisions: {admissible_baseline: fail}
  - name: Payments for the gas cannot make the project additional
    set: {'investment.options[0].lines[2].amounts': {2017-2036: 245}}
    verdict: not_eligible
    decisions: {investment_analysis: fail, sensitivity_analysis: not_applicable}
  - name: Barriers do not replace the investment analysis
    remove: [investment]
    set:
      alternatives.T1.barriers: [{kind: technological, description: No skilled operators, evidence: [market]}]
      facts.cdm_relieves_barriers: true
    verdict: undetermined
    decisions: {barrier_analysis: pass, investment_analysis: unknown}
  - name: Barriers that the CDM does not relieve fail
    set:
      alternatives.T1.barriers: [{kind: technological, description: No skilled operators, evidence: [market]}]
      facts.cdm_relieves_barriers: false
    verdict: not_eligible
    decisions: {barrier_analysis: fail}
  - name: First of its kind spares the common practice test
    set: {common_practice.projects: [], facts.first_of_its_kind: {value: true, evidence: [market]}}
    verdict: eligible
    decisions: {first_of_its_kind: pass, common_practice: not_applicable}
  - name: First of its kind does not replace the investment analysis
    set: {common_practice.projects: [], facts.first_of_its_kind: {value: true, evidence: [market]}, 'investment.options[0].lines[2].amounts': {2017-2036: 245}}
    verdict: not_eligible
    decisions: {first_of_its_kind: pass}
  - name: A renewable period voids the claim to be first of its kind
    set:
      facts.first_of_its_kind: {value: true, evidence: [market]}
      project.crediting_period: {start: '2017-01-01', years: 7, renewable: true}
    verdict: eligible
    decisions: {first_of_its_kind: fail}
  - name: A plausible crossing fails
    set:
      investment.options[0].lines[2].amounts: {2017-2036: 220}
      investment.sensitivity.likelihood: plausible
    verdict: not_eligible
    decisions: {sensitivity_analysis: fail}
  - name: A simple cost analysis needs no sensitivity analysis, though it is no route for a product that is sold
    remove: ['investment.options[0].lines[2]']
    set: {investment.method: simple_cost}
    verdict: undetermined
    decisions: {sensitivity_analysis: not_applicable}
  - name: Only the project is lawful
    set:
      alternatives.T2.legal: false
      alternatives.T3.legal: false
      alternatives.T5.legal: false
      alternatives.C2.legal: false
    verdict: not_eligible
    decisions: {not_required_by_law: fail, another_alternative_remains: fail}
  - name: Alternatives within reach meet the condition
    set: {facts.participants_could_implement_alternatives: true}
    verdict: eligible
    decisions: {alternatives_within_reach: pass}
  - name: Alternatives out of reach break it
    set: {facts.participants_could_implement_alternatives: false}
    verdict: not_eligible
    decisions: {alternatives_within_reach: fail}
  - name: An early start passes with evidence
    set:
      project.start_date: '2008-08-01'
      facts.cdm_was_decisive: {value: true, evidence: [feasibility]}
      facts.cdm_action_continued: {value: true, evidence: [feasibility]}
      coke_plants[0].history: [{year: 2005, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50, cog_flared: 1},
        {year: 2006-2007, coal: 1000, coke: 600, cog_generated: 200000, co_products: 40, cog_flared: 1}]
      coke_plants[0].years: [{year: 2017-2026, coal: 1000, coke: 700, cog_generated: 300000, co_products: 50}]
    decisions: {early_start: pass}
  - name: An early start fails if the CDM was not decisive
    set: {project.start_date: '2008-08-01', facts.cdm_was_decisive: false}
    verdict: not_eligible
    decisions: {early_start: fail}
  - name: A notice on day 180 is in time
    set: {project.start_date: '2015-09-01', project.cdm_notification_date: '2016-02-28'}
    verdict: eligible
    decisions: {prior_consideration: pass}
  - name: A notice after day 180 but inside six months passes with a note
    set: {project.start_date: '2015-03-01', project.cdm_notification_date: '2015-09-01'}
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
    set: {alternatives.T1.legal: false}
    verdict: not_eligible
    decisions: {project_is_lawful: fail}
  - name: A project that breaks only an unenforced law stands
    set: {alternatives.T1.legal: false, alternatives.T1.law_enforced: {value: false, evidence: [law]}}
    verdict: eligible
    says: [not enforced]
  - name: Common practice fails
    set: {common_practice: {n_all: 4, n_diff: 0, evidence: [market]}}
    verdict: not_eligible
    decisions: {common_practice: fail}
  - name: The project may not be the only alternative that no barrier prevents
    set:
      alternatives.T2.barriers: [{kind: technological}]
      alternatives.C2.barriers: [{kind: technological}]
    verdict: not_eligible
    decisions: {another_alternative_remains: fail}
  - name: A year in which a single tonne of coal is charged has its ratios tested
    set:
      coke_plants[0].years: [{year: 2017-2026, coal: 1 t, coke: 0.75 t, cog_generated: 320 Nm3, co_products: 0.045 t}]
    decisions: {production_ratios: pass}
  - name: LNG from a single cubic metre of COG is no contradiction
    set:
      years[0].cog_used: 1 Nm3
    verdict: eligible
  - name: A payment for the carbon source cannot make the project unattractive
    set:
      investment.options[0].lines[name=LNG sales].amounts: {2017-2036: 300}
      investment.options[0].lines[name=CO2 purchase].amounts: {2017-2036: 200}
    verdict: not_eligible
    decisions: {investment_analysis: fail}
  - name: With no carbon source listed, three years of measurement prove that it was wasted
    remove: [carbon_sources]
    set: {evidence.vent-report: {kind: direct_measurement, years: 3}}
    decisions: {carbon_source_was_wasted: pass}
  - name: Less than three years do not
    remove: [carbon_sources]
    set: {evidence.vent-report: {kind: direct_measurement, years: 2.99}}
    decisions: {carbon_source_was_wasted: unknown}
  - name: Nor do they for a carbon source that is older than that
    set: {evidence.vent-report: {kind: direct_measurement, years: 2.99}, "carbon_sources[0].operating_years": 20}
    decisions: {carbon_source_was_wasted: unknown}
  - name: So does a history in which nothing was flared
    set: {"coke_plants[0].history[0].cog_flared": 0, "coke_plants[0].history[1].cog_flared": 0, "coke_plants[0].history[2].cog_flared": 0}
    doubts: [some_cog_was_flared]
    creditable: {2017: 0}
  - name: A year without LNG does not make up for the only one with it
    remove: ["years[2]", "years[0]"]
    set: {"years[0].year": 2019}
    verdict: undetermined
    decisions: {production_ratios: unknown}
  - name: Before any LNG is planned, the plants' own years are tested
    remove: [years]
    verdict: eligible
    decisions: {production_ratios: pass}

equivalent:
  "conditions.cog_was_wasted.proof.any_of: without option 7 (combined)": &listed >-
    Financial statements are enough by themselves. Paragraph 5 also lists them together with energy bills, so the
    proof that users are shown does too.
  "conditions.cog_was_wasted.proof.any_of.6.all_of: without option 1 (energy_bill)": *listed
