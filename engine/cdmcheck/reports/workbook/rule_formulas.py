"""A rule's expression as a spreadsheet test, as far as it is arithmetic and comparisons on the case's figures."""

import ast
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, TypeAlias

from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.expressions import compile_tree
from cdmcheck.rules.scope import Scope
from cdmcheck.rules.syntax import parse
from cdmcheck.terms.term import Term, apply, given, maximum, minimum, total, walk

# A formula, or the answer that the engine found where no figure can change it. None is an open answer.
Test: TypeAlias = list[str | Term] | bool | None

_SIGNS: dict[type, str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/"}
_COMPARISONS: dict[type, str] = {ast.Eq: "=", ast.NotEq: "<>", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">="}
_AGGREGATES = {"min": lambda terms: minimum(*terms), "max": lambda terms: maximum(*terms), "sum": total}


class _NoFigureError(Exception):
    """The expression is not a number that the case gives."""


@dataclass
class Translator:
    scope: Scope
    let: dict[str, str]
    # The figures that the rule names, each of which deserves a row.
    named: dict[str, Term] = field(default_factory=dict)

    def answer(self, node: ast.expr) -> Any:
        """What the engine makes of it. None if that is not known."""
        try:
            value = self.scope.read(compile_tree(node)(self.scope))
        except (ArithmeticError, ValueError):
            # The engine never came this far: a test before it guards against the division by zero.
            return None
        return None if isinstance(value, Unknown) else value

    def test(self, node: ast.expr) -> Test:
        match node:
            case ast.BoolOp(op=op, values=values):
                return joined(isinstance(op, ast.And), map(self.test, values))
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return negated(self.test(operand))
            case ast.IfExp(test=gate, body=body, orelse=other):
                choice = self.test(gate)
                arms = (joined(True, (choice, self.test(body))), joined(True, (negated(choice), self.test(other))))
                return joined(False, arms)
            case ast.Name(id=name) if meaning := self._definition(name):
                return self.test(meaning)
        try:
            return self._on_figures(node)
        except (_NoFigureError, ArithmeticError):
            return answer if isinstance(answer := self.answer(node), bool) else None

    def _on_figures(self, node: ast.expr) -> Test:
        match node:
            case ast.Call(func=ast.Name(id="all" | "any" as name), args=arguments):
                return joined(name == "all", [inner.test(item) for inner, item in self._items(arguments)])
            case ast.Compare(left=left, ops=ops, comparators=rest) if all(type(op) in _COMPARISONS for op in ops):
                sides = [self.figure(side) for side in (left, *rest)]
                if any(term.entry is not None for term in walk(*sides)):
                    # Rounded, so that a threshold holds at its boundary as it does in the engine.
                    pairs = zip(pairwise(sides), ops, strict=True)
                    return joined(True, (["ROUND(", a - b, f",12){_COMPARISONS[type(op)]}0"] for (a, b), op in pairs))
        raise _NoFigureError

    def figure(self, node: ast.expr) -> Term:
        match node:
            case ast.BinOp(left=left, op=op, right=right):
                return apply(_SIGNS[type(op)], self.figure(left), self.figure(right))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return 0 - self.figure(operand)
            case ast.Call(func=ast.Name(id="abs"), args=[argument]):
                return maximum(inside := self.figure(argument), 0 - inside)
            case ast.Call(func=ast.Name(id=name), args=arguments) if name in _AGGREGATES:
                if terms := [inner.figure(item) for inner, item in self._items(arguments)]:
                    return _AGGREGATES[name](terms)
            case ast.Name(id=name) if meaning := self._definition(name):
                if name not in self.named:
                    self.named[name] = self.figure(meaning).named(name, "", formatting.words(name))
                return self.named[name]
        found = compile_tree(node)(self.scope)
        value = found.value if isinstance(found, Entry) else found
        if not isinstance(value, int | float) or isinstance(value, bool):
            raise _NoFigureError
        return given(found) if isinstance(found, Entry) else Term(float(value))

    def _definition(self, name: str) -> ast.expr | None:
        values = self.scope.run.ruleset.values
        if name in self.let:
            return parse(self.let[name])
        return parse(values[name].formula) if name in values and name not in self.scope.names else None

    def _items(self, arguments: list[ast.expr]) -> Iterator[tuple["Translator", ast.expr]]:
        """A function's arguments, each with the names that hold for it."""
        match arguments:
            case [ast.GeneratorExp(elt=item, generators=loops) | ast.ListComp(elt=item, generators=loops)]:
                yield from ((inner, item) for inner in self._loop(loops))
            case [ast.List(elts=items)] | ([_, _, *_] as items):
                yield from ((self, item) for item in items)
            case _:
                raise _NoFigureError

    def _loop(self, loops: list[ast.comprehension]) -> Iterator["Translator"]:
        if not loops:
            yield self
            return
        items = self.scope.items(compile_tree(loops[0].iter)(self.scope))
        if isinstance(items, Unknown):
            raise _NoFigureError
        for item in items:
            inner = Translator(self.scope.bind({ast.unparse(loops[0].target): item}), self.let)
            wanted = [inner.answer(condition) for condition in loops[0].ifs]
            if None in wanted:
                raise _NoFigureError
            if all(wanted):
                yield from inner._loop(loops[1:])


def negated(test: Test) -> Test:
    return ["NOT(", *test, ")"] if isinstance(test, list) else None if test is None else not test


def joined(needs_all: bool, tests: Iterable[Test]) -> Test:
    listed = list(tests)
    formulas = [test for test in listed if isinstance(test, list)]
    if any(test is (not needs_all) for test in listed):
        return not needs_all
    if None in listed and (needs_all or not formulas):
        return None
    if len(formulas) < 2:
        return formulas[0] if formulas else needs_all
    return ["AND(" if needs_all else "OR(", *[piece for test in formulas for piece in (",", *test)][1:], ")"]
