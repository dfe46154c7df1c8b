"""A site's verdict and figures, in pieces that are each worked out once for all sites."""

from collections.abc import Sequence
from dataclasses import replace

from cdmcheck.assessment.parts.caveats import caveats
from cdmcheck.assessment.parts.doubts import gravest_first
from cdmcheck.cases.case import Case
from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError
from cdmcheck.common.logic import Question, Unknown, all_of
from cdmcheck.emissions.crediting import crediting_window
from cdmcheck.emissions.worksheet import Worksheet
from cdmcheck.finance.batch import rates_of
from cdmcheck.readers.dates import Period
from cdmcheck.rules import justifications
from cdmcheck.rules.checks import check_problems
from cdmcheck.rules.graph import NOT_ELIGIBLE
from cdmcheck.screening.arrays.partitions import Partitions
from cdmcheck.screening.arrays.run import ArrayRun, itself
from cdmcheck.screening.changes import what_must_change
from cdmcheck.screening.outcomes import (
    BEST_FIRST,
    MARGINAL,
    PROMISING,
    RULED_OUT,
    UNDETERMINED,
    Failure,
    Figures,
    Outcome,
    SiteDoubt,
)
from cdmcheck.steps.consistency import analysis_contradictions
from cdmcheck.steps.with_credits import credit_effect

Earned = tuple[tuple[Period, float | None], ...]
_NEXT_QUESTIONS = 3


def judge(run: ArrayRun) -> Outcome:
    """As `evaluate --screening` would."""
    outcome, blockers = run.recall(_standing, likeness=itself)
    failures = tuple(run.recall(_failure, name, likeness=itself) for name in blockers)
    doubts = run.recall(_doubts, likeness=itself)
    outcome = outcome._replace(caveats=run.recall(_caveats, likeness=itself))
    if blockers:
        return outcome._replace(failures=failures, doubts=doubts, figures=returns(run)._replace(credits_per_year=0))
    if run.recall(_can_never_apply, likeness=bool):
        return outcome._replace(outlook=RULED_OUT, doubts=doubts, figures=returns(run))
    reversals = run.recall(_reversals, likeness=itself)
    if run.recall(_earns_nothing, likeness=bool):
        reversals = (*reversals, "It earns no credits on these figures.")
    is_shaky = reversals or any(doubt.is_open for doubt in doubts)
    outlook = MARGINAL if is_shaky and not run.recall(_lacks_answers, likeness=itself) else outcome.outlook
    return outcome._replace(outlook=outlook, reversals=reversals, doubts=doubts, figures=run.recall(_figures))


def check_consistent(run: ArrayRun) -> bool:
    """Raises InputError where a case would be refused."""
    checks = (run.recall(_fails_check, name, likeness=bool) for name in run.ruleset.checks)
    if run.recall(_has_contradiction, likeness=bool) or any(checks):
        raise InputError([])
    return True


def judge_alone(case: Case) -> Outcome:
    """For a case that has nothing to share with other rows."""
    if case.ruleset.programme and case.units:
        return _combined(case.ruleset.programme.key, [(unit.name, judge_alone(unit)) for unit in case.units])
    return judge(ArrayRun(case, case.root, Partitions(1)))


def held(outcome: Outcome, first: Sequence[Question], last: Sequence[Question] = ()) -> Outcome:
    """The outcome with further questions, before and after its own. No site is eligible while they stand."""
    if outcome.verdict == NOT_ELIGIBLE or not (first or last):
        return outcome
    return outcome._replace(
        verdict=UNDETERMINED,
        missing=(*first, *outcome.missing, *last),
        next_questions=(*first, *outcome.next_questions, *last)[:_NEXT_QUESTIONS],
    )


def best_fit(trials: Sequence[Outcome]) -> tuple[Outcome, tuple[Outcome, ...]]:
    """The outcome of a site that names no methodology, and the trials with the best fit first."""

    def fit(trial: Outcome) -> tuple[int, int]:
        return BEST_FIRST.index(trial.verdict), -trial.conditions_met

    best, *others = ordered = tuple(sorted(trials, key=fit))
    equals = [best, *(other for other in others if fit(other) == fit(best))]
    if best.verdict != UNDETERMINED or (best.conditions_met and len(equals) == 1):
        return best, ordered
    # Nothing in the row speaks for one of them, so the first question of each comes next.
    first = tuple(
        Question(question.fact, f"{each.methodology}: {question.question}")
        for each in equals
        for question in each.next_questions[:1]
    )
    return Outcome(None, UNDETERMINED, best.conditions_met, best.conditions_open, (), first, first), ordered


def _standing(run: ArrayRun) -> tuple[Outcome, tuple[str, ...]]:
    graph_walk = run.workings.graph_walk
    statuses = [graph_walk.statuses[name] for name in run.ruleset.conditions]
    by_fact: dict[str, Question] = {}
    for question in graph_walk.missing:
        by_fact.setdefault(question.fact, question)
    missing, facts = tuple(by_fact.values()), run.ruleset.facts
    # A plain fact can rule a site out at once, whereas its tables and cash flows take weeks to gather.
    quickest = sorted(missing, key=lambda question: question.fact not in facts or facts[question.fact].optional)
    met, still_open = statuses.count("pass"), statuses.count("unknown")
    holds = all_of(graph_walk.stages.values())
    outlook = None if isinstance(holds, Unknown) else PROMISING if holds else RULED_OUT
    first = tuple(quickest[:_NEXT_QUESTIONS])
    outcome = Outcome(run.ruleset.id, graph_walk.verdict, met, still_open, (), missing, first, outlook=outlook)
    return outcome, graph_walk.blockers


def _lacks_answers(run: ArrayRun) -> bool:
    """Whether a condition or the investment analysis is open, and not just for a doubt."""
    statuses, appraisal = run.workings.graph_walk.statuses, run.workings.appraisal
    if appraisal and appraisal.project and isinstance(appraisal.advantage, Unknown):
        return True
    return any(statuses[name] == run.as_stated(name).status == "unknown" for name in run.ruleset.conditions)


def _can_never_apply(run: ArrayRun) -> bool:
    """Whether a doubt that nothing can explain stands against the project as a whole, as its host country may."""
    return any(each.weight == "impossible" and "applicability" in each.doubt.holds_up for each in run.doubts())


def _earns_nothing(run: ArrayRun) -> bool:
    earned, yearly = run.recall(credits)
    return bool(earned) and yearly is not None and yearly < 1


def _has_contradiction(run: ArrayRun) -> bool:
    return any(analysis_contradictions(run.ruleset, run.root))


def _fails_check(run: ArrayRun, name: str) -> bool:
    return any(check_problems(run, name))


def _doubts(run: ArrayRun) -> tuple[SiteDoubt, ...]:
    return tuple(
        SiteDoubt(
            each.id, each.weight, each.settled, "" if each.at is None else each.at.path, each.message, each.doubt.cite
        )
        for each in gravest_first(run.doubts())
    )


def _caveats(run: ArrayRun) -> tuple[str, ...]:
    return tuple(caveats(run.workings))


def _reversals(run: ArrayRun) -> tuple[str, ...]:
    """The required variations under which the project would pay without credits."""
    sensitivity = run.workings.sensitivity
    if not sensitivity or not sensitivity.crossings:
        return ()
    if isinstance(advantage := sensitivity.appraisal.advantage, Unknown) or advantage >= 0:
        return ()
    found = []
    for case in (case for case in sensitivity.required if case.crosses):
        rates = rates_of(case.project_flows)
        change = f"{formatting.percent(abs(case.change))} {'higher' if case.change > 0 else 'lower'}"
        irr = f", at an IRR of {formatting.percent(rates[0])}" if len(rates) == 1 else ""
        found.append(f"With “{case.variable.name}” {change} it pays without credits{irr}.")
    return tuple(found)


def _failure(run: ArrayRun, name: str) -> Failure:
    ruling = run.ruling_in_full(name)
    with run.blaming(name):
        finding, change = justifications.finding(ruling), what_must_change(ruling, run)
    return Failure(name, ruling.rule.title, ruling.rule.cite, formatting.upper_first(finding), change)


def returns(run: ArrayRun) -> Figures:
    appraisal = run.workings.appraisal
    if not appraisal:
        return Figures()
    return Figures(
        appraisal.project.irr if appraisal.project else None, appraisal.rate if appraisal.benchmark else None
    )


def _figures(run: ArrayRun) -> Figures:
    earned, yearly = run.recall(credits)
    effect = credit_effect(run.workings.appraisal, earned, run.root)
    price = effect.break_even_price
    unit = None if price is None else effect.price_unit
    return returns(run)._replace(credits_per_year=yearly, break_even_credit_price=price, credit_price_unit=unit)


def credits(run: ArrayRun) -> tuple[Earned, float | None]:
    """Each period's credits, and their mean over the part of the crediting period that has figures."""
    ledger = run.workings.ledger
    earned = tuple((account.period, account.creditable.value) for account in (ledger.accounts if ledger else ()))
    if not ledger or ledger.total.value is None or isinstance(window := crediting_window(Worksheet(run)), Unknown):
        return earned, None
    years = sum(period.length_in_years * period.days_shared(window) / period.days for period, _ in earned)
    return earned, ledger.total.value / years if years else 0


def _combined(key: str, units: Sequence[tuple[str, Outcome]]) -> Outcome:
    """As in an assessment: the verdict is the best unit's, and only such units are credited."""
    best = min((unit for _, unit in units), key=lambda unit: BEST_FIRST.index(unit.verdict))
    failures = [
        replace(failure, id=f"{key}[{index}].{failure.id}", title=f"{name}: {failure.title}")
        for index, (name, unit) in enumerate(units)
        for failure in unit.failures
    ]
    missing = [
        Question(f"{key}[{index}].{question.fact}", f"{name}: {question.question}")
        for index, (name, unit) in enumerate(units)
        for question in unit.missing
        if best.verdict == UNDETERMINED
    ]
    earned = [unit.figures.credits_per_year for _, unit in units if unit.verdict in (best.verdict, NOT_ELIGIBLE)]
    figures = Figures(credits_per_year=None if None in earned else sum(filter(None, earned)))
    first = tuple(missing[:_NEXT_QUESTIONS])
    doubts = [replace(doubt, message=f"{name}: {doubt.message}") for name, unit in units for doubt in unit.doubts]
    whole = best._replace(failures=tuple(failures), doubts=tuple(doubts), figures=figures)
    return whole._replace(missing=tuple(missing), next_questions=first)
