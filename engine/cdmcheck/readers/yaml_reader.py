"""YAML and JSON text as a Source tree.

PyYAML only parses. Scalars are typed here by YAML 1.2's core schema, so `NO` stays text and `010` is ten.
"""

import json
import re
from collections.abc import Iterator
from typing import Any

import yaml

from cdmcheck.common.errors import InputError, Place, Problem
from cdmcheck.readers.limits import MAX_DEPTH, MAX_VALUES
from cdmcheck.readers.source import Source

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_INTEGER = re.compile(r"[-+]?[0-9]{1,18}")
_FLOAT = re.compile(r"[-+]?(\.[0-9]+|[0-9]+\.[0-9]*|[0-9]+(?=[eE]))([eE][-+]?[0-9]+)?")
# What JSON text may hold as it is, and YAML only as an escape.
NOT_PRINTABLE = re.compile(r"[\x7f-\x9f\u2028\u2029\ud800-\udfff\ufeff\ufffe\uffff]")
# A line's indentation and key, where text that is pasted from Word or a web page has no-break spaces.
_LAYOUT = re.compile(r"^[ \xa0-]*(?:[\w.]+:\xa0+)?", re.MULTILINE)
_START_OF_FIGURE = re.compile(r"[-+]?[0-9][0-9. ]*")
_SURROGATE_PAIR = re.compile(r"\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}", re.IGNORECASE)


def read_yaml(text: str, name: str, problems: list[Problem]) -> Source:
    """Faults that leave the rest readable, such as a repeated key, go to `problems`; others raise."""
    if "\xa0" in text:
        text = _LAYOUT.sub(lambda found: found[0].replace("\xa0", " "), text)
    try:
        return _Builder(text, name, problems).document()
    except yaml.MarkedYAMLError as error:
        # An unclosed bracket or quote is noticed late; the place where it opened is the one to mend.
        unclosed = error.context and any(word in error.context for word in ("flow", "quoted", "simple key"))
        mark = error.context_mark if unclosed else error.problem_mark
        place = Place(name, mark.line + 1 if mark else None)
        if "nesting depth" in str(error.problem):
            raise _too_deep(place) from error
        fix = "Check the brackets and the indentation (spaces, not tabs), and quote text that holds ': ' or ' #'."
        raise InputError([*problems, place.problem("", f"This is not valid YAML: {error.problem}.", fix)]) from error
    except (yaml.YAMLError, UnicodeError) as error:
        found = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]", text)
        place = Place(name, text.count("\n", 0, found.start()) + 1 if found else None)
        raise InputError([place.problem("", "The text holds a control character.", "Remove it.")]) from error


def read_json(text: str, name: str, problems: list[Problem]) -> Source:
    """JSON is read as the YAML that it also is, which gives line numbers and finds repeated keys."""
    try:
        if text.strip():
            json.loads(text, parse_int=str)
    except json.JSONDecodeError as error:
        fix = "Check the commas, quotes and brackets."
        problem = Place(name, error.lineno).problem("", f"This is not valid JSON: {error.msg}.", fix)
        raise InputError([problem]) from error
    except RecursionError as error:
        raise _too_deep(Place(name)) from error
    joined = _SURROGATE_PAIR.sub(lambda found: json.dumps(json.loads(f'"{found[0]}"'), ensure_ascii=False)[1:-1], text)
    escaped = NOT_PRINTABLE.sub(lambda found: f"\\u{ord(found[0]):04x}", joined)
    return read_yaml(escaped.replace("\t", " "), name, problems)


def _too_deep(place: Place) -> InputError:
    return InputError([place.problem("", f"The file is nested more than {MAX_DEPTH} levels deep.", "Flatten it.")])


def _split_figure(source: Source, path: str, key: str, figure: str) -> Problem:
    if re.match(r"[-+]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(?!\d)", figure):
        cause, right = "comma", figure.replace(",", "")
        right += f" for thousands, or {figure.replace(',', '.')} for a decimal comma" * (figure.count(",") == 1)
    else:
        cause, right = "decimal comma", figure.replace(".", "").replace(",", ".")
    message = f"Inside {{ }} a comma ends a value, so the {cause} splits {figure} in two."
    return source.place.problem(f"{path}.{key}".removeprefix("."), message, f"Write {right}.")


def typed(text: str) -> Any:
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _FLOAT.fullmatch(text) else text


class _Builder:
    def __init__(self, text: str, name: str, problems: list[Problem]) -> None:
        self.events: Iterator[Any] = yaml.parse(text, _LOADER)
        self.lines = re.split("[\n\x85\u2028\u2029]", text)
        self.name = name
        self.problems = problems
        self.anchors: dict[str, tuple[Source, int, int]] = {}
        self.size = 0
        self.deepest = 0

    def document(self) -> Source:
        documents = [self.node(event, "", 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        filled = [document for document in documents if document.value is not None]
        if len(filled) > 1:
            message = "A second YAML document starts here."
            self.problems.append(filled[1].place.problem("", message, "Keep one to a file: remove the '---' line."))
        return filled[0] if filled else Source(None, Place(self.name, 1))

    def node(self, event: Any, path: str, depth: int, place: Place | None = None) -> Source:
        place = place or Place(self.name, event.start_mark.line + 1)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(str(event.anchor), path, depth, place)
        size_before, deepest_before, self.deepest = self.size, self.deepest, depth
        self.grow(1, depth, place)
        if event.tag and not re.fullmatch(r"tag:yaml\.org,2002:(str|int|float|bool|null|map|seq)", event.tag):
            self.problems.append(place.problem(path, f"The YAML tag {event.tag} is not supported.", "Remove it."))
        if isinstance(event, yaml.ScalarEvent):
            is_text = bool(event.style) or event.tag == "tag:yaml.org,2002:str"
            source = Source(event.value if is_text else typed(event.value), place, event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            items = enumerate(self.until(yaml.SequenceEndEvent))
            source = Source([self.node(item, f"{path}[{index}]", depth + 1) for index, item in items], place)
        else:
            source = Source(self.mapping(path, depth), place)
        if event.anchor:
            self.anchors[event.anchor] = source, self.size - size_before, self.deepest - depth
        self.deepest = max(self.deepest, deepest_before)
        return source

    def alias(self, anchor: str, path: str, depth: int, place: Place) -> Source:
        if anchor not in self.anchors:
            message = f"The alias *{anchor} refers to nothing that is complete before it."
            raise InputError([place.problem(path, message, "Write the value out, or quote text that starts with *.")])
        source, size, height = self.anchors[anchor]
        self.grow(size, depth + height, place)
        return source

    def mapping(self, path: str, depth: int) -> dict[str, Source]:
        items: dict[str, Source] = {}
        merged: dict[str, Source] = {}
        # The last value, with whatever a comma has split off it.
        last, figure = "", ""
        for event in self.until(yaml.MappingEndEvent):
            key = self.node(event, path, depth + 1)
            name = "?" if isinstance(key.value, dict | list) else key.written
            inner = f"{path}.{name}".removeprefix(".")
            item = self.node(next(self.events), inner, depth + 1, key.place)
            if figure[-1:].isdigit() and name[:1].isdigit() and item.text == "" and not self.has_colon(event):
                if "," in figure:
                    self.problems.pop()
                figure = f"{figure},{name}"
                self.problems.append(_split_figure(items[last], path, last, figure))
                continue
            last, figure = name, item.written if _START_OF_FIGURE.fullmatch(item.text or "") and name != "<<" else ""
            parts = item.value if isinstance(item.value, list) else [item]
            if name == "<<" and all(isinstance(part.value, dict) for part in parts):
                for part in reversed(parts):
                    merged |= part.value
            elif name in items:
                message = f"The key '{name}' is repeated: line {items[name].place.line} has it too."
                self.problems.append(key.place.problem(inner, message, "Keep one of the two."))
            else:
                items[name] = item
        return merged | items

    def has_colon(self, key: Any) -> bool:
        line = self.lines[key.end_mark.line] if key.end_mark.line < len(self.lines) else ""
        return line[key.end_mark.column :].lstrip().startswith(":")

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def grow(self, size: int, depth: int, place: Place) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise _too_deep(place)
        if self.size > MAX_VALUES:
            message = f"With its aliases expanded, the file holds more than the limit of {MAX_VALUES:,} values."
            raise InputError([place.problem("", message, "Check that it is the right file.")])
