"""Units as the trade writes them, converted with pint. Pint is loaded only when a conversion is needed."""

import re
import unicodedata
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any

from cdmcheck.common.errors import UnreadableError, suggest

# Normal volume and CO2 have dimensions of their own, so that m3 never passes for Nm3, nor fuel for CO2.
# Carbon counts as the CO2 that it burns to. MU and BU are India's million and billion units, or kWh.
_DEFINITIONS = """
t = [mass] = tonne = tonnes = metric_ton = metric_tons = metric_tonne = metric_tonnes
kg = t / 1000
g = kg / 1000
kt = 1000 t = Gg = kilotonne = kilotonnes
Mt = 1000000 t
tCO2 = [carbon_dioxide] = tCO2e = tCO2eq
kgCO2 = tCO2 / 1000 = kgCO2e
gCO2 = kgCO2 / 1000 = gCO2e
ktCO2 = 1000 tCO2 = ktCO2e
MtCO2 = 1000000 tCO2 = MtCO2e
tC = 44 / 12 * tCO2
kgC = tC / 1000
gC = kgC / 1000
Nm3 = [normal_volume]
kNm3 = 1000 Nm3
m = [length] = metre = metres = meter = meters
km = 1000 m
cm = m / 100
mm = m / 1000
ft = 0.3048 m
mile = 1609.344 m = miles
m2 = m ** 2 = sqm
km2 = km ** 2 = sqkm
ha = 10000 m2 = hectare = hectares
acre = 4046.8564224 m2 = acres
m3 = m ** 3
L = m3 / 1000 = litre = litres = liter = liters
kL = m3
s = [time] = sec = second = seconds
min = 60 s = minute = minutes
h = 3600 s = hr = hrs = hour = hours
d = 24 h = day = days
year = 365 d = years = yr = yrs = y = a = annum
month = year / 12 = months
GJ = [energy]
MJ = GJ / 1000
kJ = MJ / 1000
J = kJ / 1000
TJ = 1000 GJ
PJ = 1000 TJ
kcal = 4.1868 kJ
Gcal = 1000000 kcal
MMBtu = 1.05505585262 GJ
tce = 7 Gcal
kgce = tce / 1000
gce = kgce / 1000
ktce = 1000 tce
Mtce = 1000000 tce
toe = 10 Gcal
ktoe = 1000 toe
Mtoe = 1000000 toe
MWh = 3.6 GJ
kWh = MWh / 1000
GWh = 1000 MWh = MU = MUs = MkWh
TWh = 1000 GWh = BU = BUs
MW = MWh / h
kW = MW / 1000
W = kW / 1000
GW = 1000 MW
bcf = 1000000000 ft ** 3
bcfd = bcf / d = bscfd
MMcfd = bcfd / 1000 = MMscfd
tpd = t / d
tpa = t / year = tpy
ktpa = 1000 tpa
Pa = [pressure]
kPa = 1000 Pa
MPa = 1000 kPa
bar = 100 kPa = bara
atm = 101325 Pa
K = [temperature] = kelvin
degC = K; offset: 273.15 = celsius
""".strip().splitlines()

_STANDARD_VOLUME = "Standard conditions can mean 0, 15 or 20 °C. Convert it to 0 °C and 1 atm and write Nm3."
_GAUGE_PRESSURE = "It leaves out the pressure of the air. Add that, and give the absolute pressure in bar."
_AMBIGUOUS = {
    "MT": "It can mean a metric tonne or a megatonne. Write t or Mt.",
    "mt": "It can mean a metric tonne or a megatonne. Write t or Mt.",
    "ton": "It can mean a metric, short or long ton. Write t for metric tonnes.",
    "tons": "It can mean a metric, short or long ton. Write t for metric tonnes.",
    "mts": "It can mean a metric tonne or a megatonne. Write t or Mt.",
    "mtpa": "It can mean metric tonnes or megatonnes a year. Write t/year or Mt/year.",
    "mmt": "It can mean a thousand or a million tonnes. Write kt or Mt.",
    "mtce": "It can mean metric tonnes or megatonnes. Write tce or Mtce.",
    "mtoe": "It can mean metric tonnes or megatonnes. Write toe or Mtoe.",
    "mtco2": "It can mean metric tonnes or megatonnes. Write tCO2 or MtCO2.",
    "mtco2e": "It can mean metric tonnes or megatonnes. Write tCO2 or MtCO2.",
    "mnm3": "The M can mean a thousand or a million. Write 10^3 Nm3 or 10^6 Nm3.",
    "mm3": "The M can mean a thousand or a million. Write 10^3 m3 or 10^6 m3.",
    "sm3": _STANDARD_VOLUME,
    "scm": _STANDARD_VOLUME,
    "scf": _STANDARD_VOLUME,
    "barg": _GAUGE_PRESSURE,
    "psig": _GAUGE_PRESSURE,
}
_SCALES = {"thousand": 3, "万": 4, "百万": 6, "lakh": 5, "million": 6, "crore": 7, "亿": 8, "billion": 9}
_SCALE = re.compile(
    rf"[x×*]?\s*(?:(?:10\s*(?:\^|\*\*)|1e\+?)\s*(\d{{1,2}})|({'|'.join(_SCALES)})s?|(1(?:,?0){{2,9}}|['’]?000)(?![\d.,]))\s*",
    re.IGNORECASE,
)
_REWRITES = (
    (r"(?i)\s+per\s+", "/"),
    (r"(?i)(?<![a-z])(?:tonnes?|t)[\s-]*(?:of\s+)?CO2", "tCO2"),
    (r"(?i)\b(kg|g|kt|Mt)[\s-]*CO2", r"\1CO2"),
    (r"(?i)CO2[-\s]?eq?\b", "CO2e"),
    (r"(?<![A-Za-z])(t|kg|g)[\s-]+C\b", r"\1C"),
    (r"(?i)(?<![a-z])(?:tonnes?|t)\s+(?:of\s+)?carbon\b(?!\s+di)|吨碳", "tC"),
    (r"(?i)(?<![a-z])(?:tonnes?|tons?|t)\s+(?:of\s+)?(?:coal\s+equivalent|standard\s+coal)|吨标准?煤", "tce"),
    (r"(?i)\b(?:mn|mln|mio|mill)\b\.?(?= *\w)", "million "),
    (r"(?i)\bbn\b\.?(?= *\w)", "billion "),
    (r"(?i)^[x×*]?\s*(?:100|hundred) million\b", "10^8"),
    (r"(?i)^[x×*]?\s*(?:10|ten) thousand\b", "10^4"),
    (r"\bM\.U\b\.?", "MU"),
    (r"(?i)\b([kM]?t|k?g)[. ]c\.?e\b\.?", r"\1ce"),
    (r"(?i)\b(million|billion|lakh|crore)\s+units?\b", r"\1 kWh"),
    (r"(?i)\bmetric\s+ton", "metric_ton"),
    (r"(?i)m\^([23])", r"m\1"),
    (r"(?i)\b(?:sq\.?\s*|square\s+)k(?:m|ilomet(?:re|er))s?\b|平方公里", "km2"),
    (r"(?i)\b(?:sq\.?\s*|square\s+)m(?:et(?:re|er)s?)?\b|平方米", "m2"),
    (r"\b([kMG]W)[ep]\b", r"\1"),
    (r"(?i)(°|º|deg\s*)C\b", "degC"),
    (r"(?i)(?<![a-z])([kMGT]W)\s*[·⋅.*-]?\s*h(?:rs?)?\b", r"\1h"),
    (r"(?i)(?<![a-z])N[\s·.]m3|(?<![a-z])m3\s*\(?N\b\)?|标准?立方米|标方", "Nm3"),
    (r"(?i)\bcubic\s+met(?:re|er)s?|立方米", "m3"),
    ("千瓦时", "kWh"),
    ("兆瓦时", "MWh"),
    ("吨", "t"),
    ("年", "year"),
)
_LONGEST_UNIT = 60
_SUPERSCRIPT_POWER = re.compile(r"10([⁰¹²³⁴⁵⁶⁷⁸⁹]+)")


def convert(value: float, written: str, accepted: tuple[str, ...]) -> tuple[float, str]:
    """The value in the first accepted unit of the same dimension, and that unit."""
    if written in accepted:
        return value, written
    factor, offset, unit = _conversion(written, accepted)
    return float(Fraction(repr(value)) * factor + offset), unit


@lru_cache(maxsize=1024)
def _conversion(written: str, accepted: tuple[str, ...]) -> tuple[Fraction, Fraction, str]:
    scale, source = _parse(written)
    for unit in accepted:
        target_scale, target = _parse(unit)
        if source.dimensionality == target.dimensionality:
            zero, one = (Fraction(_registry().convert(Fraction(point), source, target)) for point in (0, 1))
            return (one - zero) * scale / target_scale, zero, unit
    if any("Nm3" in unit for unit in accepted) and re.search("(?<!n)m3", _tidy(written).lower()):
        fix = "Convert it to 0 °C and 1 atm and write Nm3."
        raise UnreadableError(f"'{written}' does not say at what temperature and pressure the gas was measured.", fix)
    wanted = " or ".join(accepted)
    raise UnreadableError(
        f"The unit '{written}' has the wrong dimension: it cannot be converted to {wanted}.",
        f"Give the value in {wanted}, or another unit of that kind.",
    )


def split_scale(text: str) -> tuple[int, str]:
    """Take a leading multiplier, such as `million` or `10^4`, off a unit."""
    found = _SCALE.match(text)
    if not found:
        return 1, text
    power = found[3].count("0") if found[3] else int(found[1]) if found[1] else _SCALES[found[2].lower()]
    return 10**power, text[found.end() :]


def is_unit(written: str) -> bool:
    """Whether the text names a unit, even an ambiguous one."""
    names = (split_scale(part.strip())[1].lower() for part in _tidy(written).split("/"))
    return all(name in _names() or name in _AMBIGUOUS or name == "%" for name in names)


def _tidy(written: str) -> str:
    text = unicodedata.normalize("NFKC", _SUPERSCRIPT_POWER.sub(r"10^\1", written)).strip()
    for pattern, replacement in _REWRITES:
        text = re.sub(pattern, replacement, text)
    return text


def _parse(written: str) -> tuple[Fraction, Any]:
    scale, unit = Fraction(1), None
    if len(written) > _LONGEST_UNIT:
        raise UnreadableError("The text after the number is not a unit.", "Write the number and its unit alone.")
    if re.fullmatch(r"(?i)[^/]*\b(t|kg|g)C", _tidy(written)):
        fix = "Multiply carbon by 44/12, and write tCO2."
        raise UnreadableError(f"The unit '{written}' is not known for an amount, only in a factor such as tC/TJ.", fix)
    for part in _tidy(written).split("/"):
        multiplier, name = split_scale(part.strip())
        factor = _registry().Unit(_spelling(name, written))
        scale, unit = (scale * multiplier, factor) if unit is None else (scale / multiplier, unit / factor)
    return scale, unit


def _spelling(name: str, written: str) -> str:
    names = _names()
    if name in names.values():
        return name
    if advice := _AMBIGUOUS.get(name) or _AMBIGUOUS.get(name.lower()):
        raise UnreadableError(f"The unit '{name}' is ambiguous.", advice)
    if name.lower() not in names:
        advice = suggest(name, names.values())
        fix = advice if advice.startswith("Did") else "Use a unit from the list in docs/reference/input-files.md."
        raise UnreadableError(f"The unit '{written}' is not known.", fix)
    return names[name.lower()]


@cache
def _names() -> dict[str, str]:
    parts = [[part.strip() for part in line.split("=")] for line in _DEFINITIONS]
    return {name.lower(): name for first, _, *aliases in parts for name in (first, *aliases)}


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None, non_int_type=Fraction)
    registry.load_definitions(_DEFINITIONS)
    return registry
