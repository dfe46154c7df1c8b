"""Whether ten times the input takes ten times as long: site tables and hourly logs, through the command line."""

import json
import math
import random
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from typing import Any

import sites
from timing import Row, duration, require

from cdmcheck import evaluate, parse_case
from cdmcheck.common.resources import SCENARIOS

_TARGET = 11
_FIRST_YEAR = 2013


@dataclass(frozen=True)
class _Measured:
    seconds: float
    megabytes: float | None
    result: Any

    def __str__(self) -> str:
        return duration(self.seconds) + (f", peak {self.megabytes:.0f} MB" if self.megabytes else "")


def rows(quick: bool) -> Iterator[Row]:
    with TemporaryDirectory() as folder:
        yield _screening(Path(folder), quick)
        yield _logs(Path(folder), quick)


def _screening(folder: Path, quick: bool) -> Row:
    most = 200 if quick else 100_000
    base, records = _write(folder / "base.json", json.dumps(sites.base_data())), sites.generate(most)
    tables = [_write(folder / f"{count}.csv", sites.as_csv(records[:count])) for count in (1, most // 10, most)]
    small, large = _measure(
        folder, [["screen", table, "--base", base, "--json"] for table in tables], 1 if quick else 3
    )
    first, again = ([site | {"rank": None} for site in each.result["sites"][: most // 10]] for each in (small, large))
    require(first == again and len(large.result["sites"]) == most, "the sites that both tables have")
    require(not any(site["error"] for site in large.result["sites"]), "a site was refused")
    return _row(f"`screen --json` of {most:,} sites of 14 facts", large, f"{most // 10:,} sites", small)


def _logs(folder: Path, quick: bool) -> Row:
    most = 2 if quick else 10
    cases = [_logged_case(folder, years) for years in (1, most)]
    # A process remembers the logs that it has read, so it warms up on another.
    commands = [["evaluate", path, "--json"] for path in (str(SCENARIOS / "am0088.yaml"), cases[0][0], cases[1][0])]
    small, large = measured = _measure(folder, commands, 1 if quick else 5)
    for (_, expected), each in zip(cases, measured, strict=True):
        found = [year["reductions"] for year in each.result["emissions"]["years"]]
        require(all(math.isclose(*pair) for pair in zip(found, expected, strict=True)), "a log against its yearly sums")
    return _row(f"`evaluate --json` with {most} years of hourly logs", large, "1 year", small)


def _logged_case(folder: Path, years: int) -> tuple[str, list[Any]]:
    """A case with an hourly log, and the reductions of the same case with each year's sum in its place."""
    chance, hour = random.Random(88), datetime(_FIRST_YEAR, 1, 1)
    lines, sums = ["time,lng [t],enthalpy_in [GJ/t],enthalpy_out [GJ/t]"], dict[int, float]()
    while hour.year < _FIRST_YEAR + years:
        lng, cold, warm = (round(chance.uniform(*ends), 4) for ends in ((50, 70), (0.04, 0.05), (0.49, 0.51)))
        lines.append(f"{hour:%Y-%m-%d %H:%M},{lng},{cold},{warm}")
        sums[hour.year] = sums.get(hour.year, 0) + lng * (warm - cold)
        hour += timedelta(hours=1)
    _write(folder / f"log-{years}.csv", "\n".join(lines))
    data = sites.base_data()
    data["project"]["crediting_period"]["years"] = 10
    logged = [data["years"][0] | {"year": year, "cold_recovered": {"file": f"log-{years}.csv"}} for year in sums]
    summed = [row | {"cold_recovered": f"{sums[row['year']]} GJ"} for row in logged]
    expected = [year.reductions for year in evaluate(parse_case(data | {"years": summed})).emissions.years]
    return _write(folder / f"case-{years}.json", json.dumps(data | {"years": logged})), expected


def _measure(folder: Path, commands: list[list[str]], rounds: int) -> list[_Measured]:
    """The first command only warms up. Each of the others runs in a new process, and they take turns."""
    warm_up, *timed = commands
    outputs = [folder / f"output-{index}.json" for index in range(len(timed))]
    figures: list[list[Any]] = [[] for _ in timed]
    for _ in range(rounds):
        for command, output, found in zip(timed, outputs, figures, strict=True):
            script, job = Path(__file__).with_name("measured_command.py"), json.dumps([warm_up, command, str(output)])
            done = subprocess.run([sys.executable, script, job], capture_output=True, encoding="utf-8")
            require(done.returncode == 0, f"`cdmcheck {command[0]}` failed: {done.stderr}")
            found.append(json.loads(done.stdout))
    return [
        _Measured(median(seconds for seconds, _ in found), found[-1][1], json.loads(output.read_bytes()))
        for found, output in zip(figures, outputs, strict=True)
    ]


def _row(work: str, large: _Measured, tenth: str, small: _Measured) -> Row:
    ratio = large.seconds / small.seconds
    return Row(
        work,
        str(large),
        f"{tenth}: {small}",
        f"{ratio:.1f} times as long",
        f"at most {_TARGET} times",
        ratio <= _TARGET,
    )


def _write(path: Path, text: str) -> str:
    path.write_text(text, encoding="utf-8")
    return str(path)
