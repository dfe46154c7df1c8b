"""The ways to get an IRR or NPV wrong, and the appraisal as it comes out under them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

from cdmcheck.assessment.workings import Workings
from cdmcheck.audit.catalogue import POWERS_OF_TEN, SLIP, SPECIFIC, Variant, of_factor
from cdmcheck.audit.findings import quoted
from cdmcheck.finance.cashflow import FINANCING, INVESTMENT, Basis, Line, cash_flow
from cdmcheck.finance.credits import selling
from cdmcheck.finance.returns import npv
from cdmcheck.steps.investment import Appraisal, Option
from cdmcheck.steps.with_credits import credits_by_year
from cdmcheck.terms.term import Term

_TOOL = "TOOL27 v06.0"
# A line is made to count by giving it a kind that does. These two kinds leave the tax as it is.
_UNTAXED_OUTFLOW, _UNTAXED_INFLOW = "working_capital", "residual_value"
_WHOLE_RATES = range(2, 26)


@dataclass(frozen=True, eq=False)
class CashVariant(Variant):
    # The lines that take another kind, or are multiplied.
    picks: Callable[[Line], bool] | None = None
    kinds: dict[str, str] | None = None
    factor: float = 1
    added: tuple[Line, ...] = ()
    untaxed: bool = False
    # The basis as it was mistaken.
    on_basis: Callable[[Basis], Basis] | None = None
    rate: float | None = None
    discounts_first: bool = False
    result_factor: float = 1

    @property
    def changes_flows(self) -> bool:
        return bool(self.picks or self.added or self.untaxed or self.on_basis)


def cash_variants(workings: Workings, appraisal: Appraisal, project: Option) -> list[CashVariant]:
    basis, lines = appraisal.basis, project.lines
    return [
        *_excluded_costs(workings, basis, lines),
        *_credit_revenue(workings, appraisal, lines),
        *_financing(basis, lines),
        *_omissions(basis, lines),
        *_simplifications(basis, lines),
        *_discounting(appraisal.rate),
        *_factors(basis, lines),
    ]


def _is_among(lines: Sequence[Line], line: Line) -> bool:
    """By name and kind, so that a mistake is made in every option alike."""
    return any((line.name, line.kind, line.supplier) == (own.name, own.kind, own.supplier) for own in lines)


def _counted(
    mistake: str, reference: str, lines: Sequence[Line], kinds: dict[str, str], basis: Basis
) -> Iterator[CashVariant]:
    """With the tax worked out again, and with the tax left as it was."""
    if not lines:
        return
    how = f"{quoted([line.name for line in lines])} {'are' if len(lines) > 1 else 'is'} counted"
    make = partial(CashVariant, mistake, reference=reference, picks=partial(_is_among, lines))
    yield make(how, kinds=kinds)
    if basis.charges_tax:
        untaxed = {old: _UNTAXED_INFLOW if new == "revenue" else _UNTAXED_OUTFLOW for old, new in kinds.items()}
        yield make(f"{how}, with the tax unchanged", kinds=untaxed)


def _selections(lines: list[Line]) -> list[list[Line]]:
    """All of them, those of each kind, and each alone."""
    groups = [lines, *([other for other in lines if other.kind == line.kind] for line in lines), *([x] for x in lines)]
    return list({tuple(map(id, group)): group for group in groups}.values())


def _excluded_costs(workings: Workings, basis: Basis, lines: tuple[Line, ...]) -> Iterator[CashVariant]:
    rule = workings.case.ruleset.values.get("zeroed_payments")
    for picked in _selections([line for line in lines if line.kind in basis.zeroed]):
        kinds = dict.fromkeys(basis.zeroed, "cost")
        yield from _counted("excluded_cost_counted", rule.cite if rule else "", picked, kinds, basis)


def _credit_revenue(workings: Workings, appraisal: Appraisal, lines: tuple[Line, ...]) -> Iterator[CashVariant]:
    mistake, reference = "carbon_revenue_counted", "TOOL01 v07.0.0, step 2"
    stated = [line for line in lines if line.kind == "carbon_revenue"]
    yield from _counted(mistake, reference, stated, {"carbon_revenue": "revenue"}, appraisal.basis)
    if (price := appraisal.section["credit_price"].value) is None or not appraisal.money:
        return
    earned = [
        (account.period, account.creditable.value) for account in (workings.ledger.accounts if workings.ledger else ())
    ]
    credits = credits_by_year(appraisal, earned, workings.case["project"]["start_date"])
    (sales,) = selling((), credits, price / appraisal.money.scale)
    for kind, tax in (("revenue", ""), (_UNTAXED_INFLOW, ", with the tax unchanged")):
        how = f"the credits are sold at the case's price{tax}"
        yield CashVariant(mistake, how, reference=reference, added=(replace(sales, kind=kind),))


def _financing(basis: Basis, lines: tuple[Line, ...]) -> Iterator[CashVariant]:
    for picked in _selections([line for line in lines if line.kind in FINANCING and not basis.equity]):
        count = partial(_counted, "financing_counted", f"{_TOOL}, paragraph 14", picked)
        yield from count({"financing": _UNTAXED_OUTFLOW, "interest": "cost"}, basis)
        # An ordinary cost line in a spreadsheet lowers the tax, whatever it is for.
        if basis.charges_tax and any(line.kind == "financing" for line in picked):
            yield next(count(dict.fromkeys(FINANCING, "cost"), basis))
    if basis.equity:
        return
    reference = f"{_TOOL}, paragraph 14"
    if built := [line for line in lines if line.kind == "construction_interest"]:
        yield next(_counted("financing_counted", reference, built, {"construction_interest": INVESTMENT}, basis))
    if basis.years and basis.loan and None not in (basis.loan.rate, basis.loan.years, basis.debt_share):
        rows = {row.symbol: row for row in cash_flow(lines, replace(basis, equity=True)).worked_out}
        interest, repaid = (dict(zip(basis.years, rows[symbol].figures, strict=True)) for symbol in ("Int", "Rep"))
        kinds = [_UNTAXED_OUTFLOW, *["cost"] * (basis.charges_tax and not basis.serves_loan)]
        for paid in (Line("Loan interest", kind, interest) for kind in kinds):
            how = "is counted" if paid.kind == "cost" or not basis.charges_tax else "is counted, with the tax unchanged"
            yield CashVariant("financing_counted", f"the loan's interest {how}", reference=reference, added=(paid,))
            both = (paid, Line("Loan repayment", _UNTAXED_OUTFLOW, repaid))
            yield CashVariant("financing_counted", f"the loan's whole service {how}", reference=reference, added=both)


def _simplifications(basis: Basis, lines: tuple[Line, ...]) -> Iterator[CashVariant]:
    """What the case states and a spreadsheet may have left out."""
    if (tax := basis.tax) and basis.after_tax and tax.rates and tax.rate is not None:
        how, flat = "the full tax rate is charged in every year", replace(tax, rates={})
        yield CashVariant(
            "tax_holiday_omitted", how, reference=f"{_TOOL}, paragraph 11", on_basis=partial(replace, tax=flat)
        )
    left_out = partial(CashVariant, "residual_value_omitted", reference=f"{_TOOL}, paragraph 7")
    if not basis.years:
        return
    flow = cash_flow(lines, basis)
    for row in (row for row in flow.worked_out if row.symbol in ("BV", "W")):
        what = "the assets' book value" if row.symbol == "BV" else "the working capital"
        lost = Line(row.name, _UNTAXED_OUTFLOW, {basis.years[-1]: row.figures[-1]})
        yield left_out(f"{what} does not come back at the end", added=(lost,))


def _omissions(basis: Basis, lines: tuple[Line, ...]) -> Iterator[CashVariant]:
    for picked in filter(None, _selections([line for line in lines if line.kind == "residual_value"])):
        how = f"{quoted([line.name for line in picked])} {'are' if len(picked) > 1 else 'is'} left out"
        picks = partial(_is_among, picked)
        yield CashVariant("residual_value_omitted", how, reference=f"{_TOOL}, paragraph 7", picks=picks, factor=0)
    if basis.after_tax and (basis.tax or any(line.kind == "tax" for line in lines)):
        yield CashVariant("tax_omitted", "no tax is deducted", reference=f"{_TOOL}, paragraph 9", untaxed=True)


def _discounting(rate: float | None) -> Iterator[CashVariant]:
    if not rate:
        return
    how = "the first year is discounted too, as a spreadsheet's NPV() does"
    yield CashVariant("first_flow_discounted", how, discounts_first=True)
    # The number that was typed need not be the benchmark's.
    for whole, plausibility in (
        dict.fromkeys(map(float, _WHOLE_RATES), SLIP) | {round(100 * rate, 9): SPECIFIC}
    ).items():
        how = f"the discount rate is entered as {whole:g}, which is {100 * whole:,g} %"
        yield CashVariant("rate_as_whole_number", how, plausibility, f"{_TOOL}, paragraph 8", rate=whole)


def _factors(basis: Basis, lines: tuple[Line, ...]) -> Iterator[CashVariant]:
    counted = [line for line in lines if not basis.why_not_counted(line)]
    groups = {quoted([line.name]): [line] for line in counted}
    if len(invested := [line for line in counted if line.kind == INVESTMENT]) > 1:
        groups["all investment"] = invested
    for factor, words in POWERS_OF_TEN.items():
        yield CashVariant("unit_factor", f"the result is {words}", SLIP, result_factor=factor)
        for name, picked in groups.items():
            yield CashVariant(
                "unit_factor", f"{name} is {words}", of_factor(factor), picks=partial(_is_among, picked), factor=factor
            )


def mistaken_lines(option: Option, variants: Sequence[CashVariant]) -> tuple[Line, ...]:
    def changed(line: Line) -> Line:
        new = line
        for variant in (variant for variant in variants if variant.picks and variant.picks(line)):
            amounts = {year: amount * variant.factor for year, amount in new.amounts.items()}
            kind = (variant.kinds or {}).get(line.kind, new.kind)
            new = replace(new, kind=kind, amounts=amounts, share=new.share and new.share * variant.factor)
        return new

    return (*map(changed, option.lines), *(line for v in variants for line in v.added if option.is_project))


def mistaken_basis(basis: Basis, variants: Sequence[CashVariant]) -> Basis:
    for change in filter(None, (variant.on_basis for variant in variants)):
        basis = change(basis)
    return replace(basis, after_tax=False) if any(variant.untaxed for variant in variants) else basis


def mistaken_rate(rate: float | None, variants: Sequence[CashVariant]) -> float | None:
    return next((variant.rate for variant in variants if variant.rate), rate)


def mistaken_appraisal(appraisal: Appraisal, variants: Sequence[CashVariant]) -> Appraisal:
    """Discounting the first year, or a factor on the result, scales every NPV alike and is left aside."""
    basis, rate = mistaken_basis(appraisal.basis, variants), mistaken_rate(appraisal.rate, variants)

    def changed(option: Option) -> Option:
        if option.cash_flow is None or rate is None:
            return option
        lines = mistaken_lines(option, variants)
        flows = cash_flow(lines, basis)
        return replace(option, lines=lines, cash_flow=flows, npv=npv(rate, flows.net))

    benchmark = appraisal.benchmark
    if benchmark and rate != appraisal.rate:
        benchmark = replace(benchmark, rate=Term(rate))
    return replace(appraisal, basis=basis, benchmark=benchmark, options=tuple(map(changed, appraisal.options)))
