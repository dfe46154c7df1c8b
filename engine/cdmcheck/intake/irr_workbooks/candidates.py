"""Runs of numbers, across or down, that could be a cash flow."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from statistics import median

from cdmcheck.intake.irr_workbooks import labels, vocabulary
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.cells import Area, Cell
from cdmcheck.intake.irr_workbooks.series import Series
from cdmcheck.readers.tables.sheets import is_percent

SHORTEST, LONGEST = 3, 600
_MOST_PER_SHEET = 3_000
_WIDEST_GAP = 3
_MOST_SIGN_CHANGES = 9
_NEIGHBOURS = (-1, -2, -3, -4, -5, -6, 1, 2)

NumberRun = list[tuple[Cell, float]]


@dataclass(frozen=True, eq=False)
class Candidate:
    series: Series
    # A whole run, less any numbering and total, that starts with an outlay and is not derived from its neighbour.
    likely: bool


def find(book: Workbook, sheet: str) -> list[Candidate]:
    found: dict[tuple[object, ...], Candidate] = {}
    for candidate in islice(_candidates(book, sheet), _MOST_PER_SHEET):
        if candidate.likely or candidate.series.key not in found:
            found[candidate.series.key] = candidate
    return list(found.values())


def _candidates(book: Workbook, sheet: str) -> Iterator[Candidate]:
    lines: dict[tuple[bool, int], NumberRun] = defaultdict(list)
    for (row, column), number in book.numbers[sheet].items():
        member = Cell(sheet, row, column), number
        lines[True, row].append(member)
        lines[False, column].append(member)
    for (across, _), line in lines.items():
        if any(number < 0 for _, number in line):
            for run in _runs(book, line, across):
                yield from _readings(book, run, across)


def _runs(book: Workbook, line: NumberRun, across: bool) -> Iterator[NumberRun]:
    """A few empty cells may be years without a flow, or may part two tables: both readings are tried."""
    for widest in (0, _WIDEST_GAP):
        runs = [line[:1]]
        for (before, _), (cell, number) in pairwise(line):
            gap = cell.row - before.row + cell.column - before.column - 1
            if gap > widest or any(book.value(before.along(across, step + 1)) is not None for step in range(gap)):
                runs.append([])
            runs[-1].append((cell, number))
        yield from (run for run in runs if SHORTEST <= len(run) <= LONGEST)


def _readings(book: Workbook, run: NumberRun, across: bool) -> Iterator[Candidate]:
    """A run may start with a row number and a total, and end with a total and the IRR itself."""
    numbers = [number for _, number in run]
    if not min(numbers) < 0 < max(numbers) or _is_scale(book, run):
        return
    body = _body(numbers)
    for start, end in dict.fromkeys([body, *((start, len(run) - cut) for start in range(3) for cut in range(3))]):
        flows = numbers[start:end]
        signs = [flow > 0 for flow in flows if flow]
        changes = sum(one != other for one, other in pairwise(signs))
        if len(flows) < SHORTEST or not 0 < changes <= _MOST_SIGN_CHANGES or (signs[0] and (start, end) != body):
            continue
        places = tuple(cell for cell, _ in run[start:end])
        cells = tuple(Area.between(places[0], places[-1]).cells())
        series = Series(cells, tuple(flows), places, "stated_rate", label=labels.series_label(book, places[0], across))
        shaped = (start, end) == body and not signs[0] and changes <= max(2, len(flows) // 3)
        likely = shaped and not _is_derived(book, series)
        by_cell = dict(run) if len(cells) > len(places) else {}
        years = tuple(cell for cell in cells if by_cell and (cell in by_cell or not book.is_spacer(cell, across)))
        if len(years) > len(places):
            filled = tuple(by_cell.get(cell, 0.0) for cell in years)
            yield Candidate(Series(cells, filled, years, "stated_rate", label=series.label), likely)
        yield Candidate(series, likely)


def _is_scale(book: Workbook, run: NumberRun) -> bool:
    """The steps of a sensitivity table, such as -10, -5, 0, 5, 10, or any other line of percentages."""
    numbers = [number for _, number in run]
    mirrored = all(one == -other for one, other in zip(numbers, reversed(numbers), strict=True))
    return mirrored or all(is_percent(book.number_format(cell)) for cell, _ in run)


def _body(numbers: list[float]) -> tuple[int, int]:
    """Where the flows start and end."""
    start, end = 0, len(numbers)
    # A rate is far smaller than the flow before it.
    while (
        end > SHORTEST and end > len(numbers) - 2 and 0 < abs(numbers[end - 1]) < min(100, abs(numbers[end - 2]) / 20)
    ):
        end -= 1
    for index in (1, 0):
        if is_total(numbers[index], numbers[index + 1 : end]):
            start = index + 1
            break
    else:
        outlay = next((number for number in numbers[1:] if number), 0)
        start = int(outlay < 0 < numbers[0] < min(100, -outlay))
    return start, end - (end - start > SHORTEST and is_total(numbers[end - 1], numbers[start : end - 1]))


def is_total(number: float, parts: list[float] | tuple[float, ...]) -> bool:
    """Allowing for parts that were rounded."""
    return len(parts) >= SHORTEST and abs(number - math.fsum(parts)) <= 2e-4 * sum(map(abs, parts)) and number != 0


def _is_derived(book: Workbook, series: Series) -> bool:
    return series.label in vocabulary.DERIVED or is_cumulative(book, series) or bool(undiscounted(book, series))


def beside(book: Workbook, series: Series, lines: int) -> list[float]:
    """The numbers so many rows below a row, or columns to the right of a column, with 0 for any other cell."""
    down, right = (lines, 0) if series.across else (0, lines)
    return [book.numbers[sheet].get((row + down, column + right), 0.0) for sheet, row, column in series.places]


def is_cumulative(book: Workbook, series: Series) -> bool:
    steps = [later - earlier for earlier, later in pairwise(series.flows)]
    slack = 1e-3 * max(map(abs, series.flows))
    return sum(abs(step) > slack for step in steps) >= SHORTEST and any(
        abs(other[0] - series.flows[0]) <= slack
        and all(abs(step - flow) <= slack for step, flow in zip(steps, other[1:], strict=True))
        for other in (beside(book, series, lines) for lines in _NEIGHBOURS)
    )


def undiscounted(book: Workbook, series: Series) -> tuple[Series, float] | None:
    """The line that gives these flows when it is discounted at a steady rate, and that rate."""
    for lines in _NEIGHBOURS:
        other = beside(book, series, lines)
        pairs = list(enumerate(zip(series.flows, other, strict=True)))
        if any(flow * base <= 0 and (flow or base) for _, (flow, base) in pairs):
            continue
        factors = [(year, flow / base) for year, (flow, base) in pairs if flow]
        steps = [(later / earlier) ** (1 / (end - start)) for (start, earlier), (end, later) in pairwise(factors)]
        if (
            len(steps) > 1
            and 0.6 < factors[0][1] < 1.01
            and 0.6 < max(steps) < 0.985
            and max(steps) - min(steps) < 0.01
        ):
            return moved(book, series, lines), 1 / median(steps) - 1
    return None


def moved(book: Workbook, series: Series, lines: int) -> Series:
    """The line so many rows below, or columns to the right."""
    places = tuple(cell.along(not series.across, lines) for cell in series.places)
    label = labels.series_label(book, places[0], series.across)
    flows = tuple(beside(book, series, lines))
    return replace(series, cells=places, places=places, flows=flows, label=label, results=[])
