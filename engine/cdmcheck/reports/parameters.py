"""How a report describes a figure that a case gives, and where the figure comes from."""

import re
from collections.abc import Iterator
from functools import cache

from cdmcheck.common import formatting
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.schema import Ruleset
from cdmcheck.terms.term import Term

UNSOURCED = ("Not given", "Project data; no evidence cited")
_ASKS_FOR_A_NOUN = re.compile(r"What (?:is|was|are|were) (?:the|its) ([^?.,]+)")


def declared_fields(ruleset: Ruleset) -> Iterator[tuple[str, Field]]:
    """Every field that holds one value, with the name of its key or of the map that it fills."""

    def below(key: str, field: Field) -> Iterator[tuple[str, Field]]:
        if field.each:
            yield from below(key, field.each)
        elif not field.fields:
            yield key, field
        for name, member in field.fields.items():
            if not (ruleset.programme and name == ruleset.programme.key):
                yield from below(key if name == field.shorthand else name, member)

    return below("", ruleset.case_field)


@cache
def _labels(ruleset: Ruleset) -> dict[int, str]:
    return {id(field): field.label or _derived_label(key, field) for key, field in declared_fields(ruleset)}


def _derived_label(key: str, field: Field) -> str:
    if found := _ASKS_FOR_A_NOUN.match(field.question):
        return formatting.upper_first(found[1])
    capitals = {word.casefold(): word for word in re.findall(r"\b[A-Z][A-Z0-9]+\b", f"{field.question} {field.symbol}")}
    return formatting.upper_first(" ".join(capitals.get(word, word) for word in key.split("_")))


def label_of(field: Field, ruleset: Ruleset) -> str:
    """A noun phrase: the ruleset's `label`, or one made from the field's question or key."""
    return _labels(ruleset).get(id(field), field.label or field.question)


def meaning_of(term: Term, ruleset: Ruleset) -> str:
    return term.meaning if term.entry is None else label_of(term.entry.field, ruleset)


def unit_of(term: Term) -> str:
    """A share enters an equation as a fraction."""
    return "fraction" if term.unit == "%" else term.unit


def evidence_title(key: str, root: Entry) -> str:
    """With its number in the evidence register."""
    document = root["evidence"][key]
    number = next((index for index, other in enumerate(root["evidence"], 1) if other is document), "?")
    return f"{document['title'].value or document.key} [{number}]"


def source_of(term: Term, root: Entry) -> str:
    entry = term.entry
    if entry is None:
        return term.reference
    if entry.evidence:
        return "; ".join(evidence_title(key, root) for key in entry.evidence)
    if not entry.given:
        return UNSOURCED[0] if term.value is None else "Default value"
    stated = _stated_source(entry, root)
    return f"Project data ({stated})" if stated else UNSOURCED[1]


def _stated_source(entry: Entry, root: Entry) -> str:
    """A fuel or a material says where its values come from in a `source` beside them."""
    section, _, rest = entry.path.partition(".")
    owners = root[section] if rest and section in root.field.fields and root[section].field.type == "map" else ()
    for owner in owners:
        if "source" in owner.field.fields and owner["source"].given and any(item is entry for item in owner):
            return str(owner["source"])
    return ""
