"""A programme's result from those of its units. A unit that fails earns nothing; the others stand."""

from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

from cdmcheck.assessment import result
from cdmcheck.assessment.result import Assessment, Missing, YearResult
from cdmcheck.common import formatting
from cdmcheck.common.logic import Status

N = TypeVar("N", int, float)
_BEST_FIRST = ("eligible", "undetermined", "not_eligible")


def combined(key: str, units: Sequence[Assessment]) -> dict[str, Any]:
    """The fields of the programme's Assessment. Its verdict is its best unit's, and only such units are credited."""
    verdict = min((unit.verdict for unit in units), key=_BEST_FIRST.index)
    counted = [unit for unit in units if unit.verdict == verdict]
    paths = {id(unit): f"{key}[{index}]" for index, unit in enumerate(units)}

    def asked(unit: Assessment, questions: Iterable[Missing]) -> list[Missing]:
        return [
            Missing(fact=f"{paths[id(unit)]}.{q.fact}", question=f"{unit.case.name}: {q.question}") for q in questions
        ]

    open_questions = tuple(question for unit in units for question in asked(unit, unit.missing))
    lacking = tuple(question for unit in counted for question in asked(unit, unit.emissions.missing))
    selected = [unit.baseline.selected for unit in counted]
    return {
        "verdict": verdict,
        "summary": _summary(units, verdict),
        "failed": tuple(f"{paths[id(unit)]}.{name}" for unit in units for name in unit.failed),
        "applicability": result.Applicability(status=_worst(unit.applicability.status for unit in counted)),
        "baseline": result.BaselineResult(
            status=_worst(unit.baseline.status for unit in counted),
            selected={
                name: choice for name, choice in selected[0].items() if all(s.get(name) == choice for s in selected)
            },
        ),
        "additionality": result.Additionality(
            status=_worst(unit.additionality.status for unit in counted),
            investment=result.InvestmentResult(status=_worst(unit.additionality.investment.status for unit in counted)),
            common_practice=result.CommonPracticeResult(
                status=_worst(unit.additionality.common_practice.status for unit in counted)
            ),
        ),
        "decisions": tuple(
            decision.model_copy(
                update={"id": f"{paths[id(unit)]}.{decision.id}", "title": f"{unit.case.name}: {decision.title}"}
            )
            for unit in units
            for decision in unit.decisions
        ),
        "missing": open_questions if verdict == "undetermined" else (),
        "doubts": tuple(_of_unit(doubt, paths[id(unit)], unit.case.name) for unit in units for doubt in unit.doubts),
        "caveats": tuple(f"{unit.case.name}: {caveat}" for unit in counted for caveat in unit.caveats),
        "evidence_gaps": tuple(f"{paths[id(unit)]}.{gap}" for unit in units for gap in unit.evidence_gaps),
        "notes": (*_notes(units), *_reading(units[0])),
        "emissions": result.EmissionsResult(
            years=_years(counted),
            total_creditable=_sum(unit.emissions.total_creditable for unit in counted),
            indicative=any(unit.emissions.indicative for unit in counted),
            missing=lacking + (open_questions if verdict == "eligible" else ()),
        ),
        "units": tuple(units),
    }


def _of_unit(doubt: result.Doubt, path: str, name: str) -> result.Doubt:
    """Its id stays, since that is its key under the unit's `explanations`, or under the programme's."""
    decisions = tuple(f"{path}.{decision}" for decision in doubt.decisions)
    at = f"{path}.{doubt.at}".removesuffix(".")
    return doubt.model_copy(update={"at": at, "message": f"{name}: {doubt.message}", "decisions": decisions})


def _summary(units: Sequence[Assessment], verdict: str) -> str:
    sentences = []
    for each in _BEST_FIRST:
        if names := [unit.case.name for unit in units if unit.verdict == each]:
            sentences.append(f"{formatting.join(names)} {'are' if len(names) > 1 else 'is'} {formatting.words(each)}.")
    if len(sentences) > 1:
        sentences.append(f"The figures cover only what is {verdict}.")
    return " ".join(sentences)


def _reading(unit: Assessment) -> list[str]:
    """A ruleset's reading called `programme` touches every programme, and no unit by itself."""
    reading = result.workings_of(unit).case.ruleset.readings.get("programme")
    return [f"Reading of {reading.cite}: {reading.reading}"] if reading else []


def _worst(statuses: Iterable[Status]) -> Status:
    return min(statuses, key=("fail", "unknown", "pass", "not_applicable").index)


def _sum(figures: Iterable[N | None]) -> N | None:
    listed = list(figures)
    return None if None in listed else sum(figure for figure in listed if figure is not None)


def _notes(units: Sequence[Assessment]) -> tuple[str, ...]:
    everywhere = [note for note in units[0].notes if all(note in unit.notes for unit in units)]
    return (
        *(f"{unit.case.name}: {note}" for unit in units for note in unit.notes if note not in everywhere),
        *everywhere,
    )


def _years(units: Sequence[Assessment]) -> tuple[YearResult, ...]:
    periods: dict[tuple[str, str], list[tuple[str, YearResult]]] = {}
    for unit in units:
        for year in unit.emissions.years:
            periods.setdefault((year.start, year.end), []).append((unit.case.name, year))
    figures = ("baseline", "project", "leakage", "reductions", "creditable")
    return tuple(
        rows[0][1].model_copy(
            update={figure: _sum(getattr(year, figure) for _, year in rows) for figure in figures}
            | {"remarks": tuple(f"{name}: {remark}" for name, year in rows for remark in year.remarks), "minima": ()}
        )
        for _, rows in sorted(periods.items())
    )
