"""A case's uncertain inputs: figures with a spread, and cash-flow lines with an uncertainty."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError
from cdmcheck.fields.entries import Entry, Spread
from cdmcheck.finance.keys import member
from cdmcheck.readers.source import fold
from cdmcheck.screening.headers.targets import spelt_like

# The unit of a line's input.
FACTOR = "factor"
_INVESTMENT = "investment."


@dataclass(frozen=True, eq=False)
class Uncertain:
    path: str
    label: str
    # Inputs of one stream move together.
    stream: str
    value: float
    spread: Spread
    # "%" for a fraction.
    unit: str
    # The range in which its field is valid.
    least: float
    most: float
    is_whole: bool = False
    # A line's input is a factor on these amounts.
    scales: tuple[Entry, ...] = ()

    @property
    def is_financial(self) -> bool:
        return self.path.startswith(_INVESTMENT)


def uncertain_inputs(root: Entry) -> list[Uncertain]:
    """Raises InputError for a line's uncertainty that is no distribution."""
    figures = [_of_figure(entry, entry.spread) for entry in root.walk() if entry.spread]
    found = [*figures, *(_of_lines(root["investment"]) if "investment" in root.field.fields else ())]
    return [each for each in found if each.spread.sd != 0 and _has_room(each)]


def _has_room(uncertain: Uncertain) -> bool:
    return uncertain.spread.low is None or uncertain.spread.low != uncertain.spread.high


def _of_figure(entry: Entry, spread: Spread) -> Uncertain:
    field = entry.field
    least = field.minimum if field.minimum is not None else -math.inf if field.signed else 0
    if field.positive and least <= 0:
        least = 1 if field.type == "integer" else math.ulp(entry.value)
    most = field.maximum if field.maximum is not None else 1 if field.type == "share" else math.inf
    unit = "%" if field.type in ("share", "efficiency") else entry.unit
    is_whole = field.type == "integer"
    return Uncertain(entry.path, _label(entry), entry.path, entry.value, spread, unit, least, most, is_whole)


def _label(entry: Entry) -> str:
    if ".amounts." in entry.path:
        return formatting.upper_first(entry.context)
    if ".quantity." in entry.path:
        return f"Quantity ({entry.context})"
    keys = [key for key in entry.name.rpartition("]")[2].split(".") if key and key != "investment"]
    whose = ", ".join(part for part in entry.context.split(", ") if part not in keys)
    return spelt_like(": ".join(keys), entry.field.question) + (f" ({whose})" if whose else "")


def _of_lines(investment: Entry) -> Iterator[Uncertain]:
    """As in the sensitivity analysis, lines of one name move together in all options."""
    by_name: dict[str, list[Entry]] = {}
    for line in (line for option in investment["options"] for line in option["lines"]):
        by_name.setdefault(fold(line["name"].value), []).append(line)
    for name, lines in by_name.items():
        stated = {line: _spread(line["uncertainty"]) for line in lines if line["uncertainty"].given}
        alike: dict[Spread, list[Entry]] = {}
        for line in lines if stated else ():
            alike.setdefault(stated.get(line) or next(iter(stated.values())), []).append(line)
        for spread, group in alike.items():
            amounts = tuple(
                entry
                for line in group
                for entry in (*line["amounts"], line["share"], member(line, "price"))
                if entry.given
            )
            label = group[0].key if len(alike) == 1 else formatting.upper_first(group[0].context)
            yield Uncertain(group[0].path, label, f"line:{name}", 1, spread, FACTOR, 0, math.inf, scales=amounts)


def _spread(uncertainty: Entry) -> Spread:
    """Of the factor on the line."""
    either_way, low, high, sd = (uncertainty[key].value for key in ("either_way", "low", "high", "sd"))
    distribution = uncertainty["distribution"].value or ("triangular" if sd is None else "normal")
    if either_way is not None:
        if low is not None or high is not None:
            raise _refusal(uncertainty, "The range is given twice.", "Keep `either_way`, or `low` and `high`.")
        low, high = -either_way, either_way
    if distribution in ("normal", "lognormal"):
        if sd is None:
            raise _refusal(uncertainty, f"A {distribution} distribution needs `sd`.", "Give its standard deviation.")
    elif low is None or high is None or sd is not None:
        message = f"A {distribution} distribution takes `low` and `high`."
        raise _refusal(uncertainty, message, "Give both, such as -10 % and +25 %, and no `sd`.")
    return Spread(distribution, None if low is None else 1 + low, None if high is None else 1 + high, sd)


def _refusal(uncertainty: Entry, message: str, fix: str) -> InputError:
    return InputError([uncertainty.problem(message, fix)])
