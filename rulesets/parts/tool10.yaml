# The remaining lifetime of existing equipment (TOOL10). Whoever includes this says what the value `lifetime` limits.
include: [prose/tool10, doubts/lifetime]
tools:
  TOOL10: Tool to determine the remaining lifetime of equipment, version 01

facts:
  remaining_lifetime:
    type: group
    shorthand: min
    question: For how many years after the project's start would the existing equipment have lasted? Give one figure or a range.
    cite: TOOL10 v01
    fields: &estimate
      min:
        type: number
        unit: years
        maximum: 100
        question: How many years are left at the least?
        usual: {max: 30, serious: above, source: &lives "an estimate from TOOL10's default lifetimes, which are 30 years or less when new"}
      max: {type: number, unit: years, maximum: 100, optional: true, question: "How many years are left at the most, if the estimate is a range?"}

data:
  equipment:
    type: list
    optional: true
    question: Which parts limit the lifetime, if it is to be worked out part by part?
    cite: TOOL10 v01
    fields:
      name: {type: text, required: true, question: "What is the part called?"}
      remaining_lifetime:
        type: group
        shorthand: min
        optional: true
        evidenced: true
        question: How many years does an independent expert give it after the project's start, if one has assessed it?
        fields: *estimate
      kind:
        type: choice
        open: true
        optional: true
        choices: [boiler, steam_turbine, hydro_turbine]
        question: What kind of equipment is it, if the tool's default lifetime is to be used?
      technical_lifetime:
        type: number
        unit: years
        positive: true
        maximum: 100
        evidenced: true
        usual: {max: 50, serious: above, source: *lives}
        question: >-
          What is its technical lifetime when new, according to the manufacturer? Or give an expert's
          `remaining_lifetime`. Only boilers, steam turbines and hydro turbines have a confirmed default.
      commissioned: {type: date, question: "When was it first commissioned?"}
      technical_hours: {type: number, unit: h, positive: true, optional: true, evidenced: true, usual: {max: 400000, serious: above, source: *lives}, question: "What is its technical lifetime, if stated in operating hours?"}
      hours_used: {type: number, unit: h, optional: true, question: "For how many hours had it run when the project started?"}
      hours_per_year: {type: number, unit: h, positive: true, maximum: 8784, optional: true, question: "For how many hours a year would it have run?"}
      maintained_as_advised: {type: boolean, optional: true, evidenced: true, question: "Has it been run and maintained as its supplier advises?"}
      replacement_is_due_earlier: {type: boolean, optional: true, evidenced: true, question: "Would a replacement schedule retire it before the end of its technical lifetime?"}
      has_defects: {type: boolean, optional: true, evidenced: true, question: "Does a defect or an accident keep it from its rated performance?"}

checks:
  lifetime_range_is_in_order:
    holds: remaining_lifetime.min <= remaining_lifetime.max
    at: remaining_lifetime.max
    problem: The range of the lifetime runs backwards.
    fix: Give the lower figure as `min`.
  part_lifetime_range_is_in_order:
    for_each: {part: equipment}
    holds: part.remaining_lifetime.min <= part.remaining_lifetime.max
    at: part.remaining_lifetime.max
    problem: The range of the lifetime runs backwards.
    fix: Give the lower figure as `min`.
  equipment_is_existing:
    for_each: {part: equipment}
    holds: part.commissioned <= project.start_date
    at: part.commissioned
    problem: "{{ part }} was commissioned after the project's start, so it is not existing equipment."
    fix: List only the equipment that the project replaces or changes.

values:
  lifetime:
    formula: remaining_life(remaining_lifetime, equipment, project.start_date)
    cite: TOOL10 v01
    meaning: When the existing equipment would have reached the end of its life

conditions:
  technical_lifetime_applies:
    title: A manufacturer's or default lifetime may be used
    cite: TOOL10 v01, options (a) and (c)
    requires: >-
      equipment that no expert has assessed was maintained as its supplier advises, is not due for earlier replacement and
      has no defect
    assumed: true
    for_each: {part: equipment}
    # Where the case says otherwise, the value `lifetime` asks for an expert's assessment.
    can_fail: false
    applies_if: >
      not given(part.remaining_lifetime) and either(part.maintained_as_advised, true)
      and not either(part.replacement_is_due_earlier, false) and not either(part.has_defects, false)
    holds: part.maintained_as_advised and not part.replacement_is_due_earlier and not part.has_defects
    met: "{{ part }} was maintained as advised, is not due for earlier replacement and has no defect."
    exempt: >
      {% if part.remaining_lifetime is not given %}{{ part }} was not maintained as advised, is due for
      earlier replacement or has a defect, so an independent expert has to assess the remaining lifetime.
      {% else %}The remaining lifetime is assessed directly, so no manufacturer's or default lifetime is used.{% endif %}

# Only defaults that a published document confirms. That for generators is left out: it depends on their cooling.
constants:
  lifetime_of_boiler: {value: 25, symbol: TL_boiler, unit: years, meaning: Default lifetime of a boiler, cite: &defaults "TOOL10 v01, option (c)"}
  lifetime_of_steam_turbine: {value: 25, symbol: TL_steam_turbine, unit: years, meaning: Default lifetime of a steam turbine, cite: *defaults}
  lifetime_of_hydro_turbine: {value: 150000, symbol: TL_hydro_turbine, unit: h, meaning: Default lifetime of a hydro turbine, cite: *defaults}

readings:
  shortest_part:
    point: The tool's text is not at hand, and its rule for an assembly of parts is not verified.
    reading: Where several lifetimes are given, the shortest counts.
    cite: TOOL10 v01
    when: len(equipment) > (0 if given(remaining_lifetime) else 1)
  default_lifetime:
    point: The tool's defaults are known only from documents that quote them.
    reading: >-
      A default lifetime is taken from documents that quote the tool, on the same conditions as a manufacturer's figure.
      That the tool sets those conditions for defaults is not verified.
    cite: TOOL10 v01, option (c)
