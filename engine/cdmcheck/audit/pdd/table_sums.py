"""Within each yearly table: its totals and its rows."""

from collections.abc import Iterator
from itertools import combinations, product
from math import isclose

from cdmcheck.audit.pdd.outcomes import Checked, Outcome, Unchecked, figures, finding, number, on_page, some
from cdmcheck.common import formatting
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.intake.pdd.year_tables import Row, YearTable

_NAMES = {"baseline": "baseline emissions", "project": "project emissions"}
_WIDEST = 9

# Each part's column and sign, and the column of the result.
_Sum = tuple[dict[int, int], int]


def column_name(table: YearTable, index: int) -> str:
    role = next((role for role, column in table.columns.items() if column == index), None)
    return _NAMES.get(role, role) if role else f"figures of column {index + 1}"


def _pages(tables: list[YearTable]) -> str:
    pages = list(dict.fromkeys(table.place.page for table in tables if table.place.page))
    return f"on page{'s' * (len(pages) > 1)} {formatting.join(pages)}" if pages else "as given"


def is_complete(table: YearTable, reading: Reading) -> bool:
    """Whether every row was read. A missed row would pass for an error of the PDD's."""
    return table.is_whole and len(table.rows) >= (reading.value("crediting_years") or 0) - 0.5


def check_totals(reading: Reading) -> Iterator[Outcome]:
    summed = []
    for table in (table for table in reading.tables.every if "total" in table.feet):
        columns = [index for index in range(table.width) if table.foot("total", index) and table.column(index)]
        faults = [fault for index in columns if (fault := _total_fault(table, index))]
        # Rows that were missed can only explain a total that is too large.
        is_sure = is_complete(table, reading) or (table.is_whole and all(total < added for _, total, added in faults))
        if not columns or (faults and not is_sure):
            yield Unchecked(f"The totals of the table {on_page(table.place)}: not all of its cells could be read.")
            continue
        summed.append(table)
        if faults:
            _, total, added = faults[-1]
            message = " ".join(sentence for sentence, _, _ in faults)
            yield finding("total_mismatch", "total_reductions", table.place, message, **figures(total, added))
    if summed:
        yield Checked(f"The yearly columns against their totals, {_pages(summed)}.")
    elif not any("total" in table.feet for table in reading.tables.every):
        yield Unchecked("The yearly tables against their totals: no yearly table with a total was read.")


def _total_fault(table: YearTable, index: int) -> tuple[str, float, float] | None:
    amounts, total = table.column(index) or [], table.foot("total", index)
    assert total
    added = sum(amounts)
    if abs(added - total.value) <= sum(row.step(index) for row in table.rows) / 2 + total.step + 1e-9:
        return None
    # Under a factor or a running total, the last row does not hold a sum.
    if index not in table.columns.values() and min(amounts) <= total.value <= max(amounts):
        return None
    sentence = (
        f"The {column_name(table, index)} add up to {_written_sum(amounts)} = {number(added)}, "
        f"but the total {on_page(table.place)} is {number(total.value)}."
    )
    return sentence, total.value, added


def _written_sum(amounts: list[float]) -> str:
    counts = {amount: amounts.count(amount) for amount in amounts}
    return " + ".join(f"{times} × " * (times > 1) + number(amount) for amount, times in counts.items())


def check_rows(reading: Reading) -> Iterator[Outcome]:
    checked = []
    for table in reading.tables.every:
        sums = list(_sums(table))
        checked += [table] * bool(sums)
        for parts, result in sums:
            if wrong := [row for row in table.full_rows if not _fits(row, parts, result)]:
                workings = some(
                    f"{row.label}: {_working(row, parts)}, not {number(row.amount(result))}" for row in wrong
                )
                rows = f"{len(wrong)} of the {len(table.rows)} rows {on_page(table.place)}"
                shown = figures(wrong[0].amount(result), _result(wrong[0], parts))
                message = f"In {rows}, the parts do not give the result. {workings}."
                yield finding("row_mismatch", "yearly_reductions", table.place, message, **shown)
                break
    if checked:
        yield Checked(f"Whether the parts of each yearly row give its result, {_pages(checked)}.")
    if not any(table is reading.tables.main for table in checked):
        yield Unchecked("Baseline less project emissions and leakage: no summary table with those columns was read.")


def _result(row: Row, parts: dict[int, int]) -> float:
    return sum(sign * row.amount(index) for index, sign in parts.items())


def _fits(row: Row, parts: dict[int, int], result: int) -> bool:
    allowed = sum(row.step(index) for index in parts) / 2 + row.step(result) + 1e-9
    # Some print what is deducted with a minus sign.
    unsigned = sum(sign * abs(row.amount(index)) for index, sign in parts.items())
    totals = _result(row, parts), unsigned, max(unsigned, 0)
    return any(abs(total - row.amount(result)) <= allowed for total in totals)


def _working(row: Row, parts: dict[int, int]) -> str:
    terms = sorted(parts.items(), key=lambda part: -part[1])
    written = " ".join(f"{'+' if sign > 0 else '-'} {number(row.amount(index))}" for index, sign in terms)
    return f"{written.removeprefix('+ ')} = {number(_result(row, parts))}"


def _sums(table: YearTable) -> Iterator[_Sum]:
    """The sum that the header names, or else those that most rows bear out."""
    rows = table.full_rows
    used = [index for index in range(table.width) if any(abs(row.amount(index)) > 20 * row.step(index) for row in rows)]
    if {"baseline", "project", "reductions"} <= table.columns.keys():
        signs = {"baseline": 1, "project": -1, "leakage": -1}
        named = {table.columns[role]: sign for role, sign in signs.items() if role in table.columns}
        result = table.columns["reductions"]
        # If no row fits the header but all fit another sum, it is the header that was misread.
        others = [] if any(_fits(row, named, result) for row in rows) else _options(rows, used, result)
        yield next((parts for parts in others if all(_fits(row, parts, result) for row in rows)), named), result
        return
    for result in used if len(used) <= _WIDEST else ():
        options = [(sum(_fits(row, parts, result) for row in rows), parts) for parts in _options(rows, used, result)]
        fitting, parts = max(options, key=lambda option: option[0], default=(0, {}))
        if fitting >= max(3, 0.6 * len(rows)):
            yield parts, result


def _options(rows: list[Row], used: list[int], result: int) -> Iterator[dict[int, int]]:
    """Columns to the result's left, added or deducted, that come near it in a middle row."""
    middle, earlier = rows[len(rows) // 2], [index for index in used if index < result]
    for size in range(2, len(earlier) + 1):
        for columns, signs in product(combinations(earlier, size), product((1, -1), repeat=size)):
            parts = dict(zip(columns, signs, strict=True))
            if any(isclose(_result(row, parts), row.amount(result), abs_tol=size + 1) for row in (middle, rows[-1])):
                yield parts
