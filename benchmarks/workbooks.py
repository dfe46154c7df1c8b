"""The calculation workbook of a case with a hundred cash-flow lines, through the command line."""

import json
import math
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from time import perf_counter

import openpyxl
from timing import Row, duration, require

from cdmcheck import evaluate, load_case

_SECONDS, _MEGABYTES = 10, 300


def rows(quick: bool) -> Iterator[Row]:
    most = 10 if quick else 100
    with TemporaryDirectory() as folder:
        (small, _, small_size), (seconds, peak, size) = (_measure(Path(folder), n) for n in (most * 2 // 5, most))
    yield Row(
        f"`report -o .xlsx` with {most} cost lines over 27 years",
        f"{duration(seconds)}{f', peak {peak:.0f} MB' if peak else ''}, {size:,.0f} kB",
        f"{most * 2 // 5} lines: {duration(small)}, {small_size:,.0f} kB",
        f"{seconds / small:.1f} times as long",
        f"under {_SECONDS} s and {_MEGABYTES} MB",
        seconds < _SECONDS and (peak or 0) < _MEGABYTES,
    )


def _measure(folder: Path, count: int) -> tuple[float, float | None, float]:
    """The seconds with start-up, the peak memory, and the file's kilobytes."""
    case, book = folder / f"{count}.json", folder / f"{count}.xlsx"
    case.write_text(json.dumps(_case(count)), encoding="utf-8")
    job = json.dumps([["--version"], ["report", str(case), "-o", str(book)], str(folder / "output")])
    start = perf_counter()
    script = Path(__file__).with_name("measured_command.py")
    done = subprocess.run([sys.executable, script, job], capture_output=True, encoding="utf-8")
    seconds = perf_counter() - start
    require(done.returncode == 0, f"`cdmcheck report` failed: {done.stderr}")
    expected = evaluate(load_case(case)).additionality.investment.sensitivity
    found = openpyxl.load_workbook(book, data_only=True)["Sensitivity"].iter_rows(min_row=6, values_only=True)
    pairs = list(zip(expected, found, strict=False))
    require(
        len(pairs) > 2 * count and all(math.isclose(x.npv, row[3]) for x, row in pairs), "the workbook's variations"
    )
    return seconds, json.loads(done.stdout)[1], book.stat().st_size / 1000


def _case(count: int) -> dict[str, object]:
    """An invented hydropower plant."""
    lines = [
        {"name": "Plant", "kind": "investment", "amounts": {"2013": 700, "2014": 600}},
        {"name": "Sales", "kind": "revenue", "amounts": {"2015-2039": 185}},
        {"name": "Upkeep", "kind": "cost", "share": "2.5 %", "share_of": "investment", "years": "2015-2039"},
        *({"name": f"Cost {n}", "kind": "cost", "amounts": {"2015-2039": 0.01 + n / 1e4}} for n in range(count)),
    ]
    investment = {
        "method": "benchmark",
        "currency": "million INR",
        "discount_rate": "12 %",
        "tax": {"rate": "30 %", "depreciation_years": 20},
        "credit_price": 600,
        "credits": {"2015-2021": 52000},
        "options": [{"scenarios": ["project"], "lines": lines}],
    }
    return {"format": 1, "methodology": "TOOL01", "project": {"name": "Many lines"}, "investment": investment}
