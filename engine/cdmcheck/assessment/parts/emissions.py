"""The yearly figures, as far as the verdict lets them be credited."""

from collections.abc import Iterable, Iterator

from cdmcheck.assessment.result import Binding, EmissionsResult, Missing, YearResult
from cdmcheck.assessment.workings import Workings
from cdmcheck.common.logic import Question
from cdmcheck.emissions.crediting import Account
from cdmcheck.rules.graph import ELIGIBLE, NOT_ELIGIBLE
from cdmcheck.terms.formulas import in_symbols
from cdmcheck.terms.term import Term, walk


def as_missing(questions: Iterable[Question]) -> tuple[Missing, ...]:
    """One entry for each fact, with all that is asked about it."""
    asked: dict[str, dict[str, None]] = {}
    for question in questions:
        asked.setdefault(question.fact, {})[question.question] = None
    return tuple(Missing(fact=fact, question=" ".join(texts)) for fact, texts in asked.items())


def emissions(workings: Workings) -> EmissionsResult:
    ledger, verdict = workings.ledger, workings.graph_walk.verdict
    is_barred = verdict == NOT_ELIGIBLE
    return EmissionsResult(
        years=tuple(_year(account, is_barred) for account in (ledger.accounts if ledger else ())),
        total_creditable=0 if is_barred else _whole(ledger.total) if ledger else None,
        indicative=verdict not in (ELIGIBLE, NOT_ELIGIBLE) or (workings.run.screening and not is_barred),
        missing=as_missing(ledger.missing if ledger else ()),
    )


def _whole(term: Term) -> int | None:
    return None if term.value is None else int(term.value)


def _year(account: Account, is_barred: bool) -> YearResult:
    period, balance = account.period, account.balance
    return YearResult(
        year=period.year,
        start=period.start.isoformat(),
        end=period.last_day.isoformat(),
        baseline=balance.baseline.value,
        project=balance.project.value,
        leakage=balance.leakage.value,
        reductions=balance.reductions.value,
        creditable=0 if is_barred else _whole(account.creditable),
        remarks=account.remarks,
        minima=tuple(_minima(balance.reductions)),
    )


def _minima(reductions: Term) -> Iterator[Binding]:
    """Each minimum that is named or is part of a named term's own equation."""
    for named in walk(reductions):
        pending = [named] if named.symbol and named.value is not None else []
        while pending:
            term = pending.pop(0)
            pending += [operand for operand in term.operands if not operand.symbol]
            if term.operation == "min":
                arm = next(operand for operand in term.operands if operand.value == term.value)
                yield Binding(symbol=named.symbol, reference=named.reference, binds=arm.symbol or in_symbols(arm))
