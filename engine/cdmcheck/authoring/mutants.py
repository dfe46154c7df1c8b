"""Small changes to a ruleset's logic, each of which its tests should notice."""

import ast
import copy
import math
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from cdmcheck.fields.declarations import Model
from cdmcheck.rules.faults import KeyPath
from cdmcheck.rules.schema import Doubt, Proof, Rule, Ruleset, Test
from cdmcheck.rules.syntax import parse

# The opposite of each comparison and, where it has one, the same with its boundary on the other side.
_FLIPS: dict[type, tuple[type[ast.cmpop], ...]] = {
    ast.Lt: (ast.GtE, ast.LtE),
    ast.LtE: (ast.Gt, ast.Lt),
    ast.Gt: (ast.LtE, ast.GtE),
    ast.GtE: (ast.Lt, ast.Gt),
    ast.Eq: (ast.NotEq,),
    ast.NotEq: (ast.Eq,),
    ast.In: (ast.NotIn,),
    ast.NotIn: (ast.In,),
}


@dataclass(frozen=True)
class Mutant:
    path: KeyPath
    change: str
    # What stands at the path instead.
    value: Any
    # For a doubt: its name. The value is then the whole doubt, since a field's range stands at no path as one.
    doubt: str = ""

    @property
    def name(self) -> str:
        return f"{'.'.join(map(str, self.path))}: {self.change}"

    def applied_to(self, ruleset: Ruleset) -> Ruleset:
        path = ("doubts",) if self.doubt else self.path
        changed: Ruleset = _with(ruleset, path, ruleset.doubts | {self.doubt: self.value} if self.doubt else self.value)
        # Copied as they were worked out. The fields of a case are the same, but the rules and doubts are not.
        changed.__dict__.pop("rules", None)
        if self.doubt:
            changed.__dict__["all_doubts"] = ruleset.all_doubts | {self.doubt: self.value}
            changed.__dict__.pop("doubts_on", None)
        return changed


def _with(part: Any, path: KeyPath, value: Any) -> Any:
    if not path:
        return value
    key, rest = path[0], path[1:]
    if isinstance(part, Model):
        return part.model_copy(update={str(key): _with(getattr(part, str(key)), rest, value)})
    if isinstance(part, dict):
        return part | {key: _with(part[key], rest, value)}
    return tuple(_with(item, rest, value) if index == key else item for index, item in enumerate(part))


def mutants_of(ruleset: Ruleset) -> Iterator[Mutant]:
    """Of all that decides something. Readings and minor doubts only add notes, and are left alone."""
    for section, tests in (("conditions", ruleset.conditions), ("steps", ruleset.steps), ("checks", ruleset.checks)):
        for name, test in tests.items():
            yield from _of_test(test, (section, name))
    for name, doubt in ruleset.all_doubts.items():
        yield from _of_doubt(name, doubt, ruleset.doubt_paths[name]) if doubt.weight != "minor" else ()
    for name in _deciding_values(ruleset):
        yield from _of_expression(ruleset.values[name].formula, ("values", name, "formula"))
    for name, component in ruleset.components.items():
        yield from _of_condition(component.applies_if, ("components", name, "applies_if"))
        for key, override in component.overrides.items():
            path = ("components", name, "overrides", key, "when")
            yield from (*_of_condition(override.when, path), Mutant(path, "never holds", "false"))
    for stage, flow in ruleset.flow.items():
        yield from _of_condition(flow.needed_if, ("flow", stage, "needed_if"))


def _of_doubt(name: str, doubt: Doubt, path: KeyPath) -> Iterator[Mutant]:
    """Its limits are estimates, which no test should pin to a digit. So it is changed as a whole."""
    yield Mutant(path, "never raised", doubt.model_copy(update={"holds": "true", "proof": None}), name)
    yield Mutant(path, "made minor", doubt.model_copy(update={"weight": "minor"}), name)


def _deciding_values(ruleset: Ruleset) -> Iterator[str]:
    """All but those that only doubts read, which are estimates as the doubts are."""
    texts = ruleset.model_dump(include={"conditions", "steps", "checks", "components", "flow", "emissions", "readings"})
    by_doubts, by_others = (_values_behind(ruleset, str(each)) for each in (ruleset.all_doubts, texts))
    return (name for name in ruleset.values if name in by_others or name not in by_doubts)


def _values_behind(ruleset: Ruleset, text: str) -> set[str]:
    found: set[str] = set()
    while new := (set(re.findall(r"\w+", text)) & ruleset.values.keys()) - found:
        found |= new
        text = " ".join(ruleset.values[name].formula for name in new)
    return found


def _of_test(test: Test, path: KeyPath) -> Iterator[Mutant]:
    for key in ("applies_if", "holds"):
        yield from _of_condition(getattr(test, key), (*path, key))
    for key in ("for_each", "let"):
        for name, text in getattr(test, key).items():
            yield from _of_expression(text, (*path, key, name))
    if isinstance(test, Rule) and test.proof:
        yield Mutant((*path, "proof"), "dropped", None)
        yield from _of_proof(test.proof, (*path, "proof"))


def _of_proof(proof: Proof, path: KeyPath) -> Iterator[Mutant]:
    for key in ("min_years", "before"):
        if text := getattr(proof, key):
            yield from (Mutant((*path, key), "dropped", None), *_of_expression(text, (*path, key)))
    for key in ("any_of", "all_of"):
        options = getattr(proof, key)
        for index, option in enumerate(options):
            change = f"without option {index + 1} ({option.kind or 'combined'})"
            yield Mutant((*path, key), change, options[:index] + options[index + 1 :])
            yield from _of_proof(option, (*path, key, index))


def _of_condition(text: str | None, path: KeyPath) -> Iterator[Mutant]:
    if text is not None:
        yield from (Mutant(path, "always holds", "true"), *_of_expression(text, path))


def _of_expression(text: str, path: KeyPath) -> Iterator[Mutant]:
    tree, seen = parse(text), Counter[str]()
    for node, parent in _nodes(tree, tree):
        for change, replacement in _variants(node, parent):
            seen[change] += 1
            # The memo makes the copy take the replacement for the node.
            mutated = copy.deepcopy(tree, {id(node): replacement})
            yield Mutant(path, change if seen[change] == 1 else f"{change} ({seen[change]})", ast.unparse(mutated))


def _nodes(node: ast.AST, parent: ast.AST) -> Iterator[tuple[ast.AST, ast.AST]]:
    yield node, parent
    for child in ast.iter_child_nodes(node):
        yield from _nodes(child, node)


def _variants(node: ast.AST, parent: ast.AST) -> Iterator[tuple[str, ast.AST]]:
    match node:
        case ast.Compare(left=left, ops=ops, comparators=operands):
            for index, op in enumerate(ops):
                for flipped in _FLIPS[type(op)]:
                    changed = ast.Compare(left, [*ops[:index], flipped(), *ops[index + 1 :]], operands)
                    yield f"{ast.unparse(node)} -> {ast.unparse(changed)}", changed
            if len(ops) == 2:
                yield f"{ast.unparse(node)} without its first test", ast.Compare(operands[0], ops[1:], operands[1:])
                yield f"{ast.unparse(node)} without its second test", ast.Compare(left, ops[:1], operands[:1])
        case ast.BoolOp(op=op, values=values):
            yield from _without_each(values, lambda rest: ast.BoolOp(op, rest) if len(rest) > 1 else rest[0])
        case ast.List(elts=items):
            yield from _without_each(items, lambda rest: ast.List(rest, ast.Load()))
        case ast.comprehension(target=target, iter=source, ifs=tests):
            yield from _without_each(tests, lambda rest: ast.comprehension(target, source, rest, 0))
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            yield f"{ast.unparse(node)} -> {ast.unparse(operand)}", operand
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            yield from ((f"{ast.unparse(test)} always holds", body), (f"{ast.unparse(test)} never holds", otherwise))
        case ast.Constant(value=int(value) | float(value)) if not isinstance(value, bool):
            for moved in _neighbours(value):
                yield f"{value} -> {moved} in {ast.unparse(parent)}", ast.Constant(moved)


def _without_each(items: list[ast.expr], rebuild: Callable[[list[ast.expr]], ast.AST]) -> Iterator[tuple[str, ast.AST]]:
    for index, item in enumerate(items):
        yield f"without {ast.unparse(item)}", rebuild(items[:index] + items[index + 1 :])


def _neighbours(value: float) -> tuple[float, float]:
    """A whole number moves by one, and any other in its third significant digit."""
    if isinstance(value, int) or not value:
        return value - 1, value + 1
    step = 10.0 ** (math.floor(math.log10(abs(value))) - 2)
    return float(f"{value - step:.12g}"), float(f"{value + step:.12g}")
