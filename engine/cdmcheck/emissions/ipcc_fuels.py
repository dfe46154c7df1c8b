"""The IPCC's default fuel properties (2006 Guidelines, volume 2), found by the names that people use."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Literal, TypeAlias

from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError, suggest
from cdmcheck.common.logic import at_most
from cdmcheck.common.resources import reference_table
from cdmcheck.fields.entries import Entry

# The end of the IPCC's 95 % range that stands in for a value which the case does not give.
Limit: TypeAlias = Literal["lower", "upper"]

_OTHER_NAMES = {
    "anthracite": "anthracite_coal 无烟煤",
    "blast_furnace_gas": "bfg 高炉煤气",
    "coke_oven_coke": "coke metallurgical_coke 焦炭",
    "coke_oven_gas": "cog 焦炉煤气",
    "crude_oil": "crude 原油",
    "gas_diesel_oil": "diesel diesel_oil diesel_fuel gas_oil hsd high_speed_diesel ldo light_diesel_oil disl 柴油",
    "jet_kerosene": "jet_fuel",
    "lignite": "brown_coal lign 褐煤",
    "liquefied_petroleum_gases": "lpg liquefied_petroleum_gas propane butane 液化石油气",
    "motor_gasoline": "gasoline petrol 汽油",
    "naphtha": "napt",
    "natural_gas": "gas ng lng rlng regasified_lng regasified_liquefied_natural_gas nature_gas cng "
    "liquefied_natural_gas compressed_natural_gas boil_off_gas 天然气 液化天然气",
    "natural_gas_liquids": "ngl",
    "other_bituminous_coal": "coal bituminous_coal hard_coal steam_coal thermal_coal raw_coal 煤 原煤 烟煤",
    "other_kerosene": "kerosene 煤油",
    "oxygen_steel_furnace_gas": "converter_gas 转炉煤气",
    "petroleum_coke": "petcoke",
    "residual_fuel_oil": "fuel_oil heavy_fuel_oil heavy_oil hfo furnace_oil bunker_oil mazut oil 燃料油 重油",
    "waste_oils": "waste_oil",
    "wood": "firewood fuelwood wood_waste",
}
_ORIGIN = re.compile(r"(?i)(?<![a-z])(imported|import|domestic|indigenous|local)(?![a-z])|进口|国产")
_LIQUIDS = (
    "crude_oil orimulsion natural_gas_liquids motor_gasoline aviation_gasoline jet_gasoline jet_kerosene "
    "other_kerosene shale_oil gas_diesel_oil residual_fuel_oil liquefied_petroleum_gases naphtha bitumen lubricants "
    "refinery_feedstocks white_spirit_sbp other_petroleum_products coal_tar waste_oils"
)


@dataclass(frozen=True, slots=True)
class Range:
    """A default with its 95 % confidence interval."""

    lower: float
    default: float
    upper: float
    unit: str
    table: str
    # The limits that are worked out from the carbon content's, since no transcription gives them.
    derived: tuple[Limit, ...] = ()

    def __contains__(self, value: float) -> bool:
        return at_most(self.lower, value) and at_most(value, self.upper)

    def __str__(self) -> str:
        return f"{formatting.number(self.lower)} to {formatting.number(self.upper)} {self.unit}"

    def at(self, limit: Limit) -> float:
        return self.lower if limit == "lower" else self.upper

    def reference(self, limit: Limit) -> str:
        if limit in self.derived:
            return "derived from the carbon content in the 2006 IPCC Guidelines, volume 2, table 1.3"
        return f"2006 IPCC Guidelines, volume 2, table {self.table}"


@dataclass(frozen=True, slots=True)
class IpccFuel:
    name: str
    ncv: Range
    emission_factor: Range
    carbon: Range

    def __str__(self) -> str:
        return formatting.words(self.name)

    @property
    def is_liquid(self) -> bool:
        return self.name in _LIQUIDS.split()


def find_fuel(name: str) -> IpccFuel | None:
    return _by_name().get(_key(name)) or _by_name().get(_key(_ORIGIN.sub("", name)))


def ipcc_fuel_of(fuel: Entry) -> IpccFuel | None:
    """The table's row for a member of the case's `fuels`."""
    named = fuel["ipcc_fuel"]
    found = find_fuel(named.value or fuel.key)
    if named.given and found is None:
        advice = suggest(named.value, (row["fuel"] for row in reference_table("ipcc_fuels")))
        raise InputError([named.problem(f"The IPCC's table has no fuel '{named.value}'.", advice)])
    return found


def _key(name: str) -> str:
    return re.sub(r"[\W_]+", "", name.casefold())


@cache
def _by_name() -> dict[str, IpccFuel]:
    fuels = map(_from_row, reference_table("ipcc_fuels"))
    return {_key(name): fuel for fuel in fuels for name in (fuel.name, *_OTHER_NAMES.get(fuel.name, "").split())}


def _from_row(row: dict[str, str]) -> IpccFuel:
    ncv = Range(float(row["ncv_lower"]), float(row["ncv_gj_per_t"]), float(row["ncv_upper"]), "GJ/t", "1.2")
    carbon = Range(
        float(row["carbon_lower"]), float(row["carbon_kgc_per_gj"]), float(row["carbon_upper"]), "tC/TJ", "1.3"
    )
    limits: tuple[Limit, ...] = ("lower", "upper")
    derived = tuple(limit for limit in limits if not row[f"ef_{limit}"])
    # The IPCC rounds to three significant figures.
    lower, upper = (
        float(f"{carbon.at(limit) * 44 / 12:.3g}") if limit in derived else float(row[f"ef_{limit}"]) / 1000
        for limit in limits
    )
    factor = Range(lower, float(row["ef_kgco2_per_tj"]) / 1000, upper, "tCO2/TJ", "1.4", derived)
    return IpccFuel(row["fuel"], ncv, factor, carbon)
