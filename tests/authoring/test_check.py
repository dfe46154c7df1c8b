import re
from pathlib import Path

import pytest

from cdmcheck.authoring import calls
from cdmcheck.authoring.findings import check_files
from cdmcheck.authoring.measures import Measure
from cdmcheck.rules.functions import FUNCTIONS
from cdmcheck.steps.operations import OPERATIONS

ROOT = Path(__file__).parents[2]
NEW = "holds: lng_plant_is_new"
AGE = "plant.operating_years >= 3"
LAST_EDGE = "admissible_baseline: {pass: met, fail: not_met}"
WORDING = "met: The project installs a new LNG plant."


def adding(expression):
    return NEW, f"{NEW} and {expression}"


# The text to replace in am0115.yaml, its replacement, the code expected on that line and words of the finding.
PLANTED = {
    "misspelt fact": (NEW, "holds: lng_plant_is_nwe", "unknown-name", "Did you mean 'lng_plant_is_new'?"),
    "misspelt field": (AGE, "plant.operating_year >= 3", "unknown-name", "Did you mean 'operating_years'?"),
    "on a later line": ("0.9 * cog_limit <=", "0.9 * cog_limt <=", "unknown-name", "'cog_limit'"),
    "misspelt component": ("selected.cog ==", "selected.gas ==", "unknown-name", "cog, carbon_source"),
    "misspelt result": (*adding("census.ff > 0"), "unknown-name", "not part of `census`"),
    "misspelt rule": (*adding("passed('lng_qualty')"), "unknown-name", "'lng_quality'"),
    "misspelt function": (*adding("gven(years)"), "unknown-name", "'given'"),
    "unused fact": (
        "facts:\n",
        "facts:\n  spare: {type: boolean, question: Is it, cite: p. 1}\n",
        "unused-fact",
        "spare",
    ),
    "unused let": (
        "    let:\n      now: during(plant",
        "    let:\n      spare: 1\n      now: during(plant",
        "unused-name",
        "",
    ),
    "tonnes and MWh": (*adding("all(y.lng_produced > y.electricity_used for y in years)"), "unit-mismatch", "(MWh)"),
    "scaled tonnes": (*adding("all(2 * y.lng_produced > y.electricity_used for y in years)"), "unit-mismatch", "(t)"),
    "added units": (*adding("all(y.lng_produced + y.cog_used > 0 for y in years)"), "unit-mismatch", "(Nm3)"),
    "ratios": ("<= now.coke / now.coal <=", "<= now.cog_generated / now.coal <=", "unit-mismatch", "Nm3/t"),
    "percent": (*adding("all(y.methane_in_lng >= 95 for y in years)"), "unit-mismatch", "Write 0.95"),
    "text and number": (*adding("project.country >= 99.5"), "type-mismatch", "which is text"),
    "number and text": (AGE, "plant.operating_years >= '3'", "type-mismatch", "which is a number"),
    "date and number": (*adding("project.start_date > 2008"), "type-mismatch", "a date"),
    "ordered text": (*adding("project.country > 'C'"), "type-mismatch", "no order"),
    "number as truth": (AGE, "plant.operating_years", "type-mismatch", "true or false is needed"),
    "truth as number": (*adding("carbon_feeding + 1 > 0"), "type-mismatch", "a number is needed"),
    "loop over a fact": (*adding("all(x for x in carbon_feeding)"), "type-mismatch", "a list is needed"),
    "misspelt choice": (*adding("investment.method == 'benchmrk'"), "unknown-choice", "'benchmark'"),
    "misspelt alternative": ("cog == 'T2'", "cog == 'T9'", "unknown-choice", "never 'T9'"),
    "misspelt proof": ("        - energy_balance", "        - energy_balanse", "unknown-choice", "'energy_balance'"),
    "misspelt project": ("project: T1", "project: T0", "unknown-choice", "not an alternative"),
    "arguments": (*adding("given(years, years)"), "bad-call", "takes 1 argument"),
    "operation": (*adding("known(count_similar_plants(size=1))"), "bad-call", "size_range"),
    "import": (NEW, "holds: __import__('os')", "forbidden-expression", "__import__"),
    "builtin": (*adding("open('x')"), "forbidden-expression", "open()"),
    "indexing": (*adding("years[0].cog_used > 0"), "forbidden-expression", "Indexing"),
    "syntax": (AGE, "plant.operating_years = 3", "forbidden-expression", "Compare with =="),
    "deep": (NEW, f"holds: {'not ' * 500}lng_plant_is_new", "forbidden-expression", "nested"),
    "template name": (WORDING, "met: It is {{ lng_plant }}.", "unknown-template-name", "'lng_plant'"),
    "template field": (WORDING, "met: It is {{ project.nme }}.", "unknown-template-name", "'name'"),
    "template loop": (WORDING, "met: A {% for y in years %}{{ y.x }}{% endfor %}", "unknown-template-name", "`y`"),
    "template filter": (WORDING, "met: It is {{ 1 | procent }}.", "bad-template", "'percent'"),
    "template syntax": (WORDING, "met: It is {{ project.name.", "bad-template", "cannot be read"),
    "template internals": (WORDING, "met: It is {{ project.__class__ }}.", "bad-template", "not allowed"),
    "cycle of steps": (LAST_EDGE, LAST_EDGE.replace("not_met", "legal_screening"), "cycle", "legal_screening -> "),
    "cycle of rules": (*adding("passed('new_lng_plant')"), "cycle", "new_lng_plant -> new_lng_plant"),
    "cycle of values": ("\"['cog_purchase', 'carbon_source_purchase']\"", "appraisal.struck_out", "cycle", "appraisal"),
    "cycle of lets": ("now: during(plant.years, period)", "now: now", "cycle", "now -> now"),
    "no edge": (LAST_EDGE, "admissible_baseline: {pass: met}", "missing-edge", "'fail'"),
    "edge to nowhere": (LAST_EDGE, LAST_EDGE.replace("not_met", "not_mte"), "unknown-step", "'not_met'"),
    "edge too many": (LAST_EDGE, LAST_EDGE.replace("}", ", not_applicable: met}"), "impossible-edge", "applies_if"),
    "blank cite": ("cite: AM0115, paragraph 4\n", "cite: ' '\n", "missing-citation", "Add `cite`"),
    "misspelt key": ("    applies_if: carbon_feeding", "    aplies_if: carbon_feeding", "unknown-key", "'applies_if'"),
    "misspelt null": (
        "  baseline_is_not_project: null",
        "  baseline_is_nt_project: null",
        "unknown-key",
        "removes nothing",
    ),
    "misspelt type": ("type: boolean", "type: bool", "bad-value", "'boolean'"),
    "misspelt unit": ("unit: MWh", "unit: MWhh", "unknown-unit", "MWhh"),
    "default": ("sector_group: {default: 2}", "sector_group: {default: two}", "type-mismatch", "default"),
    "reserved name": ("  lng_quality:", "  eligible:", "name-clash", "every graph"),
    "module": ("module: am0115", "module: am9999", "unknown-module", "entry point"),
    "include": ("include: [tool02,", "include: [tol02,", "unreadable", "'tool02'"),
    "repeated key": (NEW, f"{NEW}\n    {NEW}", "unreadable", "repeated"),
}


def test_the_shipped_rulesets_are_clean(cli):
    assert cli("rules", "check").out == "No findings in 9 rulesets.\n"


@pytest.mark.slow
@pytest.mark.parametrize("name", PLANTED)
def test_a_planted_fault_is_found_on_its_line(copy, name):
    old, new, code, words = PLANTED[name]
    line = copy.change("am0115.yaml", old, new)
    findings = check_files([copy.folder / "am0115.yaml"])
    found = [each for each in findings if each.code == code and words in str(each)]
    assert found, findings
    if name != "cycle of values":
        assert Path(found[0].file).name == "am0115.yaml"
        assert found[0].line in range(line, line + new.count("\n") + 1)
    assert all(each.fix for each in findings)
    # Only a name that has lost its one use, or a step its edges, may be reported besides.
    # In two cases, doubts or prose read what the fault took away.
    knock_on = {"misspelt unit": "unit-mismatch", "reserved name": "unknown-name"}.get(name)
    assert {each.code for each in findings} <= {code, knock_on, "unused-fact", "unreachable-node"}


def test_all_faults_are_reported_at_once_even_those_that_stop_loading(cli, copy):
    names = ["import", "misspelt field", "ratios", "cycle of steps", "blank cite", "template name", "misspelt type"]
    for name in names:
        copy.change("am0115.yaml", *PLANTED[name][:2])
    result = cli("rules", "check", copy.folder / "am0115.yaml", "--json")
    assert result.status == 1
    assert {finding["code"] for finding in result.json["findings"]} >= {PLANTED[name][2] for name in names}
    assert list(result.json["findings"][0]) == ["code", "file", "line", "field", "message", "fix"]


def test_dropped_citations_and_an_unreachable_step(copy):
    rule = copy.change("am0115.yaml", "    cite: AM0115, paragraphs 3 and 15(b)\n", "") - 2
    fact = copy.change("am0115.yaml", "    cite: AM0115, paragraph 2\n", "    # none\n") - 3
    copy.change("am0115.yaml", "baseline_selected: {pass: admissible_baseline}", "baseline_selected: {pass: met}")
    findings = check_files([copy.folder / "am0115.yaml"])
    assert [(each.code, each.line) for each in findings[:2]] == [("missing-citation", fact), ("missing-citation", rule)]
    assert [(each.code, each.field) for each in findings[2:]] == [("unreachable-node", "steps.admissible_baseline")]


@pytest.mark.slow
def test_a_fault_in_a_part_is_reported_once_however_it_is_asked_for(cli, copy):
    line = copy.change("parts/common_practice.yaml", "census.f > 0.2", "censos.f > 0.2")
    # AMS-I.D and TOOL21 do not include that part.
    targets = {copy.folder: 9, copy.folder / "parts": 9, copy.folder / "parts" / "common_practice.yaml": 7}
    for target, rulesets in targets.items():
        first, last = cli("rules", "check", target).out.splitlines()
        assert f"common_practice.yaml:{line}: unknown-name: steps.common_practice.holds: " in first
        assert last == f"1 finding in {rulesets} rulesets."


@pytest.mark.parametrize(
    "text",
    [
        "",
        "[1, 2]",
        "a: [",
        "format: 2",
        "include: tool01",
        "include: [tool01]",
        "include: [tool01]\nconditions: 3\nflow: {baseline: 4, other: {}}\nfacts: {a: 1, b: {type: group}}",
        "include: [tool01]\nconditions: {a: {proof: {any_of: [1, {}]}, let: [x], monitored: y}}\nemissions: {}",
        "include: [tool01]\nsteps: {early_start: 5}\ndata: {project: {fields: {name: {default: [1]}}}}",
        "include: [tool01]\nvalues: {a: []}\nboundary: {sources: [1]}",
        "include: [tool01]\nflow: {baseline: {start: 3, edges: {x: [1], legal_screening: {ok: 1}}}}",
    ],
)
def test_a_wreck_gets_findings_and_no_traceback(cli, tmp_path, text):
    (tmp_path / "wreck.yaml").write_text(text, encoding="utf-8")
    result = cli("rules", "check", tmp_path / "wreck.yaml")
    assert result.status == 1
    assert "unreadable__" not in result.out


@pytest.mark.parametrize("target", ["AM9999", "nowhere.yaml", "."])
def test_a_target_that_holds_no_ruleset_is_bad_usage(cli, tmp_path, monkeypatch, target):
    monkeypatch.chdir(tmp_path)
    assert cli("rules", "check", target).status == 2


@pytest.mark.parametrize(
    ("first", "second", "matches"),
    [
        (Measure.of("tCO2"), Measure.of("tCO2e"), True),
        (Measure.of("MW") * Measure.of("h"), Measure.of("MWh"), True),
        (Measure.of("tCO2/MWh") * Measure.of("MWh"), Measure.of("tCO2"), True),
        (Measure.of("t"), Measure.of("kg"), False),
        (Measure(("GJ",), is_scaled=True), Measure.of("MWh"), True),
        (Measure.of("K"), Measure.of("degC"), False),
    ],
)
def test_units_match_only_where_no_conversion_is_needed(first, second, matches):
    assert first.matches(second) is matches


def test_every_function_has_a_signature_to_check_against():
    assert {*calls._FIXED, *calls._ANY_NUMBER, *calls._OVER_ITEMS, "is_screening", "ratio"} == set(FUNCTIONS)


def test_every_code_function_and_operation_is_documented():
    sources = [*(ROOT / "engine/cdmcheck/authoring").glob("*.py"), ROOT / "engine/cdmcheck/rules/faults.py"]
    text = "".join(path.read_text(encoding="utf-8") for path in sources)
    codes = set(re.findall(r'(?:Fault|report|_finding)\(\s*"([a-z-]+)"', text)) | {"unknown-template-name"}
    page = (ROOT / "docs/extending/rules-command.md").read_text(encoding="utf-8")
    assert set(re.findall(r"(?m)^\| `([a-z-]+)` \|", page.partition("## Codes")[2].partition("\n## ")[0])) == codes
    page = "".join(
        (ROOT / f"docs/extending/{name}.md").read_text(encoding="utf-8") for name in ("expressions", "doubts")
    )
    assert [name for name in (*FUNCTIONS, *OPERATIONS) if f"`{name}(" not in page] == []
