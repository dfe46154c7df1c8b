"""`read` and `audit`, given a folder."""

from collections.abc import Sequence
from pathlib import Path

from cdmcheck.audit.pdd.register import SUFFIXES, Register, register_of
from cdmcheck.cli.output import print_json, say
from cdmcheck.cli.progress import Progress
from cdmcheck.cli.views.reading import show_register
from cdmcheck.common.files import write_atomically
from cdmcheck.common.formatting import count
from cdmcheck.intake.pdd.pdf import refusal


def run_folder(
    folder: Path, as_json: bool, output: Path | None, rulesets: Sequence[Path], *, audited: bool
) -> Register:
    # Before the work, which may take minutes.
    if output and output.suffix.lower() not in SUFFIXES:
        raise refusal(
            str(output), "A folder's table is written as xlsx or JSON.", "Give a name that ends in .xlsx or .json."
        )
    if output and not output.parent.is_dir():
        raise refusal(str(output), "Its folder does not exist.", "Create the folder, or name another.")
    with Progress("Audited" if audited else "Read", "PDDs") as progress:
        register = register_of(folder, audited, rulesets, progress)
    if output:
        write_atomically(output, register.render(output.suffix))
    if as_json:
        print_json(register.to_dict())
    else:
        show_register(register)
    if failed := sum(row.error is not None for row in register.rows):
        say(f"{count(failed, 'file')} of {len(register.rows):,} could not be read.")
    if output:
        say(f"Wrote {output}.")
    return register
