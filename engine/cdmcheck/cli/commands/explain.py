"""`cdmcheck explain`."""

from typing import TYPE_CHECKING, Annotated

import typer

from cdmcheck.cli.options import CasePath, RulesetFolders, Screening
from cdmcheck.cli.output import console
from cdmcheck.common.formatting import printable

if TYPE_CHECKING:
    from rich.tree import Tree

    from cdmcheck.assessment.explanation import Node

_NAME = "A decision's id, a fact, a symbol such as BE_y, a cash-flow row, verdict, irr or total_creditable."


def register(app: typer.Typer) -> None:
    @app.command()
    def explain(
        case: CasePath,
        name: Annotated[str, typer.Argument(metavar="NAME", help=_NAME)] = "verdict",
        year: Annotated[int | None, typer.Option(help="The year of a yearly figure. Without it, the first.")] = None,
        screening: Screening = False,
        rulesets: RulesetFolders = None,
    ) -> None:
        """Show why a decision or a figure came out so, down to its inputs."""
        import cdmcheck
        from cdmcheck.assessment import explanation

        assessment = cdmcheck.evaluate(cdmcheck.load_case(case, rulesets=rulesets or ()), screening=screening)
        console().print(_tree(explanation.explain(assessment, name, year)))


def _tree(node: "Node") -> "Tree":
    from rich.text import Text
    from rich.tree import Tree

    label = Text(printable(node.label), style="bold" if node.children else "", overflow="fold")
    tree = Tree(Text("\n").join([label, *(Text(printable(line)) for line in node.details if line)]))
    tree.children = [_tree(child) for child in node.children]
    return tree
