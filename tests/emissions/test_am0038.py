"""AM0038's equations on a furnace with round figures, each result worked here from the text."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cdmcheck.assessment.result import workings_of
from cdmcheck.terms.term import walk
from helpers.scenarios import assess, missing, year

# Before the project: 5 MWh and 0.5 t of coke at 3 tCO2/t for each tonne of alloy.
BEFORE = {"production": 1000, "electricity_used": 5000, "materials_used": {"coke": 500}}
AFTER = {"production": 1000, "electricity_used": 4000, "materials_used": {"coke": 400}}
FURNACE = {
    "electricity.grid_emission_factor": 0.8,
    "materials": {"coke": {"emission_factor": 3}},
    "onsite_uncertainty": 0,
    "history": [{"year": "2009-2011", **BEFORE}],
    "years": [{"year": 2013, **AFTER}],
    "explanations": {
        doubt: {"reason": "Round figures, to be followed by hand", "evidence": ["records"]}
        for doubt in ("smelting_takes_carbon", "arc_takes_electrodes", "onsite_uncertainty_usual")
    },
}
PASTE = {"history[0].materials_used.electrode_paste": 30, "years[0].materials_used.electrode_paste": 20}


def furnace(changes=None):
    return assess("am0038", FURNACE | (changes or {}))


def emissions(changes=None):
    found = year(furnace(changes), 2013)
    return found.baseline, found.project


def noted(assessment, words):
    return any(words in note for note in assessment.notes)


def test_reductions_are_the_saving_in_electricity_and_reductants():
    found = year(furnace(), 2013)
    assert (found.baseline, found.project) == pytest.approx((5000 * 0.8 + 500 * 3, 4000 * 0.8 + 400 * 3))
    assert (found.leakage, found.creditable) == (0, 1100)


@pytest.mark.parametrize("name", ["am0038", "am0038-ferrosilicon"])
def test_every_numbered_equation_is_a_term(name):
    terms = walk(workings_of(assess(name)).ledger.total)
    assert {f"AM0038, equation {number}" for number in range(1, 14)} <= {
        term.reference for term in terms if term.operands
    }


def test_production_above_the_historical_mean_is_capped_but_divides_in_full():
    result = furnace({"years[0].production": 1250})
    found = year(result, 2013)
    assert found.baseline == pytest.approx(1000 * 5 * 0.8 + 1000 * 1.5)
    assert found.project == pytest.approx(1000 * 4000 / 1250 * 0.8 + 1000 * 1200 / 1250)
    assert noted(result, "The divisor is the monitored production")


def test_production_below_the_historical_mean_lowers_the_baseline():
    assert emissions({"years[0].production": 900}) == pytest.approx((900 * (4 + 1.5), 4400))


def test_an_older_year_counts_in_equations_4_and_5_but_not_in_7():
    older = {"year": 2008, "production": 600, "electricity_used": 4800, "materials_used": {"coke": 9000}}
    result = furnace({"history[1]": older})
    mean, specific = 3600 / 4, (15000 + 4800) / 3600
    assert year(result, 2013).baseline == pytest.approx(mean * specific * 0.8 + mean * 1.5)
    assert noted(result, "Equation 7 uses the most recent three")


@pytest.mark.parametrize("stray", [2007, 2012])
def test_a_year_beyond_a_gap_or_after_the_start_is_left_out(stray):
    result = furnace({"history[1]": BEFORE | {"year": stray, "electricity_used": 90000}})
    assert year(result, 2013).baseline == pytest.approx(5500)
    assert noted(result, f"The history for {stray} is not used")


def test_the_history_may_be_in_financial_years():
    rows = [{"from": f"{first}-04-01", "to": f"{first + 1}-03-31", **BEFORE} for first in (2008, 2009, 2010)]
    result = furnace({"history": rows})
    assert (result.verdict, result.emissions.total_creditable) == ("eligible", 1100)


def test_a_part_year_is_capped_at_its_share_of_the_historical_production():
    result = furnace({"years": [{"from": "2013-01-01", "to": "2013-03-14", **AFTER}]})
    assert year(result, 2013).reductions == pytest.approx(1000 * 73 / 365 * (5.5 - 4.4))
    assert noted(result, "scaled to the length of the period")


def test_a_year_without_production_counts_all_that_it_used():
    result = furnace({"years[0].production": 0})
    assert (year(result, 2013).baseline, year(result, 2013).project) == pytest.approx((0, 4400))
    assert noted(result, "In a period without production")


def test_a_history_without_production_gives_no_baseline():
    assert emissions({"history[0].production": 0}) == (0, 0)


def test_uncertainty_lowers_the_baseline_and_raises_the_project_on_site_only():
    result = furnace({"onsite_uncertainty": "2 %"})
    found = year(result, 2013)
    assert (found.baseline, found.project) == pytest.approx((4000 + 1500 * 0.98, 3200 + 1200 * 1.02))
    assert noted(result, "BE_y,onsite would be 1,500 instead of 1,470")


def test_a_year_may_have_its_own_uncertainty():
    changes = {"onsite_uncertainty": "2 %", "years[0].onsite_uncertainty": "5 %"}
    assert emissions(changes) == pytest.approx((4000 + 1500 * 0.98, 3200 + 1200 * 1.05))


def test_any_reductant_counts_by_its_factor_or_its_carbon():
    changes = {
        "materials.Anthracite": {"carbon_content": "90 %"},
        "materials.lignite": 1.2,
        "history[0].materials_used.anthracite": 100,
        "years[0].materials_used.Lignite": 50,
    }
    result = furnace(changes)
    found = year(result, 2013)
    assert (found.baseline, found.project) == pytest.approx((5500 + 100 * 0.9 * 44 / 12, 4400 + 50 * 1.2))
    assert noted(result, "Assumed: No anthracite is used")


def test_a_reductant_that_the_furnace_used_only_now_and_then_may_be_left_out():
    once = BEFORE | {"year": 2011, "materials_used": {"coke": 500, "coal": 30}}
    changes = {"history": [{"year": "2009-2010", **BEFORE}, once], "materials.coal": 2}
    assert emissions(changes) == pytest.approx((5500 + 30 * 2 / 3, 4400))


def test_a_year_may_have_its_own_factor():
    assert emissions({"years[0].materials.coke.carbon_content": "87 %"}) == pytest.approx((5500, 3200 + 400 * 3.19))


def test_paste_without_a_factor_is_nothing_before_and_pure_carbon_after():
    assert emissions(PASTE) == pytest.approx((5500, 4400 + 20 * 3.67))
    assert noted(furnace(PASTE), "Electrode paste with no factor")


def test_paste_cannot_count_as_zero_in_the_project():
    assert emissions(PASTE | {"materials.electrode_paste": 0}) == pytest.approx((5500, 4400 + 20 * 3.67))


def test_paste_is_known_by_its_kind_whatever_its_name():
    changes = {"materials.EP7": {"kind": "electrode_paste"}, "years[0].materials_used.EP7": 20}
    assert emissions(changes) == pytest.approx((5500, 4400 + 20 * 3.67))


def test_a_manufacturers_range_for_paste_is_taken_against_the_project():
    changes = PASTE | {"materials.electrode_paste": {"emission_factor": 3, "uncertainty": "5 %"}}
    assert emissions(changes) == pytest.approx((5500 + 30 * 2.85, 4400 + 20 * 3.15))
    assert noted(furnace(changes), "would be 2.85 instead of 3.15")


@pytest.mark.parametrize(
    ("alloy", "material", "factor"),
    [
        ("ferrosilicon", "coal", 3.1),
        ("silicon_metal", "coal", 3.1),
        ("ferromanganese", "coke", 3.25),
        ("silicomanganese", "coke", 3.25),
        ("ferrosilicon", "coke", 3.35),
        ("silicon_metal", "coke", 3.35),
        ("ferrochrome", "petroleum coke", 3.5),
        ("ferrochrome", "electrode_paste", 3.4),
        ("ferrochrome", "prebaked_electrodes", 3.54),
    ],
)
def test_an_ipcc_factor_is_taken_at_the_conservative_end_and_needs_no_overall_uncertainty(alloy, material, factor):
    changes = {
        "facts.baseline_alloy": alloy,
        "facts.project_alloy": alloy,
        "materials": {material: {"source": "ipcc"}},
        "history[0].materials_used": {material: 500},
        "years[0].materials_used": {material: 400},
        "onsite_uncertainty": None,
    }
    assert emissions(changes) == pytest.approx((4000 + 500 * factor * 0.9, 3200 + 400 * factor * 1.1))


def test_an_ipcc_factor_may_be_given_with_its_own_range():
    changes = {"materials.coke": {"emission_factor": 3.2, "source": "ipcc", "uncertainty": "4 %"}}
    assert emissions(changes) == pytest.approx((4000 + 500 * 3.2 * 0.96, 3200 + 400 * 3.2 * 1.04))
    assert noted(furnace(changes), "An IPCC factor is taken at the low end")


def test_charcoal_counts_at_its_carbon():
    changes = {"materials.charcoal": {"carbon_content": 0.75}, "years[0].materials_used.charcoal": 100}
    assert emissions(changes) == pytest.approx((5500, 4400 + 275))
    assert noted(furnace(changes), "never as zero")


def test_a_material_that_is_not_used_needs_no_factor():
    assert emissions({"years[0].materials_used.graphite": 0}) == pytest.approx((5500, 4400))


def test_grid_losses_are_not_added():
    assert emissions({"electricity.transmission_losses": "20 %"}) == pytest.approx((5500, 4400))


def test_leakage_that_is_found_is_subtracted():
    assert year(furnace({"years[0].leakage": 100}), 2013).reductions == pytest.approx(1000)


@pytest.mark.parametrize(
    ("changes", "asked"),
    [
        ({"onsite_uncertainty": None}, "onsite_uncertainty"),
        ({"electricity": None}, "electricity.grid_emission_factor"),
        ({"materials": None}, "materials.coke.emission_factor"),
        ({"years[0].production": None}, "years[0].production"),
        ({"years[0].electricity_used": None}, "years[0].electricity_used"),
        ({"years[0].materials_used": None}, "years[0].materials_used"),
        ({"years[0].materials_used": {}}, "years[0].materials_used"),
        ({"years[0].materials_used.coal": "", "materials.coal": 2}, "years[0].materials_used.coal"),
        ({"history[0].materials_used.electrode_paste": 30}, "years[0].materials_used.electrode_paste"),
        ({"history[0].materials_used.coal": 30, "materials.coal": 2}, "years[0].materials_used.coal"),
        ({"materials.charcoal": 0, "years[0].materials_used.charcoal": 9}, "materials.charcoal.carbon_content"),
        # The IPCC has no factor for coal in silicomanganese.
        ({"materials.coal.source": "ipcc", "years[0].materials_used.coal": 9}, "materials.coal.emission_factor"),
    ],
)
def test_what_is_missing_is_asked_for_and_leaves_the_verdict_alone(changes, asked):
    result = furnace(changes)
    assert (result.verdict, result.emissions.total_creditable) == ("eligible", None)
    assert missing(result.emissions) == [asked]


def test_a_short_lifetime_cuts_the_cash_flows_and_keeps_the_residual_value():
    annuity = sum(1.13**-n for n in range(1, 6))
    result = assess("am0038", {"facts.remaining_lifetime": 5})
    assert result.additionality.investment.npv == pytest.approx(-118 - 79 * annuity + 24 / 1.13**5)


def test_cash_flows_counted_from_zero_are_cut_in_the_same_year():
    options = [
        {"scenarios": ["project"], "lines": [{"name": "Power", "kind": "cost", "amounts": {"0": 900, "1-20": 10}}]},
        {"scenarios": ["continue"], "lines": [{"name": "Power", "kind": "cost", "amounts": {"1-20": 20}}]},
    ]
    result = assess("am0038", {"investment.options": options, "investment.discount_rate": 0})
    assert result.additionality.investment.npv == pytest.approx(-900 - 10 * 10)


@pytest.mark.parametrize(
    ("name", "verdict"),
    [("ferrosilicon", "eligible"), ("not-eligible", "not_eligible"), ("undetermined", "undetermined")],
)
def test_scenario_has_the_verdict_that_it_shows(name, verdict):
    assert assess(f"am0038-{name}").verdict == verdict


@given(st.integers(0, 2), st.floats(0, 50_000), st.sampled_from(["electricity_used", "materials_used.coal"]))
def test_more_project_energy_never_raises_credits(row, extra, key):
    before = {"electricity_used": (123500, 160400, 154600), "materials_used.coal": (17300, 24000, 23600)}[key][row]
    more = assess("am0038", {f"years[{row}].{key}": before + extra})
    assert more.emissions.total_creditable <= assess("am0038").emissions.total_creditable


@given(st.integers(1, 2000), st.integers(1, 9000), st.integers(0, 900))
def test_a_change_of_units_changes_nothing(alloy, power, coke):
    plain = {"production": alloy, "electricity_used": power, "materials_used": {"coke": coke}}
    other = {
        "production": f"{alloy * 1000} kg",
        "electricity_used": f"{power * 3600} MJ",
        "materials_used": {"coke": f"{coke / 1000} kt"},
    }
    factors = {"materials.coke": "3000 kgCO2/t", "electricity.grid_emission_factor": "800 gCO2/kWh"}
    converted = furnace({"years": [{"year": 2013, **other}], **factors})
    assert converted.emissions == furnace({"years": [{"year": 2013, **plain}]}).emissions


@given(st.permutations(range(5)), st.permutations(range(3)))
def test_the_order_of_rows_changes_nothing(past, future):
    def rows(first, base, order):
        return [
            base | {"year": first + n, "production": 800 + 90 * n, "materials_used": {"coke": 400 + n}} for n in order
        ]

    shuffled = furnace({"history": rows(2007, BEFORE, past), "years": rows(2013, AFTER, future)})
    ordered = furnace({"history": rows(2007, BEFORE, range(5)), "years": rows(2013, AFTER, range(3))})
    assert shuffled.emissions == ordered.emissions
