"""A risk analysis in the terminal."""

from collections.abc import Iterable, Iterator, Sequence

from rich.console import RenderableType

from cdmcheck.cli.output import console
from cdmcheck.cli.views.blocks import bullets, heading, plain, table
from cdmcheck.common import formatting
from cdmcheck.screening.risk.phrases import LEGEND, at_most, chance, doubt_lines, if_believed, input_row, range_rows
from cdmcheck.screening.risk.results import Risk

_MOST_INPUTS = 10


def show_risk(risk: Risk) -> None:
    terminal = console()
    for index, each in enumerate((risk, *risk.units)):
        terminal.print("\n" * bool(index), end="")
        for part in _parts(each):
            terminal.print(part)


def _table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> Iterator[RenderableType]:
    if listed := list(rows):
        yield from ("", table(headers, listed))


def _parts(risk: Risk) -> Iterator[RenderableType]:
    verdict = formatting.words(risk.verdict)
    yield plain(f"{risk.name}, under {risk.methodology}: {verdict} as it stands", "bold")
    yield plain(f"{formatting.count(risk.draws, 'draw')}, seed {risk.seed}\n", "dim")
    yield plain(f"Probability of being additional  {chance(risk.probability_additional)}{if_believed(risk)}", "bold")
    yield plain(f"Probability of being eligible    {chance(risk.probability_eligible)}{at_most(risk)}")
    yield from _table(("", "As it stands", "P10 (low)", "P50", "P90 (high)"), range_rows(risk))
    rules = [(rule.title, chance(rule.probability_failed), chance(rule.probability_period_lost)) for rule in risk.rules]
    width = 3 if any(rule.probability_period_lost for rule in risk.rules) else 2
    yield from _table(("Rule", "Fails", "Costs a period")[:width], (row[:width] for row in rules))
    if not risk.units and (inputs := [each for each in risk.inputs if each.effects][:_MOST_INPUTS]):
        yield from _table(("What matters most", "P10 to P90", "NPV", "Credits", "Eligibility"), map(input_row, inputs))
        yield plain(LEGEND, "dim")
    if risk.doubts:
        yield from (heading("Doubts"), bullets(doubt_lines(risk)))
    for note in risk.notes:
        yield plain(f"\n{note}")
