"""The project's start, its crediting period, and when the CDM's bodies were told of it."""

import re
from collections.abc import Iterator
from datetime import date

from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.figures import dates, figure
from cdmcheck.intake.pdd.wording import has, meaning_of, mentions, pattern, patterns

_ANSWER = 450
_LONGEST_PERIOD = 30


def read_periods(document: Document, first_year: int | None) -> dict[str, Stated | None]:
    """`first_year` is that of the yearly table. It tells this period's start from an earlier one's."""
    starts = _first_dates(document, "crediting_start")
    start = next((item for item in starts if item[0].year == first_year), starts[0] if starts else None)
    if starts and start and not document.first("later_period", Span(starts[0][1].start - 80, start[1].end + 80)):
        start = starts[0]
    elif starts[1:] and (later := list(document.find("later_period", Span(starts[0][1].end, starts[-1][1].start)))):
        start = (
            start
            if start and start[0].year == first_year
            else next(s for s in starts if s[1].start > later[-1].start())
        )
    begun = _project_start(document)
    if begun and (
        has("month_first", document[begun[1]])
        or document.first("said_month_first", Span(begun[1].start - 30, begun[1].end + 30))
    ):
        begun, start = _month_first(document, *begun), start and _month_first(document, *start)
    kind = _type(document, start[1] if start else None)
    return {
        "start_date": document.state(*begun) if begun else None,
        "crediting_start": document.state(*start) if start else None,
        "crediting_type": kind,
        "crediting_number": None if kind and kind.value == "fixed" else _number(document),
        **_notification(document),
    }


def _month_first(document: Document, day: date, span: Span) -> tuple[date, Span]:
    is_swapped = day.day <= 12 and re.match(r"\d\d?\W+\d", document[span])
    return (day.replace(month=day.day, day=day.month) if is_swapped else day), span


def _answers(document: Document, section: str) -> Iterator[Span]:
    for span in document.sections(section):
        if not pattern("not_applicable").match(document.text, span.start):
            yield Span(span.start, min(span.end, span.start + _ANSWER))


def _first_dates(document: Document, section: str) -> list[tuple[date, Span]]:
    """Those of the first answer that has any, less a date that was changed for another."""
    days = next(filter(None, (list(dates(document, span)) for span in _answers(document, section))), [])
    return [(day, at) for day, at in days if not has("superseded", document[Span(at.start - 80, at.start)])] or days


def _project_start(document: Document) -> tuple[date, Span] | None:
    """The date that is called the start, or else the first one, unless that is the date of a rule."""
    for span in document.sections("start_date"):
        days = list(dates(document, Span(span.start, min(span.end, span.start + 5 * _ANSWER))))
        leads = [document[Span(max(at.start - 130, span.start), at.start)] for _, at in days]
        kept = [(item, lead) for item, lead in zip(days, leads, strict=True) if not has("date_of_a_rule", lead)]
        called = [
            item
            for item, lead in kept
            if has("said_to_start", lead)
            or not has("names_something", lead)
            or has("called_start", document.text[item[1].end :][:110])
        ]
        if found := called or [item for item, _ in kept if item[1].start < span.start + _ANSWER]:
            return found[0]
    return None


def read_length(document: Document) -> Stated | None:
    for span in _answers(document, "crediting_length"):
        lengths = []
        for found in document.find("length", span):
            written = found["years"] or found["bare"]
            years = (meaning_of("number_words", written) or figure(written, is_small=True).value) if written else 0
            lengths.append((years + int(found["months"] or found["only_months"] or 0) / 12, Span(*found.span())))
        # "21 years, in three periods of 7" states this period's length second.
        for limit in (10, _LONGEST_PERIOD):
            if length := next((length for length in lengths if 0 < length[0] <= limit and length[0] != 21), None):
                return document.state(*length)
    return None


def _type(document: Document, start: Span | None) -> Stated | None:
    for span in _answers(document, "crediting_type"):
        if kinds := mentions("crediting_types", document[span]):
            kind, found = kinds[0]
            return document.state(kind, Span(span.start + found.start(), span.start + found.end()))
    # The older forms have a subsection for each type, of which one is filled in.
    for kind in patterns("crediting_types"):
        for span in document.sections(f"{kind}_period"):
            if start and span.holds(start.start):
                return document.state(kind, Span(document.text.rfind("\n", 0, span.start - 2) + 1, start.end))
    return None


def _number(document: Document) -> Stated | None:
    spans = [span for name in ("crediting_type", "crediting_start") for span in _answers(document, name)]
    renewed = [*spans, *document.sections("reductions"), *document.sections("summary")]
    renewed += [Span(span.start - 60, span.start) for span in spans]
    if found := document.first("later_period", *renewed) or document.first("renewal", document.part("argument")):
        third = document.first("third_period", *renewed)
        return document.state(3 if third else 2, Span(*(third or found).span()))
    found = document.first("first_period", *renewed)
    return document.state(1, Span(*found.span())) if found else None


def _notification(document: Document) -> dict[str, Stated | None]:
    """The day by which both bodies had been told, or the one body that is named."""
    told: dict[str, tuple[date, Span]] = {}
    for found in document.find("notified", document.part("argument")):
        entry = _entry(document, found.start())
        days = list(dates(document, entry))
        if not days or has("not_a_notification", document[entry]):
            continue
        bodies = list(dict.fromkeys(body for body, _ in mentions("notified_bodies", document[entry])))
        if len(days) in (1, len(bodies)) or (len(bodies) == 1 and days[0][1].start < entry.start + 5):
            for body, (day, _) in zip(bodies, days * len(bodies), strict=False):
                told[body] = min(told.get(body, (day, entry)), (day, entry))
    if not told:
        return {}
    day, entry = max(told.values())
    return {
        "notification_date": document.state(day, entry),
        "notified": document.state("both" if len(told) > 1 else next(iter(told)), entry),
    }


def _entry(document: Document, position: int) -> Span:
    """The row of a timeline that starts with its date, or else the sentence."""
    sentence = document.sentence(position, 200)
    rows = [found.start() for found in document.find("dated_row", Span(max(position - 700, 0), position + 500))]
    before = [start for start in rows if start <= position]
    if len(rows) < 3 or not before or position - before[-1] > 160:
        line = Span(document.text.rfind("\n", 0, position) + 1, document.text.find("\n", position))
        return line if len(list(dates(document, sentence))) > 2 else sentence
    if not document.first("dates_first", Span(max(position - 4_000, 0), position)):
        return Span(before[-1], document.text.find("\n", position)) if position - before[-1] < 60 else Span(0, 0)
    return Span(before[-1], min(next((start for start in rows if start > position), sentence.end), position + 200))
