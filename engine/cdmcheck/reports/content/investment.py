"""The investment analysis: its basis, each option's cash flow, and the variations."""

from dataclasses import asdict
from types import SimpleNamespace as Record

from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.assessment.workings import Workings
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.cashflow import EARNINGS, INFLOWS, INVESTMENT, PURCHASES
from cdmcheck.finance.lines import years_of
from cdmcheck.finance.loans import Loan
from cdmcheck.finance.taxes import Tax, Vat
from cdmcheck.reports.content import financial_inputs
from cdmcheck.reports.content.emissions import described
from cdmcheck.reports.content.sensitivity import sensitivity_of
from cdmcheck.reports.content.spans import Figures, year_tables
from cdmcheck.reports.parameters import UNSOURCED, meaning_of, source_of
from cdmcheck.reports.prose.citing import Justifications, citation
from cdmcheck.reports.prose.naming import named
from cdmcheck.steps.investment import Appraisal, Option
from cdmcheck.terms.formulas import quantity
from cdmcheck.terms.term import walk

_MOST_COLUMNS = 6


def investment(assessment: Assessment, own_words: Justifications) -> Record | None:
    workings = workings_of(assessment)
    appraisal = workings.appraisal
    if not appraisal or not appraisal.section.given:
        return None
    basis, benchmark, ruleset = appraisal.basis, appraisal.benchmark, workings.case.ruleset
    rate_terms = [term for term in walk(benchmark.rate) if term.symbol] if benchmark else []
    options = [_option(option, workings, own_words) for option in appraisal.options]
    return Record(
        method=None if isinstance(appraisal.method, Unknown) else appraisal.method,
        indicator=appraisal.indicator,
        currency=appraisal.currency,
        prices=appraisal.section["prices"].value,
        first_year=basis.years[0] if basis.years else None,
        last_year=basis.years[-1] if basis.years else None,
        discounted=benchmark is not None,
        rate=appraisal.rate,
        rate_is_given=appraisal.section["discount_rate"].given,
        credits_a_year=_stated_credits(appraisal.section),
        rate_name=benchmark.name if benchmark else "",
        rate_inputs=[
            Record(
                symbol=term.symbol,
                meaning=meaning_of(term, ruleset),
                value=None if term.value is None else quantity(term),
                source=source_of(term, workings.case.root),
                lacks_source=source_of(term, workings.case.root) in UNSOURCED,
            )
            for term in rate_terms
            if not term.operands
        ],
        rate_equations=[described(term, ruleset) for term in rate_terms if term.operands],
        debt_share=basis.debt_share if basis.equity else None,
        tax_rate=basis.tax_rate if basis.after_tax and _is_plain(basis.tax) else None,
        tax=_record(basis.tax) if basis.charges_tax else None,
        loan=_record(basis.loan) if basis.serves_loan else None,
        vat=_record(basis.vat),
        needs_scale=bool(workings.with_credits.missing),
        depreciation_years=basis.depreciation_years,
        carry_losses=basis.carry_losses,
        zeroed_by=ruleset.values["zeroed_payments"].cite if basis.zeroed else "",
        settings=list(financial_inputs.settings(appraisal.section, workings.case.root, ruleset, own_words)),
        options=options,
        project=next(
            (shown for shown, own in zip(options, appraisal.options, strict=True) if own is appraisal.project), None
        ),
        best_rival=next(
            (shown for shown, own in zip(options, appraisal.options, strict=True) if own is appraisal.best_rival), None
        ),
        irr_agrees=appraisal.irr_agrees,
        is_short=isinstance(appraisal.advantage, float) and appraisal.advantage < 0,
        **sensitivity_of(workings, own_words),
    )


def _is_plain(tax: Tax | None) -> bool:
    """One rate and straight-line depreciation of everything, which is all that a template with `tax_rate` can word."""
    if tax is None:
        return False
    written_off = tax.depreciation
    return written_off.years is not None and not (tax.rates or tax.minimum_rate or written_off.salvage_share)


def _record(terms: Tax | Loan | Vat | None) -> dict[str, object] | None:
    return asdict(terms) if terms else None


def _stated_credits(section: Entry) -> float | None:
    """The yearly mean of the case's own estimate, under a tool that works none out."""
    stated = list(section["credits"]) if "credits" in section.field.fields else []
    yearly = [entry.value for entry in stated for _ in years_of(entry.key)]
    return sum(yearly) / len(yearly) if yearly and None not in yearly else None


def _option(option: Option, workings: Workings, own_words: Justifications) -> Record:
    appraisal, root = workings.appraisal, workings.case.root
    assert appraisal
    return Record(
        name=named(workings, option),
        inputs=financial_inputs.line_inputs(option.entry, root, own_words) if option.entry else [],
        outline=_outline(option, appraisal, root),
        zeroed=[line.name for line in option.lines if line.kind in appraisal.basis.zeroed],
        label=option.label,
        descriptions=list(dict.fromkeys(a.description for a in option.alternatives if a.description)),
        is_project=option.is_project,
        eliminated=option.drops_out,
        does_nothing=bool(option.cash_flow) and not option.lines,
        complete=option.cash_flow is not None,
        npv=None if isinstance(option.npv, Unknown) else option.npv,
        rates=list(option.rates),
        left_out=[(line.name, why) for line in option.lines if (why := appraisal.basis.why_not_counted(line))],
        tables=_cash_flow(option, appraisal),
    )


def _outline(option: Option, appraisal: Appraisal, root: Entry) -> Record | None:
    """What is invested, and what is earned over the running costs in the years of operation, before any tax."""
    flow, basis = option.cash_flow, appraisal.basis
    if not flow or not option.entry or not option.lines:
        return None
    rows = [
        row
        for row in zip(option.entry["lines"], option.lines, flow.lines, strict=False)
        if not basis.why_not_counted(row[1])
    ]
    invested = [(entry, sum(amounts)) for entry, line, amounts in rows if line.kind == INVESTMENT]
    running = [(entry, line, amounts) for entry, line, amounts in rows if line.kind in EARNINGS | PURCHASES | {"cost"}]
    margins = {
        year: sum(amounts[index] * (1 if line.kind in EARNINGS else -1) for _, line, amounts in running)
        for index, year in enumerate(basis.years)
        if any(amounts[index] for _, _, amounts in running)
    }
    years = range(min(margins), max(margins) + 1) if margins else range(0)
    return Record(
        invested=sum(amount for _, amount in invested),
        years=Record(first=years[0], last=years[-1]) if years else None,
        margin=sum(margins.values()) / len(years) if years else 0.0,
        is_level=len({round(margins.get(year, 0), 6) for year in years}) == 1,
        has_tax=bool(flow.tax) or any(line.kind == "tax" for _, line, _ in rows),
        source=citation(
            financial_inputs.figures_of([row[0] for row in invested] + [row[0] for row in running]), root, set()
        ),
    )


def _cash_flow(option: Option, appraisal: Appraisal) -> list[Record]:
    flow, basis = option.cash_flow, appraisal.basis
    if not flow or not option.lines:
        return []
    rows: list[tuple[Record, Figures]] = []
    for line, amounts in zip(option.lines, flow.lines, strict=True):
        role = "memo" if basis.why_not_counted(line) else "line"
        name = f"{line.name}, paid to {line.supplier}" if line.supplier else line.name
        rows.append((Record(name=name, role=role, is_line=True), [a if line.kind in INFLOWS else -a for a in amounts]))
    for row in (row for row in flow.worked_out if row.role != "working" and any(row.figures)):
        figures = [-figure for figure in row.figures] if row.role == "out" else row.figures
        rows.append((Record(name=row.name, role="memo" if row.role == "memo" else "line", is_line=False), figures))
    rows.append((Record(name="Net cash flow", role="net"), flow.net))
    rows.sort(key=lambda row: ("line", "net", "memo").index(row[0].role))
    return year_tables([str(year) for year in basis.years], rows, _MOST_COLUMNS)
