"""Appraising a case's investment options and setting the project against its benchmark or its rivals."""

import math
from dataclasses import dataclass
from functools import cached_property

from cdmcheck.common import formatting
from cdmcheck.common.currency import Currency, read_currency
from cdmcheck.common.logic import Truth, Unknown, all_of, ask, known, questions_of
from cdmcheck.common.many import is_close
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.batch import rates_of
from cdmcheck.finance.benchmark import Benchmark, benchmark_for
from cdmcheck.finance.cashflow import EARNINGS, FINANCING, INVESTMENT, Basis, CashFlow, Line, cash_flow
from cdmcheck.finance.keys import member
from cdmcheck.finance.lines import basis_complete, horizon, lines_complete, read_basis, read_lines
from cdmcheck.finance.quantities import has_bare_price
from cdmcheck.finance.returns import NOISE, npv
from cdmcheck.readers.source import fold
from cdmcheck.rules.scope import Scope
from cdmcheck.steps.alternatives import NONE_LEFT, Alternative, Screening
from cdmcheck.steps.combinations import combinations
from cdmcheck.steps.investment_notes import notes_on

_SETTINGS = (
    "indicator",
    "tax_basis",
    "prices",
    "inflation",
    "debt_share",
    "discount_rate",
    "tax",
    "benchmark",
    "loan",
    "vat",
)


@dataclass(frozen=True, eq=False)
class Option:
    # None for current practice that a benchmark analysis takes as doing nothing.
    entry: Entry | None
    alternatives: tuple[Alternative, ...]
    lines: tuple[Line, ...]
    # None while a figure is missing.
    cash_flow: CashFlow | None
    npv: float | Unknown
    is_project: bool

    @property
    def label(self) -> str:
        return " + ".join(alternative.id for alternative in self.alternatives)

    @property
    def components(self) -> set[str]:
        return {alternative.component for alternative in self.alternatives}

    @property
    def drops_out(self) -> bool:
        return any(alternative.is_out for alternative in self.alternatives)

    @cached_property
    def rates(self) -> tuple[float, ...]:
        return rates_of(self.cash_flow.net) if self.cash_flow else ()

    @property
    def irr(self) -> float | None:
        return self.rates[0] if len(self.rates) == 1 else None


@dataclass(frozen=True, eq=False)
class Appraisal:
    section: Entry
    screening: Screening
    method: str | Unknown
    basis: Basis
    # None for a simple cost analysis with no discount rate.
    benchmark: Benchmark | None
    options: tuple[Option, ...]
    # Whether the method, the benchmark and the basis are given and fit together.
    sound: Truth
    root: Entry

    @property
    def currency(self) -> str:
        return str(self.section["currency"].value or "")

    @property
    def money(self) -> Currency | None:
        """None where the currency is not given, or not understood."""
        return read_currency(self.currency)

    @property
    def rate(self) -> float | None:
        return self.benchmark.rate.value if self.benchmark else 0.0

    @property
    def project(self) -> Option | None:
        """Of several options for the project, the one that speaks most against its additionality."""
        own = [option for option in self.options if option.is_project]
        return max(own, key=lambda option: math.inf if isinstance(option.npv, Unknown) else option.npv, default=None)

    @property
    def contenders(self) -> list[Option]:
        """The options that can still be the baseline."""
        return [option for option in self.options if not option.drops_out]

    @property
    def rivals(self) -> list[Option]:
        contested = {alternative.component for alternative in self.screening.project}
        return [option for option in self.contenders if not option.is_project and option.components & contested]

    @property
    def best_rival(self) -> Option | None:
        valued = [(option.npv, option) for option in self.rivals if not isinstance(option.npv, Unknown)]
        return max(valued, key=lambda pair: pair[0])[1] if valued else None

    @property
    def rivals_complete(self) -> Truth:
        """Whether every alternative that competes with the project has figures."""
        if self.method == "benchmark":
            return True
        rivals = self.screening.rivals
        uncovered = [self.ask_for_option(a) for a in rivals if not a.is_out and not self.covers(a)]
        return known(self.screening.has_choice, *uncovered, *(option.npv for option in self.rivals))

    @property
    def hurdle(self) -> float:
        """The NPV that the project has to reach: nothing against a benchmark, else that of its best rival."""
        rival = self.best_rival
        if self.method == "benchmark":
            return 0.0
        return -math.inf if rival is None or isinstance(rival.npv, Unknown) else rival.npv

    @property
    def advantage(self) -> float | Unknown:
        """The project's NPV less the hurdle. A rival without figures can only lower it."""
        own = self.project.npv if self.project else self.ask_for_option(*self.screening.project)
        if isinstance(own, Unknown) or self.sound is not True:
            return Unknown(
                questions_of(self.sound, own, True if isinstance(self.method, Unknown) else self.rivals_complete)
            )
        advantage = difference(own, self.hurdle)
        complete = self.rivals_complete
        if isinstance(complete, Unknown):
            return Unknown(complete.questions, (-math.inf, advantage))
        if self.method != "benchmark" and not self.rivals and self.screening.project_stands is not True:
            return NONE_LEFT
        return advantage

    def covers(self, alternative: Alternative) -> bool:
        return any(alternative is own for option in self.contenders for own in option.alternatives)

    def ask_for_option(self, *alternatives: Alternative) -> Unknown:
        names = formatting.join(alternative.name for alternative in alternatives)
        return ask(
            self.section["options"].name,
            f"What are the cash flows of {names}? Add an investment option for it; `lines: []` is doing nothing.",
        )

    @property
    def struck_out(self) -> list[str]:
        """The project's payments that the methodology counts as zero."""
        lines = self.project.lines if self.project else ()
        return [f"“{line.name}”" for line in lines if line.kind in self.basis.zeroed]

    @property
    def bare_prices(self) -> list[Entry]:
        """Those of the project's revenues."""
        lines = self.project.entry["lines"] if self.project and self.project.entry else ()
        return [line["price"] for line in lines if line["kind"].value in EARNINGS and has_bare_price(line)]

    @property
    def indicator(self) -> str:
        """It is called post-tax only where tax is counted."""
        lines = self.project.lines if self.project else ()
        has_tax = self.basis.tax is not None or any(line.kind == "tax" for line in lines)
        basis = "pre-tax " if not self.basis.after_tax else "post-tax " if has_tax else ""
        return f"{basis}{'equity' if self.basis.equity else 'project'} IRR"

    @property
    def revenue_growth(self) -> float | Unknown:
        return self._growth("R")

    @property
    def cost_growth(self) -> float | Unknown:
        return self._growth("K")

    def _growth(self, subtotal: str) -> float | Unknown:
        """Of the project. A cash flow that is too short to show any is not known; one with no such lines has none."""
        flow = self.project.cash_flow if self.project else None
        if not flow or (flow.growth("R") is None and flow.growth("K") is None):
            return Unknown(())
        return flow.growth(subtotal) or 0.0

    @property
    def lacks_single_irr(self) -> bool:
        project = self.project
        return bool(project and project.cash_flow and project.irr is None and self.method != "simple_cost")

    @property
    def uses_default_equity(self) -> bool:
        return bool(self.benchmark and self.benchmark.uses_default_equity)

    @property
    def irr_agrees(self) -> bool:
        """Whether there is one IRR and it tells the same story as the NPV, which a loan-shaped cash flow's does not."""
        project = self.project
        if not project or project.irr is None or self.rate is None or isinstance(project.npv, Unknown):
            return False
        return project.npv == 0 or (project.irr < self.rate) == (project.npv < 0)


def difference(first: float, second: float) -> float:
    """Zero for figures that differ by rounding error alone."""
    return 0.0 if is_close(first, second, NOISE) else first - second


def appraise_options(
    scope: Scope, screening: Screening, methods: list[str], zeroed: list[str], default_debt_share: float, idle: str = ""
) -> Appraisal:
    """`idle` names the alternative that a benchmark analysis takes as doing nothing if it has no option."""
    section = scope.run.root["investment"]
    method = scope.read(section["method"])
    for entry in (entry for key in _SETTINGS for entry in member(section, key).walk() if entry.given):
        scope.read(entry)
    lines = [read_lines(entry, scope.run.root) for entry in section["options"]]
    basis = read_basis(section, horizon(lines), zeroed)
    benchmark = None
    if method != "simple_cost" or section["discount_rate"].given:
        benchmark = benchmark_for(section, scope.run.root["project"]["country"], default_debt_share)
    rate: float | Unknown = 0.0
    if benchmark:
        rate = Unknown(benchmark.rate.missing) if benchmark.rate.value is None else benchmark.rate.value
    parts = {alternative.component for alternative in screening.project}
    options = []
    for entry, members, own in zip(section["options"], combinations(section["options"], screening), lines, strict=True):
        if members:
            complete = all_of((basis_complete(section, basis, own), lines_complete(entry, own, scope.run.root, basis)))
            # An alternative of a component in which the project has no part does not make it another option.
            is_project = {a.is_project for a in members if a.component in parts} == {True}
            options.append(Option(entry, members, own, *_valued(own, basis, rate, complete), is_project))
            for note in notes_on(entry, own, scope.run.root, basis) if is_project else ():
                scope.run.note(note)
    resting = next((alternative for alternative in screening.alternatives if fold(alternative.id) == fold(idle)), None)
    if method == "benchmark" and resting and not any(resting is a for option in options for a in option.alternatives):
        options.append(Option(None, (resting,), (), *_valued((), basis, rate, basis_complete(section, basis)), False))
        scope.run.apply_reading("doing_nothing")
    fits = _method_fits(
        section["method"], methods, [option for option in options if not option.drops_out or option.is_project]
    )
    sound = known(
        method, fits, rate, benchmark.matches if benchmark else True, _debt_is_served(section, basis, options)
    )
    return Appraisal(section, screening, method, basis, benchmark, tuple(options), sound, scope.run.root)


def _valued(
    lines: tuple[Line, ...], basis: Basis, rate: float | Unknown, complete: Truth
) -> tuple[CashFlow | None, float | Unknown]:
    if isinstance(complete, Unknown):
        return None, complete
    flows = cash_flow(lines, basis)
    return flows, rate if isinstance(rate, Unknown) else npv(rate, flows.net)


def _debt_is_served(section: Entry, basis: Basis, options: list[Option]) -> Truth:
    """A loan that is never repaid would flatter the equity."""
    if not basis.equity or basis.loan or not basis.debt_share:
        return True
    kinds = [{line.kind for line in option.lines} for option in options if option.is_project or not option.drops_out]
    if all(own & FINANCING or INVESTMENT not in own for own in kinds):
        return True
    question = (
        "On what terms is the debt repaid? Give the loan's `rate` and `years`, or its service as a `financing` line."
    )
    return ask(member(section, "loan").name, question)


def _method_fits(method: Entry, methods: list[str], options: list[Option]) -> Truth:
    if method.given and method.value not in methods:
        allowed = formatting.join((f"`{name}`" for name in methods), "or")
        return ask(method.name, f"Can the analysis be redone as {allowed}? The methodology allows no other.")
    if method.value == "simple_cost" and len({_earnings(option) for option in options if option.cash_flow}) > 1:
        question = "Can the analysis be redone as `comparison` or `benchmark`? The options earn different revenues."
        return ask(method.name, f"{question} That rules out a simple cost analysis.")
    return True


def _earnings(option: Option) -> tuple[tuple[int, float], ...]:
    assert option.cash_flow
    rows = [row for line, row in zip(option.lines, option.cash_flow.lines, strict=True) if line.kind in EARNINGS]
    totals = (round(sum(column), 9) for column in zip(*rows, strict=True))
    return tuple((index, amount) for index, amount in enumerate(totals) if amount)
