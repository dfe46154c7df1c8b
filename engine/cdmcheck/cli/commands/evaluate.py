"""`cdmcheck evaluate`."""

from typing import Annotated

import typer

from cdmcheck.cli.options import AsJson, CasePath, RulesetFolders, Screening
from cdmcheck.rules.engines import EngineName


def register(app: typer.Typer) -> None:
    @app.command()
    def evaluate(
        case: CasePath,
        as_json: AsJson = False,
        full: Annotated[bool, typer.Option("--full", help="Also print every justification, table and note.")] = False,
        screening: Screening = False,
        strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 unless the case is eligible.")] = False,
        engine: Annotated[EngineName, typer.Option(help="The rule engine. Both give the same result.")] = "native",
        rulesets: RulesetFolders = None,
    ) -> None:
        """Give the verdict on a case, with its reasons, open questions and credits."""
        import cdmcheck

        loaded = cdmcheck.load_case(case, rulesets=rulesets or ())
        assessment = cdmcheck.evaluate(loaded, screening=screening, engine=engine)
        if as_json:
            print(assessment.to_json())
        else:
            from cdmcheck.cli.views.assessment import show_assessment

            show_assessment(assessment, full=full)
        if strict and assessment.verdict != "eligible":
            raise typer.Exit(1)
