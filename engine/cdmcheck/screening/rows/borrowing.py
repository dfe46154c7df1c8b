"""What a row takes from the base case, and the base case's judgements, which hold only for its own figures."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

from cdmcheck.assessment.workings import Workings
from cdmcheck.cases.case import Case
from cdmcheck.common import formatting
from cdmcheck.common.logic import same
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.source import fold
from cdmcheck.rules.doubts import EXPLANATIONS
from cdmcheck.rules.expressions import is_number
from cdmcheck.screening.headers.targets import spelt_like
from cdmcheck.screening.outcomes import Borrowed

_NO_ANSWERS = ("format", "methodology", "evidence", "claims", "project.name")
_OF_A_LINE = re.compile(r".*\.lines\[\d+\]")
# These move no return that a variation is judged on.
_BESIDE_THE_RETURN = ("investment.credit", "investment.sensitivity.reason", "investment.sensitivity.likelihood")


@dataclass(frozen=True)
class Judgement:
    # Where the base case makes it.
    paths: tuple[str, ...]
    # It lapses where a path that starts with one of these differs.
    rests_on: tuple[str, ...]
    words: str

    def lapses(self, changed: Collection[str]) -> bool:
        return any(path.startswith(self.rests_on) and not path.startswith(_BESIDE_THE_RETURN) for path in changed)


def judgements_of(base: Case) -> list[Judgement]:
    found = []
    if "investment" in base.ruleset.data and (likelihood := base["investment"]["sensitivity"]["likelihood"]).given:
        paths = (likelihood.path, base["investment"]["sensitivity"]["reason"].path)
        found.append(Judgement(paths, _return_rests_on(base), f"that the reversing variations are {likelihood}"))
    explanations = list(base[EXPLANATIONS]) if EXPLANATIONS in base.ruleset.data else []
    raised = Workings.of(base, screening=True).run.doubts() if explanations and not base.units else []
    for explanation in explanations:
        answered = [doubt for doubt in raised if fold(explanation.key) in (fold(doubt.id), fold(doubt.name))]
        read = {path for doubt in answered for path in (*doubt.reads, *(() if doubt.at is None else [doubt.at.path]))}
        # What a doubt on the cash flows reads goes beyond the paths that it records.
        wide = _return_rests_on(base) if any(path.startswith("investment") for path in read) else ()
        found.append(Judgement((explanation.path,), (*read, *wide) or ("",), f"on the doubt {explanation.key}"))
    return found


def _return_rests_on(base: Case) -> tuple[str, ...]:
    """A line's quantity may be a figure of `years`, and a default cost of equity is the country's."""
    section = base["investment"]
    follows = any(entry.key == "quantity_of" and entry.given for entry in section.walk())
    return ("investment", *["years"] * follows, *["project.country"] * (not section["discount_rate"].given))


def changed_paths(entry: Entry, stated: Entry) -> frozenset[str]:
    """Where a site's part of the case says something else than the base case's."""
    before, after = _answers(stated), _answers(entry)
    return frozenset(path for path in before.keys() | after.keys() if not _alike(before.get(path), after.get(path)))


def _answers(part: Entry) -> dict[str, object]:
    """A range of years is spelt out, so that it equals the same amounts year by year."""
    found: dict[str, object] = {}
    for entry in (entry for entry in part.walk() if not entry.is_container and entry.value is not None):
        span = re.fullmatch(r"(.*\.amounts\.)(\d+)-(\d+)", entry.path)
        paths = [f"{span[1]}{year}" for year in range(int(span[2]), int(span[3]) + 1)] if span else [entry.path]
        found |= dict.fromkeys(paths, entry.value)
    return found


def _alike(first: object, second: object) -> bool:
    return same(first, second) if is_number(first) and is_number(second) else first == second  # type: ignore[arg-type]


def borrowed(entry: Entry, own: Collection[str]) -> Iterator[Borrowed]:
    """The widest places of the base case that hold none of the row's own paths. A list's rows share a name."""
    if entry.path in _NO_ANSWERS or not entry.given or entry.path in own:
        return
    holds_own = any(path.startswith((f"{entry.path}.", f"{entry.path}[")) for path in own)
    if not holds_own and entry.path not in ("", "facts", "project"):
        yield _name_of(entry)
        return
    if _OF_A_LINE.fullmatch(entry.path):
        return
    for child in entry:
        if child.key not in ("name", "scenarios") or child.is_container:
            yield from borrowed(child, own)


def _name_of(entry: Entry) -> Borrowed:
    if _OF_A_LINE.fullmatch(entry.path):
        return Borrowed(f"{entry.path.rpartition('[')[0]}[name={entry['name']}]", f"the cash flow's “{entry['name']}”")
    if entry.path.endswith("]"):
        own = entry["scenarios"].value if "scenarios" in entry.field.fields else None
        return Borrowed(entry.name, f"the option {' + '.join(own)}" if own else entry.context)
    path = re.sub(r"\[\d+\]", "", entry.name)
    owner = (
        path.split(".")[-2:-1] if entry.is_container and not path.startswith(("investment", "project", "years")) else []
    )
    words = spelt_like(" ".join((*owner, entry.key)), entry.field.question)
    return Borrowed(path, formatting.lower_first(words))
