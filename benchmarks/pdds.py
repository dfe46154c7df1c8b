"""`cdmcheck read` against pypdfium2's bare extraction of the text, on the registered PDDs in ../shared/pdds."""

import json
import subprocess
import sys
from contextlib import redirect_stdout, suppress
from io import StringIO
from pathlib import Path

import pypdfium2
from measured_command import peak_megabytes
from timing import Row, duration, race, require

from cdmcheck.cli.app import main

_FOLDER = Path(__file__).resolve().parents[2] / "shared" / "pdds"
_MOST_TIMES, _MOST_MEGABYTES = 3, 300


def _read(paths: list[Path]) -> list[int]:
    pages = []
    for path in paths:
        with redirect_stdout(StringIO()) as output, suppress(SystemExit):
            main(["read", str(path), "--json"])
        pages.append(json.loads(output.getvalue())["pages"])
    return pages


def _extract(paths: list[Path]) -> list[int]:
    return [len([page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path)]) for path in paths]


def _peak(paths: list[Path]) -> float | None:
    """Of a process that does nothing else."""
    done = subprocess.run([sys.executable, __file__, *map(str, paths)], capture_output=True, text=True, check=True)
    peak: float | None = json.loads(done.stdout)
    return peak


def rows(quick: bool) -> list[Row]:
    paths = sorted(_FOLDER.glob("*.pdf"))[: 2 if quick else None]
    if not paths:
        print(f"No PDDs in {_FOLDER}: skipped.", file=sys.stderr)
        return []
    timed = race({"ours": lambda: _read(paths), "bare": lambda: _extract(paths)}, 1 if quick else 3)
    require(timed["ours"].result == timed["bare"].result, "the PDDs' numbers of pages")
    ratio, peak = timed["ours"].seconds / timed["bare"].seconds, _peak(paths)
    return [
        Row(
            f"`read`, {len(paths)} PDDs of {sum(timed['ours'].result):,} pages, in one process",
            duration(timed["ours"].seconds) + (f", {peak:.0f} MB" if peak else ""),
            f"pypdfium2, text alone: {duration(timed['bare'].seconds)}",
            f"{ratio:.1f} times as long",
            f"at most {_MOST_TIMES} times, under {_MOST_MEGABYTES} MB",
            ratio <= _MOST_TIMES and (peak or 0) < _MOST_MEGABYTES,
        )
    ]


if __name__ == "__main__":
    _read([Path(name) for name in sys.argv[1:]])
    print(json.dumps(peak_megabytes()))
