from datetime import datetime

import pytest

from cdmcheck import InputError, evaluate
from cdmcheck.cases.loading import build_case, load_case, read_source
from cdmcheck.common.errors import Place
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.editing import with_value
from cdmcheck.readers.source import from_plain
from helpers.scenarios import scenario
from helpers.spreadsheets import workbook

EXAMPLE = SCENARIOS / "am0115.yaml"
YEARS = """\
Fen Valley monitoring;;;

Year;LNG produced (kt);Methane in LNG [%];COG used (万Nm3);carbon_source_used;methane_in_cog;Pipeline hours;\
Electricity used, GWh;Fuel used: diesel [t/yr];Notes
2017;61;97,6;19.000;9.000.000;38 %;6.900;60,5;140;start-up
2018-2019;84;98,1;25.900;12.600.000;39 %;8.300;80,2;110;
2020-2026;79;98;24.300;11.800.000;38,5 %;8.000;76;100;
Total;782
"""


def case_with(content, path="years", **more):
    content = content.encode("gbk") if isinstance(content, str) else content
    source = read_source(EXAMPLE.read_bytes(), "case.yaml", [])
    source = with_value(source, path, from_plain({"file": "t.csv", **more}, Place("case.yaml", 1)))
    return build_case(source, Attachments.uploaded({"t.csv": content}))


def months(rows, header="month,lng_produced,methane_in_lng,fuel_used.diesel"):
    return "\n".join((header, *rows))


def whole_year(year=2017, cells="100,98 %,1"):
    return [f"{year}-{month:02},{cells}" for month in range(1, 13)]


def test_a_table_as_people_keep_it_is_the_same_case():
    assert case_with(YEARS).sha256 == load_case(EXAMPLE).sha256


def test_a_plants_history_from_a_named_sheet_in_any_order():
    rows = [("year", "coal [Mt]"), (2014, 1.6), (2012, 1.58), (2013, 1.62)]
    case = case_with(workbook(Other=rows[:2], North=rows), "coke_plants[0].history", sheet="north", evidence="law")
    history = case["coke_plants"].rows[0]["history"]
    assert [(row.period.year, row["coal"].value) for row in history] == [(2012, 158e4), (2013, 162e4), (2014, 160e4)]
    assert history.rows[0]["coal"].evidence == ("law",)


def test_rows_by_dates():
    case = case_with("from,to,lng_produced\n01/03/2017,31/12/2017,5")
    assert str(case["years"].rows[0].period) == "2017-03-01 to 2017-12-31"


def test_an_empty_cell_is_missing_and_none_is_absent():
    result = evaluate(case_with(YEARS.replace(";140;", ";;").replace(";110;", ";none;")))
    assert [question.fact for question in result.emissions.missing] == ["years[0].fuel_used.diesel"]


def test_months_are_summed_and_shares_weighted_by_their_quantity():
    rows = ["2017-01,900,90 %,0.1", *(f"2017-{month},0,,0.1" for month in range(2, 12)), "Dec 2017,100,100 %,0.1"]
    (year,) = case_with(months(reversed(rows)))["years"]
    assert (str(year.period), year["lng_produced"].value, year["fuel_used"]["diesel"].value) == ("2017", 1000, 1.2)
    assert year["methane_in_lng"].value == (900 * 90 + 100 * 100) / 100_000


def test_months_as_date_cells_or_beside_a_year():
    dated = [("month", "lng_produced"), *(((datetime(2017, month, 1), "mmm-yy"), 5) for month in range(1, 13))]
    numbered = [("year", "month", "lng_produced"), *((2017, month, 5) for month in range(1, 13))]
    for rows in (dated, numbered):
        assert case_with(workbook(Data=rows))["years"].rows[0]["lng_produced"].value == 60


def test_an_unfinished_year_is_a_shorter_period_with_a_note():
    case = case_with(months(whole_year() + whole_year(2018)[:5]))
    assert [str(row.period) for row in case["years"]] == ["2017", "2018-01-01 to 2018-05-31"]
    assert any("only 5 of the months of 2018" in note for note in case.notes)


def test_one_empty_month_leaves_the_whole_year_missing():
    case = case_with(months([*whole_year()[:11], "2017-12,,98 %,"]))
    (year,) = case["years"]
    assert year["lng_produced"].value is None
    assert year["fuel_used"].given
    assert year["fuel_used"]["diesel"].value is None
    assert any("December 2017" in note for note in case.notes)


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (months(whole_year()[:11] + whole_year(2018)), r"t\.csv:2: .*2017 has no row for December"),
        (months(whole_year()[:3] + whole_year()[4:]), "no row for April"),
        (months([*whole_year(), "2017-03,1,98 %,1"]), r"t\.csv:14: .*March 2017 is given twice"),
        (months([*whole_year()[:11], "2017-12,100,98 %,1 m3"]), "cannot be added up"),
        (months([*whole_year(cells="1")[:11], "2017-12,"], "month,other_feed_gas_emissions"), "not for December"),
        (months(whole_year(cells="800"), "month,pipeline_hours"), "9,600 h"),
        (months(whole_year(cells="1"), "month,lng_produced [t/yr]"), "wrong dimension"),
        ("month,lng_produced\nMarch,1", "has no year"),
        ("year,month,lng_produced\n2017,,1\n2017,3,1", "overlap"),
        ("year,lng_prodused\n2017,1", r"t\.csv:1: .*Did you mean 'lng_produced'"),
        ("year,fuel_used\n2017,1", r"fuel_used\.NAME"),
        ("year,fuel_used.diesel,Fuel used: Diesel\n2017,1,2", "hold the same thing"),
        ("lng_produced\n1", "which time"),
        ("year,lng_produced", "no rows"),
        ("year,cog_used [m3]\n2017,1", r"t\.csv:2: years\[0\]\.cog_used: .*temperature and pressure"),
        (workbook(Data=[("year", "cog_used"), (2017, "#REF!")]), r"t\.csv:Data!B2: cog_used: .*#REF!"),
    ],
)
def test_a_faulty_table_is_refused_with_its_place(table, cause):
    with pytest.raises(InputError, match=cause):
        case_with(table)


def test_a_quantity_that_is_empty_in_every_month_is_missing():
    result = evaluate(case_with(months(whole_year(cells="100,98 %,"))))
    assert "years[0].fuel_used.diesel" in [question.fact for question in result.emissions.missing]


def test_a_short_year_of_history_is_not_taken_as_whole():
    history = [{"year": "2012-2014", "month": month, "coal": 1, "cog_flared": 2e7} for month in range(1, 13)]
    history[0]["year"] = "2013-2014"
    result = evaluate(scenario("am0115", {"coke_plants[0].history": history}))
    assert "coke_plants[0].history[year=2012].cog_flared" in [question.fact for question in result.emissions.missing]


def test_a_purity_is_that_of_the_worst_month():
    rows = [{"year": 2013, "month": month, "oxygen_purity": 0.99 if month == 5 else 0.999} for month in range(1, 13)]
    assert scenario("am0088", {"years": rows})["years"].rows[0]["oxygen_purity"].value == 0.99
