"""The range or distribution that may stand beside a figure."""

from collections.abc import Mapping

from cdmcheck.common.errors import UnreadableError
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.entries import Entry, Spread
from cdmcheck.fields.scalars import PERCENT, read_scalar
from cdmcheck.readers.numbers import split_quantity
from cdmcheck.readers.source import Source

SPREAD_KEYS = ("low", "high", "sd", "distribution")
NUMERIC = ("number", "integer", "share", "efficiency")
_DISTRIBUTION = Field(
    type="choice",
    question="",
    choices=("triangular", "uniform", "normal", "lognormal"),
    synonyms={"log_normal": "lognormal", "gaussian": "normal", "triangle": "triangular"},
)


def read_spread(entry: Entry, given: Mapping[str, Source]) -> Spread:
    """`given` holds the filled ones of SPREAD_KEYS."""
    if not entry.given:
        raise UnreadableError("A range needs the figure that it is around.", "Add `value`, the most likely figure.")
    low, high, sd = (_figure(entry, key, given[key]) if key in given else None for key in SPREAD_KEYS[:3])
    usual = "triangular" if sd is None else "normal"
    distribution = read_scalar(_DISTRIBUTION, given["distribution"]).value if "distribution" in given else usual
    if distribution in ("normal", "lognormal"):
        if sd is None:
            raise UnreadableError(f"A {distribution} distribution needs `sd`.", "Give its standard deviation.")
    elif low is None or high is None or sd is not None:
        raise UnreadableError(f"A {distribution} distribution takes `low` and `high`.", "Give both, and no `sd`.")
    if distribution == "lognormal" and entry.value <= 0:
        raise UnreadableError("A lognormal distribution needs a value above zero.", "Choose another distribution.")
    if (low is not None and low > entry.value) or (high is not None and high < entry.value):
        raise UnreadableError("The value is outside its own range.", "Keep it between `low` and `high`.")
    return Spread(distribution, low, high, sd)


def _figure(entry: Entry, key: str, source: Source) -> float:
    if isinstance(source.value, dict | list):
        raise UnreadableError(f"`{key}` must be a single figure.", "Write it bare.")
    number, unit = split_quantity(source.value)
    field = entry.field.model_copy(update={"type": "number"}) if entry.field.type == "integer" else entry.field
    if key == "sd":
        field = field.model_copy(update={"minimum": None, "positive": False, "signed": False})
    if field.type == "number" and unit.lower() in PERCENT:
        change = abs(entry.value) * number / 100
        if key == "low" and number > 0:
            raise UnreadableError(f"A `low` of {number:g} % is ambiguous.", "Write the change with its sign: -10 %.")
        figure = float(f"{change if key == 'sd' else entry.value + change:.15g}")
        return float(
            read_scalar(field.model_copy(update={"unit": "", "other_units": ()}), Source(figure, source.place)).value
        )
    own_number, own_unit = split_quantity(entry.written)
    if field.type == "number" and not unit and own_unit and own_number != entry.value:
        raise UnreadableError(f"`{key}` has no unit, but the value is in {own_unit}.", "Give it a unit too.")
    if field.type == "number" and entry.unit:
        field = field.model_copy(update={"unit": entry.unit, "other_units": ()})
    figure = float(read_scalar(field, source).value)
    # A deviation is a difference, so the offset between degC and K does not apply to it.
    return number if key == "sd" and entry.unit in ("K", "degC") else figure
