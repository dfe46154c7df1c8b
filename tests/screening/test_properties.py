"""Random figures in random places of the scenarios, and random outlines: each site gets what `evaluate` gives."""

import csv
import io
import random

import pytest

from cdmcheck import InputError, evaluate
from cdmcheck.common.formatting import upper_first
from cdmcheck.rules.library import find_ruleset, ruleset_files
from cdmcheck.screening.rows.judged import Rows
from cdmcheck.screening.sites import Screener
from helpers.scenarios import scenario

SCENARIOS = ("am0115", "am0081", "am0088-new-terminal", "am0038", "acm0002", "ams-i.d", "cdm9159", "cdm10112")
OUTLINED = [name for name in ruleset_files() if find_ruleset(name).outline]
# Mostly plausible, and now and then a slip.
FACTORS = (*[(0.85, 1.15)] * 8, (0.3, 3), (0, 0), (100, 1000))


@pytest.fixture
def alone(monkeypatch):
    """Counts the sites that the arrays could not judge, since those would agree with `evaluate` anyway."""
    judged, real = [], Rows._judge_alone
    monkeypatch.setattr(Rows, "_judge_alone", lambda self: judged.append(real(self)) or judged[-1])
    return judged


def as_table(header, rows):
    text = io.StringIO()
    csv.writer(text).writerows([["name", *header], *([f"Site {n}", *row] for n, row in enumerate(rows))])
    return text.getvalue()


def assert_same(outcome, expected):
    investment = expected.additionality.investment
    assert [failure.id for failure in outcome.failures] == list(expected.failed)
    findings = [upper_first(decision.finding) for decision in expected.decisions if decision.id in expected.failed]
    assert [failure.finding for failure in outcome.failures] == findings
    assert [(d.id, d.weight, d.message) for d in outcome.doubts] == [
        (d.id, d.weight, d.message) for d in expected.doubts
    ]
    assert outcome.figures.irr == pytest.approx(investment.irr)
    assert (outcome.figures.credits_per_year is None) == (expected.emissions.total_creditable is None)
    if expected.verdict != "not_eligible":
        assert outcome.figures.break_even_credit_price == pytest.approx(investment.break_even_credit_price)


def check_figures(name, seed, count):
    dice, base = random.Random(seed), scenario(name, {"investment.sensitivity": None, "explanations": None})
    figures = [
        e for e in base.root.walk() if e.given and e.field.type in ("number", "share") and e.unit == e.field.unit
    ]
    figures = [entry for entry in figures if not entry.path.startswith(("evidence", "claims", "project"))]
    figures = [entry for entry in figures if "lifetime" not in entry.path]
    money = [entry for entry in figures if entry.path.startswith("investment")]
    chosen = list(dict.fromkeys([*dice.sample(money, 3), *dice.sample(figures, min(5, len(figures)))]))
    rows = [[float(f"{e.value * dice.uniform(*dice.choice(FACTORS)):.6g}") for e in chosen] for _ in range(count)]
    paths = [entry.path for entry in chosen]
    # The span that the credits are averaged over, which none of these figures changes.
    own = Screener("name\nBase", "sites.csv", base).screen().sites[0].outcome.figures.credits_per_year
    years = evaluate(base, screening=True).emissions.total_creditable / own if own else None
    screener = Screener(as_table(paths, rows), "sites.csv", base)
    for row, site in zip(rows, screener.screen().sites, strict=True):
        changes = {"investment.sensitivity": None, "explanations": None} | dict(zip(paths, row, strict=True))
        try:
            expected = evaluate(scenario(name, changes), screening=True)
        except InputError:
            assert site.error
            continue
        assert (site.error, site.outcome.verdict) == (None, expected.verdict)
        assert [question.fact for question in site.outcome.missing] == [question.fact for question in expected.missing]
        assert_same(site.outcome, expected)
        assert site.outcome.caveats == expected.caveats
        if expected.emissions.total_creditable and years:
            assert site.outcome.figures.credits_per_year * years == pytest.approx(expected.emissions.total_creditable)


def check_outlines(name, seed, count):
    dice, figures = random.Random(seed), find_ruleset(name).outline.figures
    examples = {
        key: figure.example
        for key, figure in figures.items()
        if figure.example and key not in ("tax_rate", "construction_years")
    }

    def cell(key):
        number, _, unit = examples[key].partition(" ")
        if figures[key].type != "number":
            return examples[key]
        return f"{float(number) * dice.uniform(*dice.choice(FACTORS[:-2])):.6f} {unit}".strip()

    rows = [[name, *map(cell, examples), dice.choice(("", "", "25 %")), dice.choice(("", "2"))] for _ in range(count)]
    screener = Screener(as_table(["methodology", *examples, "tax_rate", "construction_years"], rows), "sites.csv")
    for index, site in enumerate(screener.screen().sites):
        assert site.error is None
        expected = evaluate(screener.case_of(index), screening=True)
        assert expected.verdict != "eligible"
        if not any("fails on an assumption" in text for text in site.outcome.reversals):
            assert site.outcome.verdict == expected.verdict
            assert_same(site.outcome, expected)
            # These outlines give no start date, so they speak of the years after 2020 in words of their own.
            late = find_ruleset(name).readings["after_2020"].reading
            own = [f"No start date is given, so an early one is assumed. {late}"] * (expected.verdict != "not_eligible")
            assert list(site.outcome.caveats) == [text for text in expected.caveats if late not in text] + own
            if expected.emissions.total_creditable is not None:
                years = len(expected.emissions.years)
                assert site.outcome.figures.credits_per_year == pytest.approx(
                    expected.emissions.total_creditable / years
                )


@pytest.mark.slow
@pytest.mark.parametrize("name", SCENARIOS)
def test_rows_with_figures_of_their_own(name, alone):
    check_figures(name, 17, 12)
    assert not alone


@pytest.mark.slow
@pytest.mark.parametrize("name", OUTLINED)
def test_outlines_against_their_saved_cases(name, alone):
    check_outlines(name, 17, 5)
    assert not alone
