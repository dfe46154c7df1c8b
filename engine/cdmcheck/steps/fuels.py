"""What a case says of its fuels, beside what the IPCC says of them."""

from dataclasses import dataclass

from cdmcheck.common.logic import Unknown, known
from cdmcheck.emissions.ipcc_fuels import IpccFuel, Range, find_fuel
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.scope import Scope

_UNKNOWN = Unknown(())


@dataclass(frozen=True, slots=True)
class FuelFigures:
    """Those of a fuel as a whole, or of one delivery. Each is unknown where it is not stated."""

    entry: Entry
    # GJ/t, also where it is stated by volume with a density.
    ncv: float | Unknown
    # In tCO2/TJ: as stated, and as the carbon content and the calorific value imply.
    factor: float | Unknown
    factor_by_carbon: float | Unknown
    # Its name in the IPCC's table, or "".
    kind: str
    is_liquid: bool
    ipcc_ncv: Range | Unknown
    ipcc_factor: Range | Unknown

    @property
    def is_listed(self) -> bool:
        return bool(self.kind)


def fuel_figures(scope: Scope, fuel: Entry) -> list[FuelFigures]:
    row = _row(fuel)

    def of(holder: Entry) -> FuelFigures:
        def stated(key: str) -> Entry:
            return holder[key] if holder[key].given else fuel[key]

        for key in ("ncv", "emission_factor", "carbon_content", "density"):
            scope.read(stated(key))
        ncv, carbon = _per_tonne(stated("ncv"), stated("density")), holder["carbon_content"]
        heat = ncv if stated("ncv").given or row is None else row.ncv.default
        implied = carbon.value * 44 / 12 / heat * 1000 if carbon.given and not isinstance(heat, Unknown) else _UNKNOWN
        factor = stated("emission_factor").value if stated("emission_factor").given else _UNKNOWN
        if row is None:
            return FuelFigures(holder, ncv, factor, implied, "", bool(fuel["liquid"].value), _UNKNOWN, _UNKNOWN)
        return FuelFigures(holder, ncv, factor, implied, row.name, row.is_liquid, row.ncv, row.emission_factor)

    return [of(holder) for holder in (fuel, *fuel["deliveries"])]


def energy_of(scope: Scope, fuel_used: Entry) -> float | Unknown:
    """GJ in a map of fuels to quantities, at the case's calorific values or else the IPCC's defaults."""
    if known(fuel_used) is not True:
        return _UNKNOWN
    whole = 0.0
    for used in fuel_used:
        quantity = scope.read(used)
        if isinstance(quantity, Unknown):
            return quantity
        if isinstance(ncv := _ncv(scope.run.root["fuels"][used.key], used.unit), Unknown):
            if quantity:
                return ncv
        else:
            whole += quantity * ncv
    return whole


def work_of(scope: Scope, user: Entry, efficiency: float, fuel_alone: bool = False) -> float | Unknown:
    """MWh of a group's `electricity_used`, and what engines of that efficiency would make of its `fuel_used`.

    With `fuel_alone`, a group that gives fuel need not state that it uses no electricity.
    """
    if known(user) is not True:
        return _UNKNOWN
    fuel, power = energy_of(scope, user["fuel_used"]), user["electricity_used"]
    electricity = 0.0 if fuel_alone and not power.given and len(user["fuel_used"]) else scope.read(power)
    if isinstance(fuel, Unknown) or isinstance(electricity, Unknown):
        return _UNKNOWN
    return electricity + fuel / 3.6 * efficiency


def _ncv(fuel: Entry, unit: str) -> float | Unknown:
    stated, density, row = fuel["ncv"], fuel["density"], _row(fuel)
    if stated.given and stated.unit == f"GJ/{unit}":
        return stated.value  # type: ignore[no-any-return]
    per_tonne = _per_tonne(stated, density) if stated.given or row is None else row.ncv.default
    if unit == "t" or isinstance(per_tonne, Unknown):
        return per_tonne
    return per_tonne * density.value if density.given and density.unit == f"t/{unit}" else _UNKNOWN


def _per_tonne(ncv: Entry, density: Entry) -> float | Unknown:
    if ncv.given and ncv.unit == "GJ/t":
        return ncv.value  # type: ignore[no-any-return]
    fits = ncv.given and density.given and density.unit == ncv.unit.replace("GJ", "t")
    return ncv.value / density.value if fits else _UNKNOWN


def _row(fuel: Entry) -> IpccFuel | None:
    return find_fuel(fuel["ipcc_fuel"].value or fuel.key)
