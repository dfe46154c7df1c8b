"""Calorific values and emission factors against the IPCC's ranges."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from cdmcheck.assessment.workings import Workings
from cdmcheck.audit.findings import Finding
from cdmcheck.common import formatting
from cdmcheck.common.errors import UnreadableError
from cdmcheck.emissions.ipcc_fuels import IpccFuel, Range, find_fuel
from cdmcheck.emissions.tool03_sources import outside_ipcc_range
from cdmcheck.readers.numbers import split_quantity
from cdmcheck.readers.source import Source, fold
from cdmcheck.readers.units import convert

_WORDS = {"ncv": "net calorific value", "emission_factor": "CO2 emission factor", "carbon_content": "carbon content"}
_COMMON: dict[str, Any] = {
    "check": "outside_ipcc_range",
    "reference": "TOOL03 v03.0, and the 2006 IPCC Guidelines, volume 2, tables 1.2 to 1.4",
    "requirement": "A fuel's properties lie within the IPCC's range, or the laboratory explains why not.",
}
_SLIPS = (1e3, 1e-3, 1e6, 1e-6)
# A mended figure may still be this many times outside the range, and is then queried like any other.
_NEAR = 2


def check_fuels(workings: Workings) -> Iterator[Finding]:
    if "fuels" not in workings.case.ruleset.data:
        return
    for fuel in workings.case["fuels"]:
        for holder in (fuel, *fuel["deliveries"]):
            for entry, sentence in outside_ipcc_range(fuel, holder):
                yield Finding(
                    type="CL",
                    subject=entry.name,
                    title=f"{formatting.upper_first(_WORDS[entry.key])} of {fuel.key}",
                    claimed=entry.value,
                    unit=entry.unit or "fraction",
                    message=sentence,
                    correction="Check the figure and its unit, and provide the laboratory's report.",
                    **_COMMON,
                )


def with_units_mended(source: Source) -> tuple[Source, list[Finding]]:
    """A property that is a thousandfold out is an input error elsewhere. An audit reports it and goes on."""
    findings: list[Finding] = []
    fuels = source.get("fuels")
    if not fuels or not isinstance(fuels.value, dict):
        return source, findings
    mended = dict(fuels.value)
    for name, fuel in fuels.value.items():
        alias = fuel.get("ipcc_fuel")
        if row := find_fuel(alias.written if alias and not alias.is_blank else name):
            mended[name] = _mended(fuel, row, name, f"fuels.{name}", findings)
    return _with(source, "fuels", replace(fuels, value=mended)), findings


def _with(source: Source, key: str, item: Source) -> Source:
    return replace(source, value={name: item if fold(name) == key else old for name, old in source.value.items()})


def _mended(holder: Source, row: IpccFuel, name: str, path: str, findings: list[Finding]) -> Source:
    """`holder` is a fuel or one of its deliveries."""
    slips = {}
    for key, limits in (("ncv", row.ncv), ("emission_factor", row.emission_factor)):
        outer = holder.get(key)
        if outer and (slip := _slip(stated := outer.get("value") or outer, limits)):
            slips[key] = (stated.written, limits, *slip)
            right = Source(f"{slip[0] * slip[1]:.12g} {limits.unit}", stated.place)
            holder = _with(holder, key, right if stated is outer else _with(outer, "value", right))
    cancel = len(slips) > 1 and round(slips["ncv"][3] * slips["emission_factor"][3], 9) == 1
    findings += [_misprint(f"{path}.{key}", f"{_WORDS[key]} of {name}", cancel, *slip) for key, slip in slips.items()]
    deliveries = holder.get("deliveries")
    if deliveries and isinstance(deliveries.value, list):
        rows = [
            _mended(each, row, name, f"{path}.deliveries[{at}]", findings) for at, each in enumerate(deliveries.value)
        ]
        holder = _with(holder, "deliveries", replace(deliveries, value=rows))
    return holder


def _slip(stated: Source, limits: Range) -> tuple[float, float] | None:
    """The value in the range's unit, and the power of a thousand that brings it into or near the range."""
    try:
        number, unit = split_quantity(stated.value)
        value, _ = convert(number, unit or limits.unit, (limits.unit,))
    except UnreadableError:
        return None
    near = (factor for factor in _SLIPS if limits.lower / _NEAR <= value * factor <= limits.upper * _NEAR)
    return next(((value, factor) for factor in near), None)


def _misprint(path: str, what: str, cancel: bool, written: str, limits: Range, value: float, factor: float) -> Finding:
    right = float(f"{value * factor:.12g}")
    size = f"{max(factor, 1 / factor):,.0f} times too {'small' if factor > 1 else 'large'}"
    twin = " The errors in the calorific value and the emission factor cancel, but both figures are wrong." * cancel
    return Finding(
        type="CAR",
        subject=path,
        title=formatting.upper_first(what),
        claimed=value,
        computed=right,
        unit=limits.unit,
        shown=(written, f"{formatting.number(right)} {limits.unit}"),
        cause="unit_factor",
        causes=("unit_factor",),
        changes_verdict=False,
        message=f"The {what}, {written}, is {size} for the IPCC's range of {limits}.{twin} "
        f"The audit goes on with {formatting.number(right)} {limits.unit}.",
        correction="State the figure in its right unit.",
        **_COMMON,
    )
