"""Live tests of whether changed inputs still bear the verdict out. The verdict itself is not worked out again."""

from collections.abc import Iterator
from dataclasses import dataclass

from cdmcheck.assessment.result import Assessment
from cdmcheck.emissions.crediting import Ledger
from cdmcheck.reports.workbook.book import Book, Pieces
from cdmcheck.reports.workbook.finance import Finances
from cdmcheck.reports.workbook.sheet import Cell, Sheet
from cdmcheck.steps.investment import Option
from cdmcheck.terms.term import Term, maximum, minimum, total

_HOLDS, _REVERSED, _CHANGED = "still so", "REVERSED", "changed"
# Excel allows 255 characters in a formula's text.
_WARNING = (
    "WARNING: a changed input reverses a finding, so neither the verdict nor the credits hold. See “Does the verdict "
    "still hold?” below, and run cdmcheck again on the changed case."
)
_NOTICE = "Inputs have been changed. Run cdmcheck again to check the conditions and doubts. Before the change: "


@dataclass(frozen=True)
class Watch:
    # What was found.
    statement: str
    # A spreadsheet test that is true once it is no longer so.
    test: Pieces
    outcome: str = _REVERSED


def watches_of(assessment: Assessment, ledger: Ledger | None, finances: Finances | None) -> Iterator[Watch]:
    if finances and assessment.additionality.investment.status != "not_applicable":
        yield from _on_returns(finances)
    kept = [account.kept for account in (ledger.accounts if ledger else ()) if account.kept is not None]
    if kept and any(term.value for term in kept):
        yield Watch("At least one period keeps to the monitored conditions.", [total(kept), "=0"])
    results = [*(finances.npvs.values() if finances else ()), *(_reductions(ledger) if ledger else ())]
    if moves := [maximum(x - x.value, x.value - x) for x in results if x.value]:
        yield Watch("The NPVs and reductions are those of the case.", ["ROUND(", total(moves), ",3)>0"], _CHANGED)


def _reductions(ledger: Ledger) -> list[Term]:
    figures = [account.balance.reductions for account in ledger.accounts]
    return [total(figure for figure in figures if figure.value is not None)]


def _on_returns(finances: Finances) -> Iterator[Watch]:
    appraisal = finances.appraisal
    is_benchmark = appraisal.method == "benchmark"
    hurdle = "the benchmark" if is_benchmark else "the best other option"

    def advantage(npvs: dict[Option, Term]) -> Term | None:
        rivals = [Term(0.0)] if is_benchmark else [npvs[rival] for rival in appraisal.rivals if rival in npvs]
        if appraisal.project not in npvs or not rivals:
            return None
        return npvs[appraisal.project] if is_benchmark else npvs[appraisal.project] - maximum(*rivals)

    own = advantage(finances.npvs)
    if own is None or own.value is None:
        return
    if round(own.value, 6) >= 0:
        yield Watch(f"Without credits, the project reaches {hurdle}.", ["ROUND(", own, ",6)<0"])
        return
    yield Watch(f"Without credits, the project falls short of {hurdle}.", ["ROUND(", own, ",6)>=0"])
    steady = [advantage(npvs) for case, npvs in finances.varied if case.variable.required and not case.crosses]
    if tested := [term for term in steady if term is not None]:
        others = " other" * any(case.crosses and case.variable.required for case, _ in finances.varied)
        statement = f"No{others} required variation lifts the project to {hurdle}."
        yield Watch(statement, ["ROUND(", maximum(*tested), ",6)>=0"])
    best, npvs = appraisal.best_rival, finances.npvs
    if best and (leads := [npvs[best] - npvs[x] for x in appraisal.rivals if x is not best and x in npvs]):
        yield Watch(f"Of the other options, “{best.label}” is the best.", ["ROUND(", minimum(*leads), ",6)<0"])


def write_watches(book: Book, sheet: Sheet, watches: list[Watch], banner: Cell, verdict: str, style: str) -> None:
    """`banner` shows the `verdict` for as long as all of them hold."""
    if not watches:
        return
    sheet.heading("Does the verdict still hold?")
    sheet.header(["As evaluated"], ["With the inputs now"])
    cells = [sheet.cell(sheet.line(watch.statement), 1) for watch in watches]
    for cell, watch in zip(cells, watches, strict=True):
        # A test that can no longer be worked out does not hold either.
        pieces = ["IFERROR(IF(", *watch.test, f',"{watch.outcome}","{_HOLDS}"),"{watch.outcome}")']
        book.place(cell, Term(None), "General", "result", pieces, otherwise=_HOLDS)
        sheet.colour(cell, watch.outcome, "fail" if watch.outcome == _REVERSED else "unknown")
    span, text = (cells[0], cells[-1]), verdict.replace('"', '""')
    warning: Pieces = ["IF(COUNTIF(", span, f',"{_REVERSED}"),"{_WARNING}",']
    notice: Pieces = ["IF(COUNTIF(", span, f',"{_CHANGED}"),"{_NOTICE}","")&"{text}")']
    book.place(banner, Term(None), "General", style, [*warning, *notice], otherwise=verdict)
    sheet.colour(banner, _WARNING[:7], "fail")
    sheet.colour(banner, _NOTICE[:16], "unknown")
