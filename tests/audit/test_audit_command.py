import json

import docx
import pytest
from python_calamine import CalamineWorkbook

from cdmcheck.common.resources import SCENARIOS

FLAWED = SCENARIOS / "am0115-flawed-pdd.yaml"
MARKUP = "=1+1 [red]<b>&</b> 焦炉"


def changed(folder, old, new, original=FLAWED):
    path, text = folder / "case.yaml", original.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")
    return path


def test_every_flaw_of_the_scenario_is_found(cli):
    outcome = cli("audit", FLAWED, "--json")
    findings = outcome.json["findings"]
    assert outcome.status == 1
    assert {"type", "subject", "claimed", "computed", "cause", "reference", "message"} <= set(findings[0])
    assert {(f["type"], f["subject"], f["cause"]) for f in findings} == {
        ("CAR", "irr", "excluded_cost_counted"),
        ("CAR", "npv", "excluded_cost_counted+first_flow_discounted"),
        ("CAR", "evidence.offtake", None),
        ("CAR", "sensitivity.Operation and maintenance", None),
        ("CAR", "n_all", None),
        ("CL", "reductions.2017", "rounded_up"),
        ("CAR", "reductions.2018", "cap_ignored"),
        ("CAR", "reductions.2019", "ineligible_year_claimed"),
        *(("CAR", f"reductions.{year}", "losses_omitted") for year in range(2020, 2027)),
        ("CAR", "calibrations.LNG flow meter", None),
        ("CL", "alternatives.T4", None),
        ("CL", "fuels.diesel.ncv", None),
        ("FAR", "calibrations.LNG flow meter", None),
    }


def test_the_terminal_shows_like_years_once_and_text_as_typed(cli, tmp_path):
    out = cli("audit", changed(tmp_path, "Reed Marsh COG to LNG", f"'{MARKUP}'")).out
    assert out.count("losses_omitted") == 1
    assert "each of 2020 to 2026" in out
    assert MARKUP in out


def test_a_case_without_claims_passes_and_says_so(cli):
    outcome = cli("audit", SCENARIOS / "am0115.yaml")
    assert outcome.status == 0
    assert "no claims" in outcome.out


def test_a_workbook_gives_the_same_findings(cli, tmp_path):
    cli("convert", FLAWED, "-o", tmp_path / "case.xlsx")
    cli("audit", tmp_path / "case.xlsx", "-o", tmp_path / "findings.json")
    written = json.loads((tmp_path / "findings.json").read_text(encoding="utf-8"))
    assert written == cli("audit", FLAWED, "--json").json


@pytest.mark.parametrize("ending", ["docx", "xlsx"])
def test_the_table_has_a_row_for_each_finding_and_room_for_the_response(cli, tmp_path, ending):
    case, path = changed(tmp_path, "LNG flow meter", f"'{MARKUP}'"), tmp_path / f"findings.{ending}"
    ids = [finding["id"] for finding in cli("audit", case, "--json", "-o", path).json["findings"]]
    if ending == "docx":
        header, *rows = ([cell.text for cell in row.cells] for row in docx.Document(path).tables[0].rows)
    else:
        header, *rows = CalamineWorkbook.from_path(path).get_sheet_by_name("Findings").to_python()
    assert [row[0] for row in rows] == list(dict.fromkeys(ids))
    assert {row[header.index("Response")] for row in rows} == {""}
    assert MARKUP in rows[-1][header.index("Finding")]


def test_two_errors_of_unit_that_cancel_are_both_found(cli, tmp_path):
    right, wrong = "ncv: 42.7 GJ/t, emission_factor: 74.1 tCO2/TJ", "ncv: 0.0433 GJ/t, emission_factor: 74.8 tCO2/GJ"
    outcome = cli("audit", changed(tmp_path, right, wrong, SCENARIOS / "am0115.yaml"), "--json")
    assert [(f["type"], f["subject"], f["computed"], f["cause"]) for f in outcome.json["findings"]] == [
        ("CAR", "fuels.diesel.ncv", 43.3, "unit_factor"),
        ("CAR", "fuels.diesel.emission_factor", 74.8, "unit_factor"),
    ]
    assert "cancel" in outcome.json["findings"][0]["message"]


@pytest.mark.parametrize(("name", "words"), [("findings.pdf", ".docx"), ("case.json", "replace the case")])
def test_a_wrong_output_is_refused(cli, tmp_path, name, words):
    cli("convert", FLAWED, "-o", tmp_path / "case.json")
    outcome = cli("audit", tmp_path / "case.json", "-o", tmp_path / name)
    assert outcome.status == 2
    assert words in outcome.err
