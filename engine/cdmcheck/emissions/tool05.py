"""Emissions from electricity consumption (TOOL05 v03.0)."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from cdmcheck.common.logic import Unknown
from cdmcheck.emissions.tool05_captive import CaptivePower
from cdmcheck.emissions.tool05_grid import Demand, GridPower
from cdmcheck.emissions.tool05_grid import Side as Side
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, apply, lacking


@dataclass(frozen=True)
class Supply:
    """A period's electricity supply. The tool's defaults depend on which side uses more."""

    sheet: Worksheet
    period: Period
    # All MWh of project and leakage sources.
    project_use: Term
    # All MWh of baseline sources; None where there are none.
    baseline_use: Term | None = None

    def factor(self, side: Side) -> Term:
        """EF_EL, in tCO2/MWh."""
        return self._of(lambda power: power.factor(side))

    def losses(self, side: Side) -> Term:
        """TDL."""
        return self._of(lambda power: power.losses)

    def emissions(self, consumption: Term, side: Side = "project") -> Term:
        """tCO2 from one source's MWh. The caller names the term."""
        return self._of(lambda power: power.emissions(consumption, side))

    def _of(self, figure: Callable[[GridPower | CaptivePower], Term]) -> Term:
        if isinstance(self._powers, Unknown):
            return lacking(self._powers)
        figures = [figure(power) for power in self._powers]
        return figures[0] if len(figures) == 1 else apply("if_above", *self._net_emissions, *figures)

    @cached_property
    def _powers(self) -> list[GridPower | CaptivePower] | Unknown:
        """Scenario A's, scenario B's or, in case C.III, both."""
        demand = Demand(self.sheet, self.period, self.project_use, self.baseline_use)
        section = demand.section
        if section["captive_plants"].given and not section["scenario"].given:
            return section["scenario"].unknown
        scenario = section["scenario"].value or "grid"
        affected = section["affects"].value if scenario == "grid_and_captive" else scenario
        if affected == "both":
            return [GridPower(demand), CaptivePower(demand)]
        return [GridPower(demand) if affected == "grid" else CaptivePower(demand)]

    @cached_property
    def _net_emissions(self) -> list[Term]:
        """Case C.III takes the supply with the higher of these, which gives the fewer reductions."""
        assert not isinstance(self._powers, Unknown)
        self.sheet.run.note(
            "Electricity from the grid and from captive plants may both change, so each period counts whichever of "
            "the two gives fewer reductions (TOOL05 v03.0, case C.III)."
        )
        terms = []
        for power, letter in zip(self._powers, "AB", strict=True):
            net = power.emissions(self.project_use, "project")
            if self.baseline_use is not None:
                net -= power.emissions(self.baseline_use, "baseline")
            meaning = f"Project less baseline emissions from electricity under scenario {letter}"
            terms.append(net.named(f"E_{letter},y", "tCO2", meaning, "TOOL05 v03.0, case C.III"))
        return terms
