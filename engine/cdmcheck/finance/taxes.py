"""Depreciation, income tax and value-added tax."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from cdmcheck.finance.figures import Figure, Row, Schedule, add_up, at_least_zero, is_nonzero, least, part_of_year
from cdmcheck.readers.limits import LAST_COUNTED_YEAR


@dataclass(frozen=True, slots=True)
class Depreciation:
    """As `amounts` has it, or in a straight line over `years`, or else by `rate` of the declining balance."""

    years: Figure = None
    rate: Figure = None
    # The share of the assets that is never written off.
    salvage_share: Figure = None
    amounts: Mapping[int, Figure] | None = None


@dataclass(frozen=True, slots=True)
class Tax:
    # For the years that `rates` leaves out.
    rate: Figure
    depreciation: Depreciation
    rates: Mapping[int, Figure] = field(default_factory=dict)
    carry_losses: bool = False
    # For how long a loss is carried. None is for ever.
    loss_years: Figure = None
    # The rate of a short-term loan that bridges the losses. Its interest bears on the tax alone.
    interest_on_losses: Figure = None
    # In a project IRR. An equity IRR always deducts it.
    deducts_interest: bool = False
    exempts_credits: bool = False
    # A floor on the tax, as a share of the profit after the books' depreciation. What it adds is set off later.
    minimum_rate: Figure = None
    book_depreciation: Depreciation | None = None

    @property
    def counts_years(self) -> bool:
        return bool(self.rates) and max(self.rates) <= LAST_COUNTED_YEAR

    def starting_in(self, first_year: int) -> "Tax":
        """Beside cash flows in calendar years, rates for the years 1, 2, ... are those of the operating years."""
        if first_year <= LAST_COUNTED_YEAR or not self.counts_years:
            return self
        return replace(self, rates={first_year + number - 1: rate for number, rate in self.rates.items()})


@dataclass(frozen=True, slots=True)
class Vat:
    """Amounts are without VAT, but for the investment. The VAT on sales is passed on, less what is kept below."""

    rate: Figure
    # The share of the investment that is VAT, and is set off against the VAT on sales.
    on_investment: Figure = 0
    # Shares of the VAT that is then paid.
    refund: Figure = 0
    surcharge: Figure = 0
    is_depreciated: bool = False
    is_taxed: bool = False


def write_off(rule: Depreciation, assets: Figure, first_year: int, schedule: Schedule, in_books: bool = False) -> Row:
    name, symbol = ("Depreciation in the books", "Db") if in_books else ("Depreciation", "D")
    if rule.amounts:
        return schedule.row(name, symbol, "memo", (rule.amounts.get(year, 0.0) for year in schedule.years))
    row = schedule.row(name, symbol, "memo")
    years = range(first_year, schedule.years.stop)
    if rule.years is not None:
        yearly = (assets if rule.salvage_share is None else assets * (1 - rule.salvage_share)) / rule.years
        for age, year in enumerate(years):
            row.put(year, yearly * part_of_year(rule.years - age))
        return row
    left, value = schedule.row("Value not yet written off", f"V{symbol}", "working"), assets
    for year in years:
        most = value if rule.salvage_share is None else value - assets * rule.salvage_share
        value = left.put(year, value - row.put(year, least(rule.rate * value, most)))
    return row


def charge_income_tax(tax: Tax, earnings: Row, depreciation: Row, in_books: Row, schedule: Schedule) -> Row:
    """`earnings` are before depreciation. The tax is never negative."""
    profit = schedule.row("Taxable profit", "P", "working")
    carried = schedule.row("Loss carried forward", "L", "working") if tax.carry_losses else None
    own = schedule.row("Loss of the year", "Ly", "working") if carried and tax.loss_years is not None else None
    has_floor = tax.minimum_rate is not None
    charged = schedule.row("Income tax" + " before the minimum" * has_floor, "T", "working" if has_floor else "out")
    bridged = None if tax.interest_on_losses is None else schedule.row("Losses bridged by a loan", "S", "working")
    losses: Figure = 0
    owed: Figure = 0
    for year in schedule.years:
        result = earnings[year] - depreciation[year] - (tax.interest_on_losses * owed if bridged else 0)
        taxable = profit.put(year, result - losses)
        if (rate := tax.rates.get(year, tax.rate)) is not None:
            charged.put(year, rate * at_least_zero(taxable))
        if bridged:
            owed = bridged.put(year, at_least_zero(owed + charged[year] - result))
        if carried:
            losses = at_least_zero(0 - taxable)
            if own:
                own.put(year, at_least_zero(0 - result))
                # The oldest losses are used first, so what is left is at most the losses that have not lapsed.
                losses = least(losses, _recent(own, year, tax.loss_years))
            losses = carried.put(year, losses)
    return _with_minimum(tax.minimum_rate, charged, earnings, in_books, schedule) if has_floor else charged


def _recent(losses: Row, year: int, count: Figure) -> Figure:
    counts = ((each, part_of_year(count - (year - each))) for each in range(losses.years.start, year + 1))
    return add_up(losses[each] * share for each, share in counts if is_nonzero(share))


def _with_minimum(rate: Figure, ordinary: Row, earnings: Row, depreciation: Row, schedule: Schedule) -> Row:
    paid = schedule.row("Income tax", "Tp", "out")
    credits = schedule.row("Minimum tax to be set off later", "C", "working")
    credit: Figure = 0
    for year in schedule.years:
        floor = rate * at_least_zero(earnings[year] - depreciation[year])
        due = paid.put(year, floor + at_least_zero(ordinary[year] - credit - floor))
        credit = credits.put(year, credit + due - ordinary[year])
    return paid


def settle_vat(vat: Vat, deductible: Figure, sales: list[Figure], schedule: Schedule) -> list[Row]:
    """Adds the rows of the VAT, and returns those that count in the taxable profit."""
    charged = schedule.row("VAT on sales", "VAT", "working", (vat.rate * amount for amount in sales))
    kept = schedule.row("VAT on the investment, set off", "VATi", "in")
    waiting = schedule.row("VAT still to be set off", "VATw", "working")
    for year in schedule.years:
        deductible = waiting.put(year, deductible - kept.put(year, least(deductible, charged[year])))
    paid = [charged[year] - kept[year] for year in schedule.years]
    refund = schedule.row("VAT refund", "VATr", "in", (vat.refund * amount for amount in paid))
    surcharge = schedule.row("Surcharges on VAT", "VATs", "out", (vat.surcharge * amount for amount in paid))
    return [refund, surcharge, *[kept] * vat.is_taxed]
