"""A ledger's named figures set out as a table: those that hold for all periods, and a row for each of the others."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

from cdmcheck.emissions.crediting import Account, Ledger
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, walk

BASELINE, PROJECT, LEAKAGE = "Baseline emissions", "Project emissions", "Leakage"
REDUCTIONS, CREDITS = "Emission reductions", "Credits"
PARTS = (BASELINE, PROJECT, LEAKAGE, REDUCTIONS, CREDITS)
_IN_A_PERIOD = re.compile(r"(^|\.)years\[")


@dataclass
class Row:
    part: str
    # Without the period's name.
    meaning: str
    terms: dict[Period, Term] = field(default_factory=dict)

    @property
    def first(self) -> Term:
        return next(iter(self.terms.values()))


@dataclass(frozen=True)
class Trace:
    # Each after all that it is made of.
    fixed: list[Term]
    rows: list[Row]


def named_terms(account: Account, *, with_credits: bool = False) -> Iterator[tuple[str, Term]]:
    """Each once, under the first part that needs it, and after all that it is made of."""
    balance, seen = account.balance, set()
    roots = (balance.baseline, balance.project, balance.leakage, balance.reductions, account.creditable)
    for part, root in zip(PARTS if with_credits else PARTS[:-1], roots, strict=False):
        for term in walk(root):
            if term.symbol and term not in seen:
                seen.add(term)
                yield part, term


def is_of_a_period(term: Term) -> bool:
    """Whether it is an input from a row of the crediting period."""
    return term.entry is not None and bool(_IN_A_PERIOD.search(term.entry.path))


def for_any_period(text: str, period: Period) -> str:
    """A year that marks a limit, as in "through 2012", stays."""
    return re.sub(rf"(?<= )(?<!through )(?<!from )(?<!until ){period}(?![\w.-])", "the period", text)


def trace_of(ledger: Ledger) -> Trace:
    uses = Counter(term for account in ledger.accounts for _, term in named_terms(account))

    def is_fixed(term: Term) -> bool:
        return not is_of_a_period(term) and (uses[term] > 1 or term.entry is not None)

    rows: list[Row] = []
    by_key: dict[tuple[str, str, int], Row] = {}
    earlier: set[Term] = set()
    for account in ledger.accounts:
        # The credits reach back to earlier periods through the deficit.
        own = [(p, t) for p, t in named_terms(account, with_credits=True) if p != CREDITS or t not in earlier]
        earlier.update(term for _, term in own)
        repeats: Counter[tuple[str, str]] = Counter()
        place = 0
        for part, term in (pair for pair in own if not is_fixed(pair[1])):
            name = term.symbol, _general_meaning(term, ledger, account)
            repeats[name] += 1
            if (key := (*name, repeats[name])) not in by_key:
                by_key[key] = Row(part, name[1])
                rows.insert(place, by_key[key])
            by_key[key].terms[account.period] = term
            place = 1 + next(index for index, row in enumerate(rows) if row is by_key[key])
    return Trace([term for term in uses if is_fixed(term)], sorted(rows, key=lambda row: PARTS.index(row.part)))


def _general_meaning(term: Term, ledger: Ledger, account: Account) -> str:
    """A deficit is named after the period that left it, and shown in the one that it is carried into."""
    meaning = for_any_period(term.meaning, account.period)
    for other in ledger.accounts:
        if other is not account and meaning.endswith(f"after {other.period}"):
            return meaning.removesuffix(str(other.period)) + "the period before"
    return meaning
