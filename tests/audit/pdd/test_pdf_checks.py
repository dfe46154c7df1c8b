import openpyxl
import pytest

from cdmcheck.audit.pdd.auditing import audit_pdd
from helpers.pdds import OVERVIEW, RETURNS, SENSITIVITY, SOUND, SUMMARY, pdd, reading_of, yearly

FULL = "0 90,000 0 90,000"
YEARS = "Total number of crediting years 7"


def overview(rows=("90,000",) * 7, total="630,000", average="90,000"):
    return {"overview": yearly(OVERVIEW, rows, f"Total {total}", YEARS, f"Annual average {average}")}


def summary(rows, total="0 630,000 0 630,000"):
    return {"summary": yearly(SUMMARY, rows, f"Total {total}")}


def changed(section, old, new):
    assert old in SOUND[section]
    return {section: SOUND[section].replace(old, new)}


def sensitivity(rows):
    return {"additionality": f"{RETURNS}{SENSITIVITY}{rows}"}


def audited(changes, **corrections):
    return audit_pdd(reading_of(**SOUND | changes).corrected(corrections))


def test_a_sound_pdd_has_no_finding_and_says_what_was_checked():
    audit = audited({})
    assert audit.findings == ()
    for subject in ("their totals", "yearly average", "summary table", "combined margin", "baseline", "F against"):
        assert any(subject in sentence for sentence in audit.checked)
    assert any("spreadsheet" in sentence for sentence in audit.unchecked)


def test_silence_on_what_was_not_read_is_not_approval():
    audit = audit_pdd(reading_of(title="Invented Project"))
    assert audit.findings == ()
    for subject in ("totals", "average", "leakage", "combined margin", "F against", "past the benchmark"):
        assert any(subject in sentence for sentence in audit.unchecked)
        assert not any(subject in sentence for sentence in audit.checked)


@pytest.mark.parametrize(
    ("check", "changes", "claimed", "computed", "working"),
    [
        ("total_mismatch", summary([FULL] * 7, "0 639,000 0 630,000"), 639_000, 630_000, "7 × 90,000 = 630,000"),
        ("average_mismatch", overview(average="78,750"), 78_750, 90_000, "630,000 / 7 years = 90,000"),
        ("tables_disagree", overview(["89,000", "91,000", *["90,000"] * 5]), 89_000, 90_000, "2012: 91,000 against"),
        (
            "row_mismatch",
            summary(["500 90,000 0 90,000", *[FULL] * 6], "500 630,000 0 630,000"),
            90_000,
            89_500,
            "90,000 - 500 - 0 = 89,500",
        ),
        (
            "margin_mismatch",
            changed("calculation", "0.25 × 0.6000", "0.5 × 0.6000"),
            0.9,
            1.05,
            "0.75 × 1 + 0.5 × 0.6 = 1.05",
        ),
        (
            "baseline_mismatch",
            changed("calculation", "100,000 ×", "99,000 ×"),
            90_000,
            89_100,
            "99,000 MWh × 0.9 = 89,100",
        ),
        ("factor_f_mismatch", changed("additionality", "0.125", "0.25"), 0.25, 0.125, "1 - 7/8 = 0.125"),
        ("factor_f_mismatch", changed("additionality", "7/8", "8/7"), -0.1429, 0.125, "1 - 7/8 = 0.125"),
        ("sensitivity_crosses", sensitivity("Tariff 4.91% 6.50% 8.04%"), 0.08, 0.0804, "Tariff at +10 % gives 8.04 %"),
        (
            "sensitivity_crosses",
            sensitivity("The IRR reaches the benchmark if the tariff rises by 7.2%."),
            0.072,
            0.1,
            "7.2%",
        ),
        (
            "sensitivity_crosses",
            sensitivity("Parameter Critical point\nTariff 12.4%\nInvestment -9.1%"),
            0.091,
            0.1,
            "9.1%",
        ),
        ("sensitivity_direction", sensitivity("O&M cost 6.29% 6.50% 6.71%"), 0.065, 0.0629, "rises with a cost"),
        ("sensitivity_direction", sensitivity("Tariff 7.74% 6.50% 5.21%"), 0.065, 0.0774, "falls as a revenue"),
        ("sensitivity_direction", sensitivity("Tariff 5.21% 6.50% 6.50%"), 0.065, 0.0521, "one side only"),
        ("other", {"monitoring": "EF = 0.8862 × 76.91% = 0.5772"}, 0.5772, 0.68158, "product is 0.68158"),
        (
            "value_stated_twice",
            {"technology": "It will reduce emissions by 99,000 tCO2e per year."},
            99_000,
            90_000,
            "but 99,000",
        ),
    ],
)
def test_an_error_is_found_with_its_page_figures_and_sum(check, changes, claimed, computed, working):
    (found,) = (each for each in audited(changes).findings if each.check != "reductions")
    assert (found.check, found.claimed, found.computed) == (check, claimed, computed)
    assert found.page and found.box
    assert working in found.message


@pytest.mark.parametrize(
    "changes",
    [
        pytest.param(overview(total="630,004"), id="seven rows may miss their total by 4"),
        pytest.param(overview(["89,999", "90,001", *["90,000"] * 5]), id="tables rounded differently"),
        pytest.param(changed("calculation", "= 90,000 t", "= 90,006 t"), id="the factor's unprinted digits"),
        pytest.param(changed("additionality", "0.125", "0.13"), id="F rounded"),
        pytest.param(sensitivity("Tariff 4.95% 6.50% 8.00%"), id="at the benchmark"),
        pytest.param(sensitivity("Interest rate 6.48% 6.50% 6.52%"), id="interest lowers tax"),
        pytest.param(sensitivity("Coal price 5.21% 6.50% 7.74%"), id="a fuel may be saved"),
        pytest.param(sensitivity("Tariff 5.21% 6.50% 7.74%\nWith CDM 7.91% 9.10% 10.32%"), id="with credits"),
        pytest.param(sensitivity("The IRR reaches the benchmark if the tariff rises by 17.2%."), id="further out"),
        pytest.param(
            sensitivity("Even if the tariff rises by 10%, the IRR does not reach the benchmark."), id="denied"
        ),
        pytest.param(changed("overview", "2011 90,000", "At first, while tested 90,000"), id="a row that was not read"),
        pytest.param({"monitoring": "E = 2.5 × 4,000 = 10"}, id="a unit left unsaid"),
    ],
)
def test_no_alarm_is_raised(changes):
    assert audited(changes).findings == ()


def test_just_past_rounding_is_an_error():
    assert "total_mismatch" in [found.check for found in audited(overview(total="630,005")).findings]
    (found,) = audited(changed("calculation", "= 90,000 t", "= 90,007 t")).findings
    assert found.check == "baseline_mismatch"


def test_years_outside_the_crediting_period_are_questioned():
    found = next(f for f in audited({"crediting_start": "01/01/2012"}).findings if f.check == "period_mismatch")
    assert (found.type, found.computed) == ("CL", "1 January 2012 to 31 December 2018")


def test_a_sum_of_components_is_found_from_the_rows_that_bear_it_out():
    rows = ["4.9 100.4 71.6 105.3", *["242.9 100.4 71.6 414.9"] * 6]
    (found,) = audited({"monitoring": yearly("Year Leaks (tCO2e) Power Sludge Sum", rows)}).findings
    assert (found.check, found.claimed, found.computed) == ("row_mismatch", 105.3, 176.9)


def test_the_ruleset_is_run_on_the_draft():
    audit = audited({"additionality": RETURNS.replace("6.50%", "9.50%")})
    (found,) = audit.findings
    assert (audit.methodology, found.check, found.page) == ("ACM0002", "irr_not_below_benchmark", 1)


def test_the_checks_follow_a_users_corrections():
    misread = overview(average="78,750")
    assert audited(misread, annual_reductions="90,000").findings == ()
    assert [found.check for found in audited({}, benchmark="7.5 %").findings] == ["sensitivity_crosses"]
    assert "margin_mismatch" in [found.check for found in audited({}, build_margin="0.7000").findings]
    assert "total_mismatch" in [found.check for found in audited({}, total_reductions="640,000").findings]
    assert "row_mismatch" in [found.check for found in audited({}, yearly_project="; ".join(["9"] * 7)).findings]
    assert audited(sensitivity("Tariff 4.91% 6.50% 8.04%"), sensitivity="Tariff +10 %: 7.04 %").findings == ()


def test_the_command_exits_with_1_on_a_car_and_knows_a_pdf_without_its_suffix(cli, tmp_path):
    (tmp_path / "PDD").write_bytes(pdd(**SOUND | overview(average="78,750")))
    outcome = cli("audit", tmp_path / "PDD", "-o", tmp_path / "findings.docx")
    assert outcome.status == 1
    assert "Not checked" in outcome.out
    assert (tmp_path / "findings.docx").exists()


@pytest.mark.slow
def test_a_folders_table_keeps_text_as_text(cli, tmp_path):
    (tmp_path / "a.pdf").write_bytes(pdd(**SOUND | overview(average="78,750") | {"title": "=1+1 Wind Farm"}))
    (tmp_path / "b.pdf").write_bytes(b"")
    outcome = cli("audit", tmp_path, "-o", tmp_path / "all.xlsx")
    book = openpyxl.load_workbook(tmp_path / "all.xlsx")
    names, first, second = book["PDDs"].rows
    cells = {name.value: cell for name, cell in zip(names, first, strict=True)}
    assert outcome.status == 1
    assert "average_mismatch" in outcome.out
    assert (cells["Title"].value, cells["Title"].data_type) == ("=1+1 Wind Farm", "s")
    assert (cells["CARs"].value, cells["IRR without credits"].value) == (1, 0.065)
    assert "empty" in second[1].value
    assert book["Findings"]["C2"].value == "average_mismatch"


SITE = yearly(SUMMARY, ["10 4,010 0 4,000"] * 7, "Total 80 28,070 0 28,000")


@pytest.mark.parametrize(
    ("check", "changes"),
    [
        ("total_mismatch", {"summary": f"Site one is as follows.\n{SITE}\nBoth together:\n{SOUND['summary']}"}),
        ("total_mismatch", {"stakeholders": f"Annex 3. The first site.\n{SITE}"}),
        ("total_mismatch", {"monitoring": yearly(SUMMARY, ["10 4,010 0 4,000"] * 4, "Total 40 16,040 0 12,000")}),
        ("average_mismatch", {"technology": "The annual average emission reductions are 88,214 tCO2e."}),
        ("sensitivity_direction", sensitivity("Capital expenditure 5.48% 6.50% 7.71%")),
        ("sensitivity_direction", sensitivity("Electricity sold 5.21% 6.50% 6.04%")),
        ("sensitivity_direction", {"additionality": f"{RETURNS}Sensitivity\nCase -10% +10%\nTariff 5.21% 6.50%"}),
        ("sensitivity_direction", {"additionality": f"{RETURNS}Sensitivity\nO&M +10% 6.71%\nO&M -10% 6.29%"}),
    ],
)
def test_errors_are_found_in_other_places_and_layouts(check, changes):
    assert [found.check for found in audited(changes).findings] == [check]


def test_a_round_figure_in_the_prose_is_no_second_value():
    rows = overview(["90,210"] * 7, "631,470", "90,210")
    reading = reading_of(**rows, description="The annual average emission reductions are about 90,000 tCO2e.")
    assert audit_pdd(reading).findings == ()


GROWING = [f"{amount:,} {sum(range(87_000, amount + 1, 1_000)):,}" for amount in range(87_000, 94_000, 1_000)]


@pytest.mark.parametrize(
    "changes",
    [
        {"monitoring": yearly("Year MWh tCO2/MWh Emissions", ["1,000 0.900 900"] * 7, "Total 7,000 0.900 6,300")},
        {"monitoring": yearly("Year Reductions (tCO2e) Cumulative", GROWING, "Total 630,000 630,000")},
        {"monitoring": yearly("Year Waste (t) Methane (tCO2e)", ["500 700"] * 7, "Total methane in 21 years 14,700")},
        {"monitoring": yearly("Year Efficiency (%) Emissions (tCO2e)", ["90 700"] * 7, "Total 4,900")},
        {"monitoring": yearly("Year Emissions (tCO2e)", ["700"] * 7, "Total 4,900", "The total capacity in MW is 12")},
        {
            "monitoring": yearly(
                "Year Emissions (tCO2e)", ["700"] * 7, "The plant runs all year.\nTotal hours a year 8,760"
            )
        },
        {"summary": yearly(SUMMARY, ["-100 90,100 0 90,000"] * 7, "Total -700 630,700 0 630,000")},
        {"summary": yearly(SUMMARY, [FULL] * 7, "Total 630,000")},
        {"summary": yearly(SUMMARY, [FULL] * 7, "Total (7 years) 0 630,000 0 630,000", "Average 0 90,000 0 90,000")},
        overview(total="630,000") | {"length": "21 years (7 x 3)"},
        changed("overview", "Total 630,000", "Total for the first period 630,000\nTotal for 21 years 1,890,000"),
        changed("calculation", "= 0.9000 tCO2/MWh", "= 0.75 + 0.15 = 0.9000 tCO2/MWh"),
        changed("calculation", "= 90,000 tCO2", "= 90,000 tCO2\nIn the first month: 8,333 × 0.9000 = 7,500"),
        changed("calculation", "100,000 × 0.9000", "100 GWh × 0.9000 × 1000"),
        changed("additionality", "0.125", "12.5%"),
        changed("additionality", "F = 1 - 7/8 = 0.125", "F = 0.125, and a project is common if F is 0.2 or more"),
        sensitivity("Tariff 5.21% 6.50% 7.74%\nLoad factor (%) 20.7 23.0 25.3"),
        sensitivity("Tariff 5.21% 6.50% 7.74%\nPayback (years) 12.4 11.1 10.2"),
        sensitivity("Tariff 5.21% 6.50% 7.74%\nSo with equity IRR.\nEquity IRR -10% 0% +10%\nTariff 5.1% 7.5% 9.7%"),
        sensitivity("Tariff 5.21% 6.50% 7.74%\nWith CDM revenue:\nParameter -10% 0% +10%\nTariff 6.31% 7.60% 8.84%"),
        sensitivity("Tariff 5.21% 6.50% 7.74%\nO&M cost 6.50% 6.50% 6.49%"),
        {"additionality": f"{RETURNS}Sensitivity\nChange Tariff Investment\n-10% 5.21% 7.71%\n+10% 7.74% 5.48%"},
        {"additionality": f"{RETURNS}Sensitivity\nCase -20% -10% 0% 10% 20%\nTariff 3.81% 5.21% 6.50% 7.74% 8.92%"},
        {"additionality": f"{RETURNS}Sensitivity\nParameter Favourable 10% Adverse 10%\nInvestment 7.71% 5.48%"},
        {"additionality": f"{RETURNS}Sensitivity\nChange to reach the benchmark IRR\nTariff 12.4% 8.00%"},
    ],
)
def test_other_sound_layouts_raise_no_alarm(changes):
    assert [found.message for found in audited(changes).findings] == []


@pytest.mark.parametrize(("pages_between", "checks"), [(0, ["baseline_mismatch"]), (4, [])])
def test_a_generation_that_stands_far_from_the_baseline_is_pointed_out_but_not_accused(pages_between, checks):
    changes = changed("description", "100,000", "120,000") | changed(
        "calculation", "BEy = 100,000 × 0.9000 =", "BEy is"
    )
    audit = audited(changes | {"funding": "None.\f" * pages_between})
    assert [each.check for each in audit.findings if each.check] == checks
    assert any("far apart" in sentence for sentence in audit.unchecked) == (not checks)


@pytest.mark.parametrize(("highest", "figures"), [("12.80", []), ("13.40", [(0.13, 0.134)])])
def test_a_part_of_a_bundle_is_held_against_its_own_benchmark(highest, figures):
    text = (
        "Benchmark analysis is applied.\nBundle IRR without CDM IRR with CDM Benchmark\n"
        "Alder Mills 9.10% 12.30% 11.50%\nBirch Textiles 11.20% 14.80% 13.00%\nBoth fall short.\n"
        f"{SENSITIVITY}Tariff 7.90% 9.10% 10.30%\nTariff 9.60% 11.20% {highest}%"
    )
    found = [each for each in audited({"additionality": text}).findings if each.check == "sensitivity_crosses"]
    assert [(each.claimed, each.computed) for each in found] == figures
    assert all("of the bundle is 13 %" in each.message for each in found)
