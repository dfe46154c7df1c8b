"""Seeded properties of the walk, on the rule tests' cases with answers taken out at random."""

import random
from dataclasses import dataclass
from datetime import date
from functools import cache

import pytest

from cdmcheck import InputError, RuleError
from cdmcheck.assessment.workings import Workings
from cdmcheck.authoring.rule_tests import RuleTest
from cdmcheck.authoring.suites import suites_of
from cdmcheck.cases.loading import build_case
from cdmcheck.common.errors import Place
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.source import from_plain
from cdmcheck.rules.library import ruleset_files

pytestmark = pytest.mark.slow

CASES = 40
DECIDED = ("eligible", "not_eligible")
# Their absence is a stated assumption, which an answer may overturn.
ASSUMED_FACTS = {
    "first_of_its_kind",
    "captive_renewables",
    "grid_in_annex_i_country",
    "historical_data_available",
    "is_component_activity",
    "participants_could_implement_alternatives",
}


@cache
def rule_tests():
    suites = suites_of(list(ruleset_files().values()))
    return {suite.ruleset.id: [test for test in suite.tests if not test.expected.refused] for suite in suites}


def answers(entry):
    """The paths of what the case says and could have left open: not what is optional, has a default or names a row."""
    field = entry.field
    if entry.path.startswith("facts."):
        yield from [entry.path] if entry.given and entry.name not in ASSUMED_FACTS else []
    elif not (field.optional or field.required or field.assumption or field.default is not None):
        is_barriers = entry.path.endswith(".barriers")
        if entry.given and (is_barriers or not entry.is_container) and entry.path != "methodology":
            yield entry.path
        elif field.type != "amounts" and not entry.path.endswith("materials_used"):
            for member in {member.path: member for member in entry}.values():
                yield from answers(member)


@dataclass
class Trial:
    test: RuleTest
    blanked: list[str]

    def graph_walk(self, blanked, changes=None):
        """None where the case has become a contradiction."""
        source = self.test.source
        for path in blanked:
            source = with_value(source, path, None)
        for path, value in (changes or {}).items():
            source = with_value(source, path, from_plain(value, Place("changed")))
        try:
            case = build_case(source, self.test.attachments)
        except RuleError:
            raise
        except InputError:
            return None
        return Workings.of(case, screening=self.test.expected.screening).graph_walk

    def __repr__(self):
        return f"'{self.test.expected.name}' at {self.test.place}, without {self.blanked}"


def trials(name, seed):
    chance = random.Random(f"{name} {seed}")
    for test in chance.choices(rule_tests()[name], k=CASES):
        case = build_case(test.source, test.attachments)
        paths = [] if case.units else list(answers(case.root))
        # AM0081 lists it as an assumption that a coke plant of no stated age is an existing one.
        paths = [path for path in paths if name != "AM0081" or not path.endswith("operating_years")]
        # Facts, alternatives and what the test itself sets are the likeliest to matter.
        weighty = [path for path in paths if path.startswith(("facts", "alternatives", *test.expected.set))]
        blanked = [
            path for pool in (paths, weighty) for path in chance.sample(pool, min(len(pool), chance.randint(1, 3)))
        ]
        yield Trial(test, list(dict.fromkeys(blanked))), chance


@pytest.mark.parametrize("name", ruleset_files())
def test_answering_never_turns_one_decided_verdict_into_the_other(name):
    settled = 0
    for trial, _ in trials(name, "answering"):
        passages = [trial.graph_walk(trial.blanked[count:]) for count in range(len(trial.blanked) + 1)]
        verdicts = [graph_walk.verdict for graph_walk in passages if graph_walk]
        assert not set(DECIDED) <= set(verdicts), trial
        # An eligible case stays so, unless an answer raises a doubt. One that is not may reopen, where the answer
        # eliminates the last alternative.
        if "eligible" in verdicts and not any(doubt.serious for doubt in trial.test.outcome.doubts):
            assert set(verdicts[verdicts.index("eligible") :]) == {"eligible"}, trial
        assert all(bool(p.missing) == (p.verdict == "undetermined") for p in passages if p), trial
        settled += verdicts[0] == "undetermined" and verdicts[-1] in DECIDED
    assert settled >= CASES // 5


def some_value(field, chance):
    if field.type in ("boolean", "choice"):
        return chance.choice(field.choices or (True, False))
    return {"text": chance.choice(["none", "It helps"]), "date": date(2010, 1, 1), "share": chance.random()}.get(
        field.type, chance.choice([0, 0.5, 3, 40])
    )


@pytest.mark.parametrize("name", ruleset_files())
def test_an_absent_fact_that_is_not_asked_for_cannot_change_the_verdict(name):
    tried = 0
    for trial, chance in trials(name, "unasked"):
        if not (before := trial.graph_walk(trial.blanked)):
            continue
        asked = {question.fact.partition(".")[0] for question in before.missing}
        given = {entry.name for entry in build_case(trial.test.source, trial.test.attachments)["facts"] if entry.given}
        given -= {path.removeprefix("facts.") for path in trial.blanked}
        unasked = {
            key: fact for key, fact in trial.test.ruleset.facts.items() if key not in given | asked | ASSUMED_FACTS
        }
        for _ in range(3 if unasked else 0):
            changes = {f"facts.{key}": some_value(fact, chance) for key, fact in unasked.items()}
            if after := trial.graph_walk(trial.blanked, changes):
                assert after.verdict == before.verdict, f"{trial} with {changes}"
                tried += 1
    assert tried >= CASES


@pytest.mark.parametrize("name", ruleset_files())
def test_answering_only_the_facts_that_are_asked_for_gives_the_whole_cases_verdict(name):
    for trial, _ in trials(name, "asked"):
        blanked = [path for path in trial.blanked if path.startswith("facts.")]
        while graph_walk := trial.graph_walk(blanked):
            asked = {f"facts.{question.fact.partition('.')[0]}" for question in graph_walk.missing}
            if not asked.intersection(blanked):
                assert graph_walk.verdict == trial.graph_walk([]).verdict, trial
                break
            blanked = [path for path in blanked if path not in asked]
