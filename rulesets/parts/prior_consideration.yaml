# Whether the CDM was in view when the project started. Whoever includes this says where a pass leads.
include: [prose/prior_consideration, doubts/prior_consideration]
facts:
  cdm_was_decisive:
    type: boolean
    optional: true
    question: Did the participants know of the CDM before the start date, and was it decisive for going ahead?
    cite: CDM project standard, prior consideration
  cdm_action_continued:
    type: boolean
    optional: true
    question: Did the participants keep taking real steps towards CDM status while building the project?
    cite: CDM project standard, prior consideration

values:
  days_to_notice:
    formula: days_between(project.start_date, project.cdm_notification_date)
    cite: CDM project cycle procedure, prior consideration
    meaning: Days from the project's start to the notice
  published_before_start:
    formula: given(project.pdd_publication_date) and project.pdd_publication_date < project.start_date
    cite: CDM project cycle procedure, prior consideration
    meaning: Whether the PDD was public before the project started

steps:
  early_start:
    title: Prior consideration of an early start
    cite: CDM project standard, prior consideration
    requires: a project that started before 2 August 2008 was decided on with the CDM in view, and kept pursuing it
    applies_if: project.start_date < date(2008, 8, 2)
    # The date is asked for first.
    holds: >
      (cdm_was_decisive and cdm_action_continued and cited(cdm_was_decisive) and cited(cdm_action_continued))
      if given(project.start_date) else known(project.start_date)
    met: >
      The project started on {{ project.start_date }}. The CDM was known and decisive before then, and real action
      towards CDM status continued afterwards.
    unmet: >
      The project started on {{ project.start_date }}, and
      {% if cdm_was_decisive | value is false %}the CDM was not decisive for going ahead
      {%- else %}real action towards CDM status did not continue{% endif %}.
    open: "{% if project.start_date is known %}The project started on {{ project.start_date }}, before a notice became the rule.{% endif %}"
    exempt: The project started later, on {{ project.start_date }}.
  prior_consideration:
    title: Prior consideration of the CDM
    cite: CDM project cycle procedure, prior consideration
    requires: >-
      the host country's authority and the secretariat were told of the project within 180 days of its start, unless
      its PDD was already public
    # Six months are never fewer than 181 days, so this covers both limits. The reading notes a notice between them.
    holds: published_before_start or project.cdm_notification_date <= add_months(project.start_date, 6)
    met: >
      The project started on {{ project.start_date }}.
      {% if published_before_start is true %}Its PDD had been published on {{ project.pdd_publication_date }}.
      {% else %}Notice was given on {{ project.cdm_notification_date }}, {{ days_to_notice | abs }} days
      {{ 'earlier' if days_to_notice < 0 else 'later' }}{{ ', and still inside six months' if days_to_notice > 180 else '' }}.
      {% endif %}
    unmet: >
      The project started on {{ project.start_date }}, and notice was not given until
      {{ project.cdm_notification_date }}, {{ days_to_notice }} days later.

readings:
  six_months:
    point: The limit for the notice was first six months and later 180 days.
    reading: A notice after day 180 but inside six calendar months passes. A validator who applies the 180 days would refuse it.
    cite: the rules on prior consideration
    when: not passed('early_start') and passed('prior_consideration') and not published_before_start and days_to_notice > 180
