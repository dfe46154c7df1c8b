"""TOOL05's scenario A: electricity from the grid."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, TypeAlias

from cdmcheck.emissions import tool07
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.formulas import quantity
from cdmcheck.terms.term import Term, apply

TOOL = "TOOL05 v03.0"
# Leakage sources count as project sources.
Side: TypeAlias = Literal["project", "baseline"]


@dataclass(frozen=True)
class Demand:
    """The MWh of all project and leakage sources in a period, and of all baseline sources if there are any."""

    sheet: Worksheet
    period: Period
    project: Term
    baseline: Term | None

    @property
    def section(self) -> Entry:
        return self.sheet["electricity"]

    def by_larger_side(self, for_project: Term, for_baseline: Term) -> Term:
        """One figure serves both sides. The tool is silent on a tie, which goes to the project's side."""
        if self.baseline is None:
            return for_project
        chosen = apply("if_above", self.baseline, self.project, for_baseline, for_project)
        # A figure that is not picked need not be known.
        is_known = self.baseline.value is not None and self.project.value is not None
        if chosen.value is None and is_known and (self.baseline.value or 0) <= (self.project.value or 0):
            return for_project
        return chosen

    def default(self, for_project: Term, for_baseline: Term, symbol: str, option: str, what: str) -> Term:
        chosen = self.by_larger_side(for_project, for_baseline)
        if chosen is not for_project:
            chosen = chosen.named(symbol, for_project.unit, f"Default for the {what}", f"{TOOL}, {option}")
        if chosen.value is not None:
            self.sheet.run.note(f"The default of {quantity(chosen)} is used for the {what} ({TOOL}, {option}).")
        return chosen


@dataclass(frozen=True)
class GridPower:
    demand: Demand

    def factor(self, side: Side) -> Term:
        return self._factor

    def emissions(self, consumption: Term, side: Side) -> Term:
        return consumption * self._factor * (1 + self.losses)

    @cached_property
    def _factor(self) -> Term:
        demand, sheet = self.demand, self.demand.sheet
        if demand.section["grid_option"].value != "default":
            return tool07.grid_factor(sheet, demand.period)
        low = sheet.once("low grid default", self._low_default)
        return demand.default(sheet.constant("grid_factor_high"), low, "EF_EL,y", "option A2", "grid's emission factor")

    def _low_default(self) -> Term:
        sheet = self.demand.sheet
        limit, low, hydro = map(sheet.constant, ("hydro_share_limit", "grid_factor_low", "grid_factor_hydro"))
        return apply("if_above", limit, sheet.given(self.demand.section["hydro_share"]), low, hydro)

    @cached_property
    def losses(self) -> Term:
        demand, sheet = self.demand, self.demand.sheet
        stated = tool07.for_period(demand.section, "transmission_losses", demand.period)
        if stated.given and not self._is_stale(stated):
            return sheet.given(stated)
        high, low = sheet.constant("losses_high"), sheet.constant("losses_low")
        return demand.default(high, low, "TDL_y", "parameter TDL", "grid's transmission and distribution losses")

    def _is_stale(self, stated: Entry) -> bool:
        demand = self.demand
        measured, limit = demand.section["transmission_losses_year"].value, demand.sheet.constant("losses_age").value
        if stated.path != "electricity.transmission_losses" or not measured or demand.period.year - measured <= limit:
            return False
        demand.sheet.run.note(f"The losses of {measured} are not used once they are over {limit:g} years old ({TOOL}).")
        return True
