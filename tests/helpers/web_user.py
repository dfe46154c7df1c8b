"""What a person does in the web app. Every step waits on what the page shows, never on time."""

import json
from pathlib import Path

from playwright.sync_api import expect

PATIENCE = 60_000
expect.set_options(timeout=PATIENCE)
_PASTE = """(element, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


class User:
    def __init__(self, page):
        self.page = page
        self.verdict = page.locator("#verdict h2")
        self.card = page.locator("#question")
        self.dialog = page.get_by_role("dialog")
        page.set_default_timeout(PATIENCE)
        page.goto("/")
        expect(page.get_by_role("heading", level=1)).to_be_visible()

    def wait(self):
        expect(self.page.locator("#page h1")).to_be_visible()
        expect(self.page.locator("[aria-busy=true]")).to_have_count(0)

    def press(self, name, within=None):
        (within or self.page).get_by_role("button", name=name, exact=True).click()

    def start(self, methodology, country="China"):
        self.page.locator(f'.tile[data-methodology="{methodology}"]').click()
        self.is_asked("project.country")
        self.input("project", "country").fill(country)
        self.answer()

    def go(self, tool):
        link = self.page.get_by_role("navigation", name="Tools").get_by_role("link", name=tool, exact=True)
        link.click()
        expect(link).to_have_attribute("aria-current", "page")

    def fits_a_phone(self):
        self.page.set_viewport_size({"width": 390, "height": 800})
        return self.page.evaluate("document.documentElement.scrollWidth <= innerWidth")

    def open_example(self, name):
        example = f'[data-example^="{name}.yaml"]'
        self.page.locator(f"details:has({example}) summary").click()
        self.page.click(example)
        self.wait()

    def upload(self, *paths):
        self.page.locator("input[type=file]:visible").set_input_files(paths)

    def visit(self, name):
        link = self.page.locator("#sections").get_by_role("link", name=name).first
        link.click()
        expect(link).to_have_attribute("aria-current", "page")
        self.wait()

    def field(self, *path):
        written = json.dumps(path, separators=(",", ":"), ensure_ascii=False)
        return self.page.locator(f"[data-path='{written}']").last

    def input(self, *path):
        return self.field(*path).locator("input, select").first

    def paste(self, text, *path):
        self.input(*path).evaluate(_PASTE, text)
        expect(self.page.locator("#notices")).not_to_be_empty()

    def is_asked(self, path):
        expect(self.card.locator("[data-card]")).to_have_attribute("data-card", path)

    def answer(self, button="Next"):
        within = self.card.locator(".forward") if self.card.locator(".forward").count() else self.card
        self.press(button, within)
        self.wait()

    def download(self, name):
        with self.page.expect_download() as download:
            self.press(name)
        return Path(download.value.path()).read_bytes()

    @property
    def case(self):
        return self.page.evaluate("JSON.parse(localStorage.getItem('cdmcheck.case')).data")
