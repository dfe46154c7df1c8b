# The gases that a geothermal plant releases. A part of `renewables`.
facts:
  geothermal_cycle:
    type: choice
    optional: true
    choices: [steam, binary]
    synonyms: {dry_steam: steam, flash: steam, flash_steam: steam, orc: binary}
    question: Is the geothermal plant of the dry or flash steam kind, or binary?
    cite: &cite ACM0002, geothermal emissions, second-hand
  small_steam_loss_is_neglected:
    type: boolean
    optional: true
    default: false
    question: Does a binary plant leave out the gases of its steam in years when it loses under 1 % of the inflow?
    cite: *cite

data:
  gwp_ch4:
    type: number
    positive: true
    optional: true
    symbol: GWP_CH4
    label: Global warming potential of methane
    question: Which global warming potential of methane applies to a geothermal plant, if not 21 through 2012 and 25 after?
  working_fluid_gwp:
    type: number
    optional: true
    evidenced: true
    symbol: GWP_fluid
    label: Global warming potential of the working fluid
    question: What is the global warming potential of a binary plant's working fluid?
    cite: *cite
  years:
    fields:
      steam_produced:
        type: number
        unit: t
        optional: true
        symbol: M_steam,y
        label: Geothermal steam that enters the plant
        question: How much steam does a geothermal plant take in?
        cite: *cite
        monitoring: &flow {source: Flow meters on site}
      steam_returned:
        type: number
        unit: t
        optional: true
        symbol: M_outflow,y
        label: Geothermal steam that leaves a binary plant for reinjection
        question: How much of that steam leaves a binary plant for reinjection?
        cite: *cite
        monitoring: *flow
      co2_in_steam:
        type: share
        optional: true
        symbol: w_CO2,y
        weighted_by: steam_produced
        label: Mass fraction of CO2 in the steam
        question: What share of the steam's mass is CO2?
        cite: *cite
        monitoring: &samples {source: Analysis of steam samples}
      methane_in_steam:
        type: share
        optional: true
        symbol: w_CH4,y
        weighted_by: steam_produced
        label: Mass fraction of methane in the steam
        question: What share of the steam's mass is methane?
        cite: *cite
        monitoring: *samples
      working_fluid_leaked:
        type: number
        unit: t
        optional: true
        symbol: M_fluid,y
        label: Working fluid leaked
        question: How much working fluid does a binary plant lose?
        cite: *cite
        monitoring: {source: Records of the fluid added}

checks:
  returned_steam_came_in:
    for_each: {row: years}
    holds: row.steam_returned <= row.steam_produced
    at: row.steam_returned
    problem: More steam leaves the plant ({{ row.steam_returned }}) than enters it ({{ row.steam_produced }}).
    fix: Check both figures and their units.

values:
  has_binary_equation:
    formula: geothermal_cycle == 'binary'
    cite: *cite
    meaning: Whether the equation for binary plants applies

constants:
  gwp_ch4_first_period: {value: 21, symbol: GWP_CH4, unit: tCO2e/tCH4, meaning: Global warming potential of methane through 2012, cite: IPCC Second Assessment Report}
  gwp_ch4: {value: 25, symbol: GWP_CH4, unit: tCO2e/tCH4, meaning: Global warming potential of methane from 2013, cite: IPCC Fourth Assessment Report}
  first_period_end: {value: 2012, symbol: y_CP1, meaning: Last year of the first commitment period, cite: "Kyoto Protocol, article 3"}
  small_steam_loss: {value: 0.01, symbol: L_small, meaning: Share of the inflow below which lost steam may be neglected, cite: *cite}

readings:
  geothermal:
    point: The geothermal equations are known only from one implementation of version 22 of ACM0002.
    reading: >-
      The geothermal equations are known only second-hand. Without `gwp_ch4`, methane's warming potential is 21 through
      2012 and 25 for any period that ends later.
    cite: the emissions of a geothermal plant
    when: technology == 'geothermal'
  small_steam_loss:
    point: That a small loss of steam may be neglected has the same single source.
    reading: A binary plant's steam counts as no emission in a year when under 1 % of it is lost. This is known only second-hand.
    cite: the emissions of a geothermal plant
    when: technology == 'geothermal' and has_binary_equation and small_steam_loss_is_neglected
