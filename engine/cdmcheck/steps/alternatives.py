"""Listing a case's alternatives, and screening them for credibility, law and barriers."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from cdmcheck.common import formatting
from cdmcheck.common.logic import Truth, Unknown, all_of, any_of, ask, implies, known, negate
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.source import fold
from cdmcheck.rules.schema import Ruleset
from cdmcheck.rules.scope import Scope

NONE_LEFT = ask(
    "alternatives",
    "Which alternative would happen without the CDM? Every one listed is eliminated: add or reconsider one.",
)


@dataclass(frozen=True, slots=True)
class Listed:
    """An alternative that the ruleset prescribes or the case adds."""

    id: str
    # Empty where the case leaves it unclear.
    component: str
    description: str
    is_project: bool
    entry: Entry


def list_alternatives(ruleset: Ruleset, given: Entry) -> Iterator[Listed]:
    named = {fold(entry.key): entry for entry in given}
    for key, component in ruleset.components.items():
        for name, description in component.alternatives.items():
            if fold(name) in named or name not in component.optional:
                entry = named.pop(fold(name), None)
                entry = given[name] if entry is None else entry
                yield Listed(name, key, entry["description"].value or description, name == component.project, entry)
    for entry in named.values():
        is_project = ruleset.open_components and bool(entry["is_project"].value)
        yield Listed(entry.key, _component_of(entry, ruleset), entry["description"].value or "", is_project, entry)


def _component_of(entry: Entry, ruleset: Ruleset) -> str:
    """The component that it names, the only one there is, or the one whose codes it follows (T6 after T1 to T5)."""
    if stated := entry["component"].value:
        declared = next((key for key in ruleset.components if fold(key) == fold(stated)), "")
        return declared or (fold(stated) if ruleset.open_components else "")
    fitting = [
        key
        for key, component in ruleset.components.items()
        if len(ruleset.components) == 1 or _stem(entry.key) in map(_stem, component.alternatives)
    ]
    return fitting[0] if len(fitting) == 1 else ""


def _stem(code: str) -> str:
    return re.split(r"[\d_]", fold(code))[0]


@dataclass(frozen=True, slots=True)
class Alternative:
    id: str
    component: str
    description: str
    is_project: bool
    entry: Entry
    # Whether its component is part of this project.
    active: Truth
    credible: Truth
    lawful: Truth
    unblocked: Truth
    # The project is one undertaking: where any part of it falls, so do the others.
    stands: Truth

    @property
    def name(self) -> str:
        return alternative_name(self.id)

    @property
    def label(self) -> str:
        return _label(self.id, self.description)

    @property
    def is_out(self) -> bool:
        return self.stands is False and self.active is True

    @property
    def reason(self) -> str:
        """Why it is eliminated, if it is."""
        stated = self.entry["reason"].value
        if self.credible is False:
            return f"it is not credible: {_clause(stated)}" if stated else "it is not credible"
        if self.lawful is False:
            return f"it breaks binding law that is enforced{f': {_clause(stated)}' if stated else ''}"
        if self.unblocked is False:
            return f"it faces {formatting.join(_barrier(barrier) for barrier in self.entry['barriers'])}"
        return "another part of the project is eliminated" if self.stands is False else ""


def alternative_name(code: str) -> str:
    """In a sentence, a code that is a plain word needs quotes to be told from the rest."""
    return f"“{code}”" if code.islower() else code


def _label(code: str, description: str) -> str:
    name = alternative_name(code)
    return f"{name} ({formatting.lower_first(description)})" if description else name


def _clause(text: str) -> str:
    return f"“{text.rstrip('. ')}”"


def _barrier(barrier: Entry) -> str:
    kind = str(barrier["kind"])
    name = "a barrier" if kind == "other" else f"{'an' if kind[0] in 'aeiou' else 'a'} {kind} barrier"
    return f"{name}, {_clause(barrier['description'].value)}" if barrier["description"].given else name


@dataclass(frozen=True, slots=True)
class Screening:
    """The alternatives of every component that is, or may be, part of the project."""

    alternatives: tuple[Alternative, ...]
    # Asks for an alternative where a component lists nothing but the project.
    has_choice: Truth

    def of(self, component: str) -> list[Alternative]:
        return [alternative for alternative in self.alternatives if alternative.component == component]

    @property
    def components(self) -> list[str]:
        return list(dict.fromkeys(alternative.component for alternative in self.alternatives))

    @property
    def project(self) -> list[Alternative]:
        return [alternative for alternative in self.alternatives if alternative.is_project]

    @property
    def rivals(self) -> list[Alternative]:
        contested = {alternative.component for alternative in self.project}
        return [a for a in self.alternatives if a.component in contested and not a.is_project]

    @property
    def project_is_lawful(self) -> Truth:
        return all_of(implies(a.active, a.lawful) for a in self.project)

    @property
    def project_is_blocked(self) -> Truth:
        return any_of(all_of((a.active, negate(a.unblocked))) for a in self.project)

    @property
    def project_has_barrier(self) -> bool:
        """Whether it is known to have one."""
        return self.project_is_blocked is True

    @property
    def project_stands(self) -> Truth:
        return all_of(implies(a.active, a.stands) for a in self.project)

    @property
    def project_barriers(self) -> list[str]:
        return list(dict.fromkeys(_barrier(barrier) for a in self.project for barrier in a.entry["barriers"]))

    @property
    def lawful_rivals(self) -> list[str]:
        return [a.name for a in self.rivals if a.credible is True and a.lawful is True]

    @property
    def standing_rivals(self) -> list[str]:
        return [a.id for a in self.rivals if a.stands is True]

    @property
    def a_rival_is_lawful(self) -> Truth:
        return self._any_rival([all_of((a.active, a.credible, a.lawful)) for a in self.rivals])

    @property
    def a_rival_stands(self) -> Truth:
        return self._any_rival([all_of((a.active, a.stands)) for a in self.rivals])

    def _any_rival(self, results: list[Truth]) -> Truth:
        return any_of([*results, self.has_choice] if isinstance(self.has_choice, Unknown) else results)


def screen_alternatives(scope: Scope) -> Screening:
    ruleset, given = scope.run.ruleset, scope.run.root["alternatives"]
    activity = {key: scope.truth(component.applies_if) for key, component in ruleset.components.items()}
    listed = [item for item in list_alternatives(ruleset, given) if activity.get(item.component, True) is not False]
    # Each screening step cites the answers that it tests; later steps only rest on them.
    aside = scope.aside()
    tests = [_tests(item, aside) for item in listed]
    scope.reads.indirect |= aside.reads.all
    project_stands = all_of(
        implies(activity.get(item.component, True), all_of(results))
        for item, results in zip(listed, tests, strict=True)
        if item.is_project
    )
    alternatives = tuple(
        Alternative(
            *(item.id, item.component, item.description, item.is_project, item.entry),
            activity.get(item.component, True),
            *results,
            stands=all_of((*results, project_stands)) if item.is_project else all_of(results),
        )
        for item, results in zip(listed, tests, strict=True)
    )
    lonely = {a.component for a in alternatives} - {a.component for a in alternatives if not a.is_project}
    question = "Which alternatives to the project are there? List current practice as `continue`, and any others."
    return Screening(alternatives, ask(f"{given.name}.continue", question) if lonely else True)


def _tests(item: Listed, scope: Scope) -> tuple[Truth, Truth, Truth]:
    entry = item.entry
    if not entry.given:
        named = _label(item.id, item.description)
        unlisted = ask(entry.name, f"Is the alternative {named} credible and lawful, and does any barrier prevent it?")
        return unlisted, unlisted, unlisted
    lawful = any_of((scope.read(entry["legal"]), negate(scope.read(entry["law_enforced"]))))
    barriers = scope.items(entry["barriers"])
    for barrier in entry["barriers"]:
        scope.read(barrier["kind"])
    return scope.read(entry["credible"]), lawful, barriers if isinstance(barriers, Unknown) else not barriers


@dataclass(frozen=True, slots=True)
class Examination:
    """One screening step: who went in, who fell and who remains."""

    # True once every answer that matters is given; never false.
    complete: Truth
    # The same, leaving the project's own answers aside.
    rivals_complete: Truth
    examined: list[Alternative]
    removed: list[Alternative]
    remaining: list[str]
    # Unlawful, but kept because the law is not enforced.
    excused: list[str]
    # Unknown, with what to reconsider, where a component has no alternative left.
    some_remain: Truth


_TESTS = {"credible": ("credible", "reason"), "lawful": ("legal", "law_enforced"), "unblocked": ()}


def examine_alternatives(scope: Scope, screening: Screening, test: str) -> Examination:
    """`test` is credible, lawful or unblocked, each applied to what the earlier ones leave."""
    earlier = list(_TESTS)[: list(_TESTS).index(test)]
    examined = [a for a in screening.alternatives if all(getattr(a, name) is not False for name in earlier)]
    for alternative in examined:
        entries = [alternative.entry[key] for key in _TESTS[test]]
        entries += [row["kind"] for row in alternative.entry["barriers"]] if test == "unblocked" else []
        for entry in filter(lambda entry: entry.given, entries):
            scope.read(entry)
    open_points = [(a, known(a.active, getattr(a, test))) for a in examined if a.stands is not False]
    emptied = [key for key in screening.components if all(a.is_out for a in screening.of(key))]
    return Examination(
        complete=all_of([*(point for _, point in open_points), screening.has_choice]),
        rivals_complete=all_of([*(point for a, point in open_points if not a.is_project), screening.has_choice]),
        examined=examined,
        removed=[a for a in examined if getattr(a, test) is False],
        remaining=[a.name for a in examined if (a.stands if test == "unblocked" else getattr(a, test)) is True],
        excused=[a.name for a in examined if a.lawful is True and a.entry["legal"].value is False],
        some_remain=NONE_LEFT if emptied else True,
    )
