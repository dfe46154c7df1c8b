"""Rows, words and units of invented plant tables."""

import pytest
from pytest import approx

from cdmcheck.common.errors import InputError
from cdmcheck.emissions.tool07.load import read_load
from cdmcheck.emissions.tool07.plants import read_plants
from helpers.spreadsheets import workbook

HEADER = "plant,type,fuel,net_generation (MWh),tco2"
A, B, C = "A,thermal,coal,1000000,1000000", "B,thermal,gas,600000,240000", "C,thermal,coal,500000,520000"


def read(*lines):
    return read_plants("\n".join(lines).encode(), "t.csv")


def names(*lines):
    return [plant.name for plant in read(*lines).rows]


@pytest.mark.parametrize("kind", ["", "thermal"])
@pytest.mark.parametrize(
    "label", ["Subtotal North", "Итого по региону", "Tổng cộng", "小计", "Σ", "Yhteensä", "North", ""]
)
def test_a_subtotal_in_any_wording(label, kind):
    table = read(HEADER, A, B, f"{label},{kind},,1600000,1240000", C)
    assert [plant.name for plant in table.rows] == ["A", "B", "C"]
    assert "Left out as totals" in table.notes[0] and "t.csv:4" in table.notes[0]


NESTED = [A, B, "North,,,1600000,1240000", C, "South,,,500000,520000", "Country,,,2100000,1760000"]


@pytest.mark.parametrize(
    "rows",
    [
        NESTED,
        ["Grid,,,2100000,1760000", A, B, C],
        [A, "of which unit 1,thermal,coal,400000,400000", B, C],
        [A, B, C, "Source: Ministry of Power, 2019", "* provisional"],
    ],
    ids=["nested", "total on top", "of which", "footnotes"],
)
def test_rows_that_are_no_plants(rows):
    assert names(HEADER, *rows) == ["A", "B", "C"]


@pytest.mark.parametrize("start", [",Kokku", "Kokku,"])
def test_a_total_without_its_year(start):
    assert names(f"year,{HEADER}", f"2019,{A}", f"2019,{B}", f"{start},,,1600000,1240000") == ["A", "B"]


def test_nested_totals_with_nothing_but_their_sums_to_tell():
    bare = [",".join(cells[:1] + cells[3:]) for cells in (row.split(",") for row in (HEADER, *NESTED))]
    assert names(*bare) == ["A", "B", "C"]


@pytest.mark.parametrize(
    "rows",
    [
        [A, B, "Total Energies CCGT,thermal,gas,500000,210000"],
        [A, A.replace("A,", "Twin,"), B],
        ["A,thermal,coal,300000,330000", "B,thermal,gas,200000,80000", "C,thermal,lignite,500000,610000"],
    ],
    ids=["a name", "twins", "generation adds up by chance"],
)
def test_plants_that_only_look_like_totals(rows):
    assert len(names(HEADER, *rows)) == 3


@pytest.mark.parametrize(
    "fuel", ["Imported coal", "RLNG-Imported", "hydrogen-rich gas", "Biomass/coal", "Coal-water slurry", "Windsor coal"]
)
def test_a_fuel_whose_name_holds_another_word_is_not_must_run(fuel):
    assert not read("plant,fuel,net_generation,tco2", f"A,{fuel},600,240").rows[0].must_run


@pytest.mark.parametrize("dash", ["-", "–", "——", "n/a", "N.A.", "Nil"])
def test_a_dash_is_nothing_for_hydro_and_no_zero_for_coal(dash):
    header = "plant,type,net_generation,fuel_used (t),tco2,commissioned,in_bm"
    assert read(header, f"H,hydro,100,{dash},{dash},{dash},{dash}").rows[0].emissions == 0
    with pytest.raises(InputError, match=r"t\.csv:2"):
        read(header, f"A,coal,100,{dash},{dash},2001,yes")


@pytest.mark.parametrize(
    ("unit", "figure"),
    [
        *((unit, "1000") for unit in ("MU", "M.U.", "Million Units", "mn kWh", "Mio. kWh", "ＧＷｈ", "GWh/yr", "GWh*")),
        *((unit, "10") for unit in ("10^8 kWh", "100 million kWh", "亿千瓦时")),
        *(
            ("GWh", figure)
            for figure in ("１０００．０", "1\u00a0000", "\u202d1000\u202c", "1000\u3164", "1000 ¹⁾", "१०००")
        ),
    ],
)
def test_a_terawatt_hour(unit, figure):
    assert read(f"plant,fuel,net_generation ({unit}),tco2", f"A,coal,{figure},9").rows[0].generation == 1_000_000


@pytest.mark.parametrize(("unit", "figure"), [("tce", 1000), ("10^4 tce", 0.1), ("kt ce", 1), ("万吨标准煤", 0.1)])
def test_coal_equivalent_and_a_factor_in_carbon(unit, figure):
    table = read(f"plant,fuel,net_generation,fuel_used ({unit}),emission_factor (tC/TJ)", f"A,coal,3000,{figure},25.8")
    assert table.rows[0].emissions == approx(29.3076 * 25.8 * 44 / 12)


def test_an_hourly_load_with_a_total_and_a_unit_in_its_format():
    rows = [["hour", "load"], *([hour, (1.5, '0.0" GW"')] for hour in range(8760)), ["Gesamt", 13_140]]
    loads = read_load(workbook(Load=rows), "load.xlsx")
    assert loads.by_year == {"": [1500] * 8760}
    assert loads.notes == ["load.xlsx: Left out as totals: row 8762."]
