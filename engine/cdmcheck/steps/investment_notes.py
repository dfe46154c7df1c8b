"""What the cash flows assume where a case is silent, said to the user."""

from collections.abc import Iterator

from cdmcheck.common.currency import read_currency
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.keys import member
from cdmcheck.finance.model import Basis, Line
from cdmcheck.finance.quantities import PLAIN_UNITS, ask_for_scale, has_bare_price, is_priced, quantity_of
from cdmcheck.readers.limits import LAST_COUNTED_YEAR


def notes_on(option: Entry, lines: tuple[Line, ...], root: Entry, basis: Basis) -> Iterator[str]:
    """On the project's own option."""
    section = root["investment"]
    if section["credit_price"].given and not read_currency(section["currency"].value or ""):
        yield f"The return with credits needs `investment.currency`. {ask_for_scale(root).questions[0].question}"
    if basis.loan and not basis.serves_loan:
        yield (
            "The loan is left out, as a project IRR requires (TOOL27 v06.0, paragraph 14)."
            + " For its interest to lower the tax, add `investment.tax.deduct_interest: true`." * basis.charges_tax
        )
    if basis.serves_loan and not member(section, "loan")["repayment"].given:
        yield "The loan is taken to be repaid in equal parts of its principal. If not, add `repayment: annuity` to it."
    if (tax := basis.tax) and tax.counts_years and basis.years.start > LAST_COUNTED_YEAR:
        yield "The cash flows are in calendar years, so year 1 of `tax.rates` is the first year of operation."
    if tax and tax.depreciation.salvage_share is not None and any(line.kind == "residual_value" for line in lines):
        yield "The residual value that the case gives stands in place of the assets' book value at the end."
    for entry, line in zip(option["lines"], lines, strict=True):
        if line.kind == "working_capital" and not member(entry, "recovered").given:
            yield f"“{line.name}” is not taken to come back. If it does, at the end, give it `recovered: true`."
        if is_priced(entry):
            yield from _on_quantity(entry, option, root)


def _on_quantity(line: Entry, option: Entry, root: Entry) -> Iterator[str]:
    quantity, name = quantity_of(line, option, root), line["name"].value
    if quantity.repeated_from is not None:
        yield (
            f"“{name}” follows `{line['quantity_of'].value}`, whose last figure is taken to hold from "
            f"{quantity.repeated_from} to {max(quantity.parts)}. Give the line `years` to end it sooner."
        )
    is_converted = any(entry.unit not in entry.written for entry in quantity.entries if entry.given)
    if has_bare_price(line) and (is_converted or quantity.unit not in PLAIN_UNITS):
        yield f"The price of “{name}” is read as that of one {quantity.unit}. If it is not, add its unit to it."
