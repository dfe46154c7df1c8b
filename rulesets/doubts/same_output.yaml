# Cash flows where every option makes the same product, so that only their costs can differ.
values:
  sells_a_product: {formula: "false"}

doubts:
  options_sell_the_same:
    weight: serious
    let:
      review: cash_flow_review
    applies_if: review.against.sales.total > 0
    holds: review.project.sales.total >= 0.98 * review.against.sales.total
    at: review.project.entry.lines
    holds_up: [investment_analysis]
    note: >
      {{ review.against.label }} sells {{ review.against.sales.total | money(appraisal.currency) }} and the project
      {{ review.project.sales.total | money(appraisal.currency) }}, though both make the same products.
  running_repays_some_outlay:
    cite: an estimate, since a measure that saves energy repays a tenth of its cost at the least
    applies_if: review.extra_outlay > 0 and investment.method != 'simple_cost' and passed('investment_analysis')
    holds: review.running_gain >= 0.11 * review.extra_outlay
    holds_up: [investment_analysis]
  product_is_sold:
    applies_if: investment.method == 'simple_cost'
    holds: cash_flow_review.against.costs.total > cash_flow_review.project.costs.total
    holds_up: [investment_analysis]
    note: The project saves energy, but its cash flow counts neither sales nor any saving.
