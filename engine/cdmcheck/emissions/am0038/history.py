"""What the furnace made, used and emitted before the project: equations 4, 5 and 7."""

from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown, known
from cdmcheck.emissions.am0038.materials import Materials, year_label
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.terms.term import Operand, Term, apply, total

_RECENT_YEARS = 3


def production(sheet: Worksheet) -> Term:
    def mean() -> Term:
        term = sheet.over(_years(sheet), lambda rows: _sum(sheet, rows, "production") / len(rows))
        return term.named("QP_historic", "t", "Mean yearly production before the project", "AM0038, equation 4")

    return sheet.once("QP_historic", mean)


def specific_consumption(sheet: Worksheet) -> Term:
    def per_tonne() -> Term:
        term = sheet.over(_years(sheet), lambda rows: _per_tonne(sheet, _sum(sheet, rows, "electricity_used"), rows))
        return term.named("sec_b", "MWh/t", "Electricity for a tonne of alloy before the project", "AM0038, equation 5")

    return sheet.once("sec_b", per_tonne)


def onsite_factor(sheet: Worksheet) -> Term:
    def per_tonne() -> Term:
        term = sheet.over(_recent_years(sheet), lambda rows: _per_tonne(sheet, Materials(sheet).emitted(rows), rows))
        meaning = "On-site emissions for a tonne of alloy before the project"
        return term.named("EF_b,onsite", "tCO2e/t", meaning, "AM0038, equation 7")

    return sheet.once("EF_b,onsite", per_tonne)


def electrodes(sheet: Worksheet) -> Term:
    def per_tonne() -> Term:
        term = sheet.over(_recent_years(sheet), lambda rows: _per_tonne(sheet, Materials(sheet).electrodes(rows), rows))
        return term.named("q_electrodes,b", "t/t", "Electrodes used before the project")

    return sheet.once("q_electrodes,b", per_tonne)


def uncertainty(sheet: Worksheet) -> Operand:
    rows = _recent_years(sheet)
    return Materials(sheet).uncertainty([] if isinstance(rows, Unknown) else rows)


def _per_tonne(sheet: Worksheet, amount: Term, rows: list[Entry]) -> Term:
    return apply("ratio", amount, _sum(sheet, rows, "production"))


def _sum(sheet: Worksheet, rows: list[Entry], key: str) -> Term:
    return total(sheet.given(row[key], row[key].field.symbol.replace("_i", f"_{year_label(row)}")) for row in rows)


def _recent_years(sheet: Worksheet) -> list[Entry] | Unknown:
    rows = _years(sheet)
    return rows if isinstance(rows, Unknown) else rows[-_RECENT_YEARS:]


def _years(sheet: Worksheet) -> list[Entry] | Unknown:
    return sheet.once("historical years", lambda: _unbroken_run(sheet))


def _unbroken_run(sheet: Worksheet) -> list[Entry] | Unknown:
    """The three years before the project and all that lead up to them, so that none can be picked at will."""
    table, periods = sheet["history"], sheet.evaluate("recent_periods")
    if known(*periods) is not True or len(periods) < _RECENT_YEARS:
        return sheet.history(table, _RECENT_YEARS)
    by_end = {row.period.end: row.period for row in table if row.period}
    while periods[0].start in by_end:
        periods = [by_end[periods[0].start], *periods]
    if unused := [period for period in by_end.values() if period not in periods]:
        sheet.run.note(
            f"The history for {formatting.join(unused)} is not used: only the years that run without a gap up to the "
            "project's start count."
        )
    return [table.during(period) for period in periods]
