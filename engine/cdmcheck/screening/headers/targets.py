"""All that a column may give under a ruleset, with the ways in which it may be headed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property

from cdmcheck.common import formatting
from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.rules.schema import Ruleset
from cdmcheck.screening.headers.paths import Target, target_of
from cdmcheck.screening.headers.wording import Words, words_of

# A site's table has no columns for these, unless it spells out their paths.
_NOT_BY_WORDING = ("claims", "evidence", "explanations", "alternatives", "investment.options", "format", "methodology")


@dataclass(frozen=True)
class Choice:
    # What `--map` calls it.
    key: str
    label: str
    target: Target
    names: tuple[str, ...]
    # A fact or an outline's figure. Any other place is matched only by its very words.
    is_main: bool = True

    @cached_property
    def phrases(self) -> frozenset[Words]:
        found = map(words_of, (*self.names, self.target.field.question))
        return frozenset(words for words in found if len(words) >= (1 if self.is_main else 2))

    @cached_property
    def vocabulary(self) -> Words:
        """What a figure's question leaves out, as in "without electricity", is no word for it."""
        question = self.target.field.question
        if self.target.field.type != "boolean":
            question = re.split(r",? (?:without|than|with what) ", question)[0]
        return frozenset().union(*map(words_of, (*self.names, question)))


@cache
def choices_of(ruleset: Ruleset) -> dict[str, Choice]:
    """The outline's figures, then the facts, then other places."""
    outline = ruleset.outline
    headers = outline.headers if outline else {}
    places = {}
    for path in _paths(ruleset, ruleset.case_field, ""):
        target, key = target_of(path, ruleset), path.removeprefix("facts.")
        field, parent = target.field, path.rpartition(".")[0].rpartition(".")[2]
        own = path.rpartition(".")[2]
        names = (own, f"{parent} {own}" if key == path else "", field.label, *headers.get(key, ()))
        is_main = key != path or key in headers
        if is_main or field.type != "text":
            label = field.label or spelt_like(key.replace(".", ": "), field.question)
            places[path] = Choice(key, label, target, names, is_main)
    figures = {}
    for key, figure in outline.figures.items() if outline else ():
        place = places.pop(figure.at, None)
        others = [name for name in place.names if len(words_of(name)) > 1] if place else []
        names = (key, figure.label, *figure.names, *others)
        steps = target_of(figure.at, ruleset).steps if figure.at else ()
        figures[key] = Choice(key, figure.label, Target(steps, figure, key), names)
    ordered = sorted(places.values(), key=lambda choice: not choice.is_main)
    return figures | {choice.key: choice for choice in ordered if choice.key not in figures}


def spelt_like(key: str, question: str) -> str:
    """A key in words. The field's question shows how its abbreviations are written."""
    capitals = {word.lower(): word for word in re.findall(r"\b[A-Z][A-Z\d]+\b", question)}
    return formatting.upper_first(" ".join(capitals.get(word, word) for word in formatting.words(key).split()))


def as_figure(target: Target, ruleset: Ruleset) -> Target:
    """In an outline, a column that spells out where a figure goes gives that figure."""
    path = re.sub(r"\[[0*]\]", "", target.path)
    figures = ruleset.outline.figures.items() if ruleset.outline else ()
    return next(
        (replace(target, field=figure, figure=key) for key, figure in figures if path and figure.at == path), target
    )


def _paths(ruleset: Ruleset, field: Field, path: str) -> Iterator[str]:
    if path in _NOT_BY_WORDING or (ruleset.programme and path == ruleset.programme.key):
        return
    if field.type not in CONTAINERS or field.shorthand:
        yield path
    elif field.type in ("group", "list", "yearly"):
        for name, member in field.fields.items():
            yield from _paths(ruleset, member, f"{path}.{name}".removeprefix("."))
