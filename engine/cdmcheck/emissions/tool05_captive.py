"""TOOL05's scenario B: electricity from captive plants that burn fossil fuel."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from cdmcheck.common.logic import Unknown, ask, at_most
from cdmcheck.emissions import tool03
from cdmcheck.emissions.tool05_grid import TOOL, Demand, Side
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.source import fold
from cdmcheck.terms.term import Term, apply, constant, lacking, maximum, minimum, total

_HISTORY_YEARS = 3
# Options B3 and B4 count the plants as a whole, whatever each source draws.
_WHOLE_PLANT = ("all_fuel", "capacity")


@dataclass(frozen=True)
class CaptivePower:
    demand: Demand

    @property
    def losses(self) -> Term:
        return self._sheet.once("no losses", lambda: constant(0, "TDL_captive", "%", "Losses of captive supply", TOOL))

    def factor(self, side: Side) -> Term:
        if self._option not in _WHOLE_PLANT:
            return self._factor
        if side == "project":
            return self._per_mwh(self._whole_plants, self.demand.project, "options B3 and B4")
        self._sheet.run.note(
            f"Options B3 and B4 of {TOOL} do not cover baseline sources, which take option B2's lower default."
        )
        return self._sheet.constant("captive_factor_low")

    def emissions(self, consumption: Term, side: Side) -> Term:
        if self._option in _WHOLE_PLANT and side == "project" and consumption is self.demand.project:
            return self._whole_plants
        return consumption * self.factor(side)

    @property
    def _sheet(self) -> Worksheet:
        return self.demand.sheet

    @property
    def _option(self) -> str | None:
        option: str | None = self.demand.section["captive_option"].value
        return option

    @cached_property
    def _factor(self) -> Term:
        demand, sheet = self.demand, self._sheet
        if self._option == "default":
            high, low = sheet.constant("captive_factor_high"), sheet.constant("captive_factor_low")
            return demand.default(high, low, "EF_EL,captive,y", "option B2", "emission factor of captive plants")
        if self._option is None and not any(plant["years"].given for plant in demand.section["captive_plants"]):
            return lacking(demand.section["captive_option"].unknown)
        emitted = self._for_power("project")
        if demand.baseline is not None:
            emitted = demand.by_larger_side(emitted, self._for_power("baseline"))
        generated = self._over_plants(lambda plant: sheet.given(self._now(plant)["generation"]))
        return self._per_mwh(emitted, generated, "option B1")

    def _for_power(self, side: Side) -> Term:
        emitted = self._over_plants(lambda plant: _Firing(self._sheet, plant, self._now(plant), side).emissions())
        meaning = f"CO2 from captive power, by the rules for {side} sources"
        return emitted.named(f"E_captive,{side},y", "tCO2", meaning, f"{TOOL}, option B1")

    @cached_property
    def _whole_plants(self) -> Term:
        sheet, period = self._sheet, self.demand.period
        if self._option == "all_fuel":
            emitted = self._over_plants(
                lambda plant: tool03.combustion(sheet, self._now(plant)["fuel_used"], period=period)
            )
            return emitted.named("E_captive,y", "tCO2", "CO2 from all the captive plants' fuel", f"{TOOL}, option B3")
        capacity = self._over_plants(lambda plant: sheet.given(plant["rated_capacity"]))
        emitted = sheet.for_length_of(period, sheet.constant("captive_emissions_per_mw") * capacity)
        return emitted.named("E_captive,y", "tCO2", "CO2 from the captive plants' capacity", f"{TOOL}, option B4")

    def _per_mwh(self, emitted: Term, electricity: Term, option: str) -> Term:
        if electricity.value == 0 and (self.demand.project.value or emitted.value):
            question = (
                f"Which option applies? There are no MWh to share the captive plants' CO2 over in {self.demand.period}."
            )
            return lacking(ask(self.demand.section["captive_option"].name, question))
        meaning = "Emission factor of the captive plants"
        return apply("ratio", emitted, electricity).named("EF_EL,captive,y", "tCO2/MWh", meaning, f"{TOOL}, {option}")

    def _over_plants(self, figure: Callable[[Entry], Term]) -> Term:
        plants = self.demand.section["captive_plants"]
        return total(map(figure, plants)) if len(plants) else lacking(plants.unknown)

    def _now(self, plant: Entry) -> Entry:
        return plant["years"].during(self.demand.period)


@dataclass(frozen=True)
class _Firing:
    """Option B1 for one plant in one period, by the rules for the side that uses more."""

    sheet: Worksheet
    plant: Entry
    row: Entry
    side: Side

    def emissions(self) -> Term:
        fuels = self._fuels([self.row])
        if isinstance(fuels, Unknown):
            return lacking(fuels)
        energy = total(energy for _, energy in fuels)
        if self.row["heat"].given:
            stated = self.plant["boiler_efficiency"]
            efficiency = self.sheet.given(stated) if stated.given else self.sheet.constant(f"boiler_for_{self.side}")
            energy = maximum(0, energy - self.sheet.given(self.row["heat"]) / efficiency)
        elif self.side == "baseline":
            self.sheet.run.note(f"Assumed: {self.plant} supplies no heat in the years that give no `heat`.")
        return energy * self._fuel_factor(fuels) if fuels else energy

    def _fuels(self, rows: list[Entry] | Unknown) -> list[tuple[tool03.Fuel, Term]] | Unknown:
        """Each fuel that is burned, with its GJ."""
        if isinstance(rows, Unknown):
            return rows
        fuels = []
        for row in rows:
            used = row["fuel_used"]
            is_burning = any(entry.value != 0 for entry in used)
            if not is_burning and (not used.given or row["generation"].value):
                return used.unknown
            for entry in (entry for entry in used if entry.value != 0):
                limit: tool03.Limit = "upper" if self.side == "project" else "lower"
                fuel = tool03.Fuel(self.sheet, entry.key, entry.unit, limit, row.period)
                fuels.append((fuel, self.sheet.given(entry, f"FC_{entry.key}") * fuel.ncv))
        return fuels

    def _fuel_factor(self, fuels: list[tuple[tool03.Fuel, Term]]) -> Term:
        cautious = maximum if self.side == "project" else minimum
        if self.plant["fuel_mix"].value == "outside_control":
            return _weighted(fuels)
        if self.plant["fuel_mix"].value == "history":
            before = self._fuels(self.sheet.history(self.plant["history"], _HISTORY_YEARS))
            return lacking(before) if isinstance(before, Unknown) else cautious(_weighted(before), _weighted(fuels))
        return cautious(*(fuel.emission_factor for fuel in self._main_fuels(fuels)))

    def _main_fuels(self, fuels: list[tuple[tool03.Fuel, Term]]) -> list[tool03.Fuel]:
        names = {fold(name) for name in self.plant["start_up_fuels"].value or ()}
        starting = sum(energy.value or 0 for fuel, energy in fuels if fold(fuel.name) in names)
        limit = self.sheet.constant("start_up_share").value or 0
        if not at_most(starting, limit * sum(energy.value or 0 for _, energy in fuels)):
            self.sheet.run.note(
                f"The start-up fuels of {self.plant} exceed 3 % of its energy, and count as main fuels."
            )
            names = set()
        return [fuel for fuel, _ in fuels if fold(fuel.name) not in names] or [fuel for fuel, _ in fuels]


def _weighted(fuels: list[tuple[tool03.Fuel, Term]]) -> Term:
    emitted = total(energy * fuel.emission_factor for fuel, energy in fuels)
    return apply("ratio", emitted, total(energy for _, energy in fuels))
