# Small-scale additionality alone, for a project under any methodology. An invented upgrade of brick kilns.
format: 1
methodology: TOOL21

project:
  name: Red Clay efficient kilns
  country: India
  start_date: 2012-03-01
  cdm_notification_date: 2012-05-15
  crediting_period: {start: 2013-01-01, years: 10, renewable: false}

evidence:
  design: {kind: design_document, title: Design of the kilns, date: 2011-11-20}
  survey: {kind: market_study, title: Survey of the district's brick works, date: 2011-08-01}

facts:
  project_type: {value: energy_efficiency, evidence: [design]}
  energy_savings: {value: 42 GWh, evidence: [design]}
  on_positive_list: {value: false, evidence: [design]}
  alternative_emits_more: {value: true, evidence: [design]}
  shows_investment_analysis: {value: false, evidence: [design]}

neighbouring_projects: []

alternatives:
  project:
    barriers:
      - kind: technological
        description: No crew in the district has built or fired a vertical shaft kiln, and a failed firing loses a week's output
        evidence: [survey]
