"""AM0081's equations, with each expected value worked from the text."""

import math
import re

import pytest

from cdmcheck.assessment.result import workings_of
from cdmcheck.terms.term import walk
from helpers.scenarios import assess, missing, year

CO2 = 44 / 12
EAST_HISTORY = (1330 / 990 + 1210 / 880 + 1365 / 1020) / 3
WEST_HISTORY = (742 / 550 + 808 / 600) / 2
# The example's fittings, in kg/h, by table 3.
LEAK_RATE = 90 * 4.5e-3 + 2 * 2.4e-3 + 14 * 8.8e-3 + 210 * 2e-4 + 280 * 3.9e-4 + 4 * 2e-3
EXPERT = {"evidence.engineer": {"kind": "expert_opinion", "title": "Engineer's report"}}
NEAR_GAS = {"delivery_points[0].distance_to_gas_network": "50 km"}
ACCIDENT = "years[0].accidents[0]"


def example(changes=None, **options):
    return assess("am0081", changes, **options)


def account(assessment, index=0):
    return workings_of(assessment).ledger.accounts[index]


def figures(assessment, index=0):
    """The value of each named term of a period; the example's first is 2012."""
    return {term.symbol: term.value for term in walk(account(assessment, index).balance.reductions)}


def notes(assessment):
    return " ".join(assessment.notes)


def applied(assessment):
    readings = workings_of(assessment).run.ruleset.readings
    return {name for name, reading in readings.items() if reading.reading in notes(assessment)}


def over_period(start, end):
    paths = ("years", "coke_plants[0].years", "coke_plants[1].years")
    dated = {f"{path}[0].{key}": day for path in paths for key, day in (("year", None), ("from", start), ("to", end))}
    return {"years[1]": None, "years[0].pipeline_hours": "4000 h"} | dated


def test_each_equation_of_the_example():
    remaining = 0.4**2 * math.pi * 6200 * 3 * 273.15 / 298.15
    expected = {
        "BE_coal,y": (1_000_000 * EAST_HISTORY * 0.76 + 600_000 * 1.33 * 0.75) * CO2,
        "BL_FF,y": 75_500 * 0.817 * 28.4 / 46.3 * CO2,
        "PE_coal,y": (1_349_000 * 0.76 + 800_000 * 0.75) * CO2,
        "PE_CO2,ff,y": 900 * 40.2 * 77.4 / 1000,
        "PE_ff_trans,y": 6 * 42.7 * 74.1 / 1000,
        "PE_DME_trans,y": 3020 * 180 * 1.097 / 1000,
        "PE_CO2,elec_DME,y": 41_000 * 0.89 * 1.065,
        "PE_CO2,elec_coke,y": 8300 * 0.89 * 1.065,
        "PE_CH4,pipeline,y": 21 * 0.38 * LEAK_RATE * 7000 / 1000,
        "V_accident,1": 420 * 9,
        "V_remain,accident,1": remaining,
        "EFA_y": 21 / 1000 * (420 * 9 + remaining) * 0.18,
    }
    found = figures(example())
    assert {symbol: found[symbol] for symbol in expected} == pytest.approx(expected)
    emitted = sum(value for symbol, value in expected.items() if symbol.startswith(("PE", "EFA")))
    assert found["ER_y"] == pytest.approx(expected["BE_coal,y"] + expected["BL_FF,y"] - emitted)


def test_the_scenarios_reach_every_equation():
    roots = [account(assess(name)).balance.reductions for name in ("am0081", "am0081-natural-gas")]
    cited = {re.fullmatch(r"AM0081, equation (\d+)", term.reference) for term in walk(*roots)}
    assert {int(found[1]) for found in cited if found} == set(range(1, 16))


@pytest.mark.parametrize(
    ("name", "verdict"), [("natural-gas", "eligible"), ("not-eligible", "not_eligible"), ("undetermined",) * 2]
)
def test_each_scenario_has_its_verdict(name, verdict):
    assert assess(f"am0081-{name}").verdict == verdict


@pytest.mark.parametrize(
    ("changes", "ratio"),
    [
        ({}, 1.33),
        ({"coal_to_coke_norm": 1.5}, WEST_HISTORY),
        ({"coal_to_coke_norm": None}, WEST_HISTORY),
        ({"coal_to_coke_norm": None, "operating_years": 1}, 808 / 600),
        ({"coal_to_coke_norm": None, "operating_years": 0.5}, 808 / 600),
        ({"coal_to_coke_norm": None, "operating_years": 1.5}, WEST_HISTORY),
        ({"coal_to_coke_norm": None, "operating_years": 2.5}, WEST_HISTORY),
        ({"coal_to_coke_norm": {"value": 1.5, "evidence": ["engineer"]}, "history": None}, 1.5),
    ],
)
def test_the_ratio_is_the_lower_of_history_and_norm(changes, ratio):
    result = example(EXPERT | {f"coke_plants[1].{key}": value for key, value in changes.items()})
    assert figures(result)["R_coal:coke,West"] == pytest.approx(ratio)


def test_history_before_the_last_three_years_is_ignored():
    result = example({"coke_plants[0].history[3]": {"year": 2006, "coal": 2_000_000, "coke": 1_000_000}})
    assert figures(result)["R_history,East"] == pytest.approx(EAST_HISTORY)
    assert "history" in applied(result)


def test_three_years_of_history_show_the_plants_age():
    assert figures(example({"coke_plants[0].operating_years": None}))["R_history,East"] == pytest.approx(EAST_HISTORY)


def test_screening_believes_a_norm_that_stands_alone():
    assert figures(example({"coke_plants[1].history": None}, screening=True))["R_coal:coke,West"] == 1.33


@pytest.mark.parametrize(
    ("changes", "asked"),
    [
        ({"coke_plants[1].history": None}, ["coke_plants[1].coal_to_coke_norm"]),
        ({"coke_plants[1].history": [], "coke_plants[1].evidence": ["visit"]}, ["coke_plants[1].coal_to_coke_norm"]),
        (
            {
                "coke_plants[1].history": None,
                "coke_plants[1].coal_to_coke_norm": None,
                "facts.historical_data_available": True,
            },
            ["coke_plants[1].history"],
        ),
        ({"coke_plants[0].history[0]": None}, [f"coke_plants[0].history[year=2007].{key}" for key in ("coal", "coke")]),
        ({"years[0].dme_transport.trips": None}, ["years[0].dme_transport"]),
        ({"fuels.propane": None}, ["fuels.propane.carbon_content"]),
    ],
)
def test_what_the_equations_lack_is_asked_for(changes, asked):
    result = example(changes)
    assert (result.verdict, year(result, 2012).reductions) == ("eligible", None)
    assert set(asked) <= set(missing(result.emissions))


@pytest.mark.parametrize(
    "path",
    [
        "coke_plants",
        "coke_plants[1].operating_years",
        "coke_plants[0].carbon_in_coal",
        *(f"coke_plants[0].years[0].{key}" for key in ("coal", "coke", "carbon_in_coal")),
        *(f"pipeline.{key}" for key in ("radius", "length", "equipment")),
        *(f"years[0].{key}" for key in ("dme_delivered", "methane_in_cog", "pipeline_hours", "electricity_used")),
        "years[0].dme_transport",
        *(f"years[0].dme_transport.trips[0].{key}" for key in ("round_trips", "round_trip_distance")),
        *(f"{ACCIDENT}.{key}" for key in ("duration", "flow", "pressure", "temperature", "methane_content")),
        *(f"{ACCIDENT}.{key}" for key in ("cog_supplied", "other_gas_supplied")),
    ],
)
def test_an_absent_quantity_is_missing_and_not_zero(path):
    result = example({path: None})
    assert (year(result, 2012).reductions, missing(result.emissions)) == (None, [path])


@pytest.mark.parametrize(
    ("paths", "symbol"),
    [
        (["years[0].fuel_used"], "PE_CO2,ff,y"),
        (["years[0].fuel_transport"], "PE_ff_trans,y"),
        ([f"coke_plants[{index}].years[0].extra_electricity" for index in (0, 1)], "PE_CO2,elec_coke,y"),
    ],
)
def test_an_activity_that_a_project_need_not_have_is_assumed_absent(paths, symbol):
    result = example(dict.fromkeys(paths))
    assert figures(result)[symbol] == 0
    assert any(note.startswith("Assumed") and paths[0].rpartition(".")[2] in note for note in result.notes)


def test_poorer_coal_earns_credits_that_are_put_in_doubt():
    result = example(
        {"coke_plants[0].years[0].carbon_in_coal": "75 %", "coke_plants[1].years[0].carbon_in_coal": "74 %"}
    )
    gain = (1_349_000 + 800_000) * 0.01 * CO2
    before = year(example(), 2013).reductions
    assert year(result, 2013).reductions - before == pytest.approx(gain)
    assert round(100 * gain / before) == 62
    (doubt,) = account(result).balance.doubts
    assert (doubt.value, doubt.reference) == (pytest.approx(gain), "AM0081, applicability condition 6")
    assert f"{7 * gain:,.0f} tCO2e of the reductions ({gain:,.0f} in each period from 2012 to 2018)" in notes(result)


def test_the_same_coal_raises_no_doubt():
    assert [doubt.value for doubt in account(example()).balance.doubts] == [0]


def test_credits_from_a_lower_ratio_are_stated():
    gain = ((1_000_000 * EAST_HISTORY - 1_349_000) * 0.76 + (600_000 * 1.33 - 800_000) * 0.75) * CO2
    assert f"That accounts for {7 * gain:,.0f} tCO2e" in notes(example())


def test_extra_coal_is_charged_and_can_wipe_out_the_credits():
    result = example({"coke_plants[0].years[0].coal": 1_449_000})
    assert year(result, 2013).reductions == pytest.approx(year(example(), 2013).reductions - 100_000 * 0.76 * CO2)
    assert result.emissions.total_creditable == 0
    assert "coal_saving" not in applied(result)


@pytest.mark.parametrize(
    ("changes", "per_tonne"),
    [
        (NEAR_GAS, 0.734 * 28.4 / 48 * CO2),
        ({"alternatives.FUEL-B.barriers": []}, 0.734 * 28.4 / 48 * CO2),
        (NEAR_GAS | {"fuels.natural_gas.source": "national_default"}, 0.734 * 28.4 / 48 * CO2),
        # 46.5 GJ/t is the IPCC's lower limit for natural gas.
        (NEAR_GAS | {"fuels.natural_gas.ncv": None}, 0.734 * 28.4 / 46.5 * CO2),
        (NEAR_GAS | {"fuels.natural_gas.carbon_content": None, "fuels.natural_gas.emission_factor": 56}, 0.056 * 28.4),
        ({"fuels.dme": {"ncv": 28.8, "source": "measurement"}}, 0.817 * 28.8 / 46.3 * CO2),
    ],
)
def test_the_displaced_fuel(changes, per_tonne):
    assert figures(example(changes))["BL_FF,y"] == pytest.approx(75_500 * per_tonne)


def test_only_tracked_dme_earns():
    result = example({"years[0].dme_delivered": {"Hill blender": 45_000}})
    assert figures(result)["BL_FF,y"] == pytest.approx(45_000 * 0.817 * 28.4 / 46.3 * CO2)


def test_a_baseline_outside_the_methodology_has_no_figure():
    result = assess("am0081-not-eligible")
    assert (year(result, 2012).baseline, result.emissions.total_creditable, result.emissions.missing) == (None, 0, ())


TRIP = {"round_trips": 100, "round_trip_distance": "50 km"}


@pytest.mark.parametrize(("key", "symbol"), [("fuel_transport", "PE_ff_trans,y"), ("dme_transport", "PE_DME_trans,y")])
@pytest.mark.parametrize(
    ("transport", "tonnes"),
    [
        ({"fuel_used": {"diesel": 10, "fuel_oil": 2}}, (10 * 42.7 * 74.1 + 2 * 40.2 * 77.4) / 1000),
        ({"trips": [TRIP, TRIP | {"emission_factor": "0.0008 tCO2/km"}]}, 5000 * (0.001097 + 0.0008)),
        ({"trips": [TRIP, TRIP | {"own_dme": True}]}, 5000 * 0.001097),
        ({"trips": [TRIP | {"runs_on_own_dme": True}]}, 0),
        ({"trips": [TRIP], "fuel_used": {"diesel": 10}}, 5000 * 0.001097 + 10 * 42.7 * 74.1 / 1000),
        ({"trips": []}, 0),
    ],
)
def test_transport(key, symbol, transport, tonnes):
    assert figures(example({f"years[0].{key}": transport}))[symbol] == pytest.approx(tonnes)


def test_transport_fuel_goes_by_calorific_value_and_may_be_a_volume():
    gas = {"ncv": "0.036 GJ/Nm3", "emission_factor": 56, "carbon_content": "70 %", "source": "supplier_invoice"}
    result = example({"fuels.cng": gas, "years[0].dme_transport": {"fuel_used": {"cng": "5000 Nm3"}}})
    assert figures(result)["PE_DME_trans,y"] == pytest.approx(5000 * 0.036 * 56 / 1000)


def test_the_ipcc_fallback_is_the_lower_limit_for_transport_and_the_upper_at_the_plant():
    found = figures(example({"fuels.diesel": None, "years[0].fuel_used": {"diesel": 10}}))
    assert found["PE_ff_trans,y"] == pytest.approx(6 * 41.4 * 72.6 / 1000)
    assert found["PE_CO2,ff,y"] == pytest.approx(10 * 43.3 * 74.8 / 1000)


def test_electricity_from_waste_heat_counts_as_zero():
    result = example(
        {"years[0].electricity_from_waste_heat": "11 GWh", "facts.waste_heat_is_unmixed_and_metered": True}
    )
    assert figures(result)["PE_CO2,elec_DME,y"] == pytest.approx(30_000 * 0.89 * 1.065)


@pytest.mark.parametrize("status", ["unchanged", "lower_leakage"])
def test_an_exempt_pipeline_counts_its_accidents_alone(status):
    result = example({"pipeline.status": status, "pipeline.equipment": None, "years[1].methane_in_cog": None})
    assert figures(result)["PE_CH4,pipe,y"] == pytest.approx(figures(example())["EFA_y"])
    assert figures(result, 1)["PE_CH4,pipe,y"] == 0
    assert "No evidence is cited for it." in notes(result)


def test_an_extension_counts_the_fittings_listed():
    result = example({"pipeline.status": "extended", "pipeline.equipment": {"valves": 10}})
    assert figures(result, 1)["PE_CH4,pipe,y"] == pytest.approx(25 * 0.38 * 10 * 4.5e-3 * 8000 / 1000)


def test_fittings_may_have_their_own_hours_and_rate():
    result = example({"pipeline.equipment": {"valves": {"count": 10, "hours": 2000, "leak_rate": "6 g/h"}}})
    assert figures(result)["PE_CH4,pipeline,y"] == pytest.approx(21 * 0.38 * 10 * 0.006 * 2000 / 1000)


def test_yearly_hours_of_fittings_are_scaled_to_the_period():
    fittings = {"pipeline.equipment": {"valves": {"count": 10, "hours": 2000}, "flanges": 100}}
    result = example(over_period("2013-01-01", "2013-06-30") | fittings)
    kilograms = 10 * 4.5e-3 * 2000 * 181 / 365 + 100 * 3.9e-4 * 4000
    assert figures(result)["PE_CH4,pipeline,y"] == pytest.approx(25 * 0.38 * kilograms / 1000)


@pytest.mark.parametrize(
    ("changes", "gwp"),
    [
        (over_period("2012-07-01", "2012-12-31"), 21),
        (over_period("2012-07-01", "2013-01-01"), 25),
        ({"gwp_ch4": 28}, 28),
    ],
)
def test_the_warming_potential_of_methane(changes, gwp):
    assert figures(example(changes))["GWP_CH4"] == gwp


def test_a_period_across_the_start_of_crediting_earns_by_days():
    first = example(over_period("2011-07-01", "2012-06-30")).emissions.years[0]
    assert first.creditable == math.floor(first.reductions * 182 / 366)


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"other_gas_supplied": 300_000}, 0.7 * 273.15 / 298.15),
        ({"cog_supplied": 0}, 273.15 / 298.15),
        ({"temperature": "0 degC"}, 1),
        ({"temperature": "-10 degC"}, 273.15 / 263.15),
        ({"temperature": "300 K"}, 273.15 / 300),
    ],
)
def test_the_gas_left_in_the_pipeline(changes, factor):
    result = example({f"{ACCIDENT}.{key}": value for key, value in changes.items()})
    assert figures(result)["V_remain,accident,1"] == pytest.approx(0.4**2 * math.pi * 6200 * 3 * factor)
    assert "accident_temperature" in applied(result)


def test_accidents_add_up():
    second = {"duration": "1 min", "flow": "3600 Nm3/h", "pressure": 1, "temperature": 0, "methane_content": 0.2}
    result = example({"years[0].accidents[1]": second | {"cog_supplied": 1, "other_gas_supplied": 1}})
    added = 21 / 1000 * (60 + 0.4**2 * math.pi * 6200 / 2) * 0.2
    assert figures(result)["EFA_y"] == pytest.approx(figures(example())["EFA_y"] + added)


def test_notes_give_the_figures_as_printed():
    said = notes(example())
    assert f"PE_CH4,pipeline,y would be {21 * 0.38 * LEAK_RATE * 7000:,.1f} instead" in said
    assert f"V_remain,accident,1 would be {0.4**2 * math.pi * 6200 * 3 * 273.15 / 25:,.0f} instead" in said
    assert f"PE_CH4,pipe,y would be {21 * 0.38 * LEAK_RATE * 7:.4f} instead" in said
    assert "EF_km would be 1.097 instead of 0.001097 tCO2/km" in said


def test_each_suppliers_payment_is_shown_apart():
    struck = example().additionality.investment.struck_out
    assert {(line.supplier, line.total) for line in struck} == {("East", 21 * 20), ("West", 12 * 20)}


@pytest.mark.parametrize(
    ("reading", "changes"),
    [
        ("coal_carbon", {"coke_plants[0].years[0].carbon_in_coal": "77 %"}),
        ("tie", {"alternatives.COG-B.barriers": [], "investment.options[2]": {"scenarios": ["COG-B"], "lines": []}}),
        ("unnamed_supplier", {"investment.options[0].lines[5].supplier": None}),
        ("no_flare_savings", {"investment.options[0].lines[2]": None}),
        ("deliveries", {"years[0].dme_produced": None}),
        ("displaced_fuel_default", NEAR_GAS | {"fuels.natural_gas.ncv": None}),
        ("measured_dme", {"fuels.dme.ncv": 28.8}),
        ("transport_fuel_default", {"fuels.diesel.ncv": None}),
        ("own_dme", {"years[0].dme_transport.trips[0].own_dme": True}),
        ("both_transport_options", {"years[0].dme_transport.fuel_used": {"diesel": 1}}),
        ("pipeline_exemption", {"pipeline.status": "unchanged"}),
        ("pipeline_extension", {"pipeline.status": "extended"}),
    ],
)
def test_a_reading_is_noted_once_it_touches_the_case(reading, changes):
    assert reading in applied(example(changes)) - applied(example())


@pytest.mark.parametrize(
    ("reading", "path", "value"),
    [
        ("proofs", "facts.surplus_cog_was_flared_or_vented", None),
        ("fuel_baseline", "alternatives", None),
        ("cog_contracts", "investment", None),
        ("coal_to_coke", "coke_plants", None),
        ("electricity_gases", "years", None),
        ("vehicle_factor", "years[0].dme_transport.trips[0].emission_factor", 1),
        ("leaks_in_kilograms", "pipeline.status", "unchanged"),
        ("accidents", "years[0].accidents", []),
        ("accident_temperature", "years[0].accidents", None),
        ("gwp", "gwp_ch4", 25),
    ],
)
def test_a_reading_is_not_noted_where_it_does_not(reading, path, value):
    assert reading in applied(example()) - applied(example({path: value}))


def test_a_captive_plant_that_serves_both_sites_is_counted_once():
    plants = [{"name": "Generator", "rated_capacity": "5 MW"}]
    found = figures(example({"electricity": {"scenario": "B", "captive_option": "B4", "captive_plants": plants}}))
    assert found["PE_CO2,elec_DME,y"] + found["PE_CO2,elec_coke,y"] == pytest.approx(5 * 11_400)
