prose:
  rules:
    alternatives_within_reach:
      text: |
        The project participants {{ 'could carry out each' if met else 'could not carry out all' }} of the alternatives in section B.4
        themselves {{ participants_could_implement_alternatives | source }}.
    another_alternative_remains:
      step: "2"
      heading: Barrier analysis
      rests_on:
        the barriers: "[a.entry.barriers for a in screening.rivals if a.stands]"
      text: |
        {% if met %}As section B.4 shows, no barrier prevents {{ screening.standing_rivals | named('or') }}.
        {% else %}As section B.4 shows, every alternative other than the project activity is eliminated.{% endif %}
        {% if screening.project_is_blocked is false %}{{ 'Nor does one prevent' if met else 'No barrier prevents' }} the
        project activity.{% endif %}
      outcome: |
        {% if not met %}The project activity would happen in any case, and is not additional.
        {% elif screening.project_is_blocked is false %}Barriers do not decide the matter, so the investment analysis does.
        {% endif %}
    barrier_analysis:
      step: "2"
      heading: Barrier analysis
      rests_on:
        the barriers: "[a.entry.barriers for a in screening.project]"
        their relief: cdm_relieves_barriers
      text: |
        The project activity is prevented by the barriers that section B.4 describes
        {{ screening.project | map(attribute='entry.barriers') | source }}.
        {% if met %}Registration under the CDM relieves them {{ cdm_relieves_barriers | source }}.
        {{ cdm_relieves_barriers | why('how it does so.') }}
        {% else %}Registration under the CDM would not relieve them {{ cdm_relieves_barriers | cite }}.{% endif %}
      outcome: |
        {% if met %}Without the CDM, barriers prevent the project activity.
        {% else %}The barriers do not show the project activity to be additional.{% endif %}
    baseline_selected: {step: "3"}
    baseline_is_not_project: {step: "3"}
    first_of_its_kind: {step: "4"}
