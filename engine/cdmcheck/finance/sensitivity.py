"""What sensitivity varies, and the changes at which a conclusion turns."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np

from cdmcheck.common.logic import at_most, same
from cdmcheck.common.many import Many, highest, sites_of
from cdmcheck.finance.amounts import bases_of, is_moved
from cdmcheck.finance.batch import zero_towards
from cdmcheck.finance.cashflow import cash_flow
from cdmcheck.finance.figures import Figure
from cdmcheck.finance.model import EARNINGS, FINANCING, INFLOWS, INVESTMENT, Basis, Line

# Switching values are looked for between -100 % and +1,000 %.
_SEARCH = np.concatenate([np.linspace(-1, 1, 201), np.linspace(1.05, 10, 180)])
_REFINEMENTS = 2
SMALL_REVENUES = "small_revenues"


@dataclass(frozen=True, slots=True)
class Variable:
    key: str
    name: str
    # Its largest share of an option's undiscounted costs or revenues.
    share: float = field(compare=False)
    # One that is not required is shown for information and decides nothing.
    required: bool
    # For several lines together, their variables.
    members: tuple[str, ...] = ()

    def factors(self, factor: Figure) -> dict[str, Figure]:
        """What `cash_flow` takes to multiply this variable."""
        return dict.fromkeys(self.members or (self.key,), factor)


def variables_of(options: Iterable[tuple[Line, ...]], basis: Basis, above: float, chosen: set[str]) -> list[Variable]:
    """Required: investment, each line above the threshold, and the smaller revenues if together they are above it.

    Other revenues and costs are shown as well. A line that is a quantity at a price is two variables.
    """
    options = list(options)
    weighed = [_shares(lines, basis) for lines in options]
    shares: dict[str, float] = {}
    lines_by_key: dict[str, Line] = {}
    for parts in weighed:
        sums: dict[tuple[str, bool], float] = {}
        for line, share in parts:
            for key in filter(None, (line.variable, line.quantity)):
                sums[key, line.kind in INFLOWS] = sums.get((key, line.kind in INFLOWS), 0) + share
                # A quantity goes by the name of what is sold.
                if key not in lines_by_key or (line.kind in EARNINGS and lines_by_key[key].kind not in EARNINGS):
                    lines_by_key[key] = line
        for (key, _), share in sums.items():
            shares[key] = highest((share, shares.get(key, 0)))
    variables = []
    for key, line in sorted(lines_by_key.items(), key=lambda item: (item[0] != INVESTMENT, item[1].variable, item[0])):
        required = key == INVESTMENT or line.variable in chosen or not at_most(shares[key], above)
        if required or line.kind in ("revenue", "cost"):
            variables.append(Variable(key, _name(key, line), shares[key], required))
    small = {key for key, line in lines_by_key.items() if line.kind in EARNINGS and at_most(shares[key], above)}
    together = highest((0, *(sum(share for line, share in parts if line.variable in small) for parts in weighed)))
    if not at_most(together, above):
        name = "Smaller revenues together"
        variables.append(Variable(SMALL_REVENUES, name, together, True, _moved_once(options, small)))
    return variables


def _shares(lines: tuple[Line, ...], basis: Basis) -> list[tuple[Line, float]]:
    """Each line's share of the costs or of the revenues. Debt service is no cost beside the investment."""
    rows = zip(lines, cash_flow(lines, basis).lines, strict=True)
    totals = [(line, amount) for line, row in rows if not basis.why_not_counted(line) and (amount := sum(row))]
    sides = {True: 0.0, False: 0.0}
    for line, amount in totals:
        sides[line.kind in INFLOWS] += 0 if line.kind in FINANCING else amount
    return [(line, 0 if line.kind in FINANCING else amount / sides[line.kind in INFLOWS]) for line, amount in totals]


def _name(key: str, line: Line) -> str:
    if key == INVESTMENT:
        return "Investment"
    if key == line.quantity:
        return f"{line.name}: quantity"
    return line.part_of or (f"{line.name}: price" if line.quantity else line.name)


def _moved_once(options: list[tuple[Line, ...]], small: set[str]) -> tuple[str, ...]:
    """A share of a line that is among them moves with that line already."""
    keys = {line.variable for lines in options for line in lines} & small
    following = {
        line.variable
        for lines in options
        for line in lines
        if line.share_of and any(is_moved(base, lines, keys - {line.variable}) for base in bases_of(line, lines))
    }
    return tuple(sorted(keys - following))


def varied_flows(lines: tuple[Line, ...], basis: Basis, cases: Sequence[tuple[Variable | None, float]]) -> np.ndarray:
    """Net flows with one variable changed at a time: a row for each case and a column for each year."""
    if sites_of((stated := cash_flow(lines, basis)).net):
        # The arrays run over sites, so the cases take turns.
        rows = np.empty((len(cases), len(basis.years)), object)
        for row, (variable, change) in enumerate(cases):
            moved = variable.factors(1 + change) if variable else None
            for year, flow in enumerate(cash_flow(lines, basis, moved, stated).net):
                rows[row, year] = flow
        return rows
    factors: dict[str, np.ndarray] = {}
    for row, (variable, change) in enumerate(cases):
        for key in variable.factors(None) if variable else ():
            if key not in factors:
                factors[key] = np.ones(len(cases))
            factors[key][row] += change
    flows = np.zeros((len(cases), len(basis.years)))
    for index, flow in enumerate(cash_flow(lines, basis, factors).net):
        flows[:, index] = flow
    return flows


def nearest_zero(function: Callable[[Figure], Figure], points: np.ndarray = _SEARCH) -> float | None:
    """The zero closest to 0 of a piecewise linear function, if it has one within the points."""
    if type(function(0.0)) is Many:
        zeros = (zero_towards(function, end) for end in points[[0, -1]].tolist() if end)
        return min((zero for zero in zeros if zero is not None), key=abs, default=None)
    zero = math.inf
    for _ in range(_REFINEMENTS + 1):
        values = np.broadcast_to(function(points), points.shape)
        if not values.any():
            return 0.0
        crossings = np.flatnonzero(np.sign(values[:-1]) != np.sign(values[1:]))
        if not len(crossings):
            return None
        index = min(crossings, key=lambda at: min(abs(points[at]), abs(points[at + 1])))
        (low, high), (at_low, at_high) = points[index : index + 2], values[index : index + 2]
        previous, zero = zero, float(low - at_low * (high - low) / (at_high - at_low))
        if same(previous, zero):
            break
        points = np.linspace(low, high, 65)
    return zero
