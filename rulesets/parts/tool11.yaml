# Whether the baseline still stands when a crediting period is renewed (TOOL11). None of it applies in the first period.
include: [prose/tool11, doubts/renewal]
tools:
  TOOL11: Assessment of the validity of the baseline at the renewal of the crediting period, version 03.0.1, as secondary sources quote it

data:
  project:
    fields:
      crediting_period:
        fields:
          number: {type: integer, minimum: 1, maximum: 3, default: 1, optional: true, question: "Is this the first, second or third crediting period?"}
  renewal:
    type: group
    optional: true
    question: What has changed since the last validation, in a second or third crediting period.
    cite: TOOL11 v03.0.1
    fields:
      baseline_complies: {type: boolean, optional: true, evidenced: true, question: "Does the earlier baseline comply with the mandatory policies that have come in since it was validated?"}
      circumstances_changed: {type: boolean, optional: true, evidenced: true, question: "Have circumstances changed so that the earlier baseline no longer holds?"}
      baseline_uses_existing_equipment: {type: boolean, optional: true, evidenced: true, question: "Was the earlier baseline to carry on with existing equipment, without investment?"}
      equipment_remaining_lifetime: {type: number, unit: years, optional: true, evidenced: true, question: "How long would that equipment still last, from the start of the new period?"}
      investment_is_likelier: {type: boolean, optional: true, evidenced: true, question: "Would an investment now be likelier than carrying on with that equipment?"}
      baseline_updated: {type: boolean, optional: true, evidenced: true, question: "Has the baseline in this case been determined anew for the new period?"}
      parameters_still_valid: {type: boolean, optional: true, evidenced: true, question: "Are the IPCC defaults and other figures that were fixed for the last period still valid?"}
      parameters_updated: {type: boolean, optional: true, evidenced: true, question: "Have the fixed figures that are no longer valid been updated in this case?"}

checks:
  only_a_renewable_period_is_renewed:
    applies_if: project.crediting_period.number > 1
    holds: project.crediting_period.renewable and project.crediting_period.years <= 7
    at: project.crediting_period.number
    problem: Only a renewable crediting period, of at most 7 years, has a second or a third.
    fix: Correct the period, or remove `number`.
  renewal_is_of_a_later_period:
    applies_if: given(renewal)
    holds: project.crediting_period.number > 1
    at: renewal
    problem: The case describes a renewal, but is in its first crediting period.
    fix: Set `project.crediting_period.number` to 2 or 3, or remove `renewal`.

conditions:
  baseline_valid_at_renewal:
    title: The baseline is valid at renewal
    cite: TOOL11 v03.0.1, steps 1.1 to 1.3 and 2
    requires: >-
      the baseline of a renewed crediting period complies with new mandatory policies, is untouched by changed
      circumstances and rests on no equipment that would be replaced in the period, or else has been updated
    applies_if: project.crediting_period.number > 1
    let:
      equipment_serves: >
        not renewal.baseline_uses_existing_equipment
        or (renewal.equipment_remaining_lifetime >= project.crediting_period.years and not renewal.investment_is_likelier)
      still_valid: renewal.baseline_complies and not renewal.circumstances_changed and equipment_serves
    holds: still_valid or renewal.baseline_updated
    met: >
      {% if still_valid is true %}The earlier baseline complies with today's policies, and neither circumstances nor the
      age of its equipment have changed it.{% else %}The baseline has been determined anew for this period.{% endif %}
    unmet: >
      {% if renewal.baseline_complies | value is false %}The earlier baseline breaks a newer mandatory policy.{% endif %}
      {% if renewal.circumstances_changed | value is true %}Circumstances have changed the earlier baseline.{% endif %}
      {% if equipment_serves is false %}The baseline's equipment would be replaced within the new period.{% endif %}
      The baseline has not been updated.
    exempt: This is the first crediting period.
  parameters_valid_at_renewal:
    title: The fixed parameters are valid at renewal
    cite: TOOL11 v03.0.1, steps 1.4 and 2
    requires: the figures that were fixed for the last crediting period are still valid, or have been updated
    applies_if: project.crediting_period.number > 1
    holds: renewal.parameters_still_valid or renewal.parameters_updated
    met: The fixed figures {{ 'are still valid' if renewal.parameters_still_valid | value is true else 'have been updated' }}.
    unmet: Some fixed figures are no longer valid, and have not been updated.
    exempt: This is the first crediting period.
