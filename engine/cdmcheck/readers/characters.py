"""Characters that a reader does not see, or sees as others: invisible ones, full-width forms and footnote marks."""

import re

# Soft hyphens, zero-width spaces, marks of direction, variation selectors, and fillers.
_INVISIBLE = "\u00ad\u034f\u061c\u115f\u1160\u180e\u200b\u200e\u200f\u2800\u3164\ufeff\uffa0" + "".join(
    map(chr, (*range(0x202A, 0x202F), *range(0x2060, 0x206A), *range(0xFE00, 0xFE10)))
)
# Persian and the Indian scripts spell with these.
_JOINERS = dict.fromkeys((0x200C, 0x200D))
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
_IN_WORDS = dict.fromkeys(map(ord, _INVISIBLE)) | {
    code: plain for code, plain in _FULL_WIDTH.items() if chr(plain).isalnum()
}
_IN_FIGURES = _IN_WORDS | _JOINERS | _FULL_WIDTH | dict.fromkeys(map(ord, "−‐‑‒﹣"), ord("-")) | {ord("。"): ord(".")}
_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾˒ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻ"
_RAISE = str.maketrans("0123456789+-−–(),abcdefghijklmnoprstuvwxyz", _RAISED)
_MARK = f"[{_RAISED}*†‡①-⑳]"
# Powers are kept: 10⁴, m³ and yr⁻¹.
_POWER_OR_MARK = re.compile(
    rf"((?<![\d.,])10⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+|(?:(?<![A-Za-z])[kcNSM]{{0,2}}[mM]|ft|nm)[²³]|(?<=[A-Za-z])⁻[¹²³])"
    rf"|(?<=\S) ?{_MARK}{{1,6}}(?=\s*(?:$|[(\[)\],])|\s+[^\d\s])"
)
_MARKED = re.compile(_MARK)
_FOOTNOTE = re.compile(
    rf"(?i)(?:{_MARK}+|\(?[1-9a-e]\)|\[\d\]|(?:notes?|sources?|fuentes?|fontes?|notas?|quelle|注|备注|(?:数据|资料)?来源)"
    r"\s*\d?\s*[:：])\s*\w"
)
_FIGURE = re.compile(r"[-+(]?\s*[.,]?\d[\d\s.,:/'’_-]*\)?\s*\S{0,15}")


def raised(text: str) -> str:
    """A run of a cell's text that is set in superscript, so that the 1 of 600¹ is not taken for a digit."""
    return text.lower().translate(_RAISE)


def plain(text: str) -> str:
    """A figure, date, unit or code with ASCII forms, and without footnote marks."""
    if text.isascii() and "*" not in text:
        return text.strip()
    return _unmarked(text.translate(_IN_FIGURES))


def tidy(text: str) -> str:
    """The cell of a table. Only a figure has its punctuation changed."""
    if text.isascii() and "*" not in text:
        return text
    figure = plain(text)
    is_code = figure.isascii() and " " not in figure
    return figure if is_code or _FIGURE.fullmatch(figure) else _unmarked(visible(text))


def visible(text: str) -> str:
    return text.translate(_IN_WORDS)


def is_mark(text: str) -> bool:
    return bool(re.fullmatch(f"{_MARK}+", text))


def is_footnote(text: str) -> bool:
    return bool(_FOOTNOTE.match(text))


def _unmarked(text: str) -> str:
    text = text.strip()
    return _POWER_OR_MARK.sub(lambda found: found[1] or "", text) if _MARKED.search(text) else text
