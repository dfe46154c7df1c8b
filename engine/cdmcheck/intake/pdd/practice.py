"""The alternatives that a PDD lists, and its count of similar plants."""

import re
from dataclasses import dataclass

from cdmcheck.intake.pdd.document import Document, Span, Stated
from cdmcheck.intake.pdd.figures import Figure, figure, rate
from cdmcheck.intake.pdd.votes import Ballot, stated
from cdmcheck.intake.pdd.wording import has

_LIST_REACH = 1_500
_LONGEST_ITEM = 260
_ORDERS = ("1 2 3 4 5 6 7 8 9 10 11 12", "a b c d e f g h i j k l", "i ii iii iv v vi vii viii ix x")


@dataclass(frozen=True)
class FactorF:
    """F as a PDD works it out: the fraction that it writes, and its result."""

    fraction: tuple[int, int] | None
    result: Figure | None


def read_practice(document: Document) -> tuple[list[Stated], dict[str, Stated | None]]:
    """Each working of F, as the value of its place, and the fields."""
    spans = document.part("argument"), document.footnotes
    counts = {"n_all": Ballot(), "n_diff": Ballot()}
    for name, ballot in counts.items():
        # A later count has more weight, since the first is often narrowed down.
        for place, found in enumerate(document.find(name, *spans)):
            if not has("before_count", document.text[max(found.start() - 14, 0) : found.start()]):
                count = Figure(0, 1) if found["count"].isalpha() else figure(found["count"])
                ballot.add(count, Span(*found.span()), 2 + place / 100)
    for found in (*document.find("count_difference", *spans), *document.find("counts_row", *spans)):
        for name in counts:
            counts[name].add(figure(found[name]), Span(*found.span()), 1.5)
    workings = []
    for found in document.find("factor_f", *spans):
        fraction = (int(figure(found["top"]).value), int(figure(found["bottom"]).value)) if found["top"] else None
        written = found["result"]
        result = (rate(written) if "%" in written else figure(written, is_small=True)) if written else None
        if fraction:
            counts["n_diff"].add(Figure(min(fraction), 1), Span(*found.span()), 1)
            counts["n_all"].add(Figure(max(fraction), 1), Span(*found.span()), 1)
        if fraction or (result and result.value <= 1):
            workings.append(document.state(FactorF(fraction, result), Span(*found.span())))
    fields = {name: stated(document, ballot.winner(1, 1)) for name, ballot in counts.items()}
    return workings, fields | {"alternatives": _alternatives(document)}


def _alternatives(document: Document) -> Stated | None:
    argument = document.part("argument")
    for lead in document.find("alternatives_lead", argument):
        items = _list(document, Span(lead.end(), argument.end))
        texts = [" ".join(document[item].split()).strip(" ;.,:-").removesuffix("; and") for item in items]
        if len(items) >= 2 and any(has("an_alternative", text) for text in texts) and not has("criterion", texts[0]):
            return document.state(texts, Span(items[0].start, items[-1].end))
    return None


def _list(document: Document, span: Span) -> list[Span]:
    """The items of the first numbered list, each up to the end of its first sentence."""
    marks: list[re.Match[str]] = []
    order: list[str] = []
    for found in document.find("list_item", Span(span.start, min(span.end, span.start + 8 * _LIST_REACH))):
        if found.start() - (marks[-1].end() if marks else span.start) > _LIST_REACH:
            break
        number = (found["named"] or found["number"]).lower()
        if not marks:
            order = next((known.split() for known in _ORDERS if known.split()[0] == number), [])
        elif (found["name"] or "").lower() != (marks[0]["name"] or "").lower():
            continue
        elif number == order[0]:
            break
        if order[len(marks) : len(marks) + 1] == [number]:
            marks.append(found)
    items = []
    for mark, following in zip(marks, [*marks[1:], None], strict=False):
        limit = Span(mark.end(), min(following.start() if following else span.end, mark.end() + _LONGEST_ITEM))
        end = document.first("item_end", limit)
        items.append(Span(limit.start, end.start() if end else document.text.rfind("\n", 0, limit.end + 1)))
    return [item for item in items if item.end > item.start]
