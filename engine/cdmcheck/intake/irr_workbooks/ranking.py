"""Telling the main series from its sensitivity copies, and putting the main ones first."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import combinations

import numpy as np

from cdmcheck.intake.irr_workbooks import labels, vocabulary
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.series import Series
from cdmcheck.intake.irr_workbooks.stated import readings_of

# So many look-alikes are a sensitivity analysis. Fewer may be the cases before and after tax, with and without credits.
_LARGE_FAMILY = 5
_MOST_COMPARED = 30


def ranked(book: Workbook, found: list[Series]) -> list[Series]:
    """Main series first, those without credits before those with them, and otherwise in the workbook's order."""
    found = sorted(found, key=lambda series: book.position(series.places[-1]))
    names = {series: names_of(book, series) for series in found}
    options = {series: vocabulary.option_name(*names[series]) for series in found}
    # An option that only costs money has an NPV and no IRR.
    investments = [series for series in found if series.roots or series.irr_result or options[series]] or found
    unnamed = {series for series in investments if not any(text in vocabulary.SENSITIVITY for text in names[series])}
    short: set[Series] = set()
    for shorter in shorter_periods(found):
        short.update(shorter)
        # One or two are results in their own right. More are a row of IRRs to date.
        unnamed -= set(shorter if len(shorter) > 2 else ())
    for series in found:
        series.main = series in unnamed
    families = list(_families(found, options))
    mentions = _mentions(book) if families else Counter[float]()
    heads = [_keep_base_case(book, family, mentions) for family in families]
    if not any(series.main for series in found):
        for series in heads or [series for series in investments if series.sheet == investments[0].sheet]:
            series.main = True
    order = sorted(found, key=lambda series: _rank(book, series, series in short))
    _demote_repeats(order)
    return sorted(order, key=lambda series: not series.main)


def shorter_periods(found: list[Series]) -> Iterator[list[Series]]:
    """For each series, the others that are only its first years."""
    by_start: dict[tuple[object, ...], list[Series]] = defaultdict(list)
    for series in (series for series in found if series.irr_result):
        by_start[series.places[0], series.flows[0], series.days[:1]].append(series)
    for group in by_start.values():
        whole = max(group, key=lambda series: len(series.flows))
        yield [s for s in group if len(s.flows) < len(whole.flows) and s.flows == whole.flows[: len(s.flows)]]


def counts_credits(series: Series) -> bool:
    return vocabulary.counts_credits(series.result_label, series.label, series.sheet)


def _rank(book: Workbook, series: Series, is_short: bool) -> tuple[bool, ...]:
    return not series.main, book.sheets[series.sheet].hidden, not series.irr_result, counts_credits(series), is_short


def _demote_repeats(order: list[Series]) -> None:
    """The same flows over again, as on a summary sheet."""
    seen = set()
    for series in order:
        series.main = series.main and (series.flows, series.days) not in seen
        seen.add((series.flows, series.days))


def names_of(book: Workbook, series: Series) -> tuple[str, ...]:
    return series.label, series.result_label, labels.title(book, series.area.first, series.across), series.sheet


def _families(found: list[Series], options: dict[Series, str]) -> Iterator[list[Series]]:
    """Series that are labelled alike and differ only as far as a changed assumption would make them."""
    groups: dict[tuple[object, ...], list[list[Series]]] = defaultdict(list)
    for series in (series for series in found if series.roots):
        words = [re.sub(r"[\W\d]", "", text).casefold() for text in (series.label, series.result_label)]
        families = groups[*words, options[series], len(series.flows), counts_credits(series)]
        if family := next((family for family in families[-_MOST_COMPARED:] if _resembles(series, family)), None):
            family.append(series)
        else:
            families.append([series])
    for family in (family for families in groups.values() for family in families):
        is_sensitivity = _has_one_base(family) and (len(family) >= _LARGE_FAMILY or _midpoints(family))
        # Even more than can be compared are the runs of a simulation.
        if is_sensitivity or len(family) > _MOST_COMPARED:
            yield family


def _resembles(series: Series, family: list[Series]) -> bool:
    others = np.array([other.flows for other in family[:_MOST_COMPARED]])
    return bool(np.abs(others - series.flows).sum(axis=1).min() < 0.3 * np.abs(series.flows).sum())


def _has_one_base(family: list[Series]) -> bool:
    """Copies share their outlay or their returns with another. Sister plants of like size share neither."""
    outlays = Counter(next(flow for flow in series.flows if flow) for series in family)
    returns = Counter(series.flows[len(series.flows) // 2] for series in family)
    return max(*outlays.values(), *returns.values()) > 1


def _midpoints(family: list[Series]) -> Counter[Series]:
    """For each series, how many pairs it lies halfway between, as a base case does between -10 % and +10 %."""
    flows = np.array([series.flows for series in family[:_MOST_COMPARED]])
    found: Counter[Series] = Counter()
    for one, other in combinations(flows, 2):
        distances = np.abs(flows - (one + other) / 2).sum(axis=1)
        if distances.min() < 0.05 * np.abs(one - other).sum():
            found.update(family[index] for index in np.flatnonzero(distances == distances.min()))
    return found


def _mentions(book: Workbook) -> Counter[float]:
    """How often each rate is stated. A summary and the middle column of a sensitivity table repeat the main IRR."""
    readings = (readings_of(book, cell) for sheet in book.sheets for cell in book.standings[sheet])
    return Counter(round(reading[0][0], 4) for reading in readings if reading and reading[0][1] <= 1e-4)


def _keep_base_case(book: Workbook, family: list[Series], mentions: Counter[float]) -> Series:
    midpoints = _midpoints(family)

    def weakness(series: Series) -> tuple[int, ...]:
        is_base = any(text in vocabulary.BASE_CASE for text in (series.sheet, series.label, series.result_label))
        repeats = mentions[round(series.irr or 0, 4)]
        return not series.main, book.sheets[series.sheet].hidden, not is_base, -midpoints[series], -repeats

    head = min(family, key=weakness)
    # Where each copy has a sheet of its own, what shares the base case's sheet is no copy.
    at_home = [series for series in family if series.sheet == head.sheet]
    kept = at_home if len(at_home) * 3 <= len(family) else [head]
    # Another option lies amid copies of its own, or where the copies are named as such, is no variation of this one.
    are_named = 2 * sum(series.main for series in family) <= len(family)
    least = 1 if are_named else max(midpoints[head], 2)
    kept += [other for other in family if midpoints[other] >= least or (are_named and not _has_one_base([head, other]))]
    for series in family:
        series.main = series.main and series in kept
    return head
