"""EG_PJ: the electricity that reaches the grid because of the project."""

from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, constant, lacking, maximum, mean, minimum, total

_EXISTING = "ACM0002, existing plants, second-hand"


def added_supply(sheet: Worksheet, year: Entry, period: Period) -> Term:
    def of_existing_plant() -> Term:
        return sheet.choose(
            "counts_added_units",
            lambda: sheet.given(year["added_generation"]),
            lambda: gain_over(sheet, year, period, sheet.for_length_of(period, _historical_level(sheet))),
        )

    return sheet.choose("is_greenfield", lambda: net_supply(sheet, year), of_existing_plant)


def as_credited(sheet: Worksheet, year: Entry, generation: Term) -> Term:
    if generation.value is None and year["stated_gain"].given and sheet.run.screening:
        sheet.run.apply_reading("stated_gain")
        generation = sheet.given(year["stated_gain"])
    meaning = "Net electricity supplied to the grid because of the project"
    return generation.named("EG_PJ,y", "MWh", meaning, "ACM0002, baseline emissions, as in CDM 10022, p. 30")


def net_supply(sheet: Worksheet, year: Entry) -> Term:
    """As stated or from the meters, and the lower where the case gives both."""
    stated, exported, imported = (year[key] for key in ("net_generation", "exported", "imported"))
    if not exported.given or (stated.given and not imported.given):
        return sheet.given(stated)

    def from_meters() -> Term:
        metered = sheet.given(exported) - sheet.given(imported)
        net = minimum(metered, sheet.given(stated)) if stated.given else metered
        return net.named("EG_net,y", "MWh", "Net electricity supplied, by the meters", stated.field.cite)

    return sheet.once(("net supply", year.path), from_meters)


def gain_over(sheet: Worksheet, year: Entry, period: Period, old_supply: Term) -> Term:
    """What the plant supplies beyond what the old one would have, until that would have been replaced."""
    share = _share_before_replacement(sheet, period)
    if share.value == 0:
        return share
    gain = net_supply(sheet, year) - old_supply
    if gain.value is not None and gain.value < 0:
        sheet.run.apply_reading("negative_gain", f"In {period}, EG_PJ is {formatting.number(gain.value, 8)} MWh.")
        shortfall = gain
        gain = sheet.choose(
            "existing_plant.negative_gain_counts_as_zero", lambda: maximum(0, shortfall), lambda: shortfall
        )
    return gain if share.value == 1 else gain * share


def _share_before_replacement(sheet: Worksheet, period: Period) -> Term:
    replaced = sheet.evaluate("existing_plant.replacement_date")
    if isinstance(replaced, Unknown):
        return lacking(replaced)
    days = min(period.days, max(0, (replaced - period.start).days))
    meaning = (
        f"Share of {period} before the old equipment would have been replaced, on {formatting.long_date(replaced)}"
    )
    return constant(days / period.days, "s_old,y", "", meaning, _EXISTING)


def _historical_level(sheet: Worksheet) -> Term:
    def of_years(rows: list[Entry]) -> Term:
        past = [sheet.given(row["net_generation"]) for row in rows]
        average = mean(past).named("EG_historical", "MWh", "Mean yearly net supply of the old plant", _EXISTING)
        variance = total((each - average) ** 2 for each in past) / (len(past) - 1)
        deviation = (variance**0.5).named("σ_historical", "MWh", "Standard deviation of that supply", _EXISTING)
        return sheet.choose("deducts_deviation", lambda: average + deviation, lambda: average)

    return sheet.once("historical level", lambda: sheet.over(sheet.evaluate("history"), of_years))
