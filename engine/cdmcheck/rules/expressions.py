"""Rule expressions, compiled to closures that compute with unknowns."""

import ast
import operator
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import is_dataclass
from functools import cache
from typing import Any, TypeAlias

from cdmcheck.common.logic import Truth, Unknown, all_of, any_of, decide_over, implies, known, negate, same
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.scope import Compiled, Scope
from cdmcheck.rules.syntax import parse

Relation: TypeAlias = Callable[[Any, Any], bool]


def is_number(value: object) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool)


def equal(left: Any, right: Any) -> bool:
    if is_number(left) and is_number(right):
        return same(left, right)
    if type(left) is not type(right):
        raise TypeError(f"{left!r} and {right!r} are of different types")
    return bool(left == right)


def less(left: Any, right: Any) -> bool:
    if isinstance(left, str | bool):
        raise TypeError(f"{left!r} has no order")
    return not equal(left, right) and bool(left < right)


COMPARISONS: dict[type, Relation] = {
    ast.Eq: equal,
    ast.NotEq: lambda left, right: not equal(left, right),
    ast.Lt: less,
    ast.LtE: lambda left, right: not less(right, left),
    ast.Gt: lambda left, right: less(right, left),
    ast.GtE: lambda left, right: not less(left, right),
    ast.In: lambda left, right: any(equal(left, item) for item in right),
    ast.NotIn: lambda left, right: not any(equal(left, item) for item in right),
}
ARITHMETIC: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


def as_truth(value: object) -> Truth:
    if isinstance(value, bool | Unknown):
        return value
    raise TypeError(f"{value!r} is neither true nor false")


def member(owner: Any, name: str) -> Any:
    """What `owner.name` means in a rule: part of a case, or of an operation's result, and nothing else."""
    if isinstance(owner, Unknown):
        return Unknown(owner.questions)
    if isinstance(owner, Entry | Mapping):
        return owner[name]
    if is_dataclass(owner) and not name.startswith("_") and not callable(value := getattr(owner, name)):
        return value
    raise AttributeError(f"'{name}' is not part of {type(owner).__name__}")


class Engine:
    """The native engine. Another overrides the public methods, which are all that compares or combines truths."""

    def __init__(self) -> None:
        self.expression: Callable[[str], Compiled] = cache(lambda text: self.tree(parse(text)))
        self.condition: Callable[[str], Compiled] = cache(lambda text: self.test(parse(text)))

    def all_of(self, truths: Iterable[Truth]) -> Truth:
        return all_of(truths)

    def any_of(self, truths: Iterable[Truth]) -> Truth:
        return any_of(truths)

    def implies(self, premise: Truth, conclusion: Truth) -> Truth:
        return conclusion if premise is True else implies(premise, conclusion)

    def relation(self, left: ast.expr, op: ast.cmpop, right: ast.expr) -> Relation:
        """A comparison of two known values."""
        return COMPARISONS[type(op)]

    def test(self, node: ast.expr) -> Compiled:
        """A function of the scope that gives true, false or unknown."""
        match node:
            case ast.BoolOp(op=op, values=values):
                combine, parts = all_of if isinstance(op, ast.And) else any_of, [self.test(value) for value in values]
                return lambda scope: combine(part(scope) for part in parts)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                inner = self.test(operand)
                return lambda scope: negate(inner(scope))
        value = self.value(node)
        return lambda scope: as_truth(value(scope))

    def value(self, node: ast.expr) -> Compiled:
        compiled = self.tree(node)
        if isinstance(node, ast.Constant | ast.BoolOp | ast.Compare | ast.BinOp | ast.UnaryOp):
            return compiled
        return lambda scope: scope.read(compiled(scope))

    def tree(self, node: ast.expr) -> Compiled:
        """A function of the scope. It may return an Entry, so that callers can ask whether it was given."""
        match node:
            case ast.Constant(value=value):
                return lambda scope: value
            case ast.Name(id=name):
                return lambda scope: scope.lookup(name)
            case ast.Attribute(value=owner, attr=name):
                find_owner = self.tree(owner)
                return lambda scope: member(find_owner(scope), name)
            case ast.List(elts=elements):
                items = [self.value(element) for element in elements]
                return lambda scope: [item(scope) for item in items]
            case ast.BoolOp() | ast.UnaryOp(op=ast.Not()):
                return self.test(node)
            case ast.UnaryOp(operand=operand):
                return _arithmetic(operator.sub, lambda scope: 0, self.value(operand))
            case ast.BinOp(left=left, op=op, right=right):
                return _arithmetic(ARITHMETIC[type(op)], self.value(left), self.value(right))
            case ast.Compare():
                return _comparison(self, node)
            case ast.IfExp():
                return _choice(self, node)
            case ast.Call():
                return _call(self, node)
            case ast.GeneratorExp() | ast.ListComp():
                return _comprehension(self, node)
        raise ValueError(f"'{type(node).__name__}' is outside the allowed subset of expressions")


NATIVE = Engine()
compile_tree = NATIVE.tree


def _arithmetic(apply: Callable[[Any, Any], Any], left: Compiled, right: Compiled) -> Compiled:
    def run(scope: Scope) -> Any:
        operands = left(scope), right(scope)
        if (complete := known(*operands)) is not True:
            return complete
        if not all(map(is_number, operands)):
            raise TypeError(f"arithmetic needs numbers, not {operands!r}")
        return apply(*operands)

    return run


def _compare(test: Relation, left: Any, right: Any) -> Truth:
    if isinstance(right, list):
        return decide_over(lambda value, *items: test(value, items), left, *right)
    return decide_over(test, left, right)


def _comparison(engine: Engine, node: ast.Compare) -> Compiled:
    sides = (node.left, *node.comparators)
    operands = [engine.value(side) for side in sides]
    tests = list(map(engine.relation, sides, node.ops, node.comparators))
    if len(tests) == 1:
        (test,), (left, right) = tests, operands
        return lambda scope: _compare(test, left(scope), right(scope))

    def run(scope: Scope) -> Truth:
        values = [operand(scope) for operand in operands]
        return engine.all_of(map(_compare, tests, values, values[1:]))

    return run


def _choice(engine: Engine, node: ast.IfExp) -> Compiled:
    test, first, second = engine.test(node.test), engine.value(node.body), engine.value(node.orelse)

    def run(scope: Scope) -> Any:
        gate = test(scope)
        if not isinstance(gate, Unknown):
            return first(scope) if gate else second(scope)
        either = first(scope), second(scope)
        return either[0] if known(*either) is True and either[0] == either[1] else known(gate, *either)

    return run


def _call(engine: Engine, node: ast.Call) -> Compiled:
    assert isinstance(node.func, ast.Name)
    name = node.func.id
    arguments = [engine.tree(argument) for argument in node.args]
    keywords = {str(keyword.arg): engine.tree(keyword.value) for keyword in node.keywords}
    return lambda scope: scope.call(name, arguments, keywords)


def _comprehension(engine: Engine, node: ast.GeneratorExp | ast.ListComp) -> Compiled:
    element = engine.value(node.elt)
    loops = [
        (ast.unparse(loop.target), engine.tree(loop.iter), [engine.test(test) for test in loop.ifs])
        for loop in node.generators
    ]

    def run(scope: Scope, depth: int) -> Iterator[Any]:
        """An unknown list or filter yields one unknown, in place of whatever it would have yielded."""
        if depth == len(loops):
            yield element(scope)
            return
        name, source, filters = loops[depth]
        items = scope.items(source(scope))
        if isinstance(items, Unknown):
            yield items
            return
        for item in items:
            inner = scope.bind({name: item})
            wanted = engine.all_of(test(inner) for test in filters)
            if isinstance(wanted, Unknown):
                yield known(wanted, *run(inner, depth + 1))
            elif wanted:
                yield from run(inner, depth + 1)

    return lambda scope: list(run(scope, 0))
