"""A column as an input of the engine. Its figures are read as they would be in a case file."""

import math
from collections.abc import Callable, Hashable

import numpy as np

from cdmcheck.common.errors import InputError, UnreadableError
from cdmcheck.fields.scalars import Scalar
from cdmcheck.readers.numbers import split_quantity
from cdmcheck.readers.source import Source
from cdmcheck.screening.arrays.partitions import Input

Reader = Callable[[Source], Scalar]
# A whole number is mostly a count of years, which changes the shape of a case.
CONTINUOUS = ("number", "share", "efficiency")


class DistinctCells:
    """The distinct cells of a column of figures. One that is no figure stays a kind of its own.

    `plain` has each cell's bare number, or NaN for one that needs a closer look.
    """

    def __init__(self, source_of: Callable[[int], Source], read: Reader, plain: np.ndarray) -> None:
        self.source_of, self.read, self.plain = source_of, read, plain
        self.kinds = np.arange(len(plain), dtype=np.int32)
        self.figures = np.full(len(plain), np.nan)
        # Remarks on how cells were read, such as 99.6 being 99.6 %.
        self.notes: dict[int, str] = {}
        self._known: dict[Hashable, int] = {}
        order, count = np.argsort(plain), np.count_nonzero(~np.isnan(plain))
        self._read_run(order[:count])
        for code in order[count:].tolist():
            self._read_one(code)

    def input(self, codes: np.ndarray) -> Input:
        return Input(self.kinds[codes], self.figures[codes])

    def _read_one(self, code: int) -> None:
        try:
            source = self.source_of(code)
            if source.is_blank:
                return
            scalar, written = self.read(source), source.written
            # The unit as written counts too, since whether "a year" is in place depends on the row of the case.
            unit = split_quantity(written)[1] if written[:1].isdigit() else ""
        except (InputError, UnreadableError):
            return
        self.kinds[code] = self._known.setdefault((unit, scalar.unit, bool(scalar.note)), code)
        self.figures[code] = scalar.value
        if scalar.note:
            self.notes[code] = scalar.note

    def _read_run(self, codes: np.ndarray) -> None:
        """Ascending plain figures. Where both ends are valid and scaled alike, so is all between them."""
        for code in codes[:: max(1, len(codes) - 1)].tolist():
            self._read_one(code)
        if len(codes) <= 2:
            return
        ends = codes[[0, -1]]
        (low, high), (first, last) = self.plain[ends].tolist(), self.figures[ends].tolist()
        factor = float(f"{last / high:.14g}") if low * high > 0 else math.nan
        if self.kinds[ends[0]] == self.kinds[ends[1]] and math.isclose(low * factor, first, rel_tol=1e-13):
            self.kinds[codes], self.figures[codes[1:-1]] = self.kinds[ends[0]], self.plain[codes[1:-1]] * factor
        else:
            self._read_run(codes[1 : len(codes) // 2])
            self._read_run(codes[len(codes) // 2 : -1])
