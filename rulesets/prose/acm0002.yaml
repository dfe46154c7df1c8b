prose:
  alternatives:
    other_increase: another way of raising the output at the site
  rules:
    kind_of_project:
      text: |
        {% set kind = project_kind | value %}
        {% if kind == 'greenfield' %}The project activity builds a new plant on a site where no renewable plant ran before
        {% elif kind == 'capacity_addition' %}The project activity adds units to an existing plant
        {% else %}The project activity is the {{ project_kind }} of an existing plant{% endif %} {{ project_kind | source }}.
        {% if installed_capacity is given %}{{ 'The added units have' if kind == 'capacity_addition' else 'The plant has' }} an installed capacity of
        {{ installed_capacity }} {{ installed_capacity | source }}.{% endif %}
        {% if not met %}Version {{ methodology_version }} of the methodology does not cover a rehabilitation.{% endif %}
    no_fuel_switch:
      text: |
        The project activity {{ 'replaces no' if met else 'replaces' }} fossil fuel at its own site
        {{ switches_from_fossil_fuel | source }}.
    reference_period:
      text: |
        {% if existing_plant.operating_since is given %}The existing plant has been in commercial operation since
        {{ existing_plant.operating_since }} {{ existing_plant.operating_since | source }}.{% endif %}
        {% if begins is known %}Its reference period begins on {{ begins }}.{% endif %}
        {% if existing_plant.changed_in_reference_period is given %}It has
        {{ '' if existing_plant.changed_in_reference_period else 'not' }} been expanded, retrofitted or rehabilitated since that period began
        {{ existing_plant.changed_in_reference_period | source }}.{% endif %}
      exempt: |
        {% if is_greenfield is true %}There is no existing plant {{ project_kind | cite }}.
        {% else %}The added units are credited on their own supply, so no history is needed.{% endif %}
    integrated_project:
      text: |
        {{ flooding.summary }}
        {% if integrated_hydro.is_integrated is given %}The reservoirs and plants are {{ '' if integrated_hydro.is_integrated else 'not' }}
        designed as one project {{ integrated_hydro.is_integrated | source }}.{% endif %}
        {% if whole is known %}Over {{ integrated_hydro.area }} {{ integrated_hydro.area | source }}, the whole has
        {{ whole | number(4) }} W/m2.{% endif %}
        {% if weak is known and flooding.capacity is known %}The plants at 4 W/m2 or less have {{ weak | number(6) }} MW of its
        {{ flooding.capacity | number(6) }} MW{{ ', which is too much' if is_small is false else '' }}.{% endif %}
        {% if integrated_hydro.water_is_used_by_others is given %}{{ 'An' if integrated_hydro.water_is_used_by_others else 'No' }}
        outside unit uses the water between the reservoirs {{ integrated_hydro.water_is_used_by_others | source }}.{% endif %}
        {% if is_one_scheme is false %}The reservoirs are not shown to be one scheme in the way that this version asks.
        {% elif is_one_scheme is not true %}
        {% elif version < 15 %}They lie on one river {{ integrated_hydro.on_one_river | source }}.
        {% elif integrated_hydro.discharges_into_next_reservoir | value is true %}The upstream units discharge straight into the
        next reservoir {{ integrated_hydro.discharges_into_next_reservoir | source }}.
        {% else %}A water balance over {{ integrated_hydro.water_balance_years }} justifies this set of reservoirs
        {{ integrated_hydro.water_balance_years | source }}.{% endif %}
      exempt: The project activity does not rely on the exception for several reservoirs.
    admissible_baseline:
      heading: Selection of the baseline scenario
      rests_on: {the baseline: "[]"}
      outcome: |
        {% if met %}The existing equipment would have gone on running with ordinary maintenance, as ACM0002 requires.
        {% else %}ACM0002 covers only a baseline in which the existing equipment runs on, which is not the baseline here.{% endif %}
    # Section B.4 describes no barriers where the baseline is prescribed.
    barrier_analysis:
      text: |
        These barriers prevent the project activity:

        {% for barrier in alternatives.project.barriers %}
          - {{ barrier.kind | upper_first }}{% if barrier.description is given %}: {{ barrier.description | clause }}{% endif %}
          {{ barrier.kind | source }}. {{ [barrier, barrier.kind, barrier.description] | why('' if barrier.description is given else 'describe the barrier.') }}
        {% endfor %}

        {% if screening.a_rival_stands is true %}They do not prevent {{ screening.standing_rivals | named('or') }}.
        {% elif screening.a_rival_stands is false %}Every other alternative is eliminated too.{% endif %}
        {% if cdm_relieves_barriers is given %}Registration under the CDM
        {{ 'relieves' if cdm_relieves_barriers else 'would not relieve' }} them {{ cdm_relieves_barriers | source }}.
        {{ cdm_relieves_barriers | why('how it does so.' if cdm_relieves_barriers else '') }}{% endif %}
