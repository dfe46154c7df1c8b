"""Headless LibreOffice, for checking that what a report holds is what a spreadsheet or word processor makes of it."""

import io
import os
import shutil
import subprocess

import openpyxl
import pytest

INPUT_VALUE, INPUT_PLACE = 3, 6


def convert(files, ending, folder):
    """Converts all files in one run, since starting takes longer than converting. Returns the results by name."""
    program = shutil.which("soffice")
    if program is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("LibreOffice (soffice) is not installed")
    for name, content in files.items():
        (folder / name).write_bytes(content)
    profile, out = (folder / "profile").as_uri(), folder / "converted"
    command = [program, f"-env:UserInstallation={profile}", "--headless", "--convert-to", ending, "--outdir", out]
    subprocess.run([*command, *(folder / name for name in files)], check=True, capture_output=True, timeout=900)
    return {name: (out / name).with_suffix(f".{ending}").read_bytes() for name in files}


def values(content):
    return openpyxl.load_workbook(io.BytesIO(content), data_only=True)


def formulas(content):
    return openpyxl.load_workbook(io.BytesIO(content))


def input_cells(book):
    """The cell of each input that comes from the case, by its place there."""
    rows = book["Inputs"].iter_rows(min_row=4)
    return {row[INPUT_PLACE].value: row[INPUT_VALUE] for row in rows if row[INPUT_PLACE].value}


def without_cache(book):
    """openpyxl saves no results of formulas, so whoever opens the file has to work each one out."""
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def table_after(sheet, heading):
    """The rows between the first heading that starts so and the next empty row, by their first cell."""
    rows = iter(sheet.iter_rows(values_only=True))
    next(row for row in rows if str(row[0]).startswith(heading))
    next(rows)
    table = {}
    for first, *rest in rows:
        if first is None:
            break
        table[first] = rest
    return table
