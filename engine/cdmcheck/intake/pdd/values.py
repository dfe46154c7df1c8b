"""The values that are read: what each is called, how it is shown, and how a correction of it is typed."""

import re
from datetime import date
from typing import Any, NamedTuple

from cdmcheck.common import formatting
from cdmcheck.common.errors import UnreadableError, suggest
from cdmcheck.intake.pdd.figures import Figure, figure, rate
from cdmcheck.intake.pdd.wording import data_file
from cdmcheck.readers.dates import read_date
from cdmcheck.readers.source import fold

_NUMBER = r"[-+]?\d(?:[\d.,]{0,20}\d)?"
_CELL = re.compile(rf"(.+?)\s+({_NUMBER})\s*%\s*:\s*({_NUMBER})\s*%?")


class Kind(NamedTuple):
    label: str
    type: str
    unit: str = ""
    choices: tuple[str, ...] = ()
    # Whether its absence is worth telling.
    expected: bool = False


KINDS: dict[str, Kind] = {name: Kind(**entry) for name, entry in data_file("values").items()}
LABELS = {name: kind.label for name, kind in KINDS.items()}


def shown(name: str, value: Any) -> str:
    kind = KINDS[name]
    match kind.type:
        case "rate":
            return formatting.percent(value, 4)
        case "number" | "count":
            return f"{formatting.number(value, 10)} {kind.unit}".strip()
        case "amounts":
            return "; ".join(formatting.number(amount, 10) for amount in value)
        case "texts":
            return "; ".join(text.replace(";", ",") for text in value)
        case "sensitivity":
            return "; ".join(
                f"{cell['parameter'].replace(';', ',')} {formatting.percent(cell['change'], signed=True)}: "
                f"{formatting.percent(cell['irr'], 4)}"
                for cell in value
            )
        case "choice":
            return formatting.words(value).replace("irr", "IRR").replace("npv", "NPV")
    return str(value)


def as_json(value: Any) -> Any:
    if isinstance(value, list):
        return [as_json(item) for item in value]
    if isinstance(value, float) and value.is_integer():
        return int(value)
    return value.isoformat() if isinstance(value, date) else value


def typed(name: str, text: str) -> tuple[Any, float]:
    """The value that `shown` would show so, and the unit of its last digit. Raises UnreadableError."""
    kind = KINDS[name]
    items = [item.strip() for item in re.split(r"[;\n]", text) if item.strip()]
    match kind.type:
        case "rate" | "number" | "count":
            amount = _figure(text, kind)
            return amount.value, amount.step
        case "amounts":
            return [_figure(item, kind).value for item in items], 1
        case "texts":
            return items or [text], 0
        case "sensitivity":
            return [_cell(item) for item in items], 1e-4
        case "date":
            return read_date(text, ("dmy", "ymd")), 0
        case "choice" if fold(text) not in kind.choices:
            raise UnreadableError(f"'{text}' is not one of the choices.", suggest(text, kind.choices))
        case "choice":
            return fold(text), 0
    return text, 0


def _figure(text: str, kind: Kind) -> Figure:
    unit = "%" if kind.type == "rate" else kind.unit
    found = re.fullmatch(rf"({_NUMBER})\s*({re.escape(unit)})?", text.strip(), re.IGNORECASE)
    if not found:
        raise UnreadableError(
            f"'{text}' is not a number{unit and f' in {unit}'}.", f"Write it like 12.5 {unit}".strip() + "."
        )
    amount = figure(found[1], is_small=kind.unit in ("", "t CO2/MWh") and kind.type != "count")
    if kind.type == "rate":
        # As in a case, a bare figure above 1 is in per cent.
        return amount.times(0.01) if found[2] or abs(amount.value) > 1 else amount
    if kind.type == "count" and not amount.value.is_integer():
        raise UnreadableError(f"'{text}' is not a whole number.", "Give a count.")
    if amount.value < 0 and kind.type != "amounts":
        raise UnreadableError(f"'{text}' is below zero.", "Check its sign.")
    return amount


def _cell(text: str) -> dict[str, Any]:
    if not (found := _CELL.fullmatch(text)):
        fix = "Write it like 'Tariff +10 %: 8.1 %', with a semicolon before the next."
        raise UnreadableError(f"'{text}' is not a sensitivity case.", fix)
    return {"parameter": found[1], "change": rate(found[2]).value, "irr": rate(found[3]).value}
