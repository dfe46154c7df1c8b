"""An hourly log in order of time, with each hour once, and the part of it that falls in a period."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, time, timedelta
from hashlib import sha256
from threading import Lock

import numpy as np
from numpy.typing import NDArray

from cdmcheck.common.errors import InputError, Problem
from cdmcheck.emissions.am0088.clocks import HOUR, best_clock
from cdmcheck.emissions.am0088.log_reading import ENTHALPIES, MOST_PROBLEMS, Reading, read_log
from cdmcheck.readers.dates import Period

_EPOCH = datetime(2000, 1, 1)
# Screening and audits evaluate one case many times over.
_MOST_KEPT = 24
_kept: dict[tuple[bytes, str, str], "Log"] = {}
_lock = Lock()


def hours_to(day: date) -> float:
    return (datetime.combine(day, time()) - _EPOCH) / HOUR


def shown(hours: float) -> str:
    return f"{_EPOCH + HOUR * hours:%Y-%m-%d %H:%M}"


@dataclass(frozen=True, eq=False)
class Log:
    """One row for each hour. Times are hours since the epoch."""

    # As the plant's clock shows them, which decides the period.
    clock: NDArray[np.float64]
    # With clock changes taken out, which decides the gaps.
    elapsed: NDArray[np.float64]
    figures: NDArray[np.float64]
    lines: NDArray[np.int64]
    # On how its file was taken.
    notes: tuple[str, ...] = ()

    def __len__(self) -> int:
        return len(self.clock)

    @property
    def has_enthalpies(self) -> bool:
        return bool(self.figures.shape[1] == 1 + len(ENTHALPIES))

    @property
    def tonnes(self) -> NDArray[np.float64]:
        return self.figures[:, 0]

    def where(self, kept: NDArray[np.bool_]) -> "Log":
        return Log(self.clock[kept], self.elapsed[kept], self.figures[kept], self.lines[kept], self.notes)

    def an_hour_earlier(self) -> "Log":
        return replace(self, clock=self.clock - 1, elapsed=self.elapsed - 1)

    def during(self, period: Period) -> "Log":
        return self.where((self.clock >= hours_to(period.start)) & (self.clock < hours_to(period.end)))

    def complete(self) -> "Log":
        """The hours that have all their figures. One with no flow needs no others."""
        return self.where((self.tonnes == 0) | ~np.isnan(self.figures).any(axis=1))

    def gaps(self, period: Period) -> list[tuple[float, int]]:
        """The first hour and the length of each run of the period's hours that the log lacks."""
        before, end = hours_to(period.start) - 1, hours_to(period.end)
        offsets = self.elapsed - self.clock if len(self) else np.zeros(1)
        lengths = np.diff([before + offsets[0], *self.elapsed, end + offsets[-1]]).round().astype(int) - 1
        starts = np.array([before, *self.clock]) + 1
        return list(zip(starts[lengths > 0].tolist(), lengths[lengths > 0].tolist(), strict=True))


def load_log(content: bytes, name: str, sheet: str = "") -> Log:
    key = (sha256(content).digest(), name, sheet)
    with _lock:
        if key not in _kept:
            _kept[key] = _in_order(*read_log(content, name, sheet))
        log = _kept[key] = _kept.pop(key)
        if len(_kept) > _MOST_KEPT:
            del _kept[next(iter(_kept))]
        return log


def _in_order(readings: list[Reading], notes: list[str]) -> Log:
    clock = [reading.hour.replace(tzinfo=None) for reading in readings]
    elapsed = [hour - offset for hour, offset in zip(clock, _offsets(readings), strict=True)]
    if problems := _repeats(readings, elapsed):
        raise InputError(problems)
    as_hours = [np.array([(hour - _EPOCH) / HOUR for hour in hours]) for hours in (clock, elapsed)]
    order = np.argsort(as_hours[1])
    figures = np.array([reading.figures for reading in readings])
    lines = np.array([reading.row.record.number for reading in readings])
    return Log(as_hours[0][order], as_hours[1][order], figures[order], lines[order], tuple(notes))


def _offsets(readings: list[Reading]) -> Iterator[timedelta]:
    """How far each row's clock is ahead: as written, or as a clock change that the log shows implies."""
    written = [reading.hour.utcoffset() for reading in readings]
    if any(offset is not None for offset in written):
        if None in written:
            place = readings[written.index(None)].row.place
            fix = "Give every time its offset, as in 2013-10-27 02:00+01:00, or none of them."
            raise InputError([place.problem("time", "This time has no UTC offset, but others have one.", fix)])
        yield from (offset for offset in written if offset is not None)
        return
    counts = Counter(reading.hour for reading in readings)
    clock = best_clock(counts, [hour for hour, count in counts.items() if count > 1])
    skipped, repeated, seen = sorted(clock.skipped), sorted(clock.repeated), set()
    for hour in (reading.hour for reading in readings):
        is_second = hour in clock.repeated and hour in seen
        seen.add(hour)
        yield HOUR * (bisect_left(skipped, hour) - bisect_left(repeated, hour) - is_second)


def _repeats(readings: list[Reading], elapsed: list[datetime]) -> list[Problem]:
    first: dict[datetime, Reading] = {}
    problems: list[Problem] = []
    for reading, hour in zip(readings, elapsed, strict=True):
        if (earlier := first.setdefault(hour, reading)) is not reading and len(problems) < MOST_PROBLEMS:
            message = (
                f"The hour {reading.hour:%Y-%m-%d %H:%M} is repeated: line {earlier.row.record.number} has it too."
            )
            fix = "Keep one row for each hour. If the clocks went back, write each time with its UTC offset."
            problems.append(reading.row.place.problem("time", message, fix))
    return problems
