"""Wrong credits, each worked here from the scenario's figures, and the cause that the audit names."""

import math
import random

import pytest

from helpers.audits import audited, causes, only

ROUNDINGS = [math.floor, round, lambda tonnes: round(tonnes, 2), float]


def am0115(year, *, caps=(True, True), losses=0.06, gwp=25, kg_per_t=1000, ncv=42.7, to_co2=44 / 16):
    lng, methane, cog, carbon, in_cog, hours, mwh, diesel = {
        2017: (61000, 0.976, 190, 9, 0.38, 6900, 60500, 140),
        2018: (84000, 0.981, 259, 12.6, 0.39, 8300, 80200, 110),
        2020: (79000, 0.98, 243, 11.8, 0.385, 8000, 76000, 100),
    }[year]
    share = math.prod(min(1, ratio) for ratio, kept in zip((245 / cog, 12 / carbon), caps, strict=True) if kept)
    leak = 120 * 0.0045 + 4 * 0.0024 + 18 * 0.0088 + 260 * 0.0002 + 340 * 0.00039 + 6 * 0.002
    project = diesel * ncv * 0.0741 + mwh * 0.76 * (1 + losses) + gwp * in_cog * leak * hours / kg_per_t
    return share * lng * methane * to_co2 - project


def am0081(year, *, norm=True, losses=0.065, gwp=None, kg_per_t=1000, accident=True, kelvin=273.15):
    first = year == 2012
    gwp = gwp or (21 if first else 25)
    east = (1330 / 990 + 1210 / 880 + 1365 / 1020) / 3
    west = 1.33 if norm else (742 / 550 + 808 / 600) / 2
    coal = ((1e6 * east - 1349e3) * 0.76 + (600e3 * west - 800e3) * 0.75) * 44 / 12
    displaced = (75500 if first else 99000) * 0.817 * 28.4 / 46.3 * 44 / 12
    fuel = (900 if first else 1000) * 40.2 * 0.0774 + (6 if first else 7) * 42.7 * 0.0741
    trips = 180 * (3020 * 1.097 if first else 3960 * 0.95) / 1000
    power = ((41000 if first else 50000) + 8300) * 0.89 * (1 + losses)
    leak = 90 * 0.0045 + 2 * 0.0024 + 14 * 0.0088 + 210 * 0.0002 + 280 * 0.00039 + 4 * 0.002
    methane = 0.38 * leak * (7000 if first else 8000) / kg_per_t
    if first and accident:
        methane += (420 * 9 + 0.4**2 * math.pi * 6200 * 3 * 273.15 / (25 + kelvin)) * 0.18 / 1000
    return coal + displaced - fuel - trips - power - gwp * methane


def am0088(*, cold=262000, pick=min, to_mwh=1 / 3.6, losses=(0.06, 0.06), leakage=(1, 1)):
    """The years from 2014 on."""
    gas = 48.6 * 0.0558
    vaporizing = pick(85100 / 7.4e6 * 2.7e6, cold * to_mwh / 0.98 + 30100)
    fuel = pick(103300 / 7.4e6 * 2.7e6, cold / 48.6 / 0.98 + 32400) * gas
    separating = pick(0.75 * 200000, cold * to_mwh / 0.85 + 68000) * 0.79 * (1 + losses[0])
    project = (30100 + 68000) * 0.79 * (1 + losses[1]) + 32400 * gas
    leaked = leakage[0] * 850 * 42.7 * 0.0741 + leakage[1] * 1600 / 200000 * separating
    return vaporizing * 0.79 * (1 + losses[0]) + fuel + separating - project - leaked


def am0038(year, *, cap=(True, True), u=0.015):
    made, mwh, coal, coke, charcoal, paste = {
        2013: (24000, 123500, 17300, 2150, 0, 790),
        2014: (35700, 160400, 24000, 2900, 500, 1010),
        2015: (34500, 154600, 23600, 2850, 0, 980),
    }[year]
    before = (540900 * 1.02 + (74100 * 2.35 + 9050 * 3.09) * (1 - u)) / 104100
    now = (mwh * 1.02 + (coal * 2.35 + coke * 3.09 + charcoal * 2.8 + paste * 3.67) * (1 + u)) / made
    baseline, project = (min(made, 34700) if kept else made for kept in cap)
    return baseline * before - project * now


def after_deficit(**mistakes):
    return am0038(2014, **mistakes) + min(0, am0038(2013, **mistakes))


WRONG = [
    ("am0115", 2018, am0115(2018, caps=(False, False)), "cap_ignored"),
    ("am0115", 2018, am0115(2018, caps=(True, False)), "cap_ignored"),
    ("am0115", 2018, am0115(2018, caps=(False, True)), "cap_ignored"),
    ("am0115", 2017, am0115(2017, losses=0), "losses_omitted"),
    ("am0115", 2017, am0115(2017, gwp=21), "wrong_gwp"),
    ("am0115", 2017, am0115(2017, gwp=28), "wrong_gwp"),
    ("am0115", 2019, am0115(2018), "ineligible_year_claimed"),
    ("am0115", 2027, am0115(2020), "ineligible_year_claimed"),
    ("am0115", 2017, am0115(2017) * 1000, "unit_factor"),
    ("am0115", 2017, am0115(2017) / 1000, "unit_factor"),
    ("am0115", 2017, math.floor(am0115(2017)) * 3.6, "unit_factor"),
    ("am0115", 2017, am0115(2017, kg_per_t=1), "unit_factor"),
    ("am0115", 2017, am0115(2017, ncv=0.0427), "unit_factor"),
    ("am0115", 2017, am0115(2017, to_co2=44 / 12), "unit_factor"),
    ("am0115", 2018, am0115(2018, caps=(False, False), losses=0), "cap_ignored+losses_omitted"),
    ("am0115", 2018, am0115(2018, caps=(False, False), gwp=21), "cap_ignored+wrong_gwp"),
    ("am0115", 2019, am0115(2018, losses=0), "losses_omitted+ineligible_year_claimed"),
    ("am0115", 2020, am0115(2020, losses=0) * 1000, "losses_omitted+unit_factor"),
    ("am0081", 2013, am0081(2013, kg_per_t=1), "printed_equation"),
    ("am0081", 2012, am0081(2012, accident=False), "printed_equation"),
    ("am0081", 2012, am0081(2012, kelvin=0), "printed_equation"),
    ("am0081", 2012, am0081(2012, kg_per_t=1, accident=False), "printed_equation"),
    ("am0081", 2012, am0081(2012, gwp=25), "wrong_gwp"),
    ("am0081", 2013, am0081(2013, gwp=21), "wrong_gwp"),
    ("am0081", 2013, am0081(2013, gwp=28), "wrong_gwp"),
    ("am0081", 2013, am0081(2013, norm=False), "cap_ignored"),
    ("am0081", 2013, am0081(2013, losses=0), "losses_omitted"),
    ("am0081", 2012, am0081(2012, losses=0, gwp=25), "losses_omitted+wrong_gwp"),
    ("am0088", 2014, am0088(pick=max), "cap_ignored"),
    ("am0088", 2014, am0088(pick=max, to_mwh=3.6), "printed_equation+cap_ignored"),
    ("am0088", 2014, am0088(losses=(0, 0)), "losses_omitted"),
    ("am0088", 2014, am0088(losses=(0.06, 0)), "losses_omitted"),
    ("am0088", 2014, am0088(losses=(0, 0.06)), "losses_omitted"),
    ("am0088", 2014, am0088(leakage=(0, 0)), "leakage_omitted"),
    ("am0088", 2014, am0088(leakage=(1, 0)), "leakage_omitted"),
    ("am0088", 2014, am0088(losses=(0, 0), leakage=(0, 0)), "losses_omitted+leakage_omitted"),
    ("am0038", 2014, am0038(2014), "deficit_not_carried"),
    ("am0038", 2014, after_deficit(cap=(False, False)), "cap_ignored"),
    ("am0038", 2014, after_deficit(cap=(False, True)), "cap_ignored"),
    ("am0038", 2014, am0038(2014, cap=(False, False)), "cap_ignored+deficit_not_carried"),
    ("am0038", 2014, after_deficit(u=0), "printed_equation"),
    ("am0038", 2022, am0038(2015), "ineligible_year_claimed"),
]
RIGHT = {
    "am0115": {2017: am0115(2017), 2018: am0115(2018), 2019: 0, "2020-2026": am0115(2020)},
    "am0081": {2012: am0081(2012), "2013-2018": am0081(2013)},
    "am0088": {"2014-2019": am0088()},
    "am0038": {2013: 0, 2014: after_deficit(), "2015-2021": am0038(2015), 2022: am0038(2015) * 31 / 365},
}


@pytest.mark.parametrize(
    ("name", "year", "tonnes", "cause", "rounding"),
    [(*row, rounding) for at, row in enumerate(WRONG) for rounding in (math.floor, (round, float)[at % 2])],
)
@pytest.mark.slow
def test_the_mistake_is_named(name, year, tonnes, cause, rounding):
    (finding,) = audited(name, {"reductions": {year: rounding(tonnes)}}).findings
    assert (finding.subject, finding.cause, finding.changes_verdict) == (f"reductions.{year}", cause, False)
    assert finding.causes == tuple(cause.split("+"))
    assert finding.type == ("CAR" if tonnes > finding.computed else "CL")


@pytest.mark.parametrize("rounding", [*ROUNDINGS, lambda tonnes: int(round(tonnes, -2))])
@pytest.mark.parametrize("name", RIGHT)
def test_right_credits_raise_at_most_one_query_on_rounding(name, rounding):
    claimed = {year: rounding(tonnes) for year, tonnes in RIGHT[name].items()}
    is_up = any(claimed[year] >= math.floor(tonnes) + 1 for year, tonnes in RIGHT[name].items())
    findings = audited(name, {"reductions": claimed}).findings
    assert [(finding.type, finding.cause) for finding in findings] == [("CL", "rounded_up")] * is_up


def test_rounding_up_beyond_the_nearest_tonne_is_a_car():
    finding = only(audited("am0115", {"reductions": {2020: math.ceil(am0115(2020))}}), "rounding")
    assert (finding.type, finding.claimed, finding.computed) == ("CAR", 151294, 151293)


def test_a_misprint_that_switches_off_a_minimum_is_named_with_its_twin():
    tonnes = am0088(cold=200000, to_mwh=3.6)
    result = audited("am0088", {"reductions": {2014: int(tonnes)}}, {"years[1].cold_recovered": "200000 GJ"})
    assert result.findings[0].cause == "printed_equation"
    assert "Ignoring a cap would give the same" in result.findings[0].message


def test_each_year_gets_only_the_mistakes_that_touch_it():
    claimed = {year: int(am0115(year, caps=(False, False), losses=0)) for year in (2017, 2018)}
    assert causes(audited("am0115", {"reductions": claimed | {2020: 151293}})) == {
        "reductions.2017": "losses_omitted",
        "reductions.2018": "cap_ignored+losses_omitted",
    }


def test_years_bear_each_other_out_where_one_alone_is_too_coarse():
    claimed = {year: int(round(am0115(year, losses=0), -2)) for year in (2017, 2018, 2020)}
    assert set(causes(audited("am0115", {"reductions": claimed})).values()) == {"losses_omitted"}


@pytest.mark.parametrize("tonnes", [0, 150000, 160000, 200000, 139130 + 5000, int(am0115(2018) * 1.05)])
def test_a_guess_has_no_cause(tonnes):
    assert causes(audited("am0115", {"reductions": {2018: tonnes}})) == {"reductions.2018": None}


def test_arbitrary_figures_are_seldom_explained():
    draw = random.Random(1)
    claimed = {year: draw.randrange(60000, 100000) for year in range(2014, 2020)}
    assert set(causes(audited("am0088", {"reductions": claimed})).values()) == {None}


def test_a_negative_year_may_be_stated_as_it_is():
    assert audited("am0038", {"reductions": {2013: round(am0038(2013))}}).agreed == ("reductions.2013",)


def test_years_may_be_counted_and_tonnes_scaled():
    result = audited("am0115", {"reductions": {1: "114.48 ktCO2e", 2: 139123}, "total_reductions": 1312656})
    assert result.agreed == ("reductions.2017", "reductions.2018", "total_reductions")


def test_a_project_that_is_not_eligible_earns_nothing():
    result = audited("am0115", {"reductions": {2017: 114482}}, {"facts.lng_plant_is_new": False})
    finding = only(result, "reductions")
    assert (finding.type, finding.computed, finding.cause) == ("CAR", 0, "ineligible_year_claimed")


@pytest.mark.parametrize(("name", "changes"), [("am0115", {"years[0].lng_produced": None}), ("tool01", {})])
def test_a_claim_that_cannot_be_recomputed_is_queried(name, changes):
    finding = only(audited(name, {"reductions": {2017: 114482}}, changes), "reductions")
    assert (finding.type, finding.computed) == ("CL", None)


def test_a_programme_is_compared_as_a_whole_and_a_unit_with_its_own_claims():
    alone = math.floor(am0038(2015))
    changes = {"furnaces[0].claims": {"reductions": {2015: alone, 2014: int(am0038(2014))}}}
    result = audited("am0038-programme", {"verdict": "eligible", "reductions": {2021: alone}}, changes)
    assert result.agreed == ("verdict", "reductions.2021", "furnaces[0].reductions.2015")
    assert [(f.subject, f.cause) for f in result.findings if f.type == "CAR"] == [
        ("furnaces[0].reductions.2014", "deficit_not_carried")
    ]
