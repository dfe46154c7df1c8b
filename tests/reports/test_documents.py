"""What the justification document says, in each format."""

import io
import random
import re

import docx
import pytest

import cdmcheck
from cdmcheck.assessment.result import workings_of
from cdmcheck.reports.formats import render_report
from helpers.scenarios import assess, scenario

pytestmark = pytest.mark.usefixtures("blank_pictures")
DOCUMENTS = ("docx", "html", "md")
GAP = "[To be completed: "
HEADINGS = [f"B.{number} " for number in range(1, 8)] + ["Evidence register", "Readings and assumptions"]


@pytest.fixture
def read(shown):
    def text_of(assessment, format="html", **options):
        return shown(render_report(assessment, format, **options), format)

    return text_of


@pytest.mark.parametrize("format", DOCUMENTS)
def test_a_complete_case_gives_every_section_and_every_figure(read, format):
    assessment = assess("am0115")
    text = read(assessment, format)
    places = [text.index(f"\n{heading}") for heading in HEADINGS]
    assert places == sorted(places)
    assert "[not known]" not in text
    for decision in assessment.decisions:
        assert "_" not in decision.id or decision.id not in text
    for stamp in (cdmcheck.__version__, assessment.ruleset.sha256, assessment.case.sha256):
        assert stamp in text


def test_an_equation_is_given_in_symbols_and_with_values(read):
    text = read(assess("am0115"), "md")
    assert "BE_y = FC_LNG,y × w_CH4,y × 44 / 16" in text
    assert f"BE_y = 61,000 × 0.976 × 44 / 16 = {61000 * 0.976 * 44 / 16:,.0f} tCO2e" in text
    assert "(Q_COG,flared,2012 + Q_COG,flared,2013 + Q_COG,flared,2014) / 3" in text


def test_an_equation_that_only_a_later_year_needs_is_given_too(read):
    fuel = {
        "years[1].fuel_used": {"propane": "5 t"},
        "fuels.propane": {"ncv": 46, "emission_factor": 63, "source": "measurement"},
    }
    text = read(assess("am0115", fuel), "md")
    assert "PE_FC,y = FC_propane × COEF_propane" in text
    assert "Project emissions from fossil fuel, in 2018:" in text


def test_a_monitoring_table_has_unit_source_frequency_and_quality(read):
    text = " ".join(read(assess("am0115"), sections=["B.7"]).split())
    table = text[text.index("Data or parameter FCLNG actual,y") :].partition("Table")[0]
    for part in (
        "Unit t",
        "Source of data Measured on site",
        "2017: 61,000 t",
        "frequency Continuous",
        "QA/QC procedures Checked",
    ):
        assert part in table


def test_what_a_monitored_condition_tests_is_in_the_plan_even_without_values(read):
    text = read(assess("am0088-new-terminal", {"years[0].oxygen_purity": None}), sections=["B.7"])
    assert "PurityO2,y" in text


def test_the_cash_flow_shows_what_is_not_counted_apart(read):
    rows = " ".join(read(assess("am0115"), sections=["B.5"]).split())
    assert "Year 2015 2016 2017–2026 2027–2035 2036" in rows
    assert f"Net cash flow −330.00 −270.00 {200 - 52 - 94}.00 54.00 84.00 COG purchase (not counted)" in rows


@pytest.mark.parametrize("format", [*DOCUMENTS, "xlsx"])
def test_a_failed_case_says_so_first_and_argues_nothing(read, format):
    text = read(assess("am0115", {"facts.lng_plant_is_new": False}), format)
    assert "Not eligible" in text[:60]
    assert "therefore additional" not in text
    assert "is expected to earn" not in text
    assert f"{assess('am0115').emissions.total_creditable:,}" not in text


@pytest.mark.parametrize("format", ["html", "xlsx"])
def test_a_doubt_follows_the_verdict(read, format):
    text = read(assess("am0115", {"project.crediting_period.start": "2014-01-01"}), format)
    assert "The crediting period starts on 1 January 2014, but nothing is sold until 2017" in text[:1500]
    assert "after 31 December 2020" in text[:1500]


def test_a_single_section_still_opens_with_the_verdict(read):
    text = read(assess("am0115", {"investment.discount_rate": "3 %"}), sections=["additionality"])
    assert "Not eligible" in text[:60]
    assert "The project activity is not additional." in text
    assert "\nB.4 " not in text


def test_an_open_point_is_a_marked_gap(page):
    assessment = assess("am0115", {"facts.lng_meets_standard": None, "years[0].lng_produced": None})
    html = render_report(assessment, "html").decode()
    marked = " ".join(re.findall("<mark>(.*?)</mark>", html))
    for question in (*assessment.missing, *assessment.emissions.missing):
        assert question.question in marked
    text = page(html.encode(), "html").text
    assert "provisional" in text
    assert "therefore additional" not in text
    assert re.search(r"\n2017\n\[not known\]", text)


def test_a_screening_claims_no_more_than_a_screening(read):
    text = read(assess("am0115", screening=True))
    assert "Eligible on screening" in text[:60]
    assert "therefore additional" not in text


def test_a_tool_case_leaves_the_methodologys_parts_as_gaps(read):
    text = read(assess("tool01"))
    for heading in ("B.3", "B.6", "B.7"):
        assert GAP in text.partition(f"\n{heading} ")[2][:250]
    assert "Cash flow of the project activity" in text


def test_each_unit_of_a_programme_has_its_own_part(read):
    programme = assess("am0038-programme")
    text = read(programme)
    assert text.count("\nB.6 ") == len(programme.units)
    assert f"{programme.emissions.total_creditable:,}" in text.partition("\nB.1 ")[0]
    for unit in programme.units:
        opening = text.rpartition(f"\n{unit.case.name}\n")[2][:40]
        assert unit.verdict.replace("_", " ") in opening.lower()


@pytest.mark.parametrize("methodology", ["AM0115", "AM0081", "AM0088", "AM0038", "TOOL01", "TOOL02"])
def test_a_blank_case_gives_a_draft_with_every_question(read, methodology):
    assessment = cdmcheck.evaluate(cdmcheck.parse_case({"methodology": methodology}))
    for format in ("html", "xlsx"):
        text = read(assessment, format)
        assert "Undetermined" in text[:60]
        asked = [question.question for question in assessment.missing if "alternative" not in question.fact]
        assert all(question.partition("?")[0] in text for question in asked if "cash flows of" not in question)


@pytest.mark.parametrize("name", ["am0115", "am0081", "am0088-new-terminal", "am0038", "tool02"])
def test_a_half_filled_case_never_shows_a_missing_figure_as_a_number(read, name):
    chance = random.Random(name)
    paths = [entry.path for entry in scenario(name).root.walk() if entry.given and entry.path.count(".") > 0]
    reported = 0
    while reported < 1:
        try:
            assessment = assess(name, dict.fromkeys(chance.sample(paths, 6)))
        except cdmcheck.InputError:
            continue
        reported += 1
        is_total_known = assessment.emissions.total_creditable is not None or not workings_of(assessment).ledger
        for format in ("md", "xlsx"):
            text = read(assessment, format)
            assert not re.search(r"\b(nan|inf|Unknown|namespace)\b|\ue000", text)
            assert is_total_known or re.search(r"not known(\]|$)", text, re.M) or not assessment.emissions.years


def test_word_has_real_headings_captions_tables_and_equations():
    file = docx.Document(io.BytesIO(render_report(assess("am0115"), "docx")))
    styled = {(paragraph.style.name, paragraph.text) for paragraph in file.paragraphs}
    assert {("Title", "Fen Valley COG to LNG"), ("Heading 1", "B.5 Demonstration of additionality")} <= styled
    assert ("Caption", "Table 2. Applicability conditions") in styled
    assert "SEQ Table \\* ARABIC" in file.element.xpath("//w:instrText/text()")
    assert file.element.xpath("//m:oMath/m:f/m:den//m:t[.='16']")
    assert len(file.inline_shapes) == 3
    page = file.sections[0]
    room = page.page_width - page.left_margin - page.right_margin
    assert all(sum(column.width for column in table.columns) <= room * 1.001 for table in file.tables)
    assert cdmcheck.__version__ in page.footer.paragraphs[0].text


def test_the_page_needs_no_other_file_and_runs_nothing(page, monkeypatch):
    monkeypatch.undo()
    tags = page(render_report(assess("am0115"), "html"), "html").tags
    assert [tag for tag, _ in tags].count("svg") == 3
    assert not {tag for tag, _ in tags} & {"script", "link", "img", "iframe", "image"}
    links = [value for _, attributes in tags for name, value in attributes.items() if name.endswith(("href", "src"))]
    assert all(link.startswith("#") for link in links)
