"""The decision graph as every picture of it shows it: nodes with a status, and links with how the case uses them."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Literal, TypeAlias

from cdmcheck.reports.palette import LOOKS, VERDICT_STATUS, Look
from cdmcheck.rules.graph import ELIGIBLE, EMISSIONS, NOT_ELIGIBLE, GraphWalk, decision_graph, rules_in_order
from cdmcheck.rules.schema import STAGES, Ruleset

Use: TypeAlias = Literal["unused", "open", "taken"]
_OUTCOMES = {"pass": "pass", "fail": "fail", "not_applicable": "n/a"}


@dataclass(frozen=True, slots=True)
class Node:
    id: str
    # stage, condition, step, verdict or dispatch.
    kind: str
    title: str
    stage: str = ""
    cite: str = ""
    # Empty without a case, and for a node that has no status of its own.
    status: str = ""

    @property
    def look(self) -> Look | None:
        return LOOKS.get(self.status)


@dataclass(frozen=True, slots=True)
class Link:
    """All the outcomes that lead from one node to another."""

    source: str
    target: str
    label: str
    use: Use


def nodes_of(ruleset: Ruleset, graph_walk: GraphWalk | None, awaited: Collection[str] = ()) -> list[Node]:
    """Stage by stage, no node before one that leads to it. `awaited` rules are passed by, but still open."""
    graph = decision_graph(ruleset)
    statuses: dict[str, str] = dict(graph_walk.statuses) if graph_walk else {}
    statuses |= dict.fromkeys(awaited, "unknown")
    if graph_walk and graph_walk.verdict in graph:
        statuses[graph_walk.verdict] = VERDICT_STATUS[graph_walk.verdict]

    def node(name: str, stage: str) -> Node:
        facts, cite = graph.nodes[name], ruleset.rules[name].cite if name in ruleset.rules else ""
        return Node(name, facts["kind"], facts["title"], stage, cite, statuses.get(name, ""))

    nodes = []
    for stage in STAGES:
        nodes += [node(stage, stage), *(node(name, stage) for name, own in rules_in_order(ruleset) if own == stage)]
    return nodes + [node(name, "") for name in (ELIGIBLE, EMISSIONS, NOT_ELIGIBLE) if name in graph]


def links_of(ruleset: Ruleset, graph_walk: GraphWalk | None, awaited: Collection[str] = ()) -> list[Link]:
    outcomes: dict[tuple[str, str], list[str]] = {}
    for source, target, outcome in decision_graph(ruleset).edges(keys=True):
        outcomes.setdefault((source, target), []).append(str(outcome))
    links = []
    for (source, target), keys in outcomes.items():
        # A link on the case's path names only the outcomes that put it there.
        used = [key for key in keys if graph_walk and (source, key) in graph_walk.route]
        label = ", ".join(_OUTCOMES[key] for key in used or keys if key in _OUTCOMES)
        label = "for now" if used and source in awaited else label
        links.append(Link(source, target, label, _use(graph_walk, source, target) if graph_walk and used else "unused"))
    return links


def _use(graph_walk: GraphWalk, source: str, target: str) -> Use:
    if ELIGIBLE in (source, target) and graph_walk.verdict != ELIGIBLE:
        return "open"
    if target == NOT_ELIGIBLE and graph_walk.verdict != NOT_ELIGIBLE:
        return "open"
    return "open" if graph_walk.statuses.get(source) == "unknown" else "taken"
