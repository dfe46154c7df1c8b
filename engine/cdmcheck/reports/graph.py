"""The decision graph as a picture. With a case's `GraphWalk`, its path and each rule's status are marked."""

import math
from collections.abc import Collection

from cdmcheck.reports import palette
from cdmcheck.reports.graph_layout import LINE_HEIGHT, MARGIN, Box, Wire, lay_out
from cdmcheck.reports.graph_model import Use, links_of, nodes_of
from cdmcheck.reports.shapes import Diagram, Group, Line, Rectangle, Shape, Words
from cdmcheck.rules.graph import GraphWalk
from cdmcheck.rules.schema import Ruleset

# Colour, weight and dashes. Later ones are drawn over earlier ones where wires share a lane.
_STROKES: dict[Use, tuple[str, float, bool]] = {
    "unused": (palette.RULE, 1.1, False),
    "open": (palette.LOOKS["unknown"].line, 1.6, True),
    "taken": (palette.ACCENT, 2.8, False),
}
_ARROW = 8
_BADGE = 18
_LEGEND_WIDTH = 640


def graph_picture(ruleset: Ruleset, graph_walk: GraphWalk | None = None, awaited: Collection[str] = ()) -> Diagram:
    """Has `.svg()` and `.png()`. In the SVG each node is a group with `data-node`, `data-kind` and `data-status`."""
    layout = lay_out(nodes_of(ruleset, graph_walk, awaited), links_of(ruleset, graph_walk, awaited))
    wires = sorted(layout.wires, key=lambda wire: list(_STROKES).index(wire.link.use))
    groups = [*map(_wire, wires), *map(_box, layout.boxes)]
    description = f"Decision graph of {ruleset.id}"
    if graph_walk is None:
        return Diagram(description, layout.width, layout.height, tuple(groups))
    size = max(layout.width, _LEGEND_WIDTH), layout.height + 34
    return Diagram(f"{description}, with this project's path", *size, (*groups, _legend(layout.height + 14)))


def _box(box: Box) -> Group:
    node, look = box.node, box.node.look
    height, is_rule = box.bottom - box.top, node.kind in ("condition", "step")
    fill, line, ink = (look.fill, look.line, palette.INK) if look else (palette.PAPER, palette.MUTED, palette.INK)
    if node.kind == "stage":
        fill, line, ink = palette.ACCENT, palette.ACCENT, palette.PAPER
    elif node.kind == "verdict" and look:
        fill, ink = look.line, palette.PAPER
    radius = height / 2 if node.kind == "verdict" else 5
    shapes: list[Shape] = [Rectangle(box.left, box.top, box.right - box.left, height, radius, fill, line)]
    for index, text in enumerate(box.lines):
        baseline = box.top + 18.5 + index * LINE_HEIGHT
        shapes.append(Words(text, box.centre[0], baseline, 12.5, ink, centred=True, bold=not is_rule))
    if look and is_rule:
        shapes += _badge(look, box.right - 4, box.top - 1)
    title = ". ".join(filter(None, (node.title, node.cite, look.word if look and is_rule else "")))
    return Group(tuple(shapes), {"node": node.id, "kind": node.kind, "status": node.status}, title)


def _badge(look: palette.Look, x: float, y: float) -> list[Shape]:
    disc = Rectangle(x - _BADGE / 2, y - _BADGE / 2, _BADGE, _BADGE, _BADGE / 2, look.line, palette.PAPER)
    return [disc, Words(look.mark, x, y + 4.3, 12, palette.PAPER, centred=True, bold=True)]


def _wire(wire: Wire) -> Group:
    link = wire.link
    shapes = _arrow(wire.points, link.use)
    if link.label:
        colour = palette.MUTED if link.use == "unused" else _STROKES[link.use][0]
        shapes.append(Words(link.label, *wire.label_at, 10.5, colour, upright=wire.upright))
    return Group(tuple(shapes), {"from": link.source, "to": link.target, "use": link.use})


def _arrow(points: tuple[tuple[float, float], ...], use: Use) -> list[Shape]:
    colour, weight, dashed = _STROKES[use]
    (from_x, from_y), (x, y) = points[-2:]
    length = math.hypot(x - from_x, y - from_y)
    along, down = (x - from_x) / length * _ARROW, (y - from_y) / length * _ARROW
    base = x - along, y - down
    head = ((base[0] - down / 2, base[1] + along / 2), (x, y), (base[0] + down / 2, base[1] - along / 2))
    return [Line((*points[:-1], base), colour, weight, dashed), Line(head, colour, 0.5, filled=True)]


def _legend(y: float) -> Group:
    shapes: list[Shape] = []
    x: float = MARGIN + _BADGE / 2
    for look in palette.LOOKS.values():
        shapes += [*_badge(look, x, y), Words(look.word, x + 14, y + 4, 11.5)]
        x += 42 + 6 * len(look.word)
    paths: dict[Use, str] = {"taken": "Path taken", "open": "Still possible"}
    for use, word in paths.items():
        shapes += [*_arrow(((x, y), (x + 34, y)), use), Words(word, x + 40, y + 4, 11.5)]
        x += 60 + 6 * len(word)
    return Group(tuple(shapes), {"kind": "legend"})
