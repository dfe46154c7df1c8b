"""Each expected value is worked from the methodology's equations, on the figures of the scenarios."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from cdmcheck.assessment.result import workings_of
from cdmcheck.terms.term import recompute, walk
from helpers.scenarios import as_typed, assess, missing, scenario, year

# tCO2 for each MWh drawn, and for each tonne burned.
GRID = 0.79 * 1.06
GAS, DIESEL = 48.6 * 0.0558, 42.7 * 0.0741
FREE = {"legal": True, "barriers": []}


def existing(changes=None):
    return assess("am0088", changes)


def new(changes=None):
    return assess("am0088-new-terminal", changes)


def best(*scenarios):
    """Changes that make these alternatives the baseline of the worked example."""
    line = {"name": "Net income", "kind": "revenue", "amounts": {"2013-2032": 50}}
    return {
        **{f"alternatives.{name}": FREE for name in scenarios},
        "investment.options[3]": {"scenarios": list(scenarios), "lines": [line]},
        "facts.vaporization_fallback": scenarios[0],
        "facts.air_separation_fallback": scenarios[1],
    }


def reductions(result, number=2014):
    return next(a for a in workings_of(result).ledger.accounts if a.period.year == number).balance.reductions


def figures(result, number=2014):
    return {term.symbol: term.value for term in walk(reductions(result, number))}


def binding(result, number):
    return {minimum.symbol: minimum.binds for minimum in year(result, number).minima}


def says(result, words):
    return any(words in note for note in result.notes)


def test_existing_terminal_is_held_to_its_history_and_its_test():
    found = figures(existing())
    assert found["BE_VP,EL,y"] == approx((27000 + 28600 + 29500) / 7.4e6 * 2.7e6 * GRID)
    assert found["BE_VP,FF,y"] == approx((32400 + 34800 + 36100) * GAS / 7.4e6 * 2.7e6)
    assert found["BE_AS,y"] == approx(1350 / 1800 * 200000 * GRID)
    assert found["PE_y"] == approx((30100 + 68000) * GRID + 32400 * GAS)
    assert found["LE_y"] == approx(850 * DIESEL + 1600 / 200000 * found["BE_AS,y"])


def test_little_cold_sets_every_rate():
    result = existing({"years[1].cold_recovered": "1800 GJ"})
    found = figures(result)
    assert found["BE_VP,EL,y"] == approx((1800 / 3.6 / 0.98 + 30100) * GRID)
    assert found["BE_VP,FF,y"] == approx((1800 / (48.6 * 0.98) + 32400) * GAS)
    assert found["BE_AS,y"] == approx((1800 / 3.6 / 0.85 + 68000) * GRID)
    assert set(binding(result, 2014).values()) == {"k_VP,EL,cold,y", "k_VP,FF,cold,y", "k_AS,EL,cold,y"}


def test_result_says_which_arm_binds():
    result = existing()
    assert binding(result, 2014) == {"k_VP,EL": "k_VP,EL,hist", "k_VP,FF": "k_VP,FF,hist", "k_AS,EL,y": "k_AS,EL,com"}
    assert says(result, "the recovered cold in 2013, and from the commissioning test in 2014 to 2019")


def test_note_gives_the_figure_as_printed():
    result = existing({"years[0].cold_recovered": "200000 GJ"})
    assert says(result, f"EC_AS,BL,y would be {200000 * 3.6 / 0.85 + 69000:,.0f}")


def test_new_terminal_is_held_to_its_commissioning_test():
    found = figures(new({"years[1].cold_recovered": "400000 GJ"}))
    assert found["BE_VP,EL,y"] == approx(560 / 50000 * 6e6 * GRID)
    assert found["BE_VP,FF,y"] == approx(690 * GAS / 50000 * 6e6)
    assert found["BE_AS,y"] == approx(290 * GAS / 1800 * 200000)
    assert found["PE_y"] == approx((67000 + 4200) * GRID + (76500 + 14000) * GAS)


def test_new_terminal_with_little_cold():
    found = figures(new({"years[1].cold_recovered": "360 GJ"}))
    assert found["BE_VP,EL,y"] == approx((100 / 0.98 + 67000) * GRID)
    assert found["BE_VP,FF,y"] == approx((360 / (48.6 * 0.98) + 76500) * GAS)
    assert found["BE_AS,y"] == approx((360 / (48.6 * 0.35) + 14000) * GAS)


def test_ambient_baseline_earns_nothing_for_vaporization_but_is_charged_for_it():
    result = existing(
        {
            **best("V3", "S2"),
            "facts.existing_vaporizers": "mix",
            "vaporization": None,
            "years[1].vaporization.fuel_used.natural_gas": 40000,
        }
    )
    baseline = 0.75 * 200000 * GRID
    expected = baseline * (1 - 1600 / 200000) - (30100 + 68000) * GRID - 40000 * GAS - 850 * DIESEL
    assert (result.verdict, year(result, 2014).baseline) == ("eligible", approx(baseline))
    assert year(result, 2014).reductions == approx(expected)
    assert expected < 0 == result.emissions.total_creditable
    assert says(result, "can turn negative") and not says(result, "double count")


def test_absorption_chiller_may_be_more_than_fully_efficient():
    changes = {
        "air_separation.efficiency.value": 1.2,
        "air_separation.commissioning_test.fuel_used": {"natural_gas": 300},
        "years[1].air_separation.fuel_used": {"natural_gas": 9000},
    }
    assert figures(existing(best("V2", "S4") | changes))["BE_AS,y"] == approx((262000 / (48.6 * 1.2) + 9000) * GAS)


def test_fuels_in_one_unit_are_added_at_the_cleanest_fuels_properties():
    result = new()
    assert figures(result, 2013)["BE_AS,y"] == approx((210000 / (48.6 * 0.35) + 13000 + 200) * GAS)
    assert figures(result, 2013)["PE_FF,AS,y"] == approx(13000 * GAS + 200 * DIESEL)
    assert says(result, "added as printed where they share a unit")
    assert says(result, f"counts {13200 * 48.6:,.0f} GJ for fuels that hold {13000 * 48.6 + 200 * 42.7:,.0f} GJ")


def test_fuels_in_different_units_are_added_by_energy():
    piped = {"ncv": "0.036 GJ/Nm3", "emission_factor": "55 tCO2/TJ", "source": "measurement"}
    result = new({"fuels.piped": piped, "years[0].air_separation.fuel_used": {"diesel": "200 t", "piped": "1e7 Nm3"}})
    assert figures(result, 2013)["BE_AS,y"] == approx((210000 / 0.35 + 200 * 42.7 + 1e7 * 0.036) * 0.055)
    assert says(result, f"FF_AS,BL,y would be {210000 / 0.35 + (1e7 + 200) * 0.036:,.0f}")


def test_fuel_given_as_zero_is_not_the_cleanest_fuel_used():
    result = new({"years[0].air_separation.fuel_used": {"natural_gas": 0, "diesel": 5000}})
    assert figures(result, 2013)["BE_AS,y"] == approx((210000 / (42.7 * 0.35) + 5000) * DIESEL)


@pytest.mark.parametrize("fuel_used", [None, {}, {"natural_gas": 0}])
def test_year_with_no_fuel_has_no_fuel_term(fuel_used):
    result = new({f"years[1].{plant}.fuel_used": fuel_used for plant in ("vaporization", "air_separation")})
    assert figures(result)["BE_VP,FF,y"] == figures(result)["BE_AS,y"] == 0
    assert says(result, "burns no fuel, its baseline emissions from fuel are zero")


def test_trace_follows_the_cleanest_fuel_when_an_input_changes():
    term = next(term for term in walk(reductions(new(), 2013)) if term.symbol == "k_AS,FF,cold,y")

    def changed(values):
        return recompute([term], lambda each, _: values.get(each.entry.path) if each.entry else None)[0]

    expected = (210000 / (42.7 * 0.35) + 13200) * DIESEL / 180000
    assert changed({"fuels.natural_gas.emission_factor": 80}) == approx(expected)
    assert changed({f"years[0].air_separation.fuel_used.{name}": 0 for name in ("natural_gas", "diesel")}) == 0


@pytest.mark.parametrize(
    ("changes", "factor"),
    [
        ({"years[0].vaporization.fuel_used": {"diesel": 9}, "years[1].vaporization.fuel_used": {"diesel": 9}}, 0.0741),
        ({}, 0.0558),
        ({"vaporization.manufacturer_fuel": "lean_gas"}, 0.05),
        ({"vaporization.baseline_fuel": "lean_gas"}, 0.05),
    ],
)
def test_commissioning_test_takes_the_lowest_factor_of_four_fuels(changes, factor):
    test = {"vaporization.commissioning_test.fuel_used": {"diesel": 700}, "fuels.lean_gas": {"emission_factor": 50}}
    assert figures(new(test | changes))["k_VP,FF,com"] == approx(700 * 42.7 * factor / 50000)


def test_history_counts_each_fuel_at_its_own_factor_and_only_the_last_three_years():
    older = {"year": 2007, "lng_vaporized": 1, "electricity_used": 9e9, "fuel_used": {"diesel": 9e9}}
    found = figures(existing({"vaporization.history[0].fuel_used.diesel": 500, "vaporization.history[3]": older}))
    assert found["k_VP,FF,hist"] == approx((103300 * GAS + 500 * DIESEL) / 7.4e6)


def test_ipcc_values_are_low_for_the_past_and_high_for_monitored_data():
    # 2006 IPCC Guidelines, volume 2, tables 1.2 and 1.4.
    low, high, high_diesel = 46.5 * 0.0543, 50.4 * 0.0583, 43.3 * 0.0748
    result = existing({"fuels": None})
    found = figures(result)
    assert found["k_VP,FF,hist"] == approx(103300 * low / 7.4e6)
    assert found["k_VP,FF,cold,y"] == approx((262000 / (50.4 * 0.98) + 32400) * high / 2.7e6)
    assert (found["PE_FF,VP,y"], found["LE_FF,TR,y"]) == (approx(32400 * high), approx(850 * high_diesel))
    assert figures(new({"fuels": None}))["k_AS,FF,com"] == approx(290 * low / 1800)
    assert says(result, "IPCC table 1.4, not 1.2") and not says(existing(), "IPCC table 1.4, not 1.2")


def test_default_losses_depend_on_which_side_uses_more_electricity():
    found = figures(existing({"electricity.transmission_losses": None}))
    assert (found["BE_AS,y"], found["PE_EC,AS,y"]) == (approx(150000 * 0.79 * 1.03), approx(68000 * 0.79 * 1.03))
    no_baseline_use = figures(existing(best("V3", "S3") | {"electricity.transmission_losses": None}))
    assert no_baseline_use["PE_EC,AS,y"] == approx(68000 * 0.79 * 1.2)


def test_no_transport_is_a_stated_assumption():
    result = existing({"years[1].transport": None})
    assert year(result, 2014).leakage == 0
    assert says(result, "Assumed: No product is carried off the site")


def test_products_may_be_volumes():
    changes = {"air_separation.commissioning_test.products": "1.44 million Nm3", "years[0]": None}
    changes |= {"years[0].air_separation.products": "160 million Nm3", "years[0].transport": None}
    assert figures(existing(changes))["BE_AS,y"] == approx(1350 / 1.44e6 * 160e6 * GRID)


def test_idle_year_divides_by_nothing():
    idle = {"vaporization.lng_vaporized": 0, "air_separation.products": 0, "cold_recovered": 0}
    found = year(existing({f"years[1].{key}": value for key, value in idle.items()}), 2014)
    assert (found.baseline, found.leakage) == (0, approx(850 * DIESEL))
    assert found.reductions < 0


def test_period_need_not_be_a_calendar_year():
    result = existing({"years[1].year": None, "years[1].from": "2019-07-01", "years[1].to": "2020-06-30"})
    assert year(result, 2019).creditable == int(year(existing(), 2014).reductions * 184 / 366)


@pytest.mark.parametrize(
    ("name", "path"),
    [
        ("am0088", "years[1].cold_recovered"),
        ("am0088", "years[1].vaporization.lng_vaporized"),
        ("am0088", "years[1].air_separation.electricity_used"),
        ("am0088", "years[1].transport.delivered"),
        ("am0088", "vaporization.efficiency"),
        ("am0088", "vaporization.history"),
        ("am0088", "vaporization.history[0].electricity_used"),
        ("am0088", "air_separation.commissioning_test.electricity_used"),
        ("am0088", "facts.vaporization_operating_years"),
        ("am0088-new-terminal", "vaporization.commissioning_test.lng_vaporized"),
        ("am0088-new-terminal", "air_separation.efficiency"),
    ],
)
def test_absent_figure_is_asked_for_and_is_never_zero(name, path):
    result = assess(name, {path: None})
    assert missing(result.emissions) == [path.removeprefix("facts.")]
    assert year(result, 2014).reductions is result.emissions.total_creditable is None


def test_absent_year_of_history_is_not_taken_to_have_burned_nothing():
    result = existing({"vaporization.history[0]": None})
    assert "vaporization.history[year=2008].lng_vaporized" in missing(result.emissions)
    assert not says(result, "burned no fossil fuel in the historical years")


def test_open_baseline_gives_indicative_figures_for_the_fallback_technologies():
    result = existing({"investment": None})
    assert result.emissions.indicative and year(result, 2014).reductions == year(existing(), 2014).reductions
    assert says(result, "those of baseline S2")
    unsaid = existing({"investment": None, "facts.air_separation_fallback": None})
    assert year(unsaid, 2014).baseline is None and "air_separation_fallback" in missing(unsaid.emissions)


def test_scenarios_reach_every_equation():
    terms = [term for result in (existing(), new()) for term in walk(reductions(result))]
    found = {int(match[1]) for term in terms if (match := re.fullmatch(r"AM0088, equation (\d+)", term.reference))}
    assert found == set(range(1, 26))


ENERGY = {
    "vaporization.electricity_used": 67000,
    "vaporization.fuel_used.natural_gas": 76500,
    "air_separation.electricity_used": 4200,
    "air_separation.fuel_used.natural_gas": 14000,
    "transport.fuel_used.diesel": 330,
}


@pytest.mark.slow
@given(st.sampled_from(sorted(ENERGY)), st.integers(1, 50000), st.integers(0, 600000))
def test_more_project_energy_never_raises_credits(key, extra, cold):
    less, more = (new({"years[1].cold_recovered": cold, f"years[1].{key}": ENERGY[key] + n}) for n in (0, extra))
    assert year(more, 2014).reductions <= year(less, 2014).reductions + 1e-6
    assert sum(as_typed(more)) <= sum(as_typed(less))


@pytest.mark.slow
@given(st.integers(0, 600000), st.integers(0, 90000), st.integers(1, 40000))
def test_change_of_units_changes_nothing(cold, power, gas):
    keys = ("cold_recovered", "air_separation.electricity_used", "vaporization.fuel_used.natural_gas")
    plain, other = (
        existing({f"years[1].{key}": value for key, value in zip(keys, values, strict=True)})
        for values in ((cold, power, gas), (f"{cold * 1000} MJ", f"{power * 1000} kWh", f"{gas * 1000} kg"))
    )
    assert plain.emissions == other.emissions


@pytest.mark.slow
@given(st.randoms())
def test_order_of_rows_changes_nothing(random):
    case = scenario("am0088").source.plain()
    years, history, fuels = case["years"], case["vaporization"]["history"], [("natural_gas", 30000), ("diesel", 90)]

    def result():
        years_now = [row | {"vaporization": row["vaporization"] | {"fuel_used": dict(fuels)}} for row in years]
        return [
            each.reductions for each in existing({"years": years_now, "vaporization.history": history}).emissions.years
        ]

    before = result()
    for rows in (years, history, fuels):
        random.shuffle(rows)
    assert result() == approx(before, rel=1e-12)
