"""The pages of `risk` and `grid` give what the commands give."""

from playwright.sync_api import expect

from cdmcheck.common.resources import SCENARIOS


def test_the_risk_page_shows_the_commands_probability(user, cli):
    expected = cli("risk", SCENARIOS / "am0115-risk.yaml", "--json").json
    user.open_example("am0115-risk")
    user.visit("Risk")
    expect(user.page.locator("#risk .stats dd").first).to_have_text(f"{expected['probability_additional'] * 100:.1f} %")
    expect(user.page.locator(".ranges tbody tr")).to_have_count(len(expected["inputs"]))
    assert user.fits_a_phone()


def test_a_range_is_added_on_the_risk_page(user):
    user.open_example("am0115")
    user.visit("Risk")
    expect(user.page.locator("#risk")).to_contain_text("Nothing is uncertain yet")
    user.page.get_by_label("Add an uncertain input").select_option("Investment › Discount rate")
    user.page.keyboard.type("1 %")
    expect(user.page.locator("#risk")).to_contain_text("Mend these first")
    user.page.get_by_label("High: Investment").fill("13 %")
    user.page.get_by_label("Distribution: Investment").select_option("uniform")
    # The IRR is 6.16 %, and (13 - 6.16) / 12 of the rates lie above it.
    expect(user.page.locator("#risk .stats dd").first).to_have_text("57 %")


def test_the_grid_page_follows_its_settings(user, cli):
    table, result = SCENARIOS / "grid-plants.csv", user.page.locator("#grid-result")
    user.go("Grid factor")
    user.upload(table)
    expect(result).to_contain_text(f"{cli('grid', table, '--json').json['combined_margin']:.6f}")
    user.page.get_by_label("wind or solar").check()
    expect(result).to_contain_text(f"{cli('grid', table, '--json', '--wind-or-solar').json['combined_margin']:.6f}")
    user.page.get_by_text("More tables and settings").click()
    user.page.get_by_label("What is the grid's build margin?").fill("much")
    user.page.keyboard.press("Enter")
    expect(result).to_contain_text("Build margin: 'much' is not a number")
    assert user.fits_a_phone()
