# A new renewable power plant in a dozen figures. The examples are invented.
include: [outlines/power]

outline:
  figures:
    source:
      type: choice
      choices: [hydro, wind, offshore_wind, solar_pv, solar_thermal, geothermal, wave, tidal, biomass]
      synonyms: {hydropower: hydro, small_hydro: hydro, run_of_river: hydro, onshore_wind: wind, wind_farm: wind, solar: solar_pv, pv: solar_pv, photovoltaic: solar_pv, csp: solar_thermal, 水电: hydro, 风电: wind, 光伏: solar_pv}
      open: true
      label: Technology
      question: From what does the plant make its electricity?
      names: [type, plant type, project type, energy source, resource, 项目类型]
      at: facts.technology
      example: wind
    capacity:
      type: number
      unit: MW
      positive: true
      label: Capacity
      question: What is the installed capacity?
      names: [installed capacity, size, rated capacity, plant capacity, nameplate capacity, 装机容量]
      at: facts.installed_capacity
    load_factor:
      type: share
      label: Load factor
      question: What share of full output does the plant supply over a year?
      names: [capacity factor, plant load factor, PLF, CUF, utilisation]
      example: 25 %
    generation:
      type: number
      unit: MWh
      yearly: true
      positive: true
      label: Net generation
      question: How much electricity does the plant supply to the grid in a year, net? It takes the place of the load factor.
      names: [generation, annual generation, net electricity, electricity generated, annual energy, annual output, production, 发电量, net supply, electricity supplied, energy yield, output, AEP, 上网电量]
      at: years.net_generation
      optional: true
      derive: capacity * 8760 * load_factor
    reservoir_area:
      type: number
      unit: m2
      label: Reservoir area
      question: What area does a hydropower plant's new reservoir cover when full?
      names: [flooded area, reservoir surface, surface area, submerged area, 水库面积]
      at: reservoirs.area
      optional: true
      assume: 0
      otherwise: "capacity * 1e6 / 8 if source == 'hydro' else 0"
      source: No land is flooded. A reservoir at 10 W/m2 or less costs 90 kg a MWh, and one at 4 W/m2 or less rules the plant out.
    power_price:
      label: Tariff
      question: What does a kWh sell for?
      names: [power price, electricity price, feed-in tariff, FIT, PPA price, electricity tariff, selling price, 上网电价, 电价]
      example: 0.52
    revenue:
      type: number
      unit: money
      yearly: true
      label: Revenue
      question: What do the electricity sales bring in a year? It takes the place of the tariff.
      names: [sales, electricity sales, electricity revenue, sales revenue, turnover, 售电收入, 收入]
      optional: true
      derive: generation * power_price / 1e3
    grid_losses: null
    grid_factor: {example: 0.9}

  case:
    facts:
      technology: = source
      installed_capacity: = capacity
      project_kind: greenfield
      supplies: grid
      reservoir: "= 'new' if reservoir_area > 0 else 'no_reservoir'"
      on_positive_list: false
    reservoirs:
      - {if: reservoir_area > 0, area: = reservoir_area}
    electricity: {transmission_losses: null}
    investment:
      options:
        - scenarios: [project]
          lines:
            - {name: Investment, kind: investment, amounts: {"{start_year}-{first_year - 1}": = investment / construction_years}}
            - {name: Electricity sales, kind: revenue, amounts: {"{first_year}-{last_year}": = revenue}}
            - {name: Operation and maintenance, kind: cost, amounts: {"{first_year}-{last_year}": = operating_cost}}
            - {name: Residual value, kind: residual_value, amounts: {"{last_year}": = residual_value}}
    years:
      - {year: "{first_year}-{last_credited}", net_generation: = generation, gross_generation: = 1.08 * generation}

  assumptions:
    own_loads:
      text: The plant generates 8 % more than it supplies, and burns no fossil fuel.
      source: An estimate at the high end of registered hydropower plants. It counts only where a reservoir emits.
      at: [years.gross_generation]
      decisive: false

  headers:
    project_kind: [kind, kind of project]
    supplies: [offtake, supply]
    on_positive_list: [positive list]
