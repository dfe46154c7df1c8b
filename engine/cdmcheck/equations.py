"""The public names for an emission module in another package: see docs/extending/emission-modules.md."""

from cdmcheck.common.logic import Unknown
from cdmcheck.emissions import tool03, tool05
from cdmcheck.emissions.worksheet import Balance, Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, apply, constant, lacking, maximum, mean, minimum, total

__all__ = [
    "Balance",
    "Entry",
    "Period",
    "Term",
    "Unknown",
    "Worksheet",
    "cap",
    "constant",
    "electricity_emissions",
    "fuel_emissions",
    "lacking",
    "maximum",
    "mean",
    "minimum",
    "total",
]


def cap(limit: Term, amount: Term) -> Term:
    """The share of an amount that a limit lets through: min(1, limit / amount), and 1 where the amount is zero."""
    return apply("cap", limit, amount)


def fuel_emissions(sheet: Worksheet, fuel_used: Entry, period: Period) -> Term:
    """A project's tCO2 from a map of fuels to quantities, by TOOL03. The ruleset includes `tool03`."""
    return tool03.combustion(sheet, fuel_used, period=period)


def electricity_emissions(sheet: Worksheet, used: Term, period: Period) -> Term:
    """A project's tCO2 from all the MWh that it uses, by TOOL05. The ruleset includes `tool05`."""
    return tool05.Supply(sheet, period, used).emissions(used)
