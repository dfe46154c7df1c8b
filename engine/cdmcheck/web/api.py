"""The public JSON API: the command line's results over HTTP."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response

from cdmcheck.assessment import evaluation
from cdmcheck.assessment.result import Assessment
from cdmcheck.audit.exports import formats as audit_files
from cdmcheck.audit.findings import Audit
from cdmcheck.common.errors import Problem
from cdmcheck.reports import formats as report_files
from cdmcheck.web.responses import Refusal, attachment
from cdmcheck.web.submissions import Sent

DESCRIPTION = (
    "Send a case as the JSON body. A case that names data files goes as multipart/form-data instead: the case file "
    "(YAML, JSON or xlsx) as `case`, and each data file as `files`. Nothing is kept on the server."
)
_FILE = {"type": "string", "format": "binary"}
_CASE = {
    "type": "object",
    "description": "A case. Its other keys depend on the methodology: `cdmcheck init` lists them.",
    "required": ["methodology"],
    "properties": {"format": {"const": 1}, "methodology": {"type": "string"}},
}
_WITH_FILES = {
    "type": "object",
    "required": ["case"],
    "properties": {"case": _FILE, "files": {"type": "array", "items": _FILE}},
}
_BODY = {
    "requestBody": {
        "required": True,
        "content": {
            "application/json": {"schema": _CASE, "example": {"format": 1, "methodology": "TOOL01"}},
            "multipart/form-data": {"schema": _WITH_FILES},
        },
    }
}

Screening = Annotated[bool, Query(description="Take every fact at its word, without asking for proof.")]
router = APIRouter(
    responses={
        413: {"model": Refusal, "description": "The upload is too large."},
        422: {"model": Refusal, "description": "Bad input, with the command line's messages."},
    },
    generate_unique_id_function=lambda route: route.name,
)


def _files(*media_types: str) -> dict[str, Any]:
    return {media_type: {"schema": _FILE} for media_type in media_types}


@router.post("/evaluate", response_model=Assessment, response_description="The result.", openapi_extra=_BODY)
def evaluate(sent: Sent, screening: Screening = False) -> Response:
    """The verdict with its reasons, open questions and credits, as `cdmcheck evaluate --json` prints it."""
    assessment = evaluation.evaluate(sent.case(), screening=screening)
    return Response(f"{assessment.to_json()}\n", media_type="application/json")


@router.post(
    "/audit",
    response_model=Audit,
    response_description="The findings.",
    responses={200: {"content": _files(audit_files.MEDIA_TYPES["docx"], audit_files.MEDIA_TYPES["xlsx"])}},
    openapi_extra=_BODY,
)
def audit(
    sent: Sent, format: Annotated[Literal["json", "docx", "xlsx"], Query(description="What to return.")] = "json"
) -> Response:
    """A PDD's claims against the recomputation, as `cdmcheck audit` gives them."""
    problems: list[Problem] = []
    findings = sent.audited(sent.source(problems), problems)
    content = audit_files.render_audit(findings, format)
    if format == "json":
        return Response(content, media_type="application/json")
    return attachment(content, f"{findings.case.name} audit", format, audit_files.MEDIA_TYPES[format])


@router.post(
    "/report",
    response_class=Response,
    response_description="The file.",
    responses={200: {"content": _files(*report_files.MEDIA_TYPES.values())}},
    openapi_extra=_BODY,
)
def report(
    sent: Sent,
    format: Annotated[Literal["docx", "html", "md", "xlsx"], Query(description="The kind of file.")] = "docx",
    screening: Screening = False,
    section: Annotated[str, Query(description="Only these sections, such as `summary` or `B.4,B.5`.")] = "",
) -> Response:
    """The PDD sections as a document, or the calculation workbook, as `cdmcheck report` writes them."""
    case = sent.case()
    assessment = evaluation.evaluate(case, screening=screening)
    content = report_files.render_report(assessment, format, sections=[section] if section else [])
    title = f"{case.name} {'calculation' if format == 'xlsx' else section or 'report'}"
    return attachment(content, title, format, report_files.MEDIA_TYPES[format])
