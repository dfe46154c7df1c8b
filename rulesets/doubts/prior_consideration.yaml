# Dates that would let a project off the notice, or make a late one timely.
doubts:
  start_is_after_1999:
    cite: decision 17/CP.7, paragraph 13
    weight: impossible
    holds: project.start_date >= date(2000, 1, 1)
    at: project.start_date
    holds_up: [early_start]
    note: The project is said to have started on {{ project.start_date }}, but the CDM takes none from before 2000.
  notice_is_near_the_start:
    cite: &lead an estimate from registered projects, whose notices and PDDs come at most three or four years before their start
    weight: serious
    holds: project.cdm_notification_date >= add_years(project.start_date, -5)
    at: project.cdm_notification_date
    holds_up: [prior_consideration]
    note: The notice is dated {{ project.cdm_notification_date }}, over five years before the start on {{ project.start_date }}.
  pdd_is_near_the_start:
    cite: *lead
    weight: serious
    holds: project.pdd_publication_date >= add_years(project.start_date, -5)
    at: project.pdd_publication_date
    holds_up: [additionality]
    note: >
      The PDD is said to have been public on {{ project.pdd_publication_date }}, over five years before the start. That date
      excuses the notice and shortens the list of similar plants.
  early_evidence_is_early:
    cite: CDM project standard, prior consideration
    applies_if: project.start_date < date(2008, 8, 2) and len(documents(cdm_was_decisive)) > 0
    holds: any(document.date <= project.start_date for document in documents(cdm_was_decisive))
    at: cdm_was_decisive
    note: All that is cited to show that the CDM was decisive dates from after the start on {{ project.start_date }}.
