"""The steps of sections B.4 and B.5, each with its rules and its outcome, and the project's timeline."""

from collections.abc import Iterator
from itertools import groupby
from types import SimpleNamespace as Record

from cdmcheck.assessment.workings import Workings
from cdmcheck.reports.document.blocks import Span
from cdmcheck.reports.parameters import evidence_title
from cdmcheck.reports.prose.citing import sources

_MILESTONES = ("pdd_publication_date", "start_date", "cdm_notification_date")


def steps(decisions: list[Record]) -> list[Record]:
    """Neighbouring rules of one step share a heading and an outcome."""
    shown = list(_shown([decision for decision in decisions if decision.stage != "applicability"]))
    found = []
    for (stage, _), group in groupby(shown, lambda d: (d.stage, d.step or d.heading or d.title)):
        rules = list(group)
        failed = [rule for rule in rules if rule.status == "fail"]
        is_open = not failed and any(rule.status == "unknown" for rule in rules)
        outcomes = [] if is_open else [rule.outcome.text for rule in failed or rules if rule.outcome]
        found.append(
            Record(
                stage=stage,
                number=rules[0].step,
                heading=rules[0].heading or rules[0].title,
                rules=rules,
                is_open=is_open,
                outcome=tuple(span for text in outcomes for span in (Span(" "), *text))[1:],
            )
        )
    return found


def _shown(decisions: list[Record]) -> Iterator[Record]:
    """A rule with nothing to say is left out, unless a numbered step would then be missing."""
    has_words = [d for d in decisions if d.text or d.outcome or d.shows or not d.has_prose or _is_open(d)]
    numbered = {(decision.stage, decision.step) for decision in has_words}
    for decision in decisions:
        is_gap = decision.step not in ("", "0") and (decision.stage, decision.step) not in numbered
        if any(decision is other for other in has_words) or (is_gap and not decision.needed):
            numbered.add((decision.stage, decision.step))
            yield decision


def _is_open(decision: Record) -> bool:
    return bool(decision.needed and decision.status == "unknown")


def timeline(workings: Workings) -> list[Record]:
    """The project's own dates, and those of the documents that it cites."""
    root = workings.case.root
    project = root["project"]
    dates = {key: project[key] for key in _MILESTONES} | {"crediting_start": project["crediting_period"]["start"]}
    events = [
        Record(date=entry.value, event=key, document="", source=sources(entry, root))
        for key, entry in dates.items()
        if entry.given
    ]
    for document in (document for document in root["evidence"] if document["date"].given):
        title, _, number = evidence_title(document.key, root).rpartition(" ")
        events.append(Record(date=document["date"].value, event="document", document=title, source=number))
    return sorted(events, key=lambda event: event.date)
