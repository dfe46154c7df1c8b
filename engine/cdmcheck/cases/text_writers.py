"""A case as YAML or JSON text, with every figure spelt as it was written."""

import json
import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from typing import Any

import yaml

from cdmcheck.fields.declarations import CONTAINERS, Field
from cdmcheck.readers.source import Source, fold
from cdmcheck.readers.yaml_reader import NOT_PRINTABLE, typed

_JSON_NUMBER = re.compile(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][-+]?[0-9]+)?")
_WIDEST_ROW = 110
_ANSWERS = {"yes": True, "no": False}
_TEXT = Field(type="text", question="")
_NAMES = Field(type="names", question="")


def to_json(source: Source, indent: str | None = "") -> str:
    """With no indent, on one line."""
    value = source.value
    if not isinstance(value, dict | list):
        return _literal(source) or _quoted(source.written)
    inner = None if indent is None or len(to_json(source, None)) + len(indent) < _WIDEST_ROW - 30 else f"{indent}  "
    if isinstance(value, dict):
        items = [f"{_quoted(key)}: {to_json(item, inner)}" for key, item in value.items()]
    else:
        items = [to_json(item, inner) for item in value]
    body = ", ".join(items) if inner is None else f"\n{inner}" + f",\n{inner}".join(items) + f"\n{indent}"
    return f"{{{body}}}" if isinstance(value, dict) else f"[{body}]"


def to_yaml(source: Source) -> str:
    """A blank line sets off each section."""
    sections = [source]
    if isinstance(source.value, dict) and source.value:
        sections = [Source({key: item}, source.place) for key, item in source.value.items()]
    texts = []
    for section in sections:
        events = (yaml.StreamStartEvent(), yaml.DocumentStartEvent(), *_events(section, 0), yaml.DocumentEndEvent())
        text = yaml.emit((*events, yaml.StreamEndEvent()), Dumper=_Dumper, allow_unicode=True, width=1_000_000)
        texts.append(f"\n{text}" if text.count("\n") > 1 else text)
    return "".join(texts).lstrip("\n")


def as_typed(source: Source, field: Field | None, ids: Collection[str] | None = None) -> Source:
    """A workbook has only text for Yes and for a list of names. Here they become a boolean and a list."""
    value = source.value
    if ids is None:
        register = source.get("evidence")
        ids = set(map(fold, register.value)) if register and isinstance(register.value, dict) else ()
    if isinstance(value, dict):
        items = list(value.items())
        # The order of a workbook's sheets says nothing.
        if field and "methodology" in field.fields and any(item.place.cell for item in value.values()):
            items.sort(key=lambda item: [*field.fields, item[0]].index(item[0]))
        return replace(source, value={key: as_typed(item, _field_of(field, key), ids) for key, item in items})
    if isinstance(value, list):
        item_field = field.item if field and field.type in ("list", "yearly") else None
        return replace(source, value=[as_typed(item, item_field, ids) for item in value])
    if field is None or source.is_blank:
        return source
    if field.type == "boolean" and source.written.lower() in _ANSWERS:
        return Source(_ANSWERS[source.written.lower()], source.place)
    if field.type == "names" and isinstance(value, str) and source.place.cell:
        names = [value] if fold(value) in ids else filter(None, map(str.strip, re.split("[,;]", value)))
        return Source([Source(name, source.place) for name in names], source.place)
    if source.place.cell and re.fullmatch(r"[0-9.]+ years", source.written) and field.unit == "years":
        return Source(typed(source.written.split()[0]), source.place, source.written.split()[0])
    return Source(source.as_text, source.place) if field.type == "text" else source


def _field_of(field: Field | None, key: str) -> Field | None:
    if field is None or (fold(key) == "value" and "value" not in field.fields):
        return field
    if field.type == "group" and fold(key) in field.names_by_fold:
        return field.fields[field.names_by_fold[fold(key)]]
    if fold(key) == "evidence":
        return _NAMES
    if fold(key) == "justification":
        return _TEXT
    return field.each if field.type in CONTAINERS else None


def _literal(source: Source) -> str:
    """How null, a boolean or a number is spelt in both formats. Empty for text."""
    if source.value is None or isinstance(source.value, bool):
        return json.dumps(source.value)
    return source.written if isinstance(source.value, int | float) and _JSON_NUMBER.fullmatch(source.written) else ""


def _quoted(text: str) -> str:
    return NOT_PRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", json.dumps(text, ensure_ascii=False))


class _Dumper(yaml.SafeDumper):
    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _events(source: Source, depth: int) -> Iterator[Any]:
    value = source.value
    if not isinstance(value, dict | list):
        literal = _literal(source)
        yield yaml.ScalarEvent(None, None, (True, False), literal) if literal else _text_event(source.written)
        return
    in_one_line = depth > 1 and len(to_json(source, None)) < _WIDEST_ROW
    if isinstance(value, list):
        has_rows = any(isinstance(item.value, dict) for item in value)
        yield yaml.SequenceStartEvent(None, None, True, flow_style=in_one_line and not has_rows)
        for item in value:
            yield from _events(item, depth + 1)
        yield yaml.SequenceEndEvent()
        return
    yield yaml.MappingStartEvent(None, None, True, flow_style=in_one_line)
    for key, item in value.items():
        is_year = key.isascii() and key.isdigit() and str(typed(key)) == key
        yield yaml.ScalarEvent(None, None, (True, False), key) if is_year else _text_event(key)
        yield from _events(item, depth + 1)
    yield yaml.MappingEndEvent()


def _text_event(text: str) -> Any:
    """Text is quoted if this package or a YAML 1.1 reader would take it for anything but text or a date."""
    tag = yaml.resolver.Resolver().resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
    is_plain = isinstance(typed(text), str) and tag.endswith((":str", ":timestamp")) and text.isprintable()
    return yaml.ScalarEvent(None, None, (is_plain, True), text, style=None if is_plain else '"')
