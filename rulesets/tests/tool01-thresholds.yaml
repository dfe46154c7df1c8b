# The figures that the rules hand to the investment analysis and the count of plants, each at its boundary.
base: tool01
cases:
  - name: An IRR exactly at the benchmark fails, and is not varied
    remove: [investment.tax, investment.credits]
    set:
      investment.options[0].lines:
        - {name: Plant, kind: investment, amounts: {2013: 100}}
        - {name: Sales, kind: revenue, amounts: {2014: 112}}
    decisions: {investment_analysis: fail, sensitivity_analysis: not_applicable}

  # Half of 20 % and half of 10 % make 15 %.
  - name: With no debt share given, half is debt, and an IRR of 15 % reaches that WACC
    remove: &rate [investment.tax, investment.credits, investment.discount_rate]
    set:
      investment.benchmark: &wacc {kind: wacc, cost_of_equity: 20 %, cost_of_debt: 10 %, tax_rate: 0}
      investment.options[0].lines:
        - &plant {name: Plant, kind: investment, amounts: {2013: 100}}
        - {name: Sales, kind: revenue, amounts: {2014: 115}}
    decisions: {investment_analysis: fail}
  - name: An IRR of 14.995 % falls short of it
    remove: *rate
    set:
      investment.benchmark: *wacc
      investment.options[0].lines: [*plant, {name: Sales, kind: revenue, amounts: {2014: 114.995}}]
    decisions: {investment_analysis: pass}

  # Inflows of 500 against costs of 504: any one line, moved by a tenth, would reverse the analysis. Small sales would be
  # varied together, so these are residual values.
  - name: A line of exactly 20 % of the revenues need not be varied
    remove: &tax [investment.tax, investment.credits]
    set:
      investment.options[0].lines: &fifths
        - {name: Asset A, kind: residual_value, amounts: {2014: 100}}
        - {name: Asset B, kind: residual_value, amounts: {2014: 100}}
        - {name: Asset C, kind: residual_value, amounts: {2014: 100}}
        - {name: Asset D, kind: residual_value, amounts: {2014: 100}}
        - {name: Asset E, kind: residual_value, amounts: {2014: 100}}
        - {name: Plant, kind: investment, amounts: {2013: 1}}
        - {name: Fuel, kind: cost, amounts: {2014: 84}}
        - {name: Labour, kind: cost, amounts: {2014: 84}}
        - {name: Rent, kind: cost, amounts: {2014: 84}}
        - {name: Water, kind: cost, amounts: {2014: 84}}
        - {name: Spares, kind: cost, amounts: {2014: 84}}
        - {name: Insurance, kind: cost, amounts: {2014: 84}}
    decisions: {investment_analysis: pass, sensitivity_analysis: pass}
  - name: A line of 20.05 % must be
    remove: *tax
    set:
      investment.options[0].lines: *fifths
      investment.options[0].lines[0].amounts: {2014: 100.3}
    decisions: {investment_analysis: pass, sensitivity_analysis: unknown}

  # The project has 15 MW. Four plants like it make it common practice, and three do not.
  - name: A plant of exactly half the size counts
    set:
      common_practice.projects: &four
        - {name: Plant 1, capacity: 15 MW, operating_since: 2012-06-01}
        - {name: Plant 2, capacity: 15 MW, operating_since: 2010-01-01}
        - {name: Plant 3, capacity: 15 MW, operating_since: 2010-01-01}
        - {name: Plant 4, capacity: 15 MW, operating_since: 2010-01-01}
      common_practice.projects[0].capacity: 7.5 MW
    decisions: {common_practice: fail}
  - name: One just smaller does not
    set:
      common_practice.projects: *four
      common_practice.projects[0].capacity: 7.499 MW
    decisions: {common_practice: pass}
  - name: A unit cost that differs by exactly 20 % sets a plant apart
    set:
      common_practice.projects: *four
      common_practice.projects[0].differs_by: unit_cost
      common_practice.projects[0].unit_cost_difference: 20 %
    decisions: {common_practice: pass}
  - name: One that differs by 19.99 % does not
    set:
      common_practice.projects: *four
      common_practice.projects[0].differs_by: unit_cost
      common_practice.projects[0].unit_cost_difference: 19.99 %
    decisions: {common_practice: fail}
  - name: A plant that started after an early PDD does not count
    set: {common_practice.projects: *four, project.pdd_publication_date: '2012-05-31'}
    decisions: {common_practice: pass}
