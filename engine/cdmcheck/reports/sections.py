"""The parts of the document that `--section` can pick."""

import re
from collections.abc import Sequence

from cdmcheck.common.errors import InputError, Place, suggest

# In the document's order, each with its number in the PDD form. Each has a template of its name.
SECTIONS = {
    "summary": "",
    "references": "B.1",
    "applicability": "B.2",
    "boundary": "B.3",
    "baseline": "B.4",
    "additionality": "B.5",
    "emissions": "B.6",
    "monitoring": "B.7",
    "gaps": "",
    "evidence": "",
    "readings": "",
    "graph": "",
}


def chosen_sections(asked: Sequence[str]) -> list[str]:
    """By name or by number, several to a string if commas part them. Asking for none gives all."""
    known = {spelling: name for name, number in SECTIONS.items() for spelling in (name, number) if spelling}
    by_key = {_key(spelling): name for spelling, name in known.items()}
    words = [word.strip() for text in asked for word in text.split(",") if word.strip()]
    if unknown := [word for word in words if _key(word) not in by_key]:
        problems = (("--section", f"There is no section '{word}'.", _advice(word, known)) for word in unknown)
        raise InputError(Place().problem(*problem) for problem in problems)
    wanted = {by_key[_key(word)] for word in words}
    return [name for name in SECTIONS if name in wanted or not wanted]


def _advice(word: str, known: dict[str, str]) -> str:
    """Numbers are all alike, so none is a likelier guess than another."""
    return suggest("" if re.search(r"\d", word) else word, known)


def _key(spelling: str) -> str:
    return re.sub(r"[.\s]", "", spelling).casefold()
