import io
import shutil
from datetime import date

import pypdfium2
import pytest
from PIL import Image

from cdmcheck import InputError, load_case
from cdmcheck.intake.pdd import document
from cdmcheck.intake.pdd import pdf as pdf_module
from cdmcheck.intake.pdd.pdf import page_picture
from cdmcheck.intake.pdd.reading import read_pdd
from cdmcheck.intake.pdd.values import shown
from helpers.pdds import SOUND, pdd, pdf, reading_of

# Its owner and user keys belong to no password.
ENCRYPTED = f"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{'ab' * 32}> /U <{'cd' * 32}> >> /ID [<00> <00>]"
PROSE = "The board of the company met and approved the accounts of the year.\n" * 40


@pytest.fixture
def sound(tmp_path):
    path = tmp_path / "ridge.pdf"
    path.write_bytes(pdd(**SOUND))
    return path


def test_each_value_comes_with_its_page_and_quote(cli, sound):
    fields = cli("read", sound, "--json").json["fields"]
    pages = [page.get_textpage().get_text_range().split() for page in pypdfium2.PdfDocument(sound.read_bytes())]
    assert fields["irr"]["value"] == 0.065
    assert fields["crediting_start"]["value"] == "2011-01-01"
    assert fields["yearly_baseline"]["value"] == [90_000] * 7
    assert {"parameter": "Tariff", "change": -0.1, "irr": 0.0521} in fields["sensitivity"]["value"]
    for field in fields.values():
        assert field["quote"].split()[0] in "".join(pages[field["page"] - 1])


def test_what_is_not_stated_is_listed_and_not_guessed():
    reading = reading_of(**SOUND | {"additionality": "", "calculation": ""})
    assert {"irr", "benchmark", "combined_margin", "n_all"} <= set(reading.unread)
    assert "capacity_mw" not in reading.unread


def test_a_value_stated_twice_has_both_places(cli, tmp_path):
    path = tmp_path / "twice.pdf"
    path.write_bytes(pdd(**SOUND | {"technology": "It will reduce emissions by 900,000 tCO2e per year."}))
    field = cli("read", path, "--json").json["fields"]["annual_reductions"]
    assert (field["value"], field["also"][0]["value"], field["also"][0]["page"]) == (90_000, 900_000, 1)
    assert "also stated as" in cli("read", path).out


def test_a_values_box_holds_its_ink():
    content = pdd(**SOUND)
    stated = read_pdd(content, "").fields["start_date"]
    picture = Image.open(io.BytesIO(page_picture(content, stated.page))).convert("L")
    left, top, right, bottom = (side * size for side, size in zip(stated.box, picture.size * 2, strict=True))
    assert picture.crop((left, top, right, bottom)).getextrema()[0] < 100
    assert picture.crop((right + 3, top, picture.width, bottom)).getextrema()[0] > 200
    assert right - left < picture.width / 8


@pytest.mark.parametrize("suffix", ["yaml", "json", "xlsx"])
def test_the_draft_opens_under_the_pdds_own_methodology(cli, sound, suffix):
    target = sound.with_name(f"case.{suffix}")
    assert cli("read", sound, "-o", target).status == 0
    case = load_case(target)
    assert (case.ruleset.id, case["claims"]["irr"].value) == ("ACM0002", 0.065)
    assert cli("read", sound, "-o", target).status == 2


def test_a_methodology_without_a_ruleset_is_drafted_under_the_additionality_tool(cli, tmp_path):
    (tmp_path / "a.pdf").write_bytes(pdd(**SOUND | {"methodology": "AM0034, version 3"}))
    cli("read", tmp_path / "a.pdf", "-o", tmp_path / "a.yaml")
    assert load_case(tmp_path / "a.yaml").ruleset.id == "TOOL01"


def test_every_value_can_be_typed_as_it_is_shown():
    reading = reading_of(**SOUND)
    texts = {name: shown(name, stated.value) for name, stated in reading.fields.items()}
    retyped = reading_of().corrected(texts)
    assert {name: retyped.value(name) for name in texts} == {name: reading.value(name) for name in texts}


def test_corrections_replace_drop_and_are_refused_by_field():
    reading = reading_of(**SOUND).corrected({"irr": "7,2", "benchmark": "", "start_date": "2 May 2010"})
    assert (reading.value("irr"), reading.value("benchmark")) == (0.072, None)
    assert reading.value("start_date") == date(2010, 5, 2)
    with pytest.raises(InputError) as error:
        reading.corrected({"capacity_mw": "much", "n_all": "2.5"})
    assert [problem.field for problem in error.value.problems] == ["capacity_mw", "n_all"]


@pytest.mark.parametrize("command", ["read", "audit"])
@pytest.mark.parametrize(
    ("content", "cause"),
    [
        pytest.param(b"", "empty", id="empty"),
        pytest.param(b"<html>Not found</html>", "not a PDF", id="web page"),
        pytest.param(b"PK\x03\x04word/document.xml", "save it as PDF", id="Word"),
        pytest.param(pdd(**SOUND)[:3000], "cut off", id="cut off"),
        pytest.param(b"%PDF-1.4\nnothing\n%%EOF", "damaged", id="damaged"),
        pytest.param(pdf(PROSE, trailer=ENCRYPTED), "encrypted", id="encrypted"),
        pytest.param(pdf("", "", ""), "scans", id="scan"),
        pytest.param(pdf(PROSE), "not a CDM project design document", id="no PDD"),
        pytest.param(pdf("Monitoring report form\n" + PROSE), "a monitoring report", id="monitoring report"),
        pytest.param(
            pdf("Laporan tahunan perusahaan.\n" * 44, "Rapat umum pemegang.\n" * 44), "not English", id="tongue"
        ),
    ],
)
def test_a_bad_file_gets_its_cause(cli, tmp_path, command, content, cause):
    (tmp_path / "bad.pdf").write_bytes(content)
    outcome = cli(command, tmp_path / "bad.pdf")
    assert (outcome.status, outcome.out) == (2, "")
    assert cause in outcome.err


@pytest.mark.parametrize(
    ("module", "limit", "value"),
    [(pdf_module, "MAX_PAGES", 1), (pdf_module, "MAX_PDF_BYTES", 1000), (document, "MAX_CHARACTERS", 1000)],
)
def test_a_file_past_a_limit_is_refused(monkeypatch, module, limit, value):
    monkeypatch.setattr(module, limit, value)
    with pytest.raises(InputError, match="limit"):
        reading_of(**SOUND)


def test_a_pdfs_text_is_not_markup_in_the_terminal(cli, tmp_path):
    (tmp_path / "a.pdf").write_bytes(pdd(**SOUND | {"title": "Ridge [bold]Wind[/bold] \x1b[31mFarm"}))
    out = cli("read", tmp_path / "a.pdf").out
    assert "[bold]Wind[/bold]" in out
    assert "\x1b" not in out


@pytest.mark.slow
def test_a_folder_has_a_row_for_each_file_and_an_error_for_a_bad_one(cli, sound):
    folder = sound.parent
    (folder / "old").mkdir()
    shutil.copy(sound, folder / "old" / "COPY.PDF")
    (folder / "10.pdf").write_text("no PDF")
    (folder / "9.pdf").write_bytes(pdd(**SOUND))
    (folder / "notes.txt").write_text("left out")
    outcome = cli("read", folder, "--json")
    rows = outcome.json["files"]
    assert [row["file"] for row in rows] == ["9.pdf", "10.pdf", "ridge.pdf", "old/COPY.PDF"]
    assert "not a PDF" in rows.pop(1)["error"]
    assert [row["fields"]["capacity_mw"]["value"] for row in rows] == [49.5] * 3
    assert "1 file of 4 could not be read" in outcome.err


def test_a_folder_without_pdfs_says_so(cli, tmp_path):
    assert "holds no PDF" in cli("read", tmp_path).err


@pytest.mark.parametrize(
    ("name", "changes", "values"),
    [
        ("capacity_mw", {"technology": "The installed capacity is 49.3 MW."}, (49.5, 49.3)),
        ("net_generation_mwh", {"technology": "The net generation is 100,450 MWh."}, (100_000, 100_450)),
        ("irr", {"additionality": SOUND["additionality"].replace("IRR is 6.50", "IRR is 6.42")}, (0.065, 0.0642)),
        ("crediting_years", {"length": "10 years"}, (10, 7)),
    ],
)
def test_a_near_miss_is_given_beside_the_value(name, changes, values):
    stated = reading_of(**SOUND | changes).fields[name]
    assert (stated.value, *(other.value for other in stated.also)) == values


def test_pages_turned_on_their_side_are_read_the_same(shared):
    content, turned = (shared / "pdds" / "7412.pdf").read_bytes(), io.BytesIO()
    pages = pypdfium2.PdfDocument(content)
    for page in pages:
        page.set_rotation(90)
    pages.save(turned)
    upright, sideways = (read_pdd(each, "").fields for each in (content, turned.getvalue()))
    assert {name: s.value for name, s in sideways.items()} == {name: s.value for name, s in upright.items()}
