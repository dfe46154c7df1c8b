"""Carrying auxiliary fuels to the plant and DME away from it: equations 7 to 10."""

from dataclasses import dataclass

from cdmcheck.emissions.am0081.displacement import rests_on_ipcc
from cdmcheck.emissions.tool03 import Fuel
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, as_term, constant, lacking, total


@dataclass(frozen=True)
class Cargo:
    # As the text's symbols have it.
    subscript: str
    words: str
    fuel_equation: int
    trips_equation: int


AUXILIARY_FUELS = Cargo("ff", "auxiliary fuels", 7, 8)
DME = Cargo("DME", "DME", 9, 10)


def emissions(sheet: Worksheet, transport: Entry, period: Period, cargo: Cargo) -> Term:
    symbol, meaning = f"PE_{cargo.subscript}_trans", f"Project emissions from transporting {cargo.words}"
    options: dict[int, Term] = {}
    if transport["fuel_used"].given:
        options[cargo.fuel_equation] = total(_burned(sheet, fuel, period, cargo) for fuel in transport["fuel_used"])
    if transport["trips"].given:
        options[cargo.trips_equation] = total(_driven(sheet, trip) for trip in transport["trips"])
    if len(options) == 1:
        equation, emitted = options.popitem()
        return emitted.named(f"{symbol},y", "tCO2e", meaning, f"AM0081, equation {equation}")
    if options:
        if all(len(option) for option in transport):
            sheet.run.apply_reading("both_transport_options")
        emitted = total(
            part.named(f"{symbol},{basis},y", "tCO2e", f"{meaning}, by {basis}", f"AM0081, equation {equation}")
            for basis, (equation, part) in zip(("fuel", "distance"), options.items(), strict=True)
        )
    else:
        emitted = as_term(0) if sheet.assumes_none(transport) else lacking(transport.unknown)
    return emitted.named(f"{symbol},y", "tCO2e", meaning, "AM0081, transport")


def _burned(sheet: Worksheet, used: Entry, period: Period, cargo: Cargo) -> Term:
    fuel = Fuel(sheet, used.key, used.unit, "lower", period)
    emitted = sheet.given(used, f"Q_{cargo.subscript}_trans,{used.key},y") * fuel.ncv * fuel.emission_factor
    if rests_on_ipcc(fuel, emitted):
        sheet.run.apply_reading("transport_fuel_default")
    return emitted


def _driven(sheet: Worksheet, trip: Entry) -> Term:
    return sheet.given(trip["round_trips"]) * sheet.given(trip["round_trip_distance"]) * _vehicle_factor(sheet, trip)


def _vehicle_factor(sheet: Worksheet, trip: Entry) -> Term:
    """tCO2/km."""
    if trip["own_dme"].value:
        sheet.run.apply_reading("own_dme")
        meaning = "Emission factor of a vehicle on the project's own DME"
        return sheet.once("own DME", lambda: constant(0, "EF_km,DME", "tCO2/km", meaning, "AM0081, transport"))
    if trip["emission_factor"].given:
        return sheet.given(trip["emission_factor"]) / 1000
    default = sheet.constant("vehicle_factor")
    in_tonnes = (default / 1000).named("EF_km", "tCO2/km", default.meaning, default.reference)
    return sheet.once("vehicle factor", lambda: in_tonnes.printed_as(default, "vehicle_factor"))
