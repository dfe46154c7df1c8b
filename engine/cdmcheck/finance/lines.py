"""Reading a case's investment section into cash-flow lines and their basis."""

from collections.abc import Iterable
from contextlib import suppress

from cdmcheck.common.currency import read_currency
from cdmcheck.common.errors import UnreadableError
from cdmcheck.common.logic import Truth, Unknown, known
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.amounts import escalated
from cdmcheck.finance.figures import Figure
from cdmcheck.finance.keys import member
from cdmcheck.finance.loans import Loan
from cdmcheck.finance.model import ASSETS, EARNINGS, Amounts, Basis, Line
from cdmcheck.finance.quantities import Lift as Lift
from cdmcheck.finance.quantities import ask_for_scale, is_priced, priced, quantity_of
from cdmcheck.finance.quantities import years_of as years_of
from cdmcheck.finance.taxes import Depreciation, Tax, Vat

_INSTALMENTS = {"yearly": 1, "half_yearly": 2, "quarterly": 4, "monthly": 12}


def plain(entry: Entry) -> Figure:
    return entry.value


def read_lines(option: Entry, root: Entry, lift: Lift = plain) -> tuple[Line, ...]:
    """The option's lines. A blank figure is left out, so check `lines_complete` first."""
    return tuple(_line(entry, option, root, lift) for entry in option["lines"])


def _line(entry: Entry, option: Entry, root: Entry, lift: Lift) -> Line:
    amounts, key, kind = _by_year(entry["amounts"], lift), "", entry["kind"].value or ""
    # A line that cannot be read is refused when the case is loaded.
    with suppress(UnreadableError):
        if is_priced(entry):
            quantity = quantity_of(entry, option, root)
            amounts, key = priced(quantity, member(entry, "price"), root, lift), "" if kind in ASSETS else quantity.key
    escalation, share_of = _figure(member(entry, "escalation"), lift), entry["share_of"].value or ""
    return Line(
        name=entry["name"].value or "",
        kind=kind,
        amounts=escalated(amounts, escalation),
        share=_figure(entry["share"], lift, 0.0),
        share_of=share_of,
        share_years=entry["years"].value if share_of else None,
        supplier=entry["supplier"].value or "",
        escalation=escalation,
        quantity=key,
        is_recovered=bool(member(entry, "recovered").value),
        part_of=member(entry, "part_of").value or "",
    )


def _by_year(amounts: Entry, lift: Lift) -> Amounts:
    figures = {amount.key: lift(amount) for amount in amounts if amount.given}
    return {year: figure for key, figure in figures.items() for year in years_of(key)}


def _figure(entry: Entry, lift: Lift, otherwise: Figure = None) -> Figure:
    return lift(entry) if entry.given else otherwise


def lines_complete(option: Entry, lines: tuple[Line, ...], root: Entry, basis: Basis) -> Truth:
    """Whether every figure that counts is given."""
    needed = [option["lines"]]
    gaps: list[Unknown] = []
    has_bearing = {*ASSETS, *["interest"] * bool(basis.tax and basis.tax.deducts_interest)}
    for entry, line in zip(option["lines"], lines, strict=True):
        if basis.why_not_counted(line) and line.kind not in has_bearing:
            continue
        if line.share_of:
            needed.append(entry["share"])
        elif is_priced(entry):
            needed.append(member(entry, "price"))
            gaps += quantity_of(entry, option, root).gaps
            gaps += [] if read_currency(root["investment"]["currency"].value or "") else [ask_for_scale(root)]
        else:
            needed += [entry["amounts"], *entry["amounts"]]
    return known(*(e.unknown for e in needed if not e.given or (e.field.type == "amounts" and not len(e))), *gaps)


def horizon(options: Iterable[tuple[Line, ...]]) -> range:
    """From the earliest year of any option, which is not discounted, to the latest."""
    years = [year for lines in options for line in lines for year in (*line.amounts, *(line.share_years or ()))]
    return range(min(years), max(years) + 1) if years else range(0)


def read_basis(investment: Entry, years: range, zeroed: Iterable[str], lift: Lift = plain) -> Basis:
    """A blank figure is None, so check `basis_complete` first."""
    return Basis(
        years=years,
        zeroed=frozenset(zeroed),
        equity=investment["indicator"].value == "equity_irr",
        debt_share=_figure(investment["debt_share"], lift),
        after_tax=investment["tax_basis"].value == "post_tax",
        tax=_tax(investment["tax"], lift) if investment["tax"].given else None,
        loan=_loan(member(investment, "loan"), lift) if member(investment, "loan").given else None,
        vat=_vat(member(investment, "vat"), lift) if member(investment, "vat").given else None,
    )


def _tax(tax: Entry, lift: Lift) -> Tax:
    minimum = member(tax, "minimum")
    in_books = None
    if minimum.given and (minimum["depreciation_years"].given or minimum["depreciation"]):
        years, salvage = (_figure(minimum[key], lift) for key in ("depreciation_years", "salvage_share"))
        in_books = Depreciation(years, None, salvage, _by_year(minimum["depreciation"], lift))
    return Tax(
        rate=_figure(tax["rate"], lift),
        depreciation=Depreciation(
            *(_figure(member(tax, key), lift) for key in ("depreciation_years", "declining_balance", "salvage_share"))
        ),
        rates=_by_year(member(tax, "rates"), lift),
        carry_losses=bool(tax["carry_losses_forward"].value or member(tax, "loss_years").given),
        # Not lifted: it sets which years a formula refers to.
        loss_years=member(tax, "loss_years").value,
        interest_on_losses=_figure(member(tax, "interest_on_losses"), lift),
        deducts_interest=bool(member(tax, "deduct_interest").value),
        exempts_credits=bool(member(tax, "exempt_credits").value),
        minimum_rate=_figure(minimum["rate"], lift) if minimum.given else None,
        book_depreciation=in_books,
    )


def _loan(loan: Entry, lift: Lift) -> Loan:
    return Loan(
        rate=_figure(loan["rate"], lift),
        years=_figure(loan["years"], lift),
        is_annuity=loan["repayment"].value == "annuity",
        grace_years=_figure(loan["grace_years"], lift, 0),
        instalments=_INSTALMENTS[loan["instalments"].value],
        prepayment=_figure(loan["prepayment"], lift, 0),
    )


def _vat(vat: Entry, lift: Lift) -> Vat:
    rate, on_investment, refund, surcharge = (
        _figure(vat[key], lift, 0.0) for key in ("rate", "on_investment", "refund", "surcharge")
    )
    return Vat(rate, on_investment, refund, surcharge, vat["is_depreciated"].value, vat["is_taxed"].value)


def basis_complete(investment: Entry, basis: Basis, lines: tuple[Line, ...] = ()) -> Truth:
    tax, loan = investment["tax"], member(investment, "loan")
    needed = [investment["debt_share"]] if basis.equity or basis.serves_loan else []
    needed += [loan["rate"], loan["years"]] if basis.serves_loan else []
    needed += [member(investment, "vat")["rate"]] if basis.vat else []
    if basis.tax and basis.after_tax:
        earning = (
            year for line in lines if line.kind in EARNINGS for year in (*line.amounts, *(line.share_years or ()))
        )
        is_covered = bool(basis.tax.rates) and all(year in basis.tax.rates for year in earning)
        needed += [*member(tax, "rates"), *[tax["rate"]] * (not is_covered)]
        needed += (
            [member(tax, "minimum")["rate"], *member(tax, "minimum")["depreciation"]]
            if member(tax, "minimum").given
            else []
        )
    if (basis.charges_tax or member(tax, "salvage_share").given) and not member(tax, "declining_balance").given:
        needed.append(tax["depreciation_years"])
    return known(*(entry.unknown for entry in needed if not entry.given))
