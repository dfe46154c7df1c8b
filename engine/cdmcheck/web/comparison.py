"""One case as a column of the comparison. The page lines up the rows that have the same heading and label."""

from collections.abc import Iterator
from dataclasses import dataclass

from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.cases.case import Case
from cdmcheck.common import formatting
from cdmcheck.common.logic import Status
from cdmcheck.fields.entries import Entry
from cdmcheck.reports.palette import LOOKS, VERDICT_STATUS
from cdmcheck.web.page_text import for_page, label

_NOT_COMPARED = ("format", "methodology", "evidence")


@dataclass(frozen=True, slots=True)
class Cell:
    label: str
    text: str
    status: str = ""
    mark: str = ""


def column_of(assessment: Assessment) -> dict[str, list[Cell]]:
    decisions = [_badge(decision.title, decision.status) for decision in assessment.decisions]
    return {
        "result": list(_result(assessment)),
        "decisions": decisions,
        "answers": list(_answers(workings_of(assessment).case)),
    }


def _badge(name: str, status: Status | str, text: str = "") -> Cell:
    return Cell(name, text or LOOKS[status].word, status, LOOKS[status].mark)


def _result(assessment: Assessment) -> Iterator[Cell]:
    verdict, investment, emissions = assessment.verdict, assessment.additionality.investment, assessment.emissions
    word = formatting.upper_first(formatting.words(verdict)) + " (screening)" * assessment.screening
    yield _badge("Verdict", VERDICT_STATUS[verdict], word)
    yield Cell("Why", assessment.summary)
    yield Cell("Caveats", " ".join(assessment.caveats))
    yield Cell("Open doubts", " ".join(for_page(doubt.message) for doubt in assessment.doubts if doubt.is_open))
    for stage in ("applicability", "baseline", "additionality"):
        yield _badge(stage.capitalize(), getattr(assessment, stage).status)
    rates = {
        "IRR without credits": investment.irr,
        "Benchmark": investment.benchmark,
        "IRR with credits": investment.irr_with_credits,
    }
    yield from (Cell(name, "" if rate is None else formatting.percent(rate)) for name, rate in rates.items())
    npv, price, credits = investment.npv, investment.break_even_credit_price, emissions.total_creditable
    yield Cell("NPV", "" if npv is None else formatting.money(npv, investment.currency or ""))
    yield Cell(
        "Break-even credit price",
        "" if price is None else f"{formatting.number(price, 4)} {investment.credit_price_unit or ''}",
    )
    is_known = emissions.years and credits is not None
    yield Cell("Credits in all", f"{credits:,} tCO2e{' (indicative)' * emissions.indicative}" if is_known else "")


def _answers(case: Case) -> Iterator[Cell]:
    def below(entry: Entry, place: tuple[str, ...]) -> Iterator[Cell]:
        if not entry.is_container:
            yield from [Cell(" › ".join(place), str(entry))] * entry.given
        elif entry.given and not len(entry):
            yield Cell(" › ".join(place), "none")
        for index, member in enumerate(entry):
            name = label(member.key, case.ruleset) if entry.field.type == "group" else _name(member, index)
            yield from below(member, (*place, name))

    for section in case.root:
        if section.key not in _NOT_COMPARED:
            yield from below(section, (label(section.key, case.ruleset),))


def _name(member: Entry, index: int) -> str:
    """A row goes by its period or name, so that rows in another order still line up."""
    if member.period:
        return str(member.period)
    names = (member[key] for key in ("name", "scenarios") if key in member.field.fields)
    return next((str(name) for name in names if name.given), member.key or f"row {index + 1}")
