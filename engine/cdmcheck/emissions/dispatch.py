"""Handing a case to the emission module that its ruleset names."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import TypeAlias, cast

from cdmcheck.common import formatting
from cdmcheck.emissions.crediting import Ledger, credit
from cdmcheck.emissions.worksheet import Balance, Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.terms.formulas import quantity
from cdmcheck.terms.term import Term, lacking, recompute, walk

ENTRY_POINTS = "cdmcheck.emissions"
# The value through which doubts read the equations, so that those run once.
_TRACE = "emission_trace"
Module: TypeAlias = Callable[[Worksheet, Entry, Period], Balance]


@cache
def find_module(name: str) -> Module:
    """A shipped module's `balance`, or the function that another package offers as an entry point."""
    if name.isidentifier() and find_spec(f"cdmcheck.emissions.{name}"):
        return cast(Module, import_module(f"cdmcheck.emissions.{name}").balance)
    from importlib.metadata import entry_points

    for entry_point in entry_points(group=ENTRY_POINTS, name=name):
        return cast(Module, entry_point.load())
    raise LookupError(f"no installed package offers the emission module '{name}' in the group {ENTRY_POINTS}")


@dataclass(frozen=True, eq=False)
class Trace:
    """Each period's emissions, before anything is credited."""

    balances: Mapping[Period, Balance]
    _named: dict[Period, dict[str, Term]] = field(default_factory=dict)

    def named(self, period: Period) -> dict[str, Term]:
        """A period's terms by their symbols."""
        if period not in self._named and (balance := self.balances.get(period)):
            self._named[period] = {term.symbol: term for term in walk(*balance.yardsticks, balance.reductions)}
        return self._named.get(period, {})


def run_module(run: RulesetRun) -> Trace:
    if run.ruleset.emissions is None:
        return Trace({})
    sheet = Worksheet(run)
    with run.blaming("emissions"):
        module = find_module(run.ruleset.emissions.module)
        return Trace({row.period: module(sheet, row, row.period) for row in run.root["years"] if row.period})


def work_out_emissions(run: RulesetRun) -> Ledger | None:
    """None for a ruleset that has no emission module."""
    if run.ruleset.emissions is None:
        return None
    trace: Trace = run.value(_TRACE)[0] if _TRACE in run.ruleset.values else run_module(run)
    if not trace.balances:
        return Ledger((), lacking(run.root["years"].unknown))
    with run.blaming("emissions"):
        ledger = credit(Worksheet(run), trace.balances)
    if "credits" in run.ruleset.readings and any(account.remarks for account in ledger.accounts):
        run.apply_reading("credits")
    if run.keeps_notes:
        _note_misprints(run, ledger)
    return ledger


def _note_misprints(run: RulesetRun, ledger: Ledger) -> None:
    """A validator will meet the printed figure in other people's spreadsheets, so it is given beside ours."""
    roots = [account.balance.reductions for account in ledger.accounts]
    found: dict[str, list[Term]] = {}
    for term in walk(*roots):
        if term.printed and term.value is not None and term.printed[1].value not in (None, term.value):
            found.setdefault(term.printed[0], []).append(term)
    for reading, terms in found.items():
        account = next(a for a in ledger.accounts if any(term is terms[0] for term in walk(a.balance.reductions)))
        own = [term for term in walk(account.balance.reductions) if any(term is other for other in terms)]
        printed = {id(term): term.printed[1].value for term in own if term.printed}
        figures = [
            f"{t.symbol} would be {formatting.number(printed[id(t)] or 0, 6)} instead of {quantity(t, 6)}" for t in own
        ]
        detail = f"As printed, in {account.period}, {formatting.join(figures)}"
        (reductions,) = recompute([account.balance.reductions], _replacing(printed))
        if reductions is not None:
            detail += f", and the reductions would be {formatting.number(float(reductions), 6)} tCO2e"
        run.apply_reading(reading, f"{detail}.")


def _replacing(values: dict[int, float | None]) -> Callable[[Term, object], float | None]:
    return lambda term, _: values.get(id(term))
