"""The Conditions sheet: the monitored conditions tested in each period, so that breaking one stops its credits."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from cdmcheck.common import formatting
from cdmcheck.emissions.crediting import Ledger
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.reports.workbook.book import Book
from cdmcheck.reports.workbook.rule_formulas import Test, Translator, joined, negated
from cdmcheck.reports.workbook.sheet import Cell, Sheet
from cdmcheck.rules.ruleset_run import RulesetRun
from cdmcheck.rules.schema import Rule
from cdmcheck.rules.scope import Scope
from cdmcheck.rules.syntax import parse
from cdmcheck.terms.term import Term

_HEADER = ("Period", "Applies to", "Test")
_FIGURE, _RESULT = len(_HEADER), len(_HEADER) + 1
_AS_FOUND = " (as found when the workbook was made; this does not recalculate)"


@dataclass(frozen=True)
class _Check:
    """One clause of a rule, for one plant in one period."""

    condition: str
    subject: str
    clause: str
    test: Test
    holds: bool
    figures: list[tuple[str, Term]]


def write_conditions(book: Book, ledger: Ledger, run: RulesetRun, name: str) -> dict[Term, tuple[Cell, Cell]]:
    """For each period's `kept`, the range of its tests, each of which is 1 or 0."""
    found = [(account, list(_checks(run, account.period))) for account in ledger.accounts if account.kept is not None]
    ranges: dict[Term, tuple[Cell, Cell]] = {}
    if not any(checks for _, checks in found):
        return ranges
    sheet = book.add_sheet(name, (24, 26, 84, 15, 10))
    sheet.line(f"Monitored conditions: {book.case.name}", style="title")
    sheet.note("A period earns credits only if each of its tests gives 1. The Emissions sheet takes this up as k_y.")
    sheet.tab.freeze_panes(sheet.header(_HEADER, ("Figure", "Holds")) + 1, 0)
    for account, checks in found:
        if checks and account.kept is not None and all(check.holds for check in checks) == bool(account.kept.value):
            top = sheet.row
            for condition, clauses in groupby(checks, key=lambda check: check.condition):
                sheet.line(f"{account.period}: {condition}", style="heading")
                for check in clauses:
                    _write(book, sheet, account.period, check)
            ranges[account.kept] = sheet.cell(top + 1, _RESULT), sheet.cell(sheet.row - 1, _RESULT)
    return ranges


def _write(book: Book, sheet: Sheet, period: Period, check: _Check) -> None:
    start = str(period), check.subject
    for definition, figure in check.figures:
        book.place(sheet.cell(sheet.line(*start, definition, "", ""), _FIGURE), figure)
    is_live = isinstance(check.test, list)
    cell = sheet.cell(sheet.line(*start, check.clause + _AS_FOUND * (not is_live), ""), _RESULT)
    # A division by zero means that the condition is not shown to hold.
    pieces = ["IFERROR(IF(", *check.test, ",1,0),0)"] if isinstance(check.test, list) else [str(int(check.holds))]
    book.place(cell, Term(float(check.holds)), style="result", pieces=pieces)


def _checks(run: RulesetRun, period: Period) -> Iterator[_Check]:
    for name, rule in run.ruleset.conditions.items():
        if rule.monitored and not (ruling := run.ruling(name)).is_assumed:
            for part in ruling.parts:
                if part.scope and part.scope.names[rule.monitored] == period:
                    yield from _clauses(rule, part.scope.aside())


def _clauses(rule: Rule, scope: Scope) -> Iterator[_Check]:
    translator, whole, gate = Translator(scope, rule.let), parse(rule.holds), parse(rule.applies_if or "true")
    exempt, is_exempt = negated(translator.test(gate)), translator.answer(gate) is False
    subject = formatting.join(item for key in rule.for_each if isinstance(item := scope.names[key], Entry))
    shown: set[str] = set()
    clauses = whole.values if isinstance(whole, ast.BoolOp) and isinstance(whole.op, ast.And) else [whole]
    for clause in [] if exempt is True else clauses:
        test = joined(False, (exempt, translator.test(clause)))
        fresh = {name: term for name, term in translator.named.items() if name not in shown and name in rule.let}
        shown.update(fresh)
        yield _Check(
            f"{rule.title} ({rule.cite})",
            subject,
            ast.unparse(clause),
            test,
            is_exempt or translator.answer(clause) is True,
            [(f"{name} = {' '.join(rule.let[name].split())}", term) for name, term in fresh.items()],
        )
