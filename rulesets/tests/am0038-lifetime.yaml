# TOOL10, through the methodology that uses it. The project starts on 1 February 2012, and a whole year earns 22,246.52 t.
base: am0038
cases:
  - name: A range that runs backwards is refused
    set: {facts.remaining_lifetime: {min: 10, max: 9.99}}
    refused: facts.remaining_lifetime.max
  - name: A range may be a single figure
    set: {facts.remaining_lifetime: {min: 10, max: 10}}
    verdict: eligible
  - name: A part's range that runs backwards is refused
    set: {equipment: [{name: Shell, remaining_lifetime: {min: 10, max: 9.99}}]}
    refused: equipment[0].remaining_lifetime.max
  - name: An expert's figure for a part needs no word on its upkeep
    remove: [facts.remaining_lifetime]
    set: {equipment: [{name: Shell, remaining_lifetime: {min: 7, max: 7, evidence: [lifetime]}, has_defects: true}]}
    verdict: eligible
    decisions: {technical_lifetime_applies: not_applicable}
    creditable: {2018: 22246, 2019: 1889, 2020: 0}
  - name: The shortest of the stated lifetime and the parts' counts
    set: {equipment: [{name: Shell, remaining_lifetime: 12}, {name: Hood, remaining_lifetime: 7}]}
    creditable: {2019: 1889, 2020: 0}
    says: [the shortest counts]
  - name: A longer-lived part does not extend the stated lifetime
    set: {equipment: [{name: Shell, remaining_lifetime: 12}]}
    creditable: {2022: 1889}
    says: [the shortest counts]
  - name: A manufacturer's lifetime runs from commissioning, on conditions that are assumed
    set: {equipment: [{name: Transformer, technical_lifetime: 30, commissioned: 1989-07-01}]}
    verdict: eligible
    # 22,246.52 x 181 / 365
    creditable: {2019: 11031, 2020: 0}
    says: ["Assumed: Equipment that no expert has assessed"]
  - name: A lifetime in hours runs at the yearly hours
    # (200,000 - 144,000) / 8,000 = 7 years
    set: {equipment: [{name: Fan, technical_hours: 200000, hours_used: 144000, hours_per_year: 8000}]}
    creditable: {2019: 1889, 2020: 0}
  - name: Of years and hours, what runs out first counts
    set: {equipment: [{name: Fan, technical_lifetime: 30, commissioned: 1989-07-01, technical_hours: 200000, hours_used: 144000, hours_per_year: 8000}]}
    creditable: {2019: 1889}
  - name: Hours need the hours used and the yearly hours
    set: {equipment: [{name: Fan, technical_hours: 200000}]}
    missing: ["equipment[0].hours_used", "equipment[0].hours_per_year"]
  - name: Equipment that has outlived its lifetime earns nothing
    set: {equipment: [{name: Transformer, technical_lifetime: 30, commissioned: 1970-01-01}]}
    creditable: {2014: 0, 2015: 0}
    says: [Nothing is credited from 1 February 2012 on]
  - name: A boiler has 25 years by default, and the result says so
    set: {equipment: [{name: Boiler, kind: boiler, commissioned: 1994-02-01}]}
    creditable: {2019: 1889, 2020: 0}
    says: [It is used for Boiler]
  - name: A steam turbine has 25 years by default
    set: {equipment: [{name: Turbine, kind: steam turbine, commissioned: 1994-02-01}]}
    creditable: {2019: 1889, 2020: 0}
  - name: A hydro turbine has 150,000 hours by default
    set: {equipment: [{name: Turbine, kind: hydro_turbine, hours_used: 149993, hours_per_year: 1}]}
    creditable: {2019: 1889, 2020: 0}
  - name: A manufacturer's figure outranks the default
    set: {equipment: [{name: Boiler, kind: boiler, technical_lifetime: 27, commissioned: 1994-02-01}]}
    creditable: {2020: 22246, 2021: 1889}
  - name: A default that is not verified is asked for, not applied
    set: {equipment: [{name: Transformer, kind: transformer, commissioned: 1994-02-01}]}
    verdict: undetermined
    missing: ["equipment[0].technical_lifetime"]
  - name: Equipment commissioned on the day of the start is existing equipment
    set: {equipment: [{name: Fan, technical_lifetime: 30, commissioned: 2012-02-01}]}
    verdict: eligible
  - name: Equipment commissioned later is refused
    set: {equipment: [{name: Fan, technical_lifetime: 30, commissioned: 2012-02-02}]}
    refused: equipment[0].commissioned
  - name: Sound equipment may use the manufacturer's lifetime
    set:
      equipment: &sound [{name: Fan, technical_lifetime: 30, commissioned: 2000-01-01, maintained_as_advised: true, replacement_is_due_earlier: false, has_defects: false}]
    verdict: eligible
    decisions: {technical_lifetime_applies: pass}
  - name: An expert's assessment spares the answers on upkeep
    set: {equipment: *sound, "equipment[0].remaining_lifetime": 12}
    decisions: {technical_lifetime_applies: not_applicable}
  - name: Without a word on upkeep, the test is only assumed
    remove: [facts.remaining_lifetime]
    set: {equipment: [{name: Fan, technical_lifetime: 30, commissioned: 2000-01-01, replacement_is_due_earlier: false, has_defects: false}]}
    decisions: {technical_lifetime_applies: not_applicable}
  - name: Without a word on replacement, the test is only assumed
    remove: [facts.remaining_lifetime]
    set: {equipment: [{name: Fan, technical_lifetime: 30, commissioned: 2000-01-01, maintained_as_advised: true, has_defects: false}]}
    decisions: {technical_lifetime_applies: not_applicable}
  - name: Without a word on defects, the test is only assumed
    remove: [facts.remaining_lifetime]
    set: {equipment: [{name: Fan, technical_lifetime: 30, commissioned: 2000-01-01, maintained_as_advised: true, replacement_is_due_earlier: false}]}
    decisions: {technical_lifetime_applies: not_applicable}
  - name: Neglected equipment may not
    remove: [facts.remaining_lifetime]
    set: {equipment: *sound, "equipment[0].maintained_as_advised": false}
    verdict: undetermined
    decisions: {technical_lifetime_applies: not_applicable, lifetime_is_established: unknown}
    says: [an independent expert has to assess]
  - name: Equipment that is due for replacement may not
    remove: [facts.remaining_lifetime]
    set: {equipment: *sound, "equipment[0].replacement_is_due_earlier": true}
    verdict: undetermined
    decisions: {technical_lifetime_applies: not_applicable, lifetime_is_established: unknown}
    says: [an independent expert has to assess]
  - name: Defective equipment may not
    remove: [facts.remaining_lifetime]
    set: {equipment: *sound, "equipment[0].has_defects": true}
    verdict: undetermined
    decisions: {technical_lifetime_applies: not_applicable, lifetime_is_established: unknown}
    says: [an independent expert has to assess]
