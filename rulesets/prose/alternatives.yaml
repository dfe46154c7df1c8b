prose:
  alternatives:
    project: the project activity without the CDM
    continue: the continuation of current practice
  requirements:
    TOOL01 v07.0.0 and TOOL02 v02.2, step 1a: Every realistic and credible alternative is examined.
    TOOL01 v07.0.0 and TOOL02 v02.2, step 1b: An alternative that breaks the law is eliminated, unless that law is shown to be systematically unenforced.
    TOOL01 v07.0.0, step 3, and TOOL02 v02.2, step 2: A barrier is shown by documented evidence.
  rules:
    alternatives_identified:
      step: 1a
      heading: Alternatives to the project activity
      rests_on:
        credibility: "[[a.entry.credible, a.entry.reason] for a in screening.alternatives]"
      text: &listed |
        {% for key in screening.components %}

          {% if screening.components | length > 1 %}For {{ baseline.choices[key].title }}, the alternatives are:
          {% else %}Following {{ reference }}, these alternatives were identified:{% endif %}

          {% for one in found.examined if one.component == key %}
            - {{ one | named | upper_first }}
            {%- if one.entry.description is given and '“' not in one | named %}: {{ one.description | clause }}{% endif %}.
          {% endfor %}

        {% endfor %}

        {% for one in found.removed %}
          {{ one | named | upper_first }} is not realistic{% if one.entry.reason is given %}: {{ one.entry.reason | clause }}{% endif %}
          {{ one.entry.credible | source }}. {{ [one.entry.credible, one.entry.reason] | why }}
        {% endfor %}
      open: *listed
      outcome: |
        {% if not found.removed %}{{ 'Both' if found.remaining | length == 2 else 'All' }} of these alternatives are
        realistic and credible.
        {% elif found.remaining %}The realistic and credible alternatives are {{ found.remaining | named }}.
        {% else %}No alternative is realistic and credible.{% endif %}
    legal_screening:
      step: 1b
      heading: Consistency with mandatory laws and regulations
      rests_on:
        the law: "[[a.entry.legal, a.entry.law_enforced] for a in screening.alternatives if a.credible]"
      text: &lawful |
        {% set legal = found.examined | selectattr('entry.legal') | list %}
        {% if legal %}
          {% if legal | length > 2 and legal | length == found.examined | length %}All {{ legal | length | spelt }}
          credible alternatives comply
          {% else %}{{ legal | named | upper_first }} {{ 'complies' if legal | length == 1 else 'comply' }}{% endif %}
          with the mandatory laws and regulations of {{ project.country if project.country is given else 'the host country' }}
          {{ legal | map(attribute='entry.legal') | source }}.
          {{ legal | map(attribute='entry.legal') | why('name the regulations reviewed.') }}
        {% endif %}

        {% for one in found.examined if one.entry.legal | value is false %}
          {{ one | named | upper_first }} does not comply with the law
          {%- if one.entry.reason is given %}: {{ one.entry.reason | clause }}{% endif %} {{ one.entry.legal | source }}.
          {{ one.entry.legal | why('' if one.entry.reason is given else 'name the law.') }}
          {% if one.lawful is true %}That law is systematically unenforced and widely broken
          {{ one.entry.law_enforced | source }}, so the alternative is kept.
          {{ one.entry.law_enforced | why('how widely it is broken.') }}
          {% else %}It is therefore eliminated.{% endif %}
        {% endfor %}
      open: *lawful
      outcome: |
        {% if not found.removed %}No alternative is eliminated on legal grounds.
        {% elif found.remaining %}The law leaves open {{ found.remaining | named }}.
        {% else %}No alternative remains.{% endif %}
    barrier_screening:
      step: "2"
      heading: Barrier analysis
      rests_on:
        the barriers: "[a.entry.barriers for a in after_barriers.examined]"
      text: &barriers |
        {% set free = after_barriers.examined | selectattr('unblocked', 'true') | list %}
        {% if after_barriers.removed %}
          Barriers prevent {{ after_barriers.removed | length | spelt }} of the alternatives:

          {% for one in after_barriers.removed %}{% for barrier in one.entry.barriers %}
            {% set kind = barrier.kind | value %}
            - {{ one | named | upper_first }} {{ 'faces' if loop.first else 'also faces' }}
            {% if kind == 'other' %}a barrier{% elif kind == 'prevailing_practice' %}the barrier of prevailing practice
            {%- else %}{{ 'an' if kind == 'investment' else 'a' }} {{ barrier.kind }} barrier{% endif %}
            {%- if barrier.description is given %}: {{ barrier.description | clause }}{% endif %} {{ barrier.kind | source }}.
            {{ [barrier, barrier.kind, barrier.description] | why('' if barrier.description is given else 'describe the barrier.') }}
          {% endfor %}{% endfor %}

        {% elif free and free | length == after_barriers.examined | length %}
          No barrier prevents any of the alternatives {{ free | map(attribute='entry.barriers') | cite }}.
        {% elif free %}
          No barrier prevents {{ free | named('or') }} {{ free | map(attribute='entry.barriers') | cite }}.
        {% endif %}
      open: *barriers
      outcome: |
        {% set left = after_barriers.examined | selectattr('stands', 'true') | list %}
        {% if left | length == after_barriers.examined | length %}No alternative is eliminated by a barrier.
        {% elif left | length == 1 %}Only {{ left | named }} remains.
        {% else %}The alternatives that remain are {{ left | named }}.{% endif %}
    baseline_selected:
      heading: Selection of the baseline scenario
      rests_on:
        the cash flows: investment.options if len(after_barriers.remaining) > len(screening.components) else []
        the order of emissions: "[a.entry.emission_rank for a in after_barriers.examined]"
      text: &selection |
        {% set by_npv = baseline.decided | selectattr('reason', 'containing', 'its option has the') | list %}
        {% if by_npv %}
          The alternatives that remain are ranked by
          {% if appraisal.benchmark %}their net present value (NPV) at {{ appraisal.rate | percent }}
          {%- else %}their net cash flow, undiscounted{% endif %}, without revenue from CERs (section B.5):

          {% for option in appraisal.contenders if option.npv is known %}
            - {{ option | named | upper_first }}:
            {% if option.lines %}{{ option.npv | money(appraisal.currency) }}{% else %}zero, as it involves no new spending or revenue{% endif %}.
          {% endfor %}

        {% endif %}

        {% for choice in baseline.decided %}
          {% if baseline.choices | length > 1 %}For {{ choice.title }}, the{% else %}The{% endif %} baseline is
          {{ choice | named }},
          {% if choice in by_npv %}which is {{ 'part of' if by_npv | length > 1 else '' }} the most attractive option.{% else %}because {{ choice.reason }}.{% endif %}
        {% endfor %}
      open: *selection
    baseline_is_not_project:
      heading: The project activity is not the baseline
      rests_on: {the baseline: "[]"}
      text: |
        {% if met %}The project activity differs from the baseline
        {%- if baseline.settled is true %}, which is {{ baseline.decided | named }}{% endif %}.
        {% else %}The baseline is the project activity itself, which would therefore go ahead without the CDM.{% endif %}
    project_is_lawful:
      step: "1"
      heading: Alternatives consistent with laws and regulations
      rests_on:
        the law: "[[a.entry.legal, a.entry.law_enforced] for a in screening.project]"
      text: |
        {% set broken = screening.project | selectattr('entry.legal', 'given') | rejectattr('entry.legal') | list %}
        {% if not broken %}The project activity complies with all mandatory laws and regulations
          {{ screening.project | map(attribute='entry.legal') | source }}.
        {% else %}The project activity does not comply with the law {{ broken | map(attribute='entry.legal') | source }}
          {%- if met %}, but that law is systematically unenforced {{ broken | map(attribute='entry.law_enforced') | source }}{% endif %}.
        {% endif %}
      outcome: "{% if not met %}The project activity cannot lawfully be carried out.{% endif %}"
    not_required_by_law:
      step: "1"
      heading: Alternatives consistent with laws and regulations
      rests_on:
        the law: "[[a.entry.legal, a.entry.law_enforced] for a in screening.rivals if a.credible]"
      text: |
        {% set credible = screening.rivals | selectattr('credible', 'true') | list %}
        {% set legal = credible | selectattr('entry.legal') | list %}
        {% set excused = credible | selectattr('lawful', 'true') | selectattr('entry.legal', 'given') | rejectattr('entry.legal') | list %}
        {% if legal %}{{ legal | named | upper_first }} {{ 'is' if legal | length == 1 else 'are' }}
        {{ 'also' if screening.project | selectattr('entry.legal') | list else '' }} lawful
        {{ legal | map(attribute='entry.legal') | source }}.{% endif %}
        {% if excused %}{{ excused | named | upper_first }} would break the law, but that law is systematically unenforced
        {{ excused | map(attribute='entry.law_enforced') | source }}.{% endif %}
        {% if not met %}No credible alternative to the project activity is lawful.{% endif %}
      outcome: |
        {% if not met %}The law leaves no choice but the project activity, which is therefore not additional.
        {% elif screening.rivals | selectattr('credible', 'true') | selectattr('entry.legal') | list %}The project activity is not required by law.
        {% else %}No law that is enforced compels the project activity.{% endif %}
