"""Sentences that name their quantities first and give the figures after: "A and B are 1 and 2"."""

from itertools import pairwise
from typing import Any

from cdmcheck.intake.pdd.document import Document, Span
from cdmcheck.intake.pdd.wording import mentions, pattern


def paired(document: Document, position: int, labels: str, figures: str) -> tuple[Any, Span] | None:
    """The meaning among `labels` that goes with this one of two `figures`, and the words from it to the figure."""
    sentence = document.sentence(position, 220)
    every = list(document.find(figures, sentence))
    for first, second in pairwise(every):
        is_own = position in (first.start(), second.start())
        if is_own and pattern("between_pair").fullmatch(document.text, first.end(), second.start()):
            named = mentions(labels, document[Span(sentence.start, first.start())])[-2:]
            if len(named) == 2 and named[0][0] != named[1][0]:
                (meaning, _), own = (named[1], second) if position == second.start() else (named[0], first)
                return meaning, Span(sentence.start + named[0][1].start(), own.end())
    return None
