"""The table of sites to fill in, with a column for each of an outline's figures."""

import csv
import io

from cdmcheck.common.errors import InputError, Place
from cdmcheck.rules.outline_schema import CURRENCY, Figure
from cdmcheck.rules.schema import Ruleset

SUFFIXES = (".csv", ".xlsx")
_EXAMPLE = "Example (invented)"


def sites_table(ruleset: Ruleset, suffix: str, example: bool = False) -> bytes:
    """Raises InputError for a ruleset that has no outline."""
    if not ruleset.outline:
        fix = "Leave out --sites to write a full case."
        raise InputError([Place().problem("", f"{ruleset.id} has no outline to screen sites with.", fix)])
    figures = sorted(ruleset.outline.figures.items(), key=lambda item: _rank(*item))
    headers = ["Site", "Methodology", *(_header(figure) for _, figure in figures)]
    row = [_EXAMPLE * example, ruleset.id, *(_example(figure) * example for _, figure in figures)]
    if suffix == ".xlsx":
        return _workbook(headers, row, [figure for _, figure in figures])
    text = io.StringIO()
    csv.writer(text).writerows([headers, row])
    return text.getvalue().encode("utf-8-sig")


def _rank(name: str, figure: Figure) -> int:
    """What must be given comes before what is assumed."""
    return 0 if name in ("country", CURRENCY) else 1 if figure.is_needed else 2 if not figure.optional else 3


def _header(figure: Figure) -> str:
    unit = figure.shown_unit.replace(" a year", "/yr")
    return f"{figure.label} ({unit})" if unit else figure.label


def _example(figure: Figure) -> str:
    return figure.example.removesuffix(" %")


def _workbook(headers: list[str], row: list[str], figures: list[Figure]) -> bytes:
    import xlsxwriter

    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"strings_to_numbers": True, "strings_to_formulas": False}) as book:
        sheet, guide = book.add_worksheet("Sites"), book.add_worksheet("Guide")
        heading = {"bold": True, "text_wrap": True, "valign": "top", "bottom": 1}
        needed, other = book.add_format(heading | {"bg_color": "#DDEBF7"}), book.add_format(heading)
        sheet.write_row(0, 0, headers[:2], needed)
        for index, figure in enumerate(figures, 2):
            sheet.write(0, index, headers[index], needed if figure.is_needed else other)
            sheet.write_comment(0, index, figure.question)
        sheet.write_row(1, 0, row)
        sheet.set_column(0, len(headers) - 1, 17)
        sheet.set_row(0, 48)
        sheet.freeze_panes(1, 1)
        guide.set_column(0, 2, 55, book.add_format({"text_wrap": True, "valign": "top"}))
        guide.write_row(0, 0, ("Column", "Question", "If it is left empty"), other)
        for index, figure in enumerate(figures, 1):
            empty = f"It is assumed. {figure.source}" if figure.assume else "It is not needed."
            lacking = "The site gets no outlook, unless something else rules it out."
            guide.write_row(index, 0, (headers[index + 1], figure.question, lacking if figure.is_needed else empty))
    return content.getvalue()
