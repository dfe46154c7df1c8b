import pytest

from cdmcheck import RuleError, evaluate, load_case
from cdmcheck.common.resources import RULESETS, SCENARIOS
from cdmcheck.rules.library import find_ruleset, load_ruleset


def write(path, text):
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


def test_a_users_file_can_amend_the_shipped_ruleset_of_its_name(tmp_path):
    write(
        tmp_path / "am0115.yaml",
        "include: [am0115]\nconditions: {existing_coke_plants: {holds: plant.operating_years >= 10}}",
    )
    result = evaluate(load_case(SCENARIOS / "am0115.yaml", rulesets=[tmp_path]))
    assert result.failed == ("existing_coke_plants",)
    assert result.ruleset.sha256 != find_ruleset("AM0115").sha256


def test_null_removes_even_from_within_a_part_and_a_blank_does_not(tmp_path):
    write(tmp_path / "parts" / "lenient.yaml", "include: [tool11]\nconditions: {lng_quality: null}")
    ruleset = load_ruleset(write(tmp_path / "mine.yaml", "include: [am0115, lenient]\nconditions:\nsteps:"))
    assert set(find_ruleset("AM0115").rules) - set(ruleset.rules) == {"lng_quality"}


def test_a_users_part_does_not_reach_into_shipped_files(tmp_path):
    write(tmp_path / "investment.yaml", "notes: not the part of that name")
    assert "investment_analysis" in load_ruleset(write(tmp_path / "mine.yaml", "include: [tool01]")).steps


def test_files_that_include_each_other_are_each_read_once(tmp_path):
    write(tmp_path / "other.yaml", "include: [mine]\ntitle: Other")
    assert load_ruleset(write(tmp_path / "mine.yaml", "include: [tool01, other]\ntitle: Mine")).title == "Mine"


def test_line_endings_do_not_change_the_hash(tmp_path):
    (tmp_path / "tool01.yaml").write_bytes((RULESETS / "tool01.yaml").read_bytes().replace(b"\n", b"\r\n"))
    assert load_ruleset(tmp_path / "tool01.yaml").sha256 == find_ruleset("TOOL01").sha256


def test_a_graph_that_is_not_whole_does_not_load(tmp_path):
    path = write(
        tmp_path / "mine.yaml",
        "include: [tool01]\nflow:\n  baseline:\n    edges: {baseline_selected: {pass: legal_screening}}",
    )
    with pytest.raises(RuleError, match=r"mine\.yaml:4: .*cycle: legal_screening -> barrier_screening"):
        load_ruleset(path)
