"""`cdmcheck read`."""

from pathlib import Path
from typing import Annotated

import typer

from cdmcheck.cli.options import AsJson, RulesetFolders
from cdmcheck.cli.output import print_json, say


def read(
    pdd: Annotated[
        Path, typer.Argument(metavar="PDD", help="A PDD as a PDF, or a folder of them.", show_default=False)
    ],
    as_json: AsJson = False,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output",
            "-o",
            metavar="FILE",
            help="Write a draft case as .yaml, .json or .xlsx. For a folder, write its table as .xlsx or .json.",
        ),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
    rulesets: RulesetFolders = None,
) -> None:
    """Read what a PDD states from its PDF, with the page of each value, and draft a case from it."""
    from cdmcheck.intake.pdd.folders import read_file
    from cdmcheck.intake.pdd.pdf import refusal

    if pdd.is_dir():
        from cdmcheck.cli.pdd_folder import run_folder

        if output and output.exists() and not force:
            raise refusal(str(output), "The file already exists.", "Choose another name, or add --force to replace it.")
        run_folder(pdd, as_json, output, (), audited=False)
        return
    if output:
        from cdmcheck.cases.saving import check_target

        check_target(output, force)
    reading = read_file(pdd)
    if as_json:
        print_json(reading.to_dict())
    else:
        from cdmcheck.cli.views.reading import show_reading

        show_reading(reading)
    if output:
        from cdmcheck.cases.formats import write_source
        from cdmcheck.cases.loading import ruleset_of
        from cdmcheck.common.files import write_atomically
        from cdmcheck.intake.pdd.drafting import draft_case

        draft = draft_case(reading, rulesets or ())
        ruleset = ruleset_of(draft, rulesets or (), [])
        write_atomically(output, write_source(draft, ruleset, output.suffix))
        say(f"Wrote {output}, a draft under {ruleset.id}. `cdmcheck evaluate` lists what it leaves open.")


def register(app: typer.Typer) -> None:
    app.command()(read)
