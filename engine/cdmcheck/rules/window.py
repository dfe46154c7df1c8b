"""The days that can be credited."""

from cdmcheck.common.logic import Unknown, known, questions_of
from cdmcheck.readers.dates import Period, add_years
from cdmcheck.rules.scope import Scope


def creditable_days(scope: Scope) -> Period | Unknown:
    """The crediting period, from no earlier than the project's start and up to any limit that the ruleset sets."""
    scope, dispatch = Scope(scope.run), scope.run.ruleset.emissions
    start, years = (scope.evaluate(f"project.crediting_period.{key}") for key in ("start", "years"))
    limits = [scope.evaluate(dispatch.credited_until)] if dispatch and dispatch.credited_until else []
    if known(start, years, *limits) is not True:
        return Unknown(questions_of(start, years, *limits))
    end, begun = min([add_years(start, years), *limits]), scope.run.root["project"]["start_date"]
    start = max(start, begun.value) if begun.given else start
    return Period(start, max(start, end))
