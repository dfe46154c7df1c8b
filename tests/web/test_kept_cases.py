"""Several cases in one browser, in a real one."""

import json

from playwright.sync_api import expect

from helpers.web import LOG, example

KEEP_AS_RELEASED = """async ([kept, name, text]) => {
  localStorage.setItem("cdmcheck.case", JSON.stringify(kept));
  const opening = indexedDB.open("cdmcheck");
  opening.onupgradeneeded = () => opening.result.createObjectStore("case");
  await new Promise((resolve) => (opening.onsuccess = resolve));
  const transaction = opening.result.transaction("case", "readwrite");
  transaction.objectStore("case").put([{ name, content: new TextEncoder().encode(text).buffer }], "files");
  await new Promise((resolve) => (transaction.oncomplete = resolve));
}"""


def row(user, label):
    return user.page.locator(".comparison tr", has=user.page.get_by_role("rowheader", name=label, exact=True))


def test_a_copy_is_changed_and_compared_with_its_original(user):
    user.open_example("am0115")
    user.go("Cases")
    user.press("Copy Fen Valley COG to LNG")
    user.press("Open Fen Valley COG to LNG (copy)")
    user.visit("Investment")
    user.input("investment", "discount_rate").fill("5 %")
    user.go("Cases")
    expect(row(user, "Verdict").locator("td")).to_have_text(["✗Not eligible", "✓Eligible"])
    expect(row(user, "Investment › Discount rate").locator("td")).to_have_text(["5 %", "12 %"])
    expect(row(user, "Investment › Method")).to_have_count(0)
    assert user.fits_a_phone()


def test_a_case_is_kept_when_another_starts_and_is_not_removed_unasked(user):
    user.start("AM0115")
    user.answer("Yes")
    user.go("Start")
    user.open_example("tool02")
    user.go("Cases")
    user.press("Remove Unnamed project")
    user.press("Cancel")
    user.press("Open Unnamed project")
    user.is_asked("coke_plants")
    user.go("Cases")
    user.press("Remove Unnamed project")
    user.press("Remove it")
    user.page.reload()
    expect(user.page.locator(".kept li")).to_have_count(1)


def test_a_case_that_the_first_release_kept_opens_and_keeps_its_data_file(user, client):
    data = example(client, "am0088")
    kept = {"data": data, "asked": [], "unknown": [], "card": None, "screening": False, "unsaved": True, "unread": []}
    user.page.evaluate(KEEP_AS_RELEASED, [kept | {"fileStamp": 1}, LOG.name, LOG.read_text(encoding="utf-8")])
    user.page.reload()
    user.page.get_by_role("link", name="Continue").click()
    expect(user.verdict).to_have_text("✓Eligible")
    user.go("Start")
    user.open_example("am0115")
    user.go("Cases")
    expect(row(user, "Verdict").locator("td")).to_have_text(["✓Eligible"] * 2)
    user.press(f"Open {data['project']['name']}")
    user.visit("Data files")
    assert user.download(f"Download {LOG.name}").decode().splitlines() == LOG.read_text(encoding="utf-8").splitlines()
    assert json.dumps(user.case) == json.dumps(data)
