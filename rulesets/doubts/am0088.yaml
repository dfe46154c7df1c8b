# What a case under AM0088 can get wrong, beyond the ranges that its fields declare.
# Products in Nm3 are taken at 750 Nm3 a tonne, and fuel is set against power at an efficiency of 35 %.
include: [doubts/output, doubts/same_output, doubts/captive_supply]

values:
  products_to_a_tonne:
    formula: 750 if any(given(row.air_separation.products) and unit_of(row.air_separation.products) == 'Nm3' for row in years) else 1
    cite: the densities of oxygen and nitrogen
    meaning: How many of the products' unit make a tonne
  yearly_outputs:
    formula: "[row.air_separation.products / products_to_a_tonne / length_of(row) for row in years]"
    cite: &monitored AM0088, data monitored
    meaning: The tonnes of air separation products of each period, as a yearly rate
  full_years:
    formula: >
      [row.air_separation for row in years if either(row.air_separation.products, 0) > 0
      and row.air_separation.products / products_to_a_tonne / length_of(row) >= 0.5 * highest(yearly_outputs)]
    cite: *monitored
    meaning: Air separation in the periods in which it runs at half its best rate or more
  least_work_for_products:
    formula: >
      min(0.3 / products_to_a_tonne, max(0.75 * median(work_of(each, 0.35) / each.products for each in full_years),
      0.55 * highest(work_of(each, 0.35) / each.products for each in full_years)))
    cite: an estimate of how far one plant's years differ, by which a wasteful year casts no doubt on an ordinary 0.3 MWh a tonne
    meaning: The MWh that a unit of products should take at the least, by the plant's other years
  yearly_throughputs:
    formula: "[row.vaporization.lng_vaporized / length_of(row) for row in years]"
    cite: *monitored
    meaning: The tonnes of LNG of each period, as a yearly rate
  rated_throughput:
    formula: 7600000 * bare(vaporization_capacity)
    cite: an estimate from the density of natural gas
    meaning: The tonnes of LNG that the terminal's capacity gives in a year
  past_throughputs:
    formula: "[row.lng_vaporized / length_of(row) for row in vaporization.history]"
    cite: AM0088, data not monitored
    meaning: The tonnes of LNG of each year before the project

doubts:
  output_fits_capacity:
    let: &made {made: row.air_separation.products / products_to_a_tonne}
    at: row.air_separation.products
  plant_is_built_before_it_runs: {let: *made}
  output_follows_the_start: {let: *made}
  captive_plants_meet_the_demand: {let: {used: row.vaporization.electricity_used + row.air_separation.electricity_used}}
  options_sell_the_same: {cite: "AM0088, applicability (e)"}

  # Answers against the figures.
  fallback_is_of_the_existing_kind:
    cite: AM0088, applicability (g) and existing plant (a)
    weight: serious
    applies_if: terminal_is_existing
    holds: >
      not (existing_vaporizers == 'ambient' and vaporization_fallback == 'V2')
      and not (existing_vaporizers == 'heating' and vaporization_fallback == 'V3')
    at: vaporization_fallback
    holds_up: [vaporization_fallback_is_baseline]
    note: >
      The terminal has {{ existing_vaporizers }} vaporizers, but is said to run as {{ vaporization_fallback }}, the other
      kind, when the cold is not used.
  heating_vaporizers_take_heat:
    cite: an estimate from the 0.7 GJ that warming a tonne of LNG takes, of which a mix of vaporizers buys a part
    weight: serious
    let:
      heat: >
        median(ratio(3.6 * work_of(row, 1), row.lng_vaporized) for row in vaporization.history) if terminal_is_existing
        else ratio(3.6 * work_of(vaporization.commissioning_test, 1), vaporization.commissioning_test.lng_vaporized)
    applies_if: vaporization_fallback == 'V2'
    holds: heat >= 0.12
    at: vaporization_fallback
    holds_up: [vaporization_fallback_is_baseline]
    note: Without the project a tonne of LNG takes only {{ heat | number(2) }} GJ of power and fuel, as in ambient vaporizers (V3).
  fallback_is_what_was_tested:
    cite: AM0088, applicability (e)
    weight: serious
    let:
      test: air_separation.commissioning_test
      electric: ratio(either(test.electricity_used, 0), work_of(test, 0.35, fuel_alone=true))
    holds: electric >= 0.5 if air_separation_fallback == 'S2' else electric <= 0.75
    at: air_separation_fallback
    holds_up: [air_separation_fallback_is_baseline]
    note: >
      The fallback is said to be {{ air_separation_fallback }}, but the commissioning test ran mainly on
      {{ 'fuel' if electric < 0.5 else 'electricity' }}.
  some_cold_is_used:
    cite: AM0088, applicability (a)
    weight: serious
    applies_if: len(years) > 0
    holds: >
      any(figure(emission_trace, 'Q_cold,y', period_of(row)) > 0.02 * row.air_separation.products / products_to_a_tonne
      and row.air_separation.products > 0 and row.vaporization.lng_vaporized > 0 for row in years)
    at: uses_cold_from_lng_vaporization
    holds_up: [uses_lng_cold]
    note: In no year is LNG vaporized, its cold recovered and air separated with it.
  existing_terminal_ran:
    cite: AM0088, definitions, and applicability, baseline (d)
    weight: serious
    applies_if: terminal_is_existing and len(vaporization.history) > 0
    holds: all(row.lng_vaporized > 0 for row in years_before(vaporization.history, project.start_date, 3))
    at: vaporization_operating_years
    holds_up: [credits, cold_was_wasted]
    note: >
      The terminal is said to have run for {{ vaporization_operating_years }}, but vaporized nothing in one of the last three or more.
      A new one has other conditions to meet.
  history_lies_within_the_plants_life:
    cite: AM0088, definitions
    weight: serious
    applies_if: len(vaporization.history) > 0
    holds: >
      all(days_between(period_of(row).last_day, project.start_date) / 365.25 <= vaporization_operating_years
      for row in vaporization.history if row.lng_vaporized > 0)
    at: vaporization_operating_years
    holds_up: [applicability]
    note: The terminal is said to have run for {{ vaporization_operating_years }}, but has records from before that.
  terminal_output_is_unchanged:
    cite: AM0088, applicability, existing plant (c), with an estimate of how far a terminal's years differ
    weight: serious
    let:
      now: median(yearly_throughputs)
    applies_if: terminal_is_existing and highest(past_throughputs) > 0
    holds: 0.5 * lowest(past_throughputs) <= now <= 1.35 * highest(past_throughputs)
    at: vaporization_output_unchanged
    holds_up: [vaporization_output_unchanged]
    note: >
      The terminal's output is said to be unchanged, but it vaporizes {{ now | number }} t a year against
      {{ past_throughputs | map('number') | list }} t before.
  capacity_is_used:
    cite: an estimate from terminals, of which even those for peak demand reach a fifth of their capacity
    weight: serious
    applies_if: not terminal_is_existing
    holds: highest(yearly_throughputs) >= 0.2 * rated_throughput
    at: vaporization_capacity
    holds_up: [new_plant_capacity]
    note: "{{ vaporization_capacity }} is about {{ rated_throughput | number(3) }} t a year, over five times what the terminal ever vaporizes."

  baseline_plant_is_bought:
    cite: AM0088, applicability, with an estimate that a plant without LNG cold costs a tenth of the project at the least
    weight: serious
    let: {review: cash_flow_review}
    # Cash flows that hold only the difference leave the baseline's option empty.
    applies_if: review.against.sales.total > 0 and review.against.costs.total > 0 and passed('investment_analysis')
    holds: review.against.invested.total >= 0.1 * review.project.invested.total
    at: review.against.entry.lines
    holds_up: [investment_analysis]
    note: The air separation plant is new in every option, but {{ review.against.label }} invests next to nothing.

  # Audits.
  tested_power_is_audited:
    cite: &tests AM0088, equations 6, 11, 17 and 20
    weight: serious
    for_each: &each_test {test: "[air_separation.commissioning_test, vaporization.commissioning_test]"}
    applies_if: &is_audited "passed('air_separation_test_audited') if path_of(test) == 'air_separation.commissioning_test' else passed('vaporization_test_audited')"
    holds: test.electricity_used == 0 or known(test.electricity_used)
    proof: independent_audit
    serious_if: test.electricity_used > 0
    at: test.electricity_used
    holds_up: &audits [air_separation_test_audited, vaporization_test_audited]
    note: The audit is not cited for the test's {{ test.electricity_used }} of electricity, which sets the baseline.
  tested_fuel_is_audited:
    cite: *tests
    weight: serious
    for_each: {<<: *each_test, used: test.fuel_used}
    applies_if: *is_audited
    holds: known(used)
    proof: independent_audit
    at: used
    holds_up: *audits
    note: The audit is not cited for the test's {{ used }} of fuel, which sets the baseline.
  air_separation_efficiency_audited:
    cite: &fixed AM0088, data not monitored
    weight: serious
    holds: known(air_separation.efficiency)
    proof: independent_audit
    serious_if: gain(emission_trace, path_of(air_separation.efficiency), 1.25 * air_separation.efficiency) > 0
    note: No independent audit is cited for the air separation plant's efficiency of {{ air_separation.efficiency }}.
  vaporization_efficiency_audited:
    cite: *fixed
    weight: serious
    applies_if: baseline.selected.vaporization == 'V2'
    holds: known(vaporization.efficiency)
    proof: independent_audit
    serious_if: vaporization.efficiency < 1 and gain(emission_trace, path_of(vaporization.efficiency), 1) > 0
    note: No independent audit is cited for the vaporizers' efficiency of {{ vaporization.efficiency }}.

  # The terminal.
  throughput_fits_capacity:
    cite: the installed capacity at 7.6 million tonnes a year for each bcfd, with a tenth allowed for overload
    weight: serious
    for_each: &each_year {row: years}
    let:
      most: rated_throughput * length_of(row)
    holds: row.vaporization.lng_vaporized <= 1.1 * most
    at: row.vaporization.lng_vaporized
    period: row
    note: "{{ vaporization_capacity }} vaporizes about {{ most | number(3) }} t in that time, not {{ row.vaporization.lng_vaporized }}."
  cold_came_from_the_lng:
    cite: the enthalpy of LNG, which takes up under 1 GJ a tonne between its tank and ambient temperature
    weight: impossible
    for_each: *each_year
    let: &cold
      cold: figure(emission_trace, 'Q_cold,y', period_of(row))
    holds: cold <= 1.0 * row.vaporization.lng_vaporized
    at: row.cold_recovered
    period: row
    note: "{{ cold | number }} GJ of cold is more than {{ row.vaporization.lng_vaporized }} of LNG can give. Check both figures and their units."
  past_year_is_like_the_others:
    cite: an estimate of how far one terminal's years differ
    weight: serious
    for_each: {row: "years_before(vaporization.history, project.start_date, 3)"}
    let:
      power: median(ratio(each.electricity_used, each.lng_vaporized) for each in vaporization.history)
      fuel: median(ratio(energy_of(each.fuel_used), each.lng_vaporized) for each in vaporization.history)
    applies_if: terminal_is_existing and baseline.selected.vaporization == 'V2' and row.lng_vaporized > 0
    holds: row.electricity_used / row.lng_vaporized <= 1.3 * power and energy_of(row.fuel_used) / row.lng_vaporized <= 1.3 * fuel
    at: row.lng_vaporized
    note: For its {{ row.lng_vaporized }} of LNG, the year takes far more power or fuel than the others, which raises the baseline.
  cold_explains_the_saving:
    cite: AM0088, equations 6 to 14, with a quarter allowed for the scatter between years
    weight: serious
    for_each: *each_year
    let:
      <<: *cold
      now: row.vaporization
      power: figure(emission_trace, 'EC_BL,VP,y', period_of(row))
      fuel_before: >
        median(ratio(energy_of(each.fuel_used), each.lng_vaporized) for each in vaporization.history) if terminal_is_existing
        else ratio(energy_of(vaporization.commissioning_test.fuel_used), vaporization.commissioning_test.lng_vaporized)
      saved: 3.6 * (power - now.electricity_used) + max(0, min(cold / vaporization.efficiency, fuel_before * now.lng_vaporized - energy_of(now.fuel_used)))
    # The equations credit the whole cold to power and to fuel alike, so only both together can pass it.
    applies_if: now.electricity_used < 0.85 * power
    holds: saved <= 1.1 * cold / vaporization.efficiency and now.electricity_used >= 0.25 * power
    at: now.electricity_used
    period: row
    note: >
      Vaporization takes {{ now.electricity_used }} against {{ power | number(6) }} MWh in the baseline. With the fuel saved, that is
      more than the cold that is recovered can explain.

  # Air separation.
  cold_fits_the_products:
    cite: an estimate from such plants, which take the cold of one to three tonnes of LNG for a tonne of products
    weight: serious
    for_each: *each_year
    let: {<<: [*cold, *made]}
    applies_if: cold <= 1.0 * row.vaporization.lng_vaporized
    holds: cold <= 3.0 * made
    at: row.cold_recovered
    period: row
    note: "{{ cold | number }} GJ of cold is far more than making {{ made | number }} t of products can use."
  tested_rate_is_usual:
    cite: an estimate from plants that make liquid products, which take 0.6 to 1.0 MWh a tonne
    weight: serious
    let:
      test: air_separation.commissioning_test
      rate: work_of(test, 0.35, fuel_alone=true) / test.products * (750 if unit_of(test.products) == 'Nm3' else 1)
    holds: rate <= 1.2
    at: test.products
    note: The commissioning test takes {{ rate | number(3) }} MWh of power and fuel for a tonne of products, which raises the baseline.
  separation_takes_power:
    cite: an estimate from plants on LNG cold, whose compressors still take a third of the usual power or more
    weight: serious
    for_each: *each_year
    let:
      now: row.air_separation
      test: air_separation.commissioning_test
      rate: work_of(now, 0.35) / now.products
      per_tonne: rate * products_to_a_tonne
    applies_if: now.products > 0
    holds: per_tonne >= 0.15 and rate >= least_work_for_products and rate >= 0.3 * min(1.2 / products_to_a_tonne, work_of(test, 0.35, fuel_alone=true) / test.products)
    at: now.electricity_used
    period: row
    note: A tonne of products takes only {{ per_tonne | number(2) }} MWh of power and fuel, far less than the test and the other years suggest.
  separation_keeps_its_supplies:
    cite: an estimate of how far one plant's years differ
    weight: serious
    for_each: *each_year
    let:
      now: row.air_separation
      power: highest(each.electricity_used / each.products for each in full_years)
    applies_if: now.products > 0 and work_of(now, 0.35) / now.products >= least_work_for_products
    holds: now.electricity_used / now.products >= min(0.3 / products_to_a_tonne, 0.4 * power)
    at: now.electricity_used
    period: row
    note: Air separation takes {{ now.electricity_used }}, under two fifths of what its output takes in another year.
  shipped_was_made:
    cite: AM0088, equation 25, with a tenth allowed for stocks
    weight: serious
    for_each: *each_year
    holds: row.transport.shipped <= 1.1 * row.air_separation.products
    at: row.transport.shipped
    period: row
    note: More is shipped ({{ row.transport.shipped }}) than made ({{ row.air_separation.products }}).
  transport_takes_fuel:
    cite: AM0088, equation 24, with an estimate of how far one plant's years differ
    weight: serious
    for_each: *each_year
    let:
      most: highest(energy_of(each.transport.fuel_used) / each.transport.shipped for each in years if either(each.transport.shipped, 0) > 0)
    applies_if: row.transport.shipped > 0
    holds: energy_of(row.transport.fuel_used) / row.transport.shipped >= 0.25 * most
    at: row.transport.shipped
    period: row
    note: Shipping {{ row.transport.shipped }} takes under a quarter of the fuel that it does in another year.
  transport_is_not_forgotten:
    cite: AM0088, equations 23 to 25
    weight: serious
    for_each: *each_year
    applies_if: >
      row.air_separation.products > 0 and any(either(each.transport.shipped, 0) > 0 for each in years
      if period_of(each).last_day < period_of(row).last_day)
    holds: given(row.transport)
    at: row.transport
    period: row
    note: Products were shipped in an earlier year, but for this one no transport is given, not even 0.
