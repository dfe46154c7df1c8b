"""The sheet and the range that the user asks for."""

from cdmcheck.common.errors import UnreadableError, suggest
from cdmcheck.common.formatting import join
from cdmcheck.intake.irr_workbooks.book import Workbook
from cdmcheck.intake.irr_workbooks.cells import Cell, quoted, range_name
from cdmcheck.intake.irr_workbooks.evaluator import Evaluator, Item
from cdmcheck.intake.irr_workbooks.figures import amount
from cdmcheck.intake.irr_workbooks.formulas.model import Formula
from cdmcheck.intake.irr_workbooks.formulas.syntax import FormulaError, parse
from cdmcheck.intake.irr_workbooks.from_formulas import LONGEST_SERIES, series_of
from cdmcheck.intake.irr_workbooks.series import Series
from cdmcheck.readers.tables.sheets import CellError

_EXAMPLE = "Give one row or one column of flows, such as B12:V12."
_SHEETS_NAMED = 8


def chosen_sheet(book: Workbook, name: str) -> str:
    if (sheet := book.sheet_named(name)) is None:
        raise UnreadableError(f"There is no sheet '{name}'.", suggest(name, book.sheets))
    return sheet


def chosen_series(book: Workbook, evaluator: Evaluator, sheet: str | None, text: str) -> Series:
    """Without a sheet, the range must have figures on only one."""
    prefix, _, address = text.strip().rpartition("!")
    if prefix and "!" not in prefix:
        sheet = chosen_sheet(book, prefix[1:-1].replace("''", "'") if prefix.startswith("'") else prefix)
        text = address
    choices: dict[object, list[Item]] = {}
    for name in [sheet] if sheet else book.sheets:
        try:
            items = [_with_number(book, item) for item in evaluator.items(parse(Formula(text), Cell(name, 0, 0)))]
        except FormulaError:
            continue
        if all(item.cell for item in items):
            choices[items[0].cell] = items
    if not choices:
        raise UnreadableError(f"'{text}' is not a range or a name in the workbook that can be read.", _EXAMPLE)
    filled = [items for items in choices.values() if sum(isinstance(item.value, float) for item in items) > 1]
    if not filled:
        raise UnreadableError(f"{text} holds fewer than two numbers.", f"Check the sheet. {_EXAMPLE}")
    if len(filled) > 1:
        names = [quoted(items[0].cell.sheet) for items in filled if items[0].cell]
        listed = join(names[:_SHEETS_NAMED] + ["others"] * (len(names) > _SHEETS_NAMED))
        raise UnreadableError(f"{text} holds numbers on several sheets: {listed}.", "Name the sheet too.")
    return _series(filled[0], text)


def _with_number(book: Workbook, item: Item) -> Item:
    number = amount(item.value, book.decimal_comma) if isinstance(item.value, str) else None
    return item if number is None else Item(item.cell, number)


def _series(items: list[Item], text: str) -> Series:
    cells = [item.cell for item in items if item.cell]
    if (
        "," not in range_name(cells, cells[0].sheet)
        and cells[0].row != cells[-1].row
        and cells[0].column != cells[-1].column
    ):
        raise UnreadableError(f"{text} has several rows and several columns.", _EXAMPLE)
    if broken := next((item for item in items if isinstance(item.value, CellError)), None):
        raise UnreadableError(f"{broken.cell} holds {broken.value}.", "Mend that cell, and save the workbook again.")
    try:
        series = series_of(items, cells[0])
    except FormulaError:
        message = f"{text} holds more than {LONGEST_SERIES:,} flows, or one of no realistic size."
        raise UnreadableError(message, _EXAMPLE) from None
    series.found_by = "range"
    return series
