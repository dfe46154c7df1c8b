format: 1
id: TOOL02
kind: tool
title: Combined tool to identify the baseline scenario and demonstrate additionality
version: "02.2"
text: TOOL02 version 02.2, with the benchmark analysis of TOOL27 and the count of TOOL24
include: [case, prior_consideration, alternatives, investment, common_practice, claims, prose/tool02]

tools:
  TOOL02: Combined tool to identify the baseline scenario and demonstrate additionality, version 02.2

facts:
  participants_could_implement_alternatives:
    type: boolean
    optional: true
    question: Could the project participants carry out each alternative themselves?
    cite: TOOL02 v02.2, applicability

open_components: true
components:
  activity:
    title: the activity
    cite: TOOL02 v02.2, step 1a
    project: project
    optional: [continue]
    alternatives:
      project: The project, carried out without the CDM
      continue: Current practice continues

conditions:
  alternatives_within_reach:
    title: The alternatives are open to the participants
    cite: TOOL02 v02.2, applicability
    requires: the project participants could carry out each alternative themselves
    assumed: true
    holds: participants_could_implement_alternatives
    met: Each alternative is open to the participants.
    unmet: Some alternative is not open to the participants, so the combined tool cannot be used.

steps:
  first_of_its_kind: {cite: "TOOL02 v02.2, step 4, and TOOL23"}
  another_alternative_remains:
    title: Another alternative remains
    cite: TOOL02 v02.2, step 2
    requires: the project is not the only alternative that no barrier prevents
    # The tool does not cover a case where nothing at all remains, so that stays open.
    holds: screening.a_rival_stands or not after_barriers.some_remain
    met: No barrier prevents {{ screening.standing_rivals }}.
    unmet: Every alternative other than the project is eliminated, so the project would happen anyway.
  barrier_analysis:
    title: Relief of the project's barriers
    cite: TOOL02 v02.2, step 2
    requires: registration under the CDM relieves any barrier that prevents the project
    applies_if: screening.project_is_blocked
    holds: barriers_are_relieved
    met: The project faces {{ screening.project_barriers }}, which registration under the CDM relieves.
    unmet: The project faces {{ screening.project_barriers }}, which registration under the CDM would not relieve.
    exempt: The project faces no barrier, so the investment analysis decides.

flow:
  additionality:
    cite: TOOL02 v02.2, steps 1 to 4
    start: early_start
    edges:
      early_start: {pass: project_is_lawful, fail: not_met, not_applicable: prior_consideration}
      prior_consideration: {pass: project_is_lawful, fail: not_met}
      project_is_lawful: {pass: not_required_by_law, fail: not_met}
      not_required_by_law: {pass: another_alternative_remains, fail: not_met}
      another_alternative_remains: {pass: barrier_analysis, fail: not_met}
      barrier_analysis: {pass: baseline_is_not_project, fail: not_met, not_applicable: investment_analysis}
      investment_analysis: {pass: sensitivity_analysis, fail: not_met}
      sensitivity_analysis: {pass: baseline_is_not_project, fail: not_met, not_applicable: baseline_is_not_project}
      baseline_is_not_project: {pass: first_of_its_kind, fail: not_met}
      first_of_its_kind: {pass: met, fail: common_practice, not_applicable: common_practice}
