# Invented mistakes under AM0088, and honest cases that resemble them.
base: am0088
cases:
  - {name: A sound case raises no doubt, doubts: []}
  - name: Ambient vaporizers do not fall back on heating
    set: {facts.existing_vaporizers: ambient}
    serious: [fallback_is_of_the_existing_kind]
  - name: Heating vaporizers take heat
    set: {vaporization.history: [{year: 2008-2010, lng_vaporized: 2500000 t, electricity_used: 28600 MWh}]}
    serious: [heating_vaporizers_take_heat]
  - name: An electric fallback is not tested on gas
    set: {air_separation.commissioning_test.electricity_used: 0, air_separation.commissioning_test.fuel_used: {natural_gas: 290 t}}
    serious: [fallback_is_what_was_tested]
  - name: A plant on LNG cold recovers some
    set: {"years[0].cold_recovered": 0, "years[1].cold_recovered": 0}
    serious: [some_cold_is_used]
    decisions: {uses_lng_cold: unknown}
  - name: An existing terminal ran for three years
    set: {"vaporization.history[0]": {year: 2008, lng_vaporized: 0, electricity_used: 0}}
    verdict: undetermined
    serious: [existing_terminal_ran]
  - name: A new terminal has no old records
    set: {facts.vaporization_operating_years: 1, facts.vaporization_capacity: 1.1 bcfd, facts.vaporization_runs_without_recovery: true}
    verdict: undetermined
    serious: [history_lies_within_the_plants_life]
  - name: An unchanged terminal does not double its output
    set:
      facts.vaporization_capacity: 0.9 bcfd
      years[1].vaporization: {lng_vaporized: 5400000 t, electricity_used: 60200 MWh, fuel_used: {natural_gas: 64800 t}}
    serious: [terminal_output_is_unchanged]
  - name: A terminal does not pass its capacity
    set: {facts.vaporization_capacity: 0.2 bcfd}
    serious: [throughput_fits_capacity]
  - name: LNG gives under a gigajoule of cold a tonne
    set: {"years[1].cold_recovered": 262000000 GJ}
    serious: [cold_came_from_the_lng]
    creditable: {2013: 63302, 2014: null}
  - name: Ten times the cold is more than the products can use
    set: {"years[1].cold_recovered": 2620000 GJ}
    serious: [cold_fits_the_products]
  - name: A past year with ten times the power is doubted
    set: {"vaporization.history[0].electricity_used": 270000 MWh}
    serious: [past_year_is_like_the_others, cold_explains_the_saving]
  - name: The cold does not save the fuel and most of the power too
    set: {"years[1].vaporization.electricity_used": 15000 MWh}
    serious: [cold_explains_the_saving]
  - name: Electric vaporizers may save what the cold gives
    set:
      vaporization.history: [{year: 2008-2010, lng_vaporized: 2500000 t, electricity_used: 400000 MWh}]
      years[0].vaporization: {lng_vaporized: 2600000 t, electricity_used: 352000 MWh}
      years[1].vaporization: {lng_vaporized: 2700000 t, electricity_used: 360000 MWh}
    doubts: []
  - name: A test at twice the usual power is doubted
    set: {air_separation.commissioning_test.electricity_used: 2700 MWh}
    serious: [tested_rate_is_usual, separation_takes_power]
  - name: Air separation takes power
    set: {"years[1].air_separation.electricity_used": 30000 MWh}
    serious: [separation_takes_power]
  - name: No more is shipped than made
    set: {"years[1].transport.shipped": 1550000 t, "years[1].transport.delivered": 1534000 t, "years[1].transport.fuel_used.diesel": 8500 t}
    serious: [shipped_was_made]
  - name: Lorries burn fuel in every year
    remove: ["years[1].transport.fuel_used"]
    serious: [transport_takes_fuel]
  - name: Efficiencies of a tenth are doubted
    set: {vaporization.efficiency.value: 9.8 %, air_separation.efficiency.value: 8.5 %}
    serious: [vaporization_efficiency_usual, air_separation_efficiency_usual]
  - name: Efficiencies that set the baseline need their audit
    set: {vaporization.efficiency: 99 %, air_separation.efficiency: 85 %, "years[1].cold_recovered": 200000 GJ}
    serious: [vaporization_efficiency_audited, air_separation_efficiency_audited]
  - name: The test's power is audited too
    set: {air_separation.commissioning_test: {products: {value: 1800 t, evidence: [audit]}, electricity_used: 1350 MWh}}
    serious: [tested_power_is_audited]
    decisions: {air_separation_test_audited: unknown}
  - name: Captive engines that make next to nothing inflate the baseline
    remove: [electricity.grid_emission_factor, electricity.transmission_losses]
    set:
      electricity.scenario: captive
      electricity.captive_plants: [{name: Engines, years: [{year: 2013-2019, generation: 100000 MWh, fuel_used: {natural_gas: 180000 t}}]}]
    serious: [captive_power_fits_the_fuel]
  - name: Two figures for a fuel's carbon have to agree
    set: {fuels.natural_gas.carbon_content: 69 %}
    serious: [carbon_fits_the_fuel]
  - name: Those that do are not doubted
    set: {fuels.natural_gas.carbon_content: 73.5 %}
    doubts: []
  - name: The options sell the same products
    set: {"investment.options[0].lines[1].amounts": {2013-2032: 130}}
    serious: [options_sell_the_same]
  - name: A rival's costs do not stop halfway
    set: {"investment.options[0].lines[0].amounts": {2011: 200, 2012: 150}, "investment.options[1].lines[2].amounts": {2013-2017: 84}}
    serious: [rival_costs_run_as_long, running_repays_some_outlay]
  - name: A rival leaves no more than it bought
    set: {"investment.options[1].lines[4]": {name: Residual value, kind: residual_value, amounts: {2032: 9000}}, "investment.options[0].lines[0].amounts": {2011: 200, 2012: 150}}
    serious: [rival_leaves_no_more_than_it_bought]
  - name: A simple cost analysis does not leave the saving out
    set:
      investment.method: simple_cost
      investment.options[0].lines: [{name: Plant, kind: investment, amounts: {2011: 620}}]
      investment.options[1].lines: [{name: Plant, kind: investment, amounts: {2011: 220}}]
      investment.options[2].lines: [{name: Plant, kind: investment, amounts: {2011: 280}}]
    serious: [product_is_sold]
  - name: Transport does not stop unsaid
    remove: ["years[1].transport"]
    serious: [transport_is_not_forgotten]
  - name: The baseline's plant is not free
    remove: ["investment.options[1].lines[0]"]
    serious: [baseline_plant_is_bought]
  - name: A purity below that of air is a slip, and no ground for refusal
    set: {facts.oxygen_purity: 0.996 %, facts.nitrogen_purity: 9.999 %}
    verdict: undetermined
    serious: [oxygen_purity_possible, nitrogen_purity_possible]
