"""AM0115, coke oven gas to LNG: equations 1 to 5."""

from cdmcheck.common.logic import Unknown
from cdmcheck.emissions import pipeline, tool03, tool05
from cdmcheck.emissions.worksheet import Balance, Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, apply, constant, lacking, mean, total

_HISTORY_YEARS = 3


def balance(sheet: Worksheet, year: Entry, period: Period) -> Balance:
    baseline = baseline_emissions(sheet, year, period)
    project = project_emissions(sheet, year, period)
    leakage = constant(0, "LE_y", "tCO2e", "Leakage, which the methodology takes as zero", "AM0115, paragraph 29")
    reductions = (baseline - project - leakage).named("ER_y", "tCO2e", "Emission reductions", "AM0115, equation 5")
    return Balance(baseline, project, leakage, reductions)


def baseline_emissions(sheet: Worksheet, year: Entry, period: Period) -> Term:
    emissions = eligible_lng(sheet, year, period) * sheet.given(year["methane_in_lng"]) * 44 / 16
    return emissions.named("BE_y", "tCO2e", "Baseline emissions", "AM0115, equation 1")


def eligible_lng(sheet: Worksheet, year: Entry, period: Period) -> Term:
    flared = wasted_before(sheet, "coke_plants", "cog_flared", "Q_COG,BL", "COG")
    share = apply("cap", sheet.for_length_of(period, flared), sheet.given(year["cog_used"]))
    carbon_feeding = sheet.evaluate("carbon_feeding")
    if isinstance(carbon_feeding, Unknown):
        share *= lacking(carbon_feeding)
    elif carbon_feeding:
        vented = wasted_before(sheet, "carbon_sources", "vented", "Q_CO2,BL", "CO2 and CO")
        share *= apply("cap", sheet.for_length_of(period, vented), sheet.given(year["carbon_source_used"]))
    eligible = share * sheet.given(year["lng_produced"])
    return eligible.named("FC_LNG,y", "t", "LNG that is eligible for crediting", "AM0115, equation 2")


def wasted_before(sheet: Worksheet, section: str, key: str, symbol: str, gas: str) -> Term:
    """The three-year mean of what was flared or vented, summed over the plants."""

    def of_plant(plant: Entry) -> Term:
        years = sheet.history(plant["history"], _HISTORY_YEARS)
        return sheet.over(years, lambda rows: mean([sheet.given(row[key]) for row in rows]))

    def of_all() -> Term:
        wasted = sheet.over(sheet.rows(sheet[section]), lambda plants: total(map(of_plant, plants)))
        cite = sheet[section].field.fields["history"].fields[key].cite
        return wasted.named(symbol, "Nm3", f"{gas} flared or vented in a year before the project", cite)

    return sheet.once(symbol, of_all)


def project_emissions(sheet: Worksheet, year: Entry, period: Period) -> Term:
    fuel = tool03.combustion(sheet, year["fuel_used"], period=period)
    used = sheet.given(year["electricity_used"])
    electricity = tool05.Supply(sheet, period, used).emissions(used)
    sources = [
        fuel.named("PE_FC,y", "tCO2e", "Project emissions from fossil fuel", "AM0115, paragraph 24"),
        electricity.named("PE_EC,y", "tCO2e", "Project emissions from electricity", "AM0115, paragraph 25"),
        pipeline_emissions(sheet, year, period),
    ]
    if year["other_feed_gas_emissions"].given:
        sources.append(sheet.given(year["other_feed_gas_emissions"]))
    return total(sources).named("PE_y", "tCO2e", "Project emissions", "AM0115, equation 3")


def pipeline_emissions(sheet: Worksheet, year: Entry, period: Period) -> Term:
    leaked = pipeline.gas_leaked(sheet, year["pipeline_hours"], period)
    emissions = pipeline.methane_gwp(sheet) / 1000 * sheet.given(year["methane_in_cog"]) * leaked
    return emissions.named("PE_CH4_pipeline,y", "tCO2e", "Project emissions from pipeline leaks", "AM0115, equation 4")
