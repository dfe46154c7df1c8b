"""The variations of the investment analysis."""

import math
from types import SimpleNamespace as Record

from cdmcheck.assessment.workings import Workings
from cdmcheck.finance.returns import single_irr
from cdmcheck.reports.prose.citing import Justifications, citation
from cdmcheck.reports.prose.naming import clause


def _variations(workings: Workings) -> list[Record]:
    sensitivity = workings.sensitivity
    if not sensitivity or not (project := sensitivity.appraisal.project):
        return []
    return [
        Record(
            variable=case.variable.name,
            required=case.variable.required,
            change=case.change,
            npv=case.npvs[project],
            irr=single_irr(case.project_flows),
            best_other=max((case.npvs[o] for o in sensitivity.appraisal.rivals if o in case.npvs), default=None),
            crosses=case.crosses,
        )
        for case in sensitivity.variations
        if project in case.npvs
    ]


def sensitivity_of(workings: Workings, own_words: Justifications) -> dict[str, object]:
    """A row for each variable, those nearest to turning the conclusion first."""
    sensitivity, cases = workings.sensitivity, _variations(workings)
    if not sensitivity or not cases:
        return {"variations": [], "variables": [], "likelihood": None}
    switching = {variable.name: change for variable, change in sensitivity.switching_values.items()}
    variables = [
        Record(name=low.variable, required=low.required, low=low, high=high, switching=switching.get(low.variable))
        for low, high in zip(cases[::2], cases[1::2], strict=True)
    ]
    variables.sort(key=lambda row: -abs(row.high.npv - row.low.npv))
    variables.sort(key=lambda row: math.inf if row.switching is None else abs(row.switching))
    judged, closest = sensitivity.appraisal.section["sensitivity"], sensitivity.closest
    return {
        "variations": cases,
        "variables": variables,
        "change": sensitivity.change,
        "has_switching_values": bool(switching),
        "closest": closest
        and next(c for c in cases if (c.variable, c.change) == (closest.variable.name, closest.change)),
        "likelihood": Record(
            answer=judged["likelihood"].value,
            reason=clause(judged["reason"].value or ""),
            source=citation(judged["likelihood"], workings.case.root, set()),
            justification=own_words.within(judged),
        ),
    }
