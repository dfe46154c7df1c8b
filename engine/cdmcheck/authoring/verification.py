"""`rules test`: the result of the rule tests, of their coverage and of the mutation run, as data."""

from collections.abc import Sequence
from typing import Any

from cdmcheck.authoring.coverage import coverage_of
from cdmcheck.authoring.findings import shown_path
from cdmcheck.authoring.mutation import Trial
from cdmcheck.authoring.suites import Suite
from cdmcheck.common.errors import Place


def suite_result(suite: Suite) -> dict[str, Any]:
    coverage = coverage_of(suite)
    return {
        "id": suite.ruleset.id,
        "tests": len(suite.tests),
        "failures": [
            {"name": test.expected.name, **_place(test.place), "differences": faults}
            for test in suite.tests
            if (faults := test.faults())
        ],
        "outcomes": len(coverage.outcomes),
        "unreached_outcomes": [
            {"rule": rule, "outcome": outcome} for (rule, outcome), reached in coverage.outcomes.items() if not reached
        ],
        "edges": len(coverage.edges),
        "unreached_edges": [
            {"step": step, "outcome": outcome, "target": target}
            for (step, outcome, target), reached in coverage.edges.items()
            if not reached
        ],
        "doubts": len(coverage.doubts),
        "unreached_doubts": [name for name, reached in coverage.doubts.items() if not reached],
    }


def mutation_result(trials: Sequence[Trial], suites: Sequence[Suite]) -> dict[str, Any]:
    uncaught = [trial for trial in trials if not trial.is_caught]
    excused = {trial.mutant for trial in uncaught}
    return {
        "mutants": len(trials),
        "survivors": [{"mutant": each.mutant, **_place(each.place)} for each in uncaught if not each.excuse],
        "equivalent": [{"mutant": t.mutant, **_place(t.place), "reason": t.excuse} for t in uncaught if t.excuse],
        "needless_excuses": sorted({name for suite in suites for name in suite.equivalent} - excused),
    }


def _place(place: Place) -> dict[str, Any]:
    return {"file": shown_path(place.file), "line": place.line}


def has_gaps(result: dict[str, Any]) -> bool:
    return bool(result["unreached_outcomes"] or result["unreached_edges"] or result["unreached_doubts"])
