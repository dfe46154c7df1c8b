"""A grid's margins from a table of its plants. These routes serve the page alone, and may change."""

from typing import Annotated

from fastapi import APIRouter, Query, Request
from fastapi.responses import HTMLResponse

from cdmcheck.common import formatting
from cdmcheck.common.errors import Place, Problem
from cdmcheck.emissions.tool07.settings import declared
from cdmcheck.emissions.tool07.typed import margins
from cdmcheck.fields.declarations import Field
from cdmcheck.web.submissions import Sent
from cdmcheck.web.templating import render

_SETTINGS = {
    "Operating margin": ("year", "method", "lambda", "lowest_load", "highest_load"),
    "Build margin": ("build_sample", "system_generation", "as_of", "build_margin"),
    "Combined margin": ("operating_margin_weight",),
}

router = APIRouter()


def grid_settings() -> dict[str, dict[str, Field]]:
    return {margin: {name: declared()[name] for name in names} for margin, names in _SETTINGS.items()}


@router.post("/grid", response_class=HTMLResponse)
def grid(
    sent: Sent, request: Request, crediting_period: Annotated[int, Query(ge=1, le=3)] = 1, wind_or_solar: bool = False
) -> str:
    uploads = [sent.part("table"), *filter(None, [sent.parts.get("units")])]
    load = sent.parts.get("load")
    result = margins(
        [(upload.content, upload.name) for upload in uploads],
        (load.content, load.name) if load else None,
        {name: text for name, text in request.query_params.items() if text.strip()},
        _problem,
        crediting_period=crediting_period,
        wind_or_solar=wind_or_solar,
    )
    return render("views/grid", result=result, names=[upload.name for upload in uploads])


def _problem(setting: str, message: str, fix: str) -> Problem:
    return Place().problem(formatting.upper_first(formatting.words(setting)), message, fix)
