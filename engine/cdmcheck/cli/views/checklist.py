"""`rules show`: a ruleset as a checklist that a validator can read beside the text."""

import ast
from collections.abc import Iterable, Iterator

from rich.console import RenderableType
from rich.padding import Padding

from cdmcheck.cli.views.blocks import bullets, grid, heading, plain
from cdmcheck.common.formatting import join, upper_first, words
from cdmcheck.fields.declarations import CREDITS
from cdmcheck.rules.field_ranges import span
from cdmcheck.rules.graph import rules_in_order
from cdmcheck.rules.proofs import describe
from cdmcheck.rules.schema import MET, NOT_MET, STAGES, Component, Doubt, Flow, Rule, Ruleset, Test
from cdmcheck.rules.syntax import parse

_ENDS = {MET: "this stage is met", NOT_MET: "not eligible"}
_SIDES = {
    "below": " Above the range it is minor.",
    "above": " Below the range it is minor.",
    "gaining": " It is minor unless it raises the reductions.",
}


def checklist(ruleset: Ruleset) -> Iterator[RenderableType]:
    yield plain(f"{ruleset.id} version {ruleset.version}: {ruleset.title}", "bold")
    yield plain(f"Follows {ruleset.text}.")
    order = rules_in_order(ruleset)
    numbers = {name: number for number, (name, _) in enumerate(order, 1)}
    for stage in STAGES:
        names = [name for name, own in order if own == stage]
        flow = None if stage == "applicability" else ruleset.flow.get(stage)
        if names:
            yield heading(f"{stage.capitalize()} ({flow.cite if flow else 'every condition has to hold'})")
        if flow and flow.needed_if:
            yield plain(f"Needed only if {_line(flow.needed_if)}")
        for component in ruleset.components.values() if stage == "baseline" else ():
            yield from _component(component)
        for name in names:
            rule = ruleset.rules[name]
            yield plain(f"\n[ ] {numbers[name]}. {rule.title} ({rule.cite})", "bold")
            yield _details([*_terms(name, rule, ruleset), *_next(flow, name, numbers)])
    if ruleset.emissions:
        yield heading(f"Emission reductions ({ruleset.emissions.cite})")
        constants = [f"{c.symbol} = {c.value:g} {c.unit}: {c.meaning} ({c.cite})" for c in ruleset.constants.values()]
        yield bullets([f"Worked out by the module {ruleset.emissions.module}.", *constants])
    if ruleset.values:
        yield heading("Values that the rules share")
    for name, value in ruleset.values.items():
        yield bullets([f"{name} = {_line(value.formula)}\n{value.meaning} ({value.cite})"])
    yield from _doubts(ruleset, numbers)
    if ruleset.readings:
        yield heading("Readings of the texts")
        yield bullets(f"{reading.cite}: {reading.reading}" for reading in ruleset.readings.values())


def _doubts(ruleset: Ruleset, numbers: dict[str, int]) -> Iterator[RenderableType]:
    if ranges := [name for name in ruleset.all_doubts if name not in ruleset.doubts]:
        yield heading("Ranges of figures")
        yield bullets(_range(name, ruleset, numbers) for name in ranges)
    if ruleset.doubts:
        yield heading("Doubts")
    for name, doubt in ruleset.doubts.items():
        yield plain(f"\n[ ] {upper_first(words(name))} ({doubt.cite})", "bold")
        rows = [("Effect", _effect(doubt, numbers))]
        if doubt.weight != "minor" and doubt.serious_if:
            rows.append(("", f"It is minor unless {_line(doubt.serious_if)}"))
        if doubt.proof:
            rows.append(("Proof", f"{upper_first(describe(doubt.proof))}."))
        yield _details([*rows, *_test(doubt), ("Id", name)])
    if ruleset.words:
        yield heading("Words that the doubts look for")
        yield bullets(f"{name}: {', '.join(listed)}" for name, listed in ruleset.words.items())


def _range(name: str, ruleset: Ruleset, numbers: dict[str, int]) -> str:
    section, key, *inner, kind = ruleset.doubt_paths[name]
    field, keys = getattr(ruleset, section)[key], [key]
    for step in (step for step in inner if step != "fields"):
        field = field.item if step == "each" else field.fields[step]
        keys += [step] * (step != "each")
    limits = getattr(field, kind)
    is_open_ended = limits.serious != "gaining" and None in (limits.min, limits.max)
    side = "" if kind == "possible" or is_open_ended else _SIDES.get(limits.serious, "")
    effect = _effect(ruleset.all_doubts[name], numbers)
    return f"{'.'.join(keys)}: {span(field, limits)} is {kind} ({limits.source}). {effect}{side}"


def _effect(doubt: Doubt, numbers: dict[str, int]) -> str:
    if doubt.weight == "minor":
        return "Minor: it is noted."
    credits = "the period's credits" if doubt.period else "the credits"
    held = [
        credits if name == CREDITS else f"no. {numbers[name]}" if name in numbers else name for name in doubt.holds_up
    ]
    until = "the case is changed" if doubt.weight == "impossible" else "it is explained"
    return f"{doubt.weight.capitalize()}: it leaves {join(held)} open until {until}."


def _details(rows: Iterable[tuple[str, str]]) -> RenderableType:
    return Padding(
        grid((plain(f"{label:<10}", "dim"), plain(text)) for label, text in rows), (0, 0, 0, 4), expand=False
    )


def _component(component: Component) -> Iterator[RenderableType]:
    gate = f", if {_line(component.applies_if)}" if component.applies_if else ""
    yield plain(f"\nAlternatives for {component.title}{gate} ({component.cite})")
    overrides = [
        ("Override", f"Among {join(rule.among)}, {rule.select} is taken where {rule.reason} ({rule.cite}).")
        for rule in component.overrides.values()
    ]
    yield _details([*component.alternatives.items(), *overrides])


def _terms(name: str, rule: Rule, ruleset: Ruleset) -> Iterator[tuple[str, str]]:
    yield "Show that", f"{rule.requires}."
    texts = [*filter(None, [rule.applies_if]), rule.holds, *rule.let.values(), *rule.for_each.values()]
    read = dict.fromkeys(node.id for text in texts for node in ast.walk(parse(text)) if isinstance(node, ast.Name))
    yield from (("Ask", ruleset.facts[fact].question) for fact in read if fact in ruleset.facts)
    if rule.proof:
        yield "Proof", f"{upper_first(describe(rule.proof))}."
    if rule.assumed:
        yield "Assumed", "Taken as met, and listed as an assumption, while the case is silent."
    if rule.monitored:
        yield "Monitored", "A period that breaks it earns nothing. It fails if the whole crediting period does."
    yield from _test(rule)
    yield "Id", name


def _test(rule: Test) -> Iterator[tuple[str, str]]:
    yield from (("For each", f"{key} in {_line(text)}") for key, text in rule.for_each.items())
    if rule.applies_if:
        yield "Only if", _line(rule.applies_if)
    yield "Test", _line(rule.holds)
    yield from (("Where", f"{key} = {_line(text)}") for key, text in rule.let.items())


def _next(flow: Flow | None, name: str, numbers: dict[str, int]) -> Iterator[tuple[str, str]]:
    if flow:
        edges = flow.edges[name].items()
        yield "Next", "; ".join(f"{words(key)}: {_ENDS.get(end) or f'go to {numbers[end]}'}" for key, end in edges)


def _line(expression: str) -> str:
    return " ".join(expression.split())
