"""Fuzz one of our parsers with atheris: python tests/fuzzing/run.py TARGET [libFuzzer's options].

An input that raises anything but an input error, or takes over 10 s, is saved as crash-* or timeout-*.
Give that file in place of the options to run it again.
"""

import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["cdmcheck"]):
    from targets import TARGETS

    # The readers load these only when a workbook comes.
    import cdmcheck.readers.tables.ods
    import cdmcheck.readers.tables.xlsx  # noqa: F401

if len(sys.argv) < 2 or sys.argv[1] not in TARGETS:
    sys.exit(f"Name a target: {', '.join(TARGETS)}.")
target, seeds = TARGETS[sys.argv[1]]
corpus = Path(tempfile.gettempdir(), "cdmcheck-fuzzing", sys.argv[1])
corpus.mkdir(parents=True, exist_ok=True)
for number, seed in enumerate(seeds):
    (corpus / f"seed-{number}").write_bytes(seed.encode())
is_replay = any(Path(argument).is_file() for argument in sys.argv[2:])
atheris.Setup(
    [sys.argv[0], "-timeout=10", "-max_total_time=60", *sys.argv[2:], *[str(corpus)] * (not is_replay)], target
)
atheris.Fuzz()
