"""A power plant's figures for a draft, chosen so that they never give more than the PDD's own calculation.

A value may be misread, or be another one than the PDD calculates with: gross generation, or a margin of another year.
Where the values do not give the PDD's own results, the lower reading is taken.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import groupby, pairwise

from cdmcheck.intake.pdd.document import Stated
from cdmcheck.intake.pdd.reading import Reading
from cdmcheck.readers.dates import Period, add_years
from cdmcheck.readers.limits import FIRST_YEAR, LAST_YEAR

_WEIGHTS = (0.5, 0.75, 0.25)
# Figures this close differ by rounding.
_CLOSE = 0.002
# A part year may be counted in months, which differ from its days by less than this share of a year.
_MONTHS_OR_DAYS = 0.01
_LONGEST_PERIOD = 10


@dataclass(frozen=True)
class Implied(Stated):
    """Worked back from the PDD's results, so a draft marks it as an assumption."""


@dataclass(frozen=True)
class Row:
    """One row of a draft's yearly table."""

    period: Period
    values: Mapping[str, Stated] = field(default_factory=dict)

    @property
    def heading(self) -> dict[str, object]:
        first, last = self.period.start, self.period.last_day
        if (first.month, first.day, last.month, last.day) != (1, 1, 12, 31):
            return {"from": first.isoformat(), "to": last.isoformat()}
        return {"year": first.year if first.year == last.year else f"{first.year}-{last.year}"}


def applied_margins(reading: Reading) -> dict[str, Stated]:
    """`applied_factor`, and `applied_weight` where the factor is to be worked out from the two margins."""
    fields = reading.fields
    stated = fields.get("combined_margin") or fields.get("grid_factor")
    alone = {"applied_factor": stated} if stated else {}
    if "operating_margin" not in fields or "build_margin" not in fields:
        return alone

    def weighted(weight: Stated) -> dict[str, Stated]:
        factor = weight.value * fields["operating_margin"].value + (1 - weight.value) * fields["build_margin"].value
        return {"applied_weight": weight, "applied_factor": replace(weight, value=factor)}

    given = fields.get("om_weight")
    if stated is None:
        return weighted(given) if given else {}
    for weight in [given] if given else [replace(stated, value=each) for each in _WEIGHTS]:
        gap = weighted(weight)["applied_factor"].value - stated.value
        if abs(gap) <= _CLOSE * stated.value or (given and gap < -stated.step):
            return weighted(weight)
    return alone


def yearly_rows(reading: Reading) -> list[Row]:
    """The rows of the PDD's own table, each with its `row_net`, `row_gross`, `row_project` and `row_leakage`."""
    whole = crediting_period(reading)
    if whole is None:
        return []
    table = reading.fields.get("yearly_baseline") or reading.fields.get("yearly_reductions")
    periods = _periods(whole, len(table.value) if table else 0)
    # Without a table to follow, every year is the average one.
    fits = table is not None and len(table.value) == len(periods) and max(table.value) > 0
    amounts: list[float] = table.value if table and fits else []
    full = _full_year(reading, amounts, periods)
    shares = _shares(amounts, periods, full) if amounts else [period.length_in_years for period in periods]
    yearly = _in_full_year(reading, full if amounts else None)
    rows = [
        Row(period, _in_row(reading, yearly, share, index if amounts else None))
        for index, (period, share) in enumerate(zip(periods, shares, strict=True))
    ]
    return _joined(rows)


def crediting_period(reading: Reading) -> Period | None:
    """As stated, or else as the yearly table has it."""
    rows = reading.tables.main.rows if reading.tables.main else ()
    year = next(iter(rows[0].years), None) if rows else None
    start = reading.value("crediting_start") or (date(year, 1, 1) if year else None)
    length = reading.value("crediting_years") or min(len(rows), _LONGEST_PERIOD)
    if not start or not 0 < length <= _LONGEST_PERIOD or not FIRST_YEAR < start.year + length < LAST_YEAR:
        return None
    end = add_years(start, length)
    return Period(start, end) if end > start else None


def _periods(whole: Period, count: int) -> list[Period]:
    """Calendar years if the table has a row for each, and otherwise years from the start."""
    cuts = [date(year, 1, 1) for year in range(whole.year + 1, whole.last_day.year + 1)]
    if count != len(cuts) + 1:
        cuts = [day for years in range(1, _LONGEST_PERIOD) if (day := add_years(whole.start, years)) < whole.end]
    return [Period(*pair) for pair in pairwise([whole.start, *cuts, whole.end])]


def _full_year(reading: Reading, amounts: list[float], periods: list[Period]) -> float:
    """The amount in the table that a year's stated generation belongs to: the usual one, or the mean or highest."""
    if not amounts:
        return 0
    usual, times = Counter(amount for amount in amounts if amount > 0).most_common(1)[0]
    if times > 2:
        return usual
    options = [sum(amounts) / sum(period.length_in_years for period in periods), max(amounts)]
    product = _product(reading)
    return min((each for each in options if each > 0), key=lambda each: abs(each - product)) if product else options[1]


def _shares(amounts: list[float], periods: list[Period], full: float) -> list[float]:
    """Of a full year's generation. A row above the usual one, or above its part of a year, is not followed."""
    highest = 1 if amounts.count(full) > 2 else max(amounts) / full
    shares = []
    for amount, period in zip(amounts, periods, strict=True):
        most = highest * min(1, period.length_in_years + _MONTHS_OR_DAYS)
        shares.append(1 if abs(amount - full) <= 1 and most >= 1 else max(0, min(amount / full, most)))
    return shares


def _product(reading: Reading) -> float | None:
    factor, generation = applied_margins(reading).get("applied_factor"), reading.value("net_generation_mwh")
    return float(factor.value * generation) if factor and generation else None


def _in_full_year(reading: Reading, full: float | None) -> dict[str, Stated]:
    fields = reading.fields
    names = {"net": "net_generation_mwh", "gross": "gross_generation_mwh"}
    names |= {"project": "project_emissions", "leakage": "leakage_emissions"}
    found = {role: fields[name] for role, name in names.items() if name in fields}
    has_baseline = full is not None and "yearly_baseline" in fields
    result = fields.get("annual_reductions")
    if full is not None:
        result = replace(fields["yearly_baseline" if has_baseline else "yearly_reductions"], value=full)
    factor = applied_margins(reading).get("applied_factor")
    if result is None or factor is None or factor.value <= 0 or result.value <= 0:
        return found
    deducted = 0 if has_baseline else sum(found[role].value for role in ("project", "leakage") if role in found)
    baseline, product = result.value + deducted, _product(reading)
    is_short = product is not None and product > baseline * (1 + _CLOSE) + 1
    is_explained = has_baseline or "project" in found
    if (product is None and (is_explained or "power_density" not in fields)) or (is_short and is_explained):
        found["net"] = _implied(result, baseline / max(factor.value, reading.value("combined_margin") or 0))
    if not is_explained:
        # What the reductions fall short of the baseline emissions by.
        found["project"] = _implied(result, (product or 0) - baseline if is_short else 0)
    return found


def _implied(source: Stated, value: float) -> Implied:
    return Implied(value, source.page, source.quote, source.box)


def _in_row(reading: Reading, yearly: Mapping[str, Stated], share: float, index: int | None) -> dict[str, Stated]:
    found = {role: replace(each, value=each.value * share) for role, each in yearly.items()}
    for role, name in {"net": "yearly_generation", "project": "yearly_project", "leakage": "yearly_leakage"}.items():
        column = reading.fields.get(name)
        if column and index is not None and len(column.value) == len(reading.value("yearly_periods") or ()) > index:
            cell = replace(column, value=column.value[index])
            is_higher = role == "net" and role in found and cell.value > found[role].value * (1 + _CLOSE)
            found[role] = found[role] if is_higher else cell
    baseline, reductions = (reading.fields.get(f"yearly_{role}") for role in ("baseline", "reductions"))
    if "project" not in found and index is not None and baseline and reductions and index < len(reductions.value):
        leakage = found["leakage"].value if "leakage" in found else 0
        found["project"] = _implied(baseline, max(0, baseline.value[index] - reductions.value[index] - leakage))
    return {f"row_{role}": replace(each, value=_tidy(each.value)) for role, each in found.items()}


def _tidy(value: float) -> float:
    rounded = round(float(value), 2)
    return int(rounded) if rounded.is_integer() else rounded


def _joined(rows: list[Row]) -> list[Row]:
    """Calendar years with the same figures share a row."""
    joined = []
    for _, group in groupby(rows, lambda row: row.values if "year" in row.heading else row.period):
        alike = list(group)
        joined.append(Row(Period(alike[0].period.start, alike[-1].period.end), alike[0].values))
    return joined
