"""Adding monthly rows up to years: quantities are summed, shares and rates are weighted."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import groupby

from cdmcheck.common import formatting
from cdmcheck.common.errors import Problem
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.entries import Entry
from cdmcheck.fields.spreads import NUMERIC
from cdmcheck.readers.dates import Period
from cdmcheck.readers.source import fold

# Units of a state, which like those of a rate cannot be added up.
_STATES = ("degC", "K", "atm", "bar", "Pa", "kPa", "MPa", "years")
# For a field whose year is only as good as its worst month.
_EXTREMES: dict[str, Callable[[list[float]], float]] = {"lowest": min, "highest": max}


def is_total(field: Field) -> bool:
    if field.weighted_by or field.type not in ("number", "integer"):
        return False
    return "/" not in field.unit and field.unit not in _STATES if field.unit else field.type == "integer"


def add_up(table: Entry, rows: list[Entry], problems: list[Problem], notes: list[str]) -> list[Entry]:
    """One row for each year. Only the first year may start late, and only the last end early."""
    by_month: dict[Period, Entry] = {}
    for row in rows:
        assert row.period
        if (earlier := by_month.setdefault(row.period, row)) is not row:
            message = f"{_name(row.period)} is given twice: {earlier.place} has it too."
            problems.append(row.problem(message, "Give each month in one row only."))
    months = sorted(by_month)
    years = []
    for year, group in groupby(months, key=lambda month: month.year):
        own = list(group)
        first = own[0].start.month if own[0] == months[0] else 1
        last = own[-1].start.month if own[-1] == months[-1] else 12
        if absent := sorted(set(range(first, last + 1)) - {month.start.month for month in own}):
            message = f"{year} has no row for {formatting.join(formatting.MONTHS[each - 1] for each in absent)}."
            problems.append(by_month[own[0]].problem(message, "Add it, with zeros if the plant stood still."))
            continue
        period = Period(own[0].start, own[-1].end)
        if not period.is_calendar_year:
            notes.append(f"{table.name}: only {len(own)} of the months of {year} are given, so it counts as {period}.")
        total = _Year(problems, notes, table.name).combine([(month, by_month[month]) for month in own], None, False)
        years.append(replace(total, period=period))
    return years


def _name(month: Period) -> str:
    return f"{formatting.MONTHS[month.start.month - 1]} {month.year}"


Monthly = Sequence[tuple[Period, Entry]]


@dataclass(frozen=True)
class _Year:
    problems: list[Problem]
    notes: list[str]
    table: str

    def combine(self, months: Monthly, weights: Monthly | None, is_assumed: bool) -> Entry:
        """`is_assumed`: leaving this value out would be taken as an answer, and not as a question."""
        first = next((entry for _, entry in months if entry.given), months[0][1])
        field = first.field
        is_assumed = is_assumed or bool(field.assumption) or field.default is not None or field.optional
        evidence = tuple(dict.fromkeys(name for _, entry in months for name in entry.evidence))
        justification = " ".join(dict.fromkeys(entry.justification for _, entry in months if entry.justification))
        first = replace(first, evidence=evidence, justification=justification)
        if not first.is_container:
            return self.scalar(first, months, weights, is_assumed) if first.given else first
        names = {fold(name): name for _, entry in months for name in entry.members or ()}.values()
        if field.type == "group":
            return replace(first, members={name: self.member(months, name, weights, is_assumed) for name in names})
        if first.given and not is_assumed and (empty := [month for month, entry in months if not entry.given]):
            return self.incomplete(first, empty, False)
        if field.each is None:
            return replace(first, rows=tuple(row for _, entry in months for row in entry.rows))
        # A quantity that a month does not name is none. A rate that it does not name is unknown.
        having = {
            name: [(month, entry[name]) for month, entry in months if _has(entry, name) or not is_total(field.item)]
            for name in names
        }
        return replace(
            first,
            members={
                name: self.combine(each, _weights_of(name, weights), field.optional) for name, each in having.items()
            },
        )

    def member(self, months: Monthly, name: str, weights: Monthly | None, is_assumed: bool) -> Entry:
        group = months[0][1].field
        by = group.fields[name].weighted_by
        weights = [(month, entry[by]) for month, entry in months] if by in group.fields else weights
        return self.combine([(month, entry[name]) for month, entry in months], weights, is_assumed)

    def scalar(self, first: Entry, months: Monthly, weights: Monthly | None, is_assumed: bool) -> Entry:
        # A month that made nothing needs no analysis of its product.
        idle = {month for month, weight in weights or () if weight.value == 0}
        months = [(month, entry) for month, entry in months if month not in idle] or months
        if empty := [month for month, entry in months if not entry.given]:
            return self.incomplete(first, empty, is_assumed)
        values = [entry.value for _, entry in months]
        if any(entry.spread for _, entry in months):
            self.problems.append(first.problem("A month's figure cannot have a range.", "Give the year in one row."))
        if any(entry.unit != first.unit for _, entry in months) or (
            first.field.type not in NUMERIC and len(set(values)) > 1
        ):
            message = "The months of this year differ in a way that cannot be added up."
            self.problems.append(first.problem(message, "Give them all in one unit, or with one answer."))
        elif is_total(first.field):
            return self.total(first, type(first.value)(sum(map(_exact, values))))
        elif extreme := _EXTREMES.get(first.field.weighted_by):
            return replace(first, value=extreme(values), written=str(extreme(values)))
        elif len(set(values)) > 1:
            return self.mean(first, months, weights)
        return replace(first, value=values[0])

    def total(self, first: Entry, total: float) -> Entry:
        field = first.field
        if (field.positive and not total) or (field.maximum is not None and total > field.maximum):
            message = f"The months add up to {formatting.number(total)} {first.unit}, which a year cannot have."
            self.problems.append(first.problem(message, "Check the figures and their unit."))
        return replace(first, value=total, written=f"{total} {first.unit}".strip())

    def mean(self, first: Entry, months: Monthly, weights: Monthly | None) -> Entry:
        sizes = {month: weight.value for month, weight in weights or ()}
        if empty := [month for month, size in sizes.items() if size is None]:
            return self.incomplete(first, empty, False)
        if not any(sizes.values()):
            sizes = {month: month.days for month, _ in months}
            self.note(f"the monthly values of {first.key} are averaged by the days of each month.")
        whole = sum(_exact(sizes[month]) for month, _ in months)
        mean = float(sum(_exact(entry.value) * _exact(sizes[month]) for month, entry in months) / whole)
        return replace(first, value=mean, written=str(mean))

    def incomplete(self, first: Entry, empty: list[Period], is_assumed: bool) -> Entry:
        months = formatting.join(map(_name, empty))
        if is_assumed:
            message = f"This is given for some months of the year, but not for {months}."
            self.problems.append(first.problem(message, "Fill in every month, with 0 where there was none."))
        self.note(f"{first.key} cannot be told for {months}, so it is missing for the whole year.")
        return replace(first, given=False, value=None, written="", members=None, rows=())

    def note(self, text: str) -> None:
        if (note := f"{self.table}: {text}") not in self.notes:
            self.notes.append(note)


def _weights_of(name: str, weights: Monthly | None) -> Monthly | None:
    """A map that is weighted by a map, such as each material's carbon by its use, is so name by name."""
    if not weights or not weights[0][1].is_container:
        return weights
    return [(month, entry[name] if _has(entry, name) else replace(entry[name], value=0)) for month, entry in weights]


def _has(entry: Entry, name: str) -> bool:
    return fold(name) in map(fold, entry.members or ())


def _exact(number: float) -> Fraction:
    return Fraction(repr(number))
