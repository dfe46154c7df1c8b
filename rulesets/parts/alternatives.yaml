# Listing the alternatives, screening them and selecting the baseline.
include: [prose/alternatives, doubts/alternatives, doubts/cash_flows]
facts:
  cdm_relieves_barriers:
    type: boolean
    optional: true
    question: Would registration under the CDM relieve the barriers that the project faces?
    cite: TOOL01 v07.0.0, paragraph 49

data:
  alternatives:
    type: map
    question: What could happen without the CDM.
    each:
      type: group
      question: An alternative.
      fields:
        legal: {type: boolean, evidenced: true, question: "Does this alternative comply with all binding law?"}
        barriers:
          type: list
          evidenced: true
          question: Which barriers would prevent this alternative? An empty list says that there are none.
          fields:
            kind:
              type: choice
              required: true
              evidenced: true
              choices: [investment, technological, prevailing_practice, other]
              synonyms: {technology: technological, technical: technological, financial: investment}
              question: What kind of barrier is it?
            description: {type: text, question: "What is the barrier?"}
        credible: {type: boolean, default: true, evidenced: true, question: "Is this alternative realistic and credible?"}
        reason: {type: text, optional: true, question: "Why is it not credible, or which law does it break?"}
        law_enforced:
          type: boolean
          default: true
          optional: true
          evidenced: true
          question: Is that law enforced? Say no only if it is systematically unenforced and widely broken.
        description: {type: text, optional: true, question: "What does this alternative consist of?"}
        emission_rank:
          type: number
          optional: true
          question: Where does it rank by emissions among its component's alternatives, with 1 for the lowest?
        component: {type: text, optional: true, question: "To which component does this added alternative belong?"}
        is_project: {type: boolean, optional: true, question: "Is this the project, in a component that you add?"}
  baseline_choice:
    type: choice
    choices: [investment, least_emitting]
    default: investment
    optional: true
    question: Where the rules leave the choice, is the baseline picked by investment analysis or as the least emitting?
    cite: TOOL02 v02.2, step 2

checks:
  elimination_has_a_reason:
    for_each: {alternative: alternatives}
    holds: alternative.credible or given(alternative.reason)
    at: alternative.credible
    problem: An alternative that is not credible needs a reason.
    fix: Add `reason`, saying why it is not realistic here.

values:
  screening:
    formula: screen_alternatives()
    cite: TOOL02 v02.2, steps 1 and 2
    meaning: The alternatives, and which of them stand
  after_barriers:
    formula: examine_alternatives(screening, 'unblocked')
    cite: TOOL02 v02.2, step 2
    meaning: The alternatives that no barrier prevents
  takes_least_emitting:
    formula: baseline_choice == 'least_emitting' and not screening.project_stands
    cite: TOOL02 v02.2, step 2
    meaning: Whether the least emitting alternative is taken without an investment analysis
  barriers_are_relieved:
    # The answer is asked for, and read, only once the project is known to face a barrier.
    formula: cdm_relieves_barriers if screening.project_has_barrier else screening.project_is_blocked
    cite: TOOL01 v07.0.0, paragraph 49
    meaning: Whether registration under the CDM relieves the project's barriers
  baseline:
    formula: select_baseline(screening, sensitivity, crossing_is_unlikely, takes_least_emitting)
    cite: TOOL02 v02.2, steps 2 and 3
    meaning: The baseline of each component

steps:
  alternatives_identified:
    title: Alternatives to the project
    cite: TOOL02 v02.2, step 1a
    requires: every realistic and credible alternative has been considered, the project without the CDM among them
    can_fail: false
    let: {found: "examine_alternatives(screening, 'credible')"}
    holds: found.complete
    met: >
      The alternatives considered are {{ found.examined | map(attribute='label') | join('; ') }}.
      {% for alternative in found.removed %}{{ alternative.name }} is set aside because {{ alternative.reason }}. {% endfor %}
      That leaves {{ found.remaining or 'none' }}.
  legal_screening:
    title: Consistency with law
    cite: TOOL02 v02.2, step 1b
    requires: each alternative that is kept complies with binding law, or breaks only law that is systematically unenforced
    can_fail: false
    let: {found: "examine_alternatives(screening, 'lawful')"}
    holds: found.complete
    met: >
      {% for alternative in found.removed %}{{ alternative.name }} is eliminated because {{ alternative.reason }}. {% endfor %}
      {% for name in found.excused %}{{ name }} breaks a law, but is kept because that law is not enforced. {% endfor %}
      The screening leaves {{ found.remaining or 'no alternative' }}.
  barrier_screening:
    title: Barriers to the alternatives
    cite: TOOL02 v02.2, step 2
    requires: each lawful alternative has been tested against the barriers, and that at least one remains
    can_fail: false
    holds: after_barriers.complete and after_barriers.some_remain
    met: >
      {% for alternative in after_barriers.removed %}{{ alternative.name }} is eliminated because {{ alternative.reason }}. {% endfor %}
      No barrier prevents {{ after_barriers.remaining }}.
  baseline_selected:
    title: Selection of the baseline
    cite: TOOL02 v02.2, steps 2 and 3
    requires: the baseline is the only alternative that remains, or the most attractive of those that do
    can_fail: false
    holds: baseline.settled
    met: &choices >
      {% for choice in baseline.decided %}For {{ choice.title }}, the baseline is {{ choice.label }}, because
      {{ choice.reason }}. {% endfor %}
    open: *choices
  project_is_lawful:
    title: The project is lawful
    cite: TOOL02 v02.2, step 1b
    requires: the project itself complies with binding law, or breaks only law that is systematically unenforced
    holds: screening.project_is_lawful
    met: The project breaks no law that is enforced.
    unmet: The project breaks binding law that is enforced, so it cannot be carried out.
  not_required_by_law:
    title: The law leaves a choice
    cite: TOOL02 v02.2, step 1b
    requires: the project is not the only credible alternative that the law allows
    holds: screening.a_rival_is_lawful
    met: Besides the project, no law that is enforced rules out {{ screening.lawful_rivals }}.
    unmet: No credible alternative other than the project is lawful, so the project would happen anyway.
  baseline_is_not_project:
    title: The baseline differs from the project
    cite: TOOL02 v02.2, step 3
    requires: the baseline is not the project itself carried out without the CDM
    holds: not baseline.is_project
    met: The baseline is {{ baseline.summary }}, which is not the project.
    unmet: The baseline is {{ baseline.summary }}, which is the project itself.

flow:
  baseline:
    cite: TOOL02 v02.2, steps 1 to 3
    start: alternatives_identified
    edges:
      alternatives_identified: {pass: legal_screening}
      legal_screening: {pass: barrier_screening}
      barrier_screening: {pass: baseline_selected}
      baseline_selected: {pass: met}

readings:
  unclaimed_routes:
    point: A case may be silent on routes that it does not use.
    reading: The project is not first of its kind unless the case claims so, and relief of barriers is asked only of a project that faces one.
    cite: TOOL01 v07.0.0, steps 0 and 3
