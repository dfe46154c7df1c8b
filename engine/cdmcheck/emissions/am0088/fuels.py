"""Several fuels taken as one: their quantities are added, at the properties of the least carbon-intensive."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from cdmcheck.common.formatting import number
from cdmcheck.common.logic import at_most
from cdmcheck.emissions.tool03 import Fuel, Limit
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.readers.source import fold
from cdmcheck.terms.term import Term, apply, minimum, total, walk


def burned(sheet: Worksheet, fuel_used: Entry) -> list[Entry]:
    """The fuels of a `fuel_used`, by name. One given as zero is not used, so its properties do not count."""
    fuels = [] if sheet.assumes_none(fuel_used) else [entry for entry in fuel_used if entry.value != 0]
    return sorted(fuels, key=lambda entry: fold(entry.key))


def quantity(sheet: Worksheet, entry: Entry, period: Period | None) -> Term:
    """With the fuel's name for the index i of the text's symbol, and a historical year for its x."""
    stem, _, when = entry.field.symbol.rpartition(",")
    return sheet.given(entry, f"{stem},{entry.key},{period if when == 'x' else when}")


def carbon_dioxide(sheet: Worksheet, fuel_used: Entry, limit: Limit, period: Period | None) -> Term:
    """The sum of quantity × NCV × EF, which the text prescribes where it does not call the combustion tool."""

    def of(entry: Entry) -> Term:
        fuel = Fuel(sheet, entry.key, entry.unit, limit, period)
        return quantity(sheet, entry, period) * fuel.ncv * fuel.emission_factor

    return total(map(of, burned(sheet, fuel_used)))


def note_ipcc_limits(sheet: Worksheet, reductions: Term) -> None:
    if any(term.operation == "constant" and "IPCC" in term.reference for term in walk(reductions)):
        sheet.run.apply_reading("ipcc_limits")


@dataclass(frozen=True)
class Blend:
    """The fuels that a plant burns in one period, or in its commissioning test."""

    sheet: Worksheet
    entries: list[Entry]
    limit: Limit
    period: Period | None
    # As in the text's symbols: "VP,y" or "AS,com".
    subscript: str
    reference: str

    @cached_property
    def fuels(self) -> list[Fuel]:
        return [Fuel(self.sheet, entry.key, entry.unit, self.limit, self.period) for entry in self.entries]

    @cached_property
    def quantities(self) -> list[Term]:
        return [quantity(self.sheet, entry, self.period) for entry in self.entries]

    @property
    def shares_a_unit(self) -> bool:
        return len({entry.unit for entry in self.entries}) == 1

    @cached_property
    def ncv(self) -> Term:
        """That of the fuel with the lowest emission factor. Of fuels that tie, the lowest, which is conservative."""
        fuels = sorted(self.fuels, key=lambda fuel: fuel.ncv.value or 0)
        ncv = fuels[0].ncv
        for index, fuel in enumerate(fuels[1:], 1):
            lowest_so_far = minimum(*(earlier.emission_factor for earlier in fuels[:index]))
            ncv = apply("if_above", lowest_so_far, fuel.emission_factor, fuel.ncv, ncv)
        meaning = "Net calorific value of the least carbon-intensive fuel"
        return ncv.named(f"NCV_{self.subscript}", f"GJ/{self.entries[0].unit}", meaning, self.reference)

    def emission_factor(self, others: Iterable[str] = ()) -> Term:
        """The lowest of its own fuels' and of any others named."""
        fuels = {fold(name): Fuel(self.sheet, name, limit=self.limit, period=self.period) for name in others}
        fuels |= {fold(fuel.name): fuel for fuel in self.fuels}
        lowest = minimum(*(fuels[name].emission_factor for name in sorted(fuels)))
        meaning = "CO2 emission factor of the least carbon-intensive fuel"
        return lowest.named(f"EF_{self.subscript}", "tCO2/GJ", meaning, self.reference)

    def energy(self, symbol: str, meaning: str, reference: str, heat: tuple[Term, Term] | None = None) -> Term:
        """GJ, by way of the total that `symbol` names. `heat` is more to be supplied, and at what efficiency."""
        extra = heat[0] / (self.ncv * heat[1]) if heat else 0
        as_printed = total([extra, *self.quantities])
        energies = [amount * fuel.ncv for amount, fuel in zip(self.quantities, self.fuels, strict=True)]
        if self.shares_a_unit:
            if len(self.entries) > 1:
                self.note_sum(symbol, total(self.quantities) * self.ncv, total(energies))
            return as_printed.named(symbol, self.entries[0].unit, meaning, reference) * self.ncv
        by_energy = total([heat[0] / heat[1] if heat else 0, *energies]).named(symbol, "GJ", meaning, reference)
        return by_energy.printed_as(as_printed * self.ncv, "several_fuels")

    def note_sum(self, symbol: str, counted: Term, held: Term) -> None:
        """The printed sum is not conservative where the other fuels hold less energy than the cleanest."""
        self.sheet.run.apply_reading("several_fuels")
        if counted.value and held.value and not at_most(counted.value, held.value):
            self.sheet.run.note(
                f"In {self.period or 'the commissioning test'}, {symbol} counts {number(counted.value)} GJ for fuels "
                f"that hold {number(held.value)} GJ. That follows the printed equation, and is not conservative."
            )
