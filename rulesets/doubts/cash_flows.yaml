# Cash flows that make a project look poorer than it is. Lines are known by the words in their names.
# Most of these are serious only where the analysis, or a variation that it requires, would turn without the amounts in doubt.
words:
  coke_oven_gas: [cog, coke oven gas, coke gas, coking gas, oven gas, feed gas, raw gas, waste gas, surplus gas, flare gas, feedstock*,
    raw material*, gas purchas*, gas price, gas cost*, gas supply, gas bought, gas from, purchased gas, purchase of gas, cost of gas,
    coke plant*, coking plant*, coke works, 焦炉煤气, 焦炉气, 原料]
  carbon_source: [co2, co purchas*, carbon dioxide, carbon monoxide, carbon source*, carbon feed*, 二氧化碳, 碳源]
  buying: [purchas*, price, bought, buy*, procure*, prepay*, rights, 购, 价款]
  handling: [treat*, pretreat*, clean*, pipe*, transport*, recover*, compress*, handling, purif*, desul*, scrub*, remov*, collect*,
    captur*, boost*, dry*, cool*, condition*, process*, deliver*, blower*, methanat*, holder*,
    storage, meter*, analys*, maintenance, operation, operating, o m, repair*, 净化, 处理, 输送, 管道, 压缩, 回收]
  supplies: [electric*, power, steam, water, catalyst*, chemicals, auxiliary, natural gas, 电, 催化剂, 辅助]
  non_cash: [depreciation, depreciat*, depn, amorti*, write off*, write down*, impairment, sinking fund, dividend*,
    return on equity, cost of equity, cost of capital, capital charge*, opportunity cost*, depreciación, depreciação, 折旧, 摊销]
  financing: [interest, idc, loan*, repayment*, principal, debt, financing, finance cost*, finance charge*, financial cost*,
    financial charge*, financial expense*, emi, emis, bank instal*, mortgage*, lender*, borrowing*, juros, intereses, 利息, 还本, 贷款, 财务费用]
  leaving_out: [excl*, without, net of, before, less, ex, 不含]
  cdm_costs: [cdm, cer, cers, doe, validation, verification, carbon credit*, share of proceeds]
  sunk: [sunk, already spent, already paid, past spending, past investment, book value of, existing plant, existing asset*]
  income: [sale, sales, revenue*, income, subsid*, grant*, saving*, avoided, residual value, salvage*, scrap value, 收入, 补贴]
  outlay: [tax*, cost*, expense*, royalt*, fee*, commission*, charge*, surcharge*, levy, duty, vat, "on", marketing, distribution, staff,
    admin*, and, lost, forgone, foregone, share, equipment, system, 税, 费]
  credit_income: [cer, cers, ver, vers, vcu*, cdm, carbon, credit*, certificate*, offset*, emission*, reduction*, co2, 碳, 减排]
  grand_total: [total*, subtotal*, sub total, sum of, 合计, 总计, 小计]
  upkeep: [o m, om, o and m, opex, operating cost, operating costs, operating expenses, running cost, running costs, operation cost,
    operation costs, operation and maintenance, operations and maintenance, operation maintenance, o m costs]
  income_tax: [income tax, corporate tax, corporation tax, profit tax, cit, 所得税]

values:
  cash_flow_review:
    formula: review_cash_flows(sensitivity)
    cite: TOOL27 v06.0
    meaning: The lines of the project and its rivals, for doubts to read
  sells_a_product:
    formula: "false"
    cite: TOOL01 v07.0.0, step 2a
    meaning: Whether the project is known to make something that it sells
  shortest_analysis:
    formula: 10
    cite: TOOL27 v06.0, paragraph 6
    meaning: The fewest operating years that an investment analysis may span
  payments_counted:
    formula: >
      [line for line in cash_flow_review.project.outflows if line.kind not in ['tax', 'financing', 'interest']
      and (('cog_purchase' in zeroed_payments and (mentions(line.name, 'coke_oven_gas') or mentions(either(line.entry.supplier, ''), 'coke_oven_gas')))
      or ('carbon_source_purchase' in zeroed_payments and mentions(line.name, 'carbon_source')))
      and not mentions(line.name, 'supplies')
      and (mentions(line.name, 'buying') or not mentions(line.name, 'handling') if line.kind == 'cost'
      else mentions(line.name, 'buying') and not mentions(line.name, 'handling'))]
    cite: the methodology's rule on payments for the gas
    meaning: The counted lines that read like a payment which the methodology counts as zero
  non_cash_counted:
    formula: >
      [line for line in cash_flow_review.project.outflows if line.kind != 'tax' and not mentions(line.name, 'leaving_out')
      and (mentions(line.name, 'non_cash') or mentions(line.name, 'cdm_costs') or mentions(line.name, 'sunk'))]
    cite: TOOL27 v06.0, paragraphs 9, 11 and 12
    meaning: The counted lines that read like no payment that the decision causes
  copies_counted:
    formula: >
      [pair for pair in cash_flow_review.project.pairs if (pair.is_one_name and pair.first.kind == pair.second.kind)
      or (pair.is_equal and (pair.is_namesake or (is_among(pair.first.name, 'upkeep') and is_among(pair.second.name, 'upkeep'))))]
    cite: TOOL27 v06.0, paragraph 13
    meaning: The pairs of lines that read like one line entered twice
  suspect_lines_decide:
    formula: >
      added_up(cash_flow_review, [line for lines in [payments_counted, non_cash_counted, [pair.second for pair in copies_counted]]
      for line in lines]).decides
    cite: TOOL27 v06.0
    meaning: Whether the analysis would turn without all those lines together
  benchmark_decides:
    # Registered projects' benchmarks mostly lie between 8 and 12 %.
    formula: cash_flow_review.rate > 0.1 and not (stands_at(sensitivity, 0.1) and stands_at(sensitivity, min(cash_flow_review.rate, 0.12), varied=true))
    cite: an estimate from registered projects
    meaning: Whether the project would be attractive at an ordinary rate

doubts:
  # What may not be counted.
  zeroed_payment_is_left_out:
    cite: the methodology's rule on payments for the gas
    weight: serious
    for_each: {line: payments_counted}
    holds: "false"
    serious_if: suspect_lines_decide
    at: line.entry.kind
    holds_up: &analysis [investment_analysis]
    note: >
      “{{ line.name }}” is counted, but reads like a payment that the methodology counts as zero, as it does those of the
      kind {{ zeroed_payments | join(' or ') }}.
  only_new_payments_are_counted:
    cite: TOOL27 v06.0, paragraphs 9, 11 and 12
    weight: serious
    for_each: {line: non_cash_counted}
    holds: "false"
    serious_if: suspect_lines_decide
    at: line.entry.kind
    holds_up: *analysis
    note: >
      “{{ line.name }}” is counted as an outflow. Depreciation and the owners' return are no payments, sunk costs stay out, and
      without the CDM there are no costs of the CDM.
  financing_is_left_out:
    cite: TOOL27 v06.0, paragraph 14
    weight: serious
    for_each: &each_outflow {line: cash_flow_review.project.outflows}
    let: {rest: "irr_without(appraisal, line.name)"}
    applies_if: line.kind in ['investment', 'cost'] and (investment.indicator == 'project_irr' or given(investment.loan))
    holds: not mentions(line.name, 'financing') or mentions(line.name, 'leaving_out')
    at: line.entry.kind
    holds_up: *analysis
    note: >
      “{{ line.name }}” reads like a cost of financing, but is counted as {{ 'investment' if line.kind == 'investment' else 'a running cost' }}.
      {{ 'A project IRR leaves such costs out.' if investment.indicator | value == 'project_irr' else 'The loan is served already.' }}
      If it is one, its kind is {{ '`construction_interest`' if line.kind == 'investment' else '`interest` or `financing`' }}.
      {% if rest is number %}Without it, the IRR is {{ rest | percent }}.{% endif %}
  serviced_debt_was_received:
    cite: TOOL27 v06.0, paragraph 15
    weight: serious
    for_each: *each_outflow
    applies_if: investment.indicator == 'equity_irr' and either(investment.debt_share, 0) == 0
    holds: line.kind != 'financing' and not (line.kind == 'cost' and mentions(line.name, 'financing'))
    serious_if: line.amounts.decides
    at: line.entry.kind
    holds_up: *analysis
    note: >
      “{{ line.name }}” serves a debt, but with no `debt_share` the whole investment is counted as equity. Unless the investment
      lines hold the equity alone, the plant is paid for twice.
  outlays_follow_the_start:
    cite: TOOL27 v06.0, paragraphs 11 and 12, and the CDM glossary, start date
    weight: serious
    let:
      # Half a year is allowed for financial years.
      early: between(cash_flow_review.project.invested, 0, year_of(add_months(project.start_date, -6)) - 1)
    applies_if: cash_flow_review.in_calendar_years
    holds: early.total == 0
    serious_if: early.decides or early.total > 0.2 * cash_flow_review.project.invested.total
    at: project.start_date
    holds_up: [additionality]
    note: >
      The project is said to have started on {{ project.start_date }}, but {{ early.total | money(appraisal.currency) }} is
      invested in {{ early.years }}. Either that is a sunk cost, which is not counted, or the project started earlier.
  income_is_no_outflow:
    cite: TOOL27 v06.0, paragraph 13
    weight: serious
    for_each: *each_outflow
    applies_if: line.kind in ['cost', 'investment', 'working_capital']
    holds: not mentions(line.name, 'income') or mentions(line.name, 'outlay')
    # It would change sides, and so counts twice.
    serious_if: added_up(cash_flow_review, [line, line]).decides
    at: line.entry.kind
    holds_up: *analysis
    note: “{{ line.name }}” reads like income, but its kind makes it an outflow.

  # What is counted twice.
  line_is_entered_once:
    cite: TOOL27 v06.0, paragraph 13
    weight: serious
    for_each: {pair: copies_counted}
    holds: "false"
    serious_if: suspect_lines_decide
    at: pair.second.entry.name
    holds_up: *analysis
    note: “{{ pair.second.name }}” looks like a second entry of “{{ pair.first.name }}”.
  total_is_not_beside_its_parts:
    cite: TOOL27 v06.0, paragraph 13
    weight: serious
    for_each: *each_outflow
    holds: >
      not any(path_of(total.entry) == path_of(line.entry) for total in cash_flow_review.project.totals)
      and not (mentions(line.name, 'grand_total') and len([pair for pair in cash_flow_review.project.pairs
      if pair.first.kind == pair.second.kind and line.name in [pair.first.name, pair.second.name]]) > 1)
    serious_if: line.amounts.decides
    at: line.entry.name
    holds_up: *analysis
    note: “{{ line.name }}” looks like the total of other lines, which are counted too.
  income_tax_is_charged_once:
    cite: TOOL27 v06.0, paragraph 9
    weight: serious
    for_each: *each_outflow
    applies_if: appraisal.basis.charges_tax
    holds: not mentions(line.name, 'income_tax')
    serious_if: line.amounts.decides
    at: line.entry.name
    holds_up: *analysis
    note: “{{ line.name }}” is counted beside the income tax that `investment.tax` works out.

  # What has to be there.
  product_is_sold:
    cite: TOOL01 v07.0.0, step 2a, and TOOL27 v06.0, paragraph 13
    weight: serious
    applies_if: sells_a_product and passed('investment_analysis')
    # Options with the same output may be compared by their costs alone.
    holds: cash_flow_review.project.sales.total > 0 or cash_flow_review.project.earnings.total + cash_flow_review.against.costs.total > cash_flow_review.project.costs.total
    at: cash_flow_review.project.entry.lines
    holds_up: [additionality]
    note: The project makes something that can be sold, but its cash flow counts no sales.
  project_has_an_outlay:
    cite: TOOL27 v06.0, paragraph 13
    weight: serious
    let: {own: cash_flow_review.project}
    applies_if: own.costs.total > 0 and not passed('investment_analysis')
    holds: own.invested.total > 0
    at: own.entry.lines
    holds_up: [investment_analysis, baseline_is_not_project]
    reopens: [fail]
    note: The project has running costs but no investment, so it looks attractive with nothing to build.
  credit_revenue_is_for_credits:
    cite: TOOL01 v07.0.0, step 2
    weight: serious
    for_each: {line: cash_flow_review.project.items}
    applies_if: not line.is_counted and line.kind != 'tax'
    holds: mentions(line.name, 'credit_income') if line.kind == 'carbon_revenue' else not mentions(line.name, 'income') or mentions(line.name, 'outlay')
    serious_if: line.amounts.decides
    at: line.entry.kind
    holds_up: *analysis
    note: “{{ line.name }}” reads like ordinary income, but its kind leaves it out of the analysis.
  running_repays_some_outlay:
    cite: an estimate, since a plant that repays under a quarter of its cost in its whole life is not built for credits alone
    weight: serious
    let: &review {review: cash_flow_review}
    applies_if: sells_a_product and review.project.sales.total > 0 and review.extra_outlay > 0 and passed('investment_analysis')
    holds: review.running_gain >= 0.25 * review.extra_outlay
    at: review.project.entry.lines
    holds_up: [additionality]
    note: >
      Over all its years, running the project nets {{ review.running_gain | money(appraisal.currency) }} for an extra outlay of
      {{ review.extra_outlay | money(appraisal.currency) }}. Check the scale of each line, and that no option lacks one.
  sales_start_with_the_output:
    cite: TOOL27 v06.0, paragraph 13
    weight: serious
    let:
      own: cash_flow_review.project
      first: year_of(add_months(project.crediting_period.start, 6))
    applies_if: cash_flow_review.in_calendar_years and own.sales.total > 0
    holds: first >= min(own.sales.years)
    serious_if: each_year(cash_flow_review, own.sales.typical - own.costs.typical, first, min(own.sales.years) - 1).decides
    at: own.entry.lines
    holds_up: *analysis
    note: The crediting period starts on {{ project.crediting_period.start }}, but nothing is sold until {{ own.sales.years | first }}.
  sales_keep_up_with_costs:
    cite: TOOL27 v06.0, paragraph 13, with an estimate of how far sales may fall
    weight: serious
    let:
      own: cash_flow_review.project
      gaps: gaps_in(own.sales, own.costs if own.costs.total > 0 else own.sales, below=0.6)
    holds: len(gaps.years) < 2
    serious_if: gaps.decides
    at: own.entry.lines
    holds_up: *analysis
    note: >
      In {{ gaps.years | length }} years from {{ gaps.years | first }} on, the sales are missing or far below their earlier level,
      while the costs run on.
  costs_start_with_the_sales:
    cite: TOOL27 v06.0, paragraph 13
    weight: serious
    let:
      own: cash_flow_review.project
      early: between(own.costs, 0, min(own.sales.years) - 1)
    applies_if: own.sales.total > 0
    holds: early.peak <= 0.5 * own.costs.typical
    serious_if: early.decides
    at: own.entry.lines
    holds_up: *analysis
    note: The plant bears its running costs in {{ early.years }}, before it sells anything.
  costs_stay_below_the_sales:
    cite: TOOL27 v06.0, paragraph 17, since a plant that loses money each year would be closed
    weight: serious
    let:
      own: cash_flow_review.project
      first: min(own.sales.years)
      last: max(own.sales.years)
      growth: between(own.costs, last - 2, last).total - between(own.costs, first + 1, first + 3).total
    applies_if: len(own.sales.years) >= 10 and growth > 0.3 * between(own.costs, first + 1, first + 3).total
    holds: between(own.costs, last - 2, last).total <= between(own.earnings, last - 2, last).total
    serious_if: passed('investment_analysis') and investment.method == 'benchmark'
    at: own.entry.lines
    holds_up: *analysis
    note: The running costs rise until they pass the sales. If that is inflation, the sales should have it too.
  analysis_spans_ten_years:
    cite: TOOL27 v06.0, paragraph 6
    weight: serious
    let:
      span: len(cash_flow_review.project.running_years)
    applies_if: investment.method != 'simple_cost' and span > 0
    holds: span >= shortest_analysis
    serious_if: passed('investment_analysis')
    at: cash_flow_review.project.entry.lines
    holds_up: [additionality]
    note: >
      The project runs for {{ span }} {{ 'year' if span == 1 else 'years' }} in its cash flow. The analysis should span the
      technical lifetime, or at least {{ shortest_analysis }} years with the assets' value at the end.
  assets_keep_a_value:
    cite: TOOL27 v06.0, paragraphs 6 and 7, with an estimate of a 20-year life and 5 % of salvage
    weight: serious
    let:
      review: cash_flow_review
      span: len(review.project.running_years)
      last: max(review.project.running_years)
      worth: review.extra_outlay * max(0.05, 1 - span / 20)
      counted: review.project.residual - min(review.against.residual, review.against.invested.total)
    applies_if: investment.method != 'simple_cost' and span >= shortest_analysis and each_year(review, worth - counted, last, last).decides
    holds: counted >= 0.3 * worth
    at: review.project.entry.lines
    holds_up: *analysis
    note: >
      The cash flow ends after {{ span }} operating years with {{ 'little' if review.project.residual > 0 else 'no' }} residual
      value. Assets worth about {{ worth | money(appraisal.currency) }} would be left, which would turn the analysis or one of
      its variations.

  # Amounts out of scale.
  cost_is_like_its_other_years:
    cite: an estimate, since a running cost seldom jumps fivefold in one year
    weight: serious
    for_each: *each_outflow
    applies_if: line.kind in ['cost', 'tax'] and len(line.amounts.years) > 2
    holds: line.amounts.peak < 5 * line.amounts.typical
    serious_if: line.amounts.above_typical.decides
    at: line.entry.name
    holds_up: *analysis
    note: “{{ line.name }}” reaches {{ line.amounts.peak }}, against {{ line.amounts.typical }} in an ordinary year.
  plant_is_bought_once:
    cite: an estimate, since overhauls seldom come to three quarters of a plant's cost
    weight: serious
    let:
      own: cash_flow_review.project
      later: between(own.invested, min(own.running_years) + 2, max(own.running_years))
    applies_if: len(own.running_years) > 0
    holds: later.total <= 0.75 * (own.invested.total - later.total)
    serious_if: later.decides
    at: own.entry.lines
    holds_up: *analysis
    note: >
      {{ later.total | money(appraisal.currency) }} is invested once the plant is running, from {{ later.years | first }} on, which
      is most of its cost again.
  outlay_is_not_yearly:
    cite: an estimate, since building seldom takes ten years
    weight: serious
    for_each: *each_outflow
    applies_if: line.kind == 'investment'
    holds: len(line.amounts.years) <= 10
    serious_if: line.amounts.decides
    at: line.entry.name
    holds_up: *analysis
    note: “{{ line.name }}” is invested in each of {{ line.amounts.years | length }} years. An amount for a range of years falls due in every one.
  working_capital_is_modest:
    cite: an estimate from registered projects, whose working capital is a few percent of their investment
    weight: serious
    for_each: *each_outflow
    applies_if: line.kind == 'working_capital'
    holds: line.amounts.total <= 0.3 * cash_flow_review.project.invested.total
    serious_if: line.amounts.decides
    at: line.entry.name
    holds_up: *analysis
    note: “{{ line.name }}” comes to {{ line.amounts.total | money(appraisal.currency) }}. Working capital is put up once, not spent each year.
  taxes_leave_a_profit:
    cite: an estimate from tax rates in host countries
    weight: serious
    let: {own: cash_flow_review.project}
    applies_if: own.taxes.total > 0 and own.earnings.total > own.costs.total
    holds: own.taxes.total <= 0.55 * (own.earnings.total - own.costs.total)
    serious_if: own.taxes.decides
    at: own.entry.lines
    holds_up: *analysis
    note: Taxes take {{ (own.taxes.total / (own.earnings.total - own.costs.total)) | percent(0) }} of what is left after the running costs.

  # A rival that is made to look better.
  rival_costs_run_as_long:
    cite: TOOL01 v07.0.0, step 2c
    weight: serious
    let:
      review: cash_flow_review
      gaps: gaps_in(review.against.costs, review.project.costs, below=0.5)
    holds: len(gaps.years) < 2
    serious_if: gaps.decides
    at: review.against.entry.lines
    holds_up: *analysis
    note: >
      In {{ gaps.years | length }} years from {{ gaps.years | first }} on, the costs of {{ review.against.label }} are missing or far
      below their earlier level, while the project's run on.
  rival_leaves_no_more_than_it_bought:
    cite: TOOL27 v06.0, paragraph 7
    weight: serious
    let:
      review: cash_flow_review
      excess: review.against.residual - max(review.against.invested.total, review.project.residual)
      last: max(review.project.running_years)
    applies_if: len(review.project.running_years) > 0
    holds: excess <= 0
    serious_if: each_year(review, excess, last, last).decides
    at: review.against.entry.lines
    holds_up: *analysis
    note: >
      {{ review.against.label }} ends with a residual value of {{ review.against.residual | money(appraisal.currency) }}, more than it
      invests and more than the project's.

  # The benchmark, and the judgement on a variation.
  benchmark_is_shown:
    cite: TOOL27 v06.0, paragraph 16
    weight: serious
    let:
      parts: investment.benchmark
    applies_if: passed('investment_analysis') and benchmark_decides
    holds: >
      supported(investment.discount_rate) or supported(parts.kind) if given(investment.discount_rate)
      else (not given(parts.cost_of_equity) or supported(parts.cost_of_equity)) and (not given(parts.cost_of_debt) or supported(parts.cost_of_debt))
    at: investment.discount_rate if given(investment.discount_rate) else parts
    holds_up: [additionality]
    note: Nothing is cited for the rate of {{ cash_flow_review.rate | percent }}, and at an ordinary one the analysis or a variation would turn.
  benchmark_is_of_its_time:
    cite: TOOL27 v06.0, paragraph 11
    weight: serious
    applies_if: len(documents(investment.discount_rate)) > 0
    holds: any(document.date <= add_months(project.start_date, 6) for document in documents(investment.discount_rate))
    serious_if: benchmark_decides
    at: investment.discount_rate
    holds_up: *analysis
    note: All that is cited for the rate of {{ investment.discount_rate }} dates from well after the start, so it cannot have informed the decision.
  benchmark_is_usual:
    cite: an estimate from TOOL27's default costs of equity, which stay under 20 % in real terms
    weight: serious
    applies_if: investment.method != 'simple_cost'
    holds: cash_flow_review.rate <= 0.25
    serious_if: not stands_at(sensitivity, 0.2, varied=true)
    at: investment.discount_rate if given(investment.discount_rate) else investment.benchmark
    holds_up: *analysis
    note: A rate of {{ cash_flow_review.rate | percent }} is far above what investors in host countries usually ask.
  crossing_has_a_reason:
    cite: TOOL27 v06.0, paragraph 29
    weight: serious
    applies_if: investment.sensitivity.likelihood == 'unlikely' and given(investment.sensitivity.reason)
    holds: described(investment.sensitivity.reason)
    serious_if: len(sensitivity.crossings) > 0
    at: investment.sensitivity.reason
    holds_up: [sensitivity_analysis]
    note: “{{ investment.sensitivity.reason }}” is a placeholder, and does not say why the variation is unlikely.
