# Coke oven gas to LNG in a dozen figures. The examples are invented.
include: [outlines/power]

outline:
  figures:
    investment: {question: "How much is invested in the LNG plant?", example: 700}
    lng_output:
      type: number
      unit: t
      yearly: true
      positive: true
      label: LNG output
      question: How much LNG is made in a year?
      names: [LNG, output, capacity, LNG sales, LNG sold, LNG capacity, LNG volume, LNG产量]
      at: years.lng_produced
      example: 80000
    lng_price:
      type: number
      unit: money/t
      label: LNG price
      question: What does a tonne of LNG sell for?
      names: [LNG selling price, LNG sales price, selling price, sales price, product price, LNG价格, LNG售价]
      example: 2550
    operating_cost:
      question: What do operation and maintenance cost in a year, without electricity and without any payment for the COG?
      example: 94
    electricity_used:
      type: number
      unit: MWh
      yearly: true
      label: Electricity
      question: How much electricity does the project use in a year?
      names: [electricity demand, grid electricity, electricity required, electricity needed, electricity import, electricity purchased, 用电量, 耗电量]
      at: years.electricity_used
      example: 76000
    cog_flared:
      type: number
      unit: Nm3
      yearly: true
      label: COG flared
      question: How much coke oven gas (COG) is flared or vented in a year now?
      names: [COG vented, COG flared or vented, waste COG, COG wasted, excess COG, flared gas, 焦炉煤气放散量, 放空量, surplus COG, COG available, flare volume, 放散量]
      at: coke_plants.history.cog_flared
      example: 280 million Nm3
    coke_plant_age:
      type: number
      unit: years
      label: Coke plant age
      question: For how long has the coke plant been running?
      names: [plant age, operating years, age, coke plant operating years, coke plant years, years running, coke works age, battery age, 焦化厂运行年限, coke oven age, coke battery age, years in operation, coke plant years in operation, 焦炉运行年限]
      at: coke_plants.operating_years
      example: 9
    cog_used:
      type: number
      unit: Nm3
      yearly: true
      label: COG used
      question: How much COG does the LNG plant use in a year?
      names: [COG feed, COG input, feed gas]
      at: years.cog_used
      optional: true
      assume: 3400 * lng_output
      otherwise: 4000 * lng_output
      source: An estimate of 3,400 Nm3 a tonne of LNG, from a gas whose carbon compounds give 0.41 Nm3 of methane a Nm3.
    methane_in_lng:
      type: share
      label: Methane in the LNG
      question: What share of the LNG's mass is methane?
      names: [methane content, LNG methane content, LNG purity]
      at: years.methane_in_lng
      optional: true
      assume: 0.98
      otherwise: 0.94
      source: An estimate for LNG from methanated COG, which holds hardly any heavier hydrocarbons.
    revenue:
      type: number
      unit: money
      yearly: true
      label: Revenue
      question: What do the LNG sales bring in a year? It takes the place of the price.
      names: [sales, LNG sales, LNG revenue, sales revenue, turnover, income, 销售收入, 收入]
      optional: true
      derive: lng_output * lng_price / 1e6
    electricity_cost:
      type: number
      unit: money
      yearly: true
      label: Electricity bill
      question: What does the electricity cost in a year? It takes the place of its price.
      names: [electricity cost, 电费]
      optional: true
      derive: electricity_used * power_price / 1e3

  let:
    years_on_record: 3 if coke_plant_age >= 3 else 2 if coke_plant_age >= 2 else 1
    # A coke plant that burns half of its gas itself, with 330 Nm3 of it, 0.75 t of coke and 45 kg of tar a tonne of coal.
    cog_generated: 2 * max(cog_flared, cog_used)
    coal: cog_generated / 330

  case:
    facts:
      lng_plant_is_new: true
      surplus_cog_was_flared_or_vented: true
      carbon_feeding: false
      lng_meets_standard: true
      lng_comparable_to_market: true
    alternatives:
      T1: &open {legal: true, barriers: []}
      T2: *open
      T3: &no_outlet {credible: false, reason: The gas is flared for want of a buyer or a use}
      T4: *no_outlet
      T5: *no_outlet
    investment:
      options:
        - scenarios: [T1]
          lines:
            - {name: Investment, kind: investment, amounts: {"{start_year}-{first_year - 1}": = investment / construction_years}}
            - {name: LNG sales, kind: revenue, amounts: {"{first_year}-{last_year}": = revenue}}
            - {name: Electricity, kind: cost, amounts: {"{first_year}-{last_year}": = electricity_cost}}
            - {name: Operation and maintenance, kind: cost, amounts: {"{first_year}-{last_year}": = operating_cost}}
            - {name: Residual value, kind: residual_value, amounts: {"{last_year}": = residual_value}}
        - {scenarios: [T2], lines: []}
    coke_plants:
      - name: Coke plant
        operating_years: = coke_plant_age
        history:
          - {if: coke_plant_age >= 1, year: "{start_year - years_on_record}-{start_year - 1}", cog_flared: = cog_flared, coal: = coal, coke: = 0.75 * coal, cog_generated: = cog_generated, co_products: = 0.045 * coal}
        years:
          - {year: "{first_year}-{last_credited}", coal: = coal, coke: = 0.75 * coal, cog_generated: = cog_generated, co_products: = 0.045 * coal}
    pipeline:
      equipment: {valves: 200, pump_seals: 10, others: 30, connectors: 400, flanges: 500, open_ended_lines: 10}
    years:
      - year: "{first_year}-{last_credited}"
        lng_produced: = lng_output
        methane_in_lng: = methane_in_lng
        cog_used: = cog_used
        methane_in_cog: 40 %
        pipeline_hours: 8760
        electricity_used: = electricity_used

  assumptions:
    alternatives:
      text: Flaring is lawful, and the gas has no buyer and no other use.
      source: AM0115, paragraphs 9 and 19
      at: [alternatives]
    coke_making:
      text: The project leaves coke making as it is. The coke plant's coal and products are estimated from the gas.
      source: AM0115, paragraph 4
      at: [coke_plants.history.coal, coke_plants.history.coke, coke_plants.history.cog_generated, coke_plants.history.co_products, coke_plants.years]
    pipeline:
      text: The COG pipeline has 1,150 fittings and runs all year, with 40 % methane by mass. No fossil fuel is burned.
      source: An estimate for a pipeline within the site. Its leaks cost about 160 credits a year.
      at: [pipeline.equipment, years.methane_in_cog, years.pipeline_hours]
      decisive: false

  headers:
    lng_plant_is_new: [greenfield, new plant, new build]
    surplus_cog_was_flared_or_vented: [COG flared, COG vented, COG flared or vented, surplus COG flared, gas flared, flared]
    carbon_feeding: [CO2 feeding, CO2 fed in, carbon fed in]
    lng_meets_standard: [meets LNG standard, LNG to standard]
