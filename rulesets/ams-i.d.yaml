format: 1
id: AMS-I.D
kind: methodology
title: Grid connected renewable electricity generation, small scale
version: "18.0"
text: AMS-I.D version 18.0, as registered design documents quote it; the official text is not at hand
include: [tool21, renewables, doubts/ams-i.d, prose/ams-i.d, outlines/ams-i.d]

facts:
  technology: {cite: &scope "AMS-I.D, applicability, as in CDM 10112, pp. 8 to 11"}
  project_kind: {cite: *scope}
  installed_capacity: {cite: *scope}
  supplies: {cite: *scope}
  cogeneration:
    type: boolean
    question: Does the plant supply heat as well as electricity?
    cite: *scope
  fossil_fuel_use:
    type: choice
    choices: [renewable_only, hybrid, co_fired]
    synonyms: {none: renewable_only, "no": renewable_only, cofired: co_fired, co_firing: co_fired}
    question: Is the plant renewable only, a hybrid with fossil units of its own (such as wind and diesel), or co-fired with fossil fuel?
    cite: *scope
  co_fired_capacity:
    type: number
    unit: MW
    positive: true
    optional: true
    question: What is the whole capacity of a co-fired unit, on all its fuels?
    cite: *scope
  reservoir: {cite: *scope}
  added_units_are_distinct:
    type: boolean
    optional: true
    question: Can the added units generate without the old ones, and do they leave the way those run unchanged?
    cite: AMS-I.D, applicability, as in CDM 2370, p. 10
  biomass_is_renewable:
    type: boolean
    optional: true
    question: Is all the biomass renewable?
    cite: *scope
  biomass_from_plantations:
    type: boolean
    optional: true
    question: Does any of the biomass come from dedicated plantations?
    cite: *scope
  plantations_meet_tool:
    type: boolean
    optional: true
    question: Do the plantations meet the conditions of the tool on the cultivation of biomass?
    cite: *scope
  grid_has_fossil_unit:
    type: boolean
    optional: true
    question: Does at least one fossil-fuelled unit supply the grid? Versions up to 13 ask this.
    cite: AMS-I.D v10 and v13, applicability, as in CDM 1258, p. 24; CDM 2370, p. 9
  equipment_moved_in:
    type: boolean
    default: false
    assumption: No generating equipment is moved to the project from another activity.
    question: Is generating equipment moved to the project from another activity?
    cite: &leakage AMS-I.D, leakage, as in CDM 10112, p. 14
  equipment_moved_out:
    type: boolean
    default: false
    optional: true
    assumption: No existing generating equipment is moved to another activity.
    question: Is existing generating equipment moved to another activity? Versions before 18 ask this.
    cite: AMS-I.D v13 and v17, leakage, as in CDM 2370, p. 25; CDM 5802, p. 23
  old_plant_would_continue: {cite: &old_plant "AMS-I.D, baseline of an existing plant, second-hand"}
  renewables_are_primary: {question: "Is renewable energy the primary technology of a microscale plant that also burns fossil fuel?"}
  # The project is of type I, and its baseline is the grid.
  project_type: null
  energy_savings: null
  yearly_reductions: null
  alternative_emits_more: null

data:
  investment:
    fields:
      credits: null
  neighbouring_projects:
    fields:
      capacity: {question: "What is its capacity?"}
      energy_savings: null
      yearly_reductions: null
  existing_plant:
    fields:
      required_years:
        type: integer
        minimum: 2
        maximum: 5
        optional: true
        question: How many years of history does your version ask for this technology? It is needed only with fewer than five.
        cite: *old_plant
  years:
    fields:
      net_generation: {cite: "AMS-I.D, baseline emissions, as in CDM 10112, p. 25"}
      generation_mix_factor:
        type: number
        unit: tCO2/MWh
        maximum: 5
        optional: true
        symbol: EF_mix,y
        label: Weighted mean emissions of the grid's whole generation mix
        question: What does the grid's whole generation mix emit in this very year, if that is used in place of the combined margin?
        cite: AMS-I.D, paragraph 23, as in CDM 10112, p. 13
        monitoring: {source: The grid's official statistics, frequency: Each year}
      old_units_generation:
        type: number
        unit: MWh
        optional: true
        symbol: EG_BL,y
        label: Electricity that the old units of a biomass plant would have supplied
        question: For an addition to a plant that burns biomass or methane, how much would its old units have supplied, by your version's rule?
        cite: *old_plant
      biomass_emissions:
        type: number
        unit: tCO2e
        optional: true
        symbol: PE_BC,y
        label: Emissions from cultivating the biomass
        question: What does the cultivation of plantation biomass emit, by its tool?
        cite: *scope
      leakage:
        type: number
        unit: tCO2e
        optional: true
        symbol: LE_stated,y
        label: Leakage from moved equipment or from biomass
        question: What is the leakage, if equipment is moved or the plant burns biomass?
        cite: *leakage
      capacity:
        type: number
        unit: MW
        positive: true
        optional: true
        weighted_by: highest
        symbol: Cap_y
        label: Installed capacity in the year
        question: What is the project's capacity in this year, if it has changed since registration?
        cite: &every_year EB 20, paragraph 58, second-hand
      estimated_reductions:
        type: number
        unit: tCO2e
        optional: true
        symbol: ER_PDD,y
        label: Reductions that the registered PDD estimated
        question: Which reductions did the registered PDD estimate for this year, if the capacity has grown past 15 MW?
        cite: *every_year

values:
  version:
    formula: version_number(methodology_version) if given(methodology_version) else 18
    cite: AMS-I.D, its versions
    meaning: The version of the methodology that the case applies
  counts_added_units:
    formula: project_kind == 'capacity_addition' and (is_wind_or_solar or technology in ['wave', 'tidal'])
    cite: *old_plant
    meaning: Whether the added units are credited on their own supply, with no history
  adds_to_fuelled_plant:
    formula: project_kind == 'capacity_addition' and technology in ['biomass', 'recovered_methane']
    cite: *old_plant
    meaning: Whether the new units share a supply of fuel with the old
  uses_history: {formula: not is_greenfield and not counts_added_units and not adds_to_fuelled_plant}
  history_years:
    formula: 5 if len(existing_plant.history) >= 5 else existing_plant.required_years
    cite: *old_plant
    meaning: The least number of years of the reference period
  weights_are_confirmed:
    formula: version >= 9
    cite: AMS-I.D v09, which points to ACM0002 v06, as in CDM 831, p. 10
    meaning: Whether the version is known to weigh wind and solar as the grid tool does
  has_leakage:
    formula: technology == 'biomass' or equipment_moved_in or (version < 18 and equipment_moved_out)
    cite: *leakage
    meaning: Whether leakage has to be counted
  cultivates_biomass:
    formula: technology == 'biomass' and biomass_from_plantations
    cite: *scope
    meaning: Whether biomass is grown for the plant
  size:
    formula: max(installed_capacity, co_fired_capacity) if fossil_fuel_use == 'co_fired' else installed_capacity
    cite: *scope
    meaning: The capacity in MW that counts towards the limits
  is_small_scale: {formula: "size < 15 if project_kind == 'capacity_addition' else size <= 15", cite: *scope}
  is_microscale: {formula: size <= 5}
  is_small_with_siblings: {formula: size + sum(other.capacity for other in siblings) <= 15}
  is_mainly_renewable: {formula: "fossil_fuel_use == 'renewable_only' or renewables_are_primary"}
  emissions_would_be_higher: null
  baseline_is_prescribed:
    formula: is_greenfield or not is_first_period or old_plant_would_continue
    cite: &baseline AMS-I.D, paragraph 19, as in CDM 10112, p. 12
    meaning: Whether the methodology's baseline fits the project
  baseline:
    formula: select_baseline(screening, sensitivity, crossing_is_unlikely, false)
    cite: *baseline
    meaning: The baseline

conditions:
  renewable_source:
    title: Source of the electricity
    cite: *scope
    requires: the plant runs on sun, water, wind, tides, waves, geothermal heat, renewable biomass or recovered methane
    holds: is_wind_or_solar or technology in ['hydro', 'geothermal', 'wave', 'tidal', 'biomass', 'recovered_methane']
    met: >
      The plant's technology is {{ technology }}.
      {% if technology | value == 'recovered_methane' %}Only its electricity is credited here; the methane that it destroys
      belongs under a type III methodology.{% endif %}
    unmet: "The plant's technology is given as “{{ technology }}”, which is none of those."
  grid_connected:
    title: Supply to a grid
    cite: *scope
    requires: >-
      the plant supplies a national or regional grid, or a named consumer through one; up to version 13 it may instead
      displace electricity from the grid
    holds: supplies in ['grid', 'wheeling'] or (supplies == 'own_use' and version < 14)
    met: >
      {% if supplies | value == 'own_use' %}The plant displaces electricity from the grid, which version {{ methodology_version }} allows.
      {% else %}The plant feeds a grid{{ ', for a named consumer' if supplies | value == 'wheeling' else '' }}.{% endif %}
    unmet: >
      The plant's supply is given as “{{ supplies }}”, which belongs under
      {{ 'AMS-I.A' if supplies | value == 'off_grid' else 'AMS-I.F' }}.
  fossil_unit_on_grid:
    title: The grid has a fossil-fuelled unit
    cite: AMS-I.D v10 and v13, applicability, as in CDM 1258, p. 24; CDM 2370, p. 9
    requires: at least one fossil-fuelled unit supplies the grid
    applies_if: version < 14
    holds: grid_has_fossil_unit
    met: A fossil-fuelled unit supplies the grid.
    unmet: No fossil-fuelled unit supplies the grid.
    exempt: Versions after 13 do not ask this.
  no_cogeneration:
    title: No cogeneration
    cite: *scope
    requires: the plant is not a combined heat and power plant
    holds: not cogeneration
    met: The plant supplies electricity alone.
    unmet: The plant supplies heat too.
  small_scale:
    cite: *scope
    requires: >-
      the plant has at most 15 MW, or added units have less; of a hybrid only the renewable part counts, and of a co-fired
      unit the whole
    holds: is_small_scale
    met: It is a {{ project_kind }} project, and {{ size | number(8) }} MW count towards the limit.
    unmet: "It is a {{ project_kind }} project, and {{ size | number(8) }} MW count towards the limit. ACM0002 has no such limit."
  distinct_units:
    title: Added units are distinct
    cite: AMS-I.D, applicability, as in CDM 2370, p. 10
    requires: the units of a capacity addition are physically distinct from the old ones
    applies_if: project_kind == 'capacity_addition'
    holds: added_units_are_distinct
    met: The added units can generate without the old ones, and do not change how those run.
    unmet: The added units depend on the old ones, or change how those run.
    exempt: The project is not a capacity addition.
  power_density: {cite: *scope}
  renewable_biomass:
    title: Renewable biomass
    cite: *scope
    requires: biomass is renewable, and any from dedicated plantations meets the tool on its cultivation
    applies_if: technology == 'biomass'
    holds: biomass_is_renewable and (not biomass_from_plantations or plantations_meet_tool)
    met: The biomass is renewable{{ ', and its plantations meet the tool' if biomass_from_plantations | value is true else '' }}.
    unmet: >
      {% if biomass_is_renewable | value is false %}Not all the biomass is renewable.
      {% else %}The plantations do not meet the tool's conditions.{% endif %}
    exempt: The plant burns no biomass.
  not_debundled:
    applies_if: is_first_period
    exempt: This was settled at registration.

steps:
  greenfield_baseline: {cite: *baseline}
  old_plant_continues: {cite: *old_plant}
  # The size is a condition here, and the baseline is the grid.
  higher_emissions: null
  positive_list: {applies_if: on_positive_list, exempt: The technology is not on a positive list.}

flow:
  baseline:
    cite: *baseline
    edges:
      greenfield_baseline: {pass: met, not_applicable: old_plant_continues}
  additionality:
    edges:
      microscale: {fail: investment_analysis, not_applicable: investment_analysis}
      higher_emissions: null

constants:
  size_limit: {value: 15, symbol: Cap_limit, unit: MW, meaning: Limit of a small-scale renewable energy project, cite: "CDM glossary v11.0, small-scale project"}

emissions:
  module: ams_i_d
  cite: AMS-I.D, paragraph 43, as in CDM 10112, p. 26

boundary:
  cite: AMS-I.D, project boundary, as in CDM 10112
  extent: The boundary takes in the project's power plant and every plant on the grid that it supplies.
  sources:
    - {scenario: baseline, source: Fossil-fuelled plants on the grid, included: [CO2], excluded: [CH4, N2O], reason: &only_co2 CO2 is the main emission; the other gases are minor.}
    - {scenario: project, source: "Reservoirs, for hydropower at 10 W/m2 or less", included: [CH4], excluded: [CO2, N2O], reason: Flooded land gives off methane; the other gases are minor.}
    - {scenario: project, source: "Gases in the steam, and leaked working fluid, for geothermal plants", included: [CO2, CH4], excluded: [N2O], reason: The steam carries CO2 and methane; N2O is minor.}
    - {scenario: project, source: Fossil fuel burned at the plant, included: [CO2], excluded: [CH4, N2O], reason: *only_co2}
    - {scenario: leakage, source: "Moved equipment, and biomass", included: [CO2], excluded: [CH4, N2O], reason: It counts only where equipment is moved or biomass is burned.}

readings:
  version_18:
    point: A case may name its version under `methodology_version`.
    reading: Version 18 was followed.
    cite: the methodology's versions
    when: version >= 18
  earlier_version:
    point: Design documents show versions 9, 10, 13, 17 and 18, but not which version brought each change.
    reading: >-
      The case names an earlier version. Version 18 was followed, with today's tools, except in two known differences.
      Before version 18, equipment that is moved out gives leakage too. Up to version 13, a plant may displace grid
      electricity, and the grid needs a fossil-fuelled unit; versions 14 to 17 are read as version 18 on this.
    cite: the methodology's versions
    when: version < 18
    caveat: true
  earlier_reservoirs:
    point: Version 13 lists no condition on reservoirs, yet a project under version 9 applied the Board's rule.
    reading: The Board's rule on power density is applied under every version, although version 13 does not list it.
    cite: earlier versions on reservoirs, as in CDM 2370, pp. 9 and 10; CDM 831, p. 30
    when: version < 17 and floods_land
  early_weights:
    reading: >-
      The weights that versions before 9 gave to wind and solar are not verified, so the case has to give them. Versions 9 to
      12 are read as version 13.
    when: is_wind_or_solar and version < 13 and given(electricity.grid)
  old_plant:
    point: The baseline of an existing plant is known only from another implementation's description.
    reading: The old plant would have run on until its likely replacement. This baseline is known only second-hand.
    cite: the baseline of an existing plant
    when: not is_greenfield
  fuelled_addition:
    point: The equation for an addition to a biomass plant is not verified.
    reading: The equation for an addition to a plant that burns fuel is not verified, so the case gives what its old units would have supplied.
    cite: the baseline emissions of a capacity addition
    when: adds_to_fuelled_plant
  leakage:
    point: No design document gives a formula for leakage.
    reading: No formula for leakage is at hand, so the case gives the figure.
    cite: the leakage
    when: has_leakage
  rated_capacity:
    point: What the limit of 15 MW measures is known from the CDM Rulebook.
    reading: >-
      The limit is on the maker's rated electrical capacity, whatever the load factor. It holds in every year and at
      renewal, and a year above it earns no more than the registered PDD estimated. This is known only second-hand.
    cite: EB 20, paragraph 58
    when: true
