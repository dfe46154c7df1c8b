"""The general functions that a rule expression may call. Each takes the scope first."""

import math
import re
import statistics
from collections.abc import Callable
from datetime import date
from typing import Any

from cdmcheck.common.countries import country_code
from cdmcheck.common.logic import Truth, Unknown, any_of, ask, known
from cdmcheck.common.many import highest, lowest
from cdmcheck.fields.entries import Entry
from cdmcheck.readers import dates
from cdmcheck.readers.source import fold
from cdmcheck.rules import wording
from cdmcheck.rules.expressions import as_truth
from cdmcheck.rules.scope import AS_STATED, Scope

Function = Callable[..., Any]


def _of_values(function: Function) -> Function:
    """Unknown if any argument is."""

    def call(scope: Scope, *arguments: Any) -> Any:
        values = [scope.read(argument) for argument in arguments]
        return function(*values) if (complete := known(*values)) is True else complete

    return call


def _of_part(function: Function) -> Function:
    """For parts of the case, which stay as they are. A row of a list that is missing is unknown."""

    def call(scope: Scope, *arguments: Any) -> Any:
        return arguments[0] if isinstance(arguments[0], Unknown) else function(scope, *arguments)

    return call


def _items(scope: Scope, arguments: tuple[Any, ...]) -> list[Any]:
    """The values of one list, or of several arguments. A missing list gives one unknown."""
    items = scope.items(arguments[0]) if len(arguments) == 1 else arguments
    return [items] if isinstance(items, Unknown) else [scope.read(item) for item in items]


def _of_items(function: Function) -> Function:
    """Unknown if any item is."""

    def call(scope: Scope, *arguments: Any) -> Any:
        values = _items(scope, arguments)
        return function(values) if (complete := known(*values)) is True else complete

    return call


def _all(scope: Scope, *arguments: Any) -> Truth:
    return scope.run.engine.all_of(map(as_truth, _items(scope, arguments)))


def _any(scope: Scope, *arguments: Any) -> Truth:
    return scope.run.engine.any_of(map(as_truth, _items(scope, arguments)))


def _given(scope: Scope, entry: Entry) -> bool:
    """Whether the case fills this in."""
    return entry.given


def _either(scope: Scope, entry: Entry, fallback: Any) -> Any:
    """The entry if the case gives it, else the fallback."""
    return scope.read(entry if entry.given else fallback)


def _known(scope: Scope, *values: Any) -> Truth:
    """True once all the values are known; never false."""
    return known(*map(scope.read, values))


def _cited(scope: Scope, entry: Entry) -> Truth:
    """True once evidence of any kind is cited for the entry; never false."""
    if entry.evidence or scope.run.screening:
        return True
    return ask(f"{entry.name}.evidence", f"Which evidence supports the answer to this? {entry.question.question}")


def _passed(scope: Scope, rule: str) -> Truth:
    """Whether another rule applies and is met."""
    return scope.run.passed(rule, as_stated=AS_STATED in scope.names)


def _during(scope: Scope, table: Entry, period: dates.Period | Unknown) -> Entry | Unknown:
    """A yearly table's row for a period."""
    return period if isinstance(period, Unknown) else table.during(period)


def _years_before(scope: Scope, table: Entry, day: Any, count: Any) -> list[Entry] | Truth:
    """A table's rows for the whole calendar years just before a date."""
    day, count = scope.read(day), scope.read(count)
    if (complete := known(day, count, True if table.given else table.unknown)) is not True:
        return complete
    return [table.during(dates.Period.of_year(year)) for year in range(day.year - int(count), day.year)]


def _periods(scope: Scope, *tables: Any) -> list[dates.Period] | Truth:
    """Every period for which any of the yearly tables, or lists of them, has a row."""
    flat = [table for item in tables for table in (item if isinstance(item, list) else [item])]
    found = {row.period for table in flat if isinstance(table, Entry) for row in table if row.period}
    if found or not flat:
        return sorted(found)
    return known(*(table.unknown if isinstance(table, Entry) else table for table in flat))


def _hours_in(scope: Scope, row: Entry) -> int:
    """The hours of a yearly row's period. A calendar year may have a leap year's, since rows repeat over ranges."""
    assert row.period
    return 24 * (366 if row.period.is_calendar_year else row.period.days)


def _length_of(scope: Scope, row: Entry | dates.Period) -> float:
    """The length in years of a period, or of a yearly row's."""
    period = row.period if isinstance(row, Entry) else row
    assert period
    return period.length_in_years


def _unit_of(scope: Scope, entry: Entry) -> str | Unknown:
    """The unit that a figure is held in, where its field takes more than one kind."""
    return entry.unit if entry.given else entry.unknown


def _named_in(scope: Scope, member: Entry, table: Entry) -> Truth:
    """Whether a map's member bears the name of one of a list's rows."""
    rows = scope.items(table)
    if isinstance(rows, Unknown):
        return rows
    names = [scope.read(row["name"]) for row in rows]
    return any_of(name if isinstance(name, Unknown) else fold(name) == fold(member.key) for name in names)


def _ratio(amount: float, per: float) -> float | Unknown:
    """A division that cannot fail: something over nothing is endless, and nothing over nothing is unknown."""
    if per:
        return amount / per
    return math.inf * amount if amount else Unknown(())


def _of_known(function: Function) -> Function:
    """For a yardstick: of the items that are known, and unknown where there is none."""

    def call(scope: Scope, *arguments: Any) -> Any:
        values = [value for value in _items(scope, arguments) if not isinstance(value, Unknown)]
        return function(values) if values else Unknown(())

    return call


def _supported(scope: Scope, entry: Entry) -> bool:
    """Whether evidence is cited for the entry. A screening asks for none."""
    return bool(entry.evidence) or scope.run.screening


def _documents(scope: Scope, entry: Entry) -> list[Entry]:
    """The evidence that is cited for an entry."""
    return [scope.run.root["evidence"][name] for name in entry.evidence]


def _described(scope: Scope, text: Any) -> bool:
    """Whether a text is given and is more than a placeholder."""
    found = scope.read(text)
    return isinstance(found, str) and wording.says_something(found, scope.run.ruleset.words.get(wording.FILLER, ()))


def _of_words(test: Callable[[str, tuple[str, ...]], bool]) -> Function:
    """A test of a text against the ruleset's list of that name."""

    def call(scope: Scope, text: Any, words: str) -> Truth:
        found = scope.read(text)
        return found if isinstance(found, Unknown) else test(found, scope.run.ruleset.words[words])

    return call


def _version_number(scope: Scope, version: Any) -> float | Unknown:
    """12.3 for "v12.3.0", so that versions can be compared."""
    text = scope.read(version)
    if isinstance(text, Unknown):
        return text
    if found := re.search(r"(?<!\d)(\d{1,2})(?:[.,](\d))?(?!\d)", text):
        return float(f"{found[1]}.{found[2] or 0}")
    name = version.name if isinstance(version, Entry) else "version"
    return ask(name, f"Which version is meant by “{text}”? Give its number, such as 12.3.")


FUNCTIONS: dict[str, Function] = {
    "all": _all,
    "any": _any,
    "sum": _of_items(sum),
    "min": _of_items(lowest),
    "max": _of_items(highest),
    "len": _of_items(len),
    "median": _of_known(statistics.median),
    "highest": _of_known(highest),
    "lowest": _of_known(lowest),
    "ratio": _of_values(_ratio),
    "abs": _of_values(abs),
    "bare": _of_values(lambda figure: figure),
    "date": _of_values(date),
    "year_of": _of_values(lambda day: day.year),
    "days_between": _of_values(lambda first, second: (second - first).days),
    "add_months": _of_values(dates.add_months),
    "add_years": _of_values(dates.add_years),
    "given": _of_part(_given),
    "either": _of_part(_either),
    "known": _known,
    "cited": _cited,
    "supported": _of_part(_supported),
    "documents": _of_part(_documents),
    "is_screening": lambda scope: scope.run.screening,
    "described": _described,
    "mentions": _of_words(wording.mentions),
    "is_among": _of_words(wording.is_among),
    "country_code": _of_values(country_code),
    "name_of": _of_part(lambda scope, entry: fold(entry.key)),
    "path_of": _of_part(lambda scope, entry: entry.path),
    "period_of": _of_part(lambda scope, row: row.period),
    "length_of": _of_part(_length_of),
    "passed": _passed,
    "during": _of_part(_during),
    "years_before": _of_part(_years_before),
    "periods": _periods,
    "hours_in": _of_part(_hours_in),
    "version_number": _version_number,
    "unit_of": _of_part(_unit_of),
    "named_in": _named_in,
}
