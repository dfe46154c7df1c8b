"""Errors and files as responses."""

import re
from collections.abc import Callable
from typing import Any
from urllib.parse import quote

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from cdmcheck.common.errors import InputError, Place, Problem
from cdmcheck.web.page_text import for_page

MOST_PROBLEMS = 200


class Refusal(BaseModel):
    detail: str = Field(description="Every problem as the command line prints it, one to a line.")
    problems: list[Problem] = Field(description="The same problems, each with its place, field, message and fix.")


def refusal(status: int, detail: str, problems: tuple[Problem, ...] = ()) -> Response:
    return JSONResponse(Refusal(detail=detail, problems=list(problems)).model_dump(mode="json"), status)


def bad_input(message: str, fix: str, field: str = "") -> InputError:
    return InputError([Place().problem(field, message, fix)])


def by_field(error: InputError) -> dict[str, str]:
    """Each problem's words, to stand beside its box."""
    return {problem.field: for_page(f"{problem.message} {problem.fix}".strip()) for problem in error.problems}


def attachment(content: bytes, title: str, suffix: str, media_type: str) -> Response:
    """A download named after `title`, which is a user's text."""
    stem = re.sub(r"[\W_]+", "-", title).strip("-")[:80] or "case"
    disposition = f"attachment; filename*=UTF-8''{quote(stem)}.{suffix}"
    return Response(content, media_type=media_type, headers={"Content-Disposition": disposition})


def _input_error(_: Request, error: InputError) -> Response:
    problems = error.problems[:MOST_PROBLEMS]
    return refusal(422, "\n".join(map(str, problems)), problems)


def _bad_parameter(request: Request, error: RequestValidationError) -> Response:
    faults = [Place().problem(str(fault["loc"][-1]), f"{fault['msg']}.", "") for fault in error.errors()]
    return _input_error(request, InputError(faults))


def _http_error(_: Request, error: HTTPException) -> Response:
    response = refusal(error.status_code, error.detail)
    response.headers.update(error.headers or {})
    return response


def _own_fault(_: Request, __: Exception) -> Response:
    return refusal(500, "cdmcheck failed on this input. The window in which it was started shows where.")


HANDLERS: dict[type[Exception], Callable[[Request, Any], Response]] = {
    InputError: _input_error,
    RequestValidationError: _bad_parameter,
    HTTPException: _http_error,
    Exception: _own_fault,
}
