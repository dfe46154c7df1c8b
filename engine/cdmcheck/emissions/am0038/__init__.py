"""AM0038, a more efficient submerged arc furnace: equations 1 to 13."""

from cdmcheck.emissions import tool07
from cdmcheck.emissions.am0038 import history
from cdmcheck.emissions.am0038.materials import Materials
from cdmcheck.emissions.worksheet import Balance, Worksheet
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.terms.term import Term, apply, constant, minimum


def balance(sheet: Worksheet, year: Entry, period: Period) -> Balance:
    production = credited_production(sheet, year, period)
    grid = tool07.grid_factor(sheet, period)
    baseline = baseline_emissions(sheet, production, grid)
    project = project_emissions(sheet, year, production, grid)
    leakage = leakage_emissions(sheet, year)
    reductions = (baseline - project - leakage).named("ER_y", "tCO2e", "Emission reductions", "AM0038, equation 13")
    return Balance(baseline, project, leakage, reductions, yardsticks=yardsticks(sheet, year))


def yardsticks(sheet: Worksheet, year: Entry) -> tuple[Term, ...]:
    """For the ruleset's doubts, each for a tonne of alloy."""
    materials, made = Materials(sheet, year), sheet.given(year["production"])
    alike, electrodes = (
        apply("ratio", each, made) for each in (materials.emitted_as_before(), materials.electrodes([year]))
    )
    return (
        alike.named("EF_alike,y", "tCO2e/t", "On-site emissions at the baseline's factors"),
        electrodes.named("q_electrodes,y", "t/t", "Electrodes used"),
        history.electrodes(sheet),
    )


def credited_production(sheet: Worksheet, year: Entry, period: Period) -> Term:
    if period.length_in_years != 1:
        sheet.run.apply_reading("part_years")
    capped = minimum(sheet.given(year["production"]), sheet.for_length_of(period, history.production(sheet)))
    return capped.named("QP_y,max", "t", "Production that the baseline and the project count", "AM0038, equation 3")


def baseline_emissions(sheet: Worksheet, production: Term, grid: Term) -> Term:
    offsite = production * history.specific_consumption(sheet) * grid
    offsite = offsite.named("BE_y,offsite", "tCO2e", "Baseline emissions from grid electricity", "AM0038, equation 2")
    printed = production * history.onsite_factor(sheet)
    onsite = printed * (1 - history.uncertainty(sheet))
    onsite = onsite.named("BE_y,onsite", "tCO2e", "Baseline emissions from reductants and paste", "AM0038, equation 6")
    onsite = onsite.printed_as(printed, "uncertainty")
    return (offsite + onsite).named("BE_y", "tCO2e", "Baseline emissions", "AM0038, equation 1")


def project_emissions(sheet: Worksheet, year: Entry, production: Term, grid: Term) -> Term:
    monitored, electricity = sheet.given(year["production"]), sheet.given(year["electricity_used"])
    materials = Materials(sheet, year)
    emitted = materials.emitted([year])
    specific = apply("ratio", electricity, monitored)
    specific = specific.named("sec_p,y", "MWh/t", "Electricity used for a tonne of alloy", "AM0038, equation 10")
    factor = apply("ratio", emitted, monitored)
    factor = factor.named("EF_p,y,onsite", "tCO2e/t", "On-site emissions for a tonne of alloy", "AM0038, equation 12")
    offsite, printed = production * specific * grid, production * factor
    if monitored.value == 0:
        sheet.run.apply_reading("idle_furnace")
        offsite = apply("if_above", monitored, 0, offsite, electricity * grid)
        printed = apply("if_above", monitored, 0, printed, emitted)
    elif production.value not in (None, monitored.value):
        sheet.run.apply_reading("monitored_production")
    offsite = offsite.named("PE_y,offsite", "tCO2e", "Project emissions from grid electricity", "AM0038, equation 9")
    onsite = printed * (1 + materials.uncertainty([year]))
    onsite = onsite.named("PE_y,onsite", "tCO2e", "Project emissions from reductants and paste", "AM0038, equation 11")
    onsite = onsite.printed_as(printed, "uncertainty")
    return (offsite + onsite).named("PE_y", "tCO2e", "Project emissions", "AM0038, equation 8")


def leakage_emissions(sheet: Worksheet, year: Entry) -> Term:
    if year["leakage"].given:
        return sheet.given(year["leakage"]).named("L_y", "tCO2e", "Leakage", "AM0038, leakage")
    return constant(0, "L_y", "tCO2e", "Leakage, of which the methodology expects none", "AM0038, leakage")
