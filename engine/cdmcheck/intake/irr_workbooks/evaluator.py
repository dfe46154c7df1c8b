"""Working out a formula's arguments from the values that the workbook saved.

Another cell's formula is followed only where the file holds no result for it.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import NamedTuple

from cdmcheck.intake.irr_workbooks.book import Workbook, is_number
from cdmcheck.intake.irr_workbooks.cells import Area, Cell
from cdmcheck.intake.irr_workbooks.figures import amount, percentages
from cdmcheck.intake.irr_workbooks.formulas import functions
from cdmcheck.intake.irr_workbooks.formulas.syntax import Call, FormulaError, Name, Node, parse
from cdmcheck.readers.tables.sheets import CellError, Value

_LARGEST_RANGE = 20_000
_MOST_STEPS = 3_000_000


class Item(NamedTuple):
    """A member of a range or an array. One that is worked out from a range keeps that range's cell."""

    cell: Cell | None
    value: Value


class Evaluator:
    def __init__(self, book: Workbook) -> None:
        self.book = book
        self.calculated: dict[Cell, Value] = {}
        self._steps = 0

    def items(self, node: Node) -> list[Item]:
        with _as_formula_error():
            self._spend(1)
            node = self.resolved(node)
            if isinstance(node, Area):
                return [Item(cell, self.value(cell)) for cell in self._cells(node)]
            return (
                self._call(node) if isinstance(node, Call) else [Item(None, None if isinstance(node, Name) else node)]
            )

    def number(self, node: Node) -> float:
        (item,) = self._single(node)
        return self._as_number(item.value)

    def value(self, cell: Cell) -> Value:
        value = self.book.sheets[cell.sheet].value(cell.row + 1, cell.column + 1)
        # An .ods file may save a truth as the number 1 or 0.
        if value in (0, 1) and self.book.formulas.cells.get(cell, ("",))[0] in ("TRUE()", "FALSE()"):
            return bool(value)
        if value != CellError() or cell not in self.book.formulas.cells:
            return value
        if cell not in self.calculated:
            self.calculated[cell] = value  # A circular reference finds this.
            try:
                result = self._single(parse(self.book.formulas.cells[cell], cell))[0].value
            except FormulaError:
                del self.calculated[cell]
                raise
            self.calculated[cell] = 0.0 if result is None else result
        return self.calculated[cell]

    def resolved(self, node: Node) -> Node:
        """What a name stands for, the branch that a choice takes, or the range that a function points to."""
        with _as_formula_error():
            match node:
                case Name():
                    return self.resolved(self.meaning(node))
                case Area():
                    return node._replace(sheet=self.book.sheets[self.book.sheet_named(node.sheet) or ""].name)
                case Call("IF", (test, chosen, *others)) if len(tests := self.items(test)) == 1:
                    branch = chosen if functions.truth(tests[0].value) else (*others, False)[0]
                    return self.resolved(0.0 if branch is None else branch)
                case Call("CHOOSE", (index, *choices)):
                    return self.resolved(dict(enumerate(choices, 1))[int(self.number(index))])
                case Call(":", (first, last)):
                    return Area.between(self._area(first).first, self._area(last).last)
                case Call("OFFSET", (start, down, right, *size)):
                    return self._offset(self._area(start), down, right, *size[:2])
                case Call("INDEX", (table, *place)):
                    return self._index(self._area(table), *(int(self.number(part)) for part in place[:2]))
            return node

    def meaning(self, name: Name) -> Node:
        names = self.book.formulas.names
        with _as_formula_error():
            formula = names.get((name.sheet, name.name)) or names["", name.name]
        return parse(formula.used_in(name.user), name.user._replace(sheet=name.sheet))

    def _offset(self, area: Area, down: Node, right: Node, height: Node = None, width: Node = None) -> Area:
        first = area.first.moved(int(self.number(down)), int(self.number(right)))
        rows = area.bottom - area.top if height is None else int(self.number(height)) - 1
        columns = area.right - area.left if width is None else int(self.number(width)) - 1
        return Area.between(first, first.moved(rows, columns))

    def _index(self, area: Area, row: int = 0, column: int | None = None) -> Area:
        if column is None:
            row, column = (0, row) if area.top == area.bottom else (row, 0)
        if not (0 <= row <= area.bottom - area.top + 1 and 0 <= column <= area.right - area.left + 1):
            raise FormulaError
        if row:
            area = area._replace(top=area.top + row - 1, bottom=area.top + row - 1)
        return area._replace(left=area.left + column - 1, right=area.left + column - 1) if column else area

    def _area(self, node: Node) -> Area:
        if not isinstance(area := self.resolved(node), Area):
            raise FormulaError
        return area

    def _cells(self, area: Area) -> Iterator[Cell]:
        area = area if area.size <= 256 else self.book.clipped(area)
        if area.size > _LARGEST_RANGE or min(area.top, area.left) < 0:
            raise FormulaError
        self._spend(area.size)
        return area.cells()

    def _spend(self, steps: int) -> None:
        self._steps += steps
        if self._steps > _MOST_STEPS:
            raise FormulaError

    def _single(self, node: Node) -> list[Item]:
        if len(items := self.items(node)) != 1:
            raise FormulaError
        return items

    def _call(self, call: Call) -> list[Item]:
        name = call.function
        if name in ("TRUE", "FALSE"):
            return [Item(None, name == "TRUE")]
        if name in ("ROW", "COLUMN"):
            (reference,) = call.arguments
            cells = self._cells(self._area(reference))
            indexes = dict.fromkeys(cell.row if name == "ROW" else cell.column for cell in cells)
            return [Item(None, index + 1.0) for index in indexes]
        arguments = [self.items(argument) for argument in call.arguments]
        flat = [item for items in arguments for item in items]
        if name in (",", "TRANSPOSE"):
            return flat
        if any(isinstance(item.value, CellError) for item in flat):
            raise FormulaError
        if name in functions.OVER_NUMBERS or name in functions.OVER_TRUTHS:
            return [Item(None, _over_all(name, flat))]
        lines = [items for items in arguments if len(items) > 1]
        # A row and a column would make a table.
        if len({_direction(items) for items in lines} - {None}) > 1:
            raise FormulaError
        places = next((items for items in lines if items[0].cell), max(arguments, key=len))
        rows = zip(*(items * len(places) if len(items) == 1 else items for items in arguments), strict=True)
        return [
            Item(place.cell, self._on_each(name, *(item.value for item in row)))
            for place, row in zip(places, rows, strict=True)
        ]

    def _on_each(self, name: str, *values: Value) -> Value:
        if name in functions.COMPARISONS:
            return functions.compare(name, *values)
        if name == "NOT":
            return not functions.truth(*values)
        if name == "IF":
            chosen = values[1] if functions.truth(values[0]) else (*values[2:], False)[0]
            return 0.0 if chosen is None else chosen
        return float(functions.ON_NUMBERS[name](*map(self._as_number, values)))

    def _as_number(self, value: Value) -> float:
        """In arithmetic a spreadsheet takes an empty cell as 0 and a date as its serial number."""
        if isinstance(value, datetime):
            return functions.serial(value)
        if value is None or isinstance(value, bool) or (isinstance(value, float) and is_number(value)):
            return float(value or 0)
        if isinstance(value, str) and any(map(str.isdigit, value)) and not any(map(str.isalpha, value)):
            if len(found := percentages(value)) == 1:
                return found[0][0]
            if (number := amount(value, self.book.decimal_comma)) is not None:
                return number
        raise FormulaError


def _over_all(name: str, items: list[Item]) -> Value:
    """Text and empty cells are passed over."""
    if any(item.cell is None and isinstance(item.value, str | None) for item in items):
        raise FormulaError
    values = [functions.serial(item.value) if isinstance(item.value, datetime) else item.value for item in items]
    has_truths = any(isinstance(value, bool) for value in values)
    numbers = [float(value) for value in values if isinstance(value, bool | float)]
    if name in functions.OVER_TRUTHS and numbers:
        return functions.OVER_TRUTHS[name]([bool(number) for number in numbers])
    # Excel leaves TRUE out of a sum, and LibreOffice counts it.
    if has_truths or name in functions.OVER_TRUTHS:
        raise FormulaError
    return float(functions.OVER_NUMBERS[name](numbers))


def _direction(items: list[Item]) -> bool | None:
    first, last = items[0].cell, items[-1].cell
    return first.row == last.row if first and last else None


@contextmanager
def _as_formula_error() -> Iterator[None]:
    """An unknown name or function, a wrong number of arguments, a division by zero, a name defined by itself."""
    try:
        yield
    except (LookupError, ArithmeticError, TypeError, ValueError, RecursionError) as error:
        raise FormulaError from error
