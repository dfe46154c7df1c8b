"""What a cash flow is made from: an option's lines, and the basis that all options share."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from cdmcheck.finance.figures import Figure
from cdmcheck.finance.loans import Loan
from cdmcheck.finance.taxes import Tax, Vat
from cdmcheck.readers.source import fold

INFLOWS = frozenset({"revenue", "flare_savings", "residual_value", "carbon_revenue"})
EARNINGS = frozenset({"revenue", "flare_savings"})
PURCHASES = frozenset({"cog_purchase", "carbon_source_purchase"})
FINANCING = frozenset({"financing", "interest"})
# A kind of line, and the sensitivity variable that moves all assets together.
INVESTMENT = "investment"
ASSETS = frozenset({INVESTMENT, "construction_interest"})

Amounts = Mapping[int, Figure]


@dataclass(frozen=True)
class Line:
    name: str
    kind: str
    # Positive, by year, with price and escalation worked in. Empty for a line that is a share of another.
    amounts: Amounts
    share: Figure = None
    share_of: str = ""
    # Given: the share is of the other line's total, and falls due in each of these years.
    share_years: range | None = None
    supplier: str = ""
    escalation: Figure = None
    # For a quantity at a price: the sensitivity variable of the quantity, which other lines may share.
    quantity: str = ""
    # Working capital that comes back in the last year.
    is_recovered: bool = False
    # The name under which it is varied together with other lines.
    part_of: str = ""

    @cached_property
    def variable(self) -> str:
        """The sensitivity variable of this line alone: that of its price, where it has one."""
        return INVESTMENT if self.kind in ASSETS else f"line:{fold(self.part_of or self.name)}"

    @property
    def follows_investment(self) -> bool:
        return self.kind in FINANCING and not self.share_of

    @cached_property
    def variables(self) -> tuple[str, ...]:
        """All that move it, but for those that move it through the line that it is a share of."""
        return (self.variable, *[self.quantity] * bool(self.quantity), *[INVESTMENT] * self.follows_investment)


@dataclass(frozen=True, slots=True)
class Basis:
    """Whose cash flow it is, and what counts in it."""

    years: range
    zeroed: frozenset[str] = frozenset()
    equity: bool = False
    debt_share: Figure = 0.0
    after_tax: bool = True
    tax: Tax | None = None
    loan: Loan | None = None
    vat: Vat | None = None
    with_credits: bool = False

    @property
    def charges_tax(self) -> bool:
        """Whether income tax is worked out, and not left to the lines."""
        return self.after_tax and self.tax is not None

    @property
    def tax_rate(self) -> Figure:
        return self.tax.rate if self.tax else None

    @property
    def depreciation_years(self) -> Figure:
        return self.tax.depreciation.years if self.tax else None

    @property
    def carry_losses(self) -> bool:
        return bool(self.tax and self.tax.carry_losses)

    @property
    def serves_loan(self) -> bool:
        """Whether the loan has any bearing on the cash flow."""
        return self.loan is not None and (
            self.equity or bool(self.after_tax and self.tax and self.tax.deducts_interest)
        )

    def why_not_counted(self, line: Line) -> str:
        if line.kind in self.zeroed:
            return "the methodology counts this payment as zero"
        if line.kind == "carbon_revenue" and not self.with_credits:
            return "credit revenue counts only in the figure with credits"
        if line.kind in FINANCING and not self.equity:
            return "financing counts only in an equity IRR"
        if line.kind == "construction_interest" and not self.equity:
            return "a project IRR leaves interest out, though it is depreciated with the assets"
        if line.kind == "tax" and not self.after_tax:
            return "the analysis is before tax"
        return ""
