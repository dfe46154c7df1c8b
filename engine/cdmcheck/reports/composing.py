"""Putting a document together from its sections."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from pathlib import Path

from cdmcheck.assessment.result import Assessment
from cdmcheck.reports.content.context import Pictures, context_of
from cdmcheck.reports.document.blocks import Block, Document, Figure, Heading, Table
from cdmcheck.reports.document.templating import Templates
from cdmcheck.reports.plain_text import writable
from cdmcheck.reports.provenance import stamp


def compose(assessment: Assessment, sections: Sequence[str], folder: Path | None) -> Document:
    """The verdict comes first and the hashes last, whichever sections are picked."""
    pictures = Pictures()
    templates, context = Templates(folder, pictures.find), context_of(assessment, pictures)

    def part(names: Iterable[str], of: dict[str, object]) -> list[Block]:
        return [block for name in names for block in templates.blocks(f"{name}.md.j2", of)]

    # A programme's summary by itself has a row for each unit, and not a part.
    is_brief = list(sections) == ["summary"]
    blocks = part(["title"], context)
    if assessment.units:
        units = [context_of(unit, pictures, is_unit=True) for unit in assessment.units]
        if {"summary", "emissions"} & set(sections):
            blocks += part(["programme"], context | {"units": units, "is_brief": is_brief})
        for unit in () if is_brief else units:
            blocks += _demoted(part(["title", *sections], unit))
    else:
        blocks += part(sections, context)
    blocks += part(["about"], context)
    title = writable(assessment.case.name)
    return Document(title, tuple(_numbered(blocks)), stamp(assessment), templates.source("style.css"))


def _demoted(blocks: list[Block]) -> list[Block]:
    return [replace(block, level=block.level + 1) if isinstance(block, Heading) else block for block in blocks]


def _numbered(blocks: list[Block]) -> Iterator[Block]:
    numbers = {Table: count(1), Figure: count(1)}
    for block in blocks:
        if isinstance(block, Table | Figure) and block.caption:
            yield replace(block, number=next(numbers[type(block)]))
        else:
            yield block
