"""Which cell holds which term. Formulas are written last, once every term that they need has its cell."""

import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import xlsxwriter

from cdmcheck.cases.case import Case
from cdmcheck.reports.workbook.sheet import Cell, Sheet, Styles
from cdmcheck.terms.formulas import Notation, formula
from cdmcheck.terms.term import Term

NOT_KNOWN = "not known"
PERCENT = "0.00%"
AMOUNT = "#,##0.00"
WHOLE = "#,##0"
# A formula's own text, the terms that it refers to, and ranges of cells.
Pieces: TypeAlias = Sequence[str | Term | tuple[Cell, Cell]]

SPREADSHEET = Notation(
    {sign: sign for sign in "+-*/^"}
    | {
        "=": "{0}",
        "min": "MIN({all})",
        "max": "MAX({all})",
        "cap": "IF({1}=0,1,MIN(1,{0}/{1}))",
        "ratio": "IF({1}=0,0,{0}/{1})",
        "if_above": "IF({0}>{1},{2},{3})",
        "floor": "INT(ROUND({0},6))",
    },
    ",",
)
# Excel refuses a formula of more than 8,192 characters, and nobody can read one long before that.
_LONGEST_SUM = 24
_MOST_ARGUMENTS = 255
_SHORTEST_RANGE = 3


@dataclass(frozen=True, slots=True)
class _Formula:
    cell: Cell
    pieces: Pieces
    cached: float | str
    style: str
    number_format: str
    case: Case
    # The term whose own equation this is, which must not be taken for a reference to itself.
    own: Term | None = None


class Book:
    def __init__(self, case: Case) -> None:
        self._content = io.BytesIO()
        defaults = {"font_name": "Arial", "font_size": 10}
        self.file = xlsxwriter.Workbook(self._content, {"in_memory": True, "default_format_properties": defaults})
        self._styles = Styles(self.file)
        self.cells: dict[Term, Cell] = {}
        # The case, or the unit of a programme, that the figures being placed belong to.
        self.case = case
        # By a tally's row, the range of each of its columns.
        self.tallies: dict[Term, dict[Term, tuple[Cell, Cell]]] = {}
        self._formulas: list[_Formula] = []
        self._cached: dict[Term, _Formula] = {}
        self._in_column: dict[tuple[Term, Sheet, int], Cell] = {}
        self._long_sums: dict[Term, tuple[Cell, Cell]] = {}
        self._sums_sheet: Sheet | None = None
        self._compared: dict[tuple[Term, Term], bool] = {}

    def add_sheet(self, name: str, widths: Sequence[float]) -> Sheet:
        return Sheet(self.file.add_worksheet(name), self._styles, widths)

    def place(
        self,
        cell: Cell,
        term: Term,
        number_format: str = "",
        style: str = "figure",
        pieces: Pieces = (),
        otherwise: str = NOT_KNOWN,
    ) -> None:
        """Make the cell the term's home. Its formula is the term's own equation unless `pieces` gives another."""
        cached = otherwise if term.value is None else term.value
        shown_as = number_format or format_for(term)
        self._cached[term] = _Formula(cell, pieces or [term], cached, style, shown_as, self.case, term)
        self._formulas.append(self._cached[term])
        self.cells[term] = cell

    def repeat(self, cell: Cell, term: Term, number_format: str = "", style: str = "figure") -> None:
        """Show a term whose home is elsewhere: in another cell, or among the inputs."""
        cached = self._cached[term].cached if term in self._cached else NOT_KNOWN if term.value is None else term.value
        self._formulas.append(_Formula(cell, [term], cached, style, number_format or format_for(term), self.case))

    def bring(self, cell: Cell, term: Term, style: str) -> None:
        """Repeat an input, and have the formulas of that column refer to it there."""
        self.repeat(cell, term, style=style)
        self._in_column[term, cell.sheet, cell.column] = cell

    def is_same(self, new: Term | float, old: Term | float) -> bool:
        """Whether both are one formula on the same cells, whatever is typed into them."""
        if not isinstance(new, Term) or not isinstance(old, Term):
            return not isinstance(new, Term) and not isinstance(old, Term)
        if new is old or new.value != old.value:
            return new is old
        if new in self.cells:
            return self.cells[new] == self.cells.get(old)
        if (new, old) not in self._compared:
            is_alike = (new.operation, len(new.operands), new.entry) == (old.operation, len(old.operands), old.entry)
            self._compared[new, old] = (new.operation == "=" and new.operands[0] is old) or (
                is_alike and all(map(self.is_same, new.operands, old.operands))
            )
        return self._compared[new, old]

    def inputs(self) -> Iterator[tuple[Case, Term]]:
        """The inputs and constants that the formulas need and that have no cell yet."""
        for one in self._formulas:
            pending = [piece for piece in reversed(one.pieces) if isinstance(piece, Term)]
            while pending:
                term = pending.pop()
                if term in self.cells and term is not one.own:
                    continue
                if term.operation == "+" and len(term.operands) > _LONGEST_SUM < len(self._parts(term)):
                    self._spread(term, one.case)
                elif is_input(term):
                    yield one.case, term
                else:
                    pending += reversed(term.operands)

    def close(self) -> bytes:
        for one in self._formulas:
            tab, style = one.cell.sheet.tab, self._styles(one.style, one.number_format)
            if text := self._spelled(one):
                tab.write_formula(one.cell.row, one.cell.column, f"={text}", style, one.cached)
            else:
                tab.write_string(one.cell.row, one.cell.column, NOT_KNOWN, style)
        self.file.close()
        return self._content.getvalue()

    def _parts(self, total: Term) -> Sequence[Term | tuple[Cell, Cell]]:
        """A sum's operands, with a range for those that stand one under another."""
        if total.value is None or len(total.operands) < _SHORTEST_RANGE:
            return total.operands
        runs: list[list[Term]] = []
        latest: dict[tuple[Sheet, int], list[Term]] = {}
        for term in total.operands:
            cell = self.cells.get(term)
            run = latest.get((cell.sheet, cell.column)) if cell else None
            if cell and run and cell.follows(self.cells[run[-1]]):
                run.append(term)
                continue
            runs.append([term])
            if cell:
                latest[cell.sheet, cell.column] = runs[-1]
        parts: list[Term | tuple[Cell, Cell]] = []
        for run in runs:
            parts += run if len(run) < _SHORTEST_RANGE else [(self.cells[run[0]], self.cells[run[-1]])]
        return parts

    def _spread(self, total: Term, case: Case) -> None:
        """A row for each part of a long sum, so that the sum is one range."""
        if total in self._long_sums:
            return
        sheet = self._sums_sheet = self._sums_sheet or self.add_sheet("Long sums", (60, 20))
        sheet.heading(total.meaning or "Parts of a sum")
        cells = [sheet.cell(sheet.line(part.meaning or part.symbol or "Part"), 1) for part in total.operands]
        self.case = case
        for cell, part in zip(cells, total.operands, strict=True):
            self.repeat(cell, part)
        self._long_sums[total] = cells[0], cells[-1]

    def _spelled(self, one: _Formula) -> str:
        """Empty where no formula can be given. A blank input gives "not known", and never counts as zero."""
        unknown: dict[str, None] = {}

        def outline(term: Term) -> Term:
            """The term down to the cells that it refers to, each named by its address."""
            if (near := self._in_column.get((term, one.cell.sheet, one.cell.column))) and near != one.cell:
                address = near.address(one.cell)
            elif term in self.cells and term is not one.own:
                address = self.cells[term].address(one.cell)
            elif term in self._long_sums:
                first, last = self._long_sums[term]
                address = f"SUM({first.address(one.cell, last)})" if term.value is not None else ""
            elif term.operation == "=":
                return outline(term.operands[0])
            elif term.operation == "+":
                return Term(term.value, "+", tuple(map(summed, self._parts(term))))
            elif term.operands:
                return Term(term.value, term.operation, tuple(map(outline, term.operands)))
            else:
                address = "" if term.value is None else repr(term.value).removesuffix(".0").upper()
            if term.value is None:
                unknown[address] = None
            return Term(term.value, symbol=address)

        def summed(part: Term | tuple[Cell, Cell]) -> Term:
            return outline(part) if isinstance(part, Term) else Term(0.0, symbol=f"SUM({spelled(part)})")

        def spelled(piece: str | Term | tuple[Cell, Cell]) -> str:
            if isinstance(piece, Term):
                return formula(outline(piece), lambda leaf: leaf.symbol, SPREADSHEET)
            return piece if isinstance(piece, str) else piece[0].address(one.cell, piece[1])

        text = "".join(map(spelled, one.pieces))
        if "" in unknown or len(unknown) > _MOST_ARGUMENTS:
            return ""
        if not unknown or one.cached != NOT_KNOWN:
            return text
        return f'IF(COUNT({",".join(unknown)})<{len(unknown)},"{NOT_KNOWN}",{text})'


def is_input(term: Term) -> bool:
    """A figure of the case, given or not, or a named constant."""
    return not term.operands and (term.entry is not None or (bool(term.symbol) and term.value is not None))


def format_for(term: Term) -> str:
    if term.unit == "%":
        return PERCENT
    if term.value is None or abs(term.value) < 1000:
        return (
            AMOUNT
            if term.unit.startswith("tCO2") and "/" not in term.unit
            else "0.0#####"
            if term.operands
            else "General"
        )
    return WHOLE if term.value.is_integer() and not term.operands else AMOUNT
