"""Which outcomes, edges and doubts a ruleset's tests reach."""

from collections.abc import Iterator
from dataclasses import dataclass

from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.assessment.workings import Workings
from cdmcheck.authoring.suites import Suite
from cdmcheck.rules.schema import Outcome


@dataclass(frozen=True)
class Coverage:
    """For each outcome (rule, outcome) and each edge (step, outcome, target): whether a test reaches it."""

    outcomes: dict[tuple[str, str], bool]
    edges: dict[tuple[str, str, str], bool]
    # For each of the ruleset's own doubts that can hold something up: whether it does so in a test.
    doubts: dict[str, bool]


def coverage_of(suite: Suite) -> Coverage:
    decided: set[tuple[str, str]] = set()
    taken: set[tuple[str, str]] = set()
    raised: set[str] = set()
    for workings in all_workings(suite):
        raised.update(doubt.name for doubt in workings.run.doubts() if doubt.is_open)
        decided.update((name, workings.graph_walk.statuses[name]) for name in workings.graph_walk.examined)
        taken.update(_edges_taken(workings))
    ruleset = suite.ruleset
    outcomes = {
        (name, str(outcome)): (name, outcome) in decided
        for section, rules in (("conditions", ruleset.conditions), ("steps", ruleset.steps))
        for name, rule in rules.items()
        if any(suite.owns((section, name, key)) for key in ("holds", "applies_if") if getattr(rule, key))
        for outcome in ruleset.outcomes(name)
    }
    edges = {
        (step, str(outcome), target): (step, outcome) in taken
        for stage, flow in ruleset.flow.items()
        for step, targets in flow.edges.items()
        for outcome, target in targets.items()
        if suite.owns(("flow", stage, "edges", step, outcome))
    }
    weighty = (name for name, doubt in ruleset.all_doubts.items() if doubt.weight != "minor")
    return Coverage(outcomes, edges, {name: name in raised for name in weighty if suite.writes_doubt(name)})


def all_workings(suite: Suite) -> Iterator[Workings]:
    for test in suite.tests:
        if isinstance(test.outcome, Assessment):
            yield from map(workings_of, test.outcome.units or (test.outcome,))


def _edges_taken(workings: Workings) -> Iterator[tuple[str, Outcome]]:
    """The outcome of each decided step that the case can get to from its flow's start."""
    for stage, flow in workings.run.ruleset.flow.items():
        pending, seen = [] if stage in workings.graph_walk.skipped else [flow.start], set()
        while pending:
            if (step := pending.pop()) in flow.edges and step not in seen:
                seen.add(step)
                ruling = workings.run.ruling(step)
                pending += [flow.edges[step][outcome] for outcome in ruling.outcomes]
                if ruling.status != "unknown":
                    yield step, ruling.status
