"""`cdmcheck cashflow`: its options, its refusals and the case that it writes."""

import random
from datetime import date
from pathlib import Path

import pytest

from cdmcheck.common.errors import InputError
from cdmcheck.intake.irr_workbooks.checking import check_workbook
from helpers.irr_workbooks import CREDITED, CREDITED_IRR, FLOWS, IRR, codes, ranges, workbook

SHEETS = {
    "Notes": [["An invented project"], ["Benchmark", "12 %"]],
    "Cash flow": [["Net [bold]\x1b", *FLOWS], ["IRR", ("=IRR(B1:J1)", IRR)], ["Broken", -1, ("=1/0", "#DIV/0!"), 2]],
    "With CDM": [["Net", *CREDITED], ["IRR", CREDITED_IRR]],
}


@pytest.fixture
def path(tmp_path):
    (path := tmp_path / "irr.xlb").write_bytes(workbook(SHEETS, {"flows": "='Cash flow'!$B$1:$J$1"}))
    return path


def test_the_terminal_gives_place_rate_and_findings(cli, path):
    outcome = cli("cashflow", path)
    assert outcome.status == 0 and "'Cash flow'!B1:J1  Net [bold]" in outcome.out and "\x1b" not in outcome.out
    assert f"IRR {IRR * 100:.4f} %" in outcome.out and "pasted_result  'With CDM'!B2" in outcome.out


def test_a_sheet_narrows_the_search(cli, path):
    assert [series["flows"] for series in cli("cashflow", path, "--sheet", "with cdm", "--json").json["series"]] == [
        CREDITED
    ]
    assert codes(cli("cashflow", path, "--sheet", "Notes", "--json").json) == ["no_series"]


@pytest.mark.parametrize(
    "options",
    [
        ["--sheet", "Cash flow", "--range", "b1:j1"],
        ["--range", "'Cash flow'!$B$1:$J$1"],
        ["--range", "Cash flow!A1:Z1"],
        ["--range", "flows"],
    ],
)
def test_a_range_keeps_the_result_that_is_stated_for_it(cli, path, options):
    (series,) = cli("cashflow", path, *options, "--json").json["series"]
    assert (series["flows"], series["found_by"], series["stated_irr"]) == (FLOWS, "range", pytest.approx(IRR))


def test_a_range_that_nothing_points_to(cli, path):
    result = cli("cashflow", path, "--range", "With CDM!B1:H1", "--json").json
    assert ranges(result) == ["B1:H1"] and result["series"][0]["stated_irr"] is None


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--sheet", "Cashflow"], "Did you mean 'Cash flow'?"),
        (["--range", "B1:J1"], "several sheets"),
        (["--range", "B1-"], "not a range"),
        (["--range", "B40:J40"], "fewer than two numbers"),
        (["--range", "With CDM!B1:J2"], "several rows and several columns"),
        (["--range", "Cash flow!B3:D3"], "C3 holds #DIV/0!"),
        (["-o", "case.xlsx"], "ends in .yaml"),
        (["--sheet", "Notes", "-o", "case.yaml"], "No cash flow was found"),
    ],
)
def test_options_that_cannot_be_met(cli, path, options, words, monkeypatch):
    monkeypatch.chdir(path.parent)
    outcome = cli("cashflow", path, *options)
    assert (outcome.status, outcome.out) == (2, "") and words in outcome.err
    assert list(path.parent.iterdir()) == [path]


@pytest.mark.parametrize("content", [b"", b"%PDF-1.4", workbook(SHEETS)[:900]], ids=["empty", "pdf", "cut"])
def test_a_file_that_is_no_workbook(cli, path, content):
    path.write_bytes(content)
    outcome = cli("cashflow", path)
    assert outcome.status == 2 and "irr.xlb: The file is" in outcome.err


def test_a_damaged_xls_is_reviewed_or_refused():
    content, chance = Path(__file__).with_name("invented.xls").read_bytes(), random.Random(2)
    outcomes = set()
    for _ in range(40):
        damaged = bytearray(content)
        for _ in range(4):
            damaged[chance.randrange(2048, len(damaged) - 2048)] = chance.randrange(256)
        try:
            outcomes.add(bool(check_workbook(bytes(damaged), "damaged.xls").to_dict()["series"]))
        except InputError:
            outcomes.add("refused")
    assert outcomes >= {True, "refused"}


def investment_of(cli, tmp_path, sheets):
    (tmp_path / "irr.xlsx").write_bytes(workbook(sheets))
    assert cli("cashflow", tmp_path / "irr.xlsx", "-o", tmp_path / "case.yaml").status == 0
    outcome = cli("evaluate", tmp_path / "case.yaml", "--json")
    assert outcome.status == 0, outcome.err
    assert outcome.json["verdict"] != "eligible"
    return outcome.json["additionality"]["investment"]


def test_the_case_gives_the_same_irr_and_takes_the_benchmark(cli, tmp_path):
    investment = investment_of(cli, tmp_path, SHEETS)
    assert investment["irr"] == pytest.approx(IRR)
    assert investment["npv"] == pytest.approx(sum(flow / 1.12**year for year, flow in enumerate(FLOWS)))


def test_the_case_keeps_empty_years_and_later_outflows(cli, tmp_path):
    flows = [0, -100, 0, 60, -11, 0]
    flows.append(-sum(flow * 1.1 ** (6 - year) for year, flow in enumerate(flows)))
    rows = [['Net\nformat: 2 "#', *flows], ["IRR", ("=IRR(B1:H1)", 0.1)]]
    assert investment_of(cli, tmp_path, {"A #b": rows})["irr"] == pytest.approx(0.1)


def test_dated_flows_go_into_whole_years(cli, tmp_path):
    rows = [[date(2009, 1, 1), date(2011, 1, 1)], [-100, 121], [("=XIRR(A2:B2,A1:B1)", 0.1)]]
    assert investment_of(cli, tmp_path, {"Dated": rows})["irr"] == pytest.approx(0.1)
    assert "nearest whole year" in (tmp_path / "case.yaml").read_text(encoding="utf-8")


def test_an_existing_case_is_replaced_only_on_request(cli, path):
    (case := path.with_name("case.yaml")).write_text("my work", encoding="utf-8")
    assert cli("cashflow", path, "-o", case).status == 2 and case.read_text(encoding="utf-8") == "my work"
    assert cli("cashflow", path, "-o", case, "--force").status == 0 and "TOOL01" in case.read_text(encoding="utf-8")
