"""The claimed credits against the recomputed ones."""

import math
from collections.abc import Iterator
from functools import partial

from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.audit.catalogue import MISTAKES
from cdmcheck.audit.credit_claims import CreditClaim, credit_claims, earnings_of, windows_of
from cdmcheck.audit.credit_figures import balance_of, broken_conditions, figures_behind
from cdmcheck.audit.diagnosis import Diagnosis, diagnose
from cdmcheck.audit.emission_mistakes import ISSUANCE, Trace, emission_variants
from cdmcheck.audit.findings import Finding, Outcome, year_spans
from cdmcheck.audit.trace_runs import TraceVariant, rerun
from cdmcheck.common import formatting
from cdmcheck.fields.entries import Entry
from cdmcheck.readers.dates import Period
from cdmcheck.reports.prose.naming import wanted
from cdmcheck.rules.justifications import breaches

# The search stops at this many runs times terms, which a very large programme would exceed.
_MOST_WORK = 60_000_000
_FEWEST_RUNS = 2000


def check_credits(assessment: Assessment, claims: Entry) -> Iterator[Outcome]:
    wrong, rounded, doubted = [], [], []
    for each in credit_claims(assessment, claims):
        credits, claimed = each.credits.value, each.claim.value
        if not each.earnings or credits is None or each.root.value is None:
            yield _without_data(assessment, each)
        elif each.is_in_doubt and (0 < claimed <= credits or each.claim.agrees(each.unrounded)):
            doubted.append(each)
        elif claimed == credits:
            yield each.subject
        elif each.claim.agrees(each.unrounded):
            if claimed - credits >= 1 and claimed > each.unrounded:
                rounded.append(each)
            else:
                yield each.subject
        elif claimed > 0 and 0 < claimed - each.unrounded < each.claim.step and credits:
            yield _rounded_up(assessment, [each], "CAR")
        else:
            wrong.append(each)
    if wrong:
        yield from map(partial(_wrong, assessment), wrong, _diagnoses(assessment, wrong))
    if doubted:
        yield _in_doubt(assessment, doubted)
    yearly = [each for each in rounded if each.year]
    if rounded:
        yield _rounded_up(assessment, yearly or rounded, "CL")


def _diagnoses(assessment: Assessment, wrong: list[CreditClaim]) -> list[Diagnosis[TraceVariant]]:
    balances = [earning.account.balance for earning in earnings_of(assessment)]
    case = workings_of(assessment).case
    trace = Trace(case.ruleset, [each.root for each in wrong], balances, list(case["years"]))
    runs = max(_FEWEST_RUNS, _MOST_WORK // len(trace.terms))
    return diagnose([each.claim for each in wrong], emission_variants(trace), partial(rerun, trace.roots), runs)


def _reference(assessment: Assessment) -> str:
    emissions = workings_of(assessment).case.ruleset.emissions
    return emissions.cite if emissions else ISSUANCE


def _finding(assessment: Assessment, each: CreditClaim, **fields: object) -> Finding:
    claimed, credits = each.claim.value, each.credits.value if each.earnings else None
    return Finding.model_validate(
        {
            "type": "CL",
            "check": "reductions",
            "subject": each.subject,
            "title": "Credits claimed" if each.year else "Credits claimed in all",
            "year": each.year,
            "claimed": int(claimed) if claimed.is_integer() else claimed,
            "computed": None if credits is None else int(credits),
            "unit": "tCO2e",
            "changes_verdict": False,
            "reference": _reference(assessment),
            "requirement": "The emission reductions of each period are worked out by these equations.",
        }
        | fields
    )


def _named(mistake: str) -> dict[str, object]:
    known = MISTAKES[mistake]
    return {"cause": mistake, "causes": (mistake,), "requirement": known.requirement, "correction": known.correction}


def _in_doubt(assessment: Assessment, doubted: list[CreditClaim]) -> Finding:
    yearly = [each for each in doubted if each.year] or doubted
    years = f" for {year_spans([each.year for each in yearly if each.year])}" if yearly[0].year else ""
    claimed = round(sum(each.claim.value for each in yearly))
    return _finding(
        assessment,
        yearly[0],
        subject="reductions",
        title="Credits that rest on doubtful figures",
        year=None,
        claimed=claimed,
        computed=None,
        message=f"The {claimed:,} tCO2e claimed{years} cannot be confirmed while the figures behind them are in doubt.",
        correction="Answer the findings on those figures.",
    )


def _wrong(assessment: Assessment, each: CreditClaim, diagnosis: Diagnosis[TraceVariant]) -> Finding:
    credits = each.credits.value or 0
    excess = each.claim.value - credits
    share = f" ({formatting.percent(abs(excess) / credits)})" if credits and abs(excess) >= credits / 1000 else ""
    size = f"The claim is {formatting.number(abs(excess), 4)} tCO2e{share} too {'high' if excess > 0 else 'low'}."
    fields: dict[str, object] = {
        "reference": diagnosis.reference(_reference(assessment)),
        "correction": diagnosis.correction("Correct the figure, or provide the calculation that gives it."),
    } | diagnosis.fields
    remarks = [remark for earning in each.earnings for remark in earning.account.remarks] if each.year else []
    figures = figures_behind(each, diagnosis.variants, workings_of(assessment).case.ruleset)
    sentences = [*dict.fromkeys(remarks), diagnosis.sentence, figures, balance_of(each)]
    if assessment.verdict == "not_eligible":
        sentences = ["A project activity that is not eligible earns nothing."]
        fields |= {"reference": ISSUANCE, "requirement": MISTAKES["ineligible_year_claimed"].requirement}
    elif not credits and (broken := broken_conditions(each)):
        periods = [earning.account.period for earning in each.earnings]
        sentences = ["The year breaks a monitored condition.", *(breaches(ruling, periods) for ruling in broken)]
        rules = {ruling.rule.cite: ruling.rule.requires for ruling in broken}
        fields |= {
            "reference": "; ".join(rules),
            "requirement": f"A period earns credits only if {formatting.join(rules.values())}.",
            "correction": "Claim no credits for the year.",
        }
    elif each.is_in_doubt:
        sentences.append("That takes the figures as given, though some of them are in doubt.")
    message = " ".join(filter(None, (size, *sentences)))
    return _finding(assessment, each, type="CAR" if excess > 0 else "CL", message=message, **fields)


def _rounded_up(assessment: Assessment, rounded: list[CreditClaim], kind: str) -> Finding:
    """Rounding to the nearest is within a claim's precision, so it is only queried, and once for all years."""
    claimed, credits = sum(e.claim.value for e in rounded), sum(e.credits.value or 0 for e in rounded)
    excess = formatting.number(claimed - credits)
    fields: dict[str, object] = {"type": kind, "check": "rounding", "reference": ISSUANCE} | _named("rounded_up")
    exact = math.floor(100 * rounded[0].unrounded) / 100
    message = f"The reductions of {exact:,.2f} tCO2e are rounded up, which adds {excess} tCO2e."
    if len(rounded) > 1:
        years = year_spans([each.year for each in rounded if each.year])
        message = f"The claims for {years} are rounded up, which adds {excess} tCO2e in all."
        fields |= {"subject": "reductions", "title": "Credits rounded up", "year": None}
        fields |= {"claimed": round(claimed), "computed": int(credits)}
    return _finding(assessment, rounded[0], message=message, **fields)


def _without_data(assessment: Assessment, each: CreditClaim) -> Outcome:
    windows = windows_of(assessment)
    is_calendar = each.year is not None and each.year > 1000
    is_outside = (
        bool(windows) and is_calendar and not any(Period.of_year(each.year or 1).days_shared(w) for w in windows or ())
    )
    if not is_outside and assessment.verdict != "not_eligible":
        if workings_of(assessment).case.ruleset.emissions is None:
            message = f"{assessment.methodology} has no emission equations, so the claim cannot be recomputed."
            return _finding(
                assessment, each, message=message, correction="Check it against the methodology's equations."
            )
        asked = " ".join(dict.fromkeys(wanted(workings_of(assessment), q.question) for q in each.root.missing))
        message = "The data needed to recompute the claim have not been provided."
        return _finding(assessment, each, message=message, correction=asked or "Provide the data behind it.")
    if each.claim.value <= 0:
        return each.subject
    why = "The year lies outside the time that can be credited." if is_outside else "The project is not eligible."
    fields = _named("ineligible_year_claimed")
    # With no data for the year, the mistake is only shown where another year's reductions are carried on.
    if not any(each.claim.agrees(e.account.balance.reductions.value or 0) for e in earnings_of(assessment)):
        fields |= {"cause": None, "causes": ()}
    return _finding(assessment, each, type="CAR", computed=0, reference=ISSUANCE, message=why, **fields)
