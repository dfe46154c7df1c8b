"""A document, whatever its format. Text in here is only ever text."""

from dataclasses import dataclass
from typing import TypeAlias

from cdmcheck.reports.canvas import Canvas
from cdmcheck.reports.document.equations import Equation
from cdmcheck.reports.shapes import Diagram

LINE_BREAK = "\n"


@dataclass(frozen=True, slots=True)
class Span:
    text: str
    bold: bool = False
    italic: bool = False
    subscript: bool = False
    code: bool = False
    # Something that the author still has to supply.
    gap: bool = False
    # A key of `palette.LOOKS`.
    status: str = ""


Text: TypeAlias = tuple[Span, ...]


@dataclass(frozen=True, slots=True)
class Heading:
    # 0 is the document's title.
    level: int
    text: Text


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: Text


@dataclass(frozen=True, slots=True)
class Items:
    items: tuple[Text, ...]
    numbered: bool = False


@dataclass(frozen=True, slots=True)
class Notice:
    """Paragraphs in a box, which takes the colour of the first status in it."""

    paragraphs: tuple[Text, ...]

    @property
    def status(self) -> str:
        return next((span.status for text in self.paragraphs for span in text if span.status), "not_applicable")


@dataclass(frozen=True, slots=True)
class Table:
    header: tuple[Text, ...]
    rows: tuple[tuple[Text, ...], ...]
    right_aligned: tuple[bool, ...]
    caption: Text = ()
    number: int = 0


@dataclass(frozen=True, slots=True)
class Figure:
    picture: Canvas | Diagram
    caption: Text
    number: int = 0


Block: TypeAlias = Heading | Paragraph | Items | Notice | Table | Figure | Equation


@dataclass(frozen=True, slots=True)
class Wording:
    """Paragraphs and lists that a ruleset has worded, for a template to place."""

    blocks: tuple[Block, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.blocks)

    def __add__(self, other: "Wording") -> "Wording":
        return Wording(self.blocks + other.blocks)

    @property
    def text(self) -> Text:
        """For a table's cell or the middle of a paragraph: each paragraph and item on a line of its own."""
        lines: list[Text] = []
        for block in self.blocks:
            if isinstance(block, Items):
                lines += [(Span("• "), *item) for item in block.items]
            elif isinstance(block, Paragraph | Heading):
                lines.append(block.text)
        return tuple(span for line in lines for span in (Span(LINE_BREAK), *line))[1:]


@dataclass(frozen=True, slots=True)
class Document:
    title: str
    blocks: tuple[Block, ...]
    # The product's version and the hashes, short enough for a page's foot.
    stamp: str
    # For the HTML page.
    stylesheet: str


def plain(text: Text) -> str:
    return "".join(span.text for span in text)
