"""Methane that leaks from a pipeline's fittings, by the average factors that AM0115 and AM0081 share."""

from cdmcheck.common import formatting
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, total


def gas_leaked(sheet: Worksheet, pipeline_hours: Entry, period: Period) -> Term:
    """Kilograms of gas in a period: each type's factor times its count times its hours."""
    equipment = sheet["pipeline"]["equipment"]

    def leaked(fittings: Entry) -> Term:
        count = sheet.given(fittings["count"], f"N_{fittings.key}")
        return _leak_rate(sheet, fittings) * count * hours(fittings)

    def hours(fittings: Entry) -> Term:
        if not fittings["hours"].given:
            return sheet.given(pipeline_hours)
        yearly = sheet.given(fittings["hours"], f"t_{fittings.key}")
        if period.length_in_years == 1:
            return yearly
        sheet.run.note("Assumed: Fittings with yearly `hours` of their own operate evenly through the year.")
        return sheet.for_length_of(period, yearly)

    absent = [formatting.words(key) for key in equipment.field.keys if key not in (equipment.members or ())]
    if equipment.given and absent:
        sheet.run.note(f"Assumed: The pipeline has no fittings of the types left out: {formatting.join(absent)}.")
    return sheet.over(sheet.rows(equipment), lambda types: total(map(leaked, types)))


def _leak_rate(sheet: Worksheet, fittings: Entry) -> Term:
    """The case's own rate, where its ruleset allows one, or else the average."""
    if "leak_rate" in fittings.field.fields and fittings["leak_rate"].given:
        return sheet.given(fittings["leak_rate"], f"EF_{fittings.key}")
    return sheet.constant(f"leak_{fittings.key}")


def methane_gwp(sheet: Worksheet, default: str = "gwp_ch4") -> Term:
    """The case's own value, or else the ruleset's constant of that name."""
    return sheet.given(sheet["gwp_ch4"]) if sheet["gwp_ch4"].given else sheet.constant(default)
