include: [outlines/renewables]

outline:
  figures:
    capacity: {example: 12}
    investment: {example: 115}
    operating_cost: {example: 2.8}

  case:
    facts:
      cogeneration: false
      fossil_fuel_use: renewable_only
      microscale_route: no_route
    neighbouring_projects: []
    alternatives:
      project: {barriers: []}
    common_practice: null

  assumptions:
    common_practice: null
    neighbours:
      text: The participants have no like project within 1 km.
      source: TOOL20 v04, paragraph 5
      at: [neighbouring_projects]
    barriers:
      text: The plant faces no barrier but its return. Any other would also show it to be additional.
      source: TOOL21 v13.1, paragraph 10
      at: [alternatives]

  headers:
    common_practice.n_all: null
    first_of_its_kind: null
    microscale_route: [microscale, microscale condition]
