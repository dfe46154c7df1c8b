import pytest

from cdmcheck.common.resources import SCENARIOS

TEXT = (SCENARIOS / "am0115.yaml").read_text(encoding="utf-8")
MISTAKES = {
    "misspelt key": ("lng_plant_is_new:", "lng_plant_is_nwe:", "Did you mean 'lng_plant_is_new'?"),
    "repeated key": ("  country: China", "  name: Again", "is repeated"),
    "wrong dimension": ("lng_produced: 61000 t", "lng_produced: 61000 MWh", "wrong dimension"),
    "negative quantity": ("electricity_used: 60500 MWh", "electricity_used: -5 MWh", "is negative"),
    "infinite quantity": ("cog_used: 190000000 Nm3", "cog_used: .inf", "not a finite number"),
    "share over 100 %": ("methane_in_lng: 97.6 %", "methane_in_lng: 976 %", "is over 100 %"),
    "unknown evidence": ("evidence: [flare-meter]", "evidence: [flare-metre]", "Did you mean 'flare-meter'?"),
    "overlapping years": ("  - year: 2020-2026", "  - year: 2019-2026", "overlap"),
    "absurd year": ("{year: 2012, vented", "{year: 20120, vented", "not a plausible year"),
    "unknown alternative": ("scenarios: [T2, C2]", "scenarios: [T2, C22]", "is not an alternative"),
    "impossible date": ("2015-05-20", "2015-02-30", "not a date"),
}


def refused(cli, tmp_path, text):
    case = tmp_path / "case.yaml"
    case.write_text(text, encoding="utf-8")
    outcome = cli("evaluate", case)
    assert (outcome.status, outcome.out) == (2, "")
    return outcome.err


def line_of(text):
    return TEXT[: TEXT.index(text)].count("\n") + 1


@pytest.mark.parametrize("name", MISTAKES)
def test_a_mistake_is_named_with_its_file_and_line(cli, tmp_path, name):
    right, wrong, words = MISTAKES[name]
    (message,) = refused(cli, tmp_path, TEXT.replace(right, wrong, 1)).splitlines()
    assert f"case.yaml:{line_of(right)}: " in message
    assert words in message


def test_all_problems_come_at_once(cli, tmp_path):
    text = TEXT
    for right, wrong, _ in MISTAKES.values():
        text = text.replace(right, wrong, 1)
    assert f"{len(MISTAKES)} problems found" in refused(cli, tmp_path, text)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("# nothing yet\n", "empty"),
        ("- a\n- b\n", "not a case"),
        ("format: 1\n", "does not name its methodology"),
        ("methodology: AM9999\n", "no ruleset for 'AM9999'"),
        ("methodology: ACM0002 v13.0\n", "Write ACM0002 alone"),
        ("format: 2\nmethodology: AM0115\n", "reads case format 1"),
        ("methodology: AM0115\nfacts: {a: [\n", "not valid YAML"),
    ],
)
def test_a_file_that_is_no_case(cli, tmp_path, text, words):
    assert words in refused(cli, tmp_path, text)


def test_a_file_that_is_not_there(cli, tmp_path):
    outcome = cli("evaluate", tmp_path / "absent.yaml")
    assert outcome.status == 2
    assert "cannot be read" in outcome.err
