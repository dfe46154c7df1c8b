"""The lines that a net cash flow is made of, found by their sums, and the kind of each by its label and its sign."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cdmcheck.common.currency import read_currency
from cdmcheck.intake.irr_workbooks import candidates, labels, vocabulary
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.series import Series
from cdmcheck.intake.irr_workbooks.vocabulary import Words

Figures = NDArray[np.float64]
_TALLEST_TABLE = 45
# Every choice of signs is tried, each half of the lines by itself.
_MOST_LINES = 20
_MOST_TRIED = 5_000

_WORKING_CAPITAL = Words(
    r"(?:working|current|fluid|liquid|circulat\w+|floating) (?:capital|fund|asset)"
    r"|capital de (?:giro|trabajo)|luu dong|流动资金|운전자"
)
_RESIDUAL = Words(r"residu|salvage|scrap|terminal|recover|disposal|fair value|thu hoi|thanh ly|回收|[残余]值|잔존")
_LOAN = Words(r"loan|debt|borrow|drawdown|emprestimo|prestamo|financiam|von vay|[借贷]款")
_OUTFLOW_KINDS = {
    "interest": Words(r"interest|juros|intereses|lai vay|利息|이자"),
    "financing": Words(
        r"repay|principal|debt serv|instal?lment|amortiza\w+ d[aeo]|tra (?:no|goc)|还本|本金偿还|偿还|상환"
    ),
    "working_capital": _WORKING_CAPITAL,
    "tax": Words(
        r"(?:income|corporat\w+|profits?) tax|tax (?:paid|payable)|^tax(?:es|ation)?$"
        r"|imposto de renda|thu nhap|所得税|법인세",
        "cit",
    ),
    "investment": Words(
        r"invest|capital (?:cost|exp)|construction|project cost|equity|inversion|dau tu|投资|资本金|투자", "capex"
    ),
}


class Item(NamedTuple):
    name: str
    # What it adds to the net flow.
    amounts: Figures


def items_of(book: Workbook, series: Series, others: Sequence[Series]) -> list[Item]:
    """They add up to the flows, but for rounding and perhaps the outlay. None of `others` is one."""
    net, first = np.array(series.flows), series.places[0]
    taken = {cell for other in others for cell in other.places}
    lines = []
    for distance in range(1, min(_TALLEST_TABLE, first.row if series.across else first.column) + 1):
        line = candidates.moved(book, series, -distance)
        if any(line.flows) and line.label not in vocabulary.DERIVED and line.places[-1] not in taken:
            lines.append(Item(_name(book, line), np.array(line.flows)))
    slack = max(2e-6 * np.abs(net).max(), min(4 * series.last_digit, 1e-3 * np.abs(net).max()))
    lines = [line for line in lines if np.abs(line.amounts).max() > slack and not _is_count(line.amounts)][:_MOST_LINES]
    signs = _signs(net, lines, [(1, -1)] * len(lines), slack)
    if not signs and 0 < (opening := int(np.argmax(net > 0))) < len(net) - 3:
        # The outlay may be typed straight into the net flow.
        later = [Item(line.name, line.amounts[opening:]) for line in lines]
        signs = _signs(net[opening:], later, [(1, -1)] * len(lines), slack)
    chosen = {index: sign for index, sign in enumerate(signs) if sign}
    spent, waiting = set(chosen), list(chosen)
    while waiting:
        index = waiting.pop()
        if parts := _parts(lines, index, spent, slack):
            outer = chosen.pop(index)
            chosen |= {part: outer * sign for part, sign in parts.items()}
            spent |= set(parts)
            waiting += parts
    return [Item(lines[index].name, chosen[index] * lines[index].amounts) for index in sorted(chosen, reverse=True)]


def _name(book: Workbook, line: Series) -> str:
    """The text next to the figures, since one further off may head a whole group. A unit is passed over."""
    texts = labels.texts_before(book, line.places[0], line.across, past_figures=12)
    return next((text for text in texts if not read_currency(text)), "")


def _is_count(figures: Figures) -> bool:
    return bool((np.diff(figures) == 1).all())


def _parts(lines: list[Item], total: int, spent: set[int], slack: float) -> dict[int, int]:
    """The lines that a subtotal adds up: as they are written, all of one sign, or with the costs taken off."""
    free = [index for index in range(len(lines)) if index not in spent]
    target, rest = lines[total].amounts, [lines[index] for index in free]
    alike = [1 if line.amounts.sum() * target.sum() > 0 else -1 for line in rest]
    by_label = [-1 if line.name in vocabulary.OUTFLOW and line.amounts.sum() > 0 else 1 for line in rest]
    for allowed in ([1] * len(rest), alike, by_label):
        if any(signs := _signs(target, rest, [(sign,) for sign in allowed], slack)):
            return {index: sign for index, sign in zip(free, signs, strict=True) if sign}
    return {}


def _signs(target: Figures, lines: list[Item], allowed: Sequence[tuple[int, ...]], slack: float) -> list[int]:
    """The fewest lines, two or more, that add up to the target: a sign for each, and 0 for one that is left out."""
    if len(lines) < 2:
        return []
    table = np.array([line.amounts for line in lines])
    # One weighted sum stands for a whole line while the two halves are matched.
    weights = np.sqrt(np.arange(2, len(target) + 2)) % 1 + 0.1
    weights /= weights.sum()
    half = len(lines) // 2
    first, second = (_choices(part) for part in (allowed[:half], allowed[half:]))
    sums, wanted = second @ (table[half:] @ weights), target @ weights - first @ (table[:half] @ weights)
    order = np.argsort(sums)
    low, high = (np.searchsorted(sums[order], wanted + side) for side in (-slack, slack))
    found = []
    for index in sorted(np.flatnonzero(high > low), key=lambda row: np.abs(first[row]).sum())[:_MOST_TRIED]:
        others = second[order[low[index] : high[index]]]
        signs = np.hstack([np.tile(first[index], (len(others), 1)), others])
        fits = (np.abs(signs @ table - target).max(axis=1) <= slack) & (np.abs(signs).sum(axis=1) > 1)
        found += signs[fits].tolist()
    return min(found, key=lambda signs: (sum(map(abs, signs)), [not sign for sign in signs]), default=[])


def _choices(allowed: Sequence[tuple[int, ...]]) -> NDArray[np.int_]:
    grids = np.meshgrid(*((0, *signs) for signs in allowed), indexing="ij")
    return np.stack([grid.ravel() for grid in grids], axis=1)


def kind_of(name: str, is_inflow: bool, is_before_operation: bool) -> str:
    """`loan` is money borrowed, for which a case has no line."""
    if not is_inflow:
        named = next((kind for kind, words in _OUTFLOW_KINDS.items() if name in words), None)
        return named or ("investment" if is_before_operation else "cost")
    if name in _RESIDUAL or name in _WORKING_CAPITAL:
        return "residual_value"
    if name in _LOAN:
        return "loan"
    is_total = name in vocabulary.TOTAL or name in vocabulary.CASH_FLOW
    return "carbon_revenue" if vocabulary.counts_credits(name) and not is_total else "revenue"
