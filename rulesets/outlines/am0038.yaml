# The retrofit of a submerged arc furnace in a dozen figures, as the difference from going on as before.
# The examples are invented.
include: [outlines/power]

outline:
  figures:
    country: {example: South Africa}
    currency: {example: ZAR}
    investment: {question: "What does the retrofit cost?", example: 118}
    alloy:
      type: choice
      open: true
      choices: [ferrosilicon, ferromanganese, silicomanganese, silicon_metal, ferrochrome]
      label: Alloy
      question: Which alloy does the furnace make?
      names: [product, alloy type, ferroalloy, 合金品种]
      example: silicomanganese
    production:
      type: number
      unit: t
      yearly: true
      positive: true
      label: Alloy output
      question: How much alloy does the furnace make in a year?
      names: [furnace output, furnace capacity, 产量]
      example: 34500
    electricity_before:
      type: number
      unit: MWh
      yearly: true
      positive: true
      label: Electricity before
      question: How much electricity does the furnace use in a year now?
      names: [baseline electricity, electricity before retrofit, historical electricity]
      at: history.electricity_used
      example: 180000
    electricity_after:
      type: number
      unit: MWh
      yearly: true
      positive: true
      label: Electricity after
      question: How much will it use in a year after the retrofit?
      names: [project electricity, electricity after retrofit]
      at: years.electricity_used
      example: 154600
    operating_cost:
      label: Extra O&M
      question: How much more do operation and maintenance cost in a year after the retrofit, without electricity?
      example: 0
      assume: 0
      otherwise: 0.02 * investment
      source: No extra cost gives the highest IRR, and so the harder test of additionality.
    power_price: {example: 0.46}
    grid_factor: {example: 1.02}
    grid_losses: null
    project_life:
      label: Remaining life
      question: For how many years after the retrofit would the furnace still have run as it is?
      names: [life, remaining lifetime, furnace life, project life, 剩余寿命]
      example: 10
      assume: 10
      otherwise: 15
      source: An estimate. Nothing is credited after the old furnace's lifetime (AM0038, applicability).
    benchmark: {example: 13 %}
    coal_use:
      type: number
      unit: t
      yearly: true
      positive: true
      label: Reductant
      question: How much reductant, taken as coal, does the furnace use in a year, before and after alike?
      names: [coal, reductant used]
      optional: true
      assume: 0.8 * production
      otherwise: 1.2 * production
      source: An estimate of 0.8 t a tonne of alloy. It earns nothing, and only its uncertainty costs credits.

  case:
    facts:
      submerged_arc_furnace: true
      baseline_alloy: = alloy
      project_alloy: = alloy
      electricity_only_from_grid: true
      grid_is_identifiable: true
      quality_unchanged: true
      grid_supply_capped_by_regulation: false
      production_capacity_increases: false
      remaining_lifetime: = construction_years + project_life
      registration_impact: Credit revenue closes the gap to going on as before
    alternatives:
      replace: {credible: false, reason: The furnace has years of life left}
      continue: &open {legal: true, barriers: []}
      project: *open
    investment:
      method: comparison
      options:
        - scenarios: [project]
          lines:
            - {name: Retrofit, kind: investment, amounts: {"{start_year}-{first_year - 1}": = investment / construction_years}}
            - {name: Electricity saved, kind: revenue, amounts: {"{first_year}-{last_year}": "= max(0, electricity_before - electricity_after) * power_price / 1e3"}}
            - {name: Extra operation and maintenance, kind: cost, amounts: {"{first_year}-{last_year}": = operating_cost}}
            - {name: Residual value, kind: residual_value, amounts: {"{last_year}": = residual_value}}
        - {scenarios: [continue], lines: []}
    electricity: {transmission_losses: null}
    materials:
      coal: {emission_factor: 2.4 tCO2/t, source: laboratory}
    onsite_uncertainty: 2 %
    history:
      - {year: "{start_year - 3}-{start_year - 1}", production: = production, electricity_used: = electricity_before, materials_used: &materials {coal: = coal_use, electrode_paste: = 0.03 * production}}
    years:
      - {year: "{first_year}-{last_credited}", production: = production, electricity_used: = electricity_after, materials_used: *materials}

  assumptions:
    alternatives:
      text: The furnace may lawfully go on as it is, and would not be replaced.
      source: AM0038, baseline steps 1 to 3
      at: [alternatives]
    materials:
      text: The reductant gives 2.4 tCO2/t, known to 2 %. A tonne of alloy takes 30 kg of electrode paste, at the methodology's defaults.
      source: An estimate for coal with 65 % carbon.
      at: [materials, onsite_uncertainty, history.materials_used.electrode_paste, years.materials_used.electrode_paste]
      decisive: false

  headers:
    submerged_arc_furnace: [SAF, submerged arc]
    electricity_only_from_grid: [grid power only, grid only]
    production_capacity_increases: [capacity increase, capacity expansion]
    baseline_alloy: [alloy before]
    project_alloy: [alloy after]
