# A project at an existing renewable power plant, which earns credits only for what it adds. A part of `renewables`.
facts:
  old_plant_would_continue:
    type: boolean
    optional: true
    question: Without the project, would the old plant have gone on running, with ordinary maintenance, until its replacement?
    cite: ACM0002, applicability, as in CDM 3316, p. 5

data:
  existing_plant:
    type: group
    optional: true
    question: The plant that was on the site, unless the project is greenfield.
    fields:
      history:
        type: yearly
        question: What did the old plant supply in each calendar year of its reference period, up to the project's start?
        fields:
          net_generation:
            type: number
            unit: MWh
            symbol: EG_past
            label: Net electricity supplied by the old plant in a year before the project
            question: How much electricity did the old plant supply to the grid, net?
            cite: &history ACM0002, existing plants, second-hand
      replacement_date:
        type: date
        evidenced: true
        symbol: DATE_BaselineRetrofit
        question: >-
          On which date would the old generating equipment have been replaced anyway, by TOOL10? A dam is not equipment.
          Of a range, the earliest date is the conservative one.
        cite: *history
      negative_gain_counts_as_zero:
        type: boolean
        optional: true
        question: >-
          The plant supplies less than its historical level in some year. Does your version of the methodology count
          that as zero? If not, the shortfall is made up from later years.
        cite: *history
  years:
    fields:
      added_generation:
        type: number
        unit: MWh
        optional: true
        symbol: EG_PJ_Add,y
        label: Net electricity supplied by the added units
        question: How much electricity do the added units alone supply to the grid, net, if they are metered apart?
        cite: *history
        monitoring: {source: Meters on the added units}

values:
  uses_history:
    formula: not is_greenfield and not counts_added_units
    cite: *history
    meaning: Whether the old plant's historical supply is deducted
  history:
    formula: years_before(existing_plant.history, project.start_date, max(history_years, len(existing_plant.history)))
    cite: *history
    meaning: The years of the old plant's reference period
  deducts_deviation:
    formula: true
    cite: *history
    meaning: Whether the standard deviation is added to the historical supply

steps:
  old_plant_continues:
    title: Baseline of an existing plant
    cite: ACM0002, applicability, as in CDM 3316, p. 5
    requires: the old plant would have gone on running, with ordinary maintenance, until its replacement
    holds: old_plant_would_continue
    met: The old plant would have run on until its replacement, and the grid would have supplied the rest.
    unmet: The old plant would not have run on as it was, so the methodology's baseline does not fit.

flow:
  baseline:
    edges:
      old_plant_continues: {pass: met, fail: not_met}

readings:
  added_units:
    point: The equation for added units is known only from a web form that copies a later version of ACM0002.
    reading: The net supply of the added units is credited whole. This rule is known only second-hand.
    cite: the baseline emissions of a capacity addition
    when: counts_added_units
  historical_supply:
    point: The equation for an existing plant is known only from other people's implementations, which leave the divisor and the span open.
    reading: >-
      The plant's net supply counts above the mean of its historical years plus their standard deviation, and not at all
      from the date of replacement. This rule is known only second-hand. The deviation divides by n - 1, which gives
      fewer credits, and the years are all those that the case gives, up to the project's start.
    cite: the baseline emissions of an existing plant
    when: uses_history
  negative_gain:
    point: Whether a year below the historical level counts as zero is not verified.
    reading: Whether a supply below the historical level counts as zero is not verified, so the case has to say.
    cite: the baseline emissions of an existing plant
