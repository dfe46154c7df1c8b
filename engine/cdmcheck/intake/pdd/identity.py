"""Which project it is: its title, host country and methodologies."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from unicodedata import normalize

from cdmcheck.common.resources import reference_table
from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.wording import has, meaning_of, pattern, patterns

_MOST_TITLE_LINES = 4
_VERSION_REACH = 330


def read_identity(document: Document) -> dict[str, Stated | None]:
    methodologies, version = _methodologies(document)
    return {
        "title": _title(document),
        "host_country": _host_country(document),
        "methodologies": methodologies,
        "methodology_version": version,
        "scale": _scale(document, methodologies),
    }


def _on_cover(document: Document, label: str) -> list[Span]:
    cover = document.part("cover")
    spans = []
    for found in document.find(label, cover):
        following = document.first("cover_label", Span(found.end(), cover.end))
        spans.append(Span(found.end(), following.start() if following else min(cover.end, found.end() + 300)))
    return spans


def _title(document: Document) -> Stated | None:
    for span in (*document.sections("title"), *_on_cover(document, "cover_title")):
        start = end = None
        for position, line in list(document.lines(span))[: _MOST_TITLE_LINES + 2]:
            lead = pattern("title_lead").match(line)
            skipped = lead.end() if lead and start is None else 0
            stop = pattern("after_title").search(line, skipped)
            if line[skipped : stop.start() if stop else None].strip():
                start = position + skipped if start is None else start
                end = position + (stop.start() if stop else len(line))
            if stop and start is not None:
                break
        if start is not None and end is not None:
            title = " ".join(document.text[start:end].split()).strip(" .,;:-\"“”'‘’(")
            if 3 < len(title) < 300:
                return document.state(title, Span(start, end))
    return None


@cache
def _countries() -> re.Pattern[str]:
    names = sorted((row["country"] for row in reference_table("cost_of_equity_v06")), key=len, reverse=True)
    listed = "|".join(r"\s+".join(map(re.escape, name.split())) for name in names)
    others = "|".join(known.pattern for known in patterns("other_countries").values())
    return re.compile(rf"(?<![a-z])(?:{listed}|{others})(?![a-z])", re.IGNORECASE)


def _host_country(document: Document) -> Stated | None:
    for span in (*_on_cover(document, "cover_host"), *document.sections("host"), *document.sections("location")):
        if found := _countries().search(document.text, span.start, min(span.end, span.start + 400)):
            name = meaning_of("other_countries", found[0]) or " ".join(found[0].split())
            return document.state(name.title() if name.isupper() and len(name) > 4 else name, Span(*found.span()))
    return None


def _codes(document: Document, span: Span) -> Iterator[tuple[str, Span]]:
    for found in document.find("methodology_code", span):
        if found["number"]:
            series = re.sub(r"[\s-]", "", found["series"].upper()).replace("ARA", "AR-A")
            code = f"{series}{int(found['number'].upper().replace('O', '0')):04}"
        else:
            kind = next(filter(None, found.group("kind", "type", "bare_kind"))).upper().replace("L", "I")
            kind = normalize("NFKC", kind)
            letters = next(filter(None, found.group("letters", "category", "bare_letters"))).upper()
            code = f"AMS-{'I' * int(kind) if kind in ('1', '2', '3') else kind.replace('1', 'I')}.{letters}"
        yield code, Span(*found.span())


def _methodologies(document: Document) -> tuple[Stated | None, Stated | None]:
    places = [*document.sections("methodology"), *_on_cover(document, "cover_methodology")]
    places += document.sections("category")
    named = next(filter(None, (list(_codes(document, place)) for place in places)), None)
    if not named:
        return None, None
    applied = [
        (code, span)
        for code, span in named
        if not has("methodology_not_applied", document[Span(document.sentence(span.start, 120).start, span.start)])
    ] or named
    main, place = applied[0]
    # Another code is applied too only if it has a version; the rest are passing mentions.
    codes = [main, *(code for code, span in applied if _version_at(document, code, span, 160))]
    versions = [
        version
        for section in places
        for code, span in _codes(document, section)
        if code == main and (version := _version_at(document, main, span, min(_VERSION_REACH, section.end - span.end)))
    ]
    versions = versions or _version_before(document, places[0], place) or _commonest_version(document, main)
    methodologies = document.state(list(dict.fromkeys(codes)), place)
    if not versions:
        return methodologies, None
    number, span = versions[0]
    others = {_release(other): (other, at) for other, at in versions if _release(other) != _release(number)}
    also = tuple(document.state(*other) for other in others.values())
    return methodologies, replace(document.state(number, span), also=also)


def _release(version: str) -> str:
    return re.sub(r"(\.0)+$", "", ".".join(str(int(part)) for part in version.split(".")))


def _version(found: re.Match[str], span: Span) -> tuple[str, Span]:
    return re.sub(r"\s", "", found["version"]).replace(",", "."), span


def _version_at(document: Document, code: str, span: Span, reach: int) -> tuple[str, Span] | None:
    if found := document.first("version_of", Span(max(span.start - 130, 0), span.start)):
        return _version(found, Span(found.start(), span.end))
    if not (found := document.first("version", Span(span.end, span.end + reach))):
        return None
    between = Span(span.end, found.start())
    is_of_another = document.first("other_document", between) or any(c != code for c, _ in _codes(document, between))
    if is_of_another or pattern("of_other_document").match(document.text, found.end()):
        return None
    return _version(found, Span(span.start, found.end()))


def _version_before(document: Document, section: Span, code: Span) -> list[tuple[str, Span]]:
    """As where the title and version come first, and the code on a later line."""
    lead = Span(section.start, min(code.start, section.end))
    found = None if document.first("other_document", lead) else document.first("version", lead)
    return [_version(found, Span(*found.span()))] if found else []


def _commonest_version(document: Document, main: str) -> list[tuple[str, Span]]:
    spans = [span for code, span in _codes(document, document.part("main")) if code == main]
    versions = [version for span in spans if (version := _version_at(document, main, span, 30))]
    counts = Counter(_release(number) for number, _ in versions)
    return sorted(versions, key=lambda version: -counts[_release(version[0])])[:1]


def _scale(document: Document, methodologies: Stated | None) -> Stated | None:
    scale = meaning_of("scales", methodologies.value[0]) if methodologies else None
    return replace(methodologies, value=scale) if methodologies and scale else None
