"""The power density of reservoirs, as traced terms for the equations and as plain figures for the rules."""

from collections.abc import Callable
from dataclasses import dataclass

from cdmcheck.common import formatting
from cdmcheck.common.logic import Truth, Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.scope import Scope
from cdmcheck.terms.term import Term, given, lacking, minimum, total

_WATTS_IN_A_MEGAWATT = 1_000_000


@dataclass(frozen=True)
class Site:
    """One row of a case's `reservoirs`. Capacities are in MW and areas in m2."""

    row: Entry
    # Turns an entry into an input.
    read: Callable[[Entry], Term]
    # The whole plant's capacity, which stands for that of a new plant's only reservoir.
    plant: Entry | None
    new_plant: Truth
    all_new: Truth

    @property
    def capacity(self) -> Term:
        own = self.row["capacity"]
        return self.read(self.plant if self.plant is not None and self.new_plant is True and not own.given else own)

    @property
    def added_capacity(self) -> Term:
        return self.capacity - self._before("capacity_before", self.new_plant)

    @property
    def added_area(self) -> Term:
        return self.read(self.row["area"]) - self._before("area_before", self.all_new)

    @property
    def density(self) -> Term | None:
        """None where no more land is flooded."""
        stated, area = self.row["power_density"], self.row["area"]
        if area.given and self.added_area.value == 0:
            return None
        found = [self.read(stated)] if stated.given else []
        if area.given or not found:
            found.insert(0, per_area(self.added_capacity, self.added_area))
        return minimum(*found)

    def _before(self, key: str, is_new: Truth) -> Term | float:
        return lacking(is_new) if isinstance(is_new, Unknown) else 0 if is_new else self.read(self.row[key])


def per_area(capacity: Term, area: Term) -> Term:
    """W/m2 from MW and m2."""
    return capacity * _WATTS_IN_A_MEGAWATT / area


@dataclass(frozen=True, slots=True)
class Reservoir:
    name: str
    capacity: float | Unknown
    density: float | Unknown
    entry: Entry


@dataclass(frozen=True, slots=True)
class Flooding:
    # Those that flood more land.
    reservoirs: list[Reservoir] | Unknown
    # Over all that the case lists.
    capacity: float | Unknown
    added_capacity: float | Unknown
    added_area: float | Unknown
    summary: str = ""


def sites_of(rows: Entry, read: Callable[[Entry], Term], plant: Entry, new_plant: Truth, all_new: Truth) -> list[Site]:
    return [Site(row, read, plant if len(rows) == 1 else None, new_plant, all_new) for row in rows]


def measure_reservoirs(scope: Scope, rows: Entry, new_plant: Truth, all_new: Truth) -> Flooding:
    """`new_plant`: there was no capacity before. `all_new`: there was no reservoir before."""
    if isinstance(listed := scope.items(rows), Unknown):
        return Flooding(listed, listed, listed, listed)

    def read(entry: Entry) -> Term:
        if entry.given:
            scope.read(entry)
        return given(entry)

    sites = sites_of(rows, read, scope.run.facts["installed_capacity"], new_plant, all_new)
    found = [
        Reservoir(_name(site.row, len(sites)), _figure(site.capacity), _figure(density), site.row)
        for site in sites
        if (density := site.density) is not None
    ]
    parts = [
        f"{formatting.number(each.density, 6)} W/m2 at {each.name}"
        for each in found
        if not isinstance(each.density, Unknown)
    ]
    return Flooding(
        found,
        _figure(total(site.capacity for site in sites)),
        _figure(total(site.added_capacity for site in sites)),
        _figure(total(site.added_area for site in sites)),
        f"The power density is {formatting.join(parts)}." if parts else "" if found else "No more land is flooded.",
    )


def _name(row: Entry, count: int) -> str:
    return "the reservoir" if count == 1 and not row["name"].given else row.context


def _figure(term: Term) -> float | Unknown:
    return Unknown(term.missing) if term.value is None else term.value
