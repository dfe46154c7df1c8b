"""`cdmcheck cashflow`: find and recompute the IRRs and NPVs of someone else's spreadsheet."""

from pathlib import Path
from typing import Annotated

import typer

from cdmcheck.cli.options import AsJson
from cdmcheck.cli.output import print_json, say
from cdmcheck.common.errors import InputError, Place


def cashflow(
    workbook: Annotated[
        Path, typer.Argument(metavar="WORKBOOK", help="An .xlsx, .xlsm, .xls or .ods file.", show_default=False)
    ],
    as_json: AsJson = False,
    sheet: Annotated[str | None, typer.Option("--sheet", metavar="NAME", help="Look on this sheet alone.")] = None,
    cell_range: Annotated[
        str | None, typer.Option("--range", metavar="B12:V12", help="Take these cells as the cash flow.")
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="CASE.yaml", help="Start a TOOL01 case from the first series."),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace the case if it exists.")] = False,
) -> None:
    """Find and recompute the IRRs and NPVs of someone else's spreadsheet."""
    from cdmcheck.cli.views.cashflow import print_check
    from cdmcheck.common.files import write_atomically
    from cdmcheck.intake.irr_workbooks.case_file import case_text
    from cdmcheck.intake.irr_workbooks.checking import check_workbook
    from cdmcheck.readers.limits import MAX_TABLE_BYTES
    from cdmcheck.readers.text import read_bytes

    if output:
        _check_output(output, force)
    check = check_workbook(read_bytes(workbook, MAX_TABLE_BYTES), str(workbook), sheet, cell_range)
    if output:
        write_atomically(output, case_text(check).encode("utf-8"))
    if as_json:
        print_json(check.to_dict())
    else:
        print_check(check)
    if output:
        say(f"Wrote {output}. Read its comments before you use it.")


def _check_output(output: Path, may_replace: bool) -> None:
    from cdmcheck.cases.saving import check_target

    if output.suffix.lower() not in (".yaml", ".yml"):
        problem = Place(str(output)).problem("", "The case is written as YAML.", "Give a name that ends in .yaml.")
        raise InputError([problem])
    check_target(output, may_replace)


def register(app: typer.Typer) -> None:
    app.command()(cashflow)
