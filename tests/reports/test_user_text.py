"""Whatever a user types appears as typed, in every format."""

import re

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from cdmcheck.reports.document import blocks
from cdmcheck.reports.document.markdown import as_markdown
from cdmcheck.reports.formats import MEDIA_TYPES, render_report
from helpers import office
from helpers.scenarios import assess

NAME = "=2+3 <b>R&D</b> {{ x }} | 焦炉"
PLACES = (
    "project.name",
    "project.country",
    "evidence.feasibility.title",
    "coke_plants[0].name",
    "alternatives.T4.reason",
    "investment.options[0].lines[2].name",
    "common_practice.projects[2].name",
)
pytestmark = pytest.mark.usefixtures("blank_pictures")


@pytest.mark.parametrize("format", MEDIA_TYPES)
def test_names_appear_as_typed(shown, page, format):
    typed = {place: f"{NAME} *{index}* _a_ `b` [c](d) $e$ \\ &amp; \ue0000\ue001" for index, place in enumerate(PLACES)}
    content = render_report(assess("am0115", typed), format)
    text = shown(content, format)
    for place, name in typed.items():
        assert name in text or (format, place) == ("xlsx", "project.country"), place
    if format in ("html", "md"):
        assert "b" not in {tag for tag, _ in page(content, format).tags}
    if format == "xlsx":
        cells = [cell for sheet in office.formulas(content) for row in sheet.iter_rows() for cell in row]
        assert {cell.data_type for cell in cells if "R&D" in str(cell.value)} == {"s"}


@pytest.mark.parametrize("format", MEDIA_TYPES)
def test_a_fuels_name_stays_text_inside_an_equation(shown, format):
    fuel = '<i>"oil" {0} & ```'
    changes = {f"years[{row}].fuel_used": {fuel: "5 t"} for row in range(3)}
    changes["fuels"] = {fuel: {"ncv": 42, "emission_factor": 74, "source": "measurement"}}
    text = shown(render_report(assess("am0115", changes), format), format)
    assert re.search("COEF_?{?" + re.escape(fuel), text)


@pytest.mark.parametrize("format", MEDIA_TYPES)
def test_control_characters_do_not_spoil_a_file(shown, format):
    name = "Line one\nline two \x07 " + "long " * 80
    text = shown(render_report(assess("tool01", {"project.name": name}), format), format)
    assert text.startswith("Line one line two")
    assert "\x07" not in text


@given(
    st.text(alphabet="ab1.)-+=#*_`<>[]()|&;~$!\\ ", min_size=1, max_size=12)
    .map(lambda t: " ".join(t.split()))
    .filter(bool)
)
@example("1. a")
@example("---")
@example("# a #")
def test_markdown_reads_back_as_the_text_that_went_in(shown, text):
    spans = (blocks.Span(text),)
    parts = [blocks.Heading(1, spans), blocks.Paragraph(spans), blocks.Items((spans,)), blocks.Notice((spans,))]
    parts.append(blocks.Table((spans,), (((blocks.Span(text, bold=True),),),), (False,)))
    markdown = as_markdown(blocks.Document("", tuple(parts), "", ""))
    assert [line for line in shown(markdown, "md").splitlines() if line] == [text] * 6
