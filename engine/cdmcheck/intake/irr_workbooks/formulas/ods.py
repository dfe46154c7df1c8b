"""Formulas of .ods files, turned from OpenFormula into Excel's syntax."""

import re

from cdmcheck.intake.irr_workbooks.cells import Area, Cell, cell_at
from cdmcheck.intake.irr_workbooks.formulas.model import Formula, Formulas
from cdmcheck.readers.tables.archives import Archive, Attributes

_MOST_REPEATS = 100
_PIECE = re.compile(r'"(?:[^"]|"")*"' r"|\[(?P<reference>(?:'[^']*'|[^]'])*)]|[;~|]")
_CORNER = re.compile(r"\$?(?P<sheet>(?:'[^']*')+|[^.':]*)\.(?P<address>[^:]*):?")


def read(archive: Archive) -> Formulas:
    reader = _Reader()
    archive.parse("content.xml", reader.start, reader.end)
    return reader.formulas


class _Reader:
    def __init__(self) -> None:
        self.formulas = Formulas()
        self.sheet = ""
        self.row = self.column = self.row_repeats = 0

    def start(self, tag: str, attributes: Attributes) -> None:
        name = attributes.get("table:name", "")
        if tag in ("table:table-cell", "table:covered-table-cell"):
            first = Cell(self.sheet, self.row, self.column)
            repeats = int(attributes.get("table:number-columns-repeated", 1))
            self.column += repeats
            if "table:formula" in attributes:
                last = first.moved(min(self.row_repeats, _MOST_REPEATS) - 1, min(repeats, _MOST_REPEATS) - 1)
                formula = Formula(_translated(attributes["table:formula"]))
                self.formulas.cells.update(dict.fromkeys(Area.between(first, last).cells(), formula))
        elif tag == "table:table-row":
            self.column, self.row_repeats = 0, int(attributes.get("table:number-rows-repeated", 1))
        elif tag == "table:table":
            self.sheet, self.row = name, 0
        elif tag == "table:named-range":
            self.formulas.names[self.sheet, name.casefold()] = _named(
                _reference(attributes["table:cell-range-address"]), attributes
            )
        elif tag == "table:named-expression":
            self.formulas.names[self.sheet, name.casefold()] = _named(
                _translated(attributes["table:expression"]), attributes
            )

    def end(self, tag: str) -> None:
        if tag == "table:table-row":
            self.row += self.row_repeats
        elif tag == "table:table":
            self.sheet = ""


def _named(text: str, attributes: Attributes) -> Formula:
    base = cell_at("", attributes.get("table:base-cell-address", "A1").rpartition(".")[2].replace("$", ""))
    return Formula(text, -base.row, -base.column)


def _translated(formula: str) -> str:
    def piece(found: re.Match[str]) -> str:
        if found["reference"] is not None:
            return _reference(found["reference"])
        return found[0] if found[0].startswith('"') else ","

    return _PIECE.sub(piece, re.sub(r"^(\w+:)?=", "", formula))


def _reference(address: str) -> str:
    """`$'Cash flow'.B2:.V2` becomes `'Cash flow'!B2:V2`."""
    corners = list(_CORNER.finditer(address))
    if not corners or "'#" in address:  # The second is a link to another file.
        return "#REF!"
    sheet = corners[0]["sheet"]
    return (f"{sheet}!" if sheet else "") + ":".join(corner["address"] for corner in corners)
