from datetime import date, datetime, time

import pytest

from cdmcheck.common.errors import InputError
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.scalars import read_scalar
from cdmcheck.readers.tables.reading import load_table, read_table
from helpers.spreadsheets import workbook

NAMES = ("name", "coal", "share", "start", "new")
SHARE = Field(type="share", question="", maximum=2)
EXPECTED = [("North, 1", 1234.0, 0.5, date(2015, 4, 3), True), ("Süd", 2.5, None, date(2015, 4, 13), False)]


def rows(content):
    return [
        (
            row.text("name"),
            row.number("coal", "t"),
            row.read("share", lambda cell: read_scalar(SHARE, cell).value),
            row.date("start"),
            row.flag("new"),
        )
        for row in read_table(content, "t", NAMES)
    ]


@pytest.mark.parametrize(
    "content",
    [
        'name,coal,share,start,new\n"North, 1",1234,0.5,2015-04-03,true\nSüd,2.5,,2015-04-13,false\n',
        'name,coal,share,start,new,\r"North, 1","1,234",50%,4/3/2015,Yes,\r,,,,,\rSüd,2.5,,4/13/2015,No,'.encode(
            "utf-16"
        ),
        "Sites, 2015\n\nNAME;Coal (t);Share [%];Start;New?\nNorth, 1;1.234;50;03.04.2015;Y\nSüd;2,5;;13.04.2015;n",
        "sep=|\nname|coal|share|start|new\nNorth, 1|1 234|50 %|3 Apr 2015|1\nSüd|2,5||13-Apr-15|0".encode("cp1252"),
        " New \t name\tcoal_kg\tshare\tstart\nyes\tNorth, 1\t1234000\t.5\t42097\nno\t Süd \t2500\t \t42107\n",
        'name,coal,share,start,new\n,kt,%,,\n"North, 1",1.234,50,2015-04-03,y\nname,coal,share,start,new\n'
        "Süd,2500 kg,,2015-04-13,n",
        workbook(
            Cover=[["Survey of coal use"]],
            Data=[
                [],
                [None, "Sites"],
                [None, "Name", "Coal\n(t)", "Share (%)", "Start", "New"],
                [None, "North, 1", (1234, "#,##0"), (0.5, "0%"), date(2015, 4, 3), True],
                [],
                [None, "Süd", "2,5", None, "13/04/2015", "no"],
            ],
        ),
    ],
    ids=range(7),
)
def test_every_dialect_reads_as_the_clean_file(content):
    assert rows(content) == EXPECTED


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("name|coal\nA|1.234", "t:2: coal: '1.234' is ambiguous"),
        ("name\tcoal\nA\t1,234", "t:2: coal: '1,234' is ambiguous"),
        ('name,coal\nA,1.234\nB,"1,5"', "t:2: coal: '1.234' is ambiguous"),
        ("name,start\nA,03/04/2015", "t:2: start: .*either way round"),
        ("name,start\nA,03/04/2015\nB,13/04/2015\nC,04/13/2015", "t:2: start: .*either way round"),
        ("name,coal\nA,1,234", "t:2: The row has 3 cells"),
        ("name,coal,share\nA,1,\nB,1,\nC,1,234,", "t:4: The row has 4 cells"),
        ("name,coal [MT]\nA,1", "ambiguous"),
        ("name,coal,Coal [kt]\nA,1,2", "t:1: coal: .*same name"),
        ("name,coal\nA,#DIV/0!", "the error #DIV/0!"),
        (" \n", "empty"),
        ("<html><table>", "not a table"),
        (workbook(Data=[["name", "coal"], ["A", "=1+1"]]), "t:Data!B2: coal: .*without its result"),
        (workbook(Data=[["name", "coal"], ["A", date(2015, 1, 1)]]), "t:Data!B2: coal"),
        (workbook(A=[["name"], ["x"]], B=[["name"], ["y"]]), "'A' and 'B' both"),
    ],
    ids=range(15),
)
def test_what_cannot_be_settled_is_refused_with_its_place(content, cause):
    with pytest.raises(InputError, match=cause):
        rows(content)


def test_a_header_may_settle_the_order_of_dates():
    assert rows("name,start (mm/dd/yyyy)\nA,03/04/2015")[0][3] == date(2015, 3, 4)


def test_a_percent_cell_above_one_is_not_taken_for_a_bare_percentage():
    assert rows(workbook(Data=[["name", "share"], ["A", (1.5, "0%")]]))[0][2] == 1.5


def test_a_unit_that_starts_with_a_figure_does_not_join_the_number():
    assert rows("name,coal [100 t]\nA,5")[0][1] == 500


def test_a_bad_row_spoils_no_other():
    table = read_table('name,coal\nA,1\n"B,2\nC,3,4\n"D, two\nlines",5\nE,6', "t", NAMES)
    outcomes = []
    for row in table:
        try:
            outcomes.append((row.place.line, row.sources()["coal"].value))
        except InputError as error:
            outcomes.append((error.problems[0].line, None))
    assert outcomes == [(2, "1"), (3, None), (4, None), (5, "5"), (7, "6")]


def test_unnamed_columns_are_kept_and_paths_are_not_units():
    table = read_table("Survey\nname,years[0].coal [kt],plants[1]\nA,2,x", "t")
    assert [(column.name, column.unit) for column in table.columns] == [
        ("name", ""),
        ("years[0].coal", "kt"),
        ("plants[1]", ""),
    ]


def test_a_missing_column_is_named():
    with pytest.raises(InputError, match=r"t:1: coal: The table has no column 'coal'\. Rename 'cole'"):
        read_table("name,cole\nA,1", "t", NAMES).require("name", "coal")


def test_a_date_and_an_hour_in_two_columns():
    table = read_table(workbook(Log=[["day", "hour"], [date(2013, 1, 1), time(5)], [date(2013, 1, 1), 24]]), "t")
    assert [row.moment("day", "hour") for row in table] == [datetime(2013, 1, 1, 5), datetime(2013, 1, 2)]


def test_a_published_plant_table(shared):
    table = load_table(shared / "registered" / "india_units_2018-19.csv", ("station", "commissioned", "mw"))
    first = next(iter(table))
    assert (first.text("station"), first.date("commissioned")) == ("AGARTALA ST-II", date(2015, 3, 22))


def test_a_row_of_dashes_under_the_header_says_that_there_are_no_units():
    assert [row[:2] for row in rows("name,coal\n,-\nA,5")] == [("A", 5)]
