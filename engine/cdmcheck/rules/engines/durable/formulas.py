"""`and`, `or` and `not` as rules that chain forward from what is known.

durable-rules has no unknown. So each connective has rules that make it true and rules that make it false, nothing is
asserted of an unknown, and a connective for which no rule has fired is unknown.
"""

import ast
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import count
from typing import Literal

from cdmcheck.common.logic import Truth, Unknown, questions_of
from cdmcheck.rules.engines.durable.network import Network, Pattern, Session


@dataclass(frozen=True)
class _Node:
    number: int
    kind: Literal["and", "or", "not", "operand"]
    parts: tuple["_Node", ...] = ()


class Formula:
    """The connectives at the top of an expression. Whatever they join is an operand."""

    def __init__(self, tree: ast.expr) -> None:
        self.operands: dict[int, ast.expr] = {}
        self._numbers = count()
        self._root = self._node(tree)
        self.network = _network(self._root)

    def decide(self, operand: Callable[[int], Truth]) -> Truth:
        """Operands are asked for from left to right, and only while the network has not decided without them."""
        with self.network.session() as session:
            return _Deduction(session, operand).settle(self._root)

    def _node(self, tree: ast.expr) -> _Node:
        number = next(self._numbers)
        match tree:
            case ast.BoolOp(op=op, values=[first, *others]):
                # Two at a time, since the core joins at most 16 facts in one rule.
                rest = others[0] if len(others) == 1 else ast.BoolOp(op, others)
                return _Node(number, "and" if isinstance(op, ast.And) else "or", (self._node(first), self._node(rest)))
            case ast.UnaryOp(op=ast.Not(), operand=inner):
                return _Node(number, "not", (self._node(inner),))
        self.operands[number] = tree
        return _Node(number, "operand")


@cache
def _network(root: _Node) -> Network:
    """Formulas of the same shape share their network."""
    return Network(dict(_rules(root)))


def _rules(node: _Node) -> Iterator[tuple[str, list[Pattern]]]:
    """A rule's name is the statement that it concludes."""
    if node.kind == "operand":
        for truth in (True, False):
            yield _statement(node, truth), [{"$and": [{"operand": node.number}, {"value": truth}]}]
    elif node.kind == "not":
        for truth in (True, False):
            yield _statement(node, truth), [{"holds": _statement(node.parts[0], not truth)}]
    else:
        # It takes both parts to make `and` true, and either to make it false. For `or` it is the other way round.
        both = node.kind == "and"
        yield _statement(node, both), [{"holds": _statement(part, both)} for part in node.parts]
        yield _statement(node, not both), [{"$or": [{"holds": _statement(part, not both)} for part in node.parts]}]
    for part in node.parts:
        yield from _rules(part)


def _statement(node: _Node, truth: bool) -> str:
    return f"{node.kind}_{node.number}_is_{'true' if truth else 'false'}"


class _Deduction:
    def __init__(self, session: Session, operand: Callable[[int], Truth]) -> None:
        self.session, self.operand = session, operand
        self.concluded: set[str] = set()

    def settle(self, node: _Node) -> Truth:
        found: list[Truth] = []
        if node.kind == "operand":
            found.append(value := self.operand(node.number))
            if not isinstance(value, Unknown):
                self.chain(self.session.tell({"operand": node.number, "value": value}))
        for part in node.parts:
            if self.truth_of(node) is None:
                found.append(self.settle(part))
        truth = self.truth_of(node)
        return Unknown(questions_of(*found)) if truth is None else truth

    def chain(self, fired: list[str]) -> None:
        for statement in fired:
            if statement not in self.concluded:
                self.concluded.add(statement)
                self.chain(self.session.tell({"holds": statement}))

    def truth_of(self, node: _Node) -> bool | None:
        return next((truth for truth in (True, False) if _statement(node, truth) in self.concluded), None)
