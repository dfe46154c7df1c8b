"""That durable-rules really decides, and the guards against its faults."""

import json
import math
import random
from concurrent.futures import ThreadPoolExecutor
from itertools import product

import pytest

from cdmcheck import RuleError
from cdmcheck.assessment.workings import Workings
from cdmcheck.common.logic import Unknown, ask, status_of
from cdmcheck.rules import expressions
from cdmcheck.rules.engines import find_engine
from helpers.engines import needs_durable  # noqa: F401
from helpers.scenarios import assess, decision, scenario


@pytest.fixture(scope="module")
def case():
    return scenario("am0115")


@pytest.fixture
def decide(case):
    def run(text, engine="durable", **names):
        return Workings.of(case, engine=find_engine(engine)).run.scope().bind(names).truth(text)

    return run


@pytest.fixture
def core():
    import durable_rules_engine

    return durable_rules_engine


@pytest.fixture
def rewrite_rules(core, monkeypatch):
    """Changes the text of the rules on their way into the core, and nothing else."""
    from cdmcheck.rules import engines
    from cdmcheck.rules.engines.durable import comparisons, formulas

    def forget():
        for cached in (engines._durable, comparisons._network, formulas._network):
            cached.cache_clear()

    def rewrite(old, new):
        create = core.create_ruleset
        monkeypatch.setattr(core, "create_ruleset", lambda name, text: create(name, text.replace(old, new)))
        forget()

    yield rewrite
    forget()


def test_a_threshold_moved_inside_the_network_changes_the_verdict(rewrite_rules):
    rewrite_rules(f"{0.995:.17e}", "0.997")
    assert assess("am0088-new-terminal", {"facts.oxygen_purity": "99.6 %"}).verdict == "eligible"
    result = assess("am0088-new-terminal", {"facts.oxygen_purity": "99.6 %"}, engine="durable")
    assert (result.verdict, result.failed) == ("not_eligible", ("product_purity",))


def test_without_the_rule_that_joins_two_truths_a_conjunction_stays_open(rewrite_rules, decide):
    assert decide("a and b", a=True, b=True) is True
    rewrite_rules('{"m1":{"holds":"operand_2_is_true"}}', '{"m1":{"holds":"never"}}')
    assert isinstance(decide("a and b", a=True, b=True), Unknown)


def test_no_native_comparison_or_connective_is_called(monkeypatch, rewrite_rules):
    def refuse(*arguments):
        raise AssertionError("decided outside the network")

    case = scenario("am0115")
    rewrite_rules("", "")
    monkeypatch.setattr(expressions, "COMPARISONS", dict.fromkeys(expressions.COMPARISONS, refuse))
    for name in ("all_of", "any_of", "implies", "negate", "equal", "less"):
        monkeypatch.setattr(expressions, name, refuse)
    assert Workings.of(case, engine=find_engine("durable")).graph_walk.verdict == "eligible"


def test_connectives_follow_kleenes_tables(decide):
    levels = {"fail": 0, "unknown": 1, "pass": 2}
    values = [False, ask("open", "Is it?"), True]
    for a, b, c in product(range(3), repeat=3):
        expected = {
            "a and b and c": min(a, b, c),
            "a or b or c": max(a, b, c),
            "not (a and b) or c": max(2 - min(a, b), c),
            "not not a and not (b or c)": min(a, 2 - max(b, c)),
            "all([a, b, c])": min(a, b, c),
            "any([a, b, c])": max(a, b, c),
        }
        for text, level in expected.items():
            assert levels[status_of(decide(text, a=values[a], b=values[b], c=values[c]))] == level, (text, a, b, c)


def test_only_the_questions_that_still_matter_are_asked(decide):
    found = decide("(a and false) or b or c > 1", a=ask("a", "A?"), b=ask("b", "B?"), c=ask("c", "C?"))
    assert [question.fact for question in found.questions] == ["b", "c"]


def test_a_guard_prevents_a_division_by_zero(decide):
    assert decide("coal > 0 and 5 / coal < 1", coal=0) is False


def test_an_unknown_is_decided_where_all_its_candidates_agree(decide):
    either = Unknown(ask("choice", "Which?").questions, ("V2", "V3"))
    assert decide("x in ['V2', 'V3']", x=either) is True
    assert decide("x not in ['V2', 'V3']", x=either) is False
    assert isinstance(decide("x == 'V2'", x=either), Unknown)


def test_long_formulas_and_lists_outgrow_no_table_of_the_core(decide):
    assert decide(" and ".join(["a"] * 60), a=True) is True
    assert decide(" or ".join(["a"] * 59 + ["not a"]), a=False) is True
    assert decide("299 in items", items=list(range(300))) is True


def test_the_core_refuses_a_bare_exponent_and_ours_does_not(core, decide):
    handle = core.create_ruleset("exponent", json.dumps({"r": {"all": [{"m": {"$gt": {"x": 0}}}]}}))
    with pytest.raises(Exception, match="Could not assert"):
        core.assert_fact(handle, json.dumps({"x": 1e-07}))
    assert decide("0 < x < 2e-07", x=1e-07) is True
    assert decide("x == 1e+22 and y < 5e-324 and z > 1e308", x=1e22, y=0, z=math.inf) is True


def test_the_core_holds_text_above_a_number_and_ours_refuses_it(core, decide):
    handle = core.create_ruleset("text", json.dumps({"r": {"all": [{"m": {"$gte": {"x": 99.5}}}]}}))
    assert core.assert_fact(handle, json.dumps({"x": "abc"}))[0] == 0
    for text, value in [("x >= 99.5", "abc"), ("x == 1", True), ("x == 'True'", True), ("x < 'b'", "a")]:
        with pytest.raises(TypeError):
            decide(text, x=value)


def test_an_error_in_a_rule_is_an_error(case):
    run = Workings.of(case, engine=find_engine("durable")).run
    with pytest.raises(RuleError, match="different types"), run.blaming("purity"):
        run.scope().truth("project.name >= 99.5")


@pytest.mark.parametrize("text", ["", "否", 'say "no"', "it's", "a\\", "a\0b", "$m", "x" * 70_000], ids=range(8))
def test_any_text_equals_itself_alone(decide, text):
    assert decide("a == b and a != c", a=text, b=text, c=f"{text}!") is True
    assert decide(f"a == {text!r} and c != {text!r}", a=text, c=f"{text}!") is True


def test_thresholds_hold_at_their_boundary(decide):
    assert decide("x >= 0.995", x=99.5 / 100) is True
    assert decide("x >= 0.995", x=0.9949999999) is False
    assert 1 - 7 / 10 > 0.3
    assert decide("1 - 7 / 10 > 0.3") is False
    assert 0.9 * 0.8 > 0.72
    assert decide("0.9 * 0.8 <= 72 / 100 <= 1.1 * 0.8") is True
    at_limit = assess("am0088-new-terminal", {"facts.oxygen_purity": "99.5 %"}, engine="durable")
    assert decision(at_limit, "product_purity").status == "pass"


def test_comparisons_match_the_native_ones_to_the_last_bit(decide):
    chance = random.Random(8)
    for _ in range(150):
        a = chance.choice([-1, 1]) * 10 ** chance.uniform(-20, 20)
        b = a * (1 + chance.choice([-1e-12, 0, 1e-12]))
        b += chance.randint(-2, 2) * math.ulp(b)
        for text in (f"a {op} b" for op in ("<", "<=", "==", "!=", ">=", ">")):
            assert decide(text, a=a, b=b) is decide(text, "native", a=a, b=b), (text, a, b)


def test_threads_do_not_share_a_working_memory(decide):
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda x: decide("x > 100 and x < 200", x=x), range(300)))
    assert found == [100 < x < 200 for x in range(300)]
