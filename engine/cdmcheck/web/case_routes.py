"""What the page asks about a case. These routes serve the page alone, and may change."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Response
from fastapi.responses import HTMLResponse

from cdmcheck.assessment.case_files import case_file
from cdmcheck.assessment.evaluation import evaluate
from cdmcheck.assessment.result import Assessment
from cdmcheck.cases.case import Case
from cdmcheck.cases.loading import read_source, ruleset_of
from cdmcheck.common.errors import InputError, Problem
from cdmcheck.readers.source import Source
from cdmcheck.reports.formats import MEDIA_TYPES
from cdmcheck.rules.schema import Ruleset
from cdmcheck.web import views
from cdmcheck.web.comparison import Cell, column_of
from cdmcheck.web.feedback import Feedback, feedback_on
from cdmcheck.web.forms import form_of
from cdmcheck.web.page_case import from_page, to_page
from cdmcheck.web.pasting import read_paste
from cdmcheck.web.paths import follow
from cdmcheck.web.responses import attachment, bad_input
from cdmcheck.web.submissions import Sent, Submission
from cdmcheck.web.templating import render

Index = Annotated[int | None, Query(ge=0)]
_TEXT_CASES = (".yaml", ".yml", ".json")
_CASE_TYPES = {"yaml": "application/yaml", "json": "application/json", "xlsx": MEDIA_TYPES["xlsx"]}

router = APIRouter()


@router.post("/open")
def open_case(sent: Sent) -> dict[str, Any]:
    """Finds the case among the files. It need not be valid: the forms are where it is mended."""
    texts = [name for name in sent.files if name.lower().endswith(_TEXT_CASES)]
    if len(texts) > 1:
        raise bad_input(f"'{texts[0]}' and '{texts[1]}' are both case files.", "Choose one, with its data files.")
    errors = []
    for name in texts or sent.files:
        problems: list[Problem] = []
        try:
            source = read_source(sent.files[name], name, problems)
            ruleset = ruleset_of(source, sent.rulesets, problems)
        except InputError as error:
            errors.append(error)
            continue
        # A fault such as a repeated key has no place in a form, so it is mended in the text.
        if problems and texts:
            raise InputError(problems)
        return {"file": name, "case": to_page(source, ruleset), "unread": [str(problem) for problem in problems]}
    raise errors[0] if errors else bad_input("No file was sent.", "Choose a case file.")


@router.post("/form")
def form(sent: Sent) -> dict[str, Any]:
    return form_of(_read(sent)[1])


@router.post("/review")
def review_case(sent: Sent, screening: bool = False, unit: Index = None) -> Feedback:
    return feedback_on(sent, screening, unit or 0)


@router.post("/view/audit", response_class=HTMLResponse)
def audit(sent: Sent) -> str:
    return render("views/audit", audit=sent.audited(from_page(sent.source([])), []))


@router.post("/view/{name}", response_class=HTMLResponse)
def view(sent: Sent, name: views.ViewName, screening: bool = False) -> str:
    return views.view(name, _assess(sent, screening))


@router.post("/explain", response_class=HTMLResponse)
def explain(sent: Sent, name: str, screening: bool = False, unit: Index = None, period: Index = None) -> str:
    return views.explained(_assess(sent, screening), name, unit, period)


@router.post("/risk", response_class=HTMLResponse)
def risk(sent: Sent, screening: bool = False) -> str:
    return views.risk(_case(sent), screening)


@router.post("/column")
def column(sent: Sent, screening: bool = False) -> dict[str, list[Cell]]:
    return column_of(_assess(sent, screening))


@router.post("/paste")
def paste(sent: Sent, path: str, decimal_mark: Literal["", ".", ","] = "") -> dict[str, Any]:
    source, ruleset = _read(sent)
    steps = follow(path, ruleset, source)
    text = sent.part("text").content.decode(errors="replace")
    return read_paste(text, steps[-1].field if steps else None, decimal_mark)


@router.post("/case")
def download_case(sent: Sent, format: Literal["yaml", "json", "xlsx"], title: str = "") -> Response:
    source, ruleset = _read(sent)
    content = case_file(source, ruleset, f".{format}", lambda written: sent.built(written, []))
    return attachment(content, title, format, _CASE_TYPES[format])


def _read(sent: Submission) -> tuple[Source, Ruleset]:
    source = from_page(sent.source([]))
    return source, ruleset_of(source, sent.rulesets, [])


def _case(sent: Submission) -> Case:
    problems: list[Problem] = []
    return sent.built(from_page(sent.source(problems)), problems)


def _assess(sent: Submission, screening: bool) -> Assessment:
    return evaluate(_case(sent), screening=screening)
