"""Methane from the COG pipeline's fittings and from accidents: equations 11 to 14."""

import math

from cdmcheck.emissions import pipeline
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, apply, constant, total

_CITE = "AM0081, pipeline leakage"
_ZERO_CELSIUS = 273.15
_FROM_FITTINGS = ("PE_CH4,pipeline,y", "tCO2e", "Project emissions from the pipeline's fittings")


def emissions(sheet: Worksheet, year: Entry, period: Period) -> Term:
    fittings = _from_fittings(sheet, year, period)
    meaning = "Project emissions from the pipeline"
    if sheet.assumes_none(year["accidents"]) or not len(year["accidents"]):
        return fittings.named("PE_CH4,pipe,y", "tCO2e", meaning, _CITE)
    gwp = _gwp(sheet, period)
    accidents = total(
        _from_accident(sheet, accident, gwp, number) for number, accident in enumerate(year["accidents"], 1)
    )
    accidents = accidents.named("EFA_y", "tCO2e", "Project emissions from accidents", "AM0081, equation 12")
    return (fittings + accidents).named("PE_CH4,pipe,y", "tCO2e", meaning, _CITE).printed_as(fittings, "accidents")


def _gwp(sheet: Worksheet, period: Period) -> Term:
    if not sheet["gwp_ch4"].given:
        sheet.run.apply_reading("gwp")
    is_early = period.last_day.year <= sheet.run.ruleset.constants["first_period_end"].value
    return pipeline.methane_gwp(sheet, "gwp_ch4_first_period" if is_early else "gwp_ch4")


def _from_fittings(sheet: Worksheet, year: Entry, period: Period) -> Term:
    status = sheet["pipeline"]["status"]
    if status.value in ("unchanged", "lower_leakage"):
        sheet.run.apply_reading("pipeline_exemption", "" if status.evidence else "No evidence is cited for it.")
        return constant(0, *_FROM_FITTINGS, _CITE)
    if status.value == "extended":
        sheet.run.apply_reading("pipeline_extension")
    leaked = pipeline.gas_leaked(sheet, year["pipeline_hours"], period)
    kilograms = _gwp(sheet, period) * sheet.given(year["methane_in_cog"]) * leaked
    return (kilograms / 1000).named(*_FROM_FITTINGS, "AM0081, equation 11").printed_as(kilograms, "leaks_in_kilograms")


def _from_accident(sheet: Worksheet, accident: Entry, gwp: Term, number: int) -> Term:
    flowed = sheet.given(accident["duration"]) * sheet.given(accident["flow"])
    meaning = f"COG that flowed in before the valves closed, in accident {number}"
    flowed = flowed.named(f"V_accident,{number}", "m3", meaning, "AM0081, equation 13")
    return gwp / 1000 * (flowed + _remaining(sheet, accident, number)) * sheet.given(accident["methane_content"])


def _remaining(sheet: Worksheet, accident: Entry, number: int) -> Term:
    pipe = sheet["pipeline"]
    pi = sheet.once("pi", lambda: constant(math.pi, "π", "", "Ratio of a circle's circumference to its diameter", ""))
    volume = sheet.given(pipe["radius"]) ** 2 * pi * sheet.given(pipe["length"])
    compression = sheet.given(accident["pressure"]) / sheet.constant("standard_pressure")
    cog = sheet.given(accident["cog_supplied"])
    supplied = sheet.given(accident["other_gas_supplied"]) + cog
    # With no supply that day to go by, all the gas in the pipe is taken as COG.
    share = apply("if_above", supplied, 0, apply("ratio", cog, supplied), 1)

    def at(temperature: Term) -> Term:
        return volume * compression * (sheet.constant("standard_temperature") / temperature) * share

    celsius = sheet.given(accident["temperature"])
    meaning = f"COG left in the pipeline after the valves closed, in accident {number}"
    remaining = at(celsius + _ZERO_CELSIUS).named(f"V_remain,accident,{number}", "m3", meaning, "AM0081, equation 14")
    if celsius.value == 0:
        sheet.run.apply_reading("accident_temperature", "As printed, the equation would divide by 0 °C.")
        return remaining
    return remaining.printed_as(at(celsius), "accident_temperature")
