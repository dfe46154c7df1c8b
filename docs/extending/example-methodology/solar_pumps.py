"""The equations of XM0001, an invented methodology."""

from cdmcheck.equations import Balance, Entry, Period, Worksheet, constant, fuel_emissions


def balance(sheet: Worksheet, year: Entry, period: Period) -> Balance:
    displaced = sheet.given(year["solar_energy"]) * sheet.constant("diesel_factor")
    baseline = displaced.named("BE_y", "tCO2e", "Baseline emissions", "XM0001, equation 1")
    burned = fuel_emissions(sheet, year["fuel_used"], period)
    project = burned.named("PE_y", "tCO2e", "Project emissions", "XM0001, equation 2")
    leakage = constant(0, "LE_y", "tCO2e", "Leakage", "XM0001, paragraph 6")
    reductions = (baseline - project - leakage).named("ER_y", "tCO2e", "Emission reductions", "XM0001, equation 3")
    return Balance(baseline, project, leakage, reductions)
