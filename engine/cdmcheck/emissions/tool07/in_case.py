"""The grid's emission factor in a case."""

from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term


def for_period(electricity: Entry, key: str, period: Period | None) -> Entry:
    """A key of `electricity`, from the row of its `years` that covers the period if there is one."""
    table = electricity["years"]
    rows = [row for row in table if row[key].given and row.period and period and row.period.days_shared(period)]
    if period and rows:
        covered = sum(row.period.days_shared(period) for row in rows if row.period)
        is_one_figure = covered == period.days and len({row[key].value for row in rows}) == 1
        return rows[0][key] if is_one_figure else table.during(period)[key]
    is_fixed = electricity[key].given or electricity["grid"].given
    is_yearly = not is_fixed and any(row[key].given for row in table)
    return table.during(period)[key] if period and is_yearly else electricity[key]


def grid_factor(sheet: Worksheet, period: Period | None = None) -> Term:
    """The combined margin in tCO2/MWh, without losses. A case may give one for each period."""
    stated, section = for_period(sheet["electricity"], "grid_emission_factor", period), sheet["electricity"]["grid"]
    if not section.given or stated.path != "electricity.grid_emission_factor":
        return sheet.given(stated)
    # Most cases state the factor, and start faster without the readers of plant tables.
    from cdmcheck.emissions.tool07.from_margins import combined_margin

    return combined_margin(sheet, section, period)
