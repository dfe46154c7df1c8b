"""Small files that each stand for a kind of misreading, through the commands that read them."""

import pytest
from pytest import approx


@pytest.fixture
def run(cli, shared, monkeypatch):
    monkeypatch.chdir(shared / "files")
    return lambda command: cli(*command.split())


@pytest.mark.parametrize(
    ("name", "margin"),
    [
        ("cdata.xlsx", 0.774706),
        ("dash-for-hydro.csv", 0.801472),
        ("empty-string-formula.ods", 0.801472),
        ("header-unit-fullwidth_point.csv", 0.802363),
        ("imported-rlng.csv", 0.775),
        ("unit-MU.csv", 1),
        ("unit-in-format.xlsx", 0.699016),
        ("string-value.ods", 0.775),
        ("dde-link.ods", 0.775),
        ("utf16-sheet.xlsx", 0.775),
        ("superscript-footnote.xlsx", 0.775),
        ("subtotal-row.csv", 0.838095),
    ],
)
def test_the_operating_margin(run, name, margin):
    assert run(f"grid {name} --json").json["operating_margin"] == approx(margin, abs=1e-6)


def test_a_merged_yes_counts_for_each_unit(run):
    grid = run("grid merged-in-bm.xlsx --json").json
    assert (grid["build_margin"], grid["combined_margin"]) == approx((0.547059, 0.723529), abs=1e-6)
    assert len(grid["build_sample"]["units"]) == 4


def test_a_bare_year_in_a_date_cell(run):
    assert run("grid year-in-date-cell.xlsx --json").json["build_margin"] == approx(0.655556, abs=1e-6)


def test_a_day_number_counted_from_1904(run):
    (unit,) = run("grid day-number-1904.xlsx --json").json["build_sample"]["units"]
    assert unit["commissioned"] == "2015-03-22"


def test_a_formula_saved_as_zero_is_refused_at_its_cell(run):
    outcome = run("grid uncached-0.0.xlsx")
    assert outcome.status == 2
    assert "!F2" in outcome.err and "without its result" in outcome.err


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ("subtotal-row.csv", ("Sub-total", "subtotal-row.csv:4")),
        ("two-factors-plants.csv two-factors-units.csv", ("conflict", "Quay Rental", "0.692", "0.725")),
    ],
)
def test_the_note(run, files, words):
    assert any(all(word in note for word in words) for note in run(f"grid {files} --json").json["notes"])


@pytest.mark.parametrize(("name", "count"), [("merged-sites.xlsx", 3), ("inline-with-v-sites.xlsx", 1)])
def test_sites_that_are_not_eligible(run, name, count):
    sites = run(f"screen {name} --base ../cases/am0115.yaml --json").json["sites"]
    refused = [site for site in sites if site["verdict"] == "not_eligible"]
    assert len(refused) == count
    assert not any(site["credits_per_year"] for site in refused)
    assert count == 3 or "existing_coke_plants" in refused[0]["failed"]


def test_a_decimal_comma_inside_braces(run, shared, cli, tmp_path):
    text = (shared / "files" / "decimal-comma-in-braces.yaml").read_text(encoding="utf-8")
    line = next(
        number for number, line in enumerate(text.splitlines(), 1) if "{1-20: 349,69}" in line and "#" not in line
    )
    error = run("evaluate decimal-comma-in-braces.yaml").err
    assert f".yaml:{line}:" in error and "decimal comma" in error and "Write 349.69" in error
    (tmp_path / "case.yaml").write_text(text.replace("349,69", "349.69"), encoding="utf-8")
    investment = cli("evaluate", tmp_path / "case.yaml", "--json").json["additionality"]["investment"]
    assert investment["options"][0]["irr"] == approx(0.0801, abs=5e-5)


def test_a_calendar_year_says_which_fiscal_year_it_takes(run):
    assert "2021-22" in run("explain fiscal-grid.yaml PE_y --year 2021").out
    assert any("2021 takes 2021-22" in note for note in run("evaluate fiscal-grid.yaml --json").json["notes"])


def test_east_china_gives_its_published_margin_where_imports_count(run):
    command = "grid ../registered/east_china_2004-06.csv --json"
    assert run(f"{command} --imports in-margin").json["ex_ante"]["operating_margin"] == approx(0.953956, abs=5e-7)
    (note,) = (note for note in run(command).json["notes"] if note.startswith("Imports"))
    assert "Central China and Yangcheng" in note and "0.953956" in note
