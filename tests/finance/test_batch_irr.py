import numpy as np
import pytest

from cdmcheck.finance.batch import irr_many
from cdmcheck.finance.returns import irr_roots


def one(*flows):
    (rate,), (count,) = irr_many(np.array([flows], dtype=float))
    return rate, count


@pytest.mark.parametrize(
    ("flows", "rate"),
    [
        ((-100, 110), 0.1),
        ((100, -110), 0.1),
        ((0, 0, -100, 0, 121, 0), 0.1),
        ((-100, 50, 50), 0),
        ((-100, 1), -0.99),
        ((-1, 1000), 999),
        # (1.1 - g)(g² + 1), with g the growth: three changes of sign and one real root.
        ((-1, 1.1, -1, 1.1), 0.1),
        # -(10g - 11)²: the NPV touches zero.
        ((-100, 220, -121), 0.1),
    ],
)
def test_a_single_rate(flows, rate):
    assert one(*flows) == (pytest.approx(rate, abs=1e-7), 1)


@pytest.mark.parametrize(
    ("flows", "count"),
    [
        ((-100, 230, -132), 2),
        ((-50, -100, 600, 300, -100), 2),
        # -(g - 1)(g - 2)(g - 3)
        ((-1, 6, -11, 6), 3),
        ((-100, 50, -100), 0),
        ((-5, -5), 0),
        ((0, 0, 0), 0),
        ((7,), 0),
    ],
)
def test_none_or_several_give_no_rate(flows, count):
    rate, found = one(*flows)
    assert np.isnan(rate)
    assert found == count


def test_annuities_across_blocks_give_back_their_rate():
    rates = np.linspace(-0.4, 3, 20_000)
    payments = 1 / ((1 + rates[:, None]) ** -np.arange(1, 22)).sum(axis=1)
    found, counts = irr_many(np.column_stack([-np.ones(len(rates)), np.outer(payments, np.ones(21))]))
    assert found == pytest.approx(rates, abs=1e-11)
    assert set(counts) == {1}


def test_ragged_cash_flows_agree_with_the_search_for_all_roots():
    random = np.random.default_rng(3)
    flows = random.normal(20, 40, (400, 12)) * (random.random((400, 12)) < 0.8)
    flows[:, 0] -= 150
    rates, counts = irr_many(flows)
    expected = [irr_roots(row) for row in flows]
    assert list(counts) == [len(roots) for roots in expected]
    assert {0, 1, 2} <= set(counts)
    assert rates[counts == 1] == pytest.approx([roots[0] for roots in expected if len(roots) == 1], abs=1e-9)
