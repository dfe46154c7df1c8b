# Invented mistakes under AM0081, and honest cases that resemble them.
base: am0081
cases:
  - {name: A sound case raises no doubt, doubts: []}
  - name: The same coal does not lose 16 points of carbon
    set: {"coke_plants[0].years[0].carbon_in_coal": 60 %}
    verdict: undetermined
    serious: [coal_is_the_same]
    decisions: {same_coking_coal: unknown}
  - name: A fall of two points holds up the credits
    set: {"coke_plants[0].years[0].carbon_in_coal": 74 %}
    verdict: eligible
    serious: [poorer_coal_earns_nothing]
    creditable: {2013: null}
  - name: Half a point is the scatter of analyses
    set: {"coke_plants[0].years[0].carbon_in_coal": 75.5 %}
    doubts: []
  - name: Coal of 40 % carbon is no coking coal
    set: {"coke_plants[0].carbon_in_coal": 40 %, "coke_plants[0].years[0].carbon_in_coal": 40 %}
    serious: [coke_plants_carbon_in_coal_usual]
  - name: Making DME saves no coal
    set: {"coke_plants[0].years[0].coal": 1300000 t}
    serious: [coke_takes_as_much_coal]
  - name: A history one percent above the monitored ratio is believed
    remove: ["coke_plants[1].coal_to_coke_norm"]
    doubts: []
  - name: A past year with a tenth of its coke is doubted
    remove: ["coke_plants[0].coal_to_coke_norm"]
    set: {"coke_plants[0].history[1].coke": 88000 t}
    serious: [past_ratio_is_usual, coke_takes_as_much_coal]
  - name: A norm of two tonnes is doubted
    screening: true
    remove: ["coke_plants[0].history"]
    set: {"coke_plants[0].coal_to_coke_norm": 2}
    serious: [coke_plants_coal_to_coke_norm_usual, coke_takes_as_much_coal]
  - name: A coke plant does not grow tenfold
    set: {"coke_plants[0].years[0].coal": 13490000 t, "coke_plants[0].years[0].coke": 10000000 t}
    serious: [coke_plant_keeps_its_size]
  - name: One small plant's gas does not make all the DME
    remove: ["coke_plants[0]"]
    serious: [cog_makes_the_dme]
    decisions: {cog_is_only_feedstock: unknown}
  - name: DME that mostly reaches no blender went elsewhere
    set: {"years[1].dme_delivered": {Hill blender: 20000 t}}
    serious: [some_dme_is_blended]
  - name: A fifth may go untracked
    set: {"years[1].dme_delivered": {Hill blender: 80000 t}}
    doubts: []
  - name: A year without DME earns nothing from coal
    set: &idle
      years[0]: {year: 2012, dme_produced: 0, dme_delivered: {Hill blender: 0}, methane_in_cog: 38 %, pipeline_hours: 0, electricity_used: 0, dme_transport: {trips: []}}
      coke_plants[0].years[0].coal: 1340000 t
    serious: [idle_plant_earns_nothing]
  - name: A year of standstill that earns nothing is not doubted
    set: {<<: *idle, "coke_plants[0].years[0].coal": 1349000 t}
    doubts: []
  - name: Synthesis takes power
    set: {"years[1].electricity_used": 5000 MWh}
    serious: [synthesis_takes_power]
  - name: Tankers carry no more than 45 t
    set: {"years[1].dme_transport.trips[0].round_trips": 396}
    serious: [tankers_carry_the_dme]
  - name: Trains do
    set: {"years[1].dme_transport.trips[0]": {vehicle: Rail wagons, round_trips: 100, round_trip_distance: 180 km}}
    doubts: []
  - name: A tanker emits more than a car
    set:
      years[1].dme_transport.trips[0].emission_factor: 0.095
      years[1].fuel_transport: {trips: [{round_trips: 40, round_trip_distance: 200 km, emission_factor: 0.095}]}
    serious: [years_dme_transport_trips_emission_factor_usual, years_fuel_transport_trips_emission_factor_usual]
  - name: A cubic metre holds no more methane than pure methane
    set: {"years[0].accidents[0].methane_content": 1.8}
    serious: [years_accidents_methane_content_possible]
  - name: Nor a tenth of what COG does
    set: {"years[0].accidents[0].methane_content": 0.018, "years[0].methane_in_cog": 3.8 %}
    serious: [years_accidents_methane_content_usual, years_methane_in_cog_usual]
  - name: Valves that hardly leak are doubted
    set: {pipeline.equipment.valves: {count: 90, leak_rate: 0.0000045}}
    serious: [pipeline_equipment_leak_rate_usual]
  - name: A leak rate near the table's is not
    set: {pipeline.equipment.valves: {count: 90, leak_rate: 0.004}, fuels.dme: {ncv: 28.6 GJ/t, source: measurement}}
    doubts: []
  - name: DME holds no more heat than pure DME
    set: {fuels.dme: {ncv: 46 GJ/t, source: measurement}}
    serious: [dme_has_its_calorific_value]
  - name: Propane is not all carbon
    set: {fuels.propane.carbon_content: 99 %}
    serious: [carbon_fits_the_fuel]
  - name: A fuel that the case does not use holds nothing up
    set: {fuels.natural_gas.carbon_content: 99 %}
    doubts: [carbon_fits_the_fuel]
    serious: []
  - name: A distance in metres hides a gas network
    set: {"delivery_points[1].distance_to_gas_network": 65000}
    verdict: undetermined
    serious: [delivery_points_distance_to_gas_network_usual]
  - name: A displaced mix with natural gas is not FUEL-C
    set: {alternatives.FUEL-C.description: LPG and natural gas}
    serious: [displaced_fuel_is_no_gas]
  - name: The only disposal needs evidence
    set: {facts.flaring_or_venting_was_only_disposal: true}
    serious: [only_disposal_is_shown]
  - name: Data that are given and denied are asked about
    set: {facts.historical_data_available: false}
    serious: [given_data_are_not_denied]
    decisions: {historical_data: unknown}
  - name: A truthful no to historical data fails
    remove: ["coke_plants[0].history", "coke_plants[1].history"]
    set: {facts.historical_data_available: false}
    verdict: not_eligible
  - name: Power from waste heat needs evidence
    set: {"years[1].electricity_from_waste_heat": 30000 MWh, facts.waste_heat_is_unmixed_and_metered: true}
    serious: [waste_heat_is_shown]
  - name: With it that power is believed
    set: {"years[1].electricity_from_waste_heat": 30000 MWh, facts.waste_heat_is_unmixed_and_metered: {value: true, evidence: [visit]}}
    doubts: []
  - name: Fuel that other years burn is not left out
    remove: ["years[1].fuel_used"]
    serious: [fuel_is_not_forgotten]
  - name: A year may say that it burns none
    set: {"years[1].fuel_used": {fuel_oil: 0}}
    doubts: []
  - name: Nor is a coke plant's additional power left out
    set:
      coke_plants[0].years[0].year: 2012
      coke_plants[0].years[1]: {year: 2013-2018, coal: 1349000 t, coke: 1000000 t, carbon_in_coal: 76 %}
    serious: [extra_power_is_not_forgotten]
