"""The evidence register, and the assumptions and readings that a result rests on."""

from collections.abc import Iterator
from types import SimpleNamespace as Record

from cdmcheck.assessment.doubts import MARK
from cdmcheck.assessment.result import Assessment, workings_of
from cdmcheck.common import formatting
from cdmcheck.readers.source import fold
from cdmcheck.reports.parameters import evidence_title
from cdmcheck.reports.prose.citing import Justifications
from cdmcheck.rules.justifications import cited_for, claims

_ASSUMED = "Assumed: "


def evidence(assessment: Assessment) -> list[Record]:
    root = workings_of(assessment).case.root
    entries = [entry for entry in root.walk() if entry.evidence]
    supported, register = list(_supported(assessment)), []
    for number, document in enumerate(root["evidence"], 1):
        key = fold(document.key)
        titles = [title for title, keys in supported if key in map(fold, keys)]
        register.append(
            Record(
                number=number,
                id=document.key,
                title=document["title"].value or document.key,
                kind=formatting.words(str(document["kind"])) if document["kind"].given else None,
                date=document["date"].value,
                covers=str(document["years"]) if document["years"].given else "",
                supports=list(dict.fromkeys(titles)),
                is_cited=any(key in map(fold, entry.evidence) for entry in entries),
            )
        )
    return register


def _supported(assessment: Assessment) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each decision, or each of its claims where it makes several, with the documents cited for it."""
    for decision in (decision for decision in assessment.decisions if decision.evidence):
        made = claims(decision.id, workings_of(assessment).run)
        for claim, answers in made.items():
            yield f"{decision.title} ({claim})" if len(made) > 1 else decision.title, cited_for(answers)


def unevidenced(assessment: Assessment) -> list[Record]:
    entries = {entry.name: entry for entry in workings_of(assessment).case.root.walk()}
    return [
        Record(name=name, question=entry.question.question, answer="none" if entry.is_container else str(entry))
        for name in assessment.evidence_gaps
        if (entry := entries.get(name)) is not None
    ]


def doubts(assessment: Assessment) -> list[Record]:
    root = workings_of(assessment).case.root
    return [
        Record(
            **doubt.model_dump(exclude={"evidence"}),
            is_open=doubt.is_open,
            evidence=[evidence_title(key, root) for key in doubt.evidence],
        )
        for doubt in assessment.doubts
    ]


def justifications(own_words: Justifications) -> list[Record]:
    """Those that no step or table has printed."""
    return [Record(question=entry.question.question, text=own_words.of(entry)) for entry in own_words.unused]


def notes(assessment: Assessment) -> Record:
    readings = workings_of(assessment).case.ruleset.readings.values()
    sorted_notes = Record(assumptions=[], readings=[], remarks=[])
    for note in assessment.notes:
        reading = next((r for r in readings if note.startswith(f"Reading of {r.cite}: {r.reading}".strip())), None)
        if reading:
            applied = note.removeprefix(f"Reading of {reading.cite}: ")
            sorted_notes.readings.append(Record(reference=reading.cite, point=reading.point, reading=applied))
        elif note.startswith(_ASSUMED):
            sorted_notes.assumptions.append(note.removeprefix(_ASSUMED))
        elif not (MARK in note and any(doubt.message.removesuffix(".") in note for doubt in assessment.doubts)):
            sorted_notes.remarks.append(note)
    return sorted_notes
