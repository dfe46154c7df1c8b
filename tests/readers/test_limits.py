"""Past a limit comes a clear refusal, from a process that is capped in memory and in processor time."""

import io
import re
import subprocess
import sys
import zipfile

import pytest

from cdmcheck.readers import limits
from helpers.spreadsheets import workbook

resource = pytest.importorskip("resource")
if sys.platform != "linux":
    pytest.skip("only Linux enforces a cap on address space", allow_module_level=True)

HEAD = "format: 1\nmethodology: AM0115\n"
SHEET = "xl/worksheets/sheet1.xml"


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (1 << 30, 1 << 30))
    resource.setrlimit(resource.RLIMIT_CPU, (20, 20))


def with_sheet(chunks):
    content = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(Data=[[1]]))) as small,
        zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as large,
    ):
        for name in set(small.namelist()) - {SHEET}:
            large.writestr(name, small.read(name))
        with large.open(SHEET, "w") as part:
            part.writelines(chunks)
    return content.getvalue()


def far_cells():
    rows = (f'<row r="{row}"><c r="XFD{row}"><v>1</v></c></row>'.encode() for row in range(1, 5000))
    return with_sheet([b"<worksheet>", *rows, b"</worksheet>"])


def aliases():
    levels = (f"a{level}: &a{level} [{', '.join([f'*a{level - 1}'] * 9)}]\n" for level in range(1, 12))
    return HEAD + "a0: &a0 [x]\n" + "".join(levels)


CASES = {
    "large.yaml": (lambda: "#" * (limits.MAX_CASE_BYTES + 1), "limit of 10 MB"),
    "aliases.yaml": (aliases, "aliases expanded"),
    "deep.yaml": (lambda: HEAD + "facts: " + "[" * 100_000, "32 levels"),
    "deep.json": (lambda: "[" * 100_000, "32 levels"),
    "ranges.yaml": (lambda: HEAD + "years:\n" + "- {year: 1900-2150, cog_used: 1}\n" * 3000, "ranges of years"),
    "packed.xlsx": (lambda: with_sheet([b" " * 1_000_000] * 301), "Unpacked, .* limit of 300 MB"),
    "far.xlsx": (far_cells, "10,000,000 cells"),
    "deep.xlsx": (lambda: with_sheet([b"<a>" * 1_000_000] * 20), "damaged"),
    "rows.csv": (lambda: "year\n" + "1\n" * limits.MAX_ROWS, "1,048,576 rows"),
    "cells.csv": (lambda: ("," * 100 + "\n") * 100_001, "10,000,000 cells"),
    "columns.csv": (lambda: "a," * 100_000, "16,384 columns"),
}


@pytest.mark.parametrize("name", CASES)
@pytest.mark.slow
def test_a_file_past_a_limit_is_refused(name, tmp_path):
    make, cause = CASES[name]
    content, case = make(), tmp_path / name
    case.write_bytes(content.encode() if isinstance(content, str) else content)
    if name.endswith(".csv"):
        case = tmp_path / "case.yaml"
        case.write_text(f"{HEAD}years: {{file: {name}}}\n", encoding="utf-8")
    command = [sys.executable, "-m", "cdmcheck", "evaluate", case]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", preexec_fn=cap, check=False)
    assert (done.returncode, done.stdout) == (2, "")
    assert re.search(cause, done.stderr)
    assert "Traceback" not in done.stderr
