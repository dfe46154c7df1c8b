import pytest

from cdmcheck import InputError, load_case
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.rules.library import ruleset_files
from cdmcheck.screening.headers import layout
from cdmcheck.screening.sites import screen_sites
from helpers.scenarios import assess, scenario

SALES = "investment.options[0].lines[name=LNG sales].amounts.2017-2036"


def screen(*lines, base=None):
    return screen_sites("\n".join(lines), "sites.csv", scenario(base) if isinstance(base, str) else base)


def sites(*lines, base=None):
    return [site.to_dict(None) for site in screen(*lines, base=base).sites]


def credits(name, changes=None, years=10):
    return assess(name, changes).emissions.total_creditable / years


def test_a_failed_site_is_told_what_would_have_to_change():
    (site,) = sites(
        "Name;METHODOLOGY;Oxygen purity [%];nitrogen-purity;Same site as vaporization plant", "A;am0088;99,2;0,999;no"
    )
    assert (site["verdict"], site["failed"], site["missing"]) == ("not_eligible", ["product_purity", "same_site"], [])
    assert [failure["change"] for failure in site["failures"]] == [
        "Needs oxygen_purity to be at least 99.5 % (now 99.2 %).",
        "Needs same_site_as_vaporization_plant to be yes (now no).",
    ]


def test_a_site_that_pays_is_told_where_it_breaks_even():
    annuity = sum(1.12**-year for year in range(2, 22))
    break_even = (330 + 270 / 1.12 - 30 / 1.12**21) / annuity + 52 + 94
    (site,) = sites(f"name,{SALES} (million CNY)", "A,300", base="am0115")
    change = {failure["id"]: failure["change"] for failure in site["failures"]}["investment_analysis"]
    assert f"“LNG sales” at {(break_even / 300 - 1) * 100:.1f} %" in change
    assert (site["credits_per_year"], site["break_even_credit_price"]) == (0, None)


def test_an_empty_cell_is_a_question_and_plain_facts_are_asked_first():
    (site,) = sites("name,methodology,lng_plant_is_new,carbon_feeding", "A,AM0115,,No")
    assert (site["verdict"], site["irr"], site["credits_per_year"]) == ("undetermined", None, None)
    assert [each["fact"] for each in site["next_questions"]][:2] == [
        "lng_plant_is_new",
        "surplus_cog_was_flared_or_vented",
    ]
    assert "carbon_source_was_flared_or_vented" not in site["missing"]


def test_the_base_case_fills_blanks_but_not_what_the_row_calls_unknown():
    blank, unknown, no = sites("name,surplus_cog_was_flared_or_vented", "A,", "B,Unknown", "C,No", base="am0115")
    assert (blank["verdict"], blank["credits_per_year"]) == ("eligible", credits("am0115"))
    assert unknown["missing"] == ["surplus_cog_was_flared_or_vented"]
    assert no["failed"] == ["cog_was_wasted"]


def test_an_unknown_quantity_is_not_taken_for_none():
    fuel, sales = sites(f"name,years[2].fuel_used.diesel,{SALES}", "A,?,", "B,,?", base="am0115")
    assert fuel["credits_per_year"] is None
    assert (sales["verdict"], sales["irr"]) == ("undetermined", None)


def test_credits_a_year_count_only_the_crediting_period():
    (site,) = sites("name,project.crediting_period.years", "A,5", base="am0115")
    assert site["credits_per_year"] == credits("am0115", {"project.crediting_period.years": 5}, years=5)


def test_a_list_without_a_row_means_every_row_and_one_row_overrides_it():
    (site,) = sites("name,years.2017.lng_produced,years.lng_produced (kt)", "A,50000,70", base="am0115")
    changes = {f"years[{row}].lng_produced": tonnes for row, tonnes in enumerate((50000, 70000, 70000))}
    assert site["credits_per_year"] == credits("am0115", changes)


def test_a_column_reaches_into_a_table_that_the_base_case_keeps_in_a_file(tmp_path):
    text = (SCENARIOS / "am0115.yaml").read_text(encoding="utf-8").partition("\nyears:")[0]
    (tmp_path / "case.yaml").write_text(f"{text}\nyears: {{file: years.csv}}\n", encoding="utf-8")
    header = (
        "year,lng_produced,methane_in_lng,cog_used,carbon_source_used,methane_in_cog,pipeline_hours,electricity_used"
    )
    row = "60000,1,190000000,9000000,0.4,8000,60000"
    (tmp_path / "years.csv").write_text(f"{header}\n2017,{row}\n2018,{row}\n")
    base, more = sites("name,years[year=2018].lng_produced", "A,", "B,62000", base=load_case(tmp_path / "case.yaml"))
    assert more["credits_per_year"] - base["credits_per_year"] == pytest.approx(1000 * 44 / 16, abs=1)


def test_counts_displace_the_base_cases_list_of_plants_and_none_is_an_empty_list():
    header = "name,common_practice.n_all,common_practice.n_diff,alternatives.T3.barriers"
    common, contested = sites(header, "A,10,1,", "B,,,none", base="am0115")
    assert common["failed"] == ["common_practice"]
    assert contested["missing"] == ["investment.options"]


def test_without_a_methodology_all_are_tried(monkeypatch):
    four = {name: path for name, path in ruleset_files().items() if name.startswith("AM0")}
    monkeypatch.setattr(layout, "ruleset_files", lambda folders: four)
    header = "name,lng_plant_is_new,dme_plant_is_new,air_separation_plant_is_new,submerged_arc_furnace"
    one, two, none, silent = sites(header, "A,Yes,No,,", "B,Yes,Yes,No,No", "C,No,No,No,No", "D,,,,")
    assert (one["methodology"], one["could_fit"]) == ("AM0115", ["AM0115", "AM0038", "AM0088"])
    assert one["ruled_out"] == {"AM0081": ["new_dme_plant"]}
    assert (two["methodology"], two["could_fit"]) == (None, ["AM0081", "AM0115"])
    assert (none["verdict"], none["could_fit"], len(none["ruled_out"])) == ("not_eligible", [], 4)
    assert (silent["methodology"], silent["verdict"], len(silent["missing"])) == (None, "undetermined", 4)


def test_trying_all_forgives_cells_that_suit_one_but_not_a_cell_that_suits_none():
    header = "name,alternatives.T1.legal,investment.options[0].scenarios,oxygen_purity"
    suits, bad = sites(header, "A,Yes,T1,", "B,,,pure")
    assert (suits["error"], suits["could_fit"]) == (None, ["AM0115"])
    assert "'pure' is not a number" in bad["error"]


def test_a_base_case_lends_another_methodology_only_what_means_the_same():
    base = scenario("am0115", {"facts.first_of_its_kind": True})
    own, other, tried = sites("name,methodology", "A,", "B,AM0081", "C,any", base=base)
    assert (own["verdict"], other["verdict"], other["irr"]) == ("eligible", "undetermined", None)
    assert {"project.start_date", "surplus_cog_was_flared_or_vented"}.isdisjoint(other["missing"])
    assert "common_practice.projects" in other["missing"]
    assert (tried["methodology"], tried["verdict"]) == ("AM0115", "eligible")


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("B,AM0115,maybe,,", "sites.csv:3: facts.lng_plant_is_new: 'maybe' is neither true nor false"),
        ("B,AM0151,Yes,,", "sites.csv:3: methodology: There is no ruleset for 'AM0151'"),
        ("B,AM0115,Yes,99.9,", "asked under AM0088, but the site is screened under AM0115"),
        ("B,AM0115,Yes,,11", "sites.csv:3: project.crediting_period.years: A crediting period of 11 years"),
        ("B,AM0115,#REF!,,", "holds the error #REF!"),
        ('"B,AM0115,Yes,,', "never closed"),
        ("B, Ltd,AM0115,Yes,,7", "The row has 6 cells"),
    ],
)
def test_a_bad_row_gets_its_own_error_and_changes_no_other(row, message):
    header, good = (
        "name,methodology,lng_plant_is_new,oxygen_purity,project.crediting_period.years",
        "A,AM0115,Yes,n/a,7",
    )
    first, bad, last, again = sites(header, good, row, good, row.replace('"', "") if '"' in row else row)
    assert message in bad["error"]
    assert bad["verdict"] is None
    assert ":3:" not in (again["error"] or "")
    assert first == last | {"row": 2} == sites(header, good)[0]


@pytest.mark.parametrize(
    ("header", "message"),
    [
        ("name,oxigen_purity", "Did you mean 'oxygen_purity'"),
        ("name,Methodolgy", "Did you mean 'methodology'"),
        ("name,coke_plants[0].operating_yrs", "Did you mean 'operating_years'"),
        ("name,coke_plant[0].operating_years", "Did you mean 'coke_plants'"),
        ("name,project.crediting_period", "It holds several values"),
        ("country,project.country", "both give project.country"),
        (f"name,{SALES} (million USD)", "the base case's currency is million CNY"),
        ("colour,size", "No column names a methodology"),
    ],
)
def test_a_header_that_could_mislead_is_refused(header, message):
    with pytest.raises(InputError, match=message):
        screen(header, "A,1", base="am0115")


def test_other_columns_and_readings_are_noted_once():
    result = screen("Site,Furnaces,purity,Notes,nitrogen_purity", "A,3,high,Call,99.9", "B,,,,99.8", "Total,,,,")
    assert [(site.name, site.others) for site in result.sites] == [("A", ("3", "high", "Call")), ("B", ("", "", ""))]
    expected = (
        "'Furnaces' decides nothing",
        "`oxygen_purity`",
        "'Total', is not taken",
        "99.9 is read as 99.9 %",
    )
    assert all(text in note for text, note in zip(expected, result.notes, strict=True))


def test_the_ranking():
    rows = ("bad,x,", "fails,No,", "open,?,0.1", "small,Yes,0.9", "large,Yes,0.5")
    result = screen("name,lng_plant_is_new,grid_emission_factor", *rows, base="am0115")
    ranked = [(rank, site.name) for rank, site in result.ranked]
    assert ranked == [(1, "large"), (2, "small"), (3, "open"), (4, "fails"), (None, "bad")]


def test_a_table_sent_as_bytes_reaches_no_file():
    (site,) = sites("name,methodology,years[year=2013].cold_recovered.file", "A,AM0088,am0088-hourly-2013.csv")
    assert "this case has no folder" in site["error"]


def test_a_row_that_answers_nothing_is_pointed_out_and_a_ruled_line_is_no_site():
    result = screen("name,lng_plant_is_new", "A,Yes", "-----", "B,", "C,No", base="am0115")
    assert [site.row for site in result.sites] == [2, 4, 5]
    assert result.notes == ("Row 4 answers nothing, so its result is the base case's own.",)


def test_a_row_that_adds_up_the_others_is_left_out_but_not_a_twin_of_its_neighbour():
    rows = ["Site,lng_plant_is_new,years[0].lng_produced", "Alder,yes,61234", "Birch,yes,52111", "Yhteensä,,113345"]
    rows += ["Cedar,yes,48000", "Dogwood,,48000"]
    result = screen_sites("\n".join(rows), "sites.csv", scenario("am0115"))
    assert [site.name for site in result.sites] == ["Alder", "Birch", "Cedar", "Dogwood"]
