"""`cdmcheck evaluate --json` in a new process, against importing the libraries that it is built on."""

import os
import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from tempfile import TemporaryDirectory

from timing import Row, duration, race, require

from cdmcheck import evaluate, load_case
from cdmcheck.common.resources import SCENARIOS

_TARGET = 2
_CASE = SCENARIOS / "am0115.yaml"
_COMMANDS = {
    "ours": ("-m", "cdmcheck", "evaluate", str(_CASE), "--json"),
    "imports": ("-c", "import networkx, pydantic, jinja2, numpy_financial"),
}


def rows(quick: bool) -> Iterator[Row]:
    with TemporaryDirectory() as bytecode:
        # cdmcheck asks for one BLAS thread, which shortens numpy's import, so the peer gets the same.
        environment = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
        if not quick:
            # Both have their bytecode compiled, as after `pip install`.
            environment |= {"PYTHONPYCACHEPREFIX": bytecode, "PYTHONDONTWRITEBYTECODE": ""}
        runs = {
            name: partial(subprocess.check_output, [sys.executable, *command], env=environment, encoding="utf-8")
            for name, command in _COMMANDS.items()
        }
        if not quick:
            race(runs, 1)
        timed = race(runs, 1 if quick else 21)
    require(timed["ours"].result.strip() == evaluate(load_case(_CASE)).to_json(), "the command's JSON")
    ours, peer = timed["ours"].seconds, timed["imports"].seconds
    yield Row(
        "Cold `evaluate --json` of the AM0115 case",
        duration(ours),
        f"importing networkx, pydantic, Jinja2 and numpy-financial: {duration(peer)}",
        f"{ours / peer:.2f} times as long",
        f"at most {_TARGET} times",
        ours <= _TARGET * peer,
    )
