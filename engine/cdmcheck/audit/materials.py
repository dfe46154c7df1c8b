"""The factors of a furnace's reductants and electrodes against the IPCC's ranges."""

from collections.abc import Iterator

from cdmcheck.assessment.workings import Workings
from cdmcheck.audit.findings import Finding
from cdmcheck.common import formatting
from cdmcheck.common.logic import at_most
from cdmcheck.emissions.am0038.materials import ipcc_constant, kind_of
from cdmcheck.fields.entries import Entry


def check_materials(workings: Workings) -> Iterator[Finding]:
    case = workings.case
    constants = case.ruleset.constants
    if "ipcc_range" not in constants:
        return
    # A row for a range of years is one entry.
    yearly = (material for row in case["years"] for material in row["materials"])
    for material in {material.path: material for material in (*case["materials"], *yearly)}.values():
        key = ipcc_constant(case.ruleset, kind_of(case["materials"], material.key), case["facts"]["project_alloy"])
        if not key or not (stated := _stated(material)):
            continue
        entry, factor = stated
        low, high = (constants[key].value * (1 + sign * constants["ipcc_range"].value) for sign in (-1, 1))
        if not (at_most(low, factor) and at_most(factor, high)):
            name = formatting.words(material.key)
            yield Finding(
                type="CL",
                check="outside_ipcc_range",
                subject=entry.name,
                title=f"CO2 emission factor of {name}",
                claimed=factor,
                unit="tCO2/t",
                reference=f"AM0038, parameter tables, and the {constants[key].cite}",
                requirement="A material's factor is compared with the IPCC's range, and a difference is explained.",
                message=f"The factor of {name}, {formatting.number(factor, 4)} tCO2/t, is outside the IPCC's range of "
                f"{formatting.number(low, 4)} to {formatting.number(high, 4)} tCO2/t.",
                correction="Check the figure and its unit, and provide the laboratory's report.",
            )


def _stated(material: Entry) -> tuple[Entry, float] | None:
    if (factor := material["emission_factor"]).given:
        return factor, factor.value
    return (carbon, carbon.value * 44 / 12) if (carbon := material["carbon_content"]).given else None
