"""A page's text as lines, without footnote marks and running heads, and with its footnotes set apart."""

import re
from collections import Counter
from typing import NamedTuple

from cdmcheck.intake.pdd.pdf import Page
from cdmcheck.intake.pdd.wording import pattern

# One for one, so that positions hold. Codes from F020 up are those of the Symbol font.
_PLAIN = {
    **{chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)},
    **{chr(code): " " for code in (*range(10), 11, 12, *range(14, 32), *range(0x7F, 0xA1), 0x200B, 0x202F, 0x3000)},
    **{chr(code): "•" for code in range(0xF020, 0xF100)},
    **{chr(0xF000 + ord(sign)): sign for sign in " %()+,-./0123456789<=>"},
    **dict.fromkeys("‐‑‒–—―−\xad\ufffe\x02", "-"),
    **dict.fromkeys("⋅·∙∗╳✕\uf0b4\uf0d7\uf02a", "×"),
    **dict.fromkeys("ω\uf077", "w"),
    "‟": "’",
    "Ⅰ": "I",
    "\uf0b1": "±",
}
_ODD = re.compile(f"[{''.join(map(re.escape, _PLAIN))}]")
# A very wide gap ends a line too, which keeps the searches that skip white space quick.
_LINE = re.compile(r"\S+(?:[^\S\r\n]{1,24}\S+)*")
_GLUED = re.compile(r"\S\d(?=[.,;:)]?(?: [^\d]|\s*[\r\n]|\Z))")
_LEADING = re.compile(r"\d{1,3}")
_NEXT = re.compile(r"\S")
# How far a superscript stands above its line, in points.
_LOWEST, _HIGHEST = 1.9, 7.5
_FOOT = 330
_EDGE_LINES = 5


class Line(NamedTuple):
    text: str
    page: int
    # Its position in the page's text.
    start: int
    is_footnote: bool


def page_lines(page: Page, number: int) -> list[Line]:
    text = _without_glued_marks(page, _ODD.sub(lambda odd: _PLAIN[odd[0]], page.text))
    lines: list[Line] = []
    footnotes_top = None
    for found in _LINE.finditer(text):
        start, end = found.span()
        if mark := _LEADING.match(text, start):
            x, y = page.origin(start)
            before = lines[-1].start + len(lines[-1].text) - 1 if lines else None
            following = _NEXT.search(text, mark.end())
            if before is not None and _is_raised(page, x, y, before):
                if not _is_power(lines[-1].text[-4:], mark[0]):
                    start = following.start() if following else end
            elif y < _FOOT and following and _is_raised(page, x, y, following.start()):
                footnotes_top, start = max(y, footnotes_top or 0), following.start()
        if start < end and found[0] != ">>":
            is_footnote = footnotes_top is not None and page.origin(start)[1] <= footnotes_top
            lines.append(Line(text[start:end], number, start, is_footnote))
    return lines


def _is_raised(page: Page, x: float, y: float, neighbour: int) -> bool:
    beside, baseline = page.origin(neighbour)
    return _LOWEST < y - baseline < _HIGHEST and abs(x - beside) < 18


def _is_power(before: str, digits: str) -> bool:
    return (digits in ("2", "3") and bool(re.search(r"(?<![a-jl-z])m$", before, re.IGNORECASE))) or bool(
        re.search(r"[×x*] ?10$", before)
    )


def _without_glued_marks(page: Page, text: str) -> str:
    """A footnote's mark runs on from the figure before it, as in 01/07/201216."""
    for found in _GLUED.finditer(text):
        end = found.end()
        x, y = page.origin(end - 1)
        start = end - 1
        if text[start - 1].isdigit() and abs(page.origin(start - 1)[1] - y) < 0.5:
            start -= 1
            x -= 4
        if start and _is_raised(page, x, y, start - 1) and not text[start - 1].isspace():
            if not _is_power(text[max(start - 4, 0) : start], text[start:end]):
                text = text[:start] + " " * (end - start) + text[end:]
            elif text[start - 1] == "0" and end - start == 1:
                text = text[:start] + "⁰¹²³⁴⁵⁶⁷⁸⁹"[int(text[start])] + text[end:]
    return text


def without_running_heads(pages: list[list[Line]]) -> list[Line]:
    """Lines that the form prints at the top or foot of its pages would otherwise break into sentences and tables."""
    edges = [{*lines[:_EDGE_LINES], *lines[-2:]} for lines in pages]
    seen = Counter(shape for lines in edges for shape in {_shape(line) for line in lines})
    often = max(3, 0.5 * len(pages))
    heads = {
        line
        for lines in edges
        for line in lines
        if (line.text == str(line.page) if line.text.isdigit() else seen[_shape(line)] >= often)
        or pattern("running_head").fullmatch(line.text)
    }
    return [line for lines in pages for line in lines if line not in heads]


def _shape(line: Line) -> str:
    return re.sub(r"\d+", "0", line.text)
