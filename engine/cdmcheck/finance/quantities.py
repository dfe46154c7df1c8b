"""Lines that are a quantity at a price: where the quantity comes from, and what it comes to."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date

from cdmcheck.common.currency import read_currency
from cdmcheck.common.errors import UnreadableError, suggest
from cdmcheck.common.logic import Unknown, ask
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.figures import Figure, add_up
from cdmcheck.finance.keys import member
from cdmcheck.finance.model import Amounts
from cdmcheck.readers.dates import Period, read_years
from cdmcheck.readers.limits import LAST_COUNTED_YEAR
from cdmcheck.readers.source import fold
from cdmcheck.readers.units import convert

# Turns an entry into the figure to compute with: its value, a traced term, or an array of samples.
Lift = Callable[[Entry], Figure]
# The case's table whose figures a quantity may name.
_TABLE = "years"
# Prices are quoted in these, so a bare price of such a quantity needs no remark.
PLAIN_UNITS = frozenset({"", "t", "tonne", "tonnes", "kWh", "MWh", "GJ", "Nm3", "m3"})


@dataclass(frozen=True, slots=True)
class Quantity:
    # Lines with the same key move together when the quantity is varied.
    key: str
    # For each year, the entries that make it up and the weight of each.
    parts: dict[int, list[tuple[Entry, float]]]
    gaps: tuple[Unknown, ...] = ()
    # The first year for which the case's last figure is repeated.
    repeated_from: int | None = None

    @property
    def entries(self) -> list[Entry]:
        return list({id(entry): entry for parts in self.parts.values() for entry, _ in parts}.values())

    @property
    def unit(self) -> str:
        """What a bare price is for."""
        units = [entry.unit for entry in self.entries if entry.given and entry.unit]
        return min(units, key=lambda unit: unit not in PLAIN_UNITS, default="")


def years_of(key: str) -> range:
    return read_years(key, may_count_from_zero=True)


def is_priced(line: Entry) -> bool:
    return any(member(line, key).given for key in ("quantity", "quantity_of", "price"))


def has_bare_price(line: Entry) -> bool:
    """Whether the price leaves unsaid what it is the price of."""
    price = member(line, "price")
    return price.given and "/" not in price.unit and "per " not in price.unit


def dated(line: Entry) -> Iterator[tuple[range, Entry]]:
    """The years that a line states, each with the entry that states them."""
    yield from ((years_of(figure.key), figure) for key in ("amounts", "quantity") for figure in member(line, key))
    if line["years"].given:
        yield line["years"].value, line["years"]


def ask_for_scale(root: Entry) -> Unknown:
    currency = root["investment"]["currency"]
    if not currency.given:
        return currency.unknown
    question = f"In what unit are the amounts? '{currency.value}' is not understood: write it like million CNY, or USD."
    return ask(currency.name, question)


def quantity_of(line: Entry, option: Entry, root: Entry) -> Quantity:
    """Raises UnreadableError for a name that is neither a line with a quantity nor a yearly figure."""
    name, wanted = member(line, "quantity_of").value, line["years"].value
    if not name:
        own = member(line, "quantity")
        gaps = [entry.unknown for entry in (*own, *[own] * (not len(own))) if not entry.given or entry is own]
        parts = {year: [(entry, 1.0)] for entry in own for year in years_of(entry.key)}
        # The same figures, typed twice, are the same quantity.
        twin = next(other for other in option["lines"] if _written(member(other, "quantity")) == _written(own))
        return Quantity(f"quantity:{fold(twin['name'].value or '')}", parts, tuple(gaps))
    others = [other for other in option["lines"] if other is not line and fold(other["name"].value or "") == fold(name)]
    if others and (member(others[0], "quantity").given or _path_of(member(others[0], "quantity_of").value or "", root)):
        found = quantity_of(others[0], option, root)
        parts = {year: part for year, part in found.parts.items() if wanted is None or year in wanted}
        beyond = [ask(line["years"].name, f"What is the quantity of “{name}” in {year}?") for year in wanted or ()]
        gaps = [gap for year, gap in zip(wanted or (), beyond, strict=True) if year not in parts][:1]
        return Quantity(found.key, parts, (*found.gaps, *gaps))
    if path := _path_of(name, root):
        return _yearly(path, line, option, root)
    lines = [other["name"].value for other in option["lines"] if member(other, "quantity").given]
    known = [*lines, *(_figures(root.field.fields[_TABLE]) if _TABLE in root.field.fields else ())]
    fix = suggest(name, known) if known else "Give the quantity by year, such as {2017-2036: 80000 t}."
    raise UnreadableError(
        f"'{name}' is neither a line with a quantity of its own nor a yearly figure of the case.", fix
    )


def priced(quantity: Quantity, price: Entry, root: Entry, lift: Lift) -> Amounts:
    """In the unit of the case's amounts, and 0 where a figure is missing. Raises UnreadableError if units clash."""
    currency = read_currency(root["investment"]["currency"].value or "")
    unit = price.unit if price.given else ""
    money, _, per = (part.strip() for part in unit.replace(" per ", "/").replace("per ", "/").partition("/"))
    own = read_currency(money) if money else None
    if money and (not own or (currency and not own.is_in(currency))):
        fix = "Give the price in the currency of the amounts, such as 2500 CNY/t. Money is not converted."
        raise UnreadableError(f"The price is in '{money}', which is not the currency of the amounts.", fix)
    factors = {id(entry): _in(entry.unit, per or quantity.unit) for entry in quantity.entries if entry.given}
    if not price.given or not currency or quantity.gaps:
        return dict.fromkeys(quantity.parts, 0.0)
    each, divisor = lift(price), currency.scale / (own.scale if own else 1)
    figures = {id(entry): lift(entry) * factors[id(entry)] for entry in quantity.entries}
    each = each if divisor == 1 else each / divisor
    return {year: add_up(figures[id(e)] * share for e, share in parts) * each for year, parts in quantity.parts.items()}


def _in(unit: str, wanted: str) -> float:
    return 1 if not unit or unit == wanted else convert(1.0, unit, (wanted,))[0]


def _written(quantity: Entry) -> list[tuple[range, str]]:
    return [(years_of(entry.key), fold(entry.written)) for entry in quantity]


def _figures(table: Field) -> list[str]:
    return [name for name, field in table.fields.items() if field.type == "number"]


def _path_of(name: str, root: Entry) -> tuple[str, ...]:
    """The keys that lead from a yearly row to the figure, such as `fuel_used.diesel`. Empty if there is none."""
    field, path = root.field.fields.get(_TABLE), []
    for key in name.removeprefix(f"{_TABLE}.").split("."):
        if field is None:
            return ()
        is_map = field.type == "map"
        path.append(key if is_map else field.names_by_fold.get(fold(key), ""))
        field = field.each if is_map else field.fields.get(path[-1])
    field = field.fields[field.shorthand] if field and field.shorthand and (path := [*path, field.shorthand]) else field
    return tuple(path) if field and field.type == "number" else ()


def _yearly(path: tuple[str, ...], line: Entry, option: Entry, root: Entry) -> Quantity:
    """The table covers the crediting period, and the plant runs on. So its last figure stands for the later years."""
    key, table, start = f"quantity:{_TABLE}.{fold('.'.join(path))}", root[_TABLE], root["project"]["start_date"]
    stated = [year for other in option["lines"] for years, _ in dated(other) for year in (years[0], years[-1])]
    is_counted = bool(stated) and min(stated) <= LAST_COUNTED_YEAR
    rows = [(row.period, _below(row, path)) for row in table if row.period]
    if not rows or (is_counted and not start.given):
        return Quantity(key, {}, (start.unknown if rows else table.unknown,))
    offset = start.value.year - min(stated) if is_counted else 0
    last, final = rows[-1]
    wanted = line["years"].value or range(rows[0][0].year - offset, max([last.last_day.year - offset, *stated]) + 1)
    after = Period(last.end, date.max)
    parts, gaps = {}, []
    for year in wanted:
        whole = Period.of_year(min(year + offset, date.max.year - 1))
        parts[year] = [(entry, days / period.days) for period, entry in rows if (days := period.days_shared(whole))]
        if days := after.days_shared(whole):
            parts[year].append((final, days / whole.days / last.length_in_years))
        gaps += [] if parts[year] else [_below(table.during(whole), path).unknown]
        gaps += [entry.unknown for entry, _ in parts[year] if not entry.given]
    repeated_from = last.end.year - offset
    return Quantity(key, parts, tuple(gaps), repeated_from if wanted and repeated_from <= wanted[-1] else None)


def _below(row: Entry, path: tuple[str, ...]) -> Entry:
    for key in path:
        row = row[key]
    return row
