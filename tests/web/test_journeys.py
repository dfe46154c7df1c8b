"""The main journeys, in a real browser."""

import io
import json
import re

import docx
import numpy_financial as npf
import openpyxl
import pytest
from playwright.sync_api import expect

from cdmcheck.common.resources import SCENARIOS
from helpers.irr_workbooks import FLOWS, IRR, workbook
from helpers.web import LOG
from helpers.web_user import User

MARKUP = "<img src=x onerror=alert(1)>"


def text_of(content):
    return "\n".join(paragraph.text for paragraph in docx.Document(io.BytesIO(content)).paragraphs)


def fill_in_cash_flows(user):
    user.press("Add an option")
    user.card.get_by_label("The project, carried out").check()
    user.press("Paste from Excel")
    user.dialog.get_by_role("textbox").fill(
        "Name\tKind\t2013\t2014-2033\nPlant\tInvestment\t1000\nSales\tRevenue\t\t80\n"
    )
    user.press("Add the rows")
    expect(user.dialog).to_have_count(0)


def test_from_an_empty_page_to_a_verdict_and_a_word_report(user):
    typed = {
        "project.start_date": "2013-01-15",
        "project.cdm_notification_date": "2013-03-01",
        "investment.currency": "million CNY",
        "investment.method": "Benchmark",
        "investment.discount_rate": "12 %",
    }
    user.start("TOOL01")
    asked = []
    while (card := user.card.locator("[data-card]")).count():
        path = card.get_attribute("data-card")
        assert path not in asked
        asked.append(path)
        if path in typed:
            user.page.keyboard.type(typed[path])
        elif path == "investment.options":
            fill_in_cash_flows(user)
        elif path.startswith("explanations"):
            user.page.keyboard.type("The regulator sets this return for the sector.")
            user.card.get_by_label("Title").fill("The regulator's tariff order")
            user.card.get_by_label("Kind").select_option("other")
        else:
            if path.startswith("alternatives"):
                user.press("Yes", user.field(*path.split("."), "legal"))
            user.card.get_by_label("None").check()
        user.answer()
    assert asked.index("investment.currency") < asked.index("investment.options")
    expect(user.verdict).to_have_text("✓Eligible")
    expect(user.page.locator("#verdict")).to_contain_text(f"{npf.irr([-1000] + [80] * 20) * 100:.2f} %")
    user.card.get_by_label("The project's name").fill("Mill Race")
    assert "Mill Race" in text_of(user.download("Download the Word report"))


def test_changing_an_earlier_answer_updates_the_rest(user):
    user.start("AM0115")
    first = user.page.locator("#small-graph [data-kind=condition]").first
    expect(first).to_have_attribute("data-status", "unknown")
    user.page.locator(".choices button").first.focus()
    user.page.keyboard.press("Tab")
    user.page.keyboard.press("Enter")
    expect(user.verdict).to_contain_text("Not eligible")
    expect(first).to_have_attribute("data-status", "fail")
    expect(user.card).to_contain_text("The verdict is settled")
    user.page.get_by_role("button", name="Change").first.click()
    user.answer("Yes")
    user.is_asked("coke_plants")
    expect(first).to_have_attribute("data-status", "pass")


def test_dont_know_is_remembered_and_a_proof_is_asked_for(user):
    user.start("AM0115")
    user.answer("Don't know")
    user.answer("Next")
    expect(user.card).to_contain_text("Still open")
    user.answer("Don't know")
    user.page.reload()
    user.is_asked("facts.surplus_cog_was_flared_or_vented")
    expect(user.card).to_contain_text("Accepted proof")
    user.answer("Yes")
    user.card.get_by_label("Title").fill("Visit of the site")
    user.card.get_by_label("Kind").select_option("site_visit")
    user.answer()
    user.is_asked("facts.carbon_feeding")
    assert user.case["facts"] == {"surplus_cog_was_flared_or_vented": {"value": True, "evidence": ["visit-of-the"]}}


def test_an_error_shows_beside_its_field_and_survives_a_reload_with_the_data_file(user):
    user.open_example("am0088")
    user.visit("Facts")
    purity = user.input("facts", "oxygen_purity")
    purity.fill("very pure")
    for _ in range(2):
        expect(user.field("facts", "oxygen_purity")).to_contain_text("'very pure' is not a number")
        expect(purity).to_have_value("very pure")
        expect(user.verdict).to_contain_text("No verdict yet")
        user.page.reload()
    purity.fill("99.5 %")
    expect(user.verdict).to_have_text("✓Eligible")
    expect(purity).to_be_focused()
    assert user.case["facts"]["oxygen_purity"]["evidence"]


def test_a_late_response_neither_shows_nor_overwrites_newer_typing(user):
    user.open_example("am0115")
    user.visit("Investment")
    rate, held = user.input("investment", "discount_rate"), []
    user.page.route("**/app/review*", lambda route: held.append(route), times=1)
    with user.page.expect_request("**/app/review*"):
        rate.fill("1 %")
    while not held:
        user.page.evaluate("0")  # lets Playwright deliver the request to the handler
    rate.fill("13 %")
    user.page.evaluate("""() => {
      window.shown = [];
      const record = () => shown.push(document.querySelector("#verdict h2").textContent);
      new MutationObserver(record).observe(document.querySelector("#verdict"), { childList: true });
    }""")
    held[0].continue_()
    user.wait()
    assert set(user.page.evaluate("shown")) <= {"✓Eligible"}
    expect(rate).to_have_value("13 %")
    expect(rate).to_be_focused()


def test_an_uploaded_case_with_errors_is_mended_in_its_forms(user, tmp_path):
    text = (SCENARIOS / "am0088.yaml").read_text(encoding="utf-8")
    broken = text.replace("oxygen_purity:", "oxygen_puriti:").replace("2500000 t", "2500000 MWh")
    (tmp_path / "mine.yaml").write_text(broken, encoding="utf-8")
    user.upload(tmp_path / "mine.yaml", LOG)
    stray = user.field("facts", "oxygen_puriti")
    expect(stray).to_contain_text("Did you mean 'oxygen_purity'?")
    stray.get_by_role("combobox").select_option("oxygen_purity")
    user.press("Use this key")
    expect(user.page.locator("#verdict li")).to_have_count(1)
    user.page.locator("#verdict").get_by_role("link").click()
    expect(user.input("vaporization", "history", 1, "lng_vaporized")).to_be_focused()
    user.input("vaporization", "history", 1, "lng_vaporized").fill("2.5 Mt")
    expect(user.verdict).to_have_text("✓Eligible")


def test_a_syntax_error_is_mended_in_the_text(user, tmp_path):
    (tmp_path / "mine.yaml").write_text("methodology: TOOL01\nproject: {name: A\n", encoding="utf-8")
    user.upload(tmp_path / "mine.yaml")
    user.page.get_by_label("The text of mine.yaml").fill(f"methodology: TOOL01\nproject: {{name: '{MARKUP}'}}")
    user.press("Open the mended text")
    expect(user.page.locator("#case-name")).to_have_text(MARKUP)


def test_a_table_takes_a_paste_and_a_blank_is_never_a_zero(user):
    user.open_example("am0115")
    user.visit("Years")
    before = user.case
    user.paste("2020-2025\t70,000.5\r\n2026\t71 kt\r\n", "years", 2, "year")
    assert user.case["years"][2] == before["years"][2] | {"year": "2020-2025", "lng_produced": "70,000.5"}
    assert user.case["years"][3] == {"year": "2026", "lng_produced": "71 kt", "fuel_used": {"diesel": None}}
    user.press("Undo")
    expect(user.input("years", 2, "year")).to_have_value("2020-2026")
    assert user.case == before

    user.paste("Year\tCOG used (Nm3)\n2017\t5\n", "years", 1, "year")
    assert user.case["years"] == [before["years"][0] | {"cog_used": "5 Nm3"}, *before["years"][1:]]
    for text, expected in (("", {"diesel": None}), ("none", {}), ("7", {"diesel": "7"})):
        user.input("years", 0, "fuel_used", "diesel").fill(text)
        assert user.case["years"][0]["fuel_used"] == expected


def test_nodes_and_figures_explain_themselves(user):
    user.open_example("am0115")
    user.page.locator("#small-graph [data-kind=condition]").first.press("Enter")
    expect(user.dialog).to_contain_text("The project installs a new LNG plant.")
    user.page.keyboard.press("Escape")
    user.visit("Emission reductions")
    user.press(f"{61_000 * 0.976 * 44 / 16:,.0f}")
    expect(user.dialog).to_contain_text("61,000 × 0.976 × 44 / 16")
    user.press("Close")
    for page in ("Emission reductions", "Additionality figures"):
        user.visit(page)
        user.page.wait_for_function("() => document.querySelector('.chart').naturalWidth > 0")


@pytest.mark.parametrize(
    "name", ["am0038-programme", "am0081-natural-gas", "am0088", "am0115-risk", "tool02", "ams-i.d", "cdm9159"]
)
def test_every_form_of_an_example_is_drawn_without_changing_it(user, name):
    user.open_example(name)
    before = user.case
    strays = user.page.evaluate("""() => {
      const routes = [...document.querySelectorAll('#sections [href^="#/edit"]')].map((link) => link.hash);
      return routes.flatMap((route) => {
        history.replaceState(null, "", route);
        dispatchEvent(new Event("hashchange"));
        for (let fold; (fold = document.querySelector(".fold:not([open])")); ) {
          fold.parentElement.dispatchEvent(new Event("unfold"));
        }
        return [...document.querySelectorAll(".stray")].map((stray) => stray.textContent);
      });
    }""")
    assert (strays, user.case) == ([], before)


def test_audit_findings_and_downloads(user, cli):
    findings = cli("audit", SCENARIOS / "am0115-flawed-pdd.yaml", "--json").json["findings"]
    user.open_example("am0115-flawed-pdd")
    user.visit("Audit findings")
    expect(user.page.locator(".finding")).to_have_count(len({finding["id"] for finding in findings}))
    assert user.download("Findings as Word").startswith(b"PK")
    user.visit("Downloads")
    assert b"methodology: AM0115" in user.download("Case as YAML")
    assert json.loads(user.download("Case as JSON"))["investment"]["options"][0]["lines"][0]["amounts"]["2015"] > 0
    for name in ("Case as Excel", "Excel calculation"):
        assert len(openpyxl.load_workbook(io.BytesIO(user.download(name))).sheetnames) > 1


def test_a_second_tab_follows_the_first(user):
    user.start("AM0115")
    other = User(user.page.context.new_page())
    other.page.get_by_role("link", name="Continue").click()
    other.is_asked("facts.lng_plant_is_new")
    user.answer("Yes")
    other.is_asked("coke_plants")


def test_a_workbook_is_checked_and_starts_a_case(user, tmp_path):
    (tmp_path / "irr.xlsx").write_bytes(workbook({"Cash": [[MARKUP, *FLOWS], ["IRR", ("=IRR(B1:J1)", IRR)]]}))
    user.page.get_by_role("link", name="Check a workbook").click()
    expect(user.page.get_by_role("heading", level=1)).to_contain_text("IRR workbook")
    user.upload(tmp_path / "irr.xlsx")
    expect(user.page.locator("#workbook-result")).to_contain_text(f"{IRR * 100:.2f}"[:-1])
    expect(user.page.locator("#workbook-result img")).to_have_count(0)
    user.press("Start a case from the first cash flow")
    expect(user.page.locator(".case-name")).to_contain_text("TOOL01")


def test_sites_are_screened(user, tmp_path):
    (tmp_path / "sites.csv").write_text(f"name,methodology,lng_plant_is_new\n{MARKUP},AM0115,no\n", encoding="utf-8")
    user.page.get_by_role("link", name="Screen sites").click()
    expect(user.page.get_by_role("heading", level=1)).to_contain_text("table of sites")
    user.upload(tmp_path / "sites.csv")
    expect(user.page.get_by_role("row", name=MARKUP)).to_contain_text("Not eligible")
    assert b"not_eligible" in user.download("Ranked list as CSV")


def test_on_a_tablet_the_verdict_stays_in_view_and_nothing_runs_off_the_page(user):
    user.page.set_viewport_size({"width": 768, "height": 1024})
    user.open_example("am0115")
    user.visit("Investment")
    user.page.locator("#page .foot").last.scroll_into_view_if_needed()
    expect(user.verdict).to_be_in_viewport()
    assert user.page.evaluate("document.documentElement.scrollWidth <= innerWidth")


@pytest.mark.parametrize(
    ("locale", "typed", "pasted"),
    [
        ("en-GB", {"80,000": "80000", "1.600": "1.600", "80,000 t": "80000 t", "0,76": "0.76"}, "1600"),
        ("de-DE", {"80.000": "80000", "1,600": "1.600", "1.234,5 t": "1234.5 t", "0.760": "0.760"}, "1.600"),
    ],
)
def test_the_browsers_language_settles_a_figure_that_reads_two_ways(user, typed, pasted):
    user.open_example("am0115")
    user.visit("Years")
    box = user.input("years", 0, "lng_produced")
    for text, read in typed.items():
        box.fill("")
        box.fill(text)
        assert user.case["years"][0]["lng_produced"] == read
    box.fill("61,000")
    box.blur()
    expect(box).to_have_value("61000" if pasted == "1600" else "61.000")
    user.paste("1,600\r\n", "years", 0, "lng_produced")
    assert user.case["years"][0]["lng_produced"] == pasted


@pytest.mark.parametrize("locale", ["de-DE"])
def test_editing_a_figure_keeps_its_decimal_point_in_any_language(user):
    user.open_example("am0115")
    user.visit("Electricity")
    box = user.input("electricity", "grid_emission_factor")
    box.fill("1,097")
    box.blur()
    box.press("End")
    box.press("Backspace")
    box.press("8")
    box.blur()
    expect(box).to_have_value("1.098")


def test_no_carbon_source_alternatives_are_offered_without_carbon_feeding(user):
    user.start("AM0115")
    for answer, offered in (("No", 0), ("Yes", 1)):
        user.visit("Facts")
        user.press(answer, user.field("facts", "carbon_feeding"))
        user.visit("Alternatives")
        expect(user.page.get_by_text("The COG is sold as energy")).to_be_visible()
        expect(user.page.get_by_text("It is sold as a feedstock").locator("visible=true")).to_have_count(offered)
    user.visit("Facts")
    user.press("No", user.field("facts", "carbon_feeding"))
    user.visit("Investment")
    user.press("Add an option")
    expect(user.page.get_by_role("checkbox", name="T2")).to_be_visible()
    expect(user.page.get_by_role("checkbox", name="C2")).to_have_count(0)


def test_the_interview_gives_one_count_of_open_questions(user):
    user.start("AM0115")
    assert len(re.findall(r"\d+ (?:open )?questions?", user.page.locator("main").inner_text())) == 1


def test_any_answer_takes_the_authors_own_justification(user):
    user.open_example("am0115")
    user.visit("Project")
    user.press("Cite or justify", user.field("project", "start_date"))
    user.dialog.get_by_label("Your own justification").fill(f"The contract was signed that day. {MARKUP}")
    user.press("Done")
    expect(user.field("project", "start_date")).to_contain_text(MARKUP)
    user.wait()
    expect(user.verdict).to_have_text("✓Eligible")
    user.visit("Downloads")
    saved = json.loads(user.download("Case as JSON"))["project"]["start_date"]
    assert saved["justification"].startswith("The contract was signed")


def test_a_priced_line_and_a_tax_holiday_are_typed_into_the_forms(user, tmp_path):
    lines = [{"name": "Plant", "kind": "investment", "amounts": {"0": 1000}}, {"name": "Sales", "kind": "revenue"}]
    investment = {
        "method": "benchmark",
        "currency": "M CNY",
        "discount_rate": 0.1,
        "tax": {"rate": 0.25, "depreciation_years": 20},
        "options": [{"scenarios": ["project"], "lines": lines}],
    }
    (tmp_path / "case.json").write_text(json.dumps({"methodology": "TOOL01", "investment": investment}))
    user.upload(tmp_path / "case.json")
    user.visit("Investment")
    user.press("Add a column")
    user.dialog.get_by_label("Quantity: Year").fill("1-20")
    user.page.keyboard.press("Enter")
    user.page.get_by_label("Quantity: 1-20, row 2").fill("80,000 t")
    user.press("Add a column")
    user.press("Add Price")
    user.page.get_by_label("Price, row 2").fill("1,600")
    user.field("investment", "tax").get_by_text("optional questions: Rates").click()
    user.page.get_by_label("Rates: Year").fill("1-3")
    user.page.keyboard.press("Enter")
    user.page.keyboard.type("0 %")
    # Sales of 128 a year are taxed after depreciation of 50.
    irr = npf.irr([-1000] + [128] * 3 + [128 - 0.25 * (128 - 50)] * 17)
    expect(user.page.locator("#verdict")).to_contain_text(f"{irr * 100:.2f} %")
