import pytest

from cdmcheck.common.errors import InputError
from cdmcheck.fields.entries import Spread
from helpers.scenarios import scenario


def entry(name, given):
    return scenario("am0115", {f"years[0].{name}": given})["years"].rows[0][name]


@pytest.mark.parametrize(
    ("name", "given", "expected"),
    [
        ("lng_produced", {"value": 200, "low": 180, "high": "0.23 kt"}, Spread("triangular", 180, 230)),
        ("lng_produced", {"value": "2 kt", "low": "-10 %", "high": "+15 %"}, Spread("triangular", 1800, 2300)),
        ("lng_produced", {"value": 200, "sd": "5 %"}, Spread("normal", sd=10)),
        ("lng_produced", {"value": 200, "SD": 4, "distribution": "Log-normal"}, Spread("lognormal", sd=4)),
        ("methane_in_lng", {"value": "97 %", "low": "95 %", "high": 0.99}, Spread("triangular", 0.95, 0.99)),
        ("lng_produced", {"value": 200, "low": None}, None),
    ],
)
def test_a_spread_is_absolute_and_in_the_figures_unit(name, given, expected):
    assert entry(name, given).spread == expected


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"low": 1, "high": 2}, "needs the figure"),
        ({"value": 200, "low": 210, "high": 230}, "outside its own range"),
        ({"value": 200, "low": 180}, "takes `low` and `high`"),
        ({"value": 200, "low": 180, "high": 230, "distribution": "normal"}, "needs `sd`"),
        ({"value": 200, "low": "90 %", "high": "110 %"}, "ambiguous"),
        ({"value": 200, "low": "-150 %", "high": "10 %"}, "negative"),
        ({"value": "200 kt", "sd": 5}, "has no unit"),
        ({"value": 200, "sd": 5, "distribution": "beta"}, "not one of the choices"),
    ],
)
def test_a_spread_that_makes_no_sense_is_refused(given, cause):
    with pytest.raises(InputError, match=cause):
        entry("lng_produced", given)


def test_only_figures_have_spreads():
    with pytest.raises(InputError, match="'low' is not known"):
        scenario("am0115", {"facts.carbon_feeding": {"value": True, "low": 0}})
