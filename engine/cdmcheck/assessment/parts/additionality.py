"""The figures of the investment analysis and of the common practice test."""

from collections.abc import Iterator

from cdmcheck.assessment.parts.decisions import topic_status
from cdmcheck.assessment.parts.emissions import as_missing
from cdmcheck.assessment.result import (
    CommonPracticeResult,
    InvestmentResult,
    OptionResult,
    PlantResult,
    StruckOut,
    VariationResult,
)
from cdmcheck.assessment.workings import Workings
from cdmcheck.common.logic import or_none
from cdmcheck.finance.returns import single_irr
from cdmcheck.steps.investment import Appraisal, Option


def investment(workings: Workings) -> InvestmentResult:
    """Figures are given wherever they can be worked out, even if the verdict does not need them."""
    status = topic_status(workings, "investment")
    appraisal, sensitivity = workings.appraisal, workings.sensitivity
    if not appraisal or not appraisal.section.given:
        return InvestmentResult(status=status)
    project, credits = appraisal.project, workings.with_credits
    return InvestmentResult(
        status=status,
        npv=or_none(project.npv) if project else None,
        irr=project.irr if project else None,
        irr_roots=project.rates if project else (),
        method=appraisal.section["method"].value,
        indicator=appraisal.indicator,
        currency=appraisal.currency or None,
        benchmark=appraisal.rate if appraisal.benchmark else None,
        sensitivity=tuple(
            VariationResult(
                variable=variation.variable.name,
                change=variation.change,
                npv=variation.npvs[project],
                irr=single_irr(variation.project_flows),
                crosses=variation.crosses,
                required=variation.variable.required,
            )
            for variation in (sensitivity.variations if sensitivity else ())
            if project and project in variation.npvs
        ),
        switching_values={key.name: value for key, value in sensitivity.switching_values.items()}
        if sensitivity
        else {},
        options=tuple(map(_option, appraisal.options)),
        struck_out=tuple(_struck_out(appraisal)),
        npv_with_credits=credits.npv,
        irr_with_credits=credits.irr,
        break_even_credit_price=credits.break_even_price,
        credit_price_unit=None if credits.break_even_price is None else credits.price_unit,
        missing=as_missing(credits.missing),
    )


def _option(option: Option) -> OptionResult:
    scenarios = tuple(alternative.id for alternative in option.alternatives)
    return OptionResult(scenarios=scenarios, npv=or_none(option.npv), irr=option.irr, eliminated=option.drops_out)


def _struck_out(appraisal: Appraisal) -> Iterator[StruckOut]:
    project = appraisal.project
    if project and project.cash_flow:
        for line, row in zip(project.lines, project.cash_flow.lines, strict=True):
            if reason := appraisal.basis.why_not_counted(line):
                supplier = line.supplier or None
                yield StruckOut(name=line.name, kind=line.kind, supplier=supplier, total=sum(row), reason=reason)


def common_practice(workings: Workings) -> CommonPracticeResult:
    status, census = topic_status(workings, "common_practice"), workings.census
    common = {"pass": False, "fail": True}.get(status)
    if not census:
        return CommonPracticeResult(status=status, common=common)
    plants = tuple(
        PlantResult(
            name=plant.name, counted=or_none(plant.similar), different=or_none(plant.different), reason=plant.reason
        )
        for plant in census.plants
    )
    n_all, n_diff, f = or_none(census.n_all), or_none(census.n_diff), or_none(census.f)
    return CommonPracticeResult(status=status, n_all=n_all, n_diff=n_diff, f=f, common=common, plants=plants)
