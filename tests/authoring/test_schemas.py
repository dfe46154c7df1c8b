import json
import runpy
from functools import cache
from pathlib import Path

import pytest
from jsonschema import Draft7Validator

from cdmcheck.cases.blank import blank_yaml
from cdmcheck.common.resources import RULESETS, SCENARIOS
from cdmcheck.readers.yaml_reader import read_yaml
from cdmcheck.rules.library import find_ruleset, ruleset_files

ROOT = Path(__file__).parents[2]
EXAMPLE = ROOT / "docs" / "extending" / "example-methodology" / "rulesets"


@cache
def validator(name):
    schema = json.loads((ROOT / "schemas" / f"{name}.json").read_text(encoding="utf-8"))
    Draft7Validator.check_schema(schema)
    return Draft7Validator(schema)


def read(path):
    return read_yaml(path.read_text(encoding="utf-8"), path.name, []).plain()


def errors(name, data):
    return [f"{list(error.path)}: {error.message[:200]}" for error in validator(name).iter_errors(data)]


def case_errors(case):
    return errors(f"{case['methodology'].lower()}.case", case)


def test_the_committed_schemas_are_current():
    files = runpy.run_path(str(ROOT / "schemas" / "generate.py"))["files"]()
    stale = [path.name for path, text in files.items() if path.read_text(encoding="utf-8") != text]
    assert stale == [], "run: python schemas/generate.py"
    assert set(files) == set((ROOT / "schemas").glob("*.json"))


@pytest.mark.parametrize("path", sorted(SCENARIOS.glob("*.yaml")), ids=lambda path: path.name)
def test_the_scenarios_fit(path):
    assert case_errors(read(path)) == []


@pytest.mark.parametrize("name", ["am0115", "am0081", "am0088", "am0038", "cdm5802"])
def test_the_reference_cases_fit(shared, name):
    assert case_errors(read(shared / "cases" / f"{name}.yaml")) == []


@pytest.mark.parametrize("name", ruleset_files())
def test_a_blank_case_fits(name):
    assert case_errors(read_yaml(blank_yaml(find_ruleset(name)), name, []).plain()) == []


@pytest.mark.parametrize(
    "fault",
    [
        {"fact": {}},
        {"facts": {"lng_plant_is_nwe": True}},
        {"facts": {"lng_plant_is_new": {"value": "perhaps"}}},
        {"investment": {"method": "guess"}},
        {"years": [{"year": 2020, "lng_produced": "plenty"}]},
        {"pipeline": {"equipment": {"taps": 3}}},
    ],
    ids=str,
)
def test_a_faulty_case_does_not(fault):
    assert case_errors({"methodology": "AM0115"} | fault)


def test_rulesets_and_rule_tests_fit():
    for path in (*RULESETS.glob("*.yaml"), *RULESETS.glob("parts/*.yaml"), *EXAMPLE.glob("*.yaml")):
        assert errors("ruleset", read(path)) == [], path
    for path in (*RULESETS.glob("tests/*.yaml"), *EXAMPLE.glob("tests/*.yaml")):
        assert errors("rule-tests", read(path)) == [], path


def test_faulty_rulesets_and_rule_tests_do_not():
    assert errors("ruleset", {"conditions": {"a": {"hold": "b"}}})
    assert errors("ruleset", {"facts": {"a": {"type": "bool"}}})
    assert errors("rule-tests", {"base": "am0115", "cases": [{"name": "A", "verdict": "fine"}]})


def test_the_command_prints_them_and_that_of_a_users_ruleset(cli):
    assert cli("rules", "schema", "am0115").json == validator("am0115.case").schema
    assert cli("rules", "schema", "ruleset").json == validator("ruleset").schema
    assert Draft7Validator(cli("rules", "schema", "XM0001", "--rulesets", EXAMPLE).json).is_valid(
        read(EXAMPLE.parent / "case.yaml")
    )
