"""A series as the yearly lines of a case, with the same IRR."""

import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cdmcheck.intake.irr_workbooks.line_items import Figures, Item, kind_of
from cdmcheck.intake.irr_workbooks.series import Series

TIMING = "Timing within the year"


class Line(NamedTuple):
    name: str
    kind: str
    # Positive, by year from 0.
    amounts: Figures


@dataclass(frozen=True)
class Model:
    lines: list[Line]
    # Of the investment, for an equity's flows.
    debt_share: float


def years_of(series: Series) -> list[int]:
    """The cash-flow year of each flow."""
    moments = series.moments
    if sum(later - earlier < 0.9 for earlier, later in pairwise(moments)) * 2 <= len(moments) - 1:
        return [round(moment) for moment in moments]
    if len(series.years) == len(moments):
        return [year - series.years[0] for year in series.years]
    # An outlay that stands alone closes year 0.
    to_whole = math.ceil if series.flows[1] > 0 else math.floor
    return [to_whole(round(moment, 1) if series.days else round(moment, 9)) for moment in moments]


def model_of(series: Series, items: list[Item], is_equity: bool) -> Model:
    flows, years = np.array(series.flows), years_of(series)
    noise = 1e-12 * np.abs(flows).max()
    rest = flows - sum(item.amounts for item in items)
    is_rounding = np.abs(rest) <= (1e-3 * np.abs(flows).max() if items else 0)
    items = [*items, Item("", rest * ~is_rounding), Item("Rounding in the workbook", rest * is_rounding)]
    opening = _opening(flows, items)
    lines = [line for item in items for line in _split(item, opening, noise)]
    debt_share = 0.0
    if is_equity:
        lines, debt_share = _with_debt(lines)
    yearly = [
        Line(name, "revenue" if kind == "loan" else kind, np.bincount(years, sums).astype(float))
        for name, kind, sums in lines
    ]
    if (rate := series.irr) is not None:
        # Each flow is worth a little more or less at its year's date than on its own day.
        moved = np.bincount(years, flows * ((1 + rate) ** (np.array(years) - np.array(series.moments)) - 1))
        gain, loss = np.where(moved > 1e3 * noise, moved, 0), np.where(moved < -1e3 * noise, -moved, 0)
        yearly += [Line(TIMING, "revenue", gain), Line(f"{TIMING}, a loss", "cost", loss)]
    return Model(_named_apart([line for line in yearly if line.amounts.any()]), debt_share)


def _opening(flows: Figures, items: list[Item]) -> int:
    """The first period of operation."""
    inflows = sum(np.maximum(item.amounts, 0) for item in items if kind_of(item.name, True, False) != "loan")
    outflows = np.append(inflows - flows, 0)
    opening = next((index for index, inflow in enumerate(np.atleast_1d(inflows)) if inflow > 1e-3 * -flows.min()), 1)
    # A period that both builds and earns, and on balance pays out far more than the next, is still investment.
    while (
        opening < len(flows) and flows[opening] < 0 and -flows[opening] > max(outflows[opening + 1], -flows.min() / 5)
    ):
        opening += 1
    return max(opening, 1)


def _split(item: Item, opening: int, noise: float) -> list[Line]:
    """A line has one kind, and the kind gives the sign."""
    parts: dict[str, Figures] = defaultdict(lambda: np.zeros(len(item.amounts)))
    for index, amount in enumerate(item.amounts):
        if abs(amount) > noise:
            parts[kind_of(item.name, amount > 0, index < opening)][index] = abs(amount)
    unnamed = {"investment": "Outlay", "revenue": "Inflows", "cost": "Later outflows"}
    return [Line(item.name or unnamed[kind], kind, amounts) for kind, amounts in parts.items()]


def _with_debt(lines: list[Line]) -> tuple[list[Line], float]:
    """A case gives the whole investment and the share that is borrowed. An equity's flows show what is not."""
    outlays, loans = ([line for line in lines if line.kind == kind] for kind in ("investment", "loan"))
    own = np.array(sum(line.amounts for line in outlays) - sum(line.amounts for line in loans))
    debt = float(sum(line.amounts.sum() for line in loans or (line for line in lines if line.kind == "financing")))
    if not debt or own.sum() <= 0 or own.min() < 0:
        return lines, 0.0
    share = round(debt / (debt + own.sum()), 4)
    if share == 1:
        return lines, 0.0
    whole = Line("Investment, from equity and loan", "investment", own / (1 - share))
    return [whole, *(line for line in lines if line.kind not in ("investment", "loan"))], share


def _named_apart(lines: list[Line]) -> list[Line]:
    """Lines of one name would move together in the sensitivity analysis."""
    seen: dict[str, int] = defaultdict(int)
    named = []
    for line in lines:
        seen[key := line.name.casefold()] += 1
        named.append(line if seen[key] == 1 else line._replace(name=f"{line.name} ({seen[key]})"))
    return named
