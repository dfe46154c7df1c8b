# What the methodologies for coke oven gas share. Whoever includes this names, as `flaring`, the alternatives that waste the gas.
include: [doubts/output, doubts/pipeline, doubts/captive_supply]

values:
  sells_a_product: {formula: "true"}

doubts:
  product_is_sold:
    applies_if: null
    holds: cash_flow_review.project.sales.total > 0
    holds_up: [investment_analysis]
  project_has_an_outlay: {holds_up: [investment_analysis, admissible_baseline]}
  outlay_fits_the_sales:
    cite: an estimate from gas processing plants, which cost two to four years of their sales
    weight: serious
    let: {own: cash_flow_review.project}
    applies_if: own.sales.total > 0 and cash_flow_review.running_gain > 0 and passed('investment_analysis')
    holds: own.invested.total <= 8 * own.sales.typical
    at: own.entry.lines
    holds_up: [investment_analysis]
    note: >
      The project invests {{ own.invested.total | money(appraisal.currency) }} for yearly sales of
      {{ own.sales.typical | money(appraisal.currency) }}. Check the scale and the years of each outlay.
  flaring_earns_nothing:
    weight: serious
    for_each: {rival: cash_flow_review.rivals, line: rival.items}
    applies_if: line.kind in ['revenue', 'flare_savings'] and line.amounts.total > 0 and any(each in flaring for each in rival.alternatives)
    # Cash flows of the whole works have the same sales on both sides.
    holds: any(own.name == line.name and own.kind == line.kind and own.amounts.total >= 0.99 * line.amounts.total for own in cash_flow_review.project.items)
    at: line.entry.name
    holds_up: [cog_was_wasted, investment_analysis]
    note: The option that flares or vents the gas earns “{{ line.name }}”, which the project does not. Gas that is sold is not wasted.
  history_lies_within_the_plants_life:
    cite: the coke plant's own records
    weight: serious
    for_each: {plant: coke_plants}
    applies_if: len(plant.history) > 0
    holds: all(days_between(period_of(row).last_day, project.start_date) / 365.25 <= plant.operating_years for row in plant.history)
    at: plant.operating_years
    holds_up: [credits, existing_coke_plants]
    note: The plant is said to have run for {{ plant.operating_years }}, but has records from before that.
  fuel_is_not_forgotten:
    cite: TOOL03 v03.0, with an estimate of 75 kg of CO2 for a gigajoule
    weight: serious
    for_each: {row: years}
    let:
      elsewhere: highest(energy_of(each.fuel_used) / length_of(each) for each in years) * length_of(row)
    applies_if: made > 0 and elsewhere > 0 and 0.075 * elsewhere > 0.015 * figure(emission_trace, 'ER_y', period_of(row))
    holds: given(row.fuel_used)
    at: row.fuel_used
    period: row
    note: The plant burns fuel in other years, but for this one no figure is given, not even 0.
