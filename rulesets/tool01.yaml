format: 1
id: TOOL01
kind: tool
title: Tool for the demonstration and assessment of additionality
version: "07.0.0"
text: TOOL01 version 07.0.0 (EB 70, annex 8)
include: [case, prior_consideration, alternatives, investment, common_practice, claims, prose/tool01, doubts/tool01]

tools:
  TOOL01: Tool for the demonstration and assessment of additionality, version 07.0.0

open_components: true
components:
  activity:
    title: the activity
    cite: TOOL01 v07.0.0, step 1a
    project: project
    optional: [continue]
    alternatives:
      project: The project, carried out without the CDM
      continue: Current practice continues

values:
  idle_alternative: {formula: "'continue'"}

steps:
  alternatives_identified: {cite: "TOOL01 v07.0.0, step 1a"}
  legal_screening: {cite: "TOOL01 v07.0.0, step 1b"}
  barrier_screening:
    cite: TOOL01 v07.0.0, step 3
    # The project's own barriers matter only where the investment analysis does not pass.
    holds: after_barriers.rivals_complete and after_barriers.some_remain
  baseline_selected: {cite: "TOOL01 v07.0.0, steps 2 and 3"}
  baseline_is_not_project: {cite: "TOOL01 v07.0.0, steps 2 and 3"}
  project_is_lawful: {cite: "TOOL01 v07.0.0, step 1b"}
  not_required_by_law: {cite: "TOOL01 v07.0.0, step 1b"}
  investment_analysis: {cite: "TOOL01 v07.0.0, step 2, and TOOL27 v06.0"}
  barrier_analysis:
    title: Barrier analysis
    cite: TOOL01 v07.0.0, step 3
    requires: a barrier prevents the project but not some other alternative, and that the CDM relieves it
    applies_if: screening.project_is_blocked
    holds: screening.a_rival_stands and barriers_are_relieved
    met: >
      The project faces {{ screening.project_barriers }}. No barrier prevents {{ screening.standing_rivals }}, and
      registration under the CDM relieves the project's.
    unmet: >
      The project faces {{ screening.project_barriers }}, but
      {% if screening.a_rival_stands is false %}every other alternative is prevented too
      {%- else %}registration under the CDM would not relieve it{% endif %}.
    exempt: The project faces no barrier, so this route is closed.

flow:
  baseline:
    cite: TOOL01 v07.0.0, steps 1 to 3
    needed_if: not passed('first_of_its_kind')
    edges:
      baseline_selected: {pass: baseline_is_not_project}
      baseline_is_not_project: {pass: met, fail: not_met}
  additionality:
    cite: TOOL01 v07.0.0, steps 0 to 4
    start: early_start
    edges:
      early_start: {pass: first_of_its_kind, fail: not_met, not_applicable: prior_consideration}
      prior_consideration: {pass: first_of_its_kind, fail: not_met}
      first_of_its_kind: {pass: met, fail: project_is_lawful, not_applicable: project_is_lawful}
      project_is_lawful: {pass: not_required_by_law, fail: not_met}
      not_required_by_law: {pass: investment_analysis, fail: not_met}
      investment_analysis: {pass: sensitivity_analysis, fail: barrier_analysis}
      sensitivity_analysis: {pass: common_practice, fail: barrier_analysis, not_applicable: common_practice}
      barrier_analysis: {pass: common_practice, fail: not_met, not_applicable: not_met}
