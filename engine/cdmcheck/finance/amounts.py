"""Each line's yearly amounts, once shares are taken and variables are changed."""

from collections.abc import Collection, Mapping

from cdmcheck.finance.figures import Figure, add_up, named
from cdmcheck.finance.model import ASSETS, INVESTMENT, Amounts, Line
from cdmcheck.readers.source import fold


def bases_of(line: Line, lines: tuple[Line, ...]) -> list[Line]:
    """The lines that a share is taken of: those of that name, or all investment lines."""
    wanted, others = fold(line.share_of), [other for other in lines if other is not line]
    if wanted == INVESTMENT:
        # Interest that is a share of the investment is no part of its own base.
        kinds = {INVESTMENT} if line.kind in ASSETS else ASSETS
        if by_kind := [other for other in others if other.kind in kinds]:
            return by_kind
    return [other for other in others if fold(other.name) == wanted]


def is_moved(line: Line, lines: tuple[Line, ...], variables: Collection[str]) -> bool:
    bases = bases_of(line, lines) if line.share_of else ()
    return any(key in variables for key in line.variables) or any(is_moved(x, lines, variables) for x in bases)


def escalated(amounts: Amounts, rate: Figure) -> Amounts:
    """Compounded from the first year, which stays as it is."""
    if rate is None:
        return amounts
    first = min(amounts, default=0)
    return {year: amount * (1 + rate) ** (year - first) if year > first else amount for year, amount in amounts.items()}


def amounts_of(
    line: Line, lines: tuple[Line, ...], factors: Mapping[str, Figure], found: dict[int, Amounts]
) -> Amounts:
    """`found` holds those that are known already, by the id of their line."""
    if id(line) in found:
        return found[id(line)]
    amounts, variables = line.amounts, line.variables
    if line.share_of:
        bases = bases_of(line, lines)
        rows = [amounts_of(base, lines, factors, found) for base in bases]
        if line.share_years:
            whole = add_up(amount for row in rows for amount in row.values())
            amounts = dict.fromkeys(line.share_years, line.share * whole)
        else:
            years = sorted({year for row in rows for year in row})
            amounts = {year: line.share * add_up(row[year] for row in rows if year in row) for year in years}
        amounts = escalated(amounts, line.escalation)
        if any(base.variable == line.variable for base in bases):
            variables = ()  # It has already moved with its base.
    for factor in (factors[key] for key in variables if key in factors):
        amounts = {year: amount * factor for year, amount in amounts.items()}
    if amounts is not line.amounts:
        amounts = {year: named(amount, f"{line.name} {year}", line.name) for year, amount in amounts.items()}
    found[id(line)] = amounts
    return amounts
