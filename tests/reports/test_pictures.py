"""The decision graph and the charts."""

import io
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations, pairwise
from xml.etree import ElementTree

import pytest
from PIL import Image

from cdmcheck.assessment.result import workings_of
from cdmcheck.reports.charts import emissions_chart, sensitivity_chart
from cdmcheck.reports.document.blocks import Figure
from cdmcheck.reports.graph import graph_picture
from cdmcheck.reports.graph_layout import lay_out
from cdmcheck.reports.graph_model import links_of, nodes_of
from cdmcheck.reports.graph_text import graph_dot, graph_mermaid
from cdmcheck.rules.graph import decision_graph
from cdmcheck.rules.library import find_ruleset
from helpers.reports import blocks_in
from helpers.scenarios import assess

RULESETS = ["AM0115", "AM0081", "AM0088", "AM0038", "TOOL01", "TOOL02"]
NAME = "=2+3 <b>R&D</b> $x$ | 焦炉"


def groups(svg, attribute):
    return [group for group in ElementTree.fromstring(svg).iter() if attribute in group.attrib]


def texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


def of_case(draw, changes=None):
    workings = workings_of(assess("am0115", changes))
    return draw(workings.case.ruleset, workings.graph_walk)


def overlaps(box, left, top, right, bottom):
    return left < box.right and box.left < right and top < box.bottom and box.top < bottom


@pytest.mark.parametrize("name", RULESETS)
def test_every_node_and_edge_is_drawn_and_nothing_overlaps(name):
    ruleset = find_ruleset(name, ())
    graph, layout = decision_graph(ruleset), lay_out(nodes_of(ruleset, None), links_of(ruleset, None))
    assert sorted(box.node.id for box in layout.boxes) == sorted(graph)
    assert {(wire.link.source, wire.link.target) for wire in layout.wires} == set(graph.edges())
    for box, other in combinations(layout.boxes, 2):
        assert not overlaps(box, other.left, other.top, other.right, other.bottom)
    for (x, y), (to_x, to_y) in (ends for wire in layout.wires for ends in pairwise(wire.points)):
        extent = min(x, to_x), min(y, to_y), max(x, to_x), max(y, to_y)
        assert not any(overlaps(box, *extent) for box in layout.boxes)
        assert 0 < x < layout.width and 0 < y < layout.height


def test_a_status_is_a_mark_as_well_as_a_colour():
    svg = of_case(graph_picture, {"facts.lng_meets_standard": False, "facts.lng_plant_is_new": None}).svg()
    nodes = {group.get("data-node"): group for group in groups(svg, "data-node")}
    for name, status, mark in (
        ("lng_quality", "fail", "✗"),
        ("new_lng_plant", "unknown", "?"),
        ("cog_was_wasted", "pass", "✓"),
    ):
        assert nodes[name].get("data-status") == status
        assert mark in "".join(nodes[name].itertext())
    uses = {(link.get("data-from"), link.get("data-to")): link.get("data-use") for link in groups(svg, "data-use")}
    assert uses["lng_quality", "not_eligible"] == "taken"
    assert uses["new_lng_plant", "not_eligible"] == "open"
    assert uses["eligible", "emissions"] == "unused"
    assert "<script" not in svg


def test_a_reports_graph_shows_what_is_assumed_or_still_to_be_monitored_as_open():
    (figure,) = (block for block in blocks_in(assess("am0088"), "graph") if isinstance(block, Figure))
    nodes = groups(figure.picture.svg(), "data-node")
    shown = [node[0].text.partition(". ")[0] for node in nodes if node.get("data-status") == "unknown"]
    assert shown == [
        "Purity in operation",
        "The terminal's output in operation",
        "The alternatives are open to the participants",
        "No captive renewable power",
        "The grid is outside Annex I countries",
    ]


def test_an_undetermined_case_is_not_drawn_as_reaching_eligible():
    svg = of_case(graph_picture, {"facts.lng_plant_is_new": None}).svg()
    into_verdict = {
        link.get("data-use") for link in groups(svg, "data-use") if link.get("data-to").endswith("eligible")
    }
    assert into_verdict == {"open", "unused"}


def test_dot_and_mermaid_mark_the_path():
    dot, mermaid = of_case(graph_dot), of_case(graph_mermaid)
    assert '"new_lng_plant" -> "existing_coke_plants" [label="pass", penwidth=3' in dot
    assert '"new_lng_plant" -> "not_eligible" [label="fail"];' in dot
    assert 'n_new_lng_plant ==>|"pass"| n_existing_coke_plants' in mermaid
    assert 'n_new_lng_plant["New LNG plant<br/>✓ Met"]:::pass' in mermaid


def test_a_title_cannot_break_out_of_its_label():
    ruleset = find_ruleset("TOOL02", ())
    title = 'a "b" <c> \\ #d;'
    steps = ruleset.steps | {"legal_screening": ruleset.steps["legal_screening"].model_copy(update={"title": title})}
    changed = type(ruleset)(**{name: getattr(ruleset, name) for name in type(ruleset).model_fields} | {"steps": steps})
    assert title in texts(graph_picture(changed).svg())
    assert r'label="a \"b\" <c> \\ #d;"' in graph_dot(changed)
    assert '["a #34;b#34; #60;c#62; #92; #35;d;"]' in graph_mermaid(changed)


def test_the_sensitivity_chart_has_the_benchmark_and_each_variation():
    assessment = assess("cdm5802", {"investment.options[0].lines[2].name": NAME})
    shown = texts(sensitivity_chart(assessment).svg())
    # The project's published rates.
    assert {"Benchmark, 10 %", "Base case, 8.01", "9.50", "6.75", "9.62", NAME} <= set(shown)


def test_a_comparison_is_charted_against_the_best_other_option():
    assert "Best other option" in texts(sensitivity_chart(assess("am0038")).svg())


def test_a_figure_that_is_not_known_is_not_charted_as_zero():
    shown = texts(emissions_chart(assess("am0115", {"years[0].lng_produced": None})).svg())
    assert {"?", "2017", "Baseline emissions", "Project emissions", "Credits"} <= set(shown)


def test_there_is_no_chart_without_data():
    assert emissions_chart(assess("tool01")) is None
    assert sensitivity_chart(assess("am0115", {"investment": None})) is None


def test_threads_draw_the_same_picture():
    chart = emissions_chart(assess("am0038"))
    with ThreadPoolExecutor(3) as pool:
        assert len(set(pool.map(lambda _: chart.svg(), range(3)))) == 1


def test_the_png_is_the_graph_in_its_colours():
    picture = of_case(graph_picture)
    image = Image.open(io.BytesIO(picture.png())).convert("RGB")
    assert image.width / image.height == pytest.approx(picture.width / picture.height, rel=0.01)
    assert (0xE3, 0xF4, 0xE8) in {colour for count, colour in image.getcolors(1 << 20) if count > 10_000}
