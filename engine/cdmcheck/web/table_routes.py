"""Checking an IRR workbook and screening a table of sites. These routes serve the page alone, and may change."""

from pathlib import PurePath
from typing import Literal

from fastapi import APIRouter, Response
from fastapi.responses import HTMLResponse, JSONResponse, PlainTextResponse

from cdmcheck.intake.irr_workbooks.case_file import case_text
from cdmcheck.intake.irr_workbooks.checking import check_workbook
from cdmcheck.intake.irr_workbooks.faults import rate_text
from cdmcheck.readers.attachments import Attachments
from cdmcheck.reports.formats import MEDIA_TYPES
from cdmcheck.screening import exports
from cdmcheck.screening.sites import Screener
from cdmcheck.web.page_case import to_page
from cdmcheck.web.responses import attachment
from cdmcheck.web.submissions import Sent
from cdmcheck.web.templating import render

router = APIRouter()


@router.post("/workbook")
def workbook(sent: Sent, sheet: str = "", range: str = "", format: Literal["html", "case"] = "html") -> Response:
    upload = sent.part("table")
    check = check_workbook(upload.content, upload.name, sheet or None, range or None)
    if format == "case":
        return PlainTextResponse(case_text(check))
    return HTMLResponse(render("views/workbook", check=check, rate=rate_text))


@router.post("/sites")
def sites(
    sent: Sent, sheet: str = "", format: Literal["html", "csv", "xlsx", "case"] = "html", site: str = ""
) -> Response:
    """The part `mapping` says what a header's column gives, or dismisses it with an empty text."""
    upload, base = sent.part("table"), sent.case() if "case" in sent.parts else None
    mapped = sent.texts("mapping") if "mapping" in sent.parts else {}
    screener = Screener(
        upload.content,
        upload.name,
        base,
        attachments=Attachments.uploaded(sent.files),
        folders=sent.rulesets,
        sheet=sheet,
        mapping={header: target or None for header, target in mapped.items()},
    )
    if format == "case":
        case = screener.case_of(screener.row_named(site))
        return JSONResponse(to_page(case.source, case.ruleset))
    result, title = screener.screen(), f"{PurePath(upload.name).stem} screened"
    if format == "csv":
        return attachment(exports.as_csv(result), title, format, "text/csv")
    if format == "xlsx":
        return attachment(exports.as_xlsx(result), title, format, MEDIA_TYPES[format])
    return HTMLResponse(render("views/sites", result=result, words=exports))
