# Whether the parts of a financial model fit together: its prices, its debt and its units.
doubts:
  inflation_in_benchmark_only:
    cite: TOOL27 v06.0, paragraph 17
    weight: serious
    serious_if: given(investment.inflation) or given(investment.benchmark.prices)
    let:
      # A tariff may be fixed by contract, so one side that rises is enough. The limits are estimates.
      least_rise: max(0.005, either(investment.inflation, 0) / 4)
    applies_if: investment.prices == 'nominal' and investment.method != 'simple_cost' and either(investment.inflation, 1) > 0.005
    holds: appraisal.revenue_growth >= least_rise or appraisal.cost_growth >= least_rise
    at: investment.prices
    holds_up: [investment_analysis]
    note: >-
      The {{ appraisal.benchmark.name }} is nominal{% if investment.inflation | value %}, with inflation of
      {{ investment.inflation }} a year{% endif %}, but neither the project's revenues nor its costs rise with prices. Give
      the lines an `escalation`, or set cash flows in real terms against a real rate
      {%- if investment.inflation | value and appraisal.rate %}, which is {{ (appraisal.rate - investment.inflation | value) | percent }}{% endif %}.
  inflation_in_costs_only:
    cite: TOOL27 v06.0, paragraph 17
    weight: minor
    applies_if: investment.prices == 'real'
    holds: appraisal.cost_growth < 0.03 or appraisal.revenue_growth >= 0.005
    at: investment.prices
    note: >-
      The cash flows are said to be in real terms, yet the running costs rise by {{ appraisal.cost_growth | percent(1) }} a
      year while the revenues do not.
  debt_is_served_twice:
    cite: TOOL27 v06.0, paragraph 15
    weight: serious
    for_each: {option: investment.options, line: option.lines}
    applies_if: investment.indicator == 'equity_irr' and given(investment.loan) and given(line.amounts)
    holds: line.kind != 'financing'
    at: line.kind
    holds_up: [investment_analysis]
    note: >-
      “{{ line.name }}” is counted on top of the loan's interest and repayments, which are worked out from its terms. If
      it is the same loan, keep one of the two.
  price_suits_its_quantity:
    cite: an estimate, since a price for a kWh or a tonne that is taken for a MWh or a kt is a thousand times too low
    weight: serious
    for_each: {price: appraisal.bare_prices}
    holds: cash_flow_review.project.earnings.total >= 0.1 * cash_flow_review.project.invested.total
    at: price
    holds_up: [investment_analysis]
    note: >-
      At this price, all that the project ever earns is under a tenth of its investment. The price is read in single units
      of the currency, for one unit of the quantity. Write its own unit beside it, such as 3.5 INR/kWh.
