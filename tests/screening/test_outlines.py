"""Sites that are known by a dozen figures."""

import numpy_financial as npf
import pytest

from cdmcheck import InputError, evaluate, load_case
from cdmcheck.rules.library import find_ruleset, ruleset_files
from cdmcheck.screening.outlines.estimates import estimate
from cdmcheck.screening.sites import screen_sites

HEADER = (
    "Site,Methodology,Country,Capex (M CNY),LNG output (t/yr),LNG price (CNY/t),O&M (M CNY/yr),Electricity (MWh/yr),"
    "Power price (CNY/kWh),Grid factor (tCO2/MWh),COG flared (million Nm3/yr),Coke plant age (years),"
    "Project life (years),Benchmark"
)
ALDER = 'Alder,AM0115,China,600,"80,000",2700,94,76000,0.68,0.76,280,9,20,12%'
BIRCH = 'Birch,AM0115,China,700,"80,000",2550,94,76000,0.68,0.76,280,9,20,12%'
CEDAR = 'Cedar,AM0115,China,300,"80,000",4500,94,76000,0.68,0.76,280,9,20,12%'
DOGWOOD = 'Dogwood,AM0115,China,700,"80,000",2550,94,76000,0.68,0.76,280,1,20,12%'
TYPED = {
    **{"currency": "CNY", "investment": "700", "lng_output": "80,000", "lng_price": "2550", "operating_cost": "94"},
    **{"electricity_used": "76000", "power_price": "0.68", "grid_factor": "0.76", "cog_flared": "280 million"},
    **{"coke_plant_age": "9", "project_life": "20", "benchmark": "12 %"},
}


def screened(*rows, header=HEADER):
    return screen_sites("\n".join((header, *rows)), "sites.csv")


def typed(**changes):
    return estimate(find_ruleset("AM0115"), TYPED | changes).outcome


def irr(capex, price):
    return npf.irr([-capex, *[80_000 * price / 1e6 - 94 - 76 * 0.68] * 20])


@pytest.fixture(scope="module")
def four():
    return screened(ALDER, BIRCH, CEDAR, DOGWOOD)


def test_outlook_irr_and_rank(four):
    outcomes = [site.outcome for site in four.sites]
    assert [each.outlook for each in outcomes] == ["marginal", "promising", "ruled_out", "ruled_out"]
    assert [each.verdict for each in outcomes] == ["undetermined", "undetermined", "not_eligible", "not_eligible"]
    expected = [irr(600, 2700), irr(700, 2550), irr(300, 4500), irr(700, 2550)]
    assert [each.figures.irr for each in outcomes] == pytest.approx(expected)
    assert outcomes[0].reversals == (
        f"With “LNG sales” 10 % higher it pays without credits, at an IRR of {irr(600, 2970) * 100:.2f} %.",
    )
    assert [site.name for _, site in four.ranked][:2] == ["Birch", "Alder"]


def test_credits_and_the_price_at_which_they_close_the_gap(four):
    figures = four.sites[1].outcome.figures
    # The methane in the LNG, less the electricity with 20 % losses. The pipeline leaks a little.
    assert figures.credits_per_year == pytest.approx(80_000 * 0.98 * 44 / 16 - 76_000 * 0.76 * 1.2, abs=200)
    net, sold = 204 - 94 - 76 * 0.68, figures.credits_per_year * figures.break_even_credit_price / 1e6
    assert npf.irr([-700, *[net + sold] * 10, *[net] * 10]) == pytest.approx(0.12)


def test_assumptions_are_sourced_and_ranked_and_what_is_given_is_none_of_them(four):
    assumptions = four.sites[1].assumptions
    ids = [each.id for each in assumptions]
    assert all(each.source and each.effect for each in assumptions)
    assert ids.index("lng_plant_is_new") < ids.index("cog_used") < ids.index("grid_losses") < ids.index("start_date")
    assert {"benchmark", "project_life"}.isdisjoint(ids)
    later = npf.irr([-350, -350, *[204 - 94 - 76 * 0.68] * 20])
    assert assumptions[ids.index("construction_years")].effect == f"With 2 years, the IRR is {later * 100:.2f} %."


def test_typed_figures_give_what_the_row_gives(four):
    assert typed().figures == pytest.approx(four.sites[1].outcome.figures)


def test_a_fact_in_the_row_takes_the_place_of_its_assumption():
    yes, no = screened(f"{BIRCH},Yes", f"{BIRCH},No", header=f"{HEADER},New LNG plant?").sites
    assert "lng_plant_is_new" not in [each.id for each in yes.assumptions]
    assert (yes.outcome.outlook, no.outcome.outlook) == ("promising", "ruled_out")


def test_tax_is_charged_where_the_row_has_it():
    net = 204 - 94 - 76 * 0.68
    taxed = [net - 0.25 * max(0, net - 70)] * 10 + [net * 0.75] * 10
    assert typed(tax_rate="25 %").figures.irr == pytest.approx(npf.irr([-700, *taxed]))


def test_revenue_takes_the_place_of_the_price():
    outcome = typed(lng_price="", revenue="216")
    assert (outcome.outlook, outcome.figures.irr) == ("promising", pytest.approx(irr(700, 2700)))


def test_a_lacking_figure_is_asked_for_and_never_taken_for_zero():
    outcome = typed(operating_cost="")
    assert (outcome.outlook, outcome.figures.irr, outcome.missing[0].fact) == (None, None, "operating_cost")
    assert typed(operating_cost="", coke_plant_age="2").outlook == "ruled_out"


def test_an_assumed_benchmark_rules_nothing_out_that_a_likely_one_would_not():
    near, far = typed(benchmark="", investment="600", lng_price="2700"), typed(benchmark="", lng_price="4500")
    assert (near.verdict, near.outlook, near.assumptions[0].id) == ("undetermined", "marginal", "benchmark")
    assert far.outlook == "ruled_out"


def test_an_impossible_site_ranks_last():
    result = screened(BIRCH.replace("Birch", "Slip").replace("China", "Germany"), DOGWOOD, BIRCH)
    assert [site.name for _, site in result.ranked] == ["Birch", "Dogwood", "Slip"]
    slip = result.sites[0].outcome
    assert (slip.outlook, slip.doubts[0].weight) == ("ruled_out", "impossible")


def test_a_late_start_comes_with_the_caveat():
    assert "2020" in typed(start_date="2027").caveats[0]
    assert "No start date is given" in typed().caveats[0]
    assert not typed(start_date="2009-06-01").caveats


def test_a_young_plant_is_ruled_out_by_its_column_and_with_no_doubt_on_records_that_nobody_gave(four):
    outcome = four.sites[3].outcome
    assert outcome.failures[0].change == "Needs “Coke plant age (years)” to be at least 3 years (now 1 year)."
    assert not outcome.doubts


def test_a_row_of_sums_is_no_site_whatever_it_is_called():
    result = screened(ALDER, BIRCH, CEDAR, 'Portfolio,,,1600,"240,000",,282,228000,,,840,,,')
    assert len(result.sites) == 3
    assert "Row 5, 'Portfolio', is not taken for a site." in result.notes


@pytest.mark.parametrize(
    ("changes", "fields"),
    [
        ({"investment": "lots", "benchmark": "150 %"}, {"investment", "benchmark"}),
        ({"investment": "700000000"}, {"investment"}),
        ({"investment": "-700"}, {"investment"}),
        ({"lng_price": "400 USD/t"}, {"lng_price"}),
        ({"lng_output": "240 t/d"}, {"lng_output"}),
    ],
)
def test_bad_figures_are_named(changes, fields):
    with pytest.raises(InputError) as caught:
        typed(**changes)
    assert {problem.field for problem in caught.value.problems} == fields


@pytest.mark.parametrize("suffix", ["yaml", "xlsx"])
def test_a_saved_outline_still_asks_for_what_it_assumed(cli, tmp_path, suffix):
    (tmp_path / "sites.csv").write_text(f"{HEADER}\n{ALDER}\n{BIRCH}\n", encoding="utf-8")
    saved = tmp_path / f"birch.{suffix}"
    assert cli("screen", tmp_path / "sites.csv", "--site", "birch", "-o", saved).status == 0
    result = evaluate(load_case(saved), screening=True)
    assert (result.case.name, result.verdict) == ("Birch", "undetermined")
    assert result.additionality.investment.irr == pytest.approx(irr(700, 2550))
    asked = {question.fact for question in result.missing}
    assert {"lng_plant_is_new", "alternatives", "years[0].cog_used", "investment.tax_basis"} <= asked
    assert {"investment.discount_rate", "years[0].lng_produced"}.isdisjoint(asked)
    assert cli("screen", tmp_path / "sites.csv", "--site", "birch", "-o", saved).status == 2


@pytest.mark.parametrize("name", [name for name in ruleset_files() if find_ruleset(name).kind == "methodology"])
def test_each_methodologys_example_table_has_an_outlook(cli, tmp_path, name):
    table = tmp_path / ("sites.xlsx" if name == "AM0115" else "sites.csv")
    assert cli("init", name, "--sites", "--example", "-o", table).status == 0
    result = cli("screen", table, "--json").json
    assert {column["state"] for column in result["columns"]} == {"matched"}
    (site,) = result["sites"]
    assert site["outlook"] in ("promising", "marginal")
    assert site["credits_per_year"] > 0
    assert not [doubt for doubt in site["doubts"] if doubt["serious"]]


def test_a_site_that_earns_nothing_is_not_promising():
    outcome = typed(cog_flared="30 million")
    assert (outcome.outlook, outcome.figures.credits_per_year) == ("marginal", 0)
    assert outcome.reversals == ("It earns no credits on these figures.",)


def test_a_host_in_annex_i_is_ruled_out_and_earns_no_figure():
    outcome = typed(country="Germany")
    assert (outcome.outlook, outcome.figures.credits_per_year) == ("ruled_out", None)
    assert [doubt.id for doubt in outcome.doubts] == ["host_is_outside_annex_i"]


def test_an_assumed_start_keeps_the_methodologys_own_caveat():
    header = "Site,Methodology,Technology,Capacity (MW),Generation (GWh),Capex (M USD),Opex (M USD),Tariff (USD/MWh),"
    header += "Grid factor,Project life,WACC"
    (site,) = screened("A,ACM0002,wind,50,130,80,2,70,0.85,20,10%", header=header).sites
    official, late = site.outcome.caveats
    assert "official text" in official
    assert "31 December 2020" in late
