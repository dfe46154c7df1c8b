# What only a case under ACM0002 can get wrong.
doubts:
  integrated_area_is_whole:
    cite: ACM0002, applicability, as in CDM 3316, p. 5
    weight: serious
    holds: integrated_hydro.area >= 0.99 * flooding.added_area
    at: integrated_hydro.area
    holds_up: [integrated_project]
    note: "{{ integrated_hydro.area }} is less than the {{ flooding.added_area | number(8) }} m2 that the reservoirs flood together."
  version_has_a_positive_list:
    cite: the history of ACM0002's positive list, which is not verified
    weight: serious
    applies_if: on_positive_list
    holds: version >= 16
    at: on_positive_list
    holds_up: [positive_list]
    note: Version {{ methodology_version }} is not known to have a positive list.
  compared_capacity_is_the_projects:
    cite: TOOL24 v03.1, step 1
    weight: serious
    applies_if: given(common_practice.capacity) and unit_of(common_practice.capacity) == 'MW' and is_greenfield
    holds: abs(common_practice.capacity - installed_capacity) <= 0.05 * installed_capacity
    at: common_practice.capacity
    holds_up: [common_practice]
    note: Similar plants are sought around {{ common_practice.capacity }}, but the project has {{ installed_capacity }}.
