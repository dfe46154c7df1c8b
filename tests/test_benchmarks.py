"""The benchmarks run, and their results equal their peers'. Speed is not tested."""

import os
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

from helpers.engines import require_durable

pytestmark = pytest.mark.slow

BENCHMARKS = Path(__file__).resolve().parents[1] / "benchmarks"


def test_the_quick_run_prints_every_row():
    require_durable()
    if not (find_spec("zen") and find_spec("pyxirr")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("the `bench` extra is not installed")
    done = subprocess.run([sys.executable, BENCHMARKS / "run.py", "--quick"], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    rows = [line.split(" | ") for line in done.stdout.splitlines()[2:] if line.startswith("|")]
    assert rows[0][0].startswith("| `screen --json` of 60 sites")
    assert "of the loop's time" in rows[0][3]
    assert len(rows) >= 10
