# Being first of its kind skips the tool's other steps, but cannot make up for what they would show.
doubts:
  first_of_its_kind_is_lawful:
    cite: TOOL01 v07.0.0, steps 0 and 1b
    weight: serious
    applies_if: passed('first_of_its_kind')
    holds: screening.project_is_lawful
    at: first_of_its_kind
    holds_up: [first_of_its_kind]
    note: Being first of its kind skips the legal test, but the case says that the project breaks a law that is enforced.
  first_of_its_kind_has_an_alternative:
    cite: TOOL01 v07.0.0, steps 0, 1b and 3
    weight: serious
    applies_if: passed('first_of_its_kind')
    holds: screening.a_rival_stands
    at: first_of_its_kind
    holds_up: [first_of_its_kind]
    note: The case eliminates every other alternative, so the project is its own baseline and reduces nothing by being first of its kind.
