"""`cdmcheck audit`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cdmcheck.cli.options import AsJson, RulesetFolders
from cdmcheck.cli.output import print_json, say
from cdmcheck.common.errors import InputError, Place, Problem

if TYPE_CHECKING:
    from cdmcheck.audit.findings import Audit


def audit(
    case: Annotated[
        Path,
        typer.Argument(metavar="CASE", help="A case, a PDD as a PDF, or a folder of PDDs.", show_default=False),
    ],
    as_json: AsJson = False,
    output: Annotated[
        Path | None,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Write the findings table as .docx or .xlsx, or the .json."
        ),
    ] = None,
    workbook: Annotated[
        Path | None,
        typer.Option("--workbook", metavar="FILE", help="With a PDF: its IRR spreadsheet, to hold the PDD against."),
    ] = None,
    rulesets: RulesetFolders = None,
) -> None:
    """Check a PDD's claims and logic, and say why they are wrong. Exits with 1 if there is a CAR."""
    is_pdf = _is_pdf(case)
    if workbook and not is_pdf:
        fix = "Give one PDD as a PDF, or check the spreadsheet alone with `cdmcheck cashflow`."
        raise InputError([Place(str(case)).problem("", "--workbook goes with a PDF.", fix)])
    if case.is_dir():
        from cdmcheck.cli.pdd_folder import run_folder

        register = run_folder(case, as_json, output, rulesets or (), audited=True)
        raise typer.Exit(2 if all(row.error for row in register.rows) else int(register.has_car))
    from cdmcheck.audit.exports.formats import render_audit
    from cdmcheck.common.files import write_atomically

    format = _format_of(output, case, workbook) if output else ""
    result = _of_pdf(case, workbook, rulesets or []) if is_pdf else _of_case(case, rulesets or [])
    if output:
        write_atomically(output, render_audit(result, format))
    if as_json:
        print_json(result.to_dict())
    else:
        from cdmcheck.cli.views.audit import show_audit

        show_audit(result)
    if output:
        say(f"Wrote {output}.")
    raise typer.Exit(int(result.has_car))


def _is_pdf(path: Path) -> bool:
    """By its name, or by its start: the CDM's site gives its files no suffix."""
    try:
        # Reading from a pipe would take those bytes from the case.
        if path.is_file() and path.suffix.lower() != ".pdf":
            with path.open("rb") as file:
                return file.read(5) == b"%PDF-"
    except OSError:
        return False
    return path.suffix.lower() == ".pdf" and not path.is_dir()


def _of_pdf(path: Path, workbook: Path | None, rulesets: list[Path]) -> "Audit":
    from cdmcheck.audit.pdd.auditing import audit_pdd
    from cdmcheck.intake.irr_workbooks.checking import check_workbook
    from cdmcheck.intake.pdd.folders import read_file
    from cdmcheck.readers.limits import MAX_TABLE_BYTES
    from cdmcheck.readers.text import read_bytes

    reading = read_file(path)
    check = check_workbook(read_bytes(workbook, MAX_TABLE_BYTES), str(workbook)) if workbook else None
    return audit_pdd(reading, check, rulesets)


def _of_case(path: Path, rulesets: list[Path]) -> "Audit":
    from cdmcheck.audit.auditing import audit_source
    from cdmcheck.cases.loading import read_source
    from cdmcheck.readers.attachments import Attachments
    from cdmcheck.readers.limits import MAX_CASE_BYTES
    from cdmcheck.readers.text import read_bytes

    problems: list[Problem] = []
    source = read_source(read_bytes(path, MAX_CASE_BYTES), str(path), problems)
    return audit_source(source, Attachments.beside(path.parent), rulesets, problems)


def _format_of(output: Path, case: Path, workbook: Path | None) -> str:
    from cdmcheck.audit.exports.formats import MEDIA_TYPES

    format = output.suffix.lower().removeprefix(".")
    if format not in MEDIA_TYPES:
        fault = "The findings are written as Word, Excel or JSON.", "Give a name that ends in .docx, .xlsx or .json."
    elif output.exists() and case.exists() and output.samefile(case):
        fault = "The findings would replace the case itself.", "Choose another name."
    elif output.exists() and workbook and workbook.exists() and output.samefile(workbook):
        fault = "The findings would replace the spreadsheet itself.", "Choose another name."
    else:
        return format
    raise InputError([Place(str(output)).problem("", *fault)])


def register(app: typer.Typer) -> None:
    app.command()(audit)
