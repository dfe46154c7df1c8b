"""Rendering the pages and their parts. Everything is escaped unless it is a picture drawn here."""

from base64 import b64encode
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from cdmcheck.assessment.doubts import MARK
from cdmcheck.common import formatting
from cdmcheck.common.resources import TEMPLATES
from cdmcheck.common.version import __version__
from cdmcheck.reports import palette
from cdmcheck.web.page_text import for_page

FOLDER = TEMPLATES / "web"


def _data_url(svg: str) -> str:
    """As an image, a chart keeps its own styles, which the page's security policy would strip."""
    return f"data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"


def _whole(figure: float | None) -> str:
    return "not known" if figure is None else f"{round(figure):,}"


_ENVIRONMENT = Environment(
    loader=FileSystemLoader(FOLDER), autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
)
_ENVIRONMENT.globals.update(version=__version__, looks=palette.LOOKS, verdict_status=palette.VERDICT_STATUS)
_ENVIRONMENT.filters.update(
    data_url=_data_url,
    whole=_whole,
    remarks=lambda notes: [note for note in notes if MARK not in note],
    for_page=for_page,
    counted=formatting.count,
    listed=formatting.join,
    money=formatting.money,
    number=formatting.number,
    percent=formatting.percent,
    sentence=lambda name: formatting.upper_first(formatting.words(name)),
)


def render(template: str, /, **values: Any) -> str:
    return _ENVIRONMENT.get_template(f"{template}.html.j2").render(values)
