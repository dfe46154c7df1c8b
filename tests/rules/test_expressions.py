import pytest

from cdmcheck.assessment.workings import Workings
from cdmcheck.common.logic import Unknown
from cdmcheck.rules.sentences import render
from cdmcheck.rules.syntax import parse
from helpers.scenarios import scenario

OPEN = "lng_plant_is_new"


@pytest.fixture
def scope():
    return Workings.of(scenario("am0115", {f"facts.{OPEN}": None, "project.name": "{{ 6 * 7 }}"})).run.scope()


@pytest.mark.parametrize(
    ("expression", "result"),
    [
        (f"{OPEN} and false", False),
        (f"{OPEN} or true", True),
        (f"1 if {OPEN} else 1", 1),
        ("0.1 + 0.2 <= 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
        ("0.99499999 >= 0.995", False),
        ("sum(plant.operating_years for plant in coke_plants)", 9),
    ],
)
def test_decided(scope, expression, result):
    assert scope.evaluate(expression) == result


@pytest.mark.parametrize(
    "expression", [f"{OPEN} and true", f"{OPEN} or false", f"not {OPEN}", f"2 * (1 if {OPEN} else 0)"]
)
def test_open(scope, expression):
    result = scope.evaluate(expression)
    assert isinstance(result, Unknown)
    assert [question.fact for question in result.questions] == [OPEN]


@pytest.mark.parametrize(
    "expression", ["'abc' >= 99.5", "1 and true", "carbon_feeding + 1", "no_such_fact", "open('x')"]
)
def test_a_faulty_expression_is_an_error_and_not_false(scope, expression):
    with pytest.raises((TypeError, NameError)):
        scope.evaluate(expression)


@pytest.mark.parametrize(
    "expression", ["project.__class__", "'a'.upper()", "lambda: 1", "x[0]", "2 ** 8", "f'{x}'", "1 +"]
)
def test_only_the_subset_parses(expression):
    with pytest.raises(ValueError, match=r"subset|not an expression"):
        parse(expression)


def test_case_text_is_never_a_template(scope):
    assert render("{{ project.name }}", scope) == "{{ 6 * 7 }}"
