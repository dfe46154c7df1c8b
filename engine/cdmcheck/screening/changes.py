"""What would have to change for a failed rule to pass, read off the rule's own expression."""

import ast
import re
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.expressions import compile_tree
from cdmcheck.rules.rulings import Ruling
from cdmcheck.rules.schema import Rule
from cdmcheck.rules.scope import Scope
from cdmcheck.rules.syntax import parse
from cdmcheck.screening.arrays.run import ArrayRun

# Each comparison in words: as it stands, and negated.
_BOUNDS: dict[type, tuple[str, str]] = {
    ast.GtE: ("at least ", "below "),
    ast.Gt: ("above ", "at most "),
    ast.LtE: ("at most ", "above "),
    ast.Lt: ("below ", "at least "),
    ast.Eq: ("", "other than "),
    ast.NotEq: ("other than ", ""),
    ast.In: ("", "other than "),
    ast.NotIn: ("other than ", ""),
}
_MOST_SWITCHES = 3
_parsed, _compiled = cache(parse), cache(compile_tree)


def what_must_change(ruling: Ruling, run: ArrayRun) -> str:
    rule = ruling.rule
    if rule.topic == "investment" and (switches := _switches(run)):
        return f"Needs a project that does not pay without credits. It would just break even with {switches}."
    scopes = [part.scope for part in ruling.parts if part.scope and part.status == "fail"]
    changes = [_Reader(rule, scope, run.headers).change(_parsed(rule.holds), True) for scope in scopes]
    if not changes or not all(changes):
        return f"It would have to be shown that {rule.requires}."
    # One period that keeps to a monitored condition is enough.
    return f"Needs {formatting.join(dict.fromkeys(changes[:1] if rule.monitored else changes))}."


def _switches(run: ArrayRun) -> str:
    sensitivity = run.workings.sensitivity
    if not sensitivity:
        return ""
    if isinstance(advantage := sensitivity.appraisal.advantage, Unknown) or advantage < 0:
        return ""
    found = [(key.name, change) for key, change in sensitivity.switching_values.items() if change is not None]
    nearest = sorted(found, key=lambda pair: abs(pair[1]))[:_MOST_SWITCHES]
    return formatting.join((f"“{name}” at {formatting.percent(at, 1, signed=True)}" for name, at in nearest), "or")


@dataclass(frozen=True)
class _Reader:
    rule: Rule
    scope: Scope
    headers: dict[str, str]

    def find(self, node: ast.expr) -> Any:
        return _compiled(node)(self.scope)

    def change(self, node: ast.expr, wanted: bool) -> str:
        """How to give the expression the wanted truth. Empty where that is no matter of single answers."""
        match node:
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return self.change(operand, not wanted)
            case ast.BoolOp(op=op, values=operands):
                wrong = [operand for operand in operands if self.is_wrong(operand, wanted)]
                changes = [self.change(operand, wanted) for operand in wrong]
                if isinstance(op, ast.And) == wanted:
                    return " and ".join(changes) if all(changes) else ""
                return ", or else ".join(filter(None, changes))
            case ast.Name(id=name) if name in self.rule.let:
                return self.change(_parsed(self.rule.let[name]), wanted)
            case ast.Name(id=name) if name in self.scope.run.ruleset.values:
                return self.change(_parsed(self.scope.run.ruleset.values[name].formula), wanted)
            case ast.Compare(left=left, ops=[op], comparators=[right]):
                return self.bound(self.find(left), _BOUNDS[type(op)][not wanted], self.scope.read(self.find(right)))
        return self.bound(self.find(node), "", wanted)

    def is_wrong(self, node: ast.expr, wanted: bool) -> bool:
        try:
            return self.scope.read(self.find(node)) is not wanted
        except ArithmeticError:
            return False  # An earlier operand guards it.

    def bound(self, entry: Any, relation: str, limit: Any) -> str:
        limits = limit if isinstance(limit, list) else [limit]
        if not isinstance(entry, Entry) or entry.is_container or any(isinstance(each, Unknown) for each in limits):
            return ""
        shown = formatting.join((replace(entry, value=each) for each in limits), "or")
        header = self.headers.get(re.sub(r"\[\d+\]", "", entry.path))
        return f"{f'“{header}”' if header else entry.name} to be {relation}{shown} (now {entry})"
