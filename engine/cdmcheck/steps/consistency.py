"""Contradictions within a case's alternatives, investment options and list of plants."""

from collections.abc import Iterator

from cdmcheck.common.errors import Problem, UnreadableError, suggest
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.contradictions import cash_flow_contradictions
from cdmcheck.finance.keys import member
from cdmcheck.readers.source import fold
from cdmcheck.rules.schema import Ruleset
from cdmcheck.steps.alternatives import Listed, list_alternatives
from cdmcheck.steps.common_practice import capacity_in


def contradictions(ruleset: Ruleset, root: Entry) -> Iterator[Problem]:
    yield from repeated_names(root)
    yield from analysis_contradictions(ruleset, root)


def analysis_contradictions(ruleset: Ruleset, root: Entry) -> Iterator[Problem]:
    if "alternatives" in ruleset.data:
        listed = {fold(item.id): item for item in list_alternatives(ruleset, root["alternatives"])}
        yield from _alternatives(ruleset, listed)
        yield from _options(ruleset, root["investment"], listed)
        yield from cash_flow_contradictions(root)
    if "common_practice" in ruleset.data:
        yield from _capacities(root["common_practice"])


def repeated_names(root: Entry) -> Iterator[Problem]:
    """A plant listed twice would be counted twice."""
    for table in root.walk():
        if table.field.type == "list" and "name" in table.field.fields and "kind" not in table.field.fields:
            seen = set()
            for name in (row["name"] for row in table if row["name"].given):
                if fold(name.value) in seen:
                    yield name.problem(f"The name '{name}' is used twice.", "Remove the copy, or tell the two apart.")
                seen.add(fold(name.value))


def _alternatives(ruleset: Ruleset, listed: dict[str, Listed]) -> Iterator[Problem]:
    for item in listed.values():
        stated = item.entry["component"]
        if not item.component:
            fix = f"Check its code, or add `component:` with one of {', '.join(ruleset.components)}."
            yield item.entry.problem(f"It is not clear which component '{item.id}' belongs to.", fix)
        elif stated.given and fold(stated.value) != fold(item.component):
            yield stated.problem(f"{item.id} belongs to the component '{item.component}'.", "Remove `component`.")
        twins = [other for other in listed.values() if other.is_project and other.component == item.component]
        if item.entry["is_project"].value and (not item.is_project or len(twins) > 1):
            fix = "Remove `is_project`; under TOOL01 or TOOL02, name a `component` of its own."
            yield item.entry["is_project"].problem("This component already has its project alternative.", fix)


def _options(ruleset: Ruleset, investment: Entry, listed: dict[str, Listed]) -> Iterator[Problem]:
    seen: set[frozenset[str]] = set()
    has_project = False
    for option in investment["options"]:
        scenarios = option["scenarios"]
        names = scenarios.value or ()
        optional = {fold(name) for component in ruleset.components.values() for name in component.optional}
        for name in (name for name in names if fold(name) not in listed and fold(name) not in optional):
            yield scenarios.problem(f"'{name}' is not an alternative.", suggest(name, (a.id for a in listed.values())))
        members = [listed[fold(name)] for name in names if fold(name) in listed]
        key = frozenset(map(fold, names))
        is_project = bool(members) and all(each.is_project for each in members)
        if scenarios.given and not names:
            yield scenarios.problem("The option names no alternative.", "List the alternatives that it stands for.")
        elif len({each.component for each in members}) < len(members):
            yield scenarios.problem("The option has two alternatives of one component.", "Give each its own option.")
        elif names and key in seen:
            yield scenarios.problem("Another option has the same alternatives.", "Keep one of the two.")
        elif is_project and has_project:
            yield scenarios.problem("The project is split over two options.", "Put all its lines in one option.")
        seen.add(key)
        has_project |= is_project
    also = investment["sensitivity"]["also_vary"]
    lines = [line for option in investment["options"] for line in option["lines"]]
    names = [member(line, key).value for line in lines for key in ("name", "part_of") if member(line, key).given]
    for name in (name for name in also.value or () if fold(name) not in map(fold, names)):
        yield also.problem(f"No line is called '{name}'.", suggest(name, names))


def _capacities(section: Entry) -> Iterator[Problem]:
    own = section["capacity"]
    for capacity in (row["capacity"] for row in section["projects"] if row["capacity"].given and own.given):
        if capacity.unit and not own.unit:
            yield own.problem("The project's capacity has no unit, but a listed plant's has.", "Add the unit.")
            continue
        try:
            capacity_in(capacity, own)
        except UnreadableError as error:
            yield capacity.problem(error.message, error.fix)
