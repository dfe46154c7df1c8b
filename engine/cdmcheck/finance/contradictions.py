"""What cannot stand together in a case's cash flows."""

from collections.abc import Iterator

from cdmcheck.common.errors import Problem, UnreadableError, suggest
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.amounts import bases_of
from cdmcheck.finance.keys import member
from cdmcheck.finance.lines import plain, read_lines
from cdmcheck.finance.model import Line
from cdmcheck.finance.quantities import dated, is_priced, priced, quantity_of, years_of
from cdmcheck.readers.limits import LAST_COUNTED_YEAR

_LONGEST_CHAIN = 5


def cash_flow_contradictions(root: Entry) -> Iterator[Problem]:
    investment = root["investment"]
    for option in investment["options"]:
        lines = read_lines(option, root)
        for entry, line in zip(option["lines"], lines, strict=True):
            if problem := _form(entry) or _share(entry, line, lines) or _quantity(entry, option, root):
                yield problem
    yield from _year_numbering(investment)
    tax = investment["tax"]
    declining, loss_years, carries = (
        member(tax, k) for k in ("declining_balance", "loss_years", "carry_losses_forward")
    )
    if tax["depreciation_years"].given and declining.given:
        fix = "Keep `depreciation_years` for a straight line, or `declining_balance`."
        yield declining.problem("Depreciation is given in two ways.", fix)
    if loss_years.given and carries.given and not carries.value:
        yield loss_years.problem("Losses are said not to be carried forward.", "Remove one of the two keys.")


def _form(line: Entry) -> Problem | None:
    forms = [key for key in ("amounts", "share_of", "quantity", "quantity_of") if member(line, key)]
    if len(forms) > 1:
        return line.problem(f"The line has both `{forms[0]}` and `{forms[1]}`.", "Keep one of the two.")
    if member(line, "price").given and forms and not forms[0].startswith("quantity"):
        return line.problem(f"The line has both `{forms[0]}` and `price`.", "A price goes with a `quantity`.")
    if forms != ["share_of"] and (line["share"].given or (line["years"].given and forms != ["quantity_of"])):
        return line.problem("`share` and `years` need `share_of`.", "Name the line that this one is a share of.")
    if (recovered := member(line, "recovered")).value and line["kind"].value not in (None, "working_capital"):
        return recovered.problem("Only working capital is recovered.", "Give a `residual_value` line instead.")
    return None


def _share(entry: Entry, line: Line, lines: tuple[Line, ...]) -> Problem | None:
    def is_too_deep(line: Line, depth: int) -> bool:
        bases = bases_of(line, lines) if line.share_of else []
        return depth > _LONGEST_CHAIN or any(is_too_deep(base, depth + 1) for base in bases)

    if line.share_of and not bases_of(line, lines):
        others = [other.name for other in lines if other is not line]
        message = f"This option has no other line called '{line.share_of}'."
        return entry["share_of"].problem(message, suggest(line.share_of, others))
    if is_too_deep(line, 0):
        message = f"The shares go round in a circle, or more than {_LONGEST_CHAIN} lines deep."
        return entry["share_of"].problem(message, "Give one of these lines its own amounts.")
    return None


def _quantity(line: Entry, option: Entry, root: Entry) -> Problem | None:
    at = member(line, "quantity_of")
    try:
        if is_priced(line):
            quantity = quantity_of(line, option, root)
            at = member(line, "price") if member(line, "price").unit else member(line, "quantity")
            priced(quantity, member(line, "price"), root, plain)
    except UnreadableError as error:
        return at.problem(error.message, error.fix)
    return None


def _year_numbering(investment: Entry) -> Iterator[Problem]:
    found = [each for option in investment["options"] for line in option["lines"] for each in dated(line)]
    tables = [entry for entry in investment["tax"].walk() if entry.field.type == "amounts"]
    # The tax rates alone may count the operating years.
    own = member(investment["tax"], "rates")
    is_by_age = all(years_of(figure.key)[0] <= LAST_COUNTED_YEAR for figure in own)
    rates = [(years_of(x.key), x) for table in tables if table is not own or not is_by_age for x in table]
    counted = [entry for years, entry in found if years[0] <= LAST_COUNTED_YEAR]
    calendar = [entry for years, entry in found if years[0] > LAST_COUNTED_YEAR]
    if counted and calendar:
        message = "The cash flows mix calendar years with years counted from 0."
        yield min(counted, calendar, key=len)[0].problem(message, "Number the years one way throughout.")
    elif found and (odd := [rate for years, rate in rates if (years[0] <= LAST_COUNTED_YEAR) != bool(counted)]):
        fix = f"Number them as the lines do, such as {found[-1][0][0]}-{found[-1][0][0] + 2}."
        yield odd[0].problem("The tax and the cash flows mix calendar years with years counted from 0.", fix)
