"""Telling from a header's words and unit what its column gives. Between two fields, nothing is guessed."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches

from cdmcheck.common import formatting
from cdmcheck.common.errors import UnreadableError
from cdmcheck.fields.scalars import PERCENT
from cdmcheck.fields.spreads import NUMERIC
from cdmcheck.readers.tables.headers import unit_in
from cdmcheck.readers.tables.table import Column
from cdmcheck.readers.units import is_unit
from cdmcheck.readers.values import in_unit
from cdmcheck.rules.outline_schema import Figure
from cdmcheck.rules.schema import Ruleset
from cdmcheck.screening.headers.contents import Content, suits
from cdmcheck.screening.headers.money import read_money, read_money_unit, without_year
from cdmcheck.screening.headers.targets import Choice, choices_of
from cdmcheck.screening.headers.wording import HARMLESS, NEGATIONS, Words, words_of

_GAP = re.compile(r"(?i)\s+in\s+|\s*[,:/–-]\s*|\s+|(?=[%$€£¥])")
# Beside a unit, these only say what it is a unit of.
_SUBSTANCE = re.compile(r"\s*(?:\bof\s+)?\b(?:LNG|COG|DME|[Gg]as|[Cc]oke|[Aa]lloy|[Pp]roduct)\b")
_RESULTS = frozenset({"irr", "firr", "npv", "payback", "cer", "credit", "reduction", "内部收益率"})
_PER = re.compile(r"(?i)(.+?)(?: per | ?/ ?)(?!years?$|yr$|[ay]$|annum$)(\w+)")
_MOST_CANDIDATES, _NEAR = 3, 0.3
_SHORTEST_MISSPELT, _MISSPELT = 6, 0.85
# How much of a fact's name a header needs to have, if it is not one of the names for it.
_ENOUGH_OF_A_FACT = 0.6
# A header that lacks one of these asks another question than a fact that has it.
_DECISIVE = frozenset({"new", "only", "same", "unchanged"})


@dataclass(frozen=True)
class Match:
    # None if the column cannot be read.
    choice: Choice | None = None
    unit: str = ""
    candidates: tuple[Choice, ...] = ()
    # Why it is not read, where its words alone would have matched.
    reason: str = ""


def match(column: Column, content: Content, ruleset: Ruleset, has_base: bool) -> Match:
    choices = list(choices_of(ruleset).values())
    known = sorted(frozenset().union(*(choice.vocabulary for choice in choices if choice.is_main)))
    refused = None
    for name, unit in readings(column):
        words = frozenset(_spelt_right(word, known) for word in words_of(name))
        money = read_money_unit(unit)
        # "LNG (CNY/t)" is a price, and so is "Power cost (CNY/kWh)".
        wordings = [words, words - {"cost", "rate"} | {"price"}] if money and money.per else [words]
        scores = [(max(_score(each, choice) for each in wordings), choice) for choice in choices]
        named = [(score, choice) for score, choice in scores if score]
        faults = [misfit(unit, content, choice) for _, choice in named]
        fitting = [pair for pair, fault in zip(named, faults, strict=True) if not fault]
        best = tuple(choice for score, choice in fitting if score == max(score for score, _ in fitting))
        if sorted((bool(each.target.figure), each.is_main) for each in best) == [(False, True), (True, True)]:
            # An outline's figure and the fact that it stands for.
            best = tuple(each for each in best if bool(each.target.figure) != has_base)
        if len(best) == 1:
            return Match(best[0], unit)
        if best:
            return Match(None, unit, best, f"It may be {formatting.join((f'`{each.key}`' for each in best), 'or')}.")
        if named and not refused:
            refused = Match(None, unit, tuple(choice for _, choice in named), faults[0])
    if not refused and words_of(column.name) & _RESULTS:
        return Match(reason="It reads like a result, and screening works those out itself.")
    return refused or Match(candidates=_nearest(*next(readings(column)), content, choices))


def readings(column: Column) -> Iterator[tuple[str, str]]:
    """The ways to part a header into a name and a unit."""
    name, unit = column.name.replace("_", " ").strip(" ?*:"), ""
    brackets = r"[(\[（]([^()\[\]（）]*)[)\]）]"
    notes, name = [*re.findall(brackets, name), column.note], re.sub(brackets, " ", name)
    for note in (part.strip() for each in notes for part in re.split(r";|,(?!\d)", each) if unit_in(part.strip())):
        if not unit and (found := _as_unit(note)):
            unit = found
        elif _as_unit(note) is None:
            name = f"{name} {note}"
    if (per := _PER.fullmatch(name.strip())) and is_unit(per[2]) and unit and "/" not in without_year(unit):
        yield per[1], f"{unit}/{per[2]}"
    yield name, unit
    for gap in () if unit else _GAP.finditer(name):
        if gap.start() and (found := _as_unit(name[gap.end() :].strip())):
            yield name[: gap.start()], found


def _as_unit(text: str) -> str | None:
    """Empty for one that says no more than "a year"."""
    unit = re.sub(r"(?i)^(mn|mln|mio|mill)\.? ", "million ", _SUBSTANCE.sub("", text).strip())
    unit = re.sub(r"(?i)^(\S+) (yr|year|a)$", r"\1/\2", unit)
    if not (bare := without_year(unit)):
        return "" if unit else None
    if bare.lower() in PERCENT:
        return "%"
    return unit if is_unit(bare) or read_money_unit(bare) else None


def misfit(unit: str, content: Content, choice: Choice) -> str:
    """Why a column of this unit and content cannot give the field. Empty if it can."""
    field = choice.target.field
    field = field.fields.get(field.shorthand, field)
    lead = f"It reads like `{choice.key}`, but"
    if not suits(content, field):
        return f"{lead} it holds {content}."
    try:
        if isinstance(field, Figure) and field.is_money:
            money = read_money("1", unit, per := field.unit.partition("/")[2])[1]
            if per and not money.per and (unit != without_year(unit) or (money.scale or 1) > 1):
                return f"{lead} that is a price, and {unit} an amount."
        elif field.type in ("share", "efficiency"):
            return "" if without_year(unit) in ("", "%") else f"{lead} that is a share, and not in {unit}."
        elif field.type in NUMERIC:
            is_rate = re.search(r"/|p[ad]$", field.unit)
            in_unit(1.0, unit if is_rate else without_year(unit), field.unit, field.other_units)
    except UnreadableError as error:
        return f"{lead} {formatting.lower_first(error.message)} {error.fix}"
    return ""


def _score(words: Words, choice: Choice) -> int:
    """0 for no match."""
    if words in choice.phrases:
        return 4 if choice.is_main else 2
    if not choice.is_main or not words <= choice.vocabulary | HARMLESS:
        return 0
    if any(phrase <= words and not (words - phrase) & NEGATIONS for phrase in choice.phrases):
        return 3
    own = words_of(choice.key)
    is_like_a_fact = choice.target.field.type == "boolean" and len(words & own) >= _ENOUGH_OF_A_FACT * len(own)
    return int(is_like_a_fact and words & NEGATIONS == own & NEGATIONS and own & _DECISIVE <= words)


def _spelt_right(word: str, known: list[str]) -> str:
    if len(word) < _SHORTEST_MISSPELT or word in known or word in HARMLESS:
        return word
    # "Unflared" is no slip for "flared".
    close = get_close_matches(word, known, 1, _MISSPELT)
    return close[0] if close and close[0][0] == word[0] and abs(len(close[0]) - len(word)) < 2 else word


def _nearest(name: str, unit: str, content: Content, choices: list[Choice]) -> tuple[Choice, ...]:
    words = words_of(name)

    def nearness(choice: Choice) -> float:
        return max((len((words & own) - HARMLESS) / len(words | own) for own in choice.phrases), default=0)

    near = [choice for choice in choices if nearness(choice) >= _NEAR and not misfit(unit, "nothing", choice)]
    near = [choice for choice in near if content == "text" or suits(content, choice.target.field)]
    return tuple(sorted(near, key=lambda choice: (not choice.is_main, -nearness(choice)))[:_MOST_CANDIDATES])
