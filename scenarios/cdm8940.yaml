# The financial model of CDM project 8940 (Huachuan phase II, a 49.5 MW wind farm in China), rebuilt from the assumptions
# in its registered workbook (sheet "Basic Parameters"). Published: a project IRR of 7.26 %, and 10.13 % with credits.
# Only the investment figures are given, so the other steps stay open.
# docs/reference/registered-models.md sets the results beside the published ones.
format: 1
methodology: TOOL01

project:
  name: CDM 8940, Huachuan phase II
  country: China

investment:
  method: benchmark
  currency: 10,000 CNY
  discount_rate: 8 %               # not in the workbook; its critical points imply it
  debt_share: 80.04 %              # 38,485 of 48,082
  loan: {rate: 6.14 %, years: 12, repayment: annuity}
  tax:
    rate: 25 %
    depreciation_years: 15
    salvage_share: 5 %
    loss_years: 5
    deduct_interest: true
    exempt_credits: true
    interest_on_losses: 5.56 %
  # 4,966 of VAT on the equipment. The workbook leaves it in the assets.
  vat: {rate: 17 %, on_investment: 10.588 %, refund: 50 %, surcharge: 8 %, is_depreciated: true}
  credit_price: 95                 # 9.5 EUR at 10 CNY
  credits: {2-21: 100204}
  options:
    - scenarios: [project]
      lines:
        - {name: Static investment, kind: investment, amounts: {1: 46901}}
        - {name: Construction interest, kind: construction_interest, amounts: {1: 1181}}
        - {name: Working capital, kind: working_capital, amounts: {2: 135}, recovered: true}
        - {name: Working capital loan, kind: interest, share: 3.892 %, share_of: Working capital, years: 2-21}  # 70 % at 5.56 %
        - {name: Electricity sales, kind: revenue, quantity: {2-21: 103990 MWh}, price: 0.5213675 CNY/kWh}      # 0.61 with VAT
        - {name: Materials, kind: cost, part_of: O&M, quantity_of: Electricity sales, price: 10 CNY/MWh}
        - {name: Miscellaneous, kind: cost, part_of: O&M, quantity_of: Electricity sales, price: 30 CNY/MWh}
        - {name: Wages and welfare, kind: cost, part_of: O&M, quantity: {2-21: 20}, price: 92400}
        - {name: Insurance, kind: cost, part_of: O&M, share: 0.25 %, share_of: investment, years: 2-21}
        - {name: Maintenance in years 1-2, kind: cost, part_of: O&M, share: 0.57 %, share_of: investment, years: 2-3}
        - {name: Maintenance in years 3-5, kind: cost, part_of: O&M, share: 1.08 %, share_of: investment, years: 4-6}
        - {name: Maintenance in years 6-10, kind: cost, part_of: O&M, share: 1.25 %, share_of: investment, years: 7-11}
        - {name: Maintenance in years 11-15, kind: cost, part_of: O&M, share: 2 %, share_of: investment, years: 12-16}
        - {name: Maintenance in years 16-20, kind: cost, part_of: O&M, share: 2.57 %, share_of: investment, years: 17-21}
