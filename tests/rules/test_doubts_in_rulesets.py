"""What a ruleset of one's own gets of doubts."""

import pytest

from cdmcheck import evaluate, parse_case
from cdmcheck.authoring.findings import check_files
from cdmcheck.rules.library import load_ruleset

HEAD = "format: 1\nid: XM1\nkind: tool\ntitle: Pumps\nversion: '1'\ntext: An invented text\n"
PUMPS = """
include: [case]
facts:
  hours:
    type: number
    unit: h
    cite: XM1, 1
    question: For how long do the pumps run?
    possible: {max: 8784, source: a leap year, holds_up: [pumps_run]}
    usual: {min: 500, max: 3000, serious: above, source: an estimate, holds_up: [pumps_run]}
conditions:
  pumps_run: {title: The pumps run, cite: "XM1, 1", requires: the pumps run, holds: hours > 0, met: They do.}
doubts:
  hours_are_not_round: {cite: "XM1, 2", holds: hours != 1000, note: That is a round figure.}
"""


def written(folder, text):
    (folder / "xm1.yaml").write_text(HEAD + text)
    return folder / "xm1.yaml"


@pytest.mark.parametrize(
    ("hours", "verdict", "weights"),
    [
        (3000, "eligible", []),
        (100, "eligible", ["minor"]),
        (1000, "eligible", ["minor"]),
        (3001, "undetermined", ["serious"]),
        (9000, "undetermined", ["impossible"]),
    ],
)
def test_ranges_and_a_doubt_with_no_weight(tmp_path, hours, verdict, weights):
    written(tmp_path, PUMPS)
    result = evaluate(parse_case({"methodology": "XM1", "facts": {"hours": hours}}, rulesets=[tmp_path]))
    assert (result.verdict, [doubt.weight for doubt in result.doubts]) == (verdict, weights)


def test_the_check_finds_a_doubt_that_holds_up_no_rule(tmp_path):
    (finding,) = check_files([written(tmp_path, PUMPS.replace("holds_up: [pumps_run]", "holds_up: [pump_run]", 1))])
    assert (finding.code, finding.field) == ("unknown-name", "facts.hours.possible.holds_up")


def test_a_shipped_doubt_goes_with_what_it_reads(tmp_path):
    removed = "include: [tool01]\ndata: {project: {fields: {country: null}}}\n"
    doubts = load_ruleset(written(tmp_path, removed)).doubts
    assert "host_is_outside_annex_i" not in doubts
    assert "crediting_follows_the_start" in doubts
