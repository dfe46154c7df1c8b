"""Formulas of .xlsx and .xlsm files. Macros and links to other files are never opened."""

from cdmcheck.intake.irr_workbooks.cells import Area, Cell, cell_at
from cdmcheck.intake.irr_workbooks.formulas.model import Formula, Formulas
from cdmcheck.readers.tables.archives import Archive, Attributes, local
from cdmcheck.readers.tables.xlsx import links_of

_MOST_FILLED = 10_000


def read(archive: Archive) -> Formulas:
    main = next(path for kind, path in links_of(archive, "").values() if kind == "officeDocument")
    links = links_of(archive, main)
    sheets = [attributes for _, attributes in archive.elements(main, "sheet")]
    reader = _Reader([sheet["name"] for sheet in sheets])
    archive.parse(main, reader.start, reader.end, reader.text)
    for sheet in sheets:
        kind, part = links.get(sheet.get("id", ""), ("", ""))
        if kind == "worksheet":
            reader.begin(sheet["name"])
            archive.parse(part, reader.start, reader.end, reader.text)
    return reader.formulas


class _Reader:
    def __init__(self, sheets: list[str]) -> None:
        self.formulas = Formulas()
        self.scopes = {str(index): sheet for index, sheet in enumerate(sheets)}
        self.attributes: Attributes = {}
        self.pieces: list[str] = []
        self.listening = self.in_cell = False
        self.begin("")

    def begin(self, sheet: str) -> None:
        self.cell = Cell(sheet, -1, -1)
        self.shared: dict[str, tuple[Cell, str]] = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        # A row or cell without an address follows the one before it.
        if (tag := local(tag)) == "c":
            self.in_cell = True
            self.cell = cell_at(self.cell.sheet, attributes["r"]) if "r" in attributes else self.cell.moved(0, 1)
        elif tag == "row":
            self.cell = Cell(self.cell.sheet, int(attributes.get("r", self.cell.row + 2)) - 1, -1)
        elif tag == "definedName" or (tag == "f" and self.in_cell):
            self.attributes, self.pieces, self.listening = attributes, [], True

    def text(self, piece: str) -> None:
        if self.listening:
            self.pieces.append(piece)

    def end(self, tag: str) -> None:
        if self.listening and self.in_cell:
            self.add_formula("".join(self.pieces))
        elif self.listening and "name" in self.attributes:
            scope = self.scopes.get(self.attributes.get("localSheetId", ""), "")
            self.formulas.names[scope, self.attributes["name"].casefold()] = Formula("".join(self.pieces))
        self.listening = self.in_cell = False

    def add_formula(self, text: str) -> None:
        cell, origin, kind = self.cell, self.cell, self.attributes.get("t")
        if kind == "shared":
            origin, text = self.shared.setdefault(self.attributes.get("si", ""), (cell, text))
        elif kind in ("array", "dataTable"):
            # Only the first of their cells carries the formula.
            filled = Area.between(cell, cell_at(cell.sheet, self.attributes.get("ref", cell.name).rpartition(":")[2]))
            if filled.size <= _MOST_FILLED:
                self.formulas.cells.update(dict.fromkeys(filled.cells(), Formula("")))
        self.formulas.cells[cell] = Formula(text, cell.row - origin.row, cell.column - origin.column)
