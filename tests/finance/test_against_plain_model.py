"""Random projects with loans, tax holidays, losses and priced lines, against a calculation written apart."""

import numpy_financial as npf
import pytest

from cdmcheck.assessment.result import workings_of
from helpers.cash_flows import Plant
from helpers.scenarios import assess

FACTORS = {
    "Investment": "investment",
    "Sales: price": "price",
    "Sales: quantity": "quantity",
    "Fuel: price": "fuel",
    "Upkeep": "upkeep",
}


@pytest.mark.parametrize("seed", range(30))
def test_flows_variations_and_switching_values_agree(seed):
    plant = Plant(seed)
    assessment = assess("tool01", {"investment": plant.investment})
    result = assessment.additionality.investment

    def worth(variable, change):
        return npf.npv(0.1, plant.flows(**{FACTORS[variable]: 1 + change}))

    assert workings_of(assessment).appraisal.project.cash_flow.net == pytest.approx(plant.flows(), abs=1e-8)
    assert {case.variable for case in result.sensitivity} == set(FACTORS)
    for case in result.sensitivity:
        assert case.npv == pytest.approx(worth(case.variable, case.change), abs=1e-7)
    for variable, change in result.switching_values.items():
        if change is None:
            assert worth(variable, -1) * worth(variable, 10) > 0
        else:
            assert worth(variable, change) == pytest.approx(0, abs=1e-3)
