prose:
  rules:
    barrier_screening: {step: "", heading: Barriers to the alternatives}
    investment_analysis: {step: "2"}
    sensitivity_analysis: {step: "2"}
    barrier_analysis:
      step: "3"
      heading: Barrier analysis
      rests_on:
        the barriers: "[a.entry.barriers for a in screening.project]"
        their relief: cdm_relieves_barriers
      text: |
        The project activity is prevented by the barriers that section B.4 describes
        {{ screening.project | map(attribute='entry.barriers') | source }}.
        {% if screening.a_rival_stands is true %}They do not prevent {{ screening.standing_rivals | named('or') }}.
        {% elif screening.a_rival_stands is false %}Every other alternative is eliminated too.{% endif %}
        {% if cdm_relieves_barriers | value is true %}Registration under the CDM relieves the project activity's barriers
        {{ cdm_relieves_barriers | source }}. {{ cdm_relieves_barriers | why('how it does so.') }}
        {% elif cdm_relieves_barriers | value is false %}Registration under the CDM would not relieve them
        {{ cdm_relieves_barriers | cite }}.{% endif %}
      exempt: The project activity faces no barrier, so a barrier analysis cannot show it to be additional.
      outcome: |
        {% if met %}Without the CDM, barriers prevent the project activity but not every alternative to it.
        {% else %}The barriers do not show the project activity to be additional.{% endif %}
