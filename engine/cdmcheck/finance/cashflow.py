"""An option's yearly cash flow. The one calculation runs on numbers, on numpy arrays and on traced terms."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from cdmcheck.finance.amounts import amounts_of, bases_of, is_moved
from cdmcheck.finance.figures import Figure, Role, Row, Schedule, add_up, is_nonzero, named
from cdmcheck.finance.loans import serve
from cdmcheck.finance.model import ASSETS, EARNINGS, FINANCING, INFLOWS, INVESTMENT, PURCHASES, Amounts, Basis, Line
from cdmcheck.finance.taxes import charge_income_tax, settle_vat, write_off

__all__ = ["EARNINGS", "FINANCING", "INFLOWS", "INVESTMENT", "PURCHASES", "Basis", "Figure", "Line", "bases_of"]
__all__ += ["SUBTOTALS", "CashFlow", "cash_flow", "present_value"]

_TAXABLE = EARNINGS | {"carbon_revenue"}
_RUNNING = PURCHASES | {"cost"}
_BOOK_VALUE = "Book value at the end"
# The kinds that are added up in a row of their own.
SUBTOTALS = {"I": ("All investment", ASSETS), "R": ("All revenue", _TAXABLE), "K": ("All running costs", _RUNNING)}


@dataclass(frozen=True, slots=True)
class CashFlow:
    """Every row has one figure for each year of the basis."""

    # In the order of the option's lines, counted or not.
    lines: tuple[tuple[Figure, ...], ...]
    net: tuple[Figure, ...]
    # The counted lines and the rows that go in or out add up to the net flow.
    worked_out: tuple[Row, ...] = ()
    # Figures of no one year, such as the loan, by name.
    sums: Mapping[str, Figure] = field(default_factory=dict)
    # The lines by year, and the year in which the plant first earns or costs, for `cash_flow` to use again.
    amounts: tuple[Amounts, ...] = ()
    first_operating_year: int = 0

    @property
    def tax(self) -> tuple[Figure, ...]:
        return self._row("Income tax")

    @property
    def depreciation(self) -> tuple[Figure, ...]:
        return self._row("Depreciation")

    @property
    def book_value(self) -> Figure:
        """What comes back at the end by way of a salvage share, with no line of its own."""
        return (self._row(_BOOK_VALUE) or (0.0,))[-1]

    def growth(self, subtotal: str) -> float | None:
        return _growth(self._row(SUBTOTALS[subtotal][0]))

    def _row(self, name: str) -> tuple[Figure, ...]:
        return next((tuple(row.figures) for row in self.worked_out if row.name == name), ())


def cash_flow(
    lines: tuple[Line, ...], basis: Basis, factors: Mapping[str, Figure] | None = None, like: CashFlow | None = None
) -> CashFlow:
    """`factors` multiplies lines by their sensitivity variables; shares, loan and tax follow.

    `like` is the cash flow without the factors. Only what they move is then worked out again.
    """
    found: dict[int, Amounts] = {}
    if like and factors:
        found = {id(x): row for x, row in zip(lines, like.amounts, strict=True) if not is_moved(x, lines, factors)}
    amounts = tuple(amounts_of(line, lines, factors or {}, found) for line in lines)
    closed = [_closed(line, row, basis) for line, row in zip(lines, amounts, strict=True)]
    netting = _Netting(list(zip(lines, closed, strict=True)), basis, like if factors else None)
    net = netting.net() if basis.years else ()
    rows = tuple(
        like.lines[at] if like and row is like.amounts[at] else tuple([row.get(year, 0.0) for year in basis.years])
        for at, row in enumerate(closed)
    )
    return CashFlow(rows, net, tuple(netting.schedule.rows), netting.schedule.sums, amounts, netting.first)


def present_value(rate: Figure, flows: tuple[Figure, ...]) -> Figure:
    """The NPV where the figures are arrays or terms."""
    return sum(flow / (1 + rate) ** index if index else flow for index, flow in enumerate(flows))


def _growth(figures: tuple[float, ...]) -> float | None:
    """The yearly rise, once the plant has run up and short of a last year that may be a part. None if too short."""
    running = [(at, amount) for at, amount in enumerate(figures) if amount > 0]
    steady = running[max(1, len(running) // 4) : -1]
    if len(steady) < 2:
        return None
    (start, first), (end, last) = steady[0], steady[-1]
    growth: float = (last / first) ** (1 / (end - start)) - 1
    return growth


def _closed(line: Line, amounts: Amounts, basis: Basis) -> Amounts:
    """A residual value that is dated after the analysis ends falls in its last year."""
    if line.kind != "residual_value" or not basis.years or max(amounts, default=0) <= basis.years[-1]:
        return amounts
    last = basis.years[-1]
    return {**amounts, last: add_up(amount for year, amount in amounts.items() if year >= last)}


class _Netting:
    """From the lines' amounts to the net flow, by way of the loan and the taxes."""

    def __init__(self, rows: list[tuple[Line, Amounts]], basis: Basis, like: CashFlow | None) -> None:
        self.rows, self.basis, self.years, self.like = rows, basis, basis.years, like
        self.counted = [(line, row) for line, row in rows if not basis.why_not_counted(line)]
        self.first = like.first_operating_year if like else self._first_operating_year()
        self.schedule = Schedule(basis.years)

    def net(self) -> tuple[Figure, ...]:
        basis, schedule = self.basis, self.schedule
        invested, revenue, costs = (
            schedule.row(name, symbol, "working", self._subtotal(name, kinds))
            for symbol, (name, kinds) in SUBTOTALS.items()
        )
        if basis.tax or basis.vat or basis.loan:
            self._finance_and_tax(revenue, costs)
        if basis.equity:
            # With a loan of its own schedule, what is invested once the plant runs is the owners' alone.
            until = self.first if basis.loan else self.years.stop
            drawn = (invested[year] for year in self.years if year <= until)
            debt = (basis.debt_share * amount if is_nonzero(amount) else 0.0 for amount in drawn)
            schedule.row("Paid for by debt", "Debt", "in", debt)
        if lent := [x for line, row in self.counted if line.is_recovered for y, x in row.items() if y in self.years]:
            schedule.row("Working capital recovered", "W", "in").put(self.years[-1], add_up(lent))
        others = {line.kind for line, _ in self.counted} - _TAXABLE - _RUNNING - ASSETS
        inflows = [revenue.figures, self._yearly(others & INFLOWS, self.counted), *self._worked_out("in")]
        outflows = [invested.figures, costs.figures, self._yearly(others - INFLOWS, self.counted)]
        pairs = zip(zip(*inflows, strict=True), zip(*outflows, *self._worked_out("out"), strict=True), strict=True)
        return tuple(
            named(add_up(ins) - add_up(outs), f"CF_{year}", f"Net cash flow in {year}")
            for year, (ins, outs) in zip(self.years, pairs, strict=True)
        )

    def _finance_and_tax(self, revenue: Row, costs: Row) -> None:
        basis, schedule, first = self.basis, self.schedule, self.first
        assets = schedule.single("Total investment", "I_total", self._total(ASSETS, self.years.stop))
        gains, charges = [revenue.figures], [costs.figures]
        if basis.loan and basis.serves_loan:
            borrowed = basis.debt_share * self._total(ASSETS, first)
            charges.append(serve(basis.loan, borrowed, first, schedule, "out" if basis.equity else "memo").figures)
        if basis.equity or (basis.tax and basis.tax.deducts_interest):
            charges.append(self._yearly({"interest"}, self.rows))
        if basis.with_credits and basis.tax and basis.tax.exempts_credits:
            charges.append(self._yearly({"carbon_revenue"}, self.counted))
        if vat := basis.vat:
            share = vat.on_investment * self._total({INVESTMENT}, self.years.stop)
            deductible = schedule.single("VAT on the investment", "VAT_I", share)
            for row in settle_vat(vat, deductible, self._yearly({"revenue"}, self.counted), schedule):
                (gains if row.role == "in" else charges).append(row.figures)
            assets = assets if vat.is_depreciated else schedule.single("Assets", "Assets", assets - deductible)
        tax = basis.tax
        if not tax or not (basis.after_tax or tax.depreciation.salvage_share is not None):
            return
        written_off = write_off(tax.depreciation, assets, first, schedule)
        in_books = written_off
        if tax.book_depreciation and basis.after_tax:
            in_books = write_off(tax.book_depreciation, assets, first, schedule, in_books=True)
        if tax.depreciation.salvage_share is not None and all(x.kind != "residual_value" for x, _ in self.rows):
            left = assets - add_up(written_off.figures)
            schedule.row(_BOOK_VALUE, "BV", "in").put(self.years[-1], left)
        if basis.after_tax:
            pairs = zip(zip(*gains, strict=True), zip(*charges, strict=True), strict=True)
            profits = (add_up(ins) - add_up(outs) for ins, outs in pairs)
            earnings = schedule.row("Profit before depreciation", "E", "working", profits)
            charge_income_tax(tax.starting_in(first), earnings, written_off, in_books, schedule)

    def _first_operating_year(self) -> int:
        running = [row for line, row in self.counted if line.kind in EARNINGS or line.kind == "cost"]
        firsts = (next((year for year in sorted(row) if is_nonzero(row[year])), self.years.stop) for row in running)
        return min(firsts, default=self.years.stop)

    def _subtotal(self, name: str, kinds: Collection[str]) -> Sequence[Figure]:
        """Where few lines move, the stated sum and their changes. A case has as many variations as lines."""
        if self.like:
            pairs = zip(self.rows, self.like.amounts, strict=True)
            own = [
                (row, old) for (line, row), old in pairs if line.kind in kinds and not self.basis.why_not_counted(line)
            ]
            moved = [(row, old) for row, old in own if row is not old]
            if 2 * len(moved) < len(own):
                return [
                    add_up([stated, *(row[year] - old[year] for row, old in moved if year in row)])
                    for year, stated in zip(self.years, self.like._row(name), strict=True)
                ]
        return self._yearly(kinds, self.counted)

    def _yearly(self, kinds: Collection[str], rows: list[tuple[Line, Amounts]]) -> list[Figure]:
        chosen = [row for line, row in rows if line.kind in kinds]
        if not chosen:
            return [0.0] * len(self.years)
        return [add_up([row[year] for row in chosen if year in row]) for year in self.years]

    def _total(self, kinds: Collection[str], last_year: int) -> Figure:
        rows = (row for line, row in self.rows if line.kind in kinds)
        return add_up(x for row in rows for year, x in row.items() if year <= last_year and year in self.years)

    def _worked_out(self, role: Role) -> list[list[Figure]]:
        return [row.figures for row in self.schedule.rows if row.role == role]
