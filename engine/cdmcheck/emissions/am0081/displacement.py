"""The fossil fuel that the delivered DME displaces: equation 4."""

from dataclasses import replace

from cdmcheck.common.logic import Unknown
from cdmcheck.emissions.tool03 import Fuel
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, lacking, total, walk

_DISPLACED = {"FUEL-B": "natural_gas", "FUEL-C": "propane"}


def baseline_emissions(sheet: Worksheet, year: Entry, period: Period) -> Term:
    emissions = _displaced(sheet, _delivered(sheet, year), period)
    return emissions.named("BL_FF,y", "tCO2e", "Baseline emissions from the fuel displaced", "AM0081, equation 4")


def _delivered(sheet: Worksheet, year: Entry) -> Term:
    def of_points(points: list[Entry]) -> Term:
        return total(sheet.given(point, f"DME_deliv,{point.key},y") for point in points)

    delivered = sheet.over(sheet.rows(year["dme_delivered"]), of_points)
    return delivered.named("DME_deliv,y", "t", "DME tracked to a delivery point", "AM0081, applicability condition 7")


def _displaced(sheet: Worksheet, delivered: Term, period: Period) -> Term:
    scenario = sheet.evaluate("baseline.selected.fuel")
    if isinstance(scenario, Unknown):
        return delivered * lacking(scenario)
    if scenario not in _DISPLACED:
        # The methodology has no equation for another baseline, and no answer would supply one.
        return lacking(Unknown(()))
    fuel = Fuel(sheet, _DISPLACED[scenario], limit="lower", period=period, any_national_default=True)
    is_measured = sheet["fuels"]["dme"]["ncv"].given
    ncv_dme = replace(fuel, name="dme").ncv if is_measured else sheet.constant("ncv_dme")
    carbon = _carbon_content(fuel)
    # A carbon content that is worked out from the calorific value cancels it.
    is_stated = any(term.entry is not None and term.entry.key == "carbon_content" for term in walk(carbon))
    if is_stated and rests_on_ipcc(fuel, fuel.ncv):
        sheet.run.apply_reading("displaced_fuel_default")
    return delivered * carbon * (ncv_dme / fuel.ncv) * 44 / 12


def _carbon_content(fuel: Fuel) -> Term:
    """Parameter table 5 has no IPCC fallback. An emission factor on the invoice serves as well as a measurement."""
    stated = fuel.sheet["fuels"][fuel.name]
    if any(entry.given and entry.key in ("carbon_content", "emission_factor") for entry in stated.walk()):
        return fuel.carbon_content
    return lacking(stated["carbon_content"].unknown)


def rests_on_ipcc(fuel: Fuel, figure: Term) -> bool:
    is_cited = fuel.sheet["fuels"][fuel.name]["source"].value == "ipcc"
    return is_cited or any(term.operation == "constant" and "IPCC" in term.meaning for term in walk(figure))
