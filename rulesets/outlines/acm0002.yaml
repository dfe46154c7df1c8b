include: [outlines/renewables]

outline:
  figures:
    capacity: {example: 49.5}
    investment: {example: 470}
    operating_cost: {example: 11}

  case:
    facts:
      switches_from_fossil_fuel: false
    alternatives:
      project: &open {legal: true, barriers: []}
      continue: *open

  assumptions:
    alternatives:
      text: The plant is lawful, no law requires it, and it faces no barrier.
      source: TOOL01 v07.0.0, steps 1 and 3
      at: [alternatives]
