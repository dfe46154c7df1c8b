base: tool01
cases:
  - name: Inflation in the benchmark and not in the cash flows leaves the analysis open
    set: {investment.prices: nominal, investment.inflation: 6 %, investment.benchmark.prices: real}
    verdict: undetermined
    doubts: [inflation_in_benchmark_only]
  - name: Revenues that rise with prices suit a nominal benchmark
    set:
      investment.prices: nominal
      investment.inflation: 6 %
      investment.benchmark.prices: real
      investment.options[0].lines[1].escalation: 2 %
    verdict: eligible
    doubts: []
  - name: Costs that rise in real terms beside flat revenues are remarked on
    set: {investment.prices: real, "investment.options[0].lines[2].escalation": 6 %}
    verdict: eligible
    doubts: [inflation_in_costs_only]
  - name: A loan beside a line of debt service may be counted twice
    set:
      investment.indicator: equity_irr
      investment.benchmark.kind: cost_of_equity
      investment.debt_share: 70 %
      investment.loan: {rate: 10 %, years: 10}
      investment.options[0].lines[5]: {name: Debt service, kind: financing, amounts: {2015-2024: 100}}
    verdict: undetermined
    doubts: [debt_is_served_twice]
  - name: A price for a kWh beside a quantity in MWh is doubted
    set:
      investment.options[0].lines[1]: {name: Electricity sales, kind: revenue, quantity: {2015-2039: 60000 MWh}, price: 3.1}
    verdict: undetermined
    doubts: [price_suits_its_quantity, running_repays_some_outlay]
    serious: [price_suits_its_quantity, running_repays_some_outlay]
