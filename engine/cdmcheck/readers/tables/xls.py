"""The cells of an Excel 97-2003 file."""

import io
from itertools import pairwise
from typing import Any

import xlrd

from cdmcheck.readers.characters import raised
from cdmcheck.readers.tables.sheets import Book, CellError, Merge, Sheet, Value, from_serial, is_date
from cdmcheck.readers.tables.uncalculated import Suspect, mark_uncalculated
from cdmcheck.readers.tables.xls_formulas import formulas

_SUPERSCRIPT = 1
_EXCEL_97 = 80


def read_xls(content: bytes) -> list[Sheet]:
    # xlrd prints its warnings unless it is given somewhere else to put them.
    workbook = xlrd.open_workbook(
        file_contents=content,
        logfile=io.StringIO(),
        formatting_info=True,
        ragged_rows=True,
        on_demand=True,
        # Files from other programs often break a rule of the container that Excel does not mind.
        ignore_workbook_corruption=True,
    )
    codes = {key: code.format_str or "" for key, code in workbook.format_map.items() if code.format_str != "General"}
    number_formats = {index: codes.get(style.format_key, "") for index, style in enumerate(workbook.xf_list)}
    book, suspects, has_results = Book(), [], False
    for index in range(workbook.nsheets):
        sheet = workbook.sheet_by_index(index)
        own = book.add_sheet(sheet.name, bool(sheet.visibility))
        own.since_1904 = bool(workbook.datemode)
        for row, cells in enumerate(sheet.get_rows()):
            formats = [number_formats.get(cell.xf_index, "") if _is_number(cell) else "" for cell in cells]
            values = [_value(cell, code, own.since_1904) for cell, code in zip(cells, formats, strict=True)]
            book.add_row(row + 1, values, formats, row in sheet.rowinfo_map and bool(sheet.rowinfo_map[row].hidden))
        for (row, column), runs in sheet.rich_text_runlist_map.items():
            if isinstance(text := own.value(row + 1, column + 1), str):
                own.put(row + 1, column + 1, _with_superscripts(text, runs, workbook.font_list))
        for top, bottom, left, right in sheet.merged_cells:
            book.add_merge(Merge(top + 1, left + 1, bottom, right))
        if workbook.biff_version == _EXCEL_97:
            found = list(formulas(workbook.mem, workbook._sh_abs_posn[index]))
            suspects += [Suspect(own, row, column, text) for row, column, text in found if text is not None]
            has_results = has_results or any(text is None for *_, text in found)
        workbook.unload_sheet(index)
    mark_uncalculated(suspects, asks_to_calculate=False, has_results=has_results)
    return book.sheets


def _with_superscripts(text: str, runs: list[tuple[int, int]], fonts: list[Any]) -> str:
    """Each run is the offset from which a font applies."""
    for (start, font), (end, _) in pairwise([*runs, (len(text), 0)]):
        if font < len(fonts) and fonts[font].escapement == _SUPERSCRIPT:
            text = text[:start] + raised(text[start:end]) + text[end:]
    return text


def _is_number(cell: Any) -> bool:
    return cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE)


def _value(cell: Any, number_format: str, since_1904: bool) -> Value:
    if _is_number(cell):
        # The date formats of East Asian Excel have a number and no text.
        is_moment = is_date(number_format) if number_format else cell.ctype == xlrd.XL_CELL_DATE
        return from_serial(cell.value, since_1904) if is_moment else float(cell.value)
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return CellError(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    return str(cell.value) or None
