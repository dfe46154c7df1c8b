import openpyxl
import pytest

from helpers.pdds import SOUND, pdd

# An outlay of 100 that returns 106.5 a year later has an IRR of 6.5 %.
SHEETS = {"Model": 106.5, "Tariff+10%": 107.74, "Tariff-10%": 105.21}


@pytest.fixture
def audit_with(cli, tmp_path):
    def run(sheets=SHEETS, benchmark=0.08):
        book = openpyxl.Workbook()
        for title, inflow in sheets.items():
            sheet = book.create_sheet(title)
            sheet.append(["Net cash flow", -100, inflow, 0, 0])
            sheet.append(["IRR", "=IRR(B1:E1)"])
        book.active.append(["Benchmark", benchmark])
        book.save(tmp_path / "irr.xlsx")
        (tmp_path / "a.pdf").write_bytes(pdd(**SOUND))
        audit = cli("audit", tmp_path / "a.pdf", "--workbook", tmp_path / "irr.xlsx", "--json").json
        return audit, {f["subject"]: f for f in audit["findings"] if f["check"] == "workbook_mismatch"}

    return run


def test_figures_that_the_flows_give_are_checked_and_cases_without_flows_are_asked_for(audit_with):
    audit, found = audit_with()
    assert any("Model!B1:E1 give 6.5 %" in sentence for sentence in audit["checked"])
    assert any("cash flows give 2 cases" in sentence for sentence in audit["checked"])
    assert list(found) == ["sensitivity"]
    assert found["sensitivity"]["type"] == "CL"
    assert "Total investment at -10 %" in found["sensitivity"]["message"]


def test_another_irr_and_benchmark_are_findings(audit_with):
    _, found = audit_with({"Model": 107.5}, benchmark=0.084)
    assert (found["irr"]["claimed"], found["irr"]["computed"]) == (0.065, pytest.approx(0.075))
    assert (found["benchmark"]["claimed"], found["benchmark"]["computed"]) == (0.08, 0.084)


def test_a_case_is_held_against_the_copy_of_its_own_name(audit_with):
    _, found = audit_with(SHEETS | {"Tariff+10%": 108.4})
    assert found["sensitivity"]["type"] == "CAR"
    assert "gives 8.4 %" in found["sensitivity"]["message"]


def test_a_workbook_goes_with_a_pdf_only(cli, tmp_path):
    outcome = cli("audit", tmp_path, "--workbook", "irr.xlsx")
    assert (outcome.status, "goes with a PDF" in outcome.err) == (2, True)


@pytest.mark.slow
@pytest.mark.parametrize("number", [3190, 5802, 10022, 10112])
def test_registered_pdds_agree_with_their_own_workbooks_only(cli, shared, number):
    books = shared / "registered" / "workbooks"

    def mismatches(book):
        audit = cli("audit", shared / "pdds" / f"{number}.pdf", "--workbook", book, "--json").json
        return [found["subject"] for found in audit["findings"] if found["check"] == "workbook_mismatch"]

    assert mismatches(next(books.glob(f"cdm{number}*"))) == []
    assert "irr" in mismatches(books / "cdm8940.xlsx")
