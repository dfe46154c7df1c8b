# What every case says: which project it is, and what evidence it cites.
format: 1
id: CASE
kind: part
title: Project and evidence
version: "1"
text: CDM project standard
include: [doubts/case]

data:
  format: {type: integer, question: "Which version of the case format is this?", default: 1}
  methodology: {type: text, question: "Which methodology or tool applies?"}
  project:
    type: group
    question: The project and its dates.
    fields:
      name: {type: text, question: "What is the project called?"}
      country: {type: text, question: "In which country is the project?"}
      start_date:
        type: date
        question: On which date did the project start, that is, first commit to spending?
        cite: CDM glossary, start date
      cdm_notification_date:
        type: date
        question: By which date had both the host country's authority and the UNFCCC secretariat been told of the project?
      pdd_publication_date: {type: date, optional: true, question: "On which date was the PDD published for comments?"}
      crediting_period:
        type: group
        question: The period for which credits are claimed.
        fields:
          start: {type: date, question: "On which date does the crediting period start?"}
          years: {type: number, unit: years, positive: true, question: "How long is the crediting period?"}
          renewable: {type: boolean, optional: true, question: "Is the crediting period renewable?"}
  evidence:
    type: map
    question: The documents that the case cites, each under a short id of your choice.
    each:
      type: group
      question: A document.
      fields:
        kind:
          type: choice
          open: true
          question: What kind of evidence is it?
          choices:
            - commissioning_report
            - contract
            - design_document
            - direct_measurement
            - energy_balance
            - energy_bill
            - expert_opinion
            - feasibility_study
            - financial_statement
            - independent_audit
            - laboratory_report
            - market_study
            - monitoring_record
            - production_record
            - regulation
            - sales_record
            - site_visit
            # No evidence: what cites it is still asked for.
            - assumption
            - other
          synonyms:
            design_documents: design_document
            direct_measurements: direct_measurement
            energy_bills: energy_bill
            financial_record: financial_statement
            financial_records: financial_statement
            financial_report: financial_statement
            financial_statements: financial_statement
            monitoring_records: monitoring_record
            on_site_check: site_visit
            production_records: production_record
            production_report: production_record
            sales_records: sales_record
        title: {type: text, question: "What is its title?"}
        date: {type: date, optional: true, question: "What is its date?"}
        years: {type: number, unit: years, optional: true, question: "How many years before the project does it cover?"}
  explanations:
    type: map
    optional: true
    question: Answers to the doubts that an evaluation raises, each under the doubt's id and with evidence.
    each:
      type: group
      shorthand: reason
      question: An answer to a doubt.
      fields:
        reason: {type: text, evidenced: true, question: "Why is the case right as it stands?"}

values:
  last_day_under_the_cdm:
    formula: date(2020, 12, 31)
    cite: decision 2/CMP.16
    meaning: The last day whose reductions the CDM credits

readings:
  after_2020:
    point: The texts were written while the CDM still credited new reductions.
    reading: >-
      The CDM takes no request for registration, renewal or issuance for reductions after 31 December 2020 (decision
      2/CMP.16). Those go to the Article 6.4 mechanism, under its own rules, and the time to ask for a project's transition
      ended on 31 December 2023. The verdict is on the methodology alone.
    cite: decision 2/CMP.16

checks:
  crediting_period_is_at_most_ten_years:
    applies_if: not either(project.crediting_period.renewable, false)
    holds: project.crediting_period.years <= 10
    at: project.crediting_period.years
    problem: A crediting period of {{ project.crediting_period.years }} is longer than the CDM allows.
    fix: Give one period, of at most 10 years if fixed or 7 if renewable.
  renewable_period_is_at_most_seven_years:
    applies_if: project.crediting_period.renewable
    holds: project.crediting_period.years <= 7
    at: project.crediting_period.years
    problem: A renewable crediting period cannot last {{ project.crediting_period.years }}.
    fix: Give one period of at most 7 years, or a fixed one of at most 10.
