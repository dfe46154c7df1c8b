"""The one-page estimate is a row of `screen`, and the columns of a table can be mapped."""

import io
import json
import re

import numpy_financial as npf
import openpyxl
import pytest
from playwright.sync_api import expect

from cdmcheck.rules.library import find_ruleset
from cdmcheck.web.pages import offered

# An invented site: each figure's label on the page, its header in a table, and its value.
ALDER = [
    ("Country", "Country", "China"),
    ("Investment", "Capex (M CNY)", "600"),
    ("LNG output", "LNG output (t/yr)", "80,000"),
    ("LNG price", "LNG price (CNY/t)", "2700"),
    ("O&M", "O&M (M CNY/yr)", "94"),
    ("Electricity", "Electricity (MWh/yr)", "76000"),
    ("Power price", "Power price (CNY/kWh)", "0.68"),
    ("Grid factor", "Grid factor (tCO2/MWh)", "0.76"),
    ("COG flared", "COG flared", "280 million Nm3"),
    ("Coke plant age", "Coke plant age (years)", "9"),
    ("Project life", "Project life (years)", "20"),
    ("Benchmark", "Benchmark", "12%"),
]


def table(folder, *more):
    columns = [("Site", "Alder"), ("Methodology", "AM0115"), *(column[1:] for column in ALDER), *more]
    (folder / "sites.csv").write_text("\n".join('"' + '","'.join(row) + '"' for row in zip(*columns, strict=True)))
    return folder / "sites.csv"


def box(user, label):
    return user.page.locator("#estimate-form").get_by_label(label, exact=True)


def type_alder(user):
    user.page.locator("main :is(a, button):visible").first.click()
    user.page.get_by_label("Kind of project").select_option("AM0115")
    expect(user.page.locator("#estimate-result")).to_contain_text("LNG output")
    for label, _, text in [*ALDER, ("Currency", "", "CNY")]:
        box(user, label).fill(text)
    return user.page.locator("#estimate-result")


def examples(ruleset):
    return {name: figure.example for name, figure in ruleset.outline.figures.items()}


def estimate(client, methodology, **figures):
    return client.post("/app/estimate", params={"methodology": methodology}, files={"figures": json.dumps(figures)})


def test_the_first_thing_offered_gives_the_answer_of_screen_as_one_types(user, cli, tmp_path):
    [site] = cli("screen", table(tmp_path), "--json").json["sites"]
    irr = npf.irr([-600] + [80_000 * 2700 / 1e6 - 94 - 76_000 * 0.68 / 1e3] * 20)
    result = type_alder(user)
    expect(result.locator(".verdict h2")).to_have_text("?Marginal")
    figures = [
        f"{irr * 100:.2f} %",
        "12 %",
        f"{int(site['credits_per_year']):,}",
        f"{site['break_even_credit_price']:.2f}",
    ]
    expect(result.locator(".stats dd")).to_have_text(figures)
    expect(result.locator(".assumptions li")).to_contain_text([each["text"] for each in site["assumptions"]])
    box(user, "Coke plant age").fill("1")
    expect(result).to_contain_text("Ruled out")
    box(user, "Coke plant age").fill("old")
    expect(user.page.locator("#estimate-coke_plant_age-errors")).to_contain_text("'old' is not a number")
    expect(result).not_to_contain_text("Ruled out")
    box(user, "Coke plant age").fill("9")
    user.press("Give your own: Start date")
    user.page.keyboard.type("2027-03-01")
    expect(result).not_to_contain_text("No start date")
    expect(result.locator(".caveat")).to_contain_text("2020")
    user.press("Clear the figures")
    expect(result).to_contain_text("Still needed")
    user.press("Undo")
    expect(box(user, "Investment")).to_have_value("600")
    user.page.reload()
    expect(result.locator(".stats dd").first).to_have_text(figures[0])
    assert user.fits_a_phone()


def test_an_estimate_goes_on_as_a_case_whose_assumptions_are_still_asked(user):
    expect(type_alder(user)).to_contain_text("Marginal")
    user.press("Go on with it as a full case")
    user.wait()
    expect(user.verdict).to_have_text("?Undetermined")
    expect(user.card).to_contain_text("only assumed")
    fact = user.card.locator("[data-card]").get_attribute("data-card").removeprefix("facts.")
    user.answer("Yes")
    assert user.case["facts"][fact] is True


def test_every_outlines_example_gives_an_outlook(client):
    for ruleset in filter(lambda ruleset: ruleset.outline, offered(())):
        assert client.post("/app/estimate/form", params={"methodology": ruleset.id}).status_code == 200
        assert "Still needed" in estimate(client, ruleset.id).json()["result"]
        assert "Go on with it as a full case" in estimate(client, ruleset.id, **examples(ruleset)).json()["result"], (
            ruleset.id
        )


@pytest.mark.parametrize(
    ("currency", "amount", "price"), [("USD", "million USD", "USD per t"), ("lakh INR", "lakh INR", "INR per t")]
)
def test_a_bare_amounts_unit_follows_the_currency(client, currency, amount, price):
    units = estimate(client, "AM0115", currency=currency).json()["units"]
    assert (units["investment"], units["lng_price"]) == (amount, price)


def test_only_the_figures_that_cannot_be_assumed_are_still_needed(client):
    needed = re.findall(r'data-figure="(\w+)"', estimate(client, "AM0115").json()["result"].partition("<dl")[0])
    assert "lng_output" in needed and "tax_rate" not in needed


def test_a_doubt_leads_to_its_figure(client):
    result = estimate(client, "AM0115", **examples(find_ruleset("AM0115")) | {"grid_factor": "0.01"}).json()["result"]
    assert 'data-figure="grid_factor">Go to the figure' in result


def test_a_ruleset_without_an_outline_is_refused(client):
    assert "has no outline" in estimate(client, "TOOL01").json()["detail"]


def test_a_column_that_is_not_understood_is_mapped_or_dismissed(user, tmp_path):
    result = user.page.locator("#sites-result")
    user.go("Screen sites")
    user.upload(table(tmp_path, ("Levy <b>X</b>", "25%"), ("Zeta score", "7")))
    expect(result).to_contain_text("map or dismiss 2 columns")
    before = result.locator(".sites td.figure").nth(1).inner_text()
    result.get_by_label("Read “Zeta score” as").select_option(label="Nothing: dismiss it")
    expect(result).to_contain_text("map or dismiss 1 column")
    result.get_by_label("Read “Levy <b>X</b>” as").select_option("tax_rate")
    expect(result).not_to_contain_text("map or dismiss")
    after = result.locator(".sites td.figure").nth(1).inner_text()
    assert float(after.split()[0]) < float(before.split()[0])
    rows = list(openpyxl.load_workbook(io.BytesIO(user.download("Ranked list as Excel")))["Sites"].values)
    assert f"{rows[1][rows[0].index('irr')] * 100:.2f} %" == after
    assert user.fits_a_phone()
    user.press("Open as a case: Alder")
    user.wait()
    expect(user.page.locator("#verdict")).to_contain_text(after)
