import pytest

from cdmcheck.common.resources import SCENARIOS

EXAMPLE = SCENARIOS / "am0115.yaml"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["verdict"], "[production_ratios]"),
        (["baseline"], "[admissible_baseline]"),
        (["existing_coke_plants"], "coke_plants[0].operating_years = 9 years"),
        (["lng_meets_standard"], "[lng_quality]"),
        (["irr"], "-330 in 2015; -270 in 2016; 54 in 2017-2035; 84 in 2036"),
        (["n_all"], "Plant 3 is left out"),
        (["BE_y"], "61,000 × 0.976 × 44 / 16"),
        (["reductions", "--year", "2020"], "coke_plants[0].history[0].cog_flared"),
        (["creditable", "--year", "2019"], "Breaks a monitored condition"),
        (["total_creditable"], "1,312,656"),
    ],
)
def test_a_name_is_followed_to_its_inputs(cli, arguments, words):
    outcome = cli("explain", EXAMPLE, *arguments)
    assert words in " ".join(outcome.out.replace("│", " ").split())


@pytest.mark.parametrize(
    ("arguments", "words"), [(["lng_qualty"], "Did you mean 'lng_quality'?"), (["BE_y", "--year", "1999"], "no data")]
)
def test_what_is_not_there_is_a_usage_error(cli, arguments, words):
    outcome = cli("explain", EXAMPLE, *arguments)
    assert outcome.status == 2
    assert words in outcome.err
