"""The decision graph, and the walk over it that gives a verdict."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

import networkx as nx

from cdmcheck.common.logic import Question, Status, Truth, Unknown, all_of, implies, questions_of, status_of
from cdmcheck.rules.assumed import confirmed
from cdmcheck.rules.doubts import awaiting
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.rules.schema import MET, NOT_MET, STAGES, Outcome, Ruleset, Stage

ELIGIBLE = "eligible"
NOT_ELIGIBLE = "not_eligible"
EMISSIONS = "emissions"


@cache
def decision_graph(ruleset: Ruleset) -> "nx.MultiDiGraph[str]":
    """Rules are nodes and outcomes are the keys of edges. Each stage runs from its own node to the next one's.

    Nodes carry `kind` (stage, condition, step, verdict or dispatch) and `title`; rules also carry `stage`.
    """
    graph: nx.MultiDiGraph[str] = nx.MultiDiGraph()
    for stage, following in pairwise((*STAGES, ELIGIBLE)):
        start, edges = _stage_edges(ruleset, stage)
        ends = {MET: following, NOT_MET: NOT_ELIGIBLE}
        graph.add_node(stage, kind="stage", title=stage.capitalize())
        graph.add_edge(stage, ends.get(start, start), key="start")
        for name, targets in edges.items():
            kind = "condition" if name in ruleset.conditions else "step"
            graph.add_node(name, kind=kind, stage=stage, title=ruleset.rules[name].title)
            for outcome, target in targets.items():
                graph.add_edge(name, ends.get(target, target), key=outcome)
    graph.add_node(ELIGIBLE, kind="verdict", title="Eligible")
    graph.add_node(NOT_ELIGIBLE, kind="verdict", title="Not eligible")
    if ruleset.emissions:
        graph.add_node(EMISSIONS, kind="dispatch", title="Emission reductions", module=ruleset.emissions.module)
        graph.add_edge(ELIGIBLE, EMISSIONS, key="dispatch")
    return graph


def _stage_edges(ruleset: Ruleset, stage: str) -> tuple[str, dict[str, dict[Outcome, str]]]:
    if stage != "applicability":
        flow = next((flow for name, flow in ruleset.flow.items() if name == stage), None)
        return (flow.start, flow.edges) if flow else (MET, {})
    chain = [*ruleset.conditions, MET]
    return chain[0], {
        name: {outcome: NOT_MET if outcome == "fail" else after for outcome in ruleset.outcomes(name)}
        for name, after in pairwise(chain)
    }


@cache
def _successors(ruleset: Ruleset) -> dict[str, dict[Any, str]]:
    graph = decision_graph(ruleset)
    return {node: {key: target for _, target, key in graph.out_edges(node, keys=True)} for node in graph}


@cache
def rules_in_order(ruleset: Ruleset) -> tuple[tuple[str, Stage], ...]:
    """Each rule with its stage, no step before one that leads to it."""
    graph = decision_graph(ruleset)
    written = {name: index for index, name in enumerate(ruleset.rules)}
    order = nx.lexicographical_topological_sort(graph, key=lambda node: written.get(node, -1))
    return tuple((node, graph.nodes[node]["stage"]) for node in order if node in ruleset.rules)


@dataclass(frozen=True)
class GraphWalk:
    """How a case fares on the graph."""

    stages: dict[Stage, Truth]
    # The status to report for each rule. One that the case's route passes by is not applicable.
    statuses: dict[str, Status]
    # The failures that make the case not eligible.
    blockers: tuple[str, ...]
    # The edges that the case takes or may still take: (node, outcome).
    route: frozenset[tuple[str, str]]
    # The rules that the verdict rests on, or may yet.
    examined: frozenset[str]
    # Stages that the case does not need and has not met.
    skipped: frozenset[Stage]
    # Unknown while an answer is only assumed.
    confirmed: Truth = True

    def status_of(self, stage: Stage) -> Status:
        return "not_applicable" if stage in self.skipped else status_of(self.stages[stage])

    @property
    def eligible(self) -> Truth:
        return all_of((*self.stages.values(), self.confirmed))

    @property
    def verdict(self) -> str:
        return {"pass": ELIGIBLE, "fail": NOT_ELIGIBLE}.get(status_of(self.eligible), "undetermined")

    @property
    def missing(self) -> tuple[Question, ...]:
        return questions_of(self.eligible)


def walk(run: RulesetRun) -> GraphWalk:
    return _Walker(run).graph_walk()


class _Walker:
    """Where a rule is undecided, every outcome that is still possible is followed."""

    def __init__(self, run: RulesetRun) -> None:
        self.run = run
        self.rules = run.ruleset.rules
        self.successors = _successors(run.ruleset)
        self.results: dict[str, Truth] = {}
        self.immaterial: set[str] = set()

    def graph_walk(self) -> GraphWalk:
        stages: dict[Stage, Truth] = {}
        examined: set[str] = set()
        skipped: set[Stage] = set()
        for stage in STAGES:
            start, needed = self.successors[stage]["start"], self.needed(stage)
            doubts = self.run.open_doubts(stage)
            stages[stage] = implies(needed, all_of((self.result(start), awaiting(doubts) if doubts else True)))
            is_empty = stage == "baseline" and stage not in self.run.ruleset.flow
            if not is_empty and (needed is not False or self.result(start) is True):
                self.examine(start, examined)
            else:
                skipped.add(stage)
        examined -= self.immaterial
        order = rules_in_order(self.run.ruleset)
        statuses: dict[str, Status] = {
            name: self.run.ruling(name).status if name in examined else "not_applicable" for name, _ in order
        }
        failed = [name for name, stage in order if statuses[name] == "fail" and stages[stage] is False]
        blockers = tuple(name for name in failed if self.ends_in_failure(name))
        route = frozenset(self.route(STAGES[0], set()))
        settled = confirmed(self.run.root)
        return GraphWalk(stages, statuses, blockers, route, frozenset(examined), frozenset(skipped), settled)

    def needed(self, stage: Stage) -> Truth:
        flow = None if stage == "applicability" else self.run.ruleset.flow.get(stage)
        with self.run.blaming(f"flow.{stage}"):
            return self.run.scope().truth(flow.needed_if if flow else None)

    def targets(self, name: str) -> list[str]:
        return [self.successors[name][outcome] for outcome in self.run.ruling(name).outcomes]

    def result(self, node: str) -> Truth:
        """Whether the stage is met from this node on."""
        if node not in self.rules:
            return node != NOT_ELIGIBLE
        if node not in self.results:
            ruling = self.run.ruling(node)
            first, *others = results = [self.result(target) for target in self.targets(node)]
            if ruling.status == "unknown" and not ruling.rule.can_fail and not others:
                self.results[node] = all_of((Unknown(ruling.questions), first))
            elif all(other is first for other in others):
                # Whichever way it goes, the same remains to be shown: its questions cannot change the verdict.
                if ruling.status == "unknown" and first is not False:
                    self.immaterial.add(node)
                self.results[node] = first
            else:
                self.results[node] = Unknown(tuple(dict.fromkeys(ruling.questions + questions_of(*results))))
        return self.results[node]

    def examine(self, node: str, examined: set[str]) -> None:
        """Goes on past a failure, so that the user sees all that fails and not the first alone."""
        if node in self.rules and node not in examined:
            examined.add(node)
            for target in self.targets(node):
                self.examine(self.successors[node]["pass"] if target == NOT_ELIGIBLE else target, examined)

    def ends_in_failure(self, node: str) -> bool:
        """Whether no later step makes up for this one."""
        if node not in self.rules:
            return node == NOT_ELIGIBLE
        return self.run.ruling(node).status != "pass" and all(map(self.ends_in_failure, self.targets(node)))

    def route(self, node: str, seen: set[str]) -> Iterator[tuple[str, str]]:
        if node in seen:
            return
        seen.add(node)
        skipped = next(
            (after for stage, after in pairwise(STAGES) if stage == node and self.needed(stage) is False), ""
        )
        if skipped:
            yield from self.route(skipped, seen)
            return
        for outcome in self.run.ruling(node).outcomes if node in self.rules else self.successors[node]:
            yield node, outcome
            yield from self.route(self.successors[node][outcome], seen)
