"""From a case to its risk analysis."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from cdmcheck.assessment.evaluation import evaluate
from cdmcheck.assessment.result import Assessment, Doubt, workings_of
from cdmcheck.cases.case import Case
from cdmcheck.common import formatting
from cdmcheck.rules.graph import ELIGIBLE, NOT_ELIGIBLE
from cdmcheck.screening.risk.influence import influences
from cdmcheck.screening.risk.inputs import uncertain_inputs
from cdmcheck.screening.risk.results import DoubtAtRisk, Range, Risk, RuleAtRisk
from cdmcheck.screening.risk.sampling import share_out_of_range
from cdmcheck.screening.risk.simulation import Simulation, simulate

_NOTABLE_CUT = 0.01
_NO_SPREAD = (
    "No input is uncertain, so every draw is the case itself. Give a figure a range, as {value: 12 %, low: 10 %, "
    "high: 14 %}, or a cash-flow line one, as `uncertainty: 15 %`."
)


def analyse_risk(case: Case, *, draws: int = 10_000, seed: int = 0, screening: bool = False) -> Risk:
    """Raises InputError. The same case, draws and seed give the same result."""
    assessment = evaluate(case, screening=screening)
    if case.units:
        risk = _of_programme(case, assessment, draws, seed)
    else:
        risk = _of_case(assessment, simulate(workings_of(assessment), uncertain_inputs(case.root), draws, seed), seed)
    return risk if risk.inputs else replace(risk, notes=(_NO_SPREAD, *risk.notes))


def _of_case(assessment: Assessment, found: Simulation, seed: int) -> Risk:
    count, rules = len(found.verdicts), found.central.run.ruleset.rules
    eligible, earned = _eligible(found), _total(found.earned)
    reductions = [year.reductions for year in assessment.emissions.years]
    own = found.central.ledger.total.value if found.central.ledger else None
    credits = np.where(found.verdicts == NOT_ELIGIBLE, 0, earned)
    believed = ~found.is_doubted | (found.verdicts == NOT_ELIGIBLE)
    risk = replace(
        _headline(assessment, found.additional, eligible, credits[believed], seed),
        credits_if_eligible=_range(None if own is None else int(own), earned[~found.is_doubted], whole=True),
        reductions=_range(None if None in reductions else sum(filter(None, reductions)), _total(found.reductions)),
        rules=tuple(
            RuleAtRisk(name, rule.title, rule.cite, found.failures[name] / count, found.lapses[name] / count)
            for name, rule in rules.items()
            if found.failures[name] or found.lapses[name]
        ),
        inputs=tuple(sorted(influences(found, eligible), key=lambda each: -each.strength)),
    )
    risk = _with_returns(replace(risk, doubts=(*risk.doubts, *_doubts_drawn(found))), assessment, found)
    return replace(risk, notes=tuple(_notes(risk, assessment, found)))


def _headline(
    assessment: Assessment, additional: np.ndarray, eligible: np.ndarray, credits: np.ndarray, seed: int
) -> Risk:
    # How likely it is that a doubted figure is right, no draw can tell.
    is_held = assessment.verdict not in (ELIGIBLE, NOT_ELIGIBLE) and any(map(_holds_the_verdict, assessment.doubts))
    is_impossible = any(doubt.weight == "impossible" for doubt in assessment.doubts)
    is_believed = not (is_held and is_impossible and assessment.additionality.status == "unknown")
    return Risk(
        name=assessment.case.name,
        methodology=assessment.methodology,
        verdict=assessment.verdict,
        indicative=assessment.emissions.indicative,
        draws=len(additional),
        seed=seed,
        probability_additional=_share(additional) if is_believed else None,
        probability_eligible=None if is_held else _share(eligible),
        credits=None
        if np.isnan(credits).any() or not len(credits)
        else Range.of(assessment.emissions.total_creditable, credits, whole=True),
        doubts=tuple(
            DoubtAtRisk(each.id, each.weight, each.serious, each.settled, each.at, each.message, each.reference)
            for each in assessment.doubts
        ),
    )


def _holds_the_verdict(doubt: Doubt) -> bool:
    return doubt.is_open and bool(doubt.decisions or not doubt.periods)


def _doubts_drawn(found: Simulation) -> Iterator[DoubtAtRisk]:
    for name, count in found.doubted.most_common():
        raised, message = found.examples[name]
        at, share = "" if raised.at is None else raised.at.path, count / len(found.verdicts)
        yield DoubtAtRisk(name, raised.weight, True, False, at, message, raised.doubt.cite, share)


def _with_returns(risk: Risk, assessment: Assessment, found: Simulation) -> Risk:
    own, appraisal, counts = assessment.additionality.investment, found.central.appraisal, found.rates.counts
    if not appraisal or (counts < 0).all():
        return risk
    margin, with_credits = found.margin, found.rates_with_credits
    return replace(
        risk,
        probability_unattractive=None if np.isnan(margin).any() else _share(margin < 0),
        benchmark=own.benchmark,
        currency=own.currency,
        irr=Range.of(own.irr, found.rates.irr),
        irr_with_credits=Range.of(own.irr_with_credits, with_credits.irr) if with_credits.counts.max() >= 0 else None,
        npv=_range(own.npv, found.npv),
        npv_margin=None if own.npv is None else _range(own.npv - appraisal.hurdle, margin),
        draws_without_irr=int(np.sum(counts == 0)),
        draws_with_several_irrs=int(np.sum(counts > 1)),
    )


def _of_programme(case: Case, assessment: Assessment, draws: int, seed: int) -> Risk:
    """What the programme gives for all units is drawn once. In each draw, the units with the best verdict earn."""
    assert case.ruleset.programme
    key = case.ruleset.programme.key
    shared = {(each.stream, each.spread) for each in uncertain_inputs(case.root)}
    runs = []
    for index, unit in enumerate(assessment.units):
        workings = workings_of(unit)
        inputs = [
            each if (each.stream, each.spread) in shared else replace(each, stream=f"{index}:{each.stream}")
            for each in uncertain_inputs(workings.case.root)
        ]
        runs.append(simulate(workings, inputs, draws, seed))
    units = tuple(_of_case(unit, found, seed) for unit, found in zip(assessment.units, runs, strict=True))
    standing = np.array([np.where(run.verdicts == ELIGIBLE, 2, run.verdicts != NOT_ELIGIBLE) for run in runs])
    earning = (standing == standing.max(axis=0)) & (standing > 0)
    credits = np.where(earning, [_total(run.earned) for run in runs], 0).sum(axis=0)
    credits = credits[~(earning & np.array([run.is_doubted for run in runs])).any(axis=0)]
    additional, eligible = _any([run.additional for run in runs]), _any([_eligible(run) for run in runs])
    named = [
        replace(each, path=f"{key}[{index}].{each.path}", label=f"{unit.name}: {each.label}")
        for index, unit in enumerate(units)
        for each in unit.inputs
    ]
    return replace(
        _headline(assessment, additional, eligible, credits, seed),
        inputs=tuple(sorted(named, key=lambda each: -each.strength)),
        notes=("The probabilities are those that at least one unit is additional, or eligible.",),
        units=units,
    )


def _eligible(found: Simulation) -> np.ndarray:
    """Only a case that has open questions itself gets the benefit of the doubt."""
    if found.central.graph_walk.verdict == ELIGIBLE:
        return np.asarray(found.verdicts == ELIGIBLE, dtype=float)
    return np.where(found.verdicts == NOT_ELIGIBLE, 0, found.additional)


def _any(outcomes: list[np.ndarray]) -> np.ndarray:
    return np.where(np.any(np.array(outcomes) == 1, axis=0), 1, np.max(outcomes, axis=0))


def _total(periods: np.ndarray) -> np.ndarray:
    return np.asarray(periods.sum(axis=0)) if len(periods) else np.full(periods.shape[1], np.nan)


def _share(outcomes: np.ndarray) -> float | None:
    return None if np.isnan(outcomes).any() else float(np.mean(outcomes))


def _range(base: float | None, values: np.ndarray, *, whole: bool = False) -> Range | None:
    return None if np.isnan(values).all() else Range.of(base, values, whole=whole)


def _notes(risk: Risk, assessment: Assessment, found: Simulation) -> Iterator[str]:
    def of_draws(count: float) -> str:
        return f"{formatting.percent(count / risk.draws)} of the draws"

    if assessment.missing:
        questions = formatting.count(len(assessment.missing), "open question")
        yield f"The case has {questions}. The probabilities hold only if the answers go the project's way."
    open_draws = int(np.sum(~np.isin(found.verdicts, (ELIGIBLE, NOT_ELIGIBLE))))
    if open_draws and assessment.verdict == ELIGIBLE:
        yield f"{of_draws(open_draws)} raise a question that the case does not answer, and do not count as eligible."
    if doubted := int(found.is_doubted.sum()):
        yield f"{of_draws(doubted)} cast doubt on their credits, and the range of the credits leaves them out."
    if risk.probability_eligible is None and any(map(_holds_the_verdict, assessment.doubts)):
        yield "A doubt holds up the verdict until it is corrected or explained. The figures take the case as typed."
    elif risk.probability_additional is None:
        yield "The investment analysis is not complete, so no probability can be given."
    if risk.draws_without_irr == risk.draws:
        yield "The cash flow has no IRR, so the NPV decides."
    elif risk.draws_without_irr:
        yield f"{of_draws(risk.draws_without_irr)} have no IRR. A loss ranks below every rate, and a gain above."
    if risk.draws_with_several_irrs:
        yield f"{of_draws(risk.draws_with_several_irrs)} have several IRRs. Its range leaves them out; the NPV decides."
    if 0 < (lacking := np.isnan(_total(found.earned)[~found.is_doubted]).sum()) < risk.draws - doubted:
        yield f"In {of_draws(lacking)} the credits cannot be worked out, as the baseline or the data needed differ."
    for each in found.samples:
        if (cut := share_out_of_range(each)) >= _NOTABLE_CUT:
            yield f"{each.label}: {formatting.percent(cut, 0)} of its distribution is not valid, and is never drawn."
    for name, broken in found.broken.items():
        about = formatting.percent(broken / risk.draws, 1)
        yield f"About {about} of the draws contradict themselves, as in: {found.problems[name]} Narrow the ranges."
    moves_credits_sold = "investment.credit" if risk.irr_with_credits else ()
    if idle := [
        each.label for each in risk.inputs if not each.effects and not each.path.startswith(moves_credits_sold)
    ]:
        yield f"These ranges move neither the NPV, the credits nor the verdict: {formatting.join(idle)}."
