"""Choosing the reader or the writer of a case file."""

from collections.abc import Sequence

from cdmcheck.cases.excel.flags import Flag
from cdmcheck.common.errors import InputError, Place, Problem, UnreadableError
from cdmcheck.readers.decimal_marks import settle_document
from cdmcheck.readers.limits import MAX_CASE_BYTES
from cdmcheck.readers.source import Source
from cdmcheck.readers.tables.spreadsheets import is_workbook
from cdmcheck.readers.text import check_size, decode
from cdmcheck.readers.yaml_reader import read_json, read_yaml
from cdmcheck.rules.schema import Ruleset

SUFFIXES = (".yaml", ".yml", ".json", ".xlsx")


def read_source(content: bytes, name: str, problems: list[Problem]) -> Source:
    """Faults that leave the rest readable go to `problems`; others raise."""
    if content.startswith(b"%PDF-"):
        fix = "Draft a case from a PDD with `cdmcheck read PDD.pdf -o case.yaml`."
        raise InputError([Place(name).problem("", "This is a PDF, not a case.", fix)])
    check_size(content, name, MAX_CASE_BYTES)
    if is_workbook(content) or name.lower().endswith((".xlsx", ".xlsm", ".xls", ".ods")):
        from cdmcheck.cases.excel.reader import read_case_workbook

        return settle_document(read_case_workbook(content, name, problems))
    read = read_json if name.lower().endswith(".json") else read_yaml
    return settle_document(read(decode(content, name), name, problems))


def write_source(source: Source, ruleset: Ruleset, suffix: str, flags: Sequence[Flag] = ()) -> bytes:
    """The case in the format of one of SUFFIXES. Only a workbook shows `flags`."""
    from cdmcheck.cases.text_writers import as_typed, to_json, to_yaml

    if suffix.lower() != ".xlsx":
        typed = as_typed(source, ruleset.case_field)
        return (f"{to_json(typed)}\n" if suffix.lower() == ".json" else to_yaml(typed)).encode()
    from cdmcheck.cases.excel.writer import write_case_workbook

    try:
        return write_case_workbook(source, ruleset, flags)
    except UnreadableError as error:
        raise InputError([Place(source.place.file).problem("", error.message, error.fix)]) from error
