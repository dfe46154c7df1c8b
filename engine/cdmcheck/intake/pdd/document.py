"""A PDD as one text, with the form's sections and the way back from any stretch of it to its page."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, islice
from typing import Any, NamedTuple

from cdmcheck.intake.pdd.lines import Line, page_lines, without_running_heads
from cdmcheck.intake.pdd.pdf import MAX_CHARACTERS, Box, Page, Pdf, refusal
from cdmcheck.intake.pdd.wording import has, pattern, patterns

_LONGEST_QUOTE = 220
# Of one pattern in one part. The registered PDDs have a few hundred at most.
_MOST_MATCHES = 3_000
_LONGEST_UNNUMBERED = 6_000
# A page with less text than this, running head included, is a picture or is blank.
_BARE_PAGE = 20
# Most values stand on these, and opening a page again for a value's box takes as long as reading it.
_PAGES_KEPT_OPEN = 40
_SENTENCE_END = re.compile(r"(?<![\s.][A-Z])(?<!\b(?:i\.e|e\.g|Ltd|viz|Pvt))(?<!\b(?:No|Rs|Co))[.;]\s+(?=[A-Z(•])|•")


class Span(NamedTuple):
    start: int
    end: int

    def holds(self, position: int) -> bool:
        return self.start <= position < self.end


@dataclass(frozen=True)
class Stated:
    """A value and the place that states it."""

    value: Any
    # None for a value that the user gave and the PDD was not seen to state.
    page: int | None
    quote: str
    box: Box | None = None
    # The unit of the last digit that is printed.
    step: float = 0
    # Other places, which state it differently.
    also: tuple["Stated", ...] = ()
    is_corrected: bool = False


class _Heading(NamedTuple):
    number: tuple[str | int, ...]
    start: int
    title_start: int


class Document:
    """The footnotes follow the whole of the body in `text`."""

    def __init__(self, pdf: Pdf, name: str) -> None:
        self._pdf = pdf
        self._open_pages: dict[int, Page] = {}
        pages = list(_pages(pdf, name, self._open_pages))
        self._lines = sorted(without_running_heads(pages), key=lambda line: line.is_footnote)
        self._starts = list(accumulate((len(line.text) + 1 for line in self._lines), initial=0))
        self.text = "".join(f"{line.text}\n" for line in self._lines)
        self.body = Span(0, self._starts[sum(not line.is_footnote for line in self._lines)])
        self.footnotes = Span(self.body.end, len(self.text))
        self.whole = Span(0, len(self.text))
        self.first_page = "\n".join(line.text for line in next(filter(None, pages), []))
        lengths = [0] * pdf.page_count
        for line in self._lines:
            lengths[line.page - 1] += len(line.text)
        self.bare_pages = tuple(number for number, length in enumerate(lengths, 1) if length < _BARE_PAGE)
        self._headings = list(self._find_headings())
        self._sections: dict[str, list[Span]] = {}
        self._parts = self._find_parts()

    def __getitem__(self, span: Span) -> str:
        return self.text[max(span.start, 0) : span.end]

    def find(self, name: str, *spans: Span) -> Iterator[re.Match[str]]:
        for span in spans:
            yield from islice(pattern(name).finditer(self.text, *span), _MOST_MATCHES)

    def first(self, name: str, *spans: Span) -> re.Match[str] | None:
        return next(self.find(name, *spans), None)

    def lines(self, span: Span) -> Iterator[tuple[int, str]]:
        for index in range(self._line_at(span.start), len(self._lines)):
            start = max(self._starts[index], span.start)
            if start >= span.end:
                return
            if text := self.text[start : min(self._starts[index + 1] - 1, span.end)]:
                yield start, text

    def sentence(self, position: int, reach: int = 300) -> Span:
        start = max(position - reach, 0)
        start = max((end.end() for end in _SENTENCE_END.finditer(self.text, start, position + 1)), default=start)
        end = _SENTENCE_END.search(self.text, position, position + reach)
        return Span(min(start, position), end.start() if end else min(position + reach, len(self.text)))

    def lead(self, start: int, previous: int, reach: int = 130) -> Span:
        """The words before a figure, back to the start of its sentence or to the figure before it."""
        return Span(min(max(self.sentence(start, reach).start, previous), start), start)

    def page_of(self, position: int) -> int:
        return self._lines[self._line_at(position)].page

    def state(self, value: Any, span: Span, step: float = 0) -> Stated:
        """The value, quoting whole words of the span."""
        start, end = max(span.start, 0), min(span.end, len(self.text))
        while start > max(span.start - 20, 0) and self.text[start - 1].isalnum() and self.text[start].isalnum():
            start -= 1
        while start < end - 1 and not self.text[start].isalnum() and self.text[start] not in "-(+":
            start += 1
        number = self.page_of(start)
        runs = []
        for index in range(self._line_at(start), self._line_at(max(end - 1, start)) + 1):
            line, shift = self._lines[index], self._lines[index].start - self._starts[index]
            if line.page == number:
                runs.append((max(start + shift, line.start), min(end + shift, line.start + len(line.text))))
        quote = " ".join(self.text[start:end].split())
        if len(quote) > _LONGEST_QUOTE:
            quote = quote[:_LONGEST_QUOTE].rpartition(" ")[0] + " …"
        if number not in self._open_pages:
            self._open_pages[number] = self._pdf.page(number)
        return Stated(value, number, quote, self._open_pages[number].box(runs), step)

    def sections(self, name: str) -> list[Span]:
        """What stands under each heading of that name, with its subsections."""
        if name not in self._sections:
            title = patterns("sections")[name]
            self._sections[name] = [
                Span(found.end(), max(self._end_of(index), found.end()))
                for index, heading in enumerate(self._headings)
                if (found := title.match(self.text, heading.title_start))
            ] or list(self._unnumbered(name))
        return self._sections[name]

    def part(self, name: str) -> Span:
        return self._parts[name]

    @property
    def heading_count(self) -> int:
        return len({heading.number for heading in self._headings})

    def _line_at(self, position: int) -> int:
        return min(max(bisect_right(self._starts, position) - 1, 0), len(self._lines) - 1)

    def _find_headings(self) -> Iterator[_Heading]:
        for found in self.find("heading", self.body):
            before, line = self.text[max(found.start() - 12, 0) : found.start()], self.text[found.end() :][:250]
            if not has("reference_to_heading", before) and not pattern("contents_entry").match(line):
                number = (found["letter"].upper(), *map(int, re.findall(r"\d", found["digits"] or "")))
                yield _Heading(number, found.start(), found.end())

    def _end_of(self, index: int) -> int:
        number = self._headings[index].number
        later = (
            heading.start
            for heading in self._headings[index + 1 :]
            if heading.number == number or heading.number[: len(number)] != number
        )
        return next(later, self.body.end)

    def _unnumbered(self, name: str) -> Iterator[Span]:
        """Word's automatic numbers may be drawn apart from their headings, or be missing."""
        if not (title := patterns("unnumbered_sections").get(name)):
            return
        for found in title.finditer(self.text, *self.body):
            end = next((heading.start for heading in self._headings if heading.start >= found.end()), self.body.end)
            yield Span(found.end(), min(end, found.end() + _LONGEST_UNNUMBERED))

    def _find_parts(self) -> dict[str, Span]:
        def start_of(*names: str, after: int = 0, otherwise: int) -> int:
            starts = (span.start for name in names for span in self.sections(name) if span.start > after)
            return min(starts, default=otherwise)

        end = self.body.end
        cover = min((heading.start for heading in self._headings if heading.number[1:]), default=min(end, 3_000))
        methodology = start_of("methodology", otherwise=min(end, 20_000))
        duration = start_of("start_date", "crediting_start", after=methodology, otherwise=end)
        additionality = start_of("additionality", after=methodology, otherwise=methodology)
        calculation = start_of("calculation", after=additionality, otherwise=duration)
        last = start_of("stakeholders", after=duration, otherwise=end)
        return {
            "cover": Span(0, min(cover, methodology)),
            "description": Span(0, methodology),
            "argument": Span(methodology, min(calculation, duration)),
            "calculation": Span(min(calculation, duration), last),
            "main": Span(0, last),
            "annexes": Span(last, end),
        }


def _pages(pdf: Pdf, name: str, kept: dict[int, Page]) -> Iterator[list[Line]]:
    size = 0
    for number in range(1, pdf.page_count + 1):
        page = pdf.page(number)
        if (size := size + len(page.text)) > MAX_CHARACTERS:
            message = f"The PDF holds more than the limit of {MAX_CHARACTERS:,} characters."
            raise refusal(name, message, "Leave out its annexes.")
        yield page_lines(page, number)
        if number <= _PAGES_KEPT_OPEN:
            kept[number] = page
        else:
            page.close()
