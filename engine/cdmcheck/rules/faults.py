"""What keeps a ruleset from loading: keys and values that the format does not allow, and a graph that is not whole."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, TypeAlias, get_args, get_type_hints

import networkx as nx
from pydantic import BaseModel

from cdmcheck.common.errors import suggest
from cdmcheck.rules.graph import ELIGIBLE, EMISSIONS, NOT_ELIGIBLE
from cdmcheck.rules.schema import MET, NOT_MET, STAGES, Flow, Ruleset
from cdmcheck.rules.syntax import ExpressionError

KeyPath: TypeAlias = tuple[str | int, ...]
CITE_FIX = "Add `cite`, naming the text and its paragraph, such as `cite: AM0115, paragraph 4`."
_GRAPH_NAMES = (MET, NOT_MET, ELIGIBLE, NOT_ELIGIBLE, EMISSIONS, *STAGES)
_EXPECTED = {
    "string_type": ("Text is expected here.", "Put it in quotes."),
    "dict_type": ("Keys and values are expected here.", "Write each as `key: value`."),
    "model_type": ("Keys and values are expected here.", "Write each as `key: value`."),
    "tuple_type": ("A list is expected here.", "Write it like [first, second]."),
}


@dataclass(frozen=True, slots=True)
class Fault:
    code: str
    path: KeyPath
    message: str
    fix: str
    # The word to blame, which finds the line within a long expression or template.
    word: str = ""


def format_fault(error: Mapping[str, Any], model: type[BaseModel] = Ruleset) -> Fault:
    """One of pydantic's errors, in an author's terms."""
    path = tuple(step for step in error["loc"] if step != "[key]")
    key, cause = path[-1] if path else "", error.get("ctx", {}).get("error")
    if key == "cite" and error["type"] in ("missing", "value_error"):
        return Fault("missing-citation", path, "No citation is given.", CITE_FIX)
    if error["type"] == "missing":
        return Fault(
            "missing-key", path, f"`{key}` is required here.", "Add it; docs/extending/ruleset-format.md describes it."
        )
    if error["type"] == "extra_forbidden":
        fix = suggest(str(key), _keys_at(model, path[:-1]))
        return Fault("unknown-key", path, f"The key '{key}' is not known here.", fix)
    if isinstance(cause, ExpressionError):
        return Fault("forbidden-expression", path, str(cause), cause.fix, cause.word)
    if error["type"] == "literal_error":
        written = key if "[key]" in error["loc"] else error["input"]
        return Fault("bad-value", path, f"'{written}' is not allowed here.", f"Write {error['ctx']['expected']}.")
    text = error["msg"].removeprefix("Value error, ")
    message, fix = _EXPECTED.get(error["type"], (f"{text[:1].upper()}{text[1:]}.", "Correct it."))
    return Fault("bad-value", path, message, fix)


def _keys_at(model: type[BaseModel], path: KeyPath) -> list[str]:
    expected: Any = model
    for step in path:
        inner = get_type_hints(expected)[str(step)] if _is_model(expected) else _contained(expected)
        expected = get_args(inner)[0] if type(None) in get_args(inner) else inner
    return [key for key in expected.model_fields if key != "sha256"] if _is_model(expected) else []


def _is_model(annotation: object) -> bool:
    return isinstance(annotation, type) and not get_args(annotation) and issubclass(annotation, BaseModel)


def _contained(annotation: object) -> Any:
    return [inner for inner in get_args(annotation) if inner is not ...][-1]


def graph_faults(ruleset: Ruleset) -> Iterator[Fault]:
    for section, rules in (("conditions", ruleset.conditions), ("steps", ruleset.steps)):
        for name, rule in rules.items():
            if name in _GRAPH_NAMES:
                yield Fault("name-clash", (section, name), f"'{name}' is a node of every graph.", "Rename the rule.")
            if rule.monitored and rule.monitored not in rule.for_each:
                message = f"'{rule.monitored}' is not a variable of `for_each`."
                yield Fault(
                    "unknown-name", (section, name, "monitored"), message, suggest(rule.monitored, rule.for_each)
                )
    for name in (name for name in ruleset.steps if name in ruleset.conditions):
        yield Fault("name-clash", ("steps", name), f"'{name}' is both a condition and a step.", "Rename one of them.")
    placed: set[str] = set()
    for stage, flow in ruleset.flow.items():
        for name in (name for name in flow.edges if name in placed):
            fix = "Keep it in one flow. A step of the other can read it with passed()."
            yield Fault("name-clash", ("flow", stage, "edges", name), f"'{name}' is in both flows.", fix)
        placed.update(flow.edges)
        yield from _flow_faults(ruleset, flow, ("flow", stage))


def _flow_faults(ruleset: Ruleset, flow: Flow, path: KeyPath) -> Iterator[Fault]:
    links: list[tuple[KeyPath, str]] = [((*path, "start"), flow.start)]
    for step, edges in flow.edges.items():
        here = (*path, "edges", step)
        links += [((*here, outcome), target) for outcome, target in edges.items()]
        if step not in ruleset.steps:
            yield Fault("unknown-step", here, f"'{step}' is not a step.", suggest(step, ruleset.steps))
            continue
        for outcome in (outcome for outcome in ruleset.outcomes(step) if outcome not in edges):
            fix = f"Add `{outcome}:` with the next step, {MET} or {NOT_MET}."
            yield Fault("missing-edge", here, f"The outcome '{outcome}' of '{step}' has no edge.", fix)
    for here, target in ((here, target) for here, target in links if target not in (*flow.edges, MET, NOT_MET)):
        if target in ruleset.steps:
            outcomes = ", ".join(f"{outcome}: ..." for outcome in ruleset.outcomes(target))
            message = f"This leads to '{target}', whose outcomes have no edge in this flow."
            yield Fault("missing-edge", here, message, f"Add `{target}: {{{outcomes}}}` under `edges`.")
        else:
            yield Fault(
                "unknown-step", here, f"'{target}' is not a step.", suggest(target, (*ruleset.steps, MET, NOT_MET))
            )
    yield from _cycles(flow, path)


def flow_graph(flow: Flow) -> "nx.DiGraph[str]":
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_node(flow.start)
    for step, edges in flow.edges.items():
        graph.add_edges_from((step, target, {"outcome": outcome}) for outcome, target in edges.items())
    return graph


def _cycles(flow: Flow, path: KeyPath) -> Iterator[Fault]:
    """Each cycle is blamed on the edge that leads back towards the start."""
    graph = flow_graph(flow)
    while not nx.is_directed_acyclic_graph(graph):
        cycle = [edge[0] for edge in nx.find_cycle(graph, [flow.start, *graph])]
        last, first = cycle[-1], cycle[0]
        here = (*path, "edges", last, graph.edges[last, first]["outcome"])
        message = f"The steps form a cycle: {' -> '.join((*cycle, first))}."
        yield Fault("cycle", here, message, f"Lead one of these edges to a later step, {MET} or {NOT_MET}.")
        graph.remove_edge(last, first)
