"""Workbooks recalculated by LibreOffice, as written and after inputs are changed, against the engine."""

import random
from dataclasses import dataclass, field

import pytest

from cdmcheck.reports.formats import render_report
from helpers import office
from helpers.cash_flows import Plant
from helpers.renewables import GEOTHERMAL, RETROFIT
from helpers.scenarios import assess

pytestmark = pytest.mark.office
OPTION = "investment.options[0]"
TAXED = {
    "investment.tax": {"rate": "25 %", "depreciation_years": 7.5, "carry_losses_forward": True},
    "investment.credit_price": 60,
    "investment.discount_rate": None,
    "investment.benchmark": {"kind": "wacc", "cost_of_equity": "14 %", "cost_of_debt": "7 %"},
    f"{OPTION}.lines[9]": {
        "name": "Insurance",
        "kind": "cost",
        "share": "1 %",
        "share_of": "investment",
        "years": "2017-2036",
    },
    f"{OPTION}.lines[10]": {"name": "Levy", "kind": "tax", "share": "2 %", "share_of": "LNG sales"},
}
EQUITY = {
    "investment.indicator": "equity_irr",
    "investment.debt_share": "60 %",
    f"{OPTION}.lines[9]": {"name": "Loan", "kind": "financing", "amounts": {"2017-2026": 45}},
}
DELIVERIES = {
    "fuels.diesel.deliveries": [
        {"year": 2017, "quantity": f"{2 + n} t", "ncv": f"{42 + n / 100} GJ/t"} for n in range(30)
    ],
    "electricity": {"grid": {"plants": "grid-plants.csv", "method": "simple"}, "transmission_losses": "6 %"},
}
GRID = {"plants": "grid-plants.csv"}
EX_POST = {
    "electricity": {"grid": GRID | {"method": "average", "vintage": "ex_post"}},
    **{f"years[{row}].year": 2019 + row for row in range(3)},
}
TWO_RATES = {
    f"{OPTION}.lines": [
        {"name": "Plant", "kind": "investment", "amounts": {"0": 100}},
        {"name": "Sales", "kind": "revenue", "amounts": {"1": 230}},
        {"name": "Clean-up", "kind": "cost", "amounts": {"2": 132}},
    ],
    "investment.discount_rate": "8 %",
}
FOLLOWING = {
    f"{OPTION}.lines[2]": {"name": "LNG sales", "kind": "revenue", "quantity": "lng_produced", "price": 2400},
    "investment.credit_price": 60,
}
START_UP = {
    "explanations.liquefaction_takes_power": {
        "reason": "The first year includes the test runs of the compressors.",
        "evidence": ["feasibility"],
    }
}
MANY_LINES = {
    f"{OPTION}.lines[{9 + n}]": {
        "name": f"Small {n}",
        "kind": kind,
        "amounts": {f"{2017 + n % 3}-2036": 0.01 + n / 1e3},
    }
    for n, kind in enumerate(["cost", "revenue", "cost"] * 4)
}


@dataclass
class Trial:
    scenario: str
    case: dict = field(default_factory=dict)
    # What is typed into the workbook, by its place in the case. None nudges every input.
    typed: dict | None = None

    @property
    def moments(self):
        return ("before", "after") if self.typed is None else ("after",) if self.typed else ("before",)


TRIALS = {
    "am0115": Trial("am0115"),
    "am0081": Trial("am0081"),
    "am0088": Trial("am0088-new-terminal"),
    "log": Trial("am0088", typed={}),
    "am0038": Trial("am0038"),
    "programme": Trial("am0038-programme"),
    "tool01": Trial("tool01", typed={}),
    "tool02": Trial("tool02"),
    "failed": Trial("am0115-not-eligible"),
    "taxed": Trial("am0115", TAXED),
    "equity": Trial("am0115", EQUITY),
    "vat": Trial("cdm9159"),
    "annuity": Trial("cdm8940", typed={}),
    "minimum_tax": Trial("cdm10112"),
    **{f"plant{seed}": Trial("tool01", {"investment": Plant(seed).investment}) for seed in (1, 2)},
    "longer_loan": Trial(
        "tool01",
        {"investment": Plant(1).investment},
        {"investment.loan.years": 17, "investment.loan.grace_years": 2, "investment.loan.rate": 0},
    ),
    "following": Trial("am0115", FOLLOWING),
    "many_lines": Trial("am0115", MANY_LINES),
    "reservoir": Trial("acm0002", {"years[0].gross_generation": 163000}),
    "small_hydro": Trial("ams-i.d"),
    "retrofit": Trial("acm0002", RETROFIT | {"existing_plant.replacement_date": "2019-07-01"}),
    "geothermal": Trial("acm0002", GEOTHERMAL),
    "reservoir_shrunk": Trial("acm0002", {"reservoirs[0].power_density": None}, {"reservoirs[0].area": 1900000}),
    "lifted": Trial("am0115", typed={f"{OPTION}.lines[2].amounts.2017-2036": 290}),
    "nearly_lifted": Trial("am0115", typed={f"{OPTION}.lines[2].amounts.2017-2036": 225}),
    "long_sums": Trial("am0115", DELIVERIES),
    "adjusted_margin": Trial("am0115", {"electricity": {"grid": GRID | {"method": "simple_adjusted"}}}, {}),
    "ex_post_margin": Trial("am0115", EX_POST, {}),
    "two_rates": Trial("cdm5802", TWO_RATES, {}),
    "part_year": Trial("am0115", {"project.crediting_period.start": "2017-04-01"}, {}),
    "deficit": Trial("am0115", START_UP, {"years[0].electricity_used": 450000}),
    "condition_mended": Trial("am0115", typed={"coke_plants[0].years[1].cog_generated": 520000000}),
    "condition_broken": Trial("am0115", typed={"coke_plants[0].years[0].coke": 1000000}),
    # Exactly 10 % above the maximum of 74,000 t for 1,620,000 t of coal.
    "condition_at_its_limit": Trial(
        "am0115", {"coke_plants[0].years[0].coal": 1620000}, {"coke_plants[0].years[0].co_products": 81400}
    ),
    "blank_filled_in": Trial("am0115", {"years[0].lng_produced": None}, {"years[0].lng_produced": 50000}),
}


def nudged(cells):
    """Every input moved by up to 0.4 %, which no check of the case refuses."""
    chance = random.Random(4)
    fixed = ("count", "round_trips", "sensitivity.change", "loan.years", "grace_years")
    return {path: cell.value * (1 - chance.random() / 250) for path, cell in cells.items() if not path.endswith(fixed)}


@pytest.fixture(scope="module")
def outcomes(tmp_path_factory):
    """For each trial: the engine's result and the recalculated workbook, before and after the change."""
    files, engine, written = {}, {}, {}
    for name, trial in TRIALS.items():
        engine[name, "before"] = assess(trial.scenario, trial.case)
        written[name] = render_report(engine[name, "before"], "xlsx")
        book = office.formulas(written[name])
        if "before" in trial.moments:
            files[f"{name}-before.xlsx"] = office.without_cache(book)
        if "after" not in trial.moments:
            continue
        cells = office.input_cells(book)
        typed = trial.typed or nudged(cells)
        changes = {}
        for path, value in typed.items():
            cells[path].value = value
            unit = cells[path].offset(column=1).value
            is_money = "investment." in path and not (".quantity." in path or (path.endswith(".price") and "/" in unit))
            is_bare = not unit or unit == "%" or is_money
            changes[f"{path}.value"] = value if is_bare else f"{value!r} {unit}"
        engine[name, "after"] = assess(trial.scenario, trial.case | changes)
        files[f"{name}-after.xlsx"] = office.without_cache(book)
    converted = office.convert(files, "xlsx", tmp_path_factory.mktemp("workbooks"))
    return engine, written, {tuple(name[:-5].split("-")): office.values(book) for name, book in converted.items()}


def close(figure):
    if isinstance(figure, str):
        return figure
    return "not known" if figure is None else pytest.approx(figure, rel=1e-9, abs=1e-9)


def check_emissions(summary, assessment, heading):
    table = office.table_after(summary, heading)
    for year in assessment.emissions.years:
        figures = (year.baseline, year.project, year.leakage, year.reductions, year.creditable)
        assert table[year.period] == [close(figure) for figure in figures]
    assert table["Total"][-1] == assessment.emissions.total_creditable


def check_returns(book, assessment, heading, suffix):
    investment = assessment.additionality.investment
    table = office.table_after(book["Summary"], heading)
    own = next(row for name, row in table.items() if name.startswith("The project without credits"))
    assert own[0] == close(investment.npv)
    assert own[1] in ("several", "none") if investment.irr is None else own[1] == close(investment.irr)
    if assessment.verdict != "not_eligible" and investment.npv_with_credits is not None:
        expected = [close(investment.npv_with_credits), close(investment.irr_with_credits)]
        assert table["The project with the revenue from credits"][:2] == expected
    rows = book[f"Sensitivity{suffix}"].iter_rows(min_row=6, values_only=True) if investment.sensitivity else ()
    for variation, row in zip(investment.sensitivity, rows, strict=False):
        assert (row[0], *row[2:4]) == (variation.variable, close(variation.change), close(variation.npv))
        assert variation.irr is None or row[4] == close(variation.irr)


@pytest.mark.parametrize(
    ("name", "moment"),
    [(name, moment) for name, trial in TRIALS.items() for moment in trial.moments],
)
def test_recalculated_results_are_the_engines(outcomes, name, moment):
    engine, _, recalculated = outcomes
    assessment, book = engine[name, moment], recalculated[name, moment]
    if assessment.units:
        check_emissions(book["Summary"], assessment, "The programme")
    for number, unit in enumerate(assessment.units or [assessment], 1):
        owner = f"{unit.case.name} ({unit.verdict.replace('_', ' ')}): " if assessment.units else ""
        # The workbook warns of a reversed verdict, and goes on showing the credits.
        if unit.emissions.years and name != "lifted":
            check_emissions(book["Summary"], unit, f"{owner}Emissions")
        if unit.additionality.investment.npv is not None:
            check_returns(book, unit, f"{owner}Investment", f" {number}" if assessment.units else "")


@pytest.mark.parametrize(
    "name", [name for name, trial in TRIALS.items() if "before" in trial.moments and name != "log"]
)
def test_every_cached_value_is_what_its_formula_gives(outcomes, name):
    _, written, recalculated = outcomes
    for sheet in office.values(written[name]):
        again = recalculated[name, "before"][sheet.title]
        for row in sheet.iter_rows():
            for cell in row:
                if isinstance(cell.value, int | float) or cell.value in ("none", "not known"):
                    assert again[cell.coordinate].value == close(cell.value), f"{sheet.title}!{cell.coordinate}"


def credits(outcomes, name):
    table = office.table_after(outcomes[2][name, "after"]["Summary"], "Emissions")
    return {period: row[-1] for period, row in table.items()}, table


def test_a_deficit_typed_in_is_carried_into_later_years(outcomes):
    earned, table = credits(outcomes, "deficit")
    deficit = -table["2017"][3]
    assert deficit > table["2018"][3] > 0
    assert (earned["2017"], earned["2018"], earned["2019"]) == (0, 0, 0)
    assert earned["2020"] == int(table["2018"][3] + table["2020"][3] - deficit)


def test_a_monitored_condition_follows_its_inputs(outcomes):
    assert credits(outcomes, "condition_mended")[0]["2019"] > 0
    assert credits(outcomes, "condition_broken")[0]["2017"] == 0
    assert credits(outcomes, "condition_at_its_limit")[0]["2017"] > 0


def banner(outcomes, name, moment="after"):
    summary = outcomes[2][name, moment]["Summary"]
    return summary["A2"].value, [row[0] for row in office.table_after(summary, "Does the verdict").values()]


def test_the_summary_warns_when_a_changed_input_reverses_the_verdict(outcomes):
    assert banner(outcomes, "am0115", "before") == ("Eligible under AM0115.", ["still so"] * 4)
    for name, verdict, first in (("lifted", "not_eligible", "REVERSED"), ("nearly_lifted", "undetermined", "still so")):
        text, tests = banner(outcomes, name)
        assert (outcomes[0][name, "after"].verdict, tests[:2]) == (verdict, [first, "REVERSED"])
        assert text.startswith("WARNING")
        assert "Eligible" not in text


def test_the_summary_says_when_inputs_were_changed_and_the_findings_stand(outcomes):
    text, tests = banner(outcomes, "am0115")
    assert (text.startswith("Inputs have been changed"), tests) == (True, [*["still so"] * 3, "changed"])


def test_an_hourly_log_is_summed_from_its_rows(outcomes):
    book = office.formulas(outcomes[1]["log"])
    hours = list(book["Log 2013"].iter_rows(min_row=3, values_only=True))
    cold = next(row[4].value for row in book["Emissions"].iter_rows() if "hours of" in str(row[1].value))
    assert cold == f"=SUM('Log 2013'!$E$3:$E${len(hours) + 2})"
    assert hours[0][4] == "=B3*(D3-C3)"
    recalculated = outcomes[2]["log", "before"]["Emissions"].iter_rows(values_only=True)
    by_hand = sum(flow * (outlet - inlet) for _, flow, inlet, outlet, _ in hours)
    assert next(row[4] for row in recalculated if "hours of" in str(row[1])) == close(by_hand)


def test_both_rates_of_a_cash_flow_are_found(outcomes):
    rows = outcomes[2]["two_rates", "before"]["Cash flow"].iter_rows(values_only=True)
    assert [row[2] for row in rows if row[0] == "IRR"] == [close(0.1), close(0.2)]


def test_a_grid_margin_follows_a_plants_fuel(tmp_path):
    written = render_report(assess("am0115", DELIVERIES), "xlsx")
    book = office.formulas(written)
    header, *rows = book["Plants 2019"].iter_rows(min_row=2)
    fuel = next(at for at, cell in enumerate(header) if "FC_m" in cell.value)
    next(row for row in rows if row[0].value == "Harbour: natural gas (Nm3)")[fuel].value = 0
    changed = office.convert({"a.xlsx": office.without_cache(book)}, "xlsx", tmp_path)["a.xlsx"]
    before, after = (
        {row[0]: row[4] for row in office.values(each)["Emissions"].iter_rows(values_only=True)}
        for each in (written, changed)
    )
    # 640 million Nm3 at 36.2 MJ and the IPCC's lower 54.3 tCO2/TJ, over the fossil plants' 11,230 GWh.
    assert before["EF_OM,x1"] - after["EF_OM,x1"] == close(640 * 36.2 * 54.3 / 11_230_000)
    assert after["PE_y"] < before["PE_y"]
