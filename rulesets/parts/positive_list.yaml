# Technologies that are additional without further proof (TOOL32). Whoever includes this says where each outcome leads.
# The list is not at hand and has changed often, so the case says whether it is on it.
include: [prose/positive_list]
tools:
  TOOL32: Positive lists of technologies, as the case quotes it

facts:
  on_positive_list:
    type: boolean
    question: Was the technology on a positive list of automatically additional technologies when the PDD was submitted?
    cite: &cite TOOL21 v13.1, paragraph 11
  within_positive_list_limits:
    type: boolean
    optional: true
    question: Does the project meet that list's own limits, such as on unit size or the technology's share of the grid?
    cite: *cite
  positive_list_source:
    type: text
    optional: true
    question: Which document, version and paragraph lists the technology?
    cite: *cite

steps:
  positive_list:
    title: Positive list
    cite: *cite
    requires: a project that is to be additional without further proof names its positive list and meets that list's limits
    applies_if: on_positive_list
    holds: within_positive_list_limits and known(positive_list_source) and cited(on_positive_list)
    met: The case finds the technology in “{{ positive_list_source }}”, so no barrier has to be shown.
    unmet: The technology is listed, but the project is outside the list's limits.
    exempt: The technology is not on a positive list.

readings:
  positive_list:
    point: The positive lists are not at hand.
    reading: The listing is taken from the case and has not been checked, since the positive lists are not at hand.
    cite: TOOL32
    when: on_positive_list
