"""`cdmcheck report`: its options, its templates and its errors."""

import pytest

from cdmcheck.common.resources import SCENARIOS, TEMPLATES

CASE = SCENARIOS / "tool01.yaml"
pytestmark = pytest.mark.usefixtures("blank_pictures")


@pytest.mark.parametrize(
    ("name", "format"), [("a.docx", "docx"), ("a.HTML", "html"), ("a.md", "md"), ("a.xlsx", "xlsx")]
)
def test_the_ending_picks_the_format_whatever_the_verdict(cli, shown, tmp_path, name, format):
    outcome = cli("report", SCENARIOS / "am0115-not-eligible.yaml", "-o", tmp_path / name)
    assert (outcome.status, outcome.out) == (0, "")
    assert "not eligible" in outcome.err
    assert "Not eligible" in shown((tmp_path / name).read_bytes(), format)
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_sections_are_picked_by_name_or_number_and_keep_their_order(cli, tmp_path):
    cli("report", CASE, "-o", tmp_path / "a.md", "--section", "Evidence,b5", "--section", "B.1")
    headings = [line[3:6] for line in (tmp_path / "a.md").read_text("utf-8").splitlines() if line.startswith("## ")]
    assert headings == ["B.1", "B.5", "Evi", "Abo"]


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("a.pdf", (), "End it in .docx, .html or .md"),
        ("a.md", ("--section", "aditionality"), "Did you mean 'additionality'?"),
        ("a.md", ("--section", "B.9"), "Use one of: summary, references, B.1"),
        ("a.xlsx", ("--section", "B.5"), "The workbook has no sections"),
        ("a.md", ("--templates", SCENARIOS), "holds no template of the report"),
        ("nowhere/a.md", (), "cannot be written"),
    ],
)
def test_bad_usage_is_explained_and_writes_nothing(cli, tmp_path, name, options, message):
    outcome = cli("report", CASE, "-o", tmp_path / name, *options)
    assert outcome.status == 2
    assert message in outcome.err
    assert not list(tmp_path.iterdir())


def test_a_report_never_replaces_its_case(cli, tmp_path):
    case = tmp_path / "case.xlsx"
    case.write_bytes(b"the only copy")
    outcome = cli("report", case, "-o", tmp_path / "." / "case.xlsx")
    assert (outcome.status, case.read_bytes()) == (2, b"the only copy")
    assert "would replace the case" in outcome.err


@pytest.mark.parametrize("format", ["docx", "html", "md"])
def test_one_template_changes_every_format(cli, shown, tmp_path, format):
    # As Notepad saves it.
    own = "## Our références\r\n\r\n{{ project.name }} is **{{ result.verdict }}**.\r\n"
    (tmp_path / "references.md.j2").write_bytes(own.encode("utf-8-sig"))
    cli("report", CASE, "-o", tmp_path / f"a.{format}", "--templates", tmp_path)
    text = shown((tmp_path / f"a.{format}").read_bytes(), format)
    assert "\nOur références\n" in text
    assert " is eligible." in text
    assert "B.1 References" not in text
    assert "B.5 Demonstration" in text


def test_exported_templates_give_the_same_report(cli, tmp_path):
    assert cli("report", "--export-templates", tmp_path / "own").status == 0
    reports = []
    for options in ((), ("--templates", tmp_path / "own"), ("--templates", TEMPLATES)):
        cli("report", CASE, "-o", tmp_path / "a.html", *options)
        reports.append((tmp_path / "a.html").read_bytes())
    assert len(set(reports)) == 1
    (tmp_path / "own" / "title.md.j2").write_text("mine", "utf-8")
    assert cli("report", "--export-templates", tmp_path / "own").status == 2
    assert (tmp_path / "own" / "title.md.j2").read_text("utf-8") == "mine"


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("{% if %}", "Expected an expression"),
        ("{{ projekt.name }}", "'projekt' is undefined"),
        ("{{ project.nmae }}", "no attribute 'nmae'"),
        ("{{ 1 / 0 }}", "division by zero"),
        ("{{ project.name | tonnes }}", "cannot be used"),
        ("{{ project.__class__.__name__ }}", "unsafe"),
        ("{{ figure(pictures.emissions, 'None here') }}", "needs one of `pictures`"),
        ("{% include '../a.md' %}", "there is no template '../a.md'"),
    ],
)
def test_a_faulty_template_is_named_and_the_earlier_report_stays(cli, tmp_path, line, message):
    (tmp_path / "own").mkdir()
    (tmp_path / "own" / "summary.md.j2").write_text(f"## Summary\n{line}\n", "utf-8")
    (tmp_path / "a.md").write_text("earlier", "utf-8")
    outcome = cli("report", CASE, "-o", tmp_path / "a.md", "--templates", tmp_path / "own")
    assert outcome.status == 2
    assert "summary.md.j2:2: " in outcome.err
    assert message in outcome.err
    assert (tmp_path / "a.md").read_text("utf-8") == "earlier"
