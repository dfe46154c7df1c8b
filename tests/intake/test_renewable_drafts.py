"""From a renewable project's PDD to its reductions, with no editing."""

from dataclasses import replace
from datetime import date

import pytest
from pytest import approx

from cdmcheck import evaluate
from cdmcheck.audit.pdd.auditing import audit_pdd
from cdmcheck.cases.loading import build_case
from cdmcheck.intake.pdd.document import Stated
from cdmcheck.intake.pdd.drafting import draft_case
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.yaml_reader import read_yaml

LARGE = (1872, 2817, 3272, 3316, 4051, 5481, 6733, 7092, 7412, 8009, 8273, 10022)
SMALL = (122, 831, 2370, 5802, 10112)


@pytest.fixture(scope="module")
def key(shared):
    return read_yaml((shared / "pdds" / "key.yaml").read_text(encoding="utf-8"), "key.yaml", []).plain()


@pytest.mark.slow
@pytest.mark.parametrize("number", [*LARGE, *SMALL])
def test_a_registered_pdd_gives_its_own_reductions(number, shared, key, cli, tmp_path):
    stated = {name: field["value"] for name, field in key[str(number)]["fields"].items()}
    assert cli("read", shared / "pdds" / f"{number}.pdf", "-o", tmp_path / "case.yaml").status == 0
    result = cli("evaluate", tmp_path / "case.yaml", "--screening", "--json").json
    assert result["methodology"] == ("ACM0002" if number in LARGE else "AMS-I.D")
    assert result["verdict"] != "not_eligible"
    emissions = result["emissions"]
    assert [year["reductions"] for year in emissions["years"]] == approx(stated["yearly_reductions"], rel=0.005)
    assert emissions["total_creditable"] == approx(stated["total_reductions"], rel=0.005)


# An invented wind farm: 100,000 MWh at 0.75 x 1 + 0.25 x 0.6 = 0.9 tCO2/MWh.
WIND_FARM = {
    "methodologies": ["ACM0002"],
    "crediting_start": date(2013, 1, 1),
    "crediting_years": 7,
    "technology": "wind",
    "project_type": "greenfield",
    "capacity_mw": 49.5,
    "net_generation_mwh": 100000,
    "operating_margin": 1.0,
    "build_margin": 0.6,
    "om_weight": 0.75,
    "combined_margin": 0.9,
    "annual_reductions": 90000,
}
BIOMASS = {"methodologies": ["AMS-I.D"], "technology": "biomass", "capacity_mw": 14}
HYDRO = {"technology": "hydro", "om_weight": 0.5, "combined_margin": 0.8}


def table(baseline, project=None):
    project = project or [0] * len(baseline)
    return {
        "yearly_periods": [f"Year {number}" for number in range(1, len(baseline) + 1)],
        "yearly_baseline": baseline,
        "yearly_project": project,
        "yearly_reductions": [gross - own for gross, own in zip(baseline, project, strict=True)],
    }


def reading(changes):
    values = {name: value for name, value in (WIND_FARM | changes).items() if value is not None}
    fields = {name: Stated(value, 7, "") for name, value in values.items()}
    if "combined_margin" in fields:
        fields["combined_margin"] = replace(fields["combined_margin"], step=0.0001)
    return Reading("invented.pdf", 40, fields)


def drafted(changes):
    return build_case(draft_case(reading(changes)), Attachments.none())


RAMP = [30000, 60000, *[90000] * 5]
AGEING = [93000, 92000, 91000, 90000, 89000, 88000, 87000]
PARTS = [22500, *[90000] * 6, 67500]
OCTOBER = {"crediting_start": date(2013, 10, 1)}


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        pytest.param({}, [90000] * 7, id="no table"),
        pytest.param(table(RAMP), RAMP, id="a ramp-up"),
        pytest.param(table(AGEING) | {"technology": "solar"}, AGEING, id="ageing panels, with their mean output"),
        pytest.param(table(AGEING) | {"net_generation_mwh": 103333}, AGEING, id="or with their first year's"),
        pytest.param(table(PARTS) | OCTOBER, PARTS, id="part years"),
        pytest.param(table([90000] * 7) | OCTOBER, [90000] * 7, id="years from the start"),
        pytest.param(table([90000] * 7, [400] * 7), [89600] * 7, id="diesel that the PDD counts"),
        pytest.param(table([90000] * 7, [400] * 7) | {"yearly_project": None}, [89600] * 7, id="in no column"),
        pytest.param({"om_weight": None}, [90000] * 7, id="no weight"),
        pytest.param({"combined_margin": None}, [90000] * 7, id="no combined margin"),
        pytest.param({"operating_margin": None}, [90000] * 7, id="no operating margin"),
        pytest.param({"technology": None, "project_type": None, "capacity_mw": None}, [90000] * 7, id="little read"),
        pytest.param({"net_generation_mwh": None}, [90000] * 7, id="no generation"),
        pytest.param({"project_type": "retrofit"} | table([90000] * 7), [90000] * 7, id="a retrofit"),
        pytest.param({"technology": "geothermal"} | table([90000] * 7, [9000] * 7), [81000] * 7, id="geothermal"),
        pytest.param(HYDRO | {"annual_reductions": 71000}, [71000] * 7, id="a reservoir that was not read"),
        pytest.param(BIOMASS | table([90000] * 7) | {"yearly_leakage": [500] * 7}, [89500] * 7, id="biomass"),
    ],
)
def test_the_draft_follows_the_pdd(changes, expected):
    result = evaluate(drafted(changes), screening=True)
    assert result.verdict == "undetermined"
    assert [year.reductions for year in result.emissions.years] == approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "most"),
    [
        pytest.param({"net_generation_mwh": 108000} | table([90000] * 7), [90000] * 7, id="gross read for net"),
        pytest.param({"operating_margin": 1.2}, [90000] * 7, id="another year's margin"),
        pytest.param({"combined_margin": 0.95, "annual_reductions": 95000}, [90000] * 7, id="a wrong sum"),
        pytest.param(table([99000] * 7), [90000] * 7, id="a baseline above its inputs"),
        pytest.param(table([90000, 900000, *[90000] * 5]), [90000] * 7, id="a slip in one row"),
        pytest.param(table([90000] * 8) | OCTOBER, [23600, *[90000] * 6, 68300], id="whole years for parts"),
        pytest.param(HYDRO | {"power_density": 8} | table([80000] * 7), [71000] * 7, id="a reservoir left out"),
        pytest.param(
            {"project_type": "capacity_addition", "net_generation_mwh": 250000} | table([90000] * 7),
            [90000] * 7,
            id="the whole plant's supply read for the added units'",
        ),
    ],
)
def test_where_the_figures_disagree_the_lower_counts(changes, most):
    found = [year.reductions for year in evaluate(drafted(changes), screening=True).emissions.years]
    assert found == approx(most, rel=0.005)
    assert all(own <= limit + 0.5 for own, limit in zip(found, most, strict=True))


def test_a_figure_that_is_worked_back_has_to_be_confirmed():
    case = drafted({"net_generation_mwh": None})
    assert case["years"].rows[0]["net_generation"].evidence == ("pdd_p7", "implied")
    assert case["evidence"]["implied"]["kind"].value == "assumption"


def test_a_lone_area_does_not_rule_a_plant_out():
    result = evaluate(drafted(HYDRO | {"reservoir_area_m2": 900e6, "annual_reductions": 80000}), screening=True)
    assert result.verdict == "undetermined"
    assert "reservoir" in [question.fact for question in result.missing]


def test_the_audit_shows_a_reservoir_that_the_pdd_leaves_out():
    stated = HYDRO | table([80000] * 7) | {"annual_reductions": 80000, "total_reductions": 560000}
    assert audit_pdd(reading(stated | {"power_density": 30})).findings == ()
    findings = audit_pdd(reading(stated | {"power_density": 8})).findings
    assert ("CAR", "reservoir_omitted") in [(finding.type, finding.cause) for finding in findings]


def test_the_audit_questions_weights_that_are_not_the_tools():
    findings = audit_pdd(reading({"technology": "hydro", "hydro_kind": "no_reservoir"})).findings
    assert any("weighs 75 %" in finding.message for finding in findings)
