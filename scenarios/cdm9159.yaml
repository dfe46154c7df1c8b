# The financial model of CDM project 9159, a 49.5 MW wind farm in China, rebuilt from the assumptions in its registered
# workbook (sheet "Basic parameter"). Published: a project IRR of 6.55 %, and 8.78 % with credits.
# Only the investment figures are given, so the other steps stay open.
# docs/reference/registered-models.md sets the results beside the published ones.
format: 1
methodology: TOOL01

project:
  name: CDM 9159
  country: China

investment:
  method: benchmark
  currency: 10,000 CNY
  discount_rate: 8 %
  debt_share: 80 %
  loan: {rate: 7.05 %, years: 13, repayment: equal_principal}  # the workbook repays as fast as it can: 13 years
  tax:
    rate: 25 %
    rates: {2-4: 0 %, 5-7: 12.5 %}
    depreciation_years: 15
    salvage_share: 5 %
    loss_years: 5
    deduct_interest: true
    exempt_credits: true
  # 4,553.07 of VAT on the equipment. The workbook taxes its recovery as a subsidy.
  vat: {rate: 17 %, on_investment: 10.269 %, refund: 50 %, surcharge: 10 %, is_taxed: true}
  credit_price: 84                 # 10.5 EUR at 8 CNY
  credits: {2-21: 83414}
  options:
    - scenarios: [project]
      lines:
        - {name: Static investment, kind: investment, amounts: {1: 44337.86}}
        - {name: Construction interest, kind: construction_interest, amounts: {1: 1241.57}}
        - {name: Working capital, kind: working_capital, amounts: {1: 148.5}, recovered: true}
        - {name: Working capital loan, kind: interest, share: 4.592 %, share_of: Working capital, years: 2-21}  # 70 % at 6.56 %
        - {name: Electricity sales, kind: revenue, quantity: {2-21: 93060 MWh}, price: 0.5213675 CNY/kWh}       # 0.61 with VAT
        # 1.5 % and 0.405 % of the assets, which are 90.01 % of the investment once the VAT is out.
        - {name: Repairs, kind: cost, part_of: O&M, share: 1.35016 %, share_of: investment, years: 2-21}
        - {name: Insurance, kind: cost, part_of: O&M, share: 0.36454 %, share_of: investment, years: 2-21}
        - {name: Wages and welfare, kind: cost, part_of: O&M, quantity: {2-21: 25}, price: 70500}
        - {name: Materials, kind: cost, part_of: O&M, quantity: {2-21: 49500 kW}, price: 15 CNY/kW}
        - {name: Other costs, kind: cost, part_of: O&M, quantity_of: Materials, price: 30 CNY/kW}
