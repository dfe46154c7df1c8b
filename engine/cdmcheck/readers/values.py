"""A yes or no, and a figure in the unit that is wanted."""

import re
from collections.abc import Sequence

from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.characters import plain
from cdmcheck.readers.units import convert

# With the words that Excel writes into a CSV file in other languages.
_YES = ("true", "yes", "y", "1", "是", "sim", "sí", "oui", "ja", "verdadeiro", "verdadero", "vrai", "wahr", "истина")
_NO = ("false", "no", "n", "0", "否", "não", "non", "nein", "falso", "faux", "falsch", "ложь")
_DASH = re.compile("[-–—―−‐‑‒－]{1,4}")
_NOT_APPLICABLE = ("n/a", "n.a.", "n.a", "na", "not applicable", "nil", "/", "不适用")
_BOOLEANS = dict.fromkeys(_YES, True) | dict.fromkeys(_NO, False)


def is_dash(text: str) -> bool:
    return bool(_DASH.fullmatch(text))


def is_nothing(text: str) -> bool:
    """Whether the cell of a table says that nothing applies."""
    return is_dash(text) or text.lower() in _NOT_APPLICABLE


def read_flag(text: str) -> bool:
    if (word := plain(text).lower()) not in _BOOLEANS:
        raise UnreadableError(f"'{text}' is neither true nor false.", "Write yes or no, or leave it blank.")
    return _BOOLEANS[word]


def in_unit(number: float, unit: str, wanted: str, others: Sequence[str] = ()) -> tuple[float, str]:
    """The figure in `wanted`, or in the one of `others` that fits. "any" keeps the unit as written."""
    if re.match(r"(-|–|to )\s*\d", unit):
        fix = "Give one figure, or {min: ..., max: ...} where the field takes a range."
        raise UnreadableError(f"'{number:g}{unit}' is a range, and one figure is expected here.", fix)
    if wanted == "any":
        return number, unit
    if unit and not wanted:
        raise UnreadableError(f"This figure takes no unit, but '{unit}' follows it.", "Write the number alone.")
    return convert(number, unit or wanted, (wanted, *others))
