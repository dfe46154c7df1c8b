import pytest

from helpers.scenarios import assess, missing


def count(*plants, **changes):
    listed = [
        {"name": f"Plant {index}", "capacity": "100 MW", "operating_since": "2010-01-01"} | plant
        for index, plant in enumerate(plants)
    ]
    return assess("tool01", {"common_practice": {"capacity": "100 MW", "projects": listed}} | changes)


# The counts and F that the design documents of these CDM projects publish. Each concludes "not common".
@pytest.mark.parametrize(
    ("n_all", "n_diff", "f", "tolerance"),
    [
        pytest.param(93, 82, 0.1183, 5e-5, id="10022"),
        pytest.param(12, 10, 0.17, 5e-3, id="10080"),
        pytest.param(9, 9, 0, 0, id="6733"),
        pytest.param(87, 79, 0.09, 5e-3, id="8009"),
        pytest.param(5, 4, 1 - 4 / 5, 1e-12, id="8273"),
        pytest.param(0, 0, 0, 0, id="9190"),
    ],
)
def test_published_counts(n_all, n_diff, f, tolerance):
    result = assess("tool01", {"common_practice": {"n_all": n_all, "n_diff": n_diff}}).additionality.common_practice
    assert (result.f, result.common) == (pytest.approx(f, abs=tolerance), False)


@pytest.mark.parametrize(
    ("plant", "why"),
    [
        ({"capacity": "50 MW"}, ""),
        ({"capacity": "0.15 GW"}, ""),
        ({"capacity": "49.99 MW"}, "outside the range"),
        ({"capacity": "150.01 MW"}, "outside the range"),
        ({"operating_since": "2013-01-14"}, ""),
        ({"operating_since": "2013-01-15"}, "not before the cut-off"),
        ({"country": "republic of India"}, ""),
        ({"country": "Nepal"}, "outside the area"),
        ({"in_area": False}, "outside the area"),
        ({"cdm": True}, "CDM project"),
    ],
)
def test_each_plant_is_counted_or_left_out_with_its_reason(plant, why):
    result = count(plant).additionality.common_practice
    assert result.n_all == (0 if why else 1)
    assert why in result.plants[0].reason


@pytest.mark.parametrize(("published", "n_all"), [("2009-12-31", 0), ("2014-01-01", 1)])
def test_an_earlier_publication_moves_the_cut_off(published, n_all):
    result = count({}, {"operating_since": "2013-06-01"}, **{"project.pdd_publication_date": published})
    assert result.additionality.common_practice.n_all == n_all


@pytest.mark.parametrize(("difference", "n_diff"), [("20 %", 1), ("-20 %", 1), ("19.99 %", 0)])
def test_unit_cost_differs_from_a_fifth(difference, n_diff):
    result = count({"differs_by": "unit_cost", "unit_cost_difference": difference})
    assert result.additionality.common_practice.n_diff == n_diff


def test_a_blank_is_asked_about_only_if_it_can_change_the_result():
    assert count({}, {}, {"capacity": None}).verdict == "eligible"
    assert missing(count({}, {}, {}, {"capacity": None})) == ["common_practice.projects[3].capacity"]
    assert count({}, {}, {}, {}, {"capacity": None}).verdict == "not_eligible"


def test_three_plants_cannot_be_common_however_many_differ():
    assert assess("tool01", {"common_practice": {"n_all": 3}}).verdict == "eligible"
    assert missing(assess("tool01", {"common_practice": {"n_all": 4}})) == ["common_practice.n_diff"]


@pytest.mark.parametrize(("own", "other"), [("80000 t/yr", "60 kt"), ("80 kt", "60000 tpa"), ("73000 t/a", "200 tpd")])
def test_tonnes_and_tonnes_a_year_are_one_measure_of_capacity(own, other):
    result = count({"capacity": other}, **{"common_practice.capacity": own})
    assert result.additionality.common_practice.n_all == 1
