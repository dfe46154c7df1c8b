# Alternatives that are set aside, or kept, on the case's word alone.
words:
  poor_returns: [irr, npv, rate of return, low return*, poor return*, unprofitable, not profitable, payback, financially unattractive,
    not financially attractive, uneconomic*, below the benchmark, 收益率]

doubts:
  project_barrier_is_shown:
    cite: TOOL01 v07.0.0, step 3
    weight: serious
    for_each: {own: screening.project}
    applies_if: own.unblocked == false
    holds: &shown any(described(barrier.description) and supported(barrier.kind) for barrier in own.entry.barriers)
    at: own.entry.barriers
    holds_up: [barrier_analysis]
    note: No barrier of the project has both a description and evidence.
  barrier_is_more_than_returns:
    cite: TOOL01 v07.0.0, step 3a
    weight: serious
    for_each: {own: screening.project}
    applies_if: own.unblocked == false
    holds: any(not mentions(barrier.description, 'poor_returns') for barrier in own.entry.barriers)
    at: own.entry.barriers
    holds_up: [barrier_analysis]
    note: The barrier is one of poor returns, which only an investment analysis can show.
  rival_barrier_is_shown:
    cite: TOOL01 v07.0.0, step 3, and TOOL02 v02.2, step 2
    weight: serious
    for_each: &each_other
      own: "[each for each in screening.alternatives if not each.is_project]"
    applies_if: own.credible and own.lawful and not own.unblocked
    holds: *shown
    at: own.entry.barriers
    holds_up: [barrier_screening]
    note: The alternative is eliminated by barriers of which none has both a description and evidence.
  # Serious for a placeholder, and where its own figures would make it the baseline.
  dismissal_is_shown:
    cite: TOOL01 v07.0.0 and TOOL02 v02.2, step 1a
    weight: serious
    for_each: *each_other
    applies_if: not own.credible
    holds: described(own.entry.reason) and (supported(own.entry.credible) or supported(own.entry.reason))
    serious_if: >
      not described(own.entry.reason) or any(option.npv > max(each.npv for each in appraisal.contenders)
      for option in appraisal.options if len(appraisal.contenders) > 0 and any(each.id == own.id for each in option.alternatives))
    at: own.entry.reason
    holds_up: [alternatives_identified]
    note: The alternative is set aside as not credible without both a real reason and evidence.
  ban_is_shown:
    cite: TOOL01 v07.0.0 and TOOL02 v02.2, step 1b
    weight: serious
    for_each: *each_other
    applies_if: own.credible and not own.lawful
    holds: supported(own.entry.legal) or supported(own.entry.reason)
    at: own.entry.legal
    holds_up: [legal_screening]
    note: The alternative is eliminated as unlawful, but no law is cited.
  lack_of_enforcement_is_shown:
    cite: TOOL01 v07.0.0 and TOOL02 v02.2, step 1b
    weight: serious
    for_each: {own: screening.alternatives}
    applies_if: own.credible and not own.entry.legal and not own.entry.law_enforced
    holds: supported(own.entry.law_enforced)
    at: own.entry.law_enforced
    holds_up: [legal_screening, not_required_by_law]
    note: The alternative breaks a law and is kept because that law is not enforced, but nothing is cited to show that.
