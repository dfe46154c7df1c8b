import pytest

from cdmcheck.authoring.mutants import mutants_of
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.rules.library import find_ruleset, load_ruleset, ruleset_files

RULESET = """
format: 1
id: X1
kind: methodology
title: An invented methodology
version: "1"
text: X1 version 1
include: [case]
facts:
  size: {type: number, unit: MW, question: How large is it, cite: "X1, 1"}
  is_new: {type: boolean, question: Is it new, cite: "X1, 2"}
conditions:
  small: {title: Small, cite: "X1, 1", requires: it is small, holds: size <= 15, met: It is., unmet: It is not.}
steps:
  new: {title: New, cite: "X1, 2", requires: it is new, holds: is_new, met: It is., unmet: It is not.}
flow:
  additionality:
    cite: X1, 2
    start: new
    edges:
      new: {pass: met, fail: not_met}
"""
PASSES = "- {name: Eligible, verdict: eligible}"
ENOUGH = [
    "- {name: At the limit, set: {facts.size: 15}, verdict: eligible}",
    "- {name: Over it, set: {facts.size: 15.5}, verdict: not_eligible}",
    "- {name: Old, set: {facts.is_new: false}, decisions: {new: fail}}",
]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "tests").mkdir()
    (tmp_path / "x1.yaml").write_text(RULESET, encoding="utf-8")
    (tmp_path / "case.yaml").write_text("methodology: X1\nfacts: {size: 5, is_new: true}", encoding="utf-8")
    return tmp_path


@pytest.fixture
def run_tests(cli, folder):
    def run(lines, *options):
        (folder / "tests" / "x1.yaml").write_text("\n".join(["base: ../case.yaml", "cases:", *lines]), encoding="utf-8")
        return cli("rules", "test", folder, *options)

    return run


def test_what_no_test_reaches_is_listed_and_fails_only_if_strict(run_tests):
    result = run_tests([PASSES])
    assert result.status == 0
    assert result.out.splitlines() == [
        "X1: 1 of 1 test passed, reaching 2 of 4 outcomes and 1 of 2 edges.",
        "  No test reaches the outcome fail of small.",
        "  No test reaches the outcome fail of new.",
        "  No test takes the edge new --fail--> not_met.",
    ]
    assert run_tests([PASSES], "--strict").status == 1
    assert run_tests(ENOUGH, "--strict").status == 0


def test_an_open_question_reaches_neither_outcome(run_tests):
    (found,) = run_tests(["- {name: Open, remove: [facts.is_new], missing: [is_new]}"], "--json").json["rulesets"]
    assert [edge["outcome"] for edge in found["unreached_edges"]] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("expected", "difference"),
    [
        ("verdict: not_eligible", "The verdict is eligible, not not_eligible."),
        ("decisions: {small: fail}", "`small` is pass, not fail."),
        ("decisions: {smal: pass}", "There is no rule 'smal'. Did you mean 'small'?"),
        ("missing: [size]", "`missing` is [], not ['size']."),
        ("doubts: [odd]", "`doubts` is [], not ['odd']."),
        ("says: [It is not]", "Nothing says 'It is not'."),
        ("refused: facts.size", "The case is accepted, not refused at facts.size."),
    ],
)
def test_a_failing_test_is_shown_with_its_line(run_tests, expected, difference):
    result = run_tests([PASSES, f"- {{name: Wrong, {expected}}}"])
    assert result.status == 1
    assert f"x1.yaml:4: FAILED: Wrong\n      {difference}\n" in result.out


@pytest.mark.parametrize(
    ("line", "words"),
    [("- {name: Empty}", "expects nothing"), ("- {name: A, verdikt: eligible}", "Did you mean 'verdict'?")],
)
def test_a_malformed_test_is_bad_input(run_tests, line, words):
    result = run_tests([line])
    assert (result.status, "x1.yaml:3" in result.err, words in result.err) == (2, True, True)


def test_a_ruleset_with_no_tests_fails(cli, folder):
    result = cli("rules", "test", folder)
    assert (result.status, "methodology: X1" in result.err) == (1, True)


def test_mutants_survive_tests_that_stay_away_from_the_boundary(run_tests):
    result = run_tests([PASSES, "- {name: Large, set: {facts.size: 90}, verdict: not_eligible}"], "--mutate", "--json")
    assert result.status == 1
    assert [each["mutant"] for each in result.json["mutation"]["survivors"]] == [
        "conditions.small.holds: size <= 15 -> size < 15",
        "conditions.small.holds: 15 -> 14 in size <= 15",
        "conditions.small.holds: 15 -> 16 in size <= 15",
        "steps.new.holds: always holds",
    ]
    result = run_tests(ENOUGH, "--mutate")
    assert (result.status, result.out.splitlines()[-1]) == (0, "6 mutants: 6 caught, 0 equivalent, 0 survived.")


def test_an_excuse_is_listed_and_has_to_be_needed(run_tests):
    excuse = "equivalent: {'steps.new.holds: always holds': For the sake of the test.}"
    result = run_tests([*ENOUGH[:2], excuse], "--mutate")
    assert (result.status, "For the sake of the test." in result.out) == (0, True)
    result = run_tests([*ENOUGH, excuse], "--mutate")
    assert (result.status, "Remove this from `equivalent`" in result.out) == (1, True)


def test_the_mutants_of_a_rule_flip_move_and_drop_each_part():
    ruleset = find_ruleset("TOOL01")
    found = [each for each in mutants_of(ruleset) if each.path == ("steps", "common_practice", "holds")]
    f, n = "census.f > 0.2", "census.n_same > 3"
    assert {each.value for each in found} == {
        *("true", f"{f} and {n}", f"not {f}", f"not {n}"),
        *(f"not (census.f {test} and {n})" for test in ("<= 0.2", ">= 0.2", "> 0.199", "> 0.201")),
        *(f"not ({f} and census.n_same {test})" for test in ("<= 3", ">= 3", "> 2", "> 4")),
    }
    assert found[0].applied_to(ruleset).rules["common_practice"].holds == "true"
    assert f in ruleset.rules["common_practice"].holds


def test_list_has_a_users_rulesets_but_not_the_cases_beside_them(cli, folder):
    listed = cli("rules", "list", "--json", "--rulesets", folder).json["rulesets"]
    assert [each["id"] for each in listed] == [*ruleset_files(), "X1"]
    assert "An invented methodology" in cli("rules", "list", "--rulesets", folder).out


@pytest.mark.parametrize("name", ruleset_files())
def test_show_has_every_rule_with_its_citation(cli, name):
    shown = " ".join(cli("rules", "show", name).out.split())
    assert [key for key, rule in find_ruleset(name).rules.items() if f"{rule.title} ({rule.cite})" not in shown] == []


def test_show_says_what_to_ask_and_where_to_go(cli, folder):
    shown = " ".join(cli("rules", "show", folder / "x1.yaml").out.split())
    assert "[ ] 2. New (X1, 2) Show that it is new. Ask Is it new Test is_new" in shown
    assert "pass: this stage is met; fail: not eligible" in shown


@pytest.mark.parametrize(("file", "start"), [("g.svg", b"<svg"), ("g.dot", b"digraph"), ("g.mmd", b"flowchart")])
def test_graph_takes_its_format_from_the_file(cli, folder, file, start):
    assert cli("rules", "graph", folder / "x1.yaml", "-o", folder / file).status == 0
    assert (folder / file).read_bytes().startswith(start)


def test_graph_is_coloured_by_a_case_of_its_own_ruleset_only(cli, folder):
    drawn = cli("rules", "graph", folder / "x1.yaml", "--format", "svg", "--case", folder / "case.yaml").out
    assert 'data-status="pass"' in drawn
    assert cli("rules", "graph", "AM0081", "--case", SCENARIOS / "am0115.yaml").status == 2
    assert cli("rules", "graph", "AM0038", "--case", SCENARIOS / "am0038-programme.yaml").status == 2
    assert cli("rules", "graph", "AM0081", "-o", folder / "g.pdf").status == 2


def test_a_ruleset_is_read_again_once_it_changes(folder):
    path = folder / "x1.yaml"
    assert load_ruleset(path) is load_ruleset(path)
    path.write_text(RULESET.replace("15", "16"), encoding="utf-8")
    assert load_ruleset(path).rules["small"].holds == "size <= 16"
