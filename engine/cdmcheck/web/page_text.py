"""Questions and messages speak of a case file. On a page there are forms instead."""

import re
from collections.abc import Iterator
from functools import lru_cache

from cdmcheck.common import formatting
from cdmcheck.fields.declarations import Field
from cdmcheck.rules.schema import Ruleset

_ALWAYS_CAPITALS = {"PV", "IRR", "NPV"}
_ON_A_PAGE = (
    (r" An empty list says that there are none\.", ""),
    (r"An empty list is doing nothing", "For doing nothing, tick None"),
    (r"`lines: \[\]` is doing nothing", "for doing nothing, tick None under its lines"),
    (r"Which file beside the case", "Which file"),
    (r"Add a key such as year: 2020\.", "Type a year such as 2020."),
    (r"Upload it too, under that name\.", "Add it under Data files."),
    (r", and stop citing `[^`]+`", ""),
    (r"`cdmcheck (\w+)`", r"the \1"),
    (r"`(\w+)`", lambda found: f"“{formatting.words(found[1])}”"),
    (r"`", ""),
)


def for_page(text: str) -> str:
    for pattern, replacement in _ON_A_PAGE:
        text = re.sub(pattern, replacement, text)
    return text


def label(key: str, ruleset: Ruleset) -> str:
    """A key as a heading, with the abbreviations that the ruleset writes in capitals."""
    words = (word.upper() if word.upper() in _abbreviations(ruleset) else word for word in key.split("_"))
    return formatting.upper_first(" ".join(words))


@lru_cache(maxsize=16)
def _abbreviations(ruleset: Ruleset) -> frozenset[str]:
    """A symbol may spell an ordinary word in capitals, such as DATE."""
    text = " ".join(_texts(ruleset.case_field))
    ordinary = {word.upper() for word in re.findall(r"(?<= )[a-z]+(?= )", text)}
    return frozenset(re.findall(r"(?<![A-Za-z])[A-Z][A-Z0-9]{2,}(?![a-z])", text)) - ordinary | _ALWAYS_CAPITALS


def _texts(field: Field) -> Iterator[str]:
    yield from (field.question, field.symbol)
    for inner in (*field.fields.values(), *filter(None, [field.each])):
        yield from _texts(inner)
