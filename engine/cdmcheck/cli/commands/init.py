"""`cdmcheck init`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from cdmcheck.cli.options import RulesetFolders
from cdmcheck.cli.output import say
from cdmcheck.common.errors import InputError, Place, UnreadableError

if TYPE_CHECKING:
    from cdmcheck.rules.schema import Ruleset


def _write_sites(ruleset: "Ruleset", output: Path | None, example: bool, force: bool) -> None:
    from cdmcheck.common.files import write_atomically
    from cdmcheck.screening.outlines.tables import SUFFIXES, sites_table

    if output is None:
        print(sites_table(ruleset, ".csv", example).decode("utf-8-sig").replace("\r", ""), end="")
        return
    if output.suffix.lower() not in SUFFIXES:
        raise InputError(
            [Place(str(output)).problem("", "A table of sites is CSV or xlsx.", "End it with .csv or .xlsx.")]
        )
    if output.exists() and not force:
        raise InputError([Place(str(output)).problem("", "The file exists.", "Choose another, or add --force.")])
    write_atomically(output, sites_table(ruleset, output.suffix.lower(), example))
    say(f"Wrote {output}. Next: cdmcheck screen {output}")


def register(app: typer.Typer) -> None:
    @app.command()
    def init(
        methodology: Annotated[str, typer.Argument(metavar="METHODOLOGY", help="Such as AM0115, or TOOL01.")],
        output: Annotated[
            Path | None, typer.Option("--output", "-o", help="The file to write: .yaml, .xlsx or .json.")
        ] = None,
        example: Annotated[bool, typer.Option("--example", help="Write the worked example instead.")] = False,
        sites: Annotated[
            bool, typer.Option("--sites", help="Write a table of sites to screen instead: .csv or .xlsx.")
        ] = False,
        force: Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")] = False,
        rulesets: RulesetFolders = None,
    ) -> None:
        """Write a case to fill in, with every question, unit and accepted proof."""
        from cdmcheck.cases.blank import blank_yaml
        from cdmcheck.cases.case import FORMAT
        from cdmcheck.cases.formats import read_source, write_source
        from cdmcheck.cases.saving import check_target, save
        from cdmcheck.common.resources import SCENARIOS
        from cdmcheck.readers.attachments import Attachments
        from cdmcheck.readers.source import from_plain
        from cdmcheck.rules.library import find_ruleset

        try:
            ruleset = find_ruleset(methodology, rulesets or ())
        except UnreadableError as error:
            raise InputError([Place().problem("", error.message, error.fix)]) from error
        if sites:
            _write_sites(ruleset, output, example, force)
            return
        worked = SCENARIOS / f"{ruleset.id.lower()}.yaml"
        if example and not worked.is_file():
            raise InputError([Place().problem("", f"{ruleset.id} has no worked example.", "Leave out --example.")])
        text = worked.read_text(encoding="utf-8") if example else blank_yaml(ruleset)
        if output is None:
            print(text, end="")
            return
        check_target(output, force)
        is_yaml = output.suffix.lower() in (".yaml", ".yml")
        source = read_source(text.encode(), worked.name, [])
        if not example and output.suffix.lower() == ".xlsx":
            source = from_plain({"format": FORMAT, "methodology": ruleset.id}, Place())
        content = text.encode() if is_yaml else write_source(source, ruleset, output.suffix)
        say(f"{save(output, content, source, Attachments.beside(SCENARIOS))} Next: cdmcheck evaluate {output}")
