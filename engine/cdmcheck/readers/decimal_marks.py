"""Settling a figure such as 1,234 or 1.234, whose one mark may separate thousands or decimals."""

import re
from collections.abc import Callable, Iterator

from cdmcheck.readers.characters import plain
from cdmcheck.readers.source import Source
from cdmcheck.readers.units import is_unit

_UNDECIDED = re.compile(r"([-+−(]?\s*)([1-9]\d{0,2}([.,])\d{3})(?![\d.,]|[eE][-+]?\d)")
_FIGURE = re.compile(r"([-+−(]?\s*)(\d(?:[\d.,]|[\s'’](?=\d{3}(?!\d)))*)((?:[eE][-+]?\d+)?\)?\s*(.{0,40}))")
# Money, and what is counted: 80,000 CNY or 80,000 bricks, but not 1,000 Islands.
_OTHER_UNIT = re.compile(r"(\w+ )?[A-Z]{3}(/\w+)?|[a-z]+(/\w+)?|[€$£¥₹元]|[万亿]元|per cent")
_PROOF = {
    ".": re.compile(r"[\d\s'’]+\.\d+|[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d+|,\d{3})"),
    ",": re.compile(r"[\d\s'’]+,\d+|[1-9]\d{0,2}(\.\d{3})+(,\d+|\.\d{3})"),
}


def undecided(text: str) -> str:
    """The digits that the text starts with, if they can be read two ways."""
    found = _UNDECIDED.match(text)
    return found[2] if found else ""


def settle(text: str, decimal_mark: str) -> str:
    """The text, with a leading 1,234 or 1.234 rewritten as a writer with this decimal mark, "." or ",", means it."""
    if not decimal_mark or not (found := _UNDECIDED.match(figure := plain(text))):
        return text
    sign, digits, mark = found.groups()
    return sign + digits.replace(mark, "." if mark == decimal_mark else "") + figure[found.end() :]


def marks_shown(text: str) -> set[str]:
    """The decimal mark that a figure proves its writer to use, if it proves one."""
    if ("." not in text and "," not in text) or undecided(text) or not (found := _figure(text)):
        return set()
    return {mark for mark, proof in _PROOF.items() if proof.fullmatch(found[2])}


def settle_document(document: Source) -> Source:
    """A document as it is read from its file, with each undecided figure read as its other figures are written."""
    texts = [plain(source.written) for source in _scalars(document)]
    if not any(undecided(text) and _figure(text) for text in texts):
        return document
    marks = set().union(*map(marks_shown, texts))
    if len(marks) != 1:
        return document
    mark = marks.pop()
    # The numbers of JSON and of a workbook were not typed as they are spelt.
    is_typed = not document.place.file.lower().endswith(".json")

    def rewritten(source: Source) -> Source:
        text = plain(source.written)
        found = _figure(text) if isinstance(source.value, str) or (is_typed and not source.place.cell) else None
        is_changed = "," in undecided(text) if mark == "." else bool(undecided(text) or marks_shown(text))
        if not found or not is_changed:
            return source
        # Every decimal comma goes, or a second reading would take the point of a settled 1.234 for thousands.
        text = found[1] + found[2].replace("," if mark == "." else ".", "").replace(",", ".") + found[3]
        return Source(text, source.place, text, source.as_text)

    return _mapped(document, rewritten)


def _figure(text: str) -> re.Match[str] | None:
    found = _FIGURE.fullmatch(text)
    return found if found and (not found[4] or _OTHER_UNIT.fullmatch(found[4]) or is_unit(found[4])) else None


def _scalars(source: Source) -> Iterator[Source]:
    if isinstance(source.value, dict | list):
        for item in source.value.values() if isinstance(source.value, dict) else source.value:
            yield from _scalars(item)
    elif isinstance(source.value, str | float):
        yield source


def _mapped(source: Source, change: Callable[[Source], Source]) -> Source:
    if isinstance(source.value, dict):
        return Source({key: _mapped(item, change) for key, item in source.value.items()}, source.place)
    if isinstance(source.value, list):
        return Source([_mapped(item, change) for item in source.value], source.place)
    return change(source) if isinstance(source.value, str | float) else source
