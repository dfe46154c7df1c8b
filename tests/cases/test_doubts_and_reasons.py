"""Doubts, explanations, justifications and assumed answers in a case's files."""

import pytest

from cdmcheck import evaluate, load_case
from cdmcheck.cases.formats import write_source
from helpers.scenarios import scenario
from helpers.spreadsheets import CaseBook

WORDS = "=As the minutes show: yes, 1,500 times.\nA second line."
HIGH_FACTOR = {"electricity.grid": None, "electricity.grid_emission_factor": "1.9 tCO2/MWh"}


def saved(case, path):
    path.write_bytes(write_source(case.source, case.ruleset, path.suffix))
    return path


@pytest.fixture
def converted(cli, tmp_path):
    def convert(case):
        assert cli("convert", saved(case, tmp_path / "case.yaml"), "-o", tmp_path / "case.xlsx").status == 0
        return CaseBook(tmp_path / "case.xlsx")

    return convert


@pytest.mark.parametrize("suffix", [".yaml", ".json", ".xlsx"])
def test_the_authors_words_and_assumptions_are_kept(suffix, tmp_path):
    changes = {
        "evidence.assumed": {"title": "Assumed from an outline", "kind": "assumption"},
        "facts.carbon_feeding": {"value": True, "evidence": ["assumed"], "justification": WORDS},
        "alternatives.T1.justification": "007",
        "investment.justification": WORDS,
        "investment.options[0].lines[0].justification": WORDS,
        "years[0].lng_produced": {"value": "61000 t", "justification": "no"},
        "explanations": {"a_doubt": {"reason": WORDS, "evidence": ["assumed"]}, "short": "In a word."},
    }
    case = scenario("am0115", changes)
    again = load_case(saved(case, tmp_path / f"case{suffix}"))
    assert again["facts"]["carbon_feeding"].justification == WORDS
    assert again["alternatives"]["T1"].justification == "007"
    assert again["explanations"]["a_doubt"]["reason"].value == WORDS
    assert again.sha256 == case.sha256


def test_a_justification_typed_into_the_form(converted):
    book = converted(scenario("am0115"))
    book.answer("Facts", "facts.carbon_feeding", "Justification").value = "Coke breeze is gasified."
    book.fill("Alternatives", 0, {"Justification": "It is legal."})
    case = load_case(book.save())
    assert case["facts"]["carbon_feeding"].justification == "Coke breeze is gasified."
    assert case["alternatives"]["T1"].justification == "It is legal."


def test_a_doubt_stands_at_its_cell_and_is_answered_in_its_row(converted):
    case = scenario("acm0002", HIGH_FACTOR)
    doubts = evaluate(case).doubts
    row, doubt = next(each for each in enumerate(doubts) if each[1].at == "electricity.grid_emission_factor")
    book = converted(case)
    cell = book.answer("Site data", "electricity.grid_emission_factor")
    assert doubt.is_open and doubt.message.rstrip(".") in cell.comment.text
    assert book.cell("Explanations", "Name", row).value == doubt.id
    assert book.cell("Explanations", "The doubt", row).value.startswith(f"Site data!{cell.coordinate}. Serious doubt")
    assert load_case(book.path).sha256 == case.sha256

    document = book.cell("Evidence", "Name").value
    book.fill("Explanations", row, {"Reason": "The grid burns lignite in old plants.", "Evidence": document})
    assert next(each for each in evaluate(load_case(book.save())).doubts if each.id == doubt.id).settled


def test_a_sound_case_has_no_notes(converted):
    book = converted(scenario("am0115")).book
    assert not any(cell.comment for sheet in book for row in sheet.iter_rows() for cell in row)


def test_a_units_doubt_is_answered_under_that_unit(converted):
    case = scenario("am0038-programme", {"furnaces[1].electricity": {"grid_emission_factor": "1.9 tCO2/MWh"}})
    (doubt,) = (each for each in evaluate(case).units[1].doubts if each.at == "electricity.grid_emission_factor")
    book = converted(case)
    row = next(row for row in range(20) if book.cell("Explanations", "Name", row).value == doubt.id)
    assert book.cell("Explanations", "Furnace", row).value == case.units[1].name
    assert book.cell("Explanations", "The doubt", row).value.startswith("Furnaces!")
    book.fill("Explanations", row, {"Reason": "Old lignite plants.", "Evidence": book.cell("Evidence", "Name").value})
    assert [len(unit["explanations"]) for unit in load_case(book.save()).units][:2] == [0, 1]
