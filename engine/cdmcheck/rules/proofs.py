"""Prescribed proofs. The engine checks that evidence of the right kind is cited, not what it says."""

import ast

from cdmcheck.common import formatting
from cdmcheck.common.logic import Question, Truth, Unknown, all_of, any_of, at_most, decide_over, questions_of
from cdmcheck.fields.entries import Entry
from cdmcheck.rules.schema import Proof, Ruleset
from cdmcheck.rules.scope import Scope
from cdmcheck.rules.syntax import parse


def prove(proof: Proof, claims: list[Entry], scope: Scope) -> Truth:
    """True if the evidence cited for the claims amounts to the proof. Otherwise unknown, never false."""
    register = scope.run.root["evidence"]
    documents = [register[name] for claim in claims for name in claim.evidence]
    result = _satisfied(proof, documents, scope.aside())
    if result is True:
        return True
    asked = (claims[0] if claims else register).question
    request = Question(asked.fact, f"{asked.question} The answer needs proof. Cite {describe(proof)}.")
    return Unknown((request, *questions_of(result)))


def describe(proof: Proof, *, as_keys: bool = False) -> str:
    """The proof in words, or with its kinds spelt as a case file has them."""
    if proof.any_of:
        return "any one of: " + "; ".join(describe(option, as_keys=as_keys) for option in proof.any_of)
    if proof.all_of:
        return " together with ".join(describe(option, as_keys=as_keys) for option in proof.all_of)
    return f"{proof.kind if as_keys else formatting.words(proof.kind)} {proof.qualifier}".strip()


def _satisfied(proof: Proof, documents: list[Entry], scope: Scope) -> Truth:
    if not proof.kind:
        combine = any_of if proof.any_of else all_of
        return combine(_satisfied(option, documents, scope) for option in proof.any_of or proof.all_of)
    return any_of(_qualifies(proof, document, scope) for document in documents if document["kind"].value == proof.kind)


def _qualifies(proof: Proof, document: Entry, scope: Scope) -> Truth:
    tests: list[Truth] = []
    if proof.min_years:
        tests.append(decide_over(at_most, scope.evaluate(proof.min_years), scope.read(document["years"])))
    if proof.before:
        dates = scope.read(document["date"]), scope.evaluate(proof.before)
        tests.append(decide_over(lambda dated, limit: dated < limit, *dates))
    return all_of(tests)


def accepted_proofs(ruleset: Ruleset) -> dict[str, list[str]]:
    """For the path of each fact that a text wants proven, those proofs, with kinds spelt as in a case file."""
    proofs: dict[str, list[str]] = {}
    for rule in ruleset.rules.values():
        names = (node.id for node in ast.walk(parse(rule.holds)) if isinstance(node, ast.Name))
        for name in dict.fromkeys(name for name in names if name in ruleset.facts):
            if rule.proof:
                proofs.setdefault(f"facts.{name}", []).append(describe(rule.proof, as_keys=True))
    return proofs
