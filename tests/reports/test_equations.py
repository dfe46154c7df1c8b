"""Typeset equations mean what their traces mean."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cdmcheck.reports.document.equations import Token, as_text, equation
from cdmcheck.terms.term import Term, apply, total

ARITHMETIC = st.recursive(
    st.sampled_from([2.0, 3.0, -5.0, 7.0, 1234567.0]).map(Term),
    lambda terms: st.tuples(st.sampled_from("+-*/"), terms, terms.filter(lambda t: t.value)).map(lambda p: apply(*p)),
    max_leaves=25,
)


def typeset(term):
    return equation(term.named("x", "", ""), lambda leaf: Token("number", f"{leaf.value:.0f}".replace("-", "−")))


@given(ARITHMETIC)
def test_the_brackets_keep_the_order_of_operations(term):
    written = str(typeset(term)).removeprefix("x = ").replace("×", "*").replace("−", "-")
    assert eval(written) == pytest.approx(term.value, rel=1e-6, abs=1e-3)


def test_a_long_fraction_is_broken_into_lines_that_fit():
    lines = [as_text(line) for line in typeset(total([Term(1234567.0) * 2] * 30) / 3).lines]
    assert max(map(len, lines)) < 80
    assert all(line.startswith("+ 1234567 × 2") for line in lines[1:])
    assert lines[-1].endswith(") / 3")
