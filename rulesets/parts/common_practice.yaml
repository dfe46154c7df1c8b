# Common practice, by counting plants (TOOL24) or in the qualitative form, and the claim to be first of its kind.
include: [prose/common_practice, doubts/common_practice]
tools:
  TOOL24: Common practice, version 03.1

facts:
  first_of_its_kind:
    type: boolean
    default: false
    optional: true
    question: Is the project the first in the area to use its fuel, feedstock or size class for this output, CDM plants included?
    cite: TOOL01 v07.0.0, step 0

data:
  common_practice:
    type: group
    question: Plants like the project, as a list or as counts.
    cite: TOOL24 v03.1
    fields:
      capacity: {type: number, unit: any, positive: true, question: "What is the project's design capacity or output?"}
      projects:
        type: list
        evidenced: true
        question: Which plants in the area give the same output by the same kind of measure? An empty list says that there are none.
        fields:
          name: {type: text, question: "What is the plant called?"}
          capacity: {type: number, unit: any, evidenced: true, question: "What is its capacity or output?"}
          operating_since: {type: date, question: "When did it start commercial operation?"}
          cdm: {type: boolean, default: false, question: "Is it registered, submitted or under validation as a CDM project?"}
          differs_by:
            type: choice
            choices: [energy_source, fuel, feedstock, size, investment_climate, unit_cost, other]
            synonyms: {size_class: size}
            optional: true
            question: In what does its technology differ from the project's, if in anything?
          unit_cost_difference:
            type: share
            signed: true
            maximum: 100
            optional: true
            question: By how much does its unit cost differ from the project's?
          country: {type: text, optional: true, question: "In which country is it, if not the project's?"}
          in_area: {type: boolean, default: true, optional: true, question: "Is it inside the area, where a smaller one is justified?"}
      n_all: {type: integer, optional: true, evidenced: true, question: "How many similar plants are there outside the CDM?"}
      n_diff: {type: integer, optional: true, evidenced: true, question: "How many of those use a different technology?"}
      listed_measure:
        type: boolean
        optional: true
        question: Is the project a switch of fuel, feedstock or technology, or the destruction or avoidance of methane?
      similar_activities:
        type: boolean
        optional: true
        evidenced: true
        question: Are activities like the project carried out in the area without the CDM?
      essential_distinctions:
        type: boolean
        optional: true
        evidenced: true
        question: Do essential distinctions explain why those activities went ahead and the project would not?

checks:
  different_plants_are_among_all:
    holds: common_practice.n_diff <= common_practice.n_all
    at: common_practice.n_diff
    problem: N_diff is {{ common_practice.n_diff }}, more than the {{ common_practice.n_all }} of N_all.
    fix: Count only plants that are in N_all.
  plants_are_listed_or_counted:
    holds: not given(common_practice.projects) or not (given(common_practice.n_all) or given(common_practice.n_diff))
    at: common_practice.projects
    problem: The plants are both listed and counted.
    fix: Keep the list or the counts. A PDD's own counts go under `claims`.

values:
  census:
    formula: >
      count_similar_plants(size_range=0.5, cost_gap=0.2, cut_off=min(project.start_date, project.pdd_publication_date)
      if given(project.pdd_publication_date) else project.start_date)
    cite: TOOL24 v03.1, steps 1 to 4
    meaning: The plants that are like the project

steps:
  first_of_its_kind:
    title: First of its kind
    cite: TOOL01 v07.0.0, step 0, and TOOL23
    requires: a project that claims to be first of its kind has a crediting period that cannot be renewed
    applies_if: first_of_its_kind
    # A renewable period lasts at most seven years.
    holds: project.crediting_period.years > 7 or not project.crediting_period.renewable
    met: >
      The project is the first of its kind in the area, and its crediting period
      {% if project.crediting_period.years is known %}of {{ project.crediting_period.years }}{% endif %} is not renewable.
    unmet: The crediting period is renewable, so the claim cannot be used.
    exempt: No such claim is made.
  common_practice:
    title: Common practice
    cite: TOOL24 v03.1, step 5
    requires: >-
      the project is not common practice, which it is where the factor F exceeds 0.2 and more than three similar plants
      use the same technology
    topic: common_practice
    applies_if: >
      either(common_practice.listed_measure, true)
      if not given(common_practice.similar_activities) or given(common_practice.projects) or given(common_practice.n_all)
      else common_practice.listed_measure
    holds: not (census.f > 0.2 and census.n_same > 3)
    met: &census >
      {% if census.plants %}The size range is {{ census.size_range or 'not yet known' }}
      {%- if census.cut_off %} and the cut-off is {{ census.cut_off }}{% endif %}.{% endif %}
      {% for plant in census.left_out %}{{ plant.name }} is left out because {{ plant.reason }}. {% endfor %}
      {% if census.n_all is known and census.n_diff is known %}N_all is {{ census.n_all }} and N_diff is
        {{ census.n_diff }}, so F is {{ census.f | number(4) }} and N_all - N_diff is {{ census.n_same }}.
      {% else %}Some plants are not fully described, but no answer about them can change the result.{% endif %}
    unmet: *census
    exempt: The project is not one of the listed measures, so the qualitative test applies.
  common_practice_qualitative:
    title: Common practice, qualitative form
    cite: TOOL01 v07.0.0, step 4b
    requires: no similar activities go on without the CDM, or that essential distinctions set them apart from the project
    topic: common_practice
    holds: not common_practice.similar_activities or common_practice.essential_distinctions
    met: >
      {% if common_practice.similar_activities | value is false %}No similar activity is carried out in the area without the CDM.
      {% else %}Essential distinctions set the project apart from similar activities in the area.{% endif %}
    unmet: Similar activities are carried out without the CDM, and no essential distinction is shown.

flow:
  additionality:
    edges:
      common_practice: {pass: met, fail: not_met, not_applicable: common_practice_qualitative}
      common_practice_qualitative: {pass: met, fail: not_met}

readings:
  listed_plants:
    point: The tool does not say whether the size range includes its ends, nor what F is without plants.
    reading: >-
      Listed plants are taken as alike in measure, product and fuel, and are filtered by size (ends included), country,
      CDM status and date. With no similar plant, F is 0.
    cite: TOOL24 v03.1
    when: given(common_practice.projects) or census.n_all == 0
  short_fixed_period:
    point: Sources speak of a ten-year period for a project that is first of its kind.
    reading: A shorter period that cannot be renewed is accepted too. That the tool allows this is not verified.
    cite: TOOL23
    when: passed('first_of_its_kind') and project.crediting_period.years < 10
