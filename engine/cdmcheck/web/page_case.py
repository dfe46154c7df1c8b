"""A case as the page holds it: keys spelt as declared, and each figure as the text that was typed.

Nothing is dropped on the way in. What fits no field is kept as it is, for the user to mend.
"""

import re
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from cdmcheck.common.errors import Place, UnreadableError
from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.fields.periods import PERIOD_KEYS
from cdmcheck.fields.scalars import read_names, read_scalar
from cdmcheck.fields.spreads import SPREAD_KEYS
from cdmcheck.readers.decimal_marks import marks_shown
from cdmcheck.readers.source import Source, fold
from cdmcheck.readers.yaml_reader import typed
from cdmcheck.rules.schema import Ruleset

Steps = tuple[str | int, ...]
BACKING = ("evidence", "justification")
_FIXED_KEYS = ("value", *BACKING, "file", "sheet", *SPREAD_KEYS)
_PROSE = Field(type="text", question="")
_DIGITS = re.compile(r"\d[\d.,\s'’]*")


def with_point(text: str) -> str:
    """Beside a decimal comma, 1.012 would be read as thousands. So the page's case has decimal points only."""
    if marks_shown(text) != {","}:
        return text
    return _DIGITS.sub(lambda digits: digits[0].replace(".", "").replace(",", "."), text, count=1)


def to_page(source: Source, ruleset: Ruleset) -> dict[str, Any]:
    case: dict[str, Any] = Speller.of(ruleset, source).members(source, ruleset.case_field)
    return case | {"methodology": ruleset.id}


def from_page(source: Source, lines: list[Steps] | None = None, path: Steps = ()) -> Source:
    """With its figures as numbers again. Given `lines`, each value gets a line, and its path is listed there."""
    place = Place()
    if lines is not None:
        lines.append(path)
        place = Place(line=len(lines))
    value = source.value
    if isinstance(value, dict):
        inner = {key: from_page(item, lines, path if key == "value" else (*path, key)) for key, item in value.items()}
        return Source(inner, place)
    if isinstance(value, list):
        return Source([from_page(item, lines, (*path, index)) for index, item in enumerate(value)], place)
    if isinstance(value, str) and type(number := typed(value.strip())) in (int, float):
        return Source(number, place, value.strip())
    return replace(source, place=place)


@dataclass(frozen=True, slots=True)
class Speller:
    # Each by its folded spelling.
    documents: dict[str, str]
    alternatives: dict[str, str]

    @classmethod
    def of(cls, ruleset: Ruleset, case: Source) -> "Speller":
        register = case.get("evidence")
        documents = register.value if register and isinstance(register.value, dict) else ()
        prescribed = (name for component in ruleset.components.values() for name in component.alternatives)
        return cls({fold(name): name for name in documents}, {fold(name): name for name in prescribed})

    def spelt(self, source: Source, field: Field | None, key: str = "") -> Any:
        if field and field.shorthand:
            source = _in_full(source, field)
        if isinstance(source.value, dict):
            return self.members(source, field, key)
        if source.is_blank and not isinstance(source.value, list):
            return None
        with suppress(UnreadableError):
            if field and field.type in ("boolean", "choice"):
                return read_scalar(field, source).value
            if field and field.type == "names":
                return list(read_names(source))
        if isinstance(source.value, list):
            item = field.item if field and field.type in ("list", "yearly") else None
            return [self.spelt(row, item) for row in source.value] or ({} if field and field.each else [])
        if source.text is None and isinstance(source.value, bool):
            return str(source.value).lower()
        return source.as_text if field and field.type == "text" else with_point(source.written)

    def members(self, source: Source, field: Field | None, key: str = "") -> dict[str, Any]:
        names = {name: name for name in _FIXED_KEYS}
        if field and field.type == "group":
            names |= {name: name for name in PERIOD_KEYS} | field.names_by_fold
        elif field and field.each:
            names = {name: name for name in ("value", *BACKING)} | field.names_by_fold
            names |= self.alternatives if key == "alternatives" else {}
        members: dict[str, Any] = {}
        for written, item in source.value.items():
            name = names.get(fold(written), written)
            name = field.meant(name, item) if field else name
            # A second spelling of one key stays apart, so that it is reported as repeated.
            name = written if name != written and (name in members or name in source.value) else name
            members[name] = self.member(item, field, name, key)
        is_single = field is not None and (field.type not in CONTAINERS or field.type in ("list", "yearly"))
        return {"value": None} | members if is_single and members and members.keys() <= {*BACKING} else members

    def member(self, item: Source, parent: Field | None, name: str, parent_key: str) -> Any:
        if parent and parent.type == "group" and name in parent.fields:
            return self.spelt(item, parent.fields[name], name)
        if name == "value":
            return self.spelt(item, parent, parent_key)
        if name == "justification" and not isinstance(item.value, dict):
            return self.spelt(item, _PROSE)
        if name == "evidence":
            with suppress(UnreadableError):
                is_one = isinstance(item.value, str) and fold(item.value) in self.documents
                cited = (item.written,) if is_one else read_names(item)
                return [self.documents.get(fold(each), each) for each in cited]
        return self.spelt(item, parent.each if parent else None)


def _in_full(source: Source, group: Field) -> Source:
    """`8` or `{value: 8, evidence: ...}` as the group that it is short for."""
    value = source.get("value") or source
    if isinstance(value.value, dict) or source.is_blank:
        return source
    items = source.value if isinstance(source.value, dict) else {}
    citation = {key: item for key, item in items.items() if fold(key) in BACKING}
    rest = {key: item for key, item in items.items() if key not in citation}
    return Source({group.shorthand: Source(rest, source.place) if len(rest) > 1 else value} | citation, source.place)
