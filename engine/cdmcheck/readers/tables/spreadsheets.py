"""Opening a workbook. Its content tells its format, whatever its name: .xlsx, .xlsm, .xls or .ods."""

from cdmcheck.common.errors import InputError, Place, UnreadableError
from cdmcheck.readers.limits import MAX_TABLE_BYTES
from cdmcheck.readers.tables.sheets import Sheet
from cdmcheck.readers.text import check_size

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
_SAVE_AGAIN = "Open it in Excel or LibreOffice and save it as .xlsx."


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def read_workbook(content: bytes, name: str) -> list[Sheet]:
    """Every worksheet, in order. `name` is the file's, for messages."""
    check_size(content, name, MAX_TABLE_BYTES)
    try:
        return _read(content)
    except UnreadableError as error:
        raise InputError([Place(name).problem("", error.message, error.fix)]) from error
    except Exception as error:  # The zip, XML and xls parsers each fail in many ways on a damaged file.
        fault = _encrypted() if "encrypted" in str(error) else _damaged()
        raise InputError([Place(name).problem("", fault.message, fault.fix)]) from error


def _read(content: bytes) -> list[Sheet]:
    if content.startswith(_ZIP):
        return _read_archive(content)
    if not content.startswith(_COMPOUND_FILE):
        raise UnreadableError("The file is not a workbook." if content else "The file is empty.", _SAVE_AGAIN)
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise _encrypted()
    from cdmcheck.readers.tables.xls import read_xls

    return read_xls(content)


def _read_archive(content: bytes) -> list[Sheet]:
    from cdmcheck.readers.tables.archives import Archive
    from cdmcheck.readers.tables.ods import read_ods
    from cdmcheck.readers.tables.xlsx import read_xlsx

    archive = Archive(content)
    if "xl/workbook.bin" in archive:
        raise UnreadableError("Binary workbooks (.xlsb) are not read.", _SAVE_AGAIN)
    if archive.elements("META-INF/manifest.xml", "encryption-data"):
        raise _encrypted()
    sheets = read_ods(archive) if "content.xml" in archive else read_xlsx(archive) if "_rels/.rels" in archive else []
    if not sheets:
        raise UnreadableError("The file is not a workbook: it has no sheets.", "Check that it is the right file.")
    return sheets


def _encrypted() -> UnreadableError:
    return UnreadableError("The workbook is encrypted with a password.", "Save a copy without the password.")


def _damaged() -> UnreadableError:
    return UnreadableError("The file is damaged, or is not a workbook.", _SAVE_AGAIN)
