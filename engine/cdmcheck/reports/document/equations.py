"""A traced term as a typeset equation, broken into lines that fit a page."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import TypeAlias

from cdmcheck.common import formatting
from cdmcheck.reports.plain_text import width_of, writable
from cdmcheck.terms.term import Term

# In letters. Word would break a longer equation itself, but LibreOffice and browsers would cut it off.
_LINE = 72
_SIGNS = {"+": "+", "-": "−", "*": "×"}
_SUMS = ("+", "-")


@dataclass(frozen=True, slots=True)
class Token:
    # symbol, number, operator or word.
    kind: str
    text: str
    subscript: str = ""


@dataclass(frozen=True, slots=True)
class Fraction:
    top: "Row"
    bottom: "Row"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Row"
    exponent: "Row"


@dataclass(frozen=True, slots=True)
class Brackets:
    inside: "Row"


Part: TypeAlias = Token | Fraction | Power | Brackets
Row: TypeAlias = tuple[Part, ...]
Leaf: TypeAlias = Callable[[Term], Token]


@dataclass(frozen=True, slots=True)
class Equation:
    lines: tuple[Row, ...]

    def __str__(self) -> str:
        return " ".join(map(as_text, self.lines))


def symbol(name: str) -> Token:
    """`BE_y` is BE with y below the line, and `EF,coal` is EF with coal."""
    parts = re.fullmatch("([^_,]+)[_,](.+)", writable(name))
    return Token("symbol", parts[1], formatting.words(parts[2])) if parts else Token("symbol", writable(name))


def equation(term: Term, leaf: Leaf, result: Row = ()) -> Equation:
    """The term's own equation down to the next named terms, which `leaf` spells, and then its result if given."""
    body = _row(term, leaf)
    sides = [body] if not result else [result] if len(body) == 1 and isinstance(body[0], Token) else [body, result]
    row = (symbol(term.symbol), *(part for side in sides for part in (Token("operator", "="), *side)))
    return Equation(tuple(_lines(list(_opened(row)))))


def operands_shown(term: Term) -> tuple[Term, ...]:
    """Of a choice between two figures, only the one that the case takes."""
    operands = term.operands
    if term.operation == "if_above":
        left, right, above, otherwise = operands
        operands = (above if left.value is None or right.value is None or left.value > right.value else otherwise,)
    return tuple(map(_chosen, operands))


def _chosen(term: Term) -> Term:
    return operands_shown(term)[0] if term.operation == "if_above" and not term.symbol else term


def _row(term: Term, leaf: Leaf) -> Row:
    operands = operands_shown(term)

    def operand(index: int, bracket: tuple[str, ...] = ()) -> Row:
        child = operands[index]
        if child.symbol or not child.operands:
            token = leaf(child)
            return (Brackets((token,)),) if bracket and token.text.startswith("−") else (token,)
        return (Brackets(_row(child, leaf)),) if child.operation in bracket else _row(child, leaf)

    operation, places = term.operation, range(len(operands))
    if not places:
        return (leaf(term),)
    if operation in _SIGNS:
        # After a plus, only a negative number needs brackets.
        loose: list[tuple[str, ...]] = [("",) if operation == "+" else _SUMS] * len(places)
        loose[0] = _SUMS if operation == "*" else ()
        return _joined([operand(index, loose[index]) for index in places], Token("operator", _SIGNS[operation]))
    match operation:
        case "=" | "if_above":
            return operand(0)
        case "/" if _ends_in_a_ratio(term):
            *product, _, top = operand(0)
            return (*product, Token("operator", "×"), Fraction((top,), operand(1)))
        case "/" | "ratio":
            match operand(0):
                # a / b / c, as one fraction and not two storeys.
                case [Fraction(above, below)]:
                    return (Fraction(above, (*_enclosed(below), Token("operator", "×"), *operand(1, _SUMS))),)
                case numerator:
                    return (Fraction(numerator, operand(1)),)
        case "^":
            return (Power(_enclosed(operand(0, _SUMS)), operand(1)),)
        case "cap":
            return _call("min", [(Token("number", "1"),), (Fraction(operand(0), operand(1)),)])
    return _call(operation, [operand(index) for index in places])


def _ends_in_a_ratio(quotient: Term) -> bool:
    """As in `x × 44 / 12`, where the two numbers belong together."""
    top, bottom = quotient.operands
    is_product = top.operation == "*" and not top.symbol
    return is_product and not any(number.symbol or number.operands for number in (top.operands[-1], bottom))


def _call(name: str, arguments: list[Row]) -> Row:
    return Token("word", name), Brackets(_joined(arguments, Token("word", "; ")))


def _joined(rows: list[Row], between: Token) -> Row:
    return tuple(part for row in rows for part in (between, *row))[1:]


def _enclosed(row: Row) -> Row:
    return row if len(row) == 1 and isinstance(row[0], Token | Brackets) else (Brackets(row),)


def _width(*parts: Part) -> float:
    total = 0.0
    for part in parts:
        if isinstance(part, Token):
            letters = width_of(part.text) * (1.35 if part.kind == "symbol" else 1)
            total += letters + 0.8 * width_of(part.subscript) + (1.5 if part.kind == "operator" else 0)
        elif isinstance(part, Fraction):
            total += 1 + max(_width(*part.top), _width(*part.bottom))
        else:
            total += 2 + (_width(*part.inside) if isinstance(part, Brackets) else _width(*part.base, *part.exponent))
    return total


def _opened(row: Row) -> Iterator[Part]:
    """Whatever is too wide for a line is written flat, so that the line can break inside it."""
    for part in row:
        if isinstance(part, Token) or _width(part) <= _LINE - 12:
            yield part
        elif isinstance(part, Brackets):
            yield from (Token("word", "("), *_opened(part.inside), Token("word", ")"))
        else:
            yield from _opened(_flat(part))


def _flat(part: Fraction | Power) -> Row:
    if isinstance(part, Fraction):
        return (*_enclosed(part.top), Token("operator", "/"), *_enclosed(part.bottom))
    return (*part.base, Token("word", "^"), *_enclosed(part.exponent))


def _lines(parts: list[Part]) -> Iterator[Row]:
    """A line breaks before an operator or after a semicolon, and keeps a product whole where it can."""

    def rank(index: int) -> int:
        here, before = (part.text if isinstance(part, Token) else "" for part in (parts[index], parts[index - 1]))
        return 2 if here in ("+", "−", "=") or before == "; " else int(here in ("×", "/"))

    while _width(*parts) > _LINE:
        breaks = [index for index in range(2, min(len(parts), _LINE)) if rank(index)]
        if not breaks:
            break
        fitting = [index for index in breaks if _width(*parts[:index]) <= _LINE] or breaks[:1]
        end = max(fitting, key=lambda index: (rank(index) == 2 and _width(*parts[:index]) > _LINE / 3, index))
        yield tuple(parts[:end])
        parts = parts[end:]
    yield tuple(parts)


def as_text(row: Row) -> str:
    def spelled(part: Part) -> str:
        if isinstance(part, Token):
            below = f"{{{part.subscript}}}" if " " in part.subscript else part.subscript
            text = f"{part.text}_{below}" if below else part.text
            return f" {text} " if part.kind == "operator" else text
        return f"({as_text(part.inside)})" if isinstance(part, Brackets) else as_text(_flat(part))

    return "".join(map(spelled, row)).strip()
