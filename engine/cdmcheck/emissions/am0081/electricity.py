"""Electricity at the DME plant and at the coke plants, through TOOL05."""

from cdmcheck.emissions.am0081.coal import of_plant, over_plants
from cdmcheck.emissions.tool05 import Supply
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, as_term

_AT_DME_PLANT = "AM0081, electricity at the DME plant"
_AT_COKE_PLANTS = "AM0081, electricity at the coke plants"


def emissions(sheet: Worksheet, year: Entry, period: Period) -> tuple[Term, Term]:
    dme, coke = _at_dme_plant(sheet, year), _at_coke_plants(sheet, period)
    supply = Supply(sheet, period, dme + coke)
    meaning = "Project emissions from electricity at the"
    return (
        supply.emissions(dme).named("PE_CO2,elec_DME,y", "tCO2e", f"{meaning} DME plant", _AT_DME_PLANT),
        supply.emissions(coke).named("PE_CO2,elec_coke,y", "tCO2e", f"{meaning} coke plants", _AT_COKE_PLANTS),
    )


def _at_dme_plant(sheet: Worksheet, year: Entry) -> Term:
    used, from_waste = sheet.given(year["electricity_used"]), year["electricity_from_waste_heat"]
    if not from_waste.given:
        return used
    meaning = "Electricity at the DME plant, other than from its waste heat or gas"
    return (used - sheet.given(from_waste)).named("EC_DME,net,y", "MWh", meaning, _AT_DME_PLANT)


def _at_coke_plants(sheet: Worksheet, period: Period) -> Term:
    def extra(plant: Entry, now: Entry) -> Term:
        used = now["extra_electricity"]
        return as_term(0) if sheet.assumes_none(used) else of_plant(sheet, plant, used)

    meaning = "Additional electricity at the coke plants"
    return over_plants(sheet, period, extra).named("EC_coke,y", "MWh", meaning, _AT_COKE_PLANTS)
