"""Tables under their owners' headers. All figures are invented."""

import pytest

from cdmcheck import InputError
from cdmcheck.screening.sites import screen_sites
from helpers.scenarios import scenario

# One site, each time in other words and units.
TABLES = [
    (
        "Project;Total investment (万元);Annual LNG production (万吨/年);LNG selling price, RMB/t;"
        "Annual operating costs (10,000 CNY);Power consumption (GWh);Electricity tariff (CNY/MWh);Grid EF (kgCO2/kWh);"
        "Coke oven gas flared (10^8 Nm3/a);Age of coke plant;Lifetime (yrs);Hurdle rate (%);Methodology",
        "A;60000;8;2700;9400;76;680;0,76;2,8;9;20;12;AM0115",
    ),
    (
        "site_name,capex_musd,lng_output_tpa,lng_price_usd_per_t,opex_musd,electricity_mwh,power_price_usd_per_kwh,"
        "grid_ef,cog_flared_nm3,coke_plant_age_years,project_life_yrs,discount_rate,methodology",
        "A,600,80000,2700,94,76000,0.68,0.76,280000000,9,20,0.12,am0115",
    ),
    (
        "Name,CAPEX [million CNY],LNG capacity [kt/y],Price of LNG [CNY per tonne],OPEX [million CNY p.a.],"
        "Electricity use [MWh p.a.],Electricity price [CNY/kWh],Grid emission factor [t CO2/MWh],"
        "Flared COG [mln Nm3/yr],Coke oven age [years],Operating life,WACC,Tax rate,CDM methodology",
        "A,600,80,2700,94,76000,0.68,0.76,280,9,20,12%,0%,AM0115 v1.0",
    ),
    (
        "项目名称,总投资（万元）,LNG年产量（吨）,LNG价格（元/吨）,年运营成本（万元）,年用电量（万千瓦时）,电价（元/千瓦时）,"
        "电网排放因子,焦炉煤气放散量（万标方）,焦炉运行年限,运营期（年）,基准收益率,方法学",
        "A,60000,80000,2700,9400,7600,0.68,0.76,28000,9,20,12%,AM0115",
    ),
    (
        "No.,Plant,Investment ($m),Revenue ($m/yr),LNG (t/yr),O & M cost ($m/yr),Electricity cost ($m/yr),"
        "Annual electricity consumption (kWh),Combined margin,Surplus COG (Nm3/year),"
        "How long has the coke plant been running?,Benchmark IRR (post-tax),Method",
        "1,A,$600,216,80000,94,51.68,76000000,0.76,280000000,9,12%,AM0115",
    ),
    (
        "Site,Capex,LNG output,LNG price,O&M,Electricity,Power price,Grid factor,COG flared,Coke plant age,Benchmark",
        "A,CNY 600m,80 kt/yr,¥2700/t,94 million CNY,76 GWh,0.68 CNY/kWh,0.76,280 million,9 years,12",
    ),
    (
        "Works,Capital cost in million CNY,LNG produced per year (tonnes),LNG price per tonne (CNY),"
        "Operation & maintenance (CNY million per year),Electricity consumed per year (MWh),"
        "Cost of electricity (CNY/kWh),Emission factor of the grid,Gas currently flared (million Nm3),"
        "Years the coke plant has been operating,Required rate of return,Methodology",
        "A,600,80000,2700,94,76000,0.68,0.76,280,9,12%,AM0115",
    ),
]
PIPELINE = """Site,Province,New LNG plant?,COG currently flared?,Years in operation,LNG output (t/yr),Capex (M CNY),IRR
Alder,Shanxi,Yes,Yes,9,80000,600,6%
Birch,Inner Mongolia,Yes,No,12,80000,800,14%
Cedar,Hebei,No,Yes,1,50000,300,18%
"""


def screen(text, base="am0115", mapping=None):
    return screen_sites(text, "sites.csv", scenario(base) if base else None, mapping=mapping)


def verdicts(result):
    return [site.outcome.verdict for site in result.sites]


@pytest.mark.parametrize(("header", "row"), TABLES)
def test_the_same_site_in_other_words(header, row):
    result = screen(f"{header}\n{row}", None)
    (site,) = result.sites
    assert (site.name, site.error, site.methodology, site.outcome.outlook) == ("A", None, "AM0115", "marginal")
    assert site.outcome.figures[:3] == pytest.approx((0.09968, 0.12, 146_150), rel=1e-3)
    assert "unread" not in [use.state for use in result.columns]


@pytest.mark.parametrize(
    ("header", "cell", "target"),
    [
        ("Benchmark", "12%", "benchmark"),
        ("Is the LNG plant new?", "Yes", "lng_plant_is_new"),
        ("COG flared (Y/N)", "Y", "surplus_cog_was_flared_or_vented"),
        ("COG flared", "250000000", "cog_flared"),
        ("Meets LNG standard?", "yes", "lng_meets_standard"),
        ("Grid emision factor", "0.8", "grid_factor"),
        ("Methane in COG", "38%", "years.methane_in_cog"),
        ("Existing LNG plant?", "No", None),
        ("COG not flared", "No", None),
        ("COG price (CNY/Nm3)", "0.1", None),
        ("Operating years", "9", None),
        ("Electricity cost", "52", None),
        ("Capacity (t/d)", "240", None),
        ("Coke output (t/yr)", "1200000", None),
        ("Project IRR", "6%", None),
        ("Permit in hand", "✓", None),
    ],
)
def test_a_header_is_matched_or_holds_the_site_up(header, cell, target):
    result = screen(f"Site,{header}\nA,{cell}")
    assert (result.columns[1].target, result.columns[1].state) == (target, "matched" if target else "unread")
    assert verdicts(result) == ["eligible" if target else "undetermined"]


def test_no_site_is_eligible_until_the_column_is_mapped_or_dismissed():
    assert verdicts(screen(PIPELINE)) == ["undetermined", "not_eligible", "not_eligible"]
    assert verdicts(screen(PIPELINE, mapping={"IRR": None})) == ["eligible", "not_eligible", "not_eligible"]
    mapped = screen(PIPELINE, mapping={"irr": "benchmark"})
    assert [site.outcome.figures.benchmark for site in mapped.sites] == [0.06, 0.14, 0.18]


def test_without_a_base_case_the_answers_still_rule_sites_out():
    assert verdicts(screen(PIPELINE, None)) == ["undetermined", "not_eligible", "not_eligible"]


def test_two_columns_that_read_alike_are_both_left_to_the_user():
    result = screen("Site,Discount rate (%),Hurdle,WACC\nA,12,15%,9%")
    assert [use.target for use in result.columns] == ["name", "investment.discount_rate", None, None]


def test_the_command_prints_the_mapping_and_takes_one_with_a_unit(cli, tmp_path):
    (tmp_path / "s.csv").write_text("Site,Methodology,Budget,LNG (t/yr),Score\nA,AM0115,60000,80000,4\n")
    shown = cli("screen", tmp_path / "s.csv", "--map", "Budget=investment (10,000 CNY)")
    assert "-> investment, in 10,000 CNY" in shown.out
    assert "NOT READ" in shown.out
    assert '--map "Score=ignore"' in shown.err
    assert "NOT READ" not in cli("screen", tmp_path / "s.csv", "--map", "Score=ignore", "--map", "Budget=").out


@pytest.mark.parametrize(
    ("mapping", "message"), [({"IRRR": None}, "no such column"), ({"IRR": "benchmrak"}, "Did you mean 'benchmark'")]
)
def test_a_wrong_mapping_is_refused(mapping, message):
    with pytest.raises(InputError, match=message):
        screen(PIPELINE, mapping=mapping)


def test_namesakes_are_told_apart_by_their_units_and_units_may_have_a_row_of_their_own():
    result = screen("Site,COG flared?,COG flared (million Nm3)\nA,Yes,250")
    assert [use.target for use in result.columns[1:]] == ["surplus_cog_was_flared_or_vented", "cog_flared"]
    (site,) = screen("Site,Investment,LNG output\n,万元,t/yr\nA,60000,78200").sites
    assert site.outcome.figures == pytest.approx(screen("name\nB").sites[0].outcome.figures)
