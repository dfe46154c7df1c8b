# What any case can get wrong: its host, its dates and its evidence.
words:
  # A text made of these alone is a placeholder.
  filler: [
    n/a, na, nil, none, "null", nothing, tbd, tba, tbc, todo, fixme, pending, unknown, placeholder, dummy, test, testing,
    text, sample, example, blank, empty, asdf*, qwer*, abc*, xyz, foo, bar, baz, bla, blah, lorem ipsum, dolor sit amet, etc,
    "true", "false", "yes", "no", not, non, ok, okay, fine, good, correct, right, sure, done, checked, same, ditto, idem,
    see, refer, above, below, attached, attachment, annex, appendix, pdd, section, page, document, evidence, later, soon,
    applicable, available, relevant, required, needed, known, given, yet, confirmed, determined, decided, defined, added,
    advised, provided, completed, filled, fill, written, insert, enter, follow, come, here, details, description,
    reason, reasons, explanation, explained, justification, comment, comments, because, unlikely, likely, very, highly,
    credible, barrier, barriers, other, various, obvious, the, this, that, and, for, will, was, are, has, just, trust, please,
    无, 暂无, 待定, 不适用, 同上, 见上, 待补充, no aplica, não se aplica, sans objet, pendiente
  ]
  no_title: [n/a, na, nil, none, nothing, tbd, tba, tbc, todo, to do, pending, unknown, placeholder, dummy, xxx, "?", no evidence,
    not available, not applicable, to be provided, to be confirmed, to be determined, to be added, to follow, 无, 暂无, 待定, 待补充]
  # Annex I to the UNFCCC. Malta joined it in 2010 and Cyprus in 2013, and both hosted projects before.
  annex_i_codes: [AT, AU, BE, BG, BY, CA, CH, CY, CZ, DE, DK, EE, ES, FI, FR, GB, GR, HR, HU, IE, IS, IT, JP, LI, LT, LU, LV, MC, MT,
    NL, "NO", NZ, PL, PT, RO, RU, SE, SI, SK, TR, UA, US]

values:
  emission_trace:
    formula: trace_emissions()
    cite: the emission equations
    meaning: Each period's emissions before anything is credited, for doubts to read

doubts:
  host_is_outside_annex_i:
    cite: Kyoto Protocol, article 12, and Annex I to the UNFCCC
    weight: impossible
    let:
      code: country_code(project.country)
      was_a_host: (code == 'MT' and project.start_date < date(2010, 1, 1)) or (code == 'CY' and project.start_date < date(2013, 1, 1))
    holds: not is_among(code, 'annex_i_codes') or was_a_host
    at: project.country
    holds_up: [applicability]
    note: "{{ project.country }} is in Annex I, and so cannot host a CDM project."
  host_is_a_country:
    cite: ISO 3166-1
    weight: serious
    holds: country_code(project.country) != '' and not is_among(project.country, 'no_title')
    at: project.country
    holds_up: [applicability]
    note: “{{ project.country }}” is not the name or the code of a country, so it cannot be checked against Annex I.
  evidence_has_a_title:
    cite: CDM validation and verification standard, means of validation
    weight: serious
    for_each: {document: evidence}
    applies_if: not is_screening() and either(document.kind, 'other') != 'assumption'
    holds: not is_among(document.title, 'no_title')
    at: document.title
    holds_up: [applicability]
    note: “{{ document.title }}” is a placeholder, not the title of a document.
  crediting_follows_the_start:
    cite: CDM project standard, crediting period
    weight: serious
    holds: project.crediting_period.start >= project.start_date
    at: project.crediting_period.start
    holds_up: [additionality]
    note: >
      The crediting period starts on {{ project.crediting_period.start }}, before the project does on
      {{ project.start_date }}. Nothing before that is credited.
