"""`cdmcheck convert`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from cdmcheck.cli.options import CasePath, RulesetFolders
from cdmcheck.cli.output import say


def register(app: typer.Typer) -> None:
    @app.command()
    def convert(
        path: CasePath,
        output: Annotated[
            Path, typer.Option("--output", "-o", help="The file to write: .yaml, .json or .xlsx.", show_default=False)
        ],
        force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
        rulesets: RulesetFolders = None,
    ) -> None:
        """Write the same case as YAML, JSON or a workbook that marks its doubts. Your own notes are dropped."""
        from cdmcheck.assessment.case_files import case_file
        from cdmcheck.cases.loading import build_case, load_case
        from cdmcheck.cases.saving import check_target, save

        check_target(output, force)
        case = load_case(path, rulesets=rulesets or ())
        build = partial(build_case, attachments=case.attachments, rulesets=rulesets or ())
        say(save(output, case_file(case.source, case.ruleset, output.suffix, build), case.source, case.attachments))
