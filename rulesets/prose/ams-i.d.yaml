prose:
  rules:
    fossil_unit_on_grid:
      text: "{{ 'At least one' if met else 'No' }} fossil-fuelled unit supplies the grid {{ grid_has_fossil_unit | source }}."
      exempt: The version applied does not ask this.
    no_cogeneration:
      text: The plant supplies {{ 'electricity alone' if met else 'heat as well as electricity' }} {{ cogeneration | source }}.
    small_scale:
      text: |
        {% set fuel = fossil_fuel_use | value %}
        {% if project_kind | value == 'capacity_addition' %}The added units have{% elif fuel == 'hybrid' %}The renewable part of the plant has
        {% else %}The plant has{% endif %} an installed capacity of {{ installed_capacity }} {{ installed_capacity | source }}.
        {% if fuel == 'co_fired' %}It is co-fired with fossil fuel, so the whole unit counts, with {{ size | number(8) }} MW
        {{ co_fired_capacity | source }}.{% endif %}
        That is {{ '' if met else 'not' }} {{ 'below' if project_kind | value == 'capacity_addition' else 'within' }} the limit of 15 MW.
    distinct_units:
      text: |
        {% if met %}The added units can generate without the existing ones, and do not change how those run
        {% else %}The added units depend on the existing ones, or change how those run{% endif %}
        {{ added_units_are_distinct | source }}.
      exempt: The project activity is not a capacity addition.
    renewable_biomass:
      text: |
        {% if biomass_is_renewable is given %}{{ 'All' if biomass_is_renewable else 'Not all' }} the biomass is renewable
        {{ biomass_is_renewable | source }}. {{ biomass_is_renewable | why('its kinds and sources.' if met else '') }}{% endif %}
        {% if biomass_from_plantations | value is false %}None of it comes from dedicated plantations {{ biomass_from_plantations | source }}.
        {% elif plantations_meet_tool is given %}Its plantations {{ 'meet' if plantations_meet_tool else 'do not meet' }} the
        conditions of the tool on the cultivation of biomass {{ plantations_meet_tool | source }}.{% endif %}
      exempt: The plant burns no biomass.
