"""The emission equations' own figures, for doubts to test."""

from typing import cast

from cdmcheck.common.logic import Unknown
from cdmcheck.emissions.dispatch import Trace, run_module
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.rules.scope import Scope
from cdmcheck.terms.term import recompute, walk

_UNKNOWN = Unknown(())


def trace_emissions(scope: Scope) -> Trace:
    return run_module(cast(RulesetRun, scope.run))


def figure(scope: Scope, trace: Trace, symbol: str, period: Period, of: Entry | None = None) -> float | Unknown:
    """A named term of a period. `of` is the plant whose name closes its symbol."""
    term = trace.named(period).get(symbol if of is None else f"{symbol},{of.key}")
    if term is None or term.value is None:
        return _UNKNOWN
    scope.reads.indirect |= {each.entry.path: each.entry for each in walk(term) if each.entry is not None}
    return term.value


def gain(scope: Scope, trace: Trace, path: str, instead: float | Unknown) -> float | Unknown:
    """The share of the reductions that would be lost if a figure had another value. Zero if none rests on it."""
    roots = [balance.reductions for balance in trace.balances.values()]
    if isinstance(instead, Unknown):
        return instead
    changed = recompute(roots, lambda term, _: instead if term.entry is not None and term.entry.path == path else None)
    pairs = [(root.value, other) for root, other in zip(roots, changed, strict=True)]
    known = [(value, other) for value, other in pairs if value is not None and other is not None]
    whole = sum(abs(value) for value, _ in known)
    return sum(value - other for value, other in known) / whole if whole else 0.0
