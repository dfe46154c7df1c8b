"""What a verdict does not mean."""

from collections.abc import Iterator
from datetime import date

import numpy as np

from cdmcheck.assessment.workings import Workings
from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown
from cdmcheck.readers.dates import DAY, Period
from cdmcheck.rules.graph import NOT_ELIGIBLE
from cdmcheck.rules.window import creditable_days

# The ruleset's value for the last day that the mechanism credits, and its reading on the days after that.
_LAST_DAY = "last_day_under_the_cdm"
_READING = "after_2020"


def caveats(workings: Workings) -> Iterator[str]:
    run = workings.run
    for name, reading in run.ruleset.readings.items():
        with run.blaming(f"readings.{name}"):
            if reading.caveat and reading.when and run.scope().truth(reading.when) is True:
                yield reading.reading
    if _READING not in run.ruleset.readings or workings.graph_walk.verdict == NOT_ELIGIBLE:
        return
    late = Period(run.value(_LAST_DAY)[0] + DAY, date.max)
    if _reaches(workings, late):
        detail = _credits(workings, late)
        run.apply_reading(_READING, detail)
        yield f"{run.ruleset.readings[_READING].reading} {detail}".strip()


def _reaches(workings: Workings, late: Period) -> bool:
    window, project = creditable_days(workings.run.scope()), workings.run.root["project"]
    if not isinstance(window, Unknown):
        return window.end > late.start
    days = [project["start_date"].value, project["crediting_period"]["start"].value]
    days += [account.period.last_day for account in workings.ledger.accounts] if workings.ledger else []
    return any(day >= late.start for day in days if day)


def _credits(workings: Workings, late: Period) -> str:
    """A period that lies on both sides is shared by its creditable days."""
    ledger, window = workings.ledger, creditable_days(workings.run.scope())
    if ledger is None or isinstance(window, Unknown) or not ledger.accounts:
        return ""
    after = 0.0
    for account in ledger.accounts:
        inside = Period(max(account.period.start, window.start), min(account.period.end, window.end))
        if days := inside.days_shared(late):
            if account.creditable.value is None:
                return f"The credits after {late.year - 1} are not known yet."
            after += account.creditable.value * days / inside.days
    whole = "" if ledger.total.value is None else f" of the {formatting.number(ledger.total.value)}"
    return f"Here {formatting.number(np.floor(after))}{whole} credits fall after {late.year - 1}."
