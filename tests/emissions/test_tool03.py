import csv
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cdmcheck.common.errors import InputError
from cdmcheck.common.resources import reference_table
from cdmcheck.emissions.ipcc_fuels import find_fuel
from cdmcheck.emissions.tool03 import Fuel, combustion
from cdmcheck.readers.dates import Period
from helpers.tool_sheets import asked, notes, sheet_of

INVOICE = {"source": "supplier_invoice"}
DIESEL = {"ncv": 42.7, "emission_factor": 74.1, **INVOICE}


def burn(used, properties=None, name="diesel", limit="upper", period=None):
    sheet = sheet_of(fuels={name: properties}, years=[{"year": 2020, "fuel_used": {name: used}}])
    return combustion(sheet, sheet["years"].rows[0]["fuel_used"], limit, period), notes(sheet)


def test_registered_projects_published_the_same_tonnes(shared):
    rows = list(csv.DictReader((shared / "registered/tool03.csv").read_text("utf-8").splitlines()))
    assert len(rows) == 5
    for row in rows:
        stated = {"ncv": row["ncv_gj_per_t"], "emission_factor": f"{row['ef_tco2_per_gj']} tCO2/GJ", **INVOICE}
        # They used the IPCC's upper limits, so the fallback gives the same.
        for properties in (stated, None, stated | {"source": "ipcc"}):
            assert burn(row["diesel_t"], properties)[0].value == approx(float(row["published_tco2"]), abs=0.5)


@pytest.mark.parametrize(
    ("used", "properties", "tonnes"),
    [
        ("100 t", {}, 100 * 42.7 * 0.0741),
        ("100 m3", {"ncv": "36 MJ/L"}, 100 * 36 * 0.0741),
        ("100000 L", {"density": "840 kg/m3"}, 100 * 0.84 * 42.7 * 0.0741),
        ("100 t", {"ncv": "36 GJ/m3", "density": 0.84}, 100 / 0.84 * 36 * 0.0741),
        ("100 t", {"carbon_content": "86 %"}, 100 * 0.86 * 44 / 12),
        ("100 t", {"carbon_content": "86 %", "source": "measurement"}, 100 * 0.86 * 44 / 12),
        ("100 m3", {"carbon_content": "86 %", "density": 0.84}, 100 * 0.86 * 0.84 * 44 / 12),
        ("100 m3", {"carbon_content": "86 %", "ncv": "36 GJ/m3"}, 100 * 36 * 0.0741),
        ("100 t", {"carbon_content": "86 %", "source": "national_default"}, 100 * 42.7 * 0.0741),
        ("100 t", {"ncv": None}, 100 * 43.3 * 0.0741),
        ("100 t", {"emission_factor": None}, 100 * 42.7 * 0.0748),
        ("100 t", {"source": "ipcc"}, 100 * 43.3 * 0.0748),
    ],
)
def test_options_units_and_sources(used, properties, tonnes):
    assert burn(used, DIESEL | properties)[0].value == approx(tonnes)


def test_gas_by_normal_volume():
    by_volume = {"ncv": "38.9 MJ/Nm3", "emission_factor": 56.1, **INVOICE}
    assert burn("1 million Nm3", by_volume, "natural_gas")[0].value == approx(38900 * 0.0561)
    assert burn("1 million Nm3", {"density": "0.72 kg/Nm3"}, "natural_gas")[0].value == approx(720 * 50.4 * 0.0583)


@pytest.mark.parametrize(("used", "density"), [("100 m3", None), ("100 Nm3", "0.84 t/m3")])
def test_a_volume_needs_a_density_of_its_own_kind(used, density):
    assert asked(burn(used, DIESEL | {"density": density})[0]) == ["fuels.diesel.density"]


@pytest.mark.parametrize(
    ("name", "limit", "ncv", "factor"),
    [
        ("diesel", "lower", 41.4, 72.6),
        ("Fuel Oil", "upper", 41.7, 78.8),
        ("LNG", "upper", 50.4, 58.3),
        ("coal", "lower", 19.9, 89.5),
        ("柴油", "upper", 43.3, 74.8),
    ],
)
def test_absent_values_take_the_limit_asked_for(name, limit, ncv, factor):
    term, said = burn(10, None, name, limit)
    assert term.value == approx(10 * ncv * factor / 1000)
    assert f"IPCC's {limit} 95 % limit" in said
    assert "derived" not in said


def test_a_derived_limit_says_so():
    # 32.4 tC/TJ x 44/12 is 118.8, or 119 to three figures.
    term, said = burn(10, None, "coke")
    assert term.value == approx(10 * 30.2 * 0.119)
    assert "derived from the carbon content" in said


def test_every_default_lies_in_its_range():
    for row in reference_table("ipcc_fuels"):
        fuel = find_fuel(row["fuel"])
        assert all(limits.default in limits for limits in (fuel.ncv, fuel.emission_factor, fuel.carbon))


def test_an_unknown_fuel_is_missing_until_it_is_described_or_mapped():
    assert asked(burn(10, None, "tail_gas")[0]) == ["fuels.tail_gas.ncv", "fuels.tail_gas.emission_factor"]
    assert burn(0, None, "tail_gas")[0].value == 0
    assert burn(10, {"ipcc_fuel": "ethane"}, "tail_gas")[0].value == approx(10 * 48.8 * 0.0686)
    with pytest.raises(InputError, match=r"fuels.tail_gas.ipcc_fuel.*Did you mean 'ethane'"):
        burn(10, {"ipcc_fuel": "ethene"}, "tail_gas")


def test_a_blank_quantity_is_missing():
    assert asked(burn(None, DIESEL)[0]) == ["years[0].fuel_used.diesel"]


def test_a_calorific_value_in_the_wrong_unit_is_refused():
    with pytest.raises(InputError, match=r"fuels.diesel.ncv: No fuel has as little"):
        burn(10, DIESEL | {"ncv": 0.0427})


def test_national_defaults_serve_only_for_liquids():
    national = {"ncv": 20.9, "emission_factor": 94.6, "source": "national_default"}
    term, said = burn(10, national, "coal")
    assert term.value == approx(10 * 30.5 * 0.0997)
    assert "only for a fuel that is known to be liquid" in said
    assert burn(10, national | {"liquid": True}, "slurry")[0].value == approx(10 * 20.9 * 0.0946)
    assert Fuel(sheet_of(fuels={"coal": national}), "coal", any_national_default=True).ncv.value == 20.9


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"ncv": 41.4}, None),
        ({"ncv": 41.39}, "is below the IPCC's range"),
        ({"emission_factor": 74.8}, None),
        ({"emission_factor": 74.81}, "is above the IPCC's range"),
        ({"ncv": "30 GJ/m3", "density": 0.84}, "is below the IPCC's range"),
        ({"carbon_content": "60 %"}, "is below the IPCC's range"),
    ],
)
def test_a_value_outside_the_ipcc_range_is_noted(change, words):
    said = burn(10, DIESEL | change)[1]
    assert words in said if words else not said


def test_properties_follow_from_each_other():
    sheet = sheet_of(fuels={"propane": {"ncv": 46.3, "carbon_content": 0.817, **INVOICE}, "diesel": DIESEL})
    assert Fuel(sheet, "propane").emission_factor.value == approx(0.817 * 44 / 12 / 46.3)
    assert Fuel(sheet, "diesel").carbon_content.value == approx(42.7 * 0.0741 * 12 / 44)
    assert Fuel(sheet, "lignite", limit="lower").carbon_content.value == approx(5.5 * 24.8 / 1000)


DELIVERIES = [
    {"date": "2020-02-01", "quantity": "30 t", "ncv": 42, "emission_factor": 73},
    {"date": "2020-09-01", "quantity": "10 t", "ncv": 43},
    {"year": 2021, "quantity": "50 t", "ncv": 41.5, "emission_factor": 74.5},
]


@pytest.mark.parametrize(
    ("period", "per_tonne"),
    [
        (Period.of_year(2020), (30 * 42 * 0.073 + 10 * 43 * 0.0741) / 40),
        (Period.of_year(2021), 41.5 * 0.0745),
        (Period(date(2020, 7, 1), date(2021, 7, 1)), (10 * 43 * 0.0741 + 50 * 41.5 * 0.0745) / 60),
        (Period.of_year(2022), 42.7 * 0.0741),
    ],
)
def test_a_period_takes_the_weighted_mean_of_its_deliveries(period, per_tonne):
    assert burn(100, DIESEL | {"deliveries": DELIVERIES}, period=period)[0].value == approx(100 * per_tonne)


def test_deliveries_by_volume_are_weighted_by_their_mass():
    deliveries = [
        {"quantity": "10 m3", "density": 0.82, "carbon_content": 0.85},
        {"quantity": "25.5 t", "density": 0.85, "carbon_content": 0.87},
    ]
    carbon = 10 * 0.82 * 0.85 + 25.5 * 0.87
    assert burn("40 m3", INVOICE | {"deliveries": deliveries})[0].value == approx(carbon * 44 / 12)


@given(st.permutations(DELIVERIES), st.integers(1, 10**6))
def test_neither_units_nor_the_order_of_deliveries_matter(deliveries, tonnes):
    per_tonne = (30 * 42 * 0.073 + 10 * 43 * 0.0741 + 50 * 41.5 * 0.0745) / 90
    properties = {"emission_factor": "74100 kgCO2/TJ", "deliveries": deliveries, **INVOICE}
    assert burn(f"{tonnes * 1000} kg", properties)[0].value == approx(tonnes * per_tonne)
