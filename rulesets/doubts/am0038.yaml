# What a case under AM0038 can get wrong, beyond the ranges that its fields declare.
# The reductions are a tenth of the baseline, so a small slip in either side earns a great deal.
include: [doubts/grid, doubts/output, doubts/same_output]

words:
  no_impact: [no impact, no effect, no difference, no influence, not needed, not help, anyway, in any case, regardless]
  electricity: [electric*, power, energy, 电]
  dense_carbon: [coal, coke, anthracite, petcoke, charcoal, paste, electrode*, 煤, 焦, 电极]

values:
  yearly_outputs:
    formula: "[row.production / length_of(row) for row in years]"
    cite: AM0038, monitoring tables
    meaning: The tonnes of alloy of each period, as a yearly rate
  past_power_rate:
    formula: median(row.electricity_used / row.production for row in history if row.production > 0)
    cite: AM0038, equation 5
    meaning: The MWh that a tonne of alloy took in a middling year before the project
  past_material_rate:
    formula: median(sum(row.materials_used) / row.production for row in history if row.production > 0)
    cite: AM0038, equation 7
    meaning: The tonnes of reductants and paste that a tonne of alloy took in a middling year before the project
  least_power_rate:
    formula: 9.5 if project_alloy == 'silicon_metal' else 4 if project_alloy == 'ferrosilicon' else 3 if project_alloy == 'silicomanganese' else 1.9
    cite: an estimate from the best furnaces for each alloy
    meaning: The MWh that a tonne of the alloy takes at the least
  most_power_rate:
    formula: >
      17 if baseline_alloy == 'silicon_metal' else 13 if baseline_alloy == 'ferrosilicon' else 6.5 if baseline_alloy == 'silicomanganese'
      else 5.5 if baseline_alloy in ['ferromanganese', 'ferrochrome'] else 17
    cite: an estimate from old open furnaces for each alloy
    meaning: The MWh that a tonne of the alloy takes at the most

doubts:
  output_fits_capacity: {let: &made {made: row.production}, at: row.production, holds_up: [credits, no_capacity_increase]}
  plant_is_built_before_it_runs: {let: *made}
  output_follows_the_start: {let: *made}
  options_sell_the_same: {cite: "AM0038, applicability conditions 5 and 9"}
  project_has_an_outlay: {holds_up: [investment_analysis, admissible_baseline]}
  assets_keep_a_value: {cite: "AM0038, baseline step 4, with an estimate of a 20-year life and 5 % of salvage"}
  crossing_has_a_reason: {serious_if: null, holds_up: [sensitivity_analysis, less_attractive_than_baseline]}

  # Answers.
  impact_is_described:
    cite: AM0038, additionality step 3
    weight: serious
    applies_if: passed('registration_impact')
    holds: described(registration_impact) and not mentions(registration_impact, 'no_impact')
    at: registration_impact
    holds_up: [registration_impact]
    note: “{{ registration_impact }}” does not describe how registration helps the project.
  lifetime_reaches_the_crediting_period:
    cite: AM0038, applicability condition 8 and baseline step 4
    weight: impossible
    holds: lifetime.end > max(project.start_date, either(project.crediting_period.start, project.start_date))
    at: remaining_lifetime if given(remaining_lifetime.min) else equipment
    holds_up: [lifetime_is_established]
    note: The equipment's lifetime is over by {{ lifetime.end }}, so no day can be credited and its continued use cannot be the baseline.
  ranking_fits_the_figures:
    cite: AM0038, baseline step 3
    weight: serious
    for_each: {own: screening.project, other: screening.rivals}
    applies_if: takes_least_emitting and other.id == 'continue' and own.stands and other.entry.emission_rank <= own.entry.emission_rank
    holds: sum(figure(emission_trace, 'ER_y', period_of(row)) for row in years) <= 0
    at: other.entry.emission_rank
    holds_up: [baseline_selected]
    note: The old furnace is ranked as emitting no more than the project, but the yearly figures credit the project for emitting less.
  saving_is_in_the_cash_flow:
    cite: AM0038, baseline step 4
    weight: serious
    let:
      review: cash_flow_review
      before: added_up(review, [line for line in review.against.outflows if line.kind == 'cost' and mentions(line.name, 'electricity')])
      after: added_up(review, [line for line in review.project.outflows if line.kind == 'cost' and mentions(line.name, 'electricity')])
      saved: 1 - median(row.electricity_used / row.production for row in years if row.production > 0) / past_power_rate
      counted: (before.total - after.total + review.project.earnings.total - review.against.earnings.total) / before.total
    applies_if: before.total > 0 and 0 < saved < 0.3
    holds: counted >= 0.4 * saved
    serious_if: each_year(review, (saved - counted) * before.typical, min(before.years), max(before.years)).decides
    at: review.project.entry.lines
    holds_up: [investment_analysis]
    note: The furnace saves {{ saved | percent(0) }} of its electricity, but the cash flows only {{ counted | percent(0) }} of its cost.
  quality_range_is_narrow:
    cite: an estimate from the grades of ferroalloys and their ores, which span some 5 to 10 points
    weight: serious
    for_each: {material: quality, limits: material}
    holds: limits.max - limits.min <= 0.15
    at: limits
    holds_up: [quality_in_range]
    note: A range from {{ limits.min }} to {{ limits.max }} spans several grades, so it cannot show that quality is unchanged.

  # The history.
  furnace_ran:
    cite: AM0038, applicability condition 7
    weight: serious
    applies_if: len(recent_periods) >= 3
    holds: len([period for period in recent_periods if during(history, period).production > 0]) >= 2
    at: history
    holds_up: [three_years_of_data]
    note: The furnace made nothing in two or more of the last three years, so they give the baseline no footing.
  past_power_fits_the_alloy:
    cite: an estimate from old open furnaces for each alloy
    weight: serious
    holds: past_power_rate <= most_power_rate
    at: history
    note: Before the project a tonne took {{ past_power_rate | number(3) }} MWh, where {{ baseline_alloy }} takes {{ most_power_rate }} at the most.
  past_year_is_like_the_others:
    cite: an estimate of how far one furnace's years differ, with 3 % of a year's use allowed for standing idle
    weight: serious
    for_each: {row: history}
    let:
      allowed: 1.1 * row.production + 0.03 * median(each.production for each in history)
    holds: row.electricity_used <= past_power_rate * allowed and sum(row.materials_used) <= 1.05 * past_material_rate * allowed
    at: row.production
    note: >
      {{ row.electricity_used }} and the materials are far more than {{ row.production }} of alloy took in the other years, which
      raises the baseline.
  furnace_keeps_its_size:
    cite: AM0038, applicability condition 9, with an estimate of how far a retrofit raises output
    weight: serious
    let:
      before: highest(row.production for row in history)
      now: highest(yearly_outputs)
    applies_if: before > 0
    holds: now <= 1.5 * before
    at: production_capacity_increases
    holds_up: [no_capacity_increase]
    note: The capacity is said not to rise, but the furnace makes {{ now | number }} t a year against at most {{ before | number }} t before.

  # The years.
  smelting_takes_power:
    cite: an estimate from the best furnaces for each alloy, and that no retrofit saves over 30 %
    weight: serious
    for_each: &each_year {row: years}
    let:
      rate: row.electricity_used / row.production
    applies_if: row.production > 0
    holds: rate >= least_power_rate and rate >= 0.7 * past_power_rate
    at: row.electricity_used
    period: row
    note: A tonne of alloy takes {{ rate | number(3) }} MWh, against {{ past_power_rate | number(3) }} before the project.
  smelting_takes_carbon:
    cite: an estimate, since the ore sets how much carbon reduces it and a better furnace saves a tenth at most
    weight: serious
    for_each: *each_year
    let:
      before: figure(emission_trace, 'EF_b,onsite', period_of(row))
      now: lowest(figure(emission_trace, 'EF_alike,y', period_of(row)), figure(emission_trace, 'EF_p,y,onsite', period_of(row)))
    applies_if: row.production > 0
    holds: now >= 0.5 and now >= 0.88 * before
    at: row.materials_used
    period: row
    note: The reductants and paste give {{ now | number(3) }} tCO2 for a tonne of alloy, against {{ before | number(3) }} before the project.
  arc_takes_electrodes:
    cite: an estimate from submerged arc furnaces, which burn 10 to 100 kg of electrodes for a tonne of alloy
    weight: serious
    for_each: *each_year
    let:
      now: figure(emission_trace, 'q_electrodes,y', period_of(row))
    applies_if: row.production > 0
    holds: now >= 0.005 and now >= 0.6 * figure(emission_trace, 'q_electrodes,b', period_of(row))
    at: row.materials_used
    period: row
    note: A tonne of alloy takes {{ now | number(2) }} t of electrodes, far less than an arc furnace burns or this one did.

  # The materials.
  material_holds_its_carbon:
    cite: an estimate from coal, coke, charcoal and paste, which are half carbon or more
    weight: serious
    for_each: {material: materials}
    let: &factor
      factor: either(material.emission_factor, 44 / 12 * bare(material.carbon_content))
    applies_if: mentions(name_of(material), 'dense_carbon') and factor >= 0.6
    holds: factor >= 1.5
    at: material
    note: It gives only {{ factor | number(3) }} tCO2 a tonne.
  material_is_the_same:
    cite: AM0038, applicability condition 5, with an estimate of how far one grade varies
    weight: serious
    for_each: {row: years, material: row.materials, before: materials}
    let:
      <<: *factor
      earlier: either(before.emission_factor, 44 / 12 * bare(before.carbon_content))
    applies_if: name_of(before) == name_of(material)
    holds: factor >= 0.9 * earlier
    at: material
    period: row
    note: It gives {{ factor | number(3) }} tCO2 a tonne, against {{ earlier | number(3) }} before the project.
  default_factor_keeps_its_range:
    cite: AM0038, equations 7 and 12, with an estimate that no IPCC factor is known to better than 5 %
    weight: serious
    for_each: {material: materials}
    applies_if: material.source == 'ipcc'
    holds: material.uncertainty >= 0.05
    at: material.uncertainty
    note: An IPCC factor counts at the conservative end of its range, which an uncertainty of {{ material.uncertainty }} escapes.
