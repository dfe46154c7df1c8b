format: 1
id: AM0038
kind: methodology
title: Improved electrical energy efficiency of an existing submerged electric arc furnace that makes silicon and ferroalloys
version: "03.0.0"
text: AM0038 version 03.0.0, in the draft revision for the Executive Board's 61st meeting (3 June 2011)
include: [tool01, methodology, tool07, tool10, prose/am0038, outlines/am0038, doubts/am0038]

programme:
  key: furnaces
  cite: AM0038, applicability
  question: Which furnaces does the programme cover, if there are several? Each is judged alone.
  own: [history, years]

facts:
  submerged_arc_furnace:
    type: boolean
    question: Is the alloy made in a submerged electric arc furnace, both before and after the project?
    cite: AM0038, applicability condition 1
  baseline_alloy:
    type: choice
    open: true
    choices: &alloys [ferrosilicon, ferromanganese, silicomanganese, silicon_metal, ferrochrome]
    synonyms: &alloy_names
      fesi: ferrosilicon
      ferro_silicon: ferrosilicon
      femn: ferromanganese
      ferro_manganese: ferromanganese
      simn: silicomanganese
      fesimn: silicomanganese
      silico_manganese: silicomanganese
      ferrosilicomanganese: silicomanganese
      si: silicon_metal
      si_metal: silicon_metal
      fecr: ferrochrome
      ferro_chrome: ferrochrome
      ferrochromium: ferrochrome
    question: Which alloy did the furnace make before the project?
    cite: AM0038, applicability conditions 1 and 2
  project_alloy:
    type: choice
    open: true
    choices: *alloys
    synonyms: *alloy_names
    question: Which alloy does the furnace make under the project?
    cite: AM0038, applicability conditions 1 and 2
  electricity_only_from_grid:
    type: boolean
    question: Does all of the furnace's electricity come from the grid, and none from generation on site, both before and after the project?
    cite: AM0038, applicability condition 3
  grid_is_identifiable:
    type: boolean
    question: Can the grid's boundaries be clearly identified, and is information on the grid available?
    cite: AM0038, applicability condition 4
  quality_unchanged:
    type: boolean
    question: Does the composition of the raw materials and of the alloy stay in the same range as before the project?
    cite: AM0038, applicability condition 5
  grid_supply_capped_by_regulation:
    type: boolean
    question: Does a local regulation or programme cap the grid electricity that the facility may buy?
    cite: AM0038, applicability condition 6
  historical_data_available:
    type: boolean
    optional: true
    question: Can the facility provide data for the three years before the project?
    cite: AM0038, applicability condition 7
  production_capacity_increases:
    type: boolean
    question: Does the project raise the facility's production capacity at any time in the crediting period?
    cite: AM0038, applicability condition 9
  remaining_lifetime: {cite: "AM0038, applicability condition 8, and TOOL10 v01"}
  registration_impact:
    type: text
    question: How does registration under the CDM help the project over its financial hurdle or barriers? Write `none` if it does not.
    cite: AM0038, additionality step 3

data:
  baseline_choice: {cite: "AM0038, baseline step 3"}
  investment:
    fields:
      method: {default: comparison, question: "Is the investment analysis a comparison of the options' NPVs? The methodology allows no other."}
      discount_rate:
        question: What is the discount rate, as a government bond rate plus a risk premium that an independent expert supports?
        cite: AM0038, baseline step 4
      benchmark:
        fields:
          sector_group: {default: 2}
  electricity:
    fields:
      transmission_losses: {type: share, optional: true, question: "What are the grid's losses? They are kept for the record and not used."}
  materials:
    type: map
    question: The carbon in each reductant and in the electrode paste that the case names.
    cite: AM0038, equation 7
    each:
      type: group
      shorthand: emission_factor
      question: A reductant or electrode paste.
      fields:
        emission_factor:
          type: number
          unit: tCO2/t
          maximum: 3.67
          symbol: EF
          label: CO2 emission factor of the material
          question: How much CO2 does a tonne of it give? Or give its `carbon_content`, or `ipcc` as its `source`.
          usual: &factor {min: 0.6, serious: gaining, source: &wood "an estimate from wet wood chips, which are a quarter carbon and the leanest reductant"}
          cite: AM0038, equation 7
        carbon_content: {type: share, optional: true, symbol: w_C, label: Carbon content of the material, usual: &carbon_content {min: 0.165, serious: gaining, source: *wood}, question: "What share of its mass is carbon?", cite: "AM0038, equation 7"}
        source: &source
          type: choice
          optional: true
          choices: [laboratory, supplier, manufacturer, ipcc]
          synonyms: {lab: laboratory, measurement: laboratory, project_specific: laboratory, supplier_invoice: supplier, ipcc_default: ipcc}
          question: Where does the figure come from?
        uncertainty: &range
          type: share
          optional: true
          symbol: u
          label: Uncertainty of the material's factor
          question: How far does the range of this factor reach either way, if the manufacturer or the IPCC gives one?
          cite: AM0038, equations 7 and 12
        kind:
          type: choice
          optional: true
          choices: [coal, coke, petroleum_coke, charcoal, electrode_paste, prebaked_electrode, other]
          synonyms: {paste: electrode_paste, biomass: charcoal}
          question: What kind of material is it, if its name does not say? Any other biomass counts as charcoal.
  onsite_uncertainty:
    type: share
    symbol: u_onsite
    question: What is the overall uncertainty of the on-site emissions, from weighing and from the analyses of carbon?
    usual: &uncertainty {min: 0.005, serious: gaining, source: "an estimate from belt scales and carbon analyses, each good to 0.5 % at best"}
    cite: AM0038, text after equations 7 and 12
  quality:
    type: map
    optional: true
    question: The composition of the alloy and of each raw material, reductant and flux before the project, as ranges.
    cite: AM0038, footnote 1
    each:
      type: map
      question: The range of each constituent of one material.
      each:
        type: group
        question: In what range did this constituent lie before the project?
        fields:
          min: {type: share, optional: true, question: "What was its lowest share of the mass?"}
          max: {type: share, optional: true, question: "What was its highest share of the mass?"}
  history:
    type: yearly
    question: What did the furnace make and use in each of at least the three years before the project started?
    cite: AM0038, applicability condition 7
    fields:
      production: {type: number, unit: t, symbol: QP_i, label: Alloy made in a year before the project, question: "How much alloy was made?", cite: "AM0038, equation 4"}
      electricity_used: {type: number, unit: MWh, symbol: EC_i, label: Grid electricity used in a year before the project, question: "How much grid electricity did the furnace use?", cite: "AM0038, equation 5"}
      materials_used:
        type: map
        minimum: 1
        question: How much of each reductant, and how much electrode paste, was used?
        each: {type: number, unit: t, symbol: Q_b, label: Reductant or paste used in a year before the project, question: "How much of it was used?", cite: "AM0038, equation 7"}
  years:
    type: yearly
    question: What does the furnace make and use in each year of the crediting period?
    fields:
      production:
        type: number
        unit: t
        symbol: QP_y,monitored
        label: Alloy made
        question: How much alloy is made?
        cite: &monitored AM0038, monitoring tables
        monitoring: {source: Weighed on its way to casting, frequency: Each production run, quality: &calibrated "Scales are maintained, tested and calibrated regularly"}
      electricity_used:
        type: number
        unit: MWh
        symbol: EC_y
        label: Grid electricity used by the furnace
        question: How much grid electricity does the furnace use?
        cite: *monitored
        monitoring: {source: The furnace's electricity meter, frequency: "Continuous, recorded each month", quality: Checked against the supplier's bills; meter calibrated as its maker advises}
      materials_used:
        type: map
        minimum: 1
        question: How much of each reductant, and how much electrode paste, is used?
        each:
          type: number
          unit: t
          symbol: Q_p
          label: Reductant or paste used
          question: How much of it is used?
          cite: *monitored
          monitoring: {source: Reductants are weighed in their dispensers; paste is the cylinders used times their mass on arrival, frequency: Daily for reductants and monthly for paste, quality: *calibrated}
      materials:
        type: map
        optional: true
        weighted_by: materials_used
        question: The carbon in the materials in this year, where it differs from that under `materials`.
        each:
          type: group
          shorthand: emission_factor
          question: A reductant or electrode paste.
          fields:
            emission_factor:
              type: number
              unit: tCO2/t
              maximum: 3.67
              symbol: EF_p
              label: CO2 emission factor of the material in the year
              question: How much CO2 does a tonne of it give in this year?
              usual: *factor
              cite: *monitored
              monitoring: &carbon {source: Carbon content from the supplier or an independent laboratory, frequency: Monthly, quality: Compared with the range of default factors}
            carbon_content: {type: share, optional: true, symbol: "w_C,p", label: Carbon content of the material in the year, usual: *carbon_content, question: "What share of its mass is carbon in this year?", cite: *monitored, monitoring: *carbon}
            source: *source
            uncertainty: *range
      onsite_uncertainty:
        type: share
        optional: true
        symbol: u_onsite,y
        weighted_by: production
        question: What is the overall uncertainty of this year's on-site emissions, if it differs from `onsite_uncertainty`?
        usual: *uncertainty
        cite: AM0038, text after equation 12
      quality_unchanged:
        type: boolean
        optional: true
        evidenced: true
        question: Did the composition of the raw materials and the alloy stay in its range in this year?
      quality:
        type: map
        optional: true
        question: What do the analyses of the alloy, raw materials, reductants and fluxes show in this year?
        each:
          type: map
          question: The constituents of one material.
          each:
            type: group
            shorthand: min
            question: What share of the mass is this constituent in this year?
            fields:
              min:
                type: share
                symbol: Quality_p
                weighted_by: lowest
                label: Composition of the alloy and the raw materials
                question: What is the constituent's share of the mass in the alloy, raw material, reductant or flux (the lowest, if there are several analyses)?
                cite: *monitored
                monitoring: {source: "Laboratory analysis by the plant, the supplier or a third party", frequency: "Daily for the alloy, on purchase for paste, monthly for the rest", quality: Analysed to national or international standards and compared with the historical ranges}
              max: {type: share, optional: true, weighted_by: highest, question: "What is its highest share, if there are several analyses?"}
      leakage:
        type: number
        unit: tCO2e
        optional: true
        symbol: L_found,y
        label: Emissions found outside the boundary
        question: What does the project cause to be emitted outside its boundary, if anything is found?
        cite: AM0038, leakage

checks:
  history_is_in_whole_years:
    for_each: {period: periods(history)}
    holds: period.length_in_years == 1
    at: during(history, period)
    problem: The period {{ period }} is not one year long.
    fix: Give the history in calendar years or financial years, one to a row.
  alloy_was_made_with_electricity:
    for_each: {row: history}
    holds: row.electricity_used > 0 or row.production == 0
    at: row.electricity_used
    problem: &no_power Alloy is made, but no electricity is used.
    fix: &give_power Give the electricity used, or leave it blank if it is not known.
  alloy_is_made_with_electricity:
    for_each: {row: years}
    holds: row.electricity_used > 0 or row.production == 0
    at: row.electricity_used
    problem: *no_power
    fix: *give_power
  quality_range_is_in_order:
    for_each: {material: quality, limits: material}
    holds: limits.min <= limits.max
    at: limits.max
    problem: The range runs backwards, from {{ limits.min }} to {{ limits.max }}.
    fix: Give the lower figure as `min`, and write both with %.

values:
  recent_periods:
    formula: "[period for period in periods(history) if add_years(project.start_date, -3) < period.end <= project.start_date]"
    cite: AM0038, applicability condition 7
    meaning: The years of the history that are among the last three before the project's start
  allowed_methods: {formula: "['comparison']", cite: "AM0038, baseline step 4"}
  takes_least_emitting: {formula: "baseline_choice == 'least_emitting'", cite: "AM0038, baseline step 3"}
  idle_alternative: null
  appraisal:
    formula: >
      cut_cash_flows(appraise_options(screening, methods=allowed_methods, zeroed=zeroed_payments, default_debt_share=0.5),
      project.start_date, lifetime.end)
    cite: AM0038, baseline step 4

conditions:
  submerged_arc_furnace:
    title: Submerged electric arc furnace
    cite: AM0038, applicability condition 1
    requires: the alloy is made in a submerged electric arc furnace, both in the baseline and in the project
    holds: submerged_arc_furnace
    met: The furnace is of that kind before and after the project.
    unmet: The furnace is not of that kind both before and after the project.
  same_alloy:
    title: The same alloy as before
    cite: AM0038, applicability condition 1
    requires: the furnace makes the same type of alloy in the project as in the baseline
    holds: baseline_alloy == project_alloy
    met: The furnace makes {{ project_alloy }} before and after the project.
    unmet: The furnace made {{ baseline_alloy }} before the project, and makes {{ project_alloy }} under it.
  listed_alloy:
    title: One of the five alloys
    cite: AM0038, applicability condition 2
    requires: the alloy is ferrosilicon, ferromanganese, silicomanganese, silicon metal or ferrochrome
    for_each: {alloy: "[baseline_alloy, project_alloy]"}
    holds: alloy in ['ferrosilicon', 'ferromanganese', 'silicomanganese', 'silicon_metal', 'ferrochrome']
    met: The furnace makes {{ alloy | replace('_', ' ') }}, which is one of these.
    unmet: The furnace makes {{ alloy }}, which is not one of these.
  grid_electricity_only:
    title: Electricity from the grid alone
    cite: AM0038, applicability condition 3
    requires: the furnace draws its electricity from the grid and not from generation on site, both in the baseline and in the project
    holds: electricity_only_from_grid
    met: All of the furnace's electricity comes from the grid.
    unmet: Some or all of the furnace's electricity does not come from the grid.
  identifiable_grid:
    title: The grid can be identified
    cite: AM0038, applicability condition 4
    requires: the boundaries of the grid can be clearly identified and information on it is available
    holds: grid_is_identifiable
    met: The grid's boundaries and characteristics are known.
    unmet: The grid's boundaries are unclear, or information on it is lacking.
  quality_unchanged:
    title: Quality is not affected
    cite: AM0038, applicability condition 5
    requires: the project leaves the quality of the raw materials and of the alloy unchanged
    holds: quality_unchanged
    met: The composition of the raw materials and the alloy stays in the same range.
    unmet: The project changes the composition of the raw materials or the alloy.
  quality_in_range:
    title: Monitored quality stays in its range
    cite: AM0038, applicability condition 5 and footnote 1
    requires: in each year the composition of the raw materials and the alloy stays in the range that it had before the project
    for_each:
      period: >
        periods(years) if given(years) and any(len(row.quality) > 0 or given(row.quality_unchanged) for row in years) else []
    monitored: period
    let:
      now: during(years, period)
      # Once any year has analyses, every year needs them.
      analysed: any(len(row.quality) > 0 for row in years)
      found: compare_ranges(quality, now.quality)
    holds: either(now.quality_unchanged, true) and (found.within if analysed else true)
    met: "{% if analysed %}{{ found.findings | join('; ') }}.{% else %}no change in quality is reported.{% endif %}"
    unmet: "{% if analysed and found.outside %}{{ found.outside | join('; ') }}.{% else %}the quality left its range.{% endif %}"
    exempt: No yearly analyses are given, so the statement that quality is unchanged stands for every year.
  no_cap_on_grid_supply:
    title: No cap on grid electricity
    cite: AM0038, applicability condition 6
    requires: no local regulation or programme caps the grid electricity that the facility may buy
    holds: not grid_supply_capped_by_regulation
    met: The facility's purchases from the grid are not capped.
    unmet: A regulation or programme caps the facility's purchases from the grid.
  three_years_of_data:
    title: Three years of historical data
    cite: AM0038, applicability condition 7
    requires: data are available for at least the three most recent years before the project
    let:
      rows: >
        [during(history, period) for period in recent_periods] if len(recent_periods) >= 3
        else years_before(history, project.start_date, 3)
      is_complete: all(known(row.production, row.electricity_used, sum(row.materials_used)) for row in rows)
    # A year that is left out is asked for. Only the case's own word fails the condition.
    holds: either(historical_data_available, true) and is_complete
    met: Production, electricity and materials are given for {{ recent_periods }}, and the project started on {{ project.start_date }}.
    unmet: The facility cannot provide data for the three years before the project.
  lifetime_is_established:
    title: Credits end with the equipment's lifetime
    cite: AM0038, applicability condition 8, and TOOL10 v01
    requires: the remaining lifetime of the existing equipment is established, since no credits are claimed beyond it
    can_fail: false
    holds: known(lifetime.end)
    met: >
      The project started on {{ project.start_date }}. {{ lifetime.basis }} Nothing is credited from
      {{ lifetime.end }} on.
  no_capacity_increase:
    title: No increase in capacity
    cite: AM0038, applicability condition 9
    requires: the project does not raise the facility's production capacity during the crediting period
    holds: not production_capacity_increases
    met: The facility's production capacity does not rise.
    unmet: The project raises the facility's production capacity.

components:
  furnace:
    title: the furnace
    cite: AM0038, baseline step 1
    project: project
    alternatives:
      replace: The furnace is replaced completely
      continue: The installed furnace technology stays in use
      project: The project without the CDM

steps:
  alternatives_identified: {cite: "AM0038, baseline step 1"}
  legal_screening: {cite: "AM0038, baseline step 2"}
  barrier_screening:
    cite: AM0038, baseline step 3
    holds: after_barriers.complete and after_barriers.some_remain
  baseline_selected:
    cite: AM0038, baseline steps 3 and 4
    requires: the baseline is the only alternative that remains or, of several, the one with the highest NPV or the least emissions
  admissible_baseline:
    title: The baseline is one that the methodology covers
    cite: AM0038, baseline step 4
    requires: the baseline is continued use of the installed furnace technology
    holds: baseline.selected.furnace == 'continue'
    met: The baseline is {{ baseline.summary }}.
    unmet: The baseline is {{ baseline.summary }}.
  project_is_lawful: {cite: "AM0038, baseline step 2"}
  investment_analysis:
    cite: AM0038, additionality step 1
    requires: the project, without credit revenue, has a lower NPV than the best other alternative
  sensitivity_analysis: {cite: "AM0038, additionality step 1, and TOOL27 v06.0, paragraphs 28 and 29"}
  less_attractive_than_baseline:
    title: The project is less attractive than continued use
    cite: AM0038, additionality step 1
    requires: the project stays less attractive than continued use of the furnace itself, whichever other alternatives remain
    topic: investment
    let:
      pair: narrow_options(appraisal, 'continue')
      varied: vary_options(pair, change=investment.sensitivity.change, above=0.2)
    applies_if: "'continue' in screening.standing_rivals and len(screening.standing_rivals) > 1"
    holds: pair.advantage < 0 and (not varied.crosses or crossing_is_unlikely)
    met: &pair >
      The project's NPV is {{ pair.project.npv | money(pair.currency) }}, against
      {{ pair.best_rival.npv | money(pair.currency) }} for continued use.
      {% if varied.crossings %}The order turns with {{ varied.crossings }}, which the case
      {% if investment.sensitivity.likelihood is given %}judges {{ investment.sensitivity.likelihood }}{% else %}does not judge{% endif %}.{% endif %}
    unmet: *pair
    exempt: The investment analysis has already made this comparison, or continued use is not among several alternatives left.
  cash_flows_span_lifetime:
    title: The cash flows span the remaining lifetime
    cite: AM0038, baseline step 4
    requires: the NPVs are taken over the remaining lifetime of the existing facility
    topic: investment
    can_fail: false
    let:
      reach: check_reach(sensitivity, project.start_date, lifetime.end)
    holds: reach.suffices
    met: >
      {% if reach.falls_short %}The cash flows stop in {{ reach.stops }}, though the lifetime runs into {{ reach.needed }}.
      Repeating their last year until then changes no ranking of the options, with or without the variations.
      {% else %}The cash flows run to {{ reach.needed }}, the last year of the lifetime.{% endif %}
    open: >
      {% if reach.falls_short %}The cash flows stop in {{ reach.stops }}, though the lifetime runs into {{ reach.needed }},
      and repeating their last year until then changes the ranking of the options.{% endif %}
  common_practice: {cite: "AM0038, additionality step 2, and TOOL24 v03.1, step 5"}
  registration_impact:
    title: Impact of registration
    cite: AM0038, additionality step 3
    requires: registration under the CDM helps the project over its financial hurdle or barriers
    holds: registration_impact not in ['none', 'None', 'NONE', 'no', 'No', 'NO', 'false', 'False', 'FALSE', '否']
    met: "The case describes the impact: “{{ registration_impact }}”."
    unmet: Registration has no such impact.
  # Only continued use is admissible, which covers the first two. Neither of the others replaces any of the three steps.
  baseline_is_not_project: null
  not_required_by_law: null
  barrier_analysis: null
  first_of_its_kind: null

flow:
  baseline:
    cite: AM0038, baseline steps 1 to 4
    needed_if: null
    edges:
      baseline_selected: {pass: admissible_baseline}
      admissible_baseline: {pass: met, fail: not_met}
      baseline_is_not_project: null
  additionality:
    cite: AM0038, additionality steps 1 to 3
    edges:
      early_start: {pass: project_is_lawful}
      prior_consideration: {pass: project_is_lawful}
      project_is_lawful: {pass: investment_analysis}
      investment_analysis: {pass: sensitivity_analysis, fail: not_met}
      sensitivity_analysis: {pass: less_attractive_than_baseline, fail: not_met, not_applicable: less_attractive_than_baseline}
      less_attractive_than_baseline: {pass: cash_flows_span_lifetime, fail: not_met, not_applicable: cash_flows_span_lifetime}
      cash_flows_span_lifetime: {pass: common_practice}
      common_practice: {pass: registration_impact}
      registration_impact: {pass: met, fail: not_met}
      not_required_by_law: null
      barrier_analysis: null
      first_of_its_kind: null

constants:
  baseline_paste: {value: 0, symbol: "EF_b,paste", unit: tCO2/t, meaning: Default factor of electrode paste in the baseline, cite: "AM0038, equation 7"}
  project_paste: {value: 3.67, symbol: "EF_p,paste", unit: tCO2/t, meaning: Default factor of electrode paste in the project, cite: "AM0038, equation 12"}
  # Named ipcc_<kind>, or ipcc_<kind>_for_<alloy> where the table ties a factor to an alloy.
  ipcc_coal_for_ferrosilicon: {value: 3.1, symbol: &coal "EF_IPCC,coal", unit: tCO2/t, meaning: IPCC factor of coal for ferrosilicon, cite: &table "2006 IPCC Guidelines, volume 3, table 4.6"}
  ipcc_coal_for_silicon_metal: {value: 3.1, symbol: *coal, unit: tCO2/t, meaning: IPCC factor of coal for silicon metal, cite: *table}
  ipcc_coke_for_ferromanganese: {value: 3.25, symbol: &coke "EF_IPCC,coke", unit: tCO2/t, meaning: IPCC factor of coke for ferromanganese, cite: *table}
  ipcc_coke_for_silicomanganese: {value: 3.25, symbol: *coke, unit: tCO2/t, meaning: IPCC factor of coke for silicomanganese, cite: *table}
  ipcc_coke_for_ferrosilicon: {value: 3.35, symbol: *coke, unit: tCO2/t, meaning: IPCC factor of coke for ferrosilicon, cite: *table}
  ipcc_coke_for_silicon_metal: {value: 3.35, symbol: *coke, unit: tCO2/t, meaning: IPCC factor of coke for silicon metal, cite: *table}
  ipcc_petroleum_coke: {value: 3.5, symbol: "EF_IPCC,petroleum_coke", unit: tCO2/t, meaning: IPCC factor of petroleum coke, cite: *table}
  ipcc_electrode_paste: {value: 3.4, symbol: "EF_IPCC,paste", unit: tCO2/t, meaning: IPCC factor of electrode paste, cite: *table}
  ipcc_prebaked_electrode: {value: 3.54, symbol: "EF_IPCC,prebaked", unit: tCO2/t, meaning: IPCC factor of prebaked electrodes, cite: *table}
  ipcc_range: {value: 0.1, symbol: u_IPCC, unit: "%", meaning: Range of an IPCC factor either way, cite: "bonsai-ipcc 0.5.3, for IPCC table 4.6"}

emissions:
  module: am0038
  cite: AM0038, equations 1 to 13
  credited_until: lifetime.end

boundary:
  cite: AM0038, project boundary and table 1
  extent: The boundary takes in the submerged electric arc furnace and the grid from which its electricity is bought.
  sources:
    - {scenario: baseline, source: Grid electricity, included: [CO2], excluded: [CH4, N2O], reason: &grid Only the CO2 of the furnace's own consumption is counted.}
    - {scenario: baseline, source: Reductants, included: [CO2], excluded: [CH4, N2O], reason: &onsite "All the carbon is taken as emitted, though some stays in the alloy. No CH4 arises, and N2O is left out for simplicity."}
    - {scenario: baseline, source: Electrode paste, included: [CO2], excluded: [CH4, N2O], reason: &paste "The paste's carbon burns to CO2. No CH4 arises, and N2O is left out for simplicity."}
    - {scenario: project, source: Grid electricity, included: [CO2], excluded: [CH4, N2O], reason: *grid}
    - {scenario: project, source: Reductants, included: [CO2], excluded: [CH4, N2O], reason: *onsite}
    - {scenario: project, source: Electrode paste, included: [CO2], excluded: [CH4, N2O], reason: *paste}

readings:
  unclaimed_routes: null
  short_fixed_period: null
  doing_nothing: null
  new_wording:
    point: The draft shows the old and the new wording together.
    reading: The new wording stands. It covers five alloys, and equations 7 and 12 take in any other reductant.
    cite: AM0038, applicability and equations 7 and 12
    when: given(project_alloy) or given(history)
  history:
    point: The text asks now for at least three years of history, now for the most recent three.
    reading: >-
      Equations 4 and 5 use all the years given, three or more, that run without a gap up to the project's start.
      Equation 7 uses the most recent three.
    cite: AM0038, equations 4, 5 and 7
    when: len(history) != 3
  three_steps:
    point: The additionality tool has routes that skip the investment analysis.
    reading: >-
      Additionality needs all three steps: the comparison of NPVs, common practice and the impact of registration.
      Neither barriers nor being first of its kind replace the first.
    cite: AM0038, additionality
    when: given(investment) or first_of_its_kind or screening.project_is_blocked or given(cdm_relieves_barriers)
  several_survivors:
    point: Where several alternatives survive the barriers, the text offers two ways to choose.
    reading: "The NPV decides the baseline, unless the case chooses the least emitting alternative with `baseline_choice: least_emitting`."
    cite: AM0038, baseline step 3
    when: len(after_barriers.remaining) > 1
  discount_rate:
    point: The text wants an independent expert's support for the discount rate, and names no kind of document.
    reading: The discount rate is believed like any other fact. A validator will ask for an independent financial expert's opinion on it.
    cite: AM0038, baseline step 4
    when: given(investment.discount_rate)
  monitored_production:
    point: Equation 12 divides by a production that its legend and its symbol name differently.
    reading: The divisor is the monitored production, not the figure that equation 3 caps.
    cite: AM0038, equation 12
  part_years:
    point: Equation 3 does not provide for a monitoring period that is not a year.
    reading: The historical production is scaled to the length of the period.
    cite: AM0038, equation 3
  idle_furnace:
    point: Equations 10 and 12 divide by the production, which may be zero.
    reading: In a period without production, all the electricity and materials used count as project emissions.
    cite: AM0038, equations 9 to 12
  uncertainty:
    point: The uncertainty of the on-site emissions is to be taken into account, but no formula is given.
    reading: The overall uncertainty u lowers the on-site baseline emissions by (1 - u) and raises the on-site project emissions by (1 + u).
    cite: AM0038, equations 6 and 11
  ipcc_factors:
    point: An IPCC factor is to be taken at the conservative end of a range that the text does not give.
    reading: >-
      An IPCC factor is taken at the low end of its range in the baseline and at the high end in the project. The range is
      10 % either way unless the material gives its own `uncertainty`. That figure and the factors come from a published
      transcription and are not checked against the IPCC's own tables.
    cite: AM0038, equations 7 and 12
  paste_defaults:
    point: The text gives electrode paste two default factors.
    reading: Electrode paste with no factor counts as 0 in the baseline and as 3.67 tCO2/t in the project.
    cite: AM0038, equations 7 and 12
  paste_range:
    point: The text takes the low end of the manufacturer's range for paste in the project too, which understates its emissions.
    reading: The manufacturer's range for electrode paste is taken at its low end in the baseline and at its high end in the project.
    cite: AM0038, equation 12
  charcoal:
    point: Charcoal is renewable, and inventories often count it as zero.
    reading: Charcoal and other biomass count at their carbon content, never as zero.
    cite: AM0038, text after equation 7
  grid:
    point: Other methodologies add the grid's losses to the electricity used.
    reading: The grid factor is the combined margin of TOOL07, without transmission losses.
    cite: AM0038, equations 2 and 9
    when: given(years) and given(electricity)
  lifetime:
    point: The text says neither from when the remaining lifetime runs, nor what follows if it ends within the crediting period.
    reading: >-
      The remaining lifetime runs from the project's start, at the low end of a range. Its end shortens the crediting period
      and is no ground for refusal, though one that leaves no creditable day leaves the case undetermined. The last year is
      credited by days, the end date excluded. Cash flows run in whole years to that year.
    cite: AM0038, applicability condition 8
    when: known(lifetime.end)
  deleted_step:
    point: Additionality step 3 refers to step 5 of the additionality tool, which was deleted in 2007.
    reading: The impact of registration is still asked for, as the fact `registration_impact`, although the tool's step 5 no longer exists.
    cite: AM0038, additionality step 3
    when: true
  programme:
    point: The text asks each furnace of a programme to meet every requirement, and does not say what one failure does to the rest.
    reading: Each furnace passes every step on its own. One that fails earns nothing, and the others stand.
    cite: AM0038, applicability
