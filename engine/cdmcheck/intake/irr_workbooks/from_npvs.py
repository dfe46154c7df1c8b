"""NPVs that are pasted or built by hand: the rate and the timing that reproduce them."""

from collections.abc import Iterator

from cdmcheck.intake.irr_workbooks import discounting, figures, labels, vocabulary
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.candidates import Candidate
from cdmcheck.intake.irr_workbooks.cells import Cell
from cdmcheck.intake.irr_workbooks.from_rates import NEAR
from cdmcheck.intake.irr_workbooks.series import Result, Series
from cdmcheck.intake.irr_workbooks.stated import StatedRate, benchmark_among, source_of

# Every half percent up to 30 %, and the same whole percentages typed without their sign.
_USUAL_RATES = [step / 200 for step in range(2, 61)] + [float(whole) for whole in range(2, 31)]
_FINE = 2e-5
_MOST_SERIES = 8
_MOST_CELLS = 200


def match(book: Workbook, found: list[Series], candidates: list[Candidate], rates: list[StatedRate]) -> list[Series]:
    """`found`, with the results added, and any series that only its NPV points to."""
    known = {series.key: series for series in found}
    taken = {result.cell for series in found for result in series.results}
    named_rates = [rate.value for rate in rates if rate.kind in ("benchmark", "discount")]
    benchmark = benchmark_among(rates)
    likely = [candidate.series for candidate in candidates if candidate.likely and candidate.series.key not in known]
    for cell in [cell for cell in _labelled_cells(book) if cell not in taken][:_MOST_CELLS]:
        label = labels.result_label(book, cell)
        own_rates = [rate for rate, _ in figures.percentages(label)]
        others = [series for series in (*found, *likely) if series.gap(cell) > 0]
        near = sorted((series for series in others if series.gap(cell) <= NEAR), key=lambda series: series.gap(cell))
        for series in (near or others)[:_MOST_SERIES]:
            if result := _reproduced(book, cell, label, series, own_rates + named_rates):
                if series.key not in known:
                    series.found_by = "stated_npv"
                known.setdefault(series.key, series).results.append(result)
                break
        else:
            rate = next(iter(own_rates), benchmark.value if benchmark else None)
            owner = next((series for series in near if series.key in known), None)
            if owner and rate is not None and book.is_typed(cell):
                computed = discounting.present_value(rate, owner.flows, owner.days)
                owner.results.append(Result("NPV", cell, label, "pasted", book.number(cell), computed, False, rate))
    return list(known.values())


def _labelled_cells(book: Workbook) -> Iterator[Cell]:
    """The one or two figures after each NPV label. More are a row of discounted flows."""
    for sheet in book.sheets:
        for cell, value in book.cells(sheet):
            if isinstance(value, str) and len(value) < 100 and value in vocabulary.NPV and value not in vocabulary.IRR:
                after = [cell.moved(0, step) for step in range(1, 7)]
                numbers = [
                    other for other in after if book.number(other) and labels.row_label(book, other) in vocabulary.NPV
                ]
                if not numbers and book.number(cell.moved(1, 0)) and not labels.row_label(book, cell.moved(1, 0)):
                    numbers = [cell.moved(1, 0)]
                if len(numbers) <= 2:
                    yield from (other for other in numbers if "%" not in book.number_format(other))


def _reproduced(book: Workbook, cell: Cell, label: str, series: Series, named_rates: list[float]) -> Result | None:
    stated = book.number(cell) or 0.0
    for rate in (*named_rates, *_USUAL_RATES):
        if (computed := discounting.present_value(rate, series.flows, series.days)) is None:
            continue
        for discounts_first in (False, True):
            delay = (1 + rate) ** discounts_first
            miss, rounding = abs(computed / delay - stated), figures.last_digit(stated) / 2
            # A rate that the workbook does not name counts only for a fit too close to be chance.
            scale = sum(map(abs, series.flows)) if rate < 1 else abs(stated) * 5
            is_telling = rate in named_rates or max(miss, rounding) < _FINE * scale
            if is_telling and miss <= rounding + _drift(series, rate) / delay:
                return Result("NPV", cell, label, source_of(book, cell), stated, computed, True, rate, discounts_first)
    return None


def _drift(series: Series, rate: float) -> float:
    """How far the NPV can be off if the flows were rounded after it was worked out."""
    scale = sum(map(abs, series.flows))
    halves = [series.last_digit / 2] * len(series.flows)
    return min(discounting.present_value(rate, halves, series.days) or 0.0, 1e-4 * scale) + 1e-9 * scale
