"""Figures that registered PDDs publish, named by CDM project. Each is held to the precision that its inputs allow."""

import pytest
from pytest import approx

from cdmcheck.assessment.result import workings_of
from cdmcheck.terms.term import walk
from helpers.renewables import NO_RESERVOIR
from helpers.scenarios import assess


def plant(technology, capacity, net, margins, *, period=1, reservoirs=None, scenario="acm0002", **in_year):
    """The figures of one full year, by symbol."""
    changes = NO_RESERVOIR if scenario == "acm0002" else {"facts.reservoir": None}
    changes = changes | {
        "facts.technology": technology,
        "facts.installed_capacity": capacity,
        "facts.reservoir": "new" if reservoirs else "no_reservoir",
        "project.crediting_period": {"start": "2019-01-01", "years": 7, "renewable": True, "number": period},
        "electricity": {"grid": dict(zip(("operating_margin", "build_margin"), margins, strict=True))}
        if isinstance(margins, tuple)
        else {"grid_emission_factor": margins},
        "years": [{"year": 2019, "net_generation": net, **in_year}],
    }
    changes |= {"reservoirs": reservoirs} if reservoirs else {}
    changes |= {"fuels": {"diesel": DIESEL}} if "fuel_used" in in_year else {}
    (account,) = workings_of(assess(scenario, changes)).ledger.accounts
    return {term.symbol: term.value for term in walk(account.balance.reductions)}


DIESEL = {"density": "0.85 t/m3", "ncv": "43.3 GJ/t", "emission_factor": "0.0748 tCO2/GJ"}


def printed(generation, places=4):
    """What a factor that is printed to so many places, and a result in whole tonnes, leave open."""
    return generation * 0.5 * 10**-places + 1


@pytest.fixture(scope="module")
def cdm10022():
    return plant("hydro", 20.16, 159607, (0.4786, 0.1404), reservoirs=[{"area": 2080000}], gross_generation=159607)


@pytest.fixture(scope="module")
def cdm1872():
    used = {"gross_generation": 806400, "fuel_used": {"diesel": "0.233 m3"}}
    return plant("hydro", 200, 750760, (0.9724, 0.4737), period=2, reservoirs=[{"area": "24.5 km2"}], **used)


def test_10022_reservoir(cdm10022):
    assert cdm10022["PD"] == approx(9.69, abs=0.005)
    assert cdm10022["PE_y"] == approx(14365, abs=0.5)


def test_10022_reductions(cdm10022):
    assert cdm10022["BE_y"] == approx(49403, abs=printed(159607))
    assert cdm10022["ER_y"] == approx(35038, abs=printed(159607))
    assert cdm10022["ER_y"] == approx(35033.7, abs=0.05)


def test_831_small_plant_with_a_reservoir():
    area = [{"area": "2.99 km2"}]
    found = plant("hydro", 13, 94520, 0.2647, scenario="ams-i.d", reservoirs=area, gross_generation=94520)
    assert found["PD"] == approx(4.35, abs=0.005)
    assert [found["BE_y"], found["PE_y"], found["ER_y"]] == approx([25020, 8507, 16513], abs=0.6)


def test_1872_reservoir_and_diesel(cdm1872):
    assert cdm1872["PD"] == approx(8.16, abs=0.005)
    assert cdm1872["PE_FF,y"] == approx(0.64, abs=0.005)
    assert cdm1872["PE_y"] == approx(72577, abs=0.5)


def test_1872_second_period(cdm1872):
    assert cdm1872["EF_grid,CM"] == approx(0.598375)
    assert [cdm1872["BE_y"], cdm1872["ER_y"]] == approx([449236, 376659], abs=0.5)


def test_3316_two_reservoirs_in_the_second_period():
    reservoirs = [{"area": "0.76 km2", "capacity": 30}, {"area": "1.27 km2", "capacity": 30}]
    found = plant("hydro", 60, 374928, (0.6228, 0.1581), period=2, reservoirs=reservoirs)
    assert [found["PD_1"], found["PD_2"]] == approx([39, 24], abs=0.5)
    assert found["EF_grid,CM"] == approx(0.2743, abs=0.00005)
    assert found["ER_y"] == approx(102833.4, abs=0.05)
    assert plant("hydro", 60, 374928, 0.2743, period=2, reservoirs=reservoirs)["ER_y"] == approx(102843, abs=0.5)


def test_6733_whose_pdd_swaps_two_capacities():
    def densities(*capacities):
        rows = [{"area": area, "capacity": mw} for area, mw in zip((2600, 3862, 7733), capacities, strict=True)]
        found = plant("hydro", 20, 81336, 0.78795, reservoirs=rows)
        assert found["PE_y"] == 0
        return [found["PD_1"], found["PD_2"], found["PD_3"]]

    assert densities(5.6, 8, 6.4) == approx([2153.8, 2071.5, 827.6], abs=0.05)
    assert densities(6.4, 8, 5.6)[::2] == approx([2462, 724], abs=0.5)


def test_8009_pond():
    found = plant("hydro", 240, 957372, 0.9032, reservoirs=[{"area": 113141}])
    assert (found["PD"], found["PE_y"]) == (approx(2121.246, abs=0.001), 0)


def test_2817_wind():
    assert plant("wind", 49.3, 101420, (1.2561, 0.7946))["EF_grid,CM"] == approx(1.1407, abs=0.00005)
    assert plant("wind", 49.3, 101420, 1.1407)["ER_y"] == approx(115689, abs=1)


def test_2370_small_wind():
    found = plant("wind", 5.1, 12600, (1.0030196, 0.7054597), scenario="ams-i.d")
    assert found["EF_grid,CM"] == approx(0.92863, abs=0.000005)
    assert found["ER_y"] == approx(11700, abs=1)


def test_122_small_hydro_in_the_third_period():
    found = plant("hydro", 7.49, 63300, (0.6146, 0.0390), period=3, scenario="ams-i.d")
    assert found["EF_grid,CM"] == approx(0.1829)
    assert found["ER_y"] == approx(11577, abs=1)


def test_10112_small_hydro():
    found = plant("hydro", 4, 19348, (0.9862, 0.9495), scenario="ams-i.d")
    assert found["EF_grid,CM"] == approx(0.9679, abs=0.000051)
    assert found["ER_y"] == approx(18725, abs=printed(19348))
