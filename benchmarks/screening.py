"""`screen` on sites with figures of their own, against a plain loop. Each is timed as a whole process."""

import json
import math
import os
import random
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from timing import Row, duration, require

from cdmcheck.common.resources import SCENARIOS

_MOST_OF_THE_LOOP, _MOST_MEGABYTES = 0.5, 1000
_LINES = "investment.options[0].lines"
_HEADERS = {
    "cases": f"name,{_LINES}[2].amounts.2017-2036,{_LINES}[0].amounts.2015,years[2].lng_produced",
    "outlines": "Site,Methodology,Country,Capex (M CNY),LNG output (t/yr),LNG price (CNY/t),O&M (M CNY/yr),"
    "Electricity (MWh/yr),Power price (CNY/kWh),Grid factor (tCO2/MWh),COG flared (million Nm3/yr),"
    "Coke plant age (years),Project life (years),Benchmark",
}
_WORK = {"cases": "sites with their own revenue, investment and output", "outlines": "outlines of eleven figures"}
# A child's peak memory counts that of the process that starts it, so a small one does.
_STARTER = """
import json, os, subprocess, sys, time
with open(sys.argv[1], "wb") as output:
    start, child = time.perf_counter(), subprocess.Popen(sys.argv[2:], stdout=output, stderr=subprocess.DEVNULL)
    if hasattr(os, "wait4"):
        _, status, usage = os.wait4(child.pid, 0)
        scale = 1e-6 if sys.platform == "darwin" else 1024e-6
        print(json.dumps([status, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * scale]))
    else:
        print(json.dumps([child.wait(), time.perf_counter() - start, 0]))
"""


@dataclass(frozen=True)
class _Run:
    seconds: float
    # 0 where it cannot be told.
    megabytes: float

    def __str__(self) -> str:
        return duration(self.seconds) + (f", peak {self.megabytes:.0f} MB" if self.megabytes else "")


def rows(quick: bool) -> Iterator[Row]:
    with TemporaryDirectory() as folder:
        for kind in _HEADERS:
            yield from _rows(Path(folder), kind, 60 if quick else 20_000, 1 if quick else 3)


def table(kind: str, count: int) -> str:
    """Invented sites, the same for the same seed. Some are promising, some marginal and some ruled out."""
    chance = random.Random(115)

    def cells() -> list[object]:
        def draw(low: float, high: float) -> float:
            return round(chance.uniform(low, high), 4)

        if kind == "cases":
            return [draw(180, 260), draw(260, 420), draw(70_000, 82_000)]
        output = draw(70_000, 90_000)
        money = [draw(500, 800), output, draw(2500, 3100), draw(85, 100), draw(70_000, 82_000), draw(0.6, 0.72)]
        return ["AM0115", "China", *money, draw(0.6, 0.9), draw(260, 320), chance.randint(4, 15), 20, "12%"]

    return "\n".join([_HEADERS[kind], *(",".join(map(str, [f"Site {n}", *cells()])) for n in range(count))]) + "\n"


def _rows(folder: Path, kind: str, count: int, rounds: int) -> Iterator[Row]:
    small, large, ours, theirs = (folder / name for name in ("small.csv", "large.csv", "ours.json", "theirs.json"))
    small.write_text(table(kind, count), encoding="utf-8")
    large.write_text(table(kind, 5 * count), encoding="utf-8")
    screen = ["-m", "cdmcheck", "screen", "--json", *["--base", str(SCENARIOS / "am0115.yaml")] * (kind == "cases")]
    loop = [str(Path(__file__).with_name("plain_loop.py")), kind]
    commands = (([*screen, str(large)], ours), ([*screen, str(small)], ours), ([*loop, str(small)], theirs))
    runs = [[_run(*command) for command in commands] for _ in range(rounds)]
    many, own, looped = (_Run(median(r.seconds for r in each), each[-1].megabytes) for each in zip(*runs, strict=True))
    peer = looped.seconds
    sites = json.loads(ours.read_bytes())["sites"]
    for site, (irr, outlook) in zip(sites, json.loads(theirs.read_bytes()), strict=True):
        require(math.isclose(site["irr"], irr, abs_tol=1e-8), f"the IRR of {site['name']}")
        # The loop knows of no doubts.
        is_doubted = any(doubt["serious"] for doubt in site["doubts"])
        require(site["outlook"] == outlook or (is_doubted and site["outlook"] == "marginal"), f"{site['name']}")
    yield Row(
        f"`screen --json` of {count:,} {_WORK[kind]}",
        str(own),
        f"numpy-financial loop: {duration(peer)}",
        f"{own.seconds / peer:.2f} of the loop's time",
        f"at most {_MOST_OF_THE_LOOP}",
        own.seconds <= _MOST_OF_THE_LOOP * peer,
    )
    yield Row(
        f"The same of {5 * count:,}",
        str(many),
        "as above",
        f"{many.seconds / own.seconds:.1f} times as long",
        "at most 5.5 times, and under 1 GB",
        many.seconds <= 5.5 * own.seconds and many.megabytes < _MOST_MEGABYTES,
    )


def _run(arguments: list[str], output: Path) -> _Run:
    command = [sys.executable, "-c", _STARTER, str(output), sys.executable, *arguments]
    # Bytecode is kept, as after `pip install`.
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "PYTHONDONTWRITEBYTECODE": ""}
    done = subprocess.run(command, capture_output=True, check=True, env=environment)
    status, seconds, megabytes = json.loads(done.stdout)
    require(status == 0, f"`{' '.join(arguments)}` failed")
    return _Run(seconds, megabytes)
