"""Both engines give the same result: verdict, decisions, justifications, open questions and figures."""

import random
from collections import Counter
from datetime import date, timedelta

import pytest

from cdmcheck import InputError, evaluate, load_case
from cdmcheck.assessment.workings import Workings
from cdmcheck.authoring.rule_tests import read_tests
from cdmcheck.cases.loading import build_case
from cdmcheck.common.logic import status_of
from cdmcheck.common.resources import RULESETS, SCENARIOS
from cdmcheck.rules.engines import find_engine
from helpers.engines import needs_durable  # noqa: F401
from helpers.scenarios import scenario

pytestmark = pytest.mark.slow

# The thresholds of the shipped rulesets, and figures just beside them.
SHARES = [0, 0.5, 0.9949999, 0.995, 0.9950001, 1]
NUMBERS = [0, 1e-07, 0.9999999, 1, 2.9999999, 3, 3.0000001, 7, 40]
FACTORS = [0.5, 0.9, 1.1, 1.1000001, 3]


def outcome(case, **options):
    try:
        return evaluate(case, **options).model_dump()
    except InputError as error:
        return {"verdict": "refused", "problems": error.problems}


def agreed_verdict(case, screening=False):
    native = outcome(case, screening=screening)
    assert outcome(case, screening=screening, engine="durable") == native
    return native["verdict"]


def decided(case, screening, engine):
    """Without the wording and the emissions, which take most of the time."""
    workings = Workings.of(case, screening=screening, engine=find_engine(engine))
    graph_walk, rulings = workings.graph_walk, map(workings.run.ruling, workings.graph_walk.examined)
    details = {
        each.rule.title: (each.questions, list(each.reads.all), list(map(status_of, each.by_period.values())))
        for each in rulings
    }
    return {
        "verdict": graph_walk.verdict,
        "statuses": graph_walk.statuses,
        "missing": graph_walk.missing,
        "details": details,
        "doubts": [(raised.id, raised.weight, raised.settled, raised.message) for raised in workings.run.doubts()],
    }


@pytest.mark.parametrize("path", sorted(SCENARIOS.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_scenario(path):
    assert agreed_verdict(load_case(path)) != "refused"


@pytest.mark.parametrize("path", sorted((RULESETS / "tests").glob("*.yaml")), ids=lambda path: path.stem)
def test_the_cases_of_the_rule_tests(path):
    accepted = [test for test in read_tests(path).tests if not test.expected.refused]
    assert accepted
    for test in accepted:
        case = build_case(test.source, test.attachments)
        native, durable = (decided(case, test.expected.screening, engine) for engine in ("native", "durable"))
        assert durable == native, test.expected.name
        assert durable["verdict"] == (test.expected.verdict or native["verdict"]), test.expected.name


def another_value(entry, chance):
    if chance.random() < 0.35:
        return None
    if entry.field.type == "boolean":
        return chance.random() < 0.5
    if entry.field.choices:
        return chance.choice(entry.field.choices)
    if isinstance(entry.value, date):
        return str(entry.value + timedelta(chance.choice([-2000, -181, -1, 1, 181])))
    if entry.field.type == "share":
        return chance.choice(SHARES)
    if entry.field.type == "number" and entry.path.startswith("facts."):
        return chance.choice(NUMBERS)
    return f"{entry.value * chance.choice(FACTORS)} {entry.unit}" if isinstance(entry.value, float) else None


def generated(name, seed, count):
    """Cases that differ from a scenario in a few facts and figures. One that contradicts itself is drawn again."""
    chance, base = random.Random(seed), scenario(name)
    facts = [base.root["facts"][fact] for fact in base.ruleset.facts]
    data = [entry for entry in base.root.walk() if not entry.is_container and not entry.path.startswith("facts.")]
    while count:
        changed = chance.sample(facts, chance.randint(0, 3)) + chance.sample(data, chance.randint(0, 5))
        try:
            yield scenario(name, {entry.path: another_value(entry, chance) for entry in changed})
            count -= 1
        except InputError:
            continue


@pytest.mark.parametrize("name", ["am0038", "am0081", "am0088-new-terminal", "am0088-undetermined", "am0115", "tool01"])
def test_generated_cases(name):
    cases = enumerate(generated(name, seed=8, count=24))
    verdicts = Counter(agreed_verdict(case, screening=index % 2 == 0) for index, case in cases)
    assert len(verdicts) >= 2
    assert "refused" not in verdicts
