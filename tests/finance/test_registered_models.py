"""Three registered projects' models, rebuilt from their assumptions, against their published figures."""

from functools import cache

import pytest

from helpers.cash_flows import varied
from helpers.scenarios import assess

PRICE, QUANTITY = "Electricity sales: price", "Electricity sales: quantity"
# IRRs in per cent at -10 % and +10 %.
SENSITIVITY = {
    "cdm9159": {"Investment": (7.97, 5.22), "O&M": (6.88, 6.22), QUANTITY: (5.02, 7.91), PRICE: (5.02, 7.91)},
    "cdm8940": {"Investment": (8.76, 5.95), "O&M": (7.64, 6.88), QUANTITY: (5.77, 8.69), PRICE: (5.66, 8.77)},
    "cdm10112": {"Investment": (14.15, 8.53), "O&M": (11.73, 10.52), QUANTITY: (8.45, 13.73), PRICE: (8.45, 13.73)},
}


@cache
def rebuilt(name):
    return assess(name).additionality.investment


def published(*percent, within=0.05):
    return pytest.approx([each / 100 for each in percent], abs=within / 100)


@pytest.mark.parametrize(("name", "rates"), [("cdm9159", (6.548, 8.776)), ("cdm8940", (7.2648, 10.1271))])
def test_the_project_irr_without_and_with_credits(name, rates):
    assert [rebuilt(name).irr, rebuilt(name).irr_with_credits] == published(*rates)


def test_the_equity_irr():
    assert [rebuilt("cdm10112").irr] == published(11.1321)


@pytest.mark.parametrize(("name", "variable"), [(name, key) for name, table in SENSITIVITY.items() for key in table])
def test_each_cell_of_the_sensitivity_table(name, variable):
    rates = [varied(rebuilt(name), variable, change).irr for change in (-0.1, 0.1)]
    assert rates == published(*SENSITIVITY[name][variable])


@pytest.mark.parametrize(
    ("name", "changes"), [("cdm9159", (-10.19, 10.67)), ("cdm8940", (-5.02, 4.74)), ("cdm10112", (-20.13, 26.08))]
)
def test_the_critical_points_of_investment_and_tariff(name, changes):
    assert [rebuilt(name).switching_values[key] for key in ("Investment", PRICE)] == published(*changes, within=0.25)


def test_without_its_workbooks_slip_the_hydropower_plant_returns_less():
    lines = {f"investment.options[0].lines[{row}].share": 0 for row in (6, 7)}
    assert assess("cdm10112", lines).additionality.investment.irr < 0.1113 - 0.005
