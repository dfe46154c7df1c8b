"""Findings as a validator sends them."""

import io

import docx

from cdmcheck.audit.auditing import audit
from cdmcheck.audit.exports.word import as_word
from helpers.audits import audited, only
from helpers.scenarios import assess

LOW_GRID_FACTOR = {"electricity.grid_emission_factor": 0.02}


def by_subject(result):
    return {finding.subject: finding for finding in result.findings}


def test_each_finding_states_the_requirement_of_its_own_paragraph():
    found = by_subject(audit(assess("am0115-flawed-pdd")))
    expected = {
        "irr": ("AM0115, paragraph 20", "counted as zero"),
        "reductions.2017": ("CDM rules on issuance", "whole tonnes"),
        "reductions.2018": ("AM0115, equation 2", "the lower of two figures"),
        "reductions.2019": ("AM0115, paragraph 4", "within 10 % of its maximum"),
        "reductions.2020": ("TOOL05 v03.0", "technical losses"),
    }
    for subject, (reference, words) in expected.items():
        assert found[subject].reference == reference
        assert words in found[subject].requirement


def test_a_finding_gives_the_figures_that_correct_it():
    found = by_subject(audit(assess("am0115-flawed-pdd")))
    assert "“COG purchase” is 30.00 million CNY a year" in found["irr"].message
    assert "is 259,000,000 Nm3, against a limit of 245,000,000 Nm3" in found["reductions.2018"].message
    assert "COG by +11.53 %" in found["reductions.2019"].message
    assert "losses of the grid” is 6 %" in found["reductions.2020"].message


def test_the_word_table_has_no_cause_code_and_gives_the_caveat():
    result = audit(assess("am0115-flawed-pdd"))
    text = " ".join(docx.Document(io.BytesIO(as_word(result))).element.xpath("//w:t/text()"))
    assert "_" not in text
    assert "after 31 December 2020" in text


def test_a_doubt_that_cites_a_paragraph_states_what_it_requires():
    finding = only(audited("am0115", changes={"investment.options[0].lines[5].kind": "cost"}), "doubtful_input")
    assert finding.requirement_text.endswith("is counted as zero (AM0115, paragraph 20).")


def test_an_impossible_figure_is_a_car():
    result = audited("am0115", changes={"years[0].lng_produced": "61000 kt"})
    assert [f.subject for f in result.findings if (f.type, f.check) == ("CAR", "doubtful_input")]


def test_credits_in_doubt_are_not_confirmed_and_too_many_are_still_a_car():
    result = audited("am0115", {"reductions": {2017: 114482, 2020: 900000}}, LOW_GRID_FACTOR)
    found = by_subject(result)
    assert result.agreed == ()
    assert (found["reductions"].type, found["reductions"].computed) == ("CL", None)
    assert found["reductions.2020"].type == "CAR"


def test_an_explained_doubt_is_listed_and_not_raised():
    doubt = only(audited("am0115", changes=LOW_GRID_FACTOR), "doubtful_input").doubt
    reason = {"reason": "The plant is on an isolated grid that is fed by hydropower", "evidence": ["market"]}
    result = audited("am0115", changes=LOW_GRID_FACTOR | {"explanations": {doubt: reason}})
    assert result.findings == ()
    assert "fed by hydropower" in result.notes["Doubts explained"][0]
