"""PE_GP: the gases in a geothermal plant's steam, and a binary plant's leaked working fluid."""

from cdmcheck.emissions.pipeline import methane_gwp
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, apply


def geothermal_emissions(sheet: Worksheet, year: Entry, period: Period) -> Term:
    is_early = period.last_day.year <= (sheet.constant("first_period_end").value or 0)
    gwp = methane_gwp(sheet, "gwp_ch4_first_period" if is_early else "gwp_ch4")
    gases = sheet.given(year["co2_in_steam"]) + sheet.given(year["methane_in_steam"]) * gwp
    inflow = sheet.given(year["steam_produced"])

    def of_binary_plant() -> Term:
        lost = inflow - sheet.given(year["steam_returned"])
        released = lost * gases
        if sheet.evaluate("small_steam_loss_is_neglected"):
            released = apply("if_above", sheet.constant("small_steam_loss") * inflow, lost, 0, released)
        return released + sheet.given(year["working_fluid_leaked"]) * sheet.given(sheet["working_fluid_gwp"])

    emissions = sheet.choose("has_binary_equation", of_binary_plant, lambda: gases * inflow)
    meaning = "Project emissions of the geothermal plant"
    return emissions.named("PE_GP,y", "tCO2e", meaning, year["steam_produced"].field.cite)
