"""`cdmcheck risk`."""

from pathlib import Path
from typing import Annotated

import typer

from cdmcheck.cli.options import AsJson, CasePath, RulesetFolders, Screening
from cdmcheck.cli.output import print_json, say
from cdmcheck.common.errors import InputError, Place

_MOST_DRAWS = 1_000_000


def risk(
    case: CasePath,
    as_json: AsJson = False,
    draws: Annotated[int, typer.Option("--draws", min=1, max=_MOST_DRAWS, help="How many draws to make.")] = 10_000,
    seed: Annotated[int, typer.Option("--seed", min=0, help="The same seed gives the same result.")] = 0,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="CHART", help="Write a chart, as .png or .svg.")
    ] = None,
    screening: Screening = False,
    rulesets: RulesetFolders = None,
) -> None:
    """Give the probability of staying additional, and the range of the IRR and the credits."""
    from cdmcheck.cases.loading import load_case
    from cdmcheck.screening.risk.analysis import analyse_risk

    if output and output.suffix.lower() not in (".png", ".svg"):
        fix = "Give a name that ends in .png or .svg."
        raise InputError([Place(str(output)).problem("", "The chart is written as PNG or SVG.", fix)])
    found = analyse_risk(load_case(case, rulesets=rulesets or ()), draws=draws, seed=seed, screening=screening)
    if output:
        from cdmcheck.common.files import write_atomically
        from cdmcheck.screening.risk.chart import draw_chart

        write_atomically(output, draw_chart(found, output.suffix.lower()[1:]))
    if as_json:
        print_json(found.to_dict())
    else:
        from cdmcheck.cli.views.risk import show_risk

        show_risk(found)
    if output:
        say(f"Wrote {output}.")


def register(app: typer.Typer) -> None:
    app.command()(risk)
