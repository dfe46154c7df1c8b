"""The figures that the reader of a finding needs to correct a year's credits."""

from collections.abc import Sequence

from cdmcheck.audit.credit_claims import CreditClaim
from cdmcheck.audit.naming import term_name
from cdmcheck.audit.trace_runs import TraceVariant
from cdmcheck.common import formatting
from cdmcheck.reports.document.typography import rounded
from cdmcheck.rules.rulings import Ruling
from cdmcheck.rules.schema import Ruleset
from cdmcheck.terms.formulas import quantity
from cdmcheck.terms.term import Term, walk

_MOST_FIGURES = 4


def balance_of(claim: CreditClaim) -> str:
    balances = [earning.account.balance for earning in claim.earnings]
    sides = [[getattr(balance, side).value for balance in balances] for side in ("baseline", "project", "leakage")]
    if not balances or not claim.credits.value or any(None in side for side in sides):
        return ""
    baseline, project, leakage = (f"{sum(side):,.0f}" for side in sides)
    return f"Recomputed, baseline emissions are {baseline} tCO2e, project emissions {project} and leakage {leakage}."


def figures_behind(claim: CreditClaim, variants: Sequence[TraceVariant], ruleset: Ruleset) -> str:
    """The right values of what the mistakes change."""
    own = set(walk(*(earning.account.balance.reductions for earning in claim.earnings if claim.year)))
    changed = [term for variant in variants for term in (*(swap.term for swap in variant.swaps), *variant.scaled)]
    sentences = dict.fromkeys(_figure(term, ruleset) for term in changed if term in own)
    return " ".join([sentence for sentence in sentences if sentence][:_MOST_FIGURES])


def _figure(term: Term, ruleset: Ruleset) -> str:
    def name(one: Term) -> str:
        return term_name([one], ruleset, is_placed=False) if one.symbol else "The figure"

    def value(one: Term) -> str:
        return f"{rounded(one.value or 0)} {one.unit}".strip() if one.operands else quantity(one)

    if term.operation == "cap":
        limit, used = term.operands
        return f"{name(used)} is {value(used)}, against a limit of {value(limit)}." if term.value != 1 else ""
    if term.operation == "min":
        return f"The minimum is taken of {formatting.join(map(value, term.operands))}."
    return f"{name(term)} is {value(term)}." if term.symbol and term.value is not None else ""


def broken_conditions(claim: CreditClaim) -> list[Ruling]:
    """The monitored conditions that leave the claim's year without credits."""
    return [
        ruling
        for earning in claim.earnings
        for ruling in earning.monitored
        if claim.year and ruling.by_period.get(earning.account.period) is False
    ]
