"""The totals of a table in which every other row has its own hour, month or year."""

from collections.abc import Callable, Sequence

from cdmcheck.common.errors import InputError
from cdmcheck.readers.tables.body import row_numbers
from cdmcheck.readers.tables.table import Row, Table
from cdmcheck.readers.tables.totals import Line, find_totals


def without_totals(table: Table, is_dated: Callable[[Row], bool], additive: Sequence[str]) -> list[Row]:
    """Leaves out the undated rows that are called a total, or whose `additive` columns add up others. It notes them."""
    rows = list(table)
    undated = {at for at, row in enumerate(rows) if not _holds(is_dated, row)}
    totals = {at for at in undated if rows[at].is_summary}
    if undated - totals:
        lines = [
            Line("total", ()) if at in totals else _line(row, additive, at not in undated)
            for at, row in enumerate(rows)
        ]
        totals |= {at for at, kind in find_totals(lines).items() if kind == "total"}
    if totals:
        table.body.notes.append(
            f"Left out as totals: {row_numbers([rows[at].record.number for at in sorted(totals)])}."
        )
    return [row for at, row in enumerate(rows) if at not in totals]


def _line(row: Row, additive: Sequence[str], is_dated: bool) -> Line:
    return Line("", [row.figure(name) for name in additive], is_single=is_dated)


def _holds(is_dated: Callable[[Row], bool], row: Row) -> bool:
    try:
        return is_dated(row)
    except InputError:
        return False
