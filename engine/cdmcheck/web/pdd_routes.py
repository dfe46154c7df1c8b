"""A PDD's values, findings and pages. These routes serve the page alone, and may change."""

from pathlib import PurePath
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response

from cdmcheck.audit.exports import formats
from cdmcheck.audit.findings import CAVEAT, Audit
from cdmcheck.audit.pdd.auditing import audit_pdd
from cdmcheck.cases.loading import ruleset_of
from cdmcheck.common.errors import InputError
from cdmcheck.intake.irr_workbooks.checking import check_workbook
from cdmcheck.intake.pdd.drafting import draft_case
from cdmcheck.intake.pdd.pdf import page_picture
from cdmcheck.intake.pdd.reading import Reading, read_pdd
from cdmcheck.intake.pdd.values import KINDS, shown
from cdmcheck.web.page_case import to_page
from cdmcheck.web.responses import attachment, by_field
from cdmcheck.web.submissions import Sent, Submission
from cdmcheck.web.templating import render

_PICTURE_WIDTH = 1400

router = APIRouter(prefix="/pdd")


@router.post("")
def review(sent: Sent) -> dict[str, Any]:
    """The values as they were read, and the findings on them as they are corrected."""
    read = _read(sent)
    answer = {"pages": read.pages, "values": render("views/pdd_values", reading=read, kinds=KINDS, shown=shown)}
    corrections = sent.texts("corrections")
    try:
        reading = read.corrected(corrections)
    except InputError as error:
        return answer | {"problems": by_field(error)}
    audit = _audited(sent, reading)
    return answer | {
        "problems": {},
        "corrected": {
            name: shown(name, stated.value) for name, stated in reading.fields.items() if name in corrections
        },
        "summary": audit.summary,
        "findings": render("views/pdd_findings", audit=audit),
        "checks": render("views/pdd_checks", audit=audit, reading=reading, caveat=CAVEAT),
    }


@router.post("/page")
def page(sent: Sent, number: Annotated[int, Query(ge=1)]) -> Response:
    return Response(page_picture(sent.part("pdf").content, number, _PICTURE_WIDTH), media_type="image/png")


@router.post("/findings")
def findings(sent: Sent, format: Literal["docx", "xlsx"]) -> Response:
    reading = _read(sent).corrected(sent.texts("corrections"))
    content = formats.render_audit(_audited(sent, reading), format)
    return attachment(content, f"{PurePath(reading.name).stem} audit", format, formats.MEDIA_TYPES[format])


@router.post("/case")
def case(sent: Sent) -> dict[str, Any]:
    source = draft_case(_read(sent).corrected(sent.texts("corrections")), sent.rulesets)
    return to_page(source, ruleset_of(source, sent.rulesets, []))


def _read(sent: Submission) -> Reading:
    upload = sent.part("pdf")
    return read_pdd(upload.content, upload.name)


def _audited(sent: Submission, reading: Reading) -> Audit:
    upload = sent.parts.get("workbook")
    return audit_pdd(reading, check_workbook(upload.content, upload.name) if upload else None, sent.rulesets)
