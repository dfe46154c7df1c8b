"""Cells that may state a rate: fractions, percent figures, and text such as `8,01 %`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Literal

from cdmcheck.intake.irr_workbooks import figures, labels, vocabulary
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.cells import Cell
from cdmcheck.intake.irr_workbooks.neighbours import Standing
from cdmcheck.intake.irr_workbooks.series import Source
from cdmcheck.readers.tables.sheets import format_codes, is_percent

# So many results may stand side by side. A longer run of figures is a table.
_SIDE_BY_SIDE = 4
_LONGEST_LIST = 100
_ALONE = Standing(1, True, 1, True)
_MOST_PER_SHEET = 5_000
_LONGEST_TEXT = 120

# What marks a rate out: its label, a percent sign, or only its standing apart from the tables.
Kind = Literal["irr", "benchmark", "discount", "other", "percent", "bare"]


@dataclass(frozen=True, slots=True)
class StatedRate:
    cell: Cell
    # Each fraction that the cell can mean, with the unit of its last digit. The likeliest comes first.
    readings: tuple[tuple[float, float], ...]
    kind: Kind
    label: str
    # Labelled as an IRR beyond doubt, and not one of a table of them.
    is_headline: bool
    standing: Standing

    def is_alone(self, across: bool) -> bool:
        return self.standing.length(across) <= 2

    @property
    def unit(self) -> float:
        return self.readings[0][1]

    @property
    def value(self) -> float:
        return self.readings[0][0]


def find(book: Workbook, sheet: str) -> list[StatedRate]:
    return list(islice(_rates(book, sheet), _MOST_PER_SHEET))


def _rates(book: Workbook, sheet: str) -> Iterator[StatedRate]:
    for cell, _ in book.cells(sheet):
        standing = book.standings[sheet].get(cell, _ALONE)
        if _stands_apart(standing) and (readings := readings_of(book, cell)):
            rate = _described(book, cell, readings, standing)
            # Among other figures, a whole number is a row's or a year's.
            is_whole = abs(book.number(cell) or 0) >= 1 and rate.unit >= 0.01 and not _has_percent_sign(book, cell)
            if not is_whole or max(standing.across, standing.down) <= 2 or rate.kind in ("benchmark", "discount"):
                yield rate


def _stands_apart(standing: Standing) -> bool:
    """In a short run or at the end of a long one, and not in the margin of a long table of data."""
    return ((standing.ends_across or standing.across <= _SIDE_BY_SIDE) and standing.down <= _LONGEST_LIST) or (
        (standing.ends_down or standing.down <= _SIDE_BY_SIDE) and standing.across <= _LONGEST_LIST
    )


def source_of(book: Workbook, cell: Cell) -> Source:
    return "pasted" if book.is_typed(cell) else "linked"


def readings_of(book: Workbook, cell: Cell) -> tuple[tuple[float, float], ...]:
    value = book.value(cell)
    if isinstance(value, str) and "%" in figures.plain(value):
        found = figures.percentages(value) if len(value) <= _LONGEST_TEXT else []
        # In a label such as "IRR at +10 %" or "IRR (benchmark 8 %)" the percentage is not the result.
        is_figure = not book.text(cell) or re.search(r"[:=] ?[-\d., ]+%\W*$|[.,]\d+ ?%\W*$", figures.plain(value))
        return tuple(found[-1:]) if is_figure else ()
    number = book.number(cell)
    if not number or not -100 < number < 1000:
        return ()
    number_format = book.number_format(cell)
    shown = re.search(r"\.(0+)", format_codes(number_format))
    places = (len(shown[1]) if shown else 0) + 2 * is_percent(number_format)
    unit = figures.last_digit(number)
    # A format shows trailing zeros: 0.08 as 8.00 % is stated to four places.
    unit = min(unit, max(10.0**-places, unit / 100))
    as_fraction, as_percent = (number, unit), (number / 100, unit / 100)
    if is_percent(number_format):
        return (as_fraction,)
    return (as_fraction, as_percent) if abs(number) < 1 else (as_percent, as_fraction)[: 1 + (0 < number < 10)]


def _described(book: Workbook, cell: Cell, readings: tuple[tuple[float, float], ...], standing: Standing) -> StatedRate:
    own = book.text(cell)
    named = own or labels.row_label(book, cell)
    above = labels.heading(book, cell, past_figures=_SIDE_BY_SIDE - 1)
    label = own or labels.result_label(book, cell)
    kind = _kind(book, cell, named, above)
    if kind == "benchmark" and _is_mirrored(book, cell, readings[0][0], True):
        kind = "other"
    is_headline = (
        kind == "irr"
        and (named in vocabulary.IRR or (not named and label in vocabulary.IRR))
        and standing.across <= (2 if named else _SIDE_BY_SIDE)
        and not any(text in vocabulary.SENSITIVITY or text in vocabulary.NOT_A_RESULT for text in (label, cell.sheet))
        and -1 < readings[0][0] < 2
        and not _is_step(book, cell, readings[0][0])
    )
    if kind == "irr" and label not in vocabulary.IRR:
        label = f"{above}: {named}".removesuffix(": ")
    return StatedRate(cell, readings, kind, label, is_headline, standing)


def _is_step(book: Workbook, cell: Cell, rate: float) -> bool:
    """A heading of a sensitivity table: -10 % in line with +10 %, or a round change above a column of figures."""
    if _is_mirrored(book, cell, rate, True) or _is_mirrored(book, cell, rate, False):
        return True
    return round(rate * 100, 9) % 5 == 0 and all(readings_of(book, cell.moved(down, 0)) for down in (1, 2))


def _is_mirrored(book: Workbook, cell: Cell, rate: float, across: bool) -> bool:
    others = (readings_of(book, cell.along(across, steps)) for steps in range(-8, 9) if steps)
    return any(readings[0][0] == -rate for readings in others if readings)


def _kind(book: Workbook, cell: Cell, named: str, above: str) -> Kind:
    if named in vocabulary.BENCHMARK:
        return "other" if named in vocabulary.NOT_A_RESULT or named in vocabulary.SENSITIVITY else "benchmark"
    # Past another figure, the text to the left may belong to another table.
    is_unnamed = not named or named in vocabulary.IRR or book.number(cell.moved(0, -1)) is not None
    if above in vocabulary.BENCHMARK and is_unnamed and above == labels.heading(book, cell):
        return "benchmark"
    if named in vocabulary.DISCOUNT_RATE:
        return "discount"
    if named in vocabulary.IRR or (above in vocabulary.IRR and named not in vocabulary.NPV):
        return "irr"
    return "percent" if _has_percent_sign(book, cell) else "bare"


def _has_percent_sign(book: Workbook, cell: Cell) -> bool:
    return book.number(cell) is None or is_percent(book.number_format(cell))


def benchmark_among(rates: list[StatedRate]) -> StatedRate | None:
    """The workbook's benchmark, or failing that its discount rate, where it gives only one."""
    for kind in ("benchmark", "discount"):
        named = [rate for rate in rates if rate.kind == kind and 0.02 <= rate.value <= 0.5]
        # A cost of equity or a WACC may be only a step on the way to it.
        if named := [rate for rate in named if rate.label in vocabulary.THE_BENCHMARK] or named:
            return named[0] if len({round(rate.value, 4) for rate in named}) == 1 else None
    return None
