"""Over all scenarios: a citation supports its own sentence, and nothing of the machine shows."""

import re
from collections import Counter
from functools import cache

import pytest

import cdmcheck
from cdmcheck.assessment.result import workings_of
from cdmcheck.audit.auditing import audit
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.reports.document.blocks import Table, plain
from cdmcheck.reports.document.equations import Equation
from helpers.reports import blocks_in, passages, with_a_document_for_each_citation
from helpers.scenarios import assess

pytestmark = pytest.mark.slow
NAMES = sorted(path.name.removesuffix(".yaml") for path in SCENARIOS.glob("*.yaml"))
# What a sentence claims, and the answers whose evidence can support that. The first that matches counts.
CLAIMS = {
    r"unenforced": r"\.law_enforced$",
    r"compl(y|ies) with (the|all) (mandatory )?law|lawful": r"\.legal$",
    r"is not realistic": r"\.(credible|reason)$",
    r"relieves?": r"cdm_relieves_barriers$",
    r"barriers?\b": r"barriers",
    r"set against a benchmark|are discounted at": r"^investment\.(discount_rate|benchmark)",
    r"needs an investment|(brings in|costs) a net": r"^investment\.options\[\d+\]\.lines",
    r"\b(IRR|NPV)\b": r"^$",
    r"unlikely|plausible": r"^investment\.sensitivity",
    r"with the same output|similar plant|like the project|Essential distinctions": r"^common_practice",
    r"been notified": r"^project\.cdm_notification_date$",
    r"^The project activity started on": r"^project\.start_date$",
}
MACHINE = {
    "a key": r"(?<![\w/])[A-Za-z]+(_\w+)+",
    "a path": r"\w\[\d+\]|\b(facts|investment|alternatives|claims|explanations)\.[a-z]|`",
    "a formula's choice": r"\bif [\d,.]+ >|\botherwise 0",
    "seven digits": r"(?<![\d.,])(?=(?:[.,]?\d){7})[1-9][\d,]*\.\d{3,}\b|\b0\.0*[1-9]\d{6}",
    "a hyphen for a minus": r"(^|[\s(])-\d",
    "an examiner's phrase": r"it must be shown that|The requirement is met",
    "a value of Python": r"\b(True|False|nan|inf|Unknown|namespace)\b|\ue000|\{\{",
    "an unknown in a sentence": r"\b(of|at|by) not yet known",
    "a unit of no currency": r"currency unit|× 10,?000 [A-Z]{3}",
    "sentences run together": r"[a-z]{3}\.[A-Z][a-z]+ ",
}


@cache
def report(name):
    return blocks_in(assess(name))


def faults(texts, but=()):
    return [(why, text) for text in texts for why, mark in MACHINE.items() if why not in but and re.search(mark, text)]


@pytest.mark.parametrize("name", [name for name in NAMES if "programme" not in name])
def test_each_citation_is_one_that_the_case_gives_for_that_claim(name):
    assessment = cdmcheck.evaluate(with_a_document_for_each_citation(name))
    workings = workings_of(assessment)
    answers = [entry for entry in workings.case.root.walk() if entry.given and not len(entry)]
    numbers = {document.key: str(number) for number, document in enumerate(workings.case["evidence"], 1)}

    def cited_for(paths):
        return {numbers[key] for entry in answers if paths(entry.path) for key in entry.evidence}

    for sentence in (s for text in passages(blocks_in(assessment), "B.4", "B.5") for s in re.split(r"(?<=\.) ", text)):
        claim = next((paths for words, paths in CLAIMS.items() if re.search(words, sentence)), ".")
        assert set(re.findall(r"\[(\d+)\]", sentence)) <= cited_for(re.compile(claim).search), sentence
    conditions = [decision for decision in assessment.decisions if decision.stage == "applicability"]
    table = next((block for block in blocks_in(assessment, "B.2") if isinstance(block, Table) and block.caption), None)
    for condition, row in zip(conditions, table.rows if table else (), strict=True):
        subjects = _subjects_of(condition, workings)
        own = cited_for(lambda path, subjects=subjects: _subject(path) in subjects)
        assert set(re.findall(r"\[(\d+)\]", plain(row[2]))) <= own, condition.id


def _subject(path):
    return re.match(r"\w+", path.removeprefix("facts."))[0]


def _subjects_of(decision, workings):
    """The facts and tables that its rule names or reads."""
    ruling = workings.run.ruling(decision.id)
    formulas = " ".join([ruling.rule.holds, *ruling.rule.let.values(), *ruling.rule.for_each.values()])
    formulas += " ".join(str(value) for name, value in workings.case.ruleset.values.items() if name in formulas)
    return {*re.findall(r"\w+", formulas), *map(_subject, ruling.reads.direct)}


@pytest.mark.parametrize("name", NAMES)
def test_nothing_of_the_machine_is_in_a_report(name):
    assert faults(passages(report(name))) == []
    equations = [str(block) for block in report(name) if isinstance(block, Equation)]
    assert [text for text in equations if re.search(r"\?|otherwise|\d\.\d{7}", text)] == []


@pytest.mark.parametrize("name", [name for name in NAMES if "programme" not in name])
def test_a_symbol_is_explained_once(name):
    tables = [block for block in report(name) if isinstance(block, Table) and plain(block.header[0]) == "Where"]
    explained = Counter(
        (symbol, plain(row[1])) for t in tables for row in t.rows for symbol in plain(row[0]).split("; ")
    )
    assert [symbol for symbol, times in explained.items() if times > 1] == []


@pytest.mark.parametrize("name", NAMES)
def test_nothing_of_the_machine_is_in_a_finding(name):
    findings = audit(assess(name)).findings
    texts = [text for f in findings for text in (f.title, f.message, f.correction, f.requirement, f.cause_text)]
    assert faults(texts, but=["a hyphen for a minus"]) == []
