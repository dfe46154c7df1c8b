"""The carbon in the coke plants' coal, in the baseline and in the project: equations 2, 3 and 6."""

import math
from collections.abc import Callable

from cdmcheck.common.logic import Unknown
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.rules.proofs import prove
from cdmcheck.rules.schema import Proof
from cdmcheck.terms.term import Term, lacking, mean, minimum, total

_ENDORSEMENT = Proof(any_of=(Proof(kind="expert_opinion"), Proof(kind="independent_audit")))


def over_plants(sheet: Worksheet, period: Period, figure: Callable[[Entry, Entry], Term]) -> Term:
    """The sum of `figure(plant, its row for the period)`."""
    plants = sheet.rows(sheet["coke_plants"])
    return sheet.over(plants, lambda rows: total(figure(plant, plant["years"].during(period)) for plant in rows))


def of_plant(sheet: Worksheet, plant: Entry, entry: Entry) -> Term:
    """An input, with the plant's name for the index i of its symbol."""
    return sheet.given(entry, ",".join(plant.key if part == "i" else part for part in entry.field.symbol.split(",")))


def baseline_emissions(sheet: Worksheet, period: Period) -> Term:
    def emitted(plant: Entry, now: Entry) -> Term:
        coal = of_plant(sheet, plant, now["coke"]) * coal_to_coke(sheet, plant)
        return coal * of_plant(sheet, plant, plant["carbon_in_coal"]) * 44 / 12

    emissions = over_plants(sheet, period, emitted)
    return emissions.named("BE_coal,y", "tCO2e", "Baseline emissions from coal", "AM0081, equation 2")


def project_emissions(sheet: Worksheet, period: Period) -> Term:
    def emitted(plant: Entry, now: Entry) -> Term:
        return of_plant(sheet, plant, now["coal"]) * of_plant(sheet, plant, now["carbon_in_coal"]) * 44 / 12

    emissions = over_plants(sheet, period, emitted)
    return emissions.named("PE_coal,y", "tCO2e", "Project emissions from coal", "AM0081, equation 6")


def coal_to_coke(sheet: Worksheet, plant: Entry) -> Term:
    """The lower of the plant's history and its norm, or whichever of them it has."""

    def make() -> Term:
        norm = plant["coal_to_coke_norm"]
        if not norm.given:
            ratio = _historical_ratio(sheet, plant)
        elif len(plant["history"]):
            ratio = minimum(_historical_ratio(sheet, plant), of_plant(sheet, plant, norm))
        else:
            endorsed = sheet.run.screening or prove(_ENDORSEMENT, [norm], sheet.run.scope())
            ratio = lacking(endorsed) if isinstance(endorsed, Unknown) else of_plant(sheet, plant, norm)
        meaning = f"Baseline ratio of coal to coke at {plant.key}"
        return ratio.named(f"R_coal:coke,{plant.key}", "t/t", meaning, "AM0081, step 1.1")

    return sheet.once(("coal to coke", plant.path), make)


def _historical_ratio(sheet: Worksheet, plant: Entry) -> Term:
    def mean_ratio(years: list[Entry]) -> Term:
        return mean([of_plant(sheet, plant, year["coal"]) / of_plant(sheet, plant, year["coke"]) for year in years])

    ratio = sheet.over(_historical_years(sheet, plant), mean_ratio)
    meaning = f"Historical ratio of coal to coke at {plant.key}"
    return ratio.named(f"R_history,{plant.key}", "t/t", meaning, "AM0081, equation 3")


def _historical_years(sheet: Worksheet, plant: Entry) -> list[Entry] | Unknown:
    """Three years, or the plant's life if shorter. A first year that it ran only in part counts if it is given."""
    full = int(sheet.run.ruleset.constants["history_years"].value)
    life = plant["operating_years"]
    span = min(full, life.value) if life.given else full
    years = sheet.history(plant["history"], max(1, math.ceil(span)))
    if isinstance(years, Unknown) or years[0].given:
        return years
    if not life.given:
        return life.unknown
    return years[-max(1, math.floor(span)) :]
