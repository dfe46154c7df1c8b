"""Amounts and prices as a table gives them: "600" under "M CNY", "$85m", "0.68 CNY/kWh"."""

import re
from dataclasses import dataclass

from cdmcheck.common.currency import read_currency
from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.numbers import split_quantity
from cdmcheck.readers.units import convert

_A_YEAR = re.compile(r"(?i)\s*(?:(?:/|\bper\s|\ba\s)\s*(?:years?|yr|y|a|annum|年)|\bp\.?a\.?)$|(?<=t)p[ay]$")
_LEADING_SIGN = re.compile(r"([A-Za-z]{0,3}[$€£¥₹]|[A-Z]{3}|Rs\.?)\s*(\d[\d.,]*)(.*)")
_CREDIT = re.compile(r"(?i)t|tonne|cer|credit")


@dataclass(frozen=True, slots=True)
class MoneyUnit:
    # None where it is not said.
    scale: int | None = None
    currency: str = ""
    # What a price is for.
    per: str = ""


def without_year(unit: str) -> str:
    return _A_YEAR.sub("", unit)


def read_money_unit(unit: str) -> MoneyUnit | None:
    """None if it is not money."""
    money, *per = (part.strip() for part in re.split(r"(?i)/|\bper\s", without_year(unit), maxsplit=1))
    if found := read_currency(money):
        return MoneyUnit(found.scale, found.unit, "".join(per))
    # A scale alone, such as "million", is read as it would be before a currency.
    found = read_currency(f"{money} EUR")
    return MoneyUnit(found.scale if money else None, "", "".join(per)) if found and found.unit == "EUR" else None


def read_money(written: object, header_unit: str, per: str) -> tuple[float, MoneyUnit]:
    """The figure, for one `per` if it is a price. What the cell leaves out of its unit, the header supplies."""
    if found := _LEADING_SIGN.fullmatch(str(written)):
        scale, slash, rest = found[3].partition("/")
        written = f"{found[2]} {scale} {found[1]}{slash}{rest}"
    number, unit = split_quantity(written)
    own, head = read_money_unit(unit), read_money_unit(header_unit)
    if own is None or head is None:
        fix = f"Write it like {f'CNY/{per}' if per else 'million CNY'}."
        raise UnreadableError(f"'{header_unit if own else unit}' is not understood as money.", fix)
    # "$600" under "M USD" is in millions.
    scale = head.scale or own.scale if own.scale in (None, 1) else own.scale
    money = MoneyUnit(scale, own.currency or head.currency, own.per or head.per)
    if money.per and not per:
        raise UnreadableError(f"This is a price per {money.per}, and an amount is expected.", "Give the whole amount.")
    if money.per and not (per == "tCO2e" and _CREDIT.fullmatch(money.per)):
        number /= convert(1.0, money.per, (per,))[0]
    return number, money
