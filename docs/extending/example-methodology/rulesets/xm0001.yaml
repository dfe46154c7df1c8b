format: 1
id: XM0001
kind: methodology
title: Solar pumps in place of diesel pumps
version: "01.0"
text: XM0001 version 01.0, an invented methodology
include: [tool01, tool03]

facts:
  pumps_ran_on_diesel:
    type: boolean
    question: Did the pumps that are replaced run on diesel?
    cite: XM0001, paragraph 1
  solar_capacity:
    type: number
    unit: MW
    question: What is the capacity of all the solar panels together?
    cite: XM0001, paragraph 2

conditions:
  diesel_is_replaced:
    title: Diesel pumps are replaced
    cite: XM0001, paragraph 1
    requires: the pumps that are replaced ran on diesel
    holds: pumps_ran_on_diesel
    proof: {any_of: [site_visit, energy_bill]}
    met: The old pumps ran on diesel.
    unmet: The old pumps did not run on diesel.
  small_scale:
    title: Size of the project
    cite: XM0001, paragraph 2
    requires: the solar panels have a capacity of at most 15 MW
    holds: solar_capacity <= 15
    met: The panels have {{ solar_capacity }}.
    unmet: The panels have {{ solar_capacity }}, which is over the limit.

steps:
  admissible_baseline:
    title: The baseline is diesel pumping
    cite: XM0001, paragraph 3
    requires: the diesel pumps would have stayed in use
    holds: baseline.selected.activity == 'continue'
    met: The baseline is {{ baseline.summary }}.
    unmet: The baseline is {{ baseline.summary }}.
  baseline_is_not_project: null

flow:
  baseline:
    needed_if: null
    edges:
      baseline_selected: {pass: admissible_baseline}
      admissible_baseline: {pass: met, fail: not_met}
      baseline_is_not_project: null

data:
  years:
    type: yearly
    question: What do the pumps use in each year of the crediting period?
    fields:
      solar_energy:
        type: number
        unit: MWh
        symbol: EG_y
        label: Solar electricity used for pumping
        question: How much solar electricity do the pumps use?
        cite: XM0001, equation 1
        monitoring: {source: Meters on the pumps, frequency: Continuous}
      fuel_used:
        type: map
        question: How much of each fuel do the standby engines burn?
        assumption: No standby engine runs in the years that give no `fuel_used`.
        each: {type: number, unit: t, question: "How much of this fuel is burned?"}

constants:
  diesel_factor:
    value: 0.8
    symbol: EF_diesel
    unit: tCO2/MWh
    meaning: Emission factor of a diesel pump
    cite: XM0001, equation 1

emissions:
  module: solar_pumps
  cite: XM0001, equations 1 to 3
