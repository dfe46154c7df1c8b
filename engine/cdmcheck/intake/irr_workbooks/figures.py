"""Amounts and rates that were typed or pasted as text, and how finely a figure is stated."""

import re
import unicodedata
from collections.abc import Iterable
from decimal import Decimal

LONGEST_AMOUNT = 40

_DASHES = str.maketrans("−–—‐", "----")
_CURRENCY = r"(?:[A-Z]{0,2}\$|[€£¥₹₫₩]|Rs\.?|USD|EUR|RMB|CNY|INR|VND|BRL)?"
_AMOUNT = re.compile(
    rf"(?P<before>[-+(]?){_CURRENCY}(?P<sign>[-(]?)(?P<digits>\d[\d.,']{{0,30}}){_CURRENCY}(?P<after>[-)]?)"
)
_WITH_POINT = re.compile(r"(\d+|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d+)?")
_SWAP = str.maketrans(".,", ",.")
_PERCENT = re.compile(r"(?P<sign>(?<!\w)-|\((?=[\d.,]+ ?%\)$))? ?(?P<digits>\d{1,4}(?:[.,]\d{1,17})?) ?%")


def plain(text: str) -> str:
    """With full-width characters and typographic dashes as their ASCII forms, on one line."""
    return " ".join(unicodedata.normalize("NFKC", text).translate(_DASHES).split())


def amount(text: str, decimal_comma: bool) -> float | None:
    """`(1,234.5)` and `-1.234,5`. A lone dash is the accountant's zero."""
    text = plain(text).replace(" ", "")
    if text in ("-", "--"):
        return 0.0
    if not (found := _AMOUNT.fullmatch(text)):
        return None
    digits = found["digits"].replace("'", "")
    digits = digits.translate(_SWAP) if decimal_comma else digits
    signs = found["before"].strip("+") + found["sign"] + found["after"]
    if signs not in ("", "-", "()") or not _WITH_POINT.fullmatch(digits):
        return None
    return float(digits.replace(",", "")) * (-1 if signs else 1)


def uses_decimal_comma(texts: Iterable[str]) -> bool:
    """`1.234` can be read either way, so the figures that can be read only one way decide."""
    votes = 0
    for text in texts:
        if len(text) < LONGEST_AMOUNT:
            text = text.replace("%", "")
            # 1.1 and 3.2 number the rows of a table in any language.
            if not re.fullmatch(r"\d\.\d", text.strip()):
                votes += (amount(text, True) is not None) - (amount(text, False) is not None)
    return votes > 0


def percentages(text: str) -> list[tuple[float, float]]:
    """Each percentage in a text, as a fraction, with the unit of its last digit."""
    found = []
    for match in _PERCENT.finditer(plain(text)):
        fraction = Decimal(match["digits"].replace(",", ".")).scaleb(-2)
        unit = 10.0 ** int(fraction.as_tuple().exponent)
        found.append((-float(fraction) if match["sign"] else float(fraction), unit))
    return found


def last_digit(value: float) -> float:
    """The unit of a number's last digit: 0.01 for 8.01, and 1 for any whole number."""
    return 10.0 ** min(0, int(Decimal(f"{value:.14g}").as_tuple().exponent))
