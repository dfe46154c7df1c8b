"""A screening as JSON in the order of the rows, or as a ranked CSV file or workbook."""

import csv
import io
import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from itertools import groupby
from typing import NamedTuple, TypeAlias

from cdmcheck.common import formatting
from cdmcheck.screening.outcomes import Assumption, Outcome, Screening, Site, SiteDoubt

Cell: TypeAlias = str | int | float | None

CAVEAT = "Screening takes every fact at its word and asks for no proof. It is not a validation."
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "＝", "＋", "－", "＠")
_LONGEST_CELL = 32_767
_LINE_HEIGHT = 15
_MOST_LINES = 12
_CELL = {"valign": "top", "text_wrap": True}
_SHADES = {"eligible": "#C6EFCE", "undetermined": "#FFEB9C", "not_eligible": "#FFC7CE"}


class _Column(NamedTuple):
    header: str
    width: int
    number_format: str = "General"


_COLUMNS = (
    _Column("rank", 8, "0_)"),
    _Column("name", 30),
    _Column("methodology", 15),
    _Column("verdict", 14),
    _Column("irr", 9, "0.00%"),
    _Column("benchmark", 13, "0.0%"),
    _Column("credits_per_year", 18, "#,##0"),
    _Column("break_even_credit_price", 25, "#,##0.00_)"),
    _Column("credit_price_unit", 18),
    _Column("failed", 24),
    _Column("what_fails", 50),
    _Column("what_would_have_to_change", 50),
    _Column("open_questions", 17, "0_)"),
    _Column("next_questions", 60),
    _Column("could_fit", 18),
    _Column("ruled_out", 30),
    _Column("error", 50),
    _Column("row", 7),
    _Column("outlook", 12),
    _Column("what_would_turn_it", 50),
    _Column("doubts", 60),
    _Column("caveats", 50),
    _Column("assumptions", 40),
    _Column("borrowed", 50),
)


def json_lines(result: Screening) -> Iterator[str]:
    """One JSON document, a site to a line, so that a long table is never held as one text."""
    encode = json.JSONEncoder(ensure_ascii=False, allow_nan=False, check_circular=False).encode
    ranks = {site.row: rank for rank, site in result.ranked}
    columns = [asdict(use) | {"candidates": [key for key, _ in use.candidates]} for use in result.columns]
    head = {"format": 1, "counts": result.counts, "notes": [CAVEAT, *result.notes], "columns": columns}
    yield f'{encode(head | {"sources": result.sources})[:-1]}, "sites": [\n'
    for count, site in enumerate(result.sites, 1):
        yield encode(site.to_dict(ranks[site.row])) + (",\n" if count < len(result.sites) else "\n")
    yield "]}\n"


def as_json(result: Screening) -> bytes:
    content = io.BytesIO()
    content.writelines(line.encode(errors="replace") for line in json_lines(result))
    return content.getvalue()


def as_csv(result: Screening) -> bytes:
    """With the byte-order mark that tells Excel the encoding."""
    content = io.BytesIO()
    text = io.TextIOWrapper(content, "utf-8-sig", "replace", newline="")
    csv.writer(text).writerows(map(_inert, row) for row in _rows(result))
    text.flush()
    return content.getvalue()


def as_xlsx(result: Screening) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    columns = (*_COLUMNS, *(_Column(header, 20) for header in result.other_headers))
    with xlsxwriter.Workbook(content, {"constant_memory": True}) as book:
        sheet, notes = book.add_worksheet("Sites"), book.add_worksheet("Notes")
        for index, column in enumerate(columns):
            sheet.set_column(index, index, column.width, book.add_format(_CELL | {"num_format": column.number_format}))
        heading = book.add_format(_CELL | {"bold": True, "bottom": 1, "text_wrap": False})
        shades = {verdict: book.add_format(_CELL | {"bg_color": shade}) for verdict, shade in _SHADES.items()}
        for number, row in enumerate(_rows(result)):
            lines = 1
            for index, cell in enumerate(row):
                if isinstance(cell, str) and cell:
                    style = heading if not number else shades.get(cell) if columns[index].header == "verdict" else None
                    sheet.write_string(number, index, cell[:_LONGEST_CELL], style)
                    lines = max(lines, 1 + len(cell) // columns[index].width if number else 1)
                elif isinstance(cell, int | float):
                    sheet.write_number(number, index, cell)
            sheet.set_row(number, _LINE_HEIGHT * min(lines, _MOST_LINES))
        sheet.freeze_panes(1, 2)
        sheet.autofilter(0, 0, len(result.sites), len(columns) - 1)
        notes.set_column(0, 0, 120, book.add_format({"text_wrap": True}))
        for number, note in enumerate((CAVEAT, *result.notes, *assumptions_in_words(result))):
            notes.write_string(number, 0, note[:_LONGEST_CELL])
    return content.getvalue()


def ruled_out(site: Site) -> list[str]:
    return [
        f"{trial.methodology}: {formatting.join(formatting.lower_first(failure.title) for failure in trial.failures)}"
        for trial in site.ruled_out
    ]


def doubt_in_words(doubt: SiteDoubt) -> str:
    return f"{'Explained' if doubt.settled else doubt.weight.capitalize()}: {doubt.message}"


def doubts_in_words(doubts: Iterable[SiteDoubt]) -> Iterator[str]:
    """One that is raised for several periods or plants is told once."""
    for _, alike in groupby(doubts, lambda doubt: (doubt.id.partition("-")[0], doubt.weight, doubt.settled)):
        first, *more = alike
        yield doubt_in_words(first) + (f" Likewise in {formatting.count(len(more), 'more place')}." if more else "")


def owning_up(outcome: Outcome) -> Iterator[str]:
    if outcome.borrowed:
        yield f"From the base case: {formatting.join(each.label for each in outcome.borrowed)}."
    if outcome.lapsed:
        yield f"Its figures differ, so it cannot rely on the base case's judgement {formatting.join(outcome.lapsed)}."


def assumptions_in_words(result: Screening) -> Iterator[str]:
    """Each that any site makes, as the first such site has it."""
    firsts: dict[tuple[str | None, str], Assumption] = {}
    for site in result.sites:
        for each in site.assumptions:
            firsts.setdefault((site.methodology, each.id), each)
    for (methodology, key), each in firsts.items():
        yield f"{methodology} assumes, as {key}: {each.text} Source: {each.source}"


def _rows(result: Screening) -> Iterator[tuple[Cell, ...]]:
    yield (*(column.header for column in _COLUMNS), *result.other_headers)
    for rank, site in result.ranked:
        outcome = site.outcome or Outcome(None, "error")
        figures, failures = outcome.figures, outcome.failures
        yield (
            *(rank, site.name, site.methodology, outcome.verdict, figures.irr, figures.benchmark),
            None if figures.credits_per_year is None else int(figures.credits_per_year),
            *(figures.break_even_credit_price, figures.credit_price_unit),
            ", ".join(failure.id for failure in failures),
            " ".join(f"{failure.title} ({failure.reference}): {failure.finding}" for failure in failures),
            " ".join(dict.fromkeys(failure.change for failure in failures)),
            len(outcome.missing) if site.outcome else None,
            " ".join(f"{each.question} [{each.fact}]" for each in outcome.next_questions),
            *(", ".join(site.could_fit), "; ".join(ruled_out(site)), site.error, site.row),
            *(outcome.outlook, " ".join(outcome.reversals), " ".join(doubts_in_words(outcome.doubts))),
            " ".join(outcome.caveats),
            *(", ".join(each.id for each in outcome.assumptions), " ".join(owning_up(outcome)), *site.others),
        )


def _inert(cell: Cell) -> Cell:
    """A spreadsheet would run text that starts like a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.lstrip(" ").startswith(_FORMULA_STARTS) else cell
