"""A figure such as 61,000, which can be read two ways."""

import pytest

from cdmcheck import InputError, load_case
from cdmcheck.cases.formats import write_source
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.readers.tables.reading import read_table
from helpers.scenarios import scenario


def load(folder, *lines):
    (folder / "case.yaml").write_text("\n".join(("methodology: AM0115", *lines)), encoding="utf-8")
    return load_case(folder / "case.yaml")


@pytest.mark.parametrize(
    ("figure", "other", "tonnes"),
    [
        ("61,000 tonnes", "97.6 %", 61_000),
        ("61,000", "0.976", 61_000),
        ("61.000 t", "97,6 %", 61_000),
        ("61,250 kt", "97,6 %", 61_250),
        ("61.250 kt", "97.6 %", 61_250),
    ],
)
def test_the_rest_of_a_case_settles_it(tmp_path, figure, other, tonnes):
    case = load(tmp_path, "years:", "  - year: 2017", f"    lng_produced: {figure}", f"    methane_in_lng: {other}")
    row = case["years"].rows[0]
    assert (row["lng_produced"].value, row["methane_in_lng"].value) == (tonnes, 0.976)


@pytest.mark.parametrize("other", ["97.6 %", "97,6 %"])
@pytest.mark.parametrize("suffix", [".yaml", ".json", ".xlsx"])
def test_text_keeps_its_spelling(tmp_path, other, suffix):
    years = ("years:", "  - year: 2017", "    lng_produced: 61,250 t", f"    methane_in_lng: {other}")
    case = load(tmp_path, "investment:", "  currency: 10,000 CNY", *years)
    (tmp_path / f"again{suffix}").write_bytes(write_source(case.source, case.ruleset, suffix))
    assert case["investment"]["currency"].value == "10,000 CNY"
    assert load_case(tmp_path / f"again{suffix}").sha256 == case.sha256


def test_it_is_refused_where_nothing_settles_it(tmp_path):
    with pytest.raises(InputError, match="'61,000' is ambiguous"):
        load(tmp_path, "years:", "  - year: 2017", "    lng_produced: 61,000 t")


def test_the_example_with_its_thousands_grouped(tmp_path):
    text = (SCENARIOS / "am0115.yaml").read_text(encoding="utf-8")
    assert "61000 t" in text
    (tmp_path / "case.yaml").write_text(text.replace("61000 t", "61,000 tonnes"), encoding="utf-8")
    assert load_case(tmp_path / "case.yaml")["years"].rows[0]["lng_produced"].value == 61_000


@pytest.mark.parametrize(
    ("text", "language", "figure"),
    [
        ('a,b\n"1,600",2', "", 1600),
        ("a,b\n1.600,2.500.000", "", 1600),
        ("a;b\n1,600;2", "", 1.6),
        ("a;b\n1.600;2", "", 1600),
        ("a;b\n1,600;2.5", "", 1600),
        ("a\tb\n1,600\t2", ".", 1600),
        ("a\tb\n1,600\t2", ",", 1.6),
        ("a\tb\n1,600\t2,5", ".", 1.6),
    ],
)
def test_in_a_table_its_figures_come_first_then_its_separator_or_the_language(text, language, figure):
    (row,) = read_table(text, "t", ("a", "b"), decimal_mark=language)
    assert row.number("a") == figure


@pytest.mark.parametrize(("amount", "fix"), [("349,69", "Write 349.69"), ("1,250,000", "Write 1250000")])
def test_a_comma_inside_braces_is_named(tmp_path, amount, fix):
    lines = ["investment:", "  options:", "    - lines:", f"        - {{kind: cost, amounts: {{1-20: {amount}}}}}"]
    with pytest.raises(InputError, match=rf"case\.yaml:5: .*a comma ends a value.*{fix}"):
        load(tmp_path, *lines)


@pytest.mark.parametrize("amount", [-200, "(200)", "−200"])
def test_a_cost_with_a_minus_sign_is_named(amount):
    with pytest.raises(InputError, match=r"kind gives the sign of a cost.*Write 200\."):
        scenario("am0115", {"investment.options[0].lines[0].amounts": {"1": amount}})


def test_no_break_spaces_in_pasted_yaml(tmp_path):
    case = load(tmp_path, "years:", "\xa0\xa0-\xa0year:\xa02017", "\xa0 \xa0 lng_produced:\xa061\xa0000\xa0t")
    assert case["years"].rows[0]["lng_produced"].value == 61_000
