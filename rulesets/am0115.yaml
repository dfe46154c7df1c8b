format: 1
id: AM0115
kind: methodology
title: Recovery and utilization of coke oven gas from coke plants for LNG production
version: "01.0"
text: AM0115 version 01.0, in the draft of the Methodologies Panel's 64th meeting (29 August 2014)
include: [tool02, methodology, tool03, tool05, pipeline, prose/am0115, outlines/am0115, doubts/am0115]

facts:
  lng_plant_is_new:
    type: boolean
    question: Does the project install a new plant that makes LNG from coke oven gas (COG)?
    cite: AM0115, paragraph 2
  surplus_cog_was_flared_or_vented:
    type: boolean
    question: Without the project, would all COG that coke making does not use be flared or vented?
    cite: AM0115, paragraph 5
  carbon_feeding:
    type: boolean
    question: Is CO2 or CO from a chemical plant fed in along with the COG (case II)?
    cite: AM0115, paragraph 15(c)
  carbon_source_was_flared_or_vented:
    type: boolean
    question: Without the project, would the chemical plant flare or vent that CO2 or CO?
    cite: AM0115, paragraph 6
  lng_meets_standard:
    type: boolean
    question: Does the project's LNG meet the national or industry standard?
    cite: AM0115, paragraph 7
  lng_comparable_to_market:
    type: boolean
    question: Is the project's LNG comparable, in calorific value and methane content, with LNG sold in the host country?
    cite: AM0115, paragraph 7

data:
  investment:
    fields:
      benchmark:
        fields:
          sector_group: {default: 2}
  coke_plants:
    type: list
    minimum: 1
    question: Which coke plants supply the COG?
    cite: AM0115, paragraph 3
    fields:
      name: {type: text, question: "What is the coke plant called?"}
      operating_years:
        type: number
        unit: years
        question: For how long had the coke plant been running when the project started?
        usual: {max: 80, serious: above, holds_up: [existing_coke_plants], source: "an estimate, since a coke battery lasts 25 to 50 years"}
        cite: AM0115, paragraph 15(b)
      history:
        type: yearly
        question: What did the coke plant use and make in each of the three years before the project started?
        fields:
          coal: {type: number, unit: t, positive: true, symbol: Coal, label: Coal charged in a year before the project, question: "How much coal was charged?"}
          coke: {type: number, unit: t, symbol: Coke, label: Coke made in a year before the project, question: "How much coke was made?"}
          cog_generated: {type: number, unit: Nm3, symbol: COG, label: COG generated in a year before the project, question: "How much COG was generated?"}
          co_products: {type: number, unit: t, symbol: Coproducts, label: Tar and other co-products made in a year before the project, question: "How much tar and other co-products were made?"}
          cog_flared:
            type: number
            unit: Nm3
            symbol: Q_COG,flared
            label: COG flared or vented by a coke plant in a historical year
            question: How much COG was flared or vented?
            cite: AM0115, parameter table 2
      years:
        type: yearly
        question: What does the coke plant use and make in each year of the crediting period?
        fields:
          coal:
            type: number
            unit: t
            symbol: Coal_y
            label: Coal charged
            question: How much coal is charged?
            cite: &ratios AM0115, parameter table 11
            monitoring: &operating_data {source: The coke plant's operating data, frequency: "Recorded each month, summed each year", quality: The ratios to coal are compared with their baseline maxima}
          coke: {type: number, unit: t, symbol: Coke_y, label: Coke made, question: "How much coke is made?", cite: *ratios, monitoring: *operating_data}
          cog_generated: {type: number, unit: Nm3, symbol: COG_y, label: COG generated, question: "How much COG is generated?", cite: *ratios, monitoring: *operating_data}
          co_products: {type: number, unit: t, symbol: Coproducts_y, label: Tar and other co-products made, question: "How much tar and other co-products are made?", cite: *ratios, monitoring: *operating_data}
  carbon_sources:
    type: list
    minimum: 1
    question: Which chemical plants supply the CO2 or CO, if there is carbon feeding?
    cite: AM0115, paragraph 15(d)
    fields:
      name: {type: text, question: "What is the carbon source called?"}
      operating_years: {type: number, unit: years, positive: true, optional: true, question: "For how long had it been running when the project started?"}
      history:
        type: yearly
        question: How much did it flare or vent in each of the three years before the project started?
        fields:
          vented:
            type: number
            unit: Nm3
            symbol: Q_CO2,vented
            label: CO2 or CO flared or vented by a carbon source in a historical year
            question: How much CO2 or CO was flared or vented?
            cite: AM0115, parameter table 3
  years:
    type: yearly
    question: What does the LNG plant make and use in each year of the crediting period?
    fields:
      lng_produced:
        type: number
        unit: t
        symbol: FC_LNG_actual,y
        label: LNG produced
        question: How much LNG is produced?
        cite: AM0115, parameter table 5
        monitoring: {source: &meter "Measured on site, to national or international standards", frequency: Continuous, quality: "Checked against production, sales and stock records"}
      methane_in_lng:
        type: share
        symbol: w_CH4,y
        weighted_by: lng_produced
        label: Mass fraction of methane in the LNG
        question: What share of the LNG's mass is methane?
        usual: {min: 0.7, or_zero: true, source: "an estimate from traded LNG, whose heaviest grades are about 75 % methane by mass", holds_up: [lng_quality]}
        cite: AM0115, parameter table 6
        monitoring: {source: *meter, frequency: Continuous}
      cog_used:
        type: number
        unit: Nm3
        symbol: Q_COG,y
        label: COG used by the LNG plant
        question: How much COG does the LNG plant use?
        cite: AM0115, parameter table 7
        monitoring: {source: *meter, frequency: Continuous, quality: Checked against the purchase records}
      carbon_source_used:
        type: number
        unit: Nm3
        symbol: Q_CO2,y
        label: CO2 or CO fed to the LNG plant
        question: How much CO2 or CO is fed in, if there is carbon feeding?
        cite: AM0115, parameter table 8
        monitoring: {source: *meter, frequency: Continuous, quality: Checked against the purchase records}
      methane_in_cog:
        type: share
        symbol: w_CH4,pipeline,y
        weighted_by: pipeline_hours
        label: Mass fraction of methane in the COG
        question: What share of the COG's mass is methane?
        usual: {min: 0.2, max: 0.6, or_zero: true, serious: gaining, source: "an estimate from coke oven gas, which is a quarter methane by volume and 35 to 45 % by mass"}
        cite: AM0115, parameter table 9
        monitoring: {source: *meter, frequency: Continuous}
      pipeline_hours:
        type: number
        unit: h
        symbol: t_equipment
        label: Operating hours of the pipeline
        question: For how long does the pipeline operate?
        cite: AM0115, parameter table 10
        monitoring: {source: Measured on site, frequency: Continuous}
      electricity_used:
        type: number
        unit: MWh
        symbol: EC_PJ,y
        label: Electricity used by the project
        question: How much electricity does the project use, gas cleaning and transport included?
        cite: AM0115, paragraph 25
        monitoring: {source: Electricity meters on site, frequency: Continuous, quality: Checked against invoices; meters calibrated}
      fuel_used:
        type: map
        question: How much of each fossil fuel does the project burn, other than for power?
        assumption: The project burns no fossil fuel in the years that give no `fuel_used`.
        each:
          type: number
          unit: t
          other_units: [m3, Nm3]
          symbol: FC
          label: Fossil fuel burned by the project
          question: How much of this fuel is burned?
          cite: AM0115, paragraph 24
          monitoring: {source: Mass or volume meters on site, frequency: Continuous, quality: Checked against purchases and stock changes}
      other_feed_gas_emissions:
        type: number
        unit: tCO2e
        optional: true
        symbol: PE_feed,y
        label: Emissions of other greenhouse gases in the fed carbon source
        question: What is emitted of greenhouse gases other than CO2 that the fed carbon source holds, if it holds any?
        cite: AM0115, footnote 6

checks:
  flared_gas_was_generated:
    for_each: {plant: coke_plants, row: plant.history}
    holds: row.cog_flared <= row.cog_generated
    at: row.cog_flared
    problem: More COG is flared ({{ row.cog_flared }}) than generated ({{ row.cog_generated }}).
    fix: Check both figures and their units.
  lng_is_made_from_cog:
    for_each: {row: years}
    holds: row.cog_used > 0 or row.lng_produced == 0
    at: row.cog_used
    problem: LNG is produced, but no COG is used.
    fix: Give the COG used, or leave it blank if it is not known.
  hours_fit_the_period:
    for_each: {row: years}
    holds: row.pipeline_hours <= hours_in(row)
    at: row.pipeline_hours
    problem: The period does not have {{ row.pipeline_hours }}.
    fix: Give the hours of this period alone.

values:
  zeroed_payments:
    formula: "['cog_purchase', 'carbon_source_purchase']"
    cite: AM0115, paragraph 20

conditions:
  new_lng_plant:
    title: New LNG plant
    cite: AM0115, paragraph 2
    requires: the project installs a new plant that makes LNG from recovered coke oven gas (COG)
    holds: lng_plant_is_new
    met: The project installs a new LNG plant.
    unmet: The LNG plant is not new.
  existing_coke_plants:
    title: Existing coke plants
    cite: AM0115, paragraphs 3 and 15(b)
    requires: the COG comes from coke plants that had each run for at least three years when the project started
    for_each: {plant: coke_plants}
    holds: plant.operating_years >= 3
    met: "{{ plant }} had run for {{ plant.operating_years }}."
    unmet: "{{ plant }} had run for only {{ plant.operating_years }}."
  production_ratios:
    title: Coke production is not affected
    cite: AM0115, paragraph 4
    requires: >-
      each coke plant's output of coke, COG and co-products per tonne of coal stays within 10 % of its maximum in the
      last three baseline years
    for_each:
      plant: coke_plants
      # A year in which no LNG is made cannot make up for those that break the limits.
      period: periods(years, [each.years for each in coke_plants if not given(years)])
    monitored: period
    let:
      now: during(plant.years, period)
      before: years_before(plant.history, project.start_date, 3)
      coke_limit: max(year.coke / year.coal for year in before)
      cog_limit: max(year.cog_generated / year.coal for year in before)
      co_product_limit: max(year.co_products / year.coal for year in before)
    holds: >
      now.coal > 0
      and 0.9 * coke_limit <= now.coke / now.coal <= 1.1 * coke_limit
      and 0.9 * cog_limit <= now.cog_generated / now.coal <= 1.1 * cog_limit
      and 0.9 * co_product_limit <= now.co_products / now.coal <= 1.1 * co_product_limit
    met: &ratio_finding >
      {% if now.coal | value == 0 %}{{ plant }} charged no coal, so its ratios cannot be shown.
      {% else %}at {{ plant }}, against the maxima, coke changed by {{ now.coke | change(now.coal, coke_limit) }},
      COG by {{ now.cog_generated | change(now.coal, cog_limit) }} and
      co-products by {{ now.co_products | change(now.coal, co_product_limit) }}.{% endif %}
    unmet: *ratio_finding
  cog_was_wasted:
    title: The COG would have been flared or vented
    cite: AM0115, paragraph 5
    requires: the COG that coke making does not use would have been flared or vented without the project
    holds: surplus_cog_was_flared_or_vented
    proof:
      any_of:
        - site_visit
        - {kind: direct_measurement, min_years: 3, qualifier: over at least three years}
        - monitoring_record
        - production_record
        - financial_statement
        - energy_balance
        - all_of: [energy_bill, financial_statement]
    met: The surplus COG would have been flared or vented.
    unmet: The surplus COG had another use, and would not have been flared or vented.
  carbon_source_was_wasted:
    title: The carbon source would have been flared or vented
    cite: AM0115, paragraph 6
    requires: any CO2 or CO that is fed in would have been flared or vented by a chemical plant without the project
    applies_if: carbon_feeding
    holds: carbon_source_was_flared_or_vented
    proof:
      any_of:
        - site_visit
        - kind: direct_measurement
          qualifier: over at least three years or the plant's life
          min_years: >
            min(3, max(source.operating_years for source in carbon_sources))
            if given(carbon_sources) and all(given(source.operating_years) for source in carbon_sources) else 3
        - monitoring_record
        - production_record
        - financial_statement
        - commissioning_report
    met: The project feeds in a carbon source (case II), which would have been flared or vented.
    unmet: The carbon source had another use, and would not have been flared or vented.
    exempt: The project feeds in no carbon source (case I).
  lng_quality:
    title: Quality of the LNG
    cite: AM0115, paragraph 7
    requires: the LNG meets the national or industry standard and is comparable with LNG sold in the host country
    holds: lng_meets_standard and lng_comparable_to_market
    met: The LNG meets the standard and is comparable with that on the market.
    unmet: >
      {% if lng_meets_standard | value is false %}The LNG does not meet the standard.{% endif %}
      {% if lng_comparable_to_market | value is false %}The LNG is not comparable with that on the market.{% endif %}
  alternatives_within_reach: {cite: "TOOL02 v02.2, applicability, by AM0115, paragraph 8"}

components:
  cog:
    title: the use of the COG
    cite: AM0115, paragraph 19(b)
    project: T1
    alternatives:
      T1: The project without the CDM
      T2: Flaring or venting continues
      T3: The COG is sold as energy
      T4: The COG is burned for heat or power
      T5: The COG is sold as a chemical feedstock
  carbon_source:
    title: the use of the carbon source
    cite: AM0115, paragraph 19(c)
    applies_if: carbon_feeding
    project: C1
    alternatives:
      C1: The project without the CDM
      C2: Flaring or venting continues
      C3: The supplier uses it as a feedstock
      C4: It is sold as a feedstock

steps:
  alternatives_identified: {cite: "AM0115, paragraph 19, and TOOL02 v02.2, step 1a"}
  admissible_baseline:
    title: The baseline is one that the methodology covers
    cite: AM0115, paragraph 9
    requires: the baseline is continued flaring or venting of the COG (T2) and, with carbon feeding, of the carbon source (C2)
    holds: baseline.selected.cog == 'T2' and (not carbon_feeding or baseline.selected.carbon_source == 'C2')
    met: The baseline is {{ baseline.summary }}.
    unmet: The baseline is {{ baseline.summary }}.
  investment_analysis: {cite: "AM0115, paragraph 20, and TOOL27 v06.0"}
  barrier_analysis:
    exempt: The project faces no barrier.
  # Paragraph 9 already rules out the project as its own baseline.
  baseline_is_not_project: null

flow:
  baseline:
    edges:
      baseline_selected: {pass: admissible_baseline}
      admissible_baseline: {pass: met, fail: not_met}
  additionality:
    edges:
      # Paragraph 20: no other route replaces the investment analysis.
      barrier_analysis: {pass: investment_analysis}
      sensitivity_analysis: {pass: first_of_its_kind, not_applicable: first_of_its_kind}
      baseline_is_not_project: null

constants:
  gwp_ch4: {value: 25, symbol: GWP_CH4, unit: tCO2e/tCH4, meaning: Global warming potential of methane, cite: "AM0115, parameter table 1"}

emissions:
  module: am0115
  cite: AM0115, equations 1 to 5

boundary:
  cite: AM0115, paragraphs 16 to 18
  extent: >-
    The boundary takes in the coke plants, the new LNG plant, the carbon sources where carbon is fed in, and the power
    plants of the grid that supplies the project.
  sources:
    - {scenario: baseline, source: Flaring or venting of the COG, included: [CO2, CH4], excluded: [N2O], reason: "Flaring gives CO2. Vented methane is counted as if burned, which is conservative. N2O is minor."}
    - {scenario: baseline, source: Release of the carbon source (case II), included: [CO2], excluded: [CH4, N2O], reason: &only_co2 CO2 is the main emission; the other gases are negligible.}
    - {scenario: project, source: Electricity used to make LNG, included: [CO2], excluded: [CH4, N2O], reason: *only_co2}
    - {scenario: project, source: Fuel burned to make LNG, included: [CO2], excluded: [CH4, N2O], reason: *only_co2}
    - {scenario: project, source: Leaks from the COG pipeline, included: [CH4], excluded: [CO2, N2O], reason: Methane can escape on the way to the plant; the other gases are negligible.}

readings:
  ratios:
    point: Paragraph 4 and parameter table 11 define the production ratios differently.
    reading: >-
      Paragraph 4 stands: coke, COG and co-products are each taken over coal, plant by plant, and may lie up to and
      including 10 % either side of their own maximum in the last three baseline years.
    cite: AM0115, paragraph 4
    when: given(coke_plants)
  proofs:
    point: Paragraphs 5 and 6 list several proofs, some of them inside one item.
    reading: Any one proof is enough. Monitoring, production and financial records each count by themselves; energy bills do not.
    cite: AM0115, paragraphs 5 and 6
    when: given(surplus_cog_was_flared_or_vented)
  existing_plants:
    point: The definition of an existing plant speaks of one facility.
    reading: Every coke plant must have run for three years or more.
    cite: AM0115, paragraph 15(b)
    when: len(coke_plants) > 1
  mandatory_investment_analysis:
    point: The combined tool has routes that skip the investment analysis.
    reading: >-
      Neither barriers nor being first of its kind replace the investment analysis. Payments for COG and carbon sources
      count as zero; the costs of recovery, cleaning and pipelines count in full.
    cite: AM0115, paragraph 20
    when: given(investment) or first_of_its_kind
  baseline_quantities:
    point: Equation 2 does not say how several plants, or a period that is not a year, are treated.
    reading: >-
      The baseline quantities are three-year means summed over the plants, and are scaled to the length of the monitoring
      period. The second factor applies only with carbon feeding.
    cite: AM0115, equation 2
    when: given(years)
  fittings:
    point: Equation 4 sums over pieces of equipment, without a count.
    reading: Each type's factor is multiplied by its count and its hours, which are the pipeline's unless given for the type.
    cite: AM0115, equation 4
    when: given(years)
