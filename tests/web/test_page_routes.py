import re
from functools import reduce

import pytest

import cdmcheck
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.rules.library import ruleset_files
from helpers.web import EXAMPLES, example, opened, send

MARKUP = "<img src=x onerror=alert(1)>"


def review(client, case):
    return send(client, "/app/review", case).json()


def paste(client, text, path="years"):
    return send(client, "/app/paste", {"methodology": "AM0115"}, [("text", ("blob", text))], path=path)


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_opening_an_example_changes_nothing_in_its_result(client, name):
    expected = cdmcheck.evaluate(cdmcheck.load_case(SCENARIOS / f"{name}.yaml")).to_dict()
    assert send(client, "/api/evaluate", example(client, name)).json() == expected


@pytest.mark.parametrize("format", ["yaml", "json", "xlsx"])
def test_a_downloaded_case_opens_as_the_same_case(client, format):
    case = example(client, "am0038-programme")
    again = opened(client, send(client, "/app/case", case, format=format).content, f"case.{format}")
    assert send(client, "/api/evaluate", again).json() == send(client, "/api/evaluate", case).json()


def test_a_case_with_errors_opens_with_all_that_it_says(client):
    text = "Methodology: am0115\nFacts: {Carbon feeding: maybe, lng_plant_is_neww: yes}\ngwp_ch4: 8.10\nyears: 3"
    case = opened(client, text)
    facts = {"carbon_feeding": "maybe", "lng_plant_is_neww": "yes"}
    assert case == {"methodology": "AM0115", "facts": facts, "gwp_ch4": "8.10", "years": "3"}
    result = review(client, case)
    assert result["verdict"] is None
    places = [problem["path"] for problem in result["problems"]]
    assert places == [["facts", "carbon_feeding"], ["facts", "lng_plant_is_neww"], ["years"]]


def test_a_problem_is_placed_in_its_own_unit_and_under_a_dotted_name(client):
    case = example(client, "am0038-programme")
    case["furnaces"][1]["project"] = {"crediting_period": {"years": "12"}}
    assert review(client, case)["problems"][0]["path"] == ["furnaces", 1, "project", "crediting_period", "years"]
    case = {"methodology": "TOOL01", "evidence": {"study v1.2": {"date": "soon"}}}
    assert review(client, case)["problems"][0]["path"] == ["evidence", "study v1.2", "date"]


@pytest.mark.parametrize("methodology", ruleset_files())
def test_every_first_question_has_a_field_and_every_node_an_explanation(client, methodology):
    case = {"methodology": methodology}
    root, result = send(client, "/app/form", case).json()["root"], review(client, case)
    assert result["questions"]
    for card in result["questions"] + result["credit_questions"]:
        assert reduce(lambda field, key: field.get("each") or field["fields"][key], card["path"], root) is not root
    for kind, node in {
        kind: node for node, kind in re.findall(r'node="(\w+)" data-kind="(\w+)"', result["graph"])
    }.items():
        assert send(client, "/app/explain", case, name="verdict" if kind == "verdict" else node).status_code == 200


def test_a_label_has_capitals_only_for_abbreviations(client):
    project = send(client, "/app/form", {"methodology": "ACM0002"}).json()["root"]["fields"]["project"]["fields"]
    assert project["cdm_notification_date"]["label"] == "CDM notification date"


@pytest.mark.parametrize("methodology", ruleset_files())
def test_no_proof_is_asked_for_before_its_answer(client, methodology):
    assert not any(card["proof"] for card in review(client, {"methodology": methodology})["questions"])


def test_a_table_is_asked_for_as_a_whole_with_the_years_that_it_lacks(client):
    case = example(client, "am0115")
    del case["coke_plants"][0]["history"][:2]
    [card] = review(client, case)["questions"]
    assert (card["path"], card["years"]) == (["coke_plants", 0, "history"], ["2012", "2013"])


def test_an_answer_without_its_proof_is_asked_for_again_as_a_proof(client):
    cards = review(client, example(client, "am0115-undetermined"))["questions"]
    assert [(card["path"][-1], card["proof"]) for card in cards[:2]] == [
        ("surplus_cog_was_flared_or_vented", True),
        ("lng_comparable_to_market", False),
    ]


def test_what_a_programme_shares_is_completed_in_the_programme(client):
    case = example(client, "am0038-programme")
    case["furnaces"].pop()
    del case["alternatives"]["continue"]["barriers"]
    assert [card["path"] for card in review(client, case)["questions"]] == [["alternatives", "continue"]]


def test_two_periods_in_one_year_are_explained_apart(client):
    case = example(client, "am0115")
    first = {key: value for key, value in case["years"][0].items() if key != "year"} | {"pipeline_hours": "100"}
    halves = [{"from": "2017-01-01", "to": "2017-06-30"}, {"from": "2017-07-01", "to": "2017-12-31"}]
    case["years"] = [first | half for half in halves]
    assert "2017-07-01" in send(client, "/app/explain", case, name="baseline_emissions", period=1).text


@pytest.mark.parametrize("view", ["decisions", "investment", "emissions", "audit", "verdict"])
@pytest.mark.parametrize("name", ["am0038-programme", "am0115-flawed-pdd", "cdm5802"])
def test_views_show_a_users_text_as_text(client, name, view):
    case = example(client, name)
    for unit in case.get("furnaces", [case]):
        unit["investment"]["options"][0]["lines"][0]["name"] = MARKUP
        (unit if "furnaces" in case else case["project"])["name"] += MARKUP
    response = send(client, f"/app/view/{view}", case)
    assert response.status_code == 200, response.text
    assert MARKUP not in response.text


def test_a_paste_without_headers_keeps_its_empty_lines_and_settles_its_thousands(client):
    assert paste(client, "61,000\r\n\r\n1,580,000\r\n").json() == {"cells": [["61000"], [""], ["1,580,000"]]}
    assert paste(client, "61.000\t97,6\n").json() == {"cells": [["61000", "97.6"]]}
    assert paste(client, "61,000\n62,000\n").json() == {"cells": [["61,000"], ["62,000"]]}


@pytest.mark.parametrize(
    "text",
    [
        "LNG produced (kt)\tYear\tFuel used: diesel\n61\t2017\t140\n84\t2018\t\n",
        "Monitoring data\n\nYear;LNG produced (kt);Fuel used: diesel\n2017;61;140\n2018;84;\n",
        "Monitoring data\t\t\nYear\tLNG produced (kt)\tFuel used: diesel\n2017\t61\t140\n2018\t84\t\n",
        "\t2017\t2018\nLNG produced (kt)\t61\t84\nFuel used: diesel\t140\t\n",
    ],
)
def test_a_paste_with_headers_finds_its_columns_whichever_way_the_years_run(client, text):
    assert paste(client, text).json()["rows"] == [
        {"year": "2017", "lng_produced": "61 kt", "fuel_used": {"diesel": "140"}},
        {"year": "2018", "lng_produced": "84 kt", "fuel_used": {"diesel": None}},
    ]


def test_amounts_that_look_like_years_are_not_taken_for_headers(client):
    cells = paste(client, "Plant\t2000\t2000\nSales\t5\t6\n", "investment.options[0].lines").json()["cells"]
    assert cells == [["Plant", "2000", "2000"], ["Sales", "5", "6"]]


def test_pasted_cash_flows_become_lines(client):
    text = "Name\tKind\t2015\t2016-2030\nPlant\tInvestment\t330\t\nTotal sales\tRevenue\t\t200\n"
    assert paste(client, text, "investment.options[0].lines").json()["rows"] == [
        {"name": "Plant", "kind": "investment", "amounts": {"2015": "330"}},
        {"name": "Total sales", "kind": "revenue", "amounts": {"2016-2030": "200"}},
    ]


@pytest.mark.parametrize(
    ("path", "text", "advice"),
    [
        ("years", "year\tlng_prodced\n2017\t5\n", "lng_produced"),
        ("common_practice.projects", "name\tcapacty\nA\t5\n", "capacity"),
    ],
)
def test_a_pasted_column_that_is_not_known_is_refused(client, path, text, advice):
    response = paste(client, text, path)
    assert response.status_code == 422
    assert f"Did you mean '{advice}'?" in response.json()["detail"]


def test_the_question_of_likelihood_names_the_variation(client):
    case = example(client, "am0115")
    case["investment"]["discount_rate"]["value"] = "8 %"
    [card] = review(client, case)["questions"]
    assert card["path"] == ["investment", "sensitivity", "likelihood"]
    assert re.search(r"8 % with “LNG sales” \d\.\d % higher", card["because"])
    assert "?" not in card["because"]


def test_a_blank_country_and_currency_are_asked_for_even_where_the_verdict_does_not_wait(client):
    case = example(client, "am0115")
    del case["project"]["country"], case["investment"]["currency"], case["common_practice"]["projects"]
    case["common_practice"] |= {"n_all": "0", "n_diff": "0"}
    paths = [card["path"] for card in review(client, case)["questions"]]
    assert paths == [["project", "country"], ["investment", "currency"]]


def test_a_justification_is_kept_wherever_it_stands(client):
    text = """
    methodology: TOOL01
    project: {start_date: {Justification: Not yet signed}}
    alternatives: {justification: "1,5 of them", continue: {justification: Lawful}}
    investment: {benchmark: {value: wacc, justification: As the board asks}}
    """
    case = opened(client, text)
    assert case["project"]["start_date"] == {"value": None, "justification": "Not yet signed"}
    assert case["alternatives"] == {"justification": "1,5 of them", "continue": {"justification": "Lawful"}}
    assert case["investment"]["benchmark"] == {"kind": "wacc", "justification": "As the board asks"}
    assert review(client, case)["problems"] == []


def test_decimal_commas_become_points_so_that_a_later_figure_is_not_taken_for_thousands(client):
    case = opened(client, "methodology: AM0115\nproject: {name: '1,5'}\ninvestment: {discount_rate: '7,5 %'}")
    assert (case["project"]["name"], case["investment"]["discount_rate"]) == ("1,5", "7.5 %")


@pytest.mark.parametrize("header", ["Quantity: 2017-2036 (t)", "quantity 2017-2036 (t)"])
def test_a_pasted_line_may_be_a_quantity_at_a_price(client, header):
    text = f"Name\tKind\t2016\t{header}\tPrice\tEscalation\n"
    text += "Plant\tInvestment\t700\t\t\t\nSales\tRevenue\t\t80,000\t1,600\t2%\n"
    parts = [("text", ("text", text))]
    path = "investment.options[0].lines"
    answer = send(client, "/app/paste", example(client, "am0115"), parts, path=path, decimal_mark=".").json()
    assert answer["rows"] == [
        {"name": "Plant", "kind": "investment", "amounts": {"2016": "700"}},
        {"name": "Sales", "kind": "revenue", "quantity": {"2017-2036": "80000 t"}, "price": "1600", "escalation": "2%"},
    ]


@pytest.mark.parametrize(
    ("currency", "is_understood"), [("M CNY", True), ("10,000 CNY", True), ("piles of cash", False)]
)
def test_the_return_with_credits_is_shown_only_in_a_scale_that_is_understood(client, currency, is_understood):
    case = example(client, "am0115")
    case["investment"] |= {"currency": currency, "credit_price": "80"}
    page = send(client, "/app/view/investment", case).text
    assert ("IRR with credits" in page, "Break-even" in page) == (is_understood, is_understood)
    assert ("The return with credits is not known yet" in page) != is_understood
    assert [card["path"] for card in review(client, case)["questions"]] == [["investment", "currency"]] * (
        not is_understood
    )
    assert "currency unit" not in page and "10,000 CNY" not in page
