"""Doubts stand beside their fields, and caveats beside the verdict."""

from playwright.sync_api import expect

REASON = "The grid is an island's, and all of its plants burn lignite in old boilers."


def test_a_serious_doubt_holds_up_the_credits_until_it_is_explained_with_evidence(user):
    path, panel = ("electricity", "grid", "operating_margin"), user.page.locator("#verdict")
    user.open_example("acm0002")
    user.visit("Electricity")
    user.input(*path).fill("1.6")
    expect(user.field(*path)).to_contain_text("Serious doubt")
    expect(panel).to_contain_text("Held up by a doubt")
    user.press("Explain it", user.field(*path))
    user.dialog.get_by_label("If the case is right").fill(REASON)
    user.press("Done")
    expect(user.dialog).to_contain_text("The doubt stands")
    user.dialog.get_by_label("Title").fill("The grid operator's yearly report")
    user.dialog.get_by_label("Kind").select_option("other")
    user.press("Done")
    expect(user.dialog).to_have_count(0)
    expect(user.field(*path)).to_contain_text("Explained")
    expect(panel).to_contain_text("tCO2e")
    assert [each["reason"] for each in user.case["explanations"].values()] == [REASON]


def test_an_impossible_cell_is_marked_and_cannot_be_explained(user):
    cell = ("years", 0, "net_generation")
    user.open_example("ams-i.d")
    user.visit("Years")
    user.input(*cell).fill("900 GWh")
    doubt = user.field("years").locator(".doubt", has_text="Impossible")
    expect(doubt).to_contain_text("at full load")
    expect(doubt.get_by_role("button")).to_have_count(0)
    user.visit("Doubts")
    user.page.locator("#all-doubts .doubt", has_text="Impossible").get_by_role("link").click()
    expect(user.input(*cell)).to_be_focused()


def test_what_eligible_means_after_2020_stands_beside_the_verdict(user):
    user.open_example("am0115")
    expect(user.verdict).to_have_text("✓Eligible")
    expect(user.page.locator("#verdict .caveat")).to_contain_text("2020")
