"""Reading a template's Markdown into blocks."""

from collections.abc import Iterator
from dataclasses import replace

from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode

from cdmcheck.reports.document.blocks import LINE_BREAK, Block, Heading, Items, Notice, Paragraph, Span, Table, Text
from cdmcheck.reports.document.slots import Slots

_CAPTION = "Table:"
# Only what all three formats can show. Anything else, HTML included, stays as typed.
_SYNTAX = ("heading", "list", "blockquote", "table", "emphasis", "backticks", "escape", "entity", "newline")


def blocks_of(markdown: str, slots: Slots) -> Iterator[Block]:
    caption: Text = ()
    for node in SyntaxTreeNode(MarkdownIt("zero").enable(_SYNTAX).parse(markdown)).children:
        texts = _texts(node, slots)
        if node.type == "heading":
            yield Heading(int(node.tag[1]) - 1, texts[0])
        elif node.type == "blockquote":
            yield Notice(texts)
        elif node.type in ("bullet_list", "ordered_list"):
            yield Items(texts, numbered=node.type == "ordered_list")
        elif node.type == "table":
            yield _table(node, slots, caption)
            caption = ()
        elif standing_alone := slots.blocks(written := node.children[0].content):
            yield from standing_alone
        elif written.startswith(_CAPTION) and node.next_sibling and node.next_sibling.type == "table":
            first, *rest = texts[0]
            caption = (replace(first, text=first.text.removeprefix(_CAPTION).lstrip()), *rest)
        elif texts[0]:
            yield Paragraph(texts[0])


def _table(node: SyntaxTreeNode, slots: Slots, caption: Text) -> Table:
    header, *rows = (row for part in node.children for row in part.children)
    right_aligned = tuple("right" in str(cell.attrs.get("style")) for cell in header.children)
    return Table(_texts(header, slots), tuple(_texts(row, slots) for row in rows), right_aligned, caption)


def _texts(node: SyntaxTreeNode, slots: Slots) -> tuple[Text, ...]:
    return tuple(_merged(_spans(child, slots, Span(""))) for child in node.walk() if child.type == "inline")


def _spans(node: SyntaxTreeNode, slots: Slots, style: Span) -> Iterator[Span]:
    for child in node.children:
        if child.type in ("strong", "em"):
            inner = replace(style, bold=True) if child.type == "strong" else replace(style, italic=True)
            yield from _spans(child, slots, inner)
        elif child.type in ("softbreak", "hardbreak"):
            yield replace(style, text=" " if child.type == "softbreak" else LINE_BREAK)
        else:
            yield from slots.spans(child.content, replace(style, code=child.type == "code_inline"))


def _merged(spans: Iterator[Span]) -> Text:
    """Neighbours of one style become one span, so that Word holds a sentence in one run."""
    merged: list[Span] = []
    for span in spans:
        # A phrase that turns out empty leaves the spaces on both its sides.
        if span.text.startswith(" ") and (not merged or merged[-1].text.endswith(" ")):
            span = replace(span, text=span.text.lstrip(" "))
        if span.text.startswith(",") and merged:
            merged[-1] = replace(merged[-1], text=merged[-1].text.rstrip(" "))
        if merged and LINE_BREAK not in (span.text, merged[-1].text) and replace(merged[-1], text=span.text) == span:
            merged[-1] = replace(span, text=merged[-1].text + span.text)
        elif span.text:
            merged.append(span)
    return tuple(merged)
