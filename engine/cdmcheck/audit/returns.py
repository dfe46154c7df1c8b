"""The claimed IRR and NPV against the recomputed ones."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from cdmcheck.assessment.workings import Workings
from cdmcheck.audit import cash_mistakes as mistakes
from cdmcheck.audit.cash_mistakes import CashVariant
from cdmcheck.audit.diagnosis import Diagnosis, diagnose
from cdmcheck.audit.findings import Finding, Outcome
from cdmcheck.audit.precision import Claim, read_claim
from cdmcheck.audit.rejudging import effect_on_verdict, verdict_with
from cdmcheck.common import formatting
from cdmcheck.common.logic import Unknown
from cdmcheck.fields.entries import Entry
from cdmcheck.finance.cashflow import cash_flow
from cdmcheck.finance.returns import irr_roots, npv
from cdmcheck.reports.prose.naming import named, wanted
from cdmcheck.steps.investment import Appraisal, Option

_TOOL = "TOOL27 v06.0"
_MOST_RUNS = 2500
_MOST_DECIMALS = 8


@dataclass(frozen=True)
class _Stated:
    """A claimed IRR or NPV."""

    entry: Entry
    claim: Claim

    @property
    def is_rate(self) -> bool:
        return self.entry.key == "irr"

    def of(self, flows: tuple[float, ...], rate: float | None) -> float:
        """The figure of these flows, NaN if they have none. Of several IRRs, the one nearest the claim."""
        if self.is_rate:
            return min(_roots(flows), key=lambda root: abs(root - self.claim.value), default=math.nan)
        return math.nan if rate is None else npv(rate, flows)

    def show(self, figure: float, currency: str) -> str:
        """To as many decimals as the claim has, and at least two."""
        scale = 100 if self.is_rate else 1
        decimals = min(_MOST_DECIMALS, max(2, -round(math.log10(self.claim.step * scale))))
        if self.is_rate:
            return formatting.percent(figure, decimals)
        return formatting.money(figure, currency).replace(f"{figure:,.2f}", f"{figure:,.{decimals}f}", 1)


def _roots(flows: tuple[float, ...]) -> tuple[float, ...]:
    with np.errstate(all="ignore"):
        return irr_roots(flows)


def check_returns(workings: Workings, claims: Entry) -> Iterator[Outcome]:
    stated = [_Stated(claims[key], read_claim(claims[key])) for key in ("irr", "npv") if claims[key].given]
    appraisal = workings.appraisal
    project = appraisal.project if appraisal else None
    wrong = []
    for each in stated:
        if not appraisal or not project or not project.cash_flow or (not each.is_rate and appraisal.rate is None):
            yield _unchecked(workings, each, project)
        elif each.claim.is_nearest(figure := each.of(project.cash_flow.net, appraisal.rate)):
            yield _one_of_several(workings, each, project) if each.is_rate and project.irr is None else each.entry.key
        elif each.claim.covers(figure):
            message = "The claim's further digits are cut off, not rounded."
            yield _finding(workings, each, check="rounding", message=message, correction="Round to the nearest.")
        elif rival := _rival_subtracted(each, appraisal, project):
            yield _incremental(workings, each, rival)
        else:
            wrong.append(each)
    if wrong and appraisal and project:
        variants = mistakes.cash_variants(workings, appraisal, project)
        found = diagnose(
            [each.claim for each in wrong], variants, partial(_rerun, wrong, appraisal, project), _MOST_RUNS
        )
        yield from map(partial(_wrong, workings), wrong, found)


def _rerun(
    stated: list[_Stated], appraisal: Appraisal, project: Option, sets: list[tuple[CashVariant, ...]]
) -> np.ndarray:
    @cache
    def flows(variants: tuple[CashVariant, ...]) -> tuple[float, ...]:
        return cash_flow(
            mistakes.mistaken_lines(project, variants), mistakes.mistaken_basis(appraisal.basis, variants)
        ).net

    figure = cache(_Stated.of)

    def result(each: _Stated, variants: tuple[CashVariant, ...]) -> float:
        rate = None if each.is_rate else mistakes.mistaken_rate(appraisal.rate, variants)
        value = figure(each, flows(tuple(variant for variant in variants if variant.changes_flows)), rate)
        if rate is not None and any(variant.discounts_first for variant in variants):
            value /= 1 + rate
        factor = math.prod(variant.result_factor for variant in variants)
        # A rate has no unit to get wrong but the percent.
        return math.nan if each.is_rate and factor not in (1, 100, 0.01) else value * factor

    with np.errstate(all="ignore"):
        return np.array([[result(each, variants) for each in stated] for variants in sets])


def _rival_subtracted(each: _Stated, appraisal: Appraisal, project: Option) -> Option | None:
    assert project.cash_flow
    for rival in appraisal.rivals:
        if rival.cash_flow and any(rival.cash_flow.net):
            extra = tuple(np.subtract(project.cash_flow.net, rival.cash_flow.net).tolist())
            if each.claim.covers(each.of(extra, appraisal.rate)):
                return rival
    return None


def _finding(workings: Workings, each: _Stated, **fields: object) -> Finding:
    appraisal, key = workings.appraisal, each.entry.key
    project, currency = (appraisal.project, appraisal.currency) if appraisal else (None, "")
    computed = None if not project else project.irr if each.is_rate else project.npv
    computed = None if isinstance(computed, Unknown) else computed
    shown = "" if computed is None else each.show(computed, currency)
    if each.is_rate and project and project.cash_flow and computed is None:
        shown = formatting.join(each.show(rate, "") for rate in project.rates) or "no IRR"
    return Finding.model_validate(
        {
            "type": "CL",
            "check": key,
            "subject": key,
            "title": f"{key.upper()} without credits",
            "claimed": each.claim.value,
            "computed": computed,
            "unit": "fraction" if each.is_rate else currency,
            "shown": (each.show(each.claim.value, currency), shown),
            "reference": _TOOL,
            "requirement": f"The {key.upper()} can be reproduced from the cash flows that the analysis presents.",
        }
        | fields
    )


def _unchecked(workings: Workings, each: _Stated, project: Option | None) -> Finding:
    questions = project.npv.questions if project and isinstance(project.npv, Unknown) else ()
    asked = (
        " ".join(wanted(workings, question.question) for question in questions) or "Provide the project's cash flows."
    )
    return _finding(
        workings, each, message="The figures needed to recompute it have not been provided.", correction=asked
    )


def _one_of_several(workings: Workings, each: _Stated, project: Option) -> Finding:
    message = f"The cash flow has {len(project.rates)} IRRs, and the claim is only one of them."
    return _finding(workings, each, message=message, correction="State all of them, and decide on the NPV.")


def _incremental(workings: Workings, each: _Stated, rival: Option) -> Finding:
    message = (
        f"The claim is the figure of the project's cash flow less that of {named(workings, rival)}, "
        "not of the project alone."
    )
    return _finding(workings, each, message=message, correction="Say so, and give each option's own figure too.")


def _amounts(workings: Workings, diagnosis: Diagnosis[CashVariant]) -> Iterator[str]:
    """What the lines behind the mistakes come to, for the reader to find them by."""
    appraisal = workings.appraisal
    assert appraisal and appraisal.project and appraisal.project.cash_flow
    for line, amounts in zip(appraisal.project.lines, appraisal.project.cash_flow.lines, strict=False):
        if (paid := [a for a in amounts if a]) and any(v.picks and v.picks(line) for v in diagnosis.variants):
            is_level = len(paid) > 1 and len(set(paid)) == 1
            amount = formatting.money(paid[0] if is_level else sum(paid), appraisal.currency)
            yield f"“{line.name}” is {amount} {f'a year for {len(paid)} years' if is_level else 'in all'}."


def _wrong(workings: Workings, each: _Stated, diagnosis: Diagnosis[CashVariant]) -> Finding:
    claimed, computed = _finding(workings, each, message="", correction="").shown or ("", "")
    sentences = [f"The PDD states {claimed}; the cash flows give {computed}.", diagnosis.sentence]
    sentences += _amounts(workings, diagnosis)
    mistaken, right = None, workings.graph_walk.verdict
    if diagnosis.variants:
        mistaken = verdict_with(
            workings, "appraise_options", partial(mistakes.mistaken_appraisal, variants=diagnosis.variants)
        )
        sentences.append(effect_on_verdict(right, mistaken))
    return _finding(
        workings,
        each,
        type="CAR",
        changes_verdict=None if mistaken is None else mistaken != right,
        mistaken_verdict=mistaken,
        reference=diagnosis.reference(_TOOL),
        message=" ".join(sentences),
        correction=diagnosis.correction("Correct the figure, or provide the spreadsheet that gives it."),
        **diagnosis.fields,
    )
