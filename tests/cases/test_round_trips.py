import json

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from cdmcheck import load_case
from cdmcheck.cases.formats import read_source, write_source
from cdmcheck.cases.loading import build_case
from cdmcheck.common.errors import Place
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.source import from_plain
from cdmcheck.rules.library import find_ruleset, ruleset_files
from helpers.scenarios import content
from helpers.spreadsheets import resaved

SUFFIXES = (".yaml", ".json", ".xlsx")
EXAMPLES = sorted(SCENARIOS.glob("*.yaml"))
AWKWARD = """\
format: 1
methodology: AM0115
project: {name: "=2+3", country: "NO", crediting_period: {start: 1 Jan 2017, years: {value: 10, evidence: "a, b"}}}
evidence:
  "a, b": {title: "#N/A", kind: my own kind}
  "007": {title: "json: <r>x</r> _x000D_ 汾河\\n\\ttwo lines \\x85"}
  "1.2": {title: 8.10}
facts: {Carbon Feeding: {value: yes, evidence: ["a, b", "007"]}, lng_plant_is_new: {evidence: "007"}}
alternatives:
  T1: {barriers: {value: [], evidence: "1.2"}}
  T9:
investment:
  discount_rate: {value: 12 %, low: 10 %, high: 14 %}
  benchmark: national
  options:
    - scenarios: [T1]
      lines:
        - {name: Same, kind: cost, amounts: {1-20: {value: 200, low: -10 %, high: 230}, 0: 0.30000000000000004, 21: }}
        - {name: Same, kind: cost, amounts: {1: 1e-7}}
pipeline: {equipment: {valves: {value: 120, sd: 5}}}
coke_plants:
  - history: [{year: 2012, coal: 1.58 Mt}, {year: 2013, coal: 1620000}]
  - history: [{from: 2012-03-01, to: 2012-12-31, coal: "1,580,000 t", coke: 5 10^4 t}]
years:
  - {year: 2017, fuel_used: {diesel: , fuel oil: 3 m3}, cog_used: {value: 5, sd: 1, distribution: lognormal}}
  - {year: 2018, fuel_used: {}}
  - {year: 2019}
claims: {irr: 8.10 %, npv: -311.80, reductions: {2017: 1200.0}, baseline: {cog: T2}}
"""


def through(source, ruleset, *suffixes):
    for suffix in suffixes:
        problems = []
        source = read_source(write_source(source, ruleset, suffix), f"case{suffix}", problems)
        assert problems == []
    return source


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
@pytest.mark.slow
def test_an_example_gives_the_same_result_after_every_format(path, cli, tmp_path):
    expected = cli("evaluate", path, "--json").json
    for name in ("a.xlsx", "b.json", "c.yaml"):
        assert cli("convert", path, "-o", tmp_path / name).status == 0
        path = tmp_path / name
    assert cli("evaluate", path, "--json").json == expected


@pytest.fixture
def awkward(tmp_path):
    (tmp_path / "awkward.yaml").write_text(AWKWARD, encoding="utf-8")
    return load_case(tmp_path / "awkward.yaml")


@pytest.mark.parametrize("suffix", SUFFIXES)
def test_nothing_of_an_awkward_case_is_lost(awkward, suffix):
    again = build_case(through(awkward.source, awkward.ruleset, suffix, ".yaml"), awkward.attachments)
    assert content(again) == content(awkward)
    assert [again["claims"][name].written for name in ("irr", "npv")] == ["8.10 %", "-311.80"]
    assert "T9" in again["alternatives"].members


@pytest.mark.office
def test_workbooks_survive_libreoffice(awkward, tmp_path):
    cases = [awkward, load_case(SCENARIOS / "am0115.yaml")]
    paths = [tmp_path / f"{index}.xlsx" for index in range(len(cases))]
    for case, path in zip(cases, paths, strict=True):
        path.write_bytes(write_source(case.source, case.ruleset, ".xlsx"))
    saved = resaved(paths, "xlsx", tmp_path / "out") + resaved(paths[:1], "ods", tmp_path / "out")
    for case, path in zip([*cases, awkward], saved, strict=True):
        again = build_case(read_source(path.read_bytes(), path.name, []), case.attachments)
        assert content(again) == content(case)
        assert again["claims"]["irr"].written == case["claims"]["irr"].written


def test_other_programs_read_the_same_yaml_and_json(awkward):
    for load, suffix in ((yaml.safe_load, ".yaml"), (json.loads, ".json")):
        project = load(write_source(awkward.source, awkward.ruleset, suffix))["project"]
        assert (project["name"], project["country"]) == ("=2+3", "NO")


@pytest.mark.parametrize("name", ruleset_files())
def test_a_blank_workbook_says_nothing(name, cli, tmp_path):
    assert cli("init", name, "-o", tmp_path / "case.xlsx").status == 0
    assert load_case(tmp_path / "case.xlsx").source.plain() == {"format": 1, "methodology": name}


WORDS = st.text(st.characters(exclude_categories=["Cs"]), min_size=1, max_size=8).filter(
    lambda text: text == text.strip()
)
JUNK = st.recursive(
    WORDS, lambda inner: st.lists(inner, min_size=1) | st.fixed_dictionaries({"x.y": inner}), max_leaves=3
)


@settings(max_examples=12)
@given(st.sampled_from(["project.name", "project.odd", "odd", "facts", "fuels", "years[0].odd"]), JUNK)
def test_mistakes_are_kept_too(path, junk):
    ruleset = find_ruleset("AM0115")
    source = from_plain({"methodology": "AM0115", "years": [{"year": 2017}]}, Place())
    source = with_value(source, path, from_plain(junk, Place()))
    assert through(source, ruleset, *SUFFIXES).plain() == source.plain()


def test_convert_never_replaces_a_file_unasked(cli, tmp_path):
    target = tmp_path / "case.xlsx"
    target.write_bytes(b"work")
    assert cli("convert", EXAMPLES[0], "-o", target).status == 2
    assert target.read_bytes() == b"work"
    assert "End it with .yaml" in cli("convert", EXAMPLES[0], "-o", tmp_path / "case.docx").err


def test_an_example_comes_with_its_data_and_spares_a_different_file(cli, tmp_path):
    assert cli("init", "AM0088", "--example", "-o", tmp_path / "a.xlsx").status == 0
    assert cli("evaluate", tmp_path / "a.xlsx", "--json").json["verdict"] == "eligible"
    (log,) = tmp_path.glob("*.csv")
    log.write_bytes(b"mine")
    assert "a different one is there" in cli("init", "AM0088", "--example", "-o", tmp_path / "b.yaml").err
    assert (log.read_bytes(), (tmp_path / "b.yaml").exists()) == (b"mine", False)
