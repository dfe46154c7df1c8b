from xml.etree import ElementTree

import pytest

from cdmcheck import parse_case
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.screening.risk.analysis import analyse_risk
from cdmcheck.screening.risk.chart import draw_chart
from cdmcheck.screening.risk.phrases import chance
from helpers.scenarios import scenario

CASE = SCENARIOS / "am0115-risk.yaml"


def test_the_seed_settles_the_result(cli):
    first, again, other = (cli("risk", CASE, "--json", "--draws", 300, "--seed", seed) for seed in (1, 1, 2))
    assert first.out == again.out
    assert first.json["irr"]["p10"] != other.json["irr"]["p10"]
    assert first.json["irr"]["p10"] < first.json["irr"]["p50"] < first.json["irr"]["p90"]
    assert [each["label"] for each in first.json["inputs"][:2]] == ["LNG sales", "LNG produced (2020-2026)"]


def test_the_terminal_view_and_a_chart(cli, tmp_path):
    outcome = cli("risk", CASE, "--draws", 300, "-o", tmp_path / "risk.PNG")
    assert outcome.status == 0
    assert all(text in outcome.out for text in ("Probability of being additional", "P10 (low)", "LNG sales"))
    assert (tmp_path / "risk.PNG").read_bytes().startswith(b"\x89PNG")


def test_a_name_is_no_formula_in_the_chart():
    found = analyse_risk(scenario("am0038", {"project.name": r"$\frac$ <硅锰> -- & co"}), draws=1)
    chart = draw_chart(found, "svg")
    assert ElementTree.fromstring(chart).tag.endswith("svg")
    assert chart == draw_chart(found, "svg")


def test_a_case_without_figures_has_a_chart_too():
    assert draw_chart(analyse_risk(parse_case({"methodology": "AM0115"}), draws=5), "png").startswith(b"\x89PNG")


@pytest.mark.parametrize("arguments", [("-o", "risk.txt"), ("--draws", 0), ("--draws", 10**9), ("--seed", -1)])
def test_bad_usage(cli, arguments):
    assert cli("risk", CASE, *arguments).status == 2


def test_a_rare_outcome_is_not_rounded_away():
    assert list(map(chance, (0, 0.0001, 0.9999, 1))) == ["0 %", "under 0.1 %", "over 99.9 %", "100 %"]
