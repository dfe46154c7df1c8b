# Coke oven gas to DME in a dozen figures. The examples are invented.
include: [outlines/power]

outline:
  figures:
    investment: {question: "How much is invested in the DME plant?", example: 670}
    dme_output:
      type: number
      unit: t
      yearly: true
      positive: true
      label: DME output
      question: How much dimethyl ether (DME) is made in a year?
      names: [DME, output, capacity, DME sales, DME sold, DME capacity, dimethyl ether output, 二甲醚产量]
      example: 100000
    dme_price:
      type: number
      unit: money/t
      label: DME price
      question: What does a tonne of DME sell for?
      names: [DME selling price, DME sales price, selling price, sales price, product price, 二甲醚价格]
      example: 2600
    operating_cost:
      question: What do operation and maintenance cost in a year, without electricity and without any payment for the COG?
      example: 175
    electricity_used:
      type: number
      unit: MWh
      yearly: true
      label: Electricity
      question: How much electricity does the project use in a year, with what it adds at the coke plant?
      names: [electricity demand, grid electricity, electricity required, electricity needed, electricity import, electricity purchased, 用电量, 耗电量]
      at: years.electricity_used
      example: 58000
    coke_output:
      type: number
      unit: t
      yearly: true
      positive: true
      label: Coke output
      question: How much coke does the coke plant make in a year?
      names: [coke, coke capacity, 焦炭产量]
      example: 1600000
    coke_plant_age:
      type: number
      unit: years
      label: Coke plant age
      question: For how long has the coke plant been running?
      names: [plant age, operating years, age, coke plant operating years, coke plant years, years running, coke works age, battery age, 焦化厂运行年限, coke oven age, coke battery age, years in operation, coke plant years in operation, 焦炉运行年限]
      at: coke_plants.operating_years
      example: 11
    distance_to_gas_network:
      type: number
      unit: km
      label: Distance to a gas network
      question: How far is the nearest natural gas network from the LPG blenders that take the DME?
      names: [gas network distance, gas grid distance, distance to gas pipeline]
      at: delivery_points.distance_to_gas_network
      example: 165
      assume: 100
      otherwise: 101
      source: Within 100 km the DME displaces natural gas, which earns fewer credits than propane (AM0081, baseline step 1).
    haul:
      type: number
      unit: km
      label: Distance to the blenders
      question: How far is the DME carried by road, one way?
      names: [transport distance, haul distance, delivery distance, 运距]
      optional: true
      assume: 200
      otherwise: 500
      source: An estimate for a regional market, in tankers of 25 t at the methodology's default factor.
    revenue:
      type: number
      unit: money
      yearly: true
      label: Revenue
      question: What do the DME sales bring in a year? It takes the place of the price.
      names: [sales, DME sales, DME revenue, sales revenue, turnover, income, 销售收入, 收入]
      optional: true
      derive: dme_output * dme_price / 1e6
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
    coal: 1.35 * coke_output

  case:
    facts:
      dme_plant_is_new: true
      cog_is_only_carbon_source: true
      surplus_cog_was_flared_or_vented: true
      flaring_or_venting_was_only_disposal: true
      coke_plant_uses_only_coal: true
      coal_is_bituminous_coking_coal: true
      coal_specification_unchanged: true
      dme_only_for_lpg_blending: true
    alternatives:
      COG-A: &open {legal: true, barriers: []}
      COG-B: &no_outlet {credible: false, reason: The gas is flared for want of a buyer or a use}
      COG-C: *no_outlet
      COG-D: *no_outlet
      COG-E: *no_outlet
      COG-F: *open
      FUEL-A: &not_sold {credible: false, reason: It is not sold in the region}
      FUEL-B: {credible: false, reason: It is the baseline only where a gas network is near}
      FUEL-C: *open
      FUEL-D: *not_sold
      FUEL-E: *not_sold
    investment:
      options:
        - scenarios: [COG-F]
          lines:
            - {name: Investment, kind: investment, amounts: {"{start_year}-{first_year - 1}": = investment / construction_years}}
            - {name: DME sales, kind: revenue, amounts: {"{first_year}-{last_year}": = revenue}}
            - {name: Electricity, kind: cost, amounts: {"{first_year}-{last_year}": = electricity_cost}}
            - {name: Operation and maintenance, kind: cost, amounts: {"{first_year}-{last_year}": = operating_cost}}
            - {name: Residual value, kind: residual_value, amounts: {"{last_year}": = residual_value}}
        - {scenarios: [COG-A], lines: []}
    fuels:
      propane: {ncv: 46.3 GJ/t, carbon_content: 81.7 %}
      natural_gas: {ncv: 48.0 GJ/t, carbon_content: 73.4 %}
    coke_plants:
      - name: Coke plant
        operating_years: = coke_plant_age
        carbon_in_coal: 75 %
        history:
          - {if: coke_plant_age >= 1, year: "{start_year - years_on_record}-{start_year - 1}", coal: = coal, coke: = coke_output}
        years:
          - {year: "{first_year}-{last_credited}", coal: = coal, coke: = coke_output, carbon_in_coal: 75 %}
    delivery_points:
      - {name: Blenders, distance_to_gas_network: = distance_to_gas_network}
    pipeline:
      equipment: {valves: 200, pump_seals: 10, others: 30, connectors: 400, flanges: 500, open_ended_lines: 10}
    years:
      - year: "{first_year}-{last_credited}"
        dme_produced: = dme_output
        dme_delivered: {Blenders: = dme_output}
        methane_in_cog: 40 %
        pipeline_hours: 8760
        electricity_used: = electricity_used
        dme_transport:
          trips:
            - {vehicle: Tanker, round_trips: = dme_output / 25, round_trip_distance: = 2 * haul}

  assumptions:
    alternatives:
      text: Flaring is lawful, the gas has no buyer and no other use, and the DME displaces a fossil fuel.
      source: AM0081, baseline steps 1 to 3
      at: [alternatives]
    coke_making:
      text: The coke plant uses 1.35 t of coal with 75 % carbon for a tonne of coke, before and after, so this earns nothing.
      source: An estimate for bituminous coking coal.
      at: [coke_plants.carbon_in_coal, coke_plants.history.coal, coke_plants.years.coal, coke_plants.years.carbon_in_coal]
      decisive: false
    fuels:
      text: Propane has 46.3 GJ/t and 81.7 % carbon, and natural gas 48 GJ/t and 73.4 %.
      source: The composition of propane, and the IPCC's 2006 defaults for natural gas.
      at: [fuels]
      decisive: false
    pipeline:
      text: The COG pipeline has 1,150 fittings and runs all year, with 40 % methane by mass. No fossil fuel is burned.
      source: An estimate for a pipeline within the site. Its leaks cost about 160 credits a year.
      at: [pipeline.equipment, years.methane_in_cog, years.pipeline_hours]
      decisive: false

  headers:
    dme_plant_is_new: [greenfield, new plant, new build]
    surplus_cog_was_flared_or_vented: [COG flared, COG vented, COG flared or vented, surplus COG flared, gas flared, flared]
    dme_only_for_lpg_blending: [LPG blending, DME for LPG blending]
