# What the shipped methodologies have in common. Include it after their decision tool.
# Each is a listed measure and has components of its own, so the tool's open choices are taken out.
include: [tool11]
open_components: false
components:
  activity: null

data:
  investment:
    fields:
      credits: null
  common_practice:
    fields: {listed_measure: null, similar_activities: null, essential_distinctions: null}

steps:
  common_practice: {applies_if: null, exempt: null}
  common_practice_qualitative: null

flow:
  additionality:
    edges:
      common_practice: {not_applicable: null}
      common_practice_qualitative: null

readings:
  draft_text:
    point: The text at hand is the draft that was sent to the Executive Board.
    reading: The rules follow the draft sent to the Executive Board. The registry lists this version as approved; whether the Board edited it is not known.
    cite: the methodology's text
    when: true
  credits:
    point: The texts do not say how reductions become whole credits.
    reading: >-
      A year's reductions count in the share of the year that is creditable. A negative year earns nothing and is made up
      from later years first. Credits are rounded down last.
    cite: the rules on issuance
  monitored_conditions:
    point: Some conditions can only be tested in operation.
    reading: >-
      A year that breaks one earns nothing, and the verdict stands unless every year of the crediting period breaks it. Years
      outside that period count neither way. If all the years given break it and others are not given, it stays open.
    cite: the monitored conditions
  history:
    point: The texts do not say which years count as history.
    reading: Historical data are those of the consecutive calendar years just before the project's start.
    cite: the historical data
