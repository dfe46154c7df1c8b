# The applicability conditions and input checks.
base: am0081
cases:
  - name: The worked example is eligible
    verdict: eligible
    baseline: {cog: COG-A, fuel: FUEL-C}
    missing: []
    creditable: {2012: 91984, 2013: 126272}
    decisions:
      existing_coke_plants: pass
      new_dme_plant: pass
      cog_is_only_feedstock: pass
      cog_was_wasted: pass
      no_other_disposal: pass
      historical_data: pass
      only_coal_is_used: pass
      same_coking_coal: pass
      dme_is_blended: pass
      waste_heat_power: not_applicable
      no_captive_renewables: not_applicable
      grid_outside_annex_i: not_applicable

  - name: A coke plant that had only just started is an existing one
    remove: ["coke_plants[1].history"]
    set: {"coke_plants[1].operating_years": 0.000001}
    decisions: {existing_coke_plants: pass}
  - name: A coke plant that had not started is not
    set: {"coke_plants[1].operating_years": 0}
    verdict: not_eligible
    decisions: {existing_coke_plants: fail}
  - name: A coke plant's age does not hold up the verdict
    remove: ["coke_plants[1].operating_years"]
    verdict: eligible
    decisions: {existing_coke_plants: not_applicable}
    creditable: {2012: null}

  - name: An expanded or converted plant fails
    set: {facts.dme_plant_is_new: false}
    verdict: not_eligible
    decisions: {new_dme_plant: fail}
    missing: []
  - name: A case that does not say whether the plant is new is asked
    remove: [facts.dme_plant_is_new]
    verdict: undetermined
    decisions: {new_dme_plant: unknown}
    missing: [dme_plant_is_new]
  - name: A second carbon source fails
    set: {facts.cog_is_only_carbon_source: false}
    verdict: not_eligible
    decisions: {cog_is_only_feedstock: fail}
    missing: []
  - name: A case that does not say whether COG is the only carbon source is asked
    remove: [facts.cog_is_only_carbon_source]
    verdict: undetermined
    decisions: {cog_is_only_feedstock: unknown}
    missing: [cog_is_only_carbon_source]
  - name: COG that had a use fails
    set: {facts.surplus_cog_was_flared_or_vented: false}
    verdict: not_eligible
    decisions: {cog_was_wasted: fail}
    missing: []
  - name: A case that does not say whether the COG was flared is asked
    remove: [facts.surplus_cog_was_flared_or_vented]
    verdict: undetermined
    decisions: {cog_was_wasted: unknown}
    missing: [surplus_cog_was_flared_or_vented]
  - name: Another outlet for COG fails
    set: {facts.flaring_or_venting_was_only_disposal: false}
    verdict: not_eligible
    decisions: {no_other_disposal: fail}
    missing: []
  - name: A case that does not say whether the COG had another outlet is asked
    remove: [facts.flaring_or_venting_was_only_disposal]
    verdict: undetermined
    decisions: {no_other_disposal: unknown}
    missing: [flaring_or_venting_was_only_disposal]
  - name: A second fuel at a coke plant fails
    set: {facts.coke_plant_uses_only_coal: false}
    verdict: not_eligible
    decisions: {only_coal_is_used: fail}
    missing: []
  - name: A case that does not say whether coal is the only fuel is asked
    remove: [facts.coke_plant_uses_only_coal]
    verdict: undetermined
    decisions: {only_coal_is_used: unknown}
    missing: [coke_plant_uses_only_coal]
  - name: Another kind of coal fails
    set: {facts.coal_is_bituminous_coking_coal: false}
    verdict: not_eligible
    decisions: {same_coking_coal: fail}
    missing: []
  - name: A case that does not say the kind of coal is asked
    remove: [facts.coal_is_bituminous_coking_coal]
    verdict: undetermined
    decisions: {same_coking_coal: unknown}
    missing: [coal_is_bituminous_coking_coal]
  - name: A change of coal fails
    set: {facts.coal_specification_unchanged: false}
    verdict: not_eligible
    decisions: {same_coking_coal: fail}
    missing: []
  - name: A case that does not say whether the coal changes is asked
    remove: [facts.coal_specification_unchanged]
    verdict: undetermined
    decisions: {same_coking_coal: unknown}
    missing: [coal_specification_unchanged]
  - name: DME for another use fails
    set: {facts.dme_only_for_lpg_blending: false}
    verdict: not_eligible
    decisions: {dme_is_blended: fail}
    missing: []
  - name: A case that does not say where the DME goes is asked
    remove: [facts.dme_only_for_lpg_blending]
    verdict: undetermined
    decisions: {dme_is_blended: unknown}
    missing: [dme_only_for_lpg_blending]
  - name: A change of coal fails even while its kind is not known
    set: {facts.coal_specification_unchanged: false}
    remove: [facts.coal_is_bituminous_coking_coal]
    decisions: {same_coking_coal: fail}

  - name: A site visit does not prove the flaring
    set: {evidence.balance.kind: site_visit}
    verdict: undetermined
    missing: [surplus_cog_was_flared_or_vented]
  - name: Production records do not prove the flaring
    set: {facts.surplus_cog_was_flared_or_vented.evidence: [records]}
    decisions: {cog_was_wasted: unknown}
  - name: Screening asks for no proof
    set: {evidence.balance.kind: site_visit}
    screening: true
    verdict: eligible
  - name: Three years of measurement prove the flaring
    set: &measured {evidence.balance: {kind: direct_measurement, title: Flare meter, years: 3}}
    decisions: {cog_was_wasted: pass}
  - name: Just under three years do not, though one plant is younger
    set: &short {evidence.balance: {kind: direct_measurement, title: Flare meter, years: 2.9999}}
    decisions: {cog_was_wasted: unknown}
  - name: Measurement over the life of the oldest plant proves it
    set: {evidence.balance: {kind: direct_measurement, title: Flare meter, years: 2}, "coke_plants[0].operating_years": 1}
    decisions: {cog_was_wasted: pass}
  - name: Measurement just short of that life does not
    set: {evidence.balance: {kind: direct_measurement, title: Flare meter, years: 1.9999}, "coke_plants[0].operating_years": 1}
    decisions: {cog_was_wasted: unknown}
  - name: A single young plant needs only its own life
    set: {evidence.balance: {kind: direct_measurement, title: Flare meter, years: 2}}
    remove: ["coke_plants[0]"]
    decisions: {cog_was_wasted: pass}
  - name: Measurement of no stated length is asked about
    set: {evidence.balance.kind: direct_measurement}
    missing: [surplus_cog_was_flared_or_vented, evidence.balance.years]
  - name: Three years are enough for a plant of unknown age
    set: *measured
    remove: ["coke_plants[0].operating_years"]
    decisions: {cog_was_wasted: pass}
  - name: Less is not enough for a plant of unknown age
    set: *short
    remove: ["coke_plants[0].operating_years"]
    decisions: {cog_was_wasted: unknown}
  - name: Three years are enough where no plant is listed
    set: *measured
    remove: [coke_plants]
    decisions: {cog_was_wasted: pass}
  - name: Less is not enough where no plant is listed
    set: *short
    remove: [coke_plants]
    decisions: {cog_was_wasted: unknown}
  - name: Three years are enough where the list of plants is empty
    set: {evidence.balance: {kind: direct_measurement, title: Flare meter, years: 3}, coke_plants: []}
    decisions: {cog_was_wasted: pass}

  - name: Data that are given and denied are asked about
    set: {facts.historical_data_available: false}
    verdict: undetermined
    doubts: [given_data_are_not_denied]
  - name: Plants that cannot provide historical data fail
    remove: ["coke_plants[1].history", "coke_plants[1].coal_to_coke_norm"]
    set: {facts.historical_data_available: false}
    verdict: not_eligible
    decisions: {historical_data: fail}
  - name: A plant's data need not be in the case
    set: {facts.historical_data_available: true}
    remove: ["coke_plants[1].history", "coke_plants[1].coal_to_coke_norm"]
    decisions: {historical_data: pass}
  - name: An industry norm stands in for a plant's history
    remove: ["coke_plants[1].history"]
    verdict: eligible
    decisions: {historical_data: pass}
  - name: Data that the case neither gives nor speaks of are asked for
    remove: ["coke_plants[1].history", "coke_plants[1].coal_to_coke_norm"]
    verdict: undetermined
    missing: ["coke_plants[1].history", historical_data_available]
  - name: An empty history shows nothing
    remove: ["coke_plants[1].coal_to_coke_norm"]
    set: {"coke_plants[1].history": []}
    decisions: {historical_data: unknown}
  - name: A case with no coke plants is undetermined
    remove: [coke_plants]
    verdict: undetermined
    decisions: {historical_data: unknown}
  - name: One year of history shows that there are data
    remove: ["coke_plants[1].history[0]", "coke_plants[1].coal_to_coke_norm"]
    decisions: {historical_data: pass}

  - name: Any power from waste heat raises the question of footnote 3
    set: {"years[0].electricity_from_waste_heat": 0.000001}
    verdict: undetermined
    missing: [waste_heat_is_unmixed_and_metered]
  - name: No power from waste heat does not
    set: {"years[0].electricity_from_waste_heat": 0}
    decisions: {waste_heat_power: not_applicable}
  - name: Nor does a case without years
    remove: [years]
    verdict: eligible
    decisions: {waste_heat_power: not_applicable}
  - name: A metered boiler on waste heat alone passes
    set: {"years[0].electricity_from_waste_heat": 1000, facts.waste_heat_is_unmixed_and_metered: true}
    verdict: eligible
    decisions: {waste_heat_power: pass}
  - name: A co-fired boiler fails
    set: {"years[0].electricity_from_waste_heat": 1000, facts.waste_heat_is_unmixed_and_metered: false}
    verdict: not_eligible
    decisions: {waste_heat_power: fail}

  - name: Captive renewable power fails the electricity tool
    set: {facts.captive_renewables: true}
    verdict: not_eligible
    decisions: {no_captive_renewables: fail}
  - name: A site without it passes
    set: {facts.captive_renewables: false}
    decisions: {no_captive_renewables: pass}

  - name: All the DME that is produced may be delivered
    set: {"years[0].dme_produced": 75500 t}
    verdict: eligible
  - name: More may not
    set: {"years[0].dme_produced": 75499.999 t}
    refused: years[0].dme_delivered
  - name: A blank delivery adds nothing to that test
    set: {"years[0].dme_produced": 45000 t, "years[0].dme_delivered": {Hill blender: 45000 t, River blender: null}}
    creditable: {2012: null}
  - name: Nor does it excuse the others
    set: {"years[0].dme_produced": 44999.999 t, "years[0].dme_delivered": {Hill blender: 45000 t, River blender: null}}
    refused: years[0].dme_delivered
  - name: DME that is not delivered may be used in house
    set: {"years[0].dme_used_in_house": 1500 t}
    creditable: {2012: 91984}
  - name: DME cannot be both used in house and delivered
    set: {"years[0].dme_used_in_house": 1500.001 t}
    refused: years[0].dme_delivered
  - name: DME cannot go to a point that is not listed
    set: {"years[0].dme_delivered": {Town blender: 45000 t}}
    refused: years[0].dme_delivered.Town blender
  - name: A point's name may be spelt in another letter case
    set: {"years[0].dme_delivered": {HILL BLENDER: 45000 t, river blender: 30500 t}}
    creditable: {2012: 91984}
  - name: Coke may have weighed as much as its coal
    set: {"coke_plants[0].history[0].coke": 1330000 t}
    verdict: eligible
  - name: It cannot have weighed more
    set: {"coke_plants[0].history[0].coke": 1330001 t}
    refused: coke_plants[0].history[0].coke
  - name: Coke may weigh as much as its coal
    set: {"coke_plants[1].years[0].coke": 800000 t}
    verdict: eligible
  - name: It cannot weigh more
    set: {"coke_plants[1].years[0].coke": 800001 t}
    refused: coke_plants[1].years[0].coke
  - name: A year of history without coke has no ratio
    set: {"coke_plants[0].history[0].coke": 0}
    refused: coke_plants[0].history[0].coke
  - name: A norm may be 1
    set: {"coke_plants[0].coal_to_coke_norm": 1}
    verdict: eligible
  - name: A norm below 1 is upside down
    set: {"coke_plants[0].coal_to_coke_norm": 0.9999}
    refused: coke_plants[0].coal_to_coke_norm
  - name: All the electricity may come from waste heat
    set: {"years[0].electricity_from_waste_heat": 41000 MWh, facts.waste_heat_is_unmixed_and_metered: true}
    verdict: eligible
  - name: More than all may not
    set: {"years[0].electricity_from_waste_heat": 41000.001 MWh}
    refused: years[0].electricity_from_waste_heat
  - name: The pipeline may run for every hour of a leap year
    set: {"years[0].pipeline_hours": 8784 h}
    verdict: eligible
  - name: It may not run for longer
    set: {"years[0].pipeline_hours": 8784.001 h}
    refused: years[0].pipeline_hours
  - name: A vehicle may emit ten grams a kilometre
    set: {"years[0].dme_transport.trips[0].emission_factor": 0.01}
    verdict: eligible
  - name: A vehicle may emit nothing
    set: {"years[0].dme_transport.trips[0].emission_factor": 0}
    verdict: eligible
  - name: A factor in between is taken for one in tonnes
    set: {"years[0].dme_transport.trips[0].emission_factor": 0.009999}
    refused: years[0].dme_transport.trips[0].emission_factor
  - name: So is one of a vehicle that brings fuel
    set: {"years[0].fuel_transport": {trips: [{round_trips: 5, round_trip_distance: 9 km, emission_factor: 0.001097}]}}
    refused: years[0].fuel_transport.trips[0].emission_factor
  - name: A bare temperature in kelvin is refused
    set: {"years[0].accidents[0].temperature": 298}
    refused: years[0].accidents[0].temperature
