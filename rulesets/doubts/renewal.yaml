# The number of a crediting period against its dates, and answers at renewal against their evidence.
doubts:
  renewal_follows_a_period:
    cite: CDM project standard, renewal, with an estimate that no earlier period was under five years
    weight: serious
    applies_if: project.crediting_period.number > 1
    holds: project.crediting_period.start >= add_years(project.start_date, 5 * (project.crediting_period.number - 1))
    at: project.crediting_period.number
    holds_up: [baseline_valid_at_renewal]
    note: >
      This period starts on {{ project.crediting_period.start }}, too soon after the project's start on
      {{ project.start_date }} for the periods before it.
  first_period_follows_the_start:
    cite: an estimate, since building a plant seldom takes ten years
    weight: serious
    applies_if: project.crediting_period.number == 1
    holds: project.crediting_period.start <= add_years(project.start_date, 10)
    at: project.crediting_period.start
    holds_up: [baseline_valid_at_renewal]
    reopens: [not_applicable]
    note: >
      A first crediting period starts on {{ project.crediting_period.start }}, over ten years after the project did. If it is a
      renewal, give its `number`, since the baseline then has to be reviewed.
  renewal_is_shown:
    cite: TOOL11 v03.0.1, steps 1 and 2
    weight: serious
    applies_if: given(renewal) and passed('baseline_valid_at_renewal')
    holds: >
      supported(renewal.baseline_updated) or supported(renewal.baseline_complies) or supported(renewal.circumstances_changed)
      or supported(renewal.parameters_updated) or supported(renewal.parameters_still_valid)
    at: renewal
    holds_up: [baseline_valid_at_renewal]
    note: Nothing is cited for any answer on the renewal.
