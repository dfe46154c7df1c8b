"""`cdmcheck screen`."""

import re
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cdmcheck.cli.options import AsJson, RulesetFolders
from cdmcheck.cli.output import say
from cdmcheck.cli.progress import Progress
from cdmcheck.common.errors import InputError, Place
from cdmcheck.common.formatting import count

if TYPE_CHECKING:
    from cdmcheck.screening.sites import Screener

_SUFFIXES = (".csv", ".xlsx", ".json")
_SITES_SHOWN = 100
_SITES_SHOWN_BESIDE_A_FILE = 10


def screen(
    sites: Annotated[
        Path, typer.Argument(metavar="SITES", help="A CSV file or workbook, one site a row.", show_default=False)
    ],
    base: Annotated[
        Path | None, typer.Option("--base", metavar="CASE", help="A case that supplies what a row leaves out.")
    ] = None,
    as_json: AsJson = False,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Write the ranked list as .csv or .xlsx, or the .json."),
    ] = None,
    sheet: Annotated[str, typer.Option("--sheet", metavar="NAME", help="The sheet that holds the sites.")] = "",
    mapped: Annotated[
        list[str] | None,
        typer.Option("--map", metavar="HEADER=FIELD", help="Say what a column gives. HEADER=ignore dismisses it."),
    ] = None,
    site: Annotated[
        str, typer.Option("--site", metavar="NAME", help="Write this site to -o as a case: .yaml, .xlsx or .json.")
    ] = "",
    rulesets: RulesetFolders = None,
) -> None:
    """Rank a table of candidate sites, with one verdict and outlook a row."""
    from cdmcheck.cases.loading import load_case
    from cdmcheck.common.files import write_atomically
    from cdmcheck.readers.attachments import Attachments
    from cdmcheck.readers.limits import MAX_TABLE_BYTES
    from cdmcheck.readers.text import read_bytes
    from cdmcheck.screening import exports
    from cdmcheck.screening.sites import Screener

    content = read_bytes(sites, MAX_TABLE_BYTES)
    case = load_case(base, rulesets=rulesets or ()) if base else None
    if output and not site:
        _check_output(output, [sites, base] if base else [sites])
    beside, mapping = Attachments.beside(sites.parent), dict(map(_header_and_field, mapped or ()))
    screener = Screener(
        content, str(sites), case, attachments=beside, folders=rulesets or (), sheet=sheet, mapping=mapping
    )
    if site:
        _save_case(screener, site, output)
        return
    with Progress("Screened", "sites") as progress:
        result = screener.screen(progress)
    if output:
        export = {".csv": exports.as_csv, ".xlsx": exports.as_xlsx}.get(output.suffix.lower())
        lines = (line.encode(errors="replace") for line in exports.json_lines(result))
        write_atomically(output, export(result) if export else lines)
    if as_json:
        sys.stdout.writelines(exports.json_lines(result))
    else:
        from cdmcheck.cli.views.screening import show_screening

        show_screening(result, _SITES_SHOWN_BESIDE_A_FILE if output else _SITES_SHOWN)
    for note in result.notes:
        say(note)
    if unread := [use.header for use in result.columns if use.state == "unread"]:
        say(f'Add --map "{unread[0]}=FIELD" to read a column, or --map "{unread[0]}=ignore" to dismiss it.')
    if as_json and result.counts["error"]:
        say(f"{count(result.counts['error'], 'row')} could not be screened: see `error`.")
    if output:
        say(f"Wrote {output}.")


def _header_and_field(text: str) -> tuple[str, str]:
    """Either may be a path with a row such as [name=North]."""
    if not (found := re.fullmatch(r"((?:\[[^\]]*\]|[^=])+)=(.*)", text, re.DOTALL)):
        fix = 'Write it like --map "Capex=investment", or --map "Capex=ignore".'
        raise InputError([Place().problem("--map", f"'{text}' does not say what the column gives.", fix)])
    return found[1].strip(), found[2].strip()


def _save_case(screener: "Screener", name: str, output: Path | None) -> None:
    from cdmcheck.cases.formats import write_source
    from cdmcheck.cases.saving import check_target, save

    if output and output.exists():
        raise InputError([Place(str(output)).problem("", "The file exists.", "Choose another name.")])
    if output:
        check_target(output, may_replace=False)
    case = screener.case_of(screener.row_named(name))
    for note in screener.notes_on_columns():
        say(note)
    content = write_source(case.source, case.ruleset, output.suffix if output else ".yaml")
    if output:
        say(f"{save(output, content, case.source, case.attachments)} Next: cdmcheck evaluate {output}")
    else:
        print(content.decode(), end="")


def _check_output(output: Path, inputs: list[Path]) -> None:
    """Before the work, which may take minutes."""
    if output.suffix.lower() not in _SUFFIXES:
        fault = "The list is written as CSV, xlsx or JSON.", "Give a name that ends in .csv, .xlsx or .json."
    elif not output.parent.is_dir():
        fault = "Its folder does not exist.", "Create the folder, or name another."
    elif output.exists() and any(map(output.samefile, inputs)):
        fault = "The result would replace an input.", "Give it a name of its own."
    else:
        return
    raise InputError([Place(str(output)).problem("", *fault)])


def register(app: typer.Typer) -> None:
    app.command()(screen)
