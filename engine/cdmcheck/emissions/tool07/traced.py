"""A set of plants' generation and CO2 as terms, with the rows from which a workbook adds them up."""

from dataclasses import dataclass, replace
from math import fsum

import numpy as np

from cdmcheck.emissions.tool07.operating import generation
from cdmcheck.emissions.tool07.plants import Plant
from cdmcheck.emissions.tool07.settings import TOOL
from cdmcheck.emissions.tool07.unit_emissions import GJ_PER_MWH
from cdmcheck.terms.term import Tally, Term, apply, constant, total, walk

_GENERATION = constant(0, "EG_m", "MWh", "Net generation", TOOL)
# By the name of the field of a Basis.
_COLUMNS = {
    "reported": constant(0, "CO2_reported,m", "tCO2", "Emissions as reported", TOOL),
    "fuel_used": constant(0, "FC_m", "the row's unit", "Fuel burned", TOOL),
    "ncv": constant(0, "NCV_m", "GJ for each", "Net calorific value", TOOL),
    "fuel_factor": constant(0, "EF_CO2,m", "tCO2/GJ", "Emission factor of the fuel", TOOL),
    "efficiency": constant(0, "η_m", "fraction", "Efficiency", TOOL),
    "unit_factor": constant(0, "EF_EL,m", "tCO2/MWh", "Emission factor of the unit", TOOL),
}
_WAYS = {
    "reported": _COLUMNS["reported"],
    "fuel_used": _COLUMNS["fuel_used"] * _COLUMNS["ncv"] * _COLUMNS["fuel_factor"],
    "efficiency": apply("ratio", _GENERATION * _COLUMNS["fuel_factor"] * GJ_PER_MWH, _COLUMNS["efficiency"]),
    "unit_factor": _GENERATION * _COLUMNS["unit_factor"],
}


@dataclass(frozen=True)
class Sums:
    generation: Term
    emissions: Term

    @property
    def factor(self) -> Term:
        return apply("ratio", self.emissions, self.generation)


def sums_of(plants: list[Plant], index: str, title: str, described: str) -> Sums:
    """`index` tells the set's symbols from those of others, and `title` names its sheet in a workbook."""
    # A further fuel has a row of its own, without generation.
    rows = [(plant, basis, at == 0) for plant in plants for at, basis in enumerate(plant.bases)]
    used = [way for name, way in _WAYS.items() if any(getattr(basis, name) for _, basis, _ in rows)]
    emitted = total(used or [_WAYS["reported"]]).named("CO2_m", "tCO2", "Emissions")
    needed = set(walk(emitted))
    columns = {_GENERATION: np.array([plant.generation * is_first for plant, _, is_first in rows])} | {
        column: np.array([getattr(basis, name) for _, basis, _ in rows])
        for name, column in _COLUMNS.items()
        if column in needed
    }
    labels = [f"{plant.name}: {basis.fuel}" if basis.fuel else plant.name for plant, basis, _ in rows]
    tally = Tally(labels.__getitem__, emitted, columns, title)
    generated = constant(generation(plants), f"EG_{index}", "MWh", f"Generation of {described}", TOOL)
    co2 = constant(fsum(plant.emissions for plant in plants), f"CO2_{index}", "tCO2", f"Emissions of {described}", TOOL)
    return Sums(replace(generated, tally=replace(tally, summed=_GENERATION)), replace(co2, tally=tally))
