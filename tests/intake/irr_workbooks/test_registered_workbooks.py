"""The workbooks of four registered projects, against the figures that those projects published."""

import pytest
import yaml

from helpers.irr_workbooks import codes, message, review, transposed, values_of

# Without credits and with them.
PUBLISHED = {
    "cdm5802-first.xls": (0.080128, 0.108900),
    "cdm3190.xls": (0.015425, 0.841220),
    "cdm8940.xlsx": (0.072648, 0.101271),
    "cdm10022.xlsx": (0.069186, 0.076183),
}


@pytest.fixture
def folder(shared):
    return shared / "registered" / "workbooks"


def main_irrs(result):
    return [series["irr"] for series in result["series"] if series["main"]]


@pytest.mark.parametrize("name", PUBLISHED)
def test_published_irrs_come_first(cli, folder, name):
    result = cli("cashflow", folder / name, "--json").json
    assert main_irrs(result) == pytest.approx(PUBLISHED[name], abs=5e-7)
    assert [series["stated_irr"] for series in result["series"][:2]] == pytest.approx(PUBLISHED[name], abs=5e-7)
    assert not {"wrong_irr", "wrong_npv", "pasted_result"} & set(codes(result))


def test_discounting_at_800_percent_is_reported_once(cli, folder):
    result = cli("cashflow", folder / "cdm5802-first.xls", "--json").json
    assert codes(result) == ["npv_rate", "npv_timing"]
    assert "800 %" in message(result, "npv_rate") and "-311.81" in message(result, "npv_rate")
    finding = result["findings"][0]
    assert (finding["sheet"], finding["cell"], len(finding["also"])) == ("Cash flow", "B15", 16)
    copies = {series["sheet"]: series["irr"] for series in result["series"][2:]}
    assert copies["Static total investment-10%"] == pytest.approx(0.09496, abs=5e-6)
    assert copies["O&M cost change+10%"] == pytest.approx(0.07855, abs=5e-6)


@pytest.mark.parametrize("name", PUBLISHED)
def test_found_with_no_formulas_no_labels_and_in_columns(folder, name):
    sheets = values_of(folder / name, lambda value: "ก" if isinstance(value, str) else value)
    result = review({f"S{index}": transposed(rows) for index, rows in enumerate(reversed(sheets.values()))})
    assert main_irrs(result) == pytest.approx(PUBLISHED[name], abs=5e-7)
    assert "pasted_result" in codes(result)


@pytest.mark.parametrize("name", PUBLISHED)
def test_found_with_every_figure_rounded(folder, name):
    def rounded(value):
        return round(value, 4 if abs(value) < 1 else 2) if isinstance(value, float) else value

    result = review(values_of(folder / name, rounded))
    assert main_irrs(result) == pytest.approx(PUBLISHED[name], abs=1e-5)
    assert not {"wrong_irr", "wrong_npv"} & set(codes(result))


def test_a_pasted_npv_still_gives_its_rate_away(folder):
    assert "800 %" in message(review(values_of(folder / "cdm5802-first.xls")), "npv_rate")


@pytest.mark.parametrize("name", PUBLISHED)
def test_the_case_gives_the_published_irr(cli, folder, name, tmp_path):
    assert cli("cashflow", folder / name, "-o", tmp_path / "case.yaml").status == 0
    investment = cli("evaluate", tmp_path / "case.yaml", "--json").json["additionality"]["investment"]
    assert investment["irr"] == pytest.approx(PUBLISHED[name][0], abs=5e-7)


@pytest.mark.parametrize(
    ("name", "rate"), [("cdm3190.xls", "15 %"), ("cdm10022.xlsx", "10.36 %"), ("cdm5802-first.xls", "")]
)
def test_the_case_takes_a_benchmark_only_where_one_is_stated(cli, folder, name, rate, tmp_path):
    cli("cashflow", folder / name, "-o", tmp_path / "case.yaml")
    assert f"discount_rate: {rate}".strip() + "  #" in (tmp_path / "case.yaml").read_text(encoding="utf-8")


def test_the_case_has_the_workbooks_line_items(cli, folder, tmp_path):
    cli("cashflow", folder / "cdm5802-first.xls", "-o", tmp_path / "case.yaml")
    (option,) = yaml.safe_load((tmp_path / "case.yaml").read_bytes())["investment"]["options"]
    lines = {line["name"]: line for line in option["lines"]}
    assert [line["kind"] for line in lines.values()] == [
        "revenue",
        "residual_value",
        "investment",
        "cost",
        "cost",
        "tax",
    ]
    assert lines["Fixed assets investment"]["amounts"] == {0: 2844.35}
    assert lines["Sale income"]["amounts"]["1-20"] == pytest.approx(349.6942)
