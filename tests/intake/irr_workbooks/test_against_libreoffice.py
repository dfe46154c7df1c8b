"""The formula evaluator may decline a formula, but what it works out is what LibreOffice does."""

import random
from datetime import date

import pytest

from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.cells import Cell
from cdmcheck.intake.irr_workbooks.checking import check_workbook
from cdmcheck.intake.irr_workbooks.evaluator import Evaluator
from cdmcheck.intake.irr_workbooks.formulas.syntax import FormulaError, parse
from helpers import office
from helpers.irr_workbooks import CREDITED, FLOWS, codes, workbook

pytestmark = pytest.mark.office

INPUTS = [[2.675, -2.5, 0, None, True, False, "yes", " ", 1250, date(2020, 1, 31)], [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]]
LEAVES = [
    *(f"{column}1" for column in "ABCDEFGHI"),
    "J1-40000",
    "TRUE",
    "FALSE",
    "1",
    "0",
    '""',
    '"YES"',
    "15%",
    "above",
]
FORMS = [
    *("({})" + symbol + "({})" for symbol in ("+", "-", "*", "/", "=", "<>", "<", ">=")),
    *("IF({},{},{})", "IF({},{})", "AND({},{})", "OR({},{})", "NOT({})", "-({})^2", "ABS({})", "INT({})"),
    *("ROUND({},2)", "ROUND({},-2)", "ROUNDUP({},0)", "ROUNDDOWN({},1)", "TRUNC({})", "MAX({},{})", "CHOOSE(2,{},{})"),
    *("SUM(A1:D1,{})", "COUNT(A1:D1,G1:J1)+({})", "AND(D1:E1,{})", "INDEX(A2:J2,3)*({})", "DATE(2020,14,0)-({})"),
]
ARRAYS = [
    "SUM(IF(A2:J2>4,A2:J2*2,0))",
    "SUM(IF(COLUMN(A2:J2)=COLUMN(J2),A2:J2+I1,A2:J2))",
    "SUM((A2:D2>=2)*A1:D1)",
    "SUM(ROUND(A1:D1,0)-A2:D2)",
    "SUM(OFFSET(A2,0,1,1,3)/2)",
]


def formula(chance, depth):
    if not depth:
        return chance.choice(LEAVES)
    form = chance.choice(FORMS)
    return form.format(*(formula(chance, chance.randrange(depth)) for _ in range(form.count("{}"))))


def recalculated(rows, names, ending, folder):
    fresh = office.without_cache(office.formulas(workbook({"S": rows}, names)))
    return office.convert({"in.xlsx": fresh}, ending, folder)["in.xlsx"]


def test_seeded_formulas_give_libreoffices_results(tmp_path):
    chance = random.Random(5)
    texts = [*(f"{{={text}}}" for text in ARRAYS), *(f"={formula(chance, 3)}" for _ in range(1500))]
    rows = [*INPUTS, *([row, (text, 0)] for row, text in enumerate(texts))]
    book = Workbook.read(recalculated(rows, {"above": "=S!$A1"}, "xlsx", tmp_path), "out.xlsx")
    evaluator, worked, wrong = Evaluator(book), 0, []
    for cell in (Cell("S", row, 1) for row in range(len(INPUTS), len(rows))):
        try:
            (item,) = evaluator.items(parse(book.formulas.cells[cell], cell))
        except FormulaError:
            assert cell.row >= len(INPUTS) + len(ARRAYS)
            continue
        worked += 1
        ours, theirs = item.value, evaluator.value(cell)
        if isinstance(theirs, float | bool) or isinstance(ours, float | bool):
            if not isinstance(ours, str) and not isinstance(theirs, float | bool | None):
                theirs = evaluator.number(parse(book.formulas.cells[cell]._replace(text=cell.name), cell))
            is_same = not isinstance(ours, str) and float(ours or 0) == pytest.approx(float(theirs or 0), rel=1e-12)
        else:
            is_same = (ours or "").strip() == (theirs or "").strip()
        wrong += [] if is_same else [(book.formulas.cells[cell].text, ours, theirs)]
    assert wrong == []
    assert worked > 700


@pytest.mark.parametrize("ending", ["xlsx", "xls", "ods"])
def test_names_and_truths_in_every_format(ending, tmp_path):
    rows = [
        ["Net", *FLOWS, None, ("=IRR(row_flows)", 0)],
        ["Net with credits", *CREDITED, None, ("=IRR(row_flows)", 0)],
        ["Switch", True],
        ["NPV", ("=ROUND(B1+NPV(10%,IF(AND(B3=TRUE,NOT(C3)),C1:J1,C2:J2)),-1)", 0)],
    ]
    result = check_workbook(recalculated(rows, {"row_flows": "=S!$B1:$J1"}, ending, tmp_path), "a").to_dict()
    assert [series["flows"] for series in result["series"]] == [FLOWS, CREDITED]
    assert codes(result) == []
