"""A report as blocks and passages, without the cost of writing a file."""

from itertools import count

from cdmcheck.cases.loading import build_case, read_source
from cdmcheck.common.errors import Place
from cdmcheck.common.resources import SCENARIOS
from cdmcheck.readers.attachments import Attachments
from cdmcheck.readers.source import from_plain
from cdmcheck.reports.composing import compose
from cdmcheck.reports.document.blocks import Figure, Heading, Items, Notice, Paragraph, Table, plain
from cdmcheck.reports.sections import chosen_sections


def blocks_in(assessment, *sections):
    return compose(assessment, chosen_sections(sections), None).blocks


def passages(blocks, *sections):
    """The text of each paragraph, item, caption and cell, of all sections or of those with these numbers."""
    found, section = [], ""
    for block in blocks:
        if isinstance(block, Heading) and block.level == 1:
            section = plain(block.text).partition(" ")[0]
        if not sections or section in sections:
            found += [plain(text).replace("\u00a0", " ") for text in _texts(block)]
    return found


def text_of(assessment, *sections):
    return "\n".join(passages(blocks_in(assessment, *sections)))


def _texts(block):
    match block:
        case Heading() | Paragraph():
            return [block.text]
        case Items():
            return block.items
        case Notice():
            return block.paragraphs
        case Table():
            return [block.caption, *block.header, *(cell for row in block.rows for cell in row)]
        case Figure():
            return [block.caption]
    return []


def with_a_document_for_each_citation(name):
    """A scenario in which no two places cite the same document, so that a citation shows where it was taken from."""
    data = _plain(read_source((SCENARIOS / f"{name}.yaml").read_bytes(), f"{name}.yaml", []))
    documents, copies, numbers = data.pop("evidence", {}), {}, count(1)

    def copy(key):
        copies[new := f"document-{next(numbers)}"] = documents[key] | {"title": "Document"}
        return new

    def recite(node):
        if isinstance(node, list):
            return list(map(recite, node))
        if not isinstance(node, dict):
            return node
        return {
            key: list(map(copy, _listed(item))) if key == "evidence" else recite(item) for key, item in node.items()
        }

    return build_case(from_plain(recite(data) | {"evidence": copies}, Place(name)), Attachments.beside(SCENARIOS))


def _listed(keys):
    return keys if isinstance(keys, list) else [keys]


def _plain(source):
    if isinstance(source.value, dict):
        return {key: _plain(item) for key, item in source.value.items()}
    return list(map(_plain, source.value)) if isinstance(source.value, list) else source.value
