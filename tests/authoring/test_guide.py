"""The authoring guide, followed as a user would: its files, installed from outside, and each of its commands."""

import re
import shlex
import shutil
import sys
import tomllib
from pathlib import Path

import pytest

from cdmcheck import equations, evaluate, load_case
from cdmcheck.authoring.rule_tests import Expectation, RuleTests
from cdmcheck.emissions.dispatch import find_module
from cdmcheck.rules.schema import Ruleset

DOCS = Path(__file__).parents[2] / "docs" / "extending"
GUIDE = (DOCS / "authoring.md").read_text(encoding="utf-8")
EXAMPLE = DOCS / "example-methodology"


def blocks(*languages):
    return re.findall(rf"(?s)```(?:{'|'.join(languages)})\n(.*?)```", GUIDE)


@pytest.fixture
def example(tmp_path, monkeypatch):
    """A copy as the working folder, with the record that pip would make of its pyproject.toml."""
    folder = shutil.copytree(EXAMPLE, tmp_path / "example")
    project = tomllib.loads((folder / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    record = folder / "solar_pumps-1.0.dist-info"
    record.mkdir()
    (record / "METADATA").write_text(f"Name: {project['name']}\nVersion: {project['version']}\n", encoding="utf-8")
    ((group, points),) = project["entry-points"].items()
    lines = [f"[{group}]", *(f"{name} = {target}" for name, target in points.items())]
    (record / "entry_points.txt").write_text("\n".join(lines), encoding="utf-8")
    monkeypatch.syspath_prepend(folder)
    monkeypatch.chdir(folder)
    yield folder
    find_module.cache_clear()
    sys.modules.pop("solar_pumps", None)


def test_the_guide_shows_the_files_as_they_are_and_the_whole_ruleset():
    files = [
        path.read_text(encoding="utf-8") for path in EXAMPLE.rglob("*") if path.suffix in (".yaml", ".py", ".toml")
    ]
    shown = blocks("yaml", "python", "toml")
    assert [block for block in shown if not any(block in text for text in files)] == []
    ruleset = (EXAMPLE / "rulesets" / "xm0001.yaml").read_text(encoding="utf-8")
    assert "\n".join(block for block in shown if block in ruleset) == ruleset


def test_each_command_of_the_guide_gives_what_it_shows(cli, example):
    sessions = [
        each for block in blocks("console") for each in re.findall(r"(?m)^\$ cdmcheck (.*)\n((?:[^$].*\n)*)", block)
    ]
    assert len(sessions) >= 6
    for command, shown in sessions:
        result = cli(*shlex.split(command))
        assert result.status == 0, result
        assert [line for line in shown.splitlines() if line.strip() not in result.out + result.err] == []


def test_the_outside_module_gives_the_credits(example):
    result = evaluate(load_case("case.yaml", rulesets=["rulesets"]))
    first_year = 1500 * 0.8 - 20 * 43 * 74 / 1000
    assert result.emissions.years[0].reductions == pytest.approx(first_year)
    assert result.emissions.total_creditable == int(first_year) + 9 * 2000 * 0.8


def test_without_the_package_the_error_says_what_to_install(cli):
    result = cli("evaluate", EXAMPLE / "case.yaml", "--rulesets", EXAMPLE / "rulesets")
    assert result.status == 2
    assert "no installed package offers the emission module 'solar_pumps'" in result.err


def test_the_reference_has_every_key_and_public_name():
    def keys(model):
        schema = model.model_json_schema()
        return {key for each in (schema, *schema.get("$defs", {}).values()) for key in each.get("properties", ())}

    for pages, names in {
        "ruleset-format.md doubts.md prose.md outlines.md": keys(Ruleset) - {"sha256"},
        "rules-command.md": keys(RuleTests) | keys(Expectation),
        "emission-modules.md": equations.__all__,
    }.items():
        text = "".join((DOCS / page).read_text(encoding="utf-8") for page in pages.split())
        assert [name for name in names if not re.search(rf"`{name}[`(:]", text)] == [], pages
