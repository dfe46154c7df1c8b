"""Faults in what a ruleset declares that do not keep it from loading."""

from collections.abc import Iterator

import networkx as nx

from cdmcheck.authoring.lenient_loading import UNREADABLE
from cdmcheck.common.errors import Place, UnreadableError, suggest
from cdmcheck.emissions.dispatch import ENTRY_POINTS, find_module
from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.fields.scalars import read_scalar
from cdmcheck.readers.source import Source
from cdmcheck.readers.units import is_unit
from cdmcheck.rules.faults import CITE_FIX, Fault, KeyPath, flow_graph
from cdmcheck.rules.schema import MET, NOT_MET, Ruleset


def declaration_faults(ruleset: Ruleset) -> Iterator[Fault]:
    yield from _reach(ruleset)
    yield from _components(ruleset)
    yield from _sections(ruleset)
    yield from _doubts(ruleset)
    for name, fact in ruleset.facts.items():
        if not fact.cite.strip() and fact.label != UNREADABLE:
            yield Fault("missing-citation", ("facts", name, "cite"), "No citation is given.", CITE_FIX)
    for section, fields in (("facts", ruleset.facts), ("data", ruleset.data)):
        for name, declared in fields.items():
            yield from _field(declared, (section, name))
            if name in ruleset.values or (section == "facts" and name in ruleset.data):
                message = f"'{name}' is declared twice among facts, data and values, and one hides the other."
                yield Fault("name-clash", (section, name), message, "Rename one of them.")


def _reach(ruleset: Ruleset) -> Iterator[Fault]:
    reached: set[str] = set()
    for stage, flow in ruleset.flow.items():
        graph = flow_graph(flow)
        # Where the start is itself at fault, that says nothing about the steps.
        found = (
            {flow.start, *nx.descendants(graph, flow.start)} if flow.start in (*flow.edges, MET, NOT_MET) else {*graph}
        )
        reached |= found
        if flow.edges and MET not in graph:
            message = f"No edge leads to {MET}, so no case can pass this stage."
            yield Fault("unreachable-node", ("flow", stage), message, f"Lead the last step's `pass` to {MET}.")
        for step in (step for step in flow.edges if step in ruleset.steps):
            for outcome in (each for each in flow.edges[step] if each not in ruleset.outcomes(step)):
                why = "`can_fail` is false" if outcome == "fail" else "it has no `applies_if`"
                message = f"'{step}' never has the outcome '{outcome}', since {why}."
                fix = "Remove the edge (an included one with `null`)."
                yield Fault("impossible-edge", ("flow", stage, "edges", step, outcome), message, fix)
    fix = "Lead an edge to it, or remove it and its edges (an included one with `null`)."
    for name in (name for name in ruleset.steps if name not in reached):
        yield Fault("unreachable-node", ("steps", name), f"No route from a flow's start reaches '{name}'.", fix)


def _doubts(ruleset: Ruleset) -> Iterator[Fault]:
    for name, doubt in ruleset.all_doubts.items():
        path = (*ruleset.doubt_paths[name], "holds_up")
        for target in (each for each in doubt.holds_up if each not in (*ruleset.doubts_on, UNREADABLE)):
            message = f"'{target}' is not a condition, a step, a stage or the credits."
            yield Fault("unknown-name", path, message, suggest(target, ruleset.doubts_on), target)
        if doubt.weight != "minor" and not doubt.holds_up:
            yield Fault("bad-value", path, "The doubt holds nothing up.", "Name what it does, or make it minor.")


def _components(ruleset: Ruleset) -> Iterator[Fault]:
    for key, component in ruleset.components.items():
        named: list[tuple[KeyPath, str]] = [(("optional",), name) for name in component.optional]
        named.append((("project",), component.project))
        for name, override in component.overrides.items():
            named.append((("overrides", name, "select"), override.select))
            named += [(("overrides", name, "among"), each) for each in override.among]
        for path, name in named:
            if component.alternatives and name not in ("", UNREADABLE, *component.alternatives):
                message, fix = (
                    f"'{name}' is not an alternative of this component.",
                    suggest(name, component.alternatives),
                )
                yield Fault("unknown-choice", ("components", key, *path), message, fix)


def _sections(ruleset: Ruleset) -> Iterator[Fault]:
    if not {"methodology", "project", "evidence"} <= ruleset.data.keys():
        fix = "Add `include: [case]`, or include tool01 or tool02, which bring it."
        yield Fault("missing-key", ("include",), "The sections that every case has are not declared.", fix)
    if not ruleset.emissions or ruleset.emissions.module == UNREADABLE:
        return
    if "years" not in ruleset.data:
        fix = "Declare `years`, with `type: yearly`, under `data`."
        yield Fault("missing-key", ("emissions",), "An emission module is run on each row of the case's `years`.", fix)
    try:
        find_module(ruleset.emissions.module)
    # Importing someone else's package can raise anything.
    except Exception as error:
        fix = f"Install the package that offers it as an entry point in the group {ENTRY_POINTS}, or correct the name."
        yield Fault("unknown-module", ("emissions", "module"), f"The module cannot be loaded: {error}.", fix)


def _field(declared: Field, path: KeyPath) -> Iterator[Fault]:
    for unit in (unit for unit in (declared.unit, *declared.other_units) if unit not in ("", "any", UNREADABLE)):
        if declared.type not in ("number", "integer"):
            message = f"A field of type {declared.type} has no unit."
            yield Fault("bad-value", (*path, "unit"), message, "Remove `unit`, or write `type: number`.")
        elif not is_unit(unit):
            fix = "Use one of those listed in docs/reference/input-files.md. For money or a count, leave `unit` out."
            yield Fault("unknown-unit", (*path, "unit"), f"The unit '{unit}' is not known.", fix)
    if declared.weighted_by == path[-1]:
        yield Fault(
            "bad-value", (*path, "weighted_by"), "A figure cannot be its own weight.", "Name a quantity beside it."
        )
    yield from _default(declared, (*path, "default"))
    for name, member in declared.fields.items():
        yield from _field(member, (*path, "fields", name))
        if member.weighted_by.partition(".")[0] not in ("", "lowest", "highest", UNREADABLE, *declared.fields):
            message, fix = (
                f"'{member.weighted_by}' is not a field beside it.",
                suggest(member.weighted_by, declared.fields),
            )
            yield Fault("unknown-name", (*path, "fields", name, "weighted_by"), message, fix)
    if declared.each:
        yield from _field(declared.each, (*path, "each"))


def _default(declared: Field, path: KeyPath) -> Iterator[Fault]:
    """A default is used as it stands, so it has to be what reading it would give."""
    if declared.default in (None, UNREADABLE):
        return
    try:
        read = None if declared.type in CONTAINERS else read_scalar(declared, Source(declared.default, Place())).value
    except UnreadableError:
        read = None
    if read != declared.default or isinstance(read, bool) != isinstance(declared.default, bool):
        fix = "Give true or false, one of the choices, or a bare figure in the field's unit (a share as a fraction)."
        yield Fault("type-mismatch", path, f"The default does not suit a field of type {declared.type}.", fix)
