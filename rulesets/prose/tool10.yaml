prose:
  rules:
    technical_lifetime_applies:
      each: |
        {% if met %}{{ part }} has been maintained as its supplier advises, is not due for earlier replacement and has no
        defect {{ [part.maintained_as_advised, part.replacement_is_due_earlier, part.has_defects] | source }}.
        {% else %}
          {% if part.maintained_as_advised | value is false %}{{ part }} has not been maintained as advised.{% endif %}
          {% if part.replacement_is_due_earlier | value is true %}{{ part }} is due for earlier replacement.{% endif %}
          {% if part.has_defects | value is true %}{{ part }} has a defect.{% endif %}
          Its remaining lifetime therefore needs an independent expert's assessment.
        {% endif %}
      exempt: No manufacturer's or default lifetime is used.
