# Plants that are kept out of the count, and claims that the count belies.
# A doubt on plants is serious where more than three would use the same technology without it (TOOL24 v03.1, step 5).
words:
  units_of_power: [kW, MW, GW, kWe, MWe, kWp, MWp]

values:
  sells_a_product:
    formula: given(common_practice.capacity) and is_among(unit_of(common_practice.capacity), 'units_of_power')

doubts:
  no_earlier_plant_of_its_kind:
    cite: TOOL23
    weight: serious
    let:
      # CDM plants count here, and only fuel, feedstock and size class set a plant apart.
      earlier: >
        [plant.name for plant in census.plants if all(test == 'cdm' for test in plant.left_out_by)
        and either(plant.entry.differs_by, 'other') in ['investment_climate', 'unit_cost', 'other']]
    applies_if: first_of_its_kind
    holds: len(earlier) == 0 and not census.n_same > 0
    at: first_of_its_kind
    holds_up: [first_of_its_kind]
    note: >
      The project is claimed to be the first of its kind, but the case has an earlier plant of the same technology
      {%- if earlier is known and earlier %}: {{ earlier }}{% endif %}.
  first_of_its_kind_is_shown:
    cite: TOOL23
    weight: serious
    applies_if: first_of_its_kind
    holds: supported(first_of_its_kind)
    at: first_of_its_kind
    holds_up: [first_of_its_kind]
    note: Nothing is cited for the claim to be the first of its kind.
  size_sets_plants_apart:
    cite: TOOL24 v03.1, step 4, with an estimate of the least gap between two size classes
    weight: serious
    let:
      plants: "[plant.name for plant in census.plants if len(plant.left_out_by) == 0 and either(plant.entry.differs_by, 'other') == 'size' and 0.8 <= plant.scale <= 1.25]"
    holds: &none len(plants) == 0
    serious_if: &would_be_common census.n_same + len(plants) > 3
    at: common_practice.projects
    holds_up: [common_practice]
    note: "{{ plants }} {{ 'are' if plants | length > 1 else 'is' }} said to differ by size, at much the project's own capacity."
  exclusions_are_shown:
    cite: TOOL24 v03.1, steps 2 to 4
    weight: serious
    let:
      plants: >
        [plant.name for plant in census.plants if all(test in ['area', 'cdm'] for test in plant.left_out_by)
        and (plant.different or len(plant.left_out_by) > 0) and not supported(plant.entry.differs_by)
        and not supported(plant.entry.in_area) and not supported(plant.entry.cdm) and not supported(plant.entry.capacity)]
    applies_if: *would_be_common
    holds: *none
    at: common_practice.projects
    holds_up: [common_practice]
    note: Nothing is cited for what sets {{ plants }} apart, and without it the project may be common practice.
  plants_abroad_name_a_country:
    cite: TOOL24 v03.1, step 2, and ISO 3166-1
    weight: serious
    let:
      plants: >
        [plant.name for plant in census.plants if len(plant.left_out_by) == 1 and 'country' in plant.left_out_by
        and (country_code(plant.entry.country) == '' or country_code(project.country) == '')]
    holds: *none
    serious_if: *would_be_common
    at: common_practice.projects
    holds_up: [common_practice]
    note: "{{ plants }} {{ 'are' if plants | length > 1 else 'is' }} left out as foreign, but their country or the project's is not a known one."
  plants_are_of_one_scale:
    cite: an estimate, since plants with the same output seldom differ fiftyfold
    weight: serious
    let:
      plants: "[plant.name for plant in census.plants if len(plant.left_out_by) == 1 and not 0.02 <= plant.scale <= 50]"
    holds: *none
    serious_if: *would_be_common
    at: common_practice.capacity
    holds_up: [common_practice]
    note: The capacity of {{ plants }} is over fifty times larger or smaller than the project's {{ common_practice.capacity }}. Check the units.
  cdm_plants_are_from_its_time:
    cite: decision 17/CP.7, paragraph 13
    weight: serious
    let:
      plants: "[plant.name for plant in census.plants if plant.entry.cdm and plant.entry.operating_since < date(2000, 1, 1)]"
    holds: *none
    serious_if: *would_be_common
    at: common_practice.projects
    holds_up: [common_practice]
    note: "{{ plants }} ran before 2000, and so before the CDM, yet {{ 'are' if plants | length > 1 else 'is' }} left out as part of it."
  cut_off_precedes_no_spending:
    cite: TOOL24 v03.1, step 2, and the CDM glossary, start date
    weight: serious
    let:
      spent: min(cash_flow_review.project.invested.years)
      plants: >
        [plant.name for plant in census.plants if len(plant.left_out_by) == 1 and 'date' in plant.left_out_by
        and year_of(plant.entry.operating_since) < spent]
    applies_if: len(cash_flow_review.project.invested.years) > 0 and spent > year_of(project.start_date) + 2
    holds: *none
    serious_if: *would_be_common
    at: project.start_date
    holds_up: [common_practice]
    note: >
      The project is said to have started on {{ project.start_date }} but spends nothing until {{ spent }}. The earlier date
      leaves out {{ plants }}.
  survey_is_cited:
    cite: TOOL24 v03.1, steps 2 to 4
    weight: serious
    let:
      section: common_practice
    applies_if: >
      (passed('common_practice') and len(census.plants) == 0 and (census.n_all == 0 or census.n_all > 3))
      and not first_of_its_kind
    holds: supported(section.projects) or supported(section.n_all) or supported(section.n_diff)
    at: section
    holds_up: [additionality]
    note: >
      Nothing is cited to show that {% if census.n_all == 0 %}there is no similar plant{% else %}{{ census.n_diff }} of the
      {{ census.n_all }} similar plants use another technology{% endif %}.
  denial_fits_the_list:
    cite: TOOL01 v07.0.0, step 4b
    weight: serious
    applies_if: given(common_practice.similar_activities)
    holds: census.n_all == 0 or (common_practice.similar_activities and census.n_same <= 3)
    at: common_practice.similar_activities
    holds_up: [common_practice_qualitative]
    note: >
      The case has {{ census.n_all }} similar plants outside the CDM, {{ census.n_same }} of them with the project's technology,
      yet says that {{ 'they are essentially distinct' if common_practice.similar_activities | value else 'no similar activity exists' }}.
  qualitative_answer_is_shown:
    cite: TOOL01 v07.0.0, step 4b
    weight: serious
    applies_if: given(common_practice.similar_activities)
    holds: supported(common_practice.essential_distinctions) if common_practice.similar_activities else supported(common_practice.similar_activities)
    serious_if: passed('common_practice_qualitative')
    at: common_practice.similar_activities
    holds_up: [common_practice_qualitative]
    note: Nothing is cited for the answer on similar activities.
  barrier_is_not_overcome_elsewhere:
    cite: TOOL01 v07.0.0, steps 3a and 4
    weight: serious
    for_each: {own: screening.project}
    applies_if: own.unblocked == false
    holds: any(barrier.kind != 'prevailing_practice' for barrier in own.entry.barriers) or census.n_same == 0
    at: own.entry.barriers
    holds_up: [barrier_analysis]
    note: The only barrier is that no such plant is in operation, yet the case has {{ census.n_same }} with the same technology.
