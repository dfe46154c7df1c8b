"""What the words for a plant's type and fuel say: that it burns a fossil fuel, or none, or is an import."""

import re
from functools import lru_cache

from cdmcheck.emissions.ipcc_fuels import find_fuel
from cdmcheck.emissions.tool07.columns import Cells

_BIOFUEL = re.compile(
    r"(?i)\bbio([- ](gas|diesel|oil)|\w*)|bagasse|\b(fire|fuel)?wood(y|chips?| gas)?\b|charcoal|\b(rice)?husks?\b"
    r"|\bstraw\b|landfill( gas)?|(sewage|digester) gas|(palm|vegetable) oil|black liquor|生物质"
)
_IMPORT = re.compile(
    r"(?i)(?:(?:net|electricity|power|grid) )*(?:import(?:s|ed|ation|ación|ação)?|interconnect(?:or|ion))"
    r"(?: (?:of )?(?:electricity|power|energy))?(?:(?: from |\s*[(:,-]).*)?|净?[调输]入(?:电量?)?|进口电量?"
)
_WITHOUT_FUEL = re.compile(
    r"(?i)hydro(?!gen|carbon|treat|crack)|hydel|hidro|\bwater\b|\bwind(?:s|farms?|power|mills?|park)?\b|e[oó]lica|solar"
    r"|\bpv\b|photovolt|nuclear|uranium|geotherm|tidal|(?<!non.)\brenewable|水电|风电|核电|光伏"
)
_BURNING = re.compile(r"(?i)thermal|fossil|steam|turbine|cycle|ccgt|ocgt|engine|火电")
_FOSSIL_WORD = re.compile(r"(?i)fossil|non.?renewable|[煤油]|天然气")


def is_import(cells: Cells) -> bool:
    """Of electricity. Imported coal is a fuel."""
    kind, fuel = cells.text("type"), cells.text("fuel")
    if not kind and not fuel:
        return _is_import(cells.text("name"))
    return _is_import(kind) or (_is_import(fuel) and not _BURNING.search(kind))


def is_low_cost(cells: Cells) -> bool:
    """Whether its type or fuel is renewable, nuclear or an import."""
    if is_import(cells):
        return True
    kind, fuel = cells.text("type").replace("_", " "), cells.text("fuel").replace("_", " ")
    if _names_fossil_fuel(kind) or _names_fossil_fuel(fuel):
        return False
    if _WITHOUT_FUEL.search(kind) or _BIOFUEL.search(f"{kind} {fuel}"):
        return True
    # In Indonesia, solar is diesel.
    burns = (
        _BURNING.search(kind) and "solar" in fuel.lower() and (cells.figure("emissions") or cells.figure("fuel_used"))
    )
    return bool(_WITHOUT_FUEL.search(fuel)) and not burns


def is_fossil(cells: Cells) -> bool:
    kind = cells.text("type")
    return not is_low_cost(cells) and bool(cells.text("fuel") or find_fuel(kind) or _BURNING.search(kind))


def is_biofuel(fuel: str) -> bool:
    return bool(_BIOFUEL.search(fuel.replace("_", " "))) and not _names_fossil_fuel(fuel)


@lru_cache(maxsize=256)
def _is_import(text: str) -> bool:
    return bool(_IMPORT.fullmatch(text.replace("_", " "))) and (" from " in text or not _names_fossil_fuel(text))


@lru_cache(maxsize=256)
def _names_fossil_fuel(text: str) -> bool:
    """As do "imported LNG" and "coal/biomass", but not "landfill gas"."""
    rest = _BIOFUEL.sub(" ", text.replace("_", " "))
    return bool(_FOSSIL_WORD.search(rest)) or any(map(find_fuel, (rest, *re.findall(r"\w+", rest))))
