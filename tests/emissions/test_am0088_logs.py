import sys
from datetime import UTC, datetime, timedelta
from importlib.util import find_spec
from zoneinfo import ZoneInfo

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cdmcheck import evaluate
from cdmcheck.assessment.result import workings_of
from cdmcheck.cases.loading import build_case
from cdmcheck.common.errors import InputError
from cdmcheck.emissions.am0088 import log
from cdmcheck.emissions.am0088.enthalpy import Lng, lng_of
from cdmcheck.readers.attachments import Attachments
from cdmcheck.terms.term import walk
from helpers.scenarios import missing, scenario

HEADER = "time,lng [t],enthalpy_in [GJ/t],enthalpy_out [GJ/t]"
STATES = "time,lng [t],temperature_in [K],pressure_in [bar],temperature_out [K],pressure_out [bar]"
LNG = {"methane": 0.92, "ethane": 0.06, "propane": 0.02}
needs_coolprop = pytest.mark.skipif(not find_spec("CoolProp"), reason="the thermo extra is not installed")


def hours(first, count, zone=None):
    start = datetime.fromisoformat(first)
    if zone is None:
        return [start + timedelta(hours=hour) for hour in range(count)]
    start = start.replace(tzinfo=ZoneInfo(zone)).astimezone(UTC)
    return [(start + timedelta(hours=hour)).astimezone(ZoneInfo(zone)) for hour in range(count)]


def rows(moments):
    """10 t at 0.4 GJ/t: 4 GJ an hour."""
    return [f"{moment:%Y-%m-%d %H:%M%z},10,0.1,0.5" for moment in moments]


def naive(moments):
    return [moment.replace(tzinfo=None) for moment in moments]


def run(lines, header=HEADER, years=2013, changes=None, **options):
    changes = {"years[1]": None, "years[0].year": years, "years[0].cold_recovered": {"file": "log", **options}} | (
        changes or {}
    )
    content = lines if isinstance(lines, bytes) else "\n".join([header, *lines]).encode()
    return evaluate(build_case(scenario("am0088", changes).source, Attachments.uploaded({"log": content})))


def cold(result):
    roots = [account.balance.reductions for account in workings_of(result).ledger.accounts]
    return [term.value for term in walk(*roots) if term.symbol == "Q_cold,y"]


def notes(result):
    return " ".join(note for note in result.notes if not note.startswith("Reading"))


def refusal(*arguments, **options):
    with pytest.raises(InputError) as caught:
        run(*arguments, **options)
    return str(caught.value)


def test_one_file_covers_several_years_and_is_parsed_once(monkeypatch):
    calls, read = [], log.read_log
    monkeypatch.setattr(log, "read_log", lambda *arguments: calls.append(1) or read(*arguments))
    result = run(rows(hours("2015-01-01", 8760 + 8784)), years="2015-2016")
    assert cold(result) == approx([4 * 8760, 4 * 8784])
    assert len(calls) == 1 and "missing" not in notes(result)
    assert len(list(walk(workings_of(result).ledger.total))) < 500


def test_gaps_and_empty_cells_count_as_no_recovery_and_are_reported():
    lines = rows(hours("2013-01-01", 8760))
    lines[100] = "2013-01-05 04:00,10,,0.5"
    lines[200] = "2013-01-09 08:00,0,,"
    del lines[24:48]
    result = run(lines)
    assert cold(result) == approx([4 * (8760 - 26)])
    assert "25 hours missing" in notes(result)
    assert "2013-01-02 00:00 to 2013-01-02 23:00 and 2013-01-05 04:00." in notes(result)


def test_long_list_of_gaps_is_cut_short():
    assert "8,750 hours missing" in (text := notes(run(rows(hours("2013-01-01", 20)[::2]))))
    assert "5 more gaps" in text


def test_hours_outside_the_period_are_left_out_and_reported():
    changes = {"years[0].from": "2013-07-01", "years[0].to": "2013-07-02", "years[0].year": None}
    result = run(rows(hours("2013-06-30", 96)), years=None, changes=changes)
    assert cold(result) == approx([4 * 48])
    assert "48 hours outside" in notes(result) and "missing" not in notes(result)


@pytest.mark.slow
@pytest.mark.parametrize("zone", ["Europe/Madrid", "America/Santiago", "America/Mexico_City"])
@pytest.mark.parametrize("written", [naive, list])
def test_clock_changes_are_neither_repeats_nor_gaps(zone, written):
    result = run(rows(written(hours("2013-01-01", 8760, zone)))[::-1])
    assert cold(result) == approx([4 * 8760])
    assert "missing" not in notes(result)


def test_clock_changes_in_a_log_that_names_each_hour_by_its_end():
    ends = [hour + timedelta(hours=1) for hour in naive(hours("2013-01-01", 8760, "America/New_York"))]
    result = run(rows(ends), hour_ending=True)
    assert cold(result) == approx([4 * 8760])
    assert "missing" not in notes(result)


def test_repeated_hour_is_refused_with_both_lines():
    lines = rows(hours("2013-06-01", 3))
    assert "log:5: time: The hour 2013-06-01 01:00 is repeated: line 3" in refusal([*lines, lines[1]])


def test_clock_that_did_not_go_forward_did_not_go_back():
    assert "2013-10-27 02:00 is repeated" in refusal(rows(hours("2013-01-01", 8760) + hours("2013-10-27 02:00", 1)))


def test_clock_change_explains_one_repeat_and_no_other():
    day = naive(hours("2013-10-27", 25, "Europe/Madrid"))
    assert cold(run(rows(day))) == approx([100])
    assert refusal(rows([*day, day[2]])).count("is repeated") == 1
    assert "log:27: time: The hour 2013-10-27 19:00 is repeated" in refusal(rows([*day, day[20]]))


def test_times_may_mark_the_end_of_their_hour_in_a_column_of_their_own():
    lines = [f"31/12/2013,{hour},10,0.1,0.5" for hour in range(1, 25)]
    header = "Date,Hour,LNG,enthalpy_in,enthalpy_out"
    assert cold(run(lines, header, hour_ending=True)) == approx([4 * 24])
    assert cold(run(lines, header)) == approx([4 * 23])


def test_export_with_a_title_other_units_and_a_total():
    header = "Exchanger E-101\nTimestamp;LNG flow (kg/h);Inlet enthalpy (kJ/kg);Outlet enthalpy (kJ/kg)"
    lines = ["25.03.2013 00:00;20000,5;-900,5;-500,5", "25.03.2013 00:59:59;0;0;0", "Total;20000,5;;"]
    assert cold(run(lines, header)) == approx([20.0005 * 0.4])


def test_workbook(tmp_path):
    book = openpyxl.Workbook()
    for name, tonnes in (("Train A", 10), ("Train B", 30)):
        sheet = book.create_sheet(name)
        for row in [HEADER.split(","), *([hour, tonnes, 0.1, 0.5] for hour in hours("2013-01-01", 5))]:
            sheet.append(row)
    book["Train A"]["B3"] = "off"
    book.save(tmp_path / "log.xlsx")
    content = (tmp_path / "log.xlsx").read_bytes()
    assert cold(run(content, sheet="Train B")) == approx([5 * 12])
    assert "log:Train A!B3: lng" in refusal(content, sheet="Train A")


def test_doubtful_hours_are_noted():
    result = run(["2013-01-01 00:00,9000000,0.1,0.5", "2013-01-01 01:00,10,0.5,0.1"])
    assert cold(result) == approx([3600000 - 4])
    for words in ("1 hour in which the enthalpy falls", "more than the 2,600,000 t vaporized", "under 1 GJ a tonne"):
        assert words in notes(result)


@pytest.mark.parametrize(
    ("header", "lines", "message"),
    [
        (HEADER, [], "log:1: The log has no rows"),
        ("time,lng,enthalpy_in", ["2013-01-01 00:00,1,1"], "no column 'enthalpy_out'"),
        (HEADER, ["2013-01-01 00:00,-1,0.1,0.5"], "log:2: lng: '-1 t' is negative"),
        (HEADER, ["2013-01-01 00:00,1,0.1,0.5", "2013-02-30 00:00,1,0.1,0.5"], "log:3: time"),
        (HEADER, [",1,0.1,0.5"], "log:2: time: The row has no time"),
        (HEADER, ["2013-01-01 00:00,1,0.1,0.5", "2013-01-01 00:15,1,0.1,0.5"], "Keep one row for each hour"),
        (HEADER, ["2013-01-01 00:00Z,1,0.1,0.5", "2013-01-01 01:00,1,0.1,0.5"], "log:3: time: This time has no UTC"),
        (HEADER, ["2013-01-01 00:00,1,46,504"], "log:2: enthalpy_out: The enthalpy changes by 458 GJ/t"),
        (HEADER, ["2013-01-01 00:00,1,0.5,0.1"], "not swapped"),
        (HEADER, ["2012-01-01 00:00,1,0.1,0.5"], "has no hour of 2013"),
        (STATES.replace(" [K]", ""), ["2013-01-01 00:00,1,113,80,250,80"], "does not say what its unit is"),
        (STATES.replace("[K]", "[degC]"), ["2013-01-01 00:00,1,113,80,250,80"], "log:2: temperature_out"),
        (STATES.replace("bar", "barg"), ["2013-01-01 00:00,1,113,80,250,80"], "absolute pressure"),
    ],
)
def test_bad_log_is_refused_with_its_place(header, lines, message):
    assert message in refusal(lines, header)


@given(st.permutations(range(12)))
def test_order_of_rows_changes_nothing(order):
    lines = [f"2013-05-01 {hour:02}:00,{hour + 1},0.1,{0.2 + hour / 100}" for hour in order]
    assert cold(run(lines)) == approx([sum((hour + 1) * (0.1 + hour / 100) for hour in range(12))])


def test_states_ask_for_the_composition():
    result = run(["2013-01-01 00:00,1,113,80,250,80"], STATES)
    assert missing(result.emissions) == ["years[0].cold_recovered.composition"]


def test_states_without_coolprop_say_how_to_get_it(monkeypatch):
    lng_of.cache_clear()
    monkeypatch.setitem(sys.modules, "CoolProp", None)
    assert "[thermo] extra" in refusal(["2013-01-01 00:00,1,113,80,250,80"], STATES, composition=LNG)


# Kelvin, bar and kJ/kg: Setzmann and Wagner (1991), J. Phys. Chem. Ref. Data 20, table 40, as pychemqt transcribes it.
@pytest.mark.slow
@needs_coolprop
@pytest.mark.parametrize(
    ("inlet", "outlet"),
    [
        pytest.param((100, 100, -935.42), (200, 50, -366.54), id="compressed liquid to supercritical"),
        pytest.param((110, 1.01325, -916.74), (115, 1, -392.68), id="across the boiling point"),
        pytest.param((100, 100, -935.42), (150, 10, -353.67), id="to gas just above its dew point"),
    ],
)
@pytest.mark.parametrize("composition", [{"CH4": 1}, {"CH4": 0.99999, "N2": 0.00001}], ids=["pure", "as a mixture"])
def test_methane_matches_the_published_table(inlet, outlet, composition):
    line = f"2013-01-01 00:00,1000,{inlet[0]},{inlet[1]},{outlet[0]},{outlet[1]}"
    assert cold(run([line], STATES, composition=composition)) == approx([outlet[2] - inlet[2]], abs=0.05)


@needs_coolprop
def test_celsius_and_one_pressure_for_both_ends():
    header = "time,lng,T in (°C),T out (°C),Pressure (MPa)"
    result = run(["2013-01-01 00:00,1000,-163.15,-158.15,0.1"], header, composition={"methane": "100 %"})
    assert cold(result) == approx([916.74 - 392.68], abs=0.05)


@needs_coolprop
def test_partly_boiled_lng_is_noted():
    assert "1 hour in which the LNG is partly boiled" in notes(
        run(["2013-01-01 00:00,1,113,10,160,10", "2013-01-01 01:00,1,113,80,270,80"], STATES, composition=LNG)
    )


@needs_coolprop
def test_state_with_no_solution_names_its_line():
    lines = ["2013-01-01 00:00,1,230,80,250,80", "2013-01-01 01:00,1,113,80,250,80"]
    assert "log:3: The enthalpy of this LNG cannot" in refusal(lines, STATES, composition={"CO2": 1})


@needs_coolprop
@pytest.mark.parametrize(
    ("composition", "kelvin", "bar"),
    [(LNG, (112, 122), (70, 90)), (LNG, (150, 165), (9, 10)), ({"methane": 1}, (140, 215), (8, 60))],
)
def test_interpolation_keeps_to_the_equation_of_state_at_a_fraction_of_the_work(composition, kelvin, bar):
    from CoolProp.CoolProp import PropsSI

    random, lng = np.random.default_rng(88), Lng(composition)
    kelvin, bar = random.uniform(*kelvin, 8760), random.uniform(*bar, 8760)
    fluid = "&".join(f"{name}[{share}]" for name, share in composition.items())
    exact = [PropsSI("H", "T", kelvin[index], "P", bar[index] * 1e5, fluid) / 1e6 for index in range(20)]
    assert lng.states(kelvin, bar).enthalpy[:20] == approx(exact, abs=3e-4)
    assert lng.at.cache_info().misses < 8760 / 2
