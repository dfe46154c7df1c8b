"""Checking an expression's names, types and units without running it."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import TypeAlias

from cdmcheck.authoring import shapes
from cdmcheck.authoring.lenient_loading import UNREADABLE
from cdmcheck.authoring.measures import SCALE
from cdmcheck.authoring.shapes import ANYTHING, NUMBER, TRUTH, Kind, Shape
from cdmcheck.common.errors import suggest
from cdmcheck.rules.faults import Fault, KeyPath
from cdmcheck.rules.schema import Ruleset
from cdmcheck.rules.syntax import parse
from cdmcheck.steps.baseline import Baseline

# A `let` name is checked when it is used, since it sees the names of the place that uses it.
Names: TypeAlias = Mapping[str, Shape | Callable[["Site"], Shape]]


@dataclass
class Survey:
    """What the checks have found out about a ruleset so far."""

    ruleset: Ruleset
    check_call: Callable[["Site", ast.Call], Shape]
    faults: list[Fault] = field(default_factory=list)
    # Which value or rule reads which fact, value or rule, and where.
    reads: dict[tuple[KeyPath, KeyPath], KeyPath] = field(default_factory=dict)
    values: dict[str, Shape] = field(default_factory=dict)

    def value(self, name: str) -> Shape:
        if name not in self.values:
            # A value that needs itself is reported as a cycle.
            self.values[name] = ANYTHING
            shape = Site(self, ("values", name, "formula")).check(self.ruleset.values[name].formula)
            self.values[name] = replace(shape, literal=None)
        return self.values[name]


@dataclass(frozen=True)
class Site:
    """One expression or template, with the names that it can see."""

    survey: Survey
    path: KeyPath
    names: Names = field(default_factory=dict)

    def report(self, code: str, message: str, fix: str, word: str = "") -> Shape:
        self.survey.faults.append(Fault(code, self.path, message, fix, word))
        return ANYTHING

    def at(self, *path: str | int) -> "Site":
        return replace(self, path=(*self.path, *path))

    def bind(self, names: Names) -> "Site":
        return replace(self, names={**self.names, **names})

    def depend_on(self, *target: str) -> None:
        self.survey.reads.setdefault((self.path[:2], target), self.path)

    def check(self, text: str, *kinds: Kind) -> Shape:
        return self.expect(parse(text), *kinds)

    def expect(self, node: ast.expr, *kinds: Kind) -> Shape:
        shape = self.shape(node)
        if kinds and shape.kind not in ("anything", *kinds):
            message = f"`{ast.unparse(node)}` is {shape.kind}, where {' or '.join(kinds)} is needed."
            fix = "Compare it with something, or ask given(...)." if kinds == (TRUTH.kind,) else "Check its `type`."
            return self.report("type-mismatch", message, fix, ast.unparse(node))
        return shape

    def lookup(self, name: str, code: str = "unknown-name") -> Shape:
        """In the order in which a running rule looks."""
        ruleset = self.survey.ruleset
        if name in self.names:
            found = self.names[name]
            return found if isinstance(found, Shape) else found(self)
        if name in ruleset.values:
            self.depend_on("values", name)
            return self.survey.value(name)
        for section, fields in (("facts", ruleset.facts), ("data", ruleset.data)):
            if name in fields:
                self.depend_on(section, name)
                return shapes.of_field(fields[name])
        if name in ("true", "false", UNREADABLE):
            return ANYTHING if name == UNREADABLE else TRUTH
        advice = suggest(name, (*self.names, *ruleset.values, *ruleset.facts, *ruleset.data))
        fix = advice if advice.startswith("Did") else "Declare it under `facts`, or put it in quotes if it is text."
        return self.report(code, f"'{name}' is not a declared fact, section or value.", fix, name)

    def member(self, owner: Shape, name: str, written: str, code: str = "unknown-name") -> Shape:
        if owner.result is Baseline and name == "selected" and not self.survey.ruleset.open_components:
            components = self.survey.ruleset.components.items()
            return Shape("a group", members={k: Shape("text", choices=tuple(c.alternatives)) for k, c in components})
        if found := owner.member(name):
            return found
        fix = suggest(name, owner.names()) if owner.names() else f"It is {owner.kind}, which has no named parts."
        fix += " Loop over its rows with `for_each`." if owner.kind == "a list" else ""
        return self.report(code, f"'{name}' is not part of `{written}`.", fix, name)

    def items(self, node: ast.expr) -> Shape:
        shape = self.shape(node)
        message = f"`{ast.unparse(node)}` is {shape.kind}, where a list is needed."
        return shape.each() or self.report("type-mismatch", message, "Give a list, or write [ ] around it.")

    def shape(self, node: ast.expr) -> Shape:
        match node:
            case ast.Constant(value=value):
                return shapes.of_literal(value)
            case ast.Name(id=name):
                return self.lookup(name)
            case ast.Attribute(value=owner, attr=name):
                return self.member(self.shape(owner), name, ast.unparse(owner))
            case ast.List(elts=elements):
                return shapes.list_of(shapes.common([self.shape(element) for element in elements]))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return self.expect(operand, "a number")
            case ast.UnaryOp(operand=operand):
                self.expect(operand, TRUTH.kind)
            case ast.BoolOp(values=values):
                for part in values:
                    self.expect(part, TRUTH.kind)
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.Compare():
                self._comparison(node)
            case ast.IfExp(test=test, body=body, orelse=otherwise):
                self.expect(test, TRUTH.kind)
                return self.alike([body, otherwise])
            case ast.Call():
                return self.survey.check_call(self, node)
            case ast.GeneratorExp() | ast.ListComp():
                return self._comprehension(node)
        return TRUTH

    def alike(self, nodes: list[ast.expr], *kinds: Kind) -> Shape:
        """Things that are added, ranked or chosen between."""
        found = [(node, self.expect(node, *kinds)) for node in nodes]
        for first, second in pairwise(found):
            self._agree(first, second, "is set beside")
        return shapes.common([shape for _, shape in found])

    def _agree(self, left: tuple[ast.expr, Shape], right: tuple[ast.expr, Shape], verb: str) -> None:
        (one, first), (other, second) = ((ast.unparse(node), shape) for node, shape in (left, right))
        if first.kind != second.kind and "anything" not in (first.kind, second.kind):
            message = f"`{one}`, which is {first.kind}, {verb} `{other}`, which is {second.kind}."
            fix = "Give both the same type. Text goes in quotes, and a figure goes without quotes or unit."
            self.report("type-mismatch", message, fix, one)
        elif (
            first.measures
            and second.measures
            and not any(a.matches(b) for a in first.measures for b in second.measures)
        ):
            held = [" or ".join(map(str, shape.measures)) for shape in (first, second)]
            fix = "Use figures of one kind, declared in the same `unit`: rules do not convert."
            self.report("unit-mismatch", f"`{one}` ({held[0]}) {verb} `{other}` ({held[1]}).", fix, one)

    def _arithmetic(self, node: ast.BinOp) -> Shape:
        if isinstance(node.op, ast.Add | ast.Sub):
            return Shape("a number", self.alike([node.left, node.right], "a number").measures)
        operands = self.expect(node.left, "a number"), self.expect(node.right, "a number")
        if all(shape.literal is not None for shape in operands):
            return replace(NUMBER, literal=1)
        left, right = (shape.measures if shape.literal is None else (SCALE,) for shape in operands)
        return Shape("a number", tuple(a * b if isinstance(node.op, ast.Mult) else a / b for a in left for b in right))

    def _comparison(self, node: ast.Compare) -> None:
        left = node.left, self.shape(node.left)
        for op, operand in zip(node.ops, node.comparators, strict=True):
            if isinstance(op, ast.In | ast.NotIn):
                listed = operand.elts if isinstance(operand, ast.List) else []
                rights = [(item, self.shape(item)) for item in listed] or [(operand, self.items(operand))]
            else:
                rights = [(operand, self.shape(operand))]
            for right in rights:
                self._compare(left, right, is_order=isinstance(op, ast.Lt | ast.LtE | ast.Gt | ast.GtE))
            left = rights[-1]

    def _compare(self, left: tuple[ast.expr, Shape], right: tuple[ast.expr, Shape], *, is_order: bool) -> None:
        before = len(self.survey.faults)
        self._agree(left, right, "is compared with")
        for (node, shape), (_, other) in ((left, right), (right, left)):
            name, value, declared = ast.unparse(node), other.literal, shape.declared
            if len(self.survey.faults) > before:
                return
            if is_order and shape.kind not in ("anything", "a number", "a date", "a result"):
                self.report("type-mismatch", f"`{name}` is {shape.kind}, which has no order.", "Use == or `in`.", name)
            elif shape.kind in ("a list", "a group", "a map"):
                self.report(
                    "type-mismatch", f"`{name}` is {shape.kind}.", "Compare one of its parts, or len(...).", name
                )
            elif value is not None and shape.choices and value not in shape.choices:
                self.report("unknown-choice", f"`{name}` is never '{value}'.", suggest(value, shape.choices), value)
            elif value is not None and declared and declared.type == "share" and value > (declared.maximum or 1):
                message = f"`{name}` is a share, held as a fraction, and is compared with {value}."
                self.report("unit-mismatch", message, f"Write {value / 100:g} for {value} %.", name)

    def _comprehension(self, node: ast.GeneratorExp | ast.ListComp) -> Shape:
        inner = self
        for loop in node.generators:
            inner = inner.bind({ast.unparse(loop.target): inner.items(loop.iter)})
            for test in loop.ifs:
                inner.expect(test, TRUTH.kind)
        return shapes.list_of(replace(inner.shape(node.elt), literal=None))
