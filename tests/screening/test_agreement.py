"""Screening remembers what earlier rows gave. Each row must still get what it would get as a case of its own."""

import random

import pytest

from cdmcheck import InputError, evaluate, parse_case
from cdmcheck.common.formatting import upper_first
from cdmcheck.screening.sites import screen_sites
from helpers.scenarios import scenario

YES_NO = ("Yes", "Yes", "Yes", "No")
COLUMNS = {
    "am0115": {
        "facts.lng_plant_is_new": YES_NO,
        "facts.carbon_feeding": YES_NO,
        "project.start_date": ("2015-03-01", "2015-01-05", "2014-06-01"),
        "coke_plants[0].operating_years": ("2", "3", "9", "many"),
        "coke_plants[0].years[1].cog_generated": ("518000000", "600000000"),
        "years[2].lng_produced": ("70000", "81000"),
        "investment.options[0].lines[2].amounts.2017-2036": ("180", "215", "300"),
        "investment.credit_price": ("50", "90"),
        "alternatives.T2.legal": YES_NO,
    },
    "am0081": {
        "facts.dme_plant_is_new": YES_NO,
        "delivery_points[0].distance_to_gas_network": ("50", "100", "300"),
        "investment.discount_rate": ("2 %", "11 %"),
        "electricity.grid_emission_factor": ("0.5", "0.9"),
    },
    "am0088-new-terminal": {
        "facts.oxygen_purity": ("99.4 %", "99.5 %", "99.7 %", "99.8 %"),
        "facts.vaporization_operating_years": ("0", "2", "5"),
        "facts.vaporization_capacity": ("0.5", "1", "1.4"),
        "facts.air_separation_fallback": ("S2", "S2", "S3"),
    },
    "am0038": {
        "facts.remaining_lifetime": ("4", "10", "10.5"),
        "facts.project_alloy": ("silicomanganese", "silicomanganese", "ferrochrome"),
        "project.crediting_period.years": ("7", "10", "12"),
    },
}


def rows_of(columns, count):
    dice = random.Random(5)
    return [{path: dice.choice(cells) for path, cells in columns.items() if dice.random() < 0.5} for _ in range(count)]


def table(columns, rows, methodology=""):
    lines = [("name", "methodology", *columns)]
    lines += [(f"Site {n}", methodology, *(row.get(path, "") for path in columns)) for n, row in enumerate(rows)]
    return "\n".join(map(",".join, lines))


def assert_agrees(site, make_case):
    found = site.to_dict(None)
    try:
        expected = evaluate(make_case(), screening=True)
    except InputError as error:
        assert error.problems[0].message in found["error"]
        return
    assert (found["verdict"], found["failed"], found["error"]) == (expected.verdict, list(expected.failed), None)
    assert found["missing"] == [question.fact for question in expected.missing]
    findings = [upper_first(decision.finding) for decision in expected.decisions if decision.id in expected.failed]
    assert [failure["finding"] for failure in found["failures"]] == findings
    assert found["irr"] == pytest.approx(expected.additionality.investment.irr)
    assert (found["credits_per_year"] is None) == (expected.emissions.total_creditable is None)
    if expected.verdict != "not_eligible":
        assert found["break_even_credit_price"] == pytest.approx(
            expected.additionality.investment.break_even_credit_price
        )


@pytest.mark.slow
@pytest.mark.parametrize("name", COLUMNS)
def test_rows_over_a_base_case(name):
    rows = rows_of(COLUMNS[name], 30)
    result = screen_sites(table(COLUMNS[name], rows), "sites.csv", scenario(name))
    assert result.counts["eligible"] and result.counts["not_eligible"]
    for row, site in zip(rows, result.sites, strict=True):
        assert_agrees(site, lambda row=row: scenario(name, row))


def test_rows_of_facts_alone():
    columns = {path.removeprefix("facts."): cells for path, cells in COLUMNS["am0088-new-terminal"].items()}
    columns |= {"cold_was_wasted": YES_NO, "vaporization_runs_without_recovery": YES_NO}
    rows = rows_of(columns, 60)
    for row, site in zip(rows, screen_sites(table(columns, rows, "AM0088"), "sites.csv").sites, strict=True):
        assert_agrees(site, lambda row=row: parse_case({"methodology": "AM0088", "facts": row}))


def test_rows_over_a_programme():
    columns = {"facts.quality_unchanged": YES_NO, "furnaces[1].facts.submerged_arc_furnace": YES_NO}
    rows = [{}, {"facts.quality_unchanged": "No"}, {"furnaces[1].facts.submerged_arc_furnace": "No"}]
    result = screen_sites(table(columns, rows), "sites.csv", scenario("am0038-programme"))
    for row, site in zip(rows, result.sites, strict=True):
        assert_agrees(site, lambda row=row: scenario("am0038-programme", row))
