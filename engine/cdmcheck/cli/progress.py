"""Telling how far a long run has come."""

import sys
from time import monotonic


class Progress:
    """Silent for a short run. A terminal gets one line that is rewritten, and a log a line now and then."""

    def __init__(self, verb: str, things: str) -> None:
        self.verb, self.things = verb, things
        self.in_terminal = sys.stderr.isatty()
        self.due = monotonic() + (1 if self.in_terminal else 3)
        self.line = ""

    def __enter__(self) -> "Progress":
        return self

    def __call__(self, done: int, total: int) -> None:
        if (now := monotonic()) >= self.due:
            self.due = now + (0.2 if self.in_terminal else 10)
            self.line = f"{self.verb} {done:,} of {total:,} {self.things} ({done * 100 // total} %)"
            print(self.line, end="\r" if self.in_terminal else "\n", file=sys.stderr, flush=True)

    def __exit__(self, *_: object) -> None:
        if self.line and self.in_terminal:
            print(" " * len(self.line), end="\r", file=sys.stderr, flush=True)
