format: 1
id: ACM0002
kind: methodology
title: Grid-connected electricity generation from renewable sources
version: "17.0"
text: ACM0002 version 17.0, as registered design documents quote it; the official text is not at hand
include: [tool01, methodology, positive_list, renewables, doubts/acm0002, prose/acm0002, outlines/acm0002]

facts:
  technology: {cite: &scope "ACM0002, applicability, as in CDM 3316, pp. 4 and 5"}
  project_kind: {cite: *scope}
  installed_capacity: {cite: *scope}
  supplies: {cite: *scope}
  switches_from_fossil_fuel:
    type: boolean
    question: Does the project switch from fossil fuel to a renewable source at its own site?
    cite: *scope
  reservoir: {cite: *scope}
  old_units_are_unaffected:
    type: boolean
    optional: true
    question: Do the added units leave the old units' output as it was? Versions before 15 ask this of a capacity addition.
    cite: ACM0002 v12.3 to v14, applicability, as in CDM 7092, p. 10; CDM 10022, p. 8
  on_positive_list: {cite: &listed "ACM0002, simplified procedure for additionality, second-hand"}
  within_positive_list_limits: {cite: *listed}
  positive_list_source: {cite: *listed}

data:
  existing_plant:
    fields:
      operating_since: {type: date, evidenced: true, question: "On which date did the old plant start commercial operation?", cite: *scope}
      changed_in_reference_period:
        type: boolean
        evidenced: true
        question: Was the old plant expanded, retrofitted or rehabilitated between the start of its reference period and the project?
        cite: *scope
      deviation_is_deducted:
        type: boolean
        optional: true
        question: Does your version add the standard deviation to the historical supply? Which versions before 13 do is not verified.
        cite: ACM0002 v07, baseline emissions, as in CDM 2817, p. 26
  integrated_hydro:
    type: group
    optional: true
    question: The project as a whole, where one of several reservoirs has a power density of 4 W/m2 or less.
    cite: *scope
    fields:
      is_integrated:
        type: boolean
        evidenced: true
        question: Are the reservoirs and plants designed together, as one integrated project?
      area:
        type: number
        unit: m2
        positive: true
        evidenced: true
        question: Over what flooded area is the whole project's power density taken, such as the sum of all its reservoirs?
      water_is_used_by_others:
        type: boolean
        evidenced: true
        question: Does a hydropower unit outside the project use the water that flows between the reservoirs?
      discharges_into_next_reservoir:
        type: boolean
        evidenced: true
        question: Do the upstream units discharge straight into the next reservoir, so that they form one capacity?
      water_balance_years:
        type: number
        unit: years
        evidenced: true
        question: How many years does the seasonal water balance cover that justifies this set of reservoirs? Give 0 if there is none.
      on_one_river:
        type: boolean
        optional: true
        evidenced: true
        question: Do all the reservoirs lie on one river? Versions 12.3 to 14 ask this.

values:
  version:
    formula: version_number(methodology_version) if given(methodology_version) else 17
    cite: ACM0002, its versions
    meaning: The version of the methodology that the case applies
  counts_added_units:
    formula: >
      project_kind == 'capacity_addition' and (old_units_are_unaffected if version < 15
      else is_wind_or_solar or technology in ['wave', 'tidal'])
    cite: *scope
    meaning: Whether the added units are credited on their own supply, with no history
  history_years:
    formula: 5
    cite: *scope
    meaning: The least number of years of the reference period
  deducts_deviation: {formula: version >= 13 or existing_plant.deviation_is_deducted}
  weights_are_confirmed:
    formula: version >= 6
    cite: ACM0002 v07, as in CDM 2817, p. 67
    meaning: Whether the version is known to weigh wind and solar as the grid tool does
  has_binary_equation: {formula: "version >= 17 and geothermal_cycle == 'binary'"}
  baseline_is_prescribed:
    formula: >
      is_greenfield or not is_first_period or (project_kind == 'capacity_addition' and old_plant_would_continue)
    cite: ACM0002, baseline scenario, as in CDM 3316, p. 8
    meaning: Whether the baseline is given, and not selected among alternatives
  may_be_integrated:
    formula: version >= 12.3 and len(reservoirs) > 1
    cite: ACM0002 v12.3, applicability, as in CDM 7092, p. 11
    meaning: Whether the exception for a project of several reservoirs is open

conditions:
  renewable_source:
    title: Source of the electricity
    cite: *scope
    requires: the plant is a hydro, wind, geothermal, solar, wave or tidal power plant
    holds: is_wind_or_solar or technology in ['hydro', 'geothermal', 'wave', 'tidal']
    met: "The plant's technology is {{ technology }}."
    unmet: "The plant's technology is given as “{{ technology }}”, which is none of those."
  grid_connected:
    title: Supply to a grid
    cite: *scope
    requires: the plant feeds a grid
    holds: supplies in ['grid', 'wheeling']
    met: The plant feeds a grid{{ ', for a named consumer' if supplies | value == 'wheeling' else '' }}.
    unmet: "The plant feeds no grid: its supply is given as “{{ supplies }}”."
  kind_of_project:
    title: Kind of project
    cite: ACM0002, applicability, as in CDM 3316, p. 4; CDM 10022, p. 8
    requires: >-
      the project is a greenfield plant, a capacity addition, a retrofit or a replacement or, from version 15, a
      rehabilitation
    holds: known(project_kind, installed_capacity) and (project_kind != 'rehabilitation' or version >= 15)
    met: It is a {{ project_kind }} project of {{ installed_capacity }}.
    unmet: Version {{ methodology_version }} does not cover a rehabilitation.
  no_fuel_switch:
    title: No switch from fossil fuel
    cite: *scope
    requires: the project does not switch from fossil fuel to a renewable source at its site
    holds: not switches_from_fossil_fuel
    met: The project replaces no fossil fuel at its site.
    unmet: The project switches from fossil fuel at its site, where the baseline may be to go on burning it.
  reference_period:
    title: History of the existing plant
    cite: *scope
    requires: >-
      an existing plant was in commercial operation before a reference period of at least five years, and has not been
      expanded, retrofitted or rehabilitated since that period began
    applies_if: uses_history
    let:
      span: max(history_years, len(existing_plant.history)) if given(existing_plant.history) else history_years
      begins: date(year_of(project.start_date) - span, 1, 1)
    holds: existing_plant.operating_since < begins and not existing_plant.changed_in_reference_period
    met: >
      The old plant has run since {{ existing_plant.operating_since }}, and is unchanged since its reference period began
      on {{ begins }}.
    unmet: >
      {% if existing_plant.changed_in_reference_period | value is true %}The old plant was changed after its reference period began.
      {% else %}The old plant started on {{ existing_plant.operating_since }}, and its reference period begins on {{ begins }}.{% endif %}
    exempt: >
      {% if is_greenfield is true %}The plant is greenfield.
      {% else %}The added units are credited on their own supply, and need no history.{% endif %}
  power_density:
    requires: >-
      each reservoir that a hydropower project creates or enlarges has a power density above 4 W/m2, unless it is one of
      several in an integrated project
    applies_if: floods_land and (not may_be_integrated or every_reservoir_is_dense)
    exempt: >
      {% if technology | value != 'hydro' %}The plant is not a hydropower plant.
      {% elif reservoir | value == 'existing' %}The plant uses existing reservoirs, and changes the volume of none.
      {% elif reservoir | value == 'no_reservoir' %}The plant has no reservoir.
      {% else %}{{ flooding.summary }} The conditions on integrated projects apply instead.{% endif %}
  integrated_project:
    title: Integrated hydropower project
    cite: ACM0002, applicability, as in CDM 3316, p. 5; CDM 7092, p. 11
    requires: >-
      where one of several reservoirs is at or below 4 W/m2, they form one project that is above 4 W/m2 as a whole, no
      outside unit uses the water between them, and the plants at such reservoirs have at most 15 MW and under 10 % of
      its capacity
    applies_if: floods_land and may_be_integrated and not every_reservoir_is_dense
    let:
      weak: sum(each.capacity for each in flooding.reservoirs if each.density <= 4)
      whole: 1000000 * flooding.added_capacity / integrated_hydro.area
      is_small: (weak <= 15 if version >= 15 else weak < 15) and weak < 0.1 * flooding.capacity
      is_one_scheme: >
        integrated_hydro.discharges_into_next_reservoir or integrated_hydro.water_balance_years >= 5 if version >= 15
        else integrated_hydro.on_one_river and all(each.density != 4 for each in flooding.reservoirs)
    holds: >
      integrated_hydro.is_integrated and whole > 4 and not integrated_hydro.water_is_used_by_others and is_small
      and is_one_scheme
    met: >
      The whole project has {{ whole | number(4) }} W/m2. Its plants at 4 W/m2 or less have {{ weak | number(6) }} MW of its
      {{ flooding.capacity | number(6) }} MW, the reservoirs are shown to be one scheme, and no outside unit uses their water.
    unmet: >
      {{ flooding.summary }}
      {% if integrated_hydro.is_integrated | value is false %}The reservoirs are not one integrated project.{% endif %}
      {% if whole is known and whole <= 4 %}The whole project has only {{ whole | number(4) }} W/m2.{% endif %}
      {% if integrated_hydro.water_is_used_by_others | value is true %}An outside unit uses the water between them.{% endif %}
      {% if is_small is false %}The plants at 4 W/m2 or less have {{ weak | number(6) }} MW, which is too much.{% endif %}
      {% if is_one_scheme is false %}{{ 'Neither direct discharge nor a water balance over five years ties them together.'
      if version >= 15 else 'Before version 15 they have to lie on one river, and none may be at exactly 4 W/m2.' }}{% endif %}
    exempt: The project does not rest on the exception for several reservoirs.

components:
  activity:
    optional: [other_increase]
    alternatives:
      other_increase: Another way of raising the output at the site

steps:
  old_plant_continues:
    applies_if: project_kind == 'capacity_addition'
    exempt: The baseline of a {{ project_kind }} is selected among its alternatives.
  alternatives_identified: {cite: "ACM0002, baseline of an existing plant, second-hand, and TOOL01 v07.0.0, step 1a"}
  baseline_is_not_project: null
  admissible_baseline:
    title: The baseline is one that the methodology covers
    cite: *scope
    requires: the baseline is to go on running the old equipment, with ordinary maintenance
    holds: baseline.selected.activity == 'continue'
    met: The baseline is {{ baseline.summary }}.
    unmet: The baseline is {{ baseline.summary }}.
  positive_list: {cite: *listed}

flow:
  baseline:
    cite: ACM0002, baseline scenario, as in CDM 3316, pp. 5 and 8
    edges:
      greenfield_baseline: {pass: met, not_applicable: old_plant_continues}
      old_plant_continues: {not_applicable: alternatives_identified}
      baseline_selected: {pass: admissible_baseline}
      admissible_baseline: {pass: met, fail: not_met}
      baseline_is_not_project: null
  additionality:
    cite: ACM0002, additionality, as in CDM 10022, p. 8, and TOOL01 v07.0.0
    edges:
      early_start: {pass: positive_list}
      prior_consideration: {pass: positive_list}
      positive_list: {pass: met, fail: first_of_its_kind, not_applicable: first_of_its_kind}

emissions:
  module: acm0002
  cite: ACM0002, emission reductions, as in CDM 3316, pp. 10 to 13

boundary:
  cite: ACM0002, project boundary, as in CDM 3316, p. 7
  extent: The boundary takes in the project's power plant and every plant on the grid that it supplies.
  sources:
    - {scenario: baseline, source: Fossil-fuelled plants on the grid, included: [CO2], excluded: [CH4, N2O], reason: &only_co2 CO2 is the main emission; the other gases are minor.}
    - {scenario: project, source: "Reservoirs, for hydropower at 10 W/m2 or less", included: [CH4], excluded: [CO2, N2O], reason: Flooded land gives off methane; the other gases are minor.}
    - {scenario: project, source: "Gases in the steam, and leaked working fluid, for geothermal plants", included: [CO2, CH4], excluded: [N2O], reason: The steam carries CO2 and methane; N2O is minor.}
    - {scenario: project, source: Fossil fuel burned at the plant, included: [CO2], excluded: [CH4, N2O], reason: *only_co2}

readings:
  draft_text: null
  version_17:
    point: A case may name its version under `methodology_version`.
    reading: Version 17 was followed.
    cite: the methodology's versions
    when: 17 <= version < 18
  later_version:
    point: Nothing is known here of what versions 18 to 20 changed, and little of later ones.
    reading: >-
      The case names a later version, but version 17 was followed: what changed since is not known here. Batteries and
      pumped storage, which came later, are not covered.
    cite: the methodology's versions
    when: version >= 18
    caveat: true
  earlier_version:
    point: Design documents show versions 7, 10, 12.1, 12.3, 13, 14, 16 and 17, but not which version brought each change.
    reading: >-
      The case names an earlier version. Version 17 was followed, with today's tools, except in the differences that are
      known: those that touch this case are noted.
    cite: the methodology's versions
    when: version < 17
    caveat: true
  earlier_existing_plant:
    point: Versions up to 14 have no rehabilitation, and spare other additions the history. Versions 15 and 16 are not known on these points.
    reading: >-
      Before version 15, a rehabilitation is not covered, and any addition that leaves the old units' output alone needs no
      history, as in versions 12.3 to 14. Versions 15 and 16 are read as version 17. Before version 13, the case says whether
      the standard deviation is deducted.
    cite: earlier versions on existing plants, as in CDM 7092, p. 10; CDM 10022, p. 8; CDM 2817, p. 26
    when: version < 17 and not is_greenfield
  earlier_reservoirs:
    point: The exception for several reservoirs changed, and early versions disagree with themselves on exactly 4 W/m2.
    reading: >-
      Before version 12.3 there is no exception for several reservoirs. Versions 12.3 to 14 have one for reservoirs below
      4 W/m2 on one river, with under 15 MW. Versions 15 and 16 are read as version 17. Exactly 4 W/m2 fails, although
      versions before 15 may be read to allow it.
    cite: earlier versions on reservoirs, as in CDM 5481, p. 7; CDM 7092, pp. 11 and 12
    when: version < 17 and floods_land and not every_reservoir_is_dense
  earlier_backup_fuel:
    point: Version 10 counts the fuel of backup generators, and versions 13 and 17 let it be neglected.
    reading: Before version 13, the fuel of backup generators may not be neglected, as in version 10. Give it under `fuel_used`.
    cite: earlier versions on backup fuel, as in CDM 4051, p. 32; CDM 8009, p. 44
    when: version < 13
  earlier_binary_plant:
    point: Versions 14 and 16 do not name binary geothermal plants.
    reading: Before version 17, a binary plant is charged for the gases of all its steam, like any other geothermal plant.
    cite: earlier versions on geothermal plants, as in CDM 10022, p. 29; CDM 1872, p. 10
    when: version < 17 and technology == 'geothermal' and geothermal_cycle == 'binary'
  early_weights:
    reading: The weights that versions before 6 gave to wind and solar are not verified, so the case has to give them. Version 6 is read as version 7.
    when: is_wind_or_solar and version < 7 and given(electricity.grid)
  selected_baseline:
    point: The procedure for a retrofit, rehabilitation or replacement is known only from a description of Verra's rewrite.
    reading: >-
      The baseline is selected among the project, carrying on, and other ways of raising the output, by comparison where
      another investment is left and against a benchmark where none is. This is known only second-hand. Barriers count as
      the case gives them.
    cite: the baseline of an existing plant
    when: not baseline_is_prescribed and project_kind != 'capacity_addition'
  positive_list:
    reading: >-
      That the methodology has a positive list is known only second-hand, of version 22. The listing is taken from the case
      and has not been checked.
