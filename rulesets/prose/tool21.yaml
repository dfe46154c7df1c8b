prose:
  rules:
    small_scale:
      text: |
        {% set kind = project_type | value %}
        {% if kind == 'renewable_energy' and installed_capacity is given %}The renewable units have {{ installed_capacity }} in all
          {{ installed_capacity | source }}, {{ 'within' if is_small_scale is true else 'above' }} the limit of 15 MW.
        {% elif kind == 'energy_efficiency' and energy_savings is given %}The project activity saves {{ energy_savings }} in its best year
          {{ energy_savings | source }}, {{ 'within' if is_small_scale is true else 'above' }} the limit of 60 GWh.
        {% elif kind == 'other' and yearly_reductions is given %}The project activity reduces emissions by {{ yearly_reductions }} in its best year
          {{ yearly_reductions | source }}, {{ 'within' if is_small_scale is true else 'above' }} the limit of 60,000 tCO2e.{% endif %}
        {% if met and is_small_scale is not true %}It is a component of a programme, and each of its units is microscale
        {{ units_are_microscale | source }}.{% endif %}
    not_debundled:
      rests_on: {the other projects: neighbouring_projects}
      text: |
        {% if not neighbouring_projects | list %}The participants have no other small-scale project nearby, registered or
          applied for {{ neighbouring_projects | source }}.
        {% elif siblings is known and not siblings %}None of the projects nearby has the same participants and technology, was
          registered in the last two years and lies within 1 km {{ neighbouring_projects | source }}.
        {% else %}The project activity is taken together with the
          nearby projects of the same participants and technology {{ neighbouring_projects | source }}. Together they are
          {{ 'still within' if met else 'above' }} the small-scale limit.{% endif %}
    microscale:
      heading: Microscale project activity
      text: |
        {% set route = microscale_route | value %}
        The project activity is within the microscale limit.
        {% if route == 'least_developed_country' %}It lies in a least developed country
        {% elif route == 'small_island_state' %}It lies in a small island developing state
        {% elif route == 'underdeveloped_zone' %}It lies in a special underdeveloped zone
        {% elif route == 'listed_technology' %}It brings a technology that TOOL19 lists to households, communities or small firms
        {% elif route == 'recommended_technology' %}It uses a grid technology that the host country recommended and the Board approved
        {% else %}It supplies households or communities in an area with a grid for
          {{ grid_hours if grid_hours is given else 'some hours' }} a day{% endif %} {{ microscale_route | source }}.
        {{ microscale_route | why('the paragraph of TOOL19, and how the project activity meets it.' if met else '') }}
        {% if is_mainly_renewable is false %}Renewable energy is not its primary technology, however.
        {% elif not met %}That is more than the 12 hours of an off-grid area.{% endif %}
      exempt: The project activity does not rely on the provisions for microscale projects.
      outcome: |
        {% if met %}The project activity is additional without further proof.
        {% else %}The provisions for microscale projects do not make it additional.{% endif %}
    higher_emissions:
      heading: Emissions without the project activity
      text: |
        {% if is_small_scale is false %}The project activity is above the small-scale limit, so it cannot rely on a single barrier.
        {% else %}What would have been done in its place {{ 'emits more' if met else 'does not emit more' }}
        {{ alternative_emits_more | source }}. {{ alternative_emits_more | why('what would have been done.' if met else '') }}{% endif %}
      outcome: "{% if not met %}Paragraph 10 of TOOL21 does not show the project activity to be additional.{% endif %}"
    investment_analysis:
      step: ""
      heading: Investment barrier
      exempt: The project activity does not rely on an investment analysis.
    sensitivity_analysis: {step: ""}
    barrier_analysis:
      heading: Barriers
      rests_on: {the barriers: alternatives.project.barriers}
      text: |
        {% if met %}The project activity faces these barriers:

          {% for barrier in alternatives.project.barriers if barrier.kind | value != 'investment' or has_investment_analysis is false %}
            {% set kind = barrier.kind | value %}
            - {% if kind == 'other' %}A barrier{% elif kind == 'prevailing_practice' %}The barrier of prevailing practice
            {%- else %}{{ 'An' if kind == 'investment' else 'A' }} {{ barrier.kind }} barrier{% endif %}
            {%- if barrier.description is given %}: {{ barrier.description | clause }}{% endif %} {{ barrier.kind | source }}.
            {{ [barrier, barrier.kind, barrier.description] | why('' if barrier.description is given else 'describe the barrier.') }}
          {% endfor %}

        {% else %}The project activity faces no barrier{{ ' beside what its figures show' if has_investment_analysis is true else '' }}.{% endif %}
      outcome: |
        {% if met %}One barrier is enough under paragraph 10 of TOOL21, so the project activity is additional.
        {% else %}No barrier shows the project activity to be additional.{% endif %}
