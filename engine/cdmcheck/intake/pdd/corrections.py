"""Carrying a user's corrections into the tables and workings that the audit checks."""

from collections.abc import Mapping
from dataclasses import replace

from cdmcheck.intake.pdd.document import Span, Stated
from cdmcheck.intake.pdd.figures import Figure, figure_of
from cdmcheck.intake.pdd.reductions import Tables
from cdmcheck.intake.pdd.sensitivity import Series
from cdmcheck.intake.pdd.year_tables import Row, YearTable

_ROLES = ("baseline", "project", "leakage", "reductions")
_NOWHERE = Span(0, 0)
# A working was misread if one of these was, so the corrected values are checked in its place.
_READ_FROM = {
    "weightings": ("operating_margin", "build_margin", "combined_margin", "om_weight"),
    "products": ("net_generation_mwh", "combined_margin", "grid_factor", "baseline_emissions"),
}


def corrected_workings(
    workings: Mapping[str, list[Stated]], old: Mapping[str, Stated], new: Mapping[str, Stated]
) -> dict[str, list[Stated]]:
    kept = {
        kind: places
        for kind, places in workings.items()
        if all(old.get(name) == new.get(name) for name in _READ_FROM.get(kind, ()))
    }
    if (cells := new.get("sensitivity")) != old.get("sensitivity"):
        kept["sensitivity"] = _series(cells, new.get("irr")) if cells else []
    return kept


def _series(cells: Stated, irr: Stated | None) -> list[Stated]:
    found: list[Series] = []
    for cell in cells.value:
        if not found or found[-1].parameter != cell["parameter"] or cell["change"] in found[-1].irrs:
            found.append(Series(cell["parameter"], _NOWHERE))
        found[-1].irrs[cell["change"]] = Figure(cell["irr"], cells.step)
    # Where a parameter comes twice, the rows are of a bundle's parts, each with an IRR of its own.
    for series in found if irr and len({series.parameter for series in found}) == len(found) else ():
        series.irrs.setdefault(0, figure_of(irr))  # type: ignore[arg-type]
    return [replace(cells, value=series) for series in found]


def corrected_tables(tables: Tables, old: Mapping[str, Stated], new: Mapping[str, Stated]) -> Tables:
    """A misread total or average is corrected wherever it was read."""
    overview, summary, averages = tables.overview, tables.summary, tables.averages
    if any(old.get(f"yearly_{name}") != new.get(f"yearly_{name}") for name in (*_ROLES, "periods")):
        main = _table(new, tables.main)
        overview, summary = (main, None) if overview and not summary else (overview, main)
    if (was := old.get("total_reductions")) != (total := new.get("total_reductions")):
        overview, summary = (table and _with_total(table, was, total) for table in (overview, summary))
    if (was := old.get("annual_reductions")) != (average := new.get("annual_reductions")):
        averages = (*filter(None, [average]), *(each for each in averages if not was or each.value != was.value))
    others = [table for table in tables.every if table is not tables.overview and table is not tables.summary]
    return Tables((*filter(None, (overview, summary)), *others), overview, summary, averages)


def _table(fields: Mapping[str, Stated], read: YearTable | None) -> YearTable | None:
    if not (reductions := fields.get("yearly_reductions")):
        return None
    count = len(reductions.value)
    given = {name: fields[f"yearly_{name}"].value for name in (*_ROLES, "periods") if f"yearly_{name}" in fields}
    columns = {name: amounts for name, amounts in given.items() if len(amounts) == count}
    labels = columns.pop("periods", [f"Year {number}" for number in range(1, count + 1)])
    rows = [
        Row(label, tuple(Figure(amounts[index], 1) for amounts in columns.values()), _NOWHERE)
        for index, label in enumerate(labels)
    ]
    feet = {
        kind: Row(
            kind, tuple(read.foot(kind, read.columns[r]) if r in read.columns else None for r in columns), _NOWHERE
        )
        for kind in (read.feet.keys() & {"total", "average"} if read else ())
        if read
    }
    table = YearTable("", rows, feet, reductions, len(columns), {role: index for index, role in enumerate(columns)})
    return table if "total" in feet else _with_total(table, None, fields.get("total_reductions"))


def _with_total(table: YearTable, was: Stated | None, total: Stated | None) -> YearTable:
    column = table.columns["reductions"]
    cells = [table.foot("total", index) for index in range(table.width)]
    if (own := cells[column]) and was and own.value != was.value:
        return table
    cells[column] = figure_of(total) if total else None
    feet = {kind: row for kind, row in table.feet.items() if kind != "total"}
    return replace(table, feet=feet | ({"total": Row("Total", tuple(cells), _NOWHERE)} if any(cells) else {}))
