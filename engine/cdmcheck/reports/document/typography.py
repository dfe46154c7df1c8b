"""Figures, symbols and the engine's own sentences as a printed page has them."""

import re
from dataclasses import replace

from cdmcheck.common import formatting
from cdmcheck.reports.document.blocks import Span, Text
from cdmcheck.reports.document.equations import symbol
from cdmcheck.reports.plain_text import writable

_MINUS = re.compile(r"(?<![^\s(])-(?=\d)")
_POWER = re.compile(r"(?:(?<=\bm)|(?<=\b[NSk]m))[23]\b")
_DECIMAL = re.compile(r"(?<![\w.,])\d{1,3}(?:,\d{3})*\.\d{3,}(?![\w]|\.\d)")
_QUOTED = re.compile("(“[^”]*”)")
_KEY = re.compile(
    r"`([^`]+)`|(?<![\w./@-])([a-z][a-z0-9]*(?:_[a-z0-9]+)+|[A-Z][a-z]{2,}(?:_[a-z]{3,})+)(?![\w/@]|\.\w)"
)
_SYMBOL = re.compile(r"(?<![\w./@-])((?:[A-Z][A-Za-z]{0,4}_|[a-zη]{1,3}_(?=[A-Z]))\w+(?:,\w+)*)(?![\w/@]|\.\w)")


def typeset(text: str) -> str:
    """No line can break after a true minus sign, or before a percent sign that follows a fixed space."""
    raised = _POWER.sub(lambda found: "²" if found[0] == "2" else "³", _MINUS.sub("−", text))
    return raised.replace(" %", "\u00a0%").replace("degC", "°C")


def shortened(text: str) -> str:
    """With no decimal running to more than six digits, or to more than the cents."""

    def short(found: re.Match[str]) -> str:
        figure = float(found[0].replace(",", ""))
        is_long = len(re.sub(r"\D", "", found[0]).lstrip("0")) > 6
        return found[0] if not is_long else f"{figure:,.2f}" if figure >= 1e4 else formatting.number(figure, 6)

    return _DECIMAL.sub(short, text)


def as_given(text: str) -> str:
    """A figure of the case, with its unit."""
    return typeset(shortened(text))


def rounded(figure: float) -> str:
    """A worked-out figure, to as many digits as a reader needs to follow it."""
    return formatting.number(figure, 5 if abs(figure) < 10 else 4)


def as_symbol(name: str) -> Text:
    token = symbol(name)
    return Span(token.text, italic=True), Span(token.subscript, subscript=True)


def as_gap(*spans: Span) -> Text:
    return tuple(replace(span, gap=True) for span in (Span("[To be completed: "), *spans, Span("]")))


def in_words(sentence: str) -> Text:
    """A sentence written for the terminal, with words for its keys and with its symbols set. Quotations stay."""
    spans: list[Span] = []
    for place, stretch in enumerate(_QUOTED.split(writable(sentence))):
        pieces = [stretch] if place % 2 else _SYMBOL.split(as_given(without_keys(stretch)))
        for index, piece in enumerate(pieces):
            spans += as_symbol(piece) if index % 2 else (Span(piece),)
    return tuple(spans)


def in_plain_words(sentence: str) -> str:
    """The same where nothing can be set below the line, so that N_all reads N(all)."""

    def spelt(found: re.Match[str]) -> str:
        token = symbol(found[1])
        return f"{token.text}({token.subscript})"

    stretches = enumerate(_QUOTED.split(sentence))
    return "".join(
        text if place % 2 else _SYMBOL.sub(spelt, shortened(without_keys(text))) for place, text in stretches
    )


def without_files(text: str) -> str:
    return re.sub(r"'[^']+\.[A-Za-z]{3,4}'", "the log", text)


def without_keys(text: str) -> str:
    def spelt(found: re.Match[str]) -> str:
        return formatting.words(found[2] or f"“{found[1].rpartition('.')[2]}”")

    return _KEY.sub(spelt, text)
