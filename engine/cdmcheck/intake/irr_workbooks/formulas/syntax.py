"""Parsing a formula into a tree."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias

from cdmcheck.intake.irr_workbooks.cells import MOST_COLUMNS, MOST_ROWS, Area, Cell, column_index
from cdmcheck.intake.irr_workbooks.formulas.model import Formula


class FormulaError(ValueError):
    """A formula that cannot be followed."""


@dataclass(frozen=True, slots=True)
class Name:
    sheet: str
    name: str
    # The cell that uses it, from which its relative references count.
    user: Cell


@dataclass(frozen=True, slots=True)
class Call:
    """A function or an operator. `,` joins ranges or the members of a constant array."""

    function: str
    arguments: tuple["Node", ...]


# None is an argument that was left out.
Node: TypeAlias = float | bool | str | Area | Name | Call | None

_CELL = r"\$?[A-Z]{1,3}\$?\d{1,7}"
_TOKEN = re.compile(
    r'\s*(?:"(?P<text>(?:[^"]|"")*)"'
    r"|(?P<function>[^\W\d][\w.]*)\("
    r"|(?:(?P<sheet>(?:'[^']*')+|(?:\[\d+])?[^\s!'\"#(){},;:+\-*/^&=<>%\[]*)!)?"
    rf"(?:(?P<area>{_CELL}(?::{_CELL})?|\$?[A-Z]{{1,3}}:\$?[A-Z]{{1,3}}|\$?\d+:\$?\d+)(?![\w.(])"
    r"|(?P<name>[^\W\d][\w.]*(?:\[(?:[^][]|\[[^]]*])*])?)|(?P<error>#[A-Z/0]+[!?]?))"
    r"|(?P<number>(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)"
    r"|(?P<symbol><>|<=|>=|[-+*/^&=<>%(){},;:~]))",
    re.IGNORECASE,
)
_CORNER = re.compile(r"(?:(\$?)([A-Za-z]+))?(?:(\$?)(\d+))?")
_BINDING = {"=": 1, "<>": 1, "<": 1, ">": 1, "<=": 1, ">=": 1, "&": 2, "+": 3, "-": 3, "*": 4, "/": 4, "^": 5, ":": 7}
_SIGN_BINDING = 6
_LONGEST = 8192


def parse(formula: Formula, home: Cell) -> Node:
    """`home` is the cell that the formula is worked out for."""
    try:
        parser = _Parser(formula, home)
        tree = parser.expression()
        while parser.accept(","):  # A name may stand for a union, without brackets.
            tree = Call(",", (tree, parser.expression()))
    except RecursionError as error:
        raise FormulaError from error
    if parser.tokens:
        raise FormulaError
    return tree


def walk(node: Node) -> Iterator[Node]:
    waiting = [node]
    while waiting:
        yield (node := waiting.pop())
        if isinstance(node, Call):
            waiting += reversed(node.arguments)


class _Parser:
    def __init__(self, formula: Formula, home: Cell) -> None:
        self.formula, self.home = formula, home
        # In reverse, so that the next one is popped.
        self.tokens: list[re.Match[str]] = []
        text, position = formula.text.strip().removeprefix("="), 0
        while position < len(text):
            if len(text) > _LONGEST or not (token := _TOKEN.match(text, position)):
                raise FormulaError
            self.tokens.append(token)
            position = token.end()
        self.tokens.reverse()

    @property
    def symbol(self) -> str | None:
        return self.tokens[-1]["symbol"] if self.tokens else None

    def accept(self, *symbols: str) -> bool:
        return self.symbol in symbols and bool(self.tokens.pop())

    def expression(self, weakest: int = 1) -> Node:
        left = self.operand()
        while self.accept("%"):
            left = Call("/", (left, 100.0))
        while (binding := _BINDING.get(self.symbol or "", 0)) >= weakest:
            left = Call(self.tokens.pop()["symbol"], (left, self.expression(binding + 1)))
        return left

    def items(self, closing: str) -> tuple[Node, ...]:
        items: list[Node] = []
        while not items or self.accept(",", ";", "~"):  # LibreOffice joins ranges with the last.
            items.append(None if self.symbol in (",", closing) else self.expression())
        if not self.accept(closing):
            raise FormulaError
        return tuple(items)

    def operand(self) -> Node:
        if not self.tokens:
            raise FormulaError
        token = self.tokens.pop()
        if token["function"]:
            return Call(token["function"].upper().rpartition(".")[2], () if self.accept(")") else self.items(")"))
        if token["number"]:
            return float(token["number"])
        if token["text"] is not None:
            return token["text"].replace('""', '"')
        if token["symbol"] in ("(", "{"):
            items = self.items(")" if token["symbol"] == "(" else "}")
            return items[0] if len(items) == 1 else Call(",", items)
        if token["symbol"] in ("+", "-"):
            signed = self.expression(_SIGN_BINDING)
            return signed if token["symbol"] == "+" else Call("NEGATE", (signed,))
        if token["symbol"]:
            raise FormulaError
        return self.reference(token)

    def reference(self, token: re.Match[str]) -> Node:
        sheet = token["sheet"] or self.home.sheet
        if sheet.startswith("'"):
            sheet = sheet[1:-1].replace("''", "'")
        if token["area"]:
            corners = token["area"].split(":")
            return Area.between(
                self.corner(sheet, corners[0], 0, 0), self.corner(sheet, corners[-1], MOST_ROWS - 1, MOST_COLUMNS - 1)
            )
        name = (token["name"] or token["error"]).casefold()
        return name == "true" if name in ("true", "false") else Name(sheet, name, self.home)

    def corner(self, sheet: str, text: str, row: int, column: int) -> Cell:
        """A whole column has no row of its own, and a whole row no column: those given stand in."""
        found = _CORNER.fullmatch(text)
        if found and found[2]:
            column = column_index(found[2]) + (0 if found[1] else self.formula.right)
        if found and found[4]:
            row = int(found[4]) - 1 + (0 if found[3] else self.formula.down)
        if found and found[4] and not int(found[4]):
            raise FormulaError
        # A name's reference to the left or above is stored as one that wraps around the sheet.
        rows, columns = self.formula.sheet_size
        return Cell(
            sheet, row % rows if found and found[4] else row, column % columns if found and found[2] else column
        )
