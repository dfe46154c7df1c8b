"""A PDD's values and findings beside its pages."""

import io
import json

import docx
import pypdfium2
import pytest
from playwright.sync_api import expect

from helpers.pdds import OVERVIEW, SOUND, pdd, pdf, yearly

MARKUP = "<img src=x onerror=alert(1)>"
# Seven years of 90,000 t are 630,000 t.
WRONG_TOTAL = {"overview": yearly(OVERVIEW, ["90,000"] * 7, "Total 680,000", "Annual average 90,000")}


@pytest.fixture
def saved(tmp_path):
    def save(content, name="pdd.pdf"):
        (tmp_path / name).write_bytes(content)
        return tmp_path / name

    return save


def ask(client, route, content, corrections=None, **parameters):
    files = {"pdf": ("pdd.pdf", content)}
    return client.post(route, files=files, data={"corrections": json.dumps(corrections or {})}, params=parameters)


def box(user, label):
    return user.page.locator("#pdd-values").get_by_label(label, exact=True)


def open_pdd(user, *paths):
    user.upload(*paths)
    expect(user.page.locator("#pdd .paper img[src]")).to_be_visible()
    expect(user.page.locator("[aria-busy=true]")).to_have_count(0)


def marked_text(user, file):
    """What the PDF itself has under the mark on the picture."""
    expect(user.page.locator("[aria-busy=true]")).to_have_count(0)
    picture, mark = (user.page.locator(f"#pdd-viewer {part}").bounding_box() for part in ("img", ".marked"))
    number = int(user.page.locator("#pdd-viewer img").get_attribute("alt").split()[1])
    page = pypdfium2.PdfDocument(file)[number - 1]
    scale = page.get_width() / picture["width"]
    left, top = (mark["x"] - picture["x"]) * scale, page.get_height() - (mark["y"] - picture["y"]) * scale
    return page.get_textpage().get_text_bounded(left, top - mark["height"] * scale, left + mark["width"] * scale, top)


def test_a_value_is_marked_on_its_page_confirmed_corrected_and_carried_into_the_case(user, saved):
    file = saved(pdd(**SOUND))
    open_pdd(user, file)
    expect(user.page.locator("#pdd-values")).to_be_visible()
    box(user, "Start of the project").focus()
    assert "15/03/2010" in (marked := marked_text(user, file)) and len(marked) < 150
    user.page.keyboard.press("Enter")
    expect(user.page.get_by_label("Confirmed: Start of the project")).to_be_checked()
    expect(box(user, "Start of crediting")).to_be_focused()
    assert "01/01/2011" in marked_text(user, file)
    box(user, "Benchmark").fill("high")
    user.page.keyboard.press("Enter")
    expect(user.page.locator("[data-name=benchmark]")).to_contain_text("'high' is not a number")
    expect(user.page.locator("#pdd-summary")).to_have_text("Mend 1 value to see the findings.")
    box(user, "Benchmark").fill("6")
    user.page.keyboard.press("Enter")
    expect(box(user, "Benchmark")).to_have_value("6 %")
    # The stated IRR of 6.5 % is now above the benchmark.
    expect(user.page.locator("#pdd-findings")).to_contain_text("CAR")
    user.page.reload()
    user.press("Values")
    expect(box(user, "Benchmark")).to_have_value("6 %")
    expect(user.page.locator("#pdd-progress")).to_contain_text("2 of")
    assert user.fits_a_phone()
    user.press("Carry on into the case")
    user.wait()
    assert user.case["methodology"] == "ACM0002"
    assert user.case["investment"]["discount_rate"]["value"] == "6 %"


def test_the_findings_are_the_commands_and_each_marks_its_place(user, cli, saved):
    file = saved(pdd(**SOUND | WRONG_TOTAL))
    expected = cli("audit", file, "--json").json
    user.go("Audit a PDD")
    open_pdd(user, file)
    cards = user.page.locator("#pdd-findings .finding")
    assert cards.locator("h2 + p").all_inner_texts() == [finding["message"] for finding in expected["findings"]]
    cards.filter(has_text="680,000").first.get_by_role("button").focus()
    assert "680,000" in marked_text(user, file)
    user.press("What was checked")
    expect(user.page.locator("#pdd-checks li")).to_have_count(len(expected["checked"] + expected["unchecked"]))
    tables = docx.Document(io.BytesIO(user.download("Findings as Word"))).tables
    assert any("680,000" in cell.text for table in tables for row in table.rows for cell in row.cells)


def test_a_pdfs_text_stays_text_and_a_bad_file_leaves_the_open_one(user, saved):
    open_pdd(user, saved(pdd(**SOUND | {"title": f'Ridge "></textarea>{MARKUP} Wind Farm'})))
    assert MARKUP in box(user, "Title").input_value()
    expect(user.page.locator("#pdd-values img")).to_have_count(0)
    user.upload(saved(b"Dear Sir", "letter.pdf"))
    expect(user.page.locator("#pdd-status")).to_contain_text("letter.pdf: This is not a PDF.")
    expect(box(user, "Host country")).to_have_value("India")


def test_a_workbook_is_held_against_the_pdd(user, cli, shared):
    file, workbook = shared / "pdds" / "10022.pdf", shared / "registered" / "workbooks" / "cdm10022.xlsx"
    open_pdd(user, file)
    user.upload(workbook)
    expected = cli("audit", file, "--workbook", workbook, "--json").json["summary"]
    expect(user.page.locator("#pdd-files")).to_contain_text(workbook.name)
    expect(user.page.locator("#pdd-summary")).to_have_text(expected)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "empty"),
        (b"PK\x03\x04", "save it as PDF"),
        (pdd(**SOUND)[:900], "cut off"),
        (pdf("", ""), "scans or pictures"),
        (pdf("The minutes of the meeting of the board"), "not a CDM project design document"),
    ],
    ids=["empty", "word", "cut", "scan", "other"],
)
def test_a_bad_pdf_is_refused_with_its_cause(client, content, cause):
    response = ask(client, "/app/pdd", content)
    assert response.status_code == 422
    assert cause in response.json()["detail"]


def test_a_page_that_the_pdf_lacks_is_refused(client):
    assert ask(client, "/app/pdd/page", pdd(**SOUND), number=1).content.startswith(b"\x89PNG")
    assert "no page 99" in ask(client, "/app/pdd/page", pdd(**SOUND), number=99).json()["detail"]
