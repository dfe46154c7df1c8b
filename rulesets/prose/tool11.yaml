prose:
  rules:
    baseline_valid_at_renewal:
      text: |
        This is the {{ 'second' if project.crediting_period.number | value == 2 else 'third' }} crediting period.
        {% if renewal.baseline_complies is given %}The earlier baseline
        {{ 'complies with' if renewal.baseline_complies else 'does not comply with' }} the mandatory policies that have come
        in since it was validated {{ renewal.baseline_complies | source }}.{% endif %}
        {% if renewal.circumstances_changed is given %}Circumstances have
        {{ '' if renewal.circumstances_changed else 'not' }} changed so as to undo it {{ renewal.circumstances_changed | source }}.{% endif %}
        {% if renewal.baseline_uses_existing_equipment and renewal.equipment_remaining_lifetime is given %}The equipment on
        which it rests would last another {{ renewal.equipment_remaining_lifetime }}
        {{ renewal.equipment_remaining_lifetime | source }}.{% endif %}
        {% if renewal.investment_is_likelier %}An investment is now likelier than carrying on with that equipment
        {{ renewal.investment_is_likelier | cite }}.{% endif %}
        {% if still_valid is true %}The baseline therefore remains valid.
        {% elif met %}The baseline has been determined anew for this period {{ renewal.baseline_updated | source }}.
        {% else %}The baseline is no longer valid, and has not been updated.{% endif %}
      exempt: &first This is the first crediting period.
    parameters_valid_at_renewal:
      text: |
        {% if renewal.parameters_still_valid %}The figures that were fixed for the last crediting period are still valid
        {{ renewal.parameters_still_valid | source }}.
        {% elif met %}The fixed figures have been updated for this period {{ renewal.parameters_updated | source }}.
        {% else %}Some fixed figures are no longer valid, and have not been updated.{% endif %}
      exempt: *first
