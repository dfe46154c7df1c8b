# An invented project.
format: 1
methodology: XM0001

project:
  name: Long Field solar pumps
  country: Kenya
  start_date: 2019-03-01
  cdm_notification_date: 2019-04-01
  crediting_period: {start: 2020-01-01, years: 10}

evidence:
  visit: {kind: site_visit, title: Visit to the pumping stations, date: 2019-01-15}

facts:
  pumps_ran_on_diesel: {value: true, evidence: [visit]}
  solar_capacity: 1200 kW

alternatives:
  project: {legal: true, barriers: []}
  continue: {legal: true, barriers: [], description: The diesel pumps stay in use}

investment:
  method: benchmark
  currency: million KES
  discount_rate: 12 %
  options:
    - scenarios: [project]
      lines:
        - {name: Panels and pumps, kind: investment, amounts: {2019: 300}}
        - {name: Diesel saved, kind: revenue, amounts: {2020-2039: 28}}

common_practice: {n_all: 2, n_diff: 0}

fuels:
  diesel: {ncv: 43 GJ/t, emission_factor: 74 tCO2/TJ, source: supplier_invoice}

years:
  - {year: 2020, solar_energy: 1500 MWh, fuel_used: {diesel: 20 t}}
  - {year: 2021-2029, solar_energy: 2000 MWh}
