# CDM project 10112, a run-of-river plant in India. The figures are those of its registered PDD, which arrives at
# 18,725 tCO2e a year. The investment analysis is that of cdm10112.yaml, which explains it, with the loan repaid in full.
# So the equity IRR is 10.47 %, where the PDD has 11.13 %.
format: 1
methodology: AMS-I.D
methodology_version: "18.0"

project:
  name: Shansha small hydro project (CDM 10112)
  country: India
  start_date: {value: 2013-07-25, evidence: [pdd]}
  cdm_notification_date: {value: 2010-07-10, evidence: [pdd]}
  crediting_period: {start: 2018-01-15, years: 10, renewable: false}

evidence:
  pdd: {kind: design_document, title: Registered PDD of CDM project 10112}
  model: {kind: feasibility_study, title: Investment spreadsheet of CDM project 10112}

facts:
  technology: {value: hydro, evidence: [pdd]}
  project_kind: {value: greenfield, evidence: [pdd]}
  installed_capacity: {value: 4 MW, evidence: [pdd]}
  supplies: {value: grid, evidence: [pdd]}
  cogeneration: {value: false, evidence: [pdd]}
  fossil_fuel_use: {value: renewable_only, evidence: [pdd]}
  reservoir: {value: no_reservoir, evidence: [pdd]}
  equipment_moved_in: {value: false, evidence: [pdd]}
  on_positive_list: {value: false, evidence: [pdd]}
  microscale_route: {value: no_route, evidence: [pdd]}

neighbouring_projects: {value: [], evidence: [pdd]}

alternatives:
  project: {barriers: []}

investment:
  method: benchmark
  currency: million INR
  indicator: equity_irr
  discount_rate: {value: 17.766 %, evidence: [model]}
  benchmark: {kind: cost_of_equity}
  prices: nominal
  debt_share: 70 %
  loan: {rate: 12 %, years: 10, repayment: equal_principal, instalments: quarterly, prepayment: 29}
  tax:
    rate: 32.445 %
    rates: {3-12: 0 %}
    declining_balance: 0 %
    minimum: {rate: 20 %, depreciation: {3-19: 12.635, 20: 5.911, 21-22: 5.591}}
  options:
    - scenarios: [project]
      evidence: [model]
      lines:
        - {name: Project cost, kind: investment, amounts: {0-2: 100.267}}
        - {name: Electricity sales, kind: revenue, quantity: {3-14: 19154.124 MWh, 15-22: 16832.412 MWh}, price: 2.95 INR/kWh}
        - {name: O&M, kind: cost, share: 3 %, share_of: investment, years: 3-22, escalation: 5 %}
        - {name: Interest on receivables, kind: interest, share: 2 %, share_of: Electricity sales}
        - {name: Interest on O&M in hand, kind: interest, share: 1 %, share_of: O&M}
        - {name: Salvage value, kind: residual_value, amounts: {22: 68.914}}

electricity:
  grid:
    evidence: [pdd]
    operating_margin: 0.9862 tCO2/MWh
    build_margin: 0.9495 tCO2/MWh

years:
  - {year: 2018-2028, net_generation: 19348 MWh, evidence: [pdd]}
