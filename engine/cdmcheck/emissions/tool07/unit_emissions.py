"""A power unit's CO2: as reported, from its fuel (option A1), or from its efficiency (option A2)."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from cdmcheck.common.errors import UnreadableError
from cdmcheck.emissions.ipcc_fuels import IpccFuel, find_fuel
from cdmcheck.emissions.tool07.columns import Cells
from cdmcheck.emissions.tool07.fuel_names import is_biofuel, is_fossil, is_low_cost
from cdmcheck.readers.units import convert

_QUANTITY_UNIT = re.compile(r"(?i).*(m3|m³)|k?t|tonnes?|litres?|[GT]J|k?tce|k?toe")
# A bare factor in this range can only be a fuel's, in tCO2/TJ.
_FUEL_FACTORS = (20, 400)
GJ_PER_MWH = 3.6


@dataclass(frozen=True, slots=True)
class Basis:
    """Some tCO2 of a unit, and the figures that give them. Those of the other options are zero."""

    emissions: float = 0
    reported: float = 0
    # The fuel and its unit of measure.
    fuel: str = ""
    fuel_used: float = 0
    ncv: float = 0
    fuel_factor: float = 0
    efficiency: float = 0
    unit_factor: float = 0


def emitted(bases: Iterable[Basis]) -> float:
    return sum(basis.emissions for basis in bases)


@dataclass(frozen=True)
class Firing:
    """One unit's rows: the first has its generation, and any others have further fuels."""

    name: str
    generation: float
    rows: list[Cells]
    notes: dict[str, None]

    def bases(self) -> list[Basis]:
        first = self.rows[0]
        reported = [self._from_row(cells) for cells in self.rows]
        if self.generation and "fuel" in first.columns and not first.text("fuel"):
            self._check_burns_nothing(None if reported[0] is None else emitted(reported[0]))
        found = [basis for row in reported for basis in row or [Basis()]]
        if None not in reported:
            return found
        if (estimate := self.by_efficiency()) is not None:
            return [estimate]
        blank = self.rows[reported.index(None)]
        if is_low_cost(blank) or not self.generation:
            return found
        role = next((role for role in ("fuel_used", "emissions", "efficiency") if role in blank.columns), "emissions")
        message = f"{self.name} generates electricity, but neither its fuel use nor its emissions are given."
        fix = "Give its tCO2, its fuel used or its efficiency. Write 0 only if zero is meant."
        raise blank.refusal(role, message, fix)

    def by_efficiency(self) -> Basis | None:
        """With several fuels, the lowest factor counts."""
        efficiency = self.rows[0].quantity("efficiency")
        if efficiency is None or is_low_cost(self.rows[0]):
            return None
        factor = min(self._fuel_factor(cells, _fuel_name(cells)) for cells in self.rows)
        emissions = float(self.generation * factor * GJ_PER_MWH / efficiency.value)
        return Basis(emissions, fuel_factor=factor, efficiency=efficiency.value)

    def _check_burns_nothing(self, reported: float | None) -> None:
        first = self.rows[0]
        if is_low_cost(first) or find_fuel(first.text("type")) or (reported == 0 and not is_fossil(first)):
            return
        fix = "Name its fuel, or give a type that burns none, such as hydro or wind."
        raise first.refusal("fuel", f"{self.name} generates electricity, but its fuel is blank.", fix)

    def _from_row(self, cells: Cells) -> list[Basis] | None:
        if reported := cells.quantity("emissions"):
            return [Basis(float(reported.value), reported=reported.value)]
        if is_biofuel(cells.text("fuel")):
            return [Basis()]
        if cells.text("fuel_used"):
            return [self._burned(cells, "fuel_used", _fuel_name(cells))]
        roles = [role for role in cells.columns if role.startswith("fuel_used:")]
        if any(map(cells.text, roles)):
            return [self._burned(cells, role, role.partition(":")[2]) for role in roles]
        factor = cells.quantity("emission_factor")
        if factor and "wh" in factor.unit.lower():
            rate = _converted(cells, factor.value, factor.unit, "tCO2/MWh")
            emissions = self.generation * rate
            # Only the first row has the generation that the rate multiplies.
            return [Basis(emissions, unit_factor=rate) if cells is self.rows[0] else Basis(emissions, emissions)]
        return None

    def _burned(self, cells: Cells, role: str, fuel: str) -> Basis:
        unit = cells.text("fuel_unit") or (cells.text("unit") if _QUANTITY_UNIT.fullmatch(cells.text("unit")) else "")
        used = cells.quantity(role, unit)
        if used is None and cells.is_nothing(role):
            return Basis()
        if used is None:
            raise cells.refusal(role, f"The {fuel} that {self.name} burns is blank.", "Write 0 if it burns none.")
        if not used.value:
            return Basis()
        # A row's own properties are those of the fuel that it names, not of every fuel column.
        is_own = role == "fuel_used" or sum(other.startswith("fuel_used:") for other in cells.columns) == 1
        ncv = 1 if used.unit == "GJ" else self._ncv(cells, fuel, used.unit, is_own=is_own)
        factor = self._fuel_factor(cells, fuel, is_own=is_own)
        emissions = float(used.value * ncv * factor)
        return Basis(emissions, fuel=f"{fuel} ({used.unit})", fuel_used=used.value, ncv=ncv, fuel_factor=factor)

    def _ncv(self, cells: Cells, fuel: str, unit: str, *, is_own: bool) -> float:
        ncv = cells.quantity("ncv", f"GJ/{unit}") if is_own else None
        if ncv is None and unit == "t":
            return self._ipcc(cells, fuel, "ncv", "calorific value").ncv.lower
        if ncv is None or ncv.unit != f"GJ/{unit}":
            message = f"The fuel of {self.name} is in {unit}, but there is no calorific value for that unit."
            raise cells.refusal("ncv", message, f"Give it in GJ/{unit}, in a column `ncv`.")
        return float(ncv.value)

    def _fuel_factor(self, cells: Cells, fuel: str, *, is_own: bool = True) -> float:
        """tCO2/GJ."""
        if is_biofuel(fuel):
            return 0.0
        factor = cells.quantity("emission_factor") if is_own else None
        if factor is None or "wh" in factor.unit.lower():
            return self._ipcc(cells, fuel, "emission_factor", "CO2 factor").emission_factor.lower / 1000
        if not factor.unit and not _FUEL_FACTORS[0] <= factor.value <= _FUEL_FACTORS[1]:
            fix = "Put the unit in the header: tCO2/GJ or kgCO2/TJ for a fuel, tCO2/MWh for a plant."
            raise cells.refusal("emission_factor", f"A factor of {factor.value:g} needs its unit.", fix)
        return _converted(cells, factor.value, factor.unit or "tCO2/TJ", "tCO2/GJ")

    def _ipcc(self, cells: Cells, fuel: str, role: str, what: str) -> IpccFuel:
        if (found := find_fuel(fuel)) is None:
            message = f"{self.name} has no {what}, and the IPCC's table has no fuel '{fuel}'."
            raise cells.refusal(role if role in cells.columns else "fuel", message, f"Give it in a column `{role}`.")
        limits = getattr(found, role)
        self.notes[
            f"Where no {what} is given for {fuel.lower()}, it is the IPCC's lower 95 % limit for {found}: "
            f"{limits.lower:g} {limits.unit} ({limits.reference('lower')})."
        ] = None
        return found


def _fuel_name(cells: Cells) -> str:
    return cells.text("fuel") or cells.text("type")


def _converted(cells: Cells, value: float, written: str, unit: str) -> float:
    try:
        # Tables often write t/MWh for tCO2/MWh.
        return convert(value, written, (unit, unit.replace("CO2", "")))[0]
    except UnreadableError as error:
        raise cells.refusal("emission_factor", error.message, error.fix) from None
