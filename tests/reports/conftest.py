import io
import zipfile
from html.parser import HTMLParser

import docx
import pytest
from markdown_it import MarkdownIt
from PIL import Image

from cdmcheck.reports.canvas import Canvas
from helpers import office

_BLOCKS = {"p", "td", "th", "li", "h1", "h2", "h3", "h4", "h5", "caption", "figcaption", "math", "br", "footer"}


class Page(HTMLParser):
    """What a browser would show, and the tags that it would meet."""

    def __init__(self, html):
        super().__init__()
        self.tags, self.text, self._hidden = [], "", 0
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))
        self._hidden += tag in ("head", "nav")
        self.text += "\n" * (tag in _BLOCKS)

    def handle_endtag(self, tag):
        self._hidden -= tag in ("head", "nav")

    def handle_data(self, data):
        self.text += "" if self._hidden else data


def _page(content, format):
    text = content.decode()
    return Page(MarkdownIt("commonmark").enable(["table", "strikethrough"]).render(text) if format == "md" else text)


def _shown(content, format):
    if format == "xlsx":
        cells = (cell for sheet in office.values(content) for row in sheet.values for cell in row)
        return "\n".join(str(cell) for cell in cells if cell is not None)
    if format == "docx":
        assert zipfile.ZipFile(io.BytesIO(content)).testzip() is None
        paragraphs = docx.Document(io.BytesIO(content)).element.xpath("//w:p")
        return "\n".join("".join(p.xpath(".//w:t/text() | .//m:t/text()")) for p in paragraphs)
    return _page(content, format).text


@pytest.fixture(scope="session")
def page():
    return _page


@pytest.fixture(scope="session")
def shown():
    """The text that a reader of a report sees."""
    return lambda content, format: _shown(content, format).replace("\u00a0", " ").strip()


@pytest.fixture
def blank_pictures(monkeypatch):
    """Drawing takes most of a report's time, and has tests of its own."""
    dot = io.BytesIO()
    Image.new("RGB", (1, 1)).save(dot, "png")
    monkeypatch.setattr(Canvas, "png", lambda _: dot.getvalue())
    monkeypatch.setattr(Canvas, "svg", lambda _: "<svg></svg>")
