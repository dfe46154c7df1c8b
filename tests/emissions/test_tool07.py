"""`cdmcheck grid`. India's figures are from the Central Electricity Authority's CO2 Baseline Database, version 15."""

import random

import pytest
from pytest import approx

from cdmcheck.common.resources import SCENARIOS


@pytest.fixture
def grid(cli, tmp_path):
    def run(table, *options, refused=False):
        path = tmp_path / "plants.csv"
        path.write_text(table, "utf-8")
        outcome = cli("grid", path, "--json", *options)
        assert outcome.status == (2 if refused else 0), outcome.err
        return outcome.err if refused else outcome.json

    return run


@pytest.fixture
def india(shared):
    return shared / "registered/india_stations.csv", shared / "registered/india_units_2018-19.csv"


def test_india_published_margins(cli, india):
    found = cli("grid", *india, "--json").json
    by_year = {year["year"]: round(year["operating_margin"], 6) for year in found["years"]}
    published = {"2014-15": 0.996248, "2016-17": 0.969511, "2017-18": 0.959914, "2018-19": 0.9648}
    assert published.items() <= by_year.items()
    assert (round(found["build_margin"], 6), round(found["combined_margin"], 6)) == (0.881054, 0.922927)
    assert round(cli("grid", india[0], "--json", "--year", "2016").json["operating_margin"], 6) == 0.969511


def test_india_sample_by_date(cli, india):
    assert round(cli("grid", *india[::-1], "--json", "--build-sample", "by-date").json["build_margin"], 6) == 0.868869
    alone = ("grid", india[1], "--json", "--build-sample", "by-date")
    assert "--system-generation" in cli(*alone).err
    assert round(cli(*alone, "--system-generation", "1165160.236 GWh").json["build_margin"], 6) == 0.868869


def test_india_units_alone_give_no_operating_margin(cli, india):
    found = cli("grid", india[1], "--json").json
    assert (found["operating_margin"], round(found["build_margin"], 6)) == (None, 0.881054)


def test_india_with_a_blank_cell_is_refused(grid, india):
    table = india[0].read_text("utf-8").replace("3035.55,3027375.414", "3035.55,")
    assert "plants.csv:3: tco2: AKALTARA TPP generates electricity, but" in grid(table, refused=True)


@pytest.mark.parametrize(
    ("columns", "cells", "factor"),
    [
        ("fuel,CO2 (kt)", "coal,0.95", 0.95),
        ("fuel,fuel used,ncv,emission factor", "coal,400,25,94", 400 * 25 * 0.094 / 1000),
        ("fuel,fuel_t,ncv_gj_per_t,ef_tco2_per_gj", "coal,400,25,0.094", 400 * 25 * 0.094 / 1000),
        ("fuel type,fuel (kt),NCV (kcal/kg),EF (kgCO2/TJ)", "x,0.4,5000,94000", 400 * 5 * 4.1868 * 0.094 / 1000),
        ("fuel,fuel used", "coal,400", 400 * 19.9 * 0.0895 / 1000),
        ("fuel,fuel_gj", "gas,8000", 8000 * 0.0543 / 1000),
        ("fuel,fuel_m3,ncv", "diesel,250,36", 250 * 36 * 0.0726 / 1000),
        ("fuel,quantity,unit,ncv", "gas,200000,Nm3,0.036", 7200 * 0.0543 / 1000),
        ("fuel,quantity,fuel unit,ncv", "gas,20,10^4 Nm3,36 MJ/Nm3", 7200 * 0.0543 / 1000),
        ("fuel,efficiency", "gas,50 %", 0.0543 * 3.6 / 0.5),
        ("fuel,fuel used,efficiency,ef", "gas,,0.5,56", 0.056 * 3.6 / 0.5),
        ("fuel,EF (tCO2/MWh)", "coal,1.05", 1.05),
        ("coal (t),diesel_t", "400,10", (400 * 19.9 * 0.0895 + 10 * 41.4 * 0.0726) / 1000),
    ],
)
def test_a_plants_factor(grid, columns, cells, factor):
    assert grid(f"plant,generation,{columns}\nA,1000,{cells}\n")["operating_margin"] == approx(factor)


def test_further_fuels_are_further_rows(grid):
    head = "plant,fuel,mwh,fuel used,efficiency\n"
    coal, diesel = 400 * 19.9 * 0.0895, 10 * 41.4 * 0.0726
    for rows in ("A,coal,1000,400,\n,diesel,,10,\n", "A,diesel,,10,\nA,coal,1000,400,\nA,bagasse,,90,\n"):
        assert grid(head + rows)["operating_margin"] == approx((coal + diesel) / 1000)
    assert grid(head + "A,coal,1000,,40\nA,diesel,,,\n")["operating_margin"] == approx(0.0726 * 3.6 / 0.4)


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("plant,fuel,mwh,fuel used\nA,coal,10,\n", ":2: fuel used: A generates electricity, but neither"),
        ("plant,type,fuel,mwh,tco2\nA,thermal,,10,9\n", ":2: fuel: A generates electricity, but its fuel is blank"),
        ("plant,fuel,mwh,fuel used\nA,,10,\n", "its fuel is blank"),
        ("plant,mwh,tco2\nA,10,\n", ":2: tco2:"),
        ("plant,fuel,mwh,tco2\nA,imported LNG,10,\n", ":2: tco2:"),
        ("plant,fuel,mwh,tco2\nA,coal/biomass,10,\n", ":2: tco2:"),
        ("plant,type,mwh,tco2\nA,non-renewable,10,\n", ":2: tco2:"),
        ("plant,mwh,coal,diesel\nA,10,,1\n", "The coal that A burns is blank"),
        ("plant,fuel,mwh,fuel used\nA,coal,10,4\nA,oil,,\n", ":3: fuel used:"),
        ("plant,fuel,mwh,fuel used\nA,coal,10,4\nA,oil,10,1\n", "would count twice"),
        ("plant,fuel,mwh,tco2\nA,coal,10,9\nB,coal,,9\n", ":3: mwh: B has no generation"),
        ("plant,fuel,mwh,tco2\nA,coal,-10,9\n", "negative"),
        ("plant,fuel,mwh,tco2\nA,coal,10,9\n,,10,9\n", "names no plant"),
        ("plant,fuel,mwh,fuel used\nA,sludge,10,4\n", "no fuel 'sludge'"),
        ("plant,fuel,mwh,fuel used\nA,gas,10,4 Nm3\n", "Give it in GJ/Nm3"),
        ("plant,fuel,mwh,fuel used,ef\nA,gas,10,4,0.056\n", "needs its unit"),
        ("plant,fuel,generation,tco2\nA,coal,10,9000\n", "which cannot be"),
        ("year,plant,mwh,tco2\nlast,A,10,9\n", "'last' is not a year"),
        ("plant,tco2\nA,9\n", "no column 'net_generation'"),
        ("plant,mwh,tco2\n", "lists no generation"),
        ("plant,mwh,tco2,commissioned\nA,10,9,\n", "A has no commissioning date"),
        ("plant,mwh,tco2,in_bm\nA,10,9,0\n", "No generating unit is marked"),
    ],
)
def test_bad_tables_are_refused(grid, table, words):
    assert words in grid(table, refused=True)


def system(hydro, coal=6000, gas=2000):
    return f"plant,fuel,mwh,tco2\nA,coal,{coal},{coal}\nB,gas,{gas},{gas / 2}\nC,hydro,{hydro},\nTotal,,1,1\n"


def test_simple_and_average_margin(grid):
    assert grid(system(2000))["operating_margin"] == approx(7000 / 8000)
    assert grid(system(2000), "--method", "average")["operating_margin"] == approx(7000 / 10000)


def test_imports_and_marked_plants_are_must_run(grid):
    table = (
        "plant,type,mwh,tco2,must run\nA,coal,6000,6000,\nB,gas,1000,500,yes\nC,import,1000,800,\nD,landfill gas,10,,\n"
    )
    assert grid(table)["operating_margin"] == 1


def test_the_simple_margin_needs_under_half_from_must_run_plants(grid):
    assert grid(system(7999))["method"] == "simple"
    assert grid(system(8000))["method"] == "average"
    assert "needs less than 50 %" in grid(system(8000), "--method", "simple", refused=True)


@pytest.mark.parametrize(("lowest", "method"), [(1, "average"), (1.001, "simple")])
def test_or_a_mean_must_run_output_below_the_lowest_load(grid, lowest, method):
    assert grid(system(8760), "--lowest-load", lowest)["method"] == method


def test_the_share_is_of_the_last_five_years_and_the_ex_ante_margin_of_three(grid):
    rows = [(2015, 100, 100, 9000), *((year, 100 * (year - 2015), 90, 50) for year in range(2016, 2021))]
    table = "year,fuel,mwh,tco2\n" + "".join(f"{y},coal,{mwh},{co2}\n{y},wind,{wind},\n" for y, mwh, co2, wind in rows)
    found = grid(table)
    assert (found["method"], found["operating_margin"]) == ("simple", approx(90 / 500))
    assert found["ex_ante"]["operating_margin"] == approx(270 / 1200)
    assert grid(table, "--year", "2016", "--method", "average")["ex_ante"] is None
    assert "Use one of: 2015" in grid(table, "--year", "2014", refused=True)


def test_adjusted_margin_with_a_given_lambda(grid):
    table = "plant,mwh,tco2,must_run\nA,1000,900,no\nB,3000,300,yes\n"
    assert grid(table, "--lambda", "20 %")["operating_margin"] == approx(0.8 * 0.9 + 0.2 * 0.1)


@pytest.mark.parametrize(("hydro", "share"), [(7999, 0), (8000, 0.05), (12000, 0.15), (32000, 0.4)])
def test_adjusted_margin_with_the_default_lambda(grid, hydro, share):
    found = grid(system(hydro), "--method", "simple-adjusted", "--lowest-load", 0.5, "--highest-load", 1.5)
    assert found["operating_margin"] == approx((1 - share) * 7000 / 8000)


def test_default_lambdas_need_an_even_load(grid):
    options = ("--method", "simple-adjusted", "--lowest-load", 0.5, "--highest-load", 1.51)
    assert "--lowest-load: The lowest load is under a third" in grid(system(9000), *options, refused=True)


@pytest.mark.parametrize(("hydro", "hours"), [(876000, 0), (876001, 2190), (1533000, 2190), (1533001, 6570)])
def test_lambda_from_the_load_duration_curve(grid, tmp_path, hydro, hours):
    # A level of 100 MW holds 876,000 MWh, and one of 200 MW holds 2,190 x 100 + 6,570 x 200.
    (tmp_path / "load.csv").write_text("load (MW)\n" + "200\n100\n300\n200\n" * 2190, "utf-8")
    found = grid(system(hydro, 200000, 0), "--method", "simple_adjusted", "--load", tmp_path / "load.csv")
    assert found["operating_margin"] == approx(1 - hours / 8760)


def test_a_short_load_table_is_refused(grid, tmp_path):
    (tmp_path / "load.csv").write_text("load\n100\n", "utf-8")
    assert "Give all 8,760" in grid(system(1), "--load", tmp_path / "load.csv", refused=True)


def units(*rows, old=1000):
    """Each row is a name, a date, MWh, and whether it is a CDM unit or a retrofit. An old plant fills the system."""
    lines = ["year,name,commissioned,fuel,mwh,tco2,efficiency,cdm,retrofit", f"2020,Old,1990,coal,{old},{old},30,,"]
    for name, day, mwh, *marks in rows:
        lines.append(f"2020,{name},{day},gas,{mwh},{mwh / 2},50,{'cdm' in marks},{'retrofit' in marks}")
    return "\n".join(lines)


def sample(found):
    return "".join(unit["name"] for unit in found["build_sample"]["units"])


def newest(*generation):
    return [(name, 2020 - index, mwh) for index, (name, mwh) in enumerate(zip("ABCDEFG", generation, strict=False))]


@pytest.mark.parametrize(
    ("table", "names"),
    [
        (units(*newest(200, 200, 10, 10, 10, 10)), "ABCDE"),
        (units(*newest(30, 30, 30, 30, 30, 50, 50), old=750), "ABCDEF"),
        (units(*newest(30, 30, 30, 30, 30, 50, 50), old=751), "ABCDEFG"),
        (units(*newest(30, 30, 30, 30, 30, 50, 50), ("X", 2020, 900, "cdm"), old=750), "ABCDEF"),
        (units(*newest(200, 200, 10, 10, 10), ("X", 2020, 90, "retrofit")), "ABCDE"),
        (units(("A", 2019, 400), ("B", "2010-12-31", 10), ("C", "2010-12-30", 10)), "AB"),
        (units(("A", 2019, 100), ("X", 2018, 120, "cdm"), ("Y", 2017, 120, "cdm")), "AX"),
        (units(("A", 2019, 100), ("X", 2018, 50, "cdm"), ("B", 2005, 100)), "AXB"),
    ],
)
def test_the_sample(grid, table, names):
    assert sample(grid(table)) == names


def test_old_units_in_the_sample_need_efficiencies(grid):
    table = units(("A", 2019, 100))
    assert grid(table)["build_margin"] == approx((100 * 0.0543 * 3.6 / 0.5 + 1000 * 0.0895 * 3.6 / 0.3) / 1100)
    found = grid(table.replace(",30,", ",,"))
    assert found["build_margin"] is found["combined_margin"] is None
    assert "without the fuel and efficiency of Old" in " ".join(found["notes"])
    assert grid(table, "--as-of", "2000-01-01")["build_margin"] == approx(1050 / 1100)


@pytest.mark.parametrize(
    ("options", "weight"),
    [
        ((), 0.5),
        (("--crediting-period", 2), 0.25),
        (("--crediting-period", 3), 0.25),
        (("--wind-or-solar",), 0.75),
        (("--wind-or-solar", "--crediting-period", 2), 0.75),
        (("--operating-margin-weight", "60 %"), 0.6),
        (("--operating-margin-weight", "0"), 0),
    ],
)
def test_weights(grid, options, weight):
    found = grid(system(2000), "--build-margin", "400 kgCO2/MWh", *options)
    assert found["combined_margin"] == approx(weight * 0.875 + (1 - weight) * 0.4)
    assert ("Board must approve" in " ".join(found["notes"])) == (weight in (0.6, 0))


def test_years_may_have_been_saved_as_decimals(grid):
    found = grid("year,plant,mwh,tco2,commissioned\n2020.0,A,10.0,9.0,2019.0\n")
    assert (found["year"], found["build_sample"]["units"][0]["commissioned"]) == ("2020", "2019-01-01")


def test_a_bad_option_is_named(grid):
    assert "--method: 'dispatch' is not one of the choices" in grid(system(1), "--method", "dispatch", refused=True)


def test_the_order_of_rows_does_not_matter(grid):
    head, *rows = units(*newest(30, 30, 30, 30, 30), ("F", 2015, 50), ("G", 2015, 5), old=795).splitlines()
    results = [grid("\n".join([head, *random.Random(seed).sample(rows, len(rows))])) for seed in range(5)]
    assert sample(results[0]) == "ABCDEFG"
    assert all(result == results[0] for result in results)


def test_the_shipped_table_in_the_terminal(cli):
    eastgate, riverside, salt_flat = 634000 * 23.8 * 0.0895, 1520000 * 0.0543 * 3.6 / 0.54, 210000 * 0.0726 * 3.6 / 0.38
    shown = cli("grid", SCENARIOS / "grid-plants.csv").out
    assert f"{(eastgate + riverside + salt_flat) / 3665000:.6f}" in shown
    assert "5 units, chosen by date" in shown
