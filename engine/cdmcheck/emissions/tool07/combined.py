"""The combined margin: its weights, and the margins that a pair of tables gives."""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from cdmcheck.common.errors import InputError
from cdmcheck.emissions.tool07.build import BuildMargin, build_margin, has_sample, seems_partial
from cdmcheck.emissions.tool07.operating import OperatingMargin, chosen_year, generation, operating_margin
from cdmcheck.emissions.tool07.plants import Plants
from cdmcheck.emissions.tool07.settings import Settings
from cdmcheck.terms.term import Term

Figure = TypeVar("Figure", float, Term)
_HIGHEST_FIRST_WEIGHT = 0.75
_NEARLY_ALL = 0.95


def combine(operating: Figure, build: Figure, weight: Figure) -> Figure:
    return weight * operating + (1 - weight) * build


def default_weight(crediting_period: int, *, wind_or_solar: bool = False) -> float:
    """The operating margin's weight."""
    return 0.75 if wind_or_solar else 0.5 if crediting_period == 1 else 0.25


def weight_notes(weight: float, default: float, crediting_period: int) -> list[str]:
    notes = []
    if weight != default:
        notes.append(
            f"The operating margin's weight is {weight:g}, not the tool's {default:g}: the Board must approve it."
        )
    if crediting_period == 1 and max(weight, 1 - weight) > _HIGHEST_FIRST_WEIGHT:
        notes.append("Neither weight should exceed 0.75 in the first crediting period, except in a simplified margin.")
    if crediting_period == 3:
        notes.append("In the third crediting period, the build margin must be the one that was fixed for the second.")
    return notes


@dataclass(frozen=True)
class Grid:
    """`units` holds the build margin's candidates, and may be the same table as `plants`."""

    plants: Plants
    units: Plants
    settings: Settings

    @cached_property
    def build(self) -> BuildMargin | None:
        if self.is_partial and self.settings.build_sample == "by_date" and not self.settings.system_generation:
            message = "The table seems to hold only part of the system, so 20 % of the whole is not known."
            raise self.settings.refusal("system_generation", message, "Give it, or the table of all plants too.")
        if has_sample(self.units):
            return build_margin(self.units, self.plants, self.settings)
        if self.units is not self.plants or self.settings.build_sample:
            message = "The table has neither a column `commissioned` nor a column `in_bm`."
            raise InputError([self.units.place.problem("", message, "Add one, for the build margin's sample.")])
        return None

    @cached_property
    def operating(self) -> OperatingMargin | None:
        return None if self.is_partial else operating_margin(self.plants, self.settings)

    @property
    def is_partial(self) -> bool:
        """Whether the one table is only the recent part of the system, which gives no operating margin."""
        if self.units is not self.plants or "in_om" in self.plants.columns:
            return False
        rows, whole = self.plants.by_year[chosen_year(self.plants, self.settings)], self.settings.system_generation
        return generation(rows) < _NEARLY_ALL * whole if whole else seems_partial(rows)
