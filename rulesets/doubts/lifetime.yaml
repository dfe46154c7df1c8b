# A lifetime that is too long earns credits for years in which the equipment would have been replaced anyway.
values:
  shortest_analysis:
    formula: 1
    cite: TOOL27 v06.0, paragraph 6
    meaning: The fewest operating years that an investment analysis may span, where it ends with an established lifetime

doubts:
  lifetime_is_shown:
    cite: TOOL10 v01, option (b)
    weight: serious
    applies_if: given(remaining_lifetime.min)
    holds: supported(remaining_lifetime.min)
    at: remaining_lifetime
    note: Nothing is cited for the remaining lifetime of {{ remaining_lifetime.min }}, which sets how long credits run.
  part_lifetime_is_shown:
    cite: TOOL10 v01, options (a) and (b)
    weight: serious
    for_each: {part: equipment}
    # Beside a lifetime of the whole, a part's can only shorten it.
    applies_if: not given(remaining_lifetime.min)
    holds: >
      supported(part.remaining_lifetime.min) if given(part.remaining_lifetime.min)
      else supported(part.technical_lifetime) if given(part.technical_lifetime)
      else not given(part.technical_hours) or supported(part.technical_hours)
    at: part
    note: Nothing is cited for its lifetime, which sets how long credits run.
  hours_fit_the_age:
    cite: an estimate, since equipment runs for much the same hours each year
    weight: serious
    for_each: {part: equipment}
    let:
      age: bare(days_between(part.commissioned, project.start_date)) / 365.25
    holds: 0.5 * age * part.hours_per_year <= part.hours_used <= 2 * age * part.hours_per_year
    at: part.hours_used
    note: "{{ part.hours_used }} in {{ age | number(3) }} years does not fit {{ part.hours_per_year }} a year."
  lifetime_is_the_same_at_renewal:
    cite: TOOL11 v03.0.1, step 1.3, and TOOL10 v01
    weight: serious
    let:
      # The upper end of a range is allowed, and a year on top.
      slack: 1 + (remaining_lifetime.max - remaining_lifetime.min if given(remaining_lifetime.max) else 0)
    applies_if: given(renewal.equipment_remaining_lifetime)
    holds: renewal.equipment_remaining_lifetime <= days_between(project.crediting_period.start, lifetime.end) / 365.25 + slack
    at: renewal.equipment_remaining_lifetime
    holds_up: [baseline_valid_at_renewal]
    note: >
      The renewal counts on {{ renewal.equipment_remaining_lifetime }} from {{ project.crediting_period.start }}, but the
      equipment's assessed lifetime ends on {{ lifetime.end }}.
