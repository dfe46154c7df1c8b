"""`check_conditions` gives each site what evaluating it alone gives."""

import random

import numpy as np
import pytest

from cdmcheck import InputError
from cdmcheck.assessment.workings import Workings
from cdmcheck.screening.conditions import check_conditions
from helpers.scenarios import scenario


@pytest.fixture(scope="module")
def base():
    return scenario("am0088")


def some_values(field):
    by_type = {"boolean": [True, True, "no", False], "share": [0.994, 0.995, "99.5 %", 99.9], "number": [1, 2.9, 3, 8]}
    return [None, *(field.choices or by_type.get(field.type, []))]


@pytest.mark.slow
@pytest.mark.parametrize("name", ["am0038", "am0081", "am0088", "am0088-new-terminal", "am0115"])
def test_each_site_gets_the_statuses_of_its_own_evaluation(name):
    chance, base = random.Random(8), scenario(name)
    sites, expected = [], []
    for _ in range(40):
        site = {fact: chance.choice(some_values(field)) for fact, field in base.ruleset.facts.items()}
        try:
            case = scenario(name, {f"facts.{fact}": value for fact, value in site.items()})
        except InputError:
            continue
        sites.append(site)
        expected.append(Workings.of(case, screening=True).graph_walk.statuses)
    assert len(sites) >= 10
    found = check_conditions(base, {fact: [site[fact] for site in sites] for fact in base.ruleset.facts})
    assert found == {condition: [each[condition] for each in expected] for condition in base.ruleset.conditions}


def test_a_threshold_is_exact_among_many_distinct_figures(base):
    hundredths = np.arange(9000, 10_001)
    found = check_conditions(base, {"oxygen_purity": np.append(hundredths / 100, np.nan)})
    assert found["product_purity"] == ["fail"] * 950 + ["pass"] * 51 + ["unknown"]
    assert found["same_site"] == ["pass"] * 1002


@pytest.mark.parametrize(("values", "statuses"), [([], []), (["no"], ["fail"]), (iter((1, None)), ["pass", "unknown"])])
def test_any_number_of_sites(base, values, statuses):
    assert check_conditions(base, {"same_site_as_vaporization_plant": values})["same_site"] == statuses


@pytest.mark.parametrize(
    ("facts", "words"),
    [
        ({"oxigen_purity": [1]}, "Did you mean 'oxygen_purity'"),
        ({"oxygen_purity": [0.99, 0.99, "abc"]}, r"oxygen_purity\[2\]: 'abc' is not a number"),
        ({"oxygen_purity": [1, True]}, r"oxygen_purity\[1\]: 'True' is not a number"),
        ({"oxygen_purity": [[1], [1]]}, "a list or a mapping"),
        ({"oxygen_purity": "99.6 %"}, "one value for each site"),
        ({"oxygen_purity": [1], "nitrogen_purity": [1, 1]}, "differ in their number of sites"),
        ({}, "No fact is given"),
    ],
)
def test_bad_input_is_refused_with_its_place(base, facts, words):
    with pytest.raises(InputError, match=words):
        check_conditions(base, facts)


def test_a_programme_is_no_base():
    with pytest.raises(InputError, match="programme"):
        check_conditions(scenario("am0038-programme"), {"submerged_arc_furnace": [True]})
