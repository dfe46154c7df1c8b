"""The case that the rows of each methodology are laid over."""

from collections.abc import Iterator
from contextlib import suppress

from cdmcheck.cases.case import Case
from cdmcheck.cases.loading import case_under
from cdmcheck.common.errors import InputError, Place
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.source import Source, fold
from cdmcheck.rules.schema import Ruleset

# What holds for a site whichever kind of plant is built on it. Cash flows, alternatives and similar plants do not.
_GENERAL = ("project", "facts", "electricity", "fuels")


def base_for(ruleset: Ruleset, base: Case | None, attachments: Attachments) -> Case:
    """The base case itself, or as much of it as means the same under another methodology."""
    if base and base.methodology == ruleset.id:
        return base
    source = Source({"methodology": Source(ruleset.id, Place())}, base.source.place if base else Place())
    case = case_under(ruleset, source, attachments)
    for path, item in _general_parts(base, ruleset) if base else ():
        with suppress(InputError):
            case = case_under(ruleset, with_value(case.source, path, item), attachments)
    return case


def _general_parts(base: Case, ruleset: Ruleset) -> Iterator[tuple[str, Source]]:
    if evidence := base.source.get("evidence"):
        yield "evidence", evidence
    for name in _GENERAL:
        section = base.source.get(name)
        for key, item in section.value.items() if section and isinstance(section.value, dict) else ():
            # An optional fact, such as being first of its kind, is a claim made for the base case's own technology.
            if name != "facts" or (fold(key) in ruleset.facts and not ruleset.facts[fold(key)].optional):
                yield f"{name}.{key}", item
