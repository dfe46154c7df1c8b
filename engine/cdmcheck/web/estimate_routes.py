"""An estimate from a methodology's outline. These routes serve the page alone, and may change."""

import re
from functools import partial
from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request, Response
from fastapi.responses import HTMLResponse

from cdmcheck.common.currency import Currency, read_currency
from cdmcheck.common.errors import InputError, UnreadableError
from cdmcheck.reports.formats import MEDIA_TYPES
from cdmcheck.rules.library import find_ruleset
from cdmcheck.rules.outline_schema import CURRENCY
from cdmcheck.rules.schema import Ruleset
from cdmcheck.screening.outlines.estimates import estimate, outline_case
from cdmcheck.screening.outlines.tables import sites_table
from cdmcheck.web.page_case import to_page
from cdmcheck.web.responses import attachment, bad_input, by_field
from cdmcheck.web.submissions import Sent
from cdmcheck.web.templating import render

router = APIRouter(prefix="/estimate")


def _outlined(request: Request, methodology: str) -> Ruleset:
    try:
        ruleset = find_ruleset(methodology, request.app.state.rulesets)
    except UnreadableError as error:
        raise bad_input(error.message, error.fix) from error
    if not ruleset.outline:
        raise bad_input(f"{ruleset.id} has no outline to estimate from.", "Start a full case instead.")
    return ruleset


Outlined = Annotated[Ruleset, Depends(_outlined)]


@router.post("/form", response_class=HTMLResponse)
def form(ruleset: Outlined) -> str:
    return render("views/estimate_form", ruleset=ruleset)


@router.post("")
def result(sent: Sent, ruleset: Outlined) -> dict[str, Any]:
    texts = sent.texts("figures")
    units = _money_units(ruleset, texts.get(CURRENCY, ""))
    try:
        site = estimate(ruleset, texts)
    except InputError as error:
        return {"units": units, "problems": by_field(error)}
    html = render("views/estimate", site=site, ruleset=ruleset, figure_at=partial(_figure_at, ruleset))
    return {"units": units, "problems": {}, "result": html}


@router.post("/case")
def case(sent: Sent, ruleset: Outlined) -> dict[str, Any]:
    return to_page(outline_case(ruleset, sent.texts("figures")).source, ruleset)


@router.post("/table")
def table(ruleset: Outlined) -> Response:
    return attachment(sites_table(ruleset, ".xlsx", example=True), f"{ruleset.id} sites", "xlsx", MEDIA_TYPES["xlsx"])


def _figure_at(ruleset: Ruleset, path: str) -> str | None:
    assert ruleset.outline
    place = re.sub(r"\[[^\]]*\]", "", path)
    return next((name for name, figure in ruleset.outline.figures.items() if place and figure.at == place), None)


def _money_units(ruleset: Ruleset, currency: str) -> dict[str, str]:
    """What a bare amount or price is in. A currency with a scale of its own replaces the millions."""
    assert ruleset.outline
    money = read_currency(currency) or Currency(1, "")
    amount = currency if money.scale > 1 else f"million {money.unit}"
    return {
        name: unit.replace("million", amount)
        if (unit := figure.shown_unit).startswith("million")
        else f"{money.unit} {unit}"
        for name, figure in ruleset.outline.figures.items()
        if figure.is_money
    }
