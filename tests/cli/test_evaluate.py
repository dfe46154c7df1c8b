import subprocess
import sys

import pytest

from cdmcheck.common.resources import SCENARIOS

EXAMPLE = SCENARIOS / "am0115.yaml"
CASES = sorted(SCENARIOS.glob("*.yaml"))


@pytest.mark.slow
@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_every_scenario_has_the_verdict_that_its_name_says(cli, path):
    outcome = cli("evaluate", path, "--full")
    assert outcome.status == 0, outcome.err
    for ending, verdict in (("not-eligible", "NOT ELIGIBLE"), ("undetermined", "UNDETERMINED")):
        assert outcome.out.startswith(verdict) or not path.stem.endswith(ending)


@pytest.mark.parametrize("name", ["am0115", "am0115-not-eligible", "am0115-undetermined"])
def test_the_short_view_fits_one_screen(cli, monkeypatch, name):
    monkeypatch.setenv("COLUMNS", "80")
    lines = cli("evaluate", SCENARIOS / f"{name}.yaml").out.splitlines()
    assert len(lines) <= 30
    assert max(map(len, lines)) <= 80


def test_a_failed_case_says_first_what_fails(cli):
    top = cli("evaluate", SCENARIOS / "am0115-not-eligible.yaml").out.partition("Applicability")[0]
    assert "Battery North had run for only 2.5 years" in top


@pytest.mark.parametrize(("name", "status"), [("am0115", 0), ("am0115-not-eligible", 1), ("am0115-undetermined", 1)])
def test_strict_passes_only_an_eligible_case(cli, name, status):
    assert cli("evaluate", SCENARIOS / f"{name}.yaml", "--strict").status == status


def test_json_is_the_same_bytes_in_every_process():
    command = [sys.executable, "-m", "cdmcheck", "evaluate", str(SCENARIOS / "am0115-undetermined.yaml"), "--json"]
    assert subprocess.check_output(command) == subprocess.check_output(command)


def test_a_decision_names_its_requirement_values_evidence_and_conclusion(cli):
    decisions = {decision["id"]: decision for decision in cli("evaluate", EXAMPLE, "--json").json["decisions"]}
    wasted = decisions["cog_was_wasted"]
    assert (wasted["facts"], wasted["evidence"]) == ({"surplus_cog_was_flared_or_vented": True}, ["flare-meter"])
    for words in ("AM0115, paragraph 5", "Flare meter records", "The requirement is met."):
        assert words in wasted["justification"]


def test_a_fact_without_evidence_is_believed_and_listed(cli, tmp_path):
    case = tmp_path / "case.yaml"
    text = EXAMPLE.read_text(encoding="utf-8")
    case.write_text(text.replace("is_new: {value: true, evidence: [feasibility]}", "is_new: true"), encoding="utf-8")
    result = cli("evaluate", case, "--json").json
    assert (result["verdict"], result["evidence_gaps"]) == ("eligible", ["lng_plant_is_new"])


def test_a_name_is_printed_as_typed(cli, tmp_path):
    name = "[red]=2+3 <b>R&D</b> {{ x }} | 焦炉"
    case = tmp_path / "case.yaml"
    case.write_text(f"methodology: TOOL01\nproject:\n  name: '{name}'\n", encoding="utf-8")
    assert name in cli("evaluate", case).out


def test_a_doubt_is_shown_once_with_its_place_and_how_to_explain_it(cli, tmp_path, monkeypatch):
    monkeypatch.setenv("COLUMNS", "400")
    (tmp_path / "case.yaml").write_text(EXAMPLE.read_text().replace("0.76 tCO2/MWh", "0.02 tCO2/MWh"))
    shown = cli("evaluate", tmp_path / "case.yaml", "--full").out
    assert shown.count("where 0.1 to 1.35 tCO2/MWh is usual") == 1
    assert "at electricity.grid_emission_factor" in shown
    assert "electricity_grid_emission_factor_usual: {reason: ..., evidence: [...]}" in shown
