"""Reductions that the coal terms yield though the project need not cause them: equation 2 less equation 6."""

from collections.abc import Callable
from itertools import groupby

from cdmcheck.emissions.am0081.coal import coal_to_coke, of_plant, over_plants
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term


def from_carbon(sheet: Worksheet, period: Period) -> Term:
    """What the reductions would lose if the coal held as much carbon as the baseline says."""

    def gained(plant: Entry, now: Entry) -> Term:
        fall = of_plant(sheet, plant, plant["carbon_in_coal"]) - of_plant(sheet, plant, now["carbon_in_coal"])
        return of_plant(sheet, plant, now["coal"]) * fall * 44 / 12

    meaning = "Reductions that come from the coal's carbon content being below the baseline's"
    gain = over_plants(sheet, period, gained)
    return gain.named("ER_carbon,y", "tCO2e", meaning, "AM0081, applicability condition 6")


def _from_saving(sheet: Worksheet, period: Period) -> Term:
    """The rest of the difference, which comes from the coal that a tonne of coke takes."""

    def gained(plant: Entry, now: Entry) -> Term:
        saved = of_plant(sheet, plant, now["coke"]) * coal_to_coke(sheet, plant) - of_plant(sheet, plant, now["coal"])
        return saved * of_plant(sheet, plant, plant["carbon_in_coal"]) * 44 / 12

    return over_plants(sheet, period, gained)


def note(sheet: Worksheet) -> None:
    """One note for each kind of gain, covering all periods."""
    if not sheet.run.keeps_notes:
        return
    carbon = _by_period(sheet, from_carbon)
    if any(round(gain) for gain in carbon.values()):
        sheet.run.apply_reading("coal_carbon", f"The difference accounts for {_described(carbon)}.")
    saving = {period: max(0, gain) for period, gain in _by_period(sheet, _from_saving).items()}
    if any(round(gain) for gain in saving.values()):
        sheet.run.apply_reading("coal_saving", f"That accounts for {_described(saving)}.")


def _by_period(sheet: Worksheet, gain: Callable[[Worksheet, Period], Term]) -> dict[Period, float]:
    """A period whose gain is not known yet has no reductions either."""
    return {row.period: gain(sheet, row.period).value or 0 for row in sheet["years"] if row.period}


def _described(gains: dict[Period, float]) -> str:
    parts = []
    for tonnes, run in groupby(gains, key=lambda period: round(gains[period])):
        first, *later = run
        if tonnes:
            parts.append(
                f"{tonnes:,} in each period from {first} to {later[-1]}" if later else f"{tonnes:,} in {first}"
            )
    return f"{round(sum(gains.values())):,} tCO2e of the reductions ({'; '.join(parts)})"
