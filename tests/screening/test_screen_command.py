import csv
import itertools
import json

import openpyxl
import pytest

from cdmcheck.cli import progress
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.screening import sites

LNG = (SCENARIOS / "sites-lng.csv", "--base", SCENARIOS / "am0115.yaml")
RANKED = ["Elm Ford", "Fen Valley", "High Moor", "West Gate", "Stone Bridge", "Salt Flats"]


@pytest.fixture
def odd_names(tmp_path):
    path = tmp_path / "sites.csv"
    path.write_text("name,methodology,=own\n=1+1,AM0115,@x\n[red]山西\x1b[0m,AM0115,-2\n", encoding="utf-8")
    return path


def test_json_is_in_the_order_of_the_rows(cli):
    outcome = cli("screen", SCENARIOS / "sites.csv", "--json")
    found = outcome.json["sites"]
    assert (outcome.status, outcome.err) == (0, "")
    assert [site["row"] for site in found] == list(range(3, 12))
    assert [site["failed"] for site in found[:2]] == [[], ["existing_coke_plants"]]
    assert outcome.json["counts"] == {"eligible": 0, "undetermined": 5, "not_eligible": 4, "error": 0}


def test_the_terminal_lists_the_best_first(cli):
    out = cli("screen", *LNG).out
    assert sorted(RANKED, key=out.index) == RANKED
    assert "at least 3 years (now 2 years)" in out


def test_every_file_format_holds_the_same_list(cli, tmp_path):
    for suffix in ("csv", "xlsx", "json"):
        assert cli("screen", *LNG, "-o", tmp_path / f"ranked.{suffix}").status == 0
    rows = list(csv.DictReader((tmp_path / "ranked.csv").read_text(encoding="utf-8-sig").splitlines()))
    header, *cells = openpyxl.load_workbook(tmp_path / "ranked.xlsx")["Sites"].values
    listed = sorted(json.loads((tmp_path / "ranked.json").read_bytes())["sites"], key=lambda site: site["rank"])
    assert [row["name"] for row in rows] == [row[1] for row in cells] == [site["name"] for site in listed] == RANKED
    assert float(rows[0]["irr"]) == listed[0]["irr"] == pytest.approx(cells[0][header.index("irr")])


def test_text_stays_text(cli, odd_names, tmp_path):
    out = cli("screen", odd_names, "-o", tmp_path / "out.csv").out
    assert "[red]山西" in out
    assert "\x1b" not in out
    rows = list(csv.reader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()))
    assert (rows[0][-1], rows[1][1], rows[1][-1]) == ("'=own", "'=1+1", "'@x")
    cli("screen", odd_names, "-o", tmp_path / "out.xlsx")
    cell = openpyxl.load_workbook(tmp_path / "out.xlsx")["Sites"]["B2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_a_workbook_with_typed_cells(cli, tmp_path):
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = "Sites"
    sheet.append(["Name", "Methodology", "Oxygen purity", "Cold was wasted"])
    for row in (["A", "AM0088", 0.992, True], ["B", "AM0088", 0.992, True], ["C", "AM0088", True, True]):
        sheet.append(row)
    sheet["C2"].number_format = "0.0%"
    book.save(tmp_path / "sites.xlsx")
    outcome = cli("screen", tmp_path / "sites.xlsx", "--json")
    first, second, bad = outcome.json["sites"]
    assert first["failed"] == second["failed"] == ["product_purity"]
    assert "Sites!C4" in bad["error"]
    assert (outcome.status, outcome.err) == (0, "1 row could not be screened: see `error`.\n")


@pytest.mark.parametrize(
    ("name", "message"), [("sites.csv", "replace an input"), ("out.pdf", "ends in .csv"), ("no/out.csv", "folder")]
)
def test_a_bad_output_is_refused_before_the_work(cli, odd_names, name, message):
    before = odd_names.read_bytes()
    outcome = cli("screen", odd_names, "-o", odd_names.parent / name)
    assert (outcome.status, odd_names.read_bytes()) == (2, before)
    assert message in outcome.err


def test_a_table_without_sites_is_refused(cli, tmp_path):
    (tmp_path / "sites.csv").write_text("name,methodology\n")
    outcome = cli("screen", tmp_path / "sites.csv")
    assert outcome.status == 2
    assert "has no sites" in outcome.err


def test_a_long_run_shows_progress(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(progress, "monotonic", itertools.count(step=60).__next__)
    monkeypatch.setattr(sites, "_BLOCK", 100)
    (tmp_path / "sites.csv").write_text("name,methodology\n" + "A,AM0115\n" * 200)
    outcome = cli("screen", tmp_path / "sites.csv", "--json")
    assert "Screened 100 of 200 sites (50 %)" in outcome.err
    assert len(outcome.json["sites"]) == 200
