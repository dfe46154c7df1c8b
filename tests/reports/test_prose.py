"""Sections B.2, B.4 and B.5 in the participant's voice, and the summary."""

import random

import pypdfium2
import pytest

import cdmcheck
from cdmcheck.reports.formats import render_report
from helpers import office
from helpers.reports import blocks_in, passages, text_of
from helpers.scenarios import assess, scenario

GAP = "[To be completed: "


def test_a_condition_gives_the_fact_the_figures_and_the_proof():
    assert (
        "From 2012 to 2014 the plant flared or vented 238, 251 and 246 million Nm³, on average 245 million Nm³ a year. "
        "The practice is shown by direct measurement over at least three years (Flare meter records [2]), as paragraph "
        "5(b) allows."
    ) in text_of(assess("am0115"), "B.2")


def test_the_steps_name_each_alternative_and_have_an_outcome():
    text = text_of(assess("am0115"), "B.4")
    assert "Step 2. Barrier analysis" in text
    assert "Selling the COG as energy (T3) faces a technological barrier: no gas network or buyer within 90 km" in text
    assert "Outcome of step 2. The alternatives that remain are the project activity without the CDM (T1" in text


def test_the_investment_analysis_gives_figures_switching_value_and_what_credits_add():
    text = text_of(assess("am0115"), "B.5")
    for words in (
        f"600 million CNY and brings in a net 54 million CNY a year from 2017 to 2036. {GAP}the source",
        "the project IRR is 6.16 %, against a benchmark of 12 %, and the NPV is −208.16 million CNY",
        "“LNG sales” would have to be 15.6 % higher",
        f"7.67 %, which is still below the benchmark. {GAP}why the CDM is nevertheless decisive.]",
        "The area considered is the whole of China",
        "Timeline of the project activity",
    ):
        assert words in text


def test_the_loan_offer_backs_the_rate_and_not_the_return():
    cited = [text for text in passages(blocks_in(assess("tool01")), "B.5") if "(Loan offer" in text]
    assert len(cited) == 1
    assert "benchmark of 12 % (Loan offer [2])" in cited[0]


def test_a_law_that_is_not_enforced_allows_nothing():
    assessment = assess("tool01", {"alternatives.continue.legal": False, "alternatives.continue.law_enforced": False})
    text = text_of(assessment, "B.4", "B.5")
    assert "The continuation of current practice would break the law, but that law is systematically unenforced" in text
    assert "is also lawful" not in text
    assert not [decision for decision in assessment.decisions if "allows" in decision.finding]


@pytest.mark.parametrize(("name", "equations"), [("am0088", (9, 18)), ("am0038", (6, 11))])
def test_an_equation_says_where_it_departs_from_the_printed_one(name, equations):
    text = text_of(assess(name), "B.6")
    for number in equations:
        below = text.partition(f"equation {number}):")[2].partition(", equation ")[0]
        assert "This departs from the printed equation." in below


def test_the_projects_reductant_factors_are_monitored():
    assert "charcoal: 2.8 tCO2/t" in text_of(assess("am0038"), "B.7")
    assert "charcoal: 2.8 tCO2/t" not in text_of(assess("am0038"), "B.6")


@pytest.mark.parametrize(("name", "waiting"), [("am0088", 2), ("am0038", 1)])
def test_a_condition_that_awaits_monitoring_is_not_called_inapplicable(name, waiting):
    assert text_of(assess(name), "B.2").count("To be monitored") == waiting


def test_an_early_start_stays_open_without_a_start_date():
    assert "How prior consideration is shown depends on the start date" in text_of(assess("cdm5802"), "B.5")


def test_a_doubt_that_holds_up_a_stage_is_named_as_the_reason():
    text = text_of(assess("am0115", {"project.country": "Poland"}), "B.2", "gaps")
    assert f"applies to the project activity. {GAP}settle the doubts" in text
    assert "The verdict waits on the doubts below." in text


def test_a_draft_puts_each_question_once_in_a_section():
    assert text_of(assess("am0115-undetermined"), "B.4").count("credible and lawful, and does any barrier") == 1


@pytest.mark.parametrize(
    ("path", "value", "section", "gone"),
    [
        ("facts.lng_meets_standard", True, "B.2", "name the standard"),
        ("investment.discount_rate", "12 %", "B.5", "why this rate suits"),
        ("project.start_date", "2015-03-01", "B.5", "the contract or order"),
        ("alternatives.T2.legal", True, "B.4", "name the regulations"),
        ("coke_plants[0].history[0].cog_flared", 238e6, "B.6", None),
        ("project.country", "China", "evidence", None),
    ],
)
def test_the_authors_justification_takes_the_place_of_the_gap(path, value, section, gone):
    assessment = assess("am0115", {path: {"value": value, "justification": "Our *own* {{ words }}"}})
    text = text_of(assessment, section)
    assert "Our *own* {{ words }}." in text
    assert gone is None or gone not in text


def test_the_cash_flow_of_a_model_with_a_loan_and_vat_adds_up():
    tables = [block for block in blocks_in(assess("cdm9159"), "B.5") if "Cash flow" in "".join(passages([block])[:1])]
    assert tables
    for table in tables:
        rows = [
            [cell[0].text.replace(",", "").replace("−", "-").replace("–", "0") for cell in row] for row in table.rows
        ]
        net = next(place for place, row in enumerate(rows) if row[0] == "Net cash flow")
        for column in range(1, len(rows[0])):
            assert sum(float(row[column]) for row in rows[:net]) == pytest.approx(float(rows[net][column]), abs=0.06)


def test_forty_lines_give_no_long_paragraph():
    lines = scenario("tool01")["investment"]["options"].rows[0]["lines"].rows
    changes = {
        f"investment.options[0].lines[{len(lines) + n}]": {"name": f"Item {n}", "kind": "cost", "amounts": {2016: 0.1}}
        for n in range(40)
    }
    assert max(map(len, passages(blocks_in(assess("tool01", changes)), "B.5"))) < 700


def test_credits_are_averaged_over_the_crediting_period_and_not_over_the_rows():
    assessment = assess("am0115", {"project.crediting_period.years": 7})
    total = assessment.emissions.total_creditable
    assert f"{total / 7:,.0f} tCO2e a year on average, and {total:,} tCO2e over 7 years" in text_of(
        assessment, "summary"
    )


def test_the_summary_has_what_a_decision_maker_asks():
    text = text_of(assess("am0115-undetermined"), "summary")
    for words in ("Undetermined", "6.16 %, against a benchmark of 12 %", "tCO2e a year", "What it hinges on"):
        assert words in text
    assert "comparable, in calorific value" in text.partition("What to obtain next")[2]


@pytest.mark.office
@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("am0088-undetermined", {}),
        ("am0038-programme", {}),
        (
            "am0115-undetermined",
            {"years[0].lng_produced": "61000 kt", "project.country": "Poland", "investment.discount_rate": "45 %"},
        ),
    ],
)
def test_the_summary_fits_two_pages(tmp_path, name, changes):
    pdf = office.convert(
        {"s.docx": render_report(assess(name, changes), "docx", sections=["summary"])}, "pdf", tmp_path
    )["s.docx"]
    assert len(pypdfium2.PdfDocument(pdf)) <= 2


@pytest.mark.slow
@pytest.mark.parametrize("name", ["am0115", "am0081", "am0088", "am0038", "tool02", "acm0002", "ams-i.d"])
def test_the_prose_holds_up_when_answers_are_reversed_or_left_out(name):
    chance = random.Random(name)
    answers = [entry for entry in scenario(name).root.walk() if entry.given and 0 < entry.path.count(".") < 3]
    for _ in range(4):
        changes = {e.path: not e.value if isinstance(e.value, bool) else None for e in chance.sample(answers, 5)}
        try:
            assessment = assess(name, {path: value for path, value in changes.items() if "evidence" not in path})
        except cdmcheck.InputError:
            continue
        assert ("therefore additional" in text_of(assessment, "B.2", "B.4", "B.5")) <= (
            assessment.verdict == "eligible"
        )


def test_the_monitoring_plan_keeps_the_figures_of_a_year_that_breaks_a_condition():
    assert "2019: 73,000 t" in text_of(assess("am0115"), "B.7")


def test_assumed_conditions_are_owned_up_to_among_the_open_points():
    assert "apart from the conditions that section B.2 marks as assumed" in text_of(assess("am0115"), "gaps")
