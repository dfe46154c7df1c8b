"""The promises to users of release 2db3611.

2db3611.zip holds that release's rulesets, report templates and scenarios, and case workbooks that it saved.
2db3611.txt is what helpers/surface.py printed under it. Neither is ever edited.
"""

import zipfile
from pathlib import Path

import pytest

from cdmcheck import evaluate, load_case
from helpers.scenarios import content
from helpers.surface import surface

HERE = Path(__file__).parent
EXAMPLES = ("am0115", "am0081", "am0088", "am0038", "am0038-programme", "tool01")


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    with zipfile.ZipFile(HERE / "2db3611.zip") as archive:
        archive.extractall(folder)
    return folder


def test_no_released_name_flag_route_or_json_key_is_gone(release):
    released = set((HERE / "2db3611.txt").read_text(encoding="utf-8").splitlines())
    assert sorted(released - surface(release)) == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_a_released_workbook_opens_whole(release, name):
    saved, written = load_case(release / "saved" / f"{name}.xlsx"), load_case(release / "scenarios" / f"{name}.yaml")
    assert len(content(saved)) > 20
    assert content(saved) == content(written)


def test_a_released_blank_workbook_opens(release):
    assert evaluate(load_case(release / "saved" / "blank.xlsx")).verdict == "undetermined"


def test_every_released_scenario_opens_and_none_turns_eligible(release):
    for path in sorted((release / "scenarios").glob("*.yaml")):
        verdict = evaluate(load_case(path)).verdict
        assert verdict != "eligible" or not path.stem.endswith(("not-eligible", "undetermined"))


@pytest.mark.parametrize("own_parts", [True, False], ids=["with its parts", "on today's parts"])
@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.slow
def test_a_copy_of_a_released_ruleset_still_decides(release, tmp_path, name, own_parts):
    path, file = release / "scenarios" / f"{name}.yaml", f"{name.partition('-')[0]}.yaml"
    (tmp_path / file).write_bytes((release / "rulesets" / file).read_bytes())
    own = evaluate(load_case(path, rulesets=[release / "rulesets" if own_parts else tmp_path]))
    assert own.verdict == "eligible"
    assert own.emissions.total_creditable == evaluate(load_case(path)).emissions.total_creditable


@pytest.mark.parametrize("name", [*EXAMPLES, "cdm5802", "am0115-undetermined"])
@pytest.mark.slow
def test_copies_of_the_released_templates_still_render(release, cli, tmp_path, name):
    path, report = release / "scenarios" / f"{name}.yaml", tmp_path / "report.md"
    outcome = cli("report", path, "--templates", release / "templates" / "report", "-o", report)
    assert outcome.status == 0, outcome.err
    assert "B.5" in report.read_text(encoding="utf-8")
