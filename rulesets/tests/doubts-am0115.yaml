# Invented mistakes under AM0115, and honest cases that resemble them.
base: am0115
cases:
  - {name: A sound case raises no doubt, doubts: []}
  # Six years of 151,293.
  - {name: The credits after 2020 are stated, says: ["907,758 of the 1,312,656 credits fall after 2020"]}

  # Ranges and balances.
  - name: LNG in kilotonnes holds up its own years and no others
    set: {"years[2].lng_produced": 79000 kt}
    verdict: eligible
    serious: [yield_is_possible, output_fits_capacity]
    creditable: {2018: 139123, 2020: null}
  - name: An impossible figure cannot be explained away
    set:
      years[2].lng_produced: 79000 kt
      explanations: {yield_is_possible: &because {reason: A second train was added, evidence: [feasibility]}, output_fits_capacity: *because}
    serious: [yield_is_possible]
    creditable: {2020: null}
  - name: An eighth more LNG from the same gas is doubted
    set: {"years[0].lng_produced": 76000 t}
    serious: [yield_fits_the_gas]
  - name: The usual LNG from a gas with half the methane is doubted
    set: {"years[2].methane_in_cog": 20 %}
    serious: [yield_fits_the_gas]
  - name: Liquefaction on half the power of the other years is doubted
    set: {"years[2].electricity_used": 40000 MWh}
    serious: [liquefaction_takes_power]
  - name: A wasteful year casts no doubt on the others
    set: {"years[0].electricity_used": 250000 MWh}
    doubts: []
  - name: Compressors on gas engines need little electricity
    set: {"years[2].electricity_used": 12000 MWh, "years[2].fuel_used.natural_gas": 13500 t}
    doubts: []
  - name: LNG of 40 % methane belies its quality
    set: {"years[0].methane_in_lng": 40 %}
    serious: [years_methane_in_lng_usual]
    decisions: {lng_quality: unknown}
  - name: COG with next to no methane understates the leaks
    set: {"years[0].methane_in_cog": 3.8 %}
    serious: [years_methane_in_cog_usual, yield_fits_the_gas]
  - name: More coke than coal in the past reopens a failed condition
    set: {"coke_plants[0].history[0].coal": 158000 t}
    verdict: undetermined
    serious: [past_coke_came_from_coal]
  - name: More coke than coal in a year is asked about, not written off
    set: {"coke_plants[0].years[0].coal": 161000 t}
    serious: [coke_comes_from_coal]
    creditable: {2017: null, 2020: 151293}
  - name: Ten times the gas of any oven is doubted
    set: {"coke_plants[0].history[0].cog_generated": 5050000000 Nm3}
    verdict: undetermined
    serious: [past_yields_are_usual]
  - name: A year that flared all its gas is doubted
    set: {"coke_plants[0].history[0].cog_flared": 500000000 Nm3}
    serious: [past_year_is_like_the_others]
  - name: Ten times the vented carbon in one year is doubted
    set: {"carbon_sources[0].history[0].vented": 115000000 Nm3}
    serious: [vented_year_is_like_the_others]
  - name: More COG used than generated has no known source
    set: {"years[0].cog_used": 600000000 Nm3, "years[0].carbon_source_used": 28000000 Nm3}
    serious: [used_cog_was_generated]
    decisions: {existing_coke_plants: unknown}
  - name: A coke plant of 900 years is doubted
    set: {"coke_plants[0].operating_years": 900}
    serious: [coke_plants_operating_years_usual]

  # Answers against the figures.
  - name: A token flare does not show that the gas was wasted
    set:
      coke_plants[0].history: [{year: 2012-2014, coal: 1600000 t, coke: 1208000 t, cog_generated: 514000000 Nm3, co_products: 72000 t, cog_flared: 1000 Nm3}]
    serious: [some_cog_was_flared]
    decisions: {cog_was_wasted: unknown}
  - name: A carbon source that vented nothing was not wasted
    set: {"carbon_sources[0].history": [{year: 2012-2014, vented: 0}]}
    serious: [some_carbon_was_vented]
  - name: Feeding that is denied and metered reopens its condition
    set: {facts.carbon_feeding: false}
    serious: [feeding_is_declared]
    decisions: {carbon_source_was_wasted: unknown}
  - name: So does feeding that is denied, unmetered, and still listed and paid for
    remove: ["years[0].carbon_source_used", "years[1].carbon_source_used", "years[2].carbon_source_used"]
    set: {facts.carbon_feeding: false}
    serious: [no_source_without_feeding]
  - name: Feeding with the meter at zero escapes the cap
    set: {"years[1].carbon_source_used": 0}
    serious: [fed_carbon_is_metered]
  - name: A plant that never makes LNG is no LNG plant
    set: {"years[0].lng_produced": 0, "years[1].lng_produced": 0, "years[2].lng_produced": 0}
    serious: [some_lng_is_made]
  - name: Records older than the plant are doubted
    set: {"coke_plants[0].operating_years": 3, "coke_plants[0].history[0].year": 2009-2012}
    serious: [history_lies_within_the_plants_life]
  - name: Flaring that earns sales is no flaring
    set: {"investment.options[1].lines": [{name: Gas to the town, kind: revenue, amounts: {2017-2036: 5}}]}
    serious: [flaring_earns_nothing]
    decisions: {cog_was_wasted: unknown}
  - name: The coke sales of the whole works may stand on both sides
    set:
      investment.options[0].lines[9]: &coke {name: Coke margin, kind: revenue, amounts: {2017-2036: 5}}
      investment.options[1].lines: [*coke]
    doubts: []

  # The pipeline, the capacity and the years of building.
  - name: A pipeline without fittings is doubted
    set: {pipeline.equipment: {valves: 0}}
    serious: [pipeline_has_fittings]
  - name: A pipeline that stands while the plant runs is doubted
    set: {"years[2].pipeline_hours": 80 h}
    serious: [pipeline_runs_with_the_plant]
  - name: A low warming potential is doubted
    set: {gwp_ch4: 2.5}
    serious: [gwp_ch4_usual]
  - name: A capacity of ten times the output leaves like plants out
    set:
      common_practice.capacity: 800000 t
      common_practice.projects:
        - {name: A, capacity: 80000 t, operating_since: 2012-01-01}
        - {name: B, capacity: 70000 t, operating_since: 2012-01-01}
        - {name: C, capacity: 90000 t, operating_since: 2012-01-01}
        - {name: D, capacity: 100000 t, operating_since: 2012-01-01}
    serious: [capacity_fits_output]
    decisions: {common_practice: unknown}
  - name: A capacity by the day is compared by the year
    set: {common_practice.capacity: 240 t/d, common_practice.projects: []}
    doubts: []
  - name: A year's output while the plant is being built is doubted
    set: {project.crediting_period.start: 2016-01-01, "years[0].year": 2016-2017, "coke_plants[0].years[0].year": 2016-2018}
    serious: [plant_is_built_before_it_runs]
    creditable: {2016: null, 2018: 139123}

  - name: A plant that made LNG before the start is not new
    set: {"years[0].year": 2014-2017}
    verdict: undetermined
    serious: [output_follows_the_start, plant_is_built_before_it_runs]

  # Payments for the gas. At sales of 260 the project returns 16.6 % against 12 %.
  - name: COG typed as a cost decides the analysis
    set: &cog_as_cost
      investment.options[0].lines[2].amounts: {2017-2036: 260}
      investment.options[0].lines[5]: {name: COG purchase, kind: cost, amounts: {2017-2036: 60}}
    verdict: undetermined
    serious: [zeroed_payment_is_left_out]
    decisions: {investment_analysis: unknown}
  - name: A screening doubts it too
    screening: true
    set: *cog_as_cost
    serious: [zeroed_payment_is_left_out]
  - name: So do three payments under other names, none of which decides alone
    set:
      investment.options[0].lines[2].amounts: {2017-2036: 260}
      investment.options[0].lines[9]: {name: Feed gas, kind: cost, amounts: {2017-2036: 21}}
      investment.options[0].lines[10]: {name: 焦炉煤气采购, kind: cost, amounts: {2017-2036: 20}}
      investment.options[0].lines[11]: {name: Payment to the coking plant, kind: cost, amounts: {2017-2036: 19}}
    serious: [zeroed_payment_is_left_out]
  - name: One that decides nothing is minor
    set: {"investment.options[0].lines[6].kind": cost}
    verdict: eligible
    doubts: [zeroed_payment_is_left_out]
    serious: []
  - name: Handling the gas and the plant's own supplies may be counted
    set:
      investment.options[0].lines[2].amounts: {2017-2036: 260}
      investment.options[0].lines[0].name: COG to LNG plant
      investment.options[0].lines[3].name: Electricity purchase for COG compression
      investment.options[0].lines[9]: {name: COG desulphurisation, kind: cost, amounts: {2017-2036: 35}}
      investment.options[0].lines[10]: {name: CO2 removal, kind: cost, amounts: {2017-2036: 25}}
    verdict: eligible
    doubts: []
  - name: Running costs do not start while the plant is being built
    set: {"investment.options[0].lines[2].amounts": {2017-2036: 225}, "investment.options[0].lines[4].amounts": {2015-2036: 94}}
    serious: [costs_start_with_the_sales]
  - name: Costs alone do not rise with inflation
    set: {"investment.options[0].lines[2].amounts": {2017-2036: 260}, "investment.options[0].lines[4].escalation": 7 %}
    serious: [costs_stay_below_the_sales]
  - name: Costs that rise and stay below the sales are believed
    set: {"investment.options[0].lines[4].escalation": 2.2 %, "investment.options[0].lines[3].escalation": 2.2 %, "investment.options[0].lines[2].escalation": 2 %}
    doubts: []
  - name: LNG has to be sold
    remove: ["investment.options[0].lines[2]"]
    serious: [product_is_sold]
    decisions: {investment_analysis: unknown}
  - name: Sales a tenth of their size never repay the plant
    set: {"investment.options[0].lines[2].amounts": {2017-2036: 20}}
    serious: [running_repays_some_outlay]
  - name: A plant does not cost twenty years of its sales
    set: {"investment.options[0].lines[2].amounts": {2017-2036: 260}, "investment.options[0].lines[0].amounts": {2015: 3300, 2016: 2300}}
    serious: [outlay_fits_the_sales]

  # Electricity and fuels.
  - name: A grid factor of 0.02 holds up every year's credits
    set: {electricity.grid_emission_factor: 0.02}
    verdict: eligible
    serious: [electricity_grid_emission_factor_usual]
    creditable: {2017: null, 2019: 0}
  - name: With a reason and evidence they are earned
    set:
      electricity.grid_emission_factor: 0.02
      explanations: {electricity_grid_emission_factor_usual: {reason: The provincial grid is all hydropower, evidence: [market]}}
    serious: []
    # 163,724 less 1,282.6 for electricity, 443.0 for diesel and 59.3 for leaks.
    creditable: {2017: 161939}
  - name: A high factor lowers the credits, and is minor
    set: {electricity.grid_emission_factor: 1.6}
    doubts: [electricity_grid_emission_factor_usual]
    serious: []
  - name: One year's factor far below the others' is doubted
    remove: [electricity.grid_emission_factor]
    set: {electricity.years: [{year: 2017, grid_emission_factor: 0.076}, {year: 2018-2026, grid_emission_factor: 0.76}]}
    serious: [electricity_years_grid_emission_factor_usual, grid_factor_is_like_its_other_years]
    creditable: {2017: null, 2018: 139123}
  - name: Margins near zero are doubted
    remove: [electricity.grid_emission_factor]
    set: {electricity.grid: {operating_margin: 0.09, build_margin: 0.005}}
    serious: [electricity_grid_operating_margin_usual, electricity_grid_build_margin_usual]
  - name: Weights that favour the lower margin are doubted
    remove: [electricity.grid_emission_factor]
    set: {electricity.grid: {operating_margin: 0.95, build_margin: 0.45, operating_margin_weight: 10 %}}
    serious: [margins_have_the_tools_weights]
  - name: A grid without losses is doubted
    set: {electricity.transmission_losses: 0, electricity.years: [{year: 2017, transmission_losses: 0}]}
    serious: [electricity_transmission_losses_usual, electricity_years_transmission_losses_usual]
  - name: One that loses everything is impossible
    set: {electricity.transmission_losses: 1, electricity.years: [{year: 2017, transmission_losses: 1}]}
    serious: [electricity_transmission_losses_possible, electricity_years_transmission_losses_possible]
  - name: Diesel with a tenth of its heat and its carbon is doubted
    set: {fuels.diesel.ncv: 4.27 GJ/t, fuels.diesel.emission_factor: 7.41 tCO2/TJ}
    serious: [calorific_value_is_usual, fuel_factor_is_usual]
  - name: Natural gas with a tenth of its heat by volume is doubted
    set: {"years[0].fuel_used.natural_gas": 900000 Nm3, fuels.natural_gas: {ncv: 0.0036 GJ/Nm3, emission_factor: 56.1}}
    serious: [calorific_value_by_volume_is_usual]
  - name: The same gas at its usual heat is not
    set: {"years[0].fuel_used.natural_gas": 900000 Nm3, fuels.natural_gas: {ncv: 0.036 GJ/Nm3, emission_factor: 56.1}}
    doubts: []
  - name: Diesel as light as a gas is doubted
    set: {"years[0].fuel_used.diesel": 160 m3, fuels.diesel.density: 0.00084 t/m3}
    serious: [density_is_usual]
  - name: Diesel at its usual density is not
    set: {"years[0].fuel_used.diesel": 160 m3, fuels.diesel.density: 0.84 t/m3}
    doubts: []

  # Captive plants.
  - name: Engines that meet the demand at 41 % raise nothing
    remove: &grid [electricity.grid_emission_factor, electricity.transmission_losses]
    set: &captive
      electricity.scenario: captive
      electricity.captive_plants:
        - {name: Engines, rated_capacity: 12 MW, boiler_efficiency: 85 %, years: [{year: 2017-2026, generation: 82000 MWh, heat: 100000 GJ, fuel_used: {natural_gas: 15000 t}}]}
    doubts: []
  - name: Engines on a tenth of their fuel are doubted
    remove: *grid
    set: {<<: *captive, "electricity.captive_plants[0].years[0].fuel_used.natural_gas": 1500 t}
    serious: [captive_fuel_makes_the_power]
  - name: Engines cannot pass their capacity
    remove: *grid
    set: {<<: *captive, "electricity.captive_plants[0].rated_capacity": 1.2 MW}
    serious: [captive_power_fits_its_capacity]
  - name: Engines that make half of what the site takes are doubted
    remove: *grid
    set: {<<: *captive, "electricity.captive_plants[0].years": [{year: 2017-2026, generation: 41000 MWh, fuel_used: {natural_gas: 7500 t}}]}
    serious: [captive_plants_meet_the_demand]
  - name: A poor boiler takes the fuel off the power
    remove: *grid
    set: {<<: *captive, "electricity.captive_plants[0].boiler_efficiency": 20 %}
    serious: [electricity_captive_plants_boiler_efficiency_usual]
  - name: A captive solar plant belies the assumption that there is none
    remove: *grid
    set: {<<: *captive, "electricity.captive_plants[0].name": Rooftop solar}
    serious: [captive_plant_is_fossil]
    decisions: {no_captive_renewables: unknown}

  # Crediting periods.
  - name: A second period cannot start two years after the project
    set:
      project.crediting_period: {start: 2017-01-01, years: 7, renewable: true, number: 2}
      renewal: {baseline_updated: true, parameters_updated: true, evidence: [feasibility]}
    serious: [renewal_follows_a_period]
  - name: A renewal rests on evidence
    set:
      project.crediting_period: {start: 2024-01-01, years: 7, renewable: true, number: 2}
      renewal: {baseline_updated: true, parameters_updated: true}
    serious: [renewal_is_shown]
  - name: A true renewal raises nothing
    set:
      project.crediting_period: {start: 2024-01-01, years: 7, renewable: true, number: 2}
      renewal: {baseline_updated: true, parameters_updated: true, evidence: [feasibility]}
    doubts: []
  - name: A first period eleven years on may be a renewal
    set: {project.crediting_period: {start: 2026-04-01, years: 7}}
    serious: [first_period_follows_the_start]
  - name: Ratios that hold only outside the crediting period fail
    set: {project.crediting_period: {start: 2019-01-01, years: 1}}
    verdict: not_eligible
    decisions: {production_ratios: fail}

  # Slips that would turn the case away.
  - name: Ten times the coal in every year is asked about
    set: {"coke_plants[0].years": [{year: 2017-2026, coal: 16100000 t, coke: 1210000 t, cog_generated: 518000000 Nm3, co_products: 73000 t}]}
    verdict: undetermined
    serious: [yields_are_of_a_coke_oven]
  - name: So is a project with no investment
    remove: ["investment.options[0].lines[1]", "investment.options[0].lines[0]"]
    verdict: undetermined
    serious: [project_has_an_outlay]
  - name: A failing project with an investment is not
    set: {"investment.options[0].lines[2].amounts": {2017-2036: 260}}
    verdict: not_eligible
    doubts: []
