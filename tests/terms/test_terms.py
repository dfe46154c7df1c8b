import numpy as np
import pytest

from cdmcheck.common.logic import ask
from cdmcheck.terms.formulas import in_symbols, with_values
from cdmcheck.terms.term import apply, constant, lacking, recompute

A, B, C = (constant(value, symbol, "", "", "") for value, symbol in ((8, "a"), (4, "b"), (2, "c")))


@pytest.mark.parametrize(
    ("term", "symbols", "value"),
    [
        (A - (B - C), "a - (b - c)", 6),
        (A / (B * C), "a / (b × c)", 1),
        ((A + B) * C, "(a + b) × c", 24),
        (A + B * C, "a + b × c", 16),
        (apply("cap", C, A + B), "min(1, c / (a + b))", 1 / 6),
    ],
)
def test_a_formula_says_what_was_computed(term, symbols, value):
    assert (in_symbols(term), term.value) == (symbols, pytest.approx(value))


def test_a_formula_stops_at_named_terms():
    assert with_values((A + B).named("s", "", "") * C) == "12 × 2"


def test_a_missing_figure_carries_its_question_and_is_not_zero():
    term = A * 0 + lacking(ask("x", "What is x?"))
    assert (term.value, [question.fact for question in term.missing]) == (None, ["x"])


def test_a_trace_runs_again_on_arrays():
    (values,) = recompute([A * B + C], lambda term, _: np.array([1, 2]) if term is B else None)
    assert values.tolist() == [10, 18]
