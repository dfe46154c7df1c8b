import pytest
from pytest import approx

from cdmcheck.common.errors import InputError
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.emissions.tool07 import grid_factor
from cdmcheck.readers.dates import Period
from helpers.scenarios import assess, year
from helpers.tool_sheets import asked, sheet_of

PLANTS = """year,plant,fuel,mwh,tco2,in_bm
2018,A,coal,1000,1100,0
2019,A,coal,2000,2000,0
2020,A,coal,2000,1900,0
2020,B,gas,1000,400,1
"""


def factor(grid, when=2021, number=None, plants=PLANTS):
    project = {"crediting_period": {"number": number}}
    sheet = sheet_of({"plants.csv": plants}, electricity={"grid": grid}, project=project)
    return grid_factor(sheet, Period.of_year(when))


@pytest.mark.parametrize(("number", "weight"), [(None, 0.5), (2, 0.25), (3, 0.25)])
def test_published_margins_are_weighted_by_crediting_period(number, weight):
    found = factor({"operating_margin": 1.0, "build_margin": 0.6}, number=number)
    assert found.value == approx(weight + (1 - weight) * 0.6)


def test_a_margin_that_has_weight_is_asked_for():
    assert asked(factor({"operating_margin": 1.0})) == ["electricity.grid.build_margin"]
    assert asked(factor({"build_margin": 1.0})) == ["electricity.grid.operating_margin"]
    assert factor({"operating_margin": 0.9, "operating_margin_weight": 1}).value == 0.9


def test_ex_ante_takes_three_years():
    assert factor({"plants": "plants.csv"}).value == approx(0.5 * 5400 / 6000 + 0.5 * 0.4)
    assert asked(factor({"plants": "plants.csv", "year": 2019, "build_margin": 0.4})) == ["electricity.grid.plants"]


def test_ex_post_takes_each_periods_own_year():
    grid = {"plants": "plants.csv", "vintage": "ex post"}
    assert factor(grid, 2019).value == approx(0.5 * 1 + 0.5 * 0.4)
    assert asked(factor(grid, 2021)) == ["electricity.grid.plants"]
    assert factor(grid | {"data_lag": 1}, 2021).value == approx(0.5 * 2300 / 3000 + 0.5 * 0.4)


def test_faults_are_placed_in_the_case_or_the_table():
    with pytest.raises(InputError, match=r"electricity.grid.year: plants.csv has no year '2011'"):
        factor({"plants": "plants.csv", "year": 2011})
    with pytest.raises(InputError, match=r"electricity.grid.plants: The file 'other.csv'"):
        factor({"plants": "other.csv"})
    with pytest.raises(InputError, match=r"plants.csv:5: tco2"):
        factor({"plants": "plants.csv"}, plants=PLANTS.replace("400", ""))


def test_a_case_gets_the_ex_ante_margin_of_the_command(cli):
    margin = cli("grid", SCENARIOS / "grid-plants.csv", "--json").json["ex_ante"]["combined_margin"]
    changed = assess("am0115", {"electricity.grid_emission_factor": None, "electricity.grid.plants": "grid-plants.csv"})
    assert year(assess("am0115"), 2017).project - year(changed, 2017).project == approx(60500 * 1.06 * (0.76 - margin))
