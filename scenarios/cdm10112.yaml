# The financial model of CDM project 10112 (Shansha, 4 MW of hydropower in India), rebuilt from the assumptions in its
# registered workbook (sheet "Assumptions"). Published: an equity IRR of 11.13 % against 17.77 %.
# Only the investment figures are given, so the other steps stay open.
# docs/reference/registered-models.md sets the results beside the published ones.
format: 1
methodology: TOOL01

project:
  name: CDM 10112, Shansha
  country: India

evidence:
  model: {kind: feasibility_study, title: Investment spreadsheet of CDM project 10112}

investment:
  method: benchmark
  currency: million INR
  indicator: equity_irr
  discount_rate: {value: 17.766 %, evidence: [model]}  # 11.1 % real, compounded with 6 % of inflation
  benchmark: {kind: cost_of_equity}
  prices: nominal
  debt_share: 70 %
  # The workbook repays the capital subsidy to the lender, and never counts it as received.
  loan: {rate: 12 %, years: 10, repayment: equal_principal, instalments: quarterly, prepayment: 29}
  tax:
    rate: 32.445 %
    rates: {3-12: 0 %}
    declining_balance: 0 %         # the workbook's income tax deducts no depreciation
    # The books write off 5.28 % a year of plant and lines, down to 10 %, and 3.34 % of civil works. As in the workbook,
    # neither this nor the salvage value follows the project's cost.
    minimum: {rate: 20 %, depreciation: {3-19: 12.635, 20: 5.911, 21-22: 5.591}}
  options:
    - scenarios: [project]
      lines:
        - {name: Project cost, kind: investment, amounts: {0-2: 100.267}}
        # 21,030 MWh less 8 % of losses, then 1 % of free power and, from the 13th year, 12 % of royalty.
        - {name: Electricity sales, kind: revenue, quantity: {3-14: 19154.124 MWh, 15-22: 16832.412 MWh}, price: 2.95 INR/kWh}
        - {name: O&M, kind: cost, share: 3 %, share_of: investment, years: 3-22, escalation: 5 %}
        # 12 % on two months of sales and one of O&M.
        - {name: Interest on receivables, kind: interest, share: 2 %, share_of: Electricity sales}
        - {name: Interest on O&M in hand, kind: interest, share: 1 %, share_of: O&M}
        - {name: Salvage value, kind: residual_value, amounts: {22: 68.914}}
        # A slip in the workbook, and no assumption: its cash flow skips one year's repayment, 7 % of the cost, so the loan
        # ends early. These two lines give that money back. Without them the equity IRR is 10.47 %.
        - {name: Repayment left out in year 8, kind: residual_value, share: 2.64 %, share_of: investment, years: 10}
        - {name: Repayment and interest left out in year 9, kind: residual_value, share: 4.55 %, share_of: investment, years: 11}
