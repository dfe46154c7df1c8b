"""Lambda: the share of the year in which low-cost/must-run plants are on the margin."""

from dataclasses import dataclass

from cdmcheck.common.errors import InputError
from cdmcheck.common.logic import at_most
from cdmcheck.common.resources import reference_table
from cdmcheck.emissions.tool07.plants import year_label
from cdmcheck.readers.tables.dated_totals import without_totals
from cdmcheck.readers.tables.reading import read_table

_HOURS = (8760, 8784)


@dataclass(frozen=True)
class Loads:
    # In MW, in each hour. Under '' if the table has no years.
    by_year: dict[str, list[float]]
    notes: list[str]


def read_load(content: bytes, name: str) -> Loads:
    table = read_table(content, name, {"load": ("mw", "demand", "system_load", "grid_load"), "year": ()})
    table.require("load")
    years: dict[str, list[float]] = {}
    for row in without_totals(table, lambda row: not row.is_summary, ()):
        load, year = row.number("load", "MW"), year_label(row.text("year")) if "year" in table else ""
        if load is None or load < 0:
            raise InputError([row.place_of("load").problem("load", "The load is blank or negative.", "Give it in MW.")])
        if year is None:
            raise InputError([row.place_of("year").problem("year", "This is not a year.", "Write 2018 or 2018-19.")])
        years.setdefault(year, []).append(load)
    for year, loads in (years or {"": []}).items():
        if len(loads) not in _HOURS:
            message = f"The table has {len(loads):,} hours for {year or 'the year'}."
            raise InputError([table.place.problem("load", message, "Give all 8,760, or 8,784 in a leap year.")])
    return Loads(years, table.notes)


def lambda_from_load(loads: list[float], must_run: float) -> float:
    """Fill the load duration curve with the must-run MWh, and count the hours whose load lies below that level."""
    filled = 0.0
    for hours_below, load in enumerate(sorted(loads)):
        if at_most(must_run, filled + load * (len(loads) - hours_below)):
            return hours_below / len(loads)
        filled += load
    return 1.0


def default_lambda(must_run_share: float) -> float:
    """The bands' ends overlap. An end belongs to the band above it, as 50 % does in the test of the simple margin."""
    bands = reference_table("tool07_lambda")
    return max(
        float(band["lambda"]) for band in bands if at_most(float(band["lcmr_share_from_pct"]) / 100, must_run_share)
    )
