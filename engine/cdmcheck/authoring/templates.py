"""Checking the names in a rule's wording."""

from jinja2 import TemplateSyntaxError, nodes

from cdmcheck.authoring.inference import Site
from cdmcheck.authoring.shapes import ANYTHING, Shape
from cdmcheck.common.errors import suggest
from cdmcheck.rules import sentences

_CODE = "unknown-template-name"
_NOT_ALLOWED = (nodes.Include, nodes.Import, nodes.FromImport, nodes.Extends, nodes.Macro, nodes.Call, nodes.CallBlock)


def check_template(site: Site, text: str, more_filters: tuple[str, ...] = ()) -> None:
    try:
        tree = sentences.parse_template(text)
    except (TemplateSyntaxError, RecursionError) as error:
        fix = "Close each {{ with }}, each {% if %} with {% endif %} and each {% for %} with {% endfor %}."
        site.report("bad-template", f"The wording cannot be read: {str(error).rstrip('.')}.", fix)
        return
    if any(isinstance(node, _NOT_ALLOWED) for node in tree.find_all(nodes.Node)):
        fix = "Work the figure out under `let`, and show that name."
        site.report("bad-template", "Wording cannot call a function or use another template.", fix)
        return
    for node in tree.find_all((nodes.Filter, nodes.Test)):
        assert isinstance(node, nodes.Filter | nodes.Test)
        is_filter = isinstance(node, nodes.Filter)
        kind, known = ("filter", {*sentences.FILTERS, *more_filters}) if is_filter else ("test", {*sentences.TESTS})
        if node.name not in known:
            site.report("bad-template", f"'{node.name}' is not a {kind}.", suggest(node.name, sorted(known)), node.name)
    _visit_all(site, tree.body)


def _visit_all(site: Site, body: list[nodes.Node]) -> None:
    for node in body:
        if isinstance(node, nodes.Assign):
            site = _assign(site, node.target, _visit(site, node.node))
            continue
        _visit(site, node)
        # A name that is set inside an `if` can be read after it.
        for inner in node.find_all(nodes.Assign) if isinstance(node, nodes.If) else ():
            site = _assign(site, inner.target, ANYTHING)


def _assign(site: Site, target: nodes.Node, shape: Shape) -> Site:
    if isinstance(target, nodes.Name):
        return site.bind({target.name: shape})
    return site.bind({name.name: ANYTHING for name in target.find_all(nodes.Name)})


def _visit(site: Site, node: nodes.Node) -> Shape:
    if isinstance(node, nodes.Name):
        return site.lookup(node.name, _CODE)
    if isinstance(node, nodes.Getattr):
        if node.attr.startswith("_"):
            return site.report("bad-template", f"The name '{node.attr}' is not allowed.", "Remove it.", node.attr)
        return site.member(_visit(site, node.node), node.attr, _written(node.node), _CODE)
    if isinstance(node, nodes.For):
        inner = _assign(site, node.target, _visit(site, node.iter).each() or ANYTHING).bind({"loop": ANYTHING})
        _visit_all(inner, [*filter(None, [node.test]), *node.body, *node.else_])
        return ANYTHING
    _visit_all(site, list(node.iter_child_nodes()))
    return ANYTHING


def _written(node: nodes.Node) -> str:
    if isinstance(node, nodes.Getattr):
        return f"{_written(node.node)}.{node.attr}"
    return node.name if isinstance(node, nodes.Name) else "..."
