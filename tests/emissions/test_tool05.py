import csv
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cdmcheck.emissions.tool05 import Supply
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import as_term
from helpers.tool_sheets import asked, notes, sheet_of

YEAR = Period.of_year(2020)
FUELS = {
    "diesel": {"ncv": 43, "emission_factor": 74, "source": "measurement"},
    "coal": {"ncv": 25, "emission_factor": 95, "source": "measurement"},
}


def supply(electricity, project=100, baseline=None, period=YEAR, fuels=FUELS):
    sheet = sheet_of(electricity=electricity, fuels=fuels, project={"start_date": "2018-06-01"})
    return Supply(sheet, period, as_term(project), None if baseline is None else as_term(baseline))


def emitted(power):
    return power.emissions(power.project_use)


def captive(row=None, option=None, **plant):
    row = {"year": 2020, "generation": 1000, "fuel_used": {"diesel": 250}} | (row or {})
    return {"scenario": "B", "captive_option": option, "captive_plants": [{"name": "Set", "years": [row], **plant}]}


def test_registered_projects_published_the_same_tonnes(shared):
    rows = list(csv.DictReader((shared / "registered/tool05.csv").read_text("utf-8").splitlines()))
    assert len(rows) == 6
    for row in rows:
        stated = {"grid_emission_factor": row["ef_tco2_per_mwh"], "transmission_losses": row["tdl"]}
        rounding = 0.5 * 10 ** -len(row["published_tco2"].partition(".")[2])
        for electricity in (stated, {"grid_option": "A2"}) if row["ef_tco2_per_mwh"] == "1.3" else (stated,):
            found = emitted(supply(electricity, float(row["mwh"]))).value
            assert found == approx(float(row["published_tco2"]), abs=rounding)


def test_an_absent_grid_factor_is_missing():
    assert asked(emitted(supply(None))) == ["electricity.grid_emission_factor"]


@pytest.mark.parametrize(
    ("baseline", "hydro", "factor", "losses"),
    [
        (None, None, 1.3, 0.2),
        (99, None, 1.3, 0.2),
        (100, None, 1.3, 0.2),
        (101, "49.9 %", 0.4, 0.03),
        (101, "50 %", 0.25, 0.03),
    ],
)
def test_one_default_serves_both_sides(baseline, hydro, factor, losses):
    power = supply({"grid_option": "default", "hydro_share": hydro}, 100, baseline)
    for side in ("project", "baseline"):
        assert power.emissions(as_term(10), side).value == approx(10 * factor * (1 + losses))
        assert (power.factor(side).value, power.losses(side).value) == (factor, losses)
    assert power.losses("project").symbol.startswith("TDL")
    assert f"The default of {losses * 100:g} %" in notes(power.sheet)


def test_the_low_default_needs_the_share_of_hydro():
    assert asked(emitted(supply({"grid_option": "A2"}, 100, 101))) == ["electricity.hydro_share"]


@pytest.mark.parametrize(("year", "losses"), [(2015, 0.06), (2014, 0.2)])
def test_losses_may_be_five_years_old(year, losses):
    assert supply({"transmission_losses": 0.06, "transmission_losses_year": year}).losses("project").value == losses


def test_figures_by_year():
    years = [{"year": "2020-2021", "grid_emission_factor": 0.7, "transmission_losses": 0.05}]
    fixed = {"grid_emission_factor": 0.9, "transmission_losses": 0.08, "years": years}
    assert emitted(supply(fixed)).value == approx(100 * 0.7 * 1.05)
    assert emitted(supply(fixed, period=Period(date(2020, 7, 1), date(2021, 7, 1)))).value == approx(100 * 0.7 * 1.05)
    assert emitted(supply(fixed, period=Period.of_year(2022))).value == approx(100 * 0.9 * 1.08)
    assert asked(emitted(supply({"years": years}, period=Period.of_year(2022)))) == [
        "electricity.years[year=2022].grid_emission_factor"
    ]
    assert emitted(supply(fixed, period=Period(date(2021, 7, 1), date(2022, 7, 1)))).value is None


MIX = {"fuel_used": {"diesel": 100, "coal": 200}}
MEAN = (4300 * 0.074 + 5000 * 0.095) / 9300
HISTORY = [{"year": "2015-2017", "fuel_used": {"diesel": 100, "coal": 400}}]


@pytest.mark.parametrize(
    ("electricity", "baseline", "factor"),
    [
        (captive(), None, 250 * 43 * 0.074 / 1000),
        (captive({"heat": 3000}), None, (250 * 43 - 3000 / 1.0) * 0.074 / 1000),
        (captive({"heat": 3000}), 101, (250 * 43 - 3000 / 0.6) * 0.074 / 1000),
        (captive({"heat": 3000}, boiler_efficiency=0.8), 101, (250 * 43 - 3000 / 0.8) * 0.074 / 1000),
        (captive({"heat": 9000}), 101, 0),
        (captive(MIX), 99, 9300 * 0.095 / 1000),
        (captive(MIX), 101, 9300 * 0.074 / 1000),
        (captive({"fuel_used": {"diesel": 100, "coal": 0}}), None, 4300 * 0.074 / 1000),
        (captive(MIX, fuel_mix="outside_control"), None, 9300 * MEAN / 1000),
        (captive(MIX, fuel_mix="history", history=HISTORY), None, 9.3 * (4300 * 0.074 + 10000 * 0.095) / 14300),
        (captive(MIX, fuel_mix="history", history=HISTORY), 101, 9300 * MEAN / 1000),
        # 75 t of diesel is 3,225 GJ, exactly 3 % of 107,500.
        (captive({"fuel_used": {"diesel": 75, "coal": 4171}}, start_up_fuels="diesel"), 101, 107.5 * 0.095),
        (captive({"fuel_used": {"diesel": 76, "coal": 4171}}, start_up_fuels="diesel"), 101, 107.543 * 0.074),
        (captive(option="B2"), None, 1.3),
        (captive(option="B2"), 99, 1.3),
        (captive(option="B2"), 101, 0.4),
    ],
)
def test_captive_factor_serves_both_sides_without_losses(electricity, baseline, factor):
    power = supply(electricity, 100, baseline)
    assert emitted(power).value == approx(100 * factor)
    assert power.emissions(as_term(50), "baseline").value == approx(50 * factor)
    assert power.losses("project").value == 0


def test_several_captive_plants_are_pooled():
    electricity = captive()
    electricity["captive_plants"] += captive({"generation": 3000, "fuel_used": {"coal": 1400}}, name="Two")[
        "captive_plants"
    ]
    assert supply(electricity).factor("project").value == approx((250 * 43 * 0.074 + 1400 * 25 * 0.095) / 4000)


@pytest.mark.parametrize(("baseline", "factor"), [(None, 43.3 * 0.0748), (101, 41.4 * 0.0726)])
def test_captive_fuel_takes_the_ipcc_limit_of_the_larger_side(baseline, factor):
    assert supply(captive(), 100, baseline, fuels=None).factor("project").value == approx(250 * factor / 1000)


@pytest.mark.parametrize(
    ("electricity", "tonnes"),
    [
        (captive(MIX, "B3"), 4300 * 0.074 + 5000 * 0.095),
        (captive(option="B4", rated_capacity="500 kW"), 0.5 * 11400),
    ],
)
def test_whole_plants_are_shared_among_project_sources(electricity, tonnes):
    power = supply(electricity, 100, 500)
    assert emitted(power).value == approx(tonnes)
    assert power.emissions(as_term(30)).value + power.emissions(as_term(70)).value == approx(tonnes)
    assert power.emissions(as_term(500), "baseline").value == approx(500 * 0.4)


def test_capacity_counts_for_the_length_of_the_period():
    half = Period(date(2021, 1, 1), date(2021, 7, 1))
    assert emitted(supply(captive(option="B4", rated_capacity=2), period=half)).value == approx(22800 * 181 / 365)


@pytest.mark.parametrize(
    ("electricity", "fact"),
    [
        (captive() | {"scenario": None}, "scenario"),
        ({"scenario": "captive"}, "captive_option"),
        ({"scenario": "captive", "captive_option": "B3"}, "captive_plants"),
        (captive(option="B4"), "captive_plants[0].rated_capacity"),
        (captive({"generation": None}), "captive_plants[0].years[0].generation"),
        (captive({"generation": 0}), "captive_option"),
        (captive({"fuel_used": None}), "captive_plants[0].years[0].fuel_used"),
        (captive({"fuel_used": {"diesel": 0}}), "captive_plants[0].years[0].fuel_used"),
        (captive({"fuel_used": {"diesel": None}}), "captive_plants[0].years[0].fuel_used.diesel"),
        (captive({"fuel_used": None}, "B3"), "captive_plants[0].years[0].fuel_used"),
        (captive(fuel_mix="history"), "captive_plants[0].history"),
    ],
)
def test_what_a_captive_supply_lacks_is_asked(electricity, fact):
    assert asked(emitted(supply(electricity))) == [f"electricity.{fact}"]


CAPTIVE_FACTOR = 250 * 43 * 0.074 / 1000


@pytest.mark.parametrize(
    ("affects", "grid", "baseline", "per_mwh"),
    [
        ("C.I", 0.5, None, 0.5 * 1.1),
        ("C.II", 0.9, None, CAPTIVE_FACTOR),
        (None, 0.5, None, CAPTIVE_FACTOR),
        # The grid's 0.75 is below the plant's 0.7955 until its losses are added.
        (None, 0.75, None, 0.75 * 1.1),
        ("both", 0.75, 101, CAPTIVE_FACTOR),
        ("both", 0.5, 101, 0.5 * 1.1),
    ],
)
def test_with_both_supplies(affects, grid, baseline, per_mwh):
    both = {"scenario": "C", "affects": affects, "grid_emission_factor": grid, "transmission_losses": 0.1}
    power = supply(captive() | both, 100, baseline)
    assert emitted(power).value == approx(100 * per_mwh)
    assert power.factor("baseline").value * (1 + power.losses("baseline").value) == approx(per_mwh)


SUPPLIES = [
    {"grid_emission_factor": 0.8},
    {"grid_option": "A2", "hydro_share": 0.6},
    captive(MIX | {"heat": 2000}),
    captive(option="B2"),
    captive(MIX) | {"scenario": "C", "grid_emission_factor": 0.7},
]


@given(st.sampled_from(SUPPLIES), st.integers(0, 200), st.integers(0, 100))
def test_more_project_use_never_raises_reductions(electricity, used, more):
    def reductions(project):
        power = supply(electricity, project, 100)
        return power.emissions(power.baseline_use, "baseline").value - emitted(power).value

    assert reductions(used + more) <= reductions(used) + 1e-9
