"""What the styles of an OpenDocument spreadsheet say of its cells, as Excel's number formats."""

import re

from cdmcheck.readers.tables.archives import Attributes

_NUMBER_STYLES = ("number:number-style", "number:currency-style", "number:percentage-style")
_LONGEST_CHAIN = 20


class Styles:
    """Handles the elements outside the sheets, of styles.xml and then of content.xml."""

    def __init__(self) -> None:
        self.hidden: set[str] = set()
        self.raised: set[str] = set()
        self.name = ""
        self.parents: dict[str, str] = {}
        self.data_styles: dict[str, str] = {}
        self.codes: dict[str, str] = {}
        self.conditions: dict[str, list[tuple[str, str]]] = {}
        self.known: dict[str, str] = {}
        self.in_number = self.in_text = self.is_percent = False
        # How many digits follow a text that stands among them.
        self.embedded = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "style:style":
            self.name = attributes.get("style:name", "")
            self.parents[self.name] = attributes.get("style:parent-style-name", "")
            self.data_styles[self.name] = attributes.get("style:data-style-name", "")
        elif tag == "style:table-properties" and attributes.get("table:display") == "false":
            self.hidden.add(self.name)
        elif tag == "style:text-properties" and re.match("super|[1-9]", attributes.get("style:text-position", "")):
            self.raised.add(self.name)
        elif tag in _NUMBER_STYLES:
            self.name, self.in_number = attributes.get("style:name", ""), True
            self.codes[self.name], self.conditions[self.name] = "", []
            self.is_percent = tag == "number:percentage-style"
        elif self.in_number:
            self.add_part(tag, attributes)

    def add_part(self, tag: str, attributes: Attributes) -> None:
        self.in_text = tag == "number:text"
        if tag in ("number:number", "number:scientific-number", "number:fraction"):
            places = attributes.get("number:min-decimal-places") or attributes.get("number:decimal-places") or 0
            thousands = attributes.get("number:display-factor", "").partition(".")[0].count("000")
            self.codes[self.name] += f"0.{'0' * min(int(places), 20)}".rstrip(".") + "," * thousands
        elif tag == "number:embedded-text":
            self.embedded = min(int(attributes.get("number:position", 0)), 20)
        elif tag == "style:map":
            condition = attributes.get("style:condition", "").removeprefix("value()").replace("!=", "<>")
            self.conditions[self.name].append((condition, attributes.get("style:apply-style-name", "")))

    def text(self, piece: str) -> None:
        if self.embedded and piece == ".":
            self.codes[self.name] = f'0"."{"0" * self.embedded}{"," * self.codes[self.name].count(",")}'
        elif self.in_text:
            self.codes[self.name] += "%" if self.is_percent and "%" in piece else '"{}"'.format(piece.replace('"', ""))

    def end(self, tag: str) -> None:
        self.in_text, self.embedded = False, 0
        self.in_number = self.in_number and tag not in _NUMBER_STYLES

    def number_format(self, cell_style: str) -> str:
        """Empty unless it adds words or a scale to the figure."""
        if cell_style not in self.known:
            style = cell_style
            for _ in range(_LONGEST_CHAIN):
                style = style if self.data_styles.get(style) else self.parents.get(style, "")
            name = self.data_styles.get(style, "")
            mapped = (f"[{condition}]{self.codes.get(other, '')}" for condition, other in self.conditions.get(name, ()))
            code = ";".join((*mapped, self.codes.get(name, "")))
            self.known[cell_style] = code if re.search(r'0,|"[^";]*(?:[^\W\d]|%)[^";]*"', code) else ""
        return self.known[cell_style]
