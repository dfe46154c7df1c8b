"""Evaluating a case: the one way from a Case to an Assessment."""

from typing import Any

from cdmcheck.assessment import result
from cdmcheck.assessment.parts import additionality, caveats, decisions, doubts, emissions, programmes
from cdmcheck.assessment.result import Assessment
from cdmcheck.assessment.workings import Workings
from cdmcheck.cases.case import Case
from cdmcheck.rules.engines import EngineName, find_engine


def evaluate(case: Case, *, screening: bool = False, engine: EngineName = "native") -> Assessment:
    """The verdict on a case, with its justifications and figures. Raises InputError.

    `screening` takes every fact at its word. `engine="durable"` lets durable-rules decide, to the same result.
    """
    workings = Workings.of(case, screening=screening, engine=find_engine(engine))
    ruleset = case.ruleset
    if ruleset.programme and case.units:
        units = [evaluate(unit, screening=screening, engine=engine) for unit in case.units]
        fields = programmes.combined(ruleset.programme.key, units)
    else:
        fields = _findings(workings)
    used = result.RulesetUsed(version=ruleset.version, sha256=ruleset.sha256, text=ruleset.text, tools=ruleset.tools)
    identity = result.CaseUsed(name=case.name, sha256=case.sha256)
    made = Assessment(methodology=ruleset.id, ruleset=used, case=identity, screening=screening, **fields)
    return result.with_workings(made, workings)


def _findings(workings: Workings) -> dict[str, Any]:
    graph_walk, made = workings.graph_walk, decisions.decisions(workings)
    raised = doubts.doubts(workings)
    choices = workings.baseline.selected if workings.baseline else {}
    return {
        "verdict": graph_walk.verdict,
        "summary": decisions.summary(workings, made),
        "caveats": tuple(caveats.caveats(workings)),
        "failed": graph_walk.blockers,
        "applicability": result.Applicability(status=graph_walk.status_of("applicability")),
        "baseline": result.BaselineResult(
            status=graph_walk.status_of("baseline"),
            selected={component: choice for component, choice in choices.items() if isinstance(choice, str)},
        ),
        "additionality": result.Additionality(
            status=graph_walk.status_of("additionality"),
            investment=additionality.investment(workings),
            common_practice=additionality.common_practice(workings),
        ),
        "decisions": made,
        "missing": emissions.as_missing(graph_walk.missing),
        "doubts": raised,
        "evidence_gaps": decisions.evidence_gaps(workings),
        "emissions": emissions.emissions(workings),
        # Last, since working out the rest adds to them.
        "notes": decisions.notes(workings, raised),
    }
