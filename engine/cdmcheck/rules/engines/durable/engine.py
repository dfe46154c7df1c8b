"""The engine that hands every comparison and connective to durable-rules."""

import ast
from collections.abc import Iterable
from functools import partial
from typing import Any

from cdmcheck.common.logic import Truth
from cdmcheck.rules.engines.durable.comparisons import compare
from cdmcheck.rules.engines.durable.formulas import Formula
from cdmcheck.rules.expressions import Engine, Relation, as_truth
from cdmcheck.rules.scope import Compiled
from cdmcheck.rules.syntax import parse


class DurableEngine(Engine):
    """Arithmetic, functions and operations are worked out as in the native engine, and their results posted."""

    def __init__(self) -> None:
        super().__init__()
        self._and, self._or, self._implies, self._not = map(
            Formula, map(parse, ("a and b", "a or b", "not a or b", "not a"))
        )

    def all_of(self, truths: Iterable[Truth]) -> Truth:
        return _fold(self._and, True, truths)

    def any_of(self, truths: Iterable[Truth]) -> Truth:
        return _fold(self._or, False, truths)

    def implies(self, premise: Truth, conclusion: Truth) -> Truth:
        return _apply(self._implies, premise, conclusion)

    def relation(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Relation:
        if not isinstance(op, ast.In | ast.NotIn):
            return partial(compare, type(op), right_is_fixed=isinstance(right, ast.Constant))
        is_fixed = isinstance(right, ast.List) and all(isinstance(item, ast.Constant) for item in right.elts)

        def among(value: Any, items: Iterable[Any]) -> bool:
            found = self.any_of(compare(ast.Eq, value, item, right_is_fixed=is_fixed) for item in items)
            return bool(found if isinstance(op, ast.In) else _apply(self._not, found))

        return among

    def test(self, node: ast.expr) -> Compiled:
        formula = Formula(node)
        operands = {number: self.value(tree) for number, tree in formula.operands.items()}
        return lambda scope: formula.decide(lambda number: as_truth(operands[number](scope)))


def _apply(formula: Formula, *truths: Truth) -> Truth:
    return formula.decide(dict(zip(formula.operands, truths, strict=True)).__getitem__)


def _fold(formula: Formula, neutral: bool, truths: Iterable[Truth]) -> Truth:
    """A list of any length, such as the plants and years of a `for_each`."""
    so_far: Truth = neutral
    for truth in truths:
        so_far = _apply(formula, so_far, truth)
        if so_far is (not neutral):
            break
    return so_far
