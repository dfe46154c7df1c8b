"""Reading an hourly log of the recovery heat exchanger, as a plant's data system exports it."""

from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from math import nan

from cdmcheck.common.errors import InputError, Problem
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.scalars import read_scalar
from cdmcheck.readers.tables.dated_totals import without_totals
from cdmcheck.readers.tables.reading import read_table
from cdmcheck.readers.tables.table import Row, Table

ENTHALPIES = ("enthalpy_in", "enthalpy_out")
STATES = ("temperature_in", "pressure_in", "temperature_out", "pressure_out")
MOST_PROBLEMS = 10
# LNG takes up less than 1 GJ/t on its way to ambient temperature. This catches kJ/kg under a header with no unit.
_HIGHEST_RISE = 10


def _spellings(side: str, *names: str) -> tuple[str, ...]:
    words = (side, f"{side}let")
    return tuple(spelling for name in names for word in words for spelling in (f"{name}_{word}", f"{word}_{name}"))


_NAMES = {"enthalpy": ("h", "hs", "hs_lng", "specific_enthalpy"), "temperature": ("t", "temp"), "pressure": ("p",)}
_COLUMNS = {
    "time": ("timestamp", "time_stamp", "datetime", "date_time", "date/time", "date_and_time", "时间"),
    "date": ("day", "日期"),
    "hour": (),
    "lng": ("lng_flow", "flow", "mass_flow", "lng_mass"),
    "pressure": (),
} | {f"{name}_{side}": _spellings(side, name, *short) for name, short in _NAMES.items() for side in ("in", "out")}
_FIELDS = {
    "lng": Field(type="number", question="", unit="t", other_units=("t/h",)),
    "enthalpy": Field(type="number", question="", unit="GJ/t", signed=True),
    "temperature": Field(type="number", question="", unit="K", minimum=100, maximum=400),
    "pressure": Field(type="number", question="", unit="bar", minimum=0.5, maximum=300),
}


@dataclass(frozen=True, slots=True)
class Reading:
    # The start of the hour that the row's time falls in.
    hour: datetime
    # Tonnes, then the enthalpies or the states. NaN where a cell is empty, or is not needed since nothing flows.
    figures: tuple[float, ...]
    row: Row


def read_log(content: bytes, name: str, sheet: str) -> tuple[list[Reading], list[str]]:
    """With the notes on how the file was taken."""
    table = read_table(content, name, _COLUMNS, sheet=sheet)
    reader = _Reader(table)
    readings: list[Reading] = []
    problems: list[Problem] = []
    for row in without_totals(table, reader.is_dated, ["lng"]):
        try:
            row.check_own("lng")
            readings.append(Reading(reader.hour(row), reader.figures(row), row))
        except InputError as error:
            problems += error.problems
            if len(problems) >= MOST_PROBLEMS:
                break
    if not readings and not problems:
        problems.append(table.place.problem("", "The log has no rows.", "Add one row for each hour."))
    if problems:
        raise InputError(problems)
    return readings, table.notes


class _Reader:
    def __init__(self, table: Table) -> None:
        self.table = table
        self.times = [name for name in ("date", "time", "hour") if name in table][:2] or ["time"]
        self.columns: tuple[str, ...] = ENTHALPIES
        if not all(name in table for name in ENTHALPIES) and any(name in table for name in STATES):
            shared = "pressure" in table
            self.columns = tuple("pressure" if shared and n not in table and "pressure" in n else n for n in STATES)
        table.require(*self.times, "lng", *self.columns)
        if problems := list(self.missing_units()):
            raise InputError(problems)
        # A log repeats its figures often, and converting one is slow.
        self.known: dict[tuple[str, Hashable], float] = {}
        self.hours: dict[int, datetime] = {}

    def missing_units(self) -> Iterator[Problem]:
        for name in () if self.columns == ENTHALPIES else self.columns:
            column = self.table.by_name[name]
            if not column.unit:
                fix = f"Head it '{name} [{'bar' if 'pressure' in name else 'degC'}]', or with the unit that it is in."
                yield column.place.problem(name, "The column does not say what its unit is.", fix)

    def is_dated(self, row: Row) -> bool:
        """A row with a date and no hour may be the total of that day."""
        return bool(self.hour(row)) and all(map(row.text, self.times))

    def hour(self, row: Row) -> datetime:
        if row.record.number not in self.hours:
            self.hours[row.record.number] = self._hour(row)
        return self.hours[row.record.number]

    def _hour(self, row: Row) -> datetime:
        # Beside a column of dates or of hours, `time` may still hold the whole of it.
        is_whole = "time" in self.times and (self.times[0] == "time" or len(row.text("time")) > len("00:00:00.000"))
        moment = row.moment("time") if is_whole else row.moment(*self.times)
        if moment is None:
            name = self.times[0]
            raise InputError([row.place_of(name).problem(name, "The row has no time.", "Give it, or remove the row.")])
        # A spreadsheet's running sum of hours drifts to 00:59:59.
        return (moment + timedelta(seconds=30)).replace(minute=0, second=0, microsecond=0)

    def figures(self, row: Row) -> tuple[float, ...]:
        tonnes = self.figure(row, "lng")
        if tonnes == 0:
            return (0.0, *(nan for _ in self.columns))
        figures = [self.figure(row, name) for name in self.columns]
        if self.columns == ENTHALPIES and abs(rise := figures[1] - figures[0]) > _HIGHEST_RISE:
            message = f"The enthalpy changes by {rise:g} GJ/t, far more than that of LNG can."
            fix = "Check the figures, and give their unit in the header, as in 'enthalpy_out [kJ/kg]'."
            raise InputError([row.place_of("enthalpy_out").problem("enthalpy_out", message, fix)])
        return (tonnes, *figures)

    def figure(self, row: Row, name: str) -> float:
        key = (name, row.cell(name))
        if key not in self.known:
            field = _FIELDS[name.partition("_")[0]]
            value = row.read(name, lambda source: read_scalar(field, source).value)
            self.known[key] = nan if value is None else float(value)
        return self.known[key]
