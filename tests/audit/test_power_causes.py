"""Wrong credits for electricity, each worked here from the scenario's figures, and the cause that the audit names."""

import math
import statistics

import pytest

from helpers.audits import audited, only
from helpers.renewables import GEOTHERMAL, HISTORY, RETROFIT, WIND

NET, GROSS, OM, BM = 159607, 163900, 0.4786, 0.1404
CM = (OM + BM) / 2
HYDRO = {"years[0].gross_generation": GROSS}
METERED = WIND | {"years": [{"year": "2015-2021", "exported": 61200, "imported": 870}]}
WIND_CM = 0.75 * OM + 0.25 * BM
LEVEL = statistics.mean(HISTORY) + statistics.stdev(HISTORY)


@pytest.mark.parametrize(
    ("changes", "claim", "cause"),
    [
        (HYDRO, GROSS * CM - 0.09 * GROSS, "gross_for_net"),
        (HYDRO, NET * CM - 0.09 * NET, "net_for_gross"),
        (HYDRO, NET * CM, "reservoir_omitted"),
        (HYDRO, NET * WIND_CM - 0.09 * GROSS, "wrong_weights"),
        (HYDRO, NET * OM - 0.09 * GROSS, "wrong_weights"),
        (HYDRO, NET * 0.31 - 0.09 * GROSS, "rounded_factor"),
        (HYDRO, GROSS * CM, "gross_for_net+reservoir_omitted"),
        (HYDRO, NET * WIND_CM, "wrong_weights+reservoir_omitted"),
        (METERED, 61200 * WIND_CM, "gross_for_net"),
        (METERED, (61200 - 870) * CM, "wrong_weights"),
        (WIND | {"years[0].gross_generation": 62345}, 62345 * WIND_CM, "gross_for_net"),
        (RETROFIT, NET * CM, "old_supply_ignored"),
        (RETROFIT, (NET - statistics.mean(HISTORY)) * CM, "old_supply_ignored"),
        (GEOTHERMAL, NET * CM, "project_emissions_omitted"),
    ],
)
def test_the_cause_is_named(changes, claim, cause):
    finding = only(audited("acm0002", {"reductions": {2016: math.floor(claim)}}, changes), "reductions")
    assert set(finding.causes) == set(cause.split("+"))


@pytest.mark.parametrize(("changes", "claim"), [(HYDRO, NET * CM - 0.09 * GROSS), (RETROFIT, (NET - LEVEL) * CM)])
def test_a_right_claim_is_not_accused(changes, claim):
    result = audited("acm0002", {"reductions": {2016: math.floor(claim)}}, changes)
    assert [finding for finding in result.findings if finding.check == "reductions"] == []


def test_a_small_plant_has_the_same_causes():
    claims = {"reductions": {2019: math.floor(21030 * (0.9862 + 0.9495) / 2)}}
    finding = only(audited("ams-i.d", claims, {"years[0].gross_generation": 21030}), "reductions")
    assert (finding.type, finding.cause) == ("CAR", "gross_for_net")
