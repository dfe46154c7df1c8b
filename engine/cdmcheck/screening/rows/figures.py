"""The outline's figures that a table gives, in the outline's units and in one currency."""

import re
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from functools import partial
from typing import Any

from cdmcheck.common import formatting
from cdmcheck.common.currency import Currency, read_currency
from cdmcheck.common.errors import InputError, Place, Problem, UnreadableError
from cdmcheck.fields.scalars import Scalar, read_scalar
from cdmcheck.readers.source import Source
from cdmcheck.readers.tables.table import Column
from cdmcheck.readers.units import split_scale
from cdmcheck.rules.outline_schema import CURRENCY, Figure, Outline
from cdmcheck.screening.arrays.columns import CONTINUOUS
from cdmcheck.screening.headers.money import read_money, without_year
from cdmcheck.screening.rows.cells import FILLED, Cells

MILLION = 10**6
_SCALE_ALONE = re.compile(r"(?i)(.*\d)\s*(k|mn|mln|thousand|million|billion|lakh|crore|万|亿)")
# Marks an amount whose cell and header give no scale.
_BARE = "bare"
# No project of this kind invests so many millions of a common currency.
_MOST_BARE_MILLIONS = 100_000


class GivenFigures:
    """Amounts are in millions. `base` is the money of the base case, which bare amounts are then in."""

    def __init__(self, outline: Outline, columns: Mapping[str, Column], cells: Cells, base: Currency | None) -> None:
        self.figures, self.columns, self.cells, self.base = outline.figures, columns, cells, base

    def has(self, name: str) -> bool:
        return name in self.columns and self.cells.state(self.columns[name]) == FILLED

    def place_of(self, name: str) -> Place:
        """That of the first site in hand."""
        row = self.cells.row(int(self.cells.partitions.sites.rows[0]))
        return row.place_of(self.columns[name].name) if name in self.columns else row.place

    def value(self, name: str) -> Any:
        """None if it is not given. Raises InputError."""
        if name == CURRENCY:
            return self.currency()
        if not self.has(name):
            return None
        value, unit = self._read(name)
        if not self.figures[name].is_money or "/" in self.figures[name].unit or not unit.startswith(_BARE):
            return value
        money = self._stated_currency()
        scale = money.scale if money and money.scale > 1 else self.base.scale if self.base else None
        if scale is None and value >= _MOST_BARE_MILLIONS:
            message = f"A bare amount is in millions, but {formatting.number(float(value))} hardly is."
            raise self._refusal(name, message, "Give it in millions, or add its unit, such as USD or million VND.")
        return value if scale in (None, MILLION) else value * scale / MILLION

    def currency(self) -> str | None:
        """Raises InputError where two figures are in different ones: money is not converted."""
        known = self.base or self._stated_currency()
        found = {CURRENCY: stated.unit} if (stated := self._stated_currency()) else {}
        money = [name for name in self.columns if self.figures[name].is_money and self.has(name)]
        found |= {name: self._read(name)[1].partition(" ")[2] for name in money}
        for name, unit in found.items():
            if unit and known and not known.is_in(Currency(1, unit)):
                whose = "the base case" if known is self.base else "the site's other money"
                message = f"This is in {unit}, but {whose} is in {known.unit}."
                raise self._refusal(name, message, "Money is not converted: give it all in one currency.")
            known = known or (Currency(1, unit) if unit else None)
        return None if not known else known.unit.upper() if len(known.unit) == 3 else known.unit

    def problems(self) -> list[Problem]:
        found: list[Problem] = []
        for name in (*self.columns, CURRENCY):
            try:
                self.value(name)
            except InputError as error:
                found += error.problems
        return list(dict.fromkeys(found))

    def _stated_currency(self) -> Currency | None:
        if not self.has(CURRENCY):
            return None
        if found := read_currency(text := self._read(CURRENCY)[0]):
            return found
        raise self._refusal(CURRENCY, f"'{text}' is not a currency that is known.", "Give its code, such as CNY.")

    def _read(self, name: str) -> tuple[Any, str]:
        figure, column = self.figures[name], self.columns[name]
        reader = partial(_scalar, figure, column.unit)
        row, many = self.cells.read(column, reader if figure.type in CONTINUOUS else None)
        try:
            scalar = reader(row.source(column.name))
        except UnreadableError as error:
            raise self._refusal(name, error.message, error.fix) from None
        return scalar.value if many is None else many, scalar.unit

    def _refusal(self, name: str, message: str, fix: str) -> InputError:
        return InputError([self.place_of(name).problem(self.columns[name].header, message, fix)])


def _with_scale_spelt(text: str, unit: str) -> str:
    """A scale alone, as in "80k", is one of the column's unit. So is "280 million" under "million Nm3"."""
    if not (found := _SCALE_ALONE.fullmatch(text)):
        return text
    scale = (
        "thousand"
        if found[2].lower() == "k"
        else found[2]
        if len(found[2]) > 3 or not found[2].isascii()
        else "million"
    )
    return f"{found[1]} {scale} {split_scale(unit)[1]}"


def _scalar(figure: Figure, header_unit: str, source: Source) -> Scalar:
    """The unit of money is a word on its scale, and then its currency."""
    if figure.type == "date" and re.fullmatch(r"(19|20)\d\d", source.written):
        return Scalar(date(int(source.written), 1, 1))
    if not figure.is_money:
        if isinstance(source.value, str) and figure.type == "number":
            text = without_year(source.value) if figure.yearly else source.value
            source = replace(source, value=_with_scale_spelt(text, header_unit or figure.unit), text=None)
        return read_scalar(figure, source)
    per = figure.unit.partition("/")[2]
    number, money = read_money(source.value, header_unit, per)
    if number < 0 or (number == 0 and figure.positive):
        raise UnreadableError(f"'{source.written}' is {'negative' if number else 'zero'}.", "Give a figure above zero.")
    if money.scale is None:
        return Scalar(number, f"{_BARE} ")
    scale = money.scale if per else money.scale / MILLION
    return Scalar(number if scale == 1 else number * scale, f"scaled {money.currency}")
