"""The cold recovered in a period: the sum over its hours that equations 7, 9, 12, 14, 18 and 21 share."""

from dataclasses import replace
from math import fsum

import numpy as np
from numpy.typing import NDArray

from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError, Place
from cdmcheck.common.logic import Unknown, known
from cdmcheck.emissions.am0088.log import Log, load_log, shown
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Tally, Term, constant, lacking

_GAPS_LISTED = 5
# Two flow meters may disagree by this much.
_METER_TOLERANCE = 1.02


def cold_recovered(sheet: Worksheet, year: Entry, period: Period) -> Term:
    """In GJ."""
    entry, vaporized = year["cold_recovered"], year["vaporization"]["lng_vaporized"]
    if entry["file"].given:
        return _from_log(sheet, entry, period, vaporized)
    return sheet.given(entry["energy"]) if entry["energy"].given else lacking(entry.unknown)


def _from_log(sheet: Worksheet, entry: Entry, period: Period, vaporized: Entry) -> Term:
    file = entry["file"]
    whole = _log_of(sheet, entry)
    if not len(rows := whole.during(period)):
        span = f"{shown(whole.clock[0])} to {shown(whole.clock[-1])}"
        message = f"The log '{file}' has no hour of {period}: it runs from {span}."
        raise InputError([file.problem(message, "Name this period's log, or give 0 GJ if no cold was recovered.")])
    hours = rows.complete()
    flowing = hours.where(hours.tonnes > 0)
    rise = (
        flowing.figures[:, 2] - flowing.figures[:, 1] if whole.has_enthalpies else _rise(sheet, entry, period, flowing)
    )
    if isinstance(rise, Unknown):
        return lacking(rise)
    if (cold := fsum(rise * flowing.tonnes)) < 0:
        message = f"Over {period}, the LNG leaves the heat exchanger with less enthalpy than it enters with."
        place = Place(file.value, int(flowing.lines[rise < 0].min()))
        raise InputError([place.problem("", message, "Check that the inlet and outlet columns are not swapped.")])
    sheet.run.apply_reading("hours")
    _note_gaps(sheet, file, period, hours)
    _note_doubts(sheet, f"In {period}, the log '{file}'", flowing, rise, vaporized)
    how = "" if whole.has_enthalpies else ", with enthalpies from its temperatures and pressures"
    meaning = f"Cold recovered in {period}: flow × rise in enthalpy, summed over {len(hours):,} hours of '{file}'{how}"
    total = constant(cold, entry["energy"].field.symbol, "GJ", meaning, entry["energy"].field.cite)
    return replace(total, tally=_tally(flowing, rise, whole.has_enthalpies))


def _tally(hours: Log, rise: NDArray[np.float64], has_enthalpies: bool) -> Tally:
    flow = constant(0, "m_LNG,h", "t", "LNG through the heat exchanger", "")
    if has_enthalpies:
        inlet, outlet = (constant(0, f"H_{end},h", "GJ/t", f"Enthalpy at the {end}let", "") for end in ("in", "out"))
        gain, columns = outlet - inlet, {inlet: hours.figures[:, 1], outlet: hours.figures[:, 2]}
    else:
        gain = constant(0, "ΔH_h", "GJ/t", "Rise in enthalpy, from the logged temperatures and pressures", "")
        columns = {gain: rise}
    row = (flow * gain).named("Q_cold,h", "GJ", "Cold recovered")
    return Tally(lambda index: shown(hours.clock[index]), row, {flow: hours.tonnes} | columns)


def _source(entry: Entry) -> tuple[str, str, bool]:
    return entry["file"].value, entry["sheet"].value or "", bool(entry["hour_ending"].value)


def _log_of(sheet: Worksheet, entry: Entry) -> Log:
    name, tab, is_hour_ending = source = _source(entry)

    def load() -> Log:
        file, run = entry["file"], sheet.run
        log = run.parse_once(
            ("log", name, tab), lambda: load_log(run.attachments.read(name, file.place, file.path), name, tab)
        )
        for note in log.notes:
            run.note(note)
        log = log.an_hour_earlier() if is_hour_ending else log
        periods = [year.period for year in sheet["years"] if year.period and _source(year["cold_recovered"]) == source]
        if unused := len(log) - sum(len(log.during(period)) for period in periods):
            sheet.run.note(
                f"The log '{name}' has {formatting.count(unused, 'hour')} outside the periods that name it. "
                "Such hours are not counted."
            )
        return log

    return sheet.once(("log", source), load)


def _rise(sheet: Worksheet, entry: Entry, period: Period, hours: Log) -> NDArray[np.float64] | Unknown:
    """GJ/t, from the logged temperatures and pressures."""
    from cdmcheck.emissions.am0088.enthalpy import StateError, lng_of

    composition, file = entry["composition"], entry["file"]
    if not len(composition):
        return composition.unknown
    if isinstance(complete := known(*(share.unknown for share in composition if not share.given)), Unknown):
        return complete
    try:
        lng = lng_of(tuple(sorted((share.key, share.value) for share in composition if share.value)))
    except ImportError as error:
        message = f"The log '{file}' holds temperatures and pressures, and turning them into enthalpy needs CoolProp."
        fix = "Install the [thermo] extra (pip install coolprop), or add the columns enthalpy_in and enthalpy_out."
        raise InputError([file.problem(message, fix)]) from error
    try:
        inlet, outlet = (lng.states(hours.figures[:, column], hours.figures[:, column + 1]) for column in (1, 3))
    except StateError as error:
        message = "The enthalpy of this LNG cannot be worked out at this row's temperature and pressure."
        fix = "Check them and the composition, or empty the row's cells so that the hour counts as no recovery."
        raise InputError([Place(file.value, int(hours.lines[error.index])).problem("", message, fix)]) from error
    sheet.run.note(f"The enthalpies of the log '{file}' are worked out from the LNG's composition by {lng.method}.")
    if boiling := int((inlet.is_boiling | outlet.is_boiling).sum()):
        sheet.run.note(
            f"In {period}, the log '{file}' has {formatting.count(boiling, 'hour')} in which the LNG is partly "
            "boiled at the inlet or outlet. There a small error in temperature or composition makes a large one in "
            "enthalpy."
        )
    return outlet.enthalpy - inlet.enthalpy


def _note_gaps(sheet: Worksheet, file: Entry, period: Period, hours: Log) -> None:
    if not (gaps := hours.gaps(period)):
        return
    spans = [shown(start) + f" to {shown(start + length - 1)}" * (length > 1) for start, length in gaps[:_GAPS_LISTED]]
    if len(gaps) > _GAPS_LISTED:
        spans.append(formatting.count(len(gaps) - _GAPS_LISTED, "more gap"))
    missing = formatting.count(sum(length for _, length in gaps), "hour")
    sheet.run.note(
        f"In {period}, the log '{file}' has {missing} missing or with an empty cell, counted as no recovery: "
        f"{formatting.join(spans)}."
    )


def _note_doubts(sheet: Worksheet, subject: str, hours: Log, rise: NDArray[np.float64], vaporized: Entry) -> None:
    if falling := int((rise < 0).sum()):
        sheet.run.note(
            f"{subject} has {formatting.count(falling, 'hour')} in which the enthalpy falls, the first at "
            f"{shown(hours.clock[rise < 0][0])}. Such hours are subtracted from the cold recovered."
        )
    if vaporized.given and (tonnes := fsum(hours.tonnes)) > _METER_TOLERANCE * vaporized.value:
        sheet.run.note(
            f"{subject} passes {formatting.number(tonnes)} t of LNG through the heat exchanger, more than the "
            f"{vaporized} vaporized. Check both figures and their units."
        )
