"""Measure cdmcheck against its peers, and print the table of the performance page. Needs the `bench` extra."""

import argparse
import os
import platform
import re
import sys
from importlib import import_module
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from timing import ResultsDifferError, Row

_BENCHMARKS = ("screening", "conditions", "irrs", "cold_start", "scaling", "workbooks", "pdds")
_PACKAGES = ("numpy", "pydantic", "networkx", "Jinja2", "numpy-financial", "pyxirr", "zen-engine", "durable-rules")
_PAGE = Path(__file__).resolve().parents[1] / "docs" / "development" / "performance.md"
_TABLE = re.compile(r"(?<=<!-- measured -->\n).*(?=<!-- end measured -->)", re.DOTALL)


def report(rows: list[Row], *, judged: bool) -> str:
    lines = ["| Work | cdmcheck | Peer | Ratio | Target | Met |", "|---|---|---|---|---|---|"]
    for row in rows:
        met = "" if row.is_met is None or not judged else "yes" if row.is_met else "no"
        lines.append(f"| {' | '.join((row.work, row.ours, row.peers, row.ratio, row.target, met))} |")
    packages = ", ".join(filter(None, map(_release, _PACKAGES)))
    machine = f"{_processor()}, {os.cpu_count()} cores, {platform.system()}"
    return "\n".join(
        [*lines, "", f"Measured on {machine}, with Python {platform.python_version()},", f"{packages}.", ""]
    )


def _release(package: str) -> str:
    try:
        return f"{package} {version(package)}"
    except PackageNotFoundError:
        return ""


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    found = re.search(r"model name\s*: (.*)", info.read_text(encoding="utf-8")) if info.exists() else None
    return found[1] if found else platform.processor() or platform.machine()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    choice = parser.add_mutually_exclusive_group()
    choice.add_argument("--quick", action="store_true", help="small inputs: check the results, not the speed")
    choice.add_argument("--write", action="store_true", help="also put the table into docs/development/performance.md")
    parser.add_argument("--only", choices=_BENCHMARKS, help="run one benchmark")
    options = parser.parse_args()
    if options.write and options.only:
        parser.error("--write needs all the benchmarks")
    # As the command line does, and before numpy loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    rows: list[Row] = []
    try:
        modules = [import_module(name) for name in ([options.only] if options.only else _BENCHMARKS)]
    except ImportError as error:
        sys.exit(f'{error}. On Python 3.11 or 3.12, run `pip install -e ".[bench]"`.')
    for module in modules:
        print(f"Running {module.__name__}", file=sys.stderr)
        try:
            rows += module.rows(options.quick)
        except ResultsDifferError as error:
            sys.exit(str(error))
    table = report(rows, judged=not options.quick)
    print(table, end="")
    if options.write:
        _PAGE.write_text(_TABLE.sub(lambda _: table, _PAGE.read_text(encoding="utf-8")), encoding="utf-8")


if __name__ == "__main__":
    main()
