"""Putting the web app together."""

import mimetypes
from collections.abc import Sequence
from pathlib import Path

from fastapi import FastAPI
from fastapi.staticfiles import StaticFiles

from cdmcheck.common.resources import SCENARIOS
from cdmcheck.common.version import __version__
from cdmcheck.web import api, case_routes, estimate_routes, grid_routes, pages, pdd_routes, table_routes
from cdmcheck.web.guard import Guard
from cdmcheck.web.responses import HANDLERS
from cdmcheck.web.templating import FOLDER


def create_app(host: str = "127.0.0.1", rulesets: Sequence[Path] = ()) -> FastAPI:
    """`host` is the address that it will listen on. `rulesets` are folders of the user's own."""
    # FastAPI's own documentation pages load their scripts from the internet.
    app = FastAPI(title="cdmcheck", version=__version__, description=api.DESCRIPTION, docs_url=None, redoc_url=None)
    app.state.rulesets = tuple(rulesets)
    app.include_router(api.router, prefix="/api")
    app.include_router(pages.router, include_in_schema=False)
    for routes in (case_routes, estimate_routes, pdd_routes, table_routes, grid_routes):
        app.include_router(routes.router, prefix="/app", include_in_schema=False)
    # The Windows registry may call these plain text, and browsers then refuse them.
    mimetypes.add_type("text/javascript", ".js")
    mimetypes.add_type("text/css", ".css")
    app.mount("/static", StaticFiles(directory=FOLDER / "static"))
    app.mount("/app/examples", StaticFiles(directory=SCENARIOS))
    for kind, handler in HANDLERS.items():
        app.add_exception_handler(kind, handler)
    app.add_middleware(Guard, host=host)
    return app
