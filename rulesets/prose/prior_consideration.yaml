prose:
  rules:
    early_start:
      heading: &heading Prior consideration of the CDM
      text: |
        The project activity started on {{ project.start_date }} {{ project.start_date | cite }}, before notice of a
        project became the rule on 2 August 2008.
        {% if cdm_was_decisive | value is true %}The participants knew of the CDM before that start, and its benefits were
        decisive for going ahead {{ cdm_was_decisive | source }}.
        {{ cdm_was_decisive | why('the decision to invest, with its date, and what it says of the CDM.') }}
        {% elif cdm_was_decisive | value is false %}The CDM was not decisive for going ahead {{ cdm_was_decisive | cite }}.
        {% endif %}
        {% if cdm_action_continued | value is true %}They kept taking real steps towards CDM status while they built it
        {{ cdm_action_continued | source }}. {{ cdm_action_continued | why('those steps, with their dates.') }}
        {% elif cdm_action_continued | value is false %}Real steps towards CDM status did not continue
        {{ cdm_action_continued | cite }}.
        {% endif %}
      open: |
        {% if project.start_date is known %}The project activity started on {{ project.start_date }}
        {{ project.start_date | cite }}, before notice of a project became the rule on 2 August 2008.
        {% else %}How prior consideration is shown depends on the start date: by evidence of the decision for a start
        before 2 August 2008, and by notice for a later one.{% endif %}
      outcome: |
        {% if met %}The CDM was considered before the project activity started.
        {% else %}Prior consideration of the CDM is not shown.{% endif %}
    prior_consideration:
      heading: *heading
      text: |
        The project activity started on {{ project.start_date }} {{ project.start_date | cite }}, the day on which the
        participants first committed to spending on it.
        {{ project.start_date | why('the contract or order that marks this date.') }}
        {% if published_before_start is true %}
          Its PDD had already been published for comments on {{ project.pdd_publication_date }}
          {{ project.pdd_publication_date | cite }}, so no notice was needed.
        {% else %}
          The host country's designated national authority and the UNFCCC secretariat had both been notified by
          {{ project.cdm_notification_date }} {{ project.cdm_notification_date | source('cite the notices') }},
          {% if days_to_notice == 0 %}the same day
          {% elif days_to_notice < 0 %}{{ days_to_notice | abs | spelt('day') }} before the start
          {% else %}{{ days_to_notice | spelt('day') }} after the start,
            {% if days_to_notice <= 180 %}and within the 180 days allowed
            {% elif met %}which is more than 180 days but within the six months that were first allowed
            {% else %}which is later than the 180 days allowed{% endif %}
          {% endif %}.
        {% endif %}
      outcome: |
        {% if met %}The CDM was considered in time.{% else %}Prior consideration of the CDM is not shown.{% endif %}
