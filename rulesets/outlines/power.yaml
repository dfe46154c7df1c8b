# The figures of a project that buys its electricity from the grid.
include: [outlines/common]

outline:
  figures:
    power_price:
      type: number
      unit: money/kWh
      label: Power price
      question: What does a kWh from the grid cost?
      names: [electricity cost, electricity rate, grid price, grid electricity price, electricity purchase price, tariff, electricity tariff, grid tariff, 电价]
      example: 0.68
    grid_factor:
      type: number
      unit: tCO2/MWh
      label: Grid factor
      question: What is the grid's emission factor, its combined margin?
      names: [grid emission factor, electricity emission factor, grid electricity emission factor, grid intensity, grid emissions, grid CO2, CO2 factor, carbon intensity, CM, grid CM, grid CO2 emission factor, grid CO2 intensity, 排放因子, emission factor, combined margin, grid carbon intensity, grid CO2 factor, 电网排放因子]
      at: electricity.grid_emission_factor
      example: 0.76
    grid_losses:
      type: share
      label: Grid losses
      question: What are the grid's technical transmission and distribution losses?
      names: [transmission losses, T&D losses, TDL, line losses, transmission and distribution losses, 线损率]
      at: electricity.transmission_losses
      optional: true
      assume: 0.2
      otherwise: 0.06
      source: The default for a project's own consumption (TOOL05 v03.0, parameter TDL).

  case:
    electricity: {grid_emission_factor: = grid_factor, transmission_losses: = grid_losses}
