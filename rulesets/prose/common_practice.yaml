prose:
  rules:
    first_of_its_kind:
      step: "0"
      heading: First of its kind
      text: |
        The project activity is the first of its kind in
        {{ project.country if project.country is given else 'the host country' }} {{ first_of_its_kind | source }}.
        {{ first_of_its_kind | why('the area, the output, and the fuel, feedstock or size that no earlier plant there has.') }}
        {% if met %}Its crediting period
        {% if project.crediting_period.years is given %}of {{ project.crediting_period.years }}{% endif %} cannot be renewed,
        as that claim requires.
        {% else %}Its crediting period is renewable, however, which such a claim does not allow.{% endif %}
      outcome: |
        {% if met %}The project activity qualifies as the first of its kind.
        {% else %}The project activity cannot rely on being the first of its kind.{% endif %}
    common_practice:
      step: "4"
      heading: Common practice analysis
      rests_on:
        the plants: "[common_practice.projects, common_practice.n_all, common_practice.n_diff]"
      text: &count |
        {% set listed = common_practice.projects %}
        {% set country = project.country if project.country is given else 'the host country' %}
        {% if listed | selectattr('in_area', 'given') | rejectattr('in_area') | list %}The area considered is a part of {{ country }}.
          {{ common_practice | why('name the area, and say what sets it apart from the rest of the country.') }}
        {% elif listed is given %}The area considered is the whole of {{ country }}. {{ common_practice | why }}
        {% elif common_practice.n_all is given %}
          {{ common_practice | why('the area considered, which is ' ~ country ~ ' unless a smaller one is justified, and the plants counted.') }}
        {% endif %}
        {% if census.plants %}
          {% if census.size_range %}The project activity has a capacity of {{ common_practice.capacity }}, so plants of
          {{ census.size_range }} are comparable.{% endif %}
          A plant counts if it is outside the CDM{% if census.cut_off %} and was in commercial operation before {{ census.cut_off }}{% endif %}.
          {{ census.plants | length | spelt('plant') | upper_first }} with the same output
          {{ 'was' if census.plants | length == 1 else 'were' }} identified {{ listed | source }}.
        {% elif listed is given %}No other plant there gives the same output by the same kind of measure {{ listed | source }}.
        {% endif %}

        {% if census.n_all is known and census.n_diff is known %}
          {% if census.n_all == 0 %}No similar plant operates outside the CDM
            {{ common_practice.n_all | source }}, so {{ 'N_all' | symbol }} = 0.
          {% else %}
            {{ census.n_all | spelt('similar plant') | upper_first }} {{ 'operates' if census.n_all == 1 else 'operate' }}
            outside the CDM {{ common_practice.n_all | source }}, and
            {% if census.n_all == 1 %}it uses {{ 'a different' if census.n_diff else 'the same' }}
            {% else %}{{ 'all' if census.n_diff == census.n_all else census.n_diff | spelt if census.n_diff else 'none' }} of them
            {{ 'use' if census.n_diff > 1 else 'uses' }} a different{% endif %} technology {{ common_practice.n_diff | cite }}.
            So {{ 'N_all' | symbol }} = {{ census.n_all }} and {{ 'N_diff' | symbol }} = {{ census.n_diff }}, which gives
            *F* = 1 − {{ 'N_diff' | symbol }} / {{ 'N_all' | symbol }} = {{ census.f | number(3) }} and
            {{ 'N_all' | symbol }} − {{ 'N_diff' | symbol }} = {{ census.n_same }}.
            A technology is common practice only where *F* is above 0.2 and that difference is above 3 ({{ reference }}).
          {% endif %}
        {% elif met %}Not every plant is fully described, but the result is the same whatever the missing details are.
        {% endif %}
      open: *count
      outcome: |
        {% if not met %}Both limits are exceeded, so the project activity is common practice and is not additional.
        {% else %}
          {% if census.n_same is known and census.n_all is known and census.n_all > 0 %}
            {% if census.n_same == 0 %}No similar plant uses the same technology.
            {% elif census.n_same <= 3 %}Only {{ census.n_same | spelt('similar plant') }}
            {{ 'uses' if census.n_same == 1 else 'use' }} the same technology.
            {% else %}No more than a fifth of the similar plants use the same technology.{% endif %}
          {% endif %}
          The project activity is not common practice.
        {% endif %}
    common_practice_qualitative:
      step: "4"
      heading: Common practice analysis
      rests_on:
        similar activities: common_practice.similar_activities
        the distinctions: common_practice.essential_distinctions
      text: |
        {% if common_practice.similar_activities | value is false %}No activity like the project is carried out in the area
          without the CDM {{ common_practice.similar_activities | source }}.
          {{ common_practice.similar_activities | why('the area, and how it was searched.') }}
        {% else %}
          {% if common_practice.similar_activities is given %}Activities like the project are carried out in the area
          without the CDM {{ common_practice.similar_activities | source }}.
          {{ common_practice.similar_activities | why('the area, and the activities found.') }}{% endif %}
          {% if met %}Essential distinctions explain why such activities went ahead and the project activity would not
          {{ common_practice.essential_distinctions | source }}.
          {{ common_practice.essential_distinctions | why('describe those distinctions.') }}
          {% else %}No essential distinction sets the project activity apart from them.{% endif %}
        {% endif %}
      outcome: The project activity is {{ 'not' if met else '' }} common practice.
