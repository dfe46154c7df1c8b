"""The yearly tables against the rest of the PDD: the averages, each other and the crediting period."""

import re
from collections.abc import Iterator
from datetime import date, timedelta

from cdmcheck.audit.pdd.outcomes import Checked, Outcome, Unchecked, figures, finding, lacking, number, on_page, some
from cdmcheck.audit.pdd.table_sums import column_name, is_complete
from cdmcheck.common import formatting
from cdmcheck.intake.pdd.document import Stated
from cdmcheck.intake.pdd.drafting import crediting_years
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.intake.pdd.year_tables import Row, YearTable
from cdmcheck.readers.dates import add_years

# Two printed figures that are rounded in different ways differ by this many units of their last digit.
_ROUNDING = 1.5


def check_averages(reading: Reading) -> Iterator[Outcome]:
    what = "The yearly average against the total"
    if unchecked := lacking(reading, what, "annual_reductions", "total_reductions", "crediting_years"):
        yield unchecked
        return
    tables = list(filter(None, (reading.tables.overview, reading.tables.summary)))
    # Where the total itself is in dispute, another check says so.
    totals = [
        reading.value("total_reductions"),
        *(total for t in tables for total in _totals(t, t.columns["reductions"])),
    ]
    averages = [
        ("reductions", average, totals) for average in reading.tables.averages or [reading.fields["annual_reductions"]]
    ]
    for table in tables:
        for index in (index for role, index in table.columns.items() if role != "reductions"):
            if (average := table.foot("average", index)) and table.foot("total", index):
                place = Stated(average.value, table.place.page, "", table.place.box, average.step)
                averages.append((column_name(table, index), place, _totals(table, index)))
    years = reading.value("crediting_years")
    feet = [table.feet["years"] for table in tables if "years" in table.feet]
    lengths = {years, *(row.amount(0) for row in feet if row.amount(0))}
    raised = set()
    for name, stated, options in averages:
        # A length in months or days is printed to less than its whole precision.
        slack = 0 if float(years).is_integer() else stated.value * 0.02 / years
        allowed = max(stated.step, 1) * (1 + 0.5 / years) + slack
        gaps = [abs(total / length - stated.value) for total in options for length in lengths]
        if stated.value not in raised and min(gaps) > allowed:
            raised.add(stated.value)
            computed = round(options[0] / years, 1)
            message = (
                f"The average of the {name} {on_page(stated)} is {number(stated.value)}, "
                f"but {number(options[0])} / {formatting.number(years, 4)} years = {number(computed)}."
            )
            yield finding("average_mismatch", "annual_reductions", stated, message, **figures(stated.value, computed))
    yield Checked(f"{what} and the crediting years, in {formatting.count(len(averages), 'place')}.")


def _totals(table: YearTable, index: int) -> list[float]:
    stated, amounts = table.foot("total", index), table.column(index)
    return [*([stated.value] if stated else []), *([sum(amounts)] if amounts else [])]


def check_tables_agree(reading: Reading) -> Iterator[Outcome]:
    overview, summary = reading.tables.overview, reading.tables.summary
    what = "Section A's yearly table against the summary table"
    if not overview or not summary:
        why = (
            "only one was read. The forms from version 04 on have only one" if overview or summary else "none was read"
        )
        yield Unchecked(f"{what}: {why}.")
        return
    first, second = (table.column(table.columns["reductions"]) or [] for table in (overview, summary))
    pages = f"Section A {on_page(overview.place)} and the summary {on_page(summary.place)}"
    if len(first) == len(second):
        rows = [(row, a, b) for row, a, b in zip(overview.rows, first, second, strict=True) if abs(a - b) > _ROUNDING]
        if rows:
            listed = some(f"{row.label}: {number(a)} against {number(b)}" for row, a, b in rows)
            message = f"{pages} differ in {formatting.count(len(rows), 'row')}. {listed}."
            yield finding("tables_disagree", "yearly_reductions", overview.place, message, **figures(*rows[0][1:]))
    elif not (is_complete(overview, reading) and is_complete(summary, reading)):
        yield Unchecked(f"{what}: not all of their rows could be read.")
        return
    elif abs(sum(first) - sum(second)) > len(first) + len(second):
        message = (
            f"{pages} have {len(first)} and {len(second)} rows, "
            f"which add up to {number(sum(first))} and {number(sum(second))}."
        )
        yield finding(
            "tables_disagree", "yearly_reductions", overview.place, message, **figures(sum(first), sum(second))
        )
    yield Checked(f"{what} (pages {overview.place.page} and {summary.place.page}).")


def check_period(reading: Reading) -> Iterator[Outcome]:
    what, table = "The table's years against the crediting period", reading.tables.main
    if unchecked := lacking(reading, what, "yearly_reductions", "crediting_start", "crediting_years"):
        yield unchecked
    elif not (table and table.is_whole and table.rows[0].years and table.rows[-1].years and crediting_years(reading)):
        yield Unchecked(f"{what}: its rows do not name calendar years, or not all were read.")
    else:
        start: date = reading.value("crediting_start")
        end = add_years(start, reading.value("crediting_years")) - timedelta(1)
        first, last = table.rows[0], table.rows[-1]
        # A financial year such as 2008-09 runs to the end of March.
        is_late = start.year != first.years[0] and not (
            _is_split_year(first) and _financial_year(start) == first.years[0]
        )
        last_years = {last.years[-1], *([last.years[0], last.years[0] + 1] if _is_split_year(last) else [])}
        if is_late or not last_years & {end.year, (end + timedelta(1)).year}:
            period = f"{formatting.long_date(start)} to {formatting.long_date(end)}"
            labels = f"“{first.label}” to “{last.label}”"
            message = (
                f"The rows {on_page(table.place)} run from {labels}, but the crediting period "
                f"{on_page(reading.fields['crediting_start'])} runs from {period}."
            )
            yield finding("period_mismatch", "yearly_periods", table.place, message, claimed=labels, computed=period)
        yield Checked(f"{what}.")


def _is_split_year(row: Row) -> bool:
    return bool(re.fullmatch(r"\D*\d{4}\s*[-/~]\s*\d\d(?:\d\d)?\W*", row.label))


def _financial_year(day: date) -> int:
    return day.year - (day.month <= 3)
