"""A screening in the terminal: the ranked list, then what holds each site back."""

from collections.abc import Iterator

from rich import box
from rich.table import Table

from cdmcheck.cli.output import console
from cdmcheck.cli.views.blocks import bullets, grid, heading, plain
from cdmcheck.common import formatting
from cdmcheck.screening.exports import CAVEAT, doubts_in_words, owning_up, ruled_out
from cdmcheck.screening.outcomes import Borrowed, Figures, Screening, Site

_COLOURS = {"eligible": "green", "not_eligible": "red", "undetermined": "yellow", "error": "magenta"}
_COLOURS |= {"promising": "green", "marginal": "yellow", "ruled_out": "red"}
_NOT_READ = {"unread": "NOT READ: map or dismiss it", "own": "your own", "dismissed": "dismissed"}
_MOST_ERRORS, _MOST_ASSUMPTIONS, _MOST_NAMED, _WIDEST_HEADER = 10, 3, 6, 40
_FIGURES = ("IRR", "Credits a year", "Break-even price")


def show_screening(result: Screening, most: int) -> None:
    """The best `most` sites, and the first rows with an error."""
    judged = [(rank, site) for rank, site in result.ranked if rank]
    shown = judged[:most] + result.ranked[len(judged) :][:_MOST_ERRORS]
    terminal = console()
    lists = [site.borrowed for _, site in shown if site.outcome]
    common = [name for name in lists[0] if all(name in own for own in lists)] if lists else []
    counts = ", ".join(
        formatting.count(count, key) if key == "error" else f"{count:,} {formatting.words(key)}"
        for key, count in result.counts.items()
        if count
    )
    if mapping := list(_mapping(result)):
        terminal.print(plain("Columns", "bold"), grid([plain(cell) for cell in row] for row in mapping), "")
    terminal.print(plain(f"{formatting.count(len(result.sites), 'site')}: {counts}\n", "bold"))
    terminal.print(_ranking(shown))
    if hidden := len(result.sites) - len(shown):
        terminal.print(plain(f"And {hidden:,} more, which the CSV, xlsx and JSON results list."))
    for caveat, names in _caveats(shown):
        terminal.print(plain(f"\n{formatting.join(names)}: {caveat}" if len(names) < _MOST_NAMED else f"\n{caveat}"))
    for rank, site in shown:
        if details := list(_details(site, common)):
            terminal.print(heading(f"{rank}. {site.name}" if rank else site.name))
            terminal.print(grid((plain(f"  {label:<9}", "dim"), plain(text)) for label, text in details))
    if common:
        terminal.print(
            heading("Each of these takes from the base case"), plain(", ".join(name.label for name in common)), sep="\n"
        )
    for methodology, assumptions in _assumed(shown).items():
        terminal.print(heading(f"Assumed under {methodology}, unless a row says otherwise"))
        terminal.print(bullets(assumptions.values()))
    terminal.print(plain(f"\n{CAVEAT}", "dim"))


def _mapping(result: Screening) -> Iterator[tuple[str, str]]:
    """But for the headers that spell out their field."""
    for use in result.columns:
        key = (use.target or "").rpartition(".")[2]
        if use.state != "matched" or not (use.header.startswith((key, use.target or key))):
            read = f"{use.target}, in {use.unit}" if use.unit else use.target
            yield f"  {use.header[:_WIDEST_HEADER]}", f"-> {read}" if read else _NOT_READ[use.state]


def _caveats(shown: list[tuple[int | None, Site]]) -> Iterator[tuple[str, list[str]]]:
    """Each once, with its sites. Where theirs end in figures of their own, the sentences that they share."""
    found: dict[str, list[tuple[str, list[str]]]] = {}
    for _, site in shown:
        for caveat in site.outcome.caveats if site.outcome else ():
            found.setdefault(caveat.partition(". ")[0], []).append((site.name, caveat.split(". ")))
    for alike in found.values():
        shared = [first for first, *rest in zip(*(own for _, own in alike), strict=False) if set(rest) <= {first}]
        yield f"{'. '.join(shared).rstrip('.')}.", [name for name, _ in alike]


def _assumed(shown: list[tuple[int | None, Site]]) -> dict[str | None, dict[str, str]]:
    found: dict[str | None, dict[str, str]] = {}
    for _, site in shown:
        for each in site.assumptions:
            found.setdefault(site.methodology, {}).setdefault(each.id, f"{each.text} ({each.source.rstrip('.')})")
    return found


def _ranking(shown: list[tuple[int | None, Site]]) -> Table:
    figures = [_figures(site.outcome.figures if site.outcome else Figures()) for _, site in shown]
    filled = [index for index in range(len(_FIGURES)) if any(row[index] not in ("", "0") for row in figures)]
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    table.add_column("#", justify="right", no_wrap=True)
    table.add_column("Site", overflow="fold")
    table.add_column("Methodology", overflow="fold")
    # An outline's verdict says less than its outlook.
    by_outlook = any(site.assumptions for _, site in shown)
    table.add_column("Outlook" if by_outlook else "Verdict", no_wrap=True)
    for index in filled:
        table.add_column(_FIGURES[index], justify="right", overflow="fold")
    for (rank, site), own in zip(shown, figures, strict=True):
        verdict = site.outcome.verdict if site.outcome else "error"
        verdict = (by_outlook and site.outcome and site.outcome.outlook) or verdict
        cells = (plain(site.name), plain(site.methodology or "?"), plain(formatting.words(verdict), _COLOURS[verdict]))
        table.add_row(str(rank or ""), *cells, *(plain(own[index]) for index in filled))
    return table


def _figures(figures: Figures) -> tuple[str, ...]:
    price = figures.break_even_credit_price
    return (
        "" if figures.irr is None else f"{figures.irr * 100:,.2f} %",
        "" if figures.credits_per_year is None else f"{int(figures.credits_per_year):,}",
        "" if price is None else formatting.money(price, figures.credit_price_unit or ""),
    )


def _details(site: Site, common: list[Borrowed]) -> Iterator[tuple[str, str]]:
    if site.outcome is None:
        yield "Error", site.error or ""
        return
    if site.trials and site.could_fit:
        yield "Could fit", ", ".join(site.could_fit)
    if site.ruled_out:
        yield "Ruled out", "; ".join(ruled_out(site))
    for failure in site.outcome.failures:
        yield "Fails", f"{failure.title} ({failure.reference}). {failure.finding}"
        yield "To pass", failure.change
    yield from (("Marginal", reversal) for reversal in site.outcome.reversals)
    yield from (("Doubt", text) for text in doubts_in_words(site.outcome.doubts))
    own = tuple(name for name in site.borrowed if name not in common)
    yield from (("Base", text) for text in owning_up(site.outcome._replace(borrowed=own)))
    if site.outcome.failures:
        return
    moving = [each for each in site.assumptions if each.effect.startswith("With")][:_MOST_ASSUMPTIONS]
    yield from (("" if index else "Assumes", f"{each.text} {each.effect}") for index, each in enumerate(moving))
    # Those that an outline assumes are listed once, for all sites.
    assumed = {each.id for each in site.assumptions}
    questions = [question for question in site.outcome.next_questions if question.fact not in assumed]
    for index, question in enumerate(questions):
        yield "" if index else "Ask next", f"{question.question} [{question.fact}]"
    if more := sum(question.fact not in assumed for question in site.outcome.missing) - len(questions):
        yield "", f"And {formatting.count(more, 'more question')}."
