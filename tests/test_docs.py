import re
import runpy
import shlex
from pathlib import Path

import pytest

from cdmcheck import Assessment
from cdmcheck.rules.library import find_ruleset

ROOT = Path(__file__).parents[1]
PAGES = sorted(ROOT.glob("docs/**/*.md"))
GENERATOR = runpy.run_path(str(ROOT / "docs" / "generate.py"))


def test_generated_pages_are_current():
    pages = GENERATOR["pages"]()
    stale = [path.name for path, text in pages.items() if not path.exists() or path.read_text(encoding="utf-8") != text]
    assert stale == [], "run: python docs/generate.py"


@pytest.mark.parametrize(("name", "last"), [("AM0115", 5), ("AM0081", 15), ("AM0088", 25), ("AM0038", 13)])
def test_the_map_has_every_numbered_equation_of_the_text(name, last):
    assert list(GENERATOR["equations"](find_ruleset(name))) == list(range(1, last + 1))


@pytest.mark.parametrize("page", [ROOT / "README.md", *PAGES], ids=lambda page: page.name)
def test_links_lead_to_files_and_headings(page):
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        target = page.parent / name if name else page
        assert target.exists(), name
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", target.read_text(encoding="utf-8"))
            assert anchor in [re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings], name


def test_the_readme_leads_to_every_page():
    linked = {ROOT / name for name in re.findall(r"\]\(([^)#]+)", (ROOT / "README.md").read_text(encoding="utf-8"))}
    assert [page.name for page in PAGES if not {page, page.parent} & linked] == []


def test_the_first_case_goes_as_the_guide_shows(cli, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    guide = (ROOT / "docs" / "guide" / "first-case.md").read_text(encoding="utf-8")
    for language, block in re.findall(r"(?s)```(\w+)\n(.*?)```", guide):
        if language == "yaml":
            Path("case.yaml").write_text(f"format: 1\nmethodology: AM0115\n{block}", encoding="utf-8")
        for command, shown in re.findall(r"(?m)^\$ cdmcheck (.*)\n((?:[^$].*\n)*)", block):
            result = cli(*shlex.split(command))
            assert result.status == 0, result
            assert [line for line in shown.splitlines() if line not in result.out + result.err] == []
    assert Path("pdd.docx").exists()


def test_every_key_of_the_result_is_documented():
    schema = Assessment.model_json_schema()
    keys = {key for model in schema["$defs"].values() for key in model.get("properties", ())}
    page = (ROOT / "docs" / "reference" / "result-format.md").read_text(encoding="utf-8")
    assert sorted(key for key in keys if f"`{key}`" not in page) == []
