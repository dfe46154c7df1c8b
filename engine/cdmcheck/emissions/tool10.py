"""TOOL10: the remaining lifetime of existing equipment, counted from the project's start."""

from dataclasses import dataclass
from datetime import date

from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown, ask, known, questions_of
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import DAY, add_years
from cdmcheck.rules.scope import Scope

# No lifetime this long limits anything, and a longer one could overflow the calendar.
_LONGEST_YEARS = 100
# The answers that rule out options (a) and (c).
_UNFIT = {"maintained_as_advised": False, "replacement_is_due_earlier": True, "has_defects": True}


@dataclass(frozen=True, slots=True)
class Lifetime:
    # The first day on which the equipment would be out of service.
    end: date | Unknown
    # How that date comes about, in sentences.
    basis: str = ""

    @property
    def last_day(self) -> date | Unknown:
        return self.end if isinstance(self.end, Unknown) else self.end - DAY


def remaining_life(scope: Scope, stated: Entry, equipment: Entry, start: date | Unknown) -> Lifetime:
    """The shortest of the lifetime that the case states and those of the parts that it lists."""
    lives = [_of_part(scope, part, start, is_assessed=stated.given) for part in equipment]
    if stated.given:
        lives.insert(0, _estimated(scope, stated, start, "The equipment"))
    if not lives:
        return Lifetime(_waiting_for(stated.unknown, start))
    if isinstance(waiting := known(*(life.end for life in lives)), Unknown):
        return Lifetime(waiting)
    assert isinstance(start, date)
    end = min(life.end for life in lives if isinstance(life.end, date))
    return Lifetime(max(start, end), " ".join(life.basis for life in lives))


def _of_part(scope: Scope, part: Entry, start: date | Unknown, *, is_assessed: bool) -> Lifetime:
    """Where an expert has assessed the whole, a part's own lifetime can only shorten that."""
    if part["remaining_lifetime"].given:
        return _estimated(scope, part["remaining_lifetime"], start, part.key)
    if not is_assessed and any(scope.read(part[key]) is answer for key, answer in _UNFIT.items() if part[key].given):
        question = (
            f"{part.key}: How many years does an independent expert give it? No manufacturer's or default lifetime "
            "serves for a part that was not maintained as advised, is due for earlier replacement or has a defect."
        )
        return Lifetime(ask(part["remaining_lifetime"].name, question))
    default = scope.run.ruleset.constants.get(f"lifetime_of_{part['kind'].value}")
    if default and not part["technical_lifetime"].given and not part["technical_hours"].given:
        scope.run.apply_reading("default_lifetime", f"It is used for {part.key}.")
        count = _in_hours if default.unit == "h" else _in_years
        return count(scope, part, start, default.value, "a default")
    lives = []
    if part["technical_hours"].given:
        lives.append(_in_hours(scope, part, start, scope.read(part["technical_hours"]), "a technical"))
    if part["technical_lifetime"].given or not lives:
        lives.append(_in_years(scope, part, start, scope.read(part["technical_lifetime"]), "a technical"))
    if isinstance(waiting := known(*(life.end for life in lives)), Unknown):
        return Lifetime(waiting)
    return min(lives, key=lambda life: str(life.end))


def _estimated(scope: Scope, estimate: Entry, start: date | Unknown, name: str) -> Lifetime:
    low, high = estimate["min"], estimate["max"]
    years = scope.read(low)
    if isinstance(start, Unknown) or isinstance(years, Unknown):
        return Lifetime(_waiting_for(years, start))
    span = f"{formatting.number(years)} to {high} left, of which the lower counts" if high.given else f"{low} left"
    return Lifetime(add_years(start, years), f"{name} has {span}.")


def _in_years(scope: Scope, part: Entry, start: date | Unknown, years: float | Unknown, kind: str) -> Lifetime:
    commissioned = scope.read(part["commissioned"])
    if isinstance(years, Unknown) or isinstance(commissioned, Unknown) or isinstance(start, Unknown):
        return Lifetime(_waiting_for(years, commissioned, start))
    basis = f"{part.key} has {kind} lifetime of {formatting.number(years)} years from {part['commissioned']}."
    return Lifetime(add_years(commissioned, years), basis)


def _in_hours(scope: Scope, part: Entry, start: date | Unknown, hours: float, kind: str) -> Lifetime:
    used, yearly = scope.read(part["hours_used"]), scope.read(part["hours_per_year"])
    if isinstance(used, Unknown) or isinstance(yearly, Unknown) or isinstance(start, Unknown):
        return Lifetime(_waiting_for(used, yearly, start))
    basis = (
        f"{part.key} has {kind} lifetime of {formatting.number(hours)} h, has run for {part['hours_used']} and runs "
        f"for {part['hours_per_year']} a year."
    )
    return Lifetime(add_years(start, min(_LONGEST_YEARS, max(0, hours - used) / yearly)), basis)


def _waiting_for(*values: object) -> Unknown:
    return Unknown(questions_of(*values))
