# The values that `cdmcheck read` gives, in their order. Those that are `expected` are listed when they were not read.
title: {label: Title, type: text, expected: true}
host_country: {label: Host country, type: text, expected: true}
methodologies: {label: Methodologies, type: texts, expected: true}
methodology_version: {label: Methodology version, type: text, expected: true}
scale: {label: Scale, type: choice, choices: [small, large]}
start_date: {label: Start of the project, type: date, expected: true}
notification_date: {label: Notification date, type: date, expected: true}
notified: {label: Notified by then, type: choice, choices: [both, secretariat, host_country]}
crediting_start: {label: Start of crediting, type: date, expected: true}
crediting_years: {label: Crediting period, type: number, unit: years, expected: true}
crediting_type: {label: Type of crediting period, type: choice, choices: [renewable, fixed]}
crediting_number: {label: Number of the crediting period, type: count}
technology: {label: Technology, type: choice, choices: [hydro, wind, solar, geothermal, biomass, wave, tidal]}
project_type: {label: Type of project, type: choice, choices: [greenfield, capacity_addition, retrofit, rehabilitation, replacement]}
hydro_kind: {label: Kind of hydro plant, type: choice, choices: [run_of_river, reservoir, no_reservoir, existing_reservoir]}
capacity_mw: {label: Installed capacity, type: number, unit: MW, expected: true}
net_generation_mwh: {label: Net generation a year, type: number, unit: MWh, expected: true}
gross_generation_mwh: {label: Gross generation a year, type: number, unit: MWh}
yearly_generation: {label: Generation by year, type: amounts, unit: MWh}
reservoir_area_m2: {label: Reservoir area, type: number, unit: m2}
power_density: {label: Power density, type: number, unit: W/m2}
operating_margin: {label: Operating margin, type: number, unit: t CO2/MWh, expected: true}
build_margin: {label: Build margin, type: number, unit: t CO2/MWh, expected: true}
om_weight: {label: Weight of the operating margin, type: number, expected: true}
bm_weight: {label: Weight of the build margin, type: number}
combined_margin: {label: Combined margin, type: number, unit: t CO2/MWh, expected: true}
grid_factor: {label: Grid emission factor, type: number, unit: t CO2/MWh}
annual_reductions: {label: Average yearly reductions, type: number, unit: t CO2e, expected: true}
total_reductions: {label: Total reductions, type: number, unit: t CO2e, expected: true}
baseline_emissions: {label: Baseline emissions in a full year, type: number, unit: t CO2e}
project_emissions: {label: Project emissions in a full year, type: number, unit: t CO2e}
leakage_emissions: {label: Leakage in a full year, type: number, unit: t CO2e}
yearly_periods: {label: Years of the table, type: texts}
yearly_baseline: {label: Baseline emissions by year, type: amounts, unit: t CO2e, expected: true}
yearly_project: {label: Project emissions by year, type: amounts, unit: t CO2e, expected: true}
yearly_leakage: {label: Leakage by year, type: amounts, unit: t CO2e}
yearly_reductions: {label: Reductions by year, type: amounts, unit: t CO2e, expected: true}
alternatives: {label: Alternatives, type: texts, expected: true}
analysis: {label: Investment analysis, type: choice, choices: [benchmark, comparison, simple_cost, none], expected: true}
indicator: {label: Indicator, type: choice, choices: [project_irr, equity_irr, npv], expected: true}
irr: {label: IRR without credits, type: rate, expected: true}
irr_with_credits: {label: IRR with credits, type: rate, expected: true}
benchmark: {label: Benchmark, type: rate, expected: true}
sensitivity: {label: Sensitivity analysis, type: sensitivity, expected: true}
n_all: {label: Similar plants (N all), type: count, expected: true}
n_diff: {label: Different plants (N diff), type: count, expected: true}
