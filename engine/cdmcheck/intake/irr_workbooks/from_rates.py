"""Series whose IRR a cell states, where no formula says which flows it came from.

Any two rates agree to a few digits now and then. So a match counts only if a coincidence is unlikely, given how finely
the rate is stated and how many such cells and such series there were to choose from.
"""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from cdmcheck.intake.irr_workbooks import discounting, vocabulary
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.candidates import Candidate
from cdmcheck.intake.irr_workbooks.series import SOLVER_ERROR, Result, Series
from cdmcheck.intake.irr_workbooks.stated import StatedRate, source_of

# In rows or columns.
NEAR, _CLOSE = 12, 4
# IRRs are taken as spread evenly over a range this wide.
_SPREAD = 0.2
# The largest chance of a coincidence, by whether the cell is labelled as an IRR and whether it is near the series.
_LARGEST_CHANCE = {(True, True): 0.25, (True, False): 0.03, (False, True): 0.01, (False, False): 0.005}
_LARGEST_ROUNDING = 1e-4


class _Match(NamedTuple):
    candidate: Candidate
    stated: float
    root: float
    # The width of the band of rates that would have agreed as well.
    width: float


class Matcher:
    def __init__(
        self, book: Workbook, known: list[Series], candidates: list[Candidate], rates: list[StatedRate]
    ) -> None:
        self.book = book
        self.found = {series.key: series for series in known}
        self.candidates = [Candidate(series, True) for series in known]
        self.candidates += [candidate for candidate in candidates if candidate.series.key not in self.found]
        pairs = [(root, candidate) for candidate in self.candidates for root in candidate.series.roots]
        self.by_root = sorted(pairs, key=lambda pair: pair[0])
        self.on_sheet: dict[str, list[Candidate]] = defaultdict(list)
        for candidate in self.candidates:
            self.on_sheet[candidate.series.area.sheet].append(candidate)
        taken = {result.cell for series in known for result in series.results}
        taken |= {cell for series in known for cell in series.cells}
        results = (rate for rate in rates if rate.cell not in taken and rate.kind in ("irr", "percent", "bare"))
        self.rates = sorted(results, key=lambda rate: (max(rate.unit, 1e-9), book.position(rate.cell)))
        self.rates_on: dict[str, list[StatedRate]] = defaultdict(list)
        for rate in self.rates:
            self.rates_on[rate.cell.sheet].append(rate)
        self.kinds = Counter(rate.kind for rate in self.rates)
        self.likely = Counter(candidate.likely for candidate in self.candidates)

    def run(self) -> tuple[list[Series], list[StatedRate]]:
        """Every series, old and new, and the headline IRRs that none of them gives."""
        left = [rate for rate in self.rates if not self.claim(rate, near=True)]
        left = [rate for rate in left if not self.repeats(rate) and not self.claim(rate, near=False)]
        left = [rate for rate in left if rate.is_headline and not self.repeats(rate) and not self.pair(rate)]
        return list(self.found.values()), left

    def matches(self, rate: StatedRate) -> Iterator[_Match]:
        for stated, unit in rate.readings:
            reach = unit / 2 + SOLVER_ERROR + _LARGEST_ROUNDING
            first = bisect_left(self.by_root, stated - reach, key=lambda pair: pair[0])
            last = bisect_left(self.by_root, stated + reach, key=lambda pair: pair[0])
            for root, candidate in self.by_root[first:last]:
                series, miss = candidate.series, abs(root - stated)
                # A rate that is met exactly but stated briefly was put in, as a loan's is: it is not a result.
                is_input = rate.kind != "irr" and miss < 1e-11 and unit > 1e-7
                if is_input or rate.cell in series.cells:
                    continue
                excess = miss - unit / 2
                if excess <= SOLVER_ERROR or excess <= discounting.rounding_error(
                    series.flows, root, series.last_digit
                ):
                    yield _Match(candidate, stated, root, max(unit, 2 * miss))

    def is_convincing(self, rate: StatedRate, match: _Match, near: bool) -> bool:
        series, likely, is_labelled = match.candidate.series, match.candidate.likely, rate.kind == "irr"
        largest = _LARGEST_CHANCE[is_labelled, near] * (1 if likely else 0.05) * _SPREAD
        if match.width > largest:
            return False
        if not near:
            return match.width * self.kinds[rate.kind] * self.likely[likely] <= largest
        reach = _CLOSE if series.gap(rate.cell) <= _CLOSE else NEAR
        rivals = [other for other in self.on_sheet[rate.cell.sheet] if other.likely == likely]
        choices = sum(other.series.gap(rate.cell) <= reach for other in rivals)
        if not is_labelled:
            alone = rate.is_alone(series.across)
            alike = (other for other in self.rates_on[rate.cell.sheet] if other.kind == rate.kind)
            alike = (
                other for other in alike if other.unit <= 10 * rate.unit and other.is_alone(series.across) >= alone
            )
            choices *= sum(series.gap(other.cell) <= reach for other in alike)
        return match.width * choices <= largest

    def claim(self, rate: StatedRate, near: bool) -> bool:
        matches = [match for match in self.matches(rate) if not near or match.candidate.series.gap(rate.cell) <= NEAR]
        for match in sorted(matches, key=lambda match: self.preference(rate, match)):
            if self.is_convincing(rate, match, near):
                series = match.candidate.series
                if rate.is_headline or not series.irr_result:
                    self.add(series, rate, match.stated, True)
                return True
        return False

    def preference(self, rate: StatedRate, match: _Match) -> tuple[float, ...]:
        series = match.candidate.series
        gap = series.gap(rate.cell)
        return float(f"{match.width:.0e}") if match.width > 1e-6 else 0, not match.candidate.likely, gap

    def repeats(self, rate: StatedRate) -> bool:
        """Whether the cell only repeats the IRR of a series that is already found."""
        match = next((match for match in self.matches(rate) if match.candidate.series.key in self.found), None)
        if not match or not match.candidate.series.irr_result:
            return False
        if rate.is_headline and self.book.is_typed(rate.cell):
            self.add(match.candidate.series, rate, match.stated, True)
        return True

    def pair(self, rate: StatedRate) -> bool:
        """Set an IRR that nothing gives against the series that it evidently belongs to."""
        taken = {cell for series in self.found.values() if series.irr_result for cell in series.places} | {rate.cell}
        free = [c.series for c in self.candidates if c.likely and c.series.roots and taken.isdisjoint(c.series.places)]
        choices = [series for series in free if series.gap(rate.cell) <= NEAR]
        if not choices and not any(series.found_by == "formula" for series in self.found.values()):
            choices = [series for series in free if len(free) == 1 or is_named_net_flow(series)]
        if not choices:
            return False
        with_credits = vocabulary.counts_credits(rate.label)
        series = min(
            choices,
            key=lambda series: (
                series.label not in vocabulary.CASH_FLOW,
                vocabulary.counts_credits(series.label) != with_credits,
                series.gap(rate.cell),
            ),
        )
        stated, unit = min(rate.readings, key=lambda reading: min(abs(root - reading[0]) for root in series.roots))
        agrees = any(abs(root - stated) <= unit / 2 + SOLVER_ERROR for root in series.roots)
        if not agrees and rate.cell in self.book.formulas.cells:
            return False
        self.add(series, rate, stated if agrees else rate.value, agrees)
        return True

    def add(self, series: Series, rate: StatedRate, stated: float, agrees: bool) -> None:
        source = source_of(self.book, rate.cell)
        result = Result("IRR", rate.cell, rate.label, source, stated, series.nearest_root(stated), agrees)
        self.found.setdefault(series.key, series).results.append(result)


def is_named_net_flow(series: Series) -> bool:
    return series.label in vocabulary.CASH_FLOW and series.label in vocabulary.NET
