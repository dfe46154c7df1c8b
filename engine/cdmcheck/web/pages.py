"""The two pages: the app, and the description of the API."""

from collections.abc import Sequence
from pathlib import Path

from fastapi import APIRouter, Request
from fastapi.responses import HTMLResponse

from cdmcheck.rules.library import find_ruleset, ruleset_files
from cdmcheck.rules.schema import Ruleset
from cdmcheck.web.examples import examples
from cdmcheck.web.grid_routes import grid_settings
from cdmcheck.web.templating import render

router = APIRouter(default_response_class=HTMLResponse)


def offered(folders: Sequence[Path]) -> list[Ruleset]:
    rulesets = (find_ruleset(name, folders) for name in ruleset_files(folders))
    return [ruleset for ruleset in rulesets if ruleset.kind != "part"]


@router.get("/")
def index(request: Request) -> str:
    rulesets = offered(request.app.state.rulesets)
    return render("index", rulesets=rulesets, examples=examples(), grid_settings=grid_settings())


@router.get("/docs")
def docs(request: Request) -> str:
    return render("api", spec=request.app.openapi(), origin=str(request.base_url).rstrip("/"))
