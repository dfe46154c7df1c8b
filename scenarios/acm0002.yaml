# CDM project 10022, a hydropower plant in Brazil whose reservoir emits. The figures are those of its registered PDD
# (version 10.1.1) and of the spreadsheet filed with it. The PDD arrives at 35,038 tCO2e a year from unrounded margins.
format: 1
methodology: ACM0002
methodology_version: "14.0.0"

project:
  name: Ilha Comprida hydropower plant (CDM 10022)
  country: Brazil
  start_date: {value: 2010-12-17, evidence: [pdd]}
  cdm_notification_date: {value: 2009-12-11, evidence: [pdd]}
  crediting_period: {start: 2015-01-01, years: 7, renewable: true}

evidence:
  pdd: {kind: design_document, title: Registered PDD of CDM project 10022}
  model: {kind: feasibility_study, title: Investment spreadsheet of CDM project 10022, date: 2010-09-10}

facts:
  technology: {value: hydro, evidence: [pdd]}
  project_kind: {value: greenfield, evidence: [pdd]}
  installed_capacity: {value: 20.16 MW, evidence: [pdd]}
  supplies: {value: grid, evidence: [pdd]}
  switches_from_fossil_fuel: {value: false, evidence: [pdd]}
  reservoir: {value: new, evidence: [pdd]}
  on_positive_list: {value: false, evidence: [pdd]}

reservoirs:
  - {area: 2080000 m2, evidence: [pdd]}

alternatives:
  project: {legal: {value: true, evidence: [pdd]}, barriers: []}
  continue: {legal: {value: true, evidence: [pdd]}, barriers: []}

investment:
  method: benchmark
  currency: million BRL
  discount_rate: {value: 10.36 %, evidence: [model]}
  benchmark: {kind: wacc}
  options:
    - scenarios: [project]
      evidence: [model]
      lines:
        - {name: Investment, kind: investment, amounts: {2011: 15.8985, 2012: 79.4926, 2013: 63.5941}}
        - {name: Electricity sales, kind: revenue, amounts: {2013: 0.4156, 2014-2030: 19.9509, 2031: 11.2224}}
        - {name: Taxes on sales, kind: tax, share: 3.65 %, share_of: Electricity sales}
        - {name: Operating costs, kind: cost, amounts: {2014-2030: 1.9599, 2031: 1.5983}}
        - {name: Income tax and social contribution, kind: tax, amounts: {2013: 0.0045, 2014-2030: 0.5905, 2031: 0.3216}}

common_practice:
  n_all: {value: 93, evidence: [pdd]}
  n_diff: {value: 82, evidence: [pdd]}

electricity:
  grid:
    evidence: [pdd]
    operating_margin: 0.4786 tCO2/MWh
    build_margin: 0.1404 tCO2/MWh

years:
  # The PDD's estimate makes no difference between gross and net generation.
  - {year: 2015-2021, net_generation: 159607 MWh, gross_generation: 159607 MWh, evidence: [pdd]}
