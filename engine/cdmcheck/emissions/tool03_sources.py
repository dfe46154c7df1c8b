"""TOOL03's order of data sources: which figure stands for each property of a fuel, or of one delivery of it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError
from cdmcheck.common.logic import ask
from cdmcheck.emissions.ipcc_fuels import IpccFuel, Limit, Range, ipcc_fuel_of
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.terms.term import Term, constant, lacking

_SYMBOLS = {"ncv": "NCV_", "emission_factor": "EF_CO2,", "carbon_content": "w_C,", "density": "rho_", "carbon": "CC_"}
# In GJ/t. Blast furnace gas, the leanest fuel, has over twice this.
_LOWEST_NCV = 0.5
_WORDS = {
    "ncv": "net calorific value",
    "emission_factor": "CO2 emission factor",
    "carbon_content": "carbon content",
    "carbon": "carbon content",
}


@dataclass(frozen=True)
class Lot:
    """A fuel as a whole, or one delivery. What a delivery leaves out is as for the fuel."""

    sheet: Worksheet
    fuel: Entry
    limit: Limit
    any_national_default: bool = False
    delivery: Entry | None = None

    def ncv(self, unit: str) -> Term:
        """GJ for each `unit`."""
        if (own := self.own("ncv")) is None:
            return self.per(self.default("ncv"), "t", unit)
        if own.entry and own.unit == "GJ/t" and own.entry.value < _LOWEST_NCV:
            fix = "If the figure is in TJ/t or GJ/Nm3, write that unit after it."
            raise InputError([own.entry.problem(f"No fuel has as little as {own.entry}.", fix)])
        return self.per(own, own.unit.removeprefix("GJ/"), unit)

    def emission_factor(self) -> Term:
        """tCO2/GJ."""
        if (own := self.own("emission_factor")) is not None:
            return own / 1000
        if (carbon := self.own("carbon_content")) is not None and self.own("ncv") is not None:
            return carbon * 44 / 12 / self.ncv("t")
        return self.default("emission_factor") / 1000

    def carbon_content(self) -> Term:
        """tC/t. Unless it is measured, it follows from the calorific value."""
        if (own := self.own("carbon_content")) is not None:
            return own
        if self.own("emission_factor") is not None:
            return self.ncv("t") * self.emission_factor() * 12 / 44
        if self.ipcc is None:
            return lacking(self.fuel["carbon_content"].unknown)
        return self.ncv("t") * self.default("carbon") / 1000

    def per(self, figure: Term, old: str, new: str) -> Term:
        """A figure for each `old` unit, as one for each `new` unit."""
        if old == new:
            return figure
        per_tonne = figure if old == "t" else figure / self.density(old)
        return per_tonne if new == "t" else per_tonne * self.density(new)

    def density(self, unit: str) -> Term:
        for holder in self.holders:
            if holder["density"].given and holder["density"].unit == f"t/{unit}":
                return self.sheet.given(holder["density"], f"rho_{self.fuel.key}")
        question = f"{self.fuel.key}: What is its density, in t/{unit}? Some of its figures are by volume."
        return lacking(ask(self.fuel["density"].name, question))

    @property
    def holders(self) -> tuple[Entry, ...]:
        return (self.fuel,) if self.delivery is None else (self.delivery, self.fuel)

    @property
    def ipcc(self) -> IpccFuel | None:
        return ipcc_fuel_of(self.fuel)

    def own(self, key: str) -> Term | None:
        """The case's figure, if it gives one from a source that the tool accepts."""
        for holder in self.holders:
            if not holder[key].given:
                continue
            if objection := self.objection(holder[key], holder["source"].value or self.fuel["source"].value):
                self.sheet.run.note(f"The {_WORDS[key]} given for {self.fuel.key} is not used: {objection}.")
                continue
            for entry, finding in outside_ipcc_range(self.fuel, holder):
                if entry.key == key:
                    self.sheet.run.note(finding)
            return self.sheet.given(holder[key], f"{_SYMBOLS[key]}{self.fuel.key}")
        return None

    def objection(self, entry: Entry, source: str | None) -> str:
        if source is None:
            self.sheet.run.note(f"Assumed: The values given for {self.fuel.key} are from invoices or measurement.")
        if source not in ("national_default", "ipcc") or (source == "national_default" and self.any_national_default):
            return ""
        if entry.key == "carbon_content":
            return "TOOL03 takes it only from an invoice or a measurement"
        if source == "national_default":
            return "" if self.is_liquid else "a national default serves only for a fuel that is known to be liquid"
        # A figure that already is the limit stays an input, and one that the table cannot replace is believed.
        if self.ipcc is None or self.is_limit(entry):
            return ""
        return f"an IPCC value must be the {self.limit} limit of its range"

    def is_limit(self, entry: Entry) -> bool:
        limits: Range = getattr(self.ipcc, entry.key)
        return entry.unit == limits.unit and entry.value == limits.at(self.limit)

    @property
    def is_liquid(self) -> bool:
        stated = self.fuel["liquid"]
        return bool(stated.value) if stated.given else self.ipcc is not None and self.ipcc.is_liquid

    def default(self, key: Literal["ncv", "emission_factor", "carbon"]) -> Term:
        name, row = self.fuel.key, self.ipcc
        if row is None:
            entry = self.fuel[key]
            advice = "Give it from an invoice or a measurement, or name the IPCC's fuel under `ipcc_fuel`."
            return lacking(ask(entry.name, f"{entry.question.question} {advice}"))
        limits: Range = getattr(row, key)
        value, reference = limits.at(self.limit), limits.reference(self.limit)
        self.sheet.run.note(
            f"The {_WORDS[key]} of {name} is taken as {formatting.number(value)} {limits.unit}, "
            f"the IPCC's {self.limit} 95 % limit for {row} ({reference})."
        )
        meaning = f"{formatting.upper_first(_WORDS[key])} of {name}: the IPCC's {self.limit} limit"
        return self.sheet.once(
            ("ipcc", name, key, self.limit),
            lambda: constant(value, f"{_SYMBOLS[key]}{name}", limits.unit, meaning, reference),
        )


def outside_ipcc_range(fuel: Entry, holder: Entry | None = None) -> Iterator[tuple[Entry, str]]:
    """Each value of a member of `fuels`, or of one of its deliveries, that is outside the range, with a sentence."""
    row, holder = ipcc_fuel_of(fuel), fuel if holder is None else holder
    if row is None:
        return
    ncv, density = holder["ncv"], holder["density"] if holder["density"].given else fuel["density"]
    per_tonne = ncv.value if ncv.unit == "GJ/t" else None
    if ncv.given and density.given and density.unit == ncv.unit.replace("GJ", "t"):
        per_tonne = ncv.value / density.value
    carbon = Range(row.ncv.lower * row.carbon.lower / 10, 0, min(100, row.ncv.upper * row.carbon.upper / 10), "%", "")
    share = holder["carbon_content"].value
    for key, value, limits in (
        ("ncv", per_tonne, row.ncv),
        ("emission_factor", holder["emission_factor"].value, row.emission_factor),
        ("carbon_content", None if share is None else 100 * share, carbon),
    ):
        if value is not None and value not in limits:
            side = "below" if value < limits.lower else "above"
            finding = (
                f"The {_WORDS[key]} of {fuel.key}, {holder[key]}, is {side} the IPCC's range for {row} ({limits})."
            )
            yield holder[key], f"{finding} It needs the laboratory's explanation, or new measurements."
