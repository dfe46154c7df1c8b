"""Draws are worked out on arrays and in groups. Each must still get what it would get as a case of its own."""

import pytest

from cdmcheck.assessment.workings import Workings
from cdmcheck.screening.risk.inputs import uncertain_inputs
from cdmcheck.screening.risk.simulation import simulate
from helpers.scenarios import assess, scenario

RANGES = {
    "am0115": {
        "coke_plants[0].years[2].coal": (1.61e6, 1.3e6, 1.7e6),
        "coke_plants[0].history[0].cog_flared": (238e6, 150e6, 300e6),
        "years[0].electricity_used": (60_500, 50_000, 400_000),
        "investment.options[0].lines[2].amounts.2017-2036": (200, 180, 320),
    },
    "am0081": {
        "delivery_points[1].distance_to_gas_network": (165, 40, 170),
        "coke_plants[0].coal_to_coke_norm": (1.36, 1.3, 1.4),
        "investment.tax.rate": (0.25, 0, 0.4),
        "investment.discount_rate": (0.11, 0.02, 0.12),
    },
    "am0088-new-terminal": {
        "facts.oxygen_purity": (0.996, 0.994, 0.998),
        "electricity.transmission_losses": (0.06, 0.03, 0.1),
        "electricity.grid_emission_factor": (0.79, 0.5, 1),
    },
    "am0038": {
        "facts.remaining_lifetime.min": (10, 9.95, 10.9),
        "years[0].electricity_used": (123_500, 100_000, 140_000),
        "investment.options[0].lines[0].amounts.2012": (118, 40, 120),
    },
}


@pytest.mark.slow
@pytest.mark.parametrize("name", RANGES)
def test_each_draw_is_what_evaluate_gives_for_its_inputs(name):
    spreads = {
        path: {"value": value, "low": low, "high": high, "distribution": "uniform"}
        for path, (value, low, high) in RANGES[name].items()
    }
    case = scenario(name, spreads)
    found = simulate(Workings.of(case), uncertain_inputs(case.root), 12, seed=0)
    assert len(found.samples) == len(spreads)
    # The draws stand in for the sensitivity analysis, which would leave those near the benchmark open.
    judged = {"investment.sensitivity": {"likelihood": "unlikely", "reason": "Drawn", "evidence": ["feasibility"]}}
    for draw in range(12):
        expected = assess(name, judged | {each.path: float(values[draw]) for each, values in found.samples.items()})
        is_doubted = any(doubt.is_open for doubt in expected.doubts)
        # A doubt that only a draw raises is reported, and leaves its verdict as it is.
        assert found.verdicts[draw] == expected.verdict or (is_doubted and found.doubted)
        assert found.npv[draw] == pytest.approx(expected.additionality.investment.npv)
        if expected.verdict == "eligible" and not is_doubted:
            assert list(found.earned[:, draw]) == [year.creditable for year in expected.emissions.years]
    assert set(found.verdicts) == {"eligible", "not_eligible"}
