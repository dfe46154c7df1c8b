format: 1
id: TOOL21
kind: tool
title: Demonstration of additionality of small-scale project activities
version: "13.1"
text: TOOL21 version 13.1 (1 September 2020)
include: [case, prior_consideration, alternatives, investment, positive_list, claims, doubts/tool21, prose/tool21]

tools:
  TOOL21: Demonstration of additionality of small-scale project activities, version 13.1
  TOOL19: Demonstration of additionality of microscale project activities, as the appendix of TOOL21 sums it up
  TOOL20: Assessment of debundling for small-scale project activities, version 04, as design documents quote it

facts:
  project_type:
    type: choice
    choices: [renewable_energy, energy_efficiency, other]
    synonyms: {I: renewable_energy, II: energy_efficiency, III: other, type_I: renewable_energy, type_II: energy_efficiency, type_III: other, type_1: renewable_energy, type_2: energy_efficiency, type_3: other, renewable: renewable_energy, efficiency: energy_efficiency}
    question: Is the project renewable energy (type I), energy efficiency (type II) or another kind (type III)?
    cite: &appendix TOOL21 v13.1, appendix
  installed_capacity:
    type: number
    unit: MW
    positive: true
    question: What is the capacity of all the renewable units together, for type I?
    cite: *appendix
  energy_savings:
    type: number
    unit: GWh
    positive: true
    optional: true
    question: How much energy does the project save in its best year, for type II?
    cite: *appendix
  yearly_reductions:
    type: number
    unit: tCO2e
    other_units: [t]
    positive: true
    optional: true
    question: By how much does the project reduce emissions in its best year, for type III?
    cite: *appendix
  is_component_activity:
    type: boolean
    default: false
    optional: true
    assumption: The project is not a component of a programme of activities.
    question: Is the project a component of a programme of activities (a CPA)?
    cite: *appendix
  units_are_microscale:
    type: boolean
    optional: true
    question: Is each unit of the CPA within the microscale limit of 5 MW, 20 GWh a year or 20,000 tCO2e a year?
    cite: *appendix
  microscale_route:
    type: choice
    choices: [no_route, least_developed_country, small_island_state, underdeveloped_zone, listed_technology, recommended_technology, off_grid]
    synonyms: {none: no_route, "no": no_route, ldc: least_developed_country, sids: small_island_state, suz: underdeveloped_zone}
    question: >-
      Which microscale condition does the project meet, if any? It may lie in a least developed country, a small island
      state or a special underdeveloped zone; bring a technology that TOOL19 lists, within its unit size, to households,
      communities or small firms; use a grid technology that the host recommended and the Board approved; or supply
      households or communities off the grid.
    cite: *appendix
  grid_hours:
    type: number
    unit: h
    maximum: 24
    optional: true
    question: For how many hours a day is a grid available in the area, if the project is off the grid?
    cite: *appendix
  renewables_are_primary:
    type: boolean
    optional: true
    question: Is renewable energy the primary technology of a type I microscale project?
    cite: CDM glossary v11.0, microscale project
  alternative_emits_more:
    type: boolean
    question: Would what the barriers favour, in the project's place, have led to higher emissions?
    cite: &barriers TOOL21 v13.1, paragraph 10
  shows_investment_analysis:
    type: boolean
    question: Does the case show an investment barrier by an investment analysis?
    cite: *barriers
  cdm_relieves_barriers: null

data:
  baseline_choice: null
  alternatives:
    question: The barriers that the project faces, under `project`.
    each:
      fields:
        legal: {optional: true}
        barriers:
          fields:
            kind:
              synonyms: {regulatory: prevailing_practice, regulation: prevailing_practice, first_of_its_kind: prevailing_practice, institutional: other}
  neighbouring_projects:
    type: list
    evidenced: true
    question: >-
      Which other small-scale projects of the same participants are registered or applied for nearby? An empty list says
      that there are none.
    cite: &debundling TOOL20 v04, paragraph 5, as in CDM 10112, p. 8
    fields:
      name: {type: text, question: "What is the other project called?"}
      same_participants: {type: boolean, question: "Has it the same project participants?"}
      same_technology: {type: boolean, question: "Is it in the same project category, with the same technology or measure?"}
      registered_years_ago: {type: number, unit: years, question: "How long before this project's application was it registered? Give 0 if it is only applied for."}
      distance: {type: number, unit: km, question: "How far apart are the two boundaries at their closest?"}
      capacity: {type: number, unit: MW, positive: true, question: "What is its capacity, for type I?"}
      energy_savings: {type: number, unit: GWh, positive: true, optional: true, question: "How much energy does it save in a year, for type II?"}
      yearly_reductions: {type: number, unit: tCO2e, other_units: [t], positive: true, optional: true, question: "By how much does it reduce emissions in a year, for type III?"}

components:
  activity:
    title: the activity
    cite: *barriers
    project: project
    optional: [continue]
    alternatives:
      project: The project, carried out without the CDM
      continue: Current practice continues

values:
  after_barriers: null
  takes_least_emitting: null
  barriers_are_relieved: null
  baseline: null
  idle_alternative: {formula: "'continue'"}
  is_small_scale:
    formula: >
      installed_capacity <= 15 if project_type == 'renewable_energy'
      else energy_savings <= 60 if project_type == 'energy_efficiency' else yearly_reductions <= 60000
    cite: *appendix
    meaning: Whether the project is within the small-scale limit of its type
  is_microscale:
    formula: >
      installed_capacity <= 5 if project_type == 'renewable_energy'
      else energy_savings <= 20 if project_type == 'energy_efficiency' else yearly_reductions <= 20000
    cite: *appendix
    meaning: Whether the project is within the microscale limit of its type
  has_microscale_units:
    formula: is_component_activity and units_are_microscale
    cite: *appendix
    meaning: Whether the project is a CPA made up of microscale units alone
  is_mainly_renewable:
    formula: project_type != 'renewable_energy' or renewables_are_primary
    cite: CDM glossary v11.0, microscale project
    meaning: Whether a renewable energy project has renewables as its primary technology
  siblings:
    formula: >
      [other for other in neighbouring_projects if other.same_participants and other.same_technology
      and other.registered_years_ago <= 2 and other.distance <= 1]
    cite: *debundling
    meaning: The other projects that make this one a debundled part
  is_small_with_siblings:
    formula: >
      installed_capacity + sum(other.capacity for other in siblings) <= 15 if project_type == 'renewable_energy'
      else energy_savings + sum(other.energy_savings for other in siblings) <= 60 if project_type == 'energy_efficiency'
      else yearly_reductions + sum(other.yearly_reductions for other in siblings) <= 60000
    cite: EB 47, annex 32, second-hand
    meaning: Whether the project and those others together are within the small-scale limit
  emissions_would_be_higher:
    formula: alternative_emits_more
    cite: *barriers
    meaning: Whether the barriers point to an outcome with higher emissions
  has_investment_analysis:
    formula: given(investment) or shows_investment_analysis
    cite: *barriers
    meaning: Whether figures decide on the investment barrier

conditions:
  small_scale:
    title: Size of the project
    cite: *appendix
    requires: >-
      the project stays within 15 MW, 60 GWh of savings a year or 60,000 tCO2e a year, as its type has it, or is a CPA of
      microscale units
    holds: is_small_scale or has_microscale_units
    met: >
      {% if is_small_scale is true %}At {{ installed_capacity if project_type | value == 'renewable_energy' else
      energy_savings if project_type | value == 'energy_efficiency' else yearly_reductions }}, the project is small scale.
      {% else %}The project is a CPA, and each of its units is microscale.{% endif %}
    unmet: >
      At {{ installed_capacity if project_type | value == 'renewable_energy' else energy_savings if
      project_type | value == 'energy_efficiency' else yearly_reductions }}, the project is over the limit. The regular
      procedure of TOOL01 applies to it.
  not_debundled:
    title: The project is not part of a larger one
    cite: *debundling
    requires: >-
      no small-scale project of the same participants and technology, registered in the last two years or applied for,
      lies within 1 km, unless they are small scale together
    holds: len(siblings) == 0 or is_small_with_siblings
    met: >
      {% if siblings is not known %}Whichever of the other projects count, they are small scale together.
      {% elif siblings %}The project counts as one with {{ siblings }}, and together they are still small scale.
      {% else %}No other project meets all four tests.{% endif %}
    unmet: The project counts as one with {{ siblings }}, and together they are over the small-scale limit.

steps:
  alternatives_identified: null
  legal_screening: null
  barrier_screening: null
  baseline_selected: null
  project_is_lawful: null
  not_required_by_law: null
  baseline_is_not_project: null
  positive_list:
    applies_if: is_small_scale and on_positive_list
    exempt: >
      {% if is_small_scale is false %}The positive list is for projects within the small-scale limit.
      {% else %}The technology is not on a positive list.{% endif %}
  microscale:
    title: Microscale project
    cite: TOOL21 v13.1, appendix, on TOOL19
    requires: a project within the microscale limit meets one of the four conditions of TOOL19
    applies_if: (is_microscale or has_microscale_units) and microscale_route != 'no_route'
    holds: (microscale_route != 'off_grid' or grid_hours <= 12) and is_mainly_renewable and cited(microscale_route)
    met: "The project is microscale, and meets this condition: {{ microscale_route }}."
    unmet: >
      {% if is_mainly_renewable is false %}Renewable energy is not the project's primary technology.
      {% else %}A grid is available for {{ grid_hours }} a day, more than the 12 of an off-grid area.{% endif %}
    exempt: >
      {% if is_microscale is false and has_microscale_units is false %}The project is over the microscale limit.
      {% else %}The project meets none of the four conditions, and size alone is not enough.{% endif %}
  higher_emissions:
    title: The barriers lead to higher emissions
    cite: *barriers
    requires: the project is within the small-scale limit, and what its barriers favour would have led to higher emissions
    holds: is_small_scale and emissions_would_be_higher
    met: Without the project, emissions would have been higher.
    unmet: >
      {% if is_small_scale is false %}The project is over the small-scale limit, so the regular procedure of TOOL01 applies.
      {% else %}What would have happened in the project's place does not emit more.{% endif %}
  barrier_analysis:
    title: Barrier analysis
    cite: *barriers
    requires: >-
      the project faces an investment barrier, a technological barrier, one of prevailing practice or another barrier,
      and that the case explains it
    # Where the case has figures, they decide whether there is an investment barrier.
    holds: >
      any((barrier.kind != 'investment' or not has_investment_analysis) and known(barrier.description) and cited(barrier.kind)
      for barrier in alternatives.project.barriers)
    met: The project faces {{ screening.project_barriers }}.
    unmet: >
      {% if has_investment_analysis is true %}The case argues no barrier beside its investment analysis.
      {% else %}The project faces no barrier.{% endif %}
  investment_analysis:
    title: Investment barrier
    cite: TOOL21 v13.1, paragraph 10(a), and TOOL27 v06.0
    applies_if: has_investment_analysis
    exempt: The case has no investment analysis.

flow:
  baseline: null
  additionality:
    cite: TOOL21 v13.1, paragraphs 10 and 11, and appendix
    start: early_start
    edges:
      early_start: {pass: positive_list, fail: not_met, not_applicable: prior_consideration}
      prior_consideration: {pass: positive_list, fail: not_met}
      positive_list: {pass: met, fail: microscale, not_applicable: microscale}
      microscale: {pass: met, fail: higher_emissions, not_applicable: higher_emissions}
      higher_emissions: {pass: investment_analysis, fail: not_met}
      investment_analysis: {pass: sensitivity_analysis, fail: barrier_analysis, not_applicable: barrier_analysis}
      sensitivity_analysis: {pass: met, fail: barrier_analysis, not_applicable: met}
      barrier_analysis: {pass: met, fail: not_met}

readings:
  unclaimed_routes: null
  investment_barrier:
    point: The tool asks for an explanation of a barrier, and for no rate of return or sensitivity analysis.
    reading: >-
      An investment barrier may be argued without figures. Where the case has an investment analysis, that decides it, with
      the sensitivity analysis of TOOL27. There is no test of common practice.
    cite: TOOL21 v13.1, paragraph 10(a)
    when: given(investment)
  microscale:
    point: TOOL19 is not at hand, and its limits on unit size and market share are not verified.
    reading: >-
      The four conditions are those that the appendix of TOOL21 sums up. The case answers for TOOL19's own lists and
      limits, which are not at hand.
    cite: TOOL19
    when: microscale_route != 'no_route'
  debundled_but_small:
    point: TOOL20 is not at hand.
    reading: That debundled projects stay small scale while they are within the limit together is known only second-hand.
    cite: EB 47, annex 32
    when: len(siblings) > 0
