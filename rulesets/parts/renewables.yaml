# What ACM0002 and AMS-I.D have in common: a renewable power plant that supplies a grid. Include it after the decision tool.
# Whoever includes it gives the values `version`, `counts_added_units`, `history_years` and `weights_are_confirmed`.
include: [tool03, tool07, existing_plant, reservoirs, geothermal, doubts/renewables, prose/renewables]

facts:
  technology:
    type: choice
    open: true
    choices: [hydro, wind, offshore_wind, solar_pv, solar_thermal, geothermal, wave, tidal, biomass, recovered_methane]
    synonyms:
      hydropower: hydro
      hydro_power: hydro
      hydroelectric: hydro
      hydro_electric: hydro
      hydel: hydro
      mini_hydel: hydro
      micro_hydro: hydro
      large_hydro: hydro
      hydroelectric_power: hydro
      small_hydro: hydro
      mini_hydro: hydro
      run_of_river: hydro
      run_of_river_hydro: hydro
      water: hydro
      onshore_wind: wind
      wind_power: wind
      windpower: wind
      wind_farm: wind
      wind_energy: wind
      wind_turbines: wind
      solar: solar_pv
      solar_power: solar_pv
      solar_energy: solar_pv
      solar_farm: solar_pv
      pv: solar_pv
      photovoltaic: solar_pv
      photovoltaics: solar_pv
      solar_photovoltaic: solar_pv
      csp: solar_thermal
      concentrated_solar: solar_thermal
      geothermal_power: geothermal
      wave_power: wave
      tidal_power: tidal
      renewable_biomass: biomass
      bagasse: biomass
      rice_husk: biomass
      landfill_gas: recovered_methane
      biogas: recovered_methane
    question: From what does the plant make its electricity?
    cite: &scope ACM0002 and AMS-I.D, applicability
  project_kind:
    type: choice
    choices: [greenfield, capacity_addition, retrofit, rehabilitation, replacement]
    synonyms: {new: greenfield, new_plant: greenfield, green_field: greenfield, addition: capacity_addition, expansion: capacity_addition, refurbishment: rehabilitation, repowering: replacement}
    question: >-
      Is it a greenfield plant, on a site where no renewable plant ran before, or a capacity addition, retrofit,
      rehabilitation or replacement?
    cite: *scope
  installed_capacity:
    type: number
    unit: MW
    positive: true
    symbol: Cap
    label: Installed capacity of the project
    question: >-
      What is the rated electrical capacity of the renewable units? For a capacity addition, give the added units alone;
      otherwise the whole plant after the project.
    cite: *scope
    monitoring: {source: The equipment's rating, frequency: "Once in each crediting period from version 16 of ACM0002, and yearly before it"}
  supplies:
    type: choice
    choices: [grid, wheeling, own_use, mini_grid, off_grid]
    synonyms: {national_grid: grid, regional_grid: grid, third_party: wheeling, open_access: wheeling, captive: own_use, self_consumption: own_use, isolated_grid: mini_grid}
    question: >-
      Where does the electricity go: to a national or regional grid, through one to a named consumer (wheeling), to own
      use on site, to a mini-grid, or to users off the grid?
    cite: *scope

data:
  methodology_version: {type: text, optional: true, question: "Which version of the methodology applies, such as 13.0.0?"}
  investment:
    fields:
      benchmark:
        fields:
          sector_group: {default: 1}
  years:
    type: yearly
    question: What does the plant supply in each year of the crediting period?
    fields:
      net_generation:
        type: number
        unit: MWh
        symbol: EG_facility,y
        label: Net electricity supplied to the grid by the plant
        question: How much electricity does the whole plant supply to the grid, net of what it draws from it?
        cite: &net ACM0002, monitoring, as in CDM 3316, p. 16
        monitoring: &meter
          source: A two-way meter at the grid connection, or exports less imports
          frequency: Continuous, recorded each month
          quality: Checked against the receipts for electricity sold
      exported:
        type: number
        unit: MWh
        optional: true
        symbol: EG_export,y
        label: Electricity exported to the grid
        question: How much electricity is exported, if the net supply is worked out from the meters?
        cite: *net
        monitoring: *meter
      imported:
        type: number
        unit: MWh
        optional: true
        symbol: EG_import,y
        label: Electricity imported from the grid
        question: How much electricity is imported, if the net supply is worked out from the meters?
        cite: *net
        monitoring: *meter
      fuel_used:
        type: map
        question: How much of each fossil fuel does the plant burn, to generate or in backup generators?
        assumption: The plant burns no fossil fuel in the years that give no `fuel_used`.
        each:
          type: number
          unit: t
          other_units: [m3, Nm3]
          symbol: FC
          label: Fossil fuel burned by the plant
          question: How much of this fuel is burned?
          cite: ACM0002, project emissions, as in CDM 1872, p. 10
          monitoring: {source: Mass or volume meters on site, frequency: Continuous, quality: Checked against purchases and stock changes}
      stated_project_emissions:
        type: number
        unit: tCO2e
        optional: true
        symbol: PE_stated,y
        label: Project emissions as a document states them
        question: Which project emissions does the PDD state? They count if they are higher, and in a screening that lacks the figures behind them.
      stated_gain:
        type: number
        unit: MWh
        optional: true
        symbol: EG_stated,y
        label: Electricity due to the project, as a document states it
        question: For how much electricity does the PDD claim credits? Only a screening uses it, and only where the figures behind it are missing.

values:
  is_greenfield:
    formula: project_kind == 'greenfield'
    cite: *scope
    meaning: Whether the plant is new on its site
  is_first_period:
    formula: project.crediting_period.number == 1
    cite: CDM project standard, renewal, as in CDM 3316, p. 8
    meaning: Whether the baseline and additionality are still to be shown
  is_wind_or_solar:
    formula: technology in ['wind', 'offshore_wind', 'solar_pv', 'solar_thermal']
    cite: TOOL07 v07.0, paragraph 86
    meaning: Whether the plant is wind or solar
  takes_wind_and_solar_weights:
    formula: is_wind_or_solar and (weights_are_confirmed or known(electricity.grid.operating_margin_weight))

components:
  activity:
    title: the supply of electricity
    cite: ACM0002 and AMS-I.D, baseline scenario
    project: project
    optional: []
    alternatives:
      project: The project, carried out without the CDM
      continue: The grid's plants, and any old plant on the site, go on supplying the electricity
    overrides:
      prescribed:
        cite: ACM0002 and AMS-I.D, baseline scenario
        among: []
        when: baseline_is_prescribed
        select: continue
        reason: the methodology prescribes it

steps:
  greenfield_baseline:
    title: Baseline of a greenfield plant
    cite: ACM0002, baseline scenario, as in CDM 3316, p. 8
    requires: the plant is greenfield, so that the grid's existing and new plants would have supplied its electricity
    can_fail: false
    applies_if: is_greenfield
    holds: known(project_kind)
    met: >
      The plant is greenfield. The baseline is therefore prescribed: the plants now on the grid, and those added to it,
      would have generated the same electricity.
    exempt: The project is a {{ project_kind }} of an existing plant.

flow:
  baseline:
    start: greenfield_baseline
    needed_if: is_first_period
  additionality:
    needed_if: is_first_period

readings:
  text_not_at_hand:
    point: The official texts of ACM0002 and AMS-I.D are not at hand.
    reading: >-
      The official text is not at hand. The rules follow what registered design documents quote of it, so check them
      against the version that you apply.
    cite: the methodology's text
    when: true
    caveat: true
  credits:
    point: The texts do not say how reductions become whole credits.
    reading: >-
      A year's reductions count in the share of the year that is creditable. A negative year earns nothing and is made up
      from later years first. Credits are rounded down last.
    cite: the rules on issuance
  renewal:
    point: At renewal, the project standard updates the baseline's data and nothing more.
    reading: >-
      In a second or third crediting period the baseline is not chosen again and additionality is not tested again. The
      operating margin is worked out anew, and the version then current applies.
    cite: the CDM project standard on renewal, as in CDM 3316, pp. 8 and 10; CDM 122, p. 14
    when: not is_first_period
  wave_and_tidal_weights:
    point: The grid tool gives special weights to wind and solar alone.
    reading: Wave and tidal plants take the weights of all other projects.
    cite: TOOL07 v07.0, paragraph 86
    when: technology in ['wave', 'tidal'] and given(electricity.grid)
  early_weights:
    point: When wind and solar were first given weights of 0.75 and 0.25 is not verified.
    reading: The weights that so early a version gave to wind and solar are not verified, so the case has to give them.
    cite: the combined margin in early versions
    when: is_wind_or_solar and not weights_are_confirmed and given(electricity.grid)
  stated_project_emissions:
    point: A design document may state its project emissions without the figures behind them.
    reading: >-
      Where the figures for the equations are missing, a screening takes the project emissions that the case states, or
      the least that its other figures imply if that is more. A full evaluation asks for the figures.
    cite: the project emissions
  higher_stated_emissions:
    point: A design document may count emissions that the methodology lets it neglect.
    reading: The project emissions that the case states are above those that its figures give, and count in their place.
    cite: the project emissions
  stated_gain:
    point: A design document may state the electricity that it claims without the old plant's figures.
    reading: >-
      The case does not show how much of the supply is due to the project, so this screening takes the figure that it
      states. A full evaluation asks for the kind of project and any old plant's figures.
    cite: the baseline emissions
