"""Alternatives and periods by name, and the author's phrases inside a sentence."""

import re
from collections.abc import Iterable, Iterator
from functools import partial
from itertools import groupby

from cdmcheck.assessment.workings import Workings
from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.readers.source import fold
from cdmcheck.steps.alternatives import Alternative, Screening
from cdmcheck.steps.baseline import Choice
from cdmcheck.steps.investment import Option

# Any other first word may be a name, and keeps its capital.
_COMMON_OPENERS = frozenset(
    "a all an any bank banks both capital credit each every few finance financing funding high it its lack lenders "  # noqa: SIM905
    "local low most neither no none not only our some such that the their there these they this too we without".split()
)


def alternatives_of(workings: Workings) -> tuple[Alternative, ...]:
    run = workings.run
    screening = run.value("screening")[0] if "screening" in run.ruleset.values else None
    return screening.alternatives if isinstance(screening, Screening) else ()


def named(workings: Workings, subject: object, word: str = "and") -> str:
    """An alternative or its code, an option, a baseline, or a list of these: the name first, then the code."""
    if isinstance(subject, Option):
        return named(workings, subject.alternatives, "with")
    if isinstance(subject, list | tuple) and any(isinstance(item, Option) for item in subject):
        return formatting.join((named(workings, item) for item in subject), word)
    codes: dict[str, list[str]] = {}
    listed = dict.fromkeys(_codes(subject))
    # A ruleset may have one name for several together, under a key such as "T2 + C2".
    joint = {
        code: name
        for key, name in workings.case.ruleset.prose.alternatives.items()
        if word != "or" and listed.keys() >= set(key.split(" + "))
        for code in key.split(" + ")
        if code != key
    }
    for code in listed:
        codes.setdefault(joint.get(code) or _name(workings, code), []).extend([code] if is_code(code) else [])
    names = [f"{name} ({' with '.join(own)})" if own and own != [name] else name for name, own in codes.items()]
    return formatting.join(names, "or" if isinstance(subject, Unknown) else word)


def with_names(workings: Workings, sentence: str) -> str:
    """A sentence written for the terminal, with each alternative by its name."""
    prescribed = [code for code in workings.case.ruleset.prose.alternatives if " + " not in code]
    # An author's own code, or a name with a capital, may as well be that of a plant or a cash-flow line.
    for code in dict.fromkeys([*prescribed, *(a.id for a in alternatives_of(workings) if a.id.islower())]):
        key = re.escape(code)
        mention = (
            rf"(?<![\w(“-])(?<!with ){key}(?![\w)”-]| with )" if code.isupper() else rf"“{key}”|(?<=for ){key}(?=,)"
        )
        name = named(workings, code)
        described = "".join(re.escape(f" ({a.description})") for a in alternatives_of(workings) if a.id == code)
        pattern = rf"(^|[.?] )?(?:[Tt]he alternative )?(?:{mention})(?:{described})?"
        sentence = re.sub(pattern, partial(_in_place, name), sentence)
    return sentence


def _in_place(name: str, found: re.Match[str]) -> str:
    return name if found[1] is None else found[1] + formatting.upper_first(name)


def wanted(workings: Workings, question: str) -> str:
    """A question without its advice on how to type the answer. Where only the proof is wanting, the advice stays."""
    asked, mark, advice = question.rpartition("?")
    return formatting.upper_first(with_names(workings, question if "proof" in advice or not mark else asked + mark))


def is_code(key: str) -> bool:
    """Such as T3 or COG-A, where `continue` and `Gas engine` are words."""
    return key.isupper() or (any(map(str.isdigit, key)) and len(key) <= 4)


def _codes(subject: object) -> Iterator[str]:
    match subject:
        case list() | tuple():
            yield from (code for item in subject for code in _codes(item))
        case Alternative():
            yield subject.id
        case Choice():
            yield from _codes(subject.selected)
        case Unknown():
            yield from subject.candidates
        case Entry():
            yield str(subject.value)
        case _:
            yield str(subject).strip("“”")


def _name(workings: Workings, code: str) -> str:
    if prescribed := workings.case.ruleset.prose.alternatives.get(code):
        return prescribed
    description = next((a.description for a in alternatives_of(workings) if fold(a.id) == fold(code)), "")
    if description:
        return f"the alternative “{description.rstrip('. ')}”"
    return code if is_code(code) else f"the alternative “{formatting.words(code)}”"


def clause(text: str) -> str:
    """The author's sentence, to follow a colon."""
    text = text.strip().rstrip(".。")
    first, *rest = text.split() or [""]
    is_common = first.casefold() in _COMMON_OPENERS and not (rest and first == "Bank")
    return formatting.lower_first(text) if is_common else text


def spans_of(periods: Iterable[Period]) -> str:
    """Such as "2017, 2018 and 2020 to 2026"."""
    spans: list[str] = []
    ordered = sorted(set(periods))
    for _, group in groupby(
        enumerate(ordered), lambda pair: pair[1].year - pair[0] if pair[1].is_calendar_year else pair
    ):
        run = [_spoken(period) for _, period in group]
        spans += [f"{run[0]} to {run[-1]}"] if len(run) > 2 else run
    return formatting.join(spans)


def _spoken(period: Period) -> str:
    if period.is_calendar_year:
        return str(period)
    return f"the period from {formatting.long_date(period.start)} to {formatting.long_date(period.last_day)}"
