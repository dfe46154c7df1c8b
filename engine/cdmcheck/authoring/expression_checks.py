"""Every expression and template of a ruleset, checked with the names that it will see."""

import ast
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import networkx as nx

from cdmcheck.authoring.calls import check_call
from cdmcheck.authoring.inference import Site, Survey
from cdmcheck.authoring.lenient_loading import UNREADABLE
from cdmcheck.authoring.prose_checks import check_passage, check_subjects
from cdmcheck.authoring.shapes import ANYTHING, TEXT, TRUTH, Shape, list_of
from cdmcheck.authoring.templates import check_template
from cdmcheck.common.errors import suggest
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.faults import Fault, KeyPath
from cdmcheck.rules.schema import Check, Doubt, Proof, Rule, Ruleset, Test
from cdmcheck.rules.syntax import parse


def expression_faults(ruleset: Ruleset, lost_words: set[str]) -> Iterator[Fault]:
    survey = Survey(ruleset, check_call)
    for name in ruleset.values:
        survey.value(name)
    for section in ("conditions", "steps", "checks", "doubts"):
        for name, rule in getattr(ruleset, section).items():
            _check_test(Site(survey, (section, name)), rule, lost_words)
    _check_the_rest(Site(survey, ()))
    yield from survey.faults
    yield from _cycles(survey)
    yield from _unused_facts(survey, lost_words)


def _check_test(site: Site, test: Test, lost_words: set[str]) -> None:
    used: set[str] = set()
    base = site.path

    def let(name: str, chain: tuple[str, ...], user: Site) -> Shape:
        used.add(name)
        own = replace(user, path=(*base, "let", name))
        if name in chain:
            message = f"These names need each other: {' -> '.join((*chain[chain.index(name) :], name))}."
            return own.report("cycle", message, "Work one of them out from something else, or rename it.")
        deeper = {key: partial(let, key, (*chain, name)) for key in test.let if callable(user.names[key])}
        return own.bind(deeper).check(test.let[name])

    site = site.bind({name: partial(let, name, ()) for name in test.let})
    for name, text in test.for_each.items():
        site = site.bind({name: site.at("for_each", name).items(parse(text))})
    for key in ("applies_if", "holds"):
        _truth(site.at(key), getattr(test, key))
    if isinstance(test, Rule | Doubt) and test.proof:
        _check_proof(site.at("proof"), test.proof)
    if isinstance(test, Rule):
        _check_rule(site, test)
        check_passage(site, str(base[1]))
    elif isinstance(test, Doubt):
        _check_doubt(site, test)
    elif isinstance(test, Check):
        check_template(site.at("problem"), test.problem)
        _check_place(site.at("at"), test.at)
    for name in [name for name in test.let if name not in used and name not in lost_words]:
        site.at("let", name).report("unused-name", f"Nothing reads '{name}'.", "Use it, or remove it.")
        let(name, (), site)


def _check_place(site: Site, text: str) -> None:
    shape = site.check(text)
    if shape.kind != ANYTHING.kind and not shape.declared and shape.result is not Entry:
        site.report("type-mismatch", "`at` has to name a part of the case.", "Name the field to blame.")


def _check_doubt(site: Site, doubt: Doubt) -> None:
    check_template(site.at("note"), doubt.note)
    _truth(site.at("serious_if"), doubt.serious_if)
    places = [parse(doubt.at)] if doubt.at else []
    while places:
        if isinstance(place := places.pop(), ast.IfExp):
            site.at("at").expect(place.test, TRUTH.kind)
            places += [place.body, place.orelse]
        else:
            _check_place(site.at("at"), ast.unparse(place))
    if doubt.period and site.at("period").check(doubt.period).kind not in (ANYTHING.kind, "a result", "a group"):
        fix = "Name a variable that runs over a yearly table, or over periods(years)."
        site.at("period").report("type-mismatch", "`period` has to be a period or a yearly row.", fix)


def _check_rule(site: Site, rule: Rule) -> None:
    for key in ("met", "unmet", "open", "exempt"):
        check_template(site.at(key), getattr(rule, key))
    for key in (key for key in ("title", "requires") if "{{" in getattr(rule, key)):
        site.at(key).report(
            "bad-template", f"`{key}` is shown as it is written.", "Move the value to `met` or `unmet`."
        )
    period = site.names.get(rule.monitored)
    if isinstance(period, Shape) and period.kind not in (ANYTHING.kind, "a result"):
        fix = "Let it run over periods(years), and read the row with during(years, period)."
        site.at("monitored").report("type-mismatch", f"'{rule.monitored}' does not run over periods.", fix)


def _check_proof(site: Site, proof: Proof) -> None:
    register = site.survey.ruleset.data.get("evidence")
    kind = register.item.fields.get("kind") if register else None
    if proof.kind and kind and proof.kind not in kind.choices and proof.kind != UNREADABLE:
        fix = f"{suggest(proof.kind, kind.choices)} A new kind goes among the `choices` of data.evidence."
        site.report("unknown-choice", f"'{proof.kind}' is not a kind of evidence.", fix, proof.kind)
    if proof.min_years:
        site.at("min_years").check(proof.min_years, "a number")
    if proof.before:
        site.at("before").check(proof.before, "a date")
    for key in ("any_of", "all_of"):
        for index, option in enumerate(getattr(proof, key)):
            _check_proof(site.at(key, index), option)


def _check_the_rest(top: Site) -> None:
    ruleset = top.survey.ruleset
    check_subjects(top, ruleset)
    for name, component in ruleset.components.items():
        _truth(top.at("components", name, "applies_if"), component.applies_if)
        for key, override in component.overrides.items():
            site = top.at("components", name, "overrides", key, "when")
            _truth(
                site.bind({"remaining": list_of(replace(TEXT, choices=tuple(component.alternatives)))}), override.when
            )
    for stage, flow in ruleset.flow.items():
        _truth(top.at("flow", stage, "needed_if"), flow.needed_if)
    for name, reading in ruleset.readings.items():
        _truth(top.at("readings", name, "when"), reading.when)
    if ruleset.emissions and ruleset.emissions.credited_until:
        top.at("emissions", "credited_until").check(ruleset.emissions.credited_until, "a date")


def _truth(site: Site, text: str | None) -> None:
    if text is not None:
        site.check(text, TRUTH.kind)


def _cycles(survey: Survey) -> Iterator[Fault]:
    """Wording and overrides are worked out after what they belong to, so they may read it."""
    late = {"met", "unmet", "open", "exempt", "overrides"}
    graph: nx.DiGraph[KeyPath] = nx.DiGraph(pair for pair, path in survey.reads.items() if path[2] not in late)
    while not nx.is_directed_acyclic_graph(graph):
        cycle = [edge[:2] for edge in nx.find_cycle(graph)]
        names = " -> ".join(str(reader[1]) for reader, _ in (*cycle, cycle[0]))
        fix = "Work one of them out from something else."
        yield Fault("cycle", survey.reads[cycle[-1]], f"These need each other: {names}.", fix, str(cycle[0][0][1]))
        graph.remove_edge(*cycle[-1])


def _unused_facts(survey: Survey, lost_words: set[str]) -> Iterator[Fault]:
    read = {target[1] for _, target in survey.reads if target[0] == "facts"}
    fix = "Test it in a rule or remove it (an included one with `null`). What only equations read goes under `data`."
    for name in (name for name in survey.ruleset.facts if name not in read and name not in lost_words):
        yield Fault("unused-fact", ("facts", name), f"No rule reads the fact '{name}'.", fix)
