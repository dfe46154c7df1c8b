"""`cdmcheck report`."""

from pathlib import Path
from typing import Annotated

import typer

from cdmcheck.cli.options import CasePath, RulesetFolders, Screening
from cdmcheck.cli.output import say
from cdmcheck.common.errors import InputError, Place
from cdmcheck.common.files import write_atomically
from cdmcheck.common.formatting import words
from cdmcheck.reports.sections import SECTIONS

_OTHER_ENDINGS = {"htm": "html", "markdown": "md"}
_SECTIONS = ", ".join(f"{name} ({number})" if number else name for name, number in SECTIONS.items())


def _export_templates(folder: Path | None) -> None:
    if folder is None:
        return
    from cdmcheck.reports.document.templating import SHIPPED

    shipped = sorted(SHIPPED.iterdir())
    if taken := [folder / path.name for path in shipped if (folder / path.name).exists()]:
        raise InputError([Place(str(taken[0])).problem("", "The file exists.", "Choose an empty or a new folder.")])
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = f"The folder cannot be made ({error.strerror})."
        raise InputError([Place(str(folder)).problem("", message, "Choose another.")]) from error
    for path in shipped:
        write_atomically(folder / path.name, path.read_bytes())
    say(f"Wrote the templates to {folder}. Edit them, and add --templates {folder} to the command.")
    raise typer.Exit


def _format_of(output: Path, case: Path) -> str:
    from cdmcheck.reports.formats import MEDIA_TYPES

    ending = output.suffix.lower().removeprefix(".")
    format, place = _OTHER_ENDINGS.get(ending, ending), Place(str(output))
    if format not in MEDIA_TYPES:
        fix = "End it in .docx, .html or .md for the document, or in .xlsx for the calculation workbook."
        raise InputError([place.problem("", "The file's name does not end in a format of the report.", fix)])
    if output.exists() and case.exists() and output.samefile(case):
        raise InputError([place.problem("", "The report would replace the case itself.", "Choose another name.")])
    return format


def register(app: typer.Typer) -> None:
    @app.command()
    def report(
        case: CasePath,
        output: Annotated[
            Path, typer.Option("--output", "-o", metavar="FILE", help="The file to write: .docx, .html, .md or .xlsx.")
        ],
        sections: Annotated[
            list[str] | None,
            typer.Option("--section", metavar="NAME", help=f"Only this part; repeat for more. {_SECTIONS}."),
        ] = None,
        templates: Annotated[
            Path | None,
            typer.Option(metavar="DIR", help="A folder of your own templates.", exists=True, file_okay=False),
        ] = None,
        export_templates: Annotated[
            Path | None,
            typer.Option(
                metavar="DIR",
                help="Copy the shipped templates there, and stop.",
                callback=_export_templates,
                is_eager=True,
            ),
        ] = None,
        screening: Screening = False,
        rulesets: RulesetFolders = None,
    ) -> None:
        """Write the PDD sections as a document, or the calculation as a workbook with live formulas."""
        import cdmcheck
        from cdmcheck.reports.formats import render_report

        format = _format_of(output, case)
        assessment = cdmcheck.evaluate(cdmcheck.load_case(case, rulesets=rulesets or ()), screening=screening)
        write_atomically(output, render_report(assessment, format, templates=templates, sections=sections or ()))
        say(f"Wrote {output}. The verdict is: {words(assessment.verdict)}.")
