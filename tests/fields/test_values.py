from datetime import date, datetime, timedelta, timezone

import pytest

from cdmcheck.common.errors import InputError, Place, UnreadableError
from cdmcheck.fields.declarations import Field
from cdmcheck.fields.scalars import read_scalar
from cdmcheck.readers.dates import read_date, read_moment, read_month
from cdmcheck.readers.source import Source
from cdmcheck.readers.text import decode


def read(text, kind="number", **declared):
    return read_scalar(Field(type=kind, question="", **declared), Source(text, Place())).value


@pytest.mark.parametrize(
    "text",
    [
        *("1234567.5", "1,234,567.5", "1.234.567,5", "1 234 567,5", "1\u202f234\u00a0567.5", "1'234'567.5"),
        *("12,34,567.5", "1.2345675e6", "１２３４５６７．５", " +1234567,50 "),
    ],
)
def test_a_number_is_read_in_any_usual_spelling(text):
    assert read(text) == 1234567.5


@pytest.mark.parametrize("text", ["-311.81", "−311.81", "(311.81)"])
def test_a_negative_number(text):
    assert read(text, signed=True) == -311.81


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *(("1,234", "ambiguous"), ("1,2,3", "not a number"), ("2020 100", "not one number"), ("n/a", "not a number")),
        *(("nan", "finite"), ("1e400", "finite"), ("-5", "negative"), (True, "not a number"), ("5-6", "is a range")),
    ],
)
def test_a_doubtful_number_is_refused_with_its_cause(text, cause):
    with pytest.raises(UnreadableError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        *(("2 tonnes", "t", 2), ("2 kt", "t", 2e3), ("2Mt", "t", 2e6), ("2 万吨", "t", 2e4), ("2 metric tons", "t", 2)),
        *(("2 Nm³", "Nm3", 2), ("2 万Nm³", "Nm3", 2e4), ("2 10^4 Nm3", "Nm3", 2e4), ("2×10⁴ Nm³", "Nm3", 2e4)),
        *(("2 亿Nm3", "Nm3", 2e8), ("2 million Nm3", "Nm3", 2e6), ("2 ×1000 nm3", "Nm3", 2e3), ("2 m3(n)", "Nm3", 2)),
        *(("2 kWh", "MWh", 0.002), ("2 GWH", "MWh", 2e3), ("2 万kW·h", "MWh", 20), ("3.6 TJ", "MWh", 1e3)),
        ("10000 kcal/kg", "GJ/t", 41.868),
        ("38 GJ/1000 Nm3", "MJ/Nm3", 38),
        *(("0.76 kgCO2/kWh", "tCO2/MWh", 0.76), ("760 g CO₂e per kWh", "tCO2/MWh", 0.76)),
        *(("450 MMcfd", "bcfd", 0.45), ("25 °C", "K", 298.15), ("36 months", "years", 3)),
    ],
)
def test_units_as_the_trade_writes_them(text, unit, expected):
    assert read(text, unit=unit) == expected


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        *(("2 MT", "t", "metric tonne or a megatonne"), ("2 ton", "t", "short or long"), ("2 MNm3", "Nm3", "million")),
        *(("2 m3", "Nm3", "temperature and pressure"), ("2 万m³", "Nm3", "temperature and pressure")),
        *(("2 Sm3", "Nm3", "Standard conditions"), ("2 barg", "atm", "absolute"), ("2 MW", "MWh", "dimension")),
        *(("2 tC", "tCO2", "not known"), ("2 degC/h", "K", "dimension"), ("2 t/", "t", "not known")),
    ],
)
def test_a_doubtful_unit_is_refused_with_its_cause(text, unit, cause):
    with pytest.raises(UnreadableError, match=cause):
        read(text, unit=unit)


@pytest.mark.parametrize(("text", "expected"), [("97.6 %", 0.976), ("97,6%", 0.976), (0.976, 0.976), (97.6, 0.976)])
def test_a_share(text, expected):
    assert read(text, "share") == expected


def test_yes_and_no_in_any_letter_case():
    assert [read(text, "boolean") for text in ("YES", "n", "True", "否", "Sim")] == [True, False, True, False, True]


@pytest.mark.parametrize(
    "text",
    [
        *(
            "2015-03-22",
            "2015/3/22",
            "20150322",
            "2015年3月22日",
            "22/03/2015",
            "3/22/2015",
            "22.03.2015",
            "22 March 2015",
        ),
        *("March 22nd, 2015", "22-Mar-15", "2015-Mar-22", "Sunday, 22 Mar. 2015", "22 de março de 2015"),
        *("2015-03-22T00:00:00Z", "3/22/2015 12:00:00 AM", "03/22/15", 42085, datetime(2015, 3, 22)),
    ],
)
def test_a_date_is_read_in_any_usual_spelling(text):
    assert read_date(text) == date(2015, 3, 22)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        *(("03/04/2015", "either way round"), ("22/03/15", "two digits"), ("2015-02-30", "calendar")),
        *(("March 2015", "not a date"), (2015, "not a date"), ("1015-03-01", "plausible"), ("1 Marble 2015", "not a")),
    ],
)
def test_a_doubtful_date_is_refused_with_its_cause(text, cause):
    with pytest.raises(UnreadableError, match=cause):
        read_date(text)


def test_times_of_day():
    assert read_moment("2013-01-01 24:00") == datetime(2013, 1, 2)
    assert read_moment("1 Jan 2013 1:30 pm") == datetime(2013, 1, 1, 13, 30)
    assert read_moment(41275.041666666664) == datetime(2013, 1, 1, 1)
    assert read_moment("2013-01-01T01:00+08:00").tzinfo == timezone(timedelta(hours=8))


@pytest.mark.parametrize("text", ["2020-03", "03/2020", "Mar-20", "March 2020", "2020年3月", "202003", "2020-03-31"])
def test_a_month(text):
    assert str(read_month(text)) == "2020-03-01 to 2020-03-31"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(("汾河 Nm³", each) for each in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")),
        *((each, "gbk") for each in ("万Nm3", "是", "山西焦化", "LNG厂A")),
        *((each, "cp1252") for each in ("Conceição", "Nm³ at 25 °C – São João", "Größe", "€")),
        *(("Омск", "cp1251"), ("Запорожье коксохим", "cp1251"), ("Łódź Wałbrzych", "cp1250")),
        *(("광양제철소 코크스 공장", "cp949"), ("山西焦化集团有限公司", "gbk")),
    ],
)
def test_text_is_decoded_even_when_nearly_all_of_it_is_ascii(text, encoding):
    assert decode(f"name,x\r\n{text},1\r".encode(encoding), "f") == f"name,x\n{text},1\n"


def test_a_picture_is_not_text():
    with pytest.raises(InputError, match="not text"):
        decode(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\x08", "f")


@pytest.mark.parametrize("stray", [b"\xff", b"\0"])
def test_a_stray_byte_does_not_garble_the_rest(stray):
    with pytest.raises(InputError, match=r"f:21: .*not text"):
        decode("Conceição\n".encode() * 20 + stray, "f")
