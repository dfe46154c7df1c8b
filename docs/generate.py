"""Fill in the generated parts of the docs: `python docs/generate.py`.

A part runs from `<!-- generated: WHAT -->` to `<!-- end generated -->`, where WHAT is one of:

    ruleset ID            all that a ruleset declares, less what a reference page shows
    keys ID PATH...       that ruleset's case keys at and under those paths
    constants ID TOOL     its constants that cite that tool
    options COMMAND       a command's options
    shared-readings       the readings that several rulesets have

A shipped ruleset with no page in methodologies/ gets one.
"""

import re
import sys
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any
from unittest.mock import patch

import typer

from cdmcheck import load_case
from cdmcheck.assessment.workings import Workings
from cdmcheck.cli.app import build_app
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.fields.declarations import Field
from cdmcheck.rules.graph import decision_graph, rules_in_order
from cdmcheck.rules.library import find_ruleset, ruleset_files
from cdmcheck.rules.schema import Check, Doubt, Reading, Ruleset
from cdmcheck.terms.formulas import in_symbols
from cdmcheck.terms.term import Term

DOCS = Path(__file__).parent
_PART = re.compile(r"(?s)<!-- generated: (.*?) -->\n.*?<!-- end generated -->")
_KEY_HEADERS = ("Key", "Form", "Question", "If absent")
_CONSTANT_HEADERS = ("Symbol", "Value", "Meaning", "Text")

Row = tuple[str, ...]


def pages() -> dict[Path, str]:
    """Each page that has a generated part, as it should read."""
    texts = {path: path.read_text(encoding="utf-8") for path in sorted(DOCS.rglob("*.md"))}
    for ruleset in _shipped().values():
        blank = f"# {ruleset.id}: {ruleset.title}\n\n{_part(f'ruleset {ruleset.id}', ())}\n"
        texts.setdefault(DOCS / "methodologies" / f"{ruleset.id.lower()}.md", blank)
    requests = [request.split() for text in texts.values() for request in _PART.findall(text)]
    shown = {row for kind, *words in requests if kind in _ROWS for row in _ROWS[kind](_shipped()[words[0]], *words[1:])}
    return {
        path: _PART.sub(lambda match: _part(match[1], _blocks(match[1], shown)), text)
        for path, text in texts.items()
        if _PART.search(text)
    }


def equations(ruleset: Ruleset) -> dict[int, dict[str, tuple[Term, str]]]:
    """For each numbered equation that the scenarios reach: its terms by symbol, with the function that writes each."""
    found: dict[int, dict[str, tuple[Term, str]]] = {}
    name_term = Term.named

    def record(term: Term, *arguments: Any, **keywords: Any) -> Term:
        named, caller = name_term(term, *arguments, **keywords), sys._getframe(1)
        module = caller.f_globals["__name__"].removeprefix("cdmcheck.emissions.")
        function = f"{module}.{caller.f_code.co_qualname.partition('.<locals>')[0]}"
        if cited := re.match(rf"{ruleset.id}, equations? (\d+(?:(?:, | and )\d+)*)", named.reference):
            for number in re.findall(r"\d+", cited[1]):
                found.setdefault(int(number), {}).setdefault(function, (named, function))
        return named

    # The worked example comes first, so that its terms are the ones shown.
    paths = sorted(SCENARIOS.glob(f"{ruleset.id.lower()}*.yaml"), key=lambda path: (len(path.name), path.name))
    with patch.object(Term, "named", record):
        for case in map(load_case, paths):
            for unit in case.units or (case,):
                assert Workings.of(unit).ledger
    return dict(sorted(found.items()))


@cache
def _shipped() -> dict[str, Ruleset]:
    return {ruleset.id: ruleset for ruleset in map(find_ruleset, sorted(ruleset_files()))}


def _part(request: str, blocks: Iterable[str]) -> str:
    stamp = f"<!-- generated: {request} -->\n<!-- Written by docs/generate.py. Change the source, not this part. -->"
    return "\n\n".join((stamp, *blocks, "<!-- end generated -->"))


def _blocks(request: str, shown: set[Row]) -> Iterable[str]:
    match request.split():
        case ["ruleset", name]:
            return _ruleset(_shipped()[name], shown)
        case ["keys", name, *paths]:
            return [_table(_KEY_HEADERS, _keys(_shipped()[name], *paths))]
        case ["constants", name, tool]:
            return [_table(_CONSTANT_HEADERS, _constants(_shipped()[name], tool))]
        case ["options", command]:
            return [_table(("Option", "Meaning"), _options(command))]
        case ["shared-readings"]:
            return [_shared_readings()]
    raise ValueError(f"no part can be generated for {request!r}")


def _table(headers: Row, rows: Iterable[Iterable[str]]) -> str:
    lines = [headers, ["---"] * len(headers), *rows]
    return "\n".join(f"| {' | '.join(' '.join(cell.split()).replace('|', '/') for cell in line)} |" for line in lines)


def _section(title: str, headers: Row, rows: Iterable[Row], lead: str = "") -> list[str]:
    rows = list(rows)
    return [block for block in (f"## {title}", lead, _table(headers, rows)) if block and rows]


def _codes(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _ruleset(ruleset: Ruleset, shown: set[Row]) -> Iterator[str]:
    yield "## Text"
    yield f"{ruleset.title}. The rules follow {ruleset.text}."
    if ruleset.tools:
        yield _table(("Tool", "Version applied"), ruleset.tools.items())
    if scenarios := sorted(SCENARIOS.glob(f"{ruleset.id.lower()}*.yaml")):
        yield f"Example cases: {', '.join(f'[{path.stem}](../../scenarios/{path.name})' for path in scenarios)}."
    yield from _section(
        "Keys",
        _KEY_HEADERS,
        (row for row in _keys(ruleset) if row not in shown),
        "These add to or replace the keys of the [case format](../reference/case-format.md), the "
        "[investment analysis](../reference/investment.md) and the "
        "[calculation tools](../reference/calculation-tools.md).",
    )
    yield from _section("Constants", _CONSTANT_HEADERS, (row for row in _constants(ruleset) if row not in shown))
    yield from _limits(ruleset)
    yield from _map(ruleset)
    yield from _section(
        "Readings",
        ("Text", "Point", "Reading"),
        (row for row in map(_reading, ruleset.readings.values()) if _users()[row] == [ruleset.id]),
        "The [shared readings](../reference/readings.md) apply too.",
    )


def _keys(ruleset: Ruleset, *paths: str) -> Iterator[Row]:
    fields = {f"facts.{name}": fact for name, fact in ruleset.facts.items()} | ruleset.data
    for name, section in fields.items():
        for path, field in _walk(name, section):
            if not paths or any(re.match(rf"{re.escape(wanted)}\b", path) for wanted in paths):
                yield f"`{path}`", _form(field), field.question, _if_absent(field)
    if ruleset.programme and not paths:
        yield f"`{ruleset.programme.key}`", "list", ruleset.programme.question, "Optional"


def _walk(path: str, field: Field) -> Iterator[tuple[str, Field]]:
    yield path, field
    if field.each:
        yield from _walk(f"{path}.*", field.each)
    for name, member in field.fields.items():
        yield from _walk(f"{path}{'' if field.type == 'group' else '[]'}.{name}", member)


def _form(field: Field) -> str:
    parts = [" or ".join((field.unit, *field.other_units)) if field.unit not in ("", "any") else field.type]
    if names := field.choices or field.keys:
        parts = [f"{'map of ' if field.keys else ''}{_codes(names)}{' or another' if field.open else ''}"]
    if field.positive:
        parts.append("above 0")
    if field.minimum is not None:
        parts.append(f"at least {field.minimum:g}")
    if field.maximum is not None:
        parts.append(f"at most {field.maximum:g}")
    if field.shorthand:
        parts.append(f"or a bare `{field.shorthand}`")
    return ", ".join(parts)


def _if_absent(field: Field) -> str:
    if field.default is not None:
        return f"`{str(field.default).lower() if isinstance(field.default, bool) else field.default}`"
    return field.assumption or ("Refused" if field.required else "Optional" if field.optional else "")


def _constants(ruleset: Ruleset, tool: str = "") -> Iterator[Row]:
    for each in ruleset.constants.values():
        if tool in each.cite:
            value = each.value * 100 if each.unit == "%" else each.value  # a share is held as a fraction
            yield f"`{each.symbol}`", f"{value:g} {each.unit}", each.meaning, each.cite


_ROWS = {"keys": _keys, "constants": _constants}


def _limits(ruleset: Ruleset) -> Iterator[str]:
    """The checks and doubts, less those that the page of an included tool has."""
    tools = [other for other in _shipped().values() if other is not ruleset and other.id.lower() in ruleset.include]
    inherited = [test for tool in tools for test in (*tool.checks.values(), *tool.all_doubts.values())]
    links = "".join(f" Those of [{tool.id}]({tool.id.lower()}.md) apply too." for tool in tools)
    yield from _section(
        "Checks",
        ("Check", "Expects", "Remedy"),
        ((f"`{name}`", _test(each), each.fix) for name, each in ruleset.checks.items() if each not in inherited),
        f"A case that breaks one is refused.{links}",
    )
    yield from _section(
        "Doubts",
        ("Doubt", "Weight", "Holds up", "Source"),
        (_doubt(name, each) for name, each in ruleset.all_doubts.items() if each not in inherited),
        f"See [doubts](../reference/doubts.md). `cdmcheck rules show {ruleset.id}` prints each one's test.{links}",
    )


def _doubt(name: str, doubt: Doubt) -> Row:
    is_minor = doubt.weight == "minor"
    weight = f"{doubt.weight} or minor" if doubt.serious_if and not is_minor else doubt.weight
    return f"`{name}`", weight, "" if is_minor else _codes(doubt.holds_up), doubt.cite


def _test(check: Check) -> str:
    text = f"`{check.holds.strip()}`"
    return f"{text} if `{check.applies_if.strip()}`" if check.applies_if else text


def _options(name: str) -> Iterator[Row]:
    group: Any = typer.main.get_command(build_app())
    for option in group.get_command(typer.Context(group), name).params:
        if option.param_type_name == "option" and not option.hidden:
            has_default = not option.is_flag and isinstance(option.default, int | float | str) and option.default != ""
            default = f" Default: {option.default}." if has_default else ""
            yield _codes(option.opts), f"{option.help or ''}{default}"


def _map(ruleset: Ruleset) -> Iterator[str]:
    graph = decision_graph(ruleset)
    if ruleset.conditions:
        yield "## Applicability conditions"
        rows = ((rule.cite, f"`{name}`", rule.requires) for name, rule in ruleset.conditions.items())
        yield _table(("Text", "Rule id", "It must be shown that"), rows)
    yield "## Baseline and additionality steps"
    steps = [(name, ruleset.steps[name]) for name, _ in rules_in_order(ruleset) if name in ruleset.steps]
    edges = {
        name: "; ".join(sorted(f"{key.replace('_', ' ')}: `{end}`" for _, end, key in graph.out_edges(name, keys=True)))
        for name, _ in steps
    }
    rows = ((rule.cite, f"`{name}`", rule.requires) for name, rule in steps)
    yield _table(
        ("Text", "Rule id", "It must be shown that", "Next"), ((*row, edges[row[1].strip("`")]) for row in rows)
    )
    yield "## Alternatives"
    yield _table(
        ("Text", "Component", "Alternative", "Meaning"),
        (
            (component.cite, f"`{key}`", f"`{name}`", meaning)
            for key, component in ruleset.components.items()
            for name, meaning in component.alternatives.items()
        ),
    )
    overrides = [(name, rule) for part in ruleset.components.values() for name, rule in part.overrides.items()]
    if overrides:
        yield _table(
            ("Text", "Override", "Selects", "Because"), ((r.cite, f"`{n}`", r.select, r.reason) for n, r in overrides)
        )
    if ruleset.emissions and equations(ruleset):
        yield "## Equations"
        yield "Functions are in `cdmcheck.emissions`. Each formula is the trace of a shipped scenario."
        yield _table(
            ("Equation", "Gives", "Function", "As computed"),
            (
                (str(number), term.meaning, f"`{function}`", f"`{term.symbol} = {in_symbols(term)}`")
                for number, terms in equations(ruleset).items()
                for term, function in terms.values()
            ),
        )


def _reading(reading: Reading) -> Row:
    return reading.cite, reading.point, reading.reading


@cache
def _users() -> dict[Row, list[str]]:
    users: dict[Row, list[str]] = {}
    for ruleset in _shipped().values():
        for reading in ruleset.readings.values():
            users.setdefault(_reading(reading), []).append(ruleset.id)
    return users


def _shared_readings() -> str:
    rows = ((*row, ", ".join(names)) for row, names in _users().items() if len(names) > 1)
    return _table(("Text", "Point", "Reading", "Under"), rows)


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8", newline="\n")
