"""What a template prints never meets the Markdown parser: it waits here, and a numbered marker takes its place."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date

from jinja2 import Undefined
from markupsafe import Markup

from cdmcheck.common import formatting
from cdmcheck.reports.document.blocks import Block, Figure, Span, Text, Wording
from cdmcheck.reports.document.equations import Equation
from cdmcheck.reports.document.typography import typeset
from cdmcheck.reports.plain_text import writable

# Private-use characters, which Markdown takes for letters.
_MARKER = re.compile("\ue000([0-9]+)\ue001")
NOT_KNOWN = Span("[not known]", gap=True)


class Slots:
    def __init__(self) -> None:
        self._held: list[Text | Figure | Equation | Wording] = []

    def hold(self, value: object) -> Markup:
        """Jinja's `finalize`. A macro's output is Markdown already, and stays as it is."""
        if isinstance(value, Markup):
            return value
        self._held.append(value if isinstance(value, Figure | Equation | Wording) else self.text_of(value))
        return Markup("\ue000{}\ue001").format(len(self._held) - 1)

    def text_of(self, value: object) -> Text:
        if isinstance(value, Markup):
            return tuple(self.spans(value.strip(), Span("")))
        if isinstance(value, Span):
            return (value,)
        if isinstance(value, Wording):
            return value.text
        if isinstance(value, tuple) and all(isinstance(span, Span) for span in value):
            return value
        if value is None:
            return (NOT_KNOWN,)
        if isinstance(value, Undefined):
            return (Span(str(value)),)
        if isinstance(value, float):
            return (Span(typeset(formatting.number(value))),)
        return (Span(writable(formatting.long_date(value) if isinstance(value, date) else str(value))),)

    def spans(self, written: str, style: Span) -> Iterator[Span]:
        """A stretch of a template's output, with each marker replaced by the text that it stands for."""
        for index, piece in enumerate(_MARKER.split(written)):
            held = self._at(piece) if index % 2 else (Span(writable(piece)),)
            if not isinstance(held, tuple):
                held = held.caption if isinstance(held, Figure) else self.text_of(held)
            for span in held:
                if span.text:
                    bold, italic, code = span.bold or style.bold, span.italic or style.italic, span.code or style.code
                    yield replace(span, bold=bold, italic=italic, code=code)

    def blocks(self, written: str) -> list[Block]:
        """The figures, equations and wording of a paragraph that holds nothing else."""
        held = [self._at(number) for number in _MARKER.findall(written)]
        found = [item for item in held if not isinstance(item, tuple)]
        if len(found) < len(held) or _MARKER.sub("", written).strip():
            return []
        return [block for item in found for block in (item.blocks if isinstance(item, Wording) else (item,))]

    def _at(self, number: str) -> Text | Figure | Equation | Wording:
        return self._held[int(number)] if int(number) < len(self._held) else ()
