"""The baseline's rates per unit of output: each the lower of a measured rate and one worked from the period's cold."""

from collections.abc import Callable

from cdmcheck.emissions.am0088.fuels import Blend, burned, carbon_dioxide
from cdmcheck.emissions.am0088.plants import Plant, equation
from cdmcheck.fields.entries import Entry
from cdmcheck.terms.term import Term, apply, constant, lacking, minimum, total

_HISTORY_YEARS = 3
# What each kind of arm is worked from, by the end of its symbol.
ARMS = {"hist": "the three years before the project", "com": "the commissioning test", "cold,y": "the recovered cold"}
_RATES = {"EL": ("MWh", "electricity use"), "FF": ("tCO2", "emissions from fuel")}


def electricity(plant: Plant, measured: Term, *, minimum_in: int, cold_in: int) -> Term:
    """Equations 6 and 7, 8 and 9, or 17 and 18."""
    gj_per_mwh = plant.sheet.constant("gj_per_mwh")
    symbol = "EC_VP,CR,y" if plant.code == "VP" else "EC_AS,BL,y"
    meaning = f"Electricity that {plant.title} would need without the recovered cold"
    needed = (plant.cold / gj_per_mwh / plant.efficiency + plant.electricity).named(
        symbol, "MWh", meaning, equation(cold_in)
    )
    needed = needed.printed_as(plant.cold * gj_per_mwh / plant.efficiency + plant.electricity, "gj_to_mwh")
    from_cold = _rate(plant, "EL", apply("ratio", needed, plant.output), minimum_in, "cold,y")
    return _rate(plant, "EL", minimum(measured, from_cold), minimum_in)


def fuel(plant: Plant, measured: Callable[[], Term], *, minimum_in: int, cold_in: int) -> Term:
    """Equations 11 and 12, 13 and 14, or 20 and 21."""
    fuels = burned(plant.sheet, plant.now["fuel_used"])
    if not fuels:
        plant.sheet.run.apply_reading("no_fuel")
        meaning = f"Baseline emissions from fuel per unit of {plant.title}, in a period with no fuel"
        return constant(0, f"k_{plant.code},FF", f"tCO2/{plant.output.unit}", meaning, equation(minimum_in))
    blend = Blend(plant.sheet, fuels, "upper", plant.year.period, f"{plant.code},y", equation(minimum_in))
    meaning = f"Fuel that {plant.title} would need without the recovered cold"
    needed = blend.energy(f"FF_{plant.code},BL,y", meaning, equation(cold_in), (plant.cold, plant.efficiency))
    # The test for fuel keeps a live workbook right when its quantities are changed to zero.
    emitted = apply("if_above", total(blend.quantities), 0, needed * blend.emission_factor(), 0)
    from_cold = _rate(plant, "FF", apply("ratio", emitted, plant.output), minimum_in, "cold,y")
    return _rate(plant, "FF", minimum(measured(), from_cold), minimum_in)


def historical_electricity(plant: Plant) -> Term:
    return _historical(plant, "EL", 8, lambda year: _of_year(plant, year, "electricity_used"))


def historical_fuel(plant: Plant) -> Term:
    sheet = plant.sheet
    return _historical(plant, "FF", 13, lambda year: carbon_dioxide(sheet, year["fuel_used"], "lower", year.period))


def _of_year(plant: Plant, year: Entry, key: str) -> Term:
    """With the year for the index x of the text's symbol."""
    return plant.sheet.given(year[key], f"{year[key].field.symbol.removesuffix('x')}{year.period}")


def _historical(plant: Plant, kind: str, number: int, used: Callable[[Entry], Term]) -> Term:
    sheet = plant.sheet

    def over(years: list[Entry]) -> Term:
        # A year that is left out is missing: it is not assumed to have burned no fuel.
        uses = [used(year) if year.given else lacking(year["lng_vaporized"].unknown) for year in years]
        return apply("ratio", total(uses), total(_of_year(plant, year, "lng_vaporized") for year in years))

    def make() -> Term:
        return _rate(
            plant, kind, sheet.over(sheet.history(plant.fixed["history"], _HISTORY_YEARS), over), number, "hist"
        )

    return sheet.once(("history", kind), make)


def tested_electricity(plant: Plant, number: int) -> Term:
    return _tested(plant, "EL", number, lambda test: plant.sheet.given(test["electricity_used"]))


def tested_fuel(plant: Plant, number: int) -> Term:
    sheet, subscript = plant.sheet, f"{plant.code},com"

    def emitted(test: Entry) -> Term:
        if not test.given:
            return lacking(test["fuel_used"].unknown)
        if not (fuels := burned(sheet, test["fuel_used"])):
            return Term(0.0)
        sheet.run.apply_reading("test_fuel")
        blend = Blend(sheet, fuels, "lower", None, subscript, equation(number))
        in_project = [entry.key for year in sheet["years"] for entry in burned(sheet, year[plant.key]["fuel_used"])]
        named = [plant.fixed[key].value for key in ("baseline_fuel", "manufacturer_fuel") if plant.fixed[key].given]
        energy = blend.energy(f"FF_{subscript}", f"Fuel burned in the test of {plant.title}", equation(number))
        return energy * blend.emission_factor([*in_project, *named])

    return _tested(plant, "FF", number, emitted)


def _tested(plant: Plant, kind: str, number: int, used: Callable[[Entry], Term]) -> Term:
    def make() -> Term:
        test = plant.fixed["commissioning_test"]
        return _rate(plant, kind, used(test) / plant.sheet.given(test[plant.output_key]), number, "com")

    return plant.sheet.once(("test", plant.key, kind), make)


def _rate(plant: Plant, kind: str, term: Term, number: int, arm: str = "") -> Term:
    unit, what = _RATES[kind]
    symbol, meaning = f"k_{plant.code},{kind}", f"Baseline {what} per unit of {plant.title}"
    if arm:
        symbol, meaning = f"{symbol},{arm}", f"{meaning}, from {ARMS[arm]}"
    elif symbol == "k_AS,EL":
        # The text gives this one rate the year's index.
        symbol += ",y"
    return term.named(symbol, f"{unit}/{plant.output.unit}", meaning, equation(number))
