"""The decision graph in the languages of Graphviz and Mermaid."""

import re

from cdmcheck.reports import palette
from cdmcheck.reports.graph_model import Node, links_of, nodes_of
from cdmcheck.reports.plain_text import wrapped, writable
from cdmcheck.rules.graph import GraphWalk
from cdmcheck.rules.schema import Ruleset

_LETTERS = 32
_DOT_SHAPES = {"stage": "tab", "verdict": "ellipse", "dispatch": "note"}
_DOT_STROKES = {
    "unused": "",
    "open": f', style=dashed, color="{palette.LOOKS["unknown"].line}"',
    "taken": f', penwidth=3, color="{palette.ACCENT}"',
}
_MERMAID_SHAPES = {"stage": '[["{}"]]', "verdict": '(["{}"])'}
_MERMAID_ARROWS = {"unused": "-->", "open": "-.->", "taken": "==>"}


def graph_dot(ruleset: Ruleset, graph_walk: GraphWalk | None = None) -> str:
    lines = [
        f"digraph {_quoted(ruleset.id)} {{",
        f'  node [shape=box, style=filled, fillcolor="{palette.PAPER}", fontname=Arial, fontsize=11];',
        f'  edge [color="{palette.MUTED}", fontname=Arial, fontsize=9];',
    ]
    for node in nodes_of(ruleset, graph_walk):
        shape = f", shape={_DOT_SHAPES[node.kind]}" if node.kind in _DOT_SHAPES else ""
        colours = f', fillcolor="{node.look.fill}", color="{node.look.line}"' if node.look else ""
        lines.append(f"  {_quoted(node.id)} [label={_quoted(*_label(node))}{shape}{colours}];")
    for link in links_of(ruleset, graph_walk):
        ends = f"{_quoted(link.source)} -> {_quoted(link.target)}"
        lines.append(f"  {ends} [label={_quoted(link.label)}{_DOT_STROKES[link.use]}];")
    return "\n".join([*lines, "}", ""])


def graph_mermaid(ruleset: Ruleset, graph_walk: GraphWalk | None = None) -> str:
    nodes = nodes_of(ruleset, graph_walk)
    # The prefix keeps a rule called `end` or `class` from being taken for a keyword.
    ids = {node.id: "n_" + re.sub("[^A-Za-z0-9_]", lambda found: f"_{ord(found[0])}_", node.id) for node in nodes}
    lines = ["flowchart TD"]
    for node in nodes:
        label = "<br/>".join(re.sub(r'["#&<>`$\\]', lambda found: f"#{ord(found[0])};", line) for line in _label(node))
        shape = _MERMAID_SHAPES.get(node.kind, '["{}"]').format(label)
        lines.append(f"  {ids[node.id]}{shape}{f':::{node.status}' if node.look else ''}")
    for link in links_of(ruleset, graph_walk):
        label = f'|"{link.label}"|' if link.label else ""
        lines.append(f"  {ids[link.source]} {_MERMAID_ARROWS[link.use]}{label} {ids[link.target]}")
    for status, look in palette.LOOKS.items() if graph_walk else ():
        lines.append(f"  classDef {status} fill:{look.fill},stroke:{look.line},color:{palette.INK}")
    return "\n".join([*lines, ""])


def _label(node: Node) -> list[str]:
    lines = wrapped(node.title, _LETTERS)
    if node.look is None:
        return lines
    return [*lines, f"{node.look.mark} {'The verdict' if node.kind == 'verdict' else node.look.word}"]


def _quoted(*lines: str) -> str:
    escaped = (writable(line).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for line in lines)
    return '"' + "\\n".join(escaped) + '"'
