"""An audit in the terminal."""

from rich.text import Text

from cdmcheck.audit.findings import Audit, Finding
from cdmcheck.cli.output import console
from cdmcheck.cli.views.blocks import grid, plain
from cdmcheck.common import formatting

_COLOURS = {"CAR": "red", "CL": "yellow", "FAR": "cyan"}


def show_audit(audit: Audit) -> None:
    terminal = console()
    verdict = formatting.words(audit.verdict)
    terminal.print(plain(f"{audit.case.name}, under {audit.methodology}: {verdict} as recomputed", "bold"))
    for sentence in (audit.summary, *audit.caveats):
        terminal.print(plain(sentence))
    for finding in audit.merged:
        label = plain(f"\n{finding.id}", f"bold {_COLOURS[finding.type]}")
        terminal.print(Text.assemble(label, plain(f"  {finding.title}", "bold")))
        terminal.print(grid((plain(f"  {name}", "dim"), plain(text)) for name, text in _details(finding) if text))
    for heading, sentences in audit.notes.items():
        terminal.print(plain(f"\n{heading}", "bold"))
        terminal.print(grid((plain("  -"), plain(sentence)) for sentence in sentences))


def _details(finding: Finding) -> list[tuple[str, str]]:
    return [
        ("Page", str(finding.page or "")),
        ("Claimed", finding.claimed_text),
        ("Computed", finding.computed_text),
        ("Cause", f"{finding.cause_text} ({finding.cause})" if finding.cause else ""),
        ("Finding", finding.message),
        ("Required", finding.requirement_text),
        ("To do", finding.correction),
    ]
