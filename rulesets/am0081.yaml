format: 1
id: AM0081
kind: methodology
title: Flare or vent reduction at coke plants through the conversion of their waste gas into dimethyl ether for use as a fuel
version: "01.0"
text: AM0081 version 01.0, in the draft put to the Executive Board's 47th meeting (28 May 2009)
include: [tool01, methodology, tool03, tool05, pipeline, prose/am0081, outlines/am0081, doubts/am0081]

facts:
  dme_plant_is_new:
    type: boolean
    question: Is the dimethyl ether (DME) plant newly built, and neither an expansion nor a conversion of an existing one?
    cite: AM0081, applicability condition 1
  cog_is_only_carbon_source:
    type: boolean
    question: Is coke oven gas (COG) the only source of the DME's carbon?
    cite: AM0081, applicability condition 2
  surplus_cog_was_flared_or_vented:
    type: boolean
    question: Before the project, was all COG that coke making did not use flared or vented?
    cite: AM0081, applicability condition 3
  flaring_or_venting_was_only_disposal:
    type: boolean
    question: Was flaring or venting the only outlet for surplus COG, with none sold, piped away or liquefied?
    cite: AM0081, applicability condition 4
  historical_data_available:
    type: boolean
    optional: true
    question: Can every coke plant provide historical data on its coal input or coke output?
    cite: AM0081, applicability condition 4
  coke_plant_uses_only_coal:
    type: boolean
    question: Is coal the only fuel that the coke plants use?
    cite: AM0081, applicability condition 5
  coal_is_bituminous_coking_coal:
    type: boolean
    question: Is that coal bituminous coking coal?
    cite: AM0081, applicability condition 6
  coal_specification_unchanged:
    type: boolean
    question: Is the coal of the same type and specification before and after the project starts?
    cite: AM0081, applicability condition 6
  dme_only_for_lpg_blending:
    type: boolean
    question: Does the DME go only to LPG processing facilities, for blending?
    cite: AM0081, applicability condition 7
  waste_heat_is_unmixed_and_metered:
    type: boolean
    optional: true
    question: If the DME plant makes power from its waste heat or gas, does the boiler run on that alone, with its output metered?
    cite: AM0081, footnote 3

data:
  # Step 3 always decides among several survivors by investment analysis.
  baseline_choice: null
  evidence:
    each:
      fields:
        kind:
          synonyms: {expert_assessment: expert_opinion, expert_endorsement: expert_opinion, expert_report: expert_opinion}
  investment:
    fields:
      benchmark:
        fields:
          sector_group: {default: 2}
  pipeline:
    fields:
      status:
        type: choice
        choices: [new, extended, unchanged, lower_leakage]
        synonyms: {extension: extended, identical: unchanged, same: unchanged, lower_emissions: lower_leakage}
        default: new
        optional: true
        question: Against the pipeline that led to the flare or vent, is this one new, extended, unchanged or clearly of lower leakage?
        cite: AM0081, pipeline leakage
      radius:
        type: number
        unit: m
        positive: true
        symbol: d
        label: Radius of the pipeline
        question: What is the pipeline's inner radius? It is needed only for accidents.
        cite: AM0081, parameter table 11
      length:
        type: number
        unit: m
        positive: true
        symbol: L
        label: Length of the pipeline
        question: How long is the pipeline? It is needed only for accidents.
        cite: AM0081, parameter table 11
      equipment:
        each:
          fields:
            leak_rate:
              type: number
              unit: kg/h
              positive: true
              optional: true
              question: What does one of them leak by the 2006 IPCC Guidelines, if the methodology's table 3 is not used?
              usual: {min: 0.00005, serious: gaining, source: "an estimate from the methodology's table 3, whose lowest rate is 0.0002"}
              cite: AM0081, parameter table 10
  coke_plants:
    type: list
    minimum: 1
    question: Which coke plants supply the COG?
    cite: AM0081, applicability
    fields:
      name: {type: text, question: "What is the coke plant called?"}
      operating_years:
        type: number
        unit: years
        question: For how long had the coke plant been running when the project started?
        cite: AM0081, step 1.1
      carbon_in_coal:
        type: share
        symbol: w_carbon,coal,i
        label: Carbon content of the coal before the project
        question: What share of the coal's mass was carbon before the project? Of a range, give the low end.
        usual: &coking_coal {min: 0.55, max: 0.92, holds_up: [credits, same_coking_coal], source: "an estimate from bituminous coking coal, which the IPCC's defaults put at 73 %"}
        cite: AM0081, parameter table 4
      coal_to_coke_norm:
        type: number
        minimum: 1
        optional: true
        symbol: R_norm,i
        label: Industry norm for the ratio of coal to coke
        question: How many tonnes of coal does a tonne of coke take, by the manufacturer's data or an expert's assessment?
        usual: {min: 1.1, max: 1.7, serious: gaining, source: "an estimate from by-product ovens, which take about 1.3 to 1.45 t"}
        cite: AM0081, step 1.1, option 2
      history:
        type: yearly
        question: What did the coke plant use and make in each of the three years before the project started, or over its life if shorter?
        fields:
          coal:
            type: number
            unit: t
            positive: true
            symbol: Coal_i,BL,hy
            label: Coal used in a historical year
            question: How much coal was used, for the process and as fuel?
            cite: AM0081, parameter table 2
          coke: {type: number, unit: t, positive: true, symbol: "Coke_i,BL,hy", label: Coke made in a historical year, question: "How much coke was made?", cite: "AM0081, parameter table 3"}
      years:
        type: yearly
        question: What does the coke plant use and make in each year of the crediting period?
        fields:
          coal:
            type: number
            unit: t
            symbol: Q_coal,i,y
            label: Coal used at the coke plant
            question: How much coal is used, for the process and as fuel?
            cite: &monitored AM0081, monitored parameters
            monitoring: &plant_records {source: Measured at the coke plant, frequency: Monthly, quality: The monitoring report explains any large change}
          coke: {type: number, unit: t, symbol: "Q_coke,i,y", label: Coke made at the coke plant, question: "How much coke is made?", cite: *monitored, monitoring: *plant_records}
          carbon_in_coal:
            type: share
            positive: true
            symbol: w_carbon,coal,i,y
            label: Carbon content of the coal
            weighted_by: coal
            question: What share of the coal's mass is carbon? Of a range, give the high end.
            cite: *monitored
            monitoring:
              source: Measured, or else official data for the exact grade of coal
              frequency: Monthly
              quality: The monitoring report explains any large change, since the coal has to stay the same
          extra_electricity:
            type: number
            unit: MWh
            symbol: EC_coke,i,y
            label: Additional electricity used at the coke plant
            question: How much electricity is used by the equipment that the project adds or loads more heavily?
            assumption: A coke plant uses no additional electricity in the years that give no `extra_electricity`.
            cite: AM0081, electricity at the coke plants
            monitoring: {source: Meters on new equipment and on equipment whose load rises, frequency: Continuous, quality: Checked against electrical flow diagrams; meters calibrated}
  delivery_points:
    type: list
    minimum: 1
    question: At which LPG processing facilities is the DME delivered and blended?
    cite: AM0081, definitions
    fields:
      name: {type: text, question: "What is the delivery point called?"}
      distance_to_gas_network:
        type: number
        unit: km
        question: How far away is the nearest natural gas distribution network?
        usual: {max: 2000, serious: above, holds_up: [baseline_selected], source: "an estimate, since a larger figure is most likely in metres"}
        cite: AM0081, baseline step 1
  years:
    type: yearly
    question: What does the DME plant make and use in each year of the crediting period?
    synonyms: {waste_heat_electricity: electricity_from_waste_heat, own_dme_used: dme_used_in_house}
    fields:
      dme_produced:
        type: number
        unit: t
        symbol: DME_prod,y
        label: DME produced
        question: How much DME is produced?
        cite: *monitored
        monitoring: {source: Production records, frequency: Monthly, quality: Deliveries and sales may not exceed it}
      dme_delivered:
        type: map
        question: How much DME is tracked to each delivery point?
        each:
          type: number
          unit: t
          symbol: DME_deliv,y
          label: DME delivered to a delivery point
          question: How much DME is delivered there?
          cite: *monitored
          monitoring: {source: Transport records, frequency: "Recorded at each delivery, summed each month", quality: "Checked against sales receipts, production and the facility's blending records"}
      dme_used_in_house:
        type: number
        unit: t
        optional: true
        question: How much of its own DME does the project burn, in vehicles or otherwise?
        cite: AM0081, transport
      methane_in_cog:
        type: share
        symbol: w_CH4,y
        label: Mass fraction of methane in the COG
        weighted_by: pipeline_hours
        question: What share of the COG's mass is methane?
        usual: {min: 0.2, max: 0.6, or_zero: true, serious: gaining, source: "an estimate from coke oven gas, which is a quarter methane by volume and 35 to 45 % by mass"}
        cite: AM0081, pipeline leakage
        monitoring: {source: Analysis of the COG, frequency: Averaged over the year}
      pipeline_hours:
        type: number
        unit: h
        symbol: t_equipment
        label: Operating time of the pipeline
        question: For how long does the pipeline operate?
        cite: *monitored
        monitoring: {source: Measured on site, frequency: Continuous}
      electricity_used:
        type: number
        unit: MWh
        symbol: EC_DME,y
        label: Electricity used at the DME plant
        question: How much electricity does the DME plant use, from all sources?
        cite: &dme_power AM0081, electricity at the DME plant
        monitoring: {source: Electricity meters on site, frequency: Continuous, quality: Checked against invoices; meters calibrated}
      electricity_from_waste_heat:
        type: number
        unit: MWh
        optional: true
        symbol: EC_waste,y
        label: Electricity made from waste heat or gas
        question: How much of that electricity is made on site from the DME process's waste heat or gas?
        cite: *dme_power
        monitoring: {source: A meter on the waste heat generator, frequency: Continuous, quality: No fossil fuel is fired with the waste heat or gas}
      fuel_used:
        type: map
        question: How much of each fossil fuel does the DME plant burn?
        assumption: The DME plant burns no fossil fuel in the years that give no `fuel_used`.
        each:
          type: number
          unit: t
          other_units: [m3, Nm3]
          symbol: FC
          label: Fossil fuel burned at the DME plant
          question: How much of this fuel is burned?
          cite: AM0081, fossil fuel at the DME plant
          monitoring: {source: Mass or volume meters on site, frequency: Continuous, quality: Checked against purchases and stock changes}
      fuel_transport:
        type: group
        question: How are auxiliary fuels brought to the DME plant? Give the `fuel_used` or the `trips`.
        assumption: No auxiliary fuel is transported in the years that give no `fuel_transport`.
        fields:
          fuel_used:
            type: map
            optional: true
            question: How much of each fossil fuel do the vehicles burn (option 1)?
            each:
              type: number
              unit: t
              other_units: [m3, Nm3]
              symbol: Q_ff_trans,i,y
              label: Fuel burned to transport auxiliary fuels
              question: How much of this fuel is burned to bring auxiliary fuels?
              cite: *monitored
              monitoring: &fuel_log {source: Fuel records of the vehicles, frequency: Continuous, quality: Checked against the distance and the type of vehicle}
          trips:
            type: list
            optional: true
            question: Which trips does each type of vehicle make (option 2)?
            synonyms: &trip_synonyms {runs_on_own_dme: own_dme, runs_on_dme: own_dme, uses_own_dme: own_dme, dme_powered: own_dme}
            fields:
              vehicle: &vehicle {type: text, optional: true, question: "What type of vehicle is it?"}
              round_trips:
                type: number
                symbol: N_ff,v,y
                label: Round trips that bring auxiliary fuels
                question: How many round trips bring auxiliary fuel?
                cite: *monitored
                monitoring: {source: Logged on arrival at the DME plant, frequency: Continuous, quality: &receipts Checked against the carrier's receipts}
              round_trip_distance:
                type: number
                unit: km
                symbol: AVD_ff,v,y
                label: Average round trip for auxiliary fuels
                question: How long is the average round trip from where the fuel is produced?
                cite: *monitored
                monitoring: &map_distance {source: "Measured, on a map if need be", frequency: Yearly, quality: The verifier may check the distance independently}
              emission_factor: &vehicle_factor
                type: number
                unit: kgCO2/km
                optional: true
                symbol: EF_km,v,y
                label: Emission factor of the vehicle
                question: What does the vehicle emit for each kilometre, if the default is not used?
                usual: {min: 0.4, max: 3, serious: gaining, source: "an estimate from heavy lorries, around the methodology's default of 1.097"}
                cite: AM0081, parameter table 6
              own_dme: &own_dme
                type: boolean
                default: false
                optional: true
                question: Does the vehicle run on the project's own DME?
                cite: AM0081, transport
      dme_transport:
        type: group
        question: "How is the DME taken to the delivery points? Give the `fuel_used` or the `trips`; `trips: []` says that no vehicle is used."
        fields:
          fuel_used:
            type: map
            optional: true
            question: How much of each fossil fuel do the vehicles burn (option 1)?
            each:
              type: number
              unit: t
              other_units: [m3, Nm3]
              symbol: Q_DME_trans,i,y
              label: Fuel burned to transport DME
              question: How much of this fuel is burned to deliver DME?
              cite: *monitored
              monitoring: *fuel_log
          trips:
            type: list
            optional: true
            question: Which trips does each type of vehicle make (option 2)?
            synonyms: *trip_synonyms
            fields:
              vehicle: *vehicle
              round_trips:
                type: number
                symbol: N_DME,v,y
                label: Round trips that deliver DME
                question: How many round trips deliver DME?
                cite: *monitored
                monitoring: {source: Logged on departure from the DME plant, frequency: Continuous, quality: *receipts}
              round_trip_distance:
                type: number
                unit: km
                symbol: AVD_DME,v,y
                label: Average round trip for DME
                question: How long is the average round trip to the delivery point?
                cite: *monitored
                monitoring: *map_distance
              emission_factor: *vehicle_factor
              own_dme: *own_dme
      accidents:
        type: list
        question: Which accidents released gas from the pipeline? Give gas volumes at 0 °C and 1 atm.
        assumption: The pipeline has no accident in the years that give no `accidents`.
        fields:
          duration:
            type: number
            unit: s
            symbol: t_accident
            label: Duration of the accident
            question: How long did the leak last before the valves closed?
            cite: *monitored
            monitoring: {source: Plant records of the leak's start and the valves' closing, frequency: At each accident}
          flow:
            type: number
            unit: m3/s
            other_units: [Nm3/s]
            symbol: F
            label: Flow of COG at the accident
            question: At what rate was COG flowing into the pipeline?
            cite: *monitored
            monitoring: {source: A flow meter at the pipeline's inlet, frequency: Continuous, quality: All gas is metered; meters calibrated regularly}
          pressure:
            type: number
            unit: atm
            positive: true
            symbol: P_p
            label: Pressure in the pipeline when the valves closed
            question: What was the absolute pressure in the pipeline when the valves closed?
            cite: *monitored
            monitoring: {source: Pressure meter, frequency: Continuous, quality: &operating_data Checked against operating data}
          temperature:
            type: number
            unit: degC
            signed: true
            # A bare figure in kelvin would pass for a hot pipeline that holds little gas.
            minimum: -100
            maximum: 250
            symbol: T_p,C
            label: Temperature in the pipeline when the valves closed
            question: What was the temperature in the pipeline when the valves closed?
            cite: *monitored
            monitoring: {source: Temperature meter, frequency: When the valves close, quality: *operating_data}
          methane_content:
            type: number
            unit: kg/m3
            other_units: [kg/Nm3]
            symbol: w_CH4,pipeline,accident
            label: Methane content of the COG at the accident
            question: How much methane did a cubic metre of the COG hold?
            possible: {max: 0.72, source: the density of pure methane at 0 °C and 1 atm}
            usual: {min: 0.1, serious: gaining, source: "an estimate from coke oven gas, which is a quarter methane by volume"}
            cite: AM0081, pipeline leakage
            monitoring: {source: Analysis of the COG, frequency: At each accident}
          cog_supplied:
            type: number
            unit: m3
            other_units: [Nm3]
            symbol: V_d,accident
            label: COG supplied that day before the accident
            question: How much COG had entered the pipeline that day, before the accident?
            cite: *monitored
            monitoring: &orifice {source: Orifice meter, frequency: Continuous, quality: *operating_data}
          other_gas_supplied:
            type: number
            unit: m3
            other_units: [Nm3]
            symbol: V_X,d,accident
            label: Other gas supplied that day before the accident
            question: How much gas from other sources had entered it that day? Write 0 if none.
            cite: *monitored
            monitoring: *orifice

checks:
  delivered_dme_was_produced:
    for_each: {row: years}
    let:
      delivered: sum(either(amount, 0) for amount in row.dme_delivered)
    holds: delivered + either(row.dme_used_in_house, 0) <= row.dme_produced
    at: row.dme_delivered
    problem: >
      More DME is delivered ({{ delivered | number }} t){% if row.dme_used_in_house is given %} and used in house
      ({{ row.dme_used_in_house }}){% endif %} than produced ({{ row.dme_produced }}).
    fix: Check the figures and their units. Count only DME that the project made.
  dme_goes_to_a_delivery_point:
    for_each: {row: years, amount: row.dme_delivered}
    holds: named_in(amount, delivery_points)
    at: amount
    problem: No delivery point of this name is listed.
    fix: Check the name, or add the point and its distance to a gas network under `delivery_points`.
  coke_came_from_coal:
    for_each: {plant: coke_plants, row: plant.history}
    holds: row.coke <= row.coal
    at: row.coke
    problem: &too_much_coke More coke is made ({{ row.coke }}) than coal is used ({{ row.coal }}).
    fix: &check_both Check both figures and their units.
  coke_comes_from_coal:
    for_each: {plant: coke_plants, row: plant.years}
    holds: row.coke <= row.coal
    at: row.coke
    problem: *too_much_coke
    fix: *check_both
  waste_heat_is_part_of_the_electricity:
    for_each: {row: years}
    holds: row.electricity_from_waste_heat <= row.electricity_used
    at: row.electricity_from_waste_heat
    problem: More electricity comes from waste heat ({{ row.electricity_from_waste_heat }}) than is used ({{ row.electricity_used }}).
    fix: Give all that the plant uses as `electricity_used`, and leave out any that it exports.
  hours_fit_the_period:
    for_each: {row: years}
    holds: row.pipeline_hours <= hours_in(row)
    at: row.pipeline_hours
    problem: The period does not have {{ row.pipeline_hours }}.
    fix: Give the hours of this period alone.
  vehicle_factor_is_in_kilograms:
    for_each: {row: years, transport: "[row.fuel_transport, row.dme_transport]", trip: transport.trips}
    holds: trip.emission_factor == 0 or trip.emission_factor >= 0.01
    at: trip.emission_factor
    problem: "{{ trip.emission_factor }} is too little for a vehicle, and looks like a figure in tCO2/km."
    fix: Write the unit after the figure. A bare figure is read in kgCO2/km.

values:
  plants_have_data:
    formula: all(given(plant.coal_to_coke_norm) or len(plant.history) > 0 for plant in coke_plants)
    cite: AM0081, applicability condition 4 and step 1.1
    meaning: Whether the case gives each coke plant's history, or an industry norm in its place
  zeroed_payments:
    formula: "['cog_purchase']"
    cite: AM0081, additionality step 2
  idle_alternative: {formula: "''"}
  takes_least_emitting:
    formula: "false"
    cite: AM0081, baseline step 3
  alternatives_left:
    formula: "[alternative.id for alternative in screening.alternatives if alternative.stands]"
    cite: AM0081, baseline step 3
    meaning: The alternatives that the screening leaves

conditions:
  existing_coke_plants:
    title: Existing coke plants
    cite: AM0081, applicability
    requires: the coke oven gas (COG) comes from coke plants that were running before the project started
    # Condition 3 already speaks of their past, so only a contradiction matters here.
    assumed: true
    for_each: {plant: coke_plants}
    holds: plant.operating_years > 0
    met: "{{ plant }} had run for {{ plant.operating_years }}."
    unmet: "{{ plant }} had not yet run."
  new_dme_plant:
    title: New DME plant
    cite: AM0081, applicability condition 1
    requires: the dimethyl ether (DME) plant is newly built, and neither expands nor converts an existing one
    holds: dme_plant_is_new
    met: The project builds a new DME plant.
    unmet: The DME plant is not newly built.
  cog_is_only_feedstock:
    title: COG is the only carbon source
    cite: AM0081, applicability condition 2
    requires: all the carbon in the DME comes from COG
    holds: cog_is_only_carbon_source
    met: The DME is made from COG alone.
    unmet: The DME plant takes carbon from another source as well.
  cog_was_wasted:
    title: The COG was flared or vented
    cite: AM0081, applicability condition 3
    requires: all COG that coke making did not use was flared or vented before the project
    holds: surplus_cog_was_flared_or_vented
    proof:
      any_of:
        - {kind: direct_measurement, min_years: 3, qualifier: over at least three years}
        - kind: direct_measurement
          min_years: max(plant.operating_years for plant in coke_plants)
          qualifier: over the life of the oldest coke plant
        - energy_balance
    met: The surplus COG was flared or vented.
    unmet: Some of the surplus COG had another use, and was not flared or vented.
  no_other_disposal:
    title: The COG had no other outlet
    cite: AM0081, applicability condition 4
    requires: flaring or venting was the only way in which the coke plants disposed of surplus COG
    holds: flaring_or_venting_was_only_disposal
    met: The coke plants had no outlet for surplus COG but the flare or vent.
    unmet: The coke plants had another outlet for surplus COG.
  historical_data:
    title: Historical data of the coke plants
    cite: AM0081, applicability condition 4
    requires: the coke plants can provide historical data on their coal input or coke output
    holds: historical_data_available if given(historical_data_available) else plants_have_data or historical_data_available
    met: Every coke plant can provide historical data, or has an industry norm in their place.
    unmet: Not every coke plant can provide such data.
  only_coal_is_used:
    title: Coal is the coke plants' only fuel
    cite: AM0081, applicability condition 5
    requires: the coke plants use no fuel but coal
    holds: coke_plant_uses_only_coal
    met: The coke plants use coal alone.
    unmet: A coke plant uses another fuel besides coal.
  same_coking_coal:
    title: The same coking coal
    cite: AM0081, applicability condition 6
    requires: the coke plants use bituminous coking coal, of one type and specification before and after the project starts
    holds: coal_is_bituminous_coking_coal and coal_specification_unchanged
    met: The coal is bituminous coking coal, and its type and specification do not change.
    unmet: >
      {% if coal_is_bituminous_coking_coal | value is false %}The coal is not bituminous coking coal.{% endif %}
      {% if coal_specification_unchanged | value is false %}The coal's type or specification changes.{% endif %}
  dme_is_blended:
    title: The DME is blended with LPG
    cite: AM0081, applicability condition 7
    requires: the DME is supplied only to LPG processing facilities, for blending
    holds: dme_only_for_lpg_blending
    met: All DME that is supplied goes to LPG blending.
    unmet: Some DME is supplied for another use.
  waste_heat_power:
    title: Power from waste heat
    cite: AM0081, footnote 3
    requires: any power that counts as free of emissions comes from a boiler run on waste heat or gas alone, with a measurable output
    applies_if: given(years) and any(row.electricity_from_waste_heat > 0 for row in years if given(row.electricity_from_waste_heat))
    holds: waste_heat_is_unmixed_and_metered
    met: The boiler runs on waste heat or gas alone, and its output is metered.
    unmet: The boiler also fires fossil fuel or its output cannot be measured, which needs a revision of the methodology.
    exempt: The project counts no electricity from waste heat or gas.

components:
  cog:
    title: the use of the COG
    cite: AM0081, baseline step 1
    project: COG-F
    alternatives:
      COG-A: Flaring or venting continues
      COG-B: The COG is made into a fuel or product other than DME
      COG-C: The COG generates power for particular users
      COG-D: The COG generates power for the grid
      COG-E: The COG heats a steel plant or another industrial process
      COG-F: The project without the CDM
  fuel:
    title: the fuel that the DME displaces
    cite: AM0081, baseline step 1
    alternatives:
      FUEL-A: Biofuel
      FUEL-B: Natural gas
      FUEL-C: Fossil fuels at least as carbon-intensive as propane
      FUEL-D: Fuel made from waste, such as DME from waste gas
      FUEL-E: DME made from virgin fossil fuel
    overrides:
      mix:
        cite: AM0081, baseline step 1
        among: [FUEL-B, FUEL-C]
        when: "'FUEL-B' in remaining and 'FUEL-C' in remaining"
        select: FUEL-B
        reason: both FUEL-B and FUEL-C remain, and a mix counts as natural gas
      gas_network:
        cite: AM0081, baseline step 1
        among: [FUEL-B, FUEL-C]
        when: any(point.distance_to_gas_network <= 100 for point in delivery_points)
        select: FUEL-B
        reason: a natural gas network lies within 100 km of a delivery point

steps:
  alternatives_identified: {cite: "AM0081, baseline step 1, and TOOL01 v07.0.0, step 1a"}
  legal_screening: {cite: "AM0081, baseline step 2, and TOOL01 v07.0.0, step 1b"}
  barrier_screening: {cite: "AM0081, baseline step 3, and TOOL01 v07.0.0, step 3"}
  baseline_selected: {cite: "AM0081, baseline steps 1 and 3"}
  admissible_baseline:
    title: The baseline is one that the methodology covers
    cite: AM0081, table 2
    requires: >-
      the baseline is continued flaring or venting (COG-A), together with natural gas (FUEL-B), fossil fuels at least as
      carbon-intensive as propane (FUEL-C) or a mix of the two
    holds: baseline.selected.cog == 'COG-A' and baseline.selected.fuel in ['FUEL-B', 'FUEL-C']
    met: >
      The baseline is {{ baseline.summary }}.
      {% if baseline.settled is true %}That is combination
      {% if 'FUEL-B' in alternatives_left and 'FUEL-C' in alternatives_left %}3{% elif baseline.selected.fuel == 'FUEL-B' %}1{% else %}2{% endif %}.
      {% endif %}
    unmet: The baseline is {{ baseline.summary }}.
  investment_analysis: {cite: "AM0081, additionality step 2, and TOOL27 v06.0"}
  # Table 2 already rules out the project as its own baseline.
  baseline_is_not_project: null

flow:
  baseline:
    cite: AM0081, baseline steps 1 to 3
    # Being first of its kind does not excuse a project from table 2.
    needed_if: null
    edges:
      baseline_selected: {pass: admissible_baseline}
      baseline_is_not_project: null
      admissible_baseline: {pass: met, fail: not_met}

constants:
  history_years: {value: 3, symbol: n, unit: years, meaning: Years of history for the ratio of coal to coke, cite: "AM0081, step 1.1"}
  ncv_dme: {value: 28.4, symbol: NCV_DME, unit: GJ/t, meaning: Net calorific value of DME, cite: "AM0081, parameter table 8"}
  vehicle_factor: {value: 1.097, symbol: "EF_km,default", unit: kgCO2/km, meaning: Default emission factor of a vehicle, cite: "AM0081, parameter table 6"}
  gwp_ch4_first_period: {value: 21, symbol: GWP_CH4, unit: tCO2e/tCH4, meaning: Global warming potential of methane through 2012, cite: &gwp "AM0081, parameter table 7"}
  gwp_ch4: {value: 25, symbol: GWP_CH4, unit: tCO2e/tCH4, meaning: Global warming potential of methane from 2013, cite: *gwp}
  first_period_end: {value: 2012, symbol: y_CP1, meaning: Last year of the first commitment period, cite: *gwp}
  standard_pressure: {value: 1, symbol: P_s, unit: atm, meaning: Standard pressure, cite: "AM0081, pipeline leakage"}
  standard_temperature: {value: 273.15, symbol: T_s, unit: K, meaning: Standard temperature, cite: "AM0081, pipeline leakage"}

emissions:
  module: am0081
  cite: AM0081, equations 1 to 15

boundary:
  cite: AM0081, figure 1 and table 1
  extent: >-
    The boundary takes in the coke plants, the COG pipeline, the new DME plant, their power supply, and the transport of
    auxiliary fuels to the plant and of DME to the delivery points.
  sources:
    - {scenario: baseline, source: Coal used to make coke, included: [CO2], excluded: [CH4, N2O], reason: "CO2 is the main emission. Leaving out the other gases, unburned methane from the flare among them, is conservative."}
    - {scenario: baseline, source: Natural gas or propane that the DME displaces, included: [CO2], excluded: [CH4, N2O], reason: CO2 is the main emission. Leaving out the other gases is conservative.}
    - {scenario: project, source: Coal used to make coke, included: [CO2], excluded: [CH4, N2O], reason: &only_co2 CO2 is the main emission; the other gases are negligible.}
    - {scenario: project, source: Fossil fuel burned at the DME plant, included: [CO2], excluded: [CH4, N2O], reason: *only_co2}
    - {scenario: project, source: Transport of auxiliary fuels, included: [CO2], excluded: [CH4, N2O], reason: *only_co2}
    - {scenario: project, source: Transport of DME to the delivery points, included: [CO2], excluded: [CH4, N2O], reason: *only_co2}
    - {scenario: project, source: Electricity used at the DME plant, included: [CO2], excluded: [CH4, N2O], reason: *only_co2}
    - {scenario: project, source: Additional electricity used at the coke plants, included: [CO2], excluded: [CH4, N2O], reason: *only_co2}
    - {scenario: project, source: Leaks and accidents on the COG pipeline, included: [CH4], excluded: [CO2, N2O], reason: Methane can escape on the way to the plant; the other gases are negligible.}

readings:
  # No condition of this methodology is tested year by year.
  monitored_conditions: null
  doing_nothing: null
  proofs:
    point: Condition 3 prescribes its proof, while the guidance after it calls all methods optional.
    reading: >-
      The proof is direct measurement over three years, or over the life of the oldest coke plant if that is shorter, or
      else an energy balance.
    cite: AM0081, applicability condition 3
    when: given(surplus_cog_was_flared_or_vented)
  fuel_baseline:
    point: The text does not say how the 100 km rule and the mix rule fit into the screening.
    reading: >-
      Where the procedure leaves FUEL-B or FUEL-C, a gas network at 100 km or less from any delivery point makes FUEL-B the
      baseline for the whole project, even if it faced a barrier. So does the survival of both. FUEL-A, D and E stay
      inadmissible. Under FUEL-B the DME displaces natural gas, and under FUEL-C propane.
    cite: AM0081, baseline step 1
    when: given(alternatives)
  tie:
    point: The text does not say how the emissions of equally attractive alternatives are compared.
    reading: Of alternatives with the same NPV, the baseline is the least emission-intensive one, by the case's `emission_rank`.
    cite: AM0081, baseline step 3
    when: >
      sum(1 for option in appraisal.contenders if option.npv == max(each.npv for each in appraisal.contenders)) > 1
  cog_contracts:
    point: Each coke plant's contract is to be examined separately, though no payment for COG may be counted.
    reading: >-
      Each payment for COG is shown with its `supplier` and counts as zero. Pre-treatment and pipeline costs count in full,
      and savings on the flare count as revenue.
    cite: AM0081, additionality step 2
    when: given(investment.options)
  unnamed_supplier:
    point: A case may give one payment for the COG of several coke plants.
    reading: >-
      A payment for COG names no `supplier`, so the contracts cannot be examined plant by plant as the text asks. The
      result is the same, since the payment counts as zero.
    cite: AM0081, additionality step 2
    when: >
      len(coke_plants) > 1 and any(line.kind == 'cog_purchase' and not given(line.supplier)
      for option in investment.options for line in option.lines)
  no_flare_savings:
    point: Savings on the flare are revenue, but a case may show none.
    reading: The project's cash flow has no `flare_savings` line, which is taken to mean that less flaring saves nothing.
    cite: AM0081, additionality step 2
    when: >
      any(option.is_project and not any(line.kind == 'flare_savings' for line in option.lines) for option in appraisal.options)
  coal_carbon:
    point: Equation 2 fixes the coal's carbon content while equation 6 monitors it, so poorer coal earns credits with no real reduction.
    reading: >-
      As printed, the baseline keeps the coal's earlier carbon content and the project takes the monitored one. Credits
      that come from the difference are open to question under applicability condition 6.
    cite: AM0081, equations 2 and 6
  coal_saving:
    point: The coal terms are there to charge for extra COG, but they also credit any fall in the coal that a tonne of coke takes.
    reading: As printed, a ratio of coal to coke below the baseline's adds to the reductions, whether or not the project causes it.
    cite: AM0081, equations 2 and 6
  coal_to_coke:
    point: The text asks for the lower of history and norm, yet offers the norm only where there is no history.
    reading: >-
      The historical ratio is the mean of the yearly ratios over three years, or the plant's life if shorter. Each plant
      takes the lower of that and its norm, or either alone if the other is absent. A norm used alone needs an expert's
      endorsement; one that only lowers the ratio does not.
    cite: AM0081, equation 3
    when: given(coke_plants) and given(years)
  deliveries:
    point: Deliveries are to be checked against production, with no word on what follows.
    reading: DME delivered above DME produced is refused as an input error. A period that gives no `dme_produced` has not been checked.
    cite: AM0081, monitored parameters
    when: any(given(row.dme_delivered) and not given(row.dme_produced) for row in years)
  displaced_fuel_default:
    point: The IPCC fallback for the displaced fuel's calorific value is the lower limit, and equation 4 divides by it.
    reading: The lower limit is used, as the text says. That raises the baseline and is not conservative.
    cite: AM0081, equation 4
  transport_fuel_default:
    point: The IPCC fallback for transport fuels is the lower limit.
    reading: The lower limit is used for transport fuels, as the text says. That lowers project emissions and is not conservative.
    cite: AM0081, equations 7 and 9
  vehicle_factor:
    point: The vehicle factor is in tCO2/km in the equations and in kgCO2/km in its table.
    reading: The default vehicle factor is 1.097 kgCO2/km, and is divided by 1,000.
    cite: AM0081, equations 8 and 10
  own_dme:
    point: Vehicles on the project's DME may count as zero, though that DME is not delivered.
    reading: Trips on the project's own DME count as zero. The DME that they burn may not be in the deliveries.
    cite: AM0081, equations 8 and 10
  both_transport_options:
    point: The text offers fuel records or distances, and does not cover a case that gives both.
    reading: Fuel and trips are taken to describe different vehicles, and are added. Give only one if they describe the same.
    cite: AM0081, equations 7 to 10
  electricity_gases:
    point: Table 1 includes CH4 and leaves out CO2 for the DME plant's electricity, unlike the equations.
    reading: The two gases are taken as swapped, so CO2 from the DME plant's electricity is counted.
    cite: AM0081, table 1
    when: given(years)
  pipeline_exemption:
    point: A pipeline that is unchanged or leaks less may be ignored, and the text does not say whether that covers accidents.
    reading: Leaks from the fittings count as zero, on the case's statement about the pipeline. Any accident still counts.
    cite: AM0081, pipeline leakage
  pipeline_extension:
    point: Only the extension of an existing pipeline has to be counted.
    reading: The fittings listed are taken as those of the extension. An accident counts with the whole `length` given.
    cite: AM0081, pipeline leakage
  leaks_in_kilograms:
    point: Equation 11 gives kilograms and calls them tonnes.
    reading: The result is divided by 1,000.
    cite: AM0081, equation 11
  accidents:
    point: Equation 12 is part of no total, and calls its methane content a mass fraction.
    reading: Accidents are added to the pipeline's emissions, with the methane content in kg/m3.
    cite: AM0081, equation 12
  accident_temperature:
    point: Equation 14 divides a temperature in kelvin by one in °C.
    reading: Both temperatures are in kelvin, standard conditions are 273.15 K and 1 atm, and d is the radius.
    cite: AM0081, equation 14
  measured_dme:
    point: The text fixes the calorific value of DME at 28.4 GJ/t, and also accepts measurements.
    reading: The case's own value replaces 28.4 GJ/t. Pure DME varies very little, so a value far from that needs explaining.
    cite: AM0081, parameter table 8
    when: given(fuels.dme.ncv)
  gwp:
    point: The text takes methane's warming potential from the commitment period, and gives no figure.
    reading: Without `gwp_ch4`, methane's warming potential is 21 through 2012 and 25 for any period that ends later.
    cite: AM0081, parameter table 7
